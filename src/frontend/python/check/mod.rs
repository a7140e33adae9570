//! Rejects what parses but is not Python 3.11, as CPython's symbol table and compiler do. Later
//! stages rely on none of it occurring.
//!
//! Ruff's `SemanticSyntaxChecker` is not used: it needs a symbol table from its caller anyway, and
//! differs from CPython 3.11 in both directions, as on `yield` in a comprehension.

mod futures;
mod nesting;
mod parts;
mod patterns;
mod placement;
mod symbols;
#[cfg(test)]
mod tests;
mod variables;

use super::ast::Identifier;
use super::{Body, span_of};
use crate::frontend::{Diagnostic, Source};
use ruff_text_size::Ranged;
use std::fmt::Display;

type Checked = Result<(), Diagnostic>;

pub fn check(source: &Source, body: Body) -> Checked {
    // First, since the other walks recurse without a guard.
    nesting::check(body)?;
    let futures = futures::read(body)?;
    variables::check(body, futures)?;
    placement::check(source, body, futures)
}

fn fault(node: impl Ranged, message: impl Display) -> Diagnostic {
    Diagnostic::new(span_of(node), format!("syntax error: {message}"))
}

/// The first fault that a walk has met.
#[derive(Default)]
struct Verdict(Option<Diagnostic>);

impl Verdict {
    fn note(&mut self, checked: Checked) {
        self.0 = self.0.take().or(checked.err());
    }

    fn reject(&mut self, node: impl Ranged, message: impl Display) {
        self.0.get_or_insert_with(|| fault(node, message));
    }

    fn into_result(self) -> Checked {
        self.0.map_or(Ok(()), Err)
    }
}

fn assignable(node: impl Ranged, name: &str) -> Checked {
    if name == "__debug__" { Err(fault(node, "cannot assign to `__debug__`")) } else { Ok(()) }
}

/// Keywords of a call or of a class pattern.
fn distinct_keywords<'a>(names: impl Iterator<Item = &'a Identifier>) -> Checked {
    let mut seen = rustc_hash::FxHashSet::default();
    for name in names {
        assignable(name, name)?;
        if !seen.insert(name.as_str()) {
            return Err(fault(name, format_args!("`{name}` is repeated")));
        }
    }
    Ok(())
}
