//! The heap's address range, cut into blocks, and the table that describes them.

use super::marker::Pending;
use super::{errors, libc};
use crate::abi::WORD_SIZE;
use crate::abi::pools::{BLOCK_SIZE, Pool, SMALLEST_SLOT};
use core::ops::Range;
use core::slice;

/// In blocks.
const LEAST_RELEASED: usize = 16;
const MARK_WORDS: usize = BLOCK_SIZE / SMALLEST_SLOT / 64;
/// Small programs stay on small pages, and so stay small. Python's heaps grow by fits and
/// starts, and clearing fresh huge pages costs them more than it saves.
const SMALL_HEAP: usize = if cfg!(python) { 256 << 20 } else { 1 << 20 };

#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Role {
    /// Zero, as the table is when new.
    Free = 0,
    Slots(Pool),
    /// The start of an object that has `slot_size` bytes.
    Large,
    /// A later part of the large object that starts in block `head`.
    Continuation {
        head: usize,
    },
}

pub struct Block {
    pub role: Role,
    pub holds_pointers: bool,
    /// It may have objects that no collection has marked.
    pub has_young: bool,
    pub slot_size: usize,
    /// `2^32 / slot_size` rounded up, to find a slot without dividing. Zero for a large object.
    reciprocal: u32,
    pub slots: usize,
    /// The next block of the same pool with free slots.
    pub next_with_room: Option<usize>,
    /// One bit for each slot that the last collection reached.
    pub marks: [u64; MARK_WORDS],
}

impl Block {
    #[inline]
    pub fn slot_at(&self, offset: usize) -> usize {
        (offset * self.reciprocal as usize) >> 32
    }

    /// Marks `slot`, and tells whether it was unmarked.
    #[inline]
    pub fn mark(&mut self, slot: usize) -> bool {
        let (word, bit) = (&mut self.marks[slot / 64 % MARK_WORDS], 1 << (slot % 64));
        let was_unmarked = *word & bit == 0;
        *word |= bit;
        was_unmarked
    }

    #[cfg(any(python, clippy))]
    pub fn is_marked(&self, slot: usize) -> bool {
        self.marks[slot / 64 % MARK_WORDS] >> (slot % 64) & 1 != 0
    }

    /// The first run of marked or of unmarked slots at or after `from`.
    pub fn run(&self, from: usize, marked: bool) -> Option<Range<usize>> {
        let start = self.next_slot(from, marked);
        (start < self.slots).then(|| start..self.next_slot(start, !marked))
    }

    fn next_slot(&self, mut slot: usize, marked: bool) -> usize {
        while slot < self.slots {
            let word = self.marks[slot / 64 % MARK_WORDS];
            let candidates = (if marked { word } else { !word }) >> (slot % 64);
            if candidates != 0 {
                return self.slots.min(slot + candidates.trailing_zeros() as usize);
            }
            slot = (slot | 63) + 1;
        }
        self.slots
    }
}

pub struct Blocks {
    start: usize,
    table: usize,
    capacity: usize,
    /// Blocks from here on were never used.
    used: usize,
    /// Where the searches for one free block and for several go on from.
    search_from: [usize; 2],
}

impl Blocks {
    pub const UNOPENED: Self =
        Self { start: 0, table: 0, capacity: 0, used: 0, search_from: [0; 2] };

    /// Reserves up to `size` bytes for objects, and returns the address of a scratch area with
    /// room for a [`Pending`] for each.
    pub fn open(&mut self, size: usize) -> usize {
        const SCRATCH: usize = BLOCK_SIZE / SMALLEST_SLOT * size_of::<Pending>();
        self.capacity = size / BLOCK_SIZE;
        self.start = loop {
            let size = self.capacity * (BLOCK_SIZE + size_of::<Block>() + SCRATCH);
            match libc::reserve(size + BLOCK_SIZE) {
                Some(start) => break start.next_multiple_of(BLOCK_SIZE),
                None if self.capacity > 1 => self.capacity = self.capacity * 3 / 4,
                None => errors::out_of_memory(),
            }
        };
        self.table = self.address(self.capacity);
        libc::prefer_huge_pages(self.start + SMALL_HEAP..self.table);
        self.table + self.capacity * size_of::<Block>()
    }

    pub fn address(&self, index: usize) -> usize {
        self.start + index * BLOCK_SIZE
    }

    /// The index of the block around `address`, which is out of range if there is none.
    pub fn index_of(&self, address: usize) -> usize {
        address.wrapping_sub(self.start) / BLOCK_SIZE
    }

    pub fn table(&mut self) -> &mut [Block] {
        // SAFETY: `open` reserved the table, and zeroed memory is a valid free block.
        unsafe { slice::from_raw_parts_mut(self.table as *mut Block, self.used) }
    }

    #[cfg(any(python, clippy))]
    pub fn get(&self, index: usize) -> Option<&Block> {
        // SAFETY: as for `table`.
        unsafe { slice::from_raw_parts(self.table as *const Block, self.used) }.get(index)
    }

    pub fn restart_search(&mut self) {
        self.search_from = [0; 2];
    }

    pub fn take_for_pool(&mut self, pool: Pool) -> Option<usize> {
        let index = self.find_free(1)?;
        let block = self.table().get_mut(index)?;
        block.role = Role::Slots(pool);
        block.holds_pointers = pool.holds_pointers();
        block.slot_size = pool.slot_size();
        block.reciprocal = u32::MAX.checked_div(block.slot_size as u32)? + 1;
        block.slots = BLOCK_SIZE.checked_div(block.slot_size)?;
        block.next_with_room = None;
        Some(index)
    }

    /// A Mini Python list may grow into the rest of its last block.
    pub fn take_for_large(&mut self, size: usize, holds_pointers: bool) -> Option<usize> {
        let (count, used) = (size.div_ceil(BLOCK_SIZE), self.used);
        let head = self.find_free(count)?;
        if cfg!(python) && count >= LEAST_RELEASED && self.used > used {
            self.release_gaps(head);
        }
        let (first, rest) = self.table().get_mut(head..head + count)?.split_first_mut()?;
        (first.role, first.has_young) = (Role::Large, true);
        first.holds_pointers = holds_pointers;
        first.slot_size = size.next_multiple_of(if cfg!(python) { WORD_SIZE } else { BLOCK_SIZE });
        first.reciprocal = 0;
        first.slots = 1;
        for block in rest {
            (block.role, block.has_young) = (Role::Continuation { head }, true);
        }
        Some(head)
    }

    /// Gives the system the pages of the gaps before `end`, which were too short for a new object.
    fn release_gaps(&mut self, end: usize) {
        let mut address = self.start;
        for run in
            self.table()[..end].chunk_by(|a, b| (a.role == Role::Free) == (b.role == Role::Free))
        {
            let region = address..address + run.len() * BLOCK_SIZE;
            address = region.end;
            if run[0].role == Role::Free && run.len() >= LEAST_RELEASED {
                libc::release(region);
            }
        }
    }

    #[inline(never)]
    fn find_free(&mut self, count: usize) -> Option<usize> {
        let search = usize::from(count > 1);
        let mut start = self.search_from[search];
        for (index, block) in self.table().iter().enumerate().skip(start) {
            if index == start + count {
                break;
            } else if block.role != Role::Free {
                start = index + 1;
            }
        }
        if start + count > self.capacity {
            return None;
        }
        self.search_from[search] = start + count;
        self.used = self.used.max(start + count);
        Some(start)
    }
}
