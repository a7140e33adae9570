//! The program as a whole: its static data, its start, and how it ends.

use super::channels;
use crate::abi::python::layout::{Program, RUNNING, STR, Shared, Span};
use crate::core::{Global, libc, output};
use crate::python::object::exceptions::{self, attempt};
use crate::python::object::{classes, finalisers};
use crate::python::types::str;
use crate::python::{Builtin, Class, FromValue, Str, Value, View};
use core::cell::Cell;
use core::fmt;
use core::mem::MaybeUninit;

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
    let class = classes::class_of(exception);
    let shown = |value| {
        attempt(|| str::str_of(value).into()).map_or("", |shown| Str::from_value(shown).text())
    };
    if classes::inherits(class, Builtin::SystemExit.class()) {
        let status = match exceptions::arguments_of(exception).first().map(|code| code.view()) {
            None | Some(View::None) => 0,
            Some(View::Bool(truth)) => truth.into(),
            Some(View::Int(code)) => code as i32,
            Some(_) => {
                finalisers::run_at_exit();
                end(1, format_args!("{}\n", shown(exception)))
            }
        };
        finalisers::run_at_exit();
        end(status, format_args!(""));
    }
    let (line, message) =
        (exception.header().map_or(0, |header| header.length.get()), shown(exception));
    let separator = if message.is_empty() { "" } else { ": " };
    finalisers::run_at_exit();
    report(line as usize, format_args!("{}{separator}{message}", exception.type_name()))
}

pub fn report(line: usize, message: fmt::Arguments) -> ! {
    let file = crate::core::errors::file_name();
    match line {
        0 => end(1, format_args!("error: {file}: {message}\n")),
        _ => end(1, format_args!("error: {file}:{line}: {message}\n")),
    }
}

fn end(status: i32, message: fmt::Arguments) -> ! {
    let message = alloc::fmt::format(message);
    channels::end_files();
    output::switch_to_errors();
    output::text(&message);
    output::flush();
    libc::exit(status)
}
