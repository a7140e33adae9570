//! Iterators. The end of the items is `ABSENT`, not an exception.

use super::classes;
use super::descriptors::{self, has_special};
use super::exceptions::{arguments_of, attempt, caught, rethrow, unless_raises};
use super::memory::{self, ROOTS};
use super::subscript::{get_element, get_item};
use super::value::Generator;
use crate::abi::WORD_SIZE;
use crate::abi::python::layout::{GeneratorObject, Header, ListObject, StrObject, TupleObject};
use crate::core::heap;
use crate::python::types::list::stored_length;
use crate::python::types::str::code_points::CodePoints;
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
    /// How many items it has given, of a dict or a set.
    given: Cell<usize>,
    class: Builtin,
}

fn is_container(value: Value) -> bool {
    use View::{Dict, List, Set, Str, Tuple};
    matches!(value.plain().view(), Str(_) | Tuple(_) | List(_) | Dict(_) | Set(_))
}

fn is_native_iterator(value: Value) -> bool {
    let awaits =
        |class| [Builtin::Coroutine, Builtin::AsyncGenerator].map(Builtin::word).contains(&class);
    matches!(value.kind(), Some(Kind::Iterator | Kind::Generator))
        && !value.header().is_some_and(|it| awaits(it.class))
}

pub fn is_iterable(value: Value) -> bool {
    is_container(value)
        || is_native_iterator(value)
        || [Special::Iter, Special::GetItem].iter().any(|&it| has_special(value, it))
}

pub fn iterate(iterable: Value) -> Value {
    if is_native_iterator(iterable) {
        return iterable;
    }
    let method = descriptors::special(iterable, Special::Iter);
    if let Some(method) = method.filter(|&it| it != Value::NONE) {
        let iterator = descriptors::call_member(method, Special::Iter, &[iterable]);
        if !is_native_iterator(iterator) && !has_special(iterator, Special::Next) {
            raise!(TypeError, "iter() returned non-iterator of type '{}'", iterator.type_name());
        }
        return iterator;
    } else if method.is_some() || !is_iterable(iterable) {
        raise!(TypeError, "'{}' object is not iterable", iterable.type_name());
    }
    let source = if is_container(iterable) { iterable.plain() } else { iterable };
    let class = match source.view() {
        View::List(_) => Builtin::ListIterator,
        View::Tuple(_) => Builtin::TupleIterator,
        View::Str(text) if text.is_ascii() => Builtin::AsciiIterator,
        View::Str(_) => Builtin::StrIterator,
        View::Dict(_) => Builtin::KeyIterator,
        View::Set(_) => Builtin::SetIterator,
        _ => Builtin::Iterator,
    };
    let (size, length) = (size_of::<IteratorObject>(), stored_length(source));
    let iterator = memory::new_object(size, Builtin::Iterator.word(), length, true);
    (1..)
        .zip([source, Value(0), Value(0), Value(class as i64)])
        .for_each(|(place, word)| iterator.word(place).set(word));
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
    } else if let Some(method) = descriptors::special(iterator, Special::Next) {
        attempt(|| descriptors::call_member(method, Special::Next, &[iterator]))
            .unwrap_or_else(end_with)
    } else {
        raise!(TypeError, "'{}' object is not an iterator", iterator.type_name())
    }
}

pub fn end_iteration() -> Value {
    end_with(caught())
}

pub fn end_with(exception: Value) -> Value {
    if !classes::inherits(classes::class_of(exception), Builtin::StopIteration.class()) {
        rethrow(exception);
    }
    let value = arguments_of(exception).first().copied().unwrap_or(Value::NONE);
    ROOTS.with(|roots| roots.stop_value = value);
    Value::ABSENT
}

impl IteratorObject {
    /// Every later step fails too, even if the size comes back.
    #[cold]
    fn fail_resized(&self) -> ! {
        self.header.length.set(u32::MAX);
        match self.source.get().view() {
            View::Dict(_) => dict::fail_changed(),
            _ => raise!(RuntimeError, "Set changed size during iteration"),
        }
    }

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
                let character = CodePoints(text.text().get(position..)?).next()?;
                Some((position + character.size(), StrObject::of_char(character).into()))
            }
            View::Dict(_) | View::Set(_) if has_resized() => self.fail_resized(),
            View::Dict(dict) => {
                let (place, entry) = dict.seek(position)?;
                if self.given.replace(self.given.get() + 1) == dict.length() {
                    self.source.set(Value::NONE);
                    raise!(RuntimeError, "dictionary keys changed during iteration");
                }
                Some((place + 1, entry.key))
            }
            View::Set(members) => {
                let (place, item) = set::seek(members, position)?;
                self.given.update(|given| given + 1);
                Some((place + 1, item))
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

fn own_iterator(iterator: Value) -> &'static IteratorObject {
    iterator
        .object(Kind::Iterator)
        .unwrap_or_else(|| super::value::fail_type("an iterator", iterator))
}

/// The class that Python gives one of the runtime's iterators.
pub fn iterator_class(iterator: Value) -> Builtin {
    own_iterator(iterator).class
}

pub fn iterator_source(iterator: Value) -> Value {
    own_iterator(iterator).source.get()
}

pub fn iterator_progress(iterator: Value) -> usize {
    let it = own_iterator(iterator);
    let (source, position) = (it.source.get(), it.position.get());
    match source.view() {
        View::Str(text) => StrObject::new(&text.text()[..position]).characters(),
        // Nothing is left of one that has changed its size.
        View::Dict(_) | View::Set(_) if stored_length(source) as u32 != it.header.length.get() => {
            stored_length(source)
        }
        View::Dict(_) | View::Set(_) => it.given.get(),
        _ => position,
    }
}

/// The position counts items.
pub fn iterator_rewind(iterator: Value, position: i64) {
    let (it, position) = (own_iterator(iterator), position.max(0) as usize);
    it.position.set(match it.source.get().as_str() {
        Some(text) => text.offset_of(position.min(text.characters())),
        None => it.source.get().sequence().map_or(position, |items| position.min(items.len())),
    });
}

/// Of one that `rt.makes` made. It goes on by itself, but shares what the original refers to.
pub fn iterator_copy(iterator: Generator) -> Value {
    let original = Value::from(iterator);
    let size = heap::capacity(original.address());
    let copy = memory::new_zeroed(size, iterator.header.class);
    (0..size / WORD_SIZE).for_each(|place| copy.word(place).set(original.word(place).get()));
    copy
}

/// The first slots of a generator keep the arguments that made it.
pub fn iterator_argument(iterator: Generator, place: i64) -> Value {
    Value::from(iterator).word(size_of::<GeneratorObject>() / WORD_SIZE + place as usize).get()
}
