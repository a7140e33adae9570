//! Floats.

pub mod arithmetic;
pub mod bits;
pub mod rounding;

pub use super::int::float_from_str;
pub use arithmetic::float_square;
pub use rounding::{float_round, float_round_to, int_of};

use dashu_int::Sign;

pub fn sign_of(x: f64) -> Sign {
    if x.is_sign_negative() { Sign::Negative } else { Sign::Positive }
}

pub fn float_of(number: f64) -> f64 {
    number
}
