//! The hash table of a set. It probes, grows and reuses slots as CPython's does, because the order
//! of iteration shows all three.

use crate::abi::python::layout::SetObject;
use crate::python::object::{compare, memory};
use crate::python::{FromValue, Set, Value};
use core::cell::Cell;
use core::{ptr, slice};

const FEWEST_SLOTS: usize = 8;
/// How many slots after the first are tried before a jump.
const NEIGHBOURS: usize = 9;

#[derive(Clone, Copy, PartialEq)]
pub struct Entry {
    /// The complement of the hash. No hash is -1, so zero marks a slot without a member.
    mark: i64,
    pub key: Value,
}

impl Entry {
    const UNUSED: Self = Self { mark: 0, key: Value(0) };
    const DELETED: Self = Self { mark: 0, key: Value::ABSENT };

    #[inline(always)]
    pub fn new(key: Value, hash: i64) -> Self {
        Self { mark: !hash, key }
    }

    #[inline(always)]
    pub fn hash(self) -> i64 {
        !self.mark
    }

    #[inline(always)]
    fn is_member(self) -> bool {
        self.mark != 0
    }
}

type Slot = &'static Cell<Entry>;

/// Shows `visit` the slots that a hash tries, until it answers. The table must not be empty.
#[inline(always)]
fn probe<R>(
    table: &'static [Cell<Entry>],
    hash: i64,
    mut visit: impl FnMut(Slot) -> Option<R>,
) -> R {
    let (mask, mut rest) = (table.len() - 1, hash as usize);
    let mut start = rest & mask;
    loop {
        let mut place = start;
        loop {
            // SAFETY: the place is within the mask.
            if let Some(answer) = visit(unsafe { table.get_unchecked(place) }) {
                return answer;
            } else if start + NEIGHBOURS > mask || place == start + NEIGHBOURS {
                break;
            }
            place += 1;
        }
        rest >>= 5;
        start = (start * 5 + 1).wrapping_add(rest) & mask;
    }
}

/// For a table that has nothing equal to the entry, and no deleted slot.
#[inline(always)]
fn place_new(table: &'static [Cell<Entry>], entry: Entry) {
    probe(table, entry.hash(), |slot| (!slot.get().is_member()).then(|| slot.set(entry)));
}

enum Search {
    Found(Slot),
    /// Where it would go.
    Missing(Slot),
    /// Only a comparison can tell, or one has changed the set.
    Unsure,
}

impl SetObject {
    pub fn empty(class: u32) -> Set {
        Set::from_value(memory::new_zeroed(size_of::<Self>(), class))
    }

    #[inline(always)]
    pub fn length(&self) -> usize {
        self.header.length.get() as usize
    }

    /// A set gets its table with its first member.
    #[inline(always)]
    fn slots(&self) -> &'static [Cell<Entry>] {
        match self.table.get() {
            0 => &[],
            // SAFETY: the table has a slot for every number within the mask.
            table => unsafe { slice::from_raw_parts(table as _, self.mask.get() as usize + 1) },
        }
    }

    fn slot_count(&self) -> usize {
        self.slots().len().max(FEWEST_SLOTS)
    }

    /// The set must have a table. `decide` is asked about another key with the same hash.
    #[inline(always)]
    fn search(&self, wanted: Entry, decide: impl Fn(Slot) -> Option<Search>) -> Search {
        let mut deleted = None;
        probe(self.slots(), wanted.hash(), |slot| match slot.get() {
            held if held == wanted => Some(Search::Found(slot)),
            held if held.mark == wanted.mark => decide(slot),
            held if held.is_member() => None,
            Entry::UNUSED => Some(Search::Missing(deleted.unwrap_or(slot))),
            _ => {
                deleted = Some(slot);
                None
            }
        })
    }

    /// The slot that holds `wanted`, or else the one that would. Most searches call nothing.
    #[inline(always)]
    fn find(&self, wanted: Entry) -> Result<Slot, Slot> {
        if self.table.get() != 0 {
            match self.search(wanted, |_| Some(Search::Unsure)) {
                Search::Found(slot) => return Ok(slot),
                Search::Missing(slot) => return Err(slot),
                Search::Unsure => {}
            }
        }
        self.find_by_comparing(wanted)
    }

    #[inline(never)]
    fn find_by_comparing(&self, wanted: Entry) -> Result<Slot, Slot> {
        loop {
            if self.table.get() == 0 {
                self.resize(0);
            }
            let table = self.table.get();
            let compare = |slot: Slot| {
                let held = slot.get();
                let is_equal = compare::same(held.key, wanted.key);
                if table != self.table.get() || slot.get() != held {
                    return Some(Search::Unsure);
                }
                is_equal.then_some(Search::Found(slot))
            };
            match self.search(wanted, compare) {
                Search::Found(slot) => return Ok(slot),
                Search::Missing(slot) if !slot.get().is_member() => return Err(slot),
                _ => {}
            }
        }
    }

    #[inline(always)]
    pub fn has(&self, entry: Entry) -> bool {
        self.length() != 0 && self.find(entry).is_ok()
    }

    #[inline(always)]
    pub fn add(&self, entry: Entry) {
        if self.table.get() == 0 {
            self.resize(0);
        }
        let Err(slot) = self.find(entry) else { return };
        self.header.length.update(|length| length + 1);
        if slot.replace(entry).key == Entry::UNUSED.key {
            self.fill.update(|fill| fill + 1);
            if is_crowded(self.fill.get() as usize, self.mask.get() as usize) {
                self.rebuild();
            }
        }
    }

    /// Tells whether it was there.
    #[inline(always)]
    pub fn discard(&self, entry: Entry) -> bool {
        self.length() != 0 && self.find(entry).map(|slot| self.delete(slot)).is_ok()
    }

    #[inline(always)]
    fn delete(&self, slot: Slot) {
        slot.set(Entry::DELETED);
        self.header.length.update(|length| length - 1);
    }

    pub fn pop(&self) -> Option<Value> {
        let start = self.finger.get() & self.mask.get() as usize;
        let (place, entry) = self.seek(start).or_else(|| self.seek(0))?;
        self.delete(&self.slots()[place]);
        self.finger.set(place + 1);
        Some(entry.key)
    }

    pub fn clear(&self) {
        self.table.set(0);
        [&self.header.length, &self.mask, &self.fill].iter().for_each(|count| count.set(0));
    }

    /// The other set must not be used again.
    pub fn take_table(&self, other: &Self) {
        self.header.length.set(other.header.length.get());
        self.table.set(other.table.get());
        self.mask.set(other.mask.get());
        self.fill.set(other.fill.get());
    }

    #[inline(never)]
    fn rebuild(&self) {
        const LARGE: usize = 50_000;
        self.resize(self.length() * if self.length() > LARGE { 2 } else { 4 });
    }

    /// Drops the deleted slots if they are over a quarter of all.
    pub fn tidy(&self) {
        if self.fill.get() - self.header.length.get() > self.mask.get() / 4 {
            self.rebuild();
        }
    }

    pub fn reserve(&self, added: usize) {
        if is_crowded(self.fill.get() as usize + added, self.slot_count() - 1) {
            self.resize(2 * (self.length() + added));
        }
    }

    /// Moves to the smallest table with more than this many slots.
    #[inline(never)]
    fn resize(&self, exceeded: usize) {
        let count = (exceeded + 1).next_power_of_two().max(FEWEST_SLOTS);
        let first = memory::new_zeroed_array::<Cell<Entry>>(count, true);
        // SAFETY: the array is new, and zeros are unused slots.
        let table = unsafe { slice::from_raw_parts(first, count) };
        members(self.slots()).for_each(|entry| place_new(table, entry));
        self.table.set(first as usize);
        self.mask.set(count as u32 - 1);
        self.fill.set(self.header.length.get());
    }

    pub fn merge(&self, other: Set) {
        if ptr::eq(self, other) || other.length() == 0 {
            return;
        }
        self.reserve(other.length());
        if self.fill.get() != 0 {
            return other.each().for_each(|entry| self.add(entry));
        } else if self.table.get() == 0 {
            self.resize(0);
        }
        let (table, source) = (self.slots(), other.slots());
        if table.len() == source.len() && other.fill.get() as usize == other.length() {
            table.iter().zip(source).for_each(|(slot, held)| slot.set(held.get()));
        } else {
            members(source).for_each(|entry| place_new(table, entry));
        }
        self.header.length.set(other.header.length.get());
        self.fill.set(other.header.length.get());
    }

    /// The first member at or after `from`, and its place.
    #[inline(always)]
    pub fn seek(&self, from: usize) -> Option<(usize, Entry)> {
        let rest = self.slots().get(from..)?.iter().map(Cell::get);
        (from..).zip(rest).find(|(_, entry)| entry.is_member())
    }

    /// The members one by one, as code that runs in between leaves them.
    #[inline(always)]
    pub fn each(&'static self) -> impl Iterator<Item = Entry> {
        let mut from = 0;
        core::iter::from_fn(move || {
            let (place, entry) = self.seek(from)?;
            from = place + 1;
            Some(entry)
        })
    }
}

#[inline(always)]
fn is_crowded(fill: usize, mask: usize) -> bool {
    fill * 5 >= mask * 3
}

#[inline(always)]
fn members(table: &[Cell<Entry>]) -> impl Iterator<Item = Entry> {
    table.iter().map(Cell::get).filter(|entry| entry.is_member())
}
