//! The rules for the patterns of a `match`.

use super::{Checked, assignable, distinct_keywords, fault};
use crate::frontend::python::ast::comparable::HashableExpr;
use crate::frontend::python::ast::{Expr, Identifier, Pattern, StmtMatch};
use crate::frontend::python::span_of;
use crate::frontend::{Diagnostic, Source};
use ruff_text_size::Ranged;
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

pub fn check(source: &Source, statement: &StmtMatch) -> Checked {
    for (place, case) in statement.cases.iter().enumerate() {
        let may_always_match = case.guard.is_some() || place + 1 == statement.cases.len();
        Captures::of(source, &case.pattern, may_always_match)?;
    }
    Ok(())
}

/// The names that a pattern binds.
struct Captures<'a> {
    source: &'a Source,
    names: BTreeSet<&'a str>,
}

impl<'a> Captures<'a> {
    fn of(
        source: &'a Source,
        pattern: &'a Pattern,
        may_always_match: bool,
    ) -> Result<BTreeSet<&'a str>, Diagnostic> {
        let mut captures = Self { source, names: BTreeSet::new() };
        captures.pattern(pattern, may_always_match)?;
        Ok(captures.names)
    }

    fn pattern(&mut self, pattern: &'a Pattern, may_always_match: bool) -> Checked {
        match pattern {
            Pattern::MatchSingleton(_) => Ok(()),
            Pattern::MatchValue(it) => comparable(&it.value),
            Pattern::MatchStar(_) => Err(fault(pattern, "a starred pattern must be in a sequence")),
            Pattern::MatchAs(it) => {
                match &it.pattern {
                    Some(inner) => self.pattern(inner, may_always_match)?,
                    None if may_always_match => {}
                    None => {
                        return Err(fault(it, "this makes the remaining patterns unreachable"));
                    }
                }
                self.capture(it.name.as_ref())
            }
            Pattern::MatchSequence(it) => self.sequence(&it.patterns),
            Pattern::MatchMapping(it) => {
                self.keys(&it.keys)?;
                it.patterns.iter().try_for_each(|value| self.pattern(value, true))?;
                self.capture(it.rest.as_ref())
            }
            Pattern::MatchClass(it) => {
                let keywords = it.arguments.keywords.iter();
                distinct_keywords(keywords.clone().map(|keyword| &keyword.attr))?;
                let mut parts = it.arguments.patterns.iter().chain(keywords.map(|it| &it.pattern));
                parts.try_for_each(|part| self.pattern(part, true))
            }
            Pattern::MatchOr(it) => self.alternatives(&it.patterns, may_always_match),
        }
    }

    fn sequence(&mut self, items: &'a [Pattern]) -> Checked {
        if let Some(second) = items.iter().filter(|item| item.is_match_star()).nth(1) {
            return Err(fault(second, "a sequence pattern may have only one starred name"));
        }
        items.iter().try_for_each(|item| match item {
            Pattern::MatchStar(star) => self.capture(star.name.as_ref()),
            _ => self.pattern(item, true),
        })
    }

    fn keys(&self, keys: &[Expr]) -> Checked {
        let mut seen = FxHashSet::default();
        for key in keys.iter().filter(|key| !key.is_attribute_expr()) {
            comparable(key)?;
            // The parser gives all surrogates one value.
            let is_exact = !key
                .as_string_literal_expr()
                .is_some_and(|it| it.value.to_str().contains(char::REPLACEMENT_CHARACTER));
            let spelling = (!is_exact).then(|| self.source.slice(span_of(key)));
            if !seen.insert((HashableExpr::from(key), spelling)) {
                return Err(fault(key, "this key is repeated in the mapping pattern"));
            }
        }
        Ok(())
    }

    fn alternatives(&mut self, alternatives: &'a [Pattern], may_always_match: bool) -> Checked {
        let Some((last, earlier)) = alternatives.split_last() else { return Ok(()) };
        let names = Self::of(self.source, last, may_always_match)?;
        for other in earlier {
            if Self::of(self.source, other, false)? != names {
                return Err(fault(other, "alternative patterns bind different names"));
            }
        }
        names.into_iter().try_for_each(|name| self.add(last, name))
    }

    fn capture(&mut self, name: Option<&'a Identifier>) -> Checked {
        match name {
            None => Ok(()),
            Some(name) if name.as_str() == "_" => Err(fault(name, "cannot use `_` as a target")),
            Some(name) => assignable(name, name).and_then(|()| self.add(name, name)),
        }
    }

    fn add(&mut self, node: impl Ranged, name: &'a str) -> Checked {
        if self.names.insert(name) {
            return Ok(());
        }
        Err(fault(node, format_args!("`{name}` is bound twice in the pattern")))
    }
}

fn comparable(value: &Expr) -> Checked {
    if value.is_f_string_expr() {
        return Err(fault(value, "patterns may only match literals and attribute lookups"));
    }
    Ok(())
}
