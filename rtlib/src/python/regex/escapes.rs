//! The escapes that stand for a character or a group. Each function is called just after the token
//! with the backslash was taken, and `start` is the offset of that token.

use super::tokens::{Tokens, code_of, number_of};
use crate::python::types::str::give_up;

pub enum Numbered {
    Character(u32),
    Group(u32),
}

impl Tokens {
    /// Those of patterns and templates alike.
    pub fn simple_escape(&self, start: usize) -> Option<u32> {
        let token = self.since(start);
        Some(match token.as_bytes()[1] {
            b'a' => 7,
            b'b' => 8,
            b't' => 9,
            b'n' => 10,
            b'v' => 11,
            b'f' => 12,
            b'r' => 13,
            b'\\' => code_of(token),
            byte if byte.is_ascii_alphanumeric() => fail!(self, start, "bad escape {token}"),
            _ => return None,
        })
    }

    /// In a pattern. Any digit starts an octal number.
    pub fn character_escape(&mut self, start: usize, is_text: bool) -> u32 {
        let token = self.since(start);
        match token.as_bytes()[1] {
            b'x' => self.hexadecimal_escape(start, 2),
            b'u' if is_text => self.hexadecimal_escape(start, 4),
            b'U' if is_text => self.hexadecimal_escape(start, 8),
            b'N' if is_text => self.named_escape(),
            b'0'..=b'7' => self.octal_escape(start),
            _ => self.simple_escape(start).unwrap_or_else(|| code_of(token)),
        }
    }

    /// Outside a class, a digit starts an octal number only if it is 0 or the first of three.
    pub fn numbered_escape(&mut self, start: usize) -> Numbered {
        if self.since(start) != "\\0" {
            self.take_digits(10, 1);
            let digits = &self.since(start)[1..];
            let is_octal = matches!(digits.as_bytes(), [..b'8', ..b'8']) && self.is_at_digit(8);
            if !is_octal {
                return Numbered::Group(number_of(digits, 10));
            }
        }
        Numbered::Character(self.octal_escape(start))
    }

    fn octal_escape(&mut self, start: usize) -> u32 {
        self.take_digits(8, start + "\\000".len() - self.place);
        let escape = self.since(start);
        match number_of(escape, 8) {
            code @ ..=0o377 => code,
            _ => fail!(self, start, "octal escape value {escape} outside of range 0-0o377"),
        }
    }

    fn hexadecimal_escape(&mut self, start: usize, count: usize) -> u32 {
        let digits = self.take_digits(16, count);
        match number_of(digits, 16) {
            _ if digits.len() < count => {
                fail!(self, start, "incomplete escape {}", self.since(start))
            }
            code @ ..=0x10ffff => code,
            _ => fail!(self, start, "bad escape {}", self.since(start)),
        }
    }

    fn named_escape(&mut self) -> u32 {
        if !self.skip("{") {
            fail!(self, self.place, "missing {{");
        }
        self.take_name("}", "character name");
        give_up("a character's name in a regular expression")
    }
}
