//! Sorting without comparing values, for numbers, strings, and tuples or lists of those.
//!
//! Each key gives a word that orders as it does, its rank. Keys of equal rank are then ranked by
//! their next bytes or their next field.

use super::sort::Ticket;
use crate::python::types::number::EXACT_IN_FLOAT;
use crate::python::{Value, View};
use core::cell::Cell;

/// The rank of a key that has run out of fields.
const ENDED: i64 = i64::MIN;
/// A string's rank is this many bytes, and then how many remain, up to one more.
const RANKED_BYTES: usize = 7;
const COUNT_BITS: u32 = 4;
/// Keys that agree for longer are quicker to compare.
const MOST_ROUNDS: usize = 32;

#[derive(Clone, Copy)]
struct Round<'a> {
    keys: &'a [Cell<Value>],
    has_fields: bool,
    field: usize,
    /// Into a string.
    offset: usize,
    count: usize,
}

/// Tells whether the keys allowed it. Either way, the tickets lose their keys.
pub fn sort(tickets: &mut [Ticket], keys: &[Cell<Value>]) -> bool {
    let first = keys[0].get();
    let has_fields = first.sequence().is_some();
    let is_like_first =
        |key: &Cell<Value>| key.get().kind() == first.kind() && key.get().is_native();
    (!has_fields || keys.iter().all(is_like_first))
        && Round { keys, has_fields, field: 0, offset: 0, count: 0 }.sort(tickets)
}

impl Round<'_> {
    fn sort(self, tickets: &mut [Ticket]) -> bool {
        let are_numbers = self.rank(tickets, rank_int) || self.rank(tickets, rank_float);
        if !are_numbers && !self.rank(tickets, |value| rank_str(value, self.offset)) {
            return false;
        }
        tickets.sort_by_key(|ticket| ticket.key.0);
        if are_numbers && !self.has_fields {
            return true;
        }
        tickets.chunk_by_mut(|a, b| a.key == b.key).filter(|tied| tied.len() > 1).all(|tied| {
            let rank = tied[0].key.0;
            let next = if !are_numbers && rank as usize % (1 << COUNT_BITS) > RANKED_BYTES {
                Self { offset: self.offset + RANKED_BYTES, ..self }
            } else if self.has_fields && rank != ENDED {
                Self { field: self.field + 1, offset: 0, ..self }
            } else {
                return true;
            };
            self.count < MOST_ROUNDS && Self { count: self.count + 1, ..next }.sort(tied)
        })
    }

    /// Puts a rank in place of each key, if all have one.
    #[inline(always)]
    fn rank(self, tickets: &mut [Ticket], rank_of: impl Fn(Value) -> Option<i64>) -> bool {
        tickets.iter_mut().all(|ticket| {
            let key = self.keys[ticket.place].get();
            let rank = match key.sequence().filter(|_| self.has_fields) {
                Some(fields) => fields.get(self.field).map_or(Some(ENDED), |it| rank_of(it.get())),
                None => rank_of(key),
            };
            rank.map(|rank| ticket.key = Value(rank)).is_some()
        })
    }
}

#[inline(always)]
fn rank_int(value: Value) -> Option<i64> {
    match value {
        Value::FALSE => Some(0),
        Value::TRUE => Some(1),
        _ => value.small(),
    }
}

#[inline(always)]
fn rank_float(value: Value) -> Option<i64> {
    let x = match value.view() {
        View::Float(x) if !x.is_nan() => x,
        View::Int(n) if n.unsigned_abs() <= EXACT_IN_FLOAT => n as f64,
        _ => return None,
    };
    let magnitude = x.abs().to_bits() as i64;
    Some(if x < 0.0 { -magnitude } else { magnitude })
}

/// UTF-8 orders as its characters do.
#[inline(always)]
fn rank_str(value: Value, offset: usize) -> Option<i64> {
    let rest = value.as_str()?.text().as_bytes().get(offset..)?;
    let byte = |place| rest.get(place).map_or(0, |&byte| i64::from(byte));
    let bytes = (0..RANKED_BYTES).fold(0, |bytes, place| bytes << 8 | byte(place));
    Some(bytes << COUNT_BITS | rest.len().min(RANKED_BYTES + 1) as i64)
}
