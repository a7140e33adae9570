//! Defining classes, and assigning and deleting attributes. That decides which attributes each class
//! has room for, and which classes must be open.

use super::calls::Arguments;
use super::escapes::Fact;
use super::members::Member;
use super::types::*;
use super::{Action, Place, Solver, Test};
use crate::python::definitions::{ClassId, Flavour, NameId, is_hook};
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::{Builtin, Special};

impl Solver<'_> {
    /// Whether Python gives its instances a `__dict__`.
    pub fn has_dict(&self, class: ClassId) -> bool {
        let classes = self.lineage(class).filter(|it| !it.is_native());
        match self.kind(class) {
            Kind::Exception | Kind::Function => true,
            Kind::Generator | Kind::Class => false,
            _ => classes
                .map(|it| &self.program.classes[it])
                .any(|it| it.slots.is_none() || it.adds_dict),
        }
    }

    pub fn has_slot(&self, class: ClassId, name: NameId) -> bool {
        self.lineage(class)
            .any(|it| self.program.classes[it].slots.iter().flatten().any(|&it| it == name))
    }

    pub(super) fn has_room_for(&self, class: ClassId, name: NameId) -> bool {
        self.has_dict(class) || self.has_slot(class, name)
    }

    /// With no value, it deletes. `None` asks for the generic rule.
    pub(super) fn set_attribute(
        &mut self,
        object: &Type,
        name: NameId,
        value: Option<&Type>,
    ) -> Option<Type> {
        for (class, part) in self.by_class(object) {
            let members = self.members(class, name).0;
            let getter = members.first().filter(|member| member.flavour == Flavour::Getter);
            if class == Builtin::Type.into() {
                getter.is_none().then_some(())?;
                for subject in self.class_values(&part) {
                    self.set_member(subject, name, value.unwrap_or(&ABSENT.into()));
                }
            } else if let Some(getter) = getter {
                self.set_property(class, part, getter, value);
            } else if let Some(value) = value.filter(|_| self.has_room_for(class, name)) {
                // The `__dict__` of an instance of the library's must have all that it shows.
                let is_shown = self.program.classes[class].is_library
                    && !class.is_native()
                    && !self.program.is_private(name)
                    && !self.has_slot(class, name);
                (!is_shown).then_some(())?;
                part.objects.iter().for_each(|&it| self.write_field(it, name, value));
                if !class.is_native() {
                    self.plan(Test::OfClass(class), Action::Field);
                }
            }
        }
        Some(NONE.into())
    }

    fn set_property(
        &mut self,
        class: ClassId,
        instances: Type,
        getter: &Member,
        value: Option<&Type>,
    ) {
        let (owner, name) = (getter.owner, getter.name);
        let flavour = if value.is_some() { Flavour::Setter } else { Flavour::Deleter };
        let mut declared = self.program.classes[owner].members.iter();
        let known = declared.find_map(|it| it.2.filter(|_| (it.0, it.1) == (name, flavour)));
        let held = self.read(Place::Member(owner, name, flavour));
        let function = known.map_or(held, |function| self.constant(function));
        let is_direct = value.is_some()
            && self.program.classes[class].is_single
            && !class.is_native()
            && getter.is_certain;
        let member = Member { owner, name, flavour, value: function, is_certain: true };
        let arguments =
            Arguments::of([instances].into_iter().chain(value.cloned()).collect::<Vec<_>>());
        let (_, direct) = self.call_members(&[member], &arguments, is_direct);
        direct.into_iter().for_each(|it| self.plan(Test::OfClass(class), Action::WithReceiver(it)));
    }

    fn set_member(&mut self, class: ClassId, name: NameId, value: &Type) {
        let known = &self.program.classes[class];
        if known.is_library {
            return;
        }
        let flavour = known.members.iter().find(|member| member.0 == name).map(|member| member.1);
        let is_hook = is_hook(self.program.name_text(name))
            || self.program.name_text(name) == "__abstractmethods__";
        if is_hook || flavour.is_some_and(|it| it != Flavour::Plain) || self.has_slot(class, name) {
            self.open(class);
        }
        self.define_member(class, name, Flavour::Plain, value);
        if self.knows(Fact::Exposed(class)) && (name <= Special::Init.into() || self.is_read(name))
        {
            self.escape(value);
        }
        // The runtime must learn of a member that comes or goes.
        let (object, held) = (
            self.object(Object::Class(class)),
            self.read(Place::Member(class, name, Flavour::Plain)),
        );
        if self.is_unique(object) && flavour.is_some() && !held.may_be(ABSENT) {
            self.plan(Test::Is(object), Action::Member(class));
        }
    }

    /// A closed class has only functions, and data that is no descriptor.
    pub(super) fn define_member(
        &mut self,
        class: ClassId,
        name: NameId,
        flavour: Flavour,
        value: &Type,
    ) {
        let is_unhashable = name == Special::Hash.into() && value.is_only(NONE);
        let must_be_function =
            flavour != Flavour::Plain || name <= Special::Init.into() && !is_unhashable;
        let set_name = self.program.name("__set_name__");
        let hooks = [Special::Get, Special::Set, Special::Delete].map(NameId::from);
        let parts = self.by_class(value);
        let is_fit = |(class, _): (ClassId, Type)| {
            let is_descriptor =
                hooks.iter().chain([&set_name]).any(|&it| !self.members(class, it).0.is_empty());
            class == Builtin::Function.into()
                || !must_be_function && !is_descriptor && self.kind(class) != Kind::Function
        };
        if value.is_vague() || !parts.into_iter().all(is_fit) {
            self.open(class);
            self.escape(value);
        }
        self.write(Place::Member(class, name, flavour), value);
    }

    /// Whether a closed class may have this base.
    fn is_plain_base(&mut self, base: ClassId) -> bool {
        let hooks = [Special::New.into(), self.program.name("__init_subclass__")];
        let is_default = |owner: ClassId| self.builtin(owner).is_some_and(Builtin::only_allocates);
        let is_kind = matches!(
            self.kind(base),
            Kind::Instance | Kind::List | Kind::Dict | Kind::Set | Kind::Exception
        );
        let has_hook = |owner: &ClassId| {
            self.program.classes[*owner].members.iter().any(|it| hooks.contains(&it.0))
        };
        is_kind
            && !self.program.classes[base].is_final
            && (!base.is_native() || is_default(base))
            && self.lineage(base).filter(has_hook).all(is_default)
    }

    pub(super) fn define_class(&mut self, class: ClassId, base: &Type) -> Type {
        if let (Some(_), &[base]) = (base.object(), &self.class_values(base)[..])
            && self.is_plain_base(base)
            && !self.inherits(base, class)
            && *self.program.classes[class].base.get_or_insert(base) == base
        {
            return self.object(Object::Class(class)).into();
        }
        self.program.classes[class].base.get_or_insert(Builtin::Object.into());
        self.establish(Fact::OpenClasses);
        self.escape(base);
        self.open(class);
        Type::any()
    }
}
