//! `yield`, `yield from` and `await`.

use super::{ABSENT, Builder, NONE};
use crate::frontend::python::ast::{self, Expr};
use crate::ir::Operand;
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{GENERATOR_RESULT, ITERATOR_SEND, ITERATOR_THROW};
use minipython_rt::abi::python::{Builtin, layout};

impl Builder<'_, '_> {
    /// While it is suspended, its caller does not see the exception that it is handling.
    fn suspend(&mut self, item: Operand, catches: bool) -> Operand {
        if self.sees_closing && !self.code.is_library() {
            (self.code.needs_closing, self.program.wanted.lifetimes) = (true, true);
        }
        let handling = self.own_handled();
        if handling.is_some() {
            let outside = self.get(self.handled_outside);
            self.emit(Op::SetHandled, &[outside]);
        }
        let sent = self.emit(Op::Yield { catches }, &[item]);
        let outside = self.emit(Op::Handled, &[]);
        self.set(self.handled_outside, outside);
        handling.map(|exception| self.emit(Op::SetHandled, &[exception]));
        sent
    }

    pub fn yield_value(&mut self, mut item: Operand) -> Operand {
        if self.code.makes == Some(Builtin::AsyncGenerator.into()) {
            item = self.call_helper("_async_item", &[item]);
        }
        let catches = self.handler.is_some() || self.own_handled().is_some();
        let sent = self.suspend(item, catches);
        if catches {
            let ([resumed], is_thrown) = (self.blocks(), self.emit(Op::IsThrown, &[sent]));
            self.leave_unless(is_thrown, resumed);
            // Raising it here gives it the context of this place.
            let exception = self.emit(Op::Caught, &[]);
            self.raise(exception);
            self.block = resumed;
        }
        sent
    }

    pub fn yield_expression(&mut self, it: &'static ast::ExprYield) -> Operand {
        let item = it.value.as_ref().map_or(NONE, |item| self.expression(item));
        self.yield_value(item)
    }

    pub fn yield_from(&mut self, iterable: &'static Expr) -> Operand {
        let iterable = self.expression(iterable);
        let iterator = self.call_helper("_delegate_of", &[iterable]);
        self.delegate(iterator)
    }

    pub fn await_value(&mut self, awaitable: Operand) -> Operand {
        let iterator = self.call_helper("_awaited", &[awaitable]);
        self.delegate(iterator)
    }

    /// Passes items out of the iterator, and what comes back in, until it gives its result.
    fn delegate(&mut self, iterator: Operand) -> Operand {
        let (sent, item) = (self.temporary(NONE), self.temporary(NONE));
        self.repeat(|this, _, finished| {
            let ([plain, thrown, stepped], message) = (this.blocks(), this.get(sent));
            this.leave_if_is(message, NONE, plain);
            let is_thrown = this.emit(Op::IsThrown, &[message]);
            this.leave_if(is_thrown, thrown);
            for block in [this.block, thrown, plain] {
                this.block = block;
                let next = if block == plain {
                    this.emit(Op::Advance, &[iterator])
                } else if block == thrown {
                    let exception = this.emit(Op::Caught, &[]);
                    this.primitive(&ITERATOR_THROW, &[iterator, exception, ABSENT])
                } else {
                    this.primitive(&ITERATOR_SEND, &[iterator, message, ABSENT])
                };
                this.set(item, next);
                this.jump(stepped);
            }
            this.block = stepped;
            let next = this.get(item);
            this.leave_if_is(next, ABSENT, finished);
            let next = this.emit(Op::Without(layout::ABSENT), &[next]);
            let answer = this.suspend(next, true);
            this.set(sent, answer);
        });
        self.primitive(&GENERATOR_RESULT, &[iterator])
    }
}
