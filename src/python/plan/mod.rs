//! What lowering needs to know of the whole program, beyond its types.

pub mod fields;
mod initialisers;
