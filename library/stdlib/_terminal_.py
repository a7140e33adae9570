"""All that `argparse` needs of `shutil`."""

from typing import Any

from . import os

_USUAL_SIZE = (80, 24)


def _setting(name: str) -> int:
    text = os.getenv(name, "").strip()
    return int(text) if text.isdecimal() else 0


def get_terminal_size() -> Any:
    try:
        columns, lines = os.get_terminal_size(1)
    except OSError:
        columns, lines = _USUAL_SIZE
    columns = _setting("COLUMNS") or columns or _USUAL_SIZE[0]
    return os.terminal_size((columns, _setting("LINES") or lines or _USUAL_SIZE[1]))
