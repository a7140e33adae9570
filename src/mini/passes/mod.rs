//! The passes that rely on Mini Python's tags and primitives.

pub mod blank;
pub mod fill;
pub mod identities;
pub mod tables;
pub mod version;
