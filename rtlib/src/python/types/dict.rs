//! Dicts: entries in order of insertion, and an open-addressed table of their places.

use super::str;
use crate::abi::python::layout::{DICT, DictEntry, DictObject};
use crate::python::object::exceptions::raise_with;
use crate::python::object::hashing::{hash, known_hash};
use crate::python::object::{compare, memory};
use crate::python::{Builtin, Dict, FromValue, Value};
use core::cell::Cell;
use core::mem::offset_of;
use core::{ptr, slice};

const EMPTY: u32 = 0;
const DELETED: u32 = u32::MAX;
const FEWEST_SLOTS: usize = 8;
const FIRST_ROOM: usize = 4;

type Slot = &'static Cell<u32>;

enum Search {
    Found(Slot, *mut DictEntry),
    Missing,
    /// Only a comparison can tell, or one has changed the dict.
    Unsure,
}

/// The slots that a hash tries. Consecutive ints start at consecutive slots, and the higher bits
/// take part only after a collision.
struct Probe {
    slot: usize,
    rest: usize,
}

impl Probe {
    #[inline(always)]
    fn new(hash: i64) -> Self {
        Self { slot: hash as usize, rest: hash as usize }
    }

    #[inline(always)]
    fn next(&mut self, dict: &DictObject) -> Slot {
        let slot = self.slot & dict.mask.get() as usize;
        self.rest >>= 5;
        self.slot = slot.wrapping_mul(5).wrapping_add(self.rest).wrapping_add(1);
        // SAFETY: the table has a slot for every number within the mask.
        unsafe { &*dict.slots.get().add(slot).cast() }
    }
}

impl DictObject {
    pub fn empty() -> Dict {
        Dict::from_value(memory::new_zeroed(size_of::<Self>(), DICT))
    }

    pub fn length(&self) -> usize {
        self.header.length.get() as usize
    }

    #[inline(always)]
    fn entries(&self) -> &'static [Cell<DictEntry>] {
        let first = ptr::NonNull::new(self.entries.get()).unwrap_or(ptr::NonNull::dangling());
        // SAFETY: this many entries are written, and the collector keeps them.
        unsafe { slice::from_raw_parts(first.as_ptr().cast(), self.used.get() as usize) }
    }

    /// The bits of a slot that a place leaves free. They rule out most entries without a visit.
    #[inline(always)]
    fn fingerprint(&self, hash: i64) -> u32 {
        hash as u32 & !self.mask.get()
    }

    /// `decide` is asked about another key with the same hash.
    #[inline(always)]
    fn search(
        &self,
        key: Value,
        hash: i64,
        decide: impl Fn(Slot, *mut DictEntry) -> Option<Search>,
    ) -> Search {
        if self.length() == 0 {
            return Search::Missing;
        }
        let mut probe = Probe::new(hash);
        loop {
            let slot = probe.next(self);
            let place = slot.get() ^ self.fingerprint(hash);
            if slot.get() == EMPTY {
                return Search::Missing;
            } else if place >= self.mask.get() {
                continue;
            }
            // SAFETY: a slot names a written entry.
            unsafe {
                let entry = self.entries.get().add(place as usize - 1);
                if (*entry).key == key {
                    return Search::Found(slot, entry);
                } else if (*entry).hash == hash
                    && let Some(outcome) = decide(slot, entry)
                {
                    return outcome;
                }
            }
        }
    }

    /// It calls nothing, so its callers save no register.
    #[inline(always)]
    fn search_quickly(&self, key: Value) -> Search {
        known_hash(key)
            .map_or(Search::Unsure, |hash| self.search(key, hash, |_, _| Some(Search::Unsure)))
    }

    #[inline(always)]
    fn find(&self, key: Value, hash: i64) -> Option<(Slot, *mut DictEntry)> {
        let compare = |slot: Slot, entry: *mut DictEntry| {
            let (entries, held) = (self.entries.get(), slot.get());
            // SAFETY: the entry is written.
            let is_equal = compare::same(unsafe { (*entry).key }, key);
            // The program's `__eq__` may have changed the dict.
            if entries != self.entries.get() || slot.get() != held {
                return Some(Search::Unsure);
            }
            is_equal.then_some(Search::Found(slot, entry))
        };
        loop {
            match self.search(key, hash, compare) {
                Search::Found(slot, entry) => return Some((slot, entry)),
                Search::Missing => return None,
                Search::Unsure => {}
            }
        }
    }

    #[inline(always)]
    pub fn get(&self, key: Value) -> Option<Value> {
        self.get_or(key, Value::ABSENT).present()
    }

    #[inline(always)]
    fn get_or(&self, key: Value, default: Value) -> Value {
        match self.search_quickly(key) {
            // SAFETY: the entry is written.
            Search::Found(_, entry) => unsafe { (*entry).value },
            Search::Missing => default,
            Search::Unsure => self.get_by_comparing(key, default),
        }
    }

    #[inline(never)]
    fn get_by_comparing(&self, key: Value, default: Value) -> Value {
        // SAFETY: `find` gives a written entry.
        self.find(key, hash(key)).map_or(default, |(_, entry)| unsafe { (*entry).value })
    }

    #[inline(always)]
    pub fn set(&self, key: Value, value: Value) {
        match (self.search_quickly(key), known_hash(key)) {
            // SAFETY: the entry is written.
            (Search::Found(_, entry), _) => unsafe { (*entry).value = value },
            (Search::Missing, Some(hash)) => self.add(hash, key, value),
            _ => self.set_by_comparing(key, value, None),
        }
    }

    #[inline(never)]
    fn set_by_comparing(&self, key: Value, value: Value, known: Option<i64>) {
        let hash = known.unwrap_or_else(|| hash(key));
        match self.find(key, hash) {
            // SAFETY: `find` gives a written entry.
            Some((_, entry)) => unsafe { (*entry).value = value },
            None => self.add(hash, key, value),
        }
    }

    /// The key must be new.
    #[inline(never)]
    fn add(&self, hash: i64, key: Value, value: Value) {
        if self.entries.get().is_null() {
            self.start();
        } else if self.room.get() == 0 {
            self.rebuild(2 * self.length());
        }
        self.append(DictEntry { hash, key, value });
    }

    #[inline(always)]
    fn append(&self, entry: DictEntry) {
        let (mut probe, place) = (Probe::new(entry.hash), self.used.get());
        // SAFETY: there is room for one more entry.
        unsafe { self.entries.get().add(place as usize).write(entry) };
        loop {
            let slot = probe.next(self);
            if matches!(slot.get(), EMPTY | DELETED) {
                slot.set(self.fingerprint(entry.hash) | (place + 1));
                break;
            }
        }
        self.used.set(place + 1);
        self.room.set(self.room.get() - 1);
        self.header.length.set(self.header.length.get() + 1);
    }

    /// Gives the value. Passing over the front keeps a queue of entries quick.
    #[inline(always)]
    fn delete(&self, slot: Slot, entry: *mut DictEntry) -> Value {
        slot.set(DELETED);
        // SAFETY: a search gives a written entry.
        let old =
            unsafe { entry.replace(DictEntry { hash: 0, key: Value::ABSENT, value: Value(0) }) };
        self.header.length.set(self.header.length.get() - 1);
        while self.is_deleted(self.first.get()) {
            self.first.set(self.first.get() + 1);
        }
        old.value
    }

    #[inline(always)]
    fn is_deleted(&self, place: u32) -> bool {
        self.entries().get(place as usize).is_some_and(|it| it.get().key == Value::ABSENT)
    }

    /// The first table and its entries share one allocation.
    #[inline(always)]
    fn start(&self) {
        #[repr(C)]
        struct First([DictEntry; FIRST_ROOM], [u32; FEWEST_SLOTS]);
        let first = memory::new_zeroed_array::<First>(1, true);
        self.entries.set(first.cast());
        self.slots.set(first.wrapping_byte_add(offset_of!(First, 1)).cast());
        self.mask.set(FEWEST_SLOTS as u32 - 1);
        self.room.set(FIRST_ROOM as u32);
    }

    /// Drops the deleted entries, and makes room for at least `wanted` in all.
    #[inline(never)]
    fn rebuild(&self, wanted: usize) {
        let slots = (wanted + wanted / 2).next_power_of_two().max(FEWEST_SLOTS);
        let (old, room) = (self.entries(), slots * 2 / 3);
        let entries = memory::new_array::<DictEntry>(room, true);
        let table = memory::new_zeroed_array(slots, false);
        // SAFETY: the array is new, and an entry is three words.
        unsafe { memory::clear(entries.add(self.length()).cast(), 3 * (room - self.length())) };
        dict_clear(self);
        self.entries.set(entries);
        self.slots.set(table);
        self.mask.set(slots as u32 - 1);
        self.room.set(room as u32);
        let kept = old.iter().map(Cell::get).filter(|entry| entry.key != Value::ABSENT);
        kept.for_each(|entry| self.append(entry));
    }

    /// The first entry at or after `from`, and its place.
    #[inline(always)]
    pub fn seek(&self, from: usize) -> Option<(usize, DictEntry)> {
        let rest = self.entries().iter().map(Cell::get).enumerate();
        rest.skip(from.max(self.first.get() as usize)).find(|(_, entry)| entry.key != Value::ABSENT)
    }

    fn each_entry(&'static self) -> impl Iterator<Item = DictEntry> {
        let mut from = 0;
        core::iter::from_fn(move || {
            let (place, entry) = self.seek(from)?;
            from = place + 1;
            Some(entry)
        })
    }

    /// The keys and values one by one, as code that runs in between leaves them.
    pub fn each(&'static self) -> impl Iterator<Item = (Value, Value)> {
        self.each_entry().map(|entry| (entry.key, entry.value))
    }
}

#[inline(always)]
pub fn dict_get(dict: Dict, key: Value, default: Value) -> Value {
    dict.get_or(key, default)
}

#[inline(always)]
pub fn dict_item(dict: Dict, key: Value) -> Value {
    dict.get(key).unwrap_or_else(|| raise_with(Builtin::KeyError, key))
}

#[inline(always)]
pub fn dict_has(dict: Dict, key: Value) -> bool {
    dict.get(key).is_some()
}

#[inline(always)]
pub fn dict_set(dict: Dict, key: Value, value: Value) {
    dict.set(key, value);
}

pub fn dict_set_default(dict: Dict, key: Value, default: Value) -> Value {
    #[inline(never)]
    fn by_comparing(dict: Dict, key: Value, default: Value) -> Value {
        let hash = hash(key);
        // SAFETY: `find` gives a written entry.
        dict.find(key, hash).map(|(_, entry)| unsafe { (*entry).value }).unwrap_or_else(|| {
            dict.add(hash, key, default);
            default
        })
    }
    match (dict.search_quickly(key), known_hash(key)) {
        // SAFETY: the entry is written.
        (Search::Found(_, entry), _) => unsafe { (*entry).value },
        (Search::Missing, Some(hash)) => {
            dict.add(hash, key, default);
            default
        }
        _ => by_comparing(dict, key, default),
    }
}

/// As in CPython, an empty dict does not hash the key.
pub fn dict_pop(dict: Dict, key: Value, default: Value) -> Value {
    let found = if dict.length() == 0 { None } else { dict.find(key, hash(key)) };
    found.map_or(default, |(slot, entry)| dict.delete(slot, entry))
}

pub fn dict_delete(dict: Dict, key: Value) {
    let found = dict.find(key, hash(key));
    let (slot, entry) = found.unwrap_or_else(|| raise_with(Builtin::KeyError, key));
    dict.delete(slot, entry);
}

pub fn dict_delete_at(dict: Dict, place: i64) {
    let DictEntry { key, hash, .. } = entry_at(dict, place);
    if let Search::Found(slot, entry) = dict.search(key, hash, |_, _| None) {
        dict.delete(slot, entry);
    }
}

pub fn dict_merge(dict: Dict, other: Dict) {
    if ptr::eq(dict, other) {
        return;
    } else if (dict.room.get() as usize) < other.length() {
        dict.rebuild(dict.length() + other.length().max(dict.length()));
    }
    let used = other.used.get();
    for entry in other.each_entry() {
        dict.set_by_comparing(entry.key, entry.value, Some(entry.hash));
        if other.used.get() != used {
            raise!(RuntimeError, "dict mutated during update");
        }
    }
}

pub fn dict_merge_keywords(dict: Dict, other: Dict) {
    if let Some((name, _)) = other.each().find(|&(name, _)| dict_has(dict, name)) {
        raise!(TypeError, "got multiple values for keyword argument {}", str::repr(name));
    }
    dict_merge(dict, other);
}

pub fn dict_clear(dict: &DictObject) {
    [&dict.header.length, &dict.used, &dict.first, &dict.room].iter().for_each(|n| n.set(0));
    dict.entries.set(ptr::null_mut());
    dict.slots.set(ptr::null_mut());
}

pub fn dict_seek(dict: Dict, from: i64) -> i64 {
    dict.seek(from as usize).map_or(-1, |(place, _)| place as i64)
}

/// Trimming the end keeps a stack of entries quick. A deletion leaves it, so that a loop meets what
/// is added next.
pub fn dict_seek_back(dict: Dict, end: i64) -> i64 {
    while dict.is_deleted(dict.used.get().wrapping_sub(1)) {
        dict.used.set(dict.used.get() - 1);
    }
    dict.first.set(dict.first.get().min(dict.used.get()));
    let mut before = dict.entries().iter().take(end as usize);
    before.rposition(|entry| entry.get().key != Value::ABSENT).map_or(-1, |place| place as i64)
}

#[inline(always)]
fn entry_at(dict: Dict, place: i64) -> DictEntry {
    let entry = dict.entries().get(place as usize).map(Cell::get);
    entry.filter(|entry| entry.key != Value::ABSENT).unwrap_or_else(|| fail_changed())
}

pub fn fail_changed() -> ! {
    raise!(RuntimeError, "dictionary changed size during iteration")
}

pub fn dict_key_at(dict: Dict, place: i64) -> Value {
    entry_at(dict, place).key
}

pub fn dict_value_at(dict: Dict, place: i64) -> Value {
    entry_at(dict, place).value
}

pub fn dict_equal(left: Dict, right: Dict) -> bool {
    let agrees = |DictEntry { hash, key, value }| {
        // SAFETY: `find` gives a written entry.
        right.find(key, hash).is_some_and(|(_, it)| compare::same(value, unsafe { (*it).value }))
    };
    left.length() == right.length() && left.each_entry().all(agrees)
}
