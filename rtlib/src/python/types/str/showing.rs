//! `repr`, `str` and `ascii`.

use super::builder::Builder;
use super::digits::{decimal_size, push_decimal, push_float, short_numeral, write_decimal};
use super::quoting::{escape_beyond_ascii, push_quoted};
use crate::abi::python::layout::{ListObject, StrObject};
use crate::python::Class;
use crate::python::object::exceptions::{attempt, throw};
use crate::python::object::memory::ROOTS;
use crate::python::object::{calls, classes};
use crate::python::object::{descriptors, hashing};
use crate::python::types::function;
use crate::python::types::{int, list, set};
use crate::python::{Builtin, FromValue, Special, Str, Value, View};
use alloc::string::String;

/// Finding a cycle takes time in proportion to the depth.
const DEEPEST_NESTING: usize = 20_000;

pub fn repr(value: Value) -> Str {
    call_for_text(Special::Repr, value).unwrap_or_else(|| native_repr(value))
}

pub fn native_repr(value: Value) -> Str {
    let shown = if value.plain().as_generator().is_some() { value } else { value.plain() };
    Builder::string(|out| push_native_repr(out, shown))
}

pub fn object_repr(value: Value) -> Str {
    let class = full_name(classes::apparent_class(value));
    Builder::string(|out| write!(out, "<{class} object at {:#x}>", hashing::identity(value)))
}

/// With its module, unless it is a builtin.
fn full_name(class: Class) -> String {
    let module =
        class.own_member(Special::Module.interned()).and_then(|it| it.value.get().as_str());
    let name = Str::from_value(class.qualified_name.get());
    match module.filter(|it| it.text() != "builtins") {
        Some(module) => alloc::format!("{module}.{name}"),
        None => name.text().into(),
    }
}

#[inline(always)]
pub fn str_of(value: Value) -> Str {
    #[inline(never)]
    fn generally(value: Value) -> Str {
        if let Some(n) = value.small() {
            let size = decimal_size(n);
            return StrObject::build(size, size, |room| write_decimal(room, n));
        }
        let own = value.as_str().or_else(|| call_for_text(Special::Str, value));
        own.or_else(|| value.plain().as_str()).unwrap_or_else(|| repr(value))
    }
    value.small().and_then(short_numeral).unwrap_or_else(|| generally(value))
}

pub fn ascii(value: Value) -> Str {
    escape_beyond_ascii(repr(value))
}

#[inline(never)]
fn call_for_text(method: Special, value: Value) -> Option<Str> {
    let result = descriptors::call_special(method, &[value])?.plain();
    result.as_str().or_else(|| {
        raise!(TypeError, "{} returned non-string (type {})", method.name(), result.type_name())
    })
}

#[inline(never)]
pub fn push_str_of(out: &mut Builder, value: Value) {
    match value.view() {
        View::Int(n) => push_decimal(out, n),
        View::Str(text) => out.push(text.text()),
        _ if value.is_native() => push_native_repr(out, value),
        _ => out.push(str_of(value).text()),
    }
}

fn push_repr(out: &mut Builder, value: Value) {
    if value.is_native() { push_native_repr(out, value) } else { out.push(repr(value).text()) }
}

#[inline(never)]
fn push_native_repr(out: &mut Builder, value: Value) {
    match value.view() {
        View::Int(n) => push_decimal(out, n),
        View::Big(_) => out.push(int::int_to_decimal(value).text()),
        View::Float(x) => push_float(out, x),
        View::Bool(truth) => out.push(if truth { "True" } else { "False" }),
        View::None => out.push("None"),
        View::Str(text) => push_quoted(out, text.text()),
        View::List(list) => push_container(out, value, ["[", "]"], &mut |out| {
            push_each(out, &mut list.each());
        }),
        View::Tuple(tuple) => push_container(out, value, ["(", ")"], &mut |out| {
            push_each(out, &mut tuple.items().iter().copied());
            out.push(if tuple.items().len() == 1 { "," } else { "" });
        }),
        View::Dict(dict) => push_container(out, value, ["{", "}"], &mut |out| {
            for (place, (key, item)) in dict.each().enumerate() {
                out.push(if place > 0 { ", " } else { "" });
                push_repr(out, key);
                out.push(": ");
                push_repr(out, item);
            }
        }),
        View::Set(members) => {
            let next = |&(place, _): &(usize, Value)| set::seek(members, place + 1);
            let each = || core::iter::successors(set::seek(members, 0), next).map(|found| found.1);
            let is_empty = members.header.length.get() == 0;
            let is_named = is_empty || members.header.class != Builtin::Set.word();
            out.push(if is_named { value.type_name().text() } else { "" });
            push_container(out, value, if is_named { ["(", ")"] } else { ["", ""] }, &mut |out| {
                if !is_empty {
                    out.push("{");
                    push_each(out, &mut each());
                    out.push("}");
                }
            });
        }
        View::Other => push_opaque(out, value),
    }
}

fn push_each(out: &mut Builder, items: &mut dyn Iterator<Item = Value>) {
    for (place, item) in items.enumerate() {
        if place > 0 {
            out.push(", ");
        }
        push_repr(out, item);
    }
}

fn push_container(
    out: &mut Builder,
    container: Value,
    [opening, closing]: [&str; 2],
    push_contents: &mut dyn FnMut(&mut Builder),
) {
    let outer = ROOTS.with(|roots| roots.being_shown).as_list().unwrap_or_else(ListObject::empty);
    ROOTS.with(|roots| roots.being_shown = outer.into());
    out.push(opening);
    if outer.items().iter().any(|each| each.get() == container) {
        out.push("...");
    } else if outer.length() == DEEPEST_NESTING {
        raise!(
            RecursionError,
            "maximum recursion depth exceeded while getting the repr of an object"
        );
    } else {
        outer.push(container);
        let outcome = attempt(|| {
            push_contents(out);
            Value::NONE
        });
        list::list_pop(outer, -1);
        _ = outcome.map_err(throw);
    }
    out.push(closing);
}

#[cold]
fn push_opaque(out: &mut Builder, value: Value) {
    let address = hashing::identity(value);
    let builtin = classes::apparent_class(value).builtin();
    match (builtin, value.as_function(), calls::unbind(value)) {
        (Some(Builtin::NotImplementedType), ..) => out.push("NotImplemented"),
        (Some(Builtin::Ellipsis), ..) => out.push("Ellipsis"),
        _ if let Some(class) = value.as_class() => write!(out, "<class '{}'>", full_name(class)),
        (Some(Builtin::Function), Some(it), _) => {
            write!(out, "<function {} at {address:#x}>", function::function_qualified_name(it))
        }
        (_, Some(it), _) => match (function::function_name(it), it.signature.owner.as_class()) {
            (name, Some(owner)) => write!(out, "<method '{name}' of '{}' objects>", owner.name()),
            (name, None) => write!(out, "<built-in function {name}>"),
        },
        (Some(Builtin::Method), _, Some((it, receiver))) => {
            let name =
                it.as_function().map_or("?", |it| function::function_qualified_name(it).text());
            write!(out, "<bound method {name} of {}>", repr(receiver))
        }
        (.., Some((it, receiver))) => {
            let (name, class) =
                (function::function_name(FromValue::from_value(it)), receiver.type_name());
            write!(
                out,
                "<built-in method {name} of {class} object at {:#x}>",
                hashing::identity(receiver)
            )
        }
        (Some(_), ..) if let Some(it) = value.as_generator() => {
            let name = Str::from_value(it.signature.qualified_name);
            write!(out, "<{} object {name} at {address:#x}>", value.type_name())
        }
        _ => out.push(object_repr(value).text()),
    }
}
