//! The `%` operator of strings.

use super::builder::Builder;
use super::formatting::{push_character, push_float, push_int, push_text};
use super::showing::{ascii, push_str_of, repr, str_of};
use super::specification::{Cursor, Specification};
use crate::python::object::{descriptors, exceptions, operators, subscript};
use crate::python::types::float;
use crate::python::{Builtin, FromValue, Special, Str, Value, View};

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
    fn take_size(&mut self, rest: &mut Cursor, most: i64, complaint: &str) -> i64 {
        if rest.take(b"*").is_none() {
            return rest.take_number_up_to(most, complaint).unwrap_or(0) as i64;
        }
        let size = self.take();
        if is_int(size) { i64::from_value(size) } else { raise!(TypeError, "* wants int") }
    }

    fn take_precision(&mut self, rest: &mut Cursor) -> usize {
        match i32::try_from(self.take_size(rest, i32::MAX.into(), "precision too big")) {
            Ok(precision) => precision.max(0) as usize,
            Err(_) => raise!(OverflowError, "Python int too large to convert to C int"),
        }
    }
}

fn is_int(value: Value) -> bool {
    matches!(value.plain().view(), View::Int(_) | View::Big(_) | View::Bool(_))
}

fn is_mapping(value: Value) -> bool {
    match value.plain().view() {
        View::Dict(_) | View::List(_) => true,
        View::Tuple(_) | View::Str(_) => false,
        _ => descriptors::has_special(value, Special::GetItem),
    }
}

/// `template % operand`
pub fn percent(template: Str, operand: Value) -> Str {
    let mut arguments = match operand.plain().as_tuple() {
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
    let width = arguments.take_size(rest, i64::MAX, "width too big");
    specification.width = width.unsigned_abs() as usize;
    specification.precision = rest.take(b".").map(|_| arguments.take_precision(rest));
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
    match specification.code.unwrap_or_default() {
        's' if is_plain => push_str_of(out, value),
        'd' if is_plain && specification.sign.is_none() && value.small().is_some() => {
            push_str_of(out, value);
        }
        's' => push_text(out, str_of(value), &specification),
        'r' => push_text(out, repr(value), &specification),
        'a' => push_text(out, ascii(value), &specification),
        code @ ('d' | 'i' | 'u') => {
            let int =
                truncated(value).unwrap_or_else(|| fail_operand(code, "a real number", value));
            push_int(out, int, &specification);
        }
        code @ ('o' | 'x' | 'X') => {
            let int = index(value).unwrap_or_else(|| fail_operand(code, "an integer", value));
            push_int(out, int, &specification);
        }
        'e'..='g' | 'E'..='G' => push_float(out, f64::from_value(value), &specification),
        'c' => match (value.plain().as_str(), index(value)) {
            (Some(text), _) if text.characters() == 1 => {
                specification.push_padded(out, text.text(), 1);
            }
            (None, Some(code)) => push_character(out, code, &specification),
            _ => raise!(TypeError, "%c requires int or char"),
        },
        code => return Err(code),
    }
    Ok(())
}

/// A `TypeError` of the conversion gives way to that of the format.
#[inline(always)]
fn converted(value: Value, convert: fn(Value) -> Option<Value>) -> Option<Value> {
    let attempt = || convert(value).unwrap_or(Value::ABSENT);
    match value.small() {
        Some(_) => Some(value),
        None => exceptions::unless_raises(Builtin::TypeError, attempt)?.present(),
    }
}

fn index(value: Value) -> Option<Value> {
    converted(value, operators::as_index)
}

fn truncated(value: Value) -> Option<Value> {
    converted(value, |value| match value.plain().float() {
        _ if is_int(value) => operators::as_index(value),
        _ if let Some(answer) = descriptors::call_special(Special::Int, &[value]) => {
            Some(answer).filter(|&answer| is_int(answer)).and_then(operators::as_index)
        }
        Some(_) => Some(float::int_of(value)),
        None => operators::as_index(value),
    })
}

#[cold]
fn fail_operand(code: char, wanted: &str, value: Value) -> ! {
    raise!(TypeError, "%{code} format: {wanted} is required, not {}", value.type_name())
}
