//! What all objects have in common, and the operations that apply to any of them.

#[macro_use]
pub mod exceptions;

mod arguments;
pub mod attributes;
pub mod calls;
pub mod classes;
pub mod compare;
pub mod definition;
pub mod descriptors;
pub mod finalisers;
pub mod generators;
pub mod hashing;
pub mod instances;
pub mod iteration;
pub mod members;
pub mod memory;
pub mod operators;
pub mod subscript;
pub mod trails;
pub mod value;
