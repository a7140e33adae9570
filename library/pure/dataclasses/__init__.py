"""Classes whose methods follow from their annotated attributes.

The methods are closures, as compiling them from text would make a program carry the evaluator.
"""

import types as types

from .declarations import _FIELD as _FIELD
from .declarations import _FIELD_CLASSVAR as _FIELD_CLASSVAR
from .declarations import _FIELD_INITVAR as _FIELD_INITVAR
from .declarations import _MISSING_TYPE as _MISSING_TYPE
from .declarations import KW_ONLY, MISSING, Field, InitVar, field
from .decorating import dataclass, make_dataclass
from .instances import asdict, astuple, fields, is_dataclass, replace
from .methods import FrozenInstanceError

__all__ = [
    "KW_ONLY",
    "MISSING",
    "Field",
    "FrozenInstanceError",
    "InitVar",
    "asdict",
    "astuple",
    "dataclass",
    "field",
    "fields",
    "is_dataclass",
    "make_dataclass",
    "replace",
]
