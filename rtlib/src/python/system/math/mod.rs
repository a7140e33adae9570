//! The functions of `math` on floats, with CPython's errors.

pub mod libm;
mod norm;

pub use norm::{math_hypot, math_norm};

use crate::python::Value;
use crate::python::types::float::{arithmetic, bits};
use crate::python::types::int::Int;
use core::arch::x86_64::{_mm_cvtsd_f64, _mm_set_sd, _mm_sqrt_pd};
use libm::Function;

#[cold]
fn fail_domain() -> ! {
    raise!(ValueError, "math domain error")
}

#[cold]
fn fail_range() -> ! {
    raise!(OverflowError, "math range error")
}

/// Raises unless the arguments explain a result that is not finite.
#[inline(always)]
fn checked(result: f64, arguments: &[f64], fail_infinite: fn() -> !) -> f64 {
    if result.is_finite() {
        result
    } else if result.is_nan() && !arguments.iter().any(|x| x.is_nan()) {
        fail_domain()
    } else if arguments.iter().all(|x| x.is_finite()) {
        fail_infinite()
    } else {
        result
    }
}

macro_rules! functions {
    ($($function:ident($($parameter:ident),+) $name:literal $fail_infinite:ident;)*) => {$(
        pub fn $function($($parameter: f64),+) -> f64 {
            static FUNCTION: Function = Function::named($name);
            let arguments = [$($parameter),+];
            let result = FUNCTION.of_two(arguments[0], arguments[arguments.len() - 1]);
            checked(result, &arguments, $fail_infinite)
        }
    )*};
}

functions! {
    math_acos(x) c"acos" fail_domain;
    math_acosh(x) c"acosh" fail_domain;
    math_asin(x) c"asin" fail_domain;
    math_asinh(x) c"asinh" fail_domain;
    math_atan(x) c"atan" fail_domain;
    math_atan2(y, x) c"atan2" fail_domain;
    math_atanh(x) c"atanh" fail_domain;
    math_cbrt(x) c"cbrt" fail_domain;
    math_cos(x) c"cos" fail_domain;
    math_cosh(x) c"cosh" fail_range;
    math_erf(x) c"erf" fail_domain;
    math_erfc(x) c"erfc" fail_domain;
    math_exp(x) c"exp" fail_range;
    math_exp2(x) c"exp2" fail_range;
    math_expm1(x) c"expm1" fail_range;
    math_log1p(x) c"log1p" fail_domain;
    math_remainder(x, y) c"remainder" fail_domain;
    math_sin(x) c"sin" fail_domain;
    math_sinh(x) c"sinh" fail_range;
    math_tan(x) c"tan" fail_domain;
    math_tanh(x) c"tanh" fail_domain;
}

macro_rules! logarithms {
    ($($function:ident $name:literal;)*) => {$(
        pub fn $function(number: Value) -> f64 {
            static FUNCTION: Function = Function::named($name);
            logarithm(number, &FUNCTION)
        }
    )*};
}

logarithms! {
    math_log c"log";
    math_log2 c"log2";
    math_log10 c"log10";
}

/// An int may be too large for a float.
fn logarithm(number: Value, function: &Function) -> f64 {
    let x = match Int::of(number) {
        Some(Int::Big(n)) if bits::big_to_float(n).is_none() => {
            let (mantissa, exponent) = bits::leading_bits(n);
            let leading = n.sign() * mantissa as f64;
            let power = exponent + bits::exponent_of(leading);
            let fraction = logarithm(math_fraction(leading).into(), function);
            return fraction + function.of(2.0) * power as f64;
        }
        _ => crate::python::types::number::to_float(number),
    };
    if x <= 0.0 { fail_domain() } else { function.of(x) }
}

#[inline(always)]
pub fn sqrt(x: f64) -> f64 {
    if x < 0.0 {
        fail_domain();
    }
    // SAFETY: every x86-64 has SSE2.
    unsafe { _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set_sd(x))) }
}

pub fn math_pow(x: f64, y: f64) -> f64 {
    checked(
        arithmetic::unchecked_power(x, y),
        &[x, y],
        if x == 0.0 { fail_domain } else { fail_range },
    )
}

pub fn math_fmod(x: f64, y: f64) -> f64 {
    checked(arithmetic::truncated_rest(x, y), &[x, y], fail_domain)
}

pub fn math_copysign(x: f64, y: f64) -> f64 {
    x.copysign(y)
}

pub fn math_nextafter(x: f64, y: f64) -> f64 {
    match x.partial_cmp(&y) {
        Some(core::cmp::Ordering::Less) => x.next_up(),
        Some(core::cmp::Ordering::Equal) => y,
        Some(core::cmp::Ordering::Greater) => x.next_down(),
        None => x + y,
    }
}

pub fn math_ldexp(x: f64, power: Int) -> f64 {
    if !x.is_finite() {
        return x;
    }
    let (mantissa, exponent) = bits::decompose(x);
    let magnitude = bits::compose(mantissa, exponent.saturating_add(power.clamped()));
    checked(magnitude.copysign(x), &[x], fail_range)
}

/// The first half of `frexp`.
pub fn math_fraction(x: f64) -> f64 {
    math_ldexp(x, Int::Small(-math_exponent(x)))
}

/// The second half of `frexp`.
pub fn math_exponent(x: f64) -> i64 {
    if x.is_finite() { bits::exponent_of(x) } else { 0 }
}
