//! Instances, and where they keep their attributes.
//!
//! After its base structure an instance has its class's fields. If it has a `__dict__`, one word
//! for that follows, and then room for the attributes whose names the class learns as they are first
//! assigned. Until the dict is needed, that word counts the room in use, and attributes take room
//! only in order: that is how the dict gets its order later.

use super::classes::{class_of, inherits, later_classes};
use super::members::{self, Lookup};
use super::value::float_bits;
use super::{calls, definition, finalisers, memory};
use crate::abi::WORD_SIZE;
use crate::abi::python::layout::{
    ClassObject, DictObject, HAS_DICT, HAS_FINALISER, IS_ABSTRACT, IS_IMMUTABLE, ListObject,
    OMITTED,
};
use crate::python::types::{dict, function, list, set};
use crate::python::{Builtin, Class, Dict, FromValue, Kind, Str, Value};
use alloc::vec::Vec;
use core::cell::Cell;

impl ClassObject {
    #[inline(always)]
    fn dict_place(&self) -> usize {
        self.kind().base_words() + self.fields.count
    }

    fn learned_names(&self) -> &'static [Cell<Value>] {
        self.learned.get().as_list().map_or(&[], ListObject::items)
    }

    /// With whether it is raw. Objects that took this class later have no room.
    pub fn place_of(&self, name: Value, has_room: bool) -> Option<(usize, bool)> {
        let mut fields = (self.kind().base_words()..).zip(self.fields.get());
        let field = fields.find(|(_, it)| it.name == name).map(|(at, it)| (at, it.is_raw != 0));
        let learned = || self.learned_names().iter().position(|it| it.get() == name && has_room);
        field.or_else(|| Some((self.dict_place() + 1 + learned()?, false)))
    }
}

/// With no attribute set.
#[inline(always)]
pub fn blank_instance(class: Class) -> Value {
    let first = class.kind().base_words();
    let words = class.dict_place() + usize::from(class.has(HAS_DICT)) + class.room;
    let instance = memory::new_object(words * WORD_SIZE, class.word as u32, 0, true);
    (1..words).for_each(|place| {
        instance.word(place).set(if place < first { Value(0) } else { Value::ABSENT })
    });
    if let Some(items) = instance.as_list() {
        list::list_clear(items);
    }
    if class.has(HAS_FINALISER) {
        finalisers::watch(instance);
    }
    instance
}

pub fn new_instance(class: Class) -> Value {
    use Kind::{Dict, Exception, FrozenSet, Instance, List, Set};
    let is_plain = match class.kind() {
        Instance => !class.is_native() || class.builtin() == Some(Builtin::Object),
        kind => matches!(kind, List | Dict | Set | FrozenSet | Exception),
    };
    if !is_plain {
        raise!(TypeError, "cannot create '{}' instances", class.name());
    } else if class.has(IS_ABSTRACT) {
        fail_abstract(class);
    }
    blank_instance(class)
}

#[cold]
fn fail_abstract(class: Class) -> ! {
    let names =
        members::class_member(class, Str::from_value("__abstractmethods__".into()), Value::NONE);
    let mut sorted: Vec<&str> = Vec::new();
    for name in super::iteration::each(names).map(|name| Str::from_value(name).text()) {
        sorted.insert(sorted.partition_point(|&earlier| earlier < name), name);
    }
    let (plural, names) = (if sorted.len() > 1 { "s" } else { "" }, sorted.join(", "));
    raise!(
        TypeError,
        "Can't instantiate abstract class {} with abstract method{plural} {names}",
        class.name()
    )
}

pub fn wrap(class: Class, value: Value) -> Value {
    let own = class_of(value);
    if core::ptr::eq(class, own) || class.has(IS_IMMUTABLE) && class.kind() == Kind::Generator {
        return value;
    } else if !inherits(class, own) || class.is_native() {
        raise!(
            TypeError,
            "{0}.__new__({1}): {1} is not a subtype of {0}",
            own.name(),
            class.name()
        );
    }
    let instance = blank_instance(class);
    match instance.as_set().zip(value.as_set()) {
        Some((members, given)) => set::set_merge(members, given),
        None if class.kind() == Kind::Wrapper => instance.word(1).set(value),
        None => raise!(TypeError, "cannot create '{}' instances", class.name()),
    }
    instance
}

/// The word for its `__dict__`.
#[inline(always)]
fn dict_word(object: Value) -> Option<&'static Cell<Value>> {
    if let Some(function) = object.as_function() {
        return Some(&function.attributes);
    }
    let class = class_of(object);
    class.has(HAS_DICT).then(|| object.word(class.dict_place()))
}

/// The attribute that the object itself holds.
#[inline(always)]
pub fn own_attribute(object: Value, name: Value, lookup: &Lookup) -> Option<Value> {
    let stored = (lookup.place != 0).then(|| object.word(lookup.place as usize).get());
    match stored {
        Some(bits) if lookup.is_raw => Some(f64::from_bits(bits.0 as u64).into()),
        Some(value) if value != Value::ABSENT => Some(value),
        _ => dict_word(object)?.get().as_dict()?.get(name),
    }
}

/// Stores a word at a place that the class has for it, unless that would lose the order of the dict.
#[inline(always)]
pub fn set_in_place(object: Value, place: usize, word: Value) -> bool {
    if object.word(place).get() == Value::ABSENT
        && let dict_place = class_of(object).dict_place()
        && place > dict_place
    {
        let (counter, wanted) = (object.word(dict_place), (place - dict_place) as i64);
        if counter.get() != Value::ABSENT && counter.get().small().is_none_or(|used| used >= wanted)
        {
            return false;
        }
        counter.set(wanted.into());
    }
    object.word(place).set(word);
    true
}

/// Tells whether the object can hold it.
#[inline(always)]
pub fn set_own_attribute(object: Value, name: Value, lookup: &Lookup, value: Value) -> bool {
    let stored = if lookup.is_raw { float_bits(f64::from_value(value)) } else { value };
    if lookup.place != 0 && set_in_place(object, lookup.place as usize, stored) {
        return true;
    }
    let Some(word) = dict_word(object) else { return false };
    let has_room = lookup.place == 0 && word.get().as_dict().is_none();
    let place = has_room.then(|| learn(object, name)).flatten();
    if !place.is_some_and(|place| set_in_place(object, place, value)) {
        dict_of(object, word).set(name, value);
    }
    true
}

/// Gives a name the next place in the room of the class's instances, if there is one.
#[inline(never)]
fn learn(object: Value, name: Value) -> Option<usize> {
    let class = class_of(object);
    let rank = class.learned_names().len();
    (rank < class.room && object.header()?.class as usize == class.word).then(|| {
        let names = class.learned.get().as_list().unwrap_or_else(ListObject::empty);
        class.learned.set(names.into());
        names.push(name);
        members::forget(class, name);
        class.dict_place() + 1 + rank
    })
}

/// Tells whether the object held it.
pub fn delete_own_attribute(object: Value, name: Value, lookup: &Lookup) -> bool {
    let place = lookup.place as usize;
    let from_dict =
        || Some(dict::dict_pop(dict_word(object)?.get().as_dict()?, name, Value::ABSENT));
    place != 0 && object.word(place).replace(Value::ABSENT) != Value::ABSENT
        || from_dict().is_some_and(|old| old != Value::ABSENT)
}

/// Moves the attributes out of the object's room, for good.
#[inline(never)]
fn dict_of(object: Value, word: &Cell<Value>) -> Dict {
    let (used, class) = (word.get().small().unwrap_or(0) as usize, class_of(object));
    let dict = function::dict_in(word);
    for (place, name) in (class.dict_place() + 1..).zip(&class.learned_names()[..used]) {
        if let Some(value) = object.word(place).replace(Value::ABSENT).present() {
            dict.set(name.get(), value);
        }
    }
    dict
}

pub fn instance_dict(object: Value) -> Value {
    dict_word(object).map_or(Value::NONE, |word| dict_of(object, word).into())
}

pub fn set_instance_dict(object: Value, dict: Dict) {
    if let Some(word) = dict_word(object) {
        dict_of(object, word);
        word.set(dict.into());
    }
}

pub fn set_class(object: Value, class: Class) {
    let old = class_of(object);
    let names = |class: Class| class.fields.get().iter().map(|field| field.name);
    let origin = |class: Class| class.lineage().find(|it| it.is_native()).map(Value::from);
    let is_module = |class: Class| class.has(HAS_DICT) && class.name().text() == "module";
    if [old, class].iter().any(|it| it.has(IS_IMMUTABLE) && !is_module(it)) {
        raise!(
            TypeError,
            "__class__ assignment only supported for mutable types or ModuleType subclasses"
        );
    } else if (old.kind(), old.has(HAS_DICT), origin(old))
        != (class.kind(), class.has(HAS_DICT), origin(class))
        || !names(old).eq(names(class))
    {
        raise!(
            TypeError,
            "__class__ assignment: '{}' object layout differs from '{}'",
            class.name(),
            old.name()
        );
    }
    instance_dict(object);
    if class.adopted_word.get() == 0 {
        class.adopted_word.set(definition::next_word(class.kind()));
        later_classes().push(class.into());
    }
    // SAFETY: only an object has a mutable class, and the new one reads the same words of it.
    unsafe { *(object.address() as *mut u32) = class.adopted_word.get() as u32 };
}

fn slot(object: Value, name: Str) -> &'static Cell<Value> {
    match class_of(object).place_of(members::intern(name), false) {
        Some((place, false)) => object.word(place),
        _ => raise!(
            TypeError,
            "descriptor '{name}' doesn't apply to a '{}' object",
            object.type_name()
        ),
    }
}

pub fn slot_get(object: Value, name: Str, default: Value) -> Value {
    slot(object, name).get().present().unwrap_or(default)
}

pub fn slot_set(object: Value, name: Str, value: Value) {
    slot(object, name).set(if value == Value(OMITTED) { Value::ABSENT } else { value });
}

/// The words after its base structure, each with whether it is raw.
fn attribute_words(object: Value) -> impl Iterator<Item = (&'static Cell<Value>, bool)> {
    let class = class_of(object);
    let used = dict_word(object).map(|word| 1 + word.get().small().unwrap_or(0) as usize);
    let are_raw = class.fields.get().iter().map(|field| field.is_raw != 0);
    let are_raw = are_raw.chain(core::iter::repeat_n(false, used.unwrap_or(0)));
    (class.kind().base_words()..).map(move |place| object.word(place)).zip(are_raw)
}

pub fn clone(instance: Value) -> Value {
    let is_plain_object = class_of(instance).builtin() == Some(Builtin::Object);
    if instance.is_native() && !is_plain_object
        || matches!(instance.kind(), Some(Kind::Class | Kind::Generator))
    {
        return instance;
    }
    let copy = blank_instance(class_of(instance));
    if instance.kind() == Some(Kind::Wrapper) {
        copy.word(1).set(instance.plain());
    }
    for (place, (word, _)) in (class_of(copy).kind().base_words()..).zip(attribute_words(instance))
    {
        copy.word(place).set(word.get());
    }
    if let Some((word, shared)) = dict_word(copy).and_then(|it| Some((it, it.get().as_dict()?))) {
        let own = DictObject::empty();
        dict::dict_merge(own, shared);
        word.set(own.into());
    }
    copy
}

/// Numbers, strings and constants stay as they are.
pub fn map_attributes(instance: Value, function: Value) {
    let mapped = |value: Value| match value.kind() {
        None | Some(Kind::Str | Kind::Big | Kind::Float) => value,
        _ => calls::call(function, &[value]),
    };
    if instance.is_native() || matches!(instance.kind(), Some(Kind::Class | Kind::Generator)) {
        return;
    }
    let dict_word = dict_word(instance);
    for (word, _) in attribute_words(instance).filter(|&(_, is_raw)| !is_raw) {
        match word.get().as_dict().filter(|_| dict_word.is_some_and(|it| core::ptr::eq(it, word))) {
            Some(dict) => dict.each().for_each(|(name, value)| dict.set(name, mapped(value))),
            None => word.set(mapped(word.get())),
        }
    }
}
