//! The C maths library, loaded at its first use: `gcc program.s` does not link it.

use crate::abi::python::layout::StrObject;
use crate::core::Global;
use crate::python::object::{exceptions, memory};
use core::ffi::{CStr, c_char, c_int, c_void};

/// A function of one argument ignores the register of the second.
type Code = extern "C" fn(f64, f64) -> f64;

unsafe extern "C" {
    fn dlopen(file: *const c_char, flags: c_int) -> *mut c_void;
    fn dlsym(library: *mut c_void, name: *const c_char) -> Option<Code>;
}

pub struct Function {
    name: &'static CStr,
    code: Global<Option<Code>>,
}

impl Function {
    pub const fn named(name: &'static CStr) -> Self {
        Self { name, code: Global::new(None) }
    }

    #[inline(always)]
    pub fn of(&self, x: f64) -> f64 {
        self.of_two(x, x)
    }

    #[inline(always)]
    pub fn of_two(&self, x: f64, y: f64) -> f64 {
        self.code.with(|code| *code).unwrap_or_else(|| self.load())(x, y)
    }

    #[cold]
    #[inline(never)]
    fn load(&self) -> Code {
        const LAZILY: c_int = 1;
        // The loader holds locks, so a stack overflow must not interrupt it.
        memory::probe_stack();
        // SAFETY: both names end in a zero, and every function named here is a `Code`.
        let found = unsafe {
            let library = dlopen(c"libm.so.6".as_ptr(), LAZILY);
            if library.is_null() { None } else { dlsym(library, self.name.as_ptr()) }
        };
        self.code.with(|code| *code = found);
        found.unwrap_or_else(|| exceptions::give_up(StrObject::new("a system without libm.so.6")))
    }
}
