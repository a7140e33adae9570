//! Text: showing values, formatting, the methods of `str`, and files.

mod blocks;
mod builder;
mod cases;
mod channels;
mod characters;
mod clock;
mod digits;
mod editing;
mod files;
mod formatting;
mod percent;
mod printing;
mod searching;
mod showing;
mod specification;
mod splitting;
mod template;
mod unicode;

pub use builder::Builder;
pub use cases::*;
pub use channels::{describe_error, flush_files};
pub use characters::*;
pub use clock::*;
pub use digits::parse_word;
pub use editing::*;
pub use files::*;
pub use formatting::format;
pub use percent::percent;
pub use printing::*;
pub use searching::{str_count, str_ends_with, str_find, str_find_last, str_starts_with};
pub use showing::{ascii, repr, str_of};
pub use splitting::*;
pub use template::str_format;

use super::{Str, Value, exceptions};
use crate::abi::python::layout::StrObject;

#[cold]
fn give_up(reason: &str) -> ! {
    exceptions::give_up(StrObject::new(reason))
}

#[inline(always)]
fn text_argument(argument: Value, description: &str) -> Str {
    argument.as_str().unwrap_or_else(|| {
        let found = if argument == Value::NONE { "None" } else { argument.type_name().text() };
        raise!(TypeError, "{description} must be str, not {found}")
    })
}
