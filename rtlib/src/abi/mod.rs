//! Everything that compiled code and the runtime must agree on.

pub mod mini;
pub mod pools;
#[cfg(any(python, not(staticlib)))]
pub mod python;
mod site;

pub use mini::primitives::{Effect, Primitive};
pub use site::{Action, Site};

pub const WORD_SIZE: usize = 8;

/// The program's top level, which the runtime's `main` calls.
#[macro_export]
macro_rules! entry_symbol {
    () => {
        "minipython_main"
    };
}

/// A string object holding the source file's name, for error messages.
#[macro_export]
macro_rules! file_name_symbol {
    () => {
        "minipython_file"
    };
}

/// The runtime's array of [`pools::Run`].
#[macro_export]
macro_rules! runs_symbol {
    () => {
        "mp_runs"
    };
}

/// The one empty list. Lengths never change, so no program can tell that it is shared.
#[macro_export]
macro_rules! empty_list_symbol {
    () => {
        "mp_empty_list"
    };
}
