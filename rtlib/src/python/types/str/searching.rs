//! Finding one string in another.

use super::blocks::{BLOCK_SIZE, mask_of_byte};
use super::code_points::CodePoints;
use crate::python::object::subscript::{clamp_bound, slice_bound};
use crate::python::{Str, Value};
use core::ffi::c_int;

/// Up to here, a plain loop finds a match sooner than libc gets started.
const NEARBY: usize = 16;

unsafe extern "C" {
    fn memchr(bytes: *const u8, wanted: c_int, size: usize) -> *const u8;
    fn memmem(bytes: *const u8, size: usize, wanted: *const u8, wanted_size: usize) -> *const u8;
}

#[inline(always)]
pub fn find_byte(bytes: &[u8], wanted: u8) -> Option<usize> {
    let Some((near, far)) = bytes.split_first_chunk() else {
        return bytes.iter().position(|&byte| byte == wanted);
    };
    if let mask @ 1.. = mask_of_byte(near, wanted) {
        return Some(mask.trailing_zeros() as usize);
    }
    // SAFETY: the pointer and the size are those of a slice.
    (unsafe { memchr(far.as_ptr(), wanted.into(), far.len()) } as usize)
        .checked_sub(bytes.as_ptr() as usize)
}

#[inline(always)]
fn starts_with(bytes: &[u8], prefix: &[u8]) -> bool {
    match prefix.len() {
        ..=NEARBY => prefix.len() <= bytes.len() && bytes.iter().zip(prefix).all(|(a, b)| a == b),
        _ => bytes.starts_with(prefix),
    }
}

/// The offset of the first match.
#[inline(always)]
pub fn find(bytes: &[u8], wanted: &[u8]) -> Option<usize> {
    #[inline(never)]
    fn find_several(bytes: &[u8], wanted: &[u8]) -> Option<usize> {
        let (Some(&first), Some(&last)) = (wanted.first(), wanted.last()) else { return Some(0) };
        let (ends, mut misses) = (bytes.get(wanted.len() - 1..)?, 0);
        let blocks = bytes.as_chunks().0.iter().zip(ends.as_chunks().0);
        let mut done = 0;
        // The two ends rule out most places. Where they do not, libc keeps the time linear.
        for (starts, ends) in blocks {
            let mut candidates = mask_of_byte(starts, first) & mask_of_byte(ends, last);
            while candidates != 0 {
                let place = done + candidates.trailing_zeros() as usize;
                if starts_with(&bytes[place..], wanted) {
                    return Some(place);
                }
                (candidates, misses) = (candidates & (candidates - 1), misses + wanted.len());
            }
            done += BLOCK_SIZE;
            if misses > 4 * (done + BLOCK_SIZE) {
                break;
            }
        }
        if ends.len() - done <= NEARBY {
            return (done..ends.len()).find(|&start| starts_with(&bytes[start..], wanted));
        }
        // SAFETY: the pointers and the sizes are those of slices.
        let found = unsafe { memmem(bytes.as_ptr(), bytes.len(), wanted.as_ptr(), wanted.len()) };
        (found as usize).checked_sub(bytes.as_ptr() as usize)
    }
    match wanted {
        &[only] => find_byte(bytes, only),
        several => find_several(bytes, several),
    }
}

/// The text before and after the first match.
#[inline(always)]
pub fn split_once<'a>(text: &'a str, wanted: &str) -> Option<(&'a str, &'a str)> {
    let offset = find(text.as_bytes(), wanted.as_bytes())?;
    // SAFETY: a match of UTF-8 in UTF-8 starts and ends between characters.
    Some(unsafe { (text.get_unchecked(..offset), text.get_unchecked(offset + wanted.len()..)) })
}

/// The matches that do not overlap, up to `most`. `wanted` is not empty.
pub fn count(bytes: &[u8], wanted: &[u8], most: usize) -> usize {
    if let &[only] = wanted {
        // A count that fits a byte lets the loop use whole vectors.
        let in_chunk = |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte == only)).sum::<u8>();
        let counts = bytes.chunks(224).map(|chunk| usize::from(in_chunk(chunk)));
        return counts.sum::<usize>().min(most);
    }
    let (mut rest, mut found) = (bytes, 0);
    while found < most
        && let Some(offset) = find(rest, wanted)
    {
        (rest, found) = (&rest[offset + wanted.len()..], found + 1);
    }
    found
}

/// The index at which the bounds start, and the text within them, unless they are crossed.
#[inline(always)]
fn within(text: Str, start: Value, end: Value) -> Option<(usize, &'static str)> {
    #[inline(never)]
    fn bounded(text: Str, start: Value, end: Value) -> Option<(usize, &'static str)> {
        let length = text.characters();
        let start = slice_bound(start).unwrap_or(0);
        let start = if start < 0 { clamp_bound(start, length) } else { start as usize };
        let end = slice_bound(end).map_or(length, |end| clamp_bound(end, length));
        (start <= end).then(|| (start, text.between(start, end)))
    }
    let is_whole = start == Value::NONE && end == Value::NONE;
    if is_whole { Some((0, text.text())) } else { bounded(text, start, end) }
}

#[inline(always)]
fn index_of(text: Str, start: Value, end: Value, search: impl Fn(&str) -> Option<usize>) -> i64 {
    let index = within(text, start, end).and_then(|(first, part)| {
        let offset = search(part)?;
        Some(first + if text.is_ascii() { offset } else { CodePoints(part.get(..offset)?).count() })
    });
    index.map_or(-1, |index| index as i64)
}

pub fn str_find(text: Str, wanted: Str, start: Value, end: Value) -> i64 {
    index_of(text, start, end, |part| find(part.as_bytes(), wanted.text().as_bytes()))
}

pub fn str_find_last(text: Str, wanted: Str, start: Value, end: Value) -> i64 {
    index_of(text, start, end, |part| match wanted.text().as_bytes() {
        [] => Some(part.len()),
        &[only] => part.bytes().rposition(|byte| byte == only),
        _ => part.rfind(wanted.text()),
    })
}

pub fn str_count(text: Str, wanted: Str, start: Value, end: Value) -> usize {
    within(text, start, end).map_or(0, |(_, part)| match wanted.text() {
        "" => CodePoints(part).count() + 1,
        wanted => count(part.as_bytes(), wanted.as_bytes(), usize::MAX),
    })
}

/// `affixes` is a string or a tuple of them.
#[inline(always)]
fn any_affix(affixes: Value, method: &str, fits: impl Fn(&[u8]) -> bool) -> bool {
    let alone = [affixes];
    let tuple = affixes.plain().as_tuple();
    tuple.map_or(&alone[..], |tuple| tuple.items()).iter().any(|affix| {
        match affix.plain().as_str() {
            Some(affix) => fits(affix.text().as_bytes()),
            None => fail_affix(method, tuple.is_some(), affix.type_name()),
        }
    })
}

#[cold]
fn fail_affix(method: &str, is_in_tuple: bool, found: Str) -> ! {
    match is_in_tuple {
        true => raise!(TypeError, "tuple for {method} must only contain str, not {found}"),
        false => raise!(TypeError, "{method} first arg must be str or a tuple of str, not {found}"),
    }
}

pub fn str_starts_with(text: Str, prefixes: Value, start: Value, end: Value) -> bool {
    let part = within(text, start, end).map(|(_, part)| part.as_bytes());
    any_affix(prefixes, "startswith", |prefix| part.is_some_and(|part| starts_with(part, prefix)))
}

pub fn str_ends_with(text: Str, suffixes: Value, start: Value, end: Value) -> bool {
    let part = within(text, start, end).map(|(_, part)| part.as_bytes());
    any_affix(suffixes, "endswith", |suffix| {
        let tail = part.and_then(|part| part.get(part.len().checked_sub(suffix.len())?..));
        tail.is_some_and(|tail| starts_with(tail, suffix))
    })
}
