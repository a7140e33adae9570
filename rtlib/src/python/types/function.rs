//! What the library shows of functions, bound methods and cells.

use super::dict;
use crate::abi::WORD_SIZE;
use crate::abi::python::layout::{DictObject, FunctionObject, OMITTED, Signature, TupleObject};
use crate::python::object::value::{Function, fail_type};
use crate::python::object::{calls, instances, memory};
use crate::python::{Builtin, Dict, FromValue, Str, Tuple, Value};
use alloc::boxed::Box;
use core::cell::Cell;
use core::mem::offset_of;

/// The dict in a word that is `None` until it is needed.
pub fn dict_in(word: &Cell<Value>) -> Dict {
    let dict = word.get().as_dict().unwrap_or_else(DictObject::empty);
    word.set(dict.into());
    dict
}

pub fn function_detail(function: Function, name: Str) -> Value {
    let assigned = function.details.get().as_dict().and_then(|all| all.get(name.into()));
    assigned.unwrap_or(match name.text() {
        "__name__" => function.signature.name,
        "__qualname__" => function.signature.qualified_name,
        "__module__" => function.signature.module,
        "__doc__" => function.signature.doc,
        _ => Value::NONE,
    })
}

fn detail(function: Function, name: &str) -> Value {
    function_detail(function, Str::from_value(name.into()))
}

pub fn function_name(function: Function) -> Str {
    Str::from_value(detail(function, "__name__"))
}

pub fn function_qualified_name(function: Function) -> Str {
    Str::from_value(detail(function, "__qualname__"))
}

pub fn function_set_detail(function: Function, name: Value, value: Value) {
    dict_in(&function.details).set(name, value);
}

pub fn function_adopt(wrapper: Function, wrapped: Function) {
    for name in ["__name__", "__qualname__", "__module__", "__doc__", "__annotations__"] {
        function_set_detail(wrapper, name.into(), detail(wrapped, name));
    }
    if let Some(attributes) = wrapped.attributes.get().as_dict() {
        dict::dict_merge(dict_in(&wrapper.attributes), attributes);
    }
}

pub fn function_facts(function: Function) -> Tuple {
    let it = function.signature;
    let counts = [it.positional_only, it.positional].map(Value::from);
    let first = [it.names, counts[0], counts[1], it.name, it.qualified_name];
    TupleObject::new(&[&first[..], Tuple::from_value(it.more).items()].concat())
}

pub fn function_defaults(function: Function) -> Dict {
    let (dict, defaults) = (DictObject::empty(), Tuple::from_value(function.defaults.get()));
    let present = defaults.items().iter().enumerate().filter(|(_, it)| **it != Value::ABSENT);
    present.for_each(|(place, &default)| dict.set(place.into(), default));
    dict
}

/// Once a program has seen `__kwdefaults__`, that dict holds these defaults.
#[cold]
pub fn keyword_default(function: Function, place: usize) -> Option<Value> {
    let name = Tuple::from_value(function.signature.names).items()[place];
    let defaults = detail(function, "__kwdefaults__").as_dict();
    defaults.filter(|_| place >= function.signature.positional)?.get(name)
}

pub fn function_set_defaults(function: Function, defaults: Dict) {
    let places = 0..Tuple::from_value(function.signature.names).items().len();
    let all =
        TupleObject::collect(places.map(|it| defaults.get(it.into()).unwrap_or(Value::ABSENT)));
    function.defaults.set(all.into());
}

pub fn function_redirect(function: Function, target: Value) {
    extern "C" fn forward(positional: Value, keywords: Value, function: Value) -> Value {
        calls::call_spread(detail(Function::from_value(function), TARGET), positional, keywords)
    }
    const TARGET: &str = "<target>";
    function_set_detail(function, TARGET.into(), target);
    let empty = TupleObject::new(&[]).into();
    let signature = Signature {
        names: empty,
        positional_only: 0,
        positional: 0,
        has_star: 1,
        has_double_star: 1,
        ..*function.signature
    };
    let word = |offset| Value::from(function).word(offset / WORD_SIZE);
    let signature = core::ptr::from_ref(Box::leak(Box::new(signature)));
    word(offset_of!(FunctionObject, signature)).set(Value(signature as i64));
    word(offset_of!(FunctionObject, code)).set(Value(forward as *const () as i64));
    function.header.length.set(u32::MAX);
    function.defaults.set(empty);
}

pub fn function_copy(function: Function, cells: Tuple) -> Value {
    let (first, original) = (size_of::<FunctionObject>() / WORD_SIZE, Value::from(function));
    let unset = Tuple::from_value(function.signature.names).items().iter().map(|_| Value::ABSENT);
    let defaults = TupleObject::collect(unset).into();
    let copy = memory::new_words((first + cells.items().len()) as i64);
    let own = (0..first - 3).map(|place| original.word(place).get());
    let captured = cells.items().iter().map(|cell| Value(cell.word(1).get().0 + 1));
    for (place, word) in own.chain([defaults, Value::NONE, Value::NONE]).chain(captured).enumerate()
    {
        copy.word(place).set(word);
    }
    copy
}

pub fn function_template(function: Function) -> Value {
    function_copy(function, TupleObject::new(&[]))
}

pub fn function_cell(function: Function, place: i64) -> Value {
    let first = size_of::<FunctionObject>() / WORD_SIZE;
    cell_object(Value::from(function).word(first + place as usize).get())
}

fn parts(method: Value) -> (Value, Value) {
    calls::unbind(method).unwrap_or_else(|| fail_type("a bound method", method))
}

pub fn method_function(method: Value) -> Value {
    parts(method).0
}

pub fn method_receiver(method: Value) -> Value {
    parts(method).1
}

/// A cell of compiled code is one word, with no header. The object holds its address as an int.
pub fn cell_object(mut cell: Value) -> Value {
    if cell == Value::NONE {
        cell = memory::new_words(1);
        cell.word(0).set(Value::ABSENT);
    }
    let object = instances::blank_instance(Builtin::Cell.class());
    object.word(1).set(Value(cell.address() as i64));
    object
}

fn contents(cell: Value) -> &'static Cell<Value> {
    match cell.header().map(|header| header.class) {
        Some(class) if class == Builtin::Cell.word() && cell.word(1).get() != Value::ABSENT => {
            Value(cell.word(1).get().0 + 1).word(0)
        }
        _ => fail_type("a cell", cell),
    }
}

pub fn cell_get(cell: Value, default: Value) -> Value {
    contents(cell).get().present().unwrap_or(default)
}

pub fn cell_set(cell: Value, value: Value) {
    contents(cell).set(if value == Value(OMITTED) { Value::ABSENT } else { value });
}
