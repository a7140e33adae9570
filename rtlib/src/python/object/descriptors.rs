//! What reading or assigning a class's member does, and the calls of special methods.

use super::classes::class_of;
use super::{calls, members};
use crate::python::{Builtin, Class, Special, Value};

/// The places of a property's functions. A static method and a class method have theirs first too.
const GETTER: usize = 1;
const SETTER: usize = 2;
const DELETER: usize = 3;

const BUILTIN_FUNCTION: u32 = Builtin::BuiltinFunction.word();
const PROPERTY: u32 = Builtin::Property.word();
const STATIC_METHOD: u32 = Builtin::StaticMethod.word();
const CLASS_METHOD: u32 = Builtin::ClassMethod.word();

/// An attribute, before a method is bound.
pub enum Found {
    Value(Value),
    /// A callable, and its first argument.
    Method(Value, Value),
}

impl Found {
    #[inline(always)]
    pub fn bound(self) -> Value {
        match self {
            Self::Value(value) => value,
            Self::Method(function, receiver) => calls::bind(function, receiver),
        }
    }

    pub fn call(self, arguments: &[Value], names: &[Value]) -> Value {
        match self {
            Self::Value(callee) => calls::call_any(callee, arguments, names),
            Self::Method(callee, first) => calls::call_with_first(callee, first, arguments, names),
        }
    }
}

#[inline(always)]
fn is_method(member: Value) -> bool {
    member.as_function().is_some_and(|it| it.header.class != BUILTIN_FUNCTION)
}

/// `instance` is `None` when the member is read from the class itself.
#[inline(always)]
pub fn read(member: Value, name: Value, instance: Option<Value>, class: Class) -> Found {
    match instance {
        Some(instance) if is_method(member) => Found::Method(member, instance),
        _ if member.is_native() => Found::Value(member),
        _ => read_through(member, name, instance, class),
    }
}

#[inline(never)]
fn read_through(member: Value, name: Value, instance: Option<Value>, class: Class) -> Found {
    let held = || member.word(GETTER).get().present().unwrap_or(Value::NONE);
    Found::Value(match (member.header().map_or(0, |header| header.class), instance) {
        (PROPERTY, Some(instance)) => {
            calls::call(part(member, GETTER, name, instance), &[instance])
        }
        (PROPERTY, None) => member,
        (STATIC_METHOD, _) => held(),
        (CLASS_METHOD, _) if held().is_native() => return Found::Method(held(), class.into()),
        _ => {
            let arguments = [member, instance.unwrap_or(Value::NONE), class.into()];
            call_special(Special::Get, &arguments).unwrap_or(member)
        }
    })
}

fn part(property: Value, place: usize, name: Value, instance: Value) -> Value {
    property.word(place).get().present().filter(|&it| it != Value::NONE).unwrap_or_else(|| {
        let (name, class) = (name.as_str().map_or("", |it| it.text()), class_of(instance));
        if class.has(crate::abi::python::layout::IS_IMMUTABLE) {
            raise!(
                AttributeError,
                "attribute '{name}' of '{}' objects is not writable",
                class.name()
            );
        }
        let owner = class.qualified_name.get().as_str().map_or("", |it| it.text());
        let missing = ["getter", "setter", "deleter"][place - GETTER];
        raise!(AttributeError, "property '{name}' of '{owner}' object has no {missing}")
    })
}

/// Whether it comes before what an instance holds.
#[inline(always)]
pub fn is_data(member: Value) -> bool {
    !member.is_native()
        && (member.header().is_some_and(|header| header.class == PROPERTY)
            || has_special(member, Special::Set)
            || has_special(member, Special::Delete))
}

pub fn is_readable(member: Value) -> bool {
    member.header().is_some_and(|it| it.class == PROPERTY) || has_special(member, Special::Get)
}

/// Through a member that [`is_data`]. With no value, it deletes.
pub fn write(member: Value, name: Value, instance: Value, value: Option<Value>) {
    let (place, method) =
        if value.is_some() { (SETTER, Special::Set) } else { (DELETER, Special::Delete) };
    let all = [member, instance, value.unwrap_or(Value::NONE)];
    let arguments = &all[..2 + usize::from(value.is_some())];
    if member.header().is_some_and(|header| header.class == PROPERTY) {
        calls::call(part(member, place, name, instance), &arguments[1..]);
    } else if call_special(method, arguments).is_none() {
        raise!(AttributeError, "{}", method.name());
    }
}

/// The special method that the program or the library gives `value`, where the runtime has none.
#[inline(always)]
pub fn special(value: Value, method: Special) -> Option<Value> {
    #[inline(never)]
    fn search(value: Value, method: Special) -> Option<Value> {
        let lookup = members::look_up(value, method.interned());
        lookup.value().filter(|_| !lookup.is_native())
    }
    if value.is_native() { None } else { search(value, method) }
}

#[inline(always)]
pub fn has_special(value: Value, method: Special) -> bool {
    special(value, method).is_some()
}

/// Calls a special method of `arguments[0]`, if it has it.
#[inline(always)]
pub fn call_special(method: Special, arguments: &[Value]) -> Option<Value> {
    special(arguments[0], method).map(|member| call_member(member, method, arguments))
}

/// Calls a member of the class of `arguments[0]`, as its method.
#[inline(always)]
pub fn call_member(member: Value, method: Special, arguments: &[Value]) -> Value {
    #[cold]
    fn unusually(member: Value, name: Value, arguments: &[Value]) -> Value {
        read(member, name, Some(arguments[0]), class_of(arguments[0])).call(&arguments[1..], &[])
    }
    match member.as_function().filter(|_| is_method(member)) {
        Some(function) => calls::call_trusted(function, arguments),
        None => unusually(member, method.interned(), arguments),
    }
}
