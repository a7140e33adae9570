//! A mark-and-sweep collector that never moves an object.
//!
//! It is conservative: any word in a register, on the stack or in a list of tagged values keeps
//! alive the slot it points into. So neither back end needs stack maps, and a slot that is stale
//! or half written does no harm.
//!
//! A partial collection keeps the marks, and so frees only young objects. It needs no write
//! barrier: it reads through the old objects in order, which is much quicker than tracing them.

use super::blocks::{Block, Blocks, Role};
use crate::abi::layout::{HEADER_SIZE, ListHeader, WORD_SIZE};
use crate::abi::pools::{BLOCK_SIZE, LARGEST_EXACT_SLOT, Pool};
use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
use core::hint::black_box;
use core::ops::Range;
use core::slice;

/// The work list names an object by a 32-bit count of words.
pub const LARGEST_HEAP: usize = WORD_SIZE << 32;
/// An array is scanned this many words at a time, so that what it points to is visited while the
/// cache still has it.
const STRIDE: u32 = 64;

/// Words that are still to be scanned.
#[derive(Clone, Copy)]
pub struct Pending {
    position: u32,
    count: u32,
}

#[derive(Clone, Copy)]
pub struct Survivors {
    /// In bytes.
    pub size: usize,
    /// What tracing them takes: their size and that of the roots, weighted by cost.
    pub work: usize,
}

pub struct Collector {
    /// It has room for every object.
    work_list: usize,
    stack_top: usize,
}

impl Collector {
    pub const UNOPENED: Self = Self::new(0, 0);

    pub const fn new(work_list: usize, stack_top: usize) -> Self {
        Self { work_list, stack_top }
    }

    /// Frees what is unreachable, and chains each pool's blocks that have room from `with_room`.
    #[inline(never)]
    pub fn collect(
        &self,
        blocks: &mut Blocks,
        with_room: &mut [Option<usize>],
        is_partial: bool,
    ) -> Survivors {
        if is_partial {
            self.mark_from_old(blocks);
        } else {
            for block in blocks.table().iter_mut().filter(|block| block.role != Role::Free) {
                block.has_young = true;
                if !matches!(block.role, Role::Continuation { .. }) {
                    block.marks.fill(0);
                }
            }
        }
        let mut saved = [0usize; 6];
        let stack_pointer: usize;
        // SAFETY: this copies the callee-saved registers into `saved`, which lies on the stack.
        unsafe {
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
        }
        let roots = core::iter::once(stack_pointer..self.stack_top);
        #[cfg(python)]
        let roots = roots.chain(crate::python::memory::static_roots());
        let root_size: usize = roots.map(|root| self.mark_from(root, &(0..0), blocks)).sum();
        black_box(&saved);
        let survivors = sweep(blocks, with_room);
        Survivors { work: survivors.work + root_size, ..survivors }
    }

    fn mark_from_old(&self, blocks: &mut Blocks) {
        let mut settled = 0..0;
        for index in 0..blocks.table().len() {
            if index >= settled.end {
                settled = index
                    ..index + blocks.table()[index..].iter().take_while(|it| !it.has_young).count();
            }
            let (start, mut from) = (blocks.address(index), 0);
            while let Some(block) = blocks.table().get(index)
                && matches!(block.role, Role::Slots(_) | Role::Large)
                && block.holds_pointers
                && let Some(slots) = block.run(from, true)
            {
                let size = block.slot_size;
                self.mark_from(
                    start + slots.start * size..start + slots.end * size,
                    &settled,
                    blocks,
                );
                from = slots.end;
            }
        }
    }

    /// No young object is in the `settled` blocks, into which most words of an old object point.
    /// Returns the size of the root.
    #[inline(never)]
    fn mark_from(&self, root: Range<usize>, settled: &Range<usize>, blocks: &mut Blocks) -> usize {
        let used = blocks.table().len();
        let around = [0..settled.start, settled.end..used]
            .map(|it| (blocks.address(it.start), it.len() * BLOCK_SIZE));
        let may_be_young =
            |word: &usize| around.iter().any(|&(start, size)| word.wrapping_sub(start) < size);
        let bottom = self.work_list as *mut Pending;
        let mut marker = Marker { start: blocks.address(0), table: blocks.table(), top: bottom };
        // SAFETY: a root is static data, slots of the heap, or the stack in use.
        let words = unsafe {
            slice::from_raw_parts(black_box(root.start) as *const usize, root.len() / WORD_SIZE)
        };
        let (lines, rest) = words.as_chunks::<8>();
        for line in lines.iter().filter(|line| line.iter().any(may_be_young)) {
            line.iter().for_each(|&word| marker.mark(word));
        }
        rest.iter().for_each(|&word| marker.mark(word));
        while marker.top != bottom {
            marker.scan_next();
        }
        root.len()
    }
}

struct Marker<'b> {
    start: usize,
    table: &'b mut [Block],
    /// Just past the last entry of the work list.
    top: *mut Pending,
}

impl Marker<'_> {
    #[inline(always)]
    fn push(&mut self, pending: Pending) {
        // SAFETY: an object has at most one entry at a time.
        unsafe {
            self.top.write(pending);
            self.top = self.top.add(1);
        }
    }

    /// The work list must not be empty.
    #[inline(always)]
    fn scan_next(&mut self) {
        // SAFETY: `push` wrote this entry, which lies within a slot.
        unsafe {
            self.top = self.top.sub(1);
            let Pending { position, mut count } = *self.top;
            let mut first = (self.start as *const usize).add(position as usize);
            if !cfg!(python) {
                // The length of a stale slot may be anything, so it is cut to fit the slot.
                count = (*first.cast::<ListHeader>()).length.min(count - 1);
                first = first.byte_add(HEADER_SIZE);
            } else if count > STRIDE {
                self.push(Pending { position: position + STRIDE, count: count - STRIDE });
                count = STRIDE;
            }
            let size = count as usize * WORD_SIZE;
            for &word in slice::from_raw_parts(first, count as usize) {
                // A short Python list points into itself.
                if !cfg!(python) || word.wrapping_sub(first as usize) >= size {
                    self.mark(word);
                }
            }
        }
    }

    #[inline(always)]
    fn mark(&mut self, word: usize) {
        let offset = word.wrapping_sub(self.start);
        let mut index = offset / BLOCK_SIZE;
        let Some(block) = self.table.get(index).filter(|block| block.has_young) else { return };
        if let Role::Continuation { head } = block.role {
            index = head;
        }
        let Some(block) = self.table.get_mut(index) else { return };
        let slot = block.slot_at(offset % BLOCK_SIZE);
        if slot < block.slots && block.mark(slot) && block.holds_pointers {
            let position = (index * BLOCK_SIZE + slot * block.slot_size) / WORD_SIZE;
            let count = (block.slot_size / WORD_SIZE) as u32;
            self.push(Pending { position: position as u32, count });
            // SAFETY: a prefetch has no effect but on the cache.
            unsafe { _mm_prefetch::<_MM_HINT_T0>(word as *const i8) };
        }
    }
}

/// Slots are not visited here: the allocator finds the free ones from the marks.
fn sweep(blocks: &mut Blocks, with_room: &mut [Option<usize>]) -> Survivors {
    with_room.fill(None);
    blocks.restart_search();
    let mut survivors = Survivors { size: 0, work: 0 };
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
        block.has_young = false;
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
            survivors.size += size;
            survivors.work += if is_costly { 2 * size } else { size / 2 };
            if let Role::Slots(pool) = block.role
                && live < block.slots
                && let Some(first) = with_room.get_mut(Pool::index(pool))
            {
                block.next_with_room = first.replace(index);
            }
        }
    }
    survivors
}
