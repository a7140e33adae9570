//! The operators on ints, in tiers: one word, two words without a sign, and any size.

use super::{Int, short_division, wide};
use crate::python::object::memory;
use crate::python::types::float;
use crate::python::types::float::bits::{bit_length, nearest_quotient};
use crate::python::types::number::EXACT_IN_FLOAT;
use crate::python::{Operator, Special, Value};
use dashu_int::ops::{BitTest, DivRem};
use dashu_int::{IBig, Sign};

/// A shift or a power that would be longer than this raises `MemoryError` at once.
const MOST_BITS: usize = 1 << 34;

/// `None` unless both are numbers (bools included) and the operator applies to them.
#[inline(always)]
pub fn arithmetic(left: Value, right: Value, operator: Operator) -> Option<Value> {
    // One register carries the answer, so each tier can jump to the next.
    let answer = match (left.small(), right.small()) {
        (Some(a), Some(b)) => on_small(a, b, operator),
        (None, None) if let Some((a, b)) = left.float().zip(right.float()) => {
            float::arithmetic::apply(a, b, operator)
        }
        (Some(a), None) if let Some(b) = right.float() => {
            float::arithmetic::apply(a as f64, b, operator)
        }
        (None, Some(b)) if let Some(a) = left.float() => {
            float::arithmetic::apply(a, b as f64, operator)
        }
        _ => on_wide(left, right, operator),
    };
    answer.present()
}

/// The operands have 63 bits.
#[inline(never)]
fn on_small(a: i64, b: i64, operator: Operator) -> Value {
    let is_exact = |n: i64| n.unsigned_abs() <= EXACT_IN_FLOAT;
    let rounds_up = || a % b != 0 && (a ^ b) < 0;
    Value::from(match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => match a.checked_mul(b) {
            Some(product) => product,
            None => return wide::product(a, b),
        },
        Operator::Divide if b != 0 && is_exact(a) && is_exact(b) => {
            return (a as f64 / b as f64).into();
        }
        Operator::FloorDivide if b != 0 => a / b - i64::from(rounds_up()),
        Operator::Modulo if b != 0 => a % b + if rounds_up() { b } else { 0 },
        Operator::Power if let Some(power) = b.try_into().ok().and_then(|b| a.checked_pow(b)) => {
            power
        }
        Operator::ShiftLeft if (0..64).contains(&b) && a << b >> b == a => a << b,
        Operator::ShiftRight if b >= 0 => a >> b.min(63),
        Operator::And => a & b,
        Operator::Or => a | b,
        Operator::Xor => a ^ b,
        Operator::ShiftLeft if a >= 0 && (0..64).contains(&b) => {
            return wide::to_value((a as u128) << b);
        }
        _ => return on_any(Int::Small(a), Int::Small(b), operator),
    })
}

/// At least one operand is a bool, a big int or no number.
#[inline(never)]
fn on_wide(left: Value, right: Value, operator: Operator) -> Value {
    if let Some(a) = wide::of(left)
        && let Some(b) = wide::of(right)
        && let Some(answer) = wide::apply(a, b, operator)
    {
        return wide::to_value(answer);
    }
    on_others(left, right, operator)
}

#[inline(never)]
fn on_others(left: Value, right: Value, operator: Operator) -> Value {
    let (a, b) = (Int::of(left), Int::of(right));
    match (a, b) {
        (Some(Int::Small(a)), Some(Int::Small(b))) => {
            let answer = on_small(a, b, operator);
            let are_bools = left.small().is_none() && right.small().is_none();
            let is_logical = matches!(operator, Operator::And | Operator::Or | Operator::Xor);
            if are_bools && is_logical { (answer.small() == Some(1)).into() } else { answer }
        }
        (Some(a), Some(b)) => on_any(a, b, operator),
        _ if !float::arithmetic::has(operator) => Value::ABSENT,
        (Some(a), None) if let Some(b) = right.float() => {
            float::arithmetic::apply(a.to_float(), b, operator)
        }
        (None, Some(b)) if let Some(a) = left.float() => {
            float::arithmetic::apply(a, b.to_float(), operator)
        }
        _ => Value::ABSENT,
    }
}

#[inline(never)]
fn on_any(left: Int, right: Int, operator: Operator) -> Value {
    if let (Int::Big(n), Int::Small(divisor @ 1..)) = (left, right)
        && let (Sign::Positive, words) = n.as_sign_words()
        && words.len() >= short_division::SHORTEST
    {
        match operator {
            Operator::FloorDivide => {
                return IBig::from(short_division::quotient(words, divisor as u64)).into();
            }
            Operator::Modulo => {
                return (short_division::remainder(words, divisor as u64) as i64).into();
            }
            _ => {}
        }
    }
    let count = right.clamped();
    left.with_bigs(right, |a, b| {
        Value::from(match operator {
            Operator::Add => a + b,
            Operator::Subtract => a - b,
            Operator::Multiply => a * b,
            Operator::Divide => return divide(a, b).into(),
            Operator::FloorDivide if b.is_zero() => {
                raise!(ZeroDivisionError, "integer division or modulo by zero")
            }
            Operator::FloorDivide => {
                let (quotient, rest) = a.div_rem(b);
                if opposes(&rest, b) { quotient - IBig::ONE } else { quotient }
            }
            Operator::Modulo => modulo(a, b),
            Operator::Power if count < 0 => {
                return float::arithmetic::apply(left.to_float(), right.to_float(), operator);
            }
            Operator::Power => power(a, b, count as usize),
            Operator::ShiftLeft | Operator::ShiftRight if count < 0 => {
                raise!(ValueError, "negative shift count")
            }
            Operator::ShiftLeft => shift_left(a, b, count as usize),
            Operator::ShiftRight => a >> (count as usize).min(bit_length(a)),
            Operator::And => a & b,
            Operator::Or => a | b,
            Operator::Xor => a ^ b,
            Operator::MatrixMultiply => return Value::ABSENT,
        })
    })
}

fn divide(a: &IBig, b: &IBig) -> f64 {
    if b.is_zero() {
        raise!(ZeroDivisionError, "division by zero");
    }
    let quotient = nearest_quotient(a, b);
    if quotient.is_infinite() {
        raise!(OverflowError, "integer division result too large for a float");
    }
    quotient
}

/// Whether a truncating division, which left `rest`, differs from a flooring one.
fn opposes(rest: &IBig, divisor: &IBig) -> bool {
    !rest.is_zero() && rest.sign() != divisor.sign()
}

pub fn modulo(a: &IBig, b: &IBig) -> IBig {
    if b.is_zero() {
        raise!(ZeroDivisionError, "integer modulo by zero");
    }
    let rest = a % b;
    if opposes(&rest, b) { rest + b } else { rest }
}

fn power(base: &IBig, exponent: &IBig, count: usize) -> IBig {
    match bit_length(base) {
        0 | 1 if count > 2 => base.pow(2 - usize::from(exponent.bit(0))),
        bits if bits.saturating_sub(1).saturating_mul(count) > MOST_BITS => memory::out_of_memory(),
        _ => base.pow(count),
    }
}

fn shift_left(n: &IBig, exact_count: &IBig, count: usize) -> IBig {
    // CPython counts in digits of 30 bits, and has a limit on them.
    const UNCOUNTABLE: IBig = IBig::from_parts_const(Sign::Positive, 30 << 61);
    if n.is_zero() {
        IBig::ZERO
    } else if count <= MOST_BITS {
        n << count
    } else if *exact_count < UNCOUNTABLE {
        memory::out_of_memory()
    } else {
        raise!(OverflowError, "too many digits in integer")
    }
}

/// `Neg`, `Pos` or `Invert`.
pub fn unary(operand: Value, method: Special) -> Option<Value> {
    Some(match (Int::of(operand), method) {
        (Some(Int::Small(n)), Special::Neg) => (-n).into(),
        (Some(Int::Small(n)), Special::Pos) => n.into(),
        (Some(Int::Small(n)), _) => (!n).into(),
        (Some(Int::Big(n)), Special::Neg) => (-n).into(),
        (Some(Int::Big(_)), Special::Pos) => operand,
        (Some(Int::Big(n)), _) => (!n).into(),
        (None, Special::Neg) => (-operand.float()?).into(),
        (None, Special::Pos) => operand.float().map(|_| operand)?,
        (None, _) => return None,
    })
}
