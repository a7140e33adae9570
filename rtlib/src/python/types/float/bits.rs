//! Floats as a mantissa and a power of two.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

const FRACTION_BITS: i64 = 52;
/// Of the leading bit of a normal float.
const LEAST_EXPONENT: i64 = -1022;
const GREATEST_EXPONENT: i64 = 1023;

/// The magnitude of a finite float, as `mantissa * 2^exponent`.
#[inline(always)]
pub fn decompose(x: f64) -> (u64, i64) {
    let bits = x.abs().to_bits();
    let exponent = ((bits >> FRACTION_BITS) as i64 - 1).max(0);
    (bits - ((exponent as u64) << FRACTION_BITS), exponent + LEAST_EXPONENT - FRACTION_BITS)
}

/// The float nearest to `mantissa * 2^exponent`, which may be infinite.
pub fn compose(mantissa: u64, exponent: i64) -> f64 {
    let Some(top) = mantissa.checked_ilog2() else { return 0.0 };
    let leading = exponent.saturating_add(top.into());
    if leading > GREATEST_EXPONENT {
        return f64::INFINITY;
    }
    let normal = leading.max(LEAST_EXPONENT);
    let dropped = (normal - FRACTION_BITS).saturating_sub(exponent);
    let kept = match dropped {
        ..=0 => mantissa << -dropped,
        _ => shift_to_nearest(mantissa.into(), dropped) as u64,
    };
    // A carry out of the fraction goes into the exponent, as it should.
    f64::from_bits((((normal - LEAST_EXPONENT) as u64) << FRACTION_BITS) + kept)
}

/// `n / 2^count`, with ties to even. The count is positive, and `n` is below 2^127.
#[inline]
pub fn shift_to_nearest(n: u128, count: i64) -> u128 {
    if count >= u128::BITS.into() {
        return 0;
    }
    (n + (1 << (count - 1)) - 1 + (n >> count & 1)) >> count
}

/// The power of two that brings a finite float's magnitude within 0.5..1, as `frexp` gives it.
pub fn exponent_of(x: f64) -> i64 {
    let (mantissa, exponent) = decompose(x);
    mantissa.checked_ilog2().map_or(0, |top| exponent + i64::from(top) + 1)
}

/// Of the magnitude.
pub fn bit_length(n: &IBig) -> usize {
    n.as_sign_words().1.split_last().map_or(0, |(top, rest)| 64 * rest.len() + top.bit_len())
}

/// The leading bits of the magnitude, and their exponent. The last bit stands for all the rest, so
/// they round as the whole would.
pub fn leading_bits(n: &IBig) -> (u64, i64) {
    match *n.as_sign_words().1 {
        [] => (0, 0),
        [only] => (only, 0),
        [ref rest @ .., next, top] => {
            let pair = (u128::from(top) << 64 | u128::from(next)) << top.leading_zeros();
            let is_inexact = pair as u64 != 0 || rest.iter().any(|&word| word != 0);
            ((pair >> 64) as u64 | u64::from(is_inexact), bit_length(n) as i64 - 64)
        }
    }
}

/// `None` if it is too large.
#[inline(never)]
pub fn big_to_float(n: &IBig) -> Option<f64> {
    let (mantissa, exponent) = leading_bits(n);
    Some(n.sign() * compose(mantissa, exponent)).filter(|x| x.is_finite())
}

/// The float nearest to the quotient, which may be infinite. The divisor is not zero.
pub fn nearest_quotient(a: &IBig, b: &IBig) -> f64 {
    // This leaves a quotient of 62 or 63 bits.
    let exponent = bit_length(a) as i64 - bit_length(b) as i64 - 62;
    let scaled = |n: &IBig, count: i64| (n << count.max(0) as usize).into_parts().1;
    let (quotient, rest) =
        dashu_int::ops::DivRem::div_rem(scaled(a, -exponent), scaled(b, exponent));
    let mantissa = quotient.as_words().first().map_or(0, |word| word | u64::from(!rest.is_zero()));
    a.sign() * b.sign() * compose(mantissa, exponent)
}
