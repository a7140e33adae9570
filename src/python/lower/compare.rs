//! Comparison, identity and truth.

use super::arithmetic::Int;
use super::choice::Form;
use super::values::{Lowered, tagged};
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Binary, Symbol, Word};
use crate::ir::{Condition, Exit, Operand, Relation};
use crate::python::infer::types::*;
use crate::python::infer::{Action, Place, Type};
use minipython_rt::abi::python::Special;
use minipython_rt::abi::python::layout::{self, Kind};
use minipython_rt::abi::python::rows::{COMPARE, COMPARE_PLAIN, HOLDS, TRUTH};

/// How many items of two tuples are compared in line.
const ORDERED_ITEMS: u32 = 2;

fn relation_of(method: Special) -> Relation {
    match method {
        Special::Eq => Relation::Equal,
        Special::Ne => Relation::NotEqual,
        Special::Lt => Relation::Less,
        Special::Le => Relation::LessOrEqual,
        Special::Gt => Relation::Greater,
        _ => Relation::GreaterOrEqual,
    }
}

impl Lowerer<'_, '_> {
    /// With `wants_truth`, the result is a bool whatever a special method gives.
    pub fn compare(
        &mut self,
        method: Special,
        left: Operand,
        right: Operand,
        wants_truth: bool,
    ) -> Lowered {
        let (a, b, relation) = (self.type_of(left), self.type_of(right), relation_of(method));
        let is_equality = matches!(method, Special::Eq | Special::Ne);
        if is_equality && (self.equals_only_itself(left, &b) || self.equals_only_itself(right, &a))
        {
            return Lowered::Test(relation.of(self.word(left), self.word(right)));
        }

        let quick = |this: &mut Self| {
            this.planned_with(&[left, right], &mut |this, _, answer| {
                if wants_truth { this.truth_of_answer(answer) } else { answer.0 }
            });
            if [&a, &b].iter().all(|it| it.may_be(INT) || it.is_only(BOOL)) {
                this.case(|this| {
                    let (a, b) = (this.int(left), this.int(right));
                    let are_small =
                        match is_equality && a.known.is_only(INT) && b.known.is_only(INT) {
                            true => this.is_small(a.word, &a.known),
                            false => this.are_small(&a, &b),
                        };
                    this.applies_if(are_small);
                    Lowered::Test(relation.of(a.word, b.word))
                });
            }
            if (a.bits | b.bits) & (FLOAT | ESCAPED) == FLOAT
                && a.may_be(NUMBER)
                && b.may_be(NUMBER)
            {
                this.case(|this| this.compare_floats(method, left, right));
            }
            if !is_equality && this.result_type().is_only(BOOL) {
                this.order_tuples(method, left, right);
            }
            this.string_cases(relation, left, right);
        };
        let is_plain = [&a, &b].iter().all(|it| it.is_only(!ESCAPED));
        let row = if is_plain {
            &COMPARE_PLAIN
        } else if wants_truth {
            &HOLDS
        } else {
            &COMPARE
        };
        self.choose(quick, |this| this.generally(row, &[left, right], &[tagged(method as u32)]))
    }

    pub fn has_plain_equality(&self, known: &Type) -> bool {
        let defines = |&it: &ObjectId| {
            self.solver.may_define(self.solver.class_of(it), &[Special::Eq, Special::Ne])
        };
        !known.may_be(ESCAPED) && !known.objects.iter().any(defines)
    }

    /// Whether no value of type `other` equals `operand` unless it is the same word.
    fn equals_only_itself(&mut self, operand: Operand, other: &Type) -> bool {
        let own = self.type_of(operand);
        let is_character =
            matches!(self.lowered(operand), Lowered::Static(Word::Address(Symbol::Shared(_))));
        let has_identity = |&it: &ObjectId| {
            matches!(self.solver.kind(self.solver.class_of(it)), Kind::Instance | Kind::Class)
        };

        let lookalikes = [(INT, BOOL | FLOAT), (BOOL, INT | FLOAT)];
        self.has_plain_equality(&own)
            && self.has_plain_equality(other)
            && own.objects.iter().all(has_identity)
            && (is_character || !own.may_be(STR | FLOAT))
            && (!own.may_be(INT) || own.range.is_small())
            && lookalikes.iter().all(|&(sort, like)| !own.may_be(sort) || !other.may_be(like))
    }

    fn compare_floats(&mut self, method: Special, left: Operand, right: Operand) -> Lowered {
        let [a, b] = [left, right].map(|it| self.widen_to_float(it, true));
        self.order_floats(method, a, b)
    }

    fn order_floats(&mut self, method: Special, a: Operand, b: Operand) -> Lowered {
        let holds = match method {
            Special::Lt => self.out.binary(Binary::FloatLess, a, b),
            Special::Le => self.out.binary(Binary::FloatLessOrEqual, a, b),
            Special::Gt => self.out.binary(Binary::FloatLess, b, a),
            Special::Ge => self.out.binary(Binary::FloatLessOrEqual, b, a),
            _ => self.out.binary(Binary::FloatEqual, a, b),
        };
        Lowered::Test(Relation::NotEqual.of(holds, 0).being(method != Special::Ne))
    }

    /// Most comparisons of tuples are settled by the numbers that they start with.
    fn order_tuples(&mut self, method: Special, left: Operand, right: Operand) {
        let both = self.type_of(left).or(self.type_of(right));
        let Some(length @ 1..) = self.solver.tuple_length(&both) else { return };
        let [a, b] = [left, right].map(|it| self.word(it));
        let unsettled = self.out.function.new_block();
        for place in 0..length.min(ORDERED_ITEMS) {
            let item: Type =
                both.objects.iter().map(|&it| self.solver.held(Place::Item(it, place))).collect();
            if !item.is_only(INT | FLOAT) {
                break;
            }
            self.case(|this| {
                let [x, y] = [a, b].map(|it| this.out.load(at::fixed(1 + place as usize), it));
                this.applies_if(Relation::NotEqual.of(x, y));
                let [x, y] = [x, y].map(|word| Int { word, known: item.clone() });
                let (mut results, floats) = (Vec::new(), this.out.function.new_block());
                if item.may_be(INT) {
                    let are_small = this.are_small(&x, &y);
                    this.out.continue_if(are_small, floats.into());
                    results.push((
                        this.out.block,
                        Lowered::Test(relation_of(method).of(x.word, y.word)),
                    ));
                    this.out.block = floats;
                }
                let [x, y] = [x, y].map(|it| {
                    let has_tag = if item.may_be(FLOAT) {
                        this.has_float_tag(it.word)
                    } else {
                        Condition::always(false)
                    };
                    this.out.continue_if(has_tag, unsettled.into());
                    this.unbox(it.word)
                });
                // Two words may still be one float, as 0.0 and -0.0 are.
                let are_equal = this.out.binary(Binary::FloatEqual, x, y);
                this.out.continue_if(Relation::Equal.of(are_equal, 0), unsettled.into());
                let holds = this.order_floats(method, x, y);
                results.push((this.out.block, holds));
                this.merge(Form::Test, &results)
            });
        }
        self.out.exit(Exit::Jump(unsettled.into()));
        self.out.block = unsettled;
    }

    pub fn identical(&mut self, left: Operand, right: Operand) -> Lowered {
        Lowered::Test(match self.lowered(left) {
            Lowered::Pending { place, length, .. } => Relation::GreaterOrEqual.of(place, length),
            _ if self.result_type().word().is_some() => Condition::always(false),
            Lowered::Float { .. } if self.is_float(right) => {
                Relation::Equal.of(self.float(left), self.float(right))
            }
            _ => Relation::Equal.of(self.word(left), self.word(right)),
        })
    }

    fn truth_of_answer(&mut self, (answer, known): (Lowered, Type)) -> Lowered {
        let word = self.as_word(answer);
        if known.is_only(BOOL) { answer } else { self.runtime(&TRUTH, &[word]) }
    }

    pub fn truth(&mut self, value: Operand) -> Lowered {
        let known = self.type_of(value);
        if known.is_only(BOOL) {
            return self.lowered(value);
        } else if self.is_float(value) {
            let bits = self.float(value);
            return Lowered::Test(Relation::Overlaps.of(bits, i64::MAX));
        }
        let word = self.word(value);
        let quick = |this: &mut Self| {
            let mut rest =
                this.planned_with(&[value], &mut |this, action, (answer, known)| match action {
                    Action::WithReceiver(_) if known.is_only(INT) => {
                        Lowered::Test(Relation::NotEqual.of(this.checked_length(answer, &known), 0))
                    }
                    _ => answer,
                });
            let solver = this.solver;
            let classes: Vec<_> =
                solver.by_class(&rest).into_iter().map(|(class, _)| class).collect();
            let is_plain = |class| !solver.may_define(class, &[Special::Bool, Special::Len]);
            let sized: Vec<_> =
                classes.iter().copied().filter(|&it| is_plain(it) && this.is_sized(it)).collect();
            if !sized.is_empty() && !rest.may_be(ESCAPED) {
                this.case(|this| {
                    this.applies_to(word, &mut rest, &sized);
                    Lowered::Test(
                        Relation::NotEqual.of(this.out.load(at::length(&this.container), word), 0),
                    )
                });
            }
            let falsy = [(NONE, layout::NONE), (FALSE, layout::FALSE), (INT, 0)]
                .into_iter()
                .filter(|&(bit, _)| rest.may_be(bit));
            let mut falsy: Vec<_> = falsy.map(|(_, word)| word).collect();
            let is_settled = !rest.may_be(FLOAT | STR | ESCAPED | OMITTED)
                && rest
                    .objects
                    .iter()
                    .map(|&it| solver.class_of(it))
                    .all(|it| is_plain(it) && !this.is_sized(it));
            let last = falsy.pop_if(|_| is_settled);
            for (constant, truth) in falsy
                .into_iter()
                .map(|it| (it, false))
                .chain((!is_settled && rest.may_be(TRUE)).then_some((layout::TRUE, true)))
            {
                this.case(|this| {
                    this.applies_if(Relation::Equal.of(word, constant));
                    Lowered::Test(Condition::always(truth))
                });
            }
            if is_settled {
                this.case(|_| {
                    Lowered::Test(
                        last.map_or(Condition::always(true), |last| {
                            Relation::NotEqual.of(word, last)
                        }),
                    )
                });
            }
        };
        self.choose(quick, |this| this.runtime(&TRUTH, &[word]))
    }
}
