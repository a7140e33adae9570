//! What code that knows nothing of an object may do with it, once it has escaped.
//!
//! Such code may call it, apply any operator to it and change what it contains. But it reaches only
//! the attributes that some generic operation names, unless the program computes names.

use super::calls::Arguments;
use super::types::*;
use super::{Place, Solver, Task};
use crate::python::definitions::{ClassId, Flavour, NameId};
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::{Builtin, Special};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Fact {
    Escaped(ObjectId),
    /// The class, or an instance of it or of a subclass, has escaped.
    Exposed(ClassId),
    /// Some instance of the class is made without `__init__`.
    Bare(ClassId),
    /// A generic operation reads the attribute, or assigns or deletes it.
    Read(NameId),
    Written(NameId),
    /// One assigns an attribute that a program can name.
    AnyWritten,
    /// One uses any such attribute, by a computed name.
    Reflection,
    /// One reads and replaces every attribute, even those of the library.
    EveryField,
    /// One takes the class of an object.
    ClassValues,
    /// The program's own code subscripts something that may be a class.
    Subscripts,
    /// The program's own code may read the arguments of an exception.
    ExceptionArguments,
    /// Classes are made as the program runs, from bases that have escaped.
    OpenClasses,
    /// There may be instances of classes that inference does not follow.
    UnknownInstances,
    /// The cells of escaped functions are reached, or their defaults are replaced.
    Cells,
    Defaults,
}

impl Solver<'_> {
    pub(super) fn knows(&mut self, fact: Fact) -> bool {
        !self.read(Place::Fact(fact)).is_empty()
    }

    /// For use once inference has ended.
    pub fn holds(&self, fact: Fact) -> bool {
        !self.held(Place::Fact(fact)).is_empty()
    }

    /// Tells whether that is news.
    pub(super) fn establish(&mut self, fact: Fact) -> bool {
        let is_new = !self.holds(fact);
        is_new.then(|| self.write(Place::Fact(fact), &TRUE.into()));
        is_new
    }

    pub(super) fn escape(&mut self, value: &Type) {
        for &object in &value.objects {
            if self.establish(Fact::Escaped(object)) {
                self.schedule(Task::Use(object));
            }
        }
    }

    fn expose(&mut self, class: ClassId) {
        for class in self.lineage(class).collect::<Vec<_>>() {
            if self.establish(Fact::Exposed(class)) {
                self.schedule(Task::Expose(class));
            }
        }
    }

    /// Asks for a class of the program to be built in its open form. The facts that are found from
    /// here on serve only to find what else that opens.
    pub(super) fn open(&mut self, class: ClassId) {
        if !self.program.classes[class].is_library {
            self.program.wanted.classes.insert(self.program.classes[class].key);
        }
        self.escape_class(class);
    }

    pub(super) fn escape_class(&mut self, class: ClassId) {
        let value = self.object(Object::Class(class));
        self.escape(&value.into());
    }

    pub(super) fn escape_instance_of(&mut self, class: ClassId) {
        let instance = self.instantiated(class, true);
        self.escape(&instance);
    }

    /// Without inference, nothing is known of any value.
    pub(super) fn as_far_as_seen(&mut self, value: Type) -> Type {
        if !self.program.open.is_blind || value.is_only(BOOL | NONE | ABSENT) {
            return value;
        }
        self.escape(&value);
        Type::any().or(value.bits & ABSENT)
    }

    /// Whether a generic operation may read an attribute of this name.
    pub(super) fn is_read(&mut self, name: NameId) -> bool {
        self.knows(Fact::Read(name))
            || !self.program.is_private(name) && self.knows(Fact::Reflection)
    }

    pub(super) fn field(&mut self, object: ObjectId, name: NameId) -> Type {
        let is_written = self.knows(Fact::Escaped(object))
            && (self.knows(Fact::Written(name))
                || self.knows(Fact::EveryField)
                || !self.program.is_private(name) && self.knows(Fact::Reflection))
            && self.has_room_for(self.class_of(object), name);
        let held = self.read(Place::Field(object, name));
        if is_written { held.or(Type::any()) } else { held }
    }

    pub(super) fn write_field(&mut self, object: ObjectId, name: NameId, value: &Type) {
        self.write(Place::Field(object, name), value);
        if !value.objects.is_empty()
            && self.knows(Fact::Escaped(object))
            && (self.is_read(name) || self.knows(Fact::EveryField))
        {
            self.escape(value);
        }
    }

    /// What an `except` may catch.
    pub(super) fn raised(&mut self) -> Type {
        let unknown = if self.knows(Fact::UnknownInstances) { ESCAPED } else { 0 };
        self.read(Place::Raised).or(unknown)
    }

    /// The runtime makes containers, iterators and exceptions by itself.
    pub(super) fn start_outside(&mut self) {
        use Builtin::{Dict, FrozenSet, Iterator, List, Set, Tuple};
        for class in [Tuple, List, Dict, Set, FrozenSet, Iterator] {
            let made = self.anything_of(class);
            self.escape(&made);
        }
        // It shows these parts of an exception that nothing catches.
        for name in ["_cause", "_code", "_context", "_exceptions", "__notes__"] {
            let name = self.program.library_name(name);
            self.establish(Fact::Read(name));
        }
        for &class in Builtin::ALL {
            match class.kind() {
                Kind::Exception => self.escape_instance_of(class.into()),
                _ if ClassId::from(class).is_native() => self.expose(class.into()),
                _ => {}
            }
        }
    }

    pub(super) fn use_escaped(&mut self, object: ObjectId) {
        let (value, class) = (Type::from(object), self.class_of(object));
        self.expose(class);
        let given = match self.objects[object] {
            Object::Class(class) => return self.use_class(class),
            Object::Function { code, .. } => self.use_function(object, code),
            Object::Method { function, .. } => self.read(Place::Element(object)).or(function),
            _ => self.held_by(&value),
        };
        self.escape(&given);
        match (self.kind(class), self.objects[object]) {
            (Kind::Exception, _) => self.write(Place::Raised, &value),
            (_, Object::Cell(_)) => self.write(Place::Element(object), &Type::any().or(ABSENT)),
            (Kind::List | Kind::Dict | Kind::Set, _) => [Place::Element, Place::Key]
                .iter()
                .for_each(|place| self.write(place(object), &Type::any())),
            _ => {}
        }
    }

    /// Gives what the function lets out.
    fn use_function(
        &mut self,
        function: ObjectId,
        code: crate::python::definitions::CodeId,
    ) -> Type {
        let code = &self.program.codes[code];
        let (defaults, cells) = (code.signature.names.len(), code.captures.len());
        let held = defaults + if cells > 0 && self.knows(Fact::Cells) { cells } else { 0 };
        let anything = Arguments { more: Some(Type::any()), ..Arguments::default() };
        let result = self.invoke(function, &anything, None).0;
        (0..held as u32).fold(result, |all, place| all.or(self.read(Place::Item(function, place))))
    }

    fn use_class(&mut self, class: ClassId) {
        self.expose(class);
        let known = &self.program.classes[class];
        let (bases, is_library) = ([known.base, known.second_base], known.is_library);
        bases.into_iter().flatten().for_each(|base| self.escape_class(base));
        if !matches!(self.kind(class), Kind::Generator | Kind::Wrapper) && !class.is_native() {
            self.escape_instance_of(class);
        }
        let is_allocator = self.builtin(class).is_some_and(Builtin::only_allocates);
        let called =
            [(Special::New, !is_allocator), (Special::Init, class != Builtin::Object.into())];
        called
            .into_iter()
            .filter(|it| it.1)
            .for_each(|(method, _)| self.expose_member(class, method.into()));
        if self.knows(Fact::Subscripts) {
            self.expose_member(class, Special::ClassGetItem.into());
        }
        if is_library {
            return;
        }
        // A closed class has no descriptors for its slots, and its members are not assigned blindly.
        let slots = self.program.classes[class].slots.clone().unwrap_or_default();
        let is_changed = [Fact::AnyWritten, Fact::OpenClasses].into_iter().any(|it| self.knows(it));
        if is_changed || slots.into_iter().any(|name| self.is_read(name)) {
            self.open(class);
        }
    }

    fn use_members_named(&mut self, class: ClassId, name: NameId, flavour: Flavour) {
        let declared = self.program.classes[class].members.iter();
        let known = declared.filter(|it| (it.0, it.1) == (name, flavour)).find_map(|it| it.2);
        let value = match known {
            Some(constant) => self.constant(constant),
            None => self.read(Place::Member(class, name, flavour)),
        };
        self.looked_up.insert((class, name));
        self.escape(&value);
    }

    /// Lets the runtime call the class's own member of this name.
    pub(super) fn expose_member(&mut self, class: ClassId, name: NameId) {
        let declared = self.program.classes[class].members.iter();
        let flavours: Vec<_> = declared.filter(|it| it.0 == name).map(|it| it.1).collect();
        flavours.into_iter().for_each(|flavour| self.use_members_named(class, name, flavour));
    }

    pub(super) fn use_members(&mut self, class: ClassId) {
        let doc = self.program.name("__doc__");
        let is_library = self.program.classes[class].is_library;
        let object = self.object(Object::Class(class));
        if !is_library && self.knows(Fact::Reflection) {
            self.open(class);
        } else if self.knows(Fact::ClassValues) {
            self.escape(&object.into());
        }
        for (name, flavour, _) in self.program.classes[class].members.clone() {
            let is_implicit = name < Special::New.into() && !class.is_native()
                || flavour == Flavour::Plain && [doc, Special::Module.into()].contains(&name);
            let is_assigned = flavour >= Flavour::Getter && self.knows(Fact::Written(name));
            let is_used = match flavour.is_readable() || self.knows(Fact::Escaped(object)) {
                true => self.is_read(name),
                false => self.knows(Fact::Reflection),
            };
            if !is_implicit && !is_assigned && !is_used {
                continue;
            }
            self.use_members_named(class, name, flavour);
            if flavour == Flavour::OfClass {
                // It may be given the class of any instance that has escaped.
                self.establish(Fact::ClassValues);
            }
            if let Some((holder, _)) =
                flavour.holder().filter(|_| self.knows(Fact::Escaped(object)))
            {
                self.escape_instance_of(holder.into());
            }
        }
    }
}
