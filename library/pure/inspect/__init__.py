"""Looks into live objects: their kinds, members, sources and signatures."""

from .callables import Arguments as Arguments
from .callables import FullArgSpec as FullArgSpec
from .callables import getargs as getargs
from .callables import getcallargs as getcallargs
from .callables import getfullargspec as getfullargspec
from .callables import signature as signature
from .kinds import *  # noqa: F403
from .members import *  # noqa: F403
from .parameters import BoundArguments as BoundArguments
from .parameters import Parameter as Parameter
from .parameters import Signature as Signature
from .parameters import _empty as _empty
from .parameters import _ParameterKind as _ParameterKind
from .parameters import formatannotation as formatannotation
from .sources import *  # noqa: F403
