//! Finds statements and expressions that stand where they cannot: `return`, `break`, `await`,
//! stars and their like.

use super::futures::Futures;
use super::parts::{Comprehension, bound_by};
use super::{Body, Checked, Verdict, assignable, distinct_keywords, patterns};
use crate::frontend::Source;
use crate::frontend::python::ast::visitor::{self, Visitor};
use crate::frontend::python::ast::{self, ExceptHandler, Expr, ExprContext, Stmt};
use ruff_text_size::{Ranged, TextRange};
use std::mem::{replace, take};

#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    #[default]
    ModuleOrClass,
    Function,
    AsyncFunction,
    Comprehension,
}

/// Code that runs in a frame of its own.
#[derive(Default)]
struct Unit {
    kind: Kind,
    place: Place,
    yields: bool,
    awaits: bool,
    returned_value: Option<TextRange>,
}

/// What a jump from here would leave.
#[derive(Clone, Copy, Default)]
struct Place {
    is_in_loop: bool,
    break_leaves_star_handler: bool,
    return_leaves_star_handler: bool,
}

struct Walk<'s> {
    source: &'s Source,
    futures: Futures,
    unit: Unit,
    verdict: Verdict,
}

pub fn check(source: &Source, body: Body, futures: Futures) -> Checked {
    let mut walk = Walk { source, futures, unit: Unit::default(), verdict: Verdict::default() };
    walk.visit_body(body);
    walk.verdict.into_result()
}

impl Walk<'_> {
    fn reject_if(&mut self, is_wrong: bool, node: impl Ranged, message: &str) {
        if is_wrong {
            self.verdict.reject(node, message);
        }
    }

    fn bind(&mut self, name: &ast::Identifier) {
        self.verdict.note(assignable(name, name));
    }

    fn inside(&mut self, kind: Kind, walk: impl FnOnce(&mut Self)) -> Unit {
        let outer = replace(&mut self.unit, Unit { kind, ..Unit::default() });
        walk(self);
        replace(&mut self.unit, outer)
    }

    fn at(&mut self, place: Place, body: Body) {
        let outer = replace(&mut self.unit.place, place);
        self.visit_body(body);
        self.unit.place = outer;
    }

    /// CPython compiles no such annotation, so it finds no fault there. A `yield` still counts.
    fn unevaluated(&mut self, annotation: &'static Expr) {
        let verdict = take(&mut self.verdict);
        self.visit_expr(annotation);
        self.verdict = verdict;
    }

    fn function(&mut self, function: &'static ast::StmtFunctionDef) {
        self.bind(&function.name);
        function.decorator_list.iter().for_each(|decorator| self.visit_decorator(decorator));
        self.visit_parameters(&function.parameters);
        function.returns.iter().for_each(|returns| self.visit_annotation(returns));
        let kind = if function.is_async { Kind::AsyncFunction } else { Kind::Function };
        let unit = self.inside(kind, |this| this.visit_body(&function.body));
        if let (Some(value), true) = (unit.returned_value, function.is_async && unit.yields) {
            self.verdict.reject(value, "`return` with a value in an async generator");
        }
    }

    fn loop_bodies(&mut self, body: Body, orelse: Body) {
        let place = Place { is_in_loop: true, break_leaves_star_handler: false, ..self.unit.place };
        self.at(place, body);
        self.visit_body(orelse);
    }

    fn try_statement(&mut self, statement: &'static ast::StmtTry) {
        self.visit_body(&statement.body);
        let mut place = self.unit.place;
        place.break_leaves_star_handler |= statement.is_star;
        place.return_leaves_star_handler |= statement.is_star;
        for (index, ExceptHandler::ExceptHandler(clause)) in statement.handlers.iter().enumerate() {
            match &clause.type_ {
                Some(class) => self.visit_expr(class),
                None if statement.is_star => self.verdict.reject(clause, "`except*` needs a class"),
                None if index + 1 == statement.handlers.len() => {}
                None => self.verdict.reject(clause, "a bare `except` must be the last"),
            }
            clause.name.iter().for_each(|name| self.bind(name));
            self.at(place, &clause.body);
        }
        self.visit_body(&statement.orelse);
        self.visit_body(&statement.finalbody);
    }

    /// The rules for the statement itself, whatever its parts hold.
    fn statement(&mut self, stmt: &'static Stmt) {
        let Unit { kind, place, .. } = self.unit;
        match stmt {
            Stmt::Return(it) => {
                self.reject_if(kind == Kind::ModuleOrClass, it, "`return` outside a function");
                self.reject_if(place.return_leaves_star_handler, it, "`return` in `except*`");
                if it.value.is_some() {
                    self.unit.returned_value.get_or_insert(it.range);
                }
            }
            Stmt::Break(_) | Stmt::Continue(_) => {
                self.reject_if(!place.is_in_loop, stmt, "`break` or `continue` outside a loop");
                let message = "`break` or `continue` in `except*`";
                self.reject_if(place.break_leaves_star_handler, stmt, message);
            }
            Stmt::For(ast::StmtFor { is_async: true, .. })
            | Stmt::With(ast::StmtWith { is_async: true, .. }) => {
                let message = "`async for` or `async with` outside an async function";
                self.reject_if(kind != Kind::AsyncFunction, stmt, message);
            }
            Stmt::Match(it) => self.verdict.note(patterns::check(self.source, it)),
            _ => {
                let message = "`from __future__` must come at the beginning of the file";
                self.reject_if(self.futures.is_too_late(stmt), stmt, message);
            }
        }
    }

    fn awaits(&mut self, node: impl Ranged, what: &str) {
        self.unit.awaits = true;
        if !matches!(self.unit.kind, Kind::AsyncFunction | Kind::Comprehension) {
            self.verdict.reject(node, format_args!("{what} outside an async function"));
        }
    }

    fn comprehension(&mut self, whole: &Expr, parts: Comprehension) {
        self.visit_expr(&parts.clauses[0].iter);
        let unit = self.inside(Kind::Comprehension, |this| {
            parts.clauses[1..].iter().for_each(|clause| this.visit_expr(&clause.iter));
            for clause in parts.clauses {
                this.unit.awaits |= clause.is_async;
                this.visit_expr(&clause.target);
                clause.ifs.iter().for_each(|test| this.visit_expr(test));
            }
            parts.results().for_each(|result| this.visit_expr(result));
        });
        if unit.awaits && !whole.is_generator_expr() {
            self.awaits(whole, "an asynchronous comprehension");
        }
    }

    /// An expression that may be starred.
    fn item(&mut self, item: &'static Expr) {
        match item {
            Expr::Starred(starred) if !starred.ctx.is_del() => self.visit_expr(&starred.value),
            _ => self.visit_expr(item),
        }
    }

    fn display(&mut self, items: &'static [Expr], context: ExprContext) {
        let second_star = items.iter().filter(|item| item.is_starred_expr()).nth(1);
        if let (Some(second), ExprContext::Store) = (second_star, context) {
            self.verdict.reject(second, "an assignment may have only one starred target");
        }
        items.iter().for_each(|item| self.item(item));
    }

    /// The rules for the expression itself, whatever its parts hold.
    fn expression(&mut self, expr: &'static Expr) {
        match expr {
            Expr::Starred(it) if it.ctx.is_store() => {
                self.verdict.reject(it, "a starred target must be in a list or a tuple")
            }
            Expr::Starred(it) => self.verdict.reject(it, "a starred expression cannot stand here"),
            Expr::Name(it) if !it.ctx.is_load() => self.verdict.note(assignable(it, &it.id)),
            Expr::Attribute(it) if it.ctx.is_store() => self.bind(&it.attr),
            Expr::Await(_) => self.awaits(expr, "`await`"),
            Expr::Yield(_) | Expr::YieldFrom(_) => {
                self.unit.yields = true;
                let kind = self.unit.kind;
                self.reject_if(kind == Kind::ModuleOrClass, expr, "`yield` outside a function");
                let is_wrong = kind == Kind::AsyncFunction && expr.is_yield_from_expr();
                self.reject_if(is_wrong, expr, "`yield from` inside an async function");
            }
            _ => {}
        }
    }
}

impl Visitor<'static> for Walk<'_> {
    fn visit_stmt(&mut self, stmt: &'static Stmt) {
        self.statement(stmt);
        match stmt {
            Stmt::FunctionDef(it) => self.function(it),
            Stmt::ClassDef(it) => {
                self.bind(&it.name);
                it.decorator_list.iter().for_each(|decorator| self.visit_decorator(decorator));
                it.arguments.iter().for_each(|arguments| self.visit_arguments(arguments));
                self.inside(Kind::ModuleOrClass, |this| this.visit_body(&it.body));
            }
            Stmt::For(it) => {
                self.visit_expr(&it.target);
                self.visit_expr(&it.iter);
                self.loop_bodies(&it.body, &it.orelse);
            }
            Stmt::While(it) => {
                self.visit_expr(&it.test);
                self.loop_bodies(&it.body, &it.orelse);
            }
            Stmt::Try(it) => self.try_statement(it),
            Stmt::AnnAssign(it) if self.unit.kind != Kind::ModuleOrClass => {
                self.visit_expr(&it.target);
                self.unevaluated(&it.annotation);
                it.value.iter().for_each(|value| self.visit_expr(value));
            }
            // Python 3.11 lets `x.__debug__ += 1` pass.
            Stmt::AugAssign(it) if it.target.is_attribute_expr() => {
                visitor::walk_expr(self, &it.target);
                self.visit_expr(&it.value);
            }
            _ => visitor::walk_stmt(self, stmt),
        }
    }

    /// The parser lets only that of `*args` be starred.
    fn visit_annotation(&mut self, annotation: &'static Expr) {
        if self.futures.postpones_annotations {
            self.unevaluated(annotation);
        } else {
            self.item(annotation);
        }
    }

    fn visit_expr(&mut self, expr: &'static Expr) {
        self.expression(expr);
        match expr {
            Expr::List(ast::ExprList { elts, ctx, .. })
            | Expr::Tuple(ast::ExprTuple { elts, ctx, .. }) => self.display(elts, *ctx),
            Expr::Set(it) => self.display(&it.elts, ExprContext::Load),
            Expr::Lambda(it) => {
                it.parameters.iter().for_each(|parameters| self.visit_parameters(parameters));
                self.inside(Kind::Function, |this| this.visit_expr(&it.body));
            }
            _ => match Comprehension::of(expr) {
                Some(parts) => self.comprehension(expr, parts),
                None => visitor::walk_expr(self, expr),
            },
        }
    }

    fn visit_arguments(&mut self, arguments: &'static ast::Arguments) {
        let keywords = &arguments.keywords;
        self.verdict.note(distinct_keywords(keywords.iter().filter_map(|it| it.arg.as_ref())));
        arguments.args.iter().for_each(|argument| self.item(argument));
        keywords.iter().for_each(|keyword| self.visit_keyword(keyword));
    }

    fn visit_parameter(&mut self, parameter: &'static ast::Parameter) {
        self.bind(&parameter.name);
        visitor::walk_parameter(self, parameter);
    }

    fn visit_alias(&mut self, alias: &'static ast::Alias) {
        self.verdict.note(assignable(alias, bound_by(alias)));
    }
}
