//! What compiled code can take the address of.

use super::StringId;
use super::machine::Routine;
use cranelift_entity::entity_impl;
use minipython_rt::abi::sequences::{ListHeader, Storage};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Symbol {
    /// Its value is its address plus `tag`.
    String {
        id: StringId,
        tag: i8,
    },
    Table(TableId),
    EmptyList,
    Runs,
    /// This many bytes into the module's image.
    Image(i32),
    /// This many bytes into the runtime's shared state.
    Shared(i32),
    Routine(Routine),
}

impl Symbol {
    pub fn untagged(id: StringId) -> Self {
        Self::String { id, tag: 0 }
    }

    /// Of its label, in either back end.
    pub fn name(self) -> String {
        match self {
            Self::String { id, .. } => format!(".L{id}"),
            Self::Table(id) => format!(".L{id}"),
            Self::EmptyList => minipython_rt::empty_list_symbol!().into(),
            Self::Runs => minipython_rt::runs_symbol!().into(),
            Self::Image(_) => minipython_rt::image_symbol!().into(),
            Self::Shared(_) => minipython_rt::shared_symbol!().into(),
            Self::Routine(routine) => format!(".L{routine}"),
        }
    }

    /// What its address as a value adds to its label.
    pub fn tag(self) -> i64 {
        match self {
            Self::String { tag, .. } => tag.into(),
            Self::Image(offset) | Self::Shared(offset) => offset.into(),
            _ => 0,
        }
    }

    /// The symbol at its label.
    pub fn base(self) -> Self {
        match self {
            Self::String { id, .. } => Self::untagged(id),
            Self::Image(_) => Self::Image(0),
            Self::Shared(_) => Self::Shared(0),
            _ => self,
        }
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Word {
    Constant(i64),
    Address(Symbol),
}

impl Table {
    pub fn header(&self) -> i64 {
        ListHeader::word(self.elements.len() as u32, self.storage)
    }
}
