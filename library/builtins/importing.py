"""Modules as objects, `sys.modules`, and the failures of `import`.

Only an open module has an object. The compiler reaches into the others directly.
"""

from typing import Any

from .. import _runtime as rt

_loaded: Any = {}
# What loads each module that the program imports, once it can ask for one by a computed name.
_loaders: Any = {}


def _all_modules() -> Any:
    rt.expose_modules()
    return _loaded


modules = _all_modules()


class _module_:
    def __init__(self, name: Any, doc: Any = None) -> None:
        if not isinstance(name, str):
            raise TypeError(f"module() argument 'name' must be str, not {rt.type_name(name)}")
        namespace = rt.instance_dict(self)
        namespace["__name__"] = name
        namespace["__doc__"] = doc
        namespace["__package__"] = namespace["__loader__"] = namespace["__spec__"] = None

    def __getattr__(self, name: Any, /) -> Any:
        namespace = rt.instance_dict(self)
        if "__getattr__" in namespace:
            return namespace["__getattr__"](name)
        if "__name__" not in namespace:
            raise AttributeError(f"module has no attribute '{name}'")
        _fail_module_attribute_(namespace["__name__"], name)

    def __dir__(self) -> Any:
        namespace = self.__dict__
        return namespace["__dir__"]() if "__dir__" in namespace else list(namespace)

    def __repr__(self) -> str:
        namespace = rt.instance_dict(self)
        name = rt.dict_get(namespace, "__name__", "?")
        if "__file__" in namespace:
            return f"<module {name!r} from {namespace['__file__']!r}>"
        is_loaded = rt.dict_get(_loaded, name, None) is self
        return f"<module {name!r} (built-in)>" if is_loaded else f"<module {name!r}>"


@rt.shared
def _new_module_(name: str) -> Any:
    module = _loaded[name] = _module_(name)
    return module


def _drop_module_(name: str) -> None:
    rt.dict_pop(_loaded, name, None)


def _offer_module_(name: str, loader: Any) -> None:
    _loaders[name] = loader


def _loaded_module_(name: str) -> Any:
    module = rt.dict_get(_loaded, name, rt.OMITTED)
    if module is None:
        raise ModuleNotFoundError(f"import of {name} halted; None in sys.modules", name=name)
    return module


def _import_missing_(name: str) -> Any:
    module = _loaded_module_(name)
    if module is rt.OMITTED:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return module


def namespace_of(name: Any) -> Any:
    if name not in _loaded:
        rt.give_up("the globals of a function, by a computed name")
    return rt.instance_dict(_loaded[name])


def _fail_module_attribute_(module: str, name: str) -> None:
    raise AttributeError(f"module '{module}' has no attribute '{name}'", name=name)


def _fail_member_(module: str, name: str, file: Any) -> None:
    place = "unknown location" if file is None else file
    raise ImportError(f"cannot import name {name!r} from {module!r} ({place})", name=module)


def _fail_relative_import_(package: str) -> None:
    if package:
        raise ImportError("attempted relative import beyond top-level package")
    raise ImportError("attempted relative import with no known parent package")


def _import_from_(module: Any, name: str) -> Any:
    value = getattr(module, name, rt.OMITTED)
    if value is rt.OMITTED:
        _fail_member_(getattr(module, "__name__", "<unknown module name>"), name, None)
    return value


@rt.shared
def _import_all_(module: Any, namespace: Any) -> None:
    names = getattr(module, "__all__", None)
    if names is None:
        names = [name for name in module.__dict__ if name[:1] != "_"]
    for name in names:
        if not hasattr(module, name) and f"{module.__name__}.{name}" in _loaders:
            _import(f"{module.__name__}.{name}")
        namespace[name] = getattr(module, name)


@rt.shared
def _import(name: str) -> Any:
    parent = name.rpartition(".")[0]
    if parent and name not in modules:
        _import(parent)
    if name not in modules and name in _loaders:
        return _loaders[name]()
    return _import_missing_(name)


@rt.shared
def __import__(
    name: Any, globals: Any = None, locals: Any = None, fromlist: Any = (), level: Any = 0
) -> Any:
    if not isinstance(name, str):
        raise TypeError("module name must be a string")
    if level < 0:
        raise ValueError("level must be >= 0")
    if level > 0:
        package = (globals or {}).get("__package__") or ""
        parts = package.split(".")
        if not package or level > len(parts):
            _fail_relative_import_(package)
        name = ".".join(parts[: len(parts) - level + 1] + ([name] if name else []))
    elif not name:
        raise ValueError("Empty module name")
    module = _import(name)
    for member in fromlist or ():
        if f"{name}.{member}" in _loaders and not hasattr(module, member):
            _import(f"{name}.{member}")
    return module if fromlist or level > 0 else _import(name.partition(".")[0])
