//! `main`: shares out memory, and runs the program on a large guarded stack.

use super::libc::{self, Fault, PAGE_SIZE};
use super::{Global, errors, heap, output};
use core::ffi::c_int;
use core::ops::Range;

const LARGEST_STACK: usize = 2 << 30;
const SMALLEST_STACK: usize = 256 << 10;
const SIGNAL_STACK: usize = 64 << 10;
/// Shallow programs stay on small pages, and so stay small.
const SHALLOW_STACK: usize = 2 << 20;

pub static GUARD: Global<Range<usize>> = Global::new(0..0);

#[cfg(python)]
use crate::python::system::program::run as program;

#[cfg(not(python))]
unsafe extern "C" {
    #[link_name = crate::entry_symbol!()]
    safe fn program();
}

#[cfg_attr(staticlib, unsafe(export_name = "main"))]
#[cfg_attr(not(staticlib), unsafe(no_mangle))]
extern "C" fn start(
    #[cfg(python)] count: c_int,
    #[cfg(python)] words: *const *const core::ffi::c_char,
) -> c_int {
    #[cfg(python)]
    crate::python::system::command_line::WORDS.with(|kept| *kept = (count as usize, words));
    libc::ignore_file_size_signal();
    output::open();
    let memory = libc::memory_limit();
    #[cfg(python)]
    let stack_top = make_stack(crate::python::system::program::image().stack_size.min(memory / 4));
    #[cfg(not(python))]
    let stack_top = make_stack(LARGEST_STACK.min(memory / 4));
    heap::open(memory / 8 * 5, stack_top);
    // SAFETY: the new stack is mapped and aligned, and r12 survives the call to restore the old.
    unsafe {
        core::arch::asm!(
            "mov r12, rsp",
            "mov rsp, {stack_top}",
            "call {run}",
            "mov rsp, r12",
            stack_top = in(reg) stack_top,
            run = sym run,
            out("r12") _,
            clobber_abi("C"),
        );
    }
    output::flush();
    0
}

/// The outermost frame of the new stack, where a debugger's backtrace ends.
#[unsafe(naked)]
extern "C" fn run() {
    core::arch::naked_asm!(
        ".cfi_startproc",
        ".cfi_undefined rip",
        "push rax",
        "call {program}",
        "pop rax",
        "ret",
        ".cfi_endproc",
        program = sym program,
    )
}

/// Returns the top of the new stack.
fn make_stack(mut size: usize) -> usize {
    let start = loop {
        size = size.max(SMALLEST_STACK) & !(16 * PAGE_SIZE - 1);
        match libc::reserve(size) {
            Some(start) => break start,
            None if size > SMALLEST_STACK => size /= 2,
            None => errors::out_of_memory(),
        }
    };
    // The guard is far wider than a page, so that a large frame cannot step over it.
    let guard = start + SIGNAL_STACK..start + SIGNAL_STACK + size / 16;
    let top = start + size;
    libc::prefer_huge_pages(guard.end..top.saturating_sub(SHALLOW_STACK));
    libc::catch_faults(guard.clone(), start..guard.start, on_fault);
    GUARD.with(|global| *global = guard);
    top
}

extern "C" fn on_fault(_signal: c_int, fault: &Fault) -> ! {
    if GUARD.with(|guard| guard.contains(&fault.address)) {
        #[cfg(python)]
        crate::python::object::exceptions::fail_overflow(GUARD.with(|guard| guard.end));
        #[cfg(not(python))]
        errors::stop("stack overflow: the recursion is too deep")
    }
    errors::stop("internal error: invalid memory access")
}
