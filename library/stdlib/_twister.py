"""The Mersenne Twister MT19937, and the keys that seeds stand for.

Words are masked as they are read, which tells the compiler that no step leaves a machine word.
"""

from typing import Any

from .. import _runtime as rt
from .hashlib import sha512

SIZE = 624
_WORD = 0xFFFFFFFF


def tempered(word: int) -> int:
    word &= 0xFFFFFFFF
    word ^= word >> 11
    word ^= (word << 7) & 0x9D2C5680
    word ^= (word << 15) & 0xEFC60000
    return word ^ (word >> 18)


def _twisted(upper: int, lower: int, distant: int) -> int:
    joined = (upper & 0x80000000) | (lower & 0x7FFFFFFF)
    return (distant & 0xFFFFFFFF) ^ (joined >> 1) ^ (-(joined & 1) & 0x9908B0DF)


def twist(words: list[int]) -> None:
    """Replaces all the words by the next ones."""
    for place in range(227):
        words[place] = _twisted(words[place], words[place + 1], words[place + 397])
    for place in range(227, 623):
        words[place] = _twisted(words[place], words[place + 1], words[place - 227])
    words[623] = _twisted(words[623], words[0], words[396])


def _spread(word: int, factor: int) -> int:
    return (((word ^ (word >> 30)) & 0xFFFFFFFF) * factor) & 0xFFFFFFFF


def words_of_key(key: int) -> list[int]:
    """The state that an int without a sign leads to."""
    count = max((key.bit_length() + 31) // 32, 1)
    data = rt.buffer_of_int(key, 4 * count)
    words = [19650218] * SIZE
    for place in range(1, SIZE):
        # The factor is 1812433253, in two parts so that the products stay small ints.
        before = words[place - 1]
        words[place] = ((_spread(before, 0x6C07) << 16) + _spread(before, 0x8965) + place) & _WORD
    rounds = max(SIZE, count)
    for step in range(rounds + SIZE - 1):
        place = 1 + step % (SIZE - 1)
        before = words[place - 1 or SIZE - 1] if step else words[0]
        if step < rounds:
            part = step % count
            added = rt.buffer_to_int(data, 4 * part, 4 * part + 4, False) + part
            words[place] = ((words[place] ^ _spread(before, 1664525)) + added) & _WORD
        else:
            spread = (_spread(before, 0x5D58) << 16) + _spread(before, 0x8B65)
            words[place] = ((words[place] ^ spread) - place) & _WORD
    words[0] = 0x80000000
    return words


def entropy(size: int) -> Any:
    """An int of this many bytes from the system, or -1 if it offers none."""
    source = rt.file_open("/dev/urandom", "r", None)
    if isinstance(source, int):
        return -1
    data = rt.file_read_bytes(source, size)
    rt.file_close(source)
    return rt.buffer_to_int(data, 0, size, False)


def key_of(seed: Any, version: Any) -> Any:
    if isinstance(seed, int):
        return abs(rt.index(seed))
    if seed is None:
        return entropy(32) + 1 + rt.clock_nanoseconds(0) + (rt.clock_nanoseconds(1) << 64)
    if isinstance(seed, (str, bytes, bytearray)):
        if version == 2:
            return _digested(seed.encode() if isinstance(seed, str) else seed)
        if version == 1 and not isinstance(seed, bytearray):
            return _old_hash([ord(each) for each in seed] if isinstance(seed, str) else list(seed))
    elif not isinstance(seed, float):
        raise TypeError(
            "The only supported seed types are: None,\nint, float, str, bytes, and bytearray."
        )
    return hash(seed) % (1 << 64)


def _digested(seed: Any) -> int:
    return int.from_bytes(seed + sha512(seed).digest())


def _old_hash(codes: list[int]) -> int:
    """That of a string in Python 2."""
    key = codes[0] << 7 if codes else 0
    for code in codes:
        key = ((key * 1000003) ^ code) % (1 << 64)
    return key ^ len(codes)
