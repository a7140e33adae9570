//! What ints and floats share: order, hashes and conversion.

use super::float::{bits, rounding, sign_of};
use super::int::Int;
use crate::python::Special;
use crate::python::object::descriptors::call_special;
use crate::python::object::hashing::MODULUS;
use crate::python::object::operators;
use crate::python::object::value;
use crate::python::{Value, View};
use core::cmp::Ordering;
use dashu_int::IBig;

/// Every int up to this magnitude is exactly a float.
pub const EXACT_IN_FLOAT: u64 = 1 << f64::MANTISSA_DIGITS;

/// `None` unless both are numbers; `Some(None)` with a NaN.
pub fn order(left: Value, right: Value) -> Option<Option<Ordering>> {
    Some(match (Int::of(left), Int::of(right)) {
        (Some(Int::Small(a)), Some(Int::Small(b))) => Some(a.cmp(&b)),
        (Some(a), Some(b)) => Some(a.with_bigs(b, IBig::cmp)),
        (Some(n), None) => order_exactly(n, right.float()?),
        (None, Some(n)) => order_exactly(n, left.float()?).map(Ordering::reverse),
        (None, None) => left.float()?.partial_cmp(&right.float()?),
    })
}

#[inline]
fn order_exactly(n: Int, x: f64) -> Option<Ordering> {
    // Rounding keeps the order, so only a tie needs a closer look, and then `x` is whole.
    match n {
        Int::Small(n) => Some((n as f64).partial_cmp(&x)?.then_with(|| n.cmp(&(x as i64)))),
        Int::Big(_) if x.is_infinite() => 0.0.partial_cmp(&x),
        Int::Big(n) => {
            let rounded = bits::big_to_float(n).unwrap_or(n.sign() * f64::INFINITY);
            Some(rounded.partial_cmp(&x)?.then_with(|| n.cmp(&rounding::whole_to_big(x))))
        }
    }
}

/// Of a big int or a float.
pub fn hash_number(number: Value) -> i64 {
    const INFINITY_HASH: i64 = 314159;
    const MODULUS_BITS: i64 = MODULUS.count_ones() as i64;
    // The modulus is all ones, so doubling is a rotation.
    let doubled = |n: i64, times: i64| {
        let (n, times) = (n as u64, times.rem_euclid(MODULUS_BITS));
        (n << times | n >> (MODULUS_BITS - times)) as i64 & MODULUS
    };
    match number.view() {
        View::Big(n) => {
            let (sign, words) = n.as_sign_words();
            let append =
                |hash, &word| (doubled(hash, 64) + (word % MODULUS as u64) as i64) % MODULUS;
            sign * words.iter().rev().fold(0, append)
        }
        View::Float(x) if x.is_infinite() => sign_of(x) * INFINITY_HASH,
        View::Float(x) if !x.is_nan() => {
            let (mantissa, exponent) = bits::decompose(x);
            sign_of(x) * doubled(mantissa as i64, exponent)
        }
        _ => 0,
    }
}

/// Raises `TypeError` for what is no number, and `OverflowError` for a huge int.
pub fn to_float(number: Value) -> f64 {
    let plainly = |number: Value| Int::of(number).map(Int::to_float).or_else(|| number.float());
    let by_method = || {
        let answer = call_special(Special::Float, &[number])?;
        answer.plain().float().or_else(|| {
            raise!(
                TypeError,
                "{}.__float__ returned non-float (type {})",
                number.type_name(),
                answer.type_name()
            )
        })
    };
    let converted = plainly(number).or(number.plain().float()).or_else(by_method);
    let converted = converted.or_else(|| plainly(operators::as_index(number)?));
    converted.unwrap_or_else(|| value::fail_type("real number", number))
}
