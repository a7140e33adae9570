//! Classes: making them and their instances, and finding their members.

use super::attributes::{self, Place};
use super::calls;
use super::memory::{self, ROOTS};
use crate::abi::WORD_SIZE;
use crate::abi::python::layout::{ClassObject, Flavour, ListObject, Member, Span, class_word};
use crate::python::system::program;
use crate::python::{Builtin, Class, FromValue, Kind, Special, Str, Value, View};
use core::cell::Cell;

/// A class word has this much room for the index.
const MOST_CLASSES: usize = 1 << 24;

#[inline(always)]
pub fn class_of(value: Value) -> Class {
    let known =
        value.header().and_then(|it| program::image().classes.get().get(it.class as usize >> 8));
    // SAFETY: the table has the class of everything that the program makes.
    known.map_or_else(
        || find_class(value),
        |class| unsafe { &*(class.address() as *const ClassObject) },
    )
}

#[inline(never)]
fn find_class(value: Value) -> Class {
    let Some(header) = value.header() else {
        let class = match value.view() {
            View::Int(_) => Builtin::Int,
            View::Float(_) => Builtin::Float,
            View::Bool(_) => Builtin::Bool,
            _ if value == Value::NOT_IMPLEMENTED => Builtin::NotImplementedType,
            _ if value == Value::ELLIPSIS => Builtin::Ellipsis,
            _ => Builtin::NoneType,
        };
        return class.class();
    };
    let index = (header.class as usize >> 8) - program::image().classes.count;
    Class::from_value(later_classes().items()[index].get())
}

fn later_classes() -> crate::python::List {
    let known = ROOTS.with(|roots| roots.later_classes).as_list();
    let list = known.unwrap_or_else(ListObject::empty);
    ROOTS.with(|roots| roots.later_classes = list.into());
    list
}

#[inline(never)]
pub fn type_name(value: Value) -> Str {
    Str::from_value(class_of(value).name)
}

impl ClassObject {
    /// This class, then its bases.
    #[inline(always)]
    pub fn lineage(&'static self) -> impl Iterator<Item = Class> {
        core::iter::successors(Some(self), |class| class.base.get().as_class())
    }

    #[inline(always)]
    pub fn is_native(&self) -> bool {
        self.word >> 8 < Builtin::NATIVE_COUNT as usize
    }

    #[inline(always)]
    pub fn kind(&self) -> Kind {
        // SAFETY: the low byte of a class word is a kind.
        unsafe { core::mem::transmute(self.word as u8) }
    }

    /// Its own member of this name that can be read.
    #[inline(always)]
    pub fn own_member(&self, name: u32) -> Option<&'static Member> {
        self.members.get().iter().find(|member| {
            member.name == name
                && member.flavour != Flavour::Setter
                && member.value.get() != Value::ABSENT
        })
    }

    #[inline]
    pub fn member(&'static self, name: u32) -> Option<&'static Member> {
        self.lineage().find_map(|class| class.own_member(name))
    }

    pub fn slot(&self, name: u32, flavour: Flavour) -> Option<&'static Cell<Value>> {
        let mut members = self.members.get().iter();
        Some(&members.find(|member| member.name == name && member.flavour == flavour)?.value)
    }
}

/// The special method that the program or the library gives `value`, unbound.
#[inline(always)]
pub fn special(value: Value, method: Special) -> Option<Value> {
    #[inline(never)]
    fn search(value: Value, method: Special) -> Option<Value> {
        let mut classes = class_of(value).lineage().take_while(|class| !class.is_native());
        Some(classes.find_map(|class| class.own_member(method as u32))?.value.get())
    }
    if value.is_native() { None } else { search(value, method) }
}

/// Calls a special method of `arguments[0]`, if it has it.
#[inline(always)]
pub fn call_special(method: Special, arguments: &[Value]) -> Option<Value> {
    special(arguments[0], method).map(|function| calls::call(function, arguments))
}

#[inline(always)]
pub fn inherits(class: Class, ancestor: Class) -> bool {
    class.lineage().any(|class| core::ptr::eq(class, ancestor))
}

fn is_among(class: Class, classes: Value, caller: &str) -> bool {
    match (classes.as_class(), classes.as_tuple()) {
        (Some(ancestor), _) => inherits(class, ancestor),
        (_, Some(listed)) => listed.items().iter().any(|&each| is_among(class, each, caller)),
        _ => raise!(TypeError, "{caller}() arg 2 must be a type, a tuple of types, or a union"),
    }
}

pub fn is_instance(value: Value, classes: Value) -> bool {
    let class = class_of(value);
    classes
        .as_class()
        .map_or_else(|| is_among(class, classes, "isinstance"), |it| inherits(class, it))
}

pub fn is_subclass(class: Value, classes: Value) -> bool {
    let class = class.as_class();
    let class = class.unwrap_or_else(|| raise!(TypeError, "issubclass() arg 1 must be a class"));
    is_among(class, classes, "issubclass")
}

/// With no attribute set.
pub fn new_instance(class: Class) -> Value {
    let first = class.kind().base_words();
    let words = first + class.fields.count;
    let instance = memory::new_object(words * WORD_SIZE, class.word as u32, 0, true);
    (1..words).for_each(|place| {
        instance.word(place).set(if place < first { Value(0) } else { Value::ABSENT })
    });
    if let Some(list) = instance.as_list() {
        crate::python::types::list::list_clear(list);
    }
    instance
}

fn attributes_of(instance: Value) -> impl Iterator<Item = Place> {
    attributes::fields(instance, class_of(instance)).map(|(_, place)| place)
}

pub fn clone(instance: Value) -> Value {
    if instance.is_native() && instance.kind() != Some(Kind::Instance) {
        return instance;
    }
    let copy = new_instance(class_of(instance));
    attributes_of(copy).zip(attributes_of(instance)).for_each(|(to, from)| to.set(from.get()));
    copy
}

/// Numbers, strings and constants stay as they are.
pub fn map_attributes(instance: Value, function: Value) {
    let is_object =
        |value: Value| !matches!(value.kind(), None | Some(Kind::Str | Kind::Big | Kind::Float));
    for attribute in attributes_of(instance).filter(|attribute| is_object(attribute.get())) {
        attribute.set(calls::call(function, &[attribute.get()]));
    }
}

/// The first run of a `class` statement takes its template, and each later run a copy.
pub fn define_class(template: Class, base: Value) -> Class {
    let class = if template.is_claimed.replace(1) == 0 { template } else { copy(template) };
    class.base.set(base);
    class
}

fn copy(template: Class) -> Class {
    let later = later_classes();
    let index = program::image().classes.count + later.length();
    if index >= MOST_CLASSES {
        memory::out_of_memory();
    }
    let unassigned = |member: &Member| Member { value: Cell::new(Value::ABSENT), ..*member };
    let members =
        template.members.get().iter().map(unassigned).collect::<alloc::vec::Vec<_>>().leak();
    let object = memory::new_object(size_of::<ClassObject>(), template.header.class, 0, true);
    let class = object.address() as *mut ClassObject;
    // SAFETY: the object is new, and of this structure.
    unsafe {
        class.copy_from_nonoverlapping(template, 1);
        (*class).word = class_word(index as u32, template.kind()) as usize;
        (*class).members = Span { start: members.as_ptr(), count: members.len() };
    }
    later.push(object);
    Class::from_value(object)
}

pub fn define_member(class: Class, name: i64, flavour: i64, value: Value) {
    let is_it = |member: &&Member| (member.name.into(), member.flavour as i64) == (name, flavour);
    class.members.get().iter().filter(is_it).for_each(|member| member.value.set(value));
}
