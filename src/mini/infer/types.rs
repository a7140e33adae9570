//! What inference knows about a value.

use cranelift_entity::entity_impl;
use minipython_rt::abi::sequences::Storage;
use std::ops::{BitAnd, BitOr};

/// A set of Mini Python's five types. The empty set marks a value that is never produced.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Kinds(u8);

impl Kinds {
    pub const NEVER: Self = Self(0);
    pub const INT: Self = Self(1);
    pub const BOOL: Self = Self(2);
    pub const STR: Self = Self(4);
    pub const LIST: Self = Self(8);
    pub const NONE: Self = Self(16);
    pub const NUMBER: Self = Self(Self::INT.0 | Self::BOOL.0);
    pub const SEQUENCE: Self = Self(Self::STR.0 | Self::LIST.0);
    pub const EACH: [Self; 5] = [Self::INT, Self::BOOL, Self::STR, Self::LIST, Self::NONE];
    pub const ANY: Self = Self((1 << Self::EACH.len()) - 1);

    pub fn may_be(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub fn is_mixed(self) -> bool {
        self.0.count_ones() > 1
    }

    /// How such values are held, in a list or anywhere else.
    pub fn storage(self) -> Storage {
        match self {
            Self::INT => Storage::Ints,
            Self::BOOL => Storage::Bools,
            _ => Storage::Tagged,
        }
    }
}

impl BitOr for Kinds {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Kinds {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

/// Lists that can meet in one value. They share an element type, and so a storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Class(u32);
entity_impl!(Class);

#[derive(Clone, Copy, Debug, Default)]
pub struct Type {
    pub kinds: Kinds,
    /// Present exactly when it may be a list.
    pub class: Option<Class>,
    /// It may be a string made by `+`. Any other string is the only one with its text.
    pub may_be_joined: bool,
    /// For each of [`Kinds::EACH`], a line that produces it, for `--explain`.
    pub origins: [u32; Kinds::EACH.len()],
}

impl Type {
    pub fn new(kinds: Kinds, class: Option<Class>, line: u32) -> Self {
        Self { kinds, class, may_be_joined: false, origins: [line; _] }
    }

    /// Covers `other` too, and tells whether that is news. The caller unifies the classes.
    pub fn widen(&mut self, other: Self) -> bool {
        for (index, kind) in Kinds::EACH.into_iter().enumerate() {
            if !self.kinds.may_be(kind) {
                self.origins[index] = other.origins[index];
            }
        }
        let grows =
            !other.kinds.is_within(self.kinds) || other.may_be_joined && !self.may_be_joined;
        self.may_be_joined |= other.may_be_joined;
        (self.kinds, self.class) = (self.kinds | other.kinds, self.class.or(other.class));
        grows
    }
}
