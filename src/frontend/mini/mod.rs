//! Mini Python's source: its grammar, and the checks that the course asks for.

pub mod ast;
mod check;
mod dump;
mod indentation;
mod lexer;
mod missing_python;
mod parser;
#[cfg(test)]
mod tests;

pub use check::check;
pub use dump::{dump_tokens, dump_tree};
pub use parser::parse;
