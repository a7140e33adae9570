//! Hashes. Those of numbers, tuples and frozensets are CPython's, so sets of them have its order.

use super::calls;
use super::descriptors;
use crate::abi::python::layout::NOT_INT_BIT;
use crate::python::types::{number, set};
use crate::python::{Kind, Special, Str, Tuple, Value, View};

/// An int hashes to its remainder by this prime.
pub const MODULUS: i64 = (1 << 61) - 1;

#[inline(always)]
pub fn hash(value: Value) -> i64 {
    match value.small() {
        Some(n) if n.unsigned_abs() < MODULUS as u64 => n - i64::from(n == -1),
        _ if let Some(text) = value.as_str() => hash_str(text),
        _ if let Some(tuple) = value.as_tuple() => hash_tuple(tuple),
        _ => hash_slowly(value),
    }
}

/// If it takes no work.
#[inline(always)]
pub fn known_hash(value: Value) -> Option<i64> {
    match is_own_hash(value) {
        true => Some(value.0 >> 1),
        false => Some(value.as_str()?.hash.get().into()).filter(|&hash| hash != 0),
    }
}

#[inline(always)]
fn is_own_hash(value: Value) -> bool {
    value.0 & (NOT_INT_BIT | -1 << 60) == 0
}

#[inline(never)]
fn hash_slowly(value: Value) -> i64 {
    let hash = match value.view() {
        View::Int(n) => n % MODULUS,
        View::Bool(truth) => truth.into(),
        View::Big(_) | View::Float(_) => number::hash_number(value),
        _ if let Some(hash) = hash_by_method(value) => hash,
        View::Set(members) if value.kind() == Some(Kind::FrozenSet) => set::hash_frozenset(members),
        View::List(_) | View::Dict(_) | View::Set(_) => fail_unhashable(value),
        _ if value.plain() != value => hash(value.plain()),
        _ if let Some((function, receiver)) = calls::unbind(value) => {
            object_hash(function) ^ object_hash(receiver)
        }
        _ => object_hash(value),
    };
    // CPython keeps -1 for errors.
    if hash == -1 { -2 } else { hash }
}

fn hash_by_method(value: Value) -> Option<i64> {
    let method = descriptors::special(value, Special::Hash)?;
    if method == Value::NONE {
        fail_unhashable(value);
    }
    let result = descriptors::call_member(method, Special::Hash, &[value]).plain();
    Some(match result.view() {
        View::Int(n) => n,
        View::Big(n) if let Ok(n) = n.try_into() => n,
        View::Big(_) | View::Bool(_) => hash(result),
        _ => raise!(TypeError, "__hash__ method should return an integer"),
    })
}

fn fail_unhashable(value: Value) -> ! {
    raise!(TypeError, "unhashable type: '{}'", value.type_name())
}

/// A short tuple of natural numbers takes no call, and so saves no register.
#[inline(never)]
pub fn hash_tuple(tuple: Tuple) -> i64 {
    #[inline(never)]
    fn generally(tuple: Tuple) -> i64 {
        combine(tuple.items().iter().map(|&item| hash(item)))
    }

    match tuple.items() {
        pair @ [_, _] if pair.iter().copied().all(is_own_hash) => {
            combine(pair.iter().map(|item| item.0 >> 1))
        }
        triple @ [_, _, _] if triple.iter().copied().all(is_own_hash) => {
            combine(triple.iter().map(|item| item.0 >> 1))
        }
        _ => generally(tuple),
    }
}

/// One round of xxHash for each.
#[inline(always)]
fn combine(hashes: impl ExactSizeIterator<Item = i64>) -> i64 {
    const PRIME_1: u64 = 11400714785074694791;
    const PRIME_2: u64 = 14029467366897019727;
    const PRIME_5: u64 = 2870177450012600261;
    let last = hashes.len() as u64 ^ PRIME_5 ^ 3527539;
    let state = hashes.fold(PRIME_5, |state, hash| {
        state
            .wrapping_add((hash as u64).wrapping_mul(PRIME_2))
            .rotate_left(31)
            .wrapping_mul(PRIME_1)
    });
    match state.wrapping_add(last) as i64 {
        -1 => 1546275796,
        hash => hash,
    }
}

#[inline(always)]
pub fn hash_str(text: Str) -> i64 {
    #[inline(never)]
    fn compute(text: Str) -> u32 {
        let mix = |state: u64, word: u64| {
            let product = u128::from(state ^ word) * 0x9e37_79b9_7f4a_7c15;
            product as u64 ^ (product >> 64) as u64
        };
        let (words, rest) = text.text().as_bytes().as_chunks();
        let last = rest.iter().fold(1, |word, &byte| word << 8 | u64::from(byte));
        let state = words.iter().map(|&word| u64::from_le_bytes(word)).fold(text.size.into(), mix);
        text.hash.set((mix(mix(state, last), 0) as u32).max(1));
        text.hash.get()
    }
    i64::from(if text.hash.get() == 0 { compute(text) } else { text.hash.get() })
}

pub fn identity(value: Value) -> i64 {
    value.0 & i64::MAX
}

pub fn object_hash(value: Value) -> i64 {
    identity(value) >> 3
}
