//! Sending to generators, raising in them and closing them.

use super::classes::{class_of, inherits};
use super::exceptions::{self, attempt, throw};
use super::iteration::{advance, end_with};
use super::memory::ROOTS;
use super::value::Generator;
use super::{attributes, calls, members};
use crate::abi::python::layout::{CATCHES, ENDED, RUNNING};
use crate::python::{Builtin, FromValue, Str, Value};

const NEW: u32 = 0;

fn is_a(exception: Value, class: Builtin) -> bool {
    inherits(class_of(exception), class.class())
}

/// As messages call it. The library's own iterators have no such name.
fn sort_of(generator: Generator) -> Option<&'static str> {
    Some(match class_of(generator.into()).builtin()? {
        Builtin::Coroutine => "coroutine",
        Builtin::AsyncGenerator => "async generator",
        _ => "generator",
    })
}

pub fn fail_running() -> ! {
    raise!(ValueError, "generator already executing")
}

/// Of a generator that does not run. Only a guarded one can be told from one that a raise has ended.
fn idle_state(generator: Generator) -> u32 {
    match generator.header.length.get() {
        ENDED => ENDED,
        RUNNING.. => {
            raise!(ValueError, "{} already executing", sort_of(generator).unwrap_or("generator"))
        }
        state => state,
    }
}

/// Ends a generator that an exception has left. `StopIteration` may not pass for its end.
fn abort(generator: Generator, exception: Value) -> Value {
    generator.header.length.set(ENDED);
    generator.sent.set(Value::NONE);
    match (is_a(exception, Builtin::StopIteration), sort_of(generator)) {
        (false, _) => exceptions::rethrow(exception),
        (true, None) => Value::ABSENT,
        (true, Some(sort)) => {
            exceptions::raise_from(alloc::format!("{sort} raised StopIteration").into(), exception)
        }
    }
}

pub fn resume_guarded(generator: Generator, code: Value, restarts: bool) -> Value {
    idle_state(generator);
    let resume = || calls::call_short_routine(generator.into(), code, code, code, code);
    attempt(resume).unwrap_or_else(|exception| {
        if restarts && !is_a(exception, Builtin::StopIteration) {
            generator.header.length.set(NEW);
            exceptions::rethrow(exception);
        }
        abort(generator, exception)
    })
}

pub fn generator_send(generator: Generator, value: Value, end: Value) -> Value {
    match idle_state(generator) {
        NEW if value != Value::NONE => {
            let sort = sort_of(generator).unwrap_or("generator");
            raise!(TypeError, "can't send non-None value to a just-started {sort}")
        }
        ENDED => {}
        _ => generator.sent.set(value),
    }
    advance(generator.into()).present().unwrap_or(end)
}

pub fn generator_throw(generator: Generator, exception: Value, end: Value) -> Value {
    let item = match idle_state(generator) {
        ENDED => throw(exception),
        state if state & CATCHES == 0 => abort(generator, exception),
        _ => {
            exceptions::set_pending(exception);
            generator.sent.set(Value::RAISED);
            advance(generator.into())
        }
    };
    item.present().unwrap_or(end)
}

pub fn generator_close(generator: Generator) {
    let state = idle_state(generator);
    if state == ENDED || state & CATCHES == 0 {
        return generator.header.length.set(ENDED);
    }
    let exit = exceptions::new_exception(Builtin::GeneratorExit.class(), &[]);
    let item = exceptions::unless_raises(Builtin::GeneratorExit, || {
        generator_throw(generator, exit, Value::ABSENT)
    });
    if item.and_then(Value::present).is_some() {
        raise!(RuntimeError, "{} ignored GeneratorExit", sort_of(generator).unwrap_or("generator"));
    }
    generator.sent.set(Value::NONE);
}

fn native(iterator: Value) -> Option<Generator> {
    iterator.as_generator().filter(|_| iterator.is_native())
}

fn name(text: &str) -> Value {
    members::intern(Str::from_value(text.into()))
}

fn step_by(method: Value, argument: Value, end: Value) -> Value {
    attempt(|| calls::call(method, &[argument])).unwrap_or_else(end_with).present().unwrap_or(end)
}

pub fn iterator_send(iterator: Value, value: Value, end: Value) -> Value {
    match native(iterator) {
        Some(generator) => generator_send(generator, value, end),
        None => step_by(attributes::get_attribute(iterator, name("send")), value, end),
    }
}

pub fn iterator_throw(iterator: Value, exception: Value, end: Value) -> Value {
    let method = |text| attributes::find_attribute(iterator, name(text)).present();
    match (native(iterator), is_a(exception, Builtin::GeneratorExit)) {
        (Some(generator), false) => return generator_throw(generator, exception, end),
        (None, false) if let Some(method) = method("throw") => {
            return step_by(method, exception, end);
        }
        (Some(generator), true) => generator_close(generator),
        (None, true) => _ = method("close").map(|close| calls::call(close, &[])),
        (None, false) => {}
    }
    throw(exception)
}

pub fn generator_result(iterator: Value) -> Value {
    let stopped =
        if iterator.is_native() { Value::NONE } else { ROOTS.with(|roots| roots.stop_value) };
    iterator.as_generator().map_or(stopped, |generator| generator.sent.replace(Value::NONE))
}

pub fn has_ended(generator: Generator) -> bool {
    generator.header.length.get() == ENDED
}

pub fn generator_stage(generator: Generator) -> i64 {
    match generator.header.length.get() {
        NEW => 0,
        ENDED => 3,
        RUNNING.. => 2,
        _ => 1,
    }
}

pub fn generator_name(generator: Generator, is_qualified: bool) -> Value {
    if is_qualified { generator.signature.qualified_name } else { generator.signature.name }
}
