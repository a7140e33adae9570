//! The passes that rely on how Python's values are tagged.

pub mod conversions;
pub mod identities;
pub mod sink;
pub mod small_ints;
pub mod speculate;
pub mod tail_calls;
pub mod unbox;
