//! The text that reports an exception: its traceback, its causes, its notes and its members.

use super::frames::Shown;
use crate::python::object::exceptions::{CAUSE, CONTEXT, SUPPRESSES_CONTEXT, TRACEBACK, attempt};
use crate::python::object::{classes, instances, members, trails};
use crate::python::types::str;
use crate::python::{FromValue, Kind, Str, Value};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// Only the innermost are listed.
const MOST_FRAMES: usize = 1000;
const MOST_REPEATS: usize = 3;
const MOST_MEMBERS: usize = 15;
const DEEPEST_GROUP: usize = 10;

/// The words of the library's traceback objects.
const NEXT: usize = 1;
const PLACE: usize = 2;

const AFTER_CAUSE: &str =
    "\nThe above exception was the direct cause of the following exception:\n\n";
const AFTER_CONTEXT: &str =
    "\nDuring handling of the above exception, another exception occurred:\n\n";

pub fn describe_exception(exception: Value) -> String {
    let mut report = Report::default();
    report.chain(exception);
    report.text
}

#[derive(Default)]
struct Report {
    text: String,
    seen: Vec<Value>,
    /// How many groups are open.
    depth: usize,
    /// Whether the last member of a group still lacks the rule below it.
    is_open: bool,
}

fn is_exception(value: &Value) -> bool {
    value.kind() == Some(Kind::Exception)
}

/// Reading it runs none of the program's code.
pub fn own_attribute(object: Value, name: &str) -> Option<Value> {
    let name = members::intern(Str::from_value(name.into()));
    instances::own_attribute(object, name, &members::look_up(object, name))
}

pub fn shown(value: Value) -> Option<&'static str> {
    attempt(|| str::str_of(value).into()).ok().map(|shown| Str::from_value(shown).text())
}

/// Outermost first.
fn places_of(exception: Value) -> Vec<u32> {
    let trail = (0..).map(|index| trails::trail_place(exception, index) as u32);
    let mut places: Vec<_> = trail.take_while(|&place| place != 0).collect();
    places.reverse();
    let mut traceback = exception.word(TRACEBACK).get();
    while traceback.header().is_some() {
        places.extend(traceback.word(PLACE).get().small().map(|place| place as u32));
        traceback = traceback.word(NEXT).get();
    }
    places.split_off(places.len().saturating_sub(MOST_FRAMES))
}

fn full_name(exception: Value) -> String {
    let class = classes::class_of(exception);
    let module = members::class_member(class, Str::from_value("__module__".into()), Value::NONE);
    let name = Str::from_value(class.qualified_name.get());
    match module.as_str().map(|module| module.text()) {
        None | Some("builtins" | "__main__") => name.text().into(),
        Some(module) => format!("{module}.{name}"),
    }
}

impl Report {
    fn rule(&mut self, text: &str) {
        self.text += &"  ".repeat(self.depth);
        self.text += text;
    }

    fn lines_after(&mut self, margin: &str, text: &str) {
        for line in text.split_inclusive('\n') {
            self.rule(if self.depth > 0 { margin } else { "" });
            self.text += line;
        }
    }

    fn lines(&mut self, text: &str) {
        self.lines_after("| ", text);
    }

    fn chain(&mut self, last: Value) {
        let mut chain = Vec::from([(last, "")]);
        self.seen.push(last);
        while let Some(&(exception, _)) = chain.last() {
            let [cause, context] = [CAUSE, CONTEXT].map(|word| exception.word(word).get());
            let earlier = match exception.word(SUPPRESSES_CONTEXT).get() {
                _ if is_exception(&cause) => (cause, AFTER_CAUSE),
                Value::TRUE => break,
                _ => (context, AFTER_CONTEXT),
            };
            if !is_exception(&earlier.0) || self.seen.contains(&earlier.0) {
                break;
            }
            self.seen.push(earlier.0);
            chain.push(earlier);
        }
        for (exception, link) in chain.into_iter().rev() {
            match own_attribute(exception, "<_exceptions>").and_then(Value::as_tuple) {
                Some(members) => self.group(exception, members.items()),
                None => self.single(exception, "| ", "Traceback"),
            }
            self.lines(link);
        }
    }

    fn single(&mut self, exception: Value, margin: &str, title: &str) {
        let places: Vec<_> = places_of(exception).into_iter().map(Shown::at).collect();
        if !places.is_empty() {
            self.lines_after(margin, &format!("{title} (most recent call last):\n"));
        }
        for run in places.chunk_by(|one, next| one == next) {
            for Shown { path, line, name, text } in run.iter().take(MOST_REPEATS) {
                self.lines(&format!("  File \"{path}\", line {line}, in {name}\n    {text}\n"));
            }
            if let more @ 1.. = run.len().saturating_sub(MOST_REPEATS) {
                let plural = if more > 1 { "s" } else { "" };
                self.lines(&format!("  [Previous line repeated {more} more time{plural}]\n"));
            }
        }
        let message = shown(exception).unwrap_or("<exception str() failed>");
        let separator = if message.is_empty() { "" } else { ": " };
        self.lines(&format!("{}{separator}{message}\n", full_name(exception)));
        let notes = own_attribute(exception, "__notes__").and_then(|notes| notes.sequence());
        for note in notes.unwrap_or_default() {
            self.lines(&format!("{}\n", shown(note.get()).unwrap_or("<note str() failed>")));
        }
    }

    fn group(&mut self, group: Value, members: &[Value]) {
        if self.depth > DEEPEST_GROUP {
            return self.lines(&format!("... (max_group_depth is {DEEPEST_GROUP})\n"));
        }
        let outside = self.depth;
        self.depth = outside.max(1);
        self.single(group, if self.depth == 1 { "+ " } else { "| " }, "Exception Group Traceback");
        let listed = members.len().min(MOST_MEMBERS + 1);
        for (number, &member) in (1..).zip(&members[..listed]) {
            let title = if number > MOST_MEMBERS { "...".into() } else { format!("{number}") };
            let corner = if number == 1 { "+-" } else { "  " };
            self.rule(&format!("{corner}+---------------- {title} ----------------\n"));
            (self.depth, self.is_open) = (self.depth + 1, number == listed);
            if number <= MOST_MEMBERS {
                self.chain(member);
            } else {
                let more = members.len() - MOST_MEMBERS;
                self.lines(&format!(
                    "and {more} more exception{}\n",
                    if more > 1 { "s" } else { "" }
                ));
            }
            if core::mem::take(&mut self.is_open) {
                self.rule("+------------------------------------\n");
            }
            self.depth -= 1;
        }
        self.depth = outside;
    }
}
