//! Indexing, slicing and `in`.

use super::descriptors::{self, call_special};
use super::exceptions::raise_with;
use super::operators::as_index;
use super::operators::truth;
use super::{attributes, calls, instances};
use super::{compare, iteration};
use crate::abi::python::layout::{ListObject, StrObject};
use crate::python::types::list::{self, Items, search};
use crate::python::types::str::Builder;
use crate::python::types::str::code_points::{CodePoint, CodePoints};
use crate::python::types::{dict, set};
use crate::python::{Builtin, List, Special, Str, Value, View};
use alloc::vec::Vec;
use core::cell::Cell;

/// A bound of a slice with a positive step, as a place.
#[inline(always)]
pub fn clamp_bound(bound: i64, length: usize) -> usize {
    let length = length as i64;
    (if bound < 0 { (bound + length).max(0) } else { bound.min(length) }) as usize
}

/// A bound of a slice, or `None` for `None`. A huge one becomes merely large.
#[inline(always)]
pub fn slice_bound(bound: Value) -> Option<i64> {
    (bound != Value::NONE).then(|| bound.small().unwrap_or_else(|| unusual_bound(bound)))
}

#[cold]
fn unusual_bound(bound: Value) -> i64 {
    match as_index(bound).unwrap_or(Value::NONE).view() {
        View::Int(n) => n,
        View::Big(n) => {
            if *n < 0.into() {
                i64::MIN / 2
            } else {
                i64::MAX / 2
            }
        }
        _ => {
            raise!(TypeError, "slice indices must be integers or None or have an __index__ method")
        }
    }
}

/// The places that a slice selects.
#[derive(Clone, Copy)]
struct Selection {
    start: usize,
    step: i64,
    count: usize,
}

impl Selection {
    #[inline(always)]
    fn new([start, stop, step]: [Value; 3], sequence: Value) -> Self {
        let step = slice_bound(step).unwrap_or(1);
        let (start, stop, length) =
            (slice_bound(start), slice_bound(stop), list::stored_length(sequence));
        if step == 1 {
            let start = start.map_or(0, |bound| clamp_bound(bound, length));
            let stop = stop.map_or(length, |bound| clamp_bound(bound, length));
            return Self { start, step, count: stop.saturating_sub(start) };
        } else if step == 0 {
            raise!(ValueError, "slice step cannot be zero");
        }
        let length = length as i64;
        let (least, most) = if step > 0 { (0, length) } else { (-1, length - 1) };
        let place =
            |bound: i64| if bound < 0 { (bound + length).max(least) } else { bound.min(most) };
        let (first, last) = if step > 0 { (least, most) } else { (most, least) };
        let (start, stop) = (start.map_or(first, place), stop.map_or(last, place));
        let span = ((stop - start) * step.signum()).max(0) as usize;
        let count = if step == -1 { span } else { span.div_ceil(step.unsigned_abs() as usize) };
        Self { start: start.max(0) as usize, step, count }
    }

    fn places(self) -> impl Iterator<Item = usize> {
        (0..self.count)
            .map(move |rank| self.start.wrapping_add_signed(rank as isize * self.step as isize))
    }
}

fn new_slice(bounds: [Value; 3]) -> Value {
    let slice = instances::blank_instance(Builtin::Slice.class());
    (1..).zip(bounds).for_each(|(place, bound)| slice.word(place).set(bound));
    slice
}

fn bounds_of(key: Value) -> Option<[Value; 3]> {
    (key.header()?.class == Builtin::Slice.word()).then(|| [1, 2, 3].map(|at| key.word(at).get()))
}

#[cold]
pub fn fail_index(sequence: Value, is_store: bool) -> ! {
    match sequence.view() {
        View::Str(_) => raise!(IndexError, "string index out of range"),
        View::Tuple(_) => raise!(IndexError, "tuple index out of range"),
        _ if is_store => raise!(IndexError, "list assignment index out of range"),
        _ => raise!(IndexError, "list index out of range"),
    }
}

#[inline(always)]
fn place_in(sequence: Value, key: Value, is_store: bool) -> usize {
    let index = match key.small().map_or_else(|| as_index(key).unwrap_or(key).view(), View::Int) {
        View::Int(n) => n,
        View::Big(n) if let Ok(n) = n.try_into() => n,
        View::Big(_) => raise!(IndexError, "cannot fit 'int' into an index-sized integer"),
        _ if sequence.as_str().is_some() => {
            raise!(TypeError, "string indices must be integers, not '{}'", key.type_name())
        }
        _ => {
            let (owner, found) = (sequence.type_name(), key.type_name());
            raise!(TypeError, "{owner} indices must be integers or slices, not {found}")
        }
    };
    // The key's `__index__` may have changed the length.
    let length = list::stored_length(sequence);
    let place = if index < 0 { index + length as i64 } else { index } as usize;
    if place < length { place } else { fail_index(sequence, is_store) }
}

pub fn place_of(sequence: Value, index: Value, is_store: bool) -> usize {
    place_in(sequence, index, is_store)
}

pub fn list_item(list: List, index: Value) -> Value {
    let place = place_in(list.into(), index, false);
    list.items()[place].get()
}

pub fn list_store(list: List, index: Value, item: Value) {
    let place = place_in(list.into(), index, true);
    list.items()[place].set(item);
}

#[inline(never)]
pub fn slice_of(sequence: Value, start: Value, stop: Value, step: Value) -> Value {
    if let Some(text) = sequence.as_str() {
        return slice_str(text, Selection::new([start, stop, step], sequence)).into();
    }
    let items_now = || sequence.sequence().unwrap_or_else(|| fail_subscript(sequence));
    let (_, selection, source) =
        (items_now(), Selection::new([start, stop, step], sequence), items_now());
    let (made, items) = list::blank_like(sequence, selection.count);
    match selection.step {
        1 => list::copy_items(items, &source[selection.start..]),
        _ => items.iter().zip(selection.places()).for_each(|(item, at)| item.set(source[at].get())),
    }
    made
}

pub fn get_element(sequence: Value, key: Value) -> Value {
    if let Some([start, stop, step]) = bounds_of(key) {
        slice_of(sequence, start, stop, step)
    } else if let Some(list) = sequence.as_list() {
        list_item(list, key)
    } else if let Some(tuple) = sequence.as_tuple() {
        tuple.items()[place_in(sequence, key, false)]
    } else if let Some(text) = sequence.as_str() {
        let place = place_in(sequence, key, false);
        let rest = &text.text()[text.offset_of(place)..];
        StrObject::of_char(CodePoints(rest).next().unwrap_or(CodePoint::SPACE)).into()
    } else {
        fail_subscript(sequence)
    }
}

fn fail_subscript(container: Value) -> ! {
    raise!(TypeError, "'{}' object is not subscriptable", container.type_name())
}

pub fn get_item(container: Value, key: Value) -> Value {
    if let Some(item) = call_special(Special::GetItem, &[container, key]) {
        return item;
    }
    if let Some(class) = container.as_class() {
        let method =
            attributes::find_attribute(container, Special::ClassGetItem.interned()).present();
        let method = method
            .unwrap_or_else(|| raise!(TypeError, "type '{}' is not subscriptable", class.name()));
        return calls::call(method, &[key]);
    }
    let Some(dict) = container.as_dict() else { return get_element(container.plain(), key) };
    let item = dict.get(key).or_else(|| call_special(Special::Missing, &[container, key]));
    item.unwrap_or_else(|| raise_with(Builtin::KeyError, key))
}

pub fn set_item(container: Value, key: Value, value: Value) {
    match container.view() {
        _ if call_special(Special::SetItem, &[container, key, value]).is_some() => {}
        View::Dict(dict) => dict.set(key, value),
        View::List(list) => match bounds_of(key) {
            Some(bounds) => assign_slice(list, bounds, value),
            None => list_store(list, key, value),
        },
        _ => {
            raise!(TypeError, "'{}' object does not support item assignment", container.type_name())
        }
    }
}

pub fn delete_item(container: Value, key: Value) {
    match container.view() {
        _ if call_special(Special::DelItem, &[container, key]).is_some() => {}
        View::Dict(dict) => dict::dict_delete(dict, key),
        View::List(list) if let Some(bounds) = bounds_of(key) => remove_slice(list, bounds),
        View::List(list) => _ = list::list_pop(list, place_in(container, key, true) as i64),
        View::Str(_) | View::Tuple(_) | View::Set(_) if key.small().is_some() => {
            raise!(TypeError, "'{}' object doesn't support item deletion", container.type_name())
        }
        _ => raise!(TypeError, "'{}' object does not support item deletion", container.type_name()),
    }
}

pub fn get_slice(container: Value, start: Value, stop: Value, step: Value) -> Value {
    match container.is_native() && container.as_dict().is_none() && container.as_class().is_none() {
        true => slice_of(container, start, stop, step),
        false => get_item(container, new_slice([start, stop, step])),
    }
}

fn slice_str(text: Str, selection @ Selection { start, step, count }: Selection) -> Str {
    if step == 1 {
        StrObject::counted(text.between(start, start + count), count)
    } else if text.is_ascii() {
        StrObject::build(count, count, |room| {
            let bytes = text.text().as_bytes();
            match step {
                -1 => room
                    .iter_mut()
                    .zip(bytes[..bytes.len().min(start + 1)].iter().rev())
                    .for_each(|(to, &from)| *to = from),
                _ => room
                    .iter_mut()
                    .zip(selection.places())
                    .for_each(|(byte, place)| *byte = bytes[place]),
            }
        })
    } else {
        let characters: Vec<_> = text.code_points().collect();
        Builder::string(|out| selection.places().for_each(|at| out.push_char(characters[at])))
    }
}

pub fn set_slice(container: Value, start: Value, stop: Value, step: Value, items: Value) {
    match container.as_list() {
        Some(list) if container.is_native() => assign_slice(list, [start, stop, step], items),
        _ => set_item(container, new_slice([start, stop, step]), items),
    }
}

fn assign_slice(list: &'static ListObject, bounds: [Value; 3], new: Value) {
    let Items(new) = match new.sequence() {
        Some(items) if new != list.into() && new.is_native() => Items(items),
        _ if !iteration::is_iterable(new) => match Selection::new(bounds, list.into()).step {
            1 => raise!(TypeError, "can only assign an iterable"),
            _ => raise!(TypeError, "must assign iterable to extended slice"),
        },
        _ => Items(iteration::collect(new).items()),
    };
    let selection @ Selection { start, step, count } = Selection::new(bounds, list.into());
    if step == 1 {
        return list.splice(start..start + count, new);
    } else if new.len() != count {
        let size = new.len();
        raise!(
            ValueError,
            "attempt to assign sequence of size {size} to extended slice of size {count}"
        );
    }
    selection.places().zip(new).for_each(|(place, item)| list.items()[place].set(item.get()));
}

pub fn delete_slice(container: Value, start: Value, stop: Value, step: Value) {
    delete_item(container, new_slice([start, stop, step]));
}

fn remove_slice(list: List, bounds: [Value; 3]) {
    let selection = Selection::new(bounds, list.into());
    if selection.step == 1 {
        return list.splice(selection.start..selection.start + selection.count, &[]);
    }
    let items = list.items();
    selection.places().for_each(|place| items[place].set(Value::ABSENT));
    let kept = items.iter().map(Cell::get).filter_map(Value::present);
    kept.zip(items).for_each(|(item, place)| place.set(item));
    list.splice(items.len() - selection.count..items.len(), &[]);
}

pub fn contains(container: Value, item: Value) -> bool {
    match container.plain().view() {
        _ if let Some(method) = descriptors::special(container, Special::Contains) => {
            if method == Value::NONE {
                raise!(TypeError, "'{}' object is not a container", container.type_name());
            }
            truth(descriptors::call_member(method, Special::Contains, &[container, item]))
        }
        View::Dict(dict) => dict::dict_has(dict, item),
        View::Set(members) => set::set_has(members, item),
        View::List(_) | View::Tuple(_) => {
            search::place_holding(container.plain(), item, 0..usize::MAX).is_some()
        }
        View::Str(text) => match item.plain().as_str().map(|part| part.text()) {
            Some(part) if let [byte] = part.as_bytes() => text.text().as_bytes().contains(byte),
            Some(part) => text.text().contains(part),
            None => {
                let found = item.type_name();
                raise!(TypeError, "'in <string>' requires string as left operand, not {found}")
            }
        },
        _ if iteration::is_iterable(container) => {
            iteration::each(container).any(|each| compare::same(each, item))
        }
        _ => raise!(TypeError, "argument of type '{}' is not iterable", container.type_name()),
    }
}
