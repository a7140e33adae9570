//! Mini Python's values, and the operations on them that are not compiled in line.

pub mod compare;
pub mod errors;
pub mod lists;
pub mod operators;
pub mod print;
pub mod strings;
pub mod value;
