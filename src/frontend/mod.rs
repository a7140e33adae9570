//! From bytes to a checked tree. Nothing here knows how a program runs.

mod diagnostic;
pub mod mini;
pub mod python;
mod source;

pub use diagnostic::Diagnostic;
pub use source::{MAX_SOURCE_SIZE, Source, Span};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Dialect {
    Mini,
    Python,
}

impl Dialect {
    pub fn runtime(self) -> &'static minipython_rt::Runtime {
        match self {
            Self::Mini => &minipython_rt::MINI,
            Self::Python => &minipython_rt::PYTHON,
        }
    }
}
