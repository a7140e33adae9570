"""The meaning of a `class` statement, and of `type` with three arguments."""

from typing import Any

from .. import _runtime as rt
from .class_facts import HAS_DICT, IS_FINAL, is_builtin, with_private_bases
from .descriptors import _member_descriptor_
from .function_ import _cell_, _function_

# How many attributes the methods of the latest `class` statement assign.
_room_hint: Any = [0]
_SPARE_ROOM = 2


@rt.shared
def _start_class_(name: str, written: Any, keywords: Any) -> Any:
    """Gives the metaclass, the bases and the namespace."""
    bases: list[Any] = []
    for base in written:
        entries = None if isinstance(base, type) else getattr(base, "__mro_entries__", None)
        replacement = (base,) if entries is None else entries(written)
        if not isinstance(replacement, tuple):
            raise TypeError("__mro_entries__ must return a tuple")
        bases += replacement
    metaclass = rt.dict_pop(keywords, "metaclass", type(bases[0]) if bases else type)
    if isinstance(metaclass, type):
        metaclass = _most_derived(metaclass, bases)
    prepare = getattr(metaclass, "__prepare__", None)
    namespace = {} if prepare is None else prepare(name, tuple(bases), **keywords)
    if type(namespace) is not dict and rt.special(namespace, "__getitem__") is rt.OMITTED:
        owner = rt.class_name(metaclass) if isinstance(metaclass, type) else "<metaclass>"
        found = rt.type_name(namespace)
        raise TypeError(f"{owner}.__prepare__() must return a mapping, not {found}")
    return metaclass, tuple(bases), namespace


@rt.shared
def _finish_class_(start: Any, name: str, written: Any, keywords: Any, cell: Any, room: int) -> Any:
    metaclass, bases, namespace = start
    if cell is not None:
        namespace["__classcell__"] = cell
    for base in written:
        if not isinstance(base, type) and hasattr(base, "__mro_entries__"):
            namespace["__orig_bases__"] = written
    _room_hint[0] = room
    cls = metaclass(name, bases, namespace, **keywords)
    if cell is not None and isinstance(cls, type):
        held = rt.cell_get(cell, rt.OMITTED)
        if held is rt.OMITTED:
            raise RuntimeError(
                f"__class__ not set defining {name!r} as {cls!r}. "
                "Was __classcell__ propagated to type.__new__?"
            )
        if held is not cls:
            raise TypeError(f"__class__ set to {held!r} defining {name!r} as {cls!r}")
    return cls


@rt.shared
def _look_up_(namespace: Any, name: str) -> Any:
    if type(namespace) is dict:
        return rt.dict_get(namespace, name, rt.OMITTED)
    try:
        return namespace[name]
    except KeyError:
        return rt.OMITTED


def _forget_(namespace: Any, name: str) -> Any:
    """Gives `OMITTED` if the name was not there."""
    try:
        del namespace[name]
    except KeyError:
        return rt.OMITTED
    return None


def _most_derived(metaclass: Any, bases: Any) -> Any:
    for base in bases:
        if rt.inherits(type(base), metaclass):
            metaclass = type(base)
        elif not rt.inherits(metaclass, type(base)):
            raise TypeError(
                "metaclass conflict: the metaclass of a derived class must be a (non-strict) "
                "subclass of the metaclasses of all its bases"
            )
    return metaclass


def _solid(cls: Any) -> Any:
    """The nearest class that adds to the layout of its base."""
    while cls is not object:
        base = rt.class_base(cls)
        has_more = len(rt.class_fields(cls)) > len(rt.class_fields(base))
        if not is_builtin(cls):
            if has_more:
                return cls
        elif base is object or has_more and not rt.inherits(base, BaseException):
            if has_more or rt.class_layout(cls) >> 8 != rt.class_layout(object) >> 8:
                return cls
        cls = base
    return cls


def _best_base(bases: Any) -> Any:
    best = bases[0]
    for base in bases:
        if not isinstance(base, type):
            raise TypeError("bases must be types")
        if rt.class_layout(base) & IS_FINAL:
            raise TypeError(f"type '{rt.class_name(base)}' is not an acceptable base type")
        if not rt.inherits(_solid(best), _solid(base)):
            if not rt.inherits(_solid(base), _solid(best)):
                raise TypeError("multiple bases have instance lay-out conflict")
            best = base
    return best


def _place_in(classes: Any, cls: Any) -> int:
    """By identity, since a metaclass may have its own `==`."""
    for place, other in enumerate(classes):
        if other is cls:
            return place
    return -1


def _can_come_next(cls: Any, lines: Any) -> bool:
    for line in lines:
        if _place_in(line, cls) > 0:
            return False
    return True


def linearised(cls: Any, bases: Any) -> Any:
    """The C3 order: each class comes before its bases, which keep the order they are listed in."""
    for place, base in enumerate(bases):
        if _place_in(bases, base) < place:
            raise TypeError(f"duplicate base class {rt.class_name(base)}")
    order = [cls]
    lines = [rt.class_order(base) for base in bases] + [bases] if bases else []
    while lines:
        free = [line[0] for line in lines if _can_come_next(line[0], lines)]
        if not free:
            names = ", ".join({rt.class_name(line[0]): None for line in lines})
            raise TypeError(
                f"Cannot create a consistent method resolution\norder (MRO) for bases {names}"
            )
        order.append(free[0])
        rests = [line[1:] if line[0] is free[0] else line for line in lines]
        lines = [line for line in rests if line]
    return order


def _settle_order(cls: Any, base: Any, bases: Any) -> None:
    rt.class_rebase(cls, base, bases, (cls, *rt.class_order(base)))
    order: list[Any] = []
    for other in linearised(cls, bases) if type(cls) is type else rt.special(cls, "mro")():
        if not isinstance(other, type):
            raise TypeError(f"mro() returned a non-class ('{rt.type_name(other)}')")
        if other is not cls and not rt.inherits(_solid(cls), _solid(other)):
            name = rt.class_name(other)
            raise TypeError(f"mro() returned base with unsuitable layout ('{name}')")
        order += [other] if type(cls) is type else with_private_bases(other)
    rt.class_rebase(cls, base, bases, tuple(order))


def rebase(cls: Any, bases: Any) -> None:
    """`cls.__bases__ = bases`"""
    name = rt.class_name(cls)
    if not isinstance(bases, tuple):
        raise TypeError(f"can only assign tuple to {name}.__bases__, not {rt.type_name(bases)}")
    if not bases:
        raise TypeError(f"can only assign non-empty tuple to {name}.__bases__, not ()")
    base, old = _best_base(bases), rt.class_base(cls)
    for other in bases:
        if rt.inherits(other, cls):
            raise TypeError("a __bases__ item causes an inheritance cycle")
    if _solid(base) is not _solid(old) or (base is object) != (old is object):
        names = f"'{rt.class_name(base)}' deallocator differs from '{rt.class_name(old)}'"
        raise TypeError(f"__bases__ assignment: {names}")
    linearised(cls, bases)
    heirs = [heir for heir in rt.all_classes() if heir is not cls and rt.inherits(heir, cls)]
    before = [(it, rt.class_base(it), rt.class_bases(it), rt.class_order(it)) for it in heirs]
    before.append((cls, old, rt.class_bases(cls), rt.class_order(cls)))
    try:
        _settle_order(cls, base, bases)
        for heir in heirs:
            _settle_order(heir, rt.class_base(heir), rt.class_bases(heir))
    except BaseException:
        for each, its_base, its_bases, its_order in before:
            rt.class_rebase(each, its_base, its_bases, its_order)
        raise


def _slot_names(name: str, members: Any, base: Any) -> Any:
    written = members["__slots__"]
    slots = []
    for slot in (written,) if isinstance(written, str) else written:
        if not isinstance(slot, str):
            raise TypeError(f"__slots__ items must be strings, not '{rt.type_name(slot)}'")
        if not slot.isidentifier():
            raise TypeError("__slots__ must be identifiers")
        if slot == "__dict__" and (slot in slots or rt.class_layout(base) & HAS_DICT):
            raise TypeError("__dict__ slot disallowed: we already got one")
        if slot[:2] == "__" and slot[-2:] != "__" and rt.str_strip_start(name, "_"):
            slot = "_" + rt.str_strip_start(name, "_") + slot
        if slot in members and slot not in ("__qualname__", "__classcell__", "__dict__"):
            raise ValueError(f"{slot!r} in __slots__ conflicts with class variable")
        slots.append(slot)
    if slots and (rt.inherits(base, int) or rt.inherits(base, tuple) or rt.inherits(base, type)):
        raise TypeError(f"nonempty __slots__ not supported for subtype of '{rt.class_name(base)}'")
    return slots


def _laid_out(metaclass: Any, name: str, bases: Any, members: Any) -> Any:
    """A class that has only its bases, and the descriptors of its slots."""
    base = _best_base(bases)
    slots = _slot_names(name, members, base) if "__slots__" in members else ["__dict__"]
    has_dict = "__dict__" in slots
    fields = rt.class_fields(base)
    for other in bases:
        has_dict = has_dict or rt.class_layout(other) & HAS_DICT != 0
        fields += [field for field in rt.class_fields(other) if field not in fields]
    slots = [slot for slot in slots if slot != "__dict__" and slot != "__weakref__"]
    slots.sort()
    fields += [slot for slot in slots if slot not in fields]
    cls = rt.class_new(metaclass, base, fields, _room_hint[0] + _SPARE_ROOM if has_dict else None)
    rt.class_rename(cls, name, name)
    rt.class_rebase(cls, base, bases, (cls, *rt.class_order(base)))
    for slot in slots:
        members[slot] = _member_descriptor_(cls, slot)
    return cls


def _check_arguments(name: Any, bases: Any, namespace: Any) -> None:
    wanted = ((name, str), (bases, tuple), (namespace, dict))
    for place, (given, cls) in enumerate(wanted, 1):
        if not isinstance(given, cls):
            names = f"{rt.class_name(cls)}, not {rt.type_name(given)}"
            raise TypeError(f"type.__new__() argument {place} must be {names}")
    if "\0" in name:
        raise ValueError("type name must not contain null characters")
    for base in bases:
        if not isinstance(base, type) and hasattr(base, "__mro_entries__"):
            raise TypeError("type() doesn't support MRO entry resolution; use types.new_class()")


def _fill(cls: Any, members: Any) -> None:
    qualified_name = rt.dict_pop(members, "__qualname__", rt.class_name(cls))
    if not isinstance(qualified_name, str):
        raise TypeError(f"type __qualname__ must be a str, not {rt.type_name(qualified_name)}")
    rt.class_rename(cls, rt.class_name(cls), qualified_name)
    cell = rt.dict_pop(members, "__classcell__", rt.OMITTED)
    if cell is not rt.OMITTED:
        if type(cell) is not _cell_:
            raise TypeError(f"__classcell__ must be a nonlocal cell, not {type(cell)!r}")
        rt.cell_set(cell, cls)
    if "__module__" not in members:
        members["__module__"] = rt.calling_module()
    if "__doc__" not in members:
        members["__doc__"] = None
    if "__eq__" in members and "__hash__" not in members:
        members["__hash__"] = None
    for name in members:
        value = members[name]
        if type(value) is _function_ and name == "__new__":
            value = staticmethod(value)
        elif type(value) is _function_ and name in ("__init_subclass__", "__class_getitem__"):
            value = classmethod(value)
        if isinstance(name, str):
            rt.class_define(cls, name, value)


def _tell_names(cls: Any, members: Any) -> None:
    for name in members:
        tell = rt.special(members[name], "__set_name__")
        if tell is not rt.OMITTED:
            try:
                tell(cls, name)
            except Exception as error:
                place = f"{rt.type_name(members[name])!r} instance {name!r}"
                raise RuntimeError(
                    f"Error calling __set_name__ on {place} in {rt.class_name(cls)!r}"
                ) from error


@rt.shared
def new_class(metaclass: Any, name: Any, bases: Any, namespace: Any, keywords: Any) -> Any:
    _check_arguments(name, bases, namespace)
    winner = _most_derived(metaclass, bases)
    if winner is not metaclass and winner.__new__ is not type.__new__:
        return winner.__new__(winner, name, bases, namespace, **keywords)
    bases = rt.plain(bases) or (object,)
    members: Any = {}
    rt.dict_merge(members, namespace)
    cls = _laid_out(winner, rt.plain(name), bases, members)
    _fill(cls, members)
    _settle_order(cls, rt.class_base(cls), bases)
    _tell_names(cls, members)
    super(cls, cls).__init_subclass__(**keywords)
    return cls
