"""Tracebacks and frames. Each stands for a *place* in the compiler's table, without variables."""

from typing import Any, final

from .. import _runtime as rt
from .function_ import _code_
from .importing import namespace_of

# The places in what `place_names` gives.
_NAME = 0
_QUALIFIED_NAME = 1
_MODULE = 2
_FILE = 3


@final
class _frame_:
    """`_callers` lists the places outside it, outermost first, until `_back` is made of them."""

    __slots__ = ("_place", "_back", "_callers")
    _callers: Any

    def __init__(self, place: int, back: Any) -> None:
        self._place = place
        self._back = back

    @property
    def f_back(self) -> Any:
        if self._back is None and getattr(self, "_callers", None):
            self._back, self._callers = _innermost(self._callers), None
        return self._back

    @property
    def f_lineno(self) -> Any:
        return rt.place_line(self._place)

    @property
    def f_lasti(self) -> int:
        return -1

    @property
    def f_code(self) -> Any:
        names, code = rt.place_names(self._place), rt.new_instance(_code_)
        code.co_name = names[_NAME]
        code.co_qualname = names[_QUALIFIED_NAME]
        code.co_filename = names[_FILE]
        code.co_firstlineno = rt.place_first_line(self._place)
        return code

    @property
    def f_globals(self) -> Any:
        return namespace_of(module_of(self))

    @property
    def f_locals(self) -> Any:
        if rt.place_names(self._place)[_NAME] != "<module>":
            rt.give_up("the variables of a function's frame")
        return namespace_of(module_of(self))

    def clear(self) -> None:
        """It holds nothing."""

    def __repr__(self) -> str:
        names, line = rt.place_names(self._place), rt.place_line(self._place)
        return f"<frame at {id(self):#x}, file {names[_FILE]!r}, line {line}, code {names[_NAME]}>"


def module_of(frame: Any) -> Any:
    return rt.place_names(frame._place)[_MODULE]


@rt.shared
def running_frame(depth: int) -> Any:
    """That many calls out from the innermost, or `None`."""
    places = rt.running_places()[max(depth, 0) :]
    return _innermost(places[::-1]) if places else None


def _innermost(places: Any) -> Any:
    frame = _frame_(places.pop(), None)
    frame._callers = places
    return frame


@final
class _traceback_:
    """The runtime reads the first two slots."""

    __slots__ = ("_next", "_place", "_frame", "_line")
    _frame: Any
    _line: Any

    def __init__(self, tb_next: Any, tb_frame: Any, tb_lasti: Any, tb_lineno: Any) -> None:
        if type(tb_frame) is not _frame_:
            kind = rt.type_name(tb_frame)
            raise TypeError(f"traceback() argument 'tb_frame' must be frame, not {kind}")
        if tb_next is not None and type(tb_next) is not _traceback_:
            raise TypeError(f"expected traceback object or None, got '{rt.type_name(tb_next)}'")
        rt.index(tb_lasti)
        self._next = tb_next
        self._place = tb_frame._place
        self._frame = tb_frame
        self._line = rt.index(tb_lineno)

    @property
    def tb_next(self) -> Any:
        following = self._next
        if following is not None and not hasattr(following, "_frame"):
            following._frame = _frame_(following._place, self.tb_frame)
        return following

    @tb_next.setter
    def tb_next(self, following: Any) -> None:
        if following is not None and type(following) is not _traceback_:
            raise TypeError(f"expected traceback object, got '{rt.type_name(following)}'")
        later = following
        while later is not None:
            if later is self:
                raise ValueError("traceback loop detected")
            later = later._next
        self._next = following

    @tb_next.deleter
    def tb_next(self) -> None:
        raise TypeError("can't delete tb_next attribute")

    @property
    def tb_frame(self) -> Any:
        if not hasattr(self, "_frame"):
            self._frame = _frame_(self._place, None)
        return self._frame

    @property
    def tb_lineno(self) -> Any:
        return self._line if hasattr(self, "_line") else rt.place_line(self._place)

    @property
    def tb_lasti(self) -> int:
        return -1


def _traceback_of_(exception: Any) -> Any:
    traceback, index = getattr(exception, "_traceback", None), 0
    while place := rt.trail_place(exception, index):
        outer = rt.new_instance(_traceback_)
        outer._next = traceback
        outer._place = place
        traceback = exception._traceback = outer
        index += 1
    rt.forget_trail(exception)
    return traceback


def _watch_excepthook_(namespace: Any) -> None:
    """Given that of `sys`, once the program can change it."""

    def report(exception: Any) -> bool:
        if "excepthook" not in namespace:
            return False
        namespace["excepthook"](type(exception), exception, _traceback_of_(exception))
        return True

    rt.set_uncaught_hook(report)
