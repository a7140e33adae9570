"""Values to and from JSON."""

from _json import detect_encoding as detect_encoding
from _json import dump, dumps, load, loads

from .decoder import JSONDecodeError, JSONDecoder
from .encoder import JSONEncoder

__version__ = "2.0.9"
__all__ = ["dump", "dumps", "load", "loads", "JSONDecoder", "JSONDecodeError", "JSONEncoder"]
