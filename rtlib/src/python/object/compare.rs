//! Equality and order.

use super::calls;
use super::classes::{class_of, inherits};
use super::descriptors::call_special;
use super::operators::{implemented, truth};
use crate::abi::WORD_SIZE;
use crate::python::types::{dict, number, set};
use crate::python::{FromValue, List, Special, Str, Value, View};
use core::cell::Cell;
use core::cmp::Ordering;

impl FromValue for Special {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        Self::ALL[value.0 as usize >> 1]
    }
}

impl Special {
    #[inline(always)]
    pub fn accepts(self, order: Option<Ordering>) -> bool {
        match (self, order) {
            (_, None) => self == Self::Ne,
            (Self::Eq, Some(order)) => order.is_eq(),
            (Self::Ne, Some(order)) => order.is_ne(),
            (Self::Lt, Some(order)) => order.is_lt(),
            (Self::Le, Some(order)) => order.is_le(),
            (Self::Gt, Some(order)) => order.is_gt(),
            (_, Some(order)) => order.is_ge(),
        }
    }

    fn is_equality(self) -> bool {
        matches!(self, Self::Eq | Self::Ne)
    }
}

/// `left is right or left == right`, as containers compare.
#[inline(always)]
pub fn same(left: Value, right: Value) -> bool {
    left == right || (left.0 | right.0) & 1 != 0 && equal_slowly(left, right)
}

/// Strings, and tuples of small ints, take no further call.
#[inline(never)]
fn equal_slowly(left: Value, right: Value) -> bool {
    #[inline(never)]
    fn generally(left: Value, right: Value) -> bool {
        let Some((left, right)) = left.as_tuple().zip(right.as_tuple()) else {
            return truth(compare_slowly(left, right, Special::Eq));
        };
        let (left, right) = (left.items(), right.items());
        left.len() == right.len() && left.iter().zip(right).all(|(&a, &b)| same(a, b))
    }
    if let Some((left, right)) = left.as_str().zip(right.as_str()) {
        return equal_strs(left, right);
    }
    let Some((a, b)) = left.as_tuple().zip(right.as_tuple()).map(|(a, b)| (a.items(), b.items()))
    else {
        return generally(left, right);
    };
    a.len() == b.len()
        && a.iter()
            .zip(b)
            .find(|(a, b)| a != b)
            .is_none_or(|(a, b)| (a.0 | b.0) & 1 != 0 && generally(left, right))
}

#[inline(always)]
pub fn equal_strs(left: Str, right: Str) -> bool {
    let (left, right) = (left.text().as_bytes(), right.text().as_bytes());
    fn ends<const N: usize>(left: &[u8], right: &[u8]) -> bool {
        left.first_chunk::<N>() == right.first_chunk()
            && left.last_chunk::<N>() == right.last_chunk()
    }
    left.len() == right.len()
        && match left.len() {
            2..4 => ends::<2>(left, right),
            4..8 => ends::<4>(left, right),
            8..=16 => ends::<8>(left, right),
            _ => left == right,
        }
}

/// Words are compared whole, since most strings differ within the first.
#[inline(always)]
pub fn order_strs(left: Str, right: Str) -> i64 {
    let common = left.size.min(right.size) as usize;
    for done in (0..common).step_by(WORD_SIZE) {
        let [a, b] = [left, right].map(|it| it.word_at(done));
        if a != b {
            let is_within = done + (a ^ b).trailing_zeros() as usize / 8 < common;
            if is_within {
                return a.swap_bytes().cmp(&b.swap_bytes()) as i64;
            }
        }
    }
    left.size.cmp(&right.size) as i64
}

#[inline(always)]
pub fn less(left: Value, right: Value) -> bool {
    truth(compare(left, right, Special::Lt))
}

pub fn holds(left: Value, right: Value, method: Special) -> bool {
    truth(compare(left, right, method))
}

pub fn compare_plain(left: Value, right: Value, method: Special) -> Value {
    compare(left, right, method)
}

#[inline(always)]
pub fn compare(left: Value, right: Value, method: Special) -> Value {
    if (left.0 | right.0) & 1 == 0 {
        method.accepts(Some(left.0.cmp(&right.0))).into()
    } else if let Some((left, right)) = left.as_tuple().zip(right.as_tuple()) {
        compare_items(left.cells(), right.cells(), method)
    } else {
        compare_slowly(left, right, method)
    }
}

#[inline(never)]
fn compare_items(left: &[Cell<Value>], right: &[Cell<Value>], method: Special) -> Value {
    if method.is_equality() && left.len() != right.len() {
        return (method == Special::Ne).into();
    }
    match left.iter().zip(right).map(|(a, b)| (a.get(), b.get())).find(|&(a, b)| !same(a, b)) {
        None => method.accepts(Some(left.len().cmp(&right.len()))).into(),
        Some(_) if method.is_equality() => (method == Special::Ne).into(),
        Some((a, b)) => compare(a, b, method),
    }
}

/// A comparison of two items may change either list.
#[inline(never)]
fn compare_lists(left: List, right: List, method: Special) -> Value {
    if method.is_equality() && left.length() != right.length() {
        return (method == Special::Ne).into();
    }
    let pair = |place| {
        let [a, b] = [left, right].map(|list| list.items().get::<usize>(place).map(Cell::get));
        a.zip(b)
    };
    let mut place = 0;
    while pair(place).is_some_and(|(a, b)| same(a, b)) {
        place += 1;
    }
    match pair(place) {
        None => method.accepts(Some(left.length().cmp(&right.length()))).into(),
        Some(_) if method.is_equality() => (method == Special::Ne).into(),
        Some((a, b)) => compare(a, b, method),
    }
}

#[inline(never)]
fn compare_slowly(left: Value, right: Value, method: Special) -> Value {
    if let Some((a, b)) = left.float().zip(right.float()) {
        return method.accepts(a.partial_cmp(&b)).into();
    } else if let Some((a, b)) = left.as_str().zip(right.as_str()) {
        return method.accepts(Some(order_strs(a, b).cmp(&0))).into();
    }
    let answer = if left.is_native() && right.is_native() {
        compare_natively(left, right, method)
    } else {
        let (own, other) = (class_of(left), class_of(right));
        let mut sides = [(left, right, method), (right, left, method.mirrored())];
        if !core::ptr::eq(own, other) && inherits(other, own) {
            sides.reverse();
        }
        sides.into_iter().find_map(|(this, that, method)| ask(this, that, method))
    };
    answer.unwrap_or_else(|| {
        let symbol = match method {
            Special::Eq => return (left == right).into(),
            Special::Ne => return (left != right).into(),
            Special::Lt => "<",
            Special::Le => "<=",
            Special::Gt => ">",
            _ => ">=",
        };
        let (left, right) = (left.type_name(), right.type_name());
        raise!(TypeError, "'{symbol}' not supported between instances of '{left}' and '{right}'")
    })
}

/// The answer of one side, unless it is `NotImplemented`.
fn ask(this: Value, that: Value, method: Special) -> Option<Value> {
    if let Some(answer) = call_special(method, &[this, that]) {
        return implemented(answer);
    }
    // Only `object` derives `!=` from `==`.
    let is_derived = method == Special::Ne && matches!(this.plain().view(), View::Other);
    match is_derived.then(|| call_special(Special::Eq, &[this, that])).flatten() {
        Some(answer) => implemented(answer).map(|answer| (!truth(answer)).into()),
        // An int leaves it to a float to compare the two.
        None if this.plain().float().is_none() && that.plain().float().is_some() => None,
        None => compare_natively(this.plain(), that.plain(), method),
    }
}

fn compare_natively(left: Value, right: Value, method: Special) -> Option<Value> {
    let equality = |equal: bool| equal == (method == Special::Eq);
    let holds = match (left.view(), right.view()) {
        (View::List(a), View::List(b)) => return Some(compare_lists(a, b, method)),
        (View::Tuple(_), View::Tuple(_)) | (View::Str(_), View::Str(_)) => {
            return Some(compare(left, right, method));
        }
        (View::Dict(a), View::Dict(b)) if method.is_equality() => equality(dict::dict_equal(a, b)),
        (View::Set(a), View::Set(b)) => set::compare_sets(a, b, method),
        _ if let Some(order) = number::order(left, right) => method.accepts(order),
        _ if method.is_equality() => equality(calls::unbind(left)? == calls::unbind(right)?),
        _ => return None,
    };
    Some(holds.into())
}
