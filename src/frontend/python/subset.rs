//! Refuses the syntax that cannot be compiled, and the special names whose meaning would be lost.

use super::ast::visitor::{self, Visitor};
use super::ast::{self, Expr, Number, Stmt};
use super::{Body, span_of, unsupported};
use crate::frontend::{Diagnostic, Source};
use minipython_rt::abi::python::Special;
use ruff_text_size::Ranged;

const DEEPEST_NESTING: usize = 3000;

/// The special names that work besides the runtime's own.
const SPECIAL_IN_LIBRARY: &str = "__enter__ __exit__ __cause__ __reversed__ __abs__ __int__ \
    __float__ __round__ __divmod__ __rdivmod__ __wrapped__ __stdin__ __stdout__ __stderr__ __floor__ __ceil__ __trunc__ __copy__ __deepcopy__";

pub fn is_special_name(name: &str) -> bool {
    name.len() > 4 && name.starts_with("__") && name.ends_with("__")
}

struct Checker<'s> {
    source: &'s Source,
    depth: usize,
    refusal: Option<Diagnostic>,
}

pub fn check(source: &Source, body: Body) -> Result<(), Diagnostic> {
    let mut checker = Checker { source, depth: 0, refusal: None };
    checker.visit_body(body);
    checker.refusal.map_or(Ok(()), Err)
}

impl Checker<'_> {
    fn refuse(&mut self, node: impl Ranged, what: impl std::fmt::Display) {
        self.refusal.get_or_insert_with(|| unsupported(node, what));
    }

    fn reject(&mut self, node: impl Ranged, message: String) {
        self.refusal.get_or_insert_with(|| Diagnostic::new(span_of(node), message));
    }

    fn nested(&mut self, node: impl Ranged, walk: impl FnOnce(&mut Self)) {
        if self.depth == DEEPEST_NESTING {
            self.refuse(node, format_args!("nesting more than {DEEPEST_NESTING} levels deep"));
        } else if self.refusal.is_none() {
            self.depth += 1;
            walk(self);
            self.depth -= 1;
        }
    }

    fn attribute(&mut self, node: impl Ranged, name: &str) {
        let is_known =
            Special::ALL.iter().any(|&known| known.name() == name && known != Special::New)
                || SPECIAL_IN_LIBRARY.split(' ').any(|known| known == name);
        if is_special_name(name) && !is_known {
            self.refuse(node, format_args!("`{name}`"));
        }
    }

    fn class_member(&mut self, member: &Stmt) {
        let targets = match member {
            Stmt::FunctionDef(function) => return self.attribute(&function.name, &function.name),
            Stmt::Assign(assignment) => &assignment.targets[..],
            Stmt::AnnAssign(assignment) => std::slice::from_ref(&*assignment.target),
            Stmt::AugAssign(_) | Stmt::ClassDef(_) | Stmt::Expr(_) | Stmt::Pass(_) => &[],
            _ => return self.refuse(member, "this statement in the body of a class"),
        };
        for name in targets.iter().filter_map(Expr::as_name_expr) {
            match name.id.as_str() {
                "__slots__" => {}
                "__name__" | "__qualname__" | "__class__" => self.refuse(name, "assigning to it"),
                other => self.attribute(name, other),
            }
        }
    }

    /// The parser turns the escape of a surrogate into U+FFFD.
    fn text(&mut self, node: impl Ranged + Copy, text: &str) {
        let written = self.source.slice(span_of(node)).to_ascii_lowercase();
        let replacements = |text: &str| text.matches(char::REPLACEMENT_CHARACTER).count();
        if replacements(text) > replacements(&written) + written.matches("fffd").count() {
            self.refuse(node, "a surrogate code point");
        }
    }

    fn distinct<'n>(&mut self, names: impl Iterator<Item = &'n ast::Identifier>) {
        let mut seen = rustc_hash::FxHashSet::default();
        for name in names.filter(|name| !seen.insert(name.as_str())) {
            self.reject(name, format!("syntax error: `{name}` is repeated"));
        }
    }
}

impl<'a> Visitor<'a> for Checker<'_> {
    fn visit_stmt(&mut self, stmt: &'a Stmt) {
        match stmt {
            Stmt::FunctionDef(ast::StmtFunctionDef { is_async: true, .. })
            | Stmt::For(ast::StmtFor { is_async: true, .. })
            | Stmt::With(ast::StmtWith { is_async: true, .. }) => self.refuse(stmt, "`async`"),
            Stmt::Match(_) => self.refuse(stmt, "`match`"),
            Stmt::Try(ast::StmtTry { is_star: true, .. }) => self.refuse(stmt, "`except*`"),
            Stmt::Try(it) => {
                for clause in it
                    .handlers
                    .iter()
                    .rev()
                    .skip(1)
                    .filter_map(|it| it.as_except_handler())
                    .filter(|it| it.type_.is_none())
                {
                    self.reject(clause, "syntax error: a bare `except` must be the last".into());
                }
            }
            Stmt::ClassDef(class) => class.body.iter().for_each(|member| self.class_member(member)),
            _ => {}
        }
        self.nested(stmt, |this| visitor::walk_stmt(this, stmt));
    }

    fn visit_annotation(&mut self, annotation: &'a Expr) {
        let has_effect = ast::helpers::any_over_expr(annotation, |part| part.is_call_expr());
        if has_effect {
            self.refuse(annotation, "a call in an annotation");
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr) {
        match expr {
            Expr::Await(_) => self.refuse(expr, "`await`"),
            Expr::BytesLiteral(_) => self.refuse(expr, "`bytes`"),
            Expr::NumberLiteral(number) if matches!(number.value, Number::Complex { .. }) => {
                self.refuse(expr, "`complex`")
            }
            Expr::Attribute(access)
                if access.attr.as_str() == "__class__" && !access.ctx.is_load() =>
            {
                self.refuse(expr, "changing an object's class")
            }
            Expr::Attribute(access) => self.attribute(&access.attr, &access.attr),
            Expr::Call(call) => {
                self.distinct(call.arguments.keywords.iter().filter_map(|named| named.arg.as_ref()))
            }
            _ => {}
        }
        self.nested(expr, |this| visitor::walk_expr(this, expr));
    }

    fn visit_comprehension(&mut self, clause: &'a ast::Comprehension) {
        if clause.is_async {
            self.refuse(clause, "`async`");
        }
        visitor::walk_comprehension(self, clause);
    }

    fn visit_parameters(&mut self, parameters: &'a ast::Parameters) {
        self.distinct(parameters.iter().map(|parameter| parameter.name()));
        visitor::walk_parameters(self, parameters);
    }

    fn visit_string_literal(&mut self, literal: &'a ast::StringLiteral) {
        self.text(literal, &literal.value);
    }

    fn visit_interpolated_string_element(&mut self, element: &'a ast::InterpolatedStringElement) {
        if let Some(literal) = element.as_literal() {
            self.text(literal, &literal.value);
        }
        visitor::walk_interpolated_string_element(self, element);
    }
}
