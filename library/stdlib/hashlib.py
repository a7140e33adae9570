"""`hashlib`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.buffers import needed_data
from ..builtins.bytes_ import new_bytes
from ._hashes import blake2b as blake2b
from ._hashes import blake2s as blake2s
from ._hashes import extendable, fixed


def md5(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_md5(), "md5", 16, 64, string)


def sha1(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha1(), "sha1", 20, 64, string)


def sha224(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha224(), "sha224", 28, 64, string)


def sha256(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha256(), "sha256", 32, 64, string)


def sha384(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha384(), "sha384", 48, 128, string)


def sha512(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha512(), "sha512", 64, 128, string)


def sha3_224(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha3_224(), "sha3_224", 28, 144, string)


def sha3_256(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha3_256(), "sha3_256", 32, 136, string)


def sha3_384(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha3_384(), "sha3_384", 48, 104, string)


def sha3_512(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return fixed(rt.start_sha3_512(), "sha3_512", 64, 72, string)


def shake_128(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return extendable(rt.start_shake_128(), "shake_128", 168, string)


def shake_256(string: Any = rt.OMITTED, *, usedforsecurity: Any = True) -> Any:
    return extendable(rt.start_shake_256(), "shake_256", 136, string)


def _sha512_224(string: Any) -> Any:
    return fixed(rt.start_sha512_224(), "sha512_224", 28, 128, string)


def _sha512_256(string: Any) -> Any:
    return fixed(rt.start_sha512_256(), "sha512_256", 32, 128, string)


_CONSTRUCTORS: dict[str, Any] = {
    "md5": md5,
    "sha1": sha1,
    "sha224": sha224,
    "sha256": sha256,
    "sha384": sha384,
    "sha512": sha512,
    "sha3_224": sha3_224,
    "sha3_256": sha3_256,
    "sha3_384": sha3_384,
    "sha3_512": sha3_512,
    "shake_128": shake_128,
    "shake_256": shake_256,
    "blake2b": blake2b,
    "blake2s": blake2s,
    "sha512_224": _sha512_224,
    "sha512_256": _sha512_256,
}

algorithms_available = set(_CONSTRUCTORS)
algorithms_guaranteed = set(_CONSTRUCTORS) - {"sha512_224", "sha512_256"}


def _bare(name: str) -> str:
    """OpenSSL also takes capitals and hyphens."""
    return name.lower().replace("sha2-", "sha").replace("-", "").replace("_", "")


def new(name: Any, data: Any = rt.OMITTED, *, usedforsecurity: Any = True, **named: Any) -> Any:
    if not isinstance(name, str):
        raise TypeError("name must be a string")
    if name in _CONSTRUCTORS:
        return _CONSTRUCTORS[name](b"" if data is rt.OMITTED else data, **named)
    for usual in _CONSTRUCTORS:
        if _bare(usual) == _bare(name):
            return new(usual, data, **named)
    raise ValueError(f"unsupported hash type {name}")


def pbkdf2_hmac(
    hash_name: Any, password: Any, salt: Any, iterations: Any, dklen: Any = None
) -> Any:
    key, start = new_bytes(needed_data(password)), new_bytes(needed_data(salt))
    inner, outer = new(hash_name), new(hash_name)
    size = inner.digest_size if dklen is None else rt.index(dklen)
    if rt.index(iterations) < 1:
        raise ValueError("iteration value must be greater than 0.")
    if size < 1 or inner.digest_size == 0:
        raise ValueError("key length must be greater than 0.")
    if len(key) > inner.block_size:
        key = new(hash_name, key).digest()
    key = key.ljust(inner.block_size, b"\0")
    inner.update(bytes([byte ^ 0x36 for byte in key]))
    outer.update(bytes([byte ^ 0x5C for byte in key]))
    blocks = rt.buffer_growable(None)
    for number in range(1, 1 - -size // inner.digest_size):
        first = needed_data(_digest_after(outer, _digest_after(inner, start + number.to_bytes(4))))
        rt.buffer_extend(blocks, rt.stretch_key(inner._hasher, outer._hasher, first, iterations))
    return new_bytes(blocks)[:size]


def _digest_after(state: Any, data: Any) -> Any:
    copy = state.copy()
    copy.update(data)
    return copy.digest()


def file_digest(fileobj: Any, digest: Any, /) -> Any:
    state = new(digest) if isinstance(digest, str) else digest()
    if hasattr(fileobj, "getbuffer"):
        state.update(fileobj.getbuffer())
        return state
    if not (hasattr(fileobj, "readinto") and hasattr(fileobj, "readable") and fileobj.readable()):
        raise ValueError(f"'{fileobj!r}' is not a file-like object in binary reading mode.")
    room = bytearray(1 << 18)
    while size := fileobj.readinto(room):
        state.update(room[:size])
    return state
