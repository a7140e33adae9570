//! Raising and catching. A raise jumps straight to the innermost call that catches, which then
//! returns `RAISED`. So code outside a `try` pays nothing, and no frame needs an unwind table.

use super::memory::ROOTS;
use super::{calls, classes, trails};
use crate::abi::python::layout::{RAISED, RUNNING, TupleObject, Unbound};
use crate::core::{Global, errors};
use crate::python::system::{frames, program};
use crate::python::types::str;
use crate::python::types::str::Builder;
use crate::python::{Builtin, Class, Kind, Str, Tuple, Value};
use core::fmt;

/// Raises a [`Builtin`] exception with a formatted message.
macro_rules! raise {
    ($class:ident, $($message:tt)*) => {
        $crate::python::object::exceptions::raise_message(
            $crate::python::Builtin::$class,
            format_args!($($message)*),
        )
    };
}

/// The stack pointer of the innermost [`protect`].
pub static HANDLER: Global<usize> = Global::new(0);

/// Where the stack last ran out.
static OVERFLOW_PLACE: Global<u32> = Global::new(0);

/// The words of an exception that hold the first slots of the library's `BaseException`.
const ARGUMENTS: usize = 1;
pub const CONTEXT: usize = 2;
pub const CAUSE: usize = 3;
pub const SUPPRESSES_CONTEXT: usize = 4;
pub const TRACEBACK: usize = 5;
pub const TRAIL: usize = 6;

/// Defines a function that calls `code` with these words, and then a zero.
macro_rules! protector {
    ($(#[$doc:meta])* $name:ident $(, $label:literal)?) => {
        $(#[$doc])*
        #[unsafe(naked)]
        extern "C" fn $name(a: Value, b: Value, c: Value, d: Value, e: Value, code: usize) -> Value {
            core::arch::naked_asm!(
                "push rbp", "mov rbp, rsp",
                "push rbx", "push r12", "push r13", "push r14", "push r15",
                "push qword ptr [rip + {handler}]",
                "mov [rip + {handler}], rsp",
                "mov rax, r9", "xor r9d, r9d", "call rax",
                $($label,)?
                "jmp {leave}",
                handler = sym HANDLER,
                leave = sym leave_protection,
            )
        }
    };
}

protector! {
    /// For a handler in compiled code.
    protect
}
protector! {
    /// For a handler in the runtime. An exception's trail stops short of it.
    shield, "mp_shield_return:"
}

unsafe extern "C" {
    safe static mp_shield_return: [u8; 0];
}

/// Whether a frame that goes on at this address is that of [`attempt`].
pub fn is_shield(address: usize) -> bool {
    address == &raw const mp_shield_return as usize
}

/// Returns `rax` from the innermost `protect`.
#[unsafe(naked)]
extern "C" fn leave_protection() -> ! {
    core::arch::naked_asm!(
        "mov rsp, [rip + {handler}]",
        "pop qword ptr [rip + {handler}]",
        "pop r15", "pop r14", "pop r13", "pop r12", "pop rbx", "pop rbp",
        "ret",
        handler = sym HANDLER,
    )
}

#[unsafe(naked)]
extern "C" fn unwind() -> ! {
    core::arch::naked_asm!(
        "mov rax, {raised}",
        "jmp {leave}",
        raised = const RAISED,
        leave = sym leave_protection,
    )
}

/// What `action` gives, or `RAISED`.
#[inline(always)]
fn shielded<F: FnMut() -> Value>(mut action: F) -> Value {
    extern "C" fn run<F: FnMut() -> Value>(context: Value) -> Value {
        // SAFETY: the context is the closure below, which outlives this call.
        unsafe { (*(context.0 as *mut F))() }
    }
    let (context, unused) = (Value(&raw mut action as i64), Value(0));
    shield(context, unused, unused, unused, unused, run::<F> as *const () as usize)
}

/// What `action` gives, or the exception that it raises.
#[inline(always)]
pub fn attempt(action: impl FnMut() -> Value) -> Result<Value, Value> {
    let handled = program::shared().handled.get();
    match shielded(action) {
        Value::RAISED => {
            program::shared().handled.set(handled);
            Err(caught())
        }
        result => Ok(result),
    }
}

/// What `action` gives, or `None` if it raises an exception of this class.
#[inline(always)]
pub fn unless_raises(class: Builtin, action: impl FnMut() -> Value) -> Option<Value> {
    let other =
        |&exception: &Value| !classes::inherits(classes::class_of(exception), class.class());
    attempt(action).map_err(|exception| Some(exception).filter(other).map(rethrow)).ok()
}

/// What `code` gives, or `RAISED`. To a primitive, the zero after the arguments is a site that does
/// not catch.
#[inline(always)]
pub fn call_protected(code: usize, arguments: &[Value]) -> Value {
    let at = |place: usize| arguments.get(place).copied().unwrap_or(Value(0));
    protect(at(0), at(1), at(2), at(3), at(4), code)
}

pub fn throw(exception: Value) -> ! {
    start_raise(exception);
    unwind()
}

/// Sends on what the runtime has caught, with the context that it has.
pub fn rethrow(exception: Value) -> ! {
    program::shared().handled.set(Value::NONE);
    throw(exception)
}

#[inline(always)]
pub fn start_raise(exception: Value) {
    trails::extend(exception);
    set_pending(exception);
}

#[inline(always)]
pub fn set_pending(exception: Value) {
    if program::shared().handled.get() != Value::NONE && exception != Value::ABSENT {
        chain(exception, program::shared().handled.get());
    }
    let (running, least) = (&program::shared().running, RUNNING as usize);
    running.set(least + (running.get() + 1) % least);
    ROOTS.with(|roots| roots.pending = exception);
}

/// Makes `handled` the context, and cuts the link that would make that a circle.
#[inline(never)]
fn chain(exception: Value, handled: Value) {
    const LONGEST_CHAIN: usize = 10_000;
    let context =
        |it: &Value| Some(it.word(CONTEXT).get()).filter(|it| it.kind() == Some(Kind::Exception));
    if exception != handled {
        let mut earlier = core::iter::successors(Some(handled), context).take(LONGEST_CHAIN);
        earlier
            .find(|it| context(it) == Some(exception))
            .inspect(|it| it.word(CONTEXT).set(Value::NONE));
        exception.word(CONTEXT).set(handled);
    }
}

pub fn caught() -> Value {
    let pending = ROOTS.with(|roots| core::mem::replace(&mut roots.pending, Value::NONE));
    let too_deep = || {
        let message = "maximum recursion depth exceeded".into();
        let exception = new_exception(Builtin::RecursionError.class(), &[message]);
        let place = OVERFLOW_PLACE.with(core::mem::take);
        (place != 0).then(|| trails::add(exception, place));
        exception
    };
    pending.present().unwrap_or_else(too_deep)
}

/// There may be no room to make the exception, so `caught` does that.
pub fn fail_recursion() -> ! {
    set_pending(Value::ABSENT);
    unwind()
}

/// This runs on the signal stack. The stack that is full ends at `bottom`.
pub fn fail_overflow(bottom: usize) -> ! {
    let place = frames::deepest_place(bottom);
    OVERFLOW_PLACE.with(|known| *known = place);
    fail_recursion()
}

pub fn new_exception(class: Class, arguments: &[Value]) -> Value {
    let exception = super::instances::blank_instance(class);
    exception.word(ARGUMENTS).set(TupleObject::new(arguments).into());
    exception
}

pub fn arguments_of(exception: Value) -> &'static [Value] {
    exception.word(ARGUMENTS).get().as_tuple().map_or(&[], TupleObject::items)
}

#[cold]
#[inline(never)]
pub fn raise_with(class: Builtin, argument: Value) -> ! {
    throw(new_exception(class.class(), &[argument]))
}

#[cold]
#[inline(never)]
pub fn raise_bare(class: Builtin) -> ! {
    throw(new_exception(class.class(), &[]))
}

#[cold]
#[inline(never)]
pub fn raise_message(class: Builtin, message: fmt::Arguments) -> ! {
    raise_with(class, Builder::string(|out| out.write_fmt(message)).into())
}

/// How a parser reports bad input: a `KeyError` of the message and the place, which the library
/// replaces with an exception of its own.
#[cold]
#[inline(never)]
pub fn raise_fault(message: fmt::Arguments, place: Value) -> ! {
    let message = Builder::string(|out| out.write_fmt(message));
    throw(new_exception(Builtin::KeyError.class(), &[message.into(), place]))
}

/// `raise RuntimeError(message) from cause`
#[cold]
pub fn raise_from(message: Value, cause: Value) -> ! {
    let exception = new_exception(Builtin::RuntimeError.class(), &[message]);
    exception.word(CAUSE).set(cause);
    program::shared().handled.set(cause);
    throw(exception)
}

/// The library's `AttributeError` and `NameError` have `name` as their first own slot.
#[cold]
pub fn raise_about(class: Builtin, message: Value, name: Value) -> ! {
    let (exception, first) =
        (new_exception(class.class(), &[message]), Builtin::BaseException.class().fields.count);
    if class.class().fields.count > first {
        exception.word(1 + first).set(name);
    }
    throw(exception)
}

fn is_exception_class(class: Class) -> bool {
    class.word as u8 == Kind::Exception as u8
}

pub fn raise_value(raised: Value) -> ! {
    let exception = match raised.as_class() {
        Some(class) if is_exception_class(class) => calls::call(raised, &[]),
        _ => raised,
    };
    if exception != raised && exception.kind() != Some(Kind::Exception) {
        let (class, found) = (str::repr(raised), str::repr(classes::class_of(exception).into()));
        raise!(
            TypeError,
            "calling {class} should have returned an instance of BaseException, not {found}"
        );
    } else if exception.kind() != Some(Kind::Exception) {
        raise!(TypeError, "exceptions must derive from BaseException");
    }
    throw(exception)
}

pub fn matches(exception: Value, classes: Value) -> bool {
    match classes.as_class() {
        Some(class) if is_exception_class(class) => {
            classes::inherits(classes::class_of(exception), class)
        }
        _ => matches_any(exception, classes),
    }
}

#[inline(never)]
fn matches_any(exception: Value, classes: Value) -> bool {
    let alone = [classes];
    let listed = classes.plain().as_tuple().map_or(&alone[..], |tuple: Tuple| tuple.items());
    if !listed.iter().all(|class| class.as_class().is_some_and(is_exception_class)) {
        raise!(TypeError, "catching classes that do not inherit from BaseException is not allowed");
    }
    listed.iter().any(|&class| matches(exception, class))
}

/// The sort is an `Unbound`.
pub fn fail_name(name: Str, sort: i64) -> ! {
    const UNSET: &str = "where it is not associated with a value";
    let message = match sort {
        _ if sort == Unbound::Global as i64 => alloc::format!("name '{name}' is not defined"),
        _ if sort == Unbound::Local as i64 => {
            raise!(UnboundLocalError, "cannot access local variable '{name}' {UNSET}")
        }
        _ => alloc::format!("cannot access free variable '{name}' {UNSET} in enclosing scope"),
    };
    raise_about(Builtin::NameError, message.into(), name.into())
}

pub fn fail_unreachable() -> ! {
    errors::stop("internal error: reached code that was thought unreachable")
}

pub fn give_up(reason: Str) -> ! {
    program::stop(format_args!("unsupported: {reason}"))
}
