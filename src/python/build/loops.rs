//! Loops. One over `range`, `enumerate`, `zip` or `reversed(range(...))` makes no iterator.

use super::assignments::Parts;
use super::handlers::Enclosure;
use super::{ABSENT, Builder, int};
use crate::frontend::python::Body;
use crate::frontend::python::ast::{self, Expr};
use crate::ir::{Block, Operand, Value};
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{INDEX, LIST_RESERVE};
use minipython_rt::abi::python::{Builtin, Operator, Special, layout};

/// A run over some items, and how far it has come.
pub enum Cursor {
    Source {
        source: Operand,
        position: Value,
    },
    Range {
        next: Value,
        stop: Operand,
        step: Operand,
    },
    Enumerate {
        count: Value,
        inner: Box<Cursor>,
    },
    Zip(Vec<Cursor>),
    /// Over an asynchronous iterator.
    Async(Operand),
}

impl Builder<'_, '_> {
    pub fn while_loop(&mut self, it: &'static ast::StmtWhile) {
        self.loop_with_else(&it.body, &it.orelse, |this, finished| {
            this.require(&it.test, finished)
        });
    }

    pub fn for_loop(&mut self, it: &'static ast::StmtFor) {
        let cursor = self.open_for(&it.iter, it.is_async);
        self.loop_with_else(&it.body, &it.orelse, |this, finished| {
            let item = this.advance(&cursor, finished);
            this.assign(&it.target, item);
        });
    }

    fn loop_with_else(
        &mut self,
        body: Body,
        orelse: Body,
        start_turn: impl FnOnce(&mut Self, Block),
    ) {
        let [end] = self.blocks();
        self.repeat(|this, next, finished| {
            start_turn(this, finished);
            this.enclosed(Enclosure::Loop { next, end }, |this| this.statements(body));
        });
        self.statements(orelse);
        self.fall_into(end);
    }

    /// `turn` is given the blocks that start the next turn and that follow the loop.
    pub fn repeat(&mut self, turn: impl FnOnce(&mut Self, Block, Block)) {
        let [header, next, finished] = self.blocks();
        let (ran_once, line) = (std::mem::replace(&mut self.runs_once, false), self.position.line);
        self.fall_into(header);
        turn(self, next, finished);
        self.fall_into(next);
        self.position.line = line;
        self.jump(header);
        (self.block, self.runs_once) = (finished, ran_once);
    }

    /// The name and the arguments of a call of a builtin, if they are all plain and positional.
    pub fn builtin_call(&self, expr: &'static Expr) -> Option<(&'static str, &'static [Expr])> {
        let call = expr.as_call_expr()?;
        let is_plain = call.arguments.keywords.is_empty()
            && !call.arguments.args.iter().any(Expr::is_starred_expr);
        Some((self.builtin_name(&call.func).filter(|_| is_plain)?, &call.arguments.args))
    }

    pub fn open(&mut self, iterable: &'static Expr) -> Cursor {
        self.open_as(iterable, Self::iterated)
    }

    pub fn open_for(&mut self, iterable: &'static Expr, is_async: bool) -> Cursor {
        if !is_async {
            return self.open(iterable);
        }
        let iterable = self.expression(iterable);
        Cursor::Async(self.call_helper("_async_iterator_of", &[iterable]))
    }

    /// For an argument of a builtin, which is a value like any other.
    pub fn open_argument(&mut self, iterable: &'static Expr) -> Cursor {
        self.open_as(iterable, Self::expression)
    }

    fn open_as(
        &mut self,
        iterable: &'static Expr,
        evaluate: fn(&mut Self, &'static Expr) -> Operand,
    ) -> Cursor {
        match self.builtin_call(iterable) {
            Some(("range", bounds @ ([_] | [_, _] | [_, _, _]))) => {
                let [start, stop, step] = self.range_bounds(bounds);
                Cursor::Range { next: self.temporary(start), stop, step }
            }
            Some(("reversed", [inner]))
                if let Some(("range", bounds @ ([_] | [_, _]))) = self.builtin_call(inner) =>
            {
                let [start, stop, _] = self.range_bounds(bounds);
                let [stop, last] =
                    [start, stop].map(|bound| self.binary(Operator::Subtract, bound, int(1)));
                Cursor::Range { next: self.temporary(last), stop, step: int(-1) }
            }
            Some(("enumerate", [inner, start @ ..])) if start.len() <= 1 => {
                let inner = Box::new(self.open_argument(inner));
                let start = start.first().map_or(int(0), |start| self.expression(start));
                let start = self.range_bound(start);
                Cursor::Enumerate { count: self.temporary(start), inner }
            }
            Some(("list" | "tuple", [inner]))
                if matches!(self.builtin_call(inner), Some(("range", _))) =>
            {
                self.open(inner)
            }
            Some(("zip", all @ [_, ..])) => {
                Cursor::Zip(all.iter().map(|inner| self.open_argument(inner)).collect())
            }
            _ => {
                let iterable = evaluate(self, iterable);
                let source = self.emit(Op::Open, &[iterable]);
                self.cursor_over(source)
            }
        }
    }

    /// `source` is what `Open` gave.
    pub fn cursor_over(&mut self, source: Operand) -> Cursor {
        Cursor::Source { source, position: self.temporary(int(0)) }
    }

    fn range_bound(&mut self, bound: Operand) -> Operand {
        match bound {
            Operand::Const(word) if word & layout::NOT_INT_BIT == 0 => bound,
            _ => self.primitive(&INDEX, &[bound]),
        }
    }

    fn range_bounds(&mut self, arguments: &'static [Expr]) -> [Operand; 3] {
        let given: Vec<_> = arguments.iter().map(|bound| self.expression(bound)).collect();
        let bounds: Vec<_> = given.into_iter().map(|bound| self.range_bound(bound)).collect();
        let [start, stop, step] = match bounds[..] {
            [start, stop, step] => [start, stop, step],
            [start, stop] => [start, stop, int(1)],
            _ => [int(0), bounds[0], int(1)],
        };
        if step.constant().is_none_or(|step| step == 0) {
            let ([moves], is_zero) =
                (self.blocks(), self.emit(Op::Holds(Special::Eq), &[step, int(0)]));
            self.leave_unless(is_zero, moves);
            let message = self.string("range() arg 3 must not be zero");
            self.raise_builtin(Builtin::ValueError, &[message]);
            self.block = moves;
        }
        [start, stop, step]
    }

    /// Makes room in a list for as many items as the cursor is likely to give.
    pub fn reserve(&mut self, list: Operand, cursor: &Cursor) {
        let size = match *cursor {
            Cursor::Range { next, stop, step } if step == int(1) => {
                let start = self.get(next);
                self.binary(Operator::Subtract, stop, start)
            }
            Cursor::Source { source, .. } => source,
            _ => return,
        };
        self.primitive(&LIST_RESERVE, &[list, size]);
    }

    /// Gives `counter`, and adds `step` to it.
    fn count(&mut self, counter: Value, current: Operand, step: Operand) -> Operand {
        let next = self.binary(Operator::Add, current, step);
        self.set(counter, next);
        current
    }

    /// The next item. When there is none, it goes to `finished`.
    pub fn advance(&mut self, cursor: &Cursor, finished: Block) -> Parts {
        Parts::Whole(match *cursor {
            Cursor::Source { source, position } => {
                let current = self.get(position);
                let item = self.emit(Op::ItemAt, &[source, current]);
                let has_ended = self.emit(Op::Is, &[item, ABSENT]);
                self.leave_if(has_ended, finished);
                let item = self.emit(Op::Without(layout::ABSENT), &[item]);
                self.count(position, current, int(1));
                item
            }
            Cursor::Range { next, stop, step } => {
                let (current, [down, body]) = (self.get(next), self.blocks());
                let item = self.temporary(current);
                let goes_up = match step {
                    Operand::Const(step) => {
                        Operand::Const(if step > 0 { layout::TRUE } else { layout::FALSE })
                    }
                    _ => self.emit(Op::Holds(Special::Gt), &[step, int(0)]),
                };
                self.leave_unless(goes_up, down);
                for (relation, block) in [(Special::Lt, self.block), (Special::Gt, down)] {
                    self.block = block;
                    let is_inside = self.emit(Op::Holds(relation), &[current, stop]);
                    self.leave_unless(is_inside, finished);
                    let inside = self.emit(Op::Within(relation), &[current, stop]);
                    self.set(item, inside);
                    self.jump(body);
                }
                self.block = body;
                let item = self.get(item);
                self.count(next, item, step)
            }
            Cursor::Async(iterator) => {
                let step = self.call_helper("_async_step", &[iterator]);
                let item = self.await_value(step);
                self.leave_if_is(item, super::OMITTED, finished);
                item
            }
            Cursor::Enumerate { count, ref inner } => {
                let (item, current) = (self.advance(inner, finished), self.get(count));
                return Parts::Tuple(vec![Parts::Whole(self.count(count, current, int(1))), item]);
            }
            Cursor::Zip(ref all) => {
                return Parts::Tuple(
                    all.iter().map(|inner| self.advance(inner, finished)).collect(),
                );
            }
        })
    }
}
