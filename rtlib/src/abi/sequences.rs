//! The two objects that the machine IR knows: a list of fixed length, whose value is its address,
//! and a string constant. A language may have sequences of its own instead.

use super::WORD_SIZE;
use core::mem::offset_of;

/// The most elements in a list, and the most bytes in a string.
pub const MAX_LENGTH: i64 = u32::MAX as i64;
pub const HEADER_SIZE: usize = WORD_SIZE;
/// Where `len` finds its answer, in a list and in a string alike.
pub const LENGTH_OFFSET: usize = offset_of!(ListHeader, length);
pub const STRING_SIZE_OFFSET: usize = offset_of!(StringHeader, size);

/// How a list holds its elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Storage {
    Tagged,
    Ints,
    Bools,
}

impl Storage {
    pub const fn element_size(self) -> usize {
        match self {
            Self::Tagged | Self::Ints => WORD_SIZE,
            Self::Bools => 1,
        }
    }

    /// The bytes in a list of `length` elements, header included.
    pub const fn list_size(self, length: usize) -> usize {
        HEADER_SIZE + length * self.element_size()
    }

    pub const fn holds_pointers(self) -> bool {
        matches!(self, Self::Tagged)
    }
}

/// The elements follow.
#[repr(C, align(8))]
pub struct ListHeader {
    pub length: u32,
    pub storage: Storage,
    /// Set while `print` is inside this list, to notice a list that contains itself.
    pub being_printed: bool,
}

impl ListHeader {
    /// A new list's header, for writing with one store.
    pub const fn word(length: u32, storage: Storage) -> i64 {
        (length as i64) << (8 * LENGTH_OFFSET) | (storage as i64) << (8 * offset_of!(Self, storage))
    }
}

/// UTF-8 text follows, then zeros up to [`padded_size`], so that strings compare by words.
#[repr(C, align(8))]
pub struct StringHeader {
    pub characters: u32,
    pub size: u32,
}

impl StringHeader {
    pub const fn word(&self) -> i64 {
        (self.characters as i64) << (8 * LENGTH_OFFSET)
            | (self.size as i64) << (8 * STRING_SIZE_OFFSET)
    }
}

/// The room that `size` bytes of text take: whole words, and at least one.
pub const fn padded_size(size: usize) -> usize {
    (size + WORD_SIZE) & !(WORD_SIZE - 1)
}

const _: () = assert!(size_of::<ListHeader>() == HEADER_SIZE);
const _: () = assert!(size_of::<StringHeader>() == HEADER_SIZE);
const _: () = assert!(offset_of!(StringHeader, characters) == LENGTH_OFFSET);
