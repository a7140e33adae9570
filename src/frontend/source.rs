//! A source file: its decoding, and positions in it.

use super::Diagnostic;
use std::ops::Range;

pub const MAX_SOURCE_SIZE: usize = 8 << 20;

/// A range of bytes in [`Source::text`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }
}

#[derive(Debug, Default)]
pub struct Source {
    /// The path as the user gave it.
    pub name: String,
    /// Decoded, without a byte-order mark, and with `\n` for every line end.
    pub text: String,
    line_starts: Vec<u32>,
    /// The offsets at which U+FFFD stands for bytes that did not decode. Comments may hold them.
    undecoded: Vec<u32>,
    /// Why the bytes are not a Python source. It waits here, since showing it takes the text.
    pub(super) fault: Option<Diagnostic>,
}

impl Source {
    /// One with no text, that stands for a file that cannot be read.
    pub fn faulty(name: &str, fault: Diagnostic) -> Self {
        let (text, undecoded) = Default::default();
        Self { name: name.into(), text, line_starts: vec![0], undecoded, fault: Some(fault) }
    }

    /// Fails, with the cause, when the file is too large or is not text in a supported encoding.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Self, String> {
        if bytes.len() > MAX_SOURCE_SIZE {
            return Err(format!("it is larger than the limit of {} MiB", MAX_SOURCE_SIZE >> 20));
        }
        let source = match bytes {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
                return Err("it is encoded as UTF-32; save it as UTF-8".into());
            }
            [0xff, 0xfe, rest @ ..] => Self::of_characters(name, utf16(rest, u16::from_le_bytes)),
            [0xfe, 0xff, rest @ ..] => Self::of_characters(name, utf16(rest, u16::from_be_bytes)),
            [1..0x80, 0, 1..0x80, 0, 1..0x80, 0, ..] | [0, 1..0x80, 0, 1..0x80, 0, 1..0x80, ..] => {
                return Err("it is UTF-16 without a byte-order mark; save it as UTF-8".into());
            }
            [0xef, 0xbb, 0xbf, rest @ ..] | rest => Self::of_characters(name, utf8(rest)),
        };
        if source.is_binary() {
            return Err("it is a binary file, not source text".into());
        }
        Ok(source)
    }

    /// `None` stands for bytes that did not decode.
    pub(super) fn of_characters(
        name: &str,
        characters: impl IntoIterator<Item = Option<char>>,
    ) -> Self {
        let mut source = Self { name: name.to_owned(), line_starts: vec![0], ..Self::default() };
        let mut previous = None;
        for character in characters {
            match character {
                Some('\n') if previous == Some('\r') => {}
                Some('\n' | '\r') => {
                    source.text.push('\n');
                    source.line_starts.push(source.text.len() as u32);
                }
                Some(character) => source.text.push(character),
                None => {
                    source.undecoded.push(source.text.len() as u32);
                    source.text.push(char::REPLACEMENT_CHARACTER);
                }
            }
            previous = character;
        }
        source
    }

    /// Whether a zero byte stands where it cannot be in a comment or a string.
    fn is_binary(&self) -> bool {
        self.text
            .lines()
            .filter_map(|line| line.split(['#', '"']).next())
            .any(|code| code.contains('\0'))
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    /// The first place in `span` where the file's bytes did not decode.
    pub fn undecoded_in(&self, span: Span) -> Option<Span> {
        let start = *self.undecoded.get(self.undecoded.partition_point(|&at| at < span.start))?;
        let end = start + char::REPLACEMENT_CHARACTER.len_utf8() as u32;
        (start < span.end).then_some(Span { start, end })
    }

    /// The line on which `span` starts, counted from 1.
    pub fn line_of(&self, span: Span) -> u32 {
        self.line_starts.partition_point(|&start| start <= span.start) as u32
    }

    /// The line and the column, in characters, at which `span` starts. Both count from 1.
    pub fn position(&self, span: Span) -> (u32, usize) {
        let line = self.line_of(span);
        let before = Span { start: self.line_span(line).start, end: span.start };
        (line, self.slice(before).chars().count() + 1)
    }

    /// The span of `line`, without its end.
    pub fn line_span(&self, line: u32) -> Span {
        let next = self.line_starts.get(line as usize);
        let end = next.map_or(self.text.len() as u32, |next| next - 1);
        Span { start: self.line_starts[line as usize - 1], end }
    }

    /// `line`, trimmed and shortened to serve as a comment in generated code.
    pub fn quote(&self, line: u32) -> String {
        const LONGEST: usize = 100;
        let mut characters = self.slice(self.line_span(line)).trim().chars();
        let printable = |character: char| if character.is_control() { ' ' } else { character };
        let quoted: String = characters.by_ref().take(LONGEST).map(printable).collect();
        if characters.next().is_some() { quoted + "..." } else { quoted }
    }
}

fn utf8(bytes: &[u8]) -> impl Iterator<Item = Option<char>> {
    bytes.utf8_chunks().flat_map(|chunk| {
        chunk.valid().chars().map(Some).chain((!chunk.invalid().is_empty()).then_some(None))
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> impl Iterator<Item = Option<char>> {
    let (pairs, odd_byte) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(Result::ok)
        .chain(odd_byte.iter().map(|_| None))
}
