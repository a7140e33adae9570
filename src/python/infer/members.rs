//! The members of classes, and calls of the special ones.

use super::calls::Arguments;
use super::types::*;
use super::{Action, Direct, Holder, Place, Solver, Test};
use crate::python::definitions::Flavour;
use crate::python::definitions::{ClassId, NameId};
use minipython_rt::abi::python::Special;

/// What a class, or one of its bases, may have under a name.
pub struct Member {
    pub owner: ClassId,
    pub name: NameId,
    pub flavour: Flavour,
    pub value: Type,
    /// It is always there.
    pub is_certain: bool,
}

impl Solver<'_> {
    /// With whether there is sure to be one.
    pub(super) fn members(&mut self, class: ClassId, name: NameId) -> (Vec<Member>, bool) {
        let mut found = Vec::new();
        let mut next = Some(class);
        while let Some(owner) = next {
            let mut declared = self.program.classes[owner].members.iter().copied();
            let declared = declared.find(|&(it, flavour, _)| it == name && flavour.is_readable());
            let flavour = declared.map_or(Flavour::Plain, |(_, flavour, _)| flavour);
            let mut value = if owner.is_native() {
                Type::default()
            } else {
                self.read(Place::Member(owner, name, flavour))
            };
            if let Some((_, _, Some(constant))) = declared {
                value.join(&self.constant(constant));
                self.looked_up.insert((owner, name));
            }
            let is_certain = declared.is_some() && !value.may_be(ABSENT);
            if declared.is_some() || !value.is_empty() {
                found.push(Member {
                    owner,
                    name,
                    flavour,
                    value: value.without(ABSENT),
                    is_certain,
                });
            }
            if is_certain {
                return (found, true);
            }
            next = self.program.classes[owner].base;
        }
        (found, false)
    }

    /// The one function that the members come to, and where it is.
    pub(super) fn sole_function(&self, members: &[Member]) -> Option<(ObjectId, Holder)> {
        let [only @ Member { is_certain: true, .. }] = members else { return None };
        let function = only
            .value
            .object()
            .filter(|&it| matches!(self.objects[it], Object::Function { .. }))?;
        self.program.classes[only.owner]
            .is_single
            .then_some((function, Holder::Member(only.owner, only.name, only.flavour)))
    }

    /// Calls the members as they are, unbound.
    pub(super) fn call_members(
        &mut self,
        members: &[Member],
        arguments: &Arguments,
        is_direct: bool,
    ) -> (Type, Option<Direct>) {
        match self.sole_function(members).filter(|_| is_direct) {
            Some((function, holder)) => self.invoke(function, arguments, Some(holder)),
            None => (
                members.iter().map(|member| self.call(&member.value, arguments, false)).collect(),
                None,
            ),
        }
    }

    fn specials(&mut self, class: ClassId, method: Special) -> Vec<Member> {
        let is_stepped =
            self.is_own_iterator(class) && matches!(method, Special::Iter | Special::Next);
        let mut members = if class.is_native() || is_stepped {
            Vec::new()
        } else {
            self.members(class, method.into()).0
        };
        members.retain(|member| !member.owner.is_native());
        members
    }

    pub(super) fn has_special(&mut self, class: ClassId, method: Special) -> bool {
        !self.specials(class, method).is_empty()
    }

    /// The runtime calls a special method of each receiver that has it.
    pub(super) fn call_special(
        &mut self,
        receivers: &Type,
        method: Special,
        arguments: &Arguments,
    ) -> Type {
        self.dispatch(receivers, method, arguments, |_| None).0
    }

    /// Calls a special method of each receiver that has it: directly, if `action` accepts that and
    /// its result. Gives the result, and the receivers that may lack the method.
    pub(super) fn dispatch(
        &mut self,
        receivers: &Type,
        method: Special,
        arguments: &Arguments,
        action: impl Fn(&Type) -> Option<fn(Direct) -> Action>,
    ) -> (Type, Type) {
        let (mut result, mut others) = (Type::default(), receivers.clone());
        if receivers.objects.iter().all(|&it| self.class_of(it).is_native()) {
            return (result, others);
        }
        let is_wanted = !receivers.may_be(ESCAPED) && action(&result).is_some();
        for (class, part) in self.by_class(receivers) {
            let members = self.specials(class, method);
            if members.last().is_some_and(|member| member.is_certain) {
                others.objects.retain(|object| !part.objects.contains(object));
            }
            let (arguments, is_direct) =
                (arguments.after(part), is_wanted && self.program.classes[class].is_single);
            let (answer, direct) = self.call_members(&members, &arguments, is_direct);
            match direct.map(|direct| Some(action(&answer)?(direct))) {
                Some(Some(action)) => self.plan(Test::OfClass(class), action),
                Some(None) => _ = result.join(&self.call_members(&members, &arguments, false).0),
                None => {}
            }
            result.join(&answer);
        }
        (result, others)
    }

    /// For use once inference has ended, as the next two are.
    pub fn may_have_member(&self, class: ClassId, name: NameId) -> bool {
        self.lineage(class).any(|owner| self.has_own_member(owner, name))
    }

    pub fn may_define(&self, class: ClassId, methods: &[Special]) -> bool {
        let mut owners = self.lineage(class).take_while(|it| !it.is_native());
        owners.any(|owner| methods.iter().any(|&method| self.has_own_member(owner, method.into())))
    }

    fn has_own_member(&self, class: ClassId, name: NameId) -> bool {
        self.program.classes[class].members.iter().any(|member| member.0 == name)
            || !self.held(Place::Member(class, name, Flavour::Plain)).is_empty()
    }
}
