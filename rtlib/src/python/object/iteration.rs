//! Iterators and generators. The end of the items is `ABSENT`, not an exception.

use super::calls;
use super::classes::{self, call_special};
use super::exceptions::{arguments_of, attempt, caught, throw, unless_raises};
use super::memory::{self, ROOTS};
use super::subscript::{get_element, get_item};
use super::value::Generator;
use crate::abi::python::layout::{ENDED, Header, ListObject, RUNNING, StrObject, TupleObject};
use crate::python::types::list::stored_length;
use crate::python::types::{dict, set};
use crate::python::{Builtin, Kind, List, Special, Value, View};
use core::cell::Cell;

/// Runs over a native container, or over an object with `__getitem__`. Its length is that of the
/// source when it was made.
#[repr(C)]
struct IteratorObject {
    header: Header,
    /// `None` once the items have ended.
    source: Cell<Value>,
    position: Cell<usize>,
}

fn is_container(value: Value) -> bool {
    use View::{Dict, List, Set, Str, Tuple};
    matches!(value.view(), Str(_) | Tuple(_) | List(_) | Dict(_) | Set(_))
}

fn is_native_iterator(value: Value) -> bool {
    matches!(value.kind(), Some(Kind::Iterator | Kind::Generator))
}

pub fn is_iterable(value: Value) -> bool {
    is_container(value)
        || is_native_iterator(value)
        || [Special::Iter, Special::GetItem].iter().any(|&it| classes::special(value, it).is_some())
}

pub fn iterate(iterable: Value) -> Value {
    if is_native_iterator(iterable) {
        return iterable;
    } else if let Some(iterator) = call_special(Special::Iter, &[iterable]) {
        if !is_native_iterator(iterator) && classes::special(iterator, Special::Next).is_none() {
            raise!(TypeError, "iter() returned non-iterator of type '{}'", iterator.type_name());
        }
        return iterator;
    } else if !is_iterable(iterable) {
        raise!(TypeError, "'{}' object is not iterable", iterable.type_name());
    }
    let (size, length) = (size_of::<IteratorObject>(), stored_length(iterable));
    let iterator = memory::new_object(size, Builtin::Iterator.word(), length, true);
    iterator.word(1).set(iterable);
    iterator.word(2).set(Value(0));
    iterator
}

pub fn open(iterable: Value) -> Value {
    let is_indexed = iterable.sequence().is_some() || iterable.as_str().is_some();
    if is_indexed && iterable.is_native() { iterable } else { iterate(iterable) }
}

#[inline(always)]
pub fn item_at(source: Value, position: i64) -> Value {
    match source.sequence() {
        Some(items) if source.is_native() => {
            items.get(position as usize).map_or(Value::ABSENT, Cell::get)
        }
        _ if source.as_str().is_none() => advance(source),
        _ if position < stored_length(source) as i64 => get_element(source, position.into()),
        _ => Value::ABSENT,
    }
}

#[inline(never)]
pub fn advance(iterator: Value) -> Value {
    if let Some(generator) = iterator.as_generator() {
        (generator.resume)(iterator)
    } else if let Some(native) = iterator.object::<IteratorObject>(Kind::Iterator) {
        let Some((position, item)) = native.step() else {
            native.source.set(Value::NONE);
            return Value::ABSENT;
        };
        native.position.set(position);
        item
    } else if let Some(method) = classes::special(iterator, Special::Next) {
        attempt(|| calls::call(method, &[iterator])).unwrap_or_else(end_with)
    } else {
        raise!(TypeError, "'{}' object is not an iterator", iterator.type_name())
    }
}

pub fn end_iteration() -> Value {
    end_with(caught())
}

fn end_with(exception: Value) -> Value {
    if !classes::inherits(classes::class_of(exception), Builtin::StopIteration.class()) {
        throw(exception);
    }
    let value = arguments_of(exception).first().copied().unwrap_or(Value::NONE);
    ROOTS.with(|roots| roots.stop_value = value);
    Value::ABSENT
}

impl IteratorObject {
    /// The position after the next item, and that item.
    #[inline(always)]
    fn step(&self) -> Option<(usize, Value)> {
        let (source, position) = (self.source.get(), self.position.get());
        let has_resized = || stored_length(source) != self.header.length.get() as usize;
        if let Some(items) = source.sequence() {
            return Some((position + 1, items.get(position)?.get()));
        }
        match source.view() {
            View::None => None,
            View::Str(text) => {
                let character = text.text().get(position..)?.chars().next()?;
                Some((position + character.len_utf8(), StrObject::of_char(character).into()))
            }
            View::Dict(_) if has_resized() => dict::fail_changed(),
            View::Dict(dict) => dict.seek(position).map(|(place, entry)| (place + 1, entry.key)),
            View::Set(_) if has_resized() => {
                raise!(RuntimeError, "Set changed size during iteration")
            }
            View::Set(members) => {
                set::seek(members, position).map(|(place, item)| (place + 1, item))
            }

            _ => {
                let item = || get_item(source, position.into());
                let until_stop =
                    || unless_raises(Builtin::StopIteration, item).unwrap_or(Value::ABSENT);
                Some((position + 1, unless_raises(Builtin::IndexError, until_stop)?.present()?))
            }
        }
    }
}

pub fn each(iterable: Value) -> impl Iterator<Item = Value> {
    let source = open(iterable);
    (0..).map_while(move |position| item_at(source, position).present())
}

pub fn collect(iterable: Value) -> List {
    let list = ListObject::empty();
    each(iterable).for_each(|item| list.push(item));
    list
}

pub fn unpack(iterable: Value, count: i64, star: i64) -> Value {
    if !is_iterable(iterable) {
        raise!(TypeError, "cannot unpack non-iterable {} object", iterable.type_name());
    }
    let count = count as usize;
    let Ok(star) = usize::try_from(star) else {
        let (tuple, mut items) = (TupleObject::blank(count), each(iterable));
        for (got, cell) in tuple.cells().iter().enumerate() {
            cell.set(items.next().unwrap_or_else(|| {
                raise!(ValueError, "not enough values to unpack (expected {count}, got {got})")
            }));
        }
        if items.next().is_some() {
            raise!(ValueError, "too many values to unpack (expected {count})");
        }
        return tuple.into();
    };
    let all = collect(iterable);
    let (least, got) = (count - 1, all.length());
    if got < least {
        raise!(ValueError, "not enough values to unpack (expected at least {least}, got {got})");
    }
    let starred = star..star + got - least;
    let rest = ListObject::collect(all.items()[starred.clone()].iter().map(Cell::get));
    all.splice(starred, &[Cell::new(rest.into())]);
    TupleObject::collect(all.items().iter().map(Cell::get)).into()
}

pub fn generator_offer(iterator: Value, value: Value) {
    let Some(generator) = iterator.as_generator() else {
        raise!(AttributeError, "'{}' object has no attribute 'send'", iterator.type_name())
    };
    match generator.header.length.get() {
        0 if value != Value::NONE => {
            raise!(TypeError, "can't send non-None value to a just-started generator")
        }
        RUNNING.. => {}
        _ => generator.sent.set(value),
    }
}

pub fn generator_send(generator: Generator, value: Value) -> Value {
    generator_offer(generator.into(), value);
    advance(generator.into()).present().unwrap_or_else(|| {
        match generator_result(generator.into()) {
            Value::NONE => super::exceptions::raise_bare(Builtin::StopIteration),
            result => super::exceptions::raise_with(Builtin::StopIteration, result),
        }
    })
}

pub fn fail_running() -> ! {
    raise!(ValueError, "generator already executing")
}

pub fn generator_close(generator: Generator) {
    if generator.header.length.get() as usize
        == crate::python::system::program::shared().running.get()
    {
        fail_running();
    }
    generator.header.length.set(ENDED);
}

pub fn generator_result(iterator: Value) -> Value {
    let stopped =
        if iterator.is_native() { Value::NONE } else { ROOTS.with(|roots| roots.stop_value) };
    iterator.as_generator().map_or(stopped, |generator| generator.sent.replace(Value::NONE))
}
