//! The operators on floats.

use super::bits;
use super::rounding::floor;
use crate::python::object::calls;
use crate::python::object::exceptions;
use crate::python::system::math::libm;
use crate::python::system::program;
use crate::python::{Builtin, Operator, Value};

pub fn has(operator: Operator) -> bool {
    use Operator::{Add, Divide, FloorDivide, Modulo, Multiply, Power, Subtract};
    matches!(operator, Add | Subtract | Multiply | Divide | FloorDivide | Modulo | Power)
}

/// `ABSENT` for an operator that floats lack.
#[inline(never)]
pub fn apply(a: f64, b: f64, operator: Operator) -> Value {
    Value::from(match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Divide if b != 0.0 => a / b,
        _ => return apply_slowly(a, b, operator),
    })
}

#[inline(never)]
fn apply_slowly(a: f64, b: f64, operator: Operator) -> Value {
    Value::from(match operator {
        Operator::Power => return power(a, b),
        Operator::FloorDivide if b != 0.0 => divide_with_rest(a, b).0,
        Operator::Modulo if b != 0.0 => divide_with_rest(a, b).1,
        Operator::Divide => raise!(ZeroDivisionError, "float division by zero"),
        Operator::FloorDivide => raise!(ZeroDivisionError, "float floor division by zero"),
        Operator::Modulo => raise!(ZeroDivisionError, "float modulo"),
        _ => return Value::ABSENT,
    })
}

/// C's `fmod`. The x87's is just as exact, and quicker than libm's.
pub fn truncated_rest(a: f64, b: f64) -> f64 {
    let mut operands = [a, b];
    // SAFETY: this touches only `operands`, and leaves the x87's stack empty.
    unsafe {
        core::arch::asm!(
            "fld qword ptr [{operands} + 8]",
            "fld qword ptr [{operands}]",
            "2:",
            "fprem",
            "fnstsw ax",
            "test ah, 4",
            "jnz 2b",
            "fstp qword ptr [{operands}]",
            "fstp st(0)",
            operands = in(reg) &raw mut operands,
            out("ax") _,
            out("st(0)") _, out("st(1)") _, out("st(2)") _, out("st(3)") _,
            out("st(4)") _, out("st(5)") _, out("st(6)") _, out("st(7)") _,
            options(nostack),
        );
    }
    operands[0]
}

#[inline(always)]
fn divide_with_rest(a: f64, b: f64) -> (f64, f64) {
    let mut rest = truncated_rest(a, b);
    let mut quotient = (a - rest) / b;
    if rest == 0.0 {
        rest = 0f64.copysign(b);
    } else if (b < 0.0) != (rest < 0.0) {
        rest += b;
        quotient -= 1.0;
    }
    if quotient == 0.0 {
        return (0f64.copysign(a / b), rest);
    }
    // The division may have missed the whole number by a little.
    let below = floor(quotient);
    (if quotient - below > 0.5 { below + 1.0 } else { below }, rest)
}

fn power(base: f64, exponent: f64) -> Value {
    const RANGE_ERROR: i64 = 34;
    let result = unchecked_power(base, exponent);
    if result.is_finite() || !base.is_finite() || !exponent.is_finite() {
        result.into()
    } else if base == 0.0 {
        raise!(ZeroDivisionError, "0.0 cannot be raised to a negative power")
    } else if result.is_nan() {
        calls::call(program::image().complex_power, &[base.into(), exponent.into()])
    } else {
        let arguments = [RANGE_ERROR.into(), "Numerical result out of range".into()];
        exceptions::throw(exceptions::new_exception(Builtin::OverflowError.class(), &arguments))
    }
}

pub fn float_square(bits: Value) -> Value {
    Value(POW.of_two(f64::from_bits(bits.0 as u64), 2.0).to_bits() as i64)
}

static POW: libm::Function = libm::Function::named(c"pow");

/// C's `pow`. That errs by up to 0.54 of the last place, so it gives the correctly rounded square
/// or root unless the exact one is within a sixteenth of a tie.
#[inline]
pub fn unchecked_power(base: f64, exponent: f64) -> f64 {
    let is_ordinary = |x: f64| (1e-150..1e150).contains(&x);
    if exponent == 2.0 && (base == 0.0 || is_ordinary(base.abs()) && !square_nears_tie(base)) {
        base * base
    } else if exponent == 0.5 && is_ordinary(base) && !root_nears_tie(base) {
        crate::python::system::math::sqrt(base)
    } else {
        POW.of_two(base, exponent)
    }
}

#[inline(always)]
fn square_nears_tie(x: f64) -> bool {
    let mantissa = u128::from(bits::decompose(x).0);
    // The square has 105 or 106 bits, of which a float keeps 53.
    let top = ((mantissa * mantissa) >> 48) as u64;
    matches!(top >> (top >> 57) & 15, 7 | 8)
}

#[inline(always)]
fn root_nears_tie(x: f64) -> bool {
    let (square, square_exponent) = bits::decompose(x);
    let (root, root_exponent) = bits::decompose(crate::python::system::math::sqrt(x));
    // The high bits cancel. The root is off by `excess / (2 * root)` of its last place.
    let aligned = square << (square_exponent - 2 * root_exponent);
    let excess = aligned.wrapping_sub(root.wrapping_mul(root)) as i64;
    8 * excess.unsigned_abs() >= 7 * root
}
