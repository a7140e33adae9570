"""Binds the arguments of a call to the parameters of a function that was not compiled with them."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn


class Signature:
    """The names of the parameters. `positional` includes those that are only positional."""

    def __init__(
        self,
        positional_only: list[str],
        either_way: list[str],
        keyword_only: list[str],
        more_positional: str | None = None,
        more_keywords: str | None = None,
    ) -> None:
        self.positional_only = positional_only
        self.positional = positional_only + either_way
        self.keyword_only = keyword_only
        self.by_name = either_way + keyword_only
        self.more_positional = more_positional
        self.more_keywords = more_keywords

    def bind(self, function: Any, positional: Any, keywords: dict[str, Any]) -> dict[str, Any]:
        values = dict(zip(self.positional, positional))
        others = {}
        for name, value in keywords.items():
            if name in self.by_name:
                if name in values:
                    _fail(function, f"got multiple values for argument '{name}'")
                values[name] = value
            elif self.more_keywords:
                others[name] = value
            else:
                self.unexpected(function, name, keywords)
        count = len(self.positional)
        if len(positional) > count and not self.more_positional:
            self.too_many(function, len(positional), len(values) - count)
        if len(positional) < count:
            defaults = dict(zip(self.positional[::-1], (function.__defaults__ or ())[::-1]))
            _fill(function, values, self.positional, defaults, "positional")
        if self.keyword_only:
            _fill(
                function, values, self.keyword_only, function.__kwdefaults__ or {}, "keyword-only"
            )
        if self.more_positional:
            values[self.more_positional] = positional[count:]
        if self.more_keywords:
            values[self.more_keywords] = others
        return values

    def unexpected(self, function: Any, name: str, keywords: dict[str, Any]) -> NoReturn:
        misused = ", ".join([name for name in self.positional_only if name in keywords])
        if misused:
            what = "some positional-only arguments passed as keyword arguments"
            _fail(function, f"got {what}: '{misused}'")
        _fail(function, f"got an unexpected keyword argument '{name}'")

    def too_many(self, function: Any, given: int, keywords_given: int) -> NoReturn:
        most = len(self.positional)
        takes = _arguments(most, "positional")
        if function.__defaults__:
            takes = f"from {most - len(function.__defaults__)} to {most} positional arguments"
        got = f"{given} {'was' if given == 1 else 'were'}"
        if keywords_given:
            also = _arguments(keywords_given, "keyword-only")
            got = f"{_arguments(given, 'positional')} (and {also}) were"
        _fail(function, f"takes {takes} but {got} given")


def _fill(function: Any, values: Any, names: list[str], defaults: Any, kind: str) -> None:
    missing = [repr(name) for name in names if name not in values and name not in defaults]
    if missing:
        listed = " and ".join(missing)
        if len(missing) > 2:
            listed = f"{', '.join(missing[:-1])}, and {missing[-1]}"
        _fail(function, f"missing {_arguments(len(missing), f'required {kind}')}: {listed}")
    for name in names:
        if name not in values:
            values[name] = defaults[name]


def _arguments(count: int, kind: str) -> str:
    return f"{count} {kind} argument{'' if count == 1 else 's'}"


def _fail(function: Any, message: str) -> NoReturn:
    raise TypeError(f"{function.__qualname__}() {message}")
