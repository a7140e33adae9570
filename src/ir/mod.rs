//! The SSA form. One [`Function`] type serves each language's dynamic operations, and the
//! [`machine`] ones, which work on 64-bit words.

mod arithmetic;
mod cfg;
mod condition;
mod data;
mod function;
mod loops;
pub mod machine;
mod memory;
pub mod places;
mod print;
mod ssa;
mod strings;
mod tidy;
mod verify;

pub use cfg::{Cfg, Visit};
pub use condition::{Condition, Relation};
pub use function::{Args, Block, BlockData, Edge, Exit, Function, Inst, Operand, Operation, Value};
pub use loops::{Loop, Loops};
pub use strings::{StringId, Strings};
