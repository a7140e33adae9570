//! Reading attributes and calling methods.

use super::calls::{Arguments, MOST_CASES};
use super::members::Member;
use super::types::*;
use super::{Action, Place, Solver, Test};
use crate::frontend::python::is_special_name;
use crate::python::definitions::{ClassId, NameId};
use minipython_rt::abi::python::layout::Flavour;
use minipython_rt::abi::python::{Builtin, Special};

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

    /// A receiver, cut into parts whose attributes are found alike.
    fn receivers(&mut self, value: &Type, name: NameId) -> Vec<Receiver> {
        let value = self.spelled_out(value);
        let (mut receivers, parts) = (Vec::new(), self.by_class(&value));
        let is_alone = parts.len() == 1;
        for (class, part) in parts {
            for subject in self.class_values(&part) {
                let (members, is_certain) = self.members(subject, name);
                let object = self.object(Object::Class(subject));
                let (test, own) =
                    (self.is_unique(object).then_some(Test::Is(object)), self.name_of(name));
                let is_certain = is_certain || !own.is_empty();
                receivers.push(Receiver {
                    class: subject,
                    value: object.into(),
                    is_class: true,
                    test,
                    own,
                    members,
                    is_certain,
                });
            }
            if class != Builtin::Type.into() {
                let (members, is_certain) = self.members(class, name);
                let own = self.own_attribute(&part, name);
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
        }
        receivers
            .iter()
            .for_each(|receiver| self.check_exists(receiver, name, value.may_be(ESCAPED)));
        let count =
            receivers.iter().filter(|it| !it.own.is_empty() || !it.members.is_empty()).count();
        for receiver in receivers.iter_mut().filter(|it| !it.is_class) {
            receiver.test.take_if(|_| {
                !self.is_testable(receiver.class, if is_alone { 1 } else { count.max(2) })
            });
        }
        receivers
    }

    pub(super) fn name_of(&self, name: NameId) -> Type {
        if [Special::Name, Special::QualifiedName].map(NameId::from).contains(&name) {
            STR.into()
        } else {
            Type::default()
        }
    }

    fn own_attribute(&mut self, instances: &Type, name: NameId) -> Type {
        let mut found = if name == Special::Class.into() {
            self.classes_of(instances)
        } else {
            Type::default()
        };
        for &object in &instances.objects {
            found.join(&match self.objects[object] {
                Object::Method { function, .. } => {
                    self.read(Place::Field(function, name)).or(self.name_of(name))
                }
                Object::Function { .. } => {
                    self.read(Place::Field(object, name)).or(self.name_of(name))
                }
                Object::Data { class, .. } if !class.is_native() => {
                    self.read(Place::Field(object, name))
                }
                _ => continue,
            });
        }
        found
    }

    /// Refuses an attribute that CPython has and the library lacks.
    fn check_exists(&mut self, receiver: &Receiver, name: NameId, is_vague: bool) {
        let Some(&span) = self.program.attribute_spans.get(&(self.line, name)) else { return };
        if receiver.is_class
            && !is_vague
            && receiver.members.iter().any(|member| member.flavour == Flavour::Getter)
        {
            self.refuse(Some(span), "reading a property from its class");
        }
        let is_own = self.program.own_attributes.contains(&name);
        if receiver.is_certain || !receiver.own.is_empty() || !self.is_in_program() {
            return;
        }
        let text = self.program.name_text(name).to_owned();
        let classes =
            self.lineage(receiver.class).chain(receiver.is_class.then_some(Builtin::Type.into()));
        let is_lacking =
            classes.map(|it| &self.program.classes[it]).any(|it| it.lacks.contains(&text.as_str()));
        let may_be_field =
            is_own && (is_vague || !receiver.class.is_native() && !is_special_name(&text));
        if is_lacking && !may_be_field {
            self.refuse(
                Some(span),
                format_args!("`{}.{text}`", self.program.classes[receiver.class].name.clone()),
            );
        }
    }

    fn bind(&mut self, functions: &Type, receiver: &Type) -> Type {
        let mut bound = Type { objects: Default::default(), ..functions.clone() };
        if functions.may_be(ESCAPED) {
            self.escape(receiver);
        }
        for &function in &functions.objects {
            let is_function = matches!(self.objects[function], Object::Function { .. });
            let value = if is_function {
                self.object(Object::Method { function, origin: self.at })
            } else {
                function
            };
            if is_function {
                self.write(Place::Element(value), receiver);
            }
            bound.join(&value.into());
        }
        bound
    }

    /// What the runtime finds.
    fn read_generally(&mut self, receiver: &Receiver) -> Type {
        let mut found = receiver.own.clone();
        for member in &receiver.members {
            found.join(&match (member.flavour, receiver.is_class) {
                (Flavour::OfClass, true) => self.bind(&member.value, &receiver.value),
                (Flavour::OfClass, false) => {
                    let class = self.classes_of(&receiver.value);
                    self.bind(&member.value, &class)
                }
                (Flavour::Getter, false) => {
                    self.call(&member.value, &Arguments::of([receiver.value.clone()]), false)
                }
                (Flavour::Plain, false) => self.bind(&member.value, &receiver.value),
                _ => member.value.clone(),
            });
        }
        found
    }

    /// With whether it is sure to be there.
    pub(super) fn attribute(&mut self, object: &Type, name: NameId) -> (Type, bool) {
        let (mut found, mut is_certain) = (Type::default(), true);
        for receiver in self.receivers(object, name) {
            let flavour = receiver.members.first().map(|member| member.flavour);
            is_certain &= receiver.is_certain && flavour != Some(Flavour::Getter);
            let is_data = |member: &Member| {
                let is_function =
                    |&it: &ObjectId| matches!(self.objects[it], Object::Function { .. });
                member.is_certain
                    && !member.value.may_be(ESCAPED)
                    && !member.value.objects.iter().any(is_function)
            };
            match (receiver.test, flavour, &receiver.members[..]) {
                _ if !receiver.own.is_empty()
                    && !receiver.is_class
                    && !receiver.class.is_native()
                    && name != Special::Class.into() =>
                {
                    self.plan(Test::OfClass(receiver.class), Action::Field)
                }
                (Some(test), Some(Flavour::Getter), members) if !receiver.is_class => {
                    let (result, direct) =
                        self.call_members(members, &Arguments::of([receiver.value.clone()]), true);
                    direct.into_iter().for_each(|it| self.plan(test, Action::WithReceiver(it)));
                    found.join(&result);
                    continue;
                }
                (Some(test), Some(Flavour::Plain), [only])
                    if receiver.own.is_empty()
                        && is_data(only)
                        && self.program.classes[only.owner].is_single =>
                {
                    self.plan(test, Action::Member(only.owner))
                }
                (Some(test), Some(Flavour::Plain), members)
                    if receiver.own.is_empty()
                        && !receiver.is_class
                        && let Some((_, holder)) = self.sole_function(members) =>
                {
                    self.plan(test, Action::Bind(holder))
                }
                _ => {}
            }
            found.join(&self.read_generally(&receiver));
        }
        (found, is_certain)
    }

    /// The data that the runtime may find under a name.
    pub(super) fn reflect(&mut self, object: &Type, name: NameId) -> Type {
        let mut receivers = self.receivers(object, name);
        receivers.iter_mut().for_each(|it| {
            it.members.retain(|member| {
                member.flavour == Flavour::Getter || member.value.object().is_none()
            })
        });
        receivers.iter().map(|receiver| self.read_generally(receiver)).collect()
    }

    pub(super) fn find_attribute(&mut self, object: &Type, name: NameId) -> Type {
        let receivers = self.receivers(object, name);
        let is_certain = receivers
            .iter()
            .all(|it| it.is_certain && it.members.iter().all(|it| it.flavour != Flavour::Getter));
        let found: Type = receivers.iter().map(|receiver| self.read_generally(receiver)).collect();
        if is_certain { found } else { found.or(ABSENT) }
    }

    pub(super) fn call_method(
        &mut self,
        object: &Type,
        name: NameId,
        arguments: &Arguments,
    ) -> Type {
        let receivers = self.receivers(object, name);
        if let ([only @ Receiver { is_class: true, .. }], [given, ..]) =
            (&receivers[..], &arguments.positional[..])
            && only.class.is_native()
            && only.members.iter().any(|member| member.flavour == Flavour::Plain)
            && self.is_in_program()
            && self.by_class(given).iter().all(|&(it, _)| !self.inherits(it, only.class))
        {
            self.refuse(
                None,
                format!(
                    "calling a method of `{}` on something else",
                    self.program.classes[only.class].name
                ),
            );
        }
        if receivers.iter().all(|it| it.members.is_empty() && !it.is_class)
            && receivers.iter().any(|it| !it.own.is_empty())
        {
            let callee = self.attribute(object, name).0;
            self.plan(Test::Always, Action::CallsAttribute(callee.clone()));
            return self.call(&callee, arguments, true);
        }
        receivers.iter().map(|receiver| self.call_on(receiver, arguments)).collect()
    }

    fn call_on(&mut self, receiver: &Receiver, arguments: &Arguments) -> Type {
        let function = self.sole_function(&receiver.members).filter(|_| receiver.own.is_empty());
        let flavour = receiver
            .members
            .first()
            .map(|member| member.flavour)
            .filter(|&it| it != Flavour::Getter);
        let (Some(test), Some((function, holder)), Some(flavour)) =
            (receiver.test, function, flavour)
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
    ) -> Type {
        let base =
            self.class_values(class).first().and_then(|&class| self.program.classes[class].base);
        let (Some(base), Some(_)) = (base, class.object()) else {
            self.refuse(None, "`super` of anything but one known class");
            return Type::default();
        };
        let object = self.spelled_out(object);
        let (mut classes, mut instances) = (Type::default(), object.without(!0));
        classes.objects = instances
            .objects
            .iter()
            .copied()
            .filter(|&it| self.class_of(it) == Builtin::Type.into())
            .collect();
        instances.objects.retain(|&mut it| {
            self.inherits(self.class_of(it), base) && !self.class_of(it).is_native()
        });
        let is_plain = object.bits == 0
            && [&classes, &instances].iter().any(|part| part.objects == object.objects);
        let mut result = Type::default();
        for (value, is_class) in
            [(instances, false), (classes, true)].into_iter().filter(|(it, _)| !it.is_empty())
        {
            let (members, is_certain) = self.members(base, name);
            let needs_class =
                !is_class && members.iter().any(|member| member.flavour == Flavour::OfClass);
            let test = Some(Test::Always).filter(|_| is_plain && !needs_class);
            let receiver = Receiver {
                class: base,
                value,
                is_class,
                test,
                own: Type::default(),
                members,
                is_certain,
            };
            self.check_exists(&receiver, name, false);
            result.join(&match arguments {
                Some(arguments) => self.call_on(&receiver, arguments),
                None => self.read_generally(&receiver),
            });
        }
        result
    }

    pub(super) fn classes_of(&mut self, value: &Type) -> Type {
        let value = self.spelled_out(value);
        self.by_class(&value)
            .into_iter()
            .map(|(class, _)| self.object(Object::Class(class)).into())
            .collect()
    }
}

/// Values whose attribute of some name is found in one way.
struct Receiver {
    /// Where the search for members starts.
    class: ClassId,
    value: Type,
    /// The value is that class itself, and not its instance.
    is_class: bool,
    /// How compiled code can recognise it, if it can.
    test: Option<Test>,
    /// What the value itself may hold.
    own: Type,
    members: Vec<Member>,
    is_certain: bool,
}
