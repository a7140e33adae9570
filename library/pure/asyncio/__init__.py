"""Coroutines on an event loop: tasks, timers, queues, locks and streams."""

from .combining import (
    ALL_COMPLETED,
    FIRST_COMPLETED,
    FIRST_EXCEPTION,
    as_completed,
    gather,
    shield,
    wait,
    wait_for,
)
from .coroutines import iscoroutine, iscoroutinefunction
from .events import (
    Handle,
    TimerHandle,
    _get_running_loop,
    get_event_loop,
    get_running_loop,
    new_event_loop,
    set_event_loop,
)
from .exceptions import (
    BrokenBarrierError,
    CancelledError,
    IncompleteReadError,
    InvalidStateError,
    LimitOverrunError,
    QueueEmpty,
    QueueFull,
    TimeoutError,
)
from .futures import Future, isfuture
from .locks import Barrier, BoundedSemaphore, Condition, Event, Lock, Semaphore
from .loops import AbstractEventLoop, BaseEventLoop, SelectorEventLoop
from .protocols import BaseProtocol, BufferedProtocol, DatagramProtocol, Protocol
from .queues import LifoQueue, PriorityQueue, Queue
from .runners import Runner, run
from .streams import Server, StreamReader, StreamWriter, open_connection, start_server
from .taskgroups import TaskGroup
from .tasks import (
    Task,
    all_tasks,
    create_task,
    current_task,
    ensure_future,
    sleep,
)
from .threads import run_coroutine_threadsafe, to_thread, wrap_future
from .timeouts import Timeout, timeout, timeout_at

__all__ = [
    "ALL_COMPLETED", "AbstractEventLoop", "Barrier", "BaseEventLoop", "BoundedSemaphore",
    "BrokenBarrierError", "CancelledError", "Condition", "Event", "FIRST_COMPLETED",
    "FIRST_EXCEPTION", "Future", "Handle", "IncompleteReadError", "InvalidStateError", "LifoQueue",
    "LimitOverrunError", "Lock", "PriorityQueue", "Queue", "QueueEmpty", "QueueFull", "Runner",
    "SelectorEventLoop", "Semaphore", "Server", "StreamReader", "StreamWriter", "Task", "TaskGroup",
    "Timeout", "TimeoutError", "TimerHandle", "_get_running_loop", "all_tasks", "as_completed",
    "create_task", "current_task", "ensure_future", "gather", "get_event_loop", "get_running_loop",
    "iscoroutine", "iscoroutinefunction", "isfuture", "new_event_loop", "open_connection", "run",
    "run_coroutine_threadsafe", "set_event_loop", "shield", "sleep", "start_server", "timeout",
    "timeout_at", "to_thread", "wait", "wait_for", "wrap_future",
    "BaseProtocol", "BufferedProtocol", "DatagramProtocol", "Protocol",
]  # fmt: skip
