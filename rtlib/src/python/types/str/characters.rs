//! Code points, and the tests of what kind of characters a string has.

use super::code_points::CodePoint;
use super::unicode::{self, Property, is_space};
use crate::abi::python::layout::StrObject;
use crate::python::{Str, Value};

pub fn ord(character: Value) -> i64 {
    let Some(text) = character.plain().as_str() else {
        raise!(TypeError, "ord() expected string of length 1, but {} found", character.type_name())
    };
    match (text.code_points().next(), text.characters()) {
        (Some(only), 1) => only.code().into(),
        (_, count) => {
            raise!(TypeError, "ord() expected a character, but string of length {count} found")
        }
    }
}

pub fn chr(code: i64) -> Str {
    StrObject::of_char(CodePoint::new(code).unwrap_or_else(|| match i32::try_from(code) {
        Ok(_) => raise!(ValueError, "chr() arg not in range(0x110000)"),
        Err(_) => raise!(OverflowError, "Python int too large to convert to C int"),
    }))
}

/// Whether there are characters, and each has one of the properties. `is_ascii_member` is quicker.
#[inline(always)]
fn consists_of(text: Str, is_ascii_member: impl Fn(&u8) -> bool, properties: &[&Property]) -> bool {
    #[inline(never)]
    fn slowly(text: Str, properties: &[&Property]) -> bool {
        text.code_points()
            .as_chars()
            .all(|character| properties.iter().any(|property| property.has(character)))
    }
    match text.is_ascii() {
        true => text.characters() > 0 && text.text().as_bytes().iter().all(is_ascii_member),
        false => slowly(text, properties),
    }
}

pub fn str_is_alpha(text: Str) -> bool {
    consists_of(text, u8::is_ascii_alphabetic, &[&unicode::ALPHABETIC])
}

pub fn str_is_alphanumeric(text: Str) -> bool {
    consists_of(text, u8::is_ascii_alphanumeric, &[&unicode::ALPHABETIC, &unicode::NUMERIC])
}

pub fn str_is_decimal(text: Str) -> bool {
    consists_of(text, u8::is_ascii_digit, &[&unicode::DECIMAL])
}

pub fn str_is_digit(text: Str) -> bool {
    consists_of(text, u8::is_ascii_digit, &[&unicode::DIGIT])
}

pub fn str_is_numeric(text: Str) -> bool {
    consists_of(text, u8::is_ascii_digit, &[&unicode::NUMERIC])
}

pub fn str_is_printable(text: Str) -> bool {
    text.code_points().as_chars().all(|character| unicode::PRINTABLE.has(character))
}

pub fn str_is_space(text: Str) -> bool {
    text.characters() > 0 && text.code_points().all(is_space)
}

pub fn str_is_ascii(text: Str) -> bool {
    text.is_ascii()
}

pub fn str_is_identifier(text: Str) -> bool {
    let mut characters = text.code_points().as_chars();
    characters.next().is_some_and(|first| unicode::IDENTIFIER_START.has(first))
        && characters.all(|character| unicode::IDENTIFIER_PART.has(character))
}
