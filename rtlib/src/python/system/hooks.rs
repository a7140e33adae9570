//! Functions of the library that the runtime calls. A program that sets none carries none.

use super::channels::describe_error;
use crate::python::Value;
use crate::python::object::calls;
use crate::python::object::exceptions::attempt;
use crate::python::object::memory::ROOTS;
use crate::python::types::str::give_up;
use core::ffi::c_int;

pub struct Hooks {
    exit: Option<Value>,
    failure: Option<Value>,
    wait: Option<Value>,
    uncaught: Option<Value>,
}

impl Hooks {
    pub const NONE: Self = Self { exit: None, failure: None, wait: None, uncaught: None };
}

/// The events of `poll`.
#[derive(Clone, Copy)]
pub enum Readiness {
    ToRead = 1,
    ToWrite = 4,
}

pub fn set_exit_hook(function: Value) {
    ROOTS.with(|roots| roots.hooks.exit = Some(function));
}

pub fn set_failure_hook(function: Value) {
    ROOTS.with(|roots| roots.hooks.failure = Some(function));
}

pub fn set_wait_hook(function: Value) {
    ROOTS.with(|roots| roots.hooks.wait = Some(function));
}

pub fn set_uncaught_hook(function: Value) {
    ROOTS.with(|roots| roots.hooks.uncaught = Some(function));
}

/// It takes an uncaught exception, and tells whether it has reported it.
pub fn uncaught() -> Option<Value> {
    ROOTS.with(|roots| roots.hooks.uncaught)
}

pub fn before_exit() {
    if let Some(hook) = ROOTS.with(|roots| roots.hooks.exit.take()) {
        // It reports its own failures.
        _ = attempt(|| calls::call(hook, &[]));
    }
}

/// Raises the `OSError` of an `errno`.
#[cold]
pub fn fail(code: c_int) -> ! {
    if let Some(hook) = ROOTS.with(|roots| roots.hooks.failure) {
        calls::call(hook, &[i64::from(code).into()]);
    }
    give_up(&alloc::format!("a failure of a standard stream: {}", describe_error(code.into())))
}

/// Whether a thread or a signal's handler may have to run while a file is not ready.
pub fn is_waiting_shared() -> bool {
    ROOTS.with(|roots| roots.hooks.wait.is_some())
}

/// Any of the program's code may run meanwhile.
pub fn wait(descriptor: c_int, readiness: Readiness) {
    if let Some(hook) = ROOTS.with(|roots| roots.hooks.wait) {
        calls::call(hook, &[i64::from(descriptor).into(), (readiness as i64).into()]);
    }
}
