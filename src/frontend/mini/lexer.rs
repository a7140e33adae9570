//! Tokens, and the values of literals.

use crate::frontend::diagnostic::Diagnostic;
use crate::frontend::source::{Source, Span};
use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\x0c]+")]
#[logos(skip(r"#[^\n]*", allow_greedy = true))]
#[rustfmt::skip]
pub enum Kind {
    #[token("and")] And,
    #[token("def")] Def,
    #[token("else")] Else,
    #[token("for")] For,
    #[token("if")] If,
    #[token("in")] In,
    #[token("not")] Not,
    #[token("or")] Or,
    #[token("print")] Print,
    #[token("return")] Return,
    #[token("True")] True,
    #[token("False")] False,
    #[token("None")] None,

    #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
    #[regex("[0-9]+")] Integer,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#)] String,

    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("//")] DoubleSlash,
    #[token("%")] Percent,
    #[token("<")] Less,
    #[token("<=")] LessEqual,
    #[token(">")] Greater,
    #[token(">=")] GreaterEqual,
    #[token("==")] DoubleEqual,
    #[token("!=")] NotEqual,
    #[token("=")] Equal,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(",")] Comma,
    #[token(":")] Colon,
    #[token("\n")] Newline,

    // The grammar has no place for these three. They are tokens so that errors can name them.
    #[regex(r"[0-9]+\.[0-9]*|\.[0-9]+|[0-9]+[eE][+-]?[0-9]+")] Float,
    #[regex(r"(\+|-|\*|/|//|%|\*\*|&|\||\^|<<|>>)=|\*\*|<<|>>|->|&&|\|\|")] PythonOperator,
    Unknown,

    Begin,
    End,
    EndOfFile,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// The tokens of the text alone: no `Begin`, `End` or `EndOfFile`.
pub fn scan(source: &Source) -> impl Iterator<Item = Token> {
    Kind::lexer(&source.text).spanned().map(|(kind, range)| match kind {
        Ok(kind) => Token { kind, span: range.into() },
        Err(()) => {
            let first_character = range.start..source.text.ceil_char_boundary(range.start + 1);
            Token { kind: Kind::Unknown, span: first_character.into() }
        }
    })
}

pub fn integer_value(source: &Source, span: Span) -> Result<i64, Diagnostic> {
    let digits = source.slice(span);
    if digits.len() > 1 && digits.starts_with('0') {
        return Err(Diagnostic::new(span, "an integer cannot start with a zero")
            .hint("remove the leading zeros"));
    }
    digits.parse().map_err(|_| {
        Diagnostic::new(span, "this integer does not fit in 64 bits")
            .hint_or_python(&format!("the largest is {0}; write the least as `-{0} - 1`", i64::MAX))
    })
}

pub fn string_value(source: &Source, span: Span) -> Result<String, Diagnostic> {
    if let Some(undecoded) = source.undecoded_in(span) {
        return Err(not_utf8(undecoded));
    }
    let inside = Span { start: span.start + 1, end: span.end - 1 };
    let mut value = String::new();
    let mut characters = source.slice(inside).char_indices();
    while let Some((offset, character)) = characters.next() {
        value.push(match (character == '\\').then(|| characters.next()).flatten() {
            None => character,
            Some((_, 'n')) => '\n',
            Some((_, '"')) => '"',
            Some((_, other)) => {
                let start = inside.start as usize + offset;
                let escape = Span::from(start..start + 1 + other.len_utf8());
                let message = format!("unknown escape sequence `{}`", source.slice(escape));
                return Err(Diagnostic::new(escape, message)
                    .hint_or_python(r#"the only escapes are `\n` and `\"`"#));
            }
        });
    }
    Ok(value)
}

/// Explains a token of kind `Unknown`.
pub fn unknown_token(source: &Source, span: Span) -> Diagnostic {
    if source.undecoded_in(span).is_some() {
        return not_utf8(span);
    }
    match source.slice(span).chars().next().unwrap_or_default() {
        '"' => Diagnostic::new(span, "this string is not closed on its line")
            .hint(r#"end it with `"`; write a line break inside it as `\n`"#),
        '“' | '”' | '‘' | '’' => {
            Diagnostic::new(span, "a typographic quote cannot delimit a string")
                .hint(r#"use the plain `"`"#)
        }
        letter if letter.is_alphabetic() => {
            Diagnostic::new(span, format!("`{letter}` cannot be part of a name"))
                .hint_or_python("names are made of ASCII letters, digits and `_`")
        }
        plain if plain.is_ascii_graphic() => {
            Diagnostic::new(span, format!("unexpected character `{plain}`"))
        }
        other => Diagnostic::new(span, format!("unexpected character U+{:04X}", u32::from(other)))
            .hint("it may be invisible in an editor; delete it or type it again"),
    }
}

fn not_utf8(span: Span) -> Diagnostic {
    Diagnostic::new(span, "these bytes are not valid UTF-8").hint("save the file as UTF-8")
}
