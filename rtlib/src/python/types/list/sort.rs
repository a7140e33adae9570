//! Sorting a list. Where the program could notice which comparisons are made, they are CPython's.

use super::{merge_sort, rank_sort};
use crate::python::object::exceptions::{attempt, rethrow};
use crate::python::object::memory;
use crate::python::types::list;
use crate::python::{List, Value};
use alloc::vec::Vec;

/// Stands for the item at a place in the list.
#[derive(Clone, Copy)]
pub struct Ticket {
    pub key: Value,
    pub place: usize,
}

pub fn list_sort(list: List, reverse: i64) {
    if list.items().iter().any(|item| item.get().small().is_none()) {
        return list_sort_by(list, list, reverse);
    }
    // An overflow halfway would lose items.
    memory::probe_stack();
    // SAFETY: a value is a word, and nothing else looks at the items meanwhile.
    unsafe { core::slice::from_raw_parts_mut(list.items.get().cast::<i64>(), list.length()) }
        .sort();
    if reverse != 0 {
        list::list_reverse(list);
    }
}

pub fn list_sort_by(list: List, keys: List, reverse: i64) {
    let (items, keys) = (list.items(), keys.items());
    if items.len() != keys.len() {
        fail_modified();
    } else if items.len() < 2 {
        return;
    }
    // Reversing before and after keeps equal items in their order.
    let turned = |place: usize| if reverse == 0 { place } else { items.len() - 1 - place };
    let in_order =
        || (0..keys.len()).map(turned).map(|place| Ticket { key: keys[place].get(), place });
    let mut tickets: Vec<_> = in_order().collect();
    let mut outcome = Ok(true);
    if !rank_sort::sort(&mut tickets, keys) {
        tickets.iter_mut().zip(in_order()).for_each(|(ticket, fresh)| *ticket = fresh);
        outcome = while_emptied(list, || merge_sort::sort(&mut tickets));
    }
    tickets.iter_mut().for_each(|ticket| ticket.key = items[ticket.place].get());
    tickets.iter().enumerate().for_each(|(place, ticket)| items[turned(place)].set(ticket.key));
    if !outcome.unwrap_or_else(|exception| rethrow(exception)) {
        fail_modified();
    }
}

/// Hides the items from the program's comparisons. Tells whether those left the list alone, unless
/// one raised.
fn while_emptied(list: List, mut action: impl FnMut()) -> Result<bool, Value> {
    let (items, length, capacity) = (list.items.get(), list.length(), list.capacity.get());
    list::list_clear(list);
    let outcome = attempt(|| {
        action();
        Value::NONE
    });
    list.items.set(items);
    list.header.length.set(length as u32);
    let is_untouched = list.capacity.replace(capacity) == 0;
    outcome.map(|_| is_untouched)
}

fn fail_modified() -> ! {
    raise!(ValueError, "list modified during sort")
}
