"""The namespace that the body of an enumeration runs in. It picks out the members."""

from __future__ import annotations

from .markers import UNCHOSEN, auto, member, nonmember

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"

_HOOKS = (
    "_generate_next_value_",
    "_ignore_",
    "_iter_member_",
    "_iter_member_by_def_",
    "_iter_member_by_value_",
    "_missing_",
    "_numeric_repr_",
    "_order_",
)


def is_framed(name: str, count: int) -> bool:
    """Whether it has exactly this many underscores at each end."""
    core = name.strip("_")
    return core != "" and name == "_" * count + core + "_" * count


def _is_descriptor(value: Any) -> bool:
    return hasattr(value, "__get__") or hasattr(value, "__set__") or hasattr(value, "__delete__")


class _EnumDict(dict):  # type: ignore[type-arg]
    def __init__(self) -> None:
        super().__init__()
        self._cls_name = ""
        # Only the keys matter.
        self._member_names: dict[str, None] = {}
        self._last_values: list[Any] = []
        self._ignore: list[str] = []
        self._has_generated = False

    def __setitem__(self, key: str, value: Any) -> None:
        if is_framed(key, 2):
            key = "_order_" if key == "__order__" else key
        elif is_framed(key, 1):
            value = self._checked_hook(key, value)
        elif key in self._member_names:
            raise TypeError(f"{key!r} already defined as {self[key]!r}")
        elif not self._is_private(key) and key not in self._ignore:
            if isinstance(value, nonmember):
                value = value.value
            elif not _is_descriptor(value):
                value = self._note_member(key, value)
        super().__setitem__(key, value)

    def update(self, members: Any, **more_members: Any) -> None:  # type: ignore[override]
        if hasattr(members, "keys"):
            members = [(name, members[name]) for name in members.keys()]
        for name, value in [*members, *more_members.items()]:
            self[name] = value

    def _is_private(self, name: str) -> bool:
        return name.startswith(f"_{self._cls_name}__") and not name.endswith("__")

    def _checked_hook(self, name: str, value: Any) -> Any:
        if self._is_private(name):
            return value
        if name not in _HOOKS:
            raise ValueError(f"_sunder_ names, such as {name!r}, are reserved for future Enum use")
        if name == "_generate_next_value_" and self._has_generated:
            raise TypeError("_generate_next_value_ must be defined before members")
        if name == "_ignore_":
            value = value.replace(",", " ").split() if isinstance(value, str) else list(value)
            taken = {each for each in value if each in self._member_names}
            if taken:
                raise ValueError(f"_ignore_ cannot specify already set names: {taken!r}")
            self._ignore = value
        return value

    def _note_member(self, name: str, value: Any) -> Any:
        if name in self:
            raise TypeError(f"{name!r} already defined as {self[name]!r}")
        if isinstance(value, member):
            value = value.value
        if isinstance(value, auto):
            value = self._chosen(name, value)
        elif type(value) is tuple and any([isinstance(part, auto) for part in value]):
            value = tuple([self._chosen(name, it) if isinstance(it, auto) else it for it in value])
        else:
            self._last_values.append(value)
        self._member_names[name] = None
        return value

    def _chosen(self, name: str, marker: auto) -> Any:
        if marker.value is UNCHOSEN:
            generate = self["_generate_next_value_"]
            marker.value = generate(name, 1, len(self._member_names), list(self._last_values))
            self._has_generated = True
        self._last_values.append(marker.value)
        return marker.value
