//! Splitting strings into lists, and joining lists into strings.

use super::blocks::{BLOCK_SIZE, word_edges};
use super::code_points::{CodePoint, CodePoints};
use super::searching;
use super::unicode::is_space;
use crate::abi::python::layout::{ListObject, StrObject};
use crate::python::object::value;
use crate::python::types::{list, str};
use crate::python::{List, Str, Value};

/// `None` stands for runs of white space.
fn separator_of(separator: Value) -> Option<&'static str> {
    match separator.plain().as_str().map(StrObject::text) {
        Some("") => raise!(ValueError, "empty separator"),
        None if separator != Value::NONE => value::fail_type("str or None", separator),
        separator => separator,
    }
}

/// A negative `most` is no limit.
pub fn str_split(text: Str, separator: Value, most: i64) -> List {
    let Some(separator) = separator_of(separator) else {
        let is_simple = text.is_ascii() && most < 0;
        return if is_simple { ascii_words(text.text()) } else { words(text, most as usize) };
    };
    let mut rest = text.text();
    let count = searching::count(rest.as_bytes(), separator.as_bytes(), most as usize);
    ListObject::collect((0..count + 1).map(|place| {
        let found = if place < count { searching::split_once(rest, separator) } else { None };
        let part;
        (part, rest) = found.unwrap_or((rest, ""));
        text.part(part).into()
    }))
}

/// Counting first is quick, and saves growing the list.
fn ascii_words(text: &str) -> List {
    let edges = word_edges(text.as_bytes());
    let list = ListObject::blank(edges.clone().map(u32::count_ones).sum::<u32>() as usize / 2);
    let (mut cells, mut word_start) = (list.items().iter(), None);
    for (block, mut mask) in edges.enumerate() {
        while mask != 0 {
            let edge = block * BLOCK_SIZE + mask.trailing_zeros() as usize;
            mask &= mask - 1;
            match word_start.take() {
                None => word_start = Some(edge),
                Some(start) => {
                    let word = &text.as_bytes()[start..edge];
                    let word =
                        StrObject::build(word.len(), word.len(), |room| str::copy(room, word));
                    cells.next().inspect(|cell| cell.set(word.into()));
                }
            }
        }
    }
    list
}

fn is_in_word(point: CodePoint) -> bool {
    !is_space(point)
}

fn words(text: Str, most: usize) -> List {
    let (words, mut rest) = (ListObject::empty(), text.code_points().after(is_space));
    while !rest.is_empty() {
        let after = if words.length() < most { CodePoints(rest).after(is_in_word) } else { "" };
        words.push(text.part(&rest[..rest.len() - after.len()]).into());
        rest = CodePoints(after).after(is_space);
    }
    words
}

pub fn str_split_from_end(text: Str, separator: Value, most: i64) -> List {
    let separator = separator_of(separator);
    let (parts, mut remaining) = (ListObject::empty(), Some(text.text()));
    while let Some(rest) = remaining {
        let rest = if separator.is_some() { rest } else { CodePoints(rest).before(is_space) };
        let found = match separator {
            None if rest.is_empty() => break,
            _ if parts.length() == most as usize => None,
            None => Some(rest.split_at(CodePoints(rest).before(is_in_word).len())),
            Some(separator) => rest.rsplit_once(separator),
        };
        parts.push(text.part(found.map_or(rest, |(_, after)| after)).into());
        remaining = found.map(|(before, _)| before);
    }
    list::list_reverse(parts);
    parts
}

pub fn str_split_lines(text: Str, keeps_ends: i64) -> List {
    let ends_line = |&(_, character): &(usize, char)| matches!(character, '\n'..='\r' | '\x1c'..='\x1e' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let (lines, mut rest) = (ListObject::empty(), text.text());
    while !rest.is_empty() {
        let (end, next) =
            match CodePoints(rest).placed().map(|(at, it)| (at, it.as_char())).find(ends_line) {
                Some((end, '\r')) if rest[end..].starts_with("\r\n") => (end, end + 2),
                Some((end, ending)) => (end, end + ending.len_utf8()),
                None => (rest.len(), rest.len()),
            };
        lines.push(text.part(&rest[..if keeps_ends != 0 { next } else { end }]).into());
        rest = &rest[next..];
    }
    lines
}

pub fn str_join(separator: Str, list::Items(items): list::Items) -> Str {
    if let [only] = items
        && let Some(text) = only.get().as_str()
    {
        return text;
    }
    let (gap, gaps) = (separator.text().as_bytes(), items.len().saturating_sub(1));
    let (mut size, mut characters) = (gaps * gap.len(), gaps * separator.characters());
    for (place, item) in items.iter().enumerate() {
        let Some(item) = item.get().plain().as_str() else { fail_item(place, item.get()) };
        (size, characters) = (size + item.text().len(), characters + item.characters());
    }
    StrObject::build(size, characters, |mut room| {
        for (place, item) in items.iter().filter_map(|item| item.get().plain().as_str()).enumerate()
        {
            if place > 0 && !gap.is_empty() {
                str::copy(room, gap);
                room = &mut room[gap.len()..];
            }
            str::copy(room, item.text().as_bytes());
            room = &mut room[item.text().len()..];
        }
    })
}

#[cold]
fn fail_item(place: usize, item: Value) -> ! {
    raise!(TypeError, "sequence item {place}: expected str instance, {} found", item.type_name())
}
