//! Operations on two sets. Each walks the operand that CPython walks, which decides the order of
//! the result, and which of two equal members it has.

use crate::abi::python::layout::{SET, SetObject};
use crate::python::{Builtin, Kind, Operator, Set, Special, Value};
use core::ptr;

/// The one to walk, and the one to look in.
fn shorter_first(left: Set, right: Set) -> (Set, Set) {
    if right.length() > left.length() { (left, right) } else { (right, left) }
}

pub fn set_add_common(result: Set, left: Set, right: Set) {
    if ptr::eq(left, right) {
        return result.merge(left);
    }
    let (walked, other) = shorter_first(left, right);
    walked.each().filter(|&entry| other.has(entry)).for_each(|entry| result.add(entry));
}

pub fn set_add_missing(result: Set, left: Set, right: Set) {
    if left.length() / 4 > right.length() {
        result.merge(left);
        return set_subtract(result, right);
    }
    left.each().filter(|&entry| !right.has(entry)).for_each(|entry| result.add(entry));
}

pub fn set_subtract(set: Set, other: Set) {
    if ptr::eq(set, other) {
        return set.clear();
    }
    let doomed = if other.length() / 8 > set.length() { common(set, other) } else { other };
    doomed.each().for_each(|entry| _ = set.discard(entry));
    set.tidy();
}

pub fn set_toggle(set: Set, other: Set) {
    if ptr::eq(set, other) {
        return set.clear();
    }
    other.each().filter(|&entry| !set.discard(entry)).for_each(|entry| set.add(entry));
}

fn common(left: Set, right: Set) -> Set {
    let result = SetObject::empty(SET);
    set_add_common(result, left, right);
    result
}

pub fn set_is_disjoint(left: Set, right: Set) -> bool {
    let (walked, other) = shorter_first(left, right);
    !walked.each().any(|entry| other.has(entry))
}

pub fn set_is_subset(left: Set, right: Set) -> bool {
    left.length() <= right.length() && left.each().all(|entry| right.has(entry))
}

pub fn compare_sets(left: Set, right: Set, method: Special) -> bool {
    let differ_in_length = left.length() != right.length();
    match method {
        Special::Eq => !differ_in_length && set_is_subset(left, right),
        Special::Ne => differ_in_length || !set_is_subset(left, right),
        Special::Lt => differ_in_length && set_is_subset(left, right),
        Special::Le => set_is_subset(left, right),
        Special::Gt => differ_in_length && set_is_subset(right, left),
        _ => set_is_subset(right, left),
    }
}

fn is_frozen(set: Set) -> bool {
    Value::from(set).kind() == Some(Kind::FrozenSet)
}

/// `|`, `&`, `-` or `^`, as a plain set or frozenset after `left`'s kind.
pub fn combine(left: Set, right: Set, operator: Operator) -> Option<Set> {
    let result = SetObject::empty(if is_frozen(left) { Builtin::FrozenSet.word() } else { SET });
    match operator {
        Operator::Or if ptr::eq(left, right) => result.merge(left),
        Operator::Or => [left, right].into_iter().for_each(|part| result.merge(part)),
        Operator::And => set_add_common(result, left, right),
        Operator::Subtract => set_add_missing(result, left, right),
        Operator::Xor => {
            result.merge(right);
            set_toggle(result, left);
        }
        _ => return None,
    }
    Some(result)
}

/// False for a frozenset or another operator.
pub fn combine_in_place(left: Set, right: Set, operator: Operator) -> bool {
    match operator {
        _ if is_frozen(left) => return false,
        Operator::Or => left.merge(right),
        Operator::And => left.take_table(common(left, right)),
        Operator::Subtract => set_subtract(left, right),
        Operator::Xor => set_toggle(left, right),
        _ => return false,
    }
    true
}
