//! Arithmetic on values whose types were not known in advance.

use super::value::{Unpacked, Value, box_int};
use super::{errors, lists, strings};
use crate::abi::Site;

pub fn int_operand(value: Value, site: Site) -> i64 {
    match value.unpack() {
        Unpacked::Int(n) => n,
        other => errors::wrong_operand(other, site),
    }
}

pub fn number_operand(value: Value, site: Site) -> i64 {
    let value = value.unpack();
    value.number().unwrap_or_else(|| errors::wrong_operand(value, site))
}

pub fn add(left: Value, right: Value, site: Site) -> Value {
    match (left.unpack(), right.unpack()) {
        (Unpacked::Int(a), Unpacked::Int(b)) => box_int(a.wrapping_add(b)),
        (Unpacked::Str(a), Unpacked::Str(b)) => strings::join_strings(a, b).into(),
        (Unpacked::List(a), Unpacked::List(b)) => lists::join_lists(a, b).into(),
        _ => errors::fail_add(left, right, site),
    }
}

pub fn add_ints(left: Value, right: Value, site: Site) -> i64 {
    int_operand(add(left, right, site), site)
}
