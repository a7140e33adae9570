//! The functions on ints that are not operators.

use super::Int;
use super::arithmetic::modulo;
use crate::python::Value;
use crate::python::types::float::bits;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{Gcd, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, Sign};

pub fn int_bit_length(n: Int) -> usize {
    match n {
        Int::Small(n) => (u64::BITS - n.unsigned_abs().leading_zeros()) as usize,
        Int::Big(n) => bits::bit_length(n),
    }
}

pub fn int_bit_count(n: Int) -> usize {
    match n {
        Int::Small(n) => n.unsigned_abs().count_ones() as usize,
        Int::Big(n) => n.as_sign_words().1.iter().map(|word| word.count_ones() as usize).sum(),
    }
}

pub fn int_gcd(a: Int, b: Int) -> Value {
    match (a, b) {
        (Int::Small(a), Int::Small(b)) => {
            (word_gcd(a.unsigned_abs(), b.unsigned_abs()) as i64).into()
        }
        _ => a.with_bigs(b, |a, b| IBig::from(a.gcd(b))).into(),
    }
}

fn word_gcd(a: u64, b: u64) -> u64 {
    // One division evens out the sizes, which the binary method does slowly.
    let (mut a, mut b) = (a.min(b), a.max(b).checked_rem(a.min(b)).unwrap_or(a | b));
    if a == 0 || b == 0 {
        return a | b;
    }
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    while b != 0 {
        b >>= b.trailing_zeros();
        (a, b) = (a.min(b), a.abs_diff(b));
    }
    a << twos
}

pub fn int_square_root(n: Int) -> Value {
    match n {
        _ if n.clamped() < 0 => raise!(ValueError, "isqrt() argument must be nonnegative"),
        Int::Small(n) => {
            // Rounding `n` to a float can raise the root by one, and never lowers it.
            let root = crate::python::system::math::sqrt(n as f64) as i64;
            (root - i64::from(root * root > n)).into()
        }
        Int::Big(n) => IBig::from(n.sqrt()).into(),
    }
}

/// The product of `count` consecutive ints from `first`.
pub fn int_product(first: Int, count: i64) -> Value {
    /// Halving keeps the factors of like size, which suits fast multiplication.
    fn product(first: &IBig, count: i64) -> IBig {
        const FEW: i64 = 16;
        if count <= FEW {
            return (0..count).fold(IBig::ONE, |so_far, step| so_far * (first + IBig::from(step)));
        }
        product(first, count / 2) * product(&(first + IBig::from(count / 2)), count - count / 2)
    }
    if let Int::Small(first) = first
        && let Some(small) = (0..count).try_fold(1, |so_far: i64, n| so_far.checked_mul(first + n))
    {
        return small.into();
    }
    first.with_big(|first| product(first, count)).into()
}

pub fn int_power_modulo(base: Int, exponent: Int, modulus: Int) -> Value {
    match (base, exponent, modulus) {
        (.., Int::Small(0)) => raise!(ValueError, "pow() 3rd argument cannot be 0"),
        (.., Int::Small(1 | -1)) => 0i64.into(),
        (Int::Small(base), Int::Small(exponent @ 0..), Int::Small(modulus @ 0..)) => {
            word_power(base.rem_euclid(modulus) as u64, exponent, modulus as u64).into()
        }
        _ => modulus.with_big(|m| base.with_bigs(exponent, |b, e| big_power(b, e, m))).into(),
    }
}

fn word_power(mut base: u64, mut exponent: i64, modulus: u64) -> i64 {
    let multiply = |a: u64, b: u64| match a.checked_mul(b) {
        Some(product) => product % modulus,
        None => (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64,
    };
    let mut power = 1;
    while exponent != 0 {
        if exponent & 1 != 0 {
            power = multiply(power, base);
        }
        base = multiply(base, base);
        exponent >>= 1;
    }
    power as i64
}

#[inline(never)]
fn big_power(base: &IBig, exponent: &IBig, modulus: &IBig) -> IBig {
    let ring = ConstDivisor::new(modulus.unsigned_abs());
    let mut base = ring.reduce(base.clone());
    if exponent.sign() == Sign::Negative {
        let fail = || raise!(ValueError, "base is not invertible for the given modulus");
        base = base.inv().unwrap_or_else(fail);
    }
    modulo(&base.pow(&exponent.unsigned_abs()).residue().into(), modulus)
}
