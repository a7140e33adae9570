//! A format specification, and the padding that it asks for.

use super::builder::Builder;
use super::code_points::{CodePoint, CodePoints};
use crate::python::Value;
use core::fmt;

#[derive(Clone, Copy)]
pub struct Specification {
    pub fill: CodePoint,
    /// `<`, `>`, `^` or `=`.
    pub align: u8,
    /// `+`, `-` or a space.
    pub sign: Option<u8>,
    pub drops_negative_zero: bool,
    pub is_alternate: bool,
    pub width: usize,
    /// `,` or `_`.
    pub separator: Option<u8>,
    pub precision: Option<usize>,
    pub code: Option<char>,
}

/// The text that is still to be parsed.
pub struct Cursor<'a>(pub &'a str);

impl<'a> Cursor<'a> {
    /// Takes the next character if it is one of these ASCII ones.
    #[inline(always)]
    pub fn take(&mut self, wanted: &[u8]) -> Option<u8> {
        let first = self.0.bytes().next().filter(|first| wanted.iter().any(|it| it == first))?;
        self.0 = self.0.get(1..)?;
        Some(first)
    }

    /// Takes everything before the first byte that `ends`, which must hold only of ASCII.
    #[inline(always)]
    pub fn take_until(&mut self, ends: impl FnMut(u8) -> bool) -> &'a str {
        let size = self.0.bytes().position(ends).unwrap_or(self.0.len());
        let taken;
        (taken, self.0) = self.0.split_at(size);
        taken
    }

    fn take_point(&mut self) -> Option<CodePoint> {
        let mut points = CodePoints(self.0);
        let first = points.next();
        self.0 = points.0;
        first
    }

    pub fn take_any(&mut self) -> Option<char> {
        self.take_point().map(CodePoint::as_char)
    }

    #[inline(always)]
    pub fn take_number(&mut self) -> Option<usize> {
        self.take_number_up_to(i64::MAX, "Too many decimal digits in format string")
    }

    #[inline(always)]
    pub fn take_number_up_to(&mut self, most: i64, complaint: &str) -> Option<usize> {
        let mut number = None;
        while let Some(digit @ b'0'..=b'9') = self.0.bytes().next() {
            let tens = number.unwrap_or(0i64).checked_mul(10);
            number = tens
                .and_then(|tens| tens.checked_add((digit - b'0').into()))
                .filter(|&number| number <= most)
                .or_else(|| raise!(ValueError, "{complaint}"));
            self.0 = self.0.get(1..)?;
        }
        number.map(|number| number as usize)
    }
}

/// A character as the messages about formats show it.
pub struct Code(pub char);

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            '!'..='\x7f' => fmt::Write::write_char(f, self.0),
            other => write!(f, "\\x{:x}", other as u32),
        }
    }
}

impl Specification {
    pub const PLAIN: Self = Self {
        fill: CodePoint::SPACE,
        align: b'>',
        sign: None,
        drops_negative_zero: false,
        is_alternate: false,
        width: 0,
        separator: None,
        precision: None,
        code: None,
    };

    /// `value` is a string or a number.
    pub fn parse(text: &str, value: Value) -> Self {
        const ALIGNS: &[u8] = b"<>^=";
        let is_text = value.plain().as_str().is_some();
        let (mut rest, mut after_fill) = (Cursor(text), Cursor(text));
        let (fill, align) = match (after_fill.take_point(), after_fill.take(ALIGNS)) {
            (fill, Some(align)) => {
                rest = after_fill;
                (fill, Some(align))
            }
            _ => (None, rest.take(ALIGNS)),
        };
        let sign = rest.take(b"+- ");
        let drops_negative_zero = rest.take(b"z").is_some();
        let is_alternate = rest.take(b"#").is_some();
        let has_zero = fill.is_none() && rest.take(b"0").is_some();
        let fill = fill.unwrap_or(if has_zero { '0' } else { ' ' }.into());
        let usual_align = if has_zero { b'=' } else { b'>' };
        let align = align.unwrap_or(if is_text { b'<' } else { usual_align });
        let width = rest.take_number().unwrap_or(0);
        let separator = rest.take(b",_");
        if separator.is_some_and(|it| rest.take(if it == b',' { b"_" } else { b"," }).is_some()) {
            raise!(ValueError, "Cannot specify both ',' and '_'.");
        }
        let precision = rest.take(b".").and_then(|_| {
            rest.take_number().or_else(|| raise!(ValueError, "Format specifier missing precision"))
        });
        let code = rest.take_any().or(is_text.then_some('s'));
        if !rest.0.is_empty() {
            let owner = value.type_name();
            raise!(ValueError, "Invalid format specifier '{text}' for object of type '{owner}'");
        }
        match (separator, code) {
            (_, Some('d' | 'e'..='g' | 'E'..='G' | '%')) => {}
            (Some(b'_'), Some('b' | 'o' | 'x' | 'X')) | (None, _) | (_, None) => {}
            (Some(mark), Some(code)) => {
                raise!(ValueError, "Cannot specify '{}' with '{}'.", Code(mark.into()), Code(code))
            }
        }
        Self {
            fill,
            align,
            sign,
            drops_negative_zero,
            is_alternate,
            width,
            separator,
            precision,
            code,
        }
    }

    /// The fill that goes before and after this many characters.
    fn margins(&self, characters: usize) -> (usize, usize) {
        let spare = self.width.saturating_sub(characters);
        match self.align {
            b'<' => (0, spare),
            b'^' => (spare / 2, spare - spare / 2),
            _ => (spare, 0),
        }
    }

    pub fn push_padded(&self, out: &mut Builder, text: &str, characters: usize) {
        let (before, after) = self.margins(characters);
        out.repeat(self.fill, before);
        out.push(text);
        out.repeat(self.fill, after);
    }

    /// `magnitude` is the text of a number, without its sign and the prefix of its base.
    pub fn push_number(&self, out: &mut Builder, is_negative: bool, magnitude: &str) {
        let sign = if is_negative { Some(b'-') } else { self.sign.filter(|&sign| sign != b'-') };
        let base = self.code.filter(|code| matches!(code, 'b' | 'o' | 'x' | 'X'));
        let prefix = base.filter(|_| self.is_alternate);
        let lead = usize::from(sign.is_some()) + 2 * usize::from(prefix.is_some());
        let mut grouped = Builder::new();
        let mut magnitude = magnitude;
        if let Some(separator) = self.separator {
            let is_zero_filled = (self.fill, self.align) == ('0'.into(), b'=');
            let width = if is_zero_filled { self.width.saturating_sub(lead) } else { 0 };
            push_grouped(&mut grouped, magnitude, base.is_some(), separator.into(), width);
            magnitude = grouped.text();
        }
        let (before, after) = self.margins(lead + magnitude.len());
        let inside = if self.align == b'=' { before } else { 0 };
        out.repeat(self.fill, before - inside);
        if let Some(sign) = sign {
            out.push_char(char::from(sign));
        }
        if let Some(prefix) = prefix {
            out.push("0");
            out.push_char(prefix);
        }
        out.repeat(self.fill, inside);
        out.push(magnitude);
        out.repeat(self.fill, after);
    }
}

/// Separates the leading digits into groups, and adds groups of zeros to reach `width`.
fn push_grouped(out: &mut Builder, magnitude: &str, has_base: bool, separator: char, width: usize) {
    let mut rest = Cursor(magnitude);
    let digits = rest.take_until(|byte| !has_base && !byte.is_ascii_digit());
    if !digits.is_empty() {
        let group = if has_base { 4 } else { 3 };
        let width = width.saturating_sub(rest.0.len());
        let count = digits.len().max(width - width.saturating_sub(1) / (group + 1));
        let mut padded = Builder::new();
        padded.repeat('0', count - digits.len());
        padded.push(digits);
        for (place, digit) in padded.text().bytes().enumerate() {
            if place > 0 && (count - place) % group == 0 {
                out.push_char(separator);
            }
            out.push_char(char::from(digit));
        }
    }
    out.push(rest.0);
}
