"""The groups in `/etc/group`."""

from typing import Any, final

from .. import _runtime as rt
from ._accounts import records_in
from ._structures import _Structure


@final
class struct_group(_Structure):
    __match_args__ = ("gr_name", "gr_passwd", "gr_gid", "gr_mem")

    def _name_fields(self, fields: Any) -> None:
        self.gr_name, self.gr_passwd, self.gr_gid, self.gr_mem = fields


def getgrall() -> Any:
    return [
        struct_group((name, password, int(number), members.split(",") if members else []))
        for name, password, number, members in records_in("/etc/group", 4)
    ]


def getgrgid(id: Any) -> Any:
    for group in getgrall():
        if group.gr_gid == rt.index(id):
            return group
    raise KeyError(f"getgrgid(): gid not found: {id}")


def getgrnam(name: Any) -> Any:
    if not isinstance(name, str):
        raise TypeError(f"getgrnam() argument 'name' must be str, not {rt.type_name(name)}")
    for group in getgrall():
        if group.gr_name == name:
            return group
    raise KeyError(f"getgrnam(): name not found: {name!r}")
