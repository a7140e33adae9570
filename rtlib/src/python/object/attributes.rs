//! Reading, assigning and deleting the attributes of any object. Every name here is interned.

use super::classes::{self, class_of};
use super::descriptors::{self, Found, call_special};
use super::exceptions::{self, unless_raises};
use super::members::{self, Lookup};
use super::{calls, instances};
use crate::abi::python::layout::{IS_IMMUTABLE, UNBOUND_MARK};
use crate::python::{Builtin, Class, FromValue, Special, Str, Value};
use core::cell::Cell;

/// The word of an attribute that is set, and that nothing but that word concerns.
#[inline(always)]
fn plain_word(object: Value, name: Value) -> Option<&'static Cell<Value>> {
    let lookup = members::cached(object.header()?.class, name).filter(|it| it.is_plain)?;
    Some(object.word(lookup.place as usize)).filter(|word| word.get() != Value::ABSENT)
}

/// What `object.__getattribute__` or `type.__getattribute__` finds.
#[inline(always)]
fn look_plainly(object: Value, name: Value, lookup: &Lookup) -> Option<Found> {
    let by_member = |member| descriptors::read(member, name, Some(object), class_of(object));
    let member = lookup.value();
    if member.is_some_and(|it| descriptors::is_data(it) && descriptors::is_readable(it)) {
        return member.map(by_member);
    }
    let own = match object.as_class() {
        Some(class) => members::look_up_in(class, name)
            .value()
            .map(|it| descriptors::read(it, name, None, class)),
        None => instances::own_attribute(object, name, lookup).map(Found::Value),
    };
    own.or_else(|| member.map(by_member)).or_else(|| of_function(object, name))
}

/// A bound method shows the attributes of its function.
#[cold]
fn of_function(method: Value, name: Value) -> Option<Found> {
    find_attribute(calls::unbind(method)?.0, name).present().map(Found::Value)
}

#[inline(never)]
fn look_up(object: Value, name: Value) -> Option<Found> {
    let lookup = members::look_up(object, name);
    if lookup.has_hooks {
        look_with_hooks(object, name, &lookup)
    } else {
        look_plainly(object, name, &lookup)
    }
}

#[inline(never)]
fn look_with_hooks(object: Value, name: Value, lookup: &Lookup) -> Option<Found> {
    // The library's own attributes are no business of a subclass's hooks.
    if Str::from_value(name).text().starts_with("<_") {
        return look_plainly(object, name, lookup);
    }
    let first = || match call_special(Special::GetAttribute, &[object, name]) {
        Some(value) => value,
        None => look_plainly(object, name, lookup).map_or(Value::ABSENT, Found::bound),
    };
    let Some(last_resort) = descriptors::special(object, Special::GetAttr) else {
        return first().present().map(Found::Value);
    };
    let found = unless_raises(Builtin::AttributeError, first).and_then(Value::present);
    let ask = || descriptors::call_member(last_resort, Special::GetAttr, &[object, name]);
    Some(Found::Value(found.unwrap_or_else(ask)))
}

#[cold]
pub fn fail_attribute(object: Value, name: Value) -> ! {
    let text = Str::from_value(name);
    let message = match object.as_class() {
        Some(class) => alloc::format!("type object '{}' has no attribute '{text}'", class.name()),
        None => alloc::format!("'{}' object has no attribute '{text}'", object.type_name()),
    };
    exceptions::raise_about(Builtin::AttributeError, message.into(), name)
}

#[cold]
pub fn fail_special(object: Value, name: Str) -> ! {
    let sort = if name.text().starts_with("__a") { "asynchronous " } else { "" };
    let missed = if name.text().ends_with("exit__") {
        alloc::format!(" (missed {name} method)")
    } else {
        "".into()
    };
    raise!(
        TypeError,
        "'{}' object does not support the {sort}context manager protocol{missed}",
        object.type_name()
    )
}

#[inline(always)]
pub fn get_attribute(object: Value, name: Value) -> Value {
    #[inline(never)]
    fn generally(object: Value, name: Value) -> Value {
        look_up(object, name).unwrap_or_else(|| fail_attribute(object, name)).bound()
    }
    plain_word(object, name).map_or_else(|| generally(object, name), Cell::get)
}

pub fn find_attribute(object: Value, name: Value) -> Value {
    let find = || look_up(object, name).map_or(Value::ABSENT, Found::bound);
    let generally = || unless_raises(Builtin::AttributeError, find).unwrap_or(Value::ABSENT);
    plain_word(object, name).map_or_else(generally, Cell::get)
}

fn look_in_class(object: Value, name: Value) -> Option<Found> {
    let member = members::look_up(object, name).value()?;
    Some(descriptors::read(member, name, Some(object), class_of(object)))
}

pub fn find_special(object: Value, name: Value) -> Value {
    look_in_class(object, name).map_or(Value::ABSENT, Found::bound)
}

#[inline(always)]
fn unbound(object: Value, found: Found) -> Value {
    match found {
        Found::Method(function, receiver)
            if receiver == object && function.as_function().is_some() =>
        {
            Value(function.0 + UNBOUND_MARK)
        }
        other => other.bound(),
    }
}

pub fn get_method(object: Value, name: Value) -> Value {
    unbound(object, look_up(object, name).unwrap_or_else(|| fail_attribute(object, name)))
}

pub fn get_special_method(object: Value, name: Value) -> Value {
    let found = look_in_class(object, name);
    unbound(object, found.unwrap_or_else(|| fail_special(object, Str::from_value(name))))
}

/// `super(class, object).name`
pub fn get_inherited(object: Value, class: Value, name: Value) -> Value {
    let Some(class) = class.as_class() else {
        raise!(TypeError, "super() argument 1 must be a type, not {}", class.type_name())
    };
    let claimed = || find_attribute(object, Special::Class.interned()).as_class();
    let is_fit = |it: &Class| classes::inherits(it, class);
    let (start, instance) = match object.as_class().filter(is_fit) {
        Some(subclass) => (Some(subclass), None),
        None => (
            Some(class_of(object)).filter(is_fit).or_else(|| claimed().filter(is_fit)),
            Some(object),
        ),
    };
    let Some(start) = start else {
        raise!(TypeError, "super(type, obj): obj must be an instance or subtype of type")
    };
    let mut later = start.lineage().skip_while(|&it| !core::ptr::eq(it, class)).skip(1);
    match later.find_map(|it| it.own_member(name)) {
        Some(member) => descriptors::read(member.value.get(), name, instance, start).bound(),
        None => {
            raise!(AttributeError, "'super' object has no attribute '{}'", Str::from_value(name))
        }
    }
}

/// What `object.__setattr__` or `type.__setattr__` does. With no value, it deletes.
#[inline(always)]
fn write_plainly(object: Value, name: Value, lookup: &Lookup, value: Option<Value>) {
    let text = || Str::from_value(name);
    match (
        object.as_class(),
        lookup.value().filter(|&it| descriptors::is_data(it) && !lookup.is_plain),
    ) {
        (Some(class), _) if class.has(IS_IMMUTABLE) => {
            raise!(
                TypeError,
                "cannot set '{}' attribute of immutable type '{}'",
                text(),
                class.name()
            )
        }
        (_, Some(member)) => descriptors::write(member, name, object, value),
        (Some(class), _) if value.is_some() || class.own_member(name).is_some() => {
            class.assign(name, value.unwrap_or(Value::ABSENT))
        }
        (None, _)
            if value.is_some_and(|it| instances::set_own_attribute(object, name, lookup, it)) => {}
        (None, _) if value.is_none() && instances::delete_own_attribute(object, name, lookup) => {}
        (None, _) if lookup.value().is_some() && !lookup.is_plain && value.is_some() => {
            raise!(
                AttributeError,
                "'{}' object attribute '{}' is read-only",
                object.type_name(),
                text()
            )
        }
        _ => fail_attribute(object, name),
    }
}

#[inline(never)]
fn write(object: Value, name: Value, value: Option<Value>) {
    let lookup = members::look_up(object, name);
    let by_hook = || match value {
        _ if Str::from_value(name).text().starts_with("<_") => None,
        Some(value) => call_special(Special::SetAttr, &[object, name, value]),
        None => call_special(Special::DelAttr, &[object, name]),
    };
    if !lookup.has_hooks || by_hook().is_none() {
        write_plainly(object, name, &lookup, value);
    }
}

#[inline(always)]
pub fn set_attribute(object: Value, name: Value, value: Value) {
    let lookup = object.header().and_then(|header| members::cached(header.class, name));
    let is_stored = |lookup: Lookup| {
        lookup.is_plain && instances::set_in_place(object, lookup.place as usize, value)
    };
    if !lookup.is_some_and(is_stored) {
        write(object, name, Some(value));
    }
}

pub fn delete_attribute(object: Value, name: Value) {
    write(object, name, None);
}

pub fn reflect(_: Value) {}

pub fn attribute_named(object: Value, name: Value) -> Value {
    get_attribute(object, name)
}

pub fn attribute_or(object: Value, name: Value, default: Value) -> Value {
    find_attribute(object, name).present().unwrap_or(default)
}

pub fn plain_get(object: Value, name: Value) -> Value {
    let found = look_plainly(object, name, &members::look_up(object, name));
    found.unwrap_or_else(|| fail_attribute(object, name)).bound()
}

pub fn plain_set(object: Value, name: Value, value: Value) {
    write_plainly(object, name, &members::look_up(object, name), Some(value));
}

pub fn plain_delete(object: Value, name: Value) {
    write_plainly(object, name, &members::look_up(object, name), None);
}
