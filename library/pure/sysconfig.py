"""What packages ask about the installation. Its paths are those of one under `sys.prefix`."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SCHEME = "posix_prefix"
_PATHS = {
    "stdlib": "{installed_base}/lib/python3.11",
    "platstdlib": "{platbase}/lib/python3.11",
    "purelib": "{base}/lib/python3.11/site-packages",
    "platlib": "{platbase}/lib/python3.11/site-packages",
    "include": "{installed_base}/include/python3.11",
    "platinclude": "{installed_platbase}/include/python3.11",
    "scripts": "{base}/bin",
    "data": "{base}",
}
_BASES = ("prefix", "exec_prefix", "base", "platbase", "installed_base", "installed_platbase")
_VARIABLES: dict[str, Any] = {
    **dict.fromkeys(_BASES, sys.prefix),
    "EXE": "",
    "Py_DEBUG": 0,
    "SIZEOF_VOID_P": 8,
    "VERSION": "3.11",
    "abiflags": "",
    "platlibdir": "lib",
    "py_version_nodot": "311",
    "py_version_short": "3.11",
}


def get_config_vars(*names: str) -> Any:
    return [_VARIABLES.get(name) for name in names] if names else _VARIABLES


def get_config_var(name: str) -> Any:
    return _VARIABLES.get(name)


def get_default_scheme() -> str:
    return _SCHEME


def get_scheme_names() -> tuple[str, ...]:
    return (_SCHEME,)


def get_path_names() -> tuple[str, ...]:
    return tuple([name for name in _PATHS if name != "platinclude"])


def get_paths(scheme: str = _SCHEME, vars: Any = None, expand: bool = True) -> dict[str, str]:
    if scheme != _SCHEME:
        raise KeyError(scheme)
    variables = _VARIABLES | (vars or {})
    return {name: path.format_map(variables) if expand else path for name, path in _PATHS.items()}


def get_path(name: str, scheme: str = _SCHEME, vars: Any = None, expand: bool = True) -> str:
    return get_paths(scheme, vars, expand)[name]


def get_platform() -> str:
    return "linux-x86_64"


def get_python_version() -> str:
    return "3.11"


def is_python_build(check_home: Any = None) -> bool:
    return False
