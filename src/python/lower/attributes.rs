//! Instances and their attributes.

use super::choice::Form;
use super::values::{Lowered, new_object};
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Access, Op, Unary};
use crate::ir::{Operand, Relation};
use crate::python::definitions::{ClassId, NameId};
use crate::python::infer::{Action, Case, Test, Type, types};
use crate::python::plan::fields::Field;
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::python::layout::{ABSENT, Flavour, Kind, NONE, header_word};
use minipython_rt::abi::python::rows::{
    FAIL_ATTRIBUTE, FIND_ATTRIBUTE, GET_ATTRIBUTE, SET_ATTRIBUTE,
};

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
        let fields = self.image.fields(class);
        words.extend(fields.iter().map(|_| Operand::Const(ABSENT)));
        let holds_pointers = kind != Kind::Instance || fields.iter().any(|it| it.may_be_object);
        new_object(&mut self.out, &words, holds_pointers)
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
                    let address = this.image.member(owner, name, Flavour::Plain);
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
        self.choose(quick, |this| {
            this.generally(&GET_ATTRIBUTE, &[object], &[this.image.name(name)])
        })
    }

    /// For an operation that goes on to use the attribute, and whose planned calls are for that.
    pub fn attribute_in_place(&mut self, object: Operand, name: NameId) -> Lowered {
        self.choose_as(
            Form::Word,
            |this| this.reading_cases(object, this.type_of(object), name),
            |this| this.generally(&GET_ATTRIBUTE, &[object], &[this.image.name(name)]),
        )
    }

    fn reading_cases(&mut self, object: Operand, mut rest: Type, name: NameId) {
        let (word, id, known) = (self.word(object), self.image.name(name), self.type_of(object));
        // Where only a field can have the attribute, every other outcome is an error.
        let is_field = |class| {
            self.image.field(class, name).is_some() && !self.solver.may_have_member(class, name)
        };
        let is_stored = known.bits & !types::NONE == 0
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
    pub fn find_attribute(&mut self, object: Operand, name: NameId, wants_value: bool) -> Lowered {
        let is_getter = |&(it, flavour, _): &(_, _, _)| it == name && flavour == Flavour::Getter;
        let has_getter =
            || self.solver.program.classes.values().any(|it| it.members.iter().any(is_getter));
        let is_settled = match self.result_type() {
            found if found.word() == Some(ABSENT) => !has_getter(),
            found => !wants_value && !found.may_be(types::ABSENT),
        };
        if is_settled {
            return Lowered::NONE;
        }
        self.generally(&FIND_ATTRIBUTE, &[object], &[self.image.name(name)])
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
            let args = [word, this.image.name(name), this.word(value)];
            this.runtime(&SET_ATTRIBUTE, &args)
        })
    }
}
