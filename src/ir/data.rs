//! What compiled code can name besides routines: constants, and variables of the runtime.

use super::StringId;
use cranelift_entity::entity_impl;
use minipython_rt::abi::layout::{ListHeader, STRING_TAG, Storage};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Symbol {
    String(StringId),
    Table(TableId),
    EmptyList,
    Runs,
}

impl Symbol {
    /// Of its label, in either back end.
    pub fn name(self) -> String {
        match self {
            Self::String(id) => format!(".L{id}"),
            Self::Table(id) => format!(".L{id}"),
            Self::EmptyList => minipython_rt::empty_list_symbol!().into(),
            Self::Runs => minipython_rt::runs_symbol!().into(),
        }
    }

    /// What its address as a value adds to its label.
    pub fn tag(self) -> i64 {
        if matches!(self, Self::String(_)) { STRING_TAG } else { 0 }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TableId(u32);
entity_impl!(TableId, "table");

/// A list that is never written. Its header is, while it is printed.
#[derive(Debug)]
pub struct Table {
    pub storage: Storage,
    pub elements: Vec<Word>,
}

#[derive(Clone, Copy, Debug)]
pub enum Word {
    Constant(i64),
    Address(Symbol),
}

impl Table {
    pub fn header(&self) -> i64 {
        ListHeader::word(self.elements.len() as u32, self.storage)
    }
}
