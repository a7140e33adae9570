//! The methods that make a changed copy of a string.

use super::builder::Builder;
use super::cases::map_ascii;
use super::code_points::{CodePoint, CodePoints};
use super::unicode::is_space;
use super::{searching, text_argument};
use crate::abi::python::layout::StrObject;
use crate::python::types::str;
use crate::python::{Dict, FromValue, Str, Value, View};

#[inline(always)]
fn trim(text: Str, [left, right]: [bool; 2], is_unwanted: impl Fn(CodePoint) -> bool) -> Str {
    let mut kept = text.text();
    if left {
        kept = CodePoints(kept).after(&is_unwanted);
    }
    if right {
        kept = CodePoints(kept).before(&is_unwanted);
    }
    if kept.len() == text.text().len() { text } else { text.part(kept) }
}

fn strip(text: Str, unwanted: Value, sides: [bool; 2], method: &str) -> Str {
    match unwanted.plain().as_str() {
        None if unwanted == Value::NONE => trim(text, sides, is_space),
        None => raise!(TypeError, "{method} arg must be None or str"),
        Some(unwanted) => trim(text, sides, |point| match point.code() {
            code @ ..0x80 => searching::find_byte(unwanted.text().as_bytes(), code as u8).is_some(),
            _ => unwanted.code_points().any(|each| each == point),
        }),
    }
}

pub fn str_strip(text: Str, unwanted: Value) -> Str {
    strip(text, unwanted, [true, true], "strip")
}

pub fn str_strip_start(text: Str, unwanted: Value) -> Str {
    strip(text, unwanted, [true, false], "lstrip")
}

pub fn str_strip_end(text: Str, unwanted: Value) -> Str {
    strip(text, unwanted, [false, true], "rstrip")
}

pub fn str_remove_prefix(text: Str, prefix: Value) -> Str {
    let prefix = text_argument(prefix, "removeprefix() argument").text();
    text.text().strip_prefix(prefix).map_or(text, |rest| text.part(rest))
}

pub fn str_remove_suffix(text: Str, suffix: Value) -> Str {
    let suffix = text_argument(suffix, "removesuffix() argument").text();
    text.text().strip_suffix(suffix).map_or(text, |rest| text.part(rest))
}

/// A negative `most` is no limit.
pub fn str_replace(text: Str, old: Value, new: Value, most: i64) -> Str {
    let old = text_argument(old, "replace() argument 1");
    let new = text_argument(new, "replace() argument 2");
    let (mut rest, most) = (text.text(), most as usize);
    if old.characters() == 0 {
        return interleave(rest, new.text(), most);
    }
    let count = searching::count(rest.as_bytes(), old.text().as_bytes(), most);
    if count == 0 {
        return text;
    }
    let size = rest.len() - count * old.text().len() + count * new.text().len();
    let characters = text.characters() - count * old.characters() + count * new.characters();
    StrObject::build(size, characters, |mut room| {
        if let (&[old], &[new], true) = (old.text().as_bytes(), new.text().as_bytes(), count < most)
        {
            let changed = rest.bytes().map(|byte| if byte == old { new } else { byte });
            return room.iter_mut().zip(changed).for_each(|(place, byte)| *place = byte);
        }
        for _ in 0..count {
            let before;
            (before, rest) = searching::split_once(rest, old.text()).unwrap_or_default();
            str::copy(room, before.as_bytes());
            str::copy(&mut room[before.len()..], new.text().as_bytes());
            room = &mut room[before.len() + new.text().len()..];
        }
        room.copy_from_slice(rest.as_bytes());
    })
}

#[cold]
fn interleave(text: &str, added: &str, most: usize) -> Str {
    Builder::string(|out| {
        let mut rest = CodePoints(text);
        for _ in 0..most {
            out.push(added);
            let Some(character) = rest.next() else { break };
            out.push_char(character);
        }
        out.push(rest.0);
    })
}

/// `before` says how much of the spare width goes before the text.
fn pad(text: Str, width: i64, fill: Value, before: fn(usize, usize) -> usize) -> Str {
    let Some(fill) = fill.plain().as_str() else {
        raise!(
            TypeError,
            "The fill character must be a unicode character, not {}",
            fill.type_name()
        )
    };
    let (Some(fill), 1) = (fill.code_points().next(), fill.characters()) else {
        raise!(TypeError, "The fill character must be exactly one character long")
    };
    let spare = (width.max(0) as usize).saturating_sub(text.characters());
    let before = before(spare, width as usize);
    Builder::string(|out| {
        out.repeat(fill, before);
        out.push(text.text());
        out.repeat(fill, spare - before);
    })
}

pub fn str_pad_end(text: Str, width: i64, fill: Value) -> Str {
    pad(text, width, fill, |_, _| 0)
}

pub fn str_pad_start(text: Str, width: i64, fill: Value) -> Str {
    pad(text, width, fill, |spare, _| spare)
}

pub fn str_center(text: Str, width: i64, fill: Value) -> Str {
    pad(text, width, fill, |spare, width| spare / 2 + (spare & width & 1))
}

pub fn str_zero_fill(text: Str, width: i64) -> Str {
    let (sign, digits) =
        text.text().split_at(matches!(text.text().as_bytes(), [b'+' | b'-', ..]).into());
    Builder::string(|out| {
        out.push(sign);
        out.repeat('0', (width.max(0) as usize).saturating_sub(text.characters()));
        out.push(digits);
    })
}

pub fn str_expand_tabs(text: Str, stop: i64) -> Str {
    if i32::try_from(stop).is_err() {
        raise!(OverflowError, "Python int too large to convert to C int");
    }
    let (stop, mut column) = (stop.max(0) as usize, 0usize);
    Builder::string(|out| {
        for point in text.code_points() {
            let character = point.as_char();
            if character == '\t' {
                out.repeat(' ', column.checked_rem(stop).map_or(0, |past| stop - past));
            } else {
                out.push_char(point);
            }
            column = if matches!(character, '\t' | '\n' | '\r') { 0 } else { column + 1 };
        }
    })
}

/// If each character becomes one of ASCII.
fn translate_ascii(text: Str, table: Dict) -> Option<Str> {
    let (bytes, mut changes) = (text.text().as_bytes(), [None; 128]);
    for &byte in bytes {
        let change = changes.get_mut(usize::from(byte))?;
        if change.is_none() {
            *change = Some(match table.get(usize::from(byte).into()).map(Value::view) {
                None => byte,
                Some(View::Int(code @ 0..128)) => code as u8,
                Some(View::Str(text)) if let &[only] = text.text().as_bytes() => only,
                _ => return None,
            });
        }
    }
    Some(map_ascii(text, |byte| changes[usize::from(byte & 0x7f)].unwrap_or(byte)))
}

pub fn str_translate(text: Str, table: Dict) -> Str {
    translate_ascii(text, table).unwrap_or_else(|| translate(text, table))
}

fn translate(text: Str, table: Dict) -> Str {
    Builder::string(|out| {
        for character in text.code_points() {
            let Some(mapped) = table.get((character.code() as usize).into()) else {
                out.push_char(character);
                continue;
            };
            let code = match mapped.plain().view() {
                View::None => continue,
                View::Str(text) => {
                    out.push(text.text());
                    continue;
                }
                View::Int(_) | View::Bool(_) => i64::from_value(mapped),
                View::Big(_) => -1,
                _ => raise!(TypeError, "character mapping must return integer, None or str"),
            };
            out.push_char(CodePoint::new(code).unwrap_or_else(|| {
                raise!(ValueError, "character mapping must be in range(0x110000)")
            }));
        }
    })
}
