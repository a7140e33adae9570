//! The passes across calls.

mod base_cases;
pub mod inline;
pub mod prune;
pub mod summary;
