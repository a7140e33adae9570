"""The tables of `dis`, which some packages read as they load. Compiled code has no bytecode."""

from __future__ import annotations

from opcode import *  # noqa: F403

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn

COMPILER_FLAG_NAMES = {
    1 << bit: name
    for bit, name in enumerate(
        "OPTIMIZED NEWLOCALS VARARGS VARKEYWORDS NESTED GENERATOR NOFREE COROUTINE "
        "ITERABLE_COROUTINE ASYNC_GENERATOR".split()
    )
}


def dis(*arguments: Any, **keywords: Any) -> NoReturn:
    raise NotImplementedError("compiled code has no bytecode to disassemble")


disassemble = disco = distb = code_info = show_code = stack_effect = dis
get_instructions = findlabels = findlinestarts = dis


class Bytecode:
    __init__ = from_traceback = dis


class Instruction:
    __init__ = dis
