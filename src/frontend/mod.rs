//! From bytes to a checked tree. Nothing here knows how a program runs.

pub mod ast;
mod check;
mod diagnostic;
mod dump;
mod indentation;
mod lexer;
mod missing_python;
mod parser;
pub mod python;
mod source;
#[cfg(test)]
mod tests;

pub use check::check;
pub use diagnostic::Diagnostic;
pub use dump::{dump_tokens, dump_tree};
pub use parser::parse;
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
