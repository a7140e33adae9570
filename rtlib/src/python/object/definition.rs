//! Making classes. The library's `type` decides their bases, order and members.

use super::classes::later_classes;
use super::{instances, members, memory};
use crate::abi::python::layout::{
    ClassObject, Field, HAS_DICT, HAS_FINALISER, IS_CACHED, IS_CLAIMED, ListObject, Member, Span,
    TupleObject, class_word,
};
use crate::python::system::program;
use crate::python::{Class, FromValue, Kind, List, Str, Tuple, Value};
use alloc::vec::Vec;
use core::cell::Cell;

/// A class word has this much room for the index.
const MOST_CLASSES: usize = 1 << 24;

/// An instance has room for at most this many attributes outside its `__dict__`.
const MOST_ROOM: usize = 48;

fn span_of<T>(items: impl Iterator<Item = T>) -> Span<T> {
    let items = items.collect::<Vec<_>>().leak();
    Span { start: items.as_ptr(), count: items.len() }
}

/// The class word for the next class to be entered in the table.
pub fn next_word(kind: Kind) -> usize {
    let index = program::image().classes.count + later_classes().length();
    if index >= MOST_CLASSES {
        memory::out_of_memory();
    }
    class_word(index as u32, kind) as usize
}

/// A copy of `model` with no members, which `change` completes.
fn derive(model: Class, metaclass: u32, change: impl FnOnce(&mut ClassObject)) -> Class {
    let object = memory::new_zeroed(size_of::<ClassObject>(), metaclass);
    // SAFETY: the object is new, and of this structure.
    let class = unsafe {
        let class = object.address() as *mut ClassObject;
        class.copy_from_nonoverlapping(model, 1);
        &mut *class
    };
    class.header.class = metaclass;
    [&class.added, &class.learned].into_iter().for_each(|list| list.set(Value::NONE));
    class.adopted_word.set(0);
    class.set(IS_CACHED, false);
    change(class);
    class.word = next_word(class.kind());
    later_classes().push(object);
    class
}

/// The first run of a closed `class` statement takes its template, and each later run a copy.
pub fn define_class(template: Class, base: Value) -> Class {
    let unset = |member: &Member| Member { name: member.name, value: Cell::new(Value::ABSENT) };
    let class = match template.has(IS_CLAIMED) {
        false => template,
        true => derive(template, template.header.class, |copy| {
            copy.members = span_of(template.members.get().iter().map(unset))
        }),
    };
    class.set(IS_CLAIMED, true);
    class.base.set(base);
    class
}

pub fn define_member(class: Class, name: Value, holder: Option<Class>, place: i64, value: Value) {
    let Some(holder) = holder else { return class.assign(name, value) };
    if place == 1 {
        let descriptor = instances::blank_instance(holder);
        (1..=holder.fields.count).for_each(|place| descriptor.word(place).set(Value::NONE));
        class.assign(name, descriptor);
    }
    if let Some(member) = class.own_member(name) {
        member.value.get().word(place as usize).set(value);
    }
}

pub fn class_new(metaclass: Class, base: Class, fields: List, room: Option<i64>) -> Class {
    if metaclass.kind() != Kind::Class {
        raise!(TypeError, "type.__new__({0}): {0} is not a subtype of type", metaclass.name());
    }
    let names = fields.each().map(|name| members::intern(Str::from_value(name)));
    let fields = span_of(names.map(|name| Field { name, is_raw: 0 }));
    derive(base, metaclass.word as u32, |class| {
        let kind = base.kind().of_subclass();
        (class.word, class.fields, class.members) =
            (kind as usize, fields, span_of([].into_iter()));
        class.room = room.map_or(0, |more| (base.room + more as usize).min(MOST_ROOM));
        // A class keeps its attributes as members.
        class.flags.set(if room.is_some() && kind != Kind::Class { HAS_DICT } else { 0 });
        class.base.set(base.into());
        [&class.bases, &class.order].into_iter().for_each(|tuple| tuple.set(Value::NONE));
    })
}

pub fn class_rename(class: Class, name: Str, qualified_name: Str) {
    class.name.set(name.into());
    class.qualified_name.set(qualified_name.into());
}

pub fn class_rebase(class: Class, base: Class, bases: Tuple, order: Tuple) {
    order.items().iter().for_each(|&each| _ = Class::from_value(each));
    class.base.set(base.into());
    class.bases.set(bases.into());
    class.order.set(order.into());
    class.set(HAS_FINALISER, class.lineage().any(|it| it.has(HAS_FINALISER)));
    if class.has(IS_CACHED) {
        members::forget_all();
    }
}

pub fn class_name(class: Class) -> Str {
    class.name()
}

pub fn type_qualified_name(value: Value) -> Value {
    class_qualified_name(super::classes::apparent_class(value))
}

/// Whether the compiler laid it out, and so may have left out what it saw no use of.
pub fn class_is_closed(class: Class) -> bool {
    class.has(IS_CLAIMED)
}

pub fn class_qualified_name(class: Class) -> Value {
    class.qualified_name.get()
}

pub fn class_base(class: Class) -> Value {
    class.base.get()
}

pub fn class_bases(class: Class) -> Tuple {
    let sole = || TupleObject::new(class.base.get().as_class().map(Value::from).as_slice());
    class.bases.get().as_tuple().unwrap_or_else(sole)
}

pub fn class_order(class: Class) -> Tuple {
    let chain = || TupleObject::new(&class.lineage().map(Value::from).collect::<Vec<_>>());
    class.order.get().as_tuple().unwrap_or_else(chain)
}

pub fn class_fields(class: Class) -> List {
    ListObject::collect(class.fields.get().iter().map(|field| field.name))
}

pub fn class_layout(class: Class) -> usize {
    (class.kind() as usize) << u8::BITS | class.flags.get()
}

pub fn all_classes() -> List {
    let (all, first) = (ListObject::empty(), program::image().classes.get().iter().copied());
    for (index, class) in first.chain(later_classes().each()).enumerate() {
        let is_own_entry = |it: Class| {
            it.word >> 8 == index && (it.has(IS_CLAIMED) || it.order.get() != Value::NONE)
        };
        class.as_class().is_some_and(is_own_entry).then(|| all.push(class));
    }
    all
}
