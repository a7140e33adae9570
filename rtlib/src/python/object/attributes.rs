//! Attributes whose place the compiler could not fix. Names are ids, and every class has room for
//! all that the program can assign.

use super::calls;
use super::classes::class_of;
use super::exceptions::unless_raises;
use super::value::{Function, float_bits};
use crate::abi::python::layout::{DictObject, Flavour, Member};
use crate::python::system::program;
use crate::python::types::dict;
use crate::python::{Builtin, Class, FromValue, Special, Value};
use core::cell::Cell;

/// Where an instance or a class keeps an attribute.
#[derive(Clone, Copy)]
pub struct Place {
    pub word: &'static Cell<Value>,
    is_raw: bool,
}

impl Place {
    #[inline(always)]
    pub fn get(self) -> Value {
        if self.is_raw { f64::from_bits(self.word.get().0 as u64).into() } else { self.word.get() }
    }

    pub fn set(self, value: Value) {
        self.word.set(if self.is_raw { float_bits(f64::from_value(value)) } else { value });
    }
}

/// With their names.
#[inline(always)]
pub fn fields(object: Value, class: Class) -> impl Iterator<Item = (u32, Place)> {
    let places = (class.kind().base_words()..).zip(class.fields.get());
    places.map(move |(place, field)| {
        (field.name, Place { word: object.word(place), is_raw: field.is_raw })
    })
}

#[inline(always)]
fn field(object: Value, class: Class, name: u32) -> Option<Place> {
    fields(object, class).find(|&(it, _)| it == name).map(|(_, place)| place)
}

/// An attribute, before a method is bound.
pub enum Found {
    Value(Value),
    /// A function, and its first argument.
    Method(Value, Value),
}

impl Found {
    fn bound(self) -> Value {
        match self {
            Self::Value(value) => value,
            Self::Method(function, receiver) => calls::bind(function, receiver),
        }
    }
}

/// `instance` is `None` when the member is read from the class itself.
#[inline(always)]
fn read_member(member: &Member, class: Class, instance: Option<Value>) -> Found {
    let value = member.value.get();
    match (member.flavour, instance) {
        (Flavour::OfClass, _) => Found::Method(value, class.into()),
        (Flavour::Getter, Some(instance)) => Found::Value(calls::call(value, &[instance])),
        (Flavour::Plain, Some(instance)) if value.as_function().is_some() => {
            Found::Method(value, instance)
        }
        _ => Found::Value(value),
    }
}

#[inline]
pub fn look_up(object: Value, name: u32) -> Option<Found> {
    let class = class_of(object);
    let own = match object.is_native() {
        true => of_class_or_function(object, name),
        false => field(object, class, name).and_then(|it| it.get().present()).map(Found::Value),
    };
    own.or_else(|| Some(read_member(class.member(name)?, class, Some(object))))
        .or_else(|| (name == Special::Class as u32).then(|| Found::Value(class.into())))
}

fn of_class_or_function(object: Value, name: u32) -> Option<Found> {
    const NAME: u32 = Special::Name as u32;
    const QUALIFIED_NAME: u32 = Special::QualifiedName as u32;
    if let Some(class) = object.as_class() {
        let full_name = || class.full_name.as_str().map_or("", |name| name.text());
        return match name {
            NAME => Some(Found::Value(class.name)),
            QUALIFIED_NAME => Some(Found::Value(
                full_name().split_once('.').map_or(class.name, |(_module, rest)| rest.into()),
            )),
            _ => Some(read_member(class.member(name)?, class, None)),
        };
    }
    let function = calls::unbind(object).map_or(object, |(function, _)| function).as_function()?;
    assigned(function, name).map(Found::Value).or(match name {
        NAME => Some(Found::Value(function.signature.name)),
        QUALIFIED_NAME => Some(Found::Value(function.signature.qualified_name)),
        _ => None,
    })
}

#[inline(always)]
fn assigned(function: Function, name: u32) -> Option<Value> {
    function.attributes.get().as_dict()?.get(key(name))
}

fn key(name: u32) -> Value {
    (name as usize).into()
}

#[cold]
pub fn fail_attribute(object: Value, name: i64) -> ! {
    let name = program::name_of(name as u32);
    match object.as_class().and_then(|class| class.name.as_str()) {
        _ if name.text() == "__enter__" => raise!(
            TypeError,
            "'{}' object does not support the context manager protocol",
            object.type_name()
        ),
        _ if name.text() == "__exit__" => raise!(
            TypeError,
            "'{}' object does not support the context manager protocol (missed __exit__ method)",
            object.type_name()
        ),
        Some(class) => raise!(AttributeError, "type object '{class}' has no attribute '{name}'"),
        None => raise!(AttributeError, "'{}' object has no attribute '{name}'", object.type_name()),
    }
}

pub fn get_attribute(object: Value, name: i64) -> Value {
    let found = || look_up(object, name as u32).unwrap_or_else(|| fail_attribute(object, name));
    object.as_function().and_then(|it| assigned(it, name as u32)).unwrap_or_else(|| found().bound())
}

pub fn find_attribute(object: Value, name: i64) -> Value {
    let find = || look_up(object, name as u32).map_or(Value::ABSENT, Found::bound);
    unless_raises(Builtin::AttributeError, find).unwrap_or(Value::ABSENT)
}

/// `super(class, object).name`
pub fn get_inherited(object: Value, class: Class, name: i64) -> Value {
    let Some(member) = class.base.get().as_class().and_then(|base| base.member(name as u32)) else {
        raise!(
            AttributeError,
            "'super' object has no attribute '{}'",
            program::name_of(name as u32)
        )
    };
    match object.as_class() {
        Some(subclass) => read_member(member, subclass, None).bound(),
        None => read_member(member, class_of(object), Some(object)).bound(),
    }
}

fn place(object: Value, name: u32) -> Option<Place> {
    match object.as_class() {
        Some(class) if class.is_native() => {
            let (name, class) =
                (program::name_of(name), crate::python::types::str::repr(class.name));
            raise!(TypeError, "cannot set '{name}' attribute of immutable type {class}")
        }
        Some(class) => class.slot(name, Flavour::Plain).map(|word| Place { word, is_raw: false }),
        None => field(object, class_of(object), name),
    }
}

pub fn set_attribute(object: Value, name: i64, value: Value) {
    let id = name as u32;
    if let Some(function) = object.as_function() {
        let attributes = function.attributes.get().as_dict().unwrap_or_else(DictObject::empty);
        function.attributes.set(attributes.into());
        return attributes.set(key(id), value);
    } else if let Some(place) = place(object, id) {
        return place.set(value);
    }
    let class = class_of(object);
    let (text, owner) = (program::name_of(id), object.type_name());
    match class.lineage().find_map(|class| Some((class, class.own_member(id)?.flavour))) {
        Some((class, Flavour::Getter)) => match class.slot(id, Flavour::Setter) {
            Some(setter) => _ = calls::call(setter.get(), &[object, value]),
            None => raise!(AttributeError, "property '{text}' of '{owner}' object has no setter"),
        },
        Some(_) => raise!(AttributeError, "'{owner}' object attribute '{text}' is read-only"),
        None => fail_attribute(object, name),
    }
}

pub fn delete_attribute(object: Value, name: i64) {
    let old = match object.as_function().and_then(|function| function.attributes.get().as_dict()) {
        Some(attributes) => dict::dict_pop(attributes, key(name as u32), Value::ABSENT),
        None => {
            place(object, name as u32).map_or(Value::ABSENT, |at| at.word.replace(Value::ABSENT))
        }
    };
    if old == Value::ABSENT {
        fail_attribute(object, name);
    }
}
