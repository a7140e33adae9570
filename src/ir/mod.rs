//! The SSA form. One [`Function`] type serves two sets of operations: [`dynamic`] ones, which mean
//! what Mini Python means, and [`machine`] ones, which work on 64-bit words.

mod arithmetic;
mod build;
mod cfg;
mod condition;
mod data;
pub mod dynamic;
mod function;
mod loops;
pub mod machine;
mod memory;
mod print;
pub mod python;
mod ssa;
mod strings;
mod tidy;
mod verify;

pub use build::{Notes, build};
pub use cfg::{Cfg, Visit};
pub use condition::{Condition, Relation};
pub use function::{Args, Block, BlockData, Edge, Exit, Function, Inst, Operand, Operation, Value};
pub use loops::{Loop, Loops};
pub use strings::{StringId, Strings};
