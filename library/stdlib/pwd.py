"""The users in `/etc/passwd`."""

from typing import Any, final

from .. import _runtime as rt
from ._accounts import records_in
from ._structures import _Structure


@final
class struct_passwd(_Structure):
    __match_args__ = ("pw_name", "pw_passwd", "pw_uid", "pw_gid", "pw_gecos", "pw_dir", "pw_shell")

    def _name_fields(self, fields: Any) -> None:
        self.pw_name, self.pw_passwd, self.pw_uid, self.pw_gid = fields[:4]
        self.pw_gecos, self.pw_dir, self.pw_shell = fields[4:]


def getpwall() -> Any:
    records = records_in("/etc/passwd", 7)
    return [struct_passwd(it[:2] + [int(it[2]), int(it[3])] + it[4:]) for it in records]


def getpwuid(uid: Any, /) -> Any:
    for user in getpwall():
        if user.pw_uid == rt.index(uid):
            return user
    raise KeyError(f"getpwuid(): uid not found: {uid}")


def getpwnam(name: Any, /) -> Any:
    if not isinstance(name, str):
        raise TypeError(f"getpwnam() argument must be str, not {rt.type_name(name)}")
    for user in getpwall():
        if user.pw_name == name:
            return user
    raise KeyError(f"getpwnam(): name not found: {name!r}")
