//! The digits of numbers.

use super::builder::Builder;
use crate::abi::python::layout::{Character, StrObject};
use crate::core::Global;
use crate::python::types::int;
use crate::python::{FromValue, Str, Value};
use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

/// No float has a digit other than zero this far along.
const MOST_DIGITS: usize = 1100;

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

static PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    let mut n = 0;
    while n < 100 {
        pairs[n as usize] = [b'0' + n / 10, b'0' + n % 10];
        n += 1;
    }
    pairs
};

#[inline(always)]
pub fn decimal_size(n: i64) -> usize {
    n.unsigned_abs().checked_ilog10().unwrap_or(0) as usize + 1 + usize::from(n < 0)
}

/// `str(n)`, if it fits in a word.
#[inline(always)]
pub fn short_numeral(n: i64) -> Option<Str> {
    const COUNT: usize = 2048;
    /// Those nearest zero are made once. The last place is there to be read past.
    struct Common {
        made: [Option<Str>; COUNT],
        places: MaybeUninit<[Character; COUNT + 1]>,
    }
    static COMMON: Global<Common> =
        Global::new(Common { made: [None; COUNT], places: MaybeUninit::zeroed() });
    let rank = (n as usize).wrapping_add(COUNT / 2);
    if rank >= COUNT {
        return decimal_word(n).map(StrObject::of_word);
    }
    COMMON.with(|Common { made, places }| {
        if made[rank].is_none() {
            let place = places.as_mut_ptr().cast::<Character>().wrapping_add(rank);
            // SAFETY: the place is static, and is this int's alone.
            made[rank] = Some(unsafe { StrObject::of_word_at(place, decimal_word(n)?) });
        }
        made[rank]
    })
}

/// The text of an int of up to seven digits, in a word. It splits all the digits at once, by halves.
#[inline(always)]
fn decimal_word(n: i64) -> Option<u64> {
    let magnitude = Some(n.unsigned_abs()).filter(|&it| it < 10_000_000)?;
    let fours = (magnitude / 10_000) | ((magnitude % 10_000) << 32);
    let hundreds = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let twos = hundreds | ((fours - 100 * hundreds) << 16);
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    let digits = tens | ((twos - 10 * tens) << 8);
    let text = (digits | ZEROS) >> ((digits | 1 << 56).trailing_zeros() & !7);
    Some(select_unpredictable(n < 0, text << 8 | u64::from(b'-'), text))
}

/// The reverse, for a word of `size` bytes. `None` unless it is just digits, after an optional minus.
#[inline(always)]
pub fn parse_word(text: u64, size: u32) -> Option<i64> {
    let is_negative = text as u8 == b'-';
    let count =
        size.checked_sub(is_negative.into()).filter(|_| size <= 8).filter(|&count| count > 0)?;
    let digits = ((text ^ ZEROS) >> (8 * u32::from(is_negative))) << (8 * (8 - count));
    if (digits | digits.wrapping_add(u64::from_le_bytes([6; 8]))) & u64::from_le_bytes([0xf0; 8])
        != 0
    {
        return None;
    }
    let twos = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    let n = i64::from(fours as u32 * 10_000 + (fours >> 32) as u32);
    Some(select_unpredictable(is_negative, -n, n))
}

/// `room` has the [`decimal_size`].
#[inline(always)]
pub fn write_decimal(room: &mut [u8], n: i64) {
    let mut rest = n.unsigned_abs();
    let (odd, pairs) = room.as_rchunks_mut();
    for pair in pairs.iter_mut().rev() {
        *pair = PAIRS[(rest % 100) as usize];
        rest /= 100;
    }
    if let [first] = odd {
        *first = b'0' + rest as u8;
    }
    if n < 0 {
        room[0] = b'-';
    }
}

#[inline(never)]
pub fn push_decimal(out: &mut Builder, n: i64) {
    // SAFETY: digits and a sign are ASCII.
    write_decimal(unsafe { out.extend(decimal_size(n)) }, n);
}

/// Writes the magnitude of an int or a bool as the code `b`, `o`, `x` or `X` asks, or else in
/// decimal. Tells whether it is negative.
pub fn push_magnitude(out: &mut Builder, int: Value, code: char) -> bool {
    let in_radix = |radix| int::int_in_radix(FromValue::from_value(int), radix);
    let (shown, prefix_size) = match (code, int.small()) {
        ('b', _) => (in_radix(2), 2),
        ('o', _) => (in_radix(8), 2),
        ('x' | 'X', _) => (in_radix(16), 2),
        (_, None) => (int::int_to_decimal(int), 0),
        (_, Some(n)) => {
            push_decimal(out, n.abs());
            return n < 0;
        }
    };
    let shown = if code == 'X' { super::str_upper(shown) } else { shown }.text();
    let is_negative = shown.starts_with('-');
    out.push(&shown[usize::from(is_negative) + prefix_size..]);
    is_negative
}

/// `repr(x)`. It stays clear of `core`'s exact float formatting, which is large.
pub fn push_float(out: &mut Builder, x: f64) {
    if x.is_sign_negative() && !x.is_nan() {
        out.push("-");
    }
    push_shortest(out, x.abs(), false);
}

fn push_shortest(out: &mut Builder, x: f64, is_alternate: bool) {
    let mut buffer = ryu::Buffer::new();
    let shortest = if x.is_nan() { "nan" } else { buffer.format(x) };
    if x == 0.0 || (1e-4..1e16).contains(&x) || !x.is_finite() {
        return out.push(shortest);
    }
    let mut scientific = Builder::new();
    match shortest.strip_prefix("0.0000") {
        Some(digits) => write!(scientific, "{digits}e-5"),
        None => scientific.push(shortest),
    }
    lay_out(out, scientific.text(), Some('e'), i64::MIN, 1, is_alternate);
}

/// `code` is `e`, `f`, `g`, one of their capitals, or none for the style of `repr`. The alternate
/// form keeps the point, and with `g` the trailing zeros.
pub fn push_unsigned_float(
    out: &mut Builder,
    x: f64,
    code: Option<char>,
    precision: Option<usize>,
    is_alternate: bool,
) {
    let places = precision.unwrap_or(6);
    let (count, limit, keeps_zeros) = match code {
        Some('E'..='G') if !x.is_finite() => {
            return out.push(if x.is_nan() { "NAN" } else { "INF" });
        }
        _ if !x.is_finite() || code.is_none() && precision.is_none() => {
            return push_shortest(out, x, is_alternate);
        }
        Some('f' | 'F') => return push_fixed(out, x, places, is_alternate),
        Some('e' | 'E') => (places + 1, i64::MIN, true),
        _ => (places.max(1), places.max(1) as i64 - i64::from(code.is_none()), is_alternate),
    };
    let mut scientific = Builder::new();
    write!(scientific, "{x:.*e}", (count - 1).min(MOST_DIGITS));
    lay_out(out, scientific.text(), code, limit, if keeps_zeros { count } else { 1 }, is_alternate);
}

/// Rewrites a number such as `1.50e3`. An exponent from `limit` on stays in view, and the first
/// `least_digits` are shown even if they are zeros.
fn lay_out(
    out: &mut Builder,
    scientific: &str,
    code: Option<char>,
    limit: i64,
    least_digits: usize,
    is_alternate: bool,
) {
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let exponent: i64 = exponent.parse().unwrap_or_default();
    let shows_exponent = exponent < -4 || exponent >= limit;
    let leading = if shows_exponent { 1 } else { exponent + 1 };
    let mut digits = Builder::new();
    mantissa.trim_end_matches(['0', '.']).split('.').for_each(|part| digits.push(part));
    let wanted = least_digits.max(leading.max(0) as usize);
    digits.repeat('0', wanted.saturating_sub(digits.text().len()));
    let (whole, fraction) = digits.text().split_at(leading.max(0) as usize);
    out.push(if whole.is_empty() { "0" } else { whole });
    if fraction.is_empty() && code.is_none() && !shows_exponent {
        out.push(".0");
    } else if !fraction.is_empty() || is_alternate {
        out.push(".");
        out.repeat('0', (-leading).max(0) as usize);
        out.push(fraction);
    }
    if shows_exponent {
        write!(out, "{}{exponent:+03}", if matches!(code, Some('E' | 'G')) { "E" } else { "e" });
    }
}

fn push_fixed(out: &mut Builder, x: f64, places: usize, is_alternate: bool) {
    if let Some((whole, fraction)) = split_rounded(x, places) {
        push_decimal(out, whole);
        if places > 0 {
            out.push(".");
            out.repeat('0', places - decimal_size(fraction));
            push_decimal(out, fraction);
        }
    } else {
        write!(out, "{x:.*}", places.min(MOST_DIGITS));
        out.repeat('0', places.saturating_sub(MOST_DIGITS));
    }
    if places == 0 && is_alternate {
        out.push(".");
    }
}

/// The digits before and after the point, exactly rounded, where machine integers can find them.
fn split_rounded(x: f64, places: usize) -> Option<(i64, i64)> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const EXPONENT_OF_INTEGERS: u64 = 1075;
    let scale = 10i64.checked_pow(places.try_into().ok()?)?;
    let shift = EXPONENT_OF_INTEGERS.checked_sub(x.to_bits() >> FRACTION_BITS)?.min(127);
    let mantissa = x.to_bits() & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
    let scaled = u128::from(mantissa) * scale as u128;
    let (floor, twice_rest) = (scaled >> shift, (scaled & ((1 << shift) - 1)) * 2);
    let rounded = i64::try_from(floor + u128::from(twice_rest + floor % 2 > 1 << shift)).ok()?;
    Some((rounded / scale, rounded % scale))
}
