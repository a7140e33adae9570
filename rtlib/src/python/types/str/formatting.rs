//! `format(value, specification)`

use super::builder::Builder;
use super::code_points::CodePoint;
use super::digits::{push_magnitude, push_unsigned_float};
use super::showing::{push_str_of, str_of};
use super::specification::{Code, Specification};
use super::text_argument;
use crate::abi::python::layout::StrObject;
use crate::python::object::descriptors;
use crate::python::{FromValue, Special, Str, Value, View};

pub fn format(value: Value, specification: Value) -> Str {
    let specification = text_argument(specification, "format() argument 2");
    if specification.characters() == 0 && value.is_native() {
        return str_of(value);
    }
    Builder::string(|out| push_formatted(out, value, specification.text()))
}

pub fn push_formatted(out: &mut Builder, value: Value, text: &str) {
    if let Some(method) = descriptors::special(value, Special::Format) {
        let result = descriptors::call_member(
            method,
            Special::Format,
            &[value, StrObject::new(text).into()],
        )
        .plain();
        return out.push(result.as_str().map(StrObject::text).unwrap_or_else(|| {
            raise!(TypeError, "__format__ must return a str, not {}", result.type_name())
        }));
    } else if text.is_empty() {
        return push_str_of(out, value);
    }
    let (plain, view) = (value.plain(), value.plain().view());
    let is_int = matches!(view, View::Int(_) | View::Big(_) | View::Bool(_));
    if !is_int && !matches!(view, View::Float(_) | View::Str(_)) {
        raise!(TypeError, "unsupported format string passed to {}.__format__", value.type_name());
    }
    let mut specification = Specification::parse(text, value);
    match (view, specification.code) {
        (View::Str(text), Some('s')) => {
            check_for_text(&specification);
            push_text(out, text, &specification);
        }
        (_, None | Some('d' | 'n' | 'b' | 'o' | 'x' | 'X' | 'c')) if is_int => {
            check_for_int(&specification);
            match specification.code {
                Some('c') if matches!(view, View::Big(n) if i64::try_from(n).is_err()) => {
                    raise!(OverflowError, "Python int too large to convert to C long")
                }
                Some('c') => push_character(out, plain, &specification),
                _ => push_int(out, plain, &specification),
            }
        }
        (View::Float(x), None | Some('n')) => {
            specification.code = specification.code.and(Some('g'));
            push_float(out, x, &specification);
        }
        (_, Some('e'..='g' | 'E'..='G' | '%')) if plain.as_str().is_none() => {
            push_float(out, f64::from_value(value), &specification);
        }
        (_, code) => {
            let (code, owner) = (Code(code.unwrap_or_default()), value.type_name());
            raise!(ValueError, "Unknown format code '{code}' for object of type '{owner}'")
        }
    }
}

fn check_for_text(specification: &Specification) {
    let feature = match specification {
        Specification { sign: Some(b' '), .. } => "Space",
        Specification { sign: Some(_), .. } => "Sign",
        Specification { drops_negative_zero: true, .. } => "Negative zero coercion (z)",
        Specification { is_alternate: true, .. } => "Alternate form (#)",
        Specification { align: b'=', .. } => "'=' alignment",
        _ => return,
    };
    raise!(ValueError, "{feature} not allowed in string format specifier")
}

fn check_for_int(specification: &Specification) {
    let (feature, is_for_character) = match specification {
        Specification { precision: Some(_), .. } => ("Precision", false),
        Specification { drops_negative_zero: true, .. } => ("Negative zero coercion (z)", false),
        Specification { code: Some('c'), sign: Some(_), .. } => ("Sign", true),
        Specification { code: Some('c'), is_alternate: true, .. } => ("Alternate form (#)", true),
        _ => return,
    };
    let (link, code) = if is_for_character { ("with", " 'c'") } else { ("in", "") };
    raise!(ValueError, "{feature} not allowed {link} integer format specifier{code}")
}

pub fn push_text(out: &mut Builder, text: Str, specification: &Specification) {
    let characters = specification.precision.unwrap_or(usize::MAX).min(text.characters());
    specification.push_padded(out, text.between(0, characters), characters);
}

pub fn push_character(out: &mut Builder, code: Value, specification: &Specification) {
    let code = if let View::Big(_) = code.view() { -1 } else { i64::from_value(code) };
    let character = CodePoint::new(code)
        .unwrap_or_else(|| raise!(OverflowError, "%c arg not in range(0x110000)"));
    specification.push_padded(out, character.encode(&mut [0; 4]), 1);
}

/// A precision, which only `%` allows, is the least number of digits.
pub fn push_int(out: &mut Builder, int: Value, specification: &Specification) {
    let mut digits = Builder::new();
    let is_negative = push_magnitude(&mut digits, int, specification.code.unwrap_or('d'));
    let Some(least) = specification.precision else {
        return specification.push_number(out, is_negative, digits.text());
    };
    let mut padded = Builder::new();
    padded.repeat('0', least.saturating_sub(digits.text().len()));
    padded.push(digits.text());
    specification.push_number(out, is_negative, padded.text());
}

pub fn push_float(out: &mut Builder, x: f64, specification: &Specification) {
    let &Specification { code, precision, is_alternate, .. } = specification;
    if precision > Some(i32::MAX as usize) {
        raise!(ValueError, "precision too big");
    }
    let mut digits = Builder::new();
    if code == Some('%') {
        push_unsigned_float(&mut digits, x.abs() * 100.0, Some('f'), precision, is_alternate);
        digits.push("%");
    } else {
        push_unsigned_float(&mut digits, x.abs(), code, precision, is_alternate);
    }
    let shows_zero = || x.is_finite() && !digits.text().bytes().any(|it| matches!(it, b'1'..=b'9'));
    let hides_sign = x.is_nan() || specification.drops_negative_zero && shows_zero();
    specification.push_number(out, x.is_sign_negative() && !hides_sign, digits.text());
}
