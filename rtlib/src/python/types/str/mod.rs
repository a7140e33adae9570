//! Strings: their objects and methods, and showing and formatting values.

mod blocks;
pub mod builder;
mod cases;
mod characters;
pub mod code_points;
mod digits;
mod editing;
mod formatting;
mod object;
mod percent;
pub mod quoting;
pub mod searching;
pub mod showing;
mod specification;
mod splitting;
mod template;
pub mod unicode;

pub use builder::Builder;
pub use cases::*;
pub use characters::*;
pub use digits::parse_word;
pub use editing::*;
pub use formatting::format;
pub use object::{concatenate, concatenate_all, concatenate_three, copy, repeat};
pub use percent::percent;
pub use searching::{str_count, str_ends_with, str_find, str_find_last, str_starts_with};
pub use showing::{ascii, native_repr, object_repr, repr, str_of};
pub use splitting::*;
pub use template::str_format;

use crate::abi::python::layout::StrObject;
use crate::python::object::exceptions;
use crate::python::{Str, Value};

#[cold]
pub fn give_up(reason: &str) -> ! {
    exceptions::give_up(StrObject::new(reason))
}

#[inline(always)]
pub fn text_argument(argument: Value, description: &str) -> Str {
    argument.plain().as_str().unwrap_or_else(|| {
        let found = if argument == Value::NONE { "None" } else { argument.type_name().text() };
        raise!(TypeError, "{description} must be str, not {found}")
    })
}
