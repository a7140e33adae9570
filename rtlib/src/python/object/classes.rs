//! The class of a value, and how classes are related.

use super::memory::ROOTS;
use super::operators::truth;
use super::{attributes, calls, descriptors, iteration, members};
use crate::abi::python::layout::{ClassObject, FUNCTION, ListObject};
use crate::python::system::program;
use crate::python::{Builtin, Class, FromValue, Kind, List, Special, Str, Value, View};
use core::ptr;

/// The class whose members it has.
#[inline(always)]
pub fn class_of(value: Value) -> Class {
    let Some(header) = value.header() else { return class_of_immediate(value) };
    let (index, first) = (header.class as usize >> 8, program::image().classes.get());
    // SAFETY: the two tables have the class of everything that the program makes.
    unsafe {
        let class = first.get(index).copied().unwrap_or_else(|| {
            let later = &*(ROOTS.with(|roots| roots.later_classes).address() as *const ListObject);
            later.items().get_unchecked(index - first.len()).get()
        });
        &*(class.address() as *const ClassObject)
    }
}

#[inline(never)]
fn class_of_immediate(value: Value) -> Class {
    match value.view() {
        View::Int(_) => Builtin::Int,
        View::Float(_) => Builtin::Float,
        View::Bool(_) => Builtin::Bool,
        _ if value == Value::NOT_IMPLEMENTED => Builtin::NotImplementedType,
        _ if value == Value::ELLIPSIS => Builtin::Ellipsis,
        _ => Builtin::NoneType,
    }
    .class()
}

/// `type(value)`. Some that share one class here have classes of their own in Python.
#[inline(always)]
pub fn apparent_class(value: Value) -> Class {
    #[inline(never)]
    fn refined(value: Value) -> Class {
        match calls::unbind(value).map(|(function, _)| function.as_function()) {
            Some(Some(function)) if function.header.class != FUNCTION => Builtin::BuiltinFunction,
            Some(_) => Builtin::Method,
            None => iteration::iterator_class(value),
        }
        .class()
    }
    if matches!(value.kind(), Some(Kind::Method | Kind::Iterator)) {
        refined(value)
    } else {
        class_of(value)
    }
}

pub fn is_plain_number(value: Value) -> bool {
    matches!(class_of(value).builtin(), Some(Builtin::Int | Builtin::Float))
}

pub fn has_class(value: Value, class: Value) -> bool {
    Value::from(apparent_class(value)) == class
}

/// The classes made while the program runs. Their indices follow those of the image.
pub fn later_classes() -> List {
    let known = ROOTS.with(|roots| roots.later_classes).as_list();
    let list = known.unwrap_or_else(ListObject::empty);
    ROOTS.with(|roots| roots.later_classes = list.into());
    list
}

#[inline(never)]
pub fn type_name(value: Value) -> Str {
    apparent_class(value).name()
}

impl ClassObject {
    pub fn name(&self) -> Str {
        Str::from_value(self.name.get())
    }

    /// The classes in which its members are sought, in order.
    #[inline(always)]
    pub fn lineage(&'static self) -> impl Iterator<Item = Class> {
        let listed = self.order.get().as_tuple().map(|order| order.items());
        let (mut next, mut place) = (Some(self), 0);
        core::iter::from_fn(move || match listed {
            Some(listed) => listed.get(place).inspect(|_| place += 1)?.as_class(),
            None => next.inspect(|class| next = class.base.get().as_class()),
        })
    }

    /// The class that the runtime knows it as, if any.
    #[inline(always)]
    pub fn builtin(&self) -> Option<Builtin> {
        Builtin::ALL.get(self.word >> 8).copied()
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

    #[inline(always)]
    pub fn has(&self, flag: usize) -> bool {
        self.flags.get() & flag != 0
    }

    pub fn set(&self, flag: usize, is_set: bool) {
        self.flags.update(|flags| if is_set { flags | flag } else { flags & !flag });
    }
}

#[inline(always)]
pub fn inherits(class: Class, ancestor: Class) -> bool {
    class.lineage().any(|class| ptr::eq(class, ancestor))
}

/// An object may claim another class through `__class__`.
pub fn is_plain_instance(value: Value, class: Class) -> bool {
    let claims = || {
        let lookup = members::look_up(value, Special::Class.interned());
        lookup.has_hooks || lookup.value().is_some() && !lookup.is_native()
    };
    let claimed = || attributes::find_attribute(value, Special::Class.interned()).as_class();
    inherits(apparent_class(value), class)
        || !value.is_native() && claims() && claimed().is_some_and(|it| inherits(it, class))
}

pub fn is_instance(value: Value, classes: Value) -> bool {
    match (classes.as_class(), classes.plain().as_tuple()) {
        (Some(class), _) if classes.is_native() || ptr::eq(class_of(value), class) => {
            is_plain_instance(value, class)
        }
        (_, Some(listed)) => listed.items().iter().any(|&each| is_instance(value, each)),
        _ if let Some(answer) =
            descriptors::call_special(Special::InstanceCheck, &[classes, value]) =>
        {
            truth(answer)
        }
        (Some(class), _) => is_plain_instance(value, class),
        _ => raise!(TypeError, "isinstance() arg 2 must be a type, a tuple of types, or a union"),
    }
}

pub fn is_subclass(class: Value, classes: Value) -> bool {
    if let Some(listed) = classes.plain().as_tuple() {
        return listed.items().iter().any(|&each| is_subclass(class, each));
    } else if let Some(answer) =
        descriptors::call_special(Special::SubclassCheck, &[classes, class])
    {
        return truth(answer);
    }
    match (class.as_class(), classes.as_class()) {
        (Some(class), Some(ancestor)) => inherits(class, ancestor),
        (None, _) => raise!(TypeError, "issubclass() arg 1 must be a class"),
        _ => {
            raise!(TypeError, "issubclass() arg 2 must be a class, a tuple of classes, or a union")
        }
    }
}
