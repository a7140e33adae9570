//! What compiled code and the runtime agree on under `--lang=python`.

pub mod layout;
mod names;
mod row;
pub mod rows;

pub use names::{Builtin, Operator, Special};
pub use row::{Gives, Role, Row};
pub use rows::row_named;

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
