//! From floats to whole numbers, and to decimal places.

use super::{bits, sign_of};
use crate::python::types::int::Int;
use crate::python::types::number::EXACT_IN_FLOAT;
use crate::python::{FromValue, Value};
use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivRem};

/// From here on every float is whole.
const ALL_WHOLE: f64 = (EXACT_IN_FLOAT / 2) as f64;

/// With ties to even. The instruction for this is not in every x86-64.
fn nearest(x: f64) -> f64 {
    if x.abs() < ALL_WHOLE { (x.abs() + ALL_WHOLE - ALL_WHOLE).copysign(x) } else { x }
}

pub fn floor(x: f64) -> f64 {
    if nearest(x) > x { nearest(x) - 1.0 } else { nearest(x) }
}

/// The float is at least `ALL_WHOLE` in magnitude.
pub fn whole_to_big(x: f64) -> IBig {
    let (mantissa, exponent) = bits::decompose(x);
    IBig::from_parts_const(sign_of(x), mantissa.into()) << exponent as usize
}

#[inline]
fn truncate(x: f64) -> Value {
    if x.abs() < i64::MAX as f64 {
        (x as i64).into()
    } else if x.is_finite() {
        whole_to_big(x).into()
    } else if x.is_nan() {
        raise!(ValueError, "cannot convert float NaN to integer")
    } else {
        raise!(OverflowError, "cannot convert float infinity to integer")
    }
}

pub fn int_of(number: Value) -> Value {
    let number = number.plain();
    match Int::of(number) {
        Some(Int::Small(n)) => n.into(),
        Some(Int::Big(_)) => number,
        None => truncate(f64::from_value(number)),
    }
}

pub fn float_round(x: f64) -> Value {
    truncate(nearest(x))
}

/// Rounds the exact value to a decimal, with ties to even, and gives the float nearest to that.
pub fn float_round_to(x: f64, places: Int) -> f64 {
    const EXACT_POWERS_OF_TEN: core::ops::RangeInclusive<i64> = 0..=22;
    let ((mantissa, exponent), places) = (bits::decompose(x), places.clamped());
    if !x.is_finite() || places >= (-exponent).clamp(0, 324) {
        return x;
    } else if places < -i64::from(f64::MAX_10_EXP) {
        return 0.0 * x;
    } else if EXACT_POWERS_OF_TEN.contains(&places) {
        let fives = 5u64.pow(places as u32);
        let scaled = u128::from(mantissa) * u128::from(fives);
        let units = bits::shift_to_nearest(scaled, -exponent - places);
        if units <= EXACT_IN_FLOAT.into() {
            return (units as i64 as f64 / (fives as f64 * f64::from(1 << places))).copysign(x);
        }
    }
    let rounded = round_slowly(mantissa, exponent, places);
    if rounded.is_infinite() {
        raise!(OverflowError, "rounded value too large to represent");
    }
    rounded.copysign(x)
}

#[inline(never)]
fn round_slowly(mantissa: u64, exponent: i64, places: i64) -> f64 {
    let [up, down] = [places, -places].map(|count| IBig::from(10).pow(count.max(0) as usize));
    let dividend = (IBig::from(mantissa) * &up) << exponent.max(0) as usize;
    let divisor = &down << (-exponent).max(0) as usize;
    let (units, rest) = (&dividend).div_rem(&divisor);
    let rounds_up = (rest << 1) + IBig::from(units.bit(0)) > divisor;
    bits::nearest_quotient(&((units + IBig::from(rounds_up)) * down), &up)
}
