//! The part of the runtime that `--lang=python` adds. It shares the heap, the collector, the stack
//! and the output buffer with Mini Python's.
//!
//! Rust's own allocations go to the collected heap too, so an exception may skip any frame here
//! without leaking. The collector sees the stack, the heap and the program's image, but no Rust
//! `static`: one that holds a value must keep it in [`memory::ROOTS`].

#[macro_use]
pub mod exceptions;

pub mod attributes;
pub mod calls;
pub mod classes;
pub mod compare;
pub mod dict;
pub mod hashing;
pub mod iteration;
pub mod list;
pub mod memory;
pub mod number;
pub mod operators;
pub mod program;
pub mod search;
pub mod set;
pub mod string;
pub mod subscript;
pub mod text;
pub mod value;

pub use crate::abi::python::layout::{Kind, Value};
pub use crate::abi::python::{Builtin, Operator, Special};
pub use value::{Class, Dict, FromValue, List, Set, Str, Tuple, View};
