//! `str.format` and `str.format_map`.

use super::builder::Builder;
use super::formatting::push_formatted;
use super::showing::{ascii, repr, str_of};
use super::specification::{Code, Cursor};
use crate::abi::python::layout::StrObject;
use crate::python::object::{attributes, subscript};
use crate::python::system::program;
use crate::python::{Str, Tuple, Value};

/// A field may have fields in its specification, but those may not.
const DEEPEST_FIELD: usize = 1;

struct Arguments {
    positional: Option<Tuple>,
    named: Value,
    /// Unknown until the first positional field.
    is_automatic: Option<bool>,
    next_automatic: usize,
}

struct Field<'a> {
    name: &'a str,
    conversion: Option<char>,
    specification: &'a str,
}

/// `format_map` has no tuple of positional arguments.
pub fn str_format(template: Str, positional: Option<Tuple>, named: Value) -> Str {
    let mut arguments = Arguments { positional, named, is_automatic: None, next_automatic: 0 };
    Builder::string(|out| arguments.expand(out, template.text(), 0))
}

impl Arguments {
    fn expand(&mut self, out: &mut Builder, template: &str, depth: usize) {
        if depth > DEEPEST_FIELD {
            raise!(ValueError, "Max string recursion exceeded");
        }
        let mut rest = Cursor(template);
        loop {
            out.push(rest.take_until(|byte| matches!(byte, b'{' | b'}')));
            let Some(brace) = rest.take(b"{}") else { return };
            if rest.take(&[brace]).is_some() {
                out.push_char(char::from(brace));
            } else if brace == b'}' || rest.0.is_empty() {
                raise!(ValueError, "Single '{}' encountered in format string", Code(brace.into()));
            } else {
                self.push_field(out, parse_field(&mut rest), depth);
            }
        }
    }

    fn push_field(&mut self, out: &mut Builder, field: Field, depth: usize) {
        let value = self.select(field.name);
        let value = match field.conversion {
            None => value,
            Some('r') => repr(value).into(),
            Some('s') => str_of(value).into(),
            Some('a') => ascii(value).into(),
            Some(other) => raise!(ValueError, "Unknown conversion specifier {}", Code(other)),
        };
        if !field.specification.bytes().any(|byte| byte == b'{') {
            return push_formatted(out, value, field.specification);
        }
        let mut specification = Builder::new();
        self.expand(&mut specification, field.specification, depth + 1);
        push_formatted(out, value, specification.text());
    }

    fn select(&mut self, name: &str) -> Value {
        let mut rest = Cursor(name);
        let starts_step = |byte| matches!(byte, b'.' | b'[');
        let first = rest.take_until(starts_step);
        let mut value = match as_index(first) {
            None if !first.is_empty() => subscript::get_item(self.named, first.into()),
            index => self.positional(index),
        };
        while let Some(step) = rest.take_any() {
            let key = match step {
                '.' => rest.take_until(starts_step),
                '[' => rest.take_until(|byte| byte == b']'),
                _ => raise!(ValueError, "Only '.' or '[' may follow ']' in format field specifier"),
            };
            value = if step == '[' && rest.take(b"]").is_none() {
                raise!(ValueError, "Missing ']' in format string")
            } else if key.is_empty() {
                raise!(ValueError, "Empty attribute in format string")
            } else if step == '.' {
                attribute(value, key)
            } else {
                let index = as_index(key).map(|index| Value::from(index as i64));
                subscript::get_item(value, index.unwrap_or_else(|| key.into()))
            };
        }
        value
    }

    fn positional(&mut self, index: Option<usize>) -> Value {
        const AUTOMATIC: &str = "automatic field numbering";
        const MANUAL: &str = "manual field specification";
        match (self.is_automatic.replace(index.is_none()), index) {
            (Some(true), Some(_)) => {
                raise!(ValueError, "cannot switch from {AUTOMATIC} to {MANUAL}")
            }
            (Some(false), None) => raise!(ValueError, "cannot switch from {MANUAL} to {AUTOMATIC}"),
            _ => {}
        }
        let index = index.unwrap_or(self.next_automatic);
        self.next_automatic += 1;
        let Some(tuple) = self.positional else {
            raise!(ValueError, "Format string contains positional fields")
        };
        tuple.items().get(index).copied().unwrap_or_else(|| {
            raise!(IndexError, "Replacement index {index} out of range for positional args tuple")
        })
    }
}

fn as_index(text: &str) -> Option<usize> {
    let mut rest = Cursor(text);
    rest.take_number().filter(|_| rest.0.is_empty())
}

#[cold]
fn attribute(object: Value, name: &str) -> Value {
    if program::image().has_field_paths == 0 {
        super::give_up("a format field with an attribute, in a program that has no such literal")
    }
    attributes::get_attribute(object, crate::python::object::members::intern(StrObject::new(name)))
}

/// `rest` starts after the opening brace.
fn parse_field<'a>(rest: &mut Cursor<'a>) -> Field<'a> {
    let mut is_in_index = false;
    let name = rest.take_until(|byte| {
        is_in_index = byte == b'[' || is_in_index && byte != b']';
        !is_in_index && matches!(byte, b'{' | b'}' | b':' | b'!')
    });
    let mut field = Field { name, conversion: None, specification: "" };
    match rest.take(b"{}:!") {
        None => raise!(ValueError, "expected '}}' before end of string"),
        Some(b'{') => raise!(ValueError, "unexpected '{{' in field name"),
        Some(b'}') => return field,
        Some(b'!') => {
            field.conversion = rest.take_any().or_else(|| {
                raise!(ValueError, "end of string while looking for conversion specifier")
            });
            match rest.take_any() {
                Some('}') => return field,
                Some(':') | None => {}
                _ => raise!(ValueError, "expected ':' after conversion specifier"),
            }
        }
        _ => {}
    }
    let mut depth = 1;
    field.specification = rest.take_until(|byte| {
        depth += i64::from(byte == b'{') - i64::from(byte == b'}');
        depth == 0
    });
    if rest.take(b"}").is_none() {
        raise!(ValueError, "unmatched '{{' in format spec");
    }
    field
}
