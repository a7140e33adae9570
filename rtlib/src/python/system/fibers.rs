//! The stacks of threads, which the library switches between.
//!
//! To the library a fiber is an int: the address of its record, which lies at the top of its stack.
//! Zero stands for the program's first.

use super::program;
use crate::core::{Global, libc, start};
use crate::python::Value;
use crate::python::object::calls;
use crate::python::object::exceptions::{self, HANDLER, attempt};
use core::cell::Cell;
use core::ops::Range;

const SMALLEST_STACK: usize = 1 << 20;
/// It is far wider than a page, so that a large frame cannot step over it.
const GUARD_SIZE: usize = 256 << 10;
/// The registers that [`swap_stacks`] keeps on a stack.
const SAVED_REGISTERS: usize = 6;

#[repr(align(16))]
struct Fiber {
    /// It is empty for the first fiber, whose stack the collector knows.
    mapping: Range<usize>,
    /// Where it stopped.
    stack_pointer: Cell<usize>,
    /// The fibers form a chain from the first.
    earlier: Cell<Link>,
    later: Cell<Link>,
}

type Link = Option<&'static Fiber>;

static FIRST: Global<Fiber> = Global::new(Fiber::on(0..0));
/// `None` until the first switch.
static RUNNING: Global<Link> = Global::new(None);

unsafe extern "C" {
    fn mprotect(start: usize, size: usize, access: i32) -> i32;
    fn munmap(start: usize, size: usize) -> i32;
}

impl Fiber {
    const fn on(mapping: Range<usize>) -> Self {
        let (earlier, later) = (Cell::new(None), Cell::new(None));
        Self { mapping, stack_pointer: Cell::new(0), earlier, later }
    }

    fn at(address: i64) -> &'static Self {
        let first = FIRST.with(|first| core::ptr::from_ref(first));
        // SAFETY: the library passes only what `new_fiber` gave, and has not been dropped.
        unsafe { &*if address == 0 { first } else { address as *const Self } }
    }

    fn running() -> &'static Self {
        RUNNING.with(|running| *running).unwrap_or(Self::at(0))
    }

    fn guard(&self) -> Range<usize> {
        self.mapping.start..self.mapping.start + GUARD_SIZE
    }
}

/// What is in use of every stack. The running one is at `stack_pointer`.
pub fn stacks(stack_pointer: usize, first_top: usize) -> impl Iterator<Item = Range<usize>> {
    Fiber::running().stack_pointer.set(stack_pointer);
    core::iter::successors(Some(Fiber::at(0)), |fiber| fiber.later.get()).map(move |fiber| {
        let top = if fiber.mapping.is_empty() { first_top } else { fiber.mapping.end };
        fiber.stack_pointer.get()..top
    })
}

/// The fiber will call `function`, which must end by switching away. Zero if there is no room.
pub fn new_fiber(function: Value) -> usize {
    let wanted = program::image().stack_size.min(libc::memory_limit() / 8);
    let sizes = [wanted.max(SMALLEST_STACK).next_multiple_of(libc::PAGE_SIZE), SMALLEST_STACK];
    let reserve = |size| libc::reserve(size).map(|start| (start, size));
    let Some((start, size)) = sizes.into_iter().find_map(reserve) else { return 0 };
    let record = (start + size - size_of::<Fiber>()) as *mut Fiber;
    // SAFETY: the mapping is new, and has room for the guard, the record and the first frame.
    let fiber = unsafe {
        if mprotect(start, GUARD_SIZE, 0) != 0 {
            munmap(start, size);
            return 0;
        }
        let frame = record.cast::<usize>().sub(SAVED_REGISTERS + 1);
        frame.write(function.0 as usize);
        frame.add(SAVED_REGISTERS).write(enter as *const () as usize);
        record.write(Fiber::on(start..start + size));
        (*record).stack_pointer.set(frame as usize);
        &*record
    };
    let first = Fiber::at(0);
    fiber.earlier.set(Some(first));
    fiber.later.set(first.later.replace(Some(fiber)));
    fiber.later.get().inspect(|later| later.earlier.set(Some(fiber)));
    record as usize
}

/// It must not be the first, nor the one that runs.
pub fn drop_fiber(address: i64) {
    let fiber = Fiber::at(address);
    fiber.earlier.get().inspect(|earlier| earlier.later.set(fiber.later.get()));
    fiber.later.get().inspect(|later| later.earlier.set(fiber.earlier.get()));
    // SAFETY: nothing points into the stack any more.
    unsafe { munmap(fiber.mapping.start, fiber.mapping.len()) };
}

/// Returns when another fiber switches back. Until then, this frame keeps what is the fiber's own.
pub fn switch_fiber(address: i64) {
    let (from, to, shared) = (Fiber::running(), Fiber::at(address), program::shared());
    let (handler, guard) = (HANDLER.with(|it| *it), start::GUARD.with(|it| it.clone()));
    let handled = shared.handled.get();
    crate::python::object::memory::probe_stack();
    RUNNING.with(|running| *running = Some(to));
    swap_stacks(&from.stack_pointer, &to.stack_pointer);
    HANDLER.with(|it| *it = handler);
    start::GUARD.with(|it| *it = guard);
    shared.handled.set(handled);
}

#[unsafe(naked)]
extern "C" fn swap_stacks(from: &Cell<usize>, to: &Cell<usize>) {
    core::arch::naked_asm!(
        ".irp register, r15, r14, r13, r12, rbp, rbx",
        "push \\register",
        ".endr",
        "mov [rdi], rsp",
        "mov rsp, [rsi]",
        ".irp register, rbx, rbp, r12, r13, r14, r15",
        "pop \\register",
        ".endr",
        "ret",
    )
}

/// The outermost frame of a fiber, which finds its function in `rbx`.
#[unsafe(naked)]
extern "C" fn enter() {
    core::arch::naked_asm!("mov rdi, rbx", "call {run}", run = sym run)
}

extern "C" fn run(function: Value) -> ! {
    start::GUARD.with(|guard| *guard = Fiber::running().guard());
    HANDLER.with(|handler| *handler = 0);
    program::shared().handled.set(Value::NONE);
    _ = attempt(|| calls::call(function, &[]));
    exceptions::fail_unreachable()
}
