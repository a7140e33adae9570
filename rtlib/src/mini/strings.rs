//! String concatenation.

use super::value::Str;
use crate::abi::WORD_SIZE;
use crate::abi::sequences::{HEADER_SIZE, MAX_LENGTH, StringHeader, padded_size};
use crate::core::{errors, heap};
use core::ptr;

/// Up to this size, copying by words beats a call to `memcpy`.
const SHORT_TEXT: usize = 64;

pub fn join_strings(a: Str, b: Str) -> Str {
    join([a, b], 0)
}

pub fn join_three_strings(a: Str, b: Str, c: Str) -> Str {
    join([a, b, c], 0)
}

pub fn join_four_strings(a: Str, b: Str, c: Str, d: Str) -> Str {
    join([a, b, c, d], 0)
}

pub fn extend_string(a: Str, b: Str, owned: bool) -> Str {
    let header = header_of([a, b]);
    if !owned || object_size(&header) > heap::capacity(a.address()) {
        return join([a, b], heap::headroom(owned, a.size()));
    }
    // SAFETY: the slot has room for both texts, and nothing else refers to `a`.
    unsafe {
        write_text(a.address(), a.size(), b);
        seal(a.address(), header)
    }
}

#[inline(always)]
fn join<const N: usize>(parts: [Str; N], headroom: usize) -> Str {
    let header = header_of(parts);
    let address = heap::allocate(object_size(&header) + headroom, false);
    let mut offset = 0;
    for part in parts {
        // SAFETY: the new object has room for every part.
        unsafe { write_text(address, offset, part) };
        offset += part.size();
    }
    // SAFETY: the text is now complete.
    unsafe { seal(address, header) }
}

#[inline(always)]
fn header_of<const N: usize>(parts: [Str; N]) -> StringHeader {
    let size: usize = parts.iter().map(|part| part.size()).sum();
    if size > MAX_LENGTH as usize {
        errors::out_of_memory();
    }
    let characters: usize = parts.iter().map(|part| part.characters()).sum();
    StringHeader { characters: characters as u32, size: size as u32 }
}

/// One word more than the padding needs, since `write_text` copies whole words to any offset.
fn object_size(header: &StringHeader) -> usize {
    HEADER_SIZE + padded_size(header.size as usize) + WORD_SIZE
}

/// Copies `part` and at least one zero after it.
///
/// # Safety
/// The object at `address` must have room for `offset` bytes of text and then the padded `part`.
#[inline(always)]
unsafe fn write_text(address: usize, offset: usize, part: Str) {
    let target = (address + HEADER_SIZE + offset) as *mut u64;
    let words = part.words();
    // SAFETY: the caller vouches for the room.
    unsafe {
        if let [only] = words {
            return target.write_unaligned(*only);
        } else if part.size() > SHORT_TEXT {
            return ptr::copy(words.as_ptr().cast::<u8>(), target.cast(), size_of_val(words));
        }
        for (index, word) in words.iter().enumerate() {
            // Volatile, or the loop is turned back into that call.
            target.add(index).write_unaligned(ptr::read_volatile(word));
        }
    }
}

/// Writes the header and the padding.
///
/// # Safety
/// The object at `address` must have the size that `object_size` gives, and hold the text.
#[inline(always)]
unsafe fn seal(address: usize, header: StringHeader) -> Str {
    // SAFETY: the object ends at least a word after its text.
    unsafe {
        ((address + HEADER_SIZE + header.size as usize) as *mut u64).write_unaligned(0);
        (address as *mut StringHeader).write(header);
    }
    Str::at(address)
}
