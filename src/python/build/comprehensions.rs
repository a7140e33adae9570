//! Comprehensions and generator expressions. One that a builtin consumes at once becomes a loop.

use super::assignments::Parts;
use super::loops::Cursor;
use super::variables::Frame;
use super::{ABSENT, Builder, NONE, Text, int};
use crate::frontend::python::ast::{Comprehension, Expr, ExprGenerator};
use crate::frontend::python::{Scope, key_of};
use crate::ir::Operand;
use crate::ir::Value;
use crate::python::ops::Op;
use cranelift_entity::EntityRef;
use minipython_rt::abi::python::rows::{DICT_SET, LIST_APPEND, LIST_OF_RANGE, SET_ADD, TUPLE_OF};
use minipython_rt::abi::python::{Builtin, Operator, Special, layout};

const GENERATOR: &str = "<genexpr>";

type Consumer<'c, B> = &'c mut dyn FnMut(&mut B, Parts);

impl Builder<'_, '_> {
    /// Runs `innermost` for each turn. The first clause's iterable is already open.
    fn clauses(
        &mut self,
        clauses: &'static [Comprehension],
        first: Cursor,
        innermost: &mut dyn FnMut(&mut Self),
    ) {
        self.frames.push(Frame::default());
        for clause in clauses {
            Scope::of_expression(None, &clause.target)
                .bound
                .keys()
                .for_each(|name| self.declare(name, ABSENT));
        }
        self.nested_clauses(clauses, first, innermost);
        self.frames.pop();
    }

    /// As [`Self::clauses`], in what Python runs as a function of this name.
    fn inline_clauses(
        &mut self,
        name: &str,
        clauses: &'static [Comprehension],
        first: Cursor,
        innermost: &mut dyn FnMut(&mut Self),
    ) {
        let qualified_name = format!("{}{name}", self.prefix);
        self.in_scope((name, &qualified_name), |this| this.clauses(clauses, first, innermost));
    }

    fn nested_clauses(
        &mut self,
        clauses: &'static [Comprehension],
        cursor: Cursor,
        innermost: &mut dyn FnMut(&mut Self),
    ) {
        self.repeat(|this, next, finished| {
            let item = this.advance(&cursor, finished);
            this.assign(&clauses[0].target, item);
            clauses[0].ifs.iter().for_each(|test| this.require(test, next));
            match clauses.get(1).map(|inner| this.open_clause(inner)) {
                Some(inner) => this.nested_clauses(&clauses[1..], inner, innermost),
                None => innermost(this),
            }
        });
    }

    fn open_clause(&mut self, clause: &'static Comprehension) -> Cursor {
        self.open_for(&clause.iter, clause.is_async)
    }

    fn each_element(
        &mut self,
        name: &str,
        clauses: &'static [Comprehension],
        element: &'static Expr,
        consume: Consumer<Self>,
    ) {
        let (first, outside) = (self.open_clause(&clauses[0]), self.position);
        self.inline_clauses(name, clauses, first, &mut |this| {
            let element = this.parts(element);
            let inside = this.position;
            this.position = if name == GENERATOR { outside } else { inside };
            consume(this, element);
            this.position = inside;
        });
    }

    /// Runs over any iterable, to its end.
    pub fn each(&mut self, iterable: &'static Expr, consume: Consumer<Self>) {
        if let (Expr::Generator(it), true) = (iterable, self.is_fusible(iterable)) {
            let first = self.function.value_count;
            self.each_element(GENERATOR, &it.generators, &it.elt, consume);
            for value in (first..self.function.value_count).map(Value::new) {
                self.code.fused.entry(value).or_insert(key_of(it));
            }
            return;
        }
        let cursor = self.open_argument(iterable);
        self.repeat(|this, _, finished| {
            let item = this.advance(&cursor, finished);
            consume(this, item);
        });
    }

    /// Inference opens a generator in which a `StopIteration` may be raised, since that changes its class.
    fn is_fusible(&self, iterable: &'static Expr) -> bool {
        let is_plain = |it: &'static ExprGenerator| {
            !self.program.open.has_generator(key_of(it)) && !Scope::of_generator(it).is_async
        };
        iterable.as_generator_expr().is_some_and(is_plain)
            || matches!(self.builtin_call(iterable), Some(("range" | "zip" | "enumerate", _)))
    }

    /// A list or a set of what `fill` gives its consumer.
    pub fn collect(
        &mut self,
        container: Op,
        fill: impl FnOnce(&mut Self, Consumer<Self>),
    ) -> Operand {
        let (made, add) =
            (self.emit(container, &[]), if container == Op::Set { &SET_ADD } else { &LIST_APPEND });
        fill(self, &mut |this, item| {
            let item = this.whole(item);
            this.primitive(add, &[made, item]);
        });
        made
    }

    pub fn comprehension(&mut self, expr: &'static Expr) -> Operand {
        match expr {
            Expr::ListComp(it)
                if let [only] = &it.generators[..]
                    && only.ifs.is_empty() =>
            {
                let (first, list) = (self.open_clause(only), self.emit(Op::List, &[]));
                self.reserve(list, &first);
                self.inline_clauses("<listcomp>", &it.generators, first, &mut |this| {
                    let element = this.expression(&it.elt);
                    this.primitive(&LIST_APPEND, &[list, element]);
                });
                list
            }
            Expr::ListComp(it) => self.collect(Op::List, |this, add| {
                this.each_element("<listcomp>", &it.generators, &it.elt, add)
            }),
            Expr::SetComp(it) => self.collect(Op::Set, |this, add| {
                this.each_element("<setcomp>", &it.generators, &it.elt, add)
            }),
            Expr::DictComp(it) if let Some(key) = &it.key => {
                let (first, dict) = (self.open_clause(&it.generators[0]), self.emit(Op::Dict, &[]));
                self.inline_clauses("<dictcomp>", &it.generators, first, &mut |this| {
                    let (key, value) = (this.expression(key), this.expression(&it.value));
                    this.primitive(&DICT_SET, &[dict, key, value]);
                });
                dict
            }
            Expr::Generator(it) => {
                let function = self.anonymous(GENERATOR, Text::Generator(it));
                let iterable = self.iterated(&it.generators[0].iter);
                let source = match it.generators[0].is_async {
                    true => self.call_helper("_async_iterator_of", &[iterable]),
                    false => self.emit(Op::Open, &[iterable]),
                };
                self.call_with(function, &[source])
            }
            _ => unreachable!("the parser allows no other comprehension"),
        }
    }

    pub fn generator_body(&mut self, it: &'static ExprGenerator) {
        let source = self.function.params()[0].into();
        let first = if it.generators[0].is_async {
            Cursor::Async(source)
        } else {
            self.cursor_over(source)
        };
        self.clauses(&it.generators, first, &mut |this| {
            let item = this.expression(&it.elt);
            this.yield_value(item);
        });
    }

    /// A call of a builtin as a loop, if it can be one.
    pub fn reduction(&mut self, name: &str, arguments: &'static [Expr]) -> Option<Operand> {
        let [iterable] = arguments else { return None };
        if !self.is_fusible(iterable) {
            return None;
        }
        Some(match name {
            "list" => self.listed(iterable),
            "set" => self.collect(Op::Set, |this, add| this.each(iterable, add)),
            "tuple" => {
                let list = self.listed(iterable);
                self.primitive(&TUPLE_OF, &[list])
            }
            "sum" => self.sum(iterable),
            "any" | "all" => self.search(iterable, name == "any"),
            "min" => self.extreme(iterable, name, Special::Lt),
            "max" => self.extreme(iterable, name, Special::Gt),
            _ => return None,
        })
    }

    fn listed(&mut self, iterable: &'static Expr) -> Operand {
        if iterable.is_generator_expr() {
            return self.collect(Op::List, |this, add| this.each(iterable, add));
        }
        let cursor = self.open_argument(iterable);
        if let Cursor::Range { next, stop, step } = cursor
            && step == int(1)
        {
            let start = self.get(next);
            return self.primitive(&LIST_OF_RANGE, &[start, stop]);
        }
        let list = self.emit(Op::List, &[]);
        self.reserve(list, &cursor);
        self.repeat(|this, _, finished| {
            let item = this.advance(&cursor, finished);
            let item = this.whole(item);
            this.primitive(&LIST_APPEND, &[list, item]);
        });
        list
    }

    /// An argument that its callee turns into a list before it does anything else.
    pub fn listed_if_lazy(&mut self, iterable: &'static Expr) -> Operand {
        if self.is_fusible(iterable) { self.listed(iterable) } else { self.expression(iterable) }
    }

    fn sum(&mut self, iterable: &'static Expr) -> Operand {
        let total = self.temporary(int(0));
        self.each(iterable, &mut |this, item| {
            let (so_far, item) = (this.get(total), this.whole(item));
            let sum = this.binary(Operator::Add, so_far, item);
            this.set(total, sum);
        });
        self.get(total)
    }

    /// `any` or `all`: the first item whose truth is `decisive` settles it.
    fn search(&mut self, iterable: &'static Expr, decisive: bool) -> Operand {
        let word = |truth| Operand::Const(if truth { layout::TRUE } else { layout::FALSE });
        let ([end], answer) = (self.blocks(), self.temporary(word(decisive)));
        self.each(iterable, &mut |this, item| {
            let item = this.whole(item);
            let truth = this.emit(Op::Truth, &[item]);
            if decisive { this.leave_if(truth, end) } else { this.leave_unless(truth, end) }
        });
        self.set(answer, word(!decisive));
        self.fall_into(end);
        self.get(answer)
    }

    fn extreme(&mut self, iterable: &'static Expr, name: &str, beats: Special) -> Operand {
        let best = self.temporary(ABSENT);
        self.each(iterable, &mut |this, item| {
            let ([take, done], item, so_far) = (this.blocks(), this.whole(item), this.get(best));
            let is_first = this.emit(Op::Is, &[so_far, ABSENT]);
            this.leave_if(is_first, take);
            let so_far = this.emit(Op::Without(layout::ABSENT), &[so_far]);
            let is_better = this.emit(Op::Holds(beats), &[item, so_far]);
            this.leave_unless(is_better, done);
            this.fall_into(take);
            this.set(best, item);
            this.fall_into(done);
        });
        let best = self.get(best);
        self.or_else(best, |this| {
            let message = this.string(&format!("{name}() arg is an empty sequence"));
            this.raise_builtin(Builtin::ValueError, &[message]);
            NONE
        })
    }
}
