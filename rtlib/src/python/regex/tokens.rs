//! The tokens of a pattern or a template: characters, each with its backslash if it has one.

use crate::abi::python::layout::StrObject;
use crate::python::Builtin;
use crate::python::object::exceptions;
use crate::python::types::int;
use crate::python::types::str::code_points::{CodePoint, CodePoints};
use crate::python::types::str::{self, Builder, quoting};
use crate::python::{Str, Value};
use core::fmt::Arguments;

/// The limit of a group's number.
const MOST_GROUPS: i64 = (1 << 30) - 1;

/// Reports a fault at an offset in bytes.
macro_rules! fail {
    ($tokens:expr, $offset:expr, $($message:tt)*) => {
        $tokens.fail($offset, format_args!($($message)*))
    };
}

pub struct Tokens {
    source: Str,
    /// Where `next` starts.
    pub place: usize,
    /// Empty at the end.
    pub next: &'static str,
}

impl Tokens {
    pub fn new(source: Str) -> Self {
        let mut tokens = Self { source, place: 0, next: "" };
        tokens.go_to(0);
        tokens
    }

    pub fn go_to(&mut self, place: usize) {
        let rest = &self.source.text()[place..];
        if rest == "\\" {
            fail!(self, place, "bad escape (end of pattern)");
        }
        let count = if rest.starts_with('\\') { 2 } else { 1 };
        self.next = &rest[..CodePoints(rest).take(count).map(CodePoint::size).sum()];
        self.place = place;
    }

    pub fn take(&mut self) -> &'static str {
        let token = self.next;
        self.go_to(self.place + token.len());
        token
    }

    #[inline(never)]
    pub fn skip(&mut self, token: &str) -> bool {
        self.next == token && !self.take().is_empty()
    }

    /// What has been taken from this offset on.
    pub fn since(&self, start: usize) -> &'static str {
        &self.source.text()[start..self.place]
    }

    pub fn is_at_digit(&self, radix: u32) -> bool {
        matches!(self.next.as_bytes(), &[byte] if char::from(byte).is_digit(radix))
    }

    pub fn take_digits(&mut self, radix: u32, most: usize) -> &'static str {
        let start = self.place;
        while self.place - start < most && self.is_at_digit(radix) {
            self.take();
        }
        self.since(start)
    }

    /// Also takes the terminator.
    pub fn take_name(&mut self, terminator: &str, subject: &str) -> Name {
        let start = self.place;
        while !self.next.is_empty() && self.next != terminator {
            self.take();
        }
        let text = self.since(start);
        match (self.skip(terminator), text) {
            (_, "") => fail!(self, start, "missing {subject}"),
            (false, _) => fail!(self, start, "missing {terminator}, unterminated name"),
            _ => Name { text: StrObject::new(text), start },
        }
    }

    pub fn check_identifier(&self, name: Name) {
        if !name.is_identifier() {
            self.fail_name(name);
        }
    }

    /// Whatever `int` accepts is a number.
    pub fn group_number(&self, name: Name) -> u32 {
        let parse = || int::int_from_str(name.text, 10);
        let number = exceptions::unless_raises(Builtin::ValueError, parse).and_then(int::Int::of);
        match number.map(int::Int::clamped) {
            Some(number @ 0..MOST_GROUPS) => number as u32,
            Some(MOST_GROUPS..) => fail!(self, name.start, "invalid group reference {}", name.text),
            _ => self.fail_name(name),
        }
    }

    fn fail_name(&self, name: Name) -> ! {
        fail!(self, name.start, "bad character in group name {}", name.quoted())
    }

    #[cold]
    pub fn fail(&self, offset: usize, message: Arguments) -> ! {
        exceptions::raise_fault(message, Value::from(self.source.index_at(offset)))
    }
}

/// That of a group or a character.
#[derive(Clone, Copy)]
pub struct Name {
    pub text: Str,
    pub start: usize,
}

impl Name {
    pub fn is_identifier(self) -> bool {
        str::str_is_identifier(self.text)
    }

    pub fn quoted(self) -> Str {
        Builder::string(|out| quoting::push_quoted(out, self.text.text()))
    }
}

/// The character of a token, less its backslash.
pub fn code_of(token: &str) -> u32 {
    CodePoints(token).next_back().map_or(0, CodePoint::code)
}

/// It stops at the greatest `u32`.
pub fn number_of(digits: &str, radix: u32) -> u32 {
    let values = digits.bytes().filter_map(|byte| char::from(byte).to_digit(radix));
    values.fold(0, |number, digit| number.saturating_mul(radix).saturating_add(digit))
}
