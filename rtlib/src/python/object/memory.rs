//! Making objects, and lending the collected heap to Rust's collections.

use crate::abi::WORD_SIZE;
use crate::abi::pools::{LARGEST_EXACT_SLOT, Pool};
use crate::abi::python::layout::{OBJECT_TAG, header_word};
use crate::core::{Global, heap};
use crate::python::Value;
use crate::python::system::hooks::Hooks;
use crate::python::system::program;
use core::alloc::{GlobalAlloc, Layout};
use core::ops::Range;

/// The runtime's own references to the heap.
pub struct Roots {
    /// The exception on its way to a handler.
    pub pending: Value,
    /// What the latest `__next__` to end gave its `StopIteration`.
    pub stop_value: Value,
    /// A list of the classes made while the program runs.
    pub later_classes: Value,
    /// A dict of the strings that serve as names, once one has been computed.
    pub interned: Value,
    /// A list of the containers whose `repr` is being made.
    pub being_shown: Value,
    pub hooks: Hooks,
    pub watches: *mut super::finalisers::Watch,
    /// Where the characters start in the strings indexed last.
    pub offsets: [(Value, *const u32); 4],
}

pub static ROOTS: Global<Roots> = Global::new(Roots {
    pending: Value(0),
    stop_value: Value(0),
    later_classes: Value(0),
    interned: Value(0),
    being_shown: Value(0),
    hooks: Hooks::NONE,
    watches: core::ptr::null_mut(),
    offsets: [(Value(0), core::ptr::null()); 4],
});

/// What the collector scans besides the stack.
pub fn static_roots() -> [Range<usize>; 3] {
    let handled = &raw const program::shared().handled as usize;
    let own = &raw const ROOTS as usize;
    let image = program::image() as *const _ as usize;
    [
        handled..handled + WORD_SIZE,
        own..own + size_of::<Roots>(),
        image..image + program::image().size,
    ]
}

/// An object of `size` bytes, of which the caller must write all but the header.
#[inline(always)]
pub fn new_object(size: usize, class: u32, length: usize, holds_pointers: bool) -> Value {
    let length = checked_length(length);
    let address = allocate(size, holds_pointers);
    // SAFETY: every slot has room for a header.
    unsafe { *(address as *mut i64) = header_word(class, length) };
    Value(address as i64 + OBJECT_TAG)
}

/// An object that is all zeros after its header.
#[inline(always)]
pub fn new_zeroed(size: usize, class: u32) -> Value {
    let object = new_object(size, class, 0, true);
    // SAFETY: the object has `size` bytes.
    unsafe { ((object.address() + WORD_SIZE) as *mut u8).write_bytes(0, size - WORD_SIZE) };
    object
}

pub fn new_words(count: i64) -> Value {
    new_zeroed(count as usize * WORD_SIZE, 0)
}

#[inline(always)]
pub fn checked_length(length: usize) -> u32 {
    u32::try_from(length).unwrap_or_else(|_| out_of_memory())
}

/// For code that moves enums with pointers in them. Rust may hold such a pointer in pieces, or at
/// an odd place on the stack, where the collector would miss it.
pub fn without_collecting(action: impl FnMut() -> Value) -> Value {
    heap::set_paused(true);
    let outcome = super::exceptions::attempt(action);
    heap::set_paused(false);
    outcome.unwrap_or_else(|exception| super::exceptions::rethrow(exception))
}

/// Overflows the stack now, if the collector would: it cannot be left halfway by an exception.
#[inline(always)]
pub fn probe_stack() {
    // SAFETY: this only reads, and a fault there is handled.
    unsafe { core::arch::asm!("cmp byte ptr [rsp - 16384], 0") };
}

#[cold]
pub fn out_of_memory() -> ! {
    super::exceptions::raise_bare(crate::python::Builtin::MemoryError)
}

/// Room for `count` items, with arbitrary contents.
#[inline(always)]
pub fn new_array<T>(count: usize, holds_pointers: bool) -> *mut T {
    allocate(checked_length(count) as usize * size_of::<T>(), holds_pointers) as *mut T
}

#[inline(always)]
pub fn new_zeroed_array<T>(count: usize, holds_pointers: bool) -> *mut T {
    let array = new_array::<T>(count, holds_pointers);
    // SAFETY: the array has `count` items.
    unsafe { array.write_bytes(0, count) };
    array
}

#[inline(always)]
fn allocate(size: usize, holds_pointers: bool) -> usize {
    if size <= LARGEST_EXACT_SLOT {
        heap::allocate(size, holds_pointers)
    } else {
        allocate_loose(size, holds_pointers)
    }
}

/// The collector scans whole slots, so stale words past the object would keep garbage alive.
#[inline(never)]
fn allocate_loose(size: usize, holds_pointers: bool) -> usize {
    const SHORT_REST: usize = LARGEST_EXACT_SLOT;
    let address = heap::allocate(size, holds_pointers);
    let slot_size = Pool::fitting(size, true).map_or(size, Pool::slot_size);
    // SAFETY: the slot belongs to nothing else.
    unsafe {
        match slot_size - size {
            _ if !holds_pointers => {}
            ..=SHORT_REST => {
                ((address + slot_size - SHORT_REST) as *mut u8).write_bytes(0, SHORT_REST)
            }
            rest => clear(
                (address + slot_size - rest / WORD_SIZE * WORD_SIZE) as *mut Value,
                rest / WORD_SIZE,
            ),
        }
    }
    address
}

struct Collected;

#[cfg_attr(python, global_allocator)]
static ALLOCATOR: Collected = Collected;

// SAFETY: slots are aligned to words, wider alignments are padded, and memory stays valid while
// anything points into it.
unsafe impl GlobalAlloc for Collected {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // The spare byte keeps a pointer just past the end inside the slot.
        let size = layout.size() + layout.align().saturating_sub(WORD_SIZE) + 1;
        allocate(size, layout.align() >= WORD_SIZE).next_multiple_of(layout.align()) as *mut u8
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

/// Zeroes `count` words, without touching the pages that are zero already.
///
/// # Safety
/// The words must be the caller's.
pub unsafe fn clear(start: *mut Value, count: usize) {
    const PAGE_WORDS: usize = 512;
    // SAFETY: the caller vouches for the range.
    for page in unsafe { core::slice::from_raw_parts_mut(start, count) }.chunks_mut(PAGE_WORDS) {
        if page.len() < PAGE_WORDS || page.iter().fold(0, |all, word| all | word.0) != 0 {
            page.fill(Value(0));
        }
    }
}
