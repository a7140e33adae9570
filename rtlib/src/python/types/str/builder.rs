//! Text under construction. Short text stays on the stack, and so leaves no garbage.

use super::code_points::CodePoint;
use crate::abi::python::layout::StrObject;
use crate::python::Str;
use crate::python::object::memory;
use crate::python::types::str;
use core::mem::MaybeUninit;
use core::{fmt, ptr, slice};

const INLINE_SIZE: usize = 128;

pub struct Builder {
    /// Null while the text is inline.
    heap: *mut u8,
    size: usize,
    capacity: usize,
    inline: MaybeUninit<[u8; INLINE_SIZE]>,
}

impl Builder {
    #[inline(always)]
    pub fn new() -> Self {
        let inline = MaybeUninit::uninit();
        Self { heap: ptr::null_mut(), size: 0, capacity: INLINE_SIZE, inline }
    }

    /// The string that `write` makes.
    #[inline(always)]
    pub fn string(write: impl FnOnce(&mut Self)) -> Str {
        let mut out = Self::new();
        write(&mut out);
        out.finish()
    }

    #[inline(never)]
    fn finish(&self) -> Str {
        StrObject::new(self.text())
    }

    #[inline(always)]
    pub fn text(&self) -> &str {
        let start =
            if self.heap.is_null() { self.inline.as_ptr().cast() } else { self.heap.cast_const() };
        // SAFETY: this many bytes are written, all as whole characters.
        unsafe { str::from_utf8_unchecked(slice::from_raw_parts(start, self.size)) }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.size = 0;
    }

    /// Room for more bytes.
    ///
    /// # Safety
    /// The caller must fill it with UTF-8.
    #[inline(always)]
    pub unsafe fn extend(&mut self, added: usize) -> &mut [u8] {
        if added > self.capacity - self.size {
            self.grow(added);
        }
        let start = if self.heap.is_null() { self.inline.as_mut_ptr().cast() } else { self.heap };
        self.size += added;
        // SAFETY: the size is within the capacity.
        unsafe { slice::from_raw_parts_mut(start.add(self.size - added), added) }
    }

    #[cold]
    fn grow(&mut self, added: usize) {
        let capacity = self.size.saturating_add(added).max(2 * self.capacity);
        let heap = memory::new_array::<u8>(capacity, false);
        // SAFETY: the new array is longer than the text.
        unsafe { heap.copy_from_nonoverlapping(self.text().as_ptr(), self.size) };
        (self.heap, self.capacity) = (heap, capacity);
    }

    #[inline(always)]
    pub fn push(&mut self, text: &str) {
        if !text.is_empty() {
            self.append(text);
        }
    }

    #[inline(never)]
    fn append(&mut self, text: &str) {
        // SAFETY: the text is UTF-8.
        str::copy(unsafe { self.extend(text.len()) }, text.as_bytes());
    }

    #[inline(always)]
    pub fn push_char(&mut self, character: impl Into<CodePoint>) {
        self.push_point(character.into());
    }

    #[inline(never)]
    fn push_point(&mut self, point: CodePoint) {
        match point.code() {
            // SAFETY: ASCII is UTF-8.
            code @ ..0x80 => unsafe { self.extend(1)[0] = code as u8 },
            _ => self.append(point.encode(&mut [0; 4])),
        }
    }

    #[inline]
    pub fn repeat(&mut self, character: impl Into<CodePoint>, count: usize) {
        if count > 0 {
            self.fill(character.into(), count);
        }
    }

    #[inline(never)]
    fn fill(&mut self, character: CodePoint, count: usize) {
        let mut encoded = [0; 4];
        let piece = character.encode(&mut encoded).as_bytes();
        // SAFETY: whole copies of the character fill the room.
        let room = unsafe { self.extend(count.saturating_mul(piece.len())) };
        match piece {
            [byte] => room.fill(*byte),
            _ => room.chunks_mut(piece.len()).for_each(|place| place.copy_from_slice(piece)),
        }
    }

    /// The target of `write!`.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        _ = fmt::write(self, arguments);
    }
}

impl fmt::Write for Builder {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}
