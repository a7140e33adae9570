//! One operation as a series of quick cases and a last resort, and the calls that may raise.

use super::values::Lowered;
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Binary, Op};
use crate::ir::{Block, Condition, Edge, Exit, Operand, Relation};
use crate::python::definitions::ClassId;
use crate::python::definitions::NameId;
use crate::python::infer::Type;
use crate::python::infer::types::*;
use minipython_rt::abi::Action;
use minipython_rt::abi::python::layout::{self, OBJECT_TAG, RAISED, TAG_MASK};
use minipython_rt::abi::python::{Builtin, Row, Special};
use std::mem;

#[derive(Default)]
pub struct Choice {
    /// Each finished case, and what it gives.
    results: Vec<(Block, Lowered)>,
    /// Where the case being built goes when it does not apply, and when it applies but gives up.
    next: Option<Block>,
    slow: Option<Block>,
    /// No value gets past the cases so far.
    is_exhausted: bool,
}

/// How the cases hand over their results.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Word,
    Float,
    Test,
}

impl Lowerer<'_, '_> {
    /// Builds the operation being lowered. `quick` adds cases, and `otherwise` does the rest.
    pub fn choose(
        &mut self,
        quick: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self) -> Lowered,
    ) -> Lowered {
        let form = match self.result_type() {
            _ if self.is_float(self.current.into()) => Form::Float,
            result if result.is_only(BOOL) => Form::Test,
            _ => Form::Word,
        };
        if self.is_terse {
            self.choose_as(form, |_| {}, otherwise)
        } else {
            self.choose_as(form, quick, otherwise)
        }
    }

    pub fn choose_as(
        &mut self,
        form: Form,
        quick: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self) -> Lowered,
    ) -> Lowered {
        let outer = mem::take(&mut self.choice);
        quick(self);
        if let Some(slow) = self.choice.slow.take() {
            if !mem::take(&mut self.choice.is_exhausted) {
                self.out.exit(Exit::Jump(slow.into()));
            }
            self.out.block = slow;
        }
        self.rarely();
        self.case(otherwise);
        let results = mem::replace(&mut self.choice, outer).results;
        self.merge(form, &results)
    }

    /// Goes on after these blocks, with what any of them gives.
    pub fn merge(&mut self, form: Form, results: &[(Block, Lowered)]) -> Lowered {
        if let &[(block, only)] = results {
            self.out.block = block;
            return only;
        }
        let end = self.out.function.new_block();
        for &(block, result) in results {
            self.out.block = block;
            let passed = match form {
                Form::Word => self.as_word(result),
                Form::Float => self.as_float(result),
                Form::Test => {
                    let condition = self.as_condition(result);
                    condition
                        .outcome()
                        .map_or_else(|| self.out.test(condition), |holds| i64::from(holds).into())
                }
            };
            self.out.exit(Exit::Jump(Edge { target: end, args: vec![passed] }));
        }
        self.out.block = end;
        let merged = self.out.function.new_param(end).into();
        match form {
            Form::Word => Lowered::Word(merged),
            Form::Float => Lowered::float(merged),
            Form::Test => Lowered::Test(Relation::NotEqual.of(merged, 0)),
        }
    }

    pub fn case(&mut self, build: impl FnOnce(&mut Self) -> Lowered) {
        if !self.choice.is_exhausted {
            let result = build(self);
            self.choice.results.push((self.out.block, result));
            match self.choice.next.take() {
                Some(next) => self.out.block = next,
                None => self.choice.is_exhausted = true,
            }
        }
    }

    /// Adds the outcome of a block that earlier cases lead to.
    pub fn case_at(&mut self, block: Block, build: impl FnOnce(&mut Self) -> Lowered) {
        let next = mem::replace(&mut self.out.block, block);
        let result = build(self);
        self.choice.results.push((mem::replace(&mut self.out.block, next), result));
    }

    /// The cases that are still to come are unlikely.
    pub fn rarely(&mut self) {
        if !self.choice.results.is_empty() && !self.choice.is_exhausted {
            self.out.function[self.out.block].cold = true;
        }
    }

    /// The case applies only if this holds. Else the next one is tried.
    pub fn applies_if(&mut self, condition: Condition) {
        if condition.outcome() != Some(true) {
            let next = *self.choice.next.get_or_insert_with(|| self.out.function.new_block());
            self.out.continue_if(condition, next.into());
        }
    }

    /// Unless this holds, the last resort does the operation.
    pub fn expect(&mut self, condition: Condition) {
        if condition.outcome() != Some(true) {
            let slow = *self.choice.slow.get_or_insert_with(|| self.out.function.new_block());
            self.out.continue_if(condition, slow.into());
        }
    }

    pub fn is_small(&self, word: Operand, known: &Type) -> Condition {
        if known.is_small() {
            Condition::always(true)
        } else {
            Relation::Disjoint.of(word, layout::NOT_INT_BIT)
        }
    }

    /// The case applies if `word` is of one of these classes, which then leave `rest`: what it may
    /// be in this case and the later ones.
    pub fn applies_to(&mut self, word: Operand, rest: &mut Type, classes: &[ClassId]) {
        let before = rest.clone();
        rest.objects.retain(|&mut it| !classes.contains(&self.solver.class_of(it)));
        let plain = self.solver.by_class(&Type { objects: Default::default(), ..before.clone() });
        for (_, part) in plain.iter().filter(|(class, _)| classes.contains(class)) {
            rest.bits &= !part.bits;
        }
        if rest.is_empty() {
            return;
        } else if let Some(other) = rest.word() {
            return self.applies_if(Relation::NotEqual.of(word, other));
        }
        if before.may_be(INT) && !before.may_be(!(INT | STR | ESCAPED)) {
            self.applies_if(Relation::Overlaps.of(word, layout::NOT_INT_BIT));
        } else if before.may_be(!(STR | ESCAPED)) {
            let untagged = self.out.binary(Binary::Subtract, word, OBJECT_TAG);
            self.applies_if(Relation::Disjoint.of(untagged, TAG_MASK));
        }
        if !rest.objects.is_empty()
            || rest.may_be(STR | ESCAPED | FLOAT)
            || rest.may_be(INT) && !rest.range.is_small()
        {
            let (class, found) = (self.out.load(at::class(), word), self.out.function.new_block());
            for (place, &candidate) in classes.iter().enumerate() {
                let is_it = Relation::Equal.of(class, i64::from(self.image.class_word(candidate)));
                if place + 1 == classes.len() {
                    self.applies_if(is_it)
                } else {
                    self.out.continue_if(is_it.negated(), found.into())
                }
            }
            self.out.exit(Exit::Jump(found.into()));
            self.out.block = found;
        }
        // A later object of a class statement that runs again has another class word.
        let repeated = before
            .objects
            .iter()
            .filter(|&&it| !self.solver.program.classes[self.solver.class_of(it)].is_single);
        repeated.for_each(|&object| _ = rest.join(&object.into()));
    }

    /// Adds a case for the values of exactly this class, if `rest` has any.
    pub fn case_of(
        &mut self,
        word: Operand,
        rest: &mut Type,
        class: Builtin,
        build: impl FnOnce(&mut Self) -> Lowered,
    ) {
        let is_likely = rest.may_be(ESCAPED) && class == Builtin::List;
        if is_likely || self.solver.by_class(rest).iter().any(|(it, _)| *it == class.into()) {
            self.case(|this| {
                this.applies_to(word, rest, &[class.into()]);
                build(this)
            });
        }
    }

    /// Emits an operation that may call a primitive that may raise.
    pub fn raising(&mut self, op: Op, args: &[Operand]) -> Operand {
        let Some(handler) = self.handler.clone() else { return self.out.emit(op, args) };
        let site = self.out.site;
        self.out.site = site.doing(Action::Catch);
        let result = self.out.emit(op, args);
        self.out.site = site;
        self.out.continue_if(Relation::NotEqual.of(result, RAISED), handler);
        result
    }

    pub fn runtime(&mut self, row: &'static Row, args: &[Operand]) -> Lowered {
        Lowered::Word(self.raising(Op::Runtime(&row.primitive), args))
    }

    /// For operands with which the primitive cannot raise.
    pub fn safely(&mut self, row: &'static Row, args: &[Operand]) -> Operand {
        self.out.emit(Op::Runtime(&row.primitive), args)
    }

    /// A primitive's call, on the tagged words of these operands and then on `extra`.
    pub fn generally(
        &mut self,
        row: &'static Row,
        operands: &[Operand],
        extra: &[Operand],
    ) -> Lowered {
        let args = [&self.words(operands)[..], extra].concat();
        let may_run_code = operands.iter().any(|&operand| self.may_convert_itself(operand));
        let row = if may_run_code { self.image.wary(row) } else { row };
        self.runtime(row, &args)
    }

    /// Whether a primitive that wants a number of it may call its `__index__` or the like.
    fn may_convert_itself(&self, operand: Operand) -> bool {
        let (known, methods) = (self.type_of(operand), [Special::Index, Special::Float]);
        known.is_vague()
            || known
                .objects
                .iter()
                .any(|&it| self.solver.may_define(self.solver.class_of(it), &methods))
    }

    /// A primitive's call on one operand and the name of an attribute.
    pub fn by_name(&mut self, row: &'static Row, operands: &[Operand], name: NameId) -> Lowered {
        let name = self.name(name);
        self.generally(row, operands, &[name])
    }

    pub fn fallback(
        &mut self,
        condition: Condition,
        quick: Operand,
        row: &'static Row,
        args: &[Operand],
    ) -> Operand {
        if condition.outcome() == Some(true) {
            return quick;
        }
        let op = Op::Fallback(condition.relation, &row.primitive);
        self.raising(op, &[&[condition.left, condition.right, quick], args].concat())
    }

    /// Unless the condition holds, calls a primitive that raises.
    pub fn guard(&mut self, condition: Condition, row: &'static Row, args: &[Operand]) {
        if self.handler.is_none() {
            return self.out.guard(condition, &row.primitive, args);
        }
        let failing = self.cold_block();
        self.out.continue_if(condition, failing.into());
        let passing = mem::replace(&mut self.out.block, failing);
        self.runtime(row, args);
        self.out.block = passing;
    }
}
