"""Reading one value of JSON."""

from minipython_json import make_scanner

__all__ = ["make_scanner"]
