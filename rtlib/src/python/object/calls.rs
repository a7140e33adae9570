//! Calls whose callee the compiler could not fix.

use super::arguments::call_function;
use super::classes::{self, class_of};
use super::value::Function;
use super::{attributes, descriptors, exceptions, instances, members, memory};
use crate::abi::python::layout::{
    CONSTANT_TAG, DictObject, METHOD_DESCRIPTOR, MethodObject, OMITTED, TAG_MASK, UNBOUND_MARK,
};
use crate::python::{Builtin, Class, Dict, FromValue, Kind, Special, Str, Tuple, Value};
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
pub(super) fn with_room<R>(count: usize, action: impl FnOnce(&mut [Value]) -> R) -> R {
    let mut near = [Value::ABSENT; 2 * REGISTERS];
    action(
        near.get_mut(..count.max(REGISTERS))
            .unwrap_or_else(|| alloc::vec![Value::ABSENT; count].leak()),
    )
}

/// There are too few for a vectorised loop, whose wide loads would wait for the narrow stores.
#[inline(always)]
pub(super) fn copy_words(room: &mut [Value], words: impl Iterator<Item = Value>) {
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
    match callee.as_function().filter(|it| it.header.class != METHOD_DESCRIPTOR) {
        Some(function) => call_trusted(function, arguments),
        None => call_any(callee, arguments, &[]),
    }
}

/// The first argument must be of the function's class, if it is a method of the library's.
#[inline(always)]
pub fn call_trusted(function: Function, arguments: &[Value]) -> Value {
    if arguments.len() >= REGISTERS || function.header.length.get() as usize != arguments.len() {
        return call_function(function, arguments, &[]);
    }
    let words: [Value; REGISTERS] =
        core::array::from_fn(|place| arguments.get(place).copied().unwrap_or(function.into()));
    invoke(function.code, &words)
}

pub fn call_named(callee: Value, arguments: Tuple, names: Tuple) -> Value {
    match names.items() {
        [] => call(callee, arguments.items()),
        names => call_any(callee, arguments.items(), names),
    }
}

pub fn call_method(receiver: Value, name: Value, arguments: Tuple, names: Tuple) -> Value {
    call_found(receiver, attributes::get_method(receiver, name), arguments, names)
}

/// The function that `get_method` has marked as unbound, if it has.
#[inline(always)]
fn unmarked(method: Value) -> Option<Value> {
    let is_marked = method.0 & TAG_MASK == CONSTANT_TAG && method.0 > OMITTED;
    is_marked.then(|| Value(method.0 - UNBOUND_MARK))
}

pub fn call_found(receiver: Value, method: Value, arguments: Tuple, names: Tuple) -> Value {
    match unmarked(method) {
        Some(function) => call_with_first(function, receiver, arguments.items(), names.items()),
        None => call_named(method, arguments, names),
    }
}

#[inline(always)]
fn present(padded: &[Value]) -> &[Value] {
    &padded[..padded.iter().filter(|&&it| it != Value::ABSENT).count()]
}

pub fn call_short(callee: Value, a: Value, b: Value, c: Value) -> Value {
    call(callee, present(&[a, b, c]))
}

pub fn call_found_short(receiver: Value, method: Value, a: Value, b: Value, c: Value) -> Value {
    let all = [receiver, a, b, c];
    let (callee, skipped) = unmarked(method).map_or((method, 1), |function| (function, 0));
    call(callee, &present(&all)[skipped..])
}

pub fn call_spread(callee: Value, positional: Value, keywords: Value) -> Value {
    let keywords = (keywords != Value(OMITTED)).then(|| Dict::from_value(keywords));
    let items = positional.sequence().filter(|_| positional.is_native());
    let items = items.unwrap_or_else(|| {
        if !super::iteration::is_iterable(positional) {
            let name = callee.as_function().map(|it| Str::from_value(it.signature.qualified_name));
            let (name, found) = (name.map_or("function", |it| it.text()), positional.type_name());
            raise!(TypeError, "{name}() argument after * must be an iterable, not {found}");
        }
        super::iteration::collect(positional).items()
    });
    let named = keywords.map_or(0, DictObject::length);
    // The room holds the arguments, and then the names.
    with_room(items.len() + 2 * named, |room| {
        copy_words(room, items.iter().map(Cell::get));
        let (arguments, names) = room.split_at_mut(items.len() + named);
        let Some(keywords) = keywords.filter(|_| named > 0) else { return call(callee, arguments) };
        for (rank, (name, value)) in keywords.each().enumerate() {
            if name.plain().as_str().is_none() {
                raise!(TypeError, "keywords must be strings");
            }
            (arguments[items.len() + rank], names[rank]) = (value, name.plain());
        }
        call_any(callee, arguments, &names[..named])
    })
}

pub fn call_with_first(callee: Value, first: Value, rest: &[Value], names: &[Value]) -> Value {
    with_room(1 + rest.len(), |all| {
        all[0] = first;
        copy_words(&mut all[1..], rest.iter().copied());
        let all = &all[..=rest.len()];
        if names.is_empty() { call(callee, all) } else { call_any(callee, all, names) }
    })
}

/// The names go with the last of the arguments.
#[inline(never)]
pub fn call_any(callee: Value, arguments: &[Value], names: &[Value]) -> Value {
    if let Some(function) = callee.as_function() {
        if let Some(owner) = function.signature.owner.as_class() {
            check_receiver(function, owner, arguments[..arguments.len() - names.len()].first());
        }
        if names.is_empty() {
            call_trusted(function, arguments)
        } else {
            call_function(function, arguments, names)
        }
    } else if let Some((function, receiver)) = unbind(callee) {
        call_with_first(function, receiver, arguments, names)
    } else if let Some(member) = descriptors::special(callee, Special::Call) {
        descriptors::read(member, Special::Call.interned(), Some(callee), class_of(callee))
            .call(arguments, names)
    } else if let Some(class) = callee.as_class() {
        instantiate(class, arguments, names)
    } else {
        raise!(TypeError, "'{}' object is not callable", callee.type_name())
    }
}

#[inline(always)]
fn check_receiver(method: Function, owner: Class, receiver: Option<&Value>) {
    let (name, class) = (|| Str::from_value(method.signature.name), || owner.name());
    match receiver {
        Some(&it) if classes::inherits(class_of(it), owner) => {}
        Some(it) => raise!(
            TypeError,
            "descriptor '{}' for '{}' objects doesn't apply to a '{}' object",
            name(),
            class(),
            it.type_name()
        ),
        None => raise!(TypeError, "unbound method {}.{}() needs an argument", class(), name()),
    }
}

pub fn is_callable(value: Value) -> bool {
    matches!(value.kind(), Some(Kind::Function | Kind::Method | Kind::Class))
        || descriptors::has_special(value, Special::Call)
}

/// `type.__call__(class, *arguments, **keywords)`
pub fn instantiate_spread(class: Class, arguments: Tuple, names: Tuple) -> Value {
    instantiate(class, arguments.items(), names.items())
}

fn instantiate(class: Class, arguments: &[Value], names: &[Value]) -> Value {
    if let (Some(Builtin::Type), &[value], []) = (class.builtin(), arguments, names) {
        return classes::apparent_class(value).into();
    }
    let new = members::look_up_in(class, Special::New.interned());
    let maker = new.value().filter(|_| !new.owner().is_some_and(Builtin::only_allocates));
    let instance = match maker {
        Some(maker) => {
            let maker = descriptors::read(maker, Special::New.interned(), None, class).bound();
            call_with_first(maker, class.into(), arguments, names)
        }
        None if class.kind() == Kind::Exception => {
            exceptions::new_exception(class, &arguments[..arguments.len() - names.len()])
        }
        None => instances::new_instance(class),
    };
    if maker.is_some() && !classes::inherits(class_of(instance), class) {
        return instance;
    }
    let init = members::look_up(instance, Special::Init.interned());
    let result = match init.value().filter(|_| init.owner() != Some(Builtin::Object)) {
        Some(member) => {
            descriptors::read(member, Special::Init.interned(), Some(instance), class_of(instance))
                .call(arguments, names)
        }
        None if maker.is_none() && !arguments.is_empty() => {
            raise!(TypeError, "{}() takes no arguments", instance.type_name())
        }
        None => Value::NONE,
    };
    if result != Value::NONE {
        raise!(TypeError, "__init__() should return None, not '{}'", result.type_name());
    }
    instance
}
