//! Reading and writing the strings of JSON.

use super::{Fault, outcome};
use crate::abi::python::layout::StrObject;
use crate::python::types::str::Builder;
use crate::python::types::str::code_points::{CodePoint, CodePoints};
use crate::python::{Str, Tuple};

/// Each letter of an escape, and what it stands for.
const ESCAPES: [(u8, u8); 8] = [
    (b'"', b'"'),
    (b'\\', b'\\'),
    (b'n', b'\n'),
    (b't', b'\t'),
    (b'r', b'\r'),
    (b'b', 8),
    (b'f', 12),
    (b'/', b'/'),
];
const HIGH_SURROGATE: u32 = 0xd800;
const LOW_SURROGATE: u32 = 0xdc00;
const SURROGATE_BITS: u32 = 10;
const FIRST_PAIRED: u32 = 0x10000;

/// The offset of the first byte from `start` on that cannot stand for itself, or else the size.
#[inline(always)]
pub fn plain_end(text: Str, start: usize) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    let below = |word: u64, limit: u64| word.wrapping_sub(ONES * limit) & !word & (ONES << 7);
    let size = text.text().len();
    for at in (start..size).step_by(size_of::<u64>()) {
        let word = text.word_at(at);
        let equal = |byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
        if let found @ 1.. = below(word, b' '.into()) | equal(b'"') | equal(b'\\') {
            return size.min(at + found.trailing_zeros() as usize / 8);
        }
    }
    size
}

/// The string whose opening quote is just before `start`, and the offset after it.
pub(super) fn read(text: Str, start: usize, is_strict: bool) -> Result<(Str, usize), Fault> {
    let (source, mut out, mut at) = (text.text(), Builder::new(), start);
    loop {
        let end = plain_end(text, at);
        let plain = source.get(at..end).unwrap_or_default();
        if source.as_bytes().get(end) == Some(&b'"') && at == start {
            return Ok((text.part(plain), end + 1));
        }
        out.push(plain);
        let (code, size) = match source.as_bytes()[end..] {
            [b'"', ..] => return Ok((StrObject::new(out.text()), end + 1)),
            [] | [b'\\'] => {
                return Err(Fault("Unterminated string starting at", start.saturating_sub(1)));
            }
            [b'\\', b'u', ..] => numbered(source.as_bytes(), end)?,
            [b'\\', letter, ..] => match ESCAPES.iter().find(|escape| escape.0 == letter) {
                Some(escape) => (escape.1.into(), 2),
                None => return Err(Fault("Invalid \\escape", end)),
            },
            _ if is_strict => return Err(Fault("Invalid control character at", end)),
            [control, ..] => (control.into(), 1),
        };
        CodePoint::new(code.into()).into_iter().for_each(|point| out.push_char(point));
        at = end + size;
    }
}

/// What one `\u` escape or a pair of them stands for, and the size.
fn numbered(bytes: &[u8], at: usize) -> Result<(u32, usize), Fault> {
    const SIZE: usize = "\\u0000".len();
    let unit = |at: usize| {
        let append = |unit, &byte| Some(unit << 4 | char::from(byte).to_digit(16)?);
        let digits = (at + SIZE < bytes.len()).then(|| &bytes[at + 2..at + SIZE]);
        let unit = digits.and_then(|digits| digits.iter().try_fold(0, append));
        unit.ok_or(Fault("Invalid \\uXXXX escape", at + 1))
    };
    let bits_after =
        |unit: u32, base| unit.checked_sub(base).filter(|it| it >> SURROGATE_BITS == 0);
    let first = unit(at)?;
    if let Some(high) = bits_after(first, HIGH_SURROGATE)
        && at + 2 * SIZE < bytes.len()
        && bytes[at + SIZE..].starts_with(b"\\u")
        && let Some(low) = bits_after(unit(at + SIZE)?, LOW_SURROGATE)
    {
        return Ok((FIRST_PAIRED + (high << SURROGATE_BITS | low), 2 * SIZE));
    }
    Ok((first, SIZE))
}

pub fn json_read_string(text: Str, index: i64, is_strict: bool) -> Tuple {
    let result = read(text, text.offset_of(index as usize), is_strict);
    outcome(text, result.map(|(string, end)| (string.into(), end)))
}

pub fn json_quote(text: Str, keeps_to_ascii: bool) -> Str {
    Builder::string(|out| push_quoted(out, text, keeps_to_ascii))
}

pub(super) fn push_quoted(out: &mut Builder, text: Str, keeps_to_ascii: bool) {
    let (source, mut written) = (text.text(), 0);
    out.push("\"");
    if plain_end(text, 0) < source.len() || keeps_to_ascii && source.bytes().any(|it| it > b'~') {
        let last_plain = if keeps_to_ascii { '~' } else { char::MAX };
        let is_plain = |it: char| (' '..=last_plain).contains(&it) && it != '"' && it != '\\';
        for (at, point) in CodePoints(source).placed().filter(|it| !is_plain(it.1.as_char())) {
            out.push(&source[written..at]);
            push_escape(out, point.code());
            written = at + point.size();
        }
    }
    out.push(&source[written..]);
    out.push("\"");
}

fn push_escape(out: &mut Builder, code: u32) {
    if let Some(bits) = code.checked_sub(FIRST_PAIRED) {
        push_escape(out, HIGH_SURROGATE + (bits >> SURROGATE_BITS));
        push_escape(out, LOW_SURROGATE + bits % (1 << SURROGATE_BITS));
    } else if let Some(escape) = ESCAPES.iter().find(|escape| u32::from(escape.1) == code) {
        out.push("\\");
        out.push_char(char::from(escape.0));
    } else {
        out.push("\\u");
        let digits = [12, 8, 4, 0].map(|shift| char::from_digit(code >> shift & 15, 16));
        digits.into_iter().flatten().for_each(|digit| out.push_char(digit));
    }
}
