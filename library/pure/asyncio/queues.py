"""Queues between tasks."""

from collections import deque
from heapq import heappop, heappush
from types import GenericAlias
from typing import Any

from .exceptions import QueueEmpty as QueueEmpty
from .exceptions import QueueFull as QueueFull
from .locks import Event, Waiters


class Queue:
    """A subclass chooses the order through `_init`, `_put` and `_get`."""

    def __init__(self, maxsize: Any = 0) -> None:
        self._maxsize, self._unfinished_tasks = maxsize, 0
        self._getters, self._putters, self._finished = Waiters(), Waiters(), Event()
        self._init(maxsize)

    def _init(self, maxsize: Any) -> None:
        self._queue: Any = deque()

    def _put(self, item: Any) -> None:
        self._queue.append(item)

    def _get(self) -> Any:
        return self._queue.popleft()

    def __class_getitem__(cls, arguments: Any) -> Any:
        return GenericAlias(cls, arguments)

    def _facts(self) -> str:
        facts = f"maxsize={self._maxsize!r}"
        facts += f" _queue={list(self._queue)!r}" if self._queue else ""
        return facts + (f" tasks={self._unfinished_tasks}" if self._unfinished_tasks else "")

    def __repr__(self) -> str:
        return f"<{type(self).__name__} at {id(self):#x} {self._facts()}>"

    def __str__(self) -> str:
        return f"<{type(self).__name__} {self._facts()}>"

    @property
    def maxsize(self) -> Any:
        return self._maxsize

    def qsize(self) -> int:
        return len(self._queue)

    def empty(self) -> bool:
        return not self._queue

    def full(self) -> Any:
        return 0 < self._maxsize <= self.qsize()

    async def put(self, item: Any) -> None:
        while self.full():
            await self._putters.wait(self._putters.wake)
        self.put_nowait(item)

    def put_nowait(self, item: Any) -> None:
        if self.full():
            raise QueueFull
        self._put(item)
        self._unfinished_tasks += 1
        self._finished.clear()
        self._getters.wake()

    async def get(self) -> Any:
        while self.empty():
            await self._getters.wait(self._getters.wake)
        return self.get_nowait()

    def get_nowait(self) -> Any:
        if self.empty():
            raise QueueEmpty
        item = self._get()
        self._putters.wake()
        return item

    def task_done(self) -> None:
        if self._unfinished_tasks <= 0:
            raise ValueError("task_done() called too many times")
        self._unfinished_tasks -= 1
        if self._unfinished_tasks == 0:
            self._finished.set()

    async def join(self) -> None:
        if self._unfinished_tasks:
            await self._finished.wait()


class PriorityQueue(Queue):
    def _init(self, maxsize: Any) -> None:
        self._queue = []

    def _put(self, item: Any) -> None:
        heappush(self._queue, item)

    def _get(self) -> Any:
        return heappop(self._queue)


class LifoQueue(Queue):
    def _get(self) -> Any:
        return self._queue.pop()
