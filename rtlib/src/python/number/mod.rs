//! Ints of any size, and floats.

use super::{Operator, Special, Str, Value};
use core::cmp::Ordering;

/// `None` unless both are numbers (bools included) and the operator applies to them.
pub fn arithmetic(left: Value, right: Value, operator: Operator) -> Option<Value> {
    todo!()
}
/// `Neg`, `Pos` or `Invert`.
pub fn unary(operand: Value, method: Special) -> Option<Value> {
    todo!()
}
/// `None` unless both are numbers; `Some(None)` with a NaN.
pub fn order(left: Value, right: Value) -> Option<Option<Ordering>> {
    todo!()
}
/// Of a big int or a float.
pub fn hash_number(number: Value) -> i64 {
    todo!()
}
/// Raises `TypeError` for what is no number, and `OverflowError` for a huge int.
pub fn to_float(number: Value) -> f64 {
    todo!()
}
pub fn int_from_str(text: Str, base: i64) -> Value {
    todo!()
}
pub fn int_of(number: Value) -> Value {
    todo!()
}
pub fn float_of(number: f64) -> f64 {
    number
}
pub fn sqrt(x: f64) -> f64 {
    todo!()
}
