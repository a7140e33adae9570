//! The passes that rely on Mini Python's lists, whose lengths never change.

pub mod blank;
pub mod fill;
pub mod tables;
pub mod version;
