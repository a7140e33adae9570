//! The operators on any values: the native meanings, and the special methods that replace them.

use super::classes::{self, class_of};
use super::descriptors::{self, call_special, has_special, special};
use super::members;
use super::{iteration, value};
use crate::abi::python::layout::DictObject;
use crate::python::Builtin;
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

#[inline(always)]
fn apply(left: Value, right: Value, operator: Operator) -> Option<Value> {
    if left.is_native() && right.is_native() {
        return int::arithmetic(left, right, operator)
            .or_else(|| natively(left, right, operator))
            .or_else(|| union_of_classes(left, right, operator));
    }
    let class_word = |value: Value| value.header().map(|header| header.class);
    let right_first = !right.is_native()
        && class_word(left) != class_word(right)
        && overrides_reflected(left, right, operator);
    let ask_right = || call_special(operator.methods()[1], &[right, left]).and_then(implemented);
    if right_first && let Some(answer) = ask_right() {
        return Some(answer);
    }
    let by_left = call_special(operator.methods()[0], &[left, right]);
    by_left
        .and_then(implemented)
        .or_else(|| after_left(left, right, operator, by_left, right_first))
}

/// Whether the class of `right` is a subclass with a reflected method of its own.
#[inline(never)]
fn overrides_reflected(left: Value, right: Value, operator: Operator) -> bool {
    let reflected = operator.methods()[1];
    classes::inherits(class_of(right), class_of(left))
        && special(left, reflected) != special(right, reflected)
}

/// What remains to be tried once the left operand's own method, if any, has no answer.
#[inline(never)]
fn after_left(
    left: Value,
    right: Value,
    operator: Operator,
    by_left: Option<Value>,
    right_first: bool,
) -> Option<Value> {
    let reflected = operator.methods()[1];
    let (own, other) = (class_of(left), class_of(right));
    let differ = !core::ptr::eq(own, other);
    let ask_right = || call_special(reflected, &[right, left]).and_then(implemented);
    let (a, b) = (left.plain(), right.plain());
    // A sequence joins and repeats only when the other operand has no answer.
    let is_on_sequences = matches!(operator, Operator::Add | Operator::Multiply);
    // `%` shows its operand as that operand's own class does.
    let operand = if operator == Operator::Modulo { right } else { b };
    let by_base = || int::arithmetic(a, b, operator).or_else(|| natively(a, operand, operator));
    let by_number = || (!is_on_sequences || !is_sequence(a) && !is_sequence(b)).then(by_base)?;
    let leaves_to_float = b.float().is_some() && a.float().is_none() && !is_sequence(a);
    let by_left_base = || (by_left.is_none() && !leaves_to_float).then(by_number)?;
    let by_right = || {
        if has_special(right, reflected) { (!right_first).then(ask_right)? } else { by_number() }
    };
    by_left_base()
        .or_else(|| differ.then(by_right)?)
        .or_else(|| {
            (is_on_sequences && (by_left.is_none() || !is_sequence(a)))
                .then(|| natively(a, b, operator))?
        })
        .or_else(|| union_of_classes(left, right, operator))
}

/// `int | None`, which the library's `type` makes.
#[inline(never)]
fn union_of_classes(left: Value, right: Value, operator: Operator) -> Option<Value> {
    let sides = [(left, right, Special::Or), (right, left, Special::ROr)];
    let is_class =
        |side: &(Value, Value, Special)| operator == Operator::Or && side.0.as_class().is_some();
    let (class, other, method) = sides.into_iter().find(is_class)?;
    implemented(by_library(Builtin::Type, method, [class, other])?)
}

/// Calls the library's method for a case of an operator that the runtime leaves to it.
fn by_library(class: Builtin, method: Special, operands: [Value; 2]) -> Option<Value> {
    let member = members::look_up_in(class.class(), method.interned()).value()?;
    Some(descriptors::call_member(member, method, &operands))
}

/// How often `*` repeats a sequence.
fn count_of(factor: Value) -> Option<usize> {
    let count = as_index(factor)?;
    let fits = |n: &dashu_int::IBig| i64::try_from(n).is_ok();
    if matches!(count.view(), View::Big(n) if !fits(n)) {
        raise!(OverflowError, "cannot fit '{}' into an index-sized integer", factor.type_name());
    }
    Some(i64::from_value(count).max(0) as usize)
}

fn is_sequence(value: Value) -> bool {
    value.plain().as_str().is_some() || value.plain().sequence().is_some()
}

#[inline(never)]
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
        .or_else(|| {
            (!has_special(left, operator.methods()[2]) && update(left, right, operator))
                .then_some(left)
        })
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
        (Operator::Or, View::Dict(target)) => {
            _ = by_library(Builtin::Dict, Special::IOr, [target.into(), right])
        }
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
    call_special(method, &[operand]).or_else(|| int::unary(operand.plain(), method)).unwrap_or_else(
        || {
            let symbol = match method {
                Special::Neg => '-',
                Special::Pos => '+',
                _ => '~',
            };
            raise!(TypeError, "bad operand type for unary {symbol}: '{}'", operand.type_name())
        },
    )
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
        _ if value.plain() != value && !is_sequence(value) => truth(value.plain()),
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
    let value = value.plain();
    let is_sized = matches!(value.view(), Str(_) | Tuple(_) | List(_) | Dict(_) | Set(_));
    value.header().filter(|_| is_sized).map(|header| header.length.get().into())
}

pub fn length(value: Value) -> i64 {
    length_if_any(value)
        .unwrap_or_else(|| raise!(TypeError, "object of type '{}' has no len()", value.type_name()))
}

/// The int that it stands for, if it has `__index__`.
pub fn as_index(value: Value) -> Option<Value> {
    let exact = |value: Value| match value.plain().view() {
        View::Int(_) | View::Big(_) => Some(value.plain()),
        View::Bool(truth) => Some(i64::from(truth).into()),
        _ => None,
    };
    exact(value).or_else(|| {
        let answer = call_special(Special::Index, &[value])?;
        exact(answer).or_else(|| {
            raise!(TypeError, "__index__ returned non-int (type {})", answer.type_name())
        })
    })
}

pub fn index(value: Value) -> Value {
    as_index(value).unwrap_or_else(|| value::fail_integer(value))
}
