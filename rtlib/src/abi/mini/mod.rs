//! What compiled code and the runtime agree on in Mini Python.

pub mod layout;
pub mod primitives;
