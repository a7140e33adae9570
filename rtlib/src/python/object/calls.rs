//! Calls whose callee the compiler could not fix: matching arguments with parameters.

use super::attributes::{self, Found};
use super::value::Function;
use super::{classes, compare, exceptions, memory};
use crate::abi::python::layout::{DictObject, MethodObject, OMITTED, Signature, TupleObject};
use crate::python::types::{dict, str};
use crate::python::{Builtin, Class, Dict, FromValue, Kind, Special, Str, Tuple, Value};

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::Cell;

const REGISTERS: usize = 6;

/// Calls machine code. There must be a word for each argument register, even an unused one.
#[inline(always)]
pub fn invoke(code: usize, words: &[Value]) -> Value {
    #[unsafe(naked)]
    extern "C" fn with_stack(code: usize, words: *const Value, count: usize) -> Value {
        core::arch::naked_asm!(
            "push rbp",
            "mov rbp, rsp",
            "mov rax, rdi",
            "mov r10, rsi",
            "test dl, 1",
            "jz 2f",
            "push rax",
            "2:",
            "push qword ptr [r10 + 8 * rdx - 8]",
            "dec rdx",
            "cmp rdx, 6",
            "ja 2b",
            "mov rdi, [r10]",
            "mov rsi, [r10 + 8]",
            "mov rdx, [r10 + 16]",
            "mov rcx, [r10 + 24]",
            "mov r8, [r10 + 32]",
            "mov r9, [r10 + 40]",
            "call rax",
            "leave",
            "ret",
        )
    }
    type Code = extern "C" fn(Value, Value, Value, Value, Value, Value) -> Value;
    match *words {
        // SAFETY: routines and primitives take and give words, and ignore extra ones.
        [a, b, c, d, e, f] => unsafe {
            core::mem::transmute::<usize, Code>(code)(a, b, c, d, e, f)
        },
        _ => {
            assert!(words.len() > REGISTERS);
            with_stack(code, words.as_ptr(), words.len())
        }
    }
}

/// Gives `action` room for `count` words, and at least enough for [`invoke`].
#[inline(always)]
fn with_room<R>(count: usize, action: impl FnOnce(&mut [Value]) -> R) -> R {
    let mut near = [Value::ABSENT; 2 * REGISTERS];
    action(
        near.get_mut(..count.max(REGISTERS))
            .unwrap_or_else(|| alloc::vec![Value::ABSENT; count].leak()),
    )
}

/// There are too few for a vectorised loop, whose wide loads would wait for the narrow stores.
#[inline(always)]
fn copy_words(room: &mut [Value], words: impl Iterator<Item = Value>) {
    // SAFETY: it writes through a reference.
    room.iter_mut()
        .zip(words)
        .for_each(|(place, word)| unsafe { (&raw mut *place).write_volatile(word) });
}

#[inline(always)]
pub fn call_short_routine(a: Value, b: Value, c: Value, d: Value, code: Value) -> Value {
    invoke(code.0 as usize, &[a, b, c, d, code, code])
}

pub fn call_routine(code: Value, arguments: Tuple) -> Value {
    with_room(arguments.items().len(), |words| {
        copy_words(words, arguments.items().iter().copied());
        invoke(code.0 as usize, words)
    })
}

pub fn bind(function: Value, receiver: Value) -> Value {
    let method = memory::new_object(size_of::<MethodObject>(), Builtin::Method.word(), 0, true);
    method.word(1).set(function);
    method.word(2).set(receiver);
    method
}

/// The function and the receiver of a bound method.
pub fn unbind(method: Value) -> Option<(Value, Value)> {
    method.object::<MethodObject>(Kind::Method).map(|it| (it.function, it.receiver))
}

#[inline(always)]
pub fn call(callee: Value, arguments: &[Value]) -> Value {
    match callee.as_function() {
        Some(function)
            if arguments.len() < REGISTERS
                && function.header.length.get() as usize == arguments.len() =>
        {
            let words: [Value; REGISTERS] =
                core::array::from_fn(|place| arguments.get(place).copied().unwrap_or(callee));
            invoke(function.code, &words)
        }
        _ => call_any(callee, arguments, &[]),
    }
}

pub fn call_named(callee: Value, arguments: Tuple, names: Tuple) -> Value {
    match names.items() {
        [] => call(callee, arguments.items()),
        names => call_any(callee, arguments.items(), names),
    }
}

pub fn call_method(receiver: Value, name: i64, arguments: Tuple, names: Tuple) -> Value {
    match attributes::look_up(receiver, name as u32) {
        Some(Found::Value(callee)) => call_named(callee, arguments, names),
        Some(Found::Method(callee, first)) => {
            call_with_first(callee, first, arguments.items(), names.items())
        }
        None => attributes::fail_attribute(receiver, name),
    }
}

pub fn call_spread(callee: Value, positional: Value, keywords: Value) -> Value {
    let keywords = (keywords != Value(OMITTED)).then(|| dict::as_keywords(keywords));
    let items = positional.sequence().filter(|_| positional.is_native());
    let items = items.unwrap_or_else(|| super::iteration::collect(positional).items());
    let named = keywords.map_or(0, DictObject::length);
    // The room holds the arguments, and then the names.
    with_room(items.len() + 2 * named, |room| {
        copy_words(room, items.iter().map(Cell::get));
        let (arguments, names) = room.split_at_mut(items.len() + named);
        let Some(keywords) = keywords.filter(|_| named > 0) else { return call(callee, arguments) };
        for (rank, (name, value)) in keywords.each().enumerate() {
            if name.as_str().is_none() {
                raise!(TypeError, "keywords must be strings");
            }
            (arguments[items.len() + rank], names[rank]) = (value, name);
        }
        call_any(callee, arguments, &names[..named])
    })
}

fn call_with_first(callee: Value, first: Value, rest: &[Value], names: &[Value]) -> Value {
    with_room(1 + rest.len(), |all| {
        all[0] = first;
        copy_words(&mut all[1..], rest.iter().copied());
        let all = &all[..=rest.len()];
        if names.is_empty() { call(callee, all) } else { call_any(callee, all, names) }
    })
}

/// The names go with the last of the arguments.
#[inline(never)]
fn call_any(callee: Value, arguments: &[Value], names: &[Value]) -> Value {
    if let Some(function) = callee.as_function() {
        call_function(function, arguments, names)
    } else if let Some((function, receiver)) = unbind(callee) {
        call_with_first(function, receiver, arguments, names)
    } else if let Some(class) = callee.as_class() {
        instantiate(class, arguments, names)
    } else if let Some(method) = classes::special(callee, Special::Call) {
        call_with_first(method, callee, arguments, names)
    } else {
        raise!(TypeError, "'{}' object is not callable", callee.type_name())
    }
}

pub fn is_callable(value: Value) -> bool {
    matches!(value.kind(), Some(Kind::Function | Kind::Method | Kind::Class))
        || classes::special(value, Special::Call).is_some()
}

fn instantiate(class: Class, arguments: &[Value], names: &[Value]) -> Value {
    let defined = |method: Special| {
        let mut classes = class.lineage().take_while(|class| class.base.get() != Value::NONE);
        Some(classes.find_map(|class| class.own_member(method as u32))?.value.get())
    };
    if let Some(maker) = defined(Special::New) {
        return call_with_first(maker, class.into(), arguments, names);
    }
    let instance = match class.kind() {
        Kind::Exception => {
            exceptions::new_exception(class, &arguments[..arguments.len() - names.len()])
        }
        Kind::Instance | Kind::List | Kind::Dict | Kind::Set => classes::new_instance(class),
        _ => raise!(TypeError, "cannot create {} instances", str::repr(class.name)),
    };
    match defined(Special::Init).map(|init| call_with_first(init, instance, arguments, names)) {
        None if !arguments.is_empty() => {
            raise!(TypeError, "{}() takes no arguments", instance.type_name())
        }
        None | Some(Value::NONE) => instance,
        Some(other) => {
            raise!(TypeError, "__init__() should return None, not '{}'", other.type_name())
        }
    }
}

fn call_function(function: Function, arguments: &[Value], names: &[Value]) -> Value {
    let signature = function.signature;
    let parameters = Tuple::from_value(signature.names).items();
    let (given, named) = arguments.split_at(arguments.len() - names.len());
    let (taken, extra) = given.split_at(given.len().min(signature.positional));
    let count = parameters.len() + signature.has_star + signature.has_double_star;
    with_room(count + 1, |words| {
        copy_words(words, taken.iter().copied());
        words[count] = function.into();
        if signature.has_double_star != 0 {
            words[count - 1] = DictObject::empty().into();
        }
        for (&name, &value) in names.iter().zip(named) {
            place_keyword(signature, &mut words[..count], name, value);
        }
        if signature.has_star != 0 {
            words[parameters.len()] = TupleObject::new(extra).into();
        } else if !extra.is_empty() {
            fail_too_many(function, given.len());
        }
        let defaults = Tuple::from_value(function.defaults).items();
        let mut is_complete = true;
        for place in taken.len()..parameters.len() {
            if words[place] == Value::ABSENT {
                words[place] = defaults[place];
                is_complete &= defaults[place] != Value::ABSENT;
            }
        }
        if !is_complete {
            fail_missing(signature, words);
        }
        invoke(function.code, words)
    })
}

#[inline(never)]
fn place_keyword(signature: &Signature, words: &mut [Value], name: Value, value: Value) {
    let parameters = Tuple::from_value(signature.names).items();
    let (callee, shown) = (Str::from_value(signature.qualified_name), Str::from_value(name));
    let is_equal = |&parameter: &Value| compare::equal_strs(Str::from_value(parameter), shown);
    let place = parameters
        .iter()
        .position(|&it| it == name)
        .or_else(|| parameters.iter().position(is_equal));
    match (place, words.last()) {
        (Some(place), _) if place >= signature.positional_only => {
            if core::mem::replace(&mut words[place], value) != Value::ABSENT {
                raise!(TypeError, "{callee}() got multiple values for argument '{shown}'");
            }
        }
        (_, Some(&rest)) if signature.has_double_star != 0 => {
            Dict::from_value(rest).set(name, value)
        }
        (Some(_), _) => raise!(
            TypeError,
            "{callee}() got some positional-only arguments passed as keyword arguments: '{shown}'"
        ),
        _ => raise!(TypeError, "{callee}() got an unexpected keyword argument '{shown}'"),
    }
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

#[cold]
fn fail_too_many(function: Function, given: usize) -> ! {
    let (callee, most) =
        (Str::from_value(function.signature.qualified_name), function.signature.positional);
    let defaults = &Tuple::from_value(function.defaults).items()[..most];
    let least = defaults.iter().filter(|&&default| default == Value::ABSENT).count();
    let takes = match least == most {
        true => alloc::format!("{most} positional argument{}", plural(most)),
        false => alloc::format!("from {least} to {most} positional arguments"),
    };
    let verb = if given == 1 { "was" } else { "were" };
    raise!(TypeError, "{callee}() takes {takes} but {given} {verb} given")
}

#[cold]
fn fail_missing(signature: &Signature, words: &[Value]) -> ! {
    let parameters = Tuple::from_value(signature.names).items();
    let (sort, places) = match words[..signature.positional].contains(&Value::ABSENT) {
        true => ("positional", 0..signature.positional),
        false => ("keyword-only", signature.positional..parameters.len()),
    };
    let missing: Vec<_> = places.filter(|&place| words[place] == Value::ABSENT).collect();
    let (count, mut listed) = (missing.len(), String::new());
    for (rank, &place) in missing.iter().enumerate() {
        listed += match rank {
            0 => "",
            1 if count == 2 => " and ",
            _ if rank + 1 == count => ", and ",
            _ => ", ",
        };
        listed += str::repr(parameters[place]).text();
    }
    let callee = Str::from_value(signature.qualified_name);
    raise!(
        TypeError,
        "{callee}() missing {count} required {sort} argument{}: {listed}",
        plural(count)
    )
}
