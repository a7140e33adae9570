//! Cuts a value into the parts whose attribute of some name is found in one way.

use super::calls::{Arguments, MOST_CASES};
use super::members::Member;
use super::types::*;
use super::{Place, Solver, Test};
use crate::python::definitions::{ClassId, Flavour, NameId};
use minipython_rt::abi::python::Builtin;

pub struct Receiver {
    /// Where the search for members starts.
    pub class: ClassId,
    pub value: Type,
    /// The value is that class itself, and not its instance.
    pub is_class: bool,
    /// How compiled code can recognise it, if it can.
    pub test: Option<Test>,
    /// What the value itself may hold.
    pub own: Type,
    pub members: Vec<Member>,
    pub is_certain: bool,
}

impl Receiver {
    pub fn flavour(&self) -> Option<Flavour> {
        self.members.first().map(|member| member.flavour)
    }

    pub fn is_lacking(&self) -> bool {
        self.own.is_empty() && self.members.is_empty()
    }
}

impl Solver<'_> {
    /// Whether some of its instances are not objects.
    pub fn is_immediate(&self, class: ClassId) -> bool {
        use Builtin::*;
        [Int, Float, Bool, NoneType, NotImplementedType, Ellipsis]
            .map(ClassId::from)
            .contains(&class)
    }

    /// Whether compiled code can tell this class from the receiver's others.
    fn is_testable(&self, class: ClassId, class_count: usize) -> bool {
        self.program.classes[class].is_single
            && class_count <= MOST_CASES
            && (!self.is_immediate(class) || class_count == 1)
    }

    /// `None` where only the generic rule will do. A special lookup is followed only where it finds
    /// what an ordinary one would.
    pub(super) fn receivers(
        &mut self,
        value: &Type,
        name: NameId,
        is_special: bool,
    ) -> Option<Vec<Receiver>> {
        let (mut receivers, parts) = (Vec::new(), self.by_class(value));
        let is_alone = parts.len() == 1;
        for (class, part) in parts {
            if class == Builtin::Type.into() {
                for subject in self.class_values(&part) {
                    receivers.push(self.class_receiver(subject, name, is_special)?);
                }
                continue;
            }
            let (members, is_certain) = self.members(class, name);
            let is_property =
                members.first().is_some_and(|it| it.flavour == Flavour::Getter && it.is_certain);
            let mut own = Type::default();
            for &object in part.objects.iter().filter(|_| !is_property) {
                own.join(&self.field(object, name));
            }
            // A bound method shows the attributes of its function.
            let is_forwarded = class == Builtin::Method.into() && !is_certain && !is_special;
            (!is_forwarded && (!is_special || own.is_empty())).then_some(())?;
            let test = Some(Test::OfClass(class));
            receivers.push(Receiver {
                class,
                value: part,
                is_class: false,
                test,
                own,
                members,
                is_certain,
            });
        }
        let count = receivers.iter().filter(|it| !it.is_lacking()).count();
        for receiver in receivers.iter_mut().filter(|it| matches!(it.test, Some(Test::OfClass(_))))
        {
            receiver.test.take_if(|_| {
                !self.is_testable(receiver.class, if is_alone { 1 } else { count.max(2) })
            });
        }
        Some(receivers)
    }

    /// A class is an instance of `type` too, whose properties come first.
    fn class_receiver(
        &mut self,
        class: ClassId,
        name: NameId,
        is_special: bool,
    ) -> Option<Receiver> {
        let object = self.object(Object::Class(class));
        let receiver = |class, is_class, (members, is_certain), test| Receiver {
            class,
            value: object.into(),
            is_class,
            test,
            own: Type::default(),
            members,
            is_certain,
        };
        let test = self.is_unique(object).then_some(Test::Is(object));
        let as_instance =
            receiver(Builtin::Type.into(), false, self.members(Builtin::Type.into(), name), test);
        let as_class = receiver(class, true, self.members(class, name), test);
        let is_slot = self
            .lineage(class)
            .any(|it| self.program.classes[it].slots.iter().flatten().any(|&it| it == name));
        if as_instance.flavour() == Some(Flavour::Getter) || as_class.is_lacking() && !is_slot {
            return Some(as_instance);
        }
        let shows_descriptor =
            is_slot || as_class.members.iter().any(|it| it.flavour == Flavour::Getter);
        let is_settled = as_class.is_certain || as_instance.is_lacking();
        (!shows_descriptor && is_settled && !is_special).then_some(as_class)
    }

    fn bind(&mut self, functions: &Type, receiver: &Type) -> Type {
        let mut bound = Type { objects: Default::default(), ..functions.clone() };
        for &function in &functions.objects {
            let mut value = function;
            if matches!(self.objects[function], Object::Function { .. }) {
                value = self.object(Object::Method { function, origin: self.at });
                self.write(Place::Element(value), receiver);
            }
            bound.join(&value.into());
        }
        bound
    }

    /// What the runtime finds.
    pub(super) fn read_generally(&mut self, receiver: &Receiver) -> Type {
        let mut found = receiver.own.clone();
        for member in &receiver.members {
            found.join(&match (member.flavour, receiver.is_class) {
                (Flavour::OfClass, true) | (Flavour::Plain, false) => {
                    self.bind(&member.value, &receiver.value)
                }
                (Flavour::OfClass, false) => {
                    let class = self.classes_of(&receiver.value);
                    self.bind(&member.value, &class)
                }
                (Flavour::Getter, false) => {
                    self.call(&member.value, &Arguments::of([receiver.value.clone()]), false)
                }
                _ => member.value.clone(),
            });
        }
        found
    }
}
