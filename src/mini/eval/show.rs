//! Values as text: for `print`, and for error messages.

use super::fault::{Outcome, push};
use super::store::{Store, Value};
use rustc_hash::FxHashSet;
use std::io::Write;

/// Longer strings are described by their length.
const LONGEST_QUOTED: usize = 40;

impl Store {
    pub fn show(&self, mut value: Value, output: &mut dyn Write) -> Outcome {
        let (mut open, mut is_open) = (Vec::new(), FxHashSet::default());
        loop {
            match value {
                Value::None => write!(output, "None")?,
                Value::Bool(truth) => write!(output, "{}", if truth { "True" } else { "False" })?,
                Value::Int(n) => write!(output, "{n}")?,
                Value::Str(string) => write!(output, "{}", self.text(string))?,
                Value::List(list) if is_open.contains(&list) => write!(output, "[...]")?,
                Value::List(list) => {
                    is_open.try_reserve(1)?;
                    is_open.insert(list);
                    push(&mut open, (list, self.elements(list).iter().enumerate()))?;
                    write!(output, "[")?;
                }
            }
            value = loop {
                let Some((list, elements)) = open.last_mut() else { return Ok(()) };
                if let Some((index, &element)) = elements.next() {
                    write!(output, "{}", if index > 0 { ", " } else { "" })?;
                    break element;
                }
                is_open.remove(list);
                open.pop();
                write!(output, "]")?;
            };
        }
    }

    pub fn describe(&self, value: Value) -> String {
        match value {
            Value::None => "None".into(),
            Value::Bool(truth) => format!("the bool {}", if truth { "True" } else { "False" }),
            Value::Int(n) => format!("the int {n}"),
            Value::Str(string)
                if self.characters(string) <= LONGEST_QUOTED
                    && !self.text(string).contains('\n') =>
            {
                format!("the string \"{}\"", self.text(string))
            }
            Value::Str(string) => format!("a string of length {}", self.characters(string)),
            Value::List(list) => format!("a list of length {}", self.elements(list).len()),
        }
    }
}
