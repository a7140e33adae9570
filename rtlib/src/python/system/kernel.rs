//! Linux's system calls and the environment. The library's `os` is written over these.

use super::channels;
use crate::python::types::buffer::Buffer;
use crate::python::types::list::Items;
use crate::python::{FromValue, Value};
use alloc::ffi::CString;
use core::ffi::{CStr, c_char, c_int};

unsafe extern "C" {
    static environ: *const *const c_char;
    fn setenv(name: *const c_char, value: *const c_char, replaces: c_int) -> c_int;
    fn unsetenv(name: *const c_char) -> c_int;
}

pub fn address_of(bytes: &[u8]) -> usize {
    bytes.as_ptr() as usize
}

/// Gives minus the `errno` on failure. The call may look at any file, so all are flushed first.
pub fn system_call(number: i64, Items(words): Items, owners: Value) -> i64 {
    let word = |place: usize| words.get(place).map_or(0, |it| i64::from_value(it.get()));
    let [first, second, third, fourth, fifth, sixth] = core::array::from_fn(word);
    channels::flush_files();
    let outcome;
    // SAFETY: the library passes addresses only of buffers that are large enough for the call.
    unsafe {
        core::arch::asm!(
            "syscall",
            inlateout("rax") number => outcome,
            in("rdi") first, in("rsi") second, in("rdx") third,
            in("r10") fourth, in("r8") fifth, in("r9") sixth,
            lateout("rcx") _, lateout("r11") _,
            options(nostack),
        );
    }
    core::hint::black_box(owners);
    outcome
}

/// Each `name=value`, followed by a zero.
pub fn environment() -> &'static mut Buffer {
    let entries = Buffer::growable();
    // SAFETY: `environ` is null, or an array of C strings that ends with a null pointer.
    unsafe {
        let mut entry = environ;
        while !entry.is_null() && !entry.read().is_null() {
            entries.extend(CStr::from_ptr(entry.read()).to_bytes_with_nul());
            entry = entry.add(1);
        }
    }
    entries
}

/// No value removes the variable. Gives whether the name is valid.
pub fn set_variable(name: &[u8], value: Option<&[u8]>) -> bool {
    let (Ok(name), Ok(value)) = (CString::new(name), value.map(CString::new).transpose()) else {
        return false;
    };
    // SAFETY: both are C strings, which libc copies.
    unsafe {
        match value {
            Some(value) => setenv(name.as_ptr(), value.as_ptr(), 1) == 0,
            None => unsetenv(name.as_ptr()) == 0,
        }
    }
}
