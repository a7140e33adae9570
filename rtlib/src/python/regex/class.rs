//! Sets of characters, and what case and the categories mean.

use crate::python::types::str::code_points::{CodePoint, CodePoints};
use crate::python::types::str::unicode;
use alloc::vec::Vec;

/// No later character has a case.
const LAST_CASED: u32 = 0x1e943;

/// Lowercase letters that share a capital, and so are equal when case is ignored.
static VARIANTS: [&str; 24] = [
    "iı",
    "sſ",
    "\u{b5}\u{3bc}",
    "\u{345}\u{3b9}\u{1fbe}",
    "\u{390}\u{1fd3}",
    "\u{3b0}\u{1fe3}",
    "βϐ",
    "εϵ",
    "θϑ",
    "κϰ",
    "πϖ",
    "ρϱ",
    "ςσ",
    "φϕ",
    "в\u{1c80}",
    "д\u{1c81}",
    "о\u{1c82}",
    "с\u{1c83}",
    "т\u{1c84}\u{1c85}",
    "ъ\u{1c86}",
    "ѣ\u{1c87}",
    "\u{1c88}\u{a64b}",
    "\u{1e61}\u{1e9b}",
    "\u{fb05}\u{fb06}",
];

/// The characters that have cases and categories.
#[derive(Clone, Copy, PartialEq)]
pub enum Alphabet {
    Ascii,
    Unicode,
}

impl Alphabet {
    /// The character, if it is one beyond ASCII that this alphabet knows.
    fn wide(self, code: u32) -> Option<char> {
        char::from_u32(code).filter(|_| self == Self::Unicode && code >= 0x80)
    }

    pub fn lower(self, code: u32) -> u32 {
        match u8::try_from(code) {
            Ok(byte @ ..0x80) => byte.to_ascii_lowercase().into(),
            _ => self.wide(code).map_or(code, |wide| unicode::simple_lower(wide).into()),
        }
    }

    #[inline]
    pub fn is_word(self, code: u32) -> bool {
        match u8::try_from(code) {
            Ok(byte @ ..0x80) => byte.is_ascii_alphanumeric() || byte == b'_',
            _ => self
                .wide(code)
                .is_some_and(|it| unicode::ALPHABETIC.has(it) || unicode::NUMERIC.has(it)),
        }
    }

    fn is_digit(self, code: u32) -> bool {
        matches!(code, 0x30..=0x39) || self.wide(code).is_some_and(|it| unicode::DECIMAL.has(it))
    }

    fn is_space(self, code: u32) -> bool {
        match self {
            Self::Ascii => matches!(code, 9..=13 | 0x20),
            Self::Unicode => CodePoint::new(code.into()).is_some_and(unicode::is_space),
        }
    }
}

/// `\d`, `\s`, `\w` or the opposite of one.
#[derive(Clone, Copy, PartialEq)]
pub struct Category {
    pub letter: u8,
    pub alphabet: Alphabet,
}

impl Category {
    fn has(self, code: u32) -> bool {
        self.letter.is_ascii_lowercase()
            == match self.letter.to_ascii_lowercase() {
                b'd' => self.alphabet.is_digit(code),
                b's' => self.alphabet.is_space(code),
                _ => self.alphabet.is_word(code),
            }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Class {
    /// The first and last of each, in order, and apart.
    ranges: Vec<(u32, u32)>,
    categories: Vec<Category>,
    is_negated: bool,
    /// If case is ignored, a character is made lowercase before it is looked up.
    folding: Option<Alphabet>,
}

impl Class {
    pub fn of_range(first: u32, last: u32) -> Self {
        let mut class = Self::default();
        class.add_range(first, last);
        class
    }

    pub fn add_range(&mut self, first: u32, last: u32) {
        let start = self.ranges.partition_point(|range| range.1 + 1 < first);
        let end = self.ranges.partition_point(|range| range.0 <= last + 1);
        let touched = self.ranges.drain(start..end);
        let merged = touched.fold((first, last), |all, it| (all.0.min(it.0), all.1.max(it.1)));
        self.ranges.insert(start, merged);
    }

    pub fn add_category(&mut self, category: Category) {
        self.categories.push(category);
    }

    pub fn negated(self) -> Self {
        Self { is_negated: true, ..self }
    }

    pub fn folded(mut self, folding: Option<Alphabet>) -> Self {
        let Some(alphabet) = folding else { return self };
        for (first, last) in self.ranges.clone() {
            for code in first..=last.min(LAST_CASED) {
                let lower = alphabet.lower(code);
                if !self.spans(lower) {
                    self.add_range(lower, lower);
                }
            }
        }
        for variants in VARIANTS.iter().filter(|_| alphabet == Alphabet::Unicode) {
            let codes = CodePoints(variants).map(CodePoint::code);
            if codes.clone().any(|code| self.spans(code)) {
                codes.for_each(|code| self.add_range(code, code));
            }
        }
        Self { folding, ..self }
    }

    /// `None` if one class cannot stand for both.
    pub fn union(mut self, other: Self) -> Option<Self> {
        if self.is_negated || other.is_negated || self.folding != other.folding {
            return None;
        }
        other.ranges.iter().for_each(|&(first, last)| self.add_range(first, last));
        self.categories.extend(other.categories);
        Some(self)
    }

    fn spans(&self, code: u32) -> bool {
        let place = self.ranges.partition_point(|range| range.1 < code);
        self.ranges.get(place).is_some_and(|range| range.0 <= code)
    }

    #[inline(never)]
    pub fn has(&self, code: u32) -> bool {
        let code = self.folding.map_or(code, |alphabet| alphabet.lower(code));
        self.is_negated != (self.spans(code) || self.categories.iter().any(|it| it.has(code)))
    }

    /// False only if all of its characters are ASCII.
    pub fn may_be_wide(&self) -> bool {
        self.is_negated
            || self.folding == Some(Alphabet::Unicode)
            || !self.categories.is_empty()
            || self.ranges.last().is_some_and(|range| range.1 >= 0x80)
    }
}
