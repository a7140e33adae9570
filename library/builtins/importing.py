"""Modules as objects, `sys.modules`, and the failures of `import`.

Only an open module has an object. The compiler reaches into the others directly.
"""

from typing import Any

from .. import _runtime as rt
from .bytes_ import new_bytes

_loaded: Any = {}
# What loads each module that the program imports, once it can ask for one by a computed name.
_loaders: Any = {}
# The file of each of those, or `None`.
origins: Any = {}
meta_path: Any = []
_reused: Any = {}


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
    module = _loaded[name] = _reused.pop(name) if name in _reused else _module_(name)
    return module


def _alias_module_(name: str, module: Any) -> None:
    _loaded[name] = module


def run_again(module: Any) -> Any:
    """Runs a module that the executable carries, in the namespace of this one."""
    name = module.__name__
    _reused[name] = module
    _drop_module_(name)
    try:
        return _loaders[name]()
    except BaseException:
        _loaded[name] = module
        raise


@rt.shared
def _drop_module_(name: str) -> None:
    rt.dict_pop(_loaded, name, None)


@rt.shared
def _offer_module_(name: str, loader: Any, file: Any) -> None:
    _loaders[name] = loader
    origins[name] = file


def _offer_sources_(listing: str) -> None:
    """Given the name and then the file of each module that is carried as source."""
    parts = listing.split("\0")
    for name, file in zip(parts[::2], parts[1::2]):
        _offer_module_(name, _source_loader(name, file), file)


def _source_loader(name: str, file: str) -> Any:
    def run(module: Any) -> None:
        folder, _, last = file.rpartition("/")
        module.__file__ = file
        module.__package__ = name.rpartition(".")[0]
        if last == "__init__.py":
            module.__package__, module.__path__ = name, [folder]
        run_source(file, module)

    return lambda: _install(name, _new_module_(name), run)


def run_source(file: str, module: Any) -> None:
    exec(compile(carried_file(file).decode(), file, "exec"), module.__dict__)


def carried_file(path: str) -> Any:
    return new_bytes(rt.carried_file(path))


@rt.shared
def _install(name: str, module: Any, run: Any) -> Any:
    _loaded[name] = module
    try:
        run(module)
    except BaseException:
        _drop_module_(name)
        raise
    parent, _, last = name.rpartition(".")
    if parent in _loaded:
        setattr(_loaded[parent], last, _loaded[name])
    return _loaded[name]


def _spec_of_(name: str, file: str) -> Any:
    from importlib.util import carried_spec  # type: ignore[attr-defined]

    return carried_spec(name, file)


def module_from_spec(spec: Any) -> Any:
    create = getattr(spec.loader, "create_module", None)
    module = None if create is None else create(spec)
    if module is None:
        module = _module_(spec.name)
    facts = {"__loader__": spec.loader, "__package__": spec.parent, "__spec__": spec}
    facts["__path__"] = spec.submodule_search_locations
    facts["__file__"] = spec.origin if spec.has_location else None
    for name, value in facts.items():
        if value is not None and getattr(module, name, None) is None:
            setattr(module, name, value)
    return module


def hooked_spec(name: str) -> Any:
    """What a finder in `sys.meta_path` has for a module, or `None`."""
    for finder in meta_path:
        path = getattr(rt.dict_get(_loaded, name.rpartition(".")[0], None), "__path__", None)
        spec = finder.find_spec(name, path, None)
        if spec is not None:
            return spec
    return None


@rt.shared
def _loaded_module_(name: str) -> Any:
    module = rt.dict_get(_loaded, name, rt.OMITTED)
    if module is None:
        raise ModuleNotFoundError(f"import of {name} halted; None in sys.modules", name=name)
    return module


@rt.shared
def _import_missing_(name: str) -> Any:
    """Imports a module that the compiler has not tied to this statement."""
    parent = name.rpartition(".")[0]
    if (_loaders or meta_path) and parent and name not in _loaded:
        _import_missing_(parent)
    module = _loaded_module_(name)
    if module is not rt.OMITTED:
        return module
    if name in _loaders:
        return _loaders[name]()
    spec = hooked_spec(name)
    if spec is None:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return _install(name, module_from_spec(spec), spec.loader.exec_module)


def namespace_of(name: Any) -> Any:
    if name not in _loaded:
        rt.give_up("the globals of a function, by a computed name")
    return rt.instance_dict(_loaded[name])


def _fail_module_attribute_(module: str, name: str) -> None:
    raise AttributeError(f"module '{module}' has no attribute '{name}'", name=name)


@rt.shared
def _fail_member_(module: str, name: str, file: Any) -> None:
    place = "unknown location" if file is None else file
    raise ImportError(f"cannot import name {name!r} from {module!r} ({place})", name=module)


def _fail_relative_import_(package: str) -> None:
    if package:
        raise ImportError("attempted relative import beyond top-level package")
    raise ImportError("attempted relative import with no known parent package")


def _import_from_(module: Any, name: str) -> Any:
    value = getattr(module, name, rt.OMITTED)
    if value is not rt.OMITTED:
        return value
    package = getattr(module, "__name__", "<unknown module name>")
    if not _can_import(f"{package}.{name}"):
        _fail_member_(package, name, None)
    return _import_missing_(f"{package}.{name}")


def _can_import(name: str) -> bool:
    return name in _loaded or name in _loaders or hooked_spec(name) is not None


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
    rt.expose_modules()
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
        is_package = hasattr(module, "__path__")
        if is_package and not hasattr(module, member) and _can_import(f"{name}.{member}"):
            _import(f"{name}.{member}")
    return module if fromlist or level > 0 else _import(name.partition(".")[0])
