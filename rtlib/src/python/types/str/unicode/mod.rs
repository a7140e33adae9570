//! Characters as CPython 3.11 classifies them. `core` follows a later Unicode.

mod tables;

pub use tables::*;

use super::builder::Builder;
use super::code_points::CodePoint;

/// Where each run of code points ends. The runs lack the property and have it by turns.
pub struct Property(&'static [u32]);

const fn run_ends<const N: usize>(mut lengths: [u32; N]) -> [u32; N] {
    let mut place = 1;
    while place < N {
        lengths[place] += lengths[place - 1];
        place += 1;
    }
    lengths
}

impl Property {
    #[inline(never)]
    pub fn has(&self, character: char) -> bool {
        self.0.partition_point(|&end| end <= character as u32) % 2 == 1
    }
}

#[inline(always)]
pub fn is_space(point: CodePoint) -> bool {
    let character = point.as_char();
    character.is_whitespace() || matches!(character, '\x1c'..='\x1f')
}

pub fn is_cased(character: char) -> bool {
    match character.is_ascii() {
        true => character.is_ascii_alphabetic(),
        false => [&LOWERCASE, &UPPERCASE, &TITLECASE].iter().any(|case| case.has(character)),
    }
}

/// Unicode never changes a case pair, but it adds some. A character that it has added since is not
/// printable here.
fn known(
    character: char,
    mapped: impl Iterator<Item = char> + Clone,
) -> impl Iterator<Item = char> {
    let is_known = PRINTABLE.has(character) && mapped.clone().all(|each| PRINTABLE.has(each));
    mapped.filter(move |_| is_known).chain((!is_known).then_some(character))
}

/// The first character of its lowercase form.
pub fn simple_lower(character: char) -> char {
    let lower = character.to_lowercase();
    if lower.clone().eq([character]) {
        return character;
    }
    known(character, lower).next().unwrap_or(character)
}

pub fn push_lower(out: &mut Builder, character: char) {
    known(character, character.to_lowercase()).for_each(|each| out.push_char(each));
}

pub fn push_upper(out: &mut Builder, character: char) {
    known(character, character.to_uppercase()).for_each(|each| out.push_char(each));
}

pub fn push_title(out: &mut Builder, character: char) {
    match TITLES_UNLIKE_CAPITALS.binary_search_by_key(&character, |entry| entry.0) {
        Ok(place) => out.push(TITLES_UNLIKE_CAPITALS[place].1),
        Err(_) => push_upper(out, character),
    }
}

pub fn push_folded(out: &mut Builder, character: char) {
    match character {
        'ı' => out.push_char(character),
        'ẞ' => out.push("ss"),
        // Cherokee folds to its capitals.
        '\u{13a0}'..='\u{13fd}' | '\u{ab70}'..='\u{abbf}' => push_upper(out, character),
        _ => known(character, character.to_uppercase()).for_each(|each| push_lower(out, each)),
    }
}
