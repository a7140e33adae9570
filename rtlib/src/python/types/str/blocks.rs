//! Looking at sixteen bytes at once. A mask has a bit for each byte, the first being the lowest.

use crate::python::types::str;
use core::arch::x86_64::*;

pub const BLOCK_SIZE: usize = 16;

pub type Block = [u8; BLOCK_SIZE];

#[inline(always)]
pub fn mask_of_byte(block: &Block, wanted: u8) -> u32 {
    // SAFETY: every x86-64 processor has SSE2, and the block is as long as the load.
    unsafe {
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(wanted as i8))) as u32
    }
}

#[inline(always)]
fn mask_of_spaces(block: &Block) -> u32 {
    // SAFETY: every x86-64 processor has SSE2, and the block is as long as the load.
    unsafe {
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        let within = |first: u8, last: u8| {
            let above = _mm_cmpgt_epi8(bytes, _mm_set1_epi8(first as i8 - 1));
            _mm_and_si128(above, _mm_cmplt_epi8(bytes, _mm_set1_epi8(last as i8 + 1)))
        };
        _mm_movemask_epi8(_mm_or_si128(within(b'\t', b'\r'), within(0x1c, b' '))) as u32
    }
}

/// For each block of ASCII text, the mask of the places where a word starts or has just ended.
#[inline(always)]
pub fn word_edges(text: &[u8]) -> impl Iterator<Item = u32> + Clone {
    let (blocks, tail) = text.as_chunks();
    let mut last = [b' '; BLOCK_SIZE];
    str::copy(&mut last, tail);
    let last = mask_of_spaces(&last);
    let mut follows_space = 1;
    (0..blocks.len() + 1).map(move |place| {
        let spaces = blocks.get(place).map_or(last, mask_of_spaces);
        let shifted = spaces << 1 | follows_space;
        follows_space = shifted >> BLOCK_SIZE;
        (spaces ^ shifted) & ((1 << BLOCK_SIZE) - 1)
    })
}
