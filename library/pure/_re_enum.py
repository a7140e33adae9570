"""`re.RegexFlag` as a true enumeration, for the programs that name it."""

import re
from enum import KEEP, EnumType, IntFlag
from typing import Any

_Light = type(re.NOFLAG)


class _Inclusive(EnumType):
    def __instancecheck__(cls, instance: Any) -> bool:
        return type(instance) is cls or type(instance) is _Light


class RegexFlag(IntFlag, boundary=KEEP, metaclass=_Inclusive):
    __module__ = "re"

    NOFLAG = 0
    ASCII = A = re.ASCII.value
    IGNORECASE = I = re.IGNORECASE.value  # noqa: E741
    LOCALE = L = re.LOCALE.value
    UNICODE = U = re.UNICODE.value
    MULTILINE = M = re.MULTILINE.value
    DOTALL = S = re.DOTALL.value
    VERBOSE = X = re.VERBOSE.value
    TEMPLATE = T = re.TEMPLATE.value
    DEBUG = re.DEBUG.value

    def __repr__(self) -> str:
        return repr(_Light(self.value))

    __str__ = __repr__
