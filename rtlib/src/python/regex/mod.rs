//! Regular expressions, with the syntax and the meaning of CPython's `re`.
//!
//! The library holds a [`Regex`], and the *marks* of a match, by their addresses, as it does a
//! buffer. A pattern of bytes comes here as a string with one character for each byte.

#[macro_use]
mod tokens;

mod class;
mod compiler;
mod escapes;
mod flags;
mod groups;
mod matcher;
mod parser;
mod program;
mod starts;
mod subject;
mod template;
mod tree;

use crate::abi::python::layout::{ListObject, StrObject};
use crate::python::object::memory;
use crate::python::{Dict, FromValue, List, Str, Value};
use alloc::boxed::Box;
use flags::Flags;
use matcher::{Demands, Matcher};
use program::{LAST_GROUP, Program, UNSET, start_of};
use subject::Subject;

pub struct Regex {
    program: Program,
    flags: u32,
    /// Those of the groups, by name.
    numbers: Dict,
    /// Matching runs none of the program's code, so one is enough.
    matcher: Matcher,
}

impl FromValue for &mut Regex {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        // SAFETY: the library passes only what `regex_compile` made, and keeps it from programs.
        unsafe { &mut *(value.0 as *mut Regex) }
    }
}

/// A copy of the registers of a match's groups.
#[derive(Clone, Copy)]
pub struct Marks(*const u32);

impl FromValue for Marks {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        Self(value.0 as *const u32)
    }
}

impl Marks {
    /// -1 if it is not set.
    #[inline(always)]
    fn get(self, register: u32) -> i64 {
        // SAFETY: the library passes only what `regex_find` made, and checks the numbers of groups.
        match unsafe { *self.0.add(register as usize) } {
            UNSET => -1,
            value => value.into(),
        }
    }
}

impl FromValue for Demands {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        let has = |bit| i64::from_value(value) & bit != 0;
        Self { may_start_later: has(1), must_reach_end: has(2), must_advance: has(4) }
    }
}

pub fn regex_compile(source: Str, bits: i64, is_text: bool) -> Value {
    memory::without_collecting(|| {
        let parsed = parser::parse(source, Flags { bits: bits as u32, is_text });
        let program = compiler::compile(&parsed, is_text);
        let (flags, numbers) = (parsed.flags, parsed.groups.numbers);
        let regex = Regex { program, flags, numbers, matcher: Matcher::default() };
        Value(Box::into_raw(Box::new(regex)) as i64)
    })
}

pub fn regex_flags(regex: &mut Regex) -> i64 {
    (regex.flags as i32).into()
}

pub fn regex_names(regex: &mut Regex) -> List {
    let blank = StrObject::new("").into();
    let names = ListObject::collect((0..regex.program.groups).map(|_| blank));
    for (name, number) in regex.numbers.each() {
        names.items()[i64::from_value(number) as usize].set(name);
    }
    names
}

pub fn regex_template(regex: &mut Regex, source: Str) -> List {
    template::parse(source, regex.program.groups, regex.numbers)
}

pub fn regex_find(
    regex: &mut Regex,
    subject: Value,
    start: i64,
    end: i64,
    demands: Demands,
) -> Value {
    let (bytes, is_wide) = match subject.as_str() {
        Some(text) => (text.text().as_bytes(), !text.is_ascii()),
        None => (<&[u8]>::from_value(subject), false),
    };
    let subject = Subject { bytes: &bytes[..bytes.len().min(end as usize)], is_wide };
    let found = regex.matcher.find(&regex.program, subject, start as usize, demands);
    let marks = found.map_or(0, |registers| {
        let marks = memory::new_array::<u32>(registers.len(), false);
        // SAFETY: the array is new, and as long as the registers.
        unsafe { marks.copy_from_nonoverlapping(registers.as_ptr(), registers.len()) };
        marks as i64
    });
    regex.matcher.release_stacks();
    Value(marks)
}

pub fn marked_start(marks: Marks, group: i64) -> i64 {
    marks.get(start_of(group as u32))
}

pub fn marked_end(marks: Marks, group: i64) -> i64 {
    marks.get(start_of(group as u32) + 1)
}

pub fn marked_last(marks: Marks) -> i64 {
    marks.get(LAST_GROUP)
}

pub fn str_between_offsets(text: Str, start: i64, end: i64) -> Str {
    match text.text().get(start as usize..end as usize).unwrap_or_default() {
        whole if whole.len() == text.text().len() => text,
        part if let &[only] = part.as_bytes() => StrObject::of_ascii(only),
        part => text.part(part),
    }
}

pub fn str_offset(text: Str, index: i64) -> usize {
    text.offset_of(index as usize)
}

pub fn str_index(text: Str, offset: i64) -> i64 {
    usize::try_from(offset).map_or(-1, |offset| text.index_at(offset) as i64)
}
