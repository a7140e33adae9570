//! Assigning and deleting attributes. That decides which ones each class has room for.

use super::calls::Arguments;
use super::members::Member;
use super::types::*;
use super::{Action, Place, Solver, Test};
use crate::python::definitions::{ClassId, NameId};
use minipython_rt::abi::python::Builtin;
use minipython_rt::abi::python::layout::{Flavour, Kind};

impl Solver<'_> {
    fn has_room_for(&self, class: ClassId, name: NameId) -> bool {
        let mut classes =
            self.lineage(class).filter(|it| !it.is_native()).map(|it| &self.program.classes[it]);
        self.kind(class) == Kind::Exception
            || classes.any(|it| it.slots.as_ref().is_none_or(|all| all.contains(&name)))
    }

    pub(super) fn set_attribute(&mut self, object: &Type, name: NameId, value: &Type) -> Type {
        if object.object().is_some()
            && self
                .class_values(object)
                .iter()
                .any(|&it| self.program.classes[it].is_library && !it.is_native())
        {
            self.refuse(None, "changing a class of the library");
        }
        if let (true, 0, [(class, _)]) =
            (self.is_in_program(), object.bits, &self.by_class(object)[..])
        {
            self.refuse_builtin_functions(object, "with a new attribute");
            let (class, is_open) = (
                &self.program.classes[*class],
                matches!(self.kind(*class), Kind::Exception | Kind::Dict) || class.is_native(),
            );
            if class.is_library && !is_open {
                self.refuse(None, format!("assigning an attribute of `{}`", class.name));
            }
        }
        let object = self.spelled_out(object);
        for (class, part) in self.by_class(&object) {
            for subject in self.class_values(&part).into_iter().filter(|it| !it.is_native()) {
                self.set_member(subject, name, value);
            }
            let members = self.members(class, name).0;
            if let Some(getter) = members.first().filter(|member| member.flavour == Flavour::Getter)
            {
                let mut declared = self.program.classes[getter.owner].members.iter();
                let known = declared.find_map(|&(it, flavour, value)| {
                    value.filter(|_| (it, flavour) == (name, Flavour::Setter))
                });
                let setter = self.read(Place::Member(getter.owner, name, Flavour::Setter));
                let setter = known.map_or(setter, |function| self.constant(function));
                let (owner, flavour) = (getter.owner, Flavour::Setter);
                let is_direct = self.program.classes[class].is_single
                    && !class.is_native()
                    && getter.is_certain;
                let setter = Member { owner, name, flavour, value: setter, is_certain: true };
                let (_, direct) =
                    self.call_members(&[setter], &Arguments::of([part, value.clone()]), is_direct);
                direct
                    .into_iter()
                    .for_each(|it| self.plan(Test::OfClass(class), Action::WithReceiver(it)));
            } else if class == Builtin::Function.into() || self.has_room_for(class, name) {
                part.objects.iter().for_each(|&it| self.write(Place::Field(it, name), value));
                if !class.is_native() {
                    self.plan(Test::OfClass(class), Action::Field);
                }
            }
        }
        NONE.into()
    }

    fn set_member(&mut self, class: ClassId, name: NameId, value: &Type) {
        let mut declared = self.program.classes[class].members.iter();
        if declared.any(|&(it, flavour, _)| it == name && flavour != Flavour::Plain)
            || !self.name_of(name).is_empty()
        {
            self.refuse(None, "replacing a class's name, property, static method or class method");
        }
        self.check_member(name, Flavour::Plain, value);
        self.write(Place::Member(class, name, Flavour::Plain), value);
        let object = self.object(Object::Class(class));
        if self.is_unique(object) && !value.may_be(ABSENT) {
            self.plan(Test::Is(object), Action::Member(class));
        }
    }

    pub(super) fn delete_attribute(&mut self, object: &Type, name: NameId) -> Type {
        let object = self.spelled_out(object);
        for class in self.class_values(&object).into_iter().filter(|it| !it.is_native()) {
            self.set_member(class, name, &ABSENT.into());
        }
        NONE.into()
    }
}
