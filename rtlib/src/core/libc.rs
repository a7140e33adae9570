//! Safe wrappers over the few parts of libc in use. The constants are those of x86-64 Linux.

use core::ffi::{CStr, c_char, c_int};
use core::ops::Range;
use core::ptr;

pub const STDOUT: c_int = 1;
pub const STDERR: c_int = 2;
const EINTR: c_int = 4;
const EAGAIN: c_int = 11;
const POLLOUT: i16 = 4;
const PROT_NONE: c_int = 0;
const PROT_READ_WRITE: c_int = 3;
const MAP_PRIVATE_ANONYMOUS_NORESERVE: c_int = 0x4022;
const MADV_DONTNEED: c_int = 4;
const MADV_HUGEPAGE: c_int = 14;
const RLIMIT_DATA: c_int = 2;
const RLIMIT_AS: c_int = 9;
const SC_PHYS_PAGES: c_int = 85;
const SIGSEGV: c_int = 11;
const SIGXFSZ: c_int = 25;
const SIG_DFL: usize = 0;
const SIG_IGN: usize = 1;
const SIG_ERR: usize = usize::MAX;
/// Python's handler leaves by raising, so the signal must not stay blocked.
const SA_SIGINFO_ONSTACK_NODEFER: c_int = 0x4800_0004;
pub const PAGE_SIZE: usize = 4096;

#[repr(C)]
struct PollRequest {
    descriptor: c_int,
    events: i16,
    returned_events: i16,
}

#[repr(C)]
struct SignalStack {
    base: usize,
    flags: c_int,
    size: usize,
}

#[repr(C)]
struct SignalAction {
    handler: usize,
    mask: [u64; 16],
    flags: c_int,
    restorer: usize,
}

/// The start of `siginfo_t`.
#[repr(C)]
pub struct Fault {
    codes: [c_int; 3],
    pub address: usize,
}

pub type FaultHandler = extern "C" fn(c_int, &Fault) -> !;

unsafe extern "C" {
    safe fn __errno_location() -> *mut c_int;
    safe fn _exit(status: c_int) -> !;
    safe fn close(descriptor: c_int) -> c_int;
    safe fn isatty(descriptor: c_int) -> c_int;
    safe fn getrlimit(resource: c_int, limits: &mut [usize; 2]) -> c_int;
    safe fn strerror(code: c_int) -> *const c_char;
    safe fn sysconf(name: c_int) -> isize;
    fn getenv(name: *const c_char) -> *const c_char;
    fn madvise(start: usize, size: usize, advice: c_int) -> c_int;
    fn mmap(at: usize, size: usize, access: c_int, flags: c_int, file: c_int, from: i64) -> isize;
    fn mprotect(start: usize, size: usize, access: c_int) -> c_int;
    fn open(path: *const c_char, flags: c_int, ...) -> c_int;
    fn poll(requests: &mut PollRequest, count: usize, timeout: c_int) -> c_int;
    fn read(descriptor: c_int, buffer: *mut u8, size: usize) -> isize;
    fn sigaction(signal: c_int, action: &SignalAction, old: *mut SignalAction) -> c_int;
    fn sigaltstack(stack: &SignalStack, old: *mut SignalStack) -> c_int;
    fn signal(signal: c_int, handler: usize) -> usize;
    fn write(descriptor: c_int, buffer: *const u8, size: usize) -> isize;
}

pub fn exit(status: c_int) -> ! {
    _exit(status)
}

pub fn is_terminal(descriptor: c_int) -> bool {
    isatty(descriptor) == 1
}

pub fn has_variable(name: &CStr) -> bool {
    // SAFETY: the name ends with a zero.
    !unsafe { getenv(name.as_ptr()) }.is_null()
}

/// On failure, gives the system's description of the cause.
pub fn write_all(descriptor: c_int, mut bytes: &[u8]) -> Result<(), &'static [u8]> {
    while !bytes.is_empty() {
        // SAFETY: every pointer is valid for its call, and `strerror` returns a C string.
        unsafe {
            match usize::try_from(write(descriptor, bytes.as_ptr(), bytes.len())) {
                Ok(written) => bytes = bytes.get(written..).unwrap_or_default(),
                Err(_) => match *__errno_location() {
                    EINTR => {}
                    EAGAIN => {
                        let events = POLLOUT;
                        poll(&mut PollRequest { descriptor, events, returned_events: 0 }, 1, -1);
                    }
                    code => return Err(CStr::from_ptr(strerror(code)).to_bytes()),
                },
            }
        }
    }
    Ok(())
}

/// Zeroed memory that costs nothing until it is touched.
pub fn reserve(size: usize) -> Option<usize> {
    // SAFETY: a new anonymous mapping disturbs nothing.
    let start = unsafe { mmap(0, size, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS_NORESERVE, -1, 0) };
    usize::try_from(start).ok()
}

/// Its contents are lost.
pub fn release(region: Range<usize>) {
    // SAFETY: the caller has no further use for the contents.
    unsafe { madvise(region.start, region.len(), MADV_DONTNEED) };
}

pub fn prefer_huge_pages(region: Range<usize>) {
    // SAFETY: this advice changes no contents.
    unsafe { madvise(region.start, region.len(), MADV_HUGEPAGE) };
}

/// Makes the still unused `guard` inaccessible, and runs `handler` on `spare_stack` at a fault.
pub fn catch_faults(guard: Range<usize>, spare_stack: Range<usize>, handler: FaultHandler) {
    let stack = SignalStack { base: spare_stack.start, flags: 0, size: spare_stack.len() };
    let handler = handler as usize;
    let action =
        SignalAction { handler, mask: [0; 16], flags: SA_SIGINFO_ONSTACK_NODEFER, restorer: 0 };
    // SAFETY: both structures match libc's, and nothing lives in either region.
    unsafe {
        mprotect(guard.start, guard.len(), PROT_NONE);
        sigaltstack(&stack, ptr::null_mut());
        sigaction(SIGSEGV, &action, ptr::null_mut());
    }
}

/// The handler interrupts system calls, and must be safe to run at any point.
#[cfg(any(python, clippy))]
pub fn catch_signal(number: c_int, handler: extern "C" fn(c_int)) -> bool {
    const SA_ONSTACK: c_int = 0x0800_0000;
    let handler = handler as usize;
    let action = SignalAction { handler, mask: [0; 16], flags: SA_ONSTACK, restorer: 0 };
    // SAFETY: the structure matches libc's.
    unsafe { sigaction(number, &action, ptr::null_mut()) == 0 }
}

/// A signal that is not ignored has its default effect. Gives whether the signal allows a choice.
pub fn ignore_signal(number: c_int, is_ignored: bool) -> bool {
    // SAFETY: neither choice runs any code.
    unsafe { signal(number, if is_ignored { SIG_IGN } else { SIG_DFL }) != SIG_ERR }
}

/// Turns `ulimit -f` from a signal into a failed write.
pub fn ignore_file_size_signal() {
    ignore_signal(SIGXFSZ, true);
}

/// The bytes this process can use before it is refused or killed.
pub fn memory_limit() -> usize {
    let mut least = (sysconf(SC_PHYS_PAGES) as usize).saturating_mul(PAGE_SIZE);
    for resource in [RLIMIT_AS, RLIMIT_DATA] {
        let mut limits = [usize::MAX; 2];
        getrlimit(resource, &mut limits);
        least = least.min(limits[0]);
    }
    for container in [c"/sys/fs/cgroup/memory.max", c"/sys/fs/cgroup/memory/memory.limit_in_bytes"]
    {
        least = least.min(number_in_file(container).unwrap_or(usize::MAX));
    }
    least
}

#[inline(never)]
fn number_in_file(path: &CStr) -> Option<usize> {
    let mut text = [0u8; 24];
    // SAFETY: the path ends with a zero, and the buffer is as long as stated.
    unsafe {
        let descriptor = open(path.as_ptr(), 0);
        if descriptor < 0 {
            return None;
        }
        read(descriptor, text.as_mut_ptr(), text.len());
        close(descriptor);
    }
    let mut digits = text.iter().take_while(|byte| byte.is_ascii_digit());
    digits
        .try_fold(0usize, |n, digit| n.checked_mul(10)?.checked_add(usize::from(digit - b'0')))
        .filter(|&n| n > 0)
}
