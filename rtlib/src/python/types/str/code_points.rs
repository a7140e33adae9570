//! The characters of a string. Its text is UTF-8, except that a surrogate may stand in it, as the
//! three bytes that its number gives. Rust's `char` cannot be one, so `str::chars`, and patterns
//! that test characters, are not for such text. Searching for bytes and counting are the same.

/// Any number up to `0x10ffff`.
#[derive(Clone, Copy, PartialEq)]
pub struct CodePoint(u32);

impl CodePoint {
    pub const SPACE: Self = Self(b' ' as u32);

    #[inline(always)]
    pub fn new(code: i64) -> Option<Self> {
        u32::try_from(code).ok().filter(|&code| code <= char::MAX as u32).map(Self)
    }

    #[inline(always)]
    pub fn code(self) -> u32 {
        self.0
    }

    #[inline(always)]
    pub fn is_surrogate(self) -> bool {
        matches!(self.0, 0xd800..0xe000)
    }

    /// The character to test in its place. That of a surrogate has no properties either.
    #[inline(always)]
    pub fn as_char(self) -> char {
        char::from_u32(self.0).unwrap_or('\u{ffff}')
    }

    /// In bytes.
    #[inline(always)]
    pub fn size(self) -> usize {
        self.as_char().len_utf8()
    }

    #[inline]
    pub fn encode(self, room: &mut [u8; 4]) -> &str {
        let size = self.size();
        for (place, byte) in room[..size].iter_mut().enumerate() {
            *byte = 0x80 | (self.0 >> (6 * (size - 1 - place))) as u8 & 0x3f;
        }
        room[0] = if size == 1 { self.0 as u8 } else { room[0] | !(0xff >> size) };
        // SAFETY: the bytes are one whole character.
        unsafe { str::from_utf8_unchecked(&room[..size]) }
    }

    /// `bytes` are all those of one character that is not ASCII.
    #[inline(always)]
    fn decode(bytes: &[u8]) -> Self {
        let lead = u32::from(bytes[0] & 0x7f >> bytes.len());
        Self(bytes[1..].iter().fold(lead, |code, &byte| code << 6 | u32::from(byte & 0x3f)))
    }
}

impl From<char> for CodePoint {
    #[inline(always)]
    fn from(character: char) -> Self {
        Self(character.into())
    }
}

/// The text that is still to be read.
#[derive(Clone)]
pub struct CodePoints<'a>(pub &'a str);

impl<'a> CodePoints<'a> {
    /// Each with its offset in bytes.
    #[inline(always)]
    pub fn placed(self) -> impl Iterator<Item = (usize, CodePoint)> + 'a {
        self.scan(0, |end, point| Some((core::mem::replace(end, *end + point.size()), point)))
    }

    /// The characters to test in their place.
    #[inline(always)]
    pub fn as_chars(&self) -> impl DoubleEndedIterator<Item = char> + use<'a> {
        self.clone().map(CodePoint::as_char)
    }

    /// What follows the leading characters that pass the test.
    #[inline(always)]
    pub fn after(mut self, test: impl Fn(CodePoint) -> bool) -> &'a str {
        loop {
            let rest = self.0;
            if !self.next().is_some_and(&test) {
                return rest;
            }
        }
    }

    /// What precedes the trailing characters that pass the test.
    #[inline(always)]
    pub fn before(mut self, test: impl Fn(CodePoint) -> bool) -> &'a str {
        loop {
            let rest = self.0;
            if !self.next_back().is_some_and(&test) {
                return rest;
            }
        }
    }
}

impl Iterator for CodePoints<'_> {
    type Item = CodePoint;

    #[inline(always)]
    fn next(&mut self) -> Option<CodePoint> {
        let bytes = self.0.as_bytes();
        let (point, size) = match *bytes.first()? {
            first @ ..0x80 => (CodePoint(first.into()), 1),
            0x80..0xe0 => (CodePoint::decode(bytes.get(..2)?), 2),
            0xe0..0xf0 => (CodePoint::decode(bytes.get(..3)?), 3),
            _ => (CodePoint::decode(bytes.get(..4)?), 4),
        };
        // SAFETY: a character ends there.
        self.0 = unsafe { self.0.get_unchecked(size..) };
        Some(point)
    }

    /// The library's count decodes nothing, and takes a word at a time.
    #[inline(always)]
    fn count(self) -> usize {
        self.0.chars().count()
    }
}

impl DoubleEndedIterator for CodePoints<'_> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<CodePoint> {
        let last;
        (self.0, last) = self.0.split_at_checked(self.0.bytes().rposition(starts_character)?)?;
        CodePoints(last).next()
    }
}

#[inline(always)]
pub fn starts_character(byte: u8) -> bool {
    byte & 0xc0 != 0x80
}
