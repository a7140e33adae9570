//! `try`, `with` and `raise`, and the clean-up owed by a jump out of them.
//!
//! A handler makes its exception the one being handled, and on its way out puts back the one that
//! its own surroundings handle. A handler that is left by a raise leaves that to the next.

use super::assignments::Parts;
use super::calls::Method;
use super::{ABSENT, Builder, NONE, int};
use crate::frontend::Diagnostic;
use crate::frontend::python::ast::{self, ExceptHandler};
use crate::frontend::python::{Body, span_of};
use crate::ir::{Block, Exit, Operand};
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{CLASS_OF, LIST_APPEND, MATCHES};
use std::mem;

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
    /// The `__exit__` of a `with`, or the `__aexit__` of an `async with`.
    Exit {
        method: Method,
        is_async: bool,
    },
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

    /// The exception that this function is handling here.
    pub fn own_handled(&self) -> Option<Operand> {
        self.enclosures.iter().rev().find_map(|enclosure| match enclosure {
            Enclosure::Handling(exception) => Some(*exception),
            _ => None,
        })
    }

    fn restore_handled(&mut self) {
        let exception = self.own_handled().unwrap_or_else(|| self.get(self.handled_outside));
        self.emit(Op::SetHandled, &[exception]);
    }

    fn handling(&mut self, exception: Operand, body: impl FnOnce(&mut Self)) {
        self.emit(Op::SetHandled, &[exception]);
        self.enclosed(Enclosure::Handling(exception), body);
        self.restore_handled();
    }

    /// Runs the clean-ups on the way out, and jumps unless this is a `return`.
    pub fn depart(&mut self, departure: Departure) {
        let (enclosures, handler) = (self.enclosures.clone(), self.handler);
        while let Some(enclosure) = self.enclosures.pop() {
            match (enclosure, departure) {
                (Enclosure::Loop { end, .. }, Departure::Break) => {
                    self.jump(end);
                    break;
                }
                (Enclosure::Loop { next, .. }, Departure::Continue) => {
                    self.jump(next);
                    break;
                }
                (Enclosure::Loop { .. }, Departure::Return) => {}
                (Enclosure::Handling(_), _) => self.restore_handled(),
                (Enclosure::Cleanup(cleanup, outer), _) => {
                    self.handler = outer;
                    self.clean_up(cleanup);
                }
            }
        }
        (self.enclosures, self.handler) = (enclosures, handler);
    }

    fn clean_up(&mut self, cleanup: Cleanup) {
        match cleanup {
            Cleanup::Finally([first, ..]) if self.function.value_count > LARGEST_FUNCTION => {
                self.fail(Diagnostic::new(span_of(first), "`finally` is nested too deeply"));
            }
            Cleanup::Finally(body) => self.statements(body),
            Cleanup::Exit { method, is_async } => {
                _ = self.call_and_await(method, &[NONE; 3], is_async)
            }
            Cleanup::Unbind(name) => self.write(name, ABSENT),
        }
    }

    fn call_and_await(&mut self, method: Method, arguments: &[Operand], is_async: bool) -> Operand {
        let answer = self.call_method(method, arguments);
        if is_async { self.await_value(answer) } else { answer }
    }

    /// Builds `body` with a new handler, then the handler's own code. Both go on after them.
    pub fn protected(
        &mut self,
        body: impl FnOnce(&mut Self),
        normally: impl FnOnce(&mut Self),
        handle: impl FnOnce(&mut Self, Operand),
    ) {
        let [handler, end] = self.blocks();
        let (outer, was_certain) = (self.handler.replace(handler), mem::take(&mut self.is_certain));
        body(self);
        self.handler = outer;
        normally(self);
        self.jump(end);
        self.block = handler;
        let exception = self.emit(Op::Caught, &[]);
        self.handling(exception, |this| handle(this, exception));
        self.fall_into(end);
        self.is_certain = was_certain;
    }

    fn with_cleanup(&mut self, cleanup: Cleanup, body: impl FnOnce(&mut Self)) {
        let enclosure = Enclosure::Cleanup(cleanup, self.handler);
        let handle = |this: &mut Self, exception| {
            let [swallowed] = this.blocks();
            if let Cleanup::Exit { method, is_async } = cleanup {
                let class = this.primitive(&CLASS_OF, &[exception]);
                let details = [class, exception, this.call_helper("_traceback_of", &[exception])];
                let answer = this.call_and_await(method, &details, is_async);
                let swallows = this.emit(Op::Truth, &[answer]);
                this.leave_if(swallows, swallowed);
            } else {
                this.clean_up(cleanup);
            }
            this.raise_again(exception);
            this.block = swallowed;
        };
        let is_seen = !matches!(cleanup, Cleanup::Unbind(_));
        self.protected(
            |this| this.seeing_closing(is_seen, |this| this.enclosed(enclosure, body)),
            |this| this.clean_up(cleanup),
            handle,
        );
    }

    fn seeing_closing(&mut self, is_seen: bool, body: impl FnOnce(&mut Self)) {
        let outer = self.sees_closing;
        self.sees_closing |= is_seen;
        body(self);
        self.sees_closing = outer;
    }

    /// Whether the clause may catch a `GeneratorExit`.
    fn may_catch_closing(
        &self,
        ExceptHandler::ExceptHandler(clause): &'static ExceptHandler,
    ) -> bool {
        let name = clause.type_.as_deref().and_then(|classes| self.builtin_name(classes));
        name.is_none_or(|name| ["BaseException", "GeneratorExit"].contains(&name))
    }

    pub fn try_statement(&mut self, it: &'static ast::StmtTry) {
        let is_seen = it.handlers.iter().any(|clause| self.may_catch_closing(clause));
        let clauses = if it.is_star { Self::group_clauses } else { Self::except_clauses };
        let inner = |this: &mut Self| match it.handlers[..] {
            [] => this.statements(&it.body),
            _ => this.protected(
                |this| this.seeing_closing(is_seen, |this| this.statements(&it.body)),
                |this| this.statements(&it.orelse),
                |this, exception| clauses(this, &it.handlers, exception),
            ),
        };
        if it.finalbody.is_empty() {
            inner(self)
        } else {
            self.with_cleanup(Cleanup::Finally(&it.finalbody), inner)
        }
    }

    fn clause_body(
        &mut self,
        clause: &'static ast::ExceptHandlerExceptHandler,
        exception: Operand,
    ) {
        let Some(name) = &clause.name else { return self.statements(&clause.body) };
        self.write(name, exception);
        self.with_cleanup(Cleanup::Unbind(name), |this| this.statements(&clause.body));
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
            self.clause_body(clause, exception);
            self.jump(end);
            self.block = next;
        }
        self.raise_again(exception);
        self.block = end;
    }

    /// `except*`
    fn group_clauses(&mut self, clauses: &'static [ExceptHandler], exception: Operand) {
        let (rest, raised) = (self.temporary(exception), self.emit(Op::List, &[]));
        for ExceptHandler::ExceptHandler(clause) in clauses {
            let [next] = self.blocks();
            let classes = clause.type_.as_ref().map_or(NONE, |classes| self.expression(classes));
            let group = self.get(rest);
            self.leave_if_is(group, NONE, next);
            let parts = self.call_helper("_split_group", &[group, classes]);
            let [matched, others] = [0, 1].map(|place| self.emit(Op::Index, &[parts, int(place)]));
            self.set(rest, others);
            self.leave_if_is(matched, NONE, next);
            self.protected(
                |this| this.handling(matched, |this| this.clause_body(clause, matched)),
                |_| {},
                |this, new| _ = this.primitive(&LIST_APPEND, &[raised, new]),
            );
            self.fall_into(next);
        }
        let ([end], rest) = (self.blocks(), self.get(rest));
        self.primitive(&LIST_APPEND, &[raised, rest]);
        let left = self.call_helper("_regroup", &[exception, raised]);
        self.leave_if_is(left, NONE, end);
        // It goes on its way as it is, with no new context.
        self.emit(Op::SetHandled, &[NONE]);
        self.raise_again(left);
        self.block = end;
    }

    pub fn with_statement(&mut self, items: &'static [ast::WithItem], it: &'static ast::StmtWith) {
        let Some((item, rest)) = items.split_first() else { return self.statements(&it.body) };
        let (manager, is_async) = (self.expression(&item.context_expr), it.is_async);
        let names = if is_async { ["__aenter__", "__aexit__"] } else { ["__enter__", "__exit__"] };
        let [enter, method] = names.map(|name| self.method(manager, name, Op::SpecialMethod));
        let entered = self.call_and_await(enter, &[], is_async);
        self.with_cleanup(Cleanup::Exit { method, is_async }, |this| {
            item.optional_vars.iter().for_each(|target| this.assign(target, Parts::Whole(entered)));
            this.with_statement(rest, it);
        });
    }

    pub fn raise(&mut self, exception: Operand) {
        if self.handler.is_none() {
            self.keep_variables();
        }
        self.emit(Op::Raise, &[exception]);
        self.exit(Exit::Unreachable);
    }

    /// Its traceback has this frame already.
    fn raise_again(&mut self, exception: Operand) {
        self.hidden(|this| this.raise(exception));
    }

    pub fn raise_statement(&mut self, it: &'static ast::StmtRaise) {
        let mut exception = match (&it.exc, self.own_handled()) {
            (Some(raised), _) => self.expression(raised),
            (None, Some(handled)) => handled,
            (None, None) => self.call_helper("_active_exception", &[]),
        };
        if let Some(cause) = &it.cause {
            let cause = self.expression(cause);
            exception = self.call_helper("_with_cause", &[exception, cause]);
        }
        self.at(it);
        if it.exc.is_some() { self.raise(exception) } else { self.raise_again(exception) }
    }
}
