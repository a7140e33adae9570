//! Everything that compiled code and the runtime must agree on.

#[cfg(not(python))]
pub mod mini;
#[cfg(any(python, not(staticlib)))]
pub mod places;
pub mod pools;
mod primitive;
#[cfg(any(python, not(staticlib)))]
pub mod python;
pub mod sequences;
mod site;

pub use primitive::{Effect, Keeps, Makes, Primitive, REFILL};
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

/// The routine that [`REFILL`] describes.
#[macro_export]
macro_rules! refill_symbol {
    () => {
        "mp_refill"
    };
}

/// The one empty list. Lengths never change, so no program can tell that it is shared.
#[macro_export]
macro_rules! empty_list_symbol {
    () => {
        "mp_empty_list"
    };
}

/// The program's image: static data that its runtime reads too.
#[macro_export]
macro_rules! image_symbol {
    () => {
        "minipython_image"
    };
}

/// The two tables of [`places`].
#[macro_export]
macro_rules! calls_symbol {
    () => {
        "minipython_calls"
    };
}

#[macro_export]
macro_rules! places_symbol {
    () => {
        "minipython_places"
    };
}

/// The files that the executable carries.
#[macro_export]
macro_rules! files_symbol {
    () => {
        "minipython_files"
    };
}

/// The runtime's state that compiled code reads too.
#[macro_export]
macro_rules! shared_symbol {
    () => {
        "mp_shared"
    };
}
