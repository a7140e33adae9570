//! Tuples.

use super::list::Items;
use crate::abi::WORD_SIZE;
use crate::abi::python::layout::{TUPLE, TupleObject};
use crate::python::object::memory;
use crate::python::{FromValue, Tuple, Value};
use core::cell::Cell;
use core::{ptr, slice};

impl TupleObject {
    /// The caller sets every one of its [`Self::cells`].
    #[inline(always)]
    pub fn blank(length: usize) -> Tuple {
        let size = size_of::<Self>() + memory::checked_length(length) as usize * WORD_SIZE;
        Tuple::from_value(memory::new_object(size, TUPLE, length, true))
    }

    #[inline(always)]
    pub fn collect(items: impl ExactSizeIterator<Item = Value>) -> Tuple {
        let tuple = Self::blank(items.len());
        tuple.cells().iter().zip(items).for_each(|(cell, item)| cell.set(item));
        tuple
    }

    #[inline]
    pub fn new(items: &[Value]) -> Tuple {
        Self::collect(items.iter().copied())
    }

    #[inline(always)]
    pub fn cells(&self) -> &'static [Cell<Value>] {
        let first = ptr::from_ref(self) as usize + size_of::<Self>();
        // SAFETY: the items follow the header.
        unsafe { slice::from_raw_parts(first as *const _, self.header.length.get() as usize) }
    }

    #[inline(always)]
    pub fn items(&self) -> &'static [Value] {
        let cells = self.cells();
        // SAFETY: a finished tuple never changes.
        unsafe { slice::from_raw_parts(cells.as_ptr().cast(), cells.len()) }
    }
}

pub fn tuple_of(Items(items): Items) -> Tuple {
    TupleObject::collect(items.iter().map(Cell::get))
}
