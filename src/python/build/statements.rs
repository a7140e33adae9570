//! Simple statements, and `if`.

use super::handlers::Departure;
use super::{Builder, NONE};
use crate::frontend::python::Body;
use crate::frontend::python::ast::{self, Stmt};
use crate::ir::{Exit, Operand};
use crate::python::definitions::Constant;
use minipython_rt::abi::python::Builtin;
use std::mem;

impl Builder<'_, '_> {
    pub fn statements(&mut self, body: Body) {
        body.iter().for_each(|stmt| self.statement(stmt));
    }

    pub fn statement(&mut self, stmt: &'static Stmt) {
        self.at(stmt);
        match stmt {
            Stmt::Expr(it) if it.value.is_literal_expr() => {}
            Stmt::Expr(it) => _ = self.expression(&it.value),
            Stmt::Assign(it) => self.assignment(&it.targets, &it.value),
            Stmt::AnnAssign(it) => self.annotated_assignment(it),
            Stmt::AugAssign(it) => self.augmented_assignment(it),
            Stmt::Delete(it) => it.targets.iter().for_each(|target| self.delete(target)),
            Stmt::If(it) => self.uncertain(|this| this.conditional(it)),
            Stmt::While(it) => self.uncertain(|this| this.while_loop(it)),
            Stmt::For(it) => self.uncertain(|this| this.for_loop(it)),
            Stmt::Match(it) => self.uncertain(|this| this.match_statement(it)),
            Stmt::Break(_) => self.depart(Departure::Break),
            Stmt::Continue(_) => self.depart(Departure::Continue),
            Stmt::Return(it) => {
                let result = it.value.as_ref().map_or(NONE, |value| self.expression(value));
                self.depart(Departure::Return);
                self.exit(Exit::Return(result));
            }
            Stmt::Raise(it) => self.raise_statement(it),
            Stmt::Try(it) => self.try_statement(it),
            Stmt::With(it) => self.with_statement(&it.items, it),
            Stmt::Assert(it) => self.assertion(it),
            Stmt::FunctionDef(it) => {
                let function = self.definition(it, &it.decorator_list);
                self.write(&it.name, function);
            }
            Stmt::ClassDef(it) => self.class(it),
            Stmt::Import(it) => self.import(stmt, it),
            Stmt::ImportFrom(it) => self.import_from(stmt, it),
            // The last two are not Python 3.11, and the frontend has refused them.
            Stmt::Global(_)
            | Stmt::Nonlocal(_)
            | Stmt::Pass(_)
            | Stmt::TypeAlias(_)
            | Stmt::IpyEscapeCommand(_) => {}
        }
    }

    /// Builds code that may not run.
    fn uncertain(&mut self, build: impl FnOnce(&mut Self)) {
        let was_certain = mem::take(&mut self.is_certain);
        build(self);
        self.is_certain = was_certain;
    }

    fn conditional(&mut self, it: &'static ast::StmtIf) {
        let [end] = self.blocks();
        let others =
            it.elif_else_clauses.iter().map(|clause| (clause.test.as_ref(), &clause.body[..]));
        for (test, body) in [(Some(&*it.test), &it.body[..])].into_iter().chain(others) {
            // What cannot run is not built, so it imports and opens nothing.
            if test.and_then(|test| self.known_truth(test)) == Some(false) {
                continue;
            }
            let [next] = self.blocks();
            test.into_iter().for_each(|test| self.require(test, next));
            self.statements(body);
            self.jump(end);
            self.block = next;
        }
        self.fall_into(end);
    }

    fn assertion(&mut self, it: &'static ast::StmtAssert) {
        let [holds, fails] = self.blocks();
        self.condition(&it.test, holds, fails);
        self.block = fails;
        let message: Vec<_> = it.msg.iter().map(|message| self.expression(message)).collect();
        self.at(it);
        self.raise_builtin(Builtin::AssertionError, &message);
        self.block = holds;
    }

    pub fn raise_builtin(&mut self, class: Builtin, arguments: &[Operand]) {
        let class = self.constant(Constant::Class(class.into()));
        let exception = self.call_with(class, arguments);
        self.raise(exception);
    }
}
