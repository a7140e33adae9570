//! Instances and their attributes.

use super::values::{Lowered, new_object};
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Access, Op, Unary};
use crate::ir::{Operand, Relation};
use crate::python::definitions::{ClassId, NameId};
use crate::python::infer::{Action, Case, Test, Type, types};
use crate::python::plan::fields::Field;
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::python::layout::{ABSENT, Kind, NONE, header_word};
use minipython_rt::abi::python::rows::{FAIL_ATTRIBUTE, GET_ATTRIBUTE, SET_ATTRIBUTE};
use minipython_rt::abi::python::{Builtin, Row};

/// The memory of an attribute. The rest is as for a [`Field`].
#[derive(Clone, Copy)]
struct Stored {
    access: Access,
    base: Operand,
    is_certain: bool,
    is_raw: bool,
}

impl Lowerer<'_, '_> {
    pub fn new_instance(&mut self, class: ClassId) -> Operand {
        let kind = self.solver.kind(class);
        let mut words = vec![Operand::Const(0); kind.base_words()];
        words[0] = header_word(self.image.class_word(class), 0).into();
        if kind == Kind::List {
            // The address of no items must still be aligned, and not null.
            words[1] = (WORD_SIZE as i64).into();
        }
        let layout = &self.image.layouts[class];
        words.resize(words.len() + layout.word_count(), ABSENT.into());
        new_object(&mut self.out, &words, layout.holds_pointers || kind != Kind::Instance)
    }

    /// Adds the cases for fields and for members.
    fn stored_cases(
        &mut self,
        word: Operand,
        rest: &mut Type,
        name: NameId,
        build: impl Fn(&mut Self, Stored) -> Lowered,
    ) {
        let mut fields: Vec<(Stored, Vec<ClassId>)> = Vec::new();
        for Case { test, action } in self.plan() {
            match (test, action) {
                (&Test::OfClass(class), Action::Field) => {
                    let Some(Field { place, is_certain, is_raw, .. }) =
                        self.image.field(class, name)
                    else {
                        continue;
                    };
                    let stored =
                        Stored { access: at::field(place, name), base: word, is_certain, is_raw };
                    match fields
                        .iter_mut()
                        .find(|(known, _)| known.access == stored.access && known.is_raw == is_raw)
                    {
                        Some((known, classes)) => {
                            known.is_certain &= is_certain;
                            classes.push(class);
                        }
                        None => fields.push((stored, vec![class])),
                    }
                }
                (&test, &Action::Member(owner)) => self.case(|this| {
                    this.applies_by(test, word, rest);
                    let address = this.image.member(owner, name);
                    let base = this.materialise(address);
                    build(
                        this,
                        Stored { access: at::member(name), base, is_certain: false, is_raw: false },
                    )
                }),
                _ => {}
            }
        }
        for (stored, classes) in fields {
            self.case(|this| {
                this.applies_to(word, rest, &classes);
                build(this, stored)
            });
        }
    }

    pub fn attribute(&mut self, object: Operand, name: NameId) -> Lowered {
        let quick = |this: &mut Self| {
            let rest = this.planned(&[object]);
            this.reading_cases(object, rest, name);
        };
        self.choose(quick, |this| this.by_name(&GET_ATTRIBUTE, &[object], name))
    }

    fn reading_cases(&mut self, object: Operand, mut rest: Type, name: NameId) {
        let (word, id, known) = (self.word(object), self.name(name), self.type_of(object));
        // Where only a field can have the attribute, every other outcome is an error.
        let is_field = |class| {
            self.image.field(class, name).is_some() && !self.solver.may_have_member(class, name)
        };
        let is_stored = known.bits & !types::NONE == 0
            && !self.solver.may_have_member(Builtin::NoneType.into(), name)
            && known.objects.iter().all(|&it| is_field(self.solver.class_of(it)));
        if is_stored && rest.may_be(types::NONE) {
            self.guard(Relation::NotEqual.of(word, NONE), &FAIL_ATTRIBUTE, &[word, id]);
            rest = rest.without(types::NONE);
        }
        self.stored_cases(word, &mut rest, name, |this, stored| {
            let value = this.out.load(stored.access, stored.base);
            let is_set = Relation::NotEqual.of(value, ABSENT);
            match stored {
                Stored { is_raw: true, .. } => {
                    return Lowered::float(this.out.emit(Op::Unary(Unary::AsFloat), &[value]));
                }
                Stored { is_certain: true, .. } => {}
                _ if is_stored => this.guard(is_set, &FAIL_ATTRIBUTE, &[word, id]),
                _ => this.expect(is_set),
            }
            Lowered::Word(value)
        });
    }

    /// Unless `wants_value`, all that matters is whether the result is `ABSENT`.
    pub fn find_attribute(
        &mut self,
        row: &'static Row,
        object: Operand,
        name: NameId,
        wants_value: bool,
    ) -> Lowered {
        let (known, found) = (self.type_of(object), self.result_type());
        let may_have_member =
            |(class, _): &(ClassId, Type)| self.solver.may_have_member(*class, name);
        let is_missing = found.word() == Some(ABSENT)
            && !self.solver.by_class(&known).iter().any(may_have_member)
            && !self
                .solver
                .class_values(&known)
                .into_iter()
                .any(|class| self.solver.may_have_member(class, name));
        match (found.may_be(types::ABSENT), wants_value) {
            _ if is_missing => Lowered::NONE,
            (false, false) if !found.is_empty() => Lowered::NONE,
            (false, true) => self.attribute(object, name),
            _ => self.by_name(row, &[object], name),
        }
    }

    pub fn set_attribute(&mut self, object: Operand, name: NameId, value: Operand) -> Lowered {
        let (word, operands) = (self.word(object), [object, value]);
        let quick = |this: &mut Self| {
            let mut rest = this.planned_with(&operands, &mut |_, _, _| Lowered::NONE);
            this.stored_cases(word, &mut rest, name, |this, stored| {
                let value = if stored.is_raw { this.float(value) } else { this.word(value) };
                this.store(stored.access, stored.base, value);
                Lowered::NONE
            })
        };
        self.choose(quick, |this| {
            let args = [word, this.name(name), this.word(value)];
            this.runtime(&SET_ATTRIBUTE, &args)
        })
    }
}
