//! Looking for an item in a list or a tuple.

use super::Items;
use crate::abi::python::layout::NOT_INT_BIT;
use crate::python::object::compare;
use crate::python::object::subscript::{clamp_bound, slice_bound};
use crate::python::{FromValue, Value, View};
use core::cell::Cell;
use core::ops::Range;

/// The first place in a range that holds `item`. A comparison may change the list.
#[inline(never)]
pub fn place_holding(
    sequence: Value,
    item: Value,
    Range { mut start, end }: Range<usize>,
) -> Option<usize> {
    #[inline(always)]
    fn skip(items: &[Cell<Value>], differs: impl Fn(Value) -> bool) -> usize {
        items.iter().take_while(|held| differs(held.get())).count()
    }
    let are_small = |a: Value, b: Value| (a.0 | b.0) & NOT_INT_BIT == 0;
    loop {
        let items = Items::from_value(sequence).0;
        let items = items.get(start..end.min(items.len()))?;
        let skipped = match item.view() {
            View::Str(text) => {
                skip(items, |held| held.as_str().is_some_and(|it| !compare::equal_strs(it, text)))
            }
            View::Tuple(tuple) if let Some(&first) = tuple.items().first() => skip(items, |held| {
                let other = held.as_tuple().and_then(|it| it.items().first());
                other.is_some_and(|&it| it != first && are_small(it, first))
            }),
            _ => skip(items, |held| held != item && are_small(held, item)),
        };
        if compare::same(items.get(skipped)?.get(), item) {
            return Some(start + skipped);
        }
        start += skipped + 1;
    }
}

pub fn sequence_find(sequence: Value, item: Value, start: Value, stop: Value) -> i64 {
    let length = Items::from_value(sequence).0.len();
    let place = |bound: Value| match slice_bound(bound) {
        // The list may yet grow.
        Some(bound @ 0..) => bound as usize,
        Some(bound) => clamp_bound(bound, length),
        None => raise!(TypeError, "slice indices must be integers or have an __index__ method"),
    };
    let within = place(start)..place(stop);
    place_holding(sequence, item, within).map_or(-1, |place| place as i64)
}

pub fn sequence_count(sequence: Value, item: Value) -> usize {
    let from = |start| place_holding(sequence, item, start..usize::MAX);
    core::iter::successors(from(0), |place| from(place + 1)).count()
}
