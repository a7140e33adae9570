//! What compiled code and the runtime agree on under `--lang=python`.

pub mod layout;
mod names;
mod row;
pub mod rows;

pub use names::{Builtin, Operator, Special};
pub use row::{Gives, Role, Row};
pub use rows::row_named;
