"""The environment's variables."""

from typing import Any

from .. import _runtime as rt
from ..builtins.buffers import needed_data
from ..builtins.bytes_ import new_bytes
from ..builtins.dict_ import dict_
from . import errno
from ._kernel import checked
from ._path_names import c_string, decoded, fsdecode, fsencode


def putenv(name: Any, value: Any, /) -> None:
    if b"=" in fsencode(name):
        raise ValueError("illegal environment variable name")
    _set_variable(c_string(name), c_string(value))


def unsetenv(name: Any, /) -> None:
    _set_variable(c_string(name), None)


def _set_variable(name: bytes, value: Any) -> None:
    data = None if value is None else needed_data(value[:-1])
    if not rt.set_variable(needed_data(name[:-1]), data):
        checked(-errno.EINVAL)


def current_entries() -> Any:
    """Each `name=value`, as a child would get them."""
    return new_bytes(rt.environment()).split(b"\0")[:-1]


class _Environ(dict_):
    """It is read as the dict that it is. Every change goes through the next two methods."""

    __name__ = "_Environ"
    __module__ = "os"
    __slots__ = ()

    def __setitem__(self, key: Any, value: Any, /) -> None:
        putenv(self._checked(key), self._checked(value))
        self._note(key, value)

    def __delitem__(self, key: Any, /) -> None:
        if self._checked(key) not in self:
            raise KeyError(key)
        unsetenv(key)
        self._note(key, None)

    def _checked(self, text: Any) -> Any:
        if not isinstance(text, str):
            raise TypeError(f"str expected, not {rt.type_name(text)}")
        return text

    def _note(self, key: Any, value: Any) -> None:
        _store(self, key, value)
        for twin in _in_bytes:
            _store(twin, fsencode(key), None if value is None else fsencode(value))

    def __repr__(self) -> str:
        return f"environ({dict_.__repr__(self)})"

    def update(self, other: Any = (), /, **named: Any) -> None:
        for key, value in dict(other, **named).items():
            self[key] = value

    def __ior__(self, other: Any, /) -> Any:
        self.update(other)
        return self

    def setdefault(self: Any, key: Any, value: Any) -> Any:  # type: ignore[override]
        if key not in self:
            self[key] = value
        return self[key]

    def pop(self: Any, key: Any, default: Any = rt.OMITTED) -> Any:
        if default is not rt.OMITTED and key not in self:
            return default
        value = self[key]
        del self[key]
        return value

    def popitem(self: Any) -> Any:
        for key in self:
            return key, self.pop(key)
        raise KeyError

    def __iter__(self: Any) -> Any:
        """A loop may change the variables."""
        return iter(list(dict_.keys(self)))

    def copy(self) -> Any:
        return {key: value for key, value in dict_.items(self)}

    def items(self) -> Any:
        return self.copy().items()

    def keys(self) -> Any:
        return self.copy().keys()

    def clear(self: Any) -> None:
        for key in self:
            del self[key]


class _ByteEnviron(_Environ):
    __name__ = "_Environ"
    __module__ = "os"
    __slots__ = ()

    def _checked(self, text: Any) -> Any:
        if not isinstance(text, bytes):
            raise TypeError(f"bytes expected, not {rt.type_name(text)}")
        return text

    def _note(self, key: Any, value: Any) -> None:
        environ._note(fsdecode(key), None if value is None else fsdecode(value))


def _store(variables: Any, key: Any, value: Any) -> None:
    if value is None:
        dict_.pop(variables, key)
    else:
        dict_.__setitem__(variables, key, value)


def _read_environment() -> Any:
    variables = _Environ()
    for entry in current_entries():
        name, sign, value = decoded(entry).partition("=")
        if sign and name not in variables:
            _store(variables, name, value)
    return variables


def _environment_in_bytes() -> Any:
    variables = _ByteEnviron()
    for name, value in environ.items():
        _store(variables, fsencode(name), fsencode(value))
    _in_bytes.append(variables)
    return variables


# `environb`, once the program has asked for it.
_in_bytes: Any = []
environ = _read_environment()
environb = _environment_in_bytes()


def getenv(key: Any, default: Any = None) -> Any:
    return environ.get(environ._checked(key), default)


def getenvb(key: Any, default: Any = None) -> Any:
    return environb.get(environb._checked(key), default)


def get_exec_path(env: Any = None) -> Any:
    for name, value in (environ if env is None else env).items():
        if fsdecode(name) == "PATH":
            return fsdecode(value).split(":")
    return ["/bin", "/usr/bin"]
