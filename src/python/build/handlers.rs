//! `try`, `with` and `raise`, and the clean-up owed by a jump out of them.

use super::assignments::Parts;
use super::{ABSENT, Builder, NONE};
use crate::frontend::python::ast::{self, ExceptHandler, Stmt};
use crate::frontend::python::{Body, Scope};
use crate::ir::{Block, Exit, Operand};
use crate::python::definitions::Constant;
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{CLASS_OF, MATCHES};
use minipython_rt::abi::python::{Builtin, layout};

/// Each way out of a `finally` gets a copy of it, so nesting them multiplies the code.
const LARGEST_FUNCTION: usize = 4 << 20;

/// A statement that is open around the code being built.
#[derive(Clone, Copy)]
pub enum Enclosure {
    Loop {
        next: Block,
        end: Block,
    },
    /// With the handler outside it.
    Cleanup(Cleanup, Option<Block>),
    /// An exception is being handled.
    Handling(Operand),
}

#[derive(Clone, Copy)]
pub enum Cleanup {
    Finally(Body),
    /// The manager of a `with`.
    Exit(Operand),
    /// The name in `except ... as name`.
    Unbind(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Departure {
    Break,
    Continue,
    Return,
}

impl Builder<'_, '_> {
    pub fn enclosed(&mut self, enclosure: Enclosure, body: impl FnOnce(&mut Self)) {
        self.enclosures.push(enclosure);
        body(self);
        self.enclosures.pop();
    }

    /// Runs the clean-ups on the way out, and jumps unless this is a `return`.
    pub fn depart(&mut self, stmt: &Stmt, departure: Departure) {
        let (enclosures, handler) = (self.enclosures.clone(), self.handler);
        let target = loop {
            match (self.enclosures.pop(), departure) {
                (None, _) => break None,
                (Some(Enclosure::Loop { end, .. }), Departure::Break) => break Some(end),
                (Some(Enclosure::Loop { next, .. }), Departure::Continue) => break Some(next),
                (Some(Enclosure::Cleanup(cleanup, outer)), _) => {
                    self.handler = outer;
                    self.clean_up(cleanup);
                }
                _ => {}
            }
        };
        match target {
            Some(target) => self.jump(target),
            None if departure != Departure::Return => {
                _ = self.syntax_error(stmt, "`break` or `continue` outside a loop")
            }
            None => {}
        }
        (self.enclosures, self.handler) = (enclosures, handler);
    }

    fn clean_up(&mut self, cleanup: Cleanup) {
        match cleanup {
            Cleanup::Finally([first, ..]) if self.function.value_count > LARGEST_FUNCTION => {
                self.refuse(first, "nesting `finally` this deeply");
            }
            Cleanup::Finally(body) => self.statements(body),
            Cleanup::Exit(manager) => _ = self.call_method_with(manager, "__exit__", &[NONE; 3]),
            Cleanup::Unbind(name) => self.write(name, ABSENT),
        }
    }

    /// Builds `body` with a new handler, then the handler's own code. Both go on after them.
    fn protected(
        &mut self,
        body: impl FnOnce(&mut Self),
        normally: impl FnOnce(&mut Self),
        handle: impl FnOnce(&mut Self, Operand),
    ) {
        let [handler, end] = self.blocks();
        let outer = self.handler.replace(handler);
        body(self);
        self.handler = outer;
        normally(self);
        self.jump(end);
        self.block = handler;
        let exception = self.emit(Op::Caught, &[]);
        self.enclosed(Enclosure::Handling(exception), |this| handle(this, exception));
        self.fall_into(end);
    }

    fn with_cleanup(&mut self, cleanup: Cleanup, body: impl FnOnce(&mut Self)) {
        let enclosure = Enclosure::Cleanup(cleanup, self.handler);
        let handle = |this: &mut Self, exception| {
            if let Cleanup::Exit(manager) = cleanup {
                // There are no traceback objects, and `...` stands for one.
                let details =
                    [this.primitive(&CLASS_OF, &[exception]), exception, layout::ELLIPSIS.into()];
                let answer = this.call_method_with(manager, "__exit__", &details);
                let ([swallowed], swallows) = (this.blocks(), this.emit(Op::Truth, &[answer]));
                this.leave_if(swallows, swallowed);
                this.raise(exception);
                this.block = swallowed;
            } else {
                this.clean_up(cleanup);
                this.raise(exception);
            }
        };
        self.protected(
            |this| this.enclosed(enclosure, body),
            |this| this.clean_up(cleanup),
            handle,
        );
    }

    pub fn try_statement(&mut self, it: &'static ast::StmtTry) {
        for ExceptHandler::ExceptHandler(clause) in &it.handlers {
            let is_closing = |class: &ast::Expr| {
                class
                    .as_name_expr()
                    .is_some_and(|it| it.id == "BaseException" || it.id == "GeneratorExit")
            };
            let catches_closing =
                clause.type_.as_ref().is_none_or(|it| ast::helpers::any_over_expr(it, is_closing));
            if catches_closing && Scope::of_body(None, &it.body).is_generator {
                self.refuse(clause, "catching `GeneratorExit` around a `yield`");
            }
        }
        let inner = |this: &mut Self| match it.handlers[..] {
            [] => this.statements(&it.body),
            _ => this.protected(
                |this| this.statements(&it.body),
                |this| this.statements(&it.orelse),
                |this, exception| this.except_clauses(&it.handlers, exception),
            ),
        };
        if it.finalbody.is_empty() {
            inner(self)
        } else {
            self.with_cleanup(Cleanup::Finally(&it.finalbody), inner)
        }
    }

    fn except_clauses(&mut self, clauses: &'static [ExceptHandler], exception: Operand) {
        let [end] = self.blocks();
        for ExceptHandler::ExceptHandler(clause) in clauses {
            let [next] = self.blocks();
            self.at(clause);
            if let Some(classes) = &clause.type_ {
                let classes = self.expression(classes);
                let matches = self.primitive(&MATCHES, &[exception, classes]);
                self.leave_unless(matches, next);
            }
            match &clause.name {
                Some(name) => {
                    self.write(name, exception);
                    self.with_cleanup(Cleanup::Unbind(name), |this| this.statements(&clause.body));
                }
                None => self.statements(&clause.body),
            }
            self.jump(end);
            self.block = next;
        }
        self.raise(exception);
        self.block = end;
    }

    pub fn with_statement(&mut self, items: &'static [ast::WithItem], body: Body) {
        let Some((item, rest)) = items.split_first() else { return self.statements(body) };
        let manager = self.expression(&item.context_expr);
        let [enter, exit] = ["__enter__", "__exit__"].map(|name| self.program.name(name));
        let ([complete], found) = (self.blocks(), self.emit(Op::ProbeAttribute(exit), &[manager]));
        let is_missing = self.emit(Op::Is, &[found, ABSENT]);
        self.leave_unless(is_missing, complete);
        [enter, exit]
            .into_iter()
            .for_each(|name| _ = self.emit(Op::GetAttribute(name), &[manager]));
        self.fall_into(complete);
        let entered = self.call_method_with(manager, "__enter__", &[]);
        self.with_cleanup(Cleanup::Exit(manager), |this| {
            item.optional_vars.iter().for_each(|target| this.assign(target, Parts::Whole(entered)));
            this.with_statement(rest, body);
        });
    }

    pub fn raise(&mut self, exception: Operand) {
        self.emit(Op::Raise, &[exception]);
        self.exit(Exit::Unreachable);
    }

    pub fn raise_statement(&mut self, it: &'static ast::StmtRaise) {
        let handled = self.enclosures.iter().rev().find_map(|enclosure| match enclosure {
            Enclosure::Handling(exception) => Some(*exception),
            _ => None,
        });
        let mut exception = match (&it.exc, handled) {
            (Some(raised), _) => self.expression(raised),
            (None, Some(handled)) => handled,
            (None, None) => self.refuse(it, "a bare `raise` outside `except`"),
        };
        if let Some(cause) = &it.cause {
            let cause = self.expression(cause);
            exception = self.call_helper("_with_cause", &[exception, cause]);
        }
        self.at(it);
        self.raise(exception);
    }

    /// CPython closes a generator when its last reference goes, which a collector cannot mirror.
    pub fn check_yield(&mut self, node: &ast::Expr) {
        let defines_exit = |this: &mut Self| {
            let name = this.program.name("__exit__");
            this.program.own_attributes.contains(&name)
        };
        for enclosure in self.enclosures.clone() {
            match enclosure {
                Enclosure::Cleanup(Cleanup::Finally(_), _) => {
                    self.refuse(node, "`yield` before a `finally`")
                }
                Enclosure::Cleanup(Cleanup::Exit(_), _) if defines_exit(self) => self
                    .refuse(node, "`yield` inside `with`, in a program that defines `__exit__`,"),
                _ => continue,
            };
        }
    }

    /// Whether a generator with this scope needs the conversion below. A `StopIteration` from a
    /// callee is converted only in a program that could tell, since that slows every call.
    pub fn may_leak_stop(&self, scope: &Scope) -> bool {
        let can_tell =
            |name| self.code.module.is_none() && self.program.top_level.mentioned.contains(name);
        let raises_stop = ["next", "StopIteration"];
        raises_stop.iter().any(|name| scope.mentioned.contains(name))
            || can_tell("RuntimeError") && raises_stop.into_iter().any(can_tell)
    }

    /// A `StopIteration` that leaves a generator becomes a `RuntimeError`.
    pub fn converting_stop(
        &mut self,
        converts: bool,
        body: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        if !converts {
            return body(self);
        }
        let run = |this: &mut Self| {
            let result = body(this);
            this.exit(Exit::Return(result));
        };
        self.protected(
            run,
            |_| {},
            |this, exception| {
                let ([other], stop) =
                    (this.blocks(), this.constant(Constant::Class(Builtin::StopIteration.into())));
                let is_stop = this.primitive(&MATCHES, &[exception, stop]);
                this.leave_unless(is_stop, other);
                let message = this.string("generator raised StopIteration");
                let class = this.constant(Constant::Class(Builtin::RuntimeError.into()));
                let error = this.call_with(class, &[message]);
                let error = this.call_helper("_with_cause", &[error, exception]);
                this.raise(error);
                this.block = other;
                this.raise(exception);
            },
        );
        NONE
    }
}
