//! Signals that the program handles.
//!
//! A signal is only noted here. The library runs its handler around the next system call. A program
//! that computes for long without making one is stopped, since it may be waiting for the handler.

use crate::core::{libc, output};
use core::ffi::c_int;
use core::sync::atomic::{AtomicU64, Ordering::Relaxed};

const SIG_DFL: i64 = 0;
const SIG_IGN: i64 = 1;
const SIGINT: c_int = 2;
const SIGVTALRM: c_int = 26;
const ITIMER_VIRTUAL: c_int = 1;
/// In seconds of the processor's time.
const PATIENCE: i64 = 2;

/// One bit for each signal, from 1 up.
static PENDING: AtomicU64 = AtomicU64::new(0);

unsafe extern "C" {
    safe fn raise(signal: c_int) -> c_int;
    safe fn setitimer(timer: c_int, times: &[i64; 4], old: Option<&mut [i64; 4]>) -> c_int;
    safe fn getitimer(timer: c_int, times: &mut [i64; 4]) -> c_int;
}

extern "C" fn note(signal: c_int) {
    PENDING.fetch_or(1 << (signal - 1), Relaxed);
    let mut times = [0; 4];
    getitimer(ITIMER_VIRTUAL, &mut times);
    if times == [0; 4] {
        setitimer(ITIMER_VIRTUAL, &[0, 0, PATIENCE, 0], None);
    }
}

extern "C" fn stop(_signal: c_int) {
    super::channels::end_files();
    output::switch_to_errors();
    if PENDING.load(Relaxed) & 1 << (SIGINT - 1) != 0 {
        libc::ignore_signal(SIGINT, false);
        raise(SIGINT);
    }
    output::text("error: unsupported: handling a signal in code that makes no system call\n");
    output::flush();
    libc::exit(1)
}

/// `action` is `SIG_DFL`, `SIG_IGN`, or anything else to have the signal noted. Gives whether the
/// signal allows it.
pub fn set_signal_action(signal: i64, action: i64) -> bool {
    let signal = signal as c_int;
    match action {
        SIG_DFL | SIG_IGN => libc::ignore_signal(signal, action == SIG_IGN),
        _ => libc::catch_signal(SIGVTALRM, stop) && libc::catch_signal(signal, note),
    }
}

/// The lowest signal that is noted, or zero.
pub fn take_signal() -> i64 {
    let pending = PENDING.load(Relaxed);
    if pending == 0 {
        return 0;
    }
    let lowest = pending & pending.wrapping_neg();
    if PENDING.fetch_and(!lowest, Relaxed) == lowest {
        setitimer(ITIMER_VIRTUAL, &[0; 4], None);
    }
    i64::from(lowest.trailing_zeros()) + 1
}
