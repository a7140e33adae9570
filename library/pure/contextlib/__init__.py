"""Ways to make and combine context managers."""

import sys as sys

from .bases import (
    AbstractAsyncContextManager,
    AbstractContextManager,
    AsyncContextDecorator,
    ContextDecorator,
)
from .generators import _AsyncGeneratorContextManager as _AsyncGeneratorContextManager
from .generators import _GeneratorContextManager as _GeneratorContextManager
from .generators import asynccontextmanager, contextmanager
from .managers import (
    aclosing,
    chdir,
    closing,
    nullcontext,
    redirect_stderr,
    redirect_stdout,
    suppress,
)
from .stacks import AsyncExitStack, ExitStack

__all__ = [
    "AbstractAsyncContextManager",
    "AbstractContextManager",
    "AsyncContextDecorator",
    "AsyncExitStack",
    "ContextDecorator",
    "ExitStack",
    "aclosing",
    "asynccontextmanager",
    "chdir",
    "closing",
    "contextmanager",
    "nullcontext",
    "redirect_stderr",
    "redirect_stdout",
    "suppress",
]
