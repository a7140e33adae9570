//! Between strings and bytes. These convert what can be converted, and say where that ends. The
//! library decides what to do there.

mod pages;
mod tables;

use super::buffer::Buffer;
use super::str::Builder;
use super::str::code_points::{CodePoint, CodePoints};
use super::str::quoting::escape_where;
use super::str::searching::find_byte;
use crate::abi::python::layout::StrObject;
use crate::python::object::exceptions;
use crate::python::{Builtin, FromValue, Str, Value};
use pages::Page;

/// The marked ones are the library's own to put a mark before.
#[derive(Clone, Copy, PartialEq)]
pub enum Codec {
    Ascii,
    Latin1,
    Utf8,
    Utf16Little,
    Utf16Big,
    Utf32Little,
    Utf32Big,
    Escapes,
    RawEscapes,
    Utf8Marked,
    Utf16Marked,
    Utf32Marked,
    Page(Page),
}

/// The name that errors give, then those that a program may give. The library's `codecs` knows them
/// by their places here, and the code pages come after them.
static CODECS: [(Codec, &str); 12] = [
    (
        Codec::Ascii,
        "ascii ascii us_ascii us 646 ansi_x3.4_1968 ansi_x3_4_1968 ansi_x3.4_1986 iso646_us cp367 \
         csascii ibm367 iso_646.irv_1991 iso_ir_6",
    ),
    (
        Codec::Latin1,
        "latin-1 latin_1 latin1 latin l1 iso_8859_1 iso8859_1 iso8859 8859 cp819 \
         csisolatin1 ibm819 iso_8859_1_1987 iso_ir_100",
    ),
    (Codec::Utf8, "utf-8 utf_8 utf8 utf u8 cp65001 utf8_ucs2 utf8_ucs4"),
    (Codec::Utf16Little, "utf-16-le utf_16_le utf_16le unicodelittleunmarked"),
    (Codec::Utf16Big, "utf-16-be utf_16_be utf_16be unicodebigunmarked"),
    (Codec::Utf32Little, "utf-32-le utf_32_le utf_32le"),
    (Codec::Utf32Big, "utf-32-be utf_32_be utf_32be"),
    (Codec::Escapes, "unicodeescape unicode_escape"),
    (Codec::RawEscapes, "rawunicodeescape raw_unicode_escape"),
    (Codec::Utf8Marked, "utf-8 utf_8_sig"),
    (Codec::Utf16Marked, "utf-16 utf_16 utf16 u16"),
    (Codec::Utf32Marked, "utf-32 utf_32 utf32 u32"),
];

impl FromValue for Codec {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        let number = i64::from_value(value) as usize;
        match CODECS.get(number) {
            Some(entry) => entry.0,
            None => Self::Page(Page::numbered(number - CODECS.len())),
        }
    }
}

/// -1 for an unknown name, and -2 for one that only CPython knows. Case and the choice of
/// punctuation do not matter.
pub fn codec_named(name: Str) -> i64 {
    match name.text() {
        "utf-8" | "utf8" | "UTF-8" => return Codec::Utf8.place() as i64,
        "ascii" => return Codec::Ascii.place() as i64,
        _ => {}
    }
    let words = || {
        let is_gap = |byte: &u8| !byte.is_ascii_alphanumeric() && *byte != b'.';
        name.text().as_bytes().split(is_gap).filter(|word| !word.is_empty())
    };
    let is_it = |alias: &str| {
        let mut given = words();
        alias.split('_').all(|word| {
            given.next().is_some_and(|given| given.eq_ignore_ascii_case(word.as_bytes()))
        }) && given.next().is_none()
    };
    match aliases().position(|names| names.split(' ').any(is_it)) {
        Some(number) => number as i64,
        None if tables::MISSING.split(' ').any(is_it) => -2,
        None => -1,
    }
}

/// Those of each codec, with that of its module in CPython first.
fn aliases() -> impl Iterator<Item = &'static str> {
    let computed = CODECS.iter().map(|(_, names)| names.split_once(' ').unwrap_or_default().1);
    computed.chain(tables::PAGES.iter().map(|page| page.0))
}

pub fn codec_module(number: i64) -> &'static str {
    aliases().nth(number as usize).and_then(|names| names.split(' ').next()).unwrap_or_default()
}

pub fn codec_name(codec: Codec) -> Str {
    let names = CODECS.get(codec.place()).map_or("charmap", |entry| entry.1);
    StrObject::new(names.split(' ').next().unwrap_or_default())
}

/// The offset of the first surrogate.
pub fn find_surrogate(text: &str) -> Option<usize> {
    let (bytes, mut done) = (text.as_bytes(), 0);
    loop {
        done += find_byte(&bytes[done..], 0xed)? + 1;
        if bytes[done] >= 0xa0 {
            return Some(done - 1);
        }
    }
}

#[cold]
pub fn fail_surrogates(text: Str) -> ! {
    let start = encoding_seek(text, 0, Codec::Utf8, false);
    let end = encoding_seek(text, start as i64, Codec::Utf8, true);
    let reason = "surrogates not allowed".into();
    let arguments = [codec_name(Codec::Utf8).into(), text.into(), start.into(), end.into(), reason];
    exceptions::throw(exceptions::new_exception(Builtin::UnicodeEncodeError.class(), &arguments))
}

impl Codec {
    /// Beyond the end for a code page.
    #[inline(always)]
    fn place(self) -> usize {
        CODECS.iter().take_while(|entry| entry.0 != self).count()
    }

    fn can_encode(self, point: CodePoint) -> bool {
        match self {
            Self::Ascii => point.code() < 0x80,
            Self::Latin1 => point.code() < 0x100,
            Self::Escapes | Self::RawEscapes => true,
            _ => !point.is_surrogate(),
        }
    }

    /// In bytes, for UTF-16 and UTF-32.
    fn unit_size(self) -> usize {
        if matches!(self, Self::Utf16Little | Self::Utf16Big) { 2 } else { 4 }
    }

    fn is_big_endian(self) -> bool {
        matches!(self, Self::Utf16Big | Self::Utf32Big)
    }

    fn push_unit(self, out: &mut Buffer, unit: u32) {
        match self.is_big_endian() {
            true => out.extend(&unit.to_be_bytes()[4 - self.unit_size()..]),
            false => out.extend(&unit.to_le_bytes()[..self.unit_size()]),
        }
    }

    fn unit_at(self, bytes: &[u8], offset: usize) -> Option<u32> {
        let unit = bytes.get(offset..offset + self.unit_size())?.iter();
        let join = |high: u32, &low: &u8| high << 8 | u32::from(low);
        Some(if self.is_big_endian() { unit.fold(0, join) } else { unit.rfold(0, join) })
    }
}

/// The first index from `start` on at which encoding is possible, or is not. The length if none.
pub fn encoding_seek(text: Str, start: i64, codec: Codec, is_possible: bool) -> usize {
    let rest = text.between(start as usize, usize::MAX);
    let passed = match (codec, is_possible) {
        (Codec::Page(page), _) => {
            let table = page.table();
            CodePoints(rest).take_while(|&it| table.byte_of(it).is_some() != is_possible).count()
        }
        (_, false) if text.is_ascii() => return text.characters(),
        (Codec::Utf8, false) if find_surrogate(rest).is_none() => return text.characters(),
        _ => CodePoints(rest).take_while(|&point| codec.can_encode(point) != is_possible).count(),
    };
    start as usize + passed
}

/// Surrogates pass as they are. The codecs of single bytes must be able to encode the text.
pub fn encode(text: Str, codec: Codec) -> &'static mut Buffer {
    let points = CodePoints(text.text());
    match codec {
        Codec::Latin1 if !text.is_ascii() => {
            Buffer::collect(text.characters(), points.map(|point| point.code() as u8))
        }
        Codec::Ascii | Codec::Latin1 | Codec::Utf8 => Buffer::new(text.text().as_bytes()),
        Codec::Page(page) => {
            let table = page.table();
            Buffer::collect(text.characters(), points.map(|it| table.byte_of(it).unwrap_or(0)))
        }
        Codec::Escapes => encode(escape_where(text, needs_escape), Codec::Ascii),
        Codec::RawEscapes => encode(escape_where(text, |it| it.code() > 0xff), Codec::Latin1),
        _ => {
            let out = Buffer::growable();
            for code in points.map(CodePoint::code) {
                match code.checked_sub(0x10000).filter(|_| codec.unit_size() == 2) {
                    None => codec.push_unit(out, code),
                    Some(beyond) => {
                        codec.push_unit(out, 0xd800 + (beyond >> 10));
                        codec.push_unit(out, 0xdc00 + (beyond & 0x3ff));
                    }
                }
            }
            out
        }
    }
}

fn needs_escape(point: CodePoint) -> bool {
    !matches!(point.as_char(), ' '..='[' | ']'..='~')
}

/// Bytes that stand for no character.
struct Fault {
    size: usize,
    reason: &'static str,
}

/// The number of bytes that one step took.
type Step = Result<usize, Fault>;

fn fault(size: usize, reason: &'static str) -> Step {
    Err(Fault { size, reason })
}

/// Decodes as much as it can. It gives the size of that, and the fault that comes next.
fn scan(bytes: &[u8], codec: Codec, emit: &mut dyn FnMut(u32)) -> (usize, Option<Fault>) {
    let mut done = 0;
    let table = if let Codec::Page(page) = codec { Some(page.table()) } else { None };
    while let rest @ &[first, ..] = &bytes[done..] {
        let step = match codec {
            Codec::Ascii if first >= 0x80 => fault(1, "ordinal not in range(128)"),
            Codec::Utf16Little | Codec::Utf16Big => step_utf16(rest, codec, emit),
            Codec::Utf32Little | Codec::Utf32Big => step_utf32(rest, codec, emit),
            Codec::Escapes if first == b'\\' => step_escape(rest, emit),
            Codec::RawEscapes if first == b'\\' => step_raw_escape(rest, emit),
            _ => match table.as_ref().map_or(Some(first.into()), |table| table.code_of(first)) {
                None => fault(1, "character maps to <undefined>"),
                Some(code) => {
                    emit(code);
                    Ok(1)
                }
            },
        };
        match step {
            Ok(size) => done += size,
            Err(fault) => return (done, Some(fault)),
        }
    }
    (done, None)
}

fn check(bytes: &[u8], codec: Codec) -> (usize, Option<Fault>) {
    match codec {
        Codec::Latin1 => (bytes.len(), None),
        Codec::Ascii if bytes.is_ascii() => (bytes.len(), None),
        Codec::Utf8 => {
            let Err(error) = str::from_utf8(bytes) else { return (bytes.len(), None) };
            let valid = error.valid_up_to();
            let step = match (error.error_len(), bytes[valid]) {
                (None, _) => fault(bytes.len() - valid, "unexpected end of data"),
                (Some(size), 0xc2..=0xf4) => fault(size, "invalid continuation byte"),
                (Some(size), _) => fault(size, "invalid start byte"),
            };
            (valid, step.err())
        }
        _ => scan(bytes, codec, &mut |_| {}),
    }
}

fn step_utf16(bytes: &[u8], codec: Codec, emit: &mut dyn FnMut(u32)) -> Step {
    let (code, size) = match (codec.unit_at(bytes, 0), codec.unit_at(bytes, 2)) {
        (None, _) => return fault(bytes.len(), "truncated data"),
        (Some(high @ 0xd800..0xdc00), Some(low @ 0xdc00..0xe000)) => {
            (0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00), 4)
        }
        (Some(0xd800..0xdc00), Some(_)) => return fault(2, "illegal UTF-16 surrogate"),
        (Some(0xd800..0xdc00), None) => return fault(bytes.len(), "unexpected end of data"),
        (Some(0xdc00..0xe000), _) => return fault(2, "illegal encoding"),
        (Some(code), _) => (code, 2),
    };
    emit(code);
    Ok(size)
}

fn step_utf32(bytes: &[u8], codec: Codec, emit: &mut dyn FnMut(u32)) -> Step {
    match codec.unit_at(bytes, 0) {
        None => fault(bytes.len(), "truncated data"),
        Some(0xd800..0xe000) => {
            fault(4, "code point in surrogate code point range(0xd800, 0xe000)")
        }
        Some(0x110000..) => fault(4, "code point not in range(0x110000)"),
        Some(code) => {
            emit(code);
            Ok(4)
        }
    }
}

/// The number that up to `most` leading digits make, and how many there are.
fn leading_number(bytes: &[u8], radix: u32, most: usize) -> (u32, usize) {
    let digits = bytes.iter().take(most).map_while(|&byte| char::from(byte).to_digit(radix));
    digits.fold((0, 0), |(number, count), digit| (number * radix + digit, count + 1))
}

/// `bytes` starts with `\x`, `\u` or `\U`.
fn step_hexadecimal(bytes: &[u8], too_large: &'static str, emit: &mut dyn FnMut(u32)) -> Step {
    let (wanted, too_short) = match bytes[1] {
        b'x' => (2, r"truncated \xXX escape"),
        b'u' => (4, r"truncated \uXXXX escape"),
        _ => (8, r"truncated \UXXXXXXXX escape"),
    };
    match leading_number(&bytes[2..], 16, wanted) {
        (_, count) if count < wanted => fault(2 + count, too_short),
        (0x110000.., count) => fault(2 + count, too_large),
        (code, count) => {
            emit(code);
            Ok(2 + count)
        }
    }
}

fn step_escape(bytes: &[u8], emit: &mut dyn FnMut(u32)) -> Step {
    const LETTERS: &[u8] = br#"\'"abfnrtv"#;
    const MEANINGS: &[u8] = b"\\'\"\x07\x08\x0c\n\r\t\x0b";
    let (code, size) = match bytes.get(1) {
        None => return fault(1, r"\ at end of string"),
        Some(b'\n') => return Ok(2),
        Some(b'x' | b'u' | b'U') => {
            return step_hexadecimal(bytes, "illegal Unicode character", emit);
        }
        Some(b'N') => return fault(2, r"malformed \N character escape"),
        Some(b'0'..=b'7') => {
            let (code, count) = leading_number(&bytes[1..], 8, 3);
            (code, 1 + count)
        }
        Some(&letter) => match find_byte(LETTERS, letter) {
            Some(place) => (MEANINGS[place].into(), 2),
            None => (b'\\'.into(), 1),
        },
    };
    emit(code);
    Ok(size)
}

fn step_raw_escape(bytes: &[u8], emit: &mut dyn FnMut(u32)) -> Step {
    if let Some(b'u' | b'U') = bytes.get(1) {
        return step_hexadecimal(bytes, r"\Uxxxxxxxx out of range", emit);
    }
    Ok(bytes.iter().take(2).map(|&byte| emit(byte.into())).count())
}

/// Where the bytes from `start` on stop being valid.
pub fn decoding_end(buffer: &mut Buffer, start: i64, codec: Codec) -> usize {
    start as usize + check(buffer.between(start, i64::MAX), codec).0
}

/// The size of the fault that `decoding_end` found.
pub fn decoding_fault_size(buffer: &mut Buffer, place: i64, codec: Codec) -> usize {
    check(buffer.between(place, i64::MAX), codec).1.map_or(0, |fault| fault.size)
}

pub fn decoding_fault_reason(buffer: &mut Buffer, place: i64, codec: Codec) -> Str {
    let (_, fault) = check(buffer.between(place, i64::MAX), codec);
    StrObject::new(fault.map_or("", |fault| fault.reason))
}

/// The bytes must be valid, except that UTF-8 may have surrogates.
pub fn decode(buffer: &mut Buffer, start: i64, end: i64, codec: Codec) -> Str {
    let bytes = buffer.between(start, end);
    if codec == Codec::Utf8 || matches!(codec, Codec::Ascii | Codec::Latin1) && bytes.is_ascii() {
        // SAFETY: the library has checked them.
        return StrObject::new(unsafe { str::from_utf8_unchecked(bytes) });
    }
    Builder::string(|out| {
        scan(bytes, codec, &mut |code| {
            CodePoint::new(code.into()).into_iter().for_each(|point| out.push_char(point));
        });
    })
}
