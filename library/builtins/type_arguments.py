"""The arguments of generic aliases, the builtin ones and those of `typing` alike."""

from typing import Any


class TypeParameter:
    """A type variable. Usually it takes one argument, but a variadic one takes a run of them."""

    __slots__ = ()

    def _is_variadic(self) -> bool:
        return False

    def _takes_list(self) -> bool:
        return False

    def _accept(self, argument: Any) -> Any:
        return argument


def as_arguments(subscript: Any) -> Any:
    return subscript if isinstance(subscript, tuple) else (subscript,)


def show_type(value: Any) -> str:
    if value is ...:
        return "..."
    if not isinstance(value, type):
        return repr(value)
    if value.__module__ == "builtins":
        return value.__qualname__
    return f"{value.__module__}.{value.__qualname__}"


def parameters_in(arguments: Any) -> Any:
    """The type variables, each once, in the order of their first use."""
    found = []
    for argument in arguments:
        for parameter in _parameters_of(argument):
            if parameter not in found:
                found.append(parameter)
    return tuple(found)


def _parameters_of(argument: Any) -> Any:
    if isinstance(argument, TypeParameter):
        return (argument,)
    if isinstance(argument, type):
        return ()
    if isinstance(argument, (tuple, list)):
        return parameters_in(argument)
    return getattr(argument, "__parameters__", ())


def substitute(alias: Any, arguments: Any, subscript: Any) -> Any:
    """The arguments that `alias[subscript]` has."""
    parameters = parameters_in(arguments)
    if not parameters:
        raise TypeError(f"{alias!r} is not a generic class")
    return _replaced(arguments, parameters, _bind(alias, parameters, as_arguments(subscript)))


def _bind(alias: Any, parameters: Any, given: Any) -> Any:
    """For each parameter, the tuple of what stands in its place."""
    if len(parameters) == 1 and parameters[0]._takes_list():
        if len(given) != 1 or isinstance(given[0], type):
            given = (given,)
    spare = len(given) - len(parameters)
    if spare != 0 and (spare < -1 or not any([each._is_variadic() for each in parameters])):
        raise TypeError(
            f"Too {'many' if spare > 0 else 'few'} arguments for {alias!r}; "
            f"actual {len(given)}, expected {len(parameters)}"
        )
    runs = []
    start = 0
    for parameter in parameters:
        end = start + 1 + (spare if parameter._is_variadic() else 0)
        runs.append(tuple([parameter._accept(each) for each in given[start:end]]))
        start = end
    return runs


def _replaced(arguments: Any, parameters: Any, runs: Any) -> Any:
    results: list[Any] = []
    for argument in arguments:
        values = [
            value for each in _parameters_of(argument) for value in runs[parameters.index(each)]
        ]
        if isinstance(argument, TypeParameter) or getattr(argument, "_spreads", False):
            results.extend(values)
        elif isinstance(argument, (tuple, list)):
            results.append(_replaced(argument, parameters, runs))
        else:
            results.append(argument[tuple(values)] if _parameters_of(argument) else argument)
    return tuple(results)
