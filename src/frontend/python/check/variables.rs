//! Enters every use of a name in the symbol table, and keeps `:=`, `yield` and `await` out of the
//! scopes that cannot have them.

use super::futures::Futures;
use super::parts::{Comprehension, bound_by};
use super::symbols::{Kind, Symbols, Use};
use super::{Body, Checked, Verdict};
use crate::frontend::python::ast::visitor::{self, Visitor};
use crate::frontend::python::ast::{self, ExceptHandler, Expr, Identifier, Pattern, Stmt};
use ruff_text_size::Ranged;
use std::mem::replace;

struct Walk {
    symbols: Symbols,
    futures: Futures,
    /// In what a comprehension iterates over, however many scopes lie between.
    is_in_iterable: bool,
    /// In the target of the current comprehension's `for`.
    is_in_target: bool,
    verdict: Verdict,
}

pub fn check(body: Body, futures: Futures) -> Checked {
    let mut walk = Walk {
        symbols: Symbols::of_module(),
        futures,
        is_in_iterable: false,
        is_in_target: false,
        verdict: Verdict::default(),
    };
    walk.visit_body(body);
    walk.verdict.into_result()?;
    walk.symbols.settle_nonlocals()
}

impl Walk {
    fn record(&mut self, node: impl Ranged, name: &'static str, how: Use) {
        self.verdict.note(self.symbols.record(node.range(), name, how));
    }

    fn record_all(&mut self, names: impl IntoIterator<Item = &'static Identifier>, how: Use) {
        names.into_iter().for_each(|name| self.record(name, name, how));
    }

    fn inside(&mut self, kind: Kind, class: Option<&'static str>, walk: impl FnOnce(&mut Self)) {
        let was_in_target = replace(&mut self.is_in_target, false);
        self.symbols.enter(kind, class);
        walk(self);
        self.symbols.leave();
        self.is_in_target = was_in_target;
    }

    fn function(
        &mut self,
        parameters: Option<&'static ast::Parameters>,
        walk_body: impl FnOnce(&mut Self),
    ) {
        parameters.into_iter().for_each(|parameters| self.visit_parameters(parameters));
        self.inside(Kind::Function, None, |this| {
            this.record_all(parameters.into_iter().flatten().map(|it| it.name()), Use::Parameter);
            walk_body(this);
        });
    }

    fn iterable(&mut self, iterable: &'static Expr) {
        let was_in_iterable = replace(&mut self.is_in_iterable, true);
        self.visit_expr(iterable);
        self.is_in_iterable = was_in_iterable;
    }

    fn comprehension(&mut self, parts: Comprehension) {
        self.iterable(&parts.clauses[0].iter);
        self.inside(Kind::Comprehension, None, |this| {
            for (place, clause) in parts.clauses.iter().enumerate() {
                this.is_in_target = true;
                this.visit_expr(&clause.target);
                this.is_in_target = false;
                if place > 0 {
                    this.iterable(&clause.iter);
                }
                clause.ifs.iter().for_each(|test| this.visit_expr(test));
            }
            parts.results().for_each(|result| this.visit_expr(result));
        });
    }

    fn name(&mut self, name: &'static ast::ExprName) {
        self.record(name, &name.id, if name.ctx.is_load() { Use::Read } else { Use::Assigned });
        if self.is_in_target {
            self.record(name, &name.id, Use::Iterated);
        }
        if name.ctx.is_load() && name.id == "super" && self.symbols.kind() == Kind::Function {
            self.record(name, "__class__", Use::Read);
        }
    }

    fn walrus(&mut self, named: &'static ast::ExprNamed) {
        if self.is_in_iterable {
            self.verdict.reject(named, "`:=` in what a comprehension iterates over");
        } else if let (Kind::Comprehension, Expr::Name(name)) =
            (self.symbols.kind(), &*named.target)
        {
            self.verdict.note(self.symbols.assign_outside(name.range, &name.id));
        }
    }

    fn annotated_assignment(&mut self, assignment: &'static ast::StmtAnnAssign) {
        match &*assignment.target {
            Expr::Name(name) if assignment.simple => {
                self.record(name, &name.id, Use::Annotated);
                self.name(name);
            }
            Expr::Name(_) if assignment.value.is_none() => {}
            target => self.visit_expr(target),
        }
        self.visit_annotation(&assignment.annotation);
        assignment.value.iter().for_each(|value| self.visit_expr(value));
    }
}

impl Visitor<'static> for Walk {
    fn visit_stmt(&mut self, stmt: &'static Stmt) {
        match stmt {
            Stmt::FunctionDef(it) => {
                self.record(&it.name, &it.name, Use::Assigned);
                it.decorator_list.iter().for_each(|decorator| self.visit_decorator(decorator));
                it.returns.iter().for_each(|returns| self.visit_annotation(returns));
                self.function(Some(&it.parameters), |this| this.visit_body(&it.body));
            }
            Stmt::ClassDef(it) => {
                self.record(&it.name, &it.name, Use::Assigned);
                it.decorator_list.iter().for_each(|decorator| self.visit_decorator(decorator));
                it.arguments.iter().for_each(|arguments| self.visit_arguments(arguments));
                self.inside(Kind::Class, Some(&it.name), |this| this.visit_body(&it.body));
            }
            Stmt::AnnAssign(it) => self.annotated_assignment(it),
            Stmt::Global(it) => self.record_all(&it.names, Use::Global),
            Stmt::Nonlocal(it) => self.record_all(&it.names, Use::Nonlocal),
            // To CPython's table, `else` comes before the handlers.
            Stmt::Try(it) => {
                self.visit_body(&it.body);
                self.visit_body(&it.orelse);
                it.handlers.iter().for_each(|handler| self.visit_except_handler(handler));
                self.visit_body(&it.finalbody);
            }
            _ => visitor::walk_stmt(self, stmt),
        }
    }

    fn visit_annotation(&mut self, annotation: &'static Expr) {
        if self.futures.postpones_annotations {
            self.inside(Kind::Annotation, None, |this| this.visit_expr(annotation));
        } else {
            self.visit_expr(annotation);
        }
    }

    fn visit_expr(&mut self, expr: &'static Expr) {
        if let Some(parts) = Comprehension::of(expr) {
            return self.comprehension(parts);
        }
        match (expr, self.symbols.kind()) {
            (Expr::Name(name), _) => self.name(name),
            (Expr::Lambda(it), _) => {
                return self.function(it.parameters.as_deref(), |this| this.visit_expr(&it.body));
            }
            (
                Expr::Named(_) | Expr::Yield(_) | Expr::YieldFrom(_) | Expr::Await(_),
                Kind::Annotation,
            ) => self.verdict.reject(expr, "this cannot be used in a postponed annotation"),
            (Expr::Yield(_) | Expr::YieldFrom(_), Kind::Comprehension) => {
                self.verdict.reject(expr, "`yield` inside a comprehension")
            }
            (Expr::Named(named), _) => self.walrus(named),
            _ => {}
        }
        visitor::walk_expr(self, expr);
    }

    fn visit_alias(&mut self, alias: &'static ast::Alias) {
        if alias.name.as_str() == "*" && self.symbols.kind() != Kind::Module {
            self.verdict.reject(alias, "`import *` inside a function or a class");
        }
        self.record(alias, bound_by(alias), Use::Imported);
    }

    fn visit_except_handler(&mut self, handler: &'static ExceptHandler) {
        let ExceptHandler::ExceptHandler(clause) = handler;
        self.record_all(&clause.name, Use::Assigned);
        visitor::walk_except_handler(self, handler);
    }

    fn visit_pattern(&mut self, pattern: &'static Pattern) {
        match pattern {
            Pattern::MatchAs(ast::PatternMatchAs { name, .. })
            | Pattern::MatchStar(ast::PatternMatchStar { name, .. })
            | Pattern::MatchMapping(ast::PatternMatchMapping { rest: name, .. }) => {
                self.record_all(name, Use::Assigned)
            }
            _ => {}
        }
        visitor::walk_pattern(self, pattern);
    }
}
