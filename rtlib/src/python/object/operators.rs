//! The operators on any values: the native meanings, and the special methods that replace them.

use super::classes::{self, call_special, class_of};
use super::{iteration, value};
use crate::abi::python::layout::DictObject;
use crate::python::types::list::{self, Items};
use crate::python::types::{dict, int, set, str};
use crate::python::{FromValue, Operator, Special, Value, View};

impl FromValue for Operator {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        Self::ALL[value.0 as usize >> 1]
    }
}

pub fn implemented(answer: Value) -> Option<Value> {
    (answer != Value::NOT_IMPLEMENTED).then_some(answer)
}

pub fn arithmetic(left: Value, right: Value, operator: Operator) -> Value {
    int::arithmetic(left, right, operator)
        .unwrap_or_else(|| fail_operands(left, right, operator, ""))
}

pub fn binary(left: Value, right: Value, operator: Operator) -> Value {
    apply(left, right, operator).unwrap_or_else(|| fail_operands(left, right, operator, ""))
}

#[inline(never)]
fn apply(left: Value, right: Value, operator: Operator) -> Option<Value> {
    if left.is_native() && right.is_native() {
        return int::arithmetic(left, right, operator).or_else(|| natively(left, right, operator));
    }
    let [plain, reflected, _] = operator.methods();
    let (own, other) = (class_of(left), class_of(right));
    let differ = !core::ptr::eq(own, other);
    let ask_right = || call_special(reflected, &[right, left]).and_then(implemented);
    let right_first = differ
        && classes::inherits(other, own)
        && classes::special(left, reflected) != classes::special(right, reflected);
    if right_first && let Some(answer) = ask_right() {
        return Some(answer);
    }
    let formats = operator == Operator::Modulo && left.as_str().is_some();
    let by_left = call_special(plain, &[left, right]);
    by_left
        .and_then(implemented)
        .or_else(|| (differ && !right_first && !formats).then(ask_right)?)
        .or_else(|| by_left.is_none().then(|| natively(left, right, operator))?)
}

/// How often `*` repeats a sequence.
fn count_of(factor: Value) -> Option<usize> {
    let is_int = matches!(factor.view(), View::Int(_) | View::Bool(_) | View::Big(_));
    is_int.then(|| i64::from_value(factor).max(0) as usize)
}

fn is_sequence(value: Value) -> bool {
    value.as_str().is_some() || value.sequence().is_some()
}

fn natively(left: Value, right: Value, operator: Operator) -> Option<Value> {
    use View::{Dict, List, Set, Str, Tuple};
    Some(match (operator, left.view(), right.view()) {
        (Operator::Add, Str(a), Str(b)) => str::concatenate(a, b).into(),
        (Operator::Add, List(_), List(_)) | (Operator::Add, Tuple(_), Tuple(_)) => {
            list::concatenate_items(left, right)
        }
        (Operator::Multiply, Str(text), _) => str::repeat(text, count_of(right)?).into(),
        (Operator::Multiply, List(_) | Tuple(_), _) => list::repeat(left, count_of(right)?),
        (Operator::Multiply, _, Str(_) | List(_) | Tuple(_)) => natively(right, left, operator)?,
        (Operator::Modulo, Str(template), _) => str::percent(template, right).into(),
        (Operator::Or, Dict(a), Dict(b)) => {
            let merged = DictObject::empty();
            [a, b].into_iter().for_each(|part| dict::dict_merge(merged, part));
            merged.into()
        }
        (_, Set(a), Set(b)) => set::combine(a, b, operator)?.into(),
        _ => return None,
    })
}

pub fn in_place(left: Value, right: Value, operator: Operator) -> Value {
    let by_method = call_special(operator.methods()[2], &[left, right]).and_then(implemented);
    // A list's own `+=` and `*=` are tried only after the right operand.
    let by_right = || call_special(operator.methods()[1], &[right, left]).and_then(implemented);
    by_method
        .or_else(|| left.as_list().filter(|_| left.is_native()).and_then(|_| by_right()))
        .or_else(|| update(left, right, operator).then_some(left))
        .or_else(|| apply(left, right, operator))
        .unwrap_or_else(|| fail_operands(left, right, operator, "="))
}

/// Tells whether `left` is a container that this operator changes.
#[inline(always)]
fn update(left: Value, right: Value, operator: Operator) -> bool {
    match (operator, left.view()) {
        (Operator::Add, View::List(target)) => match right.sequence() {
            Some(items) if right.is_native() => list::list_extend(target, Items(items)),
            _ => iteration::each(right).for_each(|item| target.push(item)),
        },
        (Operator::Multiply, View::List(target)) if let Some(count) = count_of(right) => {
            target.splice(0..target.length(), Items::from_value(list::repeat(left, count)).0)
        }
        (Operator::Or, View::Dict(target)) if let Some(other) = right.as_dict() => {
            dict::dict_merge(target, other)
        }
        (Operator::Or, View::Dict(target)) => dict::add_pairs(target, right),
        (_, View::Set(target)) if let Some(other) = right.as_set() => {
            return set::combine_in_place(target, other, operator);
        }
        _ => return false,
    }
    true
}

#[cold]
fn fail_operands(left: Value, right: Value, operator: Operator, suffix: &str) -> ! {
    let (a, b) = (left.type_name(), right.type_name());
    let symbol = match operator {
        Operator::Add if is_sequence(left) => {
            raise!(TypeError, "can only concatenate {a} (not \"{b}\") to {a}")
        }
        Operator::Multiply if is_sequence(left) || is_sequence(right) => {
            let factor = if is_sequence(left) { b } else { a };
            raise!(TypeError, "can't multiply sequence by non-int of type '{factor}'")
        }
        Operator::Power if suffix.is_empty() => "** or pow()",
        _ => operator.name(),
    };
    raise!(TypeError, "unsupported operand type(s) for {symbol}{suffix}: '{a}' and '{b}'")
}

pub fn unary(operand: Value, method: Special) -> Value {
    int::unary(operand, method).or_else(|| call_special(method, &[operand])).unwrap_or_else(|| {
        let symbol = match method {
            Special::Neg => '-',
            Special::Pos => '+',
            _ => '~',
        };
        raise!(TypeError, "bad operand type for unary {symbol}: '{}'", operand.type_name())
    })
}

#[inline(always)]
pub fn truth(value: Value) -> bool {
    value == Value::TRUE || value != Value::FALSE && truth_slowly(value)
}

#[inline(never)]
fn truth_slowly(value: Value) -> bool {
    match value.view() {
        View::Int(n) => n != 0,
        View::Float(x) => x != 0.0,
        View::None => false,
        _ if let Some(answer) = call_special(Special::Bool, &[value]) => match answer.view() {
            View::Bool(truth) => truth,
            _ => raise!(TypeError, "__bool__ should return bool, returned {}", answer.type_name()),
        },
        _ => length_if_any(value) != Some(0),
    }
}

pub fn as_length(answer: i64) -> i64 {
    if answer < 0 { raise!(ValueError, "__len__() should return >= 0") } else { answer }
}

fn length_if_any(value: Value) -> Option<i64> {
    if let Some(answer) = call_special(Special::Len, &[value]) {
        return Some(as_length(i64::from_value(answer)));
    }
    use View::{Dict, List, Set, Str, Tuple};
    let is_sized = matches!(value.view(), Str(_) | Tuple(_) | List(_) | Dict(_) | Set(_));
    value.header().filter(|_| is_sized).map(|header| header.length.get().into())
}

pub fn length(value: Value) -> i64 {
    length_if_any(value)
        .unwrap_or_else(|| raise!(TypeError, "object of type '{}' has no len()", value.type_name()))
}

pub fn range_bound(bound: Value) -> Value {
    match bound.view() {
        View::Int(_) | View::Big(_) => bound,
        View::Bool(truth) => i64::from(truth).into(),
        _ => value::fail_integer(bound),
    }
}
