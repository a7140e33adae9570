//! Instances and their attributes.

use super::Lowerer;
use super::layout as at;
use super::values::Lowered;
use crate::ir::python::{ClassId, NameId};
use crate::ir::{Operand, Relation};
use crate::opt::python::infer::{Action, Case, Test, Type, types};
use minipython_rt::abi::layout::WORD_SIZE;
use minipython_rt::abi::python::core_rows::{
    FAIL_ATTRIBUTE, FIND_ATTRIBUTE, GET_ATTRIBUTE, SET_ATTRIBUTE,
};
use minipython_rt::abi::python::layout::{ABSENT, Flavour, Kind, NONE, header_word};

impl Lowerer<'_, '_> {
    pub fn new_instance(&mut self, class: ClassId) -> Operand {
        let kind = self.solver.kind(class);
        let mut words = vec![Operand::Const(0); kind.base_words()];
        words[0] = header_word(self.image.class_word(class), 0).into();
        if kind == Kind::List {
            // The address of no items must still be aligned, and not null.
            words[1] = (WORD_SIZE as i64).into();
        }
        words.extend(self.image.fields(class).iter().map(|_| Operand::Const(ABSENT)));
        self.new_object(&words)
    }

    /// Adds the cases for fields and for members. `access` is given the memory of each.
    fn stored_cases(
        &mut self,
        word: Operand,
        rest: &mut Type,
        name: NameId,
        access: impl Fn(&mut Self, crate::ir::machine::Access, Operand) -> Lowered,
    ) {
        let mut fields: Vec<(usize, Vec<ClassId>)> = Vec::new();
        for Case { test, action } in self.plan() {
            match (test, action) {
                (&Test::OfClass(class), Action::Field) => {
                    let Some(place) = self.image.field_place(class, name) else { continue };
                    match fields.iter_mut().find(|(known, _)| *known == place) {
                        Some((_, classes)) => classes.push(class),
                        None => fields.push((place, vec![class])),
                    }
                }
                (&test, &Action::Member(owner)) => self.case(|this| {
                    this.applies_by(test, word, rest);
                    let address = this.image.member(owner, name, Flavour::Plain);
                    let address = this.materialise(address);
                    access(this, at::member(name), address)
                }),
                _ => {}
            }
        }
        for (place, classes) in fields {
            self.case(|this| {
                this.applies_to(word, rest, &classes);
                access(this, at::field(place, name), word)
            });
        }
    }

    pub fn attribute(&mut self, object: Operand, name: NameId) -> Lowered {
        let (word, id, known) = (self.word(object), self.image.name(name), self.type_of(object));
        // Where only a field can have the attribute, every other outcome is an error.
        let is_field = |class| {
            self.image.field_place(class, name).is_some()
                && !self.solver.may_have_member(class, name)
        };
        let is_stored = known.bits & !types::NONE == 0
            && known.objects.iter().all(|&it| is_field(self.solver.class_of(it)));
        let quick = |this: &mut Self| {
            let mut rest = this.planned(&[object]);
            if is_stored && rest.may_be(types::NONE) {
                this.guard(Relation::NotEqual.of(word, NONE), &FAIL_ATTRIBUTE, &[word, id]);
                rest = rest.without(types::NONE);
            }
            this.stored_cases(word, &mut rest, name, |this, access, base| {
                let value = this.out.load(access, base);
                let is_set = Relation::NotEqual.of(value, ABSENT);
                if is_stored {
                    this.guard(is_set, &FAIL_ATTRIBUTE, &[word, id])
                } else {
                    this.expect(is_set)
                }
                Lowered::Word(value)
            });
        };
        self.choose(quick, |this| this.runtime(&GET_ATTRIBUTE, &[word, id]))
    }

    pub fn find_attribute(&mut self, object: Operand, name: NameId) -> Lowered {
        let is_idle = self.uses[self.current] == 1
            && !self.result_type().may_be(types::ABSENT)
            && self.is_only_tested();
        let has_getter = self.solver.program.classes.values().any(|class| {
            class.members.iter().any(|&(it, flavour, _)| it == name && flavour == Flavour::Getter)
        });
        if is_idle || self.result_type().word() == Some(ABSENT) && !has_getter {
            return Lowered::NONE;
        }
        self.generally(&FIND_ATTRIBUTE, &[object], &[self.image.name(name)])
    }

    /// Whether the result of the operation goes to an `Is`, as that of `hasattr` does.
    fn is_only_tested(&self) -> bool {
        let mut insts = self.instance.body.iter().flat_map(|body| body.insts());
        insts
            .any(|inst| inst.op == crate::ir::python::Op::Is && inst.args[0] == self.current.into())
    }

    pub fn set_attribute(&mut self, object: Operand, name: NameId, value: Operand) -> Lowered {
        let (word, value, mut rest) = (self.word(object), self.word(value), self.type_of(object));
        let quick = |this: &mut Self| {
            this.stored_cases(word, &mut rest, name, |this, access, base| {
                this.store(access, base, value);
                Lowered::NONE
            })
        };
        self.choose(quick, |this| {
            this.runtime(&SET_ATTRIBUTE, &[word, this.image.name(name), value])
        })
    }
}
