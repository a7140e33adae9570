//! Looking methods up, and calling them.

use super::choice::Form;
use super::values::Lowered;
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Binary, Op};
use crate::ir::{Operand, Operation, Relation};
use crate::python::definitions::{CallId, NameId};
use crate::python::infer::{Action, Type};
use crate::python::ops;
use minipython_rt::abi::python::layout::{CONSTANT_TAG, NONE, OMITTED, TAG_MASK, UNBOUND_MARK};
use minipython_rt::abi::python::rows::{
    CALL, CALL_FOUND, CALL_FOUND_SHORT, CALL_METHOD, FAIL_ATTRIBUTE, FAIL_SPECIAL, GET_INHERITED,
    GET_METHOD, GET_SPECIAL_METHOD,
};

impl<'a> Lowerer<'a, '_> {
    /// If the method is found only when it is called, the receivers that lack it.
    fn deferred(&self) -> Option<&'a Type> {
        self.plan().iter().find_map(|case| {
            if let Action::Deferred(lacking) = &case.action { Some(lacking) } else { None }
        })
    }

    /// Whether nothing can be noticed between this lookup and its call.
    fn is_called_at_once(&self) -> bool {
        let is_quiet = |inst: &&ops::Inst| {
            inst.op.is_removable()
                || matches!(inst.op, ops::Op::Bound(..))
                    && !self.type_of(inst.args[0]).may_be(crate::python::infer::types::ABSENT)
        };
        let next = self.following.iter().find(|inst| !is_quiet(inst));
        next.is_some_and(|inst| {
            matches!(inst.op, ops::Op::CallMethod(..)) && inst.args[1] == self.current.into()
        })
    }

    pub fn method(&mut self, receiver: Operand, name: NameId, is_special: bool) -> Lowered {
        let (row, failure) = if is_special {
            (&GET_SPECIAL_METHOD, &FAIL_SPECIAL)
        } else {
            (&GET_METHOD, &FAIL_ATTRIBUTE)
        };
        let Some(lacking) = self.deferred() else {
            let is_generic = self.plan().is_empty() && self.result_type().is_vague();
            return if is_generic {
                self.by_name(row, &[receiver], name)
            } else {
                self.attribute(receiver, name)
            };
        };
        let is_reported_later =
            !is_special && !self.result_type().is_empty() && self.is_called_at_once();
        if lacking.is_empty() || is_reported_later {
            return Lowered::NONE;
        }
        let (word, mut rest) = (self.word(receiver), self.type_of(receiver));
        if lacking.word() == Some(NONE) {
            let name = self.name(name);
            self.guard(Relation::NotEqual.of(word, NONE), failure, &[word, name]);
            return Lowered::NONE;
        }
        let classes = |value| {
            self.solver.by_class(value).into_iter().map(|(class, _)| class).collect::<Vec<_>>()
        };
        let (mut having, others) = (classes(&rest), classes(lacking));
        having.retain(|class| !others.contains(class) && self.has_header(*class));
        let quick = |this: &mut Self| {
            if !having.is_empty() {
                this.case(|this| {
                    this.applies_to(word, &mut rest, &having);
                    Lowered::NONE
                });
            }
        };
        self.choose_as(Form::Word, quick, |this| this.by_name(row, &[receiver], name))
    }

    pub fn call_method(&mut self, operands: &[Operand], name: NameId, form: CallId) -> Lowered {
        let (receiver, found, arguments) = (operands[0], operands[1], &operands[2..]);
        if self.deferred().is_some() {
            return self.choose(
                |this| _ = this.planned(&[&[receiver], arguments].concat()),
                |this| {
                    let (name, [arguments, keywords]) =
                        (this.name(name), this.packed(arguments, form));
                    this.generally(&CALL_METHOD, &[receiver], &[name, arguments, keywords])
                },
            );
        } else if !self.type_of(found).is_vague() {
            return self.call(&operands[1..], form);
        }
        let quick = |this: &mut Self| {
            if this.can_call_indirectly(arguments, form) {
                this.case(|this| this.call_unbound(receiver, found, arguments));
                this.indirect_cases(this.lowered(found), &Type::any(), arguments);
            }
        };
        self.choose(quick, |this| {
            this.call_by([&CALL_FOUND_SHORT, &CALL_FOUND], &[receiver, found], arguments, form)
        })
    }

    fn call_unbound(
        &mut self,
        receiver: Operand,
        found: Operand,
        arguments: &[Operand],
    ) -> Lowered {
        let marked = self.word(found);
        let untagged = self.out.binary(Binary::Subtract, marked, CONSTANT_TAG);
        self.applies_if(Relation::Disjoint.of(untagged, TAG_MASK));
        self.applies_if(Relation::Greater.of(marked, OMITTED));
        let function = self.out.binary(Binary::Subtract, marked, UNBOUND_MARK);
        let words = self.words(&[&[receiver], arguments].concat());
        self.call_function(function, words)
    }

    /// The case gives up unless the function takes the words just as they are.
    pub fn call_function(&mut self, function: Operand, mut words: Vec<Operand>) -> Lowered {
        let arity = self.out.load(at::fixed_length(), function);
        self.expect(Relation::Equal.of(arity, words.len() as i64));
        words.extend([function, self.out.load(at::function_code(), function)]);
        Lowered::Word(self.out.emit(Op::CallIndirect, &words))
    }

    pub fn call_inherited(&mut self, operands: &[Operand], name: NameId, form: CallId) -> Lowered {
        let without_class = [&operands[..1], &operands[2..]].concat();
        self.choose(
            |this| _ = this.planned(&without_class),
            |this| {
                let method = this.by_name(&GET_INHERITED, &operands[..2], name);
                let (method, [arguments, keywords]) =
                    (this.as_word(method), this.packed(&operands[2..], form));
                this.runtime(&CALL, &[method, arguments, keywords])
            },
        )
    }
}
