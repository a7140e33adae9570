//! Writing a string as a literal would have it.

use super::builder::Builder;
use super::code_points::{CodePoint, CodePoints};
use super::unicode::PRINTABLE;
use crate::python::Str;

/// `text` with an escape in place of each character that `is_escaped`.
pub fn escape_where(text: Str, is_escaped: fn(CodePoint) -> bool) -> Str {
    Builder::string(|out| {
        for point in text.code_points() {
            if is_escaped(point) { push_escape(out, point) } else { out.push_char(point) }
        }
    })
}

pub fn escape_beyond_ascii(text: Str) -> Str {
    if text.is_ascii() { text } else { escape_where(text, |point| point.code() >= 0x80) }
}

pub fn push_quoted(out: &mut Builder, text: &str) {
    let has = |quote| text.bytes().any(|byte| byte == quote);
    let quote = if has(b'\'') && !has(b'"') { '"' } else { '\'' };
    out.push_char(quote);
    let mut written = 0;
    for (offset, point) in CodePoints(text).placed() {
        let character = point.as_char();
        let is_plain = match character {
            ' '..='~' => character != quote && character != '\\',
            _ => PRINTABLE.has(character),
        };
        if !is_plain {
            out.push(&text[written..offset]);
            push_escape(out, point);
            written = offset + point.size();
        }
    }
    out.push(&text[written..]);
    out.push_char(quote);
}

fn push_escape(out: &mut Builder, point: CodePoint) {
    let code = point.code();
    match point.as_char() {
        '\t' => out.push("\\t"),
        '\n' => out.push("\\n"),
        '\r' => out.push("\\r"),
        '\\' => out.push("\\\\"),
        '\'' => out.push("\\'"),
        ..='\u{ff}' => write!(out, "\\x{code:02x}"),
        '\u{100}'..='\u{ffff}' => write!(out, "\\u{code:04x}"),
        _ => write!(out, "\\U{code:08x}"),
    }
}
