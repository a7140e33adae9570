//! The `print` statement.

use super::value::{List, Unpacked, Value};
use crate::core::output;

pub fn print(value: Value) {
    show(value.unpack());
    output::end_line();
}

pub fn print_int(n: i64) {
    output::int(n);
    output::end_line();
}

fn show(value: Unpacked) {
    match value {
        Unpacked::None => output::text("None"),
        Unpacked::Bool(truth) => output::text(if truth { "True" } else { "False" }),
        Unpacked::Int(n) => output::int(n),
        Unpacked::Str(string) => output::bytes(string.bytes()),
        Unpacked::List(list) => show_list(list),
    }
}

fn show_list(list: List) {
    if list.replace_being_printed(true) {
        return output::text("[...]");
    }
    output::text("[");
    for (index, element) in list.elements().enumerate() {
        if index > 0 {
            output::text(", ");
        }
        show(element);
    }
    output::text("]");
    list.replace_being_printed(false);
}
