//! Decodes a source by the encoding that it declares in a comment, such as `# coding: latin-1`.

use super::encodings::Encoding;
use super::{options, span_of};
use crate::frontend::{Diagnostic, Source, Span};
use ruff_python_ast::token::TokenKind;
use ruff_python_parser::parse_unchecked;

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

impl Source {
    /// Fails as [`Source::decode`] does. A fault that has a place is reported by [`super::parse`].
    pub fn decode_python(name: &str, bytes: &[u8]) -> Result<Self, String> {
        let mut source = Self::decode(name, bytes)?;
        source.fault = match cookie(&source) {
            _ if matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) => Some(not_utf8(0..0)),
            Some(cookie) => follow(cookie, &mut source, bytes),
            None if bytes.starts_with(BYTE_ORDER_MARK) => undecoded_code(&source).map(not_utf8),
            None => undecoded(&source).map(not_utf8),
        };
        if let (None, Some(at)) = (&source.fault, source.text.find('\0')) {
            let message = "syntax error: a source cannot hold a zero byte";
            source.fault = Some(Diagnostic::new((at..at + 1).into(), message));
        }
        Ok(source)
    }
}

/// Decodes `source` again if the cookie calls for it, and gives the fault, if any.
fn follow(cookie: Span, source: &mut Source, bytes: &[u8]) -> Option<Diagnostic> {
    let name = source.slice(cookie).to_owned();
    let at_cookie = |why| Diagnostic::new(cookie, format!("syntax error: `{name}` {why}"));
    match Encoding::named(&name) {
        Some(Encoding::Utf8) => undecoded_code(source).map(not_utf8),
        _ if bytes.starts_with(BYTE_ORDER_MARK) => {
            Some(at_cookie("contradicts the byte-order mark of UTF-8"))
        }
        None => Some(at_cookie("is an unknown encoding").hint("save the file as UTF-8")),
        Some(encoding) => {
            *source = Source::of_characters(&source.name, encoding.decode(bytes));
            let message = format!("syntax error: the file is not valid `{name}`");
            undecoded(source).map(|span| Diagnostic::new(span, message))
        }
    }
}

/// The name of the encoding, in a comment on one of the first two lines that follows no code.
fn cookie(source: &Source) -> Option<Span> {
    let mut line_start = 0;
    for line in source.text.split('\n').take(2) {
        let code = line.trim_start_matches([' ', '\t', '\x0c']);
        if !code.is_empty() && !code.starts_with('#') {
            return None;
        }
        let found = line.match_indices("coding").find_map(|(at, word)| {
            let rest = line[at + word.len()..].strip_prefix([':', '='])?;
            let rest = rest.trim_start_matches([' ', '\t']);
            let after = rest.trim_start_matches(is_in_name);
            let offset = |tail: &str| line_start + line.len() - tail.len();
            (after.len() < rest.len()).then(|| Span::from(offset(rest)..offset(after)))
        });
        if found.is_some() {
            return found;
        }
        line_start += line.len() + 1;
    }
    None
}

fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '-' | '_' | '.')
}

fn undecoded(source: &Source) -> Option<Span> {
    source.undecoded_in((0..source.text.len()).into())
}

/// CPython does not decode the comments of a file that says it is UTF-8.
fn undecoded_code(source: &Source) -> Option<Span> {
    undecoded(source)?;
    let parsed = parse_unchecked(&source.text, options());
    let code = parsed.tokens().iter().filter(|token| token.kind() != TokenKind::Comment);
    code.filter_map(|token| source.undecoded_in(span_of(token))).next()
}

fn not_utf8(place: impl Into<Span>) -> Diagnostic {
    Diagnostic::new(place.into(), "syntax error: the file is not valid UTF-8")
        .hint("save it as UTF-8, or name its encoding on the first line: `# coding: latin-1`")
}
