"""An executable carries its packages, so it searches no folder for them."""

from __future__ import annotations

import os

PREFIXES: list[str] = []
ENABLE_USER_SITE = False
USER_BASE = os.environ.get("PYTHONUSERBASE") or os.path.expanduser("~/.local")
USER_SITE = f"{USER_BASE}/lib/python3.11/site-packages"


def getsitepackages(prefixes: list[str] | None = None) -> list[str]:
    return [f"{prefix}/lib/python3.11/site-packages" for prefix in prefixes or PREFIXES]


def getuserbase() -> str:
    return USER_BASE


def getusersitepackages() -> str:
    return USER_SITE
