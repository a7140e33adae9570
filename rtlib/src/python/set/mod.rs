//! Sets and frozensets.

use super::{Operator, Set, Special, Value};

pub fn set_add(set: Set, item: Value) {
    todo!()
}
pub fn set_has(set: Set, item: Value) -> bool {
    todo!()
}
pub fn set_merge(set: Set, other: Set) {
    todo!()
}
/// The first member at or after this place in the table, and its place.
pub fn seek(set: Set, from: usize) -> Option<(usize, Value)> {
    todo!()
}
pub fn hash_frozenset(set: Set) -> i64 {
    todo!()
}
pub fn compare_sets(left: Set, right: Set, method: Special) -> bool {
    todo!()
}
/// `|`, `&`, `-` or `^`, as a plain set or frozenset after `left`'s kind.
pub fn combine(left: Set, right: Set, operator: Operator) -> Option<Set> {
    todo!()
}
/// False for a frozenset or another operator.
pub fn combine_in_place(left: Set, right: Set, operator: Operator) -> bool {
    todo!()
}
