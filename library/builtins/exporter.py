"""The base of the bytes-like classes outside `builtins`."""


class _Exporter:
    """Owns a growable buffer of items, in a native format of `struct`.

    `_pins` is the number of memoryviews that keep it from changing its size.
    """

    __slots__ = ("_data", "_pins", "_format", "_itemsize")
