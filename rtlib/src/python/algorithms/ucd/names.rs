//! The names of characters. Any program that encodes or decodes may need them, so they are packed
//! to a sixth of what a crate's tables take.
//!
//! `names.bin` is compressed lines, each with a first byte that says what the rest is:
//! - 1: the code of the next character;
//! - 2: an alias or a named sequence, as the list has it;
//! - 32 + n: the name of the next character, after the n bytes that it shares with the one before.
//!
//! The library unpacks it on first use, and keeps the *list*. That has a line `CODE;NAME` for each
//! character in order, and then `CODES=NAME` for each other name. A code has five hexadecimal digits.

use super::tables::UNIFIED_IDEOGRAPH;
use crate::python::Str;
use crate::python::algorithms::compression::{inflate_new, inflate_run};
use crate::python::types::buffer::Buffer;
use crate::python::types::str::Builder;
use crate::python::types::str::code_points::CodePoint;
use crate::python::types::str::searching::find;
use alloc::{format, vec::Vec};

const CODE_SIZE: usize = 5;
const IDEOGRAPH: &str = "CJK UNIFIED IDEOGRAPH-";

fn number(digits: &[u8], radix: u32) -> Option<u32> {
    digits.iter().try_fold(0, |high, &low| Some(high * radix + char::from(low).to_digit(radix)?))
}

pub fn list_of_names() -> &'static mut Buffer {
    const WINDOW_BITS: i64 = 15;
    let (lines, list) = (Buffer::growable(), Buffer::growable());
    inflate_run(inflate_new(WINDOW_BITS), include_bytes!("names.bin"), lines, -1);
    let (mut code, mut name) = (0, Vec::new());
    for line in lines.bytes().split(|&byte| byte == b'\n') {
        match *line {
            [1, ref digits @ ..] => {
                code = number(digits, 10).unwrap_or(0);
                continue;
            }
            [shared @ b' '..=u8::MAX, ref rest @ ..] => {
                name.truncate(usize::from(shared - b' '));
                name.extend(rest);
                let digit = |shift: u32| b"0123456789ABCDEF"[(code >> shift & 15) as usize];
                list.extend(&[digit(16), digit(12), digit(8), digit(4), digit(0), b';']);
                list.extend(&name);
                code += 1;
            }
            _ => list.extend(&line[1..]),
        }
        list.extend(b"\n");
    }
    list
}

fn line_start(list: &[u8], place: usize) -> usize {
    list[..place].iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1)
}

fn listed_name(mut list: &[u8], code: u32) -> Option<&[u8]> {
    while !list.is_empty() {
        let (before, rest) = list.split_at(line_start(list, list.len() / 2));
        let line = rest.split(|&byte| byte == b'\n').next()?;
        match number(&line[..CODE_SIZE], 16).filter(|_| line[CODE_SIZE] == b';') {
            Some(found) if found == code => return Some(&line[CODE_SIZE + 1..]),
            Some(found) if found < code => list = &rest[line.len() + 1..],
            _ => list = before,
        }
    }
    None
}

pub fn character_name(list: &[u8], code: i64) -> Str {
    Builder::string(|out| match listed_name(list, code as u32) {
        Some(name) => out.push(str::from_utf8(name).unwrap_or_default()),
        None if UNIFIED_IDEOGRAPH.rank(code as u32) != 0 => write!(out, "{IDEOGRAPH}{code:X}"),
        None => {}
    })
}

fn codes_named<'a>(list: &'a [u8], name: &'a str) -> Option<&'a [u8]> {
    if let Some(digits) = name.strip_prefix(IDEOGRAPH).map(str::as_bytes) {
        let is_plain = matches!(digits.len(), 4 | 5) && !digits.iter().any(u8::is_ascii_lowercase);
        return (is_plain && UNIFIED_IDEOGRAPH.rank(number(digits, 16)?) != 0).then_some(digits);
    }
    let name = Some(name.to_ascii_uppercase()).filter(|name| !name.contains('\n'))?;
    let end =
        [';', '='].iter().find_map(|mark| find(list, format!("{mark}{name}\n").as_bytes()))?;
    Some(&list[line_start(list, end)..end])
}

pub fn characters_named(list: &[u8], name: Str) -> Str {
    Builder::string(|out| {
        let codes = name.is_ascii().then(|| codes_named(list, name.text())).flatten();
        for digits in codes.into_iter().flat_map(|codes| codes.split(|&byte| byte == b' ')) {
            let point = number(digits, 16).and_then(|code| CodePoint::new(code.into()));
            point.into_iter().for_each(|point| out.push_char(point));
        }
    })
}
