"""What a class shows of its bases and members, which is not quite what the runtime keeps."""

from typing import Any, final

from .. import _runtime as rt

# The runtime's flags, in what `class_layout` gives.
HAS_DICT = 1
IS_FINAL = 2
IS_IMMUTABLE = 4
IS_HIDDEN = 128

_WEAKLY_REFERENCED = (
    "type function method builtin_function_or_method generator coroutine async_generator "
    "set frozenset module memoryview deque OrderedDict partial array"
)


def is_builtin(cls: Any) -> Any:
    return rt.class_layout(cls) & IS_IMMUTABLE != 0


def shown_base(cls: Any) -> Any:
    """A private base of the library counts as a part of the class that derives from it."""
    base = rt.class_base(cls)
    while base is not None and rt.class_layout(base) & IS_HIDDEN:
        base = rt.class_base(base)
    return base


def shown_order(order: Any) -> Any:
    return [cls for cls in order if cls is order[0] or not rt.class_layout(cls) & IS_HIDDEN]


def with_private_bases(cls: Any) -> Any:
    parts, end = [cls], shown_base(cls)
    while rt.class_base(parts[-1]) is not end:
        parts.append(rt.class_base(parts[-1]))
    return parts


def allows_weak_references(cls: Any) -> bool:
    if rt.inherits(cls, int) or rt.inherits(cls, tuple) or rt.inherits(cls, bytes):
        return False
    for owner in rt.class_order(cls):
        slots = rt.class_member(owner, "__slots__", "__weakref__")
        if is_builtin(owner):
            if f" {rt.class_name(owner)} " in f" {_WEAKLY_REFERENCED} ":
                return True
        elif "__weakref__" in ((slots,) if isinstance(slots, str) else slots):
            return True
    return False


def _has_dict(cls: Any) -> Any:
    return rt.class_layout(cls) & HAS_DICT != 0


@final
class _getset_descriptor_:
    """Stands for `__dict__` or `__weakref__` in the first class that has it."""

    __slots__ = ("_owner", "_attribute")

    def __init__(self, owner: Any, attribute: str) -> None:
        self._owner = owner
        self._attribute = attribute

    @property
    def __name__(self) -> Any:
        return self._attribute

    @property
    def __objclass__(self) -> Any:
        return self._owner

    def _property(self) -> Any:
        return rt.class_member(object, self._attribute, None)

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        return self if instance is None else self._property().__get__(instance)

    def __set__(self, instance: Any, value: Any, /) -> None:
        self._property().__set__(instance, value)

    def __repr__(self) -> str:
        return f"<attribute '{self._attribute}' of '{rt.class_name(self._owner)}' objects>"


def shown_members(cls: Any) -> Any:
    members: Any = {}
    for part in with_private_bases(cls)[::-1]:
        rt.dict_merge(members, rt.class_members(part))
    rt.dict_pop(members, "__match_kind__", None)
    if is_builtin(cls):
        if cls is not type and cls.__module__ == "builtins":
            rt.dict_pop(members, "__module__", None)
        if cls is object:
            del members["__dict__"], members["__weakref__"]
        return members
    # They come after what the body defines, and before what `type` adds.
    added = [name for name in ("__doc__", "__hash__") if rt.dict_get(members, name, 0) is None]
    for name, has in (("__dict__", _has_dict), ("__weakref__", allows_weak_references)):
        if has(cls) and not has(rt.class_base(cls)) and name not in members:
            members[name] = _getset_descriptor_(cls, name)
    for name in added:
        members[name] = members.pop(name)
    return members


@final
class Members:
    """The mapping behind a class's `__dict__`, which follows later changes to the class."""

    __slots__ = ("_class",)

    def __init__(self, cls: Any) -> None:
        self._class = cls

    def get(self, name: Any, default: Any) -> Any:
        if type(name) is not str or is_builtin(self._class) or name in _UNLIKE_THE_RUNTIME:
            return rt.dict_get(shown_members(self._class), name, default)
        return rt.class_member(self._class, name, default)

    def __getitem__(self, name: Any, /) -> Any:
        member = self.get(name, rt.OMITTED)
        if member is rt.OMITTED:
            raise KeyError(name)
        return member

    def __contains__(self, name: Any, /) -> bool:
        return self.get(name, rt.OMITTED) is not rt.OMITTED


_UNLIKE_THE_RUNTIME = ("__dict__", "__weakref__", "__match_kind__")
