//! Simple statements, and `if`.

use super::handlers::Departure;
use super::variables::Variable;
use super::{Builder, NONE, Text};
use crate::frontend::python::Body;
use crate::frontend::python::ast::{self, Stmt};
use crate::frontend::python::library::{self, Item};
use crate::ir::Exit;
use crate::python::definitions::Constant;
use minipython_rt::abi::python::Builtin;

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
            Stmt::AnnAssign(it) => it
                .value
                .iter()
                .for_each(|value| self.assignment(std::slice::from_ref(&it.target), value)),
            Stmt::AugAssign(it) => self.augmented_assignment(it),
            Stmt::Delete(it) => it.targets.iter().for_each(|target| self.delete(target)),
            Stmt::If(it) => self.conditional(it),
            Stmt::While(it) => self.while_loop(it),
            Stmt::For(it) => self.for_loop(it),
            Stmt::Break(_) => self.depart(stmt, Departure::Break),
            Stmt::Continue(_) => self.depart(stmt, Departure::Continue),
            Stmt::Return(_) if matches!(self.code.text, Text::TopLevel(_)) => {
                self.syntax_error(stmt, "`return` outside a function");
            }
            Stmt::Return(it) => {
                let result = it.value.as_ref().map_or(NONE, |value| self.expression(value));
                self.depart(stmt, Departure::Return);
                self.exit(Exit::Return(result));
            }
            Stmt::Raise(it) => self.raise_statement(it),
            Stmt::Try(it) => self.try_statement(it),
            Stmt::With(it) => self.with_statement(&it.items, &it.body),
            Stmt::Assert(it) => self.assertion(it),
            Stmt::FunctionDef(it) => {
                let function = self.definition(it, &it.decorator_list);
                self.write(&it.name, function);
            }
            Stmt::ClassDef(it) => self.class(it),
            Stmt::Import(_) | Stmt::ImportFrom(_) => self.import(stmt),
            Stmt::Nonlocal(it) => {
                for name in &it.names {
                    if !matches!(self.resolve_for_inner(name), Variable::Captured(_)) {
                        self.syntax_error(name, format_args!("no binding for nonlocal `{name}`"));
                    }
                }
            }
            Stmt::Global(_) | Stmt::Pass(_) => {}
            Stmt::Match(_) | Stmt::TypeAlias(_) | Stmt::IpyEscapeCommand(_) => {
                _ = self.refuse(stmt, "this statement")
            }
        }
    }

    fn conditional(&mut self, it: &'static ast::StmtIf) {
        let [end] = self.blocks();
        let others =
            it.elif_else_clauses.iter().map(|clause| (clause.test.as_ref(), &clause.body[..]));
        for (test, body) in [(Some(&*it.test), &it.body[..])].into_iter().chain(others) {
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

    pub fn raise_builtin(&mut self, class: Builtin, arguments: &[crate::ir::Operand]) {
        let class = self.constant(Constant::Class(class.into()));
        let exception = self.call_with(class, arguments);
        self.raise(exception);
    }

    fn import(&mut self, stmt: &'static Stmt) {
        let imported = library::imported_by(stmt).unwrap_or_else(|refusal| {
            self.fail(refusal);
            Vec::new()
        });
        for (name, item) in imported {
            if self.named_item(name) == Some(item) && !matches!(item, Item::Variable(..)) {
                continue;
            }
            match self.item_value(item) {
                Some(value) => self.write(name, value),
                // A name for annotations may be taken over, as by `class Counter`.
                None if item == Item::Typing => {}
                None => {
                    _ = self.refuse(
                        stmt,
                        format_args!("using `{name}` for a module and for something else"),
                    )
                }
            }
        }
    }
}
