//! Bounds the depth of the tree, so that every later stage may recurse over it.

use super::{Body, Checked, Verdict};
use crate::frontend::python::ast::visitor::{self, Visitor};
use crate::frontend::python::ast::{Expr, InterpolatedStringElement, Pattern, Stmt};
use ruff_text_size::Ranged;

const DEEPEST_NESTING: usize = 3000;

/// A format may hold fields, but their formats may not.
const DEEPEST_FIELD: usize = 2;

#[derive(Default)]
struct Gauge {
    depth: usize,
    /// How many fields of the innermost f-string are open.
    fields: usize,
    verdict: Verdict,
}

pub fn check(body: Body) -> Checked {
    let mut gauge = Gauge::default();
    gauge.visit_body(body);
    gauge.verdict.into_result()
}

impl Gauge {
    fn nested(&mut self, node: impl Ranged, walk: impl FnOnce(&mut Self)) {
        if self.depth == DEEPEST_NESTING {
            let message = format_args!("nested more than {DEEPEST_NESTING} levels deep");
            return self.verdict.reject(node, message);
        }
        self.depth += 1;
        walk(self);
        self.depth -= 1;
    }
}

impl<'a> Visitor<'a> for Gauge {
    fn visit_stmt(&mut self, stmt: &'a Stmt) {
        self.nested(stmt, |this| visitor::walk_stmt(this, stmt));
    }

    fn visit_expr(&mut self, expr: &'a Expr) {
        let fields = std::mem::take(&mut self.fields);
        self.nested(expr, |this| visitor::walk_expr(this, expr));
        self.fields = fields;
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern) {
        self.nested(pattern, |this| visitor::walk_pattern(this, pattern));
    }

    fn visit_interpolated_string_element(&mut self, element: &'a InterpolatedStringElement) {
        if self.fields == DEEPEST_FIELD && element.is_interpolation() {
            return self.verdict.reject(element, "the fields of an f-string are nested too deeply");
        }
        self.fields += 1;
        visitor::walk_interpolated_string_element(self, element);
        self.fields -= 1;
    }
}
