//! Reading attributes and calling methods. Each rule gives `None` to ask for the generic one.

use super::calls::Arguments;
use super::members::Member;
use super::receivers::Receiver;
use super::types::*;
use super::{Action, Solver, Test};
use crate::python::definitions::{Flavour, NameId};
use minipython_rt::abi::python::Builtin;

impl Solver<'_> {
    pub(super) fn attribute(&mut self, object: &Type, name: NameId) -> Option<Type> {
        let receivers = self.receivers(object, name, false)?;
        Some(receivers.iter().map(|receiver| self.read_as_planned(receiver)).collect())
    }

    fn read_as_planned(&mut self, receiver: &Receiver) -> Type {
        let is_function = |&it: &ObjectId| matches!(self.objects[it], Object::Function { .. });
        let is_data = |member: &Member| {
            member.is_certain
                && self.program.classes[member.owner].is_single
                && (receiver.is_class || !member.value.objects.iter().any(is_function))
        };
        match (receiver.test, receiver.flavour(), &receiver.members[..]) {
            _ if !receiver.own.is_empty() && receiver.class.is_native() => {}
            _ if !receiver.own.is_empty() => {
                self.plan(Test::OfClass(receiver.class), Action::Field)
            }
            (Some(test), Some(Flavour::Getter), members) => {
                let (result, direct) =
                    self.call_members(members, &Arguments::of([receiver.value.clone()]), true);
                direct.into_iter().for_each(|it| self.plan(test, Action::WithReceiver(it)));
                return result;
            }
            (Some(test), Some(Flavour::Plain), [only]) if is_data(only) => {
                self.plan(test, Action::Member(only.owner))
            }
            (Some(test), Some(Flavour::Plain), members)
                if !receiver.is_class
                    && let Some((_, holder)) = self.sole_function(members) =>
            {
                self.plan(test, Action::Bind(holder))
            }
            _ => {}
        }
        self.read_generally(receiver)
    }

    /// With `is_planned`, one that is sure to be there is read as any other attribute.
    pub(super) fn find_attribute(
        &mut self,
        object: &Type,
        name: NameId,
        is_special: bool,
        is_planned: bool,
    ) -> Option<Type> {
        let receivers = self.receivers(object, name, is_special)?;
        let is_certain = |it: &Receiver| {
            it.is_certain && it.members.iter().all(|it| it.flavour != Flavour::Getter)
        };
        let is_certain = receivers.iter().all(is_certain);
        let read =
            if is_certain && is_planned { Self::read_as_planned } else { Self::read_generally };
        let found: Type = receivers.iter().map(|receiver| read(self, receiver)).collect();
        Some(if is_certain { found } else { found.or(ABSENT) })
    }

    /// `rt.overrides(class, name)`
    pub(super) fn overrides(&mut self, classes: &Type, name: NameId) -> Type {
        let classes = self.class_values(classes);
        let answer = |class| {
            let (mut members, _) = self.members(class, name);
            members.retain(|member| member.owner != Builtin::Object.into());
            Type::truth(!members.is_empty(), !members.iter().any(|member| member.is_certain))
        };
        classes.into_iter().map(answer).collect()
    }

    /// Whether looking the method up early could find nothing else than looking it up late.
    fn can_defer(&self, receivers: &[Receiver]) -> bool {
        receivers.iter().all(|receiver| match &receiver.members[..] {
            _ if !receiver.own.is_empty() => false,
            [] => true,
            [only] => {
                let is_function = |it| matches!(self.objects[it], Object::Function { .. });
                only.is_certain
                    && only.flavour != Flavour::Getter
                    && only.value.object().is_some_and(is_function)
            }
            _ => false,
        })
    }

    pub(super) fn method(&mut self, object: &Type, name: NameId, is_special: bool) -> Option<Type> {
        let receivers = self.receivers(object, name, is_special)?;
        if !self.can_defer(&receivers) {
            return (!is_special)
                .then(|| receivers.iter().map(|it| self.read_as_planned(it)).collect());
        }
        let lacking = receivers.iter().filter(|it| it.is_lacking()).map(|it| it.value.clone());
        self.plan(Test::Always, Action::Deferred(lacking.collect()));
        Some(if receivers.iter().all(Receiver::is_lacking) { 0 } else { OMITTED }.into())
    }

    /// `found` is what [`Self::method`] gave.
    pub(super) fn call_method(
        &mut self,
        object: &Type,
        found: &Type,
        name: NameId,
        arguments: &Arguments,
    ) -> Option<Type> {
        let receivers = self.receivers(object, name, false)?;
        if !self.can_defer(&receivers) {
            return Some(self.call(found, arguments, true));
        }
        self.plan(Test::Always, Action::Deferred(Type::default()));
        Some(receivers.iter().map(|receiver| self.call_on(receiver, arguments)).collect())
    }

    fn call_on(&mut self, receiver: &Receiver, arguments: &Arguments) -> Type {
        let flavour = receiver.flavour().filter(|&it| it != Flavour::Getter);
        let (Some(test), Some((function, holder)), Some(flavour)) =
            (receiver.test, self.sole_function(&receiver.members), flavour)
        else {
            let callee = self.read_generally(receiver);
            return self.call(&callee, arguments, false);
        };
        let class = receiver.class;
        let first = match (flavour, receiver.is_class) {
            (Flavour::Plain, false) | (Flavour::OfClass, true) => Some(receiver.value.clone()),
            (Flavour::OfClass, false) => Some(self.object(Object::Class(class)).into()),
            _ => None,
        };
        let has_first = first.is_some();
        let arguments = first.map_or_else(|| arguments.clone(), |first| arguments.after(first));
        let (result, direct) = self.invoke(function, &arguments, Some(holder));
        if let Some(direct) = direct {
            let action = match flavour {
                Flavour::OfClass if !receiver.is_class => Action::WithClass(class, direct),
                _ if has_first => Action::WithReceiver(direct),
                _ => Action::WithoutReceiver(direct),
            };
            self.plan(test, action);
        }
        result
    }

    /// `super(class, object).name`, or a call of it.
    pub(super) fn inherited(
        &mut self,
        object: &Type,
        class: &Type,
        name: NameId,
        arguments: Option<&Arguments>,
    ) -> Option<Type> {
        let (_, &[class]) = (class.object()?, &self.class_values(class)[..]) else { return None };
        let subclasses = self.class_values(object);
        let is_class = !subclasses.is_empty();
        let classes = if is_class {
            subclasses
        } else {
            self.by_class(object).iter().map(|it| it.0).collect()
        };
        let is_uniform = !is_class || object.bits == 0 && classes.len() == object.objects.len();
        (is_uniform && classes.iter().all(|&it| self.inherits(it, class))).then_some(())?;
        let base = self.program.classes[class].base?;
        let (members, is_certain) = self.members(base, name);
        let has = |flavour| members.iter().any(|member| member.flavour == flavour);
        (!is_class || !has(Flavour::Getter)).then_some(())?;
        // Each run of a `class` statement makes another class, of which the object may be no instance.
        let is_direct =
            self.program.classes[class].is_single && (is_class || !has(Flavour::OfClass));
        let test = is_direct.then_some(Test::Always);
        let receiver = Receiver {
            class: base,
            value: object.clone(),
            is_class,
            test,
            own: Type::default(),
            members,
            is_certain,
        };
        Some(match arguments {
            Some(arguments) => self.call_on(&receiver, arguments),
            None => self.read_generally(&receiver),
        })
    }
}
