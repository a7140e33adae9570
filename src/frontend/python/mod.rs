//! The Python dialect's source: decoding, parsing, checks, scopes, and the library's text.

mod check;
mod cookie;
mod data_files;
mod encodings;
mod extensions;
mod imports;
pub mod library;
mod mentions;
mod modules;
mod private_names;
mod scope;
mod settled;
pub mod standard;
mod surrogates;
mod unseen;

pub use imports::with_parents;
pub use modules::{Fault, Finder, Folder, Module, Script, Unit};
pub use private_names::mangled;
pub use ruff_python_ast as ast;
pub use scope::{Import, Scope};
pub use settled::settled_globals;
pub use surrogates::with_surrogates;

use super::{Diagnostic, Source, Span};
use ast::{PySourceType, PythonVersion, Stmt};
use ruff_python_parser::{ParseOptions, parse_unchecked};
use ruff_text_size::Ranged;

/// A tree lasts as long as the compiler runs, as the library's do.
pub type Body = &'static [Stmt];

/// Tells a node from every other, however often the program is built.
pub fn key_of<Node>(node: &'static Node) -> usize {
    std::ptr::from_ref(node).addr()
}

pub fn span_of(node: impl Ranged) -> Span {
    Span { start: node.start().into(), end: node.end().into() }
}

pub fn is_special_name(name: &str) -> bool {
    name.len() > 4 && name.starts_with("__") && name.ends_with("__")
}

/// The tree of a program that CPython 3.11 would compile, from [`Source::decode_python`].
pub fn parse(source: &Source) -> Result<Body, Diagnostic> {
    if let Some(fault) = &source.fault {
        return Err(fault.clone());
    }
    let body = parse_text(&source.text)?;
    // Only a tree within the limit on nesting may be walked, or copied.
    check::check(source, body)?;
    if !source.text.contains("__") {
        return Ok(body);
    }
    let body = body.to_vec().leak();
    private_names::mangle(body);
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
