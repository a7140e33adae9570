//! Ints of any size, and floats.

mod arithmetic;
mod bits;
mod digits;
mod elementary;
mod floats;
mod integers;
mod libm;
mod norm;
mod rounding;
mod short_division;
mod wide;

pub use arithmetic::{arithmetic, unary};
pub use digits::{
    digit_limit, float_from_str, int_from_str, int_from_word, int_in_radix, int_to_decimal,
    set_digit_limit,
};
pub use elementary::*;
pub use floats::float_square;
pub use integers::{
    int_bit_count, int_bit_length, int_gcd, int_power_modulo, int_product, int_square_root,
};
pub use norm::{math_hypot, math_norm};
pub use rounding::{float_round, float_round_to, int_of};

use super::hashing::MODULUS;
use super::{FromValue, Value, View, value};
use core::cmp::Ordering;
use dashu_int::{IBig, Sign};

/// Every int up to this magnitude is exactly a float.
pub const EXACT_IN_FLOAT: u64 = 1 << f64::MANTISSA_DIGITS;

/// An int or a bool.
#[derive(Clone, Copy)]
pub enum Int {
    Small(i64),
    Big(&'static IBig),
}

impl Int {
    #[inline(always)]
    fn of(value: Value) -> Option<Self> {
        match value.view() {
            View::Int(n) => Some(Self::Small(n)),
            View::Big(n) => Some(Self::Big(n)),
            View::Bool(truth) => Some(Self::Small(truth.into())),
            _ => None,
        }
    }

    /// Lends it as a big int, without copying one.
    #[inline(always)]
    fn with_big<R>(self, action: impl FnOnce(&IBig) -> R) -> R {
        let widened;
        action(match self {
            Self::Big(n) => n,
            Self::Small(n) => {
                widened = IBig::from(n);
                &widened
            }
        })
    }

    #[inline(always)]
    fn with_bigs<R>(self, other: Self, action: impl FnOnce(&IBig, &IBig) -> R) -> R {
        self.with_big(|a| other.with_big(|b| action(a, b)))
    }

    #[inline(always)]
    fn to_float(self) -> f64 {
        match self {
            Self::Small(n) => n as f64,
            Self::Big(n) => bits::big_to_float(n)
                .unwrap_or_else(|| raise!(OverflowError, "int too large to convert to float")),
        }
    }

    /// The nearest `i64`.
    fn clamped(self) -> i64 {
        match self {
            Self::Small(n) => n,
            Self::Big(n) => n.try_into().unwrap_or(n.sign() * i64::MAX),
        }
    }
}

impl FromValue for Int {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        Self::of(value).unwrap_or_else(|| value::fail_integer(value))
    }
}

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

fn sign_of(x: f64) -> Sign {
    if x.is_sign_negative() { Sign::Negative } else { Sign::Positive }
}

/// Raises `TypeError` for what is no number, and `OverflowError` for a huge int.
pub fn to_float(number: Value) -> f64 {
    let converted = Int::of(number).map(Int::to_float).or_else(|| number.float());
    converted.unwrap_or_else(|| value::fail_type("real number", number))
}

pub fn float_of(number: f64) -> f64 {
    number
}
