//! The builtin types, each under its own name.

pub mod buffer;
pub mod codecs;
pub mod dict;
pub mod float;
pub mod function;
pub mod int;
pub mod list;
pub mod number;
pub mod set;
pub mod str;
pub mod tuple;
