//! The Python dialect's source: parsing, what is refused, scopes, and the library's text.

pub mod library;
mod scope;
mod settled;
mod subset;

pub use ruff_python_ast as ast;
pub use scope::Scope;
pub use settled::settled_globals;
pub use subset::is_special_name;

use super::{Diagnostic, Source, Span};
use ast::{PySourceType, PythonVersion, Stmt};
use ruff_python_parser::{ParseOptions, parse_unchecked};
use ruff_text_size::Ranged;

/// A tree lasts as long as the compiler runs, as the library's do.
pub type Body = &'static [Stmt];

pub fn span_of(node: impl Ranged) -> Span {
    Span { start: node.start().into(), end: node.end().into() }
}

pub fn unsupported(node: impl Ranged, what: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::new(span_of(node), format!("{what} is not supported"))
}

/// The tree of a program that is Python 3.11, and uses only syntax that can be compiled.
pub fn parse(source: &Source) -> Result<Body, Diagnostic> {
    if let Some(span) = source.undecoded_in((0..source.text.len()).into()) {
        return Err(Diagnostic::new(span, "the file is not valid UTF-8").hint("save it as UTF-8"));
    }
    let body = parse_text(&source.text)?;
    subset::check(source, body)?;
    Ok(body)
}

fn options() -> ParseOptions {
    ParseOptions::from(PySourceType::Python).with_target_version(PythonVersion::PY311)
}

fn parse_text(text: &str) -> Result<Body, Diagnostic> {
    let parsed = Box::leak(Box::new(parse_unchecked(text, options())));
    if let Some(error) = parsed.errors().first() {
        let message = format!("syntax error: {}", error.error);
        return Err(Diagnostic::new(span_of(error.location), message));
    } else if let Some(error) = parsed.unsupported_syntax_errors().first() {
        return Err(Diagnostic::new(span_of(error.range), format!("syntax error: {error}")));
    }
    Ok(parsed.syntax().as_module().map_or(&[], |module| &module.body))
}

pub fn dump_tokens(source: &Source) -> String {
    let parsed = parse_unchecked(&source.text, options());
    let show = |token: &ast::token::Token| {
        let (line, column) = source.position(span_of(token));
        let text = source.slice(span_of(token)).trim();
        format!("{line}:{column} {:?} {text}", token.kind()).trim_end().to_owned() + "\n"
    };
    parsed.tokens().iter().map(show).collect()
}
