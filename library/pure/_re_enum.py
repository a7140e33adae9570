"""`re.RegexFlag` as a true enumeration, for the programs that name it.

`re` may be halfway through its import here, so only the methods use it.
"""

import re
from enum import KEEP, EnumType, IntFlag
from typing import Any


class _Inclusive(EnumType):
    def __instancecheck__(cls, instance: Any) -> bool:
        return type(instance) is cls or type(instance) is type(re.NOFLAG)


class RegexFlag(IntFlag, boundary=KEEP, metaclass=_Inclusive):
    __module__ = "re"

    NOFLAG = 0
    ASCII = A = 256
    IGNORECASE = I = 2  # noqa: E741
    LOCALE = L = 4
    UNICODE = U = 32
    MULTILINE = M = 8
    DOTALL = S = 16
    VERBOSE = X = 64
    TEMPLATE = T = 1
    DEBUG = 128

    def __repr__(self) -> str:
        return repr(re.NOFLAG | self.value)

    __str__ = __repr__
