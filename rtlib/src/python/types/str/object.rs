//! String objects: making them, joining them, and finding a character by its index.

use super::code_points::{CodePoint, CodePoints};
use crate::abi::WORD_SIZE;
use crate::abi::python::layout::{Character, Header, OVERREAD, STR, StrObject};
use crate::core::heap;
use crate::python::object::memory::{self, ROOTS};
use crate::python::system::program;
use crate::python::{Str, Tuple, Value};
use core::cell::Cell;
use core::hint::select_unpredictable;
use core::{fmt, ptr, slice};

/// From this size on, the result of `+` leaves room to be extended in place.
const EXTENSIBLE_SIZE: usize = 256;
/// A string that is not ASCII has the offset of every such character in a table.
const OFFSET_STRIDE: usize = 16;
/// Up to this many bytes, counting characters is quicker than making that table.
const NEAR_OFFSET: usize = 128;

/// Comes just before the text of the strings that share it, each of which is a prefix.
#[repr(C)]
struct SharedText {
    used: Cell<usize>,
    capacity: usize,
}

impl StrObject {
    pub fn new(text: &str) -> Str {
        Self::counted(text, if text.is_ascii() { text.len() } else { CodePoints(text).count() })
    }

    /// `new`, for a caller that knows the number of characters.
    #[inline]
    pub fn counted(text: &str, characters: usize) -> Str {
        Self::build(text.len(), characters, |room| copy(room, text.as_bytes()))
    }

    /// A part of this string's text.
    #[inline]
    pub fn part(&self, text: &str) -> Str {
        if self.is_ascii() { Self::counted(text, text.len()) } else { Self::new(text) }
    }

    /// `fill` must write `size` bytes of UTF-8 that make this many characters.
    #[inline(always)]
    pub fn build(size: usize, characters: usize, fill: impl FnOnce(&mut [u8])) -> Str {
        let text_size = memory::checked_length(size);
        let object = memory::new_object(size_of::<Self>() + size, STR, characters, false);
        let this = object.address() as *mut Self;
        // SAFETY: the object is new, and has room for the text.
        unsafe {
            let text = this.add(1).cast::<u8>();
            ((*this).size, (*this).hash, (*this).text) = (text_size, Cell::new(0), text);
            fill(slice::from_raw_parts_mut(text, size));
            if size == 1 { Self::of_ascii(*text) } else { &*this }
        }
    }

    /// Up to a word of ASCII, padded with zeros.
    #[inline(always)]
    pub fn of_word(text: u64) -> Str {
        let object = memory::new_object(size_of::<Character>(), STR, 0, false);
        // SAFETY: the object is new, and of this structure.
        unsafe { Self::of_word_at(object.address() as *mut Character, text) }
    }

    /// # Safety
    /// The place must last as long as the string is used, and hold nothing else.
    #[inline(always)]
    pub unsafe fn of_word_at(place: *mut Character, text: u64) -> Str {
        let size = WORD_SIZE as u32 - text.leading_zeros() / 8;
        let header = Header { class: STR, length: Cell::new(size) };
        // SAFETY: the caller vouches for the place.
        unsafe {
            (*place).text = text;
            (*place).object =
                Self { header, size, hash: Cell::new(0), text: (&raw const (*place).text).cast() };
            select_unpredictable(size == 1, Self::of_ascii(text as u8), &(*place).object)
        }
    }

    /// The word of text that starts at this byte, with arbitrary bytes past the end.
    #[inline(always)]
    pub fn word_at(&self, offset: usize) -> u64 {
        // SAFETY: a word can be read from anywhere in a text.
        unsafe { self.text.add(offset.min(self.size as usize)).cast::<u64>().read_unaligned() }
    }

    #[inline(always)]
    pub fn of_ascii(byte: u8) -> Str {
        &program::shared().characters[usize::from(byte & 0x7f)].object
    }

    #[inline]
    pub fn of_char(character: impl Into<CodePoint>) -> Str {
        let point = character.into();
        match point.code() {
            code @ ..0x80 => Self::of_ascii(code as u8),
            _ => Self::counted(point.encode(&mut [0; 4]), 1),
        }
    }

    #[inline(always)]
    pub fn code_points(&self) -> CodePoints<'static> {
        CodePoints(self.text())
    }

    #[inline(always)]
    pub fn text(&self) -> &'static str {
        // SAFETY: a string's text is UTF-8, and the collector keeps it while it is pointed at.
        unsafe { str::from_utf8_unchecked(slice::from_raw_parts(self.text, self.size as usize)) }
    }

    #[inline(always)]
    pub fn characters(&self) -> usize {
        self.header.length.get() as usize
    }

    #[inline(always)]
    pub fn is_ascii(&self) -> bool {
        self.size == self.header.length.get()
    }

    /// The byte at which the character of this index starts, or the size if there is none.
    #[inline(always)]
    pub fn offset_of(&'static self, index: usize) -> usize {
        if self.is_ascii() { index.min(self.characters()) } else { self.search_offset(index) }
    }

    #[inline(never)]
    fn search_offset(&'static self, index: usize) -> usize {
        if index >= self.characters() {
            return self.size as usize;
        }
        let start = match index / OFFSET_STRIDE {
            0 => 0,
            // SAFETY: the table has an offset for each stride of the string.
            stride => unsafe { *self.offsets().add(stride) as usize },
        };
        let rest = CodePoints(&self.text()[start..]).placed().nth(index % OFFSET_STRIDE);
        start + rest.map_or(0, |(offset, _)| offset)
    }

    /// The index of the character that starts at this byte.
    #[inline(always)]
    pub fn index_at(&'static self, offset: usize) -> usize {
        if self.is_ascii() { offset } else { self.search_index(offset) }
    }

    #[inline(never)]
    fn search_index(&'static self, offset: usize) -> usize {
        let (mut stride, mut start) = (0, 0);
        if offset > NEAR_OFFSET {
            let strides = self.characters().div_ceil(OFFSET_STRIDE);
            // SAFETY: the table has an offset for each stride of the string.
            let table = unsafe { slice::from_raw_parts(self.offsets(), strides) };
            stride = table.partition_point(|&start| start as usize <= offset) - 1;
            start = table[stride] as usize;
        }
        stride * OFFSET_STRIDE + CodePoints(&self.text()[start..offset]).count()
    }

    /// A table in use moves to the front, so that passing strings do not push it out.
    fn offsets(&'static self) -> *const u32 {
        let known = ROOTS.with(|roots| roots.offsets);
        if let Some(place) = known.iter().position(|(owner, _)| *owner == self.into()) {
            ROOTS.with(|roots| roots.offsets.swap(0, place));
            return known[place].1;
        }
        let table = memory::new_array::<u32>(self.characters().div_ceil(OFFSET_STRIDE), false);
        for (place, (offset, _)) in self.code_points().placed().step_by(OFFSET_STRIDE).enumerate() {
            // SAFETY: the table has room for each stride.
            unsafe { *table.add(place) = offset as u32 };
        }
        ROOTS.with(|roots| roots.offsets = [(self.into(), table), known[0], known[1], known[2]]);
        table
    }

    /// The characters from index `start` up to `end`.
    #[inline]
    pub fn between(&'static self, start: usize, end: usize) -> &'static str {
        self.text().get(self.offset_of(start)..self.offset_of(end)).unwrap_or_default()
    }

    fn shared_text(&self) -> Option<&'static SharedText> {
        let is_inline = self.text == ptr::from_ref(self).wrapping_add(1).cast();
        // SAFETY: only `concatenate` puts a string's text elsewhere.
        (!is_inline).then(|| unsafe { &*self.text.cast::<SharedText>().sub(1) })
    }
}

impl fmt::Display for StrObject {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.text())
    }
}

/// Copies to the start of `target`. Most strings are too short to be worth a call of `memcpy`.
#[inline(always)]
pub fn copy(target: &mut [u8], source: &[u8]) {
    fn ends<const N: usize>(target: &mut [u8], source: &[u8]) {
        let last = source.len() - N;
        target[..N].copy_from_slice(&source[..N]);
        target[last..last + N].copy_from_slice(&source[last..]);
    }
    let target = &mut target[..source.len()];
    match source.len() {
        0 => {}
        1 => target[0] = source[0],
        2..4 => ends::<2>(target, source),
        4..8 => ends::<4>(target, source),
        8..=16 => ends::<8>(target, source),
        _ => target.copy_from_slice(source),
    }
}

/// Copying in fixed amounts takes few branches that depend on the sizes. What spills past the slot
/// falls on free ones.
#[inline(always)]
fn join(parts: impl Iterator<Item = Str> + Clone) -> Str {
    let size = parts.clone().map(|part| part.text().len()).sum();
    StrObject::build(size, parts.clone().map(StrObject::characters).sum(), |room| {
        let may_spill = size < EXTENSIBLE_SIZE
            && heap::free_after(size_of::<StrObject>() + size, false) >= OVERREAD;
        let mut target = room.as_mut_ptr();
        // SAFETY: that much can be read past any text, and nothing lives where it is written.
        parts.for_each(|part| unsafe {
            let (size, mut done) = (part.size as usize, 0);
            if !may_spill {
                target.copy_from_nonoverlapping(part.text, size);
                done = size;
            }
            while done < size {
                target.add(done).copy_from(part.text.add(done), OVERREAD);
                done += OVERREAD;
            }
            target = target.add(size);
        })
    })
}

/// Repeated `s += t` takes linear time: the longest string of a shared text may add to it.
#[inline(never)]
pub fn concatenate(left: Str, right: Str) -> Str {
    let (start, added) = (left.text().as_bytes(), right.text().as_bytes());
    let (size, characters) = (start.len() + added.len(), left.characters() + right.characters());
    if start.is_empty() || added.is_empty() {
        return if added.is_empty() { left } else { right };
    } else if size < EXTENSIBLE_SIZE || added.len() > start.len() {
        return join([left, right].into_iter());
    }
    let longest = left.shared_text().filter(|shared| shared.used.get() == start.len());
    // SAFETY: the bytes written lie within the capacity, and are part of no earlier string.
    unsafe {
        let shared = longest.filter(|shared| size < shared.capacity).unwrap_or_else(|| {
            let capacity = size + if longest.is_some() { size } else { 1 };
            let room = memory::new_array::<u8>(size_of::<SharedText>() + capacity, false);
            let shared = room.cast::<SharedText>();
            shared.write(SharedText { used: Cell::new(0), capacity });
            shared.add(1).cast::<u8>().copy_from_nonoverlapping(start.as_ptr(), start.len());
            &*shared
        });
        let text = (ptr::from_ref(shared) as usize + size_of::<SharedText>()) as *mut u8;
        copy(slice::from_raw_parts_mut(text.add(start.len()), added.len()), added);
        shared.used.set(size);
        let text_size = memory::checked_length(size);
        let object = memory::new_object(size_of::<StrObject>(), STR, characters, true);
        let this = object.address() as *mut StrObject;
        ((*this).size, (*this).hash, (*this).text) = (text_size, Cell::new(0), text);
        &*this
    }
}

pub fn concatenate_three(first: Str, second: Str, third: Str) -> Str {
    let parts = [first, second, third].into_iter();
    let (start, added) = (first.text().len(), second.text().len() + third.text().len());
    if start < EXTENSIBLE_SIZE || added > start / 8 {
        join(parts)
    } else {
        concatenate(concatenate(first, second), third)
    }
}

pub fn concatenate_all(parts: Tuple) -> Str {
    join(parts.items().iter().copied().filter_map(Value::as_str))
}

pub fn repeat(text: Str, count: usize) -> Str {
    let piece = text.text().as_bytes();
    if text.characters().saturating_mul(count) > i64::MAX as usize {
        raise!(OverflowError, "repeated string is too long");
    }
    let size = piece.len().checked_mul(count).unwrap_or_else(|| memory::out_of_memory());
    StrObject::build(size, text.characters() * count, |room| match piece {
        [] => {}
        [byte] => room.fill(*byte),
        _ => room.chunks_mut(piece.len()).for_each(|place| copy(place, piece)),
    })
}
