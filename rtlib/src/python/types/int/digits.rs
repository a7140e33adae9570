//! Numbers from text, and ints to text.

use super::Int;
use crate::abi::python::layout::StrObject;
use crate::core::Global;
use crate::python::types::float::bits;
use crate::python::types::str;
use crate::python::{FromValue, Str, Value};
use alloc::format;
use alloc::string::String;
use dashu_int::{IBig, Sign, UBig};

/// The most digits that a conversion may have, unless the base is a power of two. Zero is no limit.
static DIGIT_LIMIT: Global<usize> = Global::new(4300);

/// The zero of each run of ten decimal digits in Unicode 14.
const ZEROS: &[u32] = &[
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6,
    0xe50, 0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50,
    0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10,
    0x104a0, 0x10d30, 0x11066, 0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650,
    0x116c0, 0x11730, 0x118e0, 0x11950, 0x11c50, 0x11d50, 0x11da0, 0x16a60, 0x16ac0, 0x16b50,
    0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e950, 0x1fbf0,
];

pub fn digit_limit() -> usize {
    DIGIT_LIMIT.with(|limit| *limit)
}

pub fn set_digit_limit(digits: i64) {
    const LEAST: i64 = 640;
    if digits != 0 && digits < LEAST {
        raise!(ValueError, "maxdigits must be 0 or larger than {LEAST}");
    }
    DIGIT_LIMIT.with(|limit| *limit = digits as usize);
}

fn exceeds_limit(digits: usize) -> bool {
    (1..digits).contains(&digit_limit())
}

#[cold]
fn fail_limit(detail: &str) -> ! {
    raise!(
        ValueError,
        "Exceeds the limit ({} digits) for integer string conversion{detail}; \
         use sys.set_int_max_str_digits() to increase the limit",
        digit_limit()
    )
}

pub fn int_to_decimal(value: Value) -> Str {
    match Int::from_value(value) {
        Int::Small(n) => small_in_radix::<10>(n, ""),
        Int::Big(n) => big_to_decimal(n),
    }
}

#[inline(always)]
fn small_in_radix<const RADIX: u64>(n: i64, prefix: &str) -> Str {
    let mut room = [b'-'; 68];
    let (mut rest, mut start) = (n.unsigned_abs(), room.len());
    loop {
        start -= 1;
        room[start] = b"0123456789abcdef"[(rest % RADIX) as usize];
        rest /= RADIX;
        if rest == 0 {
            break;
        }
    }
    start -= prefix.len();
    str::copy(&mut room[start..], prefix.as_bytes());
    let shown = &room[start - usize::from(n < 0)..];
    StrObject::build(shown.len(), shown.len(), |text| str::copy(text, shown))
}

#[inline(never)]
fn big_to_decimal(n: &IBig) -> Str {
    // A digit holds under four bits, so this spares converting what is far too long.
    if exceeds_limit(bits::bit_length(n) / 4) {
        fail_limit("");
    }
    let shown = format!("{}", n.in_radix(10));
    if exceeds_limit(shown.len() - usize::from(n.sign() == Sign::Negative)) {
        fail_limit("");
    }
    StrObject::counted(&shown, shown.len())
}

/// `bin`, `oct` or `hex`.
pub fn int_in_radix(n: Int, radix: i64) -> Str {
    let (prefix, show_small): (_, fn(i64, &str) -> Str) = match radix {
        2 => ("0b", small_in_radix::<2>),
        8 => ("0o", small_in_radix::<8>),
        _ => ("0x", small_in_radix::<16>),
    };
    match n {
        Int::Small(n) => show_small(n, prefix),
        Int::Big(n) => {
            let mut shown = format!("{}", n.in_radix(radix as u8));
            shown.insert_str(usize::from(n.sign() == Sign::Negative), prefix);
            StrObject::counted(&shown, shown.len())
        }
    }
}

/// Without the space around it, and with the digits of other scripts as ASCII.
fn plain(text: Str) -> &'static str {
    if text.is_ascii() {
        return text.text().trim();
    }
    let as_ascii = |character: char| {
        let digit = |&zero| char::from_digit(u32::from(character).wrapping_sub(zero), 10);
        ZEROS.iter().find_map(digit).unwrap_or(character)
    };
    text.code_points().as_chars().map(as_ascii).collect::<String>().leak().trim()
}

#[inline(always)]
fn split_sign(text: &[u8]) -> (Sign, &[u8]) {
    match text {
        [b'-', rest @ ..] => (Sign::Negative, rest),
        [b'+', rest @ ..] => (Sign::Positive, rest),
        _ => (Sign::Positive, text),
    }
}

/// `None` unless there are only digits, at least one, and they fit. Even zeros count towards the
/// limit on digits, so a long run of them is left to the general parser.
#[inline(always)]
fn parse_small(digits: &[u8], radix: u32) -> Option<i64> {
    let append = |n: i64, &byte: &u8| {
        n.checked_mul(radix.into())?.checked_add(char::from(byte).to_digit(radix)?.into())
    };
    (1..64).contains(&digits.len()).then(|| digits.iter().try_fold(0, append))?
}

#[inline(always)]
pub fn int_from_word(text: Str) -> Value {
    str::parse_word(text.word_at(0), text.size).map_or(Value::ABSENT, |n| Value(n << 1))
}

#[inline(always)]
pub fn int_from_str(text: Str, base: i64) -> Value {
    int_from_word(text)
        .present()
        .filter(|_| base == 10)
        .unwrap_or_else(|| int_from_any_str(text, base))
}

#[inline(never)]
fn int_from_any_str(text: Str, base: i64) -> Value {
    let (sign, digits) = split_sign(text.text().as_bytes().trim_ascii_end());
    match base {
        10 if let Some(n) = parse_small(digits, 10) => (sign * n).into(),
        0 | 2..=36 => parse_int(plain(text), base as u32).unwrap_or_else(|| {
            let shown = str::repr(text.into()).between(0, 200);
            raise!(
                ValueError,
                "invalid literal for int() with base {}: {shown}",
                str::str_of(base.into())
            )
        }),
        _ => raise!(ValueError, "int() base must be >= 2 and <= 36, or 0"),
    }
}

#[inline(never)]
fn parse_int(text: &str, base: u32) -> Option<Value> {
    let (sign, unsigned) = split_sign(text.as_bytes());
    let named = match unsigned {
        [b'0', b'b' | b'B', ..] => Some(2),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'x' | b'X', ..] => Some(16),
        _ => None,
    };
    let (radix, body) = match named.filter(|&named| base == 0 || base == named) {
        Some(radix) => (radix, unsigned[2..].strip_prefix(b"_").unwrap_or(&unsigned[2..])),
        None => (if base == 0 { 10 } else { base }, unsigned),
    };
    let must_be_zero = base == 0 && named.is_none() && body.starts_with(b"0");
    if !must_be_zero && let Some(n) = parse_small(body, radix) {
        return Some((sign * n).into());
    }
    let length =
        body.iter().take_while(|&&byte| byte == b'_' || char::from(byte).is_digit(radix)).count();
    let mut groups = body[..length].split(|&byte| byte == b'_');
    let count = groups.try_fold(0, |count, group| group.first().map(|_| count + group.len()))?;
    if !radix.is_power_of_two() && exceeds_limit(count) {
        fail_limit(&format!(": value has {count} digits"));
    }
    let digits = str::from_utf8(body).ok().filter(|_| length == body.len())?;
    let magnitude = UBig::from_str_radix(digits, radix).ok()?;
    (!must_be_zero || magnitude.is_zero()).then(|| IBig::from_parts(sign, magnitude).into())
}

pub fn float_from_str(text: Str) -> f64 {
    text.text().parse().ok().or_else(|| parse_float(plain(text))).unwrap_or_else(|| {
        raise!(ValueError, "could not convert string to float: {}", str::repr(text.into()))
    })
}

/// An underscore may stand between two digits.
fn parse_float(text: &str) -> Option<f64> {
    let is_digit = |place: usize| text.as_bytes().get(place).is_some_and(u8::is_ascii_digit);
    let separates = |place: usize| is_digit(place.wrapping_sub(1)) && is_digit(place + 1);
    let kept = text.char_indices().filter(|&(place, found)| found != '_' || !separates(place));
    kept.map(|(_, character)| character).collect::<String>().parse().ok()
}
