//! The part of the runtime that `--lang=python` adds. It shares the heap, the collector, the stack
//! and the output buffer with Mini Python's.
//!
//! Rust's own allocations go to the collected heap too, so an exception may skip any frame here
//! without leaking. The collector sees the stack, the heap and the program's image, but no Rust
//! `static`: one that holds a value must keep it in [`object::memory::ROOTS`].

#[macro_use]
pub mod object;

pub mod algorithms;
pub mod json;
pub mod regex;
pub mod system;
pub mod types;

pub use crate::abi::python::layout::{Kind, Value};
pub use crate::abi::python::{Builtin, Operator, Special};
pub use object::value::{Class, Dict, FromValue, List, Set, Str, Tuple, View};
