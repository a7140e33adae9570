//! `print`, and standard output.

use super::files::File;
use crate::core::{Global, libc, output};
use crate::python::types::str::builder::Builder;
use crate::python::types::str::showing::push_str_of;
use crate::python::types::str::text_argument;
use crate::python::{Tuple, Value, View};

/// A longer string is not worth copying to join it to its neighbours.
const LONGEST_GATHERED: usize = 64;

static IS_TERMINAL: Global<Option<bool>> = Global::new(None);
static IS_CLOSED: Global<bool> = Global::new(false);

fn send_to_output(text: &str) {
    if output_is_closed() {
        raise!(ValueError, "I/O operation on closed file.");
    }
    output::text(text);
    let find_out = || libc::is_terminal(libc::STDOUT);
    if IS_TERMINAL.with(|known| *known.get_or_insert_with(find_out)) && text.contains(['\n', '\r'])
    {
        output::flush();
    }
}

pub fn output_write(text: Value) -> usize {
    let text = text_argument(text, "write() argument");
    send_to_output(text.text());
    text.characters()
}

pub fn output_flush() {
    send_to_output("");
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
    print(values, separator, end, send_to_output);
}

pub fn file_print(file: &mut File, values: Tuple, separator: Value, end: Value) {
    print(values, separator, end, |text| file.write(text));
}

#[inline(always)]
fn option(value: Value, name: &str, usual: &'static str) -> &'static str {
    match value.as_str() {
        _ if value == Value::NONE => usual,
        Some(text) => text.text(),
        None => raise!(TypeError, "{name} must be None or a string, not {}", value.type_name()),
    }
}

#[inline(always)]
fn print(values: Tuple, separator: Value, end: Value, mut send: impl FnMut(&str)) {
    let (separator, end) = (option(separator, "sep", " "), option(end, "end", "\n"));
    let mut gathered = Builder::new();
    for (place, &value) in values.items().iter().enumerate() {
        if place > 0 {
            gathered.push(separator);
        }
        let is_brief = match value.view() {
            View::Int(_) | View::Float(_) => true,
            View::Str(text) => text.text().len() <= LONGEST_GATHERED,
            _ => false,
        };
        // Showing another value may print or raise.
        if !is_brief || gathered.text().len() > LONGEST_GATHERED {
            send(gathered.text());
            gathered.clear();
        }
        match value.as_str() {
            Some(text) if !is_brief => send(text.text()),
            _ => push_str_of(&mut gathered, value),
        }
    }
    gathered.push(end);
    send(gathered.text());
}
