//! What compiled code and the runtime agree on under `--lang=python`.

pub mod core_rows;
pub mod layout;
mod names;
pub mod number_rows;
mod row;
pub mod set_rows;
pub mod text_rows;

pub use names::{Builtin, Operator, Special};
pub use row::{Gives, Role, Row};

/// The program's static data, which starts with a [`layout::Program`].
#[macro_export]
macro_rules! image_symbol {
    () => {
        "minipython_image"
    };
}

/// The runtime's [`layout::Shared`].
#[macro_export]
macro_rules! shared_symbol {
    () => {
        "mp_shared"
    };
}

/// The primitive that the library calls by this name.
pub fn row_named(name: &str) -> Option<&'static Row> {
    let tables = [core_rows::ALL, number_rows::ALL, set_rows::ALL, text_rows::ALL];
    tables.into_iter().flatten().copied().find(|row| row.name() == name)
}
