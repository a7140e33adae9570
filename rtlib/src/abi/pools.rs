//! Size classes. Compiled code allocates a small object by advancing its pool's [`Run`].

use super::WORD_SIZE;

/// The heap is cut into blocks, each of which holds slots of one size or a part of a large object.
pub const BLOCK_SIZE: usize = 1 << 16;
pub const SMALLEST_SLOT: usize = 2 * WORD_SIZE;
/// Up to this size there is a class for every word count.
pub const LARGEST_EXACT_SLOT: usize = 128;

/// The larger ones are odd multiples of a cache line, so that a column of a matrix does not fall
/// into a single cache set.
const SLOT_SIZES: [u16; 42] = [
    16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 160, 192, 240, 320, 448, 576,
    704, 832, 1088, 1344, 1728, 2112, 2496, 3008, 3520, 4288, 4928, 5824, 6464, 7232, 8128, 9280,
    10816, 12992, 16320, 21824, 32704,
];

const GRAIN: usize = 64;
/// For each multiple of `GRAIN`, the first class that is larger.
const LEAST_CLASSES: [u8; BLOCK_SIZE / 2 / GRAIN - 1] = {
    let (mut classes, mut index, mut class) = ([0; _], 0, 0);
    while index < classes.len() {
        while SLOT_SIZES[class] as usize <= index * GRAIN {
            class += 1;
        }
        classes[index] = class as u8;
        index += 1;
    }
    classes
};

/// The free slots from `next` up to `end`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Run {
    pub next: usize,
    pub end: usize,
}

/// The slots of one size, either all scanned by the collector or all skipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Pool(usize);

impl Pool {
    pub const COUNT: usize = 2 * SLOT_SIZES.len();

    /// The pool for an object of `size` bytes, unless the object is large.
    #[inline]
    pub fn fitting(size: usize, holds_pointers: bool) -> Option<Self> {
        let class = if size <= LARGEST_EXACT_SLOT {
            size.saturating_sub(SMALLEST_SLOT).div_ceil(WORD_SIZE)
        } else {
            let least = usize::from(*LEAST_CLASSES.get((size - 1) / GRAIN)?);
            (least..SLOT_SIZES.len()).find(|&class| usize::from(SLOT_SIZES[class]) >= size)?
        };
        Some(Self(2 * class + usize::from(holds_pointers)))
    }

    pub fn index(self) -> usize {
        self.0
    }

    pub fn slot_size(self) -> usize {
        SLOT_SIZES[self.0 / 2].into()
    }

    pub fn holds_pointers(self) -> bool {
        self.0 % 2 == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_small_size_gets_the_tightest_slot() {
        for size in 1..BLOCK_SIZE {
            let tightest = SLOT_SIZES.iter().map(|&slot| slot.into()).find(|&slot| slot >= size);
            assert_eq!(Pool::fitting(size, true).map(Pool::slot_size), tightest);
        }
    }
}
