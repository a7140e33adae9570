//! From bytes to a checked tree. Nothing here knows how a program runs.

mod diagnostic;
pub mod mini;
pub mod python;
mod source;

pub use diagnostic::Diagnostic;
pub use source::{MAX_SOURCE_SIZE, Source, Span};
