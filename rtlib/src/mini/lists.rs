//! Making lists. Type inference gives the same storage to lists that are joined, except that the
//! shared empty list has none of its own.

use super::value::{List, Unpacked};
use crate::abi::mini::layout::SMALL_INT_BIT;
use crate::abi::sequences::{ListHeader, MAX_LENGTH, Storage};
use crate::core::{errors, heap};
use core::{ptr, slice};

pub fn blank_list(length: i64, storage: Storage) -> List {
    if length <= 0 {
        return List::empty();
    }
    allocate(length as usize, storage, 0)
}

pub fn range(length: i64, storage: Storage) -> List {
    let list = blank_list(length, storage);
    let (mut word, step) = if storage == Storage::Ints { (0, 1) } else { (SMALL_INT_BIT, 2) };
    // SAFETY: the list is new, and a list of ints has a word for each.
    for element in unsafe { slice::from_raw_parts_mut(list.first_element().cast(), list.len()) } {
        *element = word;
        word += step;
    }
    list
}

pub fn fill(list: List, start: i64, end: i64, element: i64) {
    let (first, count) = (list.first_element(), (end.max(start + 1) - start) as usize);
    // SAFETY: compiled code has checked these indices, and the storage gives the elements' size.
    unsafe {
        match list.storage() {
            Storage::Bools => first.add(start as usize).write_bytes(element as u8, count),
            Storage::Ints | Storage::Tagged => {
                slice::from_raw_parts_mut(first.cast::<i64>().add(start as usize), count)
                    .fill(element)
            }
        }
    }
}

pub fn shortest_row(rows: List) -> i64 {
    let length = |row| if let Unpacked::List(row) = row { row.len() as i64 } else { 0 };
    rows.elements().map(length).min().unwrap_or(0)
}

pub fn join_lists(a: List, b: List) -> List {
    join(&[a, b], 0)
}

pub fn join_three_lists(a: List, b: List, c: List) -> List {
    join(&[a, b, c], 0)
}

pub fn extend_list(a: List, b: List, owned: bool) -> List {
    let (kept, storage) = (a.len(), a.storage());
    if !has_room(a, kept + b.len(), owned) {
        return join(&[a, b], heap::headroom(owned, storage.list_size(kept)));
    }
    // SAFETY: the slot has room for both, and nothing else refers to `a`.
    unsafe {
        copy_elements(b, a, kept, storage);
        write_header(a.address(), kept + b.len(), storage)
    }
}

pub fn append(list: List, element: i64, storage: Storage, owned: bool) -> List {
    let kept = list.len();
    // SAFETY: either way `longer` has room for one more element, and nothing else refers to it.
    unsafe {
        let longer = if has_room(list, kept + 1, owned) {
            write_header(list.address(), kept + 1, storage)
        } else {
            let copy = allocate(kept + 1, storage, heap::headroom(owned, storage.list_size(kept)));
            copy_elements(list, copy, 0, storage);
            copy
        };
        match storage {
            Storage::Bools => *longer.first_element().add(kept) = element as u8,
            Storage::Ints | Storage::Tagged => {
                *longer.first_element().cast::<i64>().add(kept) = element
            }
        }
        longer
    }
}

#[inline(always)]
fn has_room(list: List, length: usize, owned: bool) -> bool {
    owned
        && list.len() > 0
        && length <= MAX_LENGTH as usize
        && list.storage().list_size(length) <= heap::capacity(list.address())
}

#[inline(always)]
fn join(parts: &[List], headroom: usize) -> List {
    let Some(storage) = parts.iter().find(|part| part.len() > 0).map(|part| part.storage()) else {
        return List::empty();
    };
    let joined = allocate(parts.iter().map(|part| part.len()).sum(), storage, headroom);
    let mut filled = 0;
    for &part in parts {
        // SAFETY: the new list is as long as all the parts together.
        unsafe { copy_elements(part, joined, filled, storage) };
        filled += part.len();
    }
    joined
}

#[inline(always)]
fn allocate(length: usize, storage: Storage, headroom: usize) -> List {
    if length > MAX_LENGTH as usize {
        errors::out_of_memory();
    }
    let address = heap::allocate(storage.list_size(length) + headroom, storage.holds_pointers());
    // SAFETY: the object was just made with that size.
    unsafe { write_header(address, length, storage) }
}

/// # Safety
/// The object at `address` must have room for such a list.
unsafe fn write_header(address: usize, length: usize, storage: Storage) -> List {
    // SAFETY: the caller vouches for the room.
    unsafe { *(address as *mut i64) = ListHeader::word(length as u32, storage) };
    List::at(address)
}

/// # Safety
/// `target` must be another list, with room for `source` from index `at`.
unsafe fn copy_elements(source: List, target: List, at: usize, storage: Storage) {
    let size = storage.element_size();
    // SAFETY: the caller vouches for the room.
    unsafe {
        let destination = target.first_element().add(at * size);
        ptr::copy_nonoverlapping(source.first_element(), destination, source.len() * size);
    }
}
