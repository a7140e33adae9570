//! Ints of up to two words without a sign, which hashes and random number generators work on.

use crate::abi::python::layout::GREATEST_SMALL;
use crate::python::object::value::build_big;
use crate::python::{Kind, Operator, Value, View};
use dashu_int::{IBig, Sign};

#[inline(always)]
pub fn of(value: Value) -> Option<u128> {
    if let Some(n) = value.small() {
        return n.try_into().ok();
    }
    let View::Big(n) = (value.kind() == Some(Kind::Big)).then(|| value.view())? else {
        return None;
    };
    match n.as_sign_words() {
        (Sign::Positive, &[low]) => Some(low.into()),
        (Sign::Positive, &[low, high]) => Some(u128::from(high) << 64 | u128::from(low)),
        _ => None,
    }
}

#[inline(always)]
pub fn to_value(n: u128) -> Value {
    if n <= GREATEST_SMALL as u128 { (n as usize).into() } else { new_big(Sign::Positive, n) }
}

/// Of two ints whose product overflows a word.
#[inline(always)]
pub fn product(a: i64, b: i64) -> Value {
    let sign = if (a ^ b) < 0 { Sign::Negative } else { Sign::Positive };
    new_big(sign, u128::from(a.unsigned_abs()) * u128::from(b.unsigned_abs()))
}

/// An `IBig` keeps two words inside itself, so the collector need not scan it.
#[inline(never)]
fn new_big(sign: Sign, magnitude: u128) -> Value {
    build_big(sign, magnitude as u64, false, || IBig::from_parts_const(sign, magnitude))
}

/// `None` leaves the work to the next tier.
#[inline(always)]
pub fn apply(a: u128, b: u128, operator: Operator) -> Option<u128> {
    match operator {
        Operator::Add => a.checked_add(b),
        Operator::Subtract => a.checked_sub(b),
        Operator::Multiply => a.checked_mul(b),
        Operator::FloorDivide => a.checked_div(b),
        Operator::Modulo if b != 0 && b & (b - 1) == 0 => Some(a & (b - 1)),
        Operator::Modulo => a.checked_rem(b),
        Operator::ShiftLeft if b < a.leading_zeros().into() => Some(a << b),
        Operator::ShiftRight if b < u128::BITS.into() => Some(a >> b),
        Operator::And => Some(a & b),
        Operator::Or => Some(a | b),
        Operator::Xor => Some(a ^ b),
        _ => None,
    }
}
