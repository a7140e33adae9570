"""`eval`, `exec` and `compile`. Only a program that reaches one carries the evaluator."""

from typing import Any

from .. import _runtime as rt
from .class_making import _finish_class_, _start_class_
from .function_ import _cell_, _code_


class _Host:
    """What the evaluator, being an ordinary module, cannot do for itself."""

    __slots__ = ()

    def make_class(self, name: str, bases: Any, keywords: Any, has_cell: bool, fill: Any) -> Any:
        start = _start_class_(name, bases, keywords)
        cell = _cell_() if has_cell else None
        fill(start[2], cell)
        return _finish_class_(start, name, bases, keywords, cell, 0)

    def make_code(self, facts: Any, scope: Any) -> Any:
        code: Any = _code_(facts)
        code._scope = scope
        return code

    def allow_functions(self, code: Any, make_function: Any) -> Any:
        def make(globals: Any, cells: Any) -> Any:
            if cells:
                rt.give_up("giving cells to evaluated code")
            return make_function(globals)

        code._make_function = make
        return code

    def scope_of(self, code: Any) -> Any:
        """None, if it is not a code object."""
        if not isinstance(code, _code_):
            return None
        scope: Any = getattr(code, "_scope", None)
        if scope is None or scope.is_function:
            rt.give_up("running the code object of a function")
        return scope

    def adopt(self, function: Any, globals: Any, make_code: Any) -> None:
        """Makes one of the evaluator's closures show as the function that it runs."""
        rt.function_set_detail(function, "__annotations__", {})
        rt.function_set_detail(function, "__globals__", globals)
        rt.function_set_detail(function, "make_code", make_code)


def eval_(source: Any, globals: Any = None, locals: Any = None, /) -> Any:
    import _evaluator

    if locals is not None and not _is_mapping(locals):
        raise TypeError("locals must be a mapping")
    if globals is None:
        globals = rt.main_globals()
    elif not isinstance(globals, dict):
        if _is_mapping(globals):
            raise TypeError("globals must be a real dict; try eval(expr, {}, mapping)")
        raise TypeError("globals must be a dict")
    return _evaluator.evaluate(source, globals, globals if locals is None else locals, _Host())


def exec_(source: Any, globals: Any = None, locals: Any = None, /, *, closure: Any = None) -> None:
    import _evaluator

    if globals is None:
        globals = rt.main_globals()
    elif not isinstance(globals, dict):
        raise TypeError(f"exec() globals must be a dict, not {rt.type_name(globals)}")
    if locals is not None and not _is_mapping(locals):
        raise TypeError(f"locals must be a mapping or None, not {rt.type_name(locals)}")
    if closure is not None:
        if isinstance(source, _code_):
            raise TypeError("cannot use a closure with this code object")
        raise TypeError("closure can only be used when source is a code object")
    _evaluator.execute(source, globals, globals if locals is None else locals, _Host())


def compile_(
    source: Any,
    filename: Any,
    mode: Any,
    flags: Any = 0,
    dont_inherit: Any = False,
    optimize: Any = -1,
) -> Any:
    import _evaluator

    filename = _file_name(filename)
    if not isinstance(mode, str):
        raise TypeError(f"compile() argument 'mode' must be str, not {rt.type_name(mode)}")
    return _evaluator.compile_source(
        source, filename, mode, rt.index(flags), rt.index(dont_inherit), rt.index(optimize), _Host()
    )


def _eval_here_(here_globals: Any, here_locals: Any, /, *args: Any, **keywords: Any) -> Any:
    """`eval(...)` where the compiler knows the caller's namespaces."""
    if not args:
        raise TypeError("eval expected at least 1 argument, got 0")
    return eval_(*_with_namespaces(args, here_globals, here_locals), **keywords)


def _exec_here_(here_globals: Any, here_locals: Any, /, *args: Any, **keywords: Any) -> None:
    """`exec(...)` where the compiler knows the caller's namespaces."""
    if not args:
        raise TypeError("exec() takes at least 1 positional argument (0 given)")
    exec_(*_with_namespaces(args, here_globals, here_locals), **keywords)


def _with_namespaces(args: Any, here_globals: Any, here_locals: Any) -> Any:
    if len(args) > 3 or (len(args) > 1 and args[1] is not None):
        return args
    has_locals = len(args) == 3 and args[2] is not None
    return args[0], here_globals, args[2] if has_locals else here_locals


def _is_mapping(value: Any) -> bool:
    return rt.special(value, "__getitem__") is not rt.OMITTED


def _file_name(path: Any) -> str:
    as_path = rt.special(path, "__fspath__")
    name = path if as_path is rt.OMITTED else as_path()
    if isinstance(name, bytes):
        return name.decode("utf-8", "surrogateescape")
    if not isinstance(name, str):
        raise TypeError(f"expected str, bytes or os.PathLike object, not {rt.type_name(path)}")
    return name
