"""The classes of `collections` that wrap other containers."""

from .mappings import ChainMap, UserDict
from .sequences import UserList, UserString

__all__ = ["ChainMap", "UserDict", "UserList", "UserString"]
