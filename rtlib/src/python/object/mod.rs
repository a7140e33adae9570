//! What all objects have in common, and the operations that apply to any of them.

#[macro_use]
pub mod exceptions;

pub mod attributes;
pub mod calls;
pub mod classes;
pub mod compare;
pub mod hashing;
pub mod iteration;
pub mod memory;
pub mod operators;
pub mod subscript;
pub mod value;
