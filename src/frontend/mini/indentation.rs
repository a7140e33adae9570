//! Turns line starts into `Begin` and `End` tokens, and drops empty lines.

use super::lexer::{self, Kind, Token};
use crate::frontend::diagnostic::Diagnostic;
use crate::frontend::source::{Source, Span};
use std::cmp::Ordering;

pub struct Tokens {
    /// Always ends with `EndOfFile`.
    pub tokens: Vec<Token>,
    /// Why the tokens stop early. The parser reports it unless it finds an earlier error.
    pub error: Option<Diagnostic>,
}

/// Python's rule: indentation is consistent when the width of a tab makes no difference.
#[derive(Clone, Copy, Default)]
struct Indent {
    with_wide_tabs: usize,
    with_narrow_tabs: usize,
}

impl Indent {
    fn of(blanks: &str) -> Self {
        blanks.bytes().fold(
            Self::default(),
            |Self { with_wide_tabs: wide, with_narrow_tabs: narrow }, blank| match blank {
                b'\x0c' => Self::default(),
                b'\t' => Self { with_wide_tabs: (wide / 8 + 1) * 8, with_narrow_tabs: narrow + 1 },
                _ => Self { with_wide_tabs: wide + 1, with_narrow_tabs: narrow + 1 },
            },
        )
    }

    fn compare(self, other: Self) -> Option<Ordering> {
        let order = self.with_wide_tabs.cmp(&other.with_wide_tabs);
        (order == self.with_narrow_tabs.cmp(&other.with_narrow_tabs)).then_some(order)
    }
}

pub fn tokenize(source: &Source) -> Tokens {
    let mut tokens: Vec<Token> = Vec::new();
    let mut open_blocks = Vec::new();
    for token in lexer::scan(source) {
        let starts_line = tokens.last().is_none_or(|last| last.kind == Kind::Newline);
        if starts_line && token.kind == Kind::Newline {
            continue;
        }
        if starts_line && let Err(error) = indent(source, token.span, &mut open_blocks, &mut tokens)
        {
            tokens.push(Token { kind: Kind::EndOfFile, span: token.span });
            return Tokens { tokens, error: Some(error) };
        }
        tokens.push(token);
    }
    let end = tokens
        .last()
        .map_or(0, |last| if last.kind == Kind::Newline { last.span.start } else { last.span.end });
    let at_end = |kind| Token { kind, span: Span { start: end, end } };
    if tokens.last().is_some_and(|last| last.kind != Kind::Newline) {
        tokens.push(at_end(Kind::Newline));
    }
    tokens.extend(open_blocks.iter().map(|_| at_end(Kind::End)));
    tokens.push(at_end(Kind::EndOfFile));
    Tokens { tokens, error: None }
}

/// Opens or closes blocks for the line whose first token lies at `span`.
fn indent(
    source: &Source,
    span: Span,
    open_blocks: &mut Vec<Indent>,
    tokens: &mut Vec<Token>,
) -> Result<(), Diagnostic> {
    let blanks = Span { start: source.line_span(source.line_of(span)).start, end: span.start };
    let indent = Indent::of(source.slice(blanks));
    let mut closed = 0;
    loop {
        match indent.compare(open_blocks.last().copied().unwrap_or_default()) {
            Some(Ordering::Equal) => {
                tokens.extend((0..closed).map(|_| Token { kind: Kind::End, span }));
                return Ok(());
            }
            Some(Ordering::Less) => {
                open_blocks.pop();
                closed += 1;
            }
            Some(Ordering::Greater) if closed == 0 => {
                open_blocks.push(indent);
                tokens.push(Token { kind: Kind::Begin, span });
                return Ok(());
            }
            Some(Ordering::Greater) => {
                return Err(Diagnostic::new(span, "this indentation matches no enclosing block")
                    .hint("line it up with an earlier statement"));
            }
            None => {
                return Err(Diagnostic::new(
                    span,
                    "this indentation mixes tabs and spaces inconsistently",
                )
                .hint("indent with spaces only"));
            }
        }
    }
}
