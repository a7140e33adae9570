"""The objects of `hashlib`. A hasher, like a buffer, looks like an int and is an address."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.buffers import data_of, needed_data, text_of_data
from ..builtins.bytes_ import new_bytes
from ..builtins.sequences import as_size


def hashed_data(source: Any) -> Any:
    if isinstance(source, str):
        raise TypeError("Strings must be encoded before hashing")
    data = data_of(source)
    if data is None:
        raise TypeError("object supporting the buffer API required")
    return data


class _Hash:
    __slots__ = ("_hasher", "_name", "_size", "_block_size")

    def _start(self, hasher: int, name: str, size: int, block_size: int, source: Any) -> Any:
        self._hasher, self._name, self._size, self._block_size = hasher, name, size, block_size
        if source is not rt.OMITTED:
            rt.hasher_update(hasher, hashed_data(source))
        return self

    @property
    def name(self) -> str:
        return self._name

    @property
    def digest_size(self) -> int:
        return self._size

    @property
    def block_size(self) -> int:
        return self._block_size

    def update(self, data: Any, /) -> None:
        rt.hasher_update(self._hasher, hashed_data(data))

    def digest(self) -> Any:
        return new_bytes(rt.hasher_digest(self._hasher, self._size))

    def hexdigest(self) -> Any:
        return text_of_data(rt.buffer_to_hexadecimal(rt.hasher_digest(self._hasher, self._size)))

    def copy(self) -> Any:
        hasher, made = rt.hasher_copy(self._hasher), rt.new_instance(type(self))
        return made._start(hasher, self._name, self._size, self._block_size, rt.OMITTED)

    def __reduce__(self) -> Any:
        raise TypeError(f"cannot pickle '{type(self).__module__}.{rt.type_name(self)}' object")


class HASH(_Hash):
    __module__ = "_hashlib"
    __slots__ = ()

    def __new__(cls, /, *args: Any, **named: Any) -> Any:
        raise TypeError(f"cannot create '_hashlib.{rt.class_name(cls)}' instances")

    def __repr__(self) -> str:
        return f"<{self._name} _hashlib.{rt.type_name(self)} object @ {id(self):#x}>"


@final
class HASHXOF(HASH):
    __module__ = "_hashlib"
    __slots__ = ()

    def digest(self, length: Any) -> Any:  # type: ignore[override]
        if as_size(length) < 0:
            raise ValueError("negative digest length")
        return new_bytes(rt.hasher_digest(self._hasher, as_size(length)))

    def hexdigest(self, length: Any) -> Any:  # type: ignore[override]
        return self.digest(length).hex()


def fixed(hasher: int, name: str, size: int, block_size: int, source: Any) -> Any:
    return rt.new_instance(HASH)._start(hasher, name, size, block_size, source)


def extendable(hasher: int, name: str, block_size: int, source: Any) -> Any:
    return rt.new_instance(HASHXOF)._start(hasher, name, 0, block_size, source)


class _Blake2(_Hash):
    __slots__ = ()

    def __new__(
        cls: Any,
        data: Any = rt.OMITTED,
        /,
        *,
        digest_size: Any = rt.OMITTED,
        key: Any = rt.OMITTED,
        salt: Any = rt.OMITTED,
        person: Any = rt.OMITTED,
        fanout: Any = 1,
        depth: Any = 1,
        leaf_size: Any = 0,
        node_offset: Any = 0,
        node_depth: Any = 0,
        inner_size: Any = 0,
        last_node: Any = False,
        usedforsecurity: Any = True,
    ) -> Any:
        most = cls.MAX_DIGEST_SIZE
        size = most if digest_size is rt.OMITTED else digest_size
        offset = _unsigned(node_offset, "node_offset", 64 if most == 64 else 48)
        numbers = [
            _between(size, "digest_size", 1, most, " bytes"),
            _between(fanout, "fanout", 0, 255, ""),
            _between(depth, "depth", 1, 255, ""),
            _unsigned(leaf_size, "leaf_size", 32),
            offset >> 32,
            offset & 0xFFFFFFFF,
            _between(node_depth, "node_depth", 0, 255, ""),
            _between(inner_size, "inner_size", 0, most, ""),
            1 if last_node else 0,
        ]
        made = rt.new_instance(cls)
        hasher = made._new_hasher(
            _short(key, "key", cls.MAX_KEY_SIZE),
            _short(salt, "salt", cls.SALT_SIZE),
            _short(person, "person", cls.PERSON_SIZE),
            numbers,
        )
        return made._start(hasher, rt.class_name(cls), numbers[0], 2 * most, data)


def _between(value: Any, name: str, least: int, most: int, unit: str) -> Any:
    if not least <= rt.index(value) <= most:
        raise ValueError(f"{name} must be between {least} and {most}{unit}")
    return rt.index(value)


def _unsigned(value: Any, name: str, bits: int) -> Any:
    if rt.index(value) < 0:
        raise ValueError("value must be positive")
    if rt.index(value) >> bits:
        raise OverflowError(f"{name} is too large")
    return rt.index(value)


def _short(source: Any, name: str, most: int) -> Any:
    data = needed_data(b"" if source is rt.OMITTED else source)
    if rt.buffer_size(data) > most:
        raise ValueError(f"maximum {name} length is {most} bytes")
    return data


@final
class blake2b(_Blake2):
    __module__ = "_blake2"
    __slots__ = ()
    MAX_DIGEST_SIZE = 64
    MAX_KEY_SIZE = 64
    SALT_SIZE = 16
    PERSON_SIZE = 16

    def _new_hasher(self, key: int, salt: int, person: int, numbers: Any) -> Any:
        return rt.start_blake2b(key, salt, person, numbers)


@final
class blake2s(_Blake2):
    __module__ = "_blake2"
    __slots__ = ()
    MAX_DIGEST_SIZE = 32
    MAX_KEY_SIZE = 32
    SALT_SIZE = 8
    PERSON_SIZE = 8

    def _new_hasher(self, key: int, salt: int, person: int, numbers: Any) -> Any:
        return rt.start_blake2s(key, salt, person, numbers)
