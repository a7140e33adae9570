//! The program as a whole: its static data, its start, and how it ends.

use super::reports::{self, describe_exception};
use super::{channels, frames, hooks};
use crate::abi::python::layout::{Program, RUNNING, STR, Shared, Span};
use crate::core::{Global, libc, output};
use crate::python::object::exceptions::attempt;
use crate::python::object::{calls, classes, finalisers};
use crate::python::{Builtin, Class, FromValue, Value, View};
use alloc::format;
use core::cell::Cell;
use core::fmt;
use core::mem::MaybeUninit;

const FAILURE: i32 = 1;

unsafe extern "C" {
    #[link_name = crate::image_symbol!()]
    safe static IMAGE: [usize; 0];
    #[link_name = crate::entry_symbol!()]
    safe fn top_level();
}

#[cfg_attr(python, unsafe(export_name = crate::shared_symbol!()))]
pub static SHARED: Global<MaybeUninit<Shared>> = Global::new(MaybeUninit::zeroed());

#[inline(always)]
pub fn image() -> &'static Program {
    // SAFETY: the compiler starts the image with this structure.
    unsafe { &*((&raw const IMAGE as usize) as *const Program) }
}

#[inline(always)]
pub fn entry_address() -> usize {
    top_level as *const () as usize
}

#[inline(always)]
pub fn shared() -> &'static Shared {
    // SAFETY: zeros are valid for it, and after `run` starts only its cells change.
    SHARED.with(|shared| unsafe { &*shared.as_ptr() })
}

impl<T> Span<T> {
    #[inline(always)]
    pub fn get(&self) -> &'static [T] {
        // SAFETY: the compiler made the span, and the array that it names.
        unsafe { core::slice::from_raw_parts(self.start, self.count) }
    }
}

impl Builtin {
    #[inline(always)]
    pub fn class(self) -> Class {
        Class::from_value(image().classes.get()[self as usize])
    }
}

pub extern "C" fn run() {
    // SAFETY: nothing has a reference to it yet.
    let characters = SHARED.with(|shared| unsafe { &mut (*shared.as_mut_ptr()).characters });
    for (code, character) in (0..).zip(characters) {
        character.text = code;
        character.object.header.class = STR;
        character.object.header.length = Cell::new(1);
        character.object.size = 1;
        character.object.text = (&raw const character.text).cast();
    }
    shared().running.set(RUNNING as usize);
    shared().handled.set(Value::NONE);
    let run = || {
        top_level();
        Value::NONE
    };
    attempt(run).unwrap_or_else(|exception| end_with(exception));
    finalisers::run_at_exit();
    channels::end_files();
}

fn end_with(exception: Value) -> ! {
    let status = exit_status(exception).unwrap_or_else(|| report_uncaught(exception));
    finalisers::run_at_exit();
    end(status)
}

/// `None` unless it is a `SystemExit`.
fn exit_status(exception: Value) -> Option<i32> {
    classes::inherits(classes::class_of(exception), Builtin::SystemExit.class()).then_some(())?;
    let code = reports::own_attribute(exception, "<_code>").unwrap_or(Value::NONE);
    Some(match code.plain().view() {
        View::None => 0,
        View::Bool(truth) => truth.into(),
        View::Int(code) => code as i32,
        _ => complain(&format!("{}\n", reports::shown(code).unwrap_or_default())),
    })
}

/// Gives the status.
fn report_uncaught(exception: Value) -> i32 {
    let hook = hooks::uncaught();
    match hook.map(|hook| attempt(|| calls::call(hook, &[exception]))) {
        Some(Ok(Value::TRUE)) => FAILURE,
        None | Some(Ok(_)) => complain(&describe_exception(exception)),
        Some(Err(new)) => exit_status(new).unwrap_or_else(|| {
            let [new, old] = [new, exception].map(describe_exception);
            complain(&format!("Error in sys.excepthook:\n{new}\nOriginal exception was:\n{old}"))
        }),
    }
}

/// Ends the program at once.
pub fn stop(message: fmt::Arguments) -> ! {
    let place = match frames::innermost_place().map(frames::Shown::at) {
        Some(place) => format!("{}:{}", place.path, place.line),
        None => crate::core::errors::file_name().into(),
    };
    end(complain(&format!("error: {place}: {message}\n")))
}

/// Writes to standard error, after all that has been printed. Gives the status.
fn complain(text: &str) -> i32 {
    // If a write fails, the error that came first is the one to report.
    _ = output::drain();
    _ = libc::write_all(libc::STDERR, text.as_bytes());
    FAILURE
}

fn end(status: i32) -> ! {
    channels::end_files();
    _ = output::drain();
    libc::exit(status)
}
