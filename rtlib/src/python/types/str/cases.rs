//! Testing and changing the case of letters.

use super::builder::Builder;
use super::code_points::CodePoints;
use super::unicode::{self, CASE_IGNORABLE, LOWERCASE, Property, UPPERCASE, is_cased};
use crate::abi::python::layout::StrObject;
use crate::core::Global;
use crate::python::Str;

/// `change` maps ASCII to ASCII.
#[inline(always)]
pub fn map_ascii(text: Str, mut change: impl FnMut(u8) -> u8) -> Str {
    match text.text().as_bytes() {
        &[only] => StrObject::of_ascii(change(only)),
        bytes => StrObject::build(bytes.len(), bytes.len(), |room| {
            room.iter_mut().zip(bytes).for_each(|(place, &byte)| *place = change(byte));
        }),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Case {
    Lower,
    Upper,
    Title,
    Same,
}

const REMEMBERED: usize = 2048;
/// Searching the tables is slow, and a text has few distinct characters.
static RECENT: Global<[(char, Case, char); REMEMBERED]> =
    Global::new([('\0', Case::Lower, '\0'); REMEMBERED]);

#[inline(never)]
fn map_unicode(text: Str, choose: &mut dyn FnMut(char) -> Case) -> Str {
    let text = text.text();

    Builder::string(|out| {
        for (offset, point) in CodePoints(text).placed() {
            let character = point.as_char();
            let case = choose(character);
            let place = (2 * character as usize + case as usize) % REMEMBERED;
            let known = RECENT.with(|recent| recent[place]);
            match case {
                _ if case == Case::Same || point.is_surrogate() => out.push_char(point),
                Case::Lower if character.is_ascii() => {
                    out.push_char(character.to_ascii_lowercase())
                }
                _ if character.is_ascii() => out.push_char(character.to_ascii_uppercase()),
                Case::Lower if character == 'Σ' && ends_word(text, offset) => out.push("ς"),
                _ if (known.0, known.1) == (character, case) => out.push_char(known.2),
                _ => {
                    let start = out.text().len();
                    match case {
                        Case::Lower => unicode::push_lower(out, character),
                        Case::Upper => unicode::push_upper(out, character),
                        _ => unicode::push_title(out, character),
                    }
                    let mut added = out.text()[start..].chars();
                    if let (Some(only), None) = (added.next(), added.next()) {
                        RECENT.with(|recent| recent[place] = (character, case, only));
                    }
                }
            }
        }
    })
}

fn ends_word(text: &str, offset: usize) -> bool {
    let counts = |&character: &char| !CASE_IGNORABLE.has(character);
    let (before, after) = text.split_at(offset);
    CodePoints(before).as_chars().rfind(counts).is_some_and(is_cased)
        && !CodePoints(after).as_chars().skip(1).find(counts).is_some_and(is_cased)
}

pub fn str_lower(text: Str) -> Str {
    match text.is_ascii() {
        true if !text.text().bytes().any(|byte| byte.is_ascii_uppercase()) => text,
        true => map_ascii(text, |byte| byte.to_ascii_lowercase()),
        false => map_unicode(text, &mut |_| Case::Lower),
    }
}

pub fn str_upper(text: Str) -> Str {
    match text.is_ascii() {
        true => map_ascii(text, |byte| byte.to_ascii_uppercase()),
        false => map_unicode(text, &mut |_| Case::Upper),
    }
}

pub fn str_casefold(text: Str) -> Str {
    if text.is_ascii() {
        return str_lower(text);
    }
    Builder::string(|out| {
        text.code_points().for_each(|point| match point.is_surrogate() {
            true => out.push_char(point),
            false => unicode::push_folded(out, point.as_char()),
        });
    })
}

pub fn str_swap_case(text: Str) -> Str {
    if text.is_ascii() {
        return map_ascii(text, |byte| {
            byte ^ (u8::from(byte.is_ascii_alphabetic()) * (b'a' - b'A'))
        });
    }
    map_unicode(text, &mut |character| match character {
        _ if UPPERCASE.has(character) => Case::Lower,
        _ if LOWERCASE.has(character) => Case::Upper,
        _ => Case::Same,
    })
}

/// Gives title case to the first character, and to each one after a character that `ends_word`.
#[inline(always)]
fn capitalize_words(text: Str, ends_word: impl Fn(char) -> bool) -> Str {
    let mut is_first = true;
    let mut starts_word = |character| core::mem::replace(&mut is_first, ends_word(character));
    match text.is_ascii() {
        true => map_ascii(text, |byte| match starts_word(byte.into()) {
            true => byte.to_ascii_uppercase(),
            false => byte.to_ascii_lowercase(),
        }),
        false => {
            map_unicode(text, &mut |it| if starts_word(it) { Case::Title } else { Case::Lower })
        }
    }
}

pub fn str_capitalize(text: Str) -> Str {
    capitalize_words(text, |_| false)
}

pub fn str_title(text: Str) -> Str {
    capitalize_words(text, |character| !is_cased(character))
}

/// Whether there are cased characters, and all are of this case.
#[inline(always)]
fn has_only(text: Str, is_ascii_member: impl Fn(&u8) -> bool, case: &Property) -> bool {
    if text.is_ascii() {
        let mut letters = text.text().as_bytes().iter().filter(|byte| byte.is_ascii_alphabetic());
        return letters.next().is_some_and(&is_ascii_member) && letters.all(is_ascii_member);
    }
    let mut cased = text.code_points().as_chars().filter(|&character| is_cased(character));
    cased.next().is_some_and(|first| case.has(first)) && cased.all(|character| case.has(character))
}

pub fn str_is_lower(text: Str) -> bool {
    has_only(text, u8::is_ascii_lowercase, &LOWERCASE)
}

pub fn str_is_upper(text: Str) -> bool {
    has_only(text, u8::is_ascii_uppercase, &UPPERCASE)
}

pub fn str_is_title(text: Str) -> bool {
    let mut is_in_word = false;
    text.code_points().as_chars().any(is_cased)
        && text.code_points().as_chars().all(|character| {
            let was_in_word = core::mem::replace(&mut is_in_word, is_cased(character));
            !is_in_word || LOWERCASE.has(character) == was_in_word
        })
}
