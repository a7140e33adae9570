//! Marks all that some words lead to.

use super::blocks::{Block, Blocks, Role};
use crate::abi::WORD_SIZE;
use crate::abi::pools::{BLOCK_SIZE, LARGEST_EXACT_SLOT};
use crate::abi::sequences::{HEADER_SIZE, ListHeader};
use core::arch::x86_64::*;
use core::ops::Range;
use core::slice;

/// The work list names an object by a 32-bit count of words.
pub const LARGEST_HEAP: usize = WORD_SIZE << 32;
/// An array is scanned this many words at a time, which keeps the work list short.
const STRIDE: u32 = 128;
/// This many objects are on their way to the cache. Mini Python's are quickest taken depth first,
/// since they tend to lie in that order.
const AHEAD: usize = if cfg!(python) { 8 } else { 1 };

/// Words that are still to be scanned.
#[derive(Clone, Copy)]
pub struct Pending {
    position: u32,
    count: u32,
}

/// The work list has room for every object. No word that points into the `settled` blocks matters.
#[inline(never)]
pub fn mark_from(words: &[usize], settled: &Range<usize>, blocks: &mut Blocks, work_list: usize) {
    let (bottom, start) = (work_list as *mut Pending, blocks.address(0));
    let table = blocks.table();
    let (heap, settled) = (Span::of(start, &(0..table.len())), Span::of(start, settled));
    let mut marker = Marker { start, table, top: bottom };
    // SAFETY: every x86-64 processor has SSE2.
    marker.mark_many(words, |numbers| unsafe {
        _mm_andnot_si128(settled.holds(numbers), heap.holds(numbers))
    });
    let (mut queue, mut oldest, mut newest) = ([Pending { position: 0, count: 0 }; AHEAD], 0, 0);
    loop {
        while marker.top != bottom && newest - oldest < AHEAD {
            queue[newest % queue.len()] = marker.pop();
            newest += 1;
        }
        if oldest == newest {
            return;
        }
        marker.scan(queue[oldest % queue.len()], heap);
        oldest += 1;
    }
}

/// What a collection has reached so far.
#[cfg(any(python, clippy))]
pub struct Marks<'b> {
    pub(super) blocks: &'b mut Blocks,
    pub(super) work_list: usize,
}

#[cfg(any(python, clippy))]
impl Marks<'_> {
    /// For the start of an object. Static ones are always reached.
    pub fn has(&self, address: usize) -> bool {
        let block = self.blocks.get(self.blocks.index_of(address));
        block.is_none_or(|block| block.is_marked(block.slot_at(address % BLOCK_SIZE)))
    }

    pub fn mark(&mut self, address: usize) {
        mark_from(&[address], &(0..0), self.blocks, self.work_list);
    }
}

/// A run of blocks, numbered by the bits of an address above those within a block.
#[derive(Clone, Copy)]
struct Span {
    first: i32,
    count: i32,
}

impl Span {
    fn of(start: usize, blocks: &Range<usize>) -> Self {
        Self { first: (start / BLOCK_SIZE + blocks.start) as i32, count: blocks.len() as i32 }
    }

    /// For each of four numbers, all ones or all zeros.
    #[inline(always)]
    fn holds(self, numbers: __m128i) -> __m128i {
        // SAFETY: every x86-64 processor has SSE2.
        unsafe {
            let offsets = _mm_sub_epi32(numbers, _mm_set1_epi32(self.first ^ i32::MIN));
            _mm_cmplt_epi32(offsets, _mm_set1_epi32(self.count ^ i32::MIN))
        }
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
    fn pop(&mut self) -> Pending {
        // SAFETY: `push` wrote this entry, and a prefetch has no effect but on the cache.
        unsafe {
            self.top = self.top.sub(1);
            _mm_prefetch::<_MM_HINT_T0>(self.address(*self.top).cast());
            *self.top
        }
    }

    #[inline(always)]
    fn address(&self, pending: Pending) -> *const usize {
        (self.start as *const usize).wrapping_add(pending.position as usize)
    }

    #[inline(always)]
    fn scan(&mut self, pending @ Pending { position, mut count }: Pending, heap: Span) {
        let mut first = self.address(pending);
        // SAFETY: the words lie within a slot.
        let words = unsafe {
            if !cfg!(python) {
                // The length of a stale slot may be anything, so it is cut to fit the slot.
                count = (*first.cast::<ListHeader>()).length.min(count - 1);
                first = first.byte_add(HEADER_SIZE);
            } else if count > STRIDE {
                self.push(Pending { position: position + STRIDE, count: count - STRIDE });
                count = STRIDE;
            }
            slice::from_raw_parts(first, count as usize)
        };
        if size_of_val(words) > LARGEST_EXACT_SLOT {
            return self.mark_many(words, |numbers| heap.holds(numbers));
        }
        // A short Python list points into itself.
        let is_outward = |word: &&usize| {
            !cfg!(python) || word.wrapping_sub(first as usize) >= size_of_val(words)
        };
        words.iter().filter(is_outward).for_each(|&word| self.mark(word));
    }

    /// Most words of a long run are numbers, or point to old objects. So they are sifted by eights.
    #[inline(always)]
    fn mark_many(&mut self, words: &[usize], matter: impl Fn(__m128i) -> __m128i) {
        let (lines, rest) = words.as_chunks::<8>();
        for line in lines {
            // SAFETY: every x86-64 processor has SSE2, and the line has these pairs.
            let matters = unsafe {
                let pair = |at: usize| {
                    _mm_castsi128_ps(_mm_srli_epi64::<{ BLOCK_SIZE.ilog2() as i32 }>(
                        _mm_loadu_si128(line[at..].as_ptr().cast()),
                    ))
                };
                let four = |at| {
                    matter(_mm_castps_si128(_mm_shuffle_ps::<0b10_00_10_00>(
                        pair(at),
                        pair(at + 2),
                    )))
                };
                _mm_movemask_epi8(_mm_or_si128(four(0), four(4))) != 0
            };
            if matters {
                line.iter().for_each(|&word| self.mark(word));
            }
        }
        rest.iter().for_each(|&word| self.mark(word));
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
        }
    }
}
