//! A mark-and-sweep collector that never moves an object.
//!
//! It is conservative: any word in a register, on the stack or in a list of tagged values keeps
//! alive the slot it points into. So neither back end needs stack maps, and a slot that is stale
//! or half written does no harm.

use super::blocks::{Blocks, Role};
use crate::abi::layout::{HEADER_SIZE, ListHeader, SMALL_INT_BIT, WORD_SIZE};
use crate::abi::pools::{LARGEST_EXACT_SLOT, Pool};
use core::slice;

/// The work list names an object by a 32-bit count of words.
pub const LARGEST_HEAP: usize = WORD_SIZE << 32;

pub struct Collector {
    /// Marked lists whose elements are still to be visited. It has room for every object.
    pending: *mut u32,
    pending_count: usize,
    stack_top: usize,
}

impl Collector {
    pub const UNOPENED: Self = Self::new(0, 0);

    pub const fn new(scratch: usize, stack_top: usize) -> Self {
        Self { pending: scratch as *mut u32, pending_count: 0, stack_top }
    }

    /// Frees what is unreachable, and chains each pool's blocks that have room from `with_room`.
    /// Returns a measure of the work in bytes: the stack and the live objects, weighted by cost.
    pub fn collect(&mut self, blocks: &mut Blocks, with_room: &mut [Option<usize>]) -> usize {
        for block in blocks.table() {
            if matches!(block.role, Role::Slots(_) | Role::Large) {
                block.marks.fill(0);
            }
        }
        let stack_size = self.mark_roots(blocks);
        self.mark_pending(blocks);
        stack_size + sweep(blocks, with_room)
    }

    /// Returns the size of the stack.
    #[inline(never)]
    fn mark_roots(&mut self, blocks: &mut Blocks) -> usize {
        let mut saved = [0usize; 6];
        let stack_pointer: usize;
        // SAFETY: this copies the callee-saved registers into `saved`, which lies on the stack.
        // The stack is mapped from its pointer to its top.
        let stack = unsafe {
            core::arch::asm!(
                "mov [rdi], rbx",
                "mov [rdi + 8], rbp",
                "mov [rdi + 16], r12",
                "mov [rdi + 24], r13",
                "mov [rdi + 32], r14",
                "mov [rdi + 40], r15",
                "mov rax, rsp",
                in("rdi") &raw mut saved,
                out("rax") stack_pointer,
            );
            (stack_pointer..self.stack_top)
                .step_by(WORD_SIZE)
                .map(|at| (at as *const usize).read_volatile())
        };
        for word in stack {
            self.mark(blocks, word);
        }
        #[cfg(python)]
        for at in
            crate::python::memory::static_roots().into_iter().flat_map(|at| at.step_by(WORD_SIZE))
        {
            // SAFETY: the roots are static data.
            self.mark(blocks, unsafe { *(at as *const usize) });
        }
        core::hint::black_box(&saved);
        self.stack_top - stack_pointer
    }

    fn mark_pending(&mut self, blocks: &mut Blocks) {
        while self.pending_count > 0 {
            self.pending_count -= 1;
            // SAFETY: `mark` wrote this entry.
            let position = unsafe { *self.pending.add(self.pending_count) };
            let list = blocks.address(0) + position as usize * WORD_SIZE;
            let index = blocks.index_of(list);
            let slot_size = blocks.table().get(index).map_or(HEADER_SIZE, |block| block.slot_size);
            // SAFETY: the length of a stale slot may be anything, so it is cut to fit the slot.
            let elements: &[usize] = unsafe {
                if cfg!(python) {
                    // Any word of a Python object may be a pointer, tagged or not.
                    let words = slice::from_raw_parts(list as *const usize, slot_size / WORD_SIZE);
                    let outward = words.iter().filter(|word| word.wrapping_sub(list) >= slot_size);
                    outward.for_each(|&word| self.mark(blocks, word));
                    continue;
                }
                let length = (*(list as *const ListHeader)).length as usize;
                let length = length.min((slot_size - HEADER_SIZE) / WORD_SIZE);
                slice::from_raw_parts((list + HEADER_SIZE) as *const usize, length)
            };
            for &word in elements {
                if word & SMALL_INT_BIT as usize == 0 {
                    self.mark(blocks, word);
                }
            }
        }
    }

    #[inline(always)]
    fn mark(&mut self, blocks: &mut Blocks, word: usize) {
        let mut index = blocks.index_of(word);
        match blocks.table().get(index).map(|block| block.role) {
            None | Some(Role::Free) => return,
            Some(Role::Continuation { head }) => index = head,
            Some(Role::Slots(_) | Role::Large) => {}
        }
        let (heap_start, block_start) = (blocks.address(0), blocks.address(index));
        let Some(block) = blocks.table().get_mut(index) else { return };
        let slot = block.slot_at(word - block_start);
        if slot < block.slots && block.mark(slot) && block.holds_pointers {
            let position = (block_start - heap_start + slot * block.slot_size) / WORD_SIZE;
            // SAFETY: an object is added once, when it is first marked.
            unsafe { *self.pending.add(self.pending_count) = position as u32 };
            self.pending_count += 1;
        }
    }
}

/// Slots are not visited here: the allocator finds the free ones from the marks.
fn sweep(blocks: &mut Blocks, with_room: &mut [Option<usize>]) -> usize {
    with_room.fill(None);
    blocks.restart_search();
    let mut work = 0;
    let table = blocks.table();
    // Backwards, so that each chain starts at its lowest address.
    for index in (0..table.len()).rev() {
        let owner = match table[index].role {
            Role::Free => continue,
            Role::Continuation { head } => head,
            Role::Slots(_) | Role::Large => index,
        };
        let marks = table.get(owner).map_or(&[][..], |block| &block.marks);
        let live: usize =
            marks.iter().filter(|&&word| word != 0).map(|word| word.count_ones() as usize).sum();
        let block = &mut table[index];
        if live == 0 {
            block.role = Role::Free;
        } else if owner == index {
            let size = live * block.slot_size;
            // A Python program should stay within the memory that CPython would take, whose small
            // objects are twice the size of these, and whose arrays are no larger.
            let largest_costly =
                if block.holds_pointers { LARGEST_EXACT_SLOT } else { 3 * WORD_SIZE };
            let is_costly =
                if cfg!(python) { block.slot_size <= largest_costly } else { block.holds_pointers };
            work += if is_costly { 2 * size } else { size / 2 };
            if let Role::Slots(pool) = block.role
                && live < block.slots
                && let Some(first) = with_room.get_mut(Pool::index(pool))
            {
                block.next_with_room = first.replace(index);
            }
        }
    }
    work
}
