"""`_system`: what the ordinary modules for threads and signals need from the lazy ones."""

from ..builtins.asynchronous import has_ended as has_ended
from ._ending import call_before_exit as call_before_exit
from ._ending import report_ignored as report_ignored
from ._locks import RLock as RLock
from ._locks import lock as lock
from ._locks import times_held as times_held
from ._scheduler import other_thread_count as other_thread_count
from ._scheduler import start_thread as start_thread
from ._scheduler import thread_number as thread_number
from ._signals import alarm as alarm
from ._signals import change_blocked_signals as change_blocked_signals
from ._signals import checked_signal as checked_signal
from ._signals import describe_signal as describe_signal
from ._signals import getitimer as getitimer
from ._signals import is_ignored as is_ignored
from ._signals import set_handler as set_handler
from ._signals import set_wakeup_fd as set_wakeup_fd
from ._signals import setitimer as setitimer
from ._signals import wait_for_signal as wait_for_signal
from ._waiting import pause as pause
