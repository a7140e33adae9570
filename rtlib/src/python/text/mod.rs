//! Text: showing values, formatting, the methods of `str`, and files.

use super::{Str, Value};

pub fn repr(value: Value) -> Str {
    todo!()
}
pub fn str_of(value: Value) -> Str {
    todo!()
}
pub fn ascii(value: Value) -> Str {
    todo!()
}
pub fn format(value: Value, specification: Str) -> Str {
    todo!()
}
/// `template % arguments`
pub fn percent(template: Str, arguments: Value) -> Str {
    todo!()
}
pub fn ord(character: Value) -> i64 {
    todo!()
}
pub fn chr(code: i64) -> Str {
    todo!()
}
/// Runs when the program ends.
pub fn flush_files() {}
