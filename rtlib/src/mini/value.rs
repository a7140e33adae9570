//! Typed views of the words that compiled code passes in.
//!
//! Each wrapper holds a word that follows [`layout`]. Holding one in a register or on the stack
//! keeps its object alive.

use crate::abi::WORD_SIZE;
use crate::abi::mini::layout;
use crate::abi::sequences::{self, HEADER_SIZE, ListHeader, Storage, StringHeader};
use crate::core::{Global, heap};
use core::slice;

#[unsafe(export_name = crate::empty_list_symbol!())]
static EMPTY_LIST: Global<ListHeader> =
    Global::new(ListHeader { length: 0, storage: Storage::Tagged, being_printed: false });

/// A tagged word.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct Value(i64);

#[derive(Clone, Copy)]
pub enum Unpacked {
    None,
    Bool(bool),
    Int(i64),
    Str(Str),
    List(List),
}

impl Value {
    #[inline]
    pub fn unpack(self) -> Unpacked {
        match self.0 & layout::TAG_MASK {
            tag if tag & layout::SMALL_INT_BIT != 0 => Unpacked::Int(self.0 >> 1),
            layout::LIST_TAG => Unpacked::List(List(self.0 as usize)),
            layout::STRING_TAG => Unpacked::Str(Str(self.0 as usize)),
            layout::WIDE_INT_TAG => {
                // SAFETY: only `box_int` makes this tag, on the address of an `i64`.
                Unpacked::Int(unsafe { *((self.0 - layout::WIDE_INT_TAG) as *const i64) })
            }
            _ if self.0 == layout::NONE => Unpacked::None,
            _ => Unpacked::Bool(self.0 == layout::TRUE),
        }
    }
}

impl Unpacked {
    /// Comparisons take a bool for an int.
    pub fn number(self) -> Option<i64> {
        match self {
            Self::Int(n) => Some(n),
            Self::Bool(truth) => Some(truth.into()),
            _ => None,
        }
    }
}

pub fn box_int(n: i64) -> Value {
    Value(layout::small_int(n).unwrap_or_else(|| {
        let address = heap::allocate(WORD_SIZE, false);
        // SAFETY: the new object is aligned and has room for a word.
        unsafe { *(address as *mut i64) = n };
        address as i64 + layout::WIDE_INT_TAG
    }))
}

/// A string, always with its tag.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct Str(usize);

impl Str {
    pub fn at(address: usize) -> Self {
        Self(address + layout::STRING_TAG as usize)
    }

    pub fn address(self) -> usize {
        self.0 - layout::STRING_TAG as usize
    }

    fn header(&self) -> &StringHeader {
        // SAFETY: a string starts with its header.
        unsafe { &*(self.address() as *const StringHeader) }
    }

    pub fn characters(self) -> usize {
        self.header().characters as usize
    }

    pub fn size(self) -> usize {
        self.header().size as usize
    }

    pub fn bytes(&self) -> &'static [u8] {
        // SAFETY: the text follows the header.
        unsafe { slice::from_raw_parts((self.address() + HEADER_SIZE) as *const u8, self.size()) }
    }

    /// The text with its padding.
    pub fn words(&self) -> &[u64] {
        let count = sequences::padded_size(self.size()) / WORD_SIZE;
        // SAFETY: the padded text follows the header, and is aligned as the header is.
        unsafe { slice::from_raw_parts((self.address() + HEADER_SIZE) as *const u64, count) }
    }
}

impl From<Str> for Value {
    fn from(string: Str) -> Self {
        Self(string.0 as i64)
    }
}

#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct List(usize);

impl List {
    pub fn empty() -> Self {
        Self(&raw const EMPTY_LIST as usize)
    }

    pub fn at(address: usize) -> Self {
        Self(address)
    }

    pub fn address(self) -> usize {
        self.0
    }

    fn header(&self) -> &ListHeader {
        // SAFETY: a list starts with its header.
        unsafe { &*(self.0 as *const ListHeader) }
    }

    pub fn len(self) -> usize {
        self.header().length as usize
    }

    pub fn storage(self) -> Storage {
        self.header().storage
    }

    pub fn replace_being_printed(self, being_printed: bool) -> bool {
        // SAFETY: every list is writable, and no reference to its header is held.
        unsafe { (&raw mut (*(self.0 as *mut ListHeader)).being_printed).replace(being_printed) }
    }

    pub fn first_element(self) -> *mut u8 {
        (self.0 + HEADER_SIZE) as *mut u8
    }

    pub fn elements(self) -> impl Iterator<Item = Unpacked> {
        let first = self.first_element();
        // SAFETY: the index is below the length, and the storage gives the elements' type.
        (0..self.len()).map(move |index| unsafe {
            match self.storage() {
                Storage::Tagged => (*first.cast::<Value>().add(index)).unpack(),
                Storage::Ints => Unpacked::Int(*first.cast::<i64>().add(index)),
                Storage::Bools => Unpacked::Bool(*first.add(index) != 0),
            }
        })
    }

    /// The elements, when they are raw ints.
    pub fn ints(&self) -> Option<&[i64]> {
        // SAFETY: as for `elements`.
        (self.storage() == Storage::Ints)
            .then(|| unsafe { slice::from_raw_parts(self.first_element().cast(), self.len()) })
    }
}

impl From<List> for Value {
    fn from(list: List) -> Self {
        Self(list.0 as i64)
    }
}
