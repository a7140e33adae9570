//! The passes on words, and on the branches that test them.

pub mod algebra;
pub mod division;
pub mod interval;
pub mod ranges;
pub mod select;
pub mod simplify;
pub mod thread;
