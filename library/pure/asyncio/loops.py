"""The event loop."""

import os
import select
import sys
import time
from _thread import get_ident
from collections import deque
from heapq import heapify, heappop, heappush
from typing import Any

from _system import has_ended

from .combining import gather
from .events import Handle, TimerHandle, running_loops
from .futures import Future, isfuture, release
from .tasks import Task, ensure_future
from .threads import wrap_future

_LONGEST_WAIT = 24 * 3600
_FEWEST_TIMERS_TO_SWEEP = 100


class AbstractEventLoop:
    pass


class BaseEventLoop(AbstractEventLoop):
    """Callbacks, timers and tasks. A subclass has `_wait` and `_interrupt_wait`."""

    def __init__(self) -> None:
        self._ready: deque[Handle] = deque()
        # A heap of the time, a serial number and the handle.
        self._timers: list[tuple[float, int, TimerHandle]] = []
        self._timers_made, self._sweep_size = 0, _FEWEST_TIMERS_TO_SWEEP
        self._tasks: dict[Any, None] = {}
        # The futures whose exception nobody has asked for.
        self._unheeded: dict[Any, None] = {}
        self._generators: list[Any] = []
        self._current_task: Any = None
        self._task_factory: Any = None
        self._executor: Any = None
        self._exception_handler: Any = None
        self._is_running = self._is_stopping = self._is_closed = self._debug = False

    def __repr__(self) -> str:
        facts = f"running={self._is_running} closed={self._is_closed} debug={self._debug}"
        return f"<{type(self).__name__} {facts}>"

    def time(self) -> float:
        return time.monotonic()

    def is_running(self) -> bool:
        return self._is_running

    def is_closed(self) -> bool:
        return self._is_closed

    def get_debug(self) -> Any:
        return self._debug

    def set_debug(self, enabled: Any) -> None:
        self._debug = enabled

    def _check_open(self) -> None:
        if self._is_closed:
            raise RuntimeError("Event loop is closed")

    def call_soon(self, callback: Any, *args: Any, context: Any = None) -> Handle:
        self._check_open()
        handle = Handle(callback, args, self, context)
        self._ready.append(handle)
        return handle

    def call_soon_threadsafe(self: Any, callback: Any, *args: Any, context: Any = None) -> Any:
        handle = self.call_soon(callback, *args, context=context)
        self._interrupt_wait()
        return handle

    def call_later(self, delay: Any, callback: Any, *args: Any, context: Any = None) -> Handle:
        if delay is None:
            raise TypeError("delay must not be None")
        return self.call_at(self.time() + delay, callback, *args, context=context)

    def call_at(self, when: Any, callback: Any, *args: Any, context: Any = None) -> Handle:
        if when is None:
            raise TypeError("when cannot be None")
        self._check_open()
        if len(self._timers) > self._sweep_size:
            self._timers = [entry for entry in self._timers if not entry[2]._cancelled]
            self._sweep_size = 2 * len(self._timers) + _FEWEST_TIMERS_TO_SWEEP
            heapify(self._timers)
        timer = TimerHandle(when, callback, args, self, context)
        self._timers_made += 1
        heappush(self._timers, (when, self._timers_made, timer))
        return timer

    def create_future(self) -> Future:
        return Future(loop=self)

    def create_task(self, coro: Any, *, name: Any = None, context: Any = None) -> Any:
        self._check_open()
        if self._task_factory is None:
            task = Task(coro, loop=self, context=context)
        else:
            task = self._task_factory(
                self, coro, **({} if context is None else {"context": context})
            )
        if name is not None:
            task.set_name(name)
        return task

    def get_task_factory(self) -> Any:
        return self._task_factory

    def set_task_factory(self, factory: Any) -> None:
        self._task_factory = factory

    def _run_once(self: Any) -> None:
        while self._timers and self._timers[0][2]._cancelled:
            heappop(self._timers)
        if self._ready or self._is_stopping:
            self._wait(0)
        else:
            left = self._timers[0][0] - self.time() if self._timers else _LONGEST_WAIT
            self._wait(min(max(left, 0), _LONGEST_WAIT))
        now = self.time()
        while self._timers and self._timers[0][0] <= now:
            self._ready.append(heappop(self._timers)[2])
        for _ in range(len(self._ready)):
            handle = self._ready.popleft()
            if not handle._cancelled:
                handle._run()

    def _check_can_run(self) -> None:
        self._check_open()
        if self._is_running:
            raise RuntimeError("This event loop is already running")
        if get_ident() in running_loops:
            raise RuntimeError("Cannot run the event loop while another loop is running")

    def run_forever(self) -> None:
        self._check_can_run()
        hooks = sys.get_asyncgen_hooks()
        sys.set_asyncgen_hooks(self._note_generator)
        self._is_running, running_loops[get_ident()] = True, self
        try:
            self._run_once()
            while not self._is_stopping:
                self._run_once()
        finally:
            self._is_running = self._is_stopping = False
            del running_loops[get_ident()]
            sys.set_asyncgen_hooks(*hooks)

    def run_until_complete(self, future: Any) -> Any:
        def stop(ended: Any) -> None:
            # These two have left the loop already, and it must not stop its next run.
            if not isinstance(ended._exception, (SystemExit, KeyboardInterrupt)):
                self.stop()

        self._check_can_run()
        awaited = ensure_future(future, loop=self)
        awaited.add_done_callback(stop)
        try:
            self.run_forever()
        finally:
            awaited.remove_done_callback(stop)
            if not isfuture(future) or isinstance(
                awaited._exception, (SystemExit, KeyboardInterrupt)
            ):
                self._unheeded.pop(awaited, None)
        if not awaited.done():
            raise RuntimeError("Event loop stopped before Future completed.")
        return awaited.result()

    def stop(self) -> None:
        self._is_stopping = True

    def close(self) -> None:
        if self._is_running:
            raise RuntimeError("Cannot close a running event loop")
        for future in list(self._unheeded):
            message = f"{type(future).__name__} exception was never retrieved"
            facts = {"message": message, "exception": future.exception(), "future": future}
            self.call_exception_handler(facts)
        self._is_closed = True
        self._ready.clear()
        self._timers.clear()
        if self._executor is not None:
            self._executor.shutdown(wait=False)

    def _note_generator(self, generator: Any) -> None:
        count = len(self._generators)
        if count & (count - 1) == 0:
            self._generators = [each for each in self._generators if not has_ended(each)]
        self._generators.append(generator)

    async def shutdown_asyncgens(self) -> None:
        generators, self._generators = self._generators, []
        closings = [each.aclose() for each in generators if not has_ended(each)]
        for outcome in await gather(*closings, return_exceptions=True):
            if isinstance(outcome, Exception):
                message = "an error occurred during closing of asynchronous generator"
                self.call_exception_handler({"message": message, "exception": outcome})

    def set_default_executor(self, executor: Any) -> None:
        self._executor = executor

    def run_in_executor(self, executor: Any, func: Any, *args: Any) -> Any:
        from concurrent.futures import ThreadPoolExecutor

        self._check_open()
        if executor is None and self._executor is None:
            self._executor = ThreadPoolExecutor(thread_name_prefix="asyncio")
        chosen = self._executor if executor is None else executor
        return wrap_future(chosen.submit(func, *args), loop=self)

    async def shutdown_default_executor(self) -> None:
        if self._executor is not None:
            # Its threads may need the loop in order to end.
            await self._executor_shutdown()

    def _executor_shutdown(self) -> Future:
        from _thread import start_new_thread

        def shut_down() -> None:
            self._executor.shutdown()
            self.call_soon_threadsafe(release, ended)

        ended = self.create_future()
        start_new_thread(shut_down, ())
        return ended

    def get_exception_handler(self) -> Any:
        return self._exception_handler

    def set_exception_handler(self, handler: Any) -> None:
        if handler is not None and not callable(handler):
            raise TypeError(f"A callable object or None is expected, got {handler!r}")
        self._exception_handler = handler

    def default_exception_handler(self, context: Any) -> None:
        print(context.get("message") or "Unhandled exception in event loop", file=sys.stderr)
        if (error := context.get("exception")) is not None:
            sys.__excepthook__(type(error), error, error.__traceback__)

    def call_exception_handler(self, context: Any) -> None:
        if self._exception_handler is None:
            return self.default_exception_handler(context)
        try:
            self._exception_handler(self, context)
        except Exception as error:
            message = "Unhandled error in exception handler"
            self.default_exception_handler({"message": message, "exception": error})


class SelectorEventLoop(BaseEventLoop):
    """It also waits for descriptors and signals."""

    def __init__(self) -> None:
        BaseEventLoop.__init__(self)
        # By a descriptor and an event of `poll`.
        self._watchers: dict[tuple[int, int], Handle] = {}
        self._signals: list[Any] = []
        self._bell, self._rope = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)
        self._is_ringing = False

    def close(self) -> None:
        if not self._is_closed:
            BaseEventLoop.close(self)
            for restore in self._signals:
                restore()
            os.close(self._bell)
            os.close(self._rope)

    def _interrupt_wait(self) -> None:
        if not self._is_ringing:
            self._is_ringing = True
            os.write(self._rope, b"!")

    def _wait(self, seconds: float) -> None:
        if seconds == 0 and not self._watchers:
            return
        wanted, poller = {self._bell: select.POLLIN}, select.poll()
        for descriptor, event in self._watchers:
            wanted[descriptor] = wanted.get(descriptor, 0) | event
        for descriptor, events in wanted.items():
            poller.register(descriptor, events)
        for descriptor, events in poller.poll(seconds * 1000):
            if descriptor == self._bell:
                os.read(descriptor, 1)
                self._is_ringing = False
            # An error or a hang-up concerns both ways.
            for event, other in ((select.POLLIN, select.POLLOUT), (select.POLLOUT, select.POLLIN)):
                if events & ~other and (descriptor, event) in self._watchers:
                    self._ready.append(self._watchers[descriptor, event])

    def _watch(self, file: Any, event: int, handle: Any) -> bool:
        """No handle ends the watch. Gives whether there was one."""
        key = (file if isinstance(file, int) else file.fileno(), event)
        earlier = self._watchers.pop(key, None)
        if earlier is not None:
            earlier.cancel()
        if handle is not None:
            self._check_open()
            self._watchers[key] = handle
        return earlier is not None

    def add_reader(self, fd: Any, callback: Any, *args: Any) -> None:
        self._watch(fd, select.POLLIN, Handle(callback, args, self))

    def add_writer(self, fd: Any, callback: Any, *args: Any) -> None:
        self._watch(fd, select.POLLOUT, Handle(callback, args, self))

    def remove_reader(self, fd: Any) -> bool:
        return self._watch(fd, select.POLLIN, None)

    def remove_writer(self, fd: Any) -> bool:
        return self._watch(fd, select.POLLOUT, None)

    def add_signal_handler(self, sig: Any, callback: Any, *args: Any) -> None:
        import signal

        signal.signal(sig, lambda *_: self.call_soon_threadsafe(callback, *args))
        self._signals.append(lambda: self.remove_signal_handler(sig))

    def remove_signal_handler(self, sig: Any) -> bool:
        import signal

        usual = signal.default_int_handler if sig == signal.SIGINT else signal.SIG_DFL
        return signal.signal(sig, usual) is not usual

    async def _until_ready(self, descriptor: int, event: int) -> None:
        waiter = self.create_future()
        handle = Handle(release, (waiter,), self)
        self._watch(descriptor, event, handle)
        try:
            await waiter
        finally:
            # The descriptor may have been closed, and be another socket's by now.
            if not handle._cancelled:
                self._watch(descriptor, event, None)

    async def _patiently(self, sock: Any, event: int, action: Any, *args: Any) -> Any:
        while True:
            try:
                return action(*args)
            except BlockingIOError:
                pass
            await self._until_ready(sock.fileno(), event)

    async def sock_recv(self, sock: Any, nbytes: Any) -> Any:
        return await self._patiently(sock, select.POLLIN, sock.recv, nbytes)

    async def sock_recv_into(self, sock: Any, buf: Any) -> Any:
        return await self._patiently(sock, select.POLLIN, sock.recv_into, buf)

    async def sock_recvfrom(self, sock: Any, bufsize: Any) -> Any:
        return await self._patiently(sock, select.POLLIN, sock.recvfrom, bufsize)

    async def sock_sendto(self, sock: Any, data: Any, address: Any) -> Any:
        return await self._patiently(sock, select.POLLOUT, sock.sendto, data, address)

    async def sock_sendall(self, sock: Any, data: Any) -> None:
        left = bytes(data)
        while left:
            left = left[await self._patiently(sock, select.POLLOUT, sock.send, left) :]

    async def sock_accept(self, sock: Any) -> Any:
        connection, address = await self._patiently(sock, select.POLLIN, sock.accept)
        connection.setblocking(False)
        return connection, address

    async def sock_connect(self, sock: Any, address: Any) -> None:
        import socket

        try:
            sock.connect(address)
        except BlockingIOError:
            await self._until_ready(sock.fileno(), select.POLLOUT)
            if number := sock.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR):
                raise OSError(number, f"Connect call failed {address}") from None
