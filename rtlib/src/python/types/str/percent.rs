//! The `%` operator of strings.

use super::builder::Builder;
use super::formatting::{push_character, push_float, push_int, push_text};
use super::showing::{ascii, push_str_of, repr, str_of};
use super::specification::{Cursor, Specification};
use crate::python::object::descriptors;
use crate::python::object::subscript;
use crate::python::types::float;
use crate::python::{FromValue, Special, Str, Value, View};

/// The values that are still to be formatted.
struct Arguments {
    listed: &'static [Value],
    /// The operand when it is no tuple, or what the latest key selected.
    single: Option<Value>,
}

impl Arguments {
    fn take(&mut self) -> Value {
        let next = self.single.take().or_else(|| self.listed.split_off_first().copied());
        next.unwrap_or_else(|| raise!(TypeError, "not enough arguments for format string"))
    }

    /// A width or a precision.
    fn take_size(&mut self, rest: &mut Cursor) -> Option<i64> {
        if rest.take(b"*").is_none() {
            return rest.take_number().map(|size| size as i64);
        }
        let size = self.take();
        if is_int(size) { Some(i64::from_value(size)) } else { raise!(TypeError, "* wants int") }
    }
}

fn is_int(value: Value) -> bool {
    matches!(value.view(), View::Int(_) | View::Big(_) | View::Bool(_))
}

fn is_mapping(value: Value) -> bool {
    matches!(value.view(), View::Dict(_) | View::List(_))
        || descriptors::special(value, Special::GetItem).is_some()
}

/// `template % operand`
pub fn percent(template: Str, operand: Value) -> Str {
    let mut arguments = match operand.as_tuple() {
        Some(tuple) => Arguments { listed: tuple.items(), single: None },
        None => Arguments { listed: &[], single: Some(operand) },
    };
    let mut rest = Cursor(template.text());
    Builder::string(|out| {
        loop {
            out.push(rest.take_until(|byte| byte == b'%'));
            if rest.take(b"%").is_none() {
                break;
            } else if rest.take(b"%").is_some() {
                out.push("%");
                continue;
            } else if rest.take(b"(").is_some() {
                arguments.single = Some(select(operand, &mut rest));
            }
            let specification = parse(&mut rest, &mut arguments);
            if let Err(code) = push_converted(out, arguments.take(), specification) {
                let index = template.characters() - rest.0.chars().count() - 1;
                let shown = if matches!(code, '\x1f'..='~') { code } else { '?' };
                let code = code as u32;
                raise!(
                    ValueError,
                    "unsupported format character '{shown}' ({code:#x}) at index {index}"
                );
            }
        }
        if (arguments.single.is_some() || !arguments.listed.is_empty()) && !is_mapping(operand) {
            raise!(TypeError, "not all arguments converted during string formatting");
        }
    })
}

/// The value of the key that `rest` starts with.
fn select(mapping: Value, rest: &mut Cursor) -> Value {
    if !is_mapping(mapping) {
        raise!(TypeError, "format requires a mapping");
    }
    let mut depth = 1;
    let key = rest.take_until(|byte| {
        depth += i64::from(byte == b'(') - i64::from(byte == b')');
        depth == 0
    });
    if rest.take(b")").is_none() {
        raise!(ValueError, "incomplete format key");
    }
    subscript::get_item(mapping, key.into())
}

fn parse(rest: &mut Cursor, arguments: &mut Arguments) -> Specification {
    let mut specification = Specification::PLAIN;
    let (mut is_left, mut has_zero) = (false, false);
    while let Some(flag) = rest.take(b"-+ #0") {
        match flag {
            b'-' => is_left = true,
            b'0' => has_zero = true,
            b'#' => specification.is_alternate = true,
            _ => specification.sign = specification.sign.max(Some(flag)),
        }
    }
    let width = arguments.take_size(rest).unwrap_or(0);
    specification.width = width.unsigned_abs() as usize;
    specification.precision =
        rest.take(b".").map(|_| arguments.take_size(rest).unwrap_or(0).max(0) as usize);
    rest.take(b"hlL");
    specification.code = rest.take_any().or_else(|| raise!(ValueError, "incomplete format"));
    if is_left || width < 0 {
        specification.align = b'<';
    } else if has_zero && !matches!(specification.code, Some('s' | 'r' | 'a' | 'c')) {
        (specification.fill, specification.align) = ('0'.into(), b'=');
    }
    specification
}

/// Fails with a code that is unknown.
fn push_converted(
    out: &mut Builder,
    value: Value,
    specification: Specification,
) -> Result<(), char> {
    let is_plain = specification.width == 0 && specification.precision.is_none();
    let is_float = value.float().is_some();
    match specification.code.unwrap_or_default() {
        's' if is_plain => push_str_of(out, value),
        'd' if is_plain && specification.sign.is_none() && value.small().is_some() => {
            push_str_of(out, value);
        }
        's' => push_text(out, str_of(value), &specification),
        'r' => push_text(out, repr(value), &specification),
        'a' => push_text(out, ascii(value), &specification),
        'd' | 'i' | 'u' | 'o' | 'x' | 'X' if is_int(value) => push_int(out, value, &specification),
        'd' | 'i' | 'u' if is_float => push_int(out, float::int_of(value), &specification),
        'e'..='g' | 'E'..='G' if is_float || is_int(value) => {
            push_float(out, f64::from_value(value), &specification);
        }
        'c' if is_int(value) => push_character(out, value, &specification),
        'c' if let Some(text) = value.as_str().filter(|text| text.characters() == 1) => {
            specification.push_padded(out, text.text(), 1);
        }
        code @ ('c'..='g' | 'i' | 'u' | 'o' | 'x' | 'X' | 'E'..='G') => fail_operand(code, value),
        code => return Err(code),
    }
    Ok(())
}

#[cold]
fn fail_operand(code: char, value: Value) -> ! {
    let found = value.type_name();
    match code {
        'c' => raise!(TypeError, "%c requires int or char"),
        'd' | 'i' | 'u' => {
            raise!(TypeError, "%{code} format: a real number is required, not {found}")
        }
        'o' | 'x' | 'X' => raise!(TypeError, "%{code} format: an integer is required, not {found}"),
        _ => raise!(TypeError, "must be real number, not {found}"),
    }
}
