"""What `pickle` has only in C. For the rest, it finds nothing here and uses its own code."""

import _codecs as _codecs  # Older protocols make `bytes` by it.
from typing import Any


class PickleBuffer:
    """Bytes that protocol 5 may pass outside the pickle."""

    __module__ = "pickle"

    def __init__(self, buffer: Any, /) -> None:
        self._view: Any = buffer.raw() if isinstance(buffer, PickleBuffer) else memoryview(buffer)

    def raw(self) -> Any:
        if self._view is None:
            raise ValueError("operation forbidden on released PickleBuffer object")
        if not self._view.contiguous:
            raise BufferError("cannot extract raw buffer from non-contiguous buffer")
        return self._view.cast("B")

    def release(self) -> None:
        if self._view is not None:
            self._view.release()
        self._view = None


def __getattr__(name: str) -> Any:
    import pickle

    return getattr(pickle, name)
