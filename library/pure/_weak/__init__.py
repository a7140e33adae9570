"""The parts of `weakref` that are built on plain references."""

from .callbacks import WeakMethod as WeakMethod
from .callbacks import finalize as finalize
from .containers import WeakKeyDictionary as WeakKeyDictionary
from .containers import WeakSet as WeakSet
from .containers import WeakValueDictionary as WeakValueDictionary
from .proxies import CallableProxyType as CallableProxyType
from .proxies import ProxyType as ProxyType
from .proxies import proxy as proxy
