//! Whole-program type inference. It never rejects a program: what it cannot prove stays mixed.
//!
//! Kinds flow forward along SSA edges, and lists that meet are unified into classes. A function is
//! analysed once for each *instance*: one per call site if it handles lists, so that a helper does
//! not mix its callers' lists, and otherwise one per tuple of argument kinds. Both are capped.
//! Each value's type grows at most six times, so the cost is near linear in the instances' size.

mod classes;
mod solver;
mod specialise;
mod types;

pub use specialise::{Specialised, Version};
pub use types::{Class, Kinds, Type};

use super::ops;
use crate::frontend::mini::ast::FunctionId;
use crate::ir::{Operand, Value};
use cranelift_entity::{SecondaryMap, entity_impl};

#[derive(Clone, Copy, PartialEq)]
pub enum Precision {
    Full,
    /// For `-O0`: one instance of each function, whose parameters and elements may be anything.
    WithinFunctions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct InstanceId(u32);
entity_impl!(InstanceId);

/// A function, with types for one group of its calls.
pub struct Instance {
    pub function: FunctionId,
    pub result: Type,
    params: Vec<Value>,
    types: SecondaryMap<Value, Type>,
    /// By the result of each call that can run.
    callees: SecondaryMap<Value, Option<InstanceId>>,
}

impl Instance {
    pub fn type_of(&self, operand: Operand, line: u32) -> Type {
        operand.value().map_or(Type::new(Kinds::INT, None, line), |value| self.types[value])
    }

    pub fn kinds(&self, operand: impl Into<Operand>) -> Kinds {
        self.type_of(operand.into(), 0).kinds
    }
}

pub fn infer(module: &ops::Module, precision: Precision) -> Specialised {
    Specialised::new(module, solver::solve(module, precision))
}
