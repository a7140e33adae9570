//! Sets and frozensets.

mod algebra;
mod table;

pub use algebra::{
    combine, combine_in_place, compare_sets, set_add_common, set_add_missing, set_is_disjoint,
    set_is_subset, set_subtract, set_toggle,
};

use crate::abi::python::layout::SetObject;
use crate::python::object::descriptors;
use crate::python::object::hashing::hash;
use crate::python::{Builtin, Kind, Set, Special, Value};
use table::Entry;

/// A set may be looked for, as the frozenset that it equals.
#[inline(always)]
fn sought(item: Value) -> Entry {
    let is_plain_set =
        || item.kind() == Some(Kind::Set) && descriptors::special(item, Special::Hash).is_none();
    match item.as_set() {
        Some(members) if is_plain_set() => Entry::new(item, hash_members(members)),
        _ => Entry::new(item, hash(item)),
    }
}

#[inline]
pub fn set_add(set: Set, item: Value) {
    set.add(Entry::new(item, hash(item)));
}

#[inline]
pub fn set_has(set: Set, item: Value) -> bool {
    set.has(sought(item))
}

#[inline]
pub fn set_discard(set: Set, item: Value) -> bool {
    set.discard(sought(item))
}

pub fn set_pop(set: Set) -> Value {
    set.pop().unwrap_or_else(|| raise!(KeyError, "pop from an empty set"))
}

pub fn set_clear(set: Set) {
    set.clear();
}

pub fn set_merge(set: Set, other: Set) {
    set.merge(other);
}

pub fn set_reserve(set: Set, added: i64) {
    set.reserve(added as usize);
}

pub fn set_tidy(set: Set) {
    set.tidy();
}

pub fn set_take(set: Set, spent: Set) {
    set.take_table(spent);
}

pub fn set_freeze(spent: Set) -> Set {
    let frozen = SetObject::empty(Builtin::FrozenSet.word());
    frozen.take_table(spent);
    frozen
}

/// The first member at or after this place in the table, and its place.
#[inline(always)]
pub fn seek(set: Set, from: usize) -> Option<(usize, Value)> {
    set.seek(from).map(|(place, entry)| (place, entry.key))
}

/// A frozenset never pops, so its finger remembers the hash.
pub fn hash_frozenset(set: Set) -> i64 {
    if set.finger.get() == 0 {
        set.finger.set(hash_members(set) as usize);
    }
    set.finger.get() as i64
}

#[inline(never)]
fn hash_members(set: Set) -> i64 {
    let shuffle = |hash: u64| (hash ^ 89869747 ^ hash << 16).wrapping_mul(3644798167);
    let seed = (set.length() as u64 + 1).wrapping_mul(1927868237);
    let mixed = set.each().fold(seed, |mixed, entry| mixed ^ shuffle(entry.hash() as u64));
    match (mixed ^ mixed >> 11 ^ mixed >> 25).wrapping_mul(69069).wrapping_add(907133923) as i64 {
        -1 => 590923713,
        hash => hash,
    }
}
