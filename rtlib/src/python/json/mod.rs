//! The parts of `json` that go byte by byte.

mod reading;
mod strings;
mod writing;

pub use reading::json_read;
pub use strings::{json_quote, json_read_string};
pub use writing::json_write;

use crate::abi::python::layout::TupleObject;
use crate::python::{Str, Tuple, Value};

/// What is wrong, and at which offset.
struct Fault(&'static str, usize);

/// A triple: the value, the index after it and `None`, or else `None`, an index and a message.
/// A fault is not raised, since a hook may raise anything.
fn outcome(text: Str, result: Result<(Value, usize), Fault>) -> Tuple {
    let (value, offset, message) = match result {
        Ok((value, end)) => (value, end, Value::NONE),
        Err(Fault(message, offset)) => (Value::NONE, offset, message.into()),
    };
    let index = match offset == text.text().len() {
        true => text.characters(),
        false => text.index_at(offset),
    };
    TupleObject::new(&[value, index.into(), message])
}
