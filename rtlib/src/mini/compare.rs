//! Equality and order. Both recurse on the program's own large stack, so comparing two distinct
//! cyclic lists ends in a stack overflow, as it does in Python.

use super::errors;
use super::value::{List, Str, Unpacked, Value};
use crate::abi::{Action, Site};

pub fn differ(left: Value, right: Value) -> i64 {
    (left != right && !equal(left.unpack(), right.unpack())).into()
}

pub fn differ_from_int(left: Value, right: i64) -> i64 {
    (left.unpack().number() != Some(right)).into()
}

#[inline(always)]
fn equal(left: Unpacked, right: Unpacked) -> bool {
    match (left, right) {
        (Unpacked::None, Unpacked::None) => true,
        (Unpacked::Str(a), Unpacked::Str(b)) => a.size() == b.size() && order_strings(a, b) == 0,
        (Unpacked::List(a), Unpacked::List(b)) => {
            a == b || a.len() == b.len() && same_elements(a, b)
        }
        _ => left.number().is_some_and(|n| Some(n) == right.number()),
    }
}

fn same_elements(left: List, right: List) -> bool {
    match (left.ints(), right.ints()) {
        (Some(a), Some(b)) => a.iter().zip(b).all(|(a, b)| a == b),
        _ => left.elements().zip(right.elements()).all(|(a, b)| equal(a, b)),
    }
}

pub fn order(left: Value, right: Value, site: Site) -> i64 {
    order_unpacked(left.unpack(), right.unpack(), site)
}

#[inline(always)]
fn order_unpacked(left: Unpacked, right: Unpacked, site: Site) -> i64 {
    match (left, right) {
        (Unpacked::Str(a), Unpacked::Str(b)) => order_strings(a, b),
        (Unpacked::List(a), Unpacked::List(b)) => order_lists(a, b, site),
        _ => match (left.number(), right.number()) {
            (Some(a), Some(b)) => a.cmp(&b) as i64,
            (Some(_), None) => errors::wrong_operand(right, site.doing(Action::OrderRight)),
            (None, Some(_)) => errors::wrong_operand(left, site.doing(Action::OrderLeft)),
            (None, None) => errors::wrong_pair("cannot order ", left, right, site),
        },
    }
}

/// UTF-8 bytes sort as their characters do, and the padding sorts before any text.
#[inline(never)]
pub fn order_strings(left: Str, right: Str) -> i64 {
    match left.words().iter().zip(right.words()).find(|(a, b)| a != b) {
        Some((a, b)) => a.to_be().cmp(&b.to_be()) as i64,
        None => left.size() as i64 - right.size() as i64,
    }
}

/// Orders the first pair that differs. `None` is the only value equal to something it has no
/// order with, so one pass both finds that pair and orders it.
fn order_lists(left: List, right: List, site: Site) -> i64 {
    if left == right {
        return 0;
    }
    let first_difference = match (left.ints(), right.ints()) {
        (Some(a), Some(b)) => a.iter().zip(b).find(|(a, b)| a != b).map(|(a, b)| a.cmp(b) as i64),
        _ => (left.elements().zip(right.elements()))
            .filter(|pair| !matches!(pair, (Unpacked::None, Unpacked::None)))
            .map(|(a, b)| order_unpacked(a, b, site))
            .find(|&order| order != 0),
    };
    first_difference.unwrap_or(left.len() as i64 - right.len() as i64)
}
