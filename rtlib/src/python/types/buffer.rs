//! The bytes of a `bytes` or a `bytearray`, which are the library's classes.
//!
//! The library holds a buffer by its address, which looks like an int to it and like a pointer to
//! the collector. It checks arguments itself. Here a place out of range selects nothing.

use super::int::Int;
use super::str::{copy, searching};
use crate::python::object::{memory, subscript};
use crate::python::{FromValue, Value};
use core::ops::Range;
use core::slice;
use dashu_int::{IBig, UBig};

/// Only one made by [`Buffer::growable`] may change its size. Any other is followed by its bytes,
/// and the collector does not look into it.
pub struct Buffer {
    start: *mut u8,
    size: u32,
    capacity: u32,
}

type Made = &'static mut Buffer;

impl FromValue for &mut Buffer {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        // SAFETY: the library passes only what a primitive made, and keeps it from programs.
        unsafe { &mut *(value.0 as *mut Buffer) }
    }
}

/// For an argument that is only read, and may be the same buffer as another.
impl FromValue for &[u8] {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        <&mut Buffer>::from_value(value).bytes()
    }
}

impl From<Made> for Value {
    #[inline(always)]
    fn from(buffer: Made) -> Self {
        Self(core::ptr::from_mut(buffer) as i64)
    }
}

impl Buffer {
    /// `fill` must write every byte.
    #[inline(always)]
    pub fn build(size: usize, fill: impl FnOnce(&mut [u8])) -> Made {
        let size = memory::checked_length(size);
        let this = memory::new_array::<u8>(size_of::<Self>() + size as usize, false).cast::<Self>();
        // SAFETY: the array is new, aligned to words, and has room for the bytes.
        let buffer = unsafe {
            this.write(Self { start: this.add(1).cast(), size, capacity: size });
            &mut *this
        };
        fill(buffer.bytes());
        buffer
    }

    pub fn new(bytes: &[u8]) -> Made {
        Self::build(bytes.len(), |room| copy(room, bytes))
    }

    /// `bytes` must have `size` of them.
    #[inline(always)]
    pub fn collect(size: usize, bytes: impl Iterator<Item = u8>) -> Made {
        Self::build(size, |room| room.iter_mut().zip(bytes).for_each(|(to, byte)| *to = byte))
    }

    pub fn growable() -> Made {
        let this = memory::new_array::<Self>(1, true);
        // SAFETY: the array is new.
        unsafe {
            this.write(Self { start: this.cast(), size: 0, capacity: 0 });
            &mut *this
        }
    }

    #[inline(always)]
    pub fn bytes(&mut self) -> &'static mut [u8] {
        // SAFETY: the collector keeps the bytes while they are pointed at.
        unsafe { slice::from_raw_parts_mut(self.start, self.size as usize) }
    }

    #[inline(always)]
    pub fn between(&mut self, start: i64, end: i64) -> &'static mut [u8] {
        let bytes = self.bytes();
        let end = (end as usize).min(bytes.len());
        bytes.get_mut(start as usize..end).unwrap_or_default()
    }

    /// New bytes are arbitrary.
    #[inline(always)]
    pub fn resize(&mut self, size: usize) {
        if size > self.capacity as usize {
            self.grow(size);
        }
        self.size = size as u32;
    }

    #[cold]
    fn grow(&mut self, size: usize) {
        const LEAST_CAPACITY: u32 = 16;
        let doubled = self.size.saturating_mul(2).max(LEAST_CAPACITY);
        let capacity = memory::checked_length(size).max(doubled);
        let start = memory::new_array::<u8>(capacity as usize, false);
        // SAFETY: the new array is longer than the old.
        unsafe { start.copy_from_nonoverlapping(self.start, self.size as usize) };
        (self.start, self.capacity) = (start, capacity);
    }

    #[inline(always)]
    pub fn extend(&mut self, added: &[u8]) {
        let size = self.size as usize;
        self.resize(size + added.len());
        copy(&mut self.bytes()[size..], added);
    }

    /// A negative index counts from the end.
    #[inline(always)]
    fn at(&mut self, index: Value) -> Option<&'static mut u8> {
        let index = index.small()?;
        self.bytes().get_mut(if index < 0 { index + i64::from(self.size) } else { index } as usize)
    }
}

pub fn buffer_of_zeros(size: i64) -> Made {
    Buffer::build(size as usize, |room| room.fill(0))
}

/// It takes over the bytes of `source`.
pub fn buffer_growable(source: Option<&mut Buffer>) -> Made {
    let buffer = Buffer::growable();
    if let Some(&mut Buffer { start, size, capacity }) = source {
        *buffer = Buffer { start, size, capacity };
    }
    buffer
}

pub fn buffer_size(bytes: &[u8]) -> usize {
    bytes.len()
}

pub fn buffer_capacity(buffer: &mut Buffer) -> usize {
    buffer.capacity as usize
}

pub fn buffer_item(buffer: &mut Buffer, index: Value) -> i64 {
    buffer.at(index).map_or(-1, |byte| (*byte).into())
}

pub fn buffer_store(buffer: &mut Buffer, index: Value, byte: i64) -> bool {
    buffer.at(index).map(|place| *place = byte as u8).is_some()
}

pub fn buffer_append(buffer: &mut Buffer, byte: i64) {
    buffer.extend(&[byte as u8]);
}

pub fn buffer_extend(buffer: &mut Buffer, added: &[u8]) {
    buffer.extend(added);
}

/// The places within the bounds of a slice. It may be crossed.
#[inline(always)]
fn bounded(size: usize, start: Value, end: Value) -> Range<usize> {
    let start = subscript::slice_bound(start).unwrap_or(0);
    let start = if start < 0 { subscript::clamp_bound(start, size) } else { start as usize };
    start..subscript::slice_bound(end).map_or(size, |end| subscript::clamp_bound(end, size))
}

pub fn buffer_part(bytes: &[u8], start: Value, end: Value) -> Made {
    Buffer::new(bytes.get(bounded(bytes.len(), start, end)).unwrap_or_default())
}

fn places(start: i64, step: Int) -> impl Iterator<Item = usize> {
    (0..).map(move |rank: i64| start.wrapping_add(rank.wrapping_mul(step.clamped())) as usize)
}

pub fn buffer_gather(bytes: &[u8], start: i64, step: Int, count: i64) -> Made {
    let selected = places(start, step).map(|place| bytes.get(place).copied().unwrap_or(0));
    Buffer::collect(count as usize, selected)
}

/// `source` must be another buffer.
pub fn buffer_scatter(buffer: &mut Buffer, start: i64, step: Int, source: &[u8]) {
    let bytes = buffer.bytes();
    for (place, &byte) in places(start, step).zip(source) {
        bytes.get_mut(place).into_iter().for_each(|place| *place = byte);
    }
}

/// `source` must be another buffer. Removing from the front moves nothing, which suits a queue.
pub fn buffer_splice(buffer: &mut Buffer, start: i64, end: i64, source: &[u8]) {
    let size = buffer.size as usize;
    let end = (end as usize).min(size);
    let start = (start as usize).min(end);
    if start == 0 && source.len() < end {
        let dropped = (end - source.len()) as u32;
        buffer.start = buffer.start.wrapping_add(dropped as usize);
        (buffer.size, buffer.capacity) = (buffer.size - dropped, buffer.capacity - dropped);
    } else if source.len() != end - start {
        let new_size = size - (end - start) + source.len();
        buffer.resize(new_size.max(size));
        buffer.bytes().copy_within(end..size, start + source.len());
        buffer.resize(new_size);
    }
    copy(&mut buffer.bytes()[start..], source);
}

pub fn buffer_concatenate(left: &[u8], right: &[u8]) -> Made {
    Buffer::build(left.len() + right.len(), |room| {
        copy(room, left);
        copy(&mut room[left.len()..], right);
    })
}

pub fn buffer_repeat(piece: &[u8], count: i64) -> Made {
    let size = piece.len().saturating_mul(count.max(0) as usize);
    Buffer::build(size, |room| match piece {
        [] => {}
        [byte] => room.fill(*byte),
        _ => room.chunks_mut(piece.len()).for_each(|place| copy(place, piece)),
    })
}

pub fn buffer_equal(left: &[u8], right: &[u8]) -> bool {
    left == right
}

pub fn buffer_order(left: &[u8], right: &[u8]) -> i64 {
    left.cmp(right) as i64
}

#[inline(always)]
fn place_of(
    bytes: &[u8],
    start: Value,
    end: Value,
    search: impl Fn(&[u8]) -> Option<usize>,
) -> i64 {
    let range = bounded(bytes.len(), start, end);
    bytes.get(range.clone()).and_then(search).map_or(-1, |offset| (range.start + offset) as i64)
}

pub fn buffer_find(bytes: &[u8], wanted: &[u8], start: Value, end: Value) -> i64 {
    place_of(bytes, start, end, |part| searching::find(part, wanted))
}

pub fn buffer_find_last(bytes: &[u8], wanted: &[u8], start: Value, end: Value) -> i64 {
    place_of(bytes, start, end, |part| match wanted.len() {
        0 => Some(part.len()),
        size => part.windows(size).rposition(|window| window[0] == wanted[0] && window == wanted),
    })
}

pub fn buffer_count(bytes: &[u8], wanted: &[u8], start: Value, end: Value) -> usize {
    bytes.get(bounded(bytes.len(), start, end)).map_or(0, |part| match wanted {
        [] => part.len() + 1,
        _ => searching::count(part, wanted, usize::MAX),
    })
}

pub fn buffer_starts_with(bytes: &[u8], prefix: &[u8], start: Value, end: Value) -> bool {
    bytes.get(bounded(bytes.len(), start, end)).is_some_and(|part| part.starts_with(prefix))
}

pub fn buffer_ends_with(bytes: &[u8], suffix: &[u8], start: Value, end: Value) -> bool {
    bytes.get(bounded(bytes.len(), start, end)).is_some_and(|part| part.ends_with(suffix))
}

/// Whether each byte is one of `members`.
#[inline(always)]
fn membership(members: &[u8]) -> impl Fn(u8) -> bool {
    let mut words = [0u64; 4];
    members.iter().for_each(|&byte| words[usize::from(byte / 64)] |= 1 << (byte % 64));
    move |byte| words[usize::from(byte / 64)] >> (byte % 64) & 1 == 1
}

pub fn buffer_seek(buffer: &mut Buffer, start: i64, members: &[u8], is_member: bool) -> usize {
    let has = membership(members);
    let found = buffer.between(start, i64::MAX).iter().position(|&byte| has(byte) == is_member);
    found.map_or(buffer.size as usize, |offset| start as usize + offset)
}

pub fn buffer_seek_back(buffer: &mut Buffer, end: i64, members: &[u8], is_member: bool) -> usize {
    let has = membership(members);
    let found = buffer.between(0, end).iter().rposition(|&byte| has(byte) == is_member);
    found.map_or(0, |place| place + 1)
}

pub fn buffer_translate(bytes: &[u8], table: &[u8], deleted: &[u8]) -> Made {
    let is_deleted = membership(deleted);
    let kept = || bytes.iter().filter(|&&byte| !is_deleted(byte));
    let changed = |&byte: &u8| table.get(usize::from(byte)).copied().unwrap_or(byte);
    match deleted {
        [] => Buffer::collect(bytes.len(), bytes.iter().map(changed)),
        _ => Buffer::collect(kept().count(), kept().map(changed)),
    }
}

pub fn buffer_to_hexadecimal(bytes: &[u8]) -> Made {
    let digits = |&byte: &u8| [byte >> 4, byte & 15].map(|it| b"0123456789abcdef"[usize::from(it)]);
    Buffer::collect(2 * bytes.len(), bytes.iter().flat_map(digits))
}

/// Little-endian.
pub fn buffer_to_int(buffer: &mut Buffer, start: i64, end: i64, is_signed: bool) -> Value {
    let bytes = &*buffer.between(start, end);
    let is_negative = is_signed && bytes.last().is_some_and(|&top| top >= 0x80);
    match bytes.len() {
        ..8 => {
            bytes.iter().rfold(-i64::from(is_negative), |n, &byte| n << 8 | i64::from(byte)).into()
        }
        size => {
            let magnitude = IBig::from(UBig::from_le_bytes(bytes));
            (magnitude - (IBig::from(is_negative) << (8 * size))).into()
        }
    }
}

/// The lowest `size` bytes of its two's complement, little-endian.
pub fn buffer_of_int(n: Int, size: i64) -> Made {
    let collect = |low: &[u8], is_negative: bool| {
        let rest = core::iter::repeat(if is_negative { 0xff } else { 0 });
        Buffer::collect(size as usize, low.iter().copied().chain(rest))
    };
    match n {
        Int::Small(n) => collect(&n.to_le_bytes(), n < 0),
        Int::Big(n) if *n < IBig::ZERO => {
            let inverse = (!n).into_parts().1.to_le_bytes();
            collect(&inverse.iter().map(|byte| !byte).collect::<alloc::vec::Vec<_>>(), true)
        }
        Int::Big(n) => collect(&n.clone().into_parts().1.to_le_bytes(), false),
    }
}

/// Of four bytes or of eight, little-endian.
pub fn buffer_to_float(buffer: &mut Buffer, start: i64, end: i64) -> f64 {
    let bytes = &*buffer.between(start, end);
    match bytes.try_into() {
        Ok(single) => f32::from_le_bytes(single).into(),
        Err(_) => bytes.try_into().map_or(0.0, f64::from_le_bytes),
    }
}

pub fn buffer_of_float(x: f64, size: i64) -> Made {
    if size == 4 { Buffer::new(&(x as f32).to_le_bytes()) } else { Buffer::new(&x.to_le_bytes()) }
}
