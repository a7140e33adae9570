"""What `os.popen` gives."""

import subprocess
from typing import Any


class CommandPipe:
    """A text file to or from a command of the shell. Closing it waits for the command."""

    def __init__(self, command: Any, mode: Any, buffering: Any) -> None:
        if not isinstance(command, str):
            raise TypeError(f"invalid cmd type ({type(command)}, expected string)")
        if mode not in ("r", "w"):
            raise ValueError(f"invalid mode {mode!r}")
        if not buffering:
            raise ValueError("popen() does not support unbuffered streams")
        stdin, stdout = (None, subprocess.PIPE) if mode == "r" else (subprocess.PIPE, None)
        child = subprocess.Popen(command, buffering, None, stdin, stdout, shell=True, text=True)
        stream: Any = child.stdout or child.stdin
        self._child, self._stream = child, stream
        self.read, self.readline, self.readlines = stream.read, stream.readline, stream.readlines
        self.write, self.writelines, self.flush = stream.write, stream.writelines, stream.flush
        self.fileno = stream.fileno

    @property
    def closed(self) -> Any:
        return self._stream.closed

    def close(self) -> Any:
        self._stream.close()
        return self._child.wait() << 8 or None

    def __iter__(self) -> Any:
        return iter(self._stream)

    def __enter__(self) -> Any:
        return self

    def __exit__(self, *exception: Any) -> None:
        self.close()
