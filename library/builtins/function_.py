"""Functions, methods, and the cells and code that a function shows."""

from typing import Any, final

from .. import _runtime as rt
from .importing import namespace_of

# The places in what `function_facts` gives.
_NAMES = 0
_POSITIONAL_ONLY = 1
_POSITIONAL = 2
_NAME = 3
_QUALIFIED_NAME = 4
_LINE = 5
_MAKES = 6
_STAR = 7
_DOUBLE_STAR = 8
_CELLS = 9
_FILE = 10


def _facts(function: Any) -> Any:
    facts = rt.function_facts(function)
    # The library's functions have no source.
    return facts if len(facts) > _LINE else facts + (0, "", None, None, (), "<built-in>")


def _rename(function: Any, attribute: str, name: Any) -> None:
    if not isinstance(name, str):
        raise TypeError(f"{attribute} must be set to a string object")
    rt.function_set_detail(function, attribute, name)


def _copier(function: Any) -> Any:
    def copy(globals: Any, cells: Any) -> Any:
        if globals is not function.__globals__:
            rt.give_up("running a compiled function with other globals")
        if len(cells) != len(_facts(function)[_CELLS]):
            raise ValueError("the closure does not suit the code")
        return rt.function_copy(function, cells)

    return copy


def _function_of(code: Any, globals: Any, cells: Any) -> Any:
    if not hasattr(code, "_make_function"):
        rt.give_up("making a function of code that is not a function's")
    return code._make_function(globals, cells)


@final
class _function_:
    def __new__(
        cls, code: Any, globals: Any, name: Any = None, argdefs: Any = None, closure: Any = None
    ) -> Any:
        if not isinstance(code, _code_) or not isinstance(globals, dict):
            raise TypeError("function() takes a code object and a dict")
        cells = closure or ()
        if len(cells) != len(code.co_freevars):
            wanted = f"length {len(code.co_freevars)}, not {len(cells)}"
            raise ValueError(f"{code.co_name} requires closure of {wanted}")
        if type(cells) is not tuple or not all([type(cell) is _cell_ for cell in cells]):
            raise TypeError("arg 5 (closure) must be a tuple of cells")
        function = _function_of(code, globals, cells)
        function.__defaults__ = argdefs
        if name is not None:
            function.__name__ = name
        return function

    @property
    def __name__(self) -> Any:
        return rt.function_name(self)

    @__name__.setter
    def __name__(self, name: Any) -> None:
        _rename(self, "__name__", name)

    @__name__.deleter
    def __name__(self) -> None:
        _rename(self, "__name__", None)

    @property
    def __qualname__(self) -> Any:
        return rt.function_qualified_name(self)

    @__qualname__.setter
    def __qualname__(self, name: Any) -> None:
        _rename(self, "__qualname__", name)

    @property
    def __doc__(self) -> Any:
        return rt.function_detail(self, "__doc__")

    @__doc__.setter
    def __doc__(self, doc: Any) -> None:
        rt.function_set_detail(self, "__doc__", doc)

    @__doc__.deleter
    def __doc__(self) -> None:
        rt.function_set_detail(self, "__doc__", None)

    @property
    def __module__(self) -> Any:
        return rt.function_detail(self, "__module__")

    @__module__.setter
    def __module__(self, module: Any) -> None:
        rt.function_set_detail(self, "__module__", module)

    @property
    def __annotations__(self) -> Any:
        rt.expose_annotations()
        if rt.function_detail(self, "__annotations__") is None:
            rt.function_set_detail(self, "__annotations__", {})
        return rt.function_detail(self, "__annotations__")

    @__annotations__.setter
    def __annotations__(self, annotations: Any) -> None:
        if annotations is not None and not isinstance(annotations, dict):
            raise TypeError("__annotations__ must be set to a dict object")
        rt.function_set_detail(self, "__annotations__", annotations)

    @property
    def __defaults__(self) -> Any:
        assigned = rt.function_detail(self, "__defaults__")
        if assigned is not None:
            return assigned
        count, defaults = _facts(self)[_POSITIONAL], rt.function_defaults(self)
        return tuple([defaults[place] for place in defaults if place < count]) or None

    @__defaults__.setter
    def __defaults__(self, given: Any) -> None:
        if given is not None and not isinstance(given, tuple):
            raise TypeError("__defaults__ must be set to a tuple object")
        # They are kept whole, since there may be more than the parameters can take.
        rt.function_set_detail(self, "__defaults__", given)
        if not _facts(self)[_NAMES]:
            return
        count, old = _facts(self)[_POSITIONAL], rt.function_defaults(self)
        defaults = {place: old[place] for place in old if place >= count}
        for place, default in enumerate(given or (), count - len(given or ())):
            defaults[place] = default
        rt.function_set_defaults(self, defaults)

    @__defaults__.deleter
    def __defaults__(self) -> None:
        self.__defaults__ = None

    @property
    def __kwdefaults__(self) -> Any:
        facts, defaults = _facts(self), rt.function_defaults(self)
        named = [place for place in defaults if place >= facts[_POSITIONAL]]
        if named:
            self.__kwdefaults__ = {facts[_NAMES][place]: defaults[place] for place in named}
        return rt.function_detail(self, "__kwdefaults__")

    @__kwdefaults__.setter
    def __kwdefaults__(self, given: Any) -> None:
        if given is not None and not isinstance(given, dict):
            raise TypeError("__kwdefaults__ must be set to a dict object")
        rt.function_set_detail(self, "__kwdefaults__", given)
        facts, old = _facts(self), rt.function_defaults(self)
        positional = {place: old[place] for place in old if place < facts[_POSITIONAL]}
        rt.function_set_defaults(self, positional)

    @property
    def __closure__(self) -> Any:
        places = range(len(_facts(self)[_CELLS]))
        return tuple([rt.function_cell(self, place) for place in places]) or None

    @property
    def __code__(self) -> Any:
        make_code = rt.function_detail(self, "make_code")
        if make_code is not None:
            return make_code()
        code: Any = _code_(_facts(self))
        code._make_function = _copier(rt.function_template(self))
        rt.function_set_detail(self, "make_code", lambda: code)
        return code

    @__code__.setter
    def __code__(self, code: Any) -> None:
        if not rt.can_replace_code():
            rt.give_up("replacing the code of a function, by a computed name")
        if not isinstance(code, _code_):
            raise TypeError("__code__ must be set to a code object")
        cells = self.__closure__ or ()
        if len(cells) != len(code.co_freevars):
            wanted = f"{len(cells)} free vars, not {len(code.co_freevars)}"
            raise ValueError(f"{self.__name__}() requires a code object with {wanted}")
        target = _function_of(code, self.__globals__, cells)

        def forward(*args: Any, **kwargs: Any) -> Any:
            target.__defaults__, target.__kwdefaults__ = self.__defaults__, self.__kwdefaults__
            return target(*args, **kwargs)

        self.__defaults__, self.__kwdefaults__ = self.__defaults__, self.__kwdefaults__
        rt.function_set_detail(self, "make_code", lambda: code)
        rt.function_redirect(self, forward)

    @property
    def __globals__(self) -> Any:
        given = rt.function_detail(self, "__globals__")
        return namespace_of(rt.function_detail(self, "__module__")) if given is None else given

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        return self if instance is None else rt.bind(self, instance)

    def __call__(self: Any, /, *args: Any, **kwargs: Any) -> Any:
        return self(*args, **kwargs)

    def __repr__(self) -> Any:
        return rt.native_repr(self)


@final
class _builtin_function_or_method_:
    @property
    def __name__(self) -> Any:
        return rt.function_name(self)

    @property
    def __qualname__(self) -> Any:
        return rt.function_qualified_name(self)

    @property
    def __module__(self) -> Any:  # type: ignore[override]
        return rt.function_detail(self, "__module__")

    def __reduce__(self) -> Any:
        return rt.function_qualified_name(self)

    def __call__(self: Any, /, *args: Any, **kwargs: Any) -> Any:
        return self(*args, **kwargs)

    def __repr__(self) -> Any:
        return rt.native_repr(self)


@final
class _method_descriptor_:
    @property
    def __name__(self) -> Any:
        return rt.function_name(self)

    @property
    def __qualname__(self) -> Any:
        return rt.function_qualified_name(self)

    def __reduce__(self) -> Any:
        return rt.function_qualified_name(self)

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        return self if instance is None else rt.bind(self, instance)

    def __call__(self: Any, /, *args: Any, **kwargs: Any) -> Any:
        return self(*args, **kwargs)

    def __repr__(self) -> Any:
        return rt.native_repr(self)


@final
class _method_:
    """What it lacks, the runtime looks for on its function."""

    def __new__(cls, function: Any, instance: Any, /) -> Any:
        if not callable(function):
            raise TypeError("first argument must be callable")
        if instance is None:
            raise TypeError("instance must not be None")
        return rt.bind(function, instance)

    @property
    def __func__(self) -> Any:
        return rt.method_function(self)

    @property
    def __self__(self) -> Any:
        return rt.method_receiver(self)

    @property
    def __doc__(self) -> Any:  # type: ignore[override]
        return rt.method_function(self).__doc__

    @property
    def __module__(self) -> Any:  # type: ignore[override]
        return rt.method_function(self).__module__

    @property
    def __dict__(self) -> Any:  # type: ignore[override]
        return rt.method_function(self).__dict__

    def __call__(self: Any, /, *args: Any, **kwargs: Any) -> Any:
        return self(*args, **kwargs)

    def __eq__(self, other: Any, /) -> Any:
        return self == other if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return hash(self)

    def __reduce__(self) -> Any:
        return getattr, (rt.method_receiver(self), rt.method_function(self).__name__)

    def __repr__(self) -> Any:
        return rt.native_repr(self)


@final
class _cell_:
    __slots__ = ("_address",)

    def __new__(cls, contents: Any = rt.OMITTED, /) -> Any:
        cell = rt.cell_object(None)
        rt.cell_set(cell, contents)
        return cell

    @property
    def cell_contents(self) -> Any:
        contents = rt.cell_get(self, rt.OMITTED)
        if contents is rt.OMITTED:
            raise ValueError("Cell is empty")
        return contents

    @cell_contents.setter
    def cell_contents(self, contents: Any) -> None:
        rt.cell_set(self, contents)

    @cell_contents.deleter
    def cell_contents(self) -> None:
        rt.cell_set(self, rt.OMITTED)

    def __eq__(self, other: Any, /) -> Any:
        if type(other) is not _cell_:
            return NotImplemented
        return (rt.cell_get(self, rt.OMITTED),) == (rt.cell_get(other, rt.OMITTED),)


@final
class _code_:
    """It has the function's signature, but no bytecode and no names of other variables."""

    __slots__ = (
        "co_name",
        "co_qualname",
        "co_firstlineno",
        "co_argcount",
        "co_posonlyargcount",
        "co_kwonlyargcount",
        "co_varnames",
        "co_freevars",
        "co_flags",
        "co_filename",
        # Only evaluated code has these.
        "co_names",
        "_scope",
        # Given the globals and the cells.
        "_make_function",
    )

    def __init__(self, facts: Any) -> None:
        star, double_star = facts[_STAR], facts[_DOUBLE_STAR]
        self.co_name = facts[_NAME]
        self.co_qualname = facts[_QUALIFIED_NAME]
        self.co_firstlineno = facts[_LINE]
        self.co_argcount = facts[_POSITIONAL]
        self.co_posonlyargcount = facts[_POSITIONAL_ONLY]
        self.co_kwonlyargcount = len(facts[_NAMES]) - facts[_POSITIONAL]
        self.co_varnames = facts[_NAMES] + tuple([name for name in (star, double_star) if name])
        self.co_freevars = facts[_CELLS]
        if len(facts) > _FILE:
            self.co_filename = facts[_FILE]
        sorts = {"": 0, "generator": 0x20, "coroutine": 0x80, "async_generator": 0x200}
        is_nested = "<locals>" in facts[_QUALIFIED_NAME]
        self.co_flags = 3 + 4 * bool(star) + 8 * bool(double_star) + 16 * is_nested
        self.co_flags += sorts[facts[_MAKES]]
