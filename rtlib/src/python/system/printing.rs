//! `print`, and standard output.

use super::files::File;
use crate::core::{Global, libc, output};
use crate::python::types::codecs;
use crate::python::types::str::builder::Builder;
use crate::python::types::str::code_points::CodePoint;
use crate::python::types::str::quoting::escape_where;
use crate::python::types::str::showing::push_str_of;
use crate::python::types::str::{str_of, text_argument};
use crate::python::{Str, Tuple, Value, View};

/// A longer string is not worth copying to join it to its neighbours.
const LONGEST_GATHERED: usize = 64;

static IS_TERMINAL: Global<Option<bool>> = Global::new(None);
static IS_CLOSED: Global<bool> = Global::new(false);

pub fn output_write_bytes(bytes: &[u8]) {
    if output_is_closed() {
        raise!(ValueError, "I/O operation on closed file.");
    }
    output::bytes(bytes);
    let find_out = || libc::is_terminal(libc::STDOUT);
    if IS_TERMINAL.with(|known| *known.get_or_insert_with(find_out))
        && bytes.iter().any(|byte| matches!(byte, b'\n' | b'\r'))
    {
        output::flush();
    }
}

pub fn output_write(text: Value) -> usize {
    let text = text_argument(text, "write() argument");
    output_write_bytes(utf8_of(text, false).as_bytes());
    text.characters()
}

pub fn output_flush() {
    output_write_bytes(&[]);
    output::flush();
}

pub fn output_close() {
    output::flush();
    IS_CLOSED.with(|is_closed| *is_closed = true);
}

pub fn output_is_closed() -> bool {
    IS_CLOSED.with(|is_closed| *is_closed)
}

pub fn output_print(values: Tuple, separator: Value, end: Value) {
    print(values, separator, end, false, output_write_bytes);
}

pub fn file_print(file: &mut File, values: Tuple, separator: Value, end: Value) {
    print(values, separator, end, file.escapes, |bytes| file.write(bytes));
}

#[inline(always)]
fn option(value: Value, name: &str, usual: &'static str, escapes: bool) -> &'static str {
    match value.plain().as_str() {
        _ if value == Value::NONE => usual,
        Some(text) => utf8_of(text, escapes),
        None => raise!(TypeError, "{name} must be None or a string, not {}", value.type_name()),
    }
}

#[inline(always)]
fn print(values: Tuple, separator: Value, end: Value, escapes: bool, mut send: impl FnMut(&[u8])) {
    let separator = option(separator, "sep", " ", escapes);
    let end = option(end, "end", "\n", escapes);
    let mut gathered = Builder::new();
    for (place, &value) in values.items().iter().enumerate() {
        if place > 0 {
            gathered.push(separator);
        }
        let is_brief = match value.view() {
            View::Int(_) | View::Float(_) | View::Bool(_) | View::None => true,
            View::Str(text) => text.is_ascii() && text.text().len() <= LONGEST_GATHERED,
            _ => false,
        };
        // Showing another value may print or raise.
        if !is_brief || gathered.text().len() > LONGEST_GATHERED {
            send(gathered.text().as_bytes());
            gathered.clear();
        }
        match is_brief {
            true => push_str_of(&mut gathered, value),
            false => send(utf8_of(str_of(value), escapes).as_bytes()),
        }
    }
    gathered.push(end);
    send(gathered.text().as_bytes());
}

/// The text, which UTF-8 can encode only if it has no surrogate, or if that `escapes`.
#[inline(always)]
pub(super) fn utf8_of(text: Str, escapes: bool) -> &'static str {
    #[inline(never)]
    fn checked(text: Str, escapes: bool) -> &'static str {
        match codecs::find_surrogate(text.text()) {
            None => text.text(),
            Some(_) if escapes => escape_where(text, CodePoint::is_surrogate).text(),
            Some(_) => codecs::fail_surrogates(text),
        }
    }
    if text.is_ascii() { text.text() } else { checked(text, escapes) }
}
