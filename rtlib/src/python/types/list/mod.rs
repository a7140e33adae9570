//! Lists, and what tuples share with them.

mod merge_sort;
mod rank_sort;
pub mod search;
mod sort;

pub use search::{sequence_count, sequence_find};
pub use sort::{list_sort, list_sort_by};

use crate::abi::WORD_SIZE;
use crate::abi::python::layout::{LIST, ListObject, TupleObject};
use crate::python::object::subscript::clamp_bound;
use crate::python::object::{compare, memory, operators, value};
use crate::python::{FromValue, List, Operator, Value};
use core::cell::Cell;
use core::ops::Range;
use core::{ptr, slice};

/// A list this short starts with its items inside it.
const INLINE_ITEMS: usize = 12;

impl ListObject {
    /// The caller sets every one of its [`Self::items`].
    #[inline(always)]
    pub fn blank(length: usize) -> List {
        Self::blank_holding(length, true)
    }

    #[inline(always)]
    fn blank_holding(length: usize, holds_pointers: bool) -> List {
        let inline = if length <= INLINE_ITEMS { length } else { 0 };
        let object = memory::new_object(size_of::<Self>() + inline * WORD_SIZE, LIST, length, true);
        let list = List::from_value(object);
        list.capacity.set(length);
        list.items.set(match inline == length {
            // A pointer past an empty list would keep its neighbour alive.
            true if length == 0 => ptr::dangling_mut(),
            true => (object.address() + size_of::<Self>()) as *mut Value,
            false => memory::new_array(length, holds_pointers),
        });
        list
    }

    pub fn empty() -> List {
        Self::blank(0)
    }

    #[inline(always)]
    pub fn collect(items: impl ExactSizeIterator<Item = Value>) -> List {
        let list = Self::blank(items.len());
        list.items().iter().zip(items).for_each(|(cell, item)| cell.set(item));
        list
    }

    /// After the list grows, this still shows the items it had.
    #[inline(always)]
    pub fn items(&self) -> &'static [Cell<Value>] {
        // SAFETY: the pointer is aligned and has this many items, which the collector keeps.
        unsafe { slice::from_raw_parts(self.items.get().cast(), self.length()) }
    }

    #[inline(always)]
    pub fn length(&self) -> usize {
        self.header.length.get() as usize
    }

    /// The items one by one, as code that runs in between leaves them.
    #[inline(always)]
    pub fn each(&'static self) -> impl Iterator<Item = Value> {
        (0..).map_while(|index| self.items().get(index).map(Cell::get))
    }

    #[inline(always)]
    pub fn push(&self, item: Value) {
        let length = self.length();
        self.resize(length + 1);
        self.items()[length].set(item);
    }

    /// The caller sets any new items.
    #[inline(always)]
    fn resize(&self, length: usize) {
        if length > self.capacity.get() {
            self.grow(length);
        }
        self.header.length.set(length as u32);
    }

    #[inline(never)]
    fn grow(&self, needed: usize) {
        let old = self.capacity.get();
        // Doubling wastes too much of a large list.
        let capacity = needed.max(if old < 1 << 16 { 2 * old } else { old + old / 2 }).max(4);
        let items = memory::new_array::<Value>(capacity, true);
        // SAFETY: the new array is longer than the old.
        unsafe {
            items.copy_from_nonoverlapping(self.items.get(), self.length());
            memory::clear(items.add(self.length()), capacity - self.length());
        }
        self.items.set(items);
        self.capacity.set(capacity);
    }

    /// `new` must not be this list's own items, unless `replaced` is at the end and empty.
    #[inline(always)]
    pub fn splice(&self, replaced: Range<usize>, new: &[Cell<Value>]) {
        let old_length = self.length();
        assert!(replaced.start <= replaced.end && replaced.end <= old_length);
        let length = old_length - replaced.len() + new.len();
        if replaced.start == 0 && new.is_empty() && length > 0 {
            return self.drop_first(replaced.end);
        }
        self.resize(length);
        let items = self.items.get();
        // SAFETY: every range lies within the capacity.
        unsafe {
            let start = items.add(replaced.start);
            if length != old_length && replaced.end < old_length {
                start.add(new.len()).copy_from(items.add(replaced.end), old_length - replaced.end);
            }
            (length..old_length).for_each(|index| *items.add(index) = Value(0));
        }
        copy_items(&self.items()[replaced.start..], new);
    }

    /// A queue thus takes constant time. The collector honours a pointer into the array.
    #[inline(always)]
    fn drop_first(&self, count: usize) {
        self.items()[..count].iter().for_each(|item| item.set(Value(0)));
        self.items.set(self.items.get().wrapping_add(count));
        self.capacity.update(|capacity| capacity - count);
        self.header.length.update(|length| length - count as u32);
    }
}

/// The items of a list or a tuple.
pub struct Items(pub &'static [Cell<Value>]);

impl FromValue for Items {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        Self(
            value
                .sequence()
                .or_else(|| value.plain().sequence())
                .unwrap_or_else(|| value::fail_type("list or tuple", value)),
        )
    }
}

pub fn list_append(list: List, item: Value) {
    list.push(item);
}

pub fn list_reserve(list: List, size: Value) {
    /// The loop may well end early, by an exception.
    const MOST_RESERVED: usize = 1 << 27;
    let count = size.sequence().map(<[_]>::len).or_else(|| size.small()?.try_into().ok());
    if let Some(count @ 1..MOST_RESERVED) = count {
        list.grow(count);
    }
}

pub fn list_grow(list: List) {
    list.grow(list.length() + 1);
}

#[inline(always)]
pub fn list_extend(list: List, Items(items): Items) {
    let length = list.length();
    list.resize(length + items.len());
    copy_items(&list.items()[length..], items);
}

pub fn list_insert(list: List, index: i64, item: Value) {
    let place = clamp_bound(index, list.length());
    list.splice(place..place, &[Cell::new(item)]);
}

#[inline(always)]
pub fn list_pop(list: List, index: i64) -> Value {
    let ([first, _, ..], 0) = (list.items(), index) else { return remove(list, index) };
    let item = first.get();
    list.drop_first(1);
    item
}

#[inline(never)]
fn remove(list: List, index: i64) -> Value {
    let place = if index < 0 { index + list.length() as i64 } else { index } as usize;
    match list.items().get(place).map(Cell::get) {
        Some(item) => {
            list.splice(place..place + 1, &[]);
            item
        }
        None if list.length() == 0 => raise!(IndexError, "pop from empty list"),
        None => raise!(IndexError, "pop index out of range"),
    }
}

pub fn stored_length(container: Value) -> usize {
    container.header().map_or(0, |header| header.length.get() as usize)
}

pub fn list_clear(list: List) {
    list.header.length.set(0);
    list.capacity.set(0);
    list.items.set(ptr::dangling_mut());
}

pub fn list_has_grown(list: List) -> bool {
    list.capacity.get() != 0
}

pub fn list_move(list: List, target: i64, source: i64, count: i64) {
    let [target, source] =
        [target, source].map(|start| &list.items()[start as usize..][..count as usize]);
    // SAFETY: both are cells, and equally many.
    unsafe { target.as_ptr().cast_mut().copy_from(source.as_ptr(), source.len()) };
}

pub fn list_reverse(list: List) {
    let (front, back) = list.items().split_at(list.length() / 2);
    front.iter().zip(back.iter().rev()).for_each(|(a, b)| a.set(b.replace(a.get())));
}

pub fn list_of(Items(items): Items) -> List {
    let list = ListObject::blank(items.len());
    copy_items(list.items(), items);
    list
}

pub fn list_of_range(start: Value, stop: Value) -> List {
    let span =
        compare::less(start, stop).then(|| operators::arithmetic(stop, start, Operator::Subtract));
    let places = 0..span.map_or(0, i64::from_value) as usize;
    match start.small().zip(stop.small()) {
        Some((start, _)) => {
            ListObject::collect(places.map(|place| Value((start + place as i64) << 1)))
        }
        None => ListObject::collect(
            places.map(|place| operators::arithmetic(start, place.into(), Operator::Add)),
        ),
    }
}

/// A new list or tuple, as `model` is, whose items the caller sets.
#[inline(always)]
pub fn blank_like(model: Value, length: usize) -> (Value, &'static [Cell<Value>]) {
    if model.as_tuple().is_some() {
        let tuple = TupleObject::blank(length);
        (tuple.into(), tuple.cells())
    } else {
        let list = ListObject::blank(length);
        (list.into(), list.items())
    }
}

/// As many as both have. They must not overlap.
#[inline(always)]
pub fn copy_items(target: &[Cell<Value>], source: &[Cell<Value>]) {
    /// Copies the first and the last `N`, which may overlap.
    #[inline(always)]
    fn ends<const N: usize>(target: *mut Value, source: *const Value, count: usize) {
        // SAFETY: both have `count` items, which is at least `N`.
        [0, count - N]
            .into_iter()
            .for_each(|at| unsafe { target.add(at).copy_from(source.add(at), N) });
    }
    let (to, from, count) =
        (target.as_ptr() as *mut Value, source.as_ptr().cast(), target.len().min(source.len()));
    match count {
        0 => {}
        1 => ends::<1>(to, from, 1),
        2..=4 => ends::<2>(to, from, count),
        5..=8 => ends::<4>(to, from, count),
        // SAFETY: both have that many items.
        _ => unsafe { to.copy_from(from, count) },
    }
}

pub fn concatenate_items(left: Value, right: Value) -> Value {
    let (Items(first), Items(second)) = (Items::from_value(left), Items::from_value(right));
    let (made, items) = blank_like(left, first.len() + second.len());
    copy_items(items, first);
    copy_items(&items[first.len()..], second);
    made
}

/// Nothing else knows `left` if it is owned.
pub fn concatenate_owned(left: Value, right: Value, is_owned: Value) -> Value {
    let Some(list) = left.as_list().filter(|_| is_owned.0 != 0) else {
        return concatenate_items(left, right);
    };
    list_extend(list, Items::from_value(right));
    left
}

pub fn repeat(sequence: Value, count: usize) -> Value {
    repeat_into(Items::from_value(sequence), count, |length| blank_like(sequence, length))
}

pub fn repeat_list(piece: Items, count: i64, holds_pointers: bool) -> Value {
    repeat_into(piece, count.max(0) as usize, |length| {
        let list = ListObject::blank_holding(length, holds_pointers);
        (list.into(), list.items())
    })
}

#[inline(always)]
fn repeat_into(
    Items(piece): Items,
    count: usize,
    blank: impl FnOnce(usize) -> (Value, &'static [Cell<Value>]),
) -> Value {
    let (made, items) =
        blank(piece.len().checked_mul(count).unwrap_or_else(|| memory::out_of_memory()));
    match piece {
        [] => {}
        [only] => {
            let item = only.get();
            items.iter().for_each(|cell| cell.set(item));
        }
        _ => items.chunks(piece.len()).for_each(|place| copy_items(place, piece)),
    }
    made
}
