//! Operations on Mini Python values, before types are known. A constant operand is an int.

use crate::frontend::mini::ast::{Arithmetic, Comparison, FunctionId};
use crate::ir::{Operation, StringId, Strings};
use cranelift_entity::PrimaryMap;
use std::fmt;

pub type Function = crate::ir::Function<Op>;
pub type Inst = crate::ir::Inst<Op>;

pub struct Module {
    pub functions: PrimaryMap<FunctionId, Function>,
    pub top_level: FunctionId,
    pub strings: Strings,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Copy,
    /// What a variable holds before its first assignment. A `RequireBound` precedes every read.
    Unbound,
    /// `flag`: fails if it is 0, naming this variable.
    RequireBound(StringId),
    /// `value`: records for `--explain` and for debuggers that it is assigned to this variable.
    Note(StringId),
    None,
    Bool(bool),
    Str(StringId),
    /// `elements...`
    List,
    /// `n`: checks that `list(range(n))` is possible, and gives `n`.
    RangeCount,
    /// `count`: makes that list.
    Range,
    /// `count`: a `Range` whose elements are all overwritten before any is read.
    Blank,
    /// `list`: checks that `for` can run over it, and gives its length.
    IterationCount,
    Len,
    /// `list, index`
    Index,
    /// `list, index, value`
    Store,
    Negate,
    Arithmetic(Arithmetic),
    Compare(Comparison),
    /// `value`: the bool that `if` takes it for.
    Truth,
    Call(FunctionId),
    Print,
}

impl Operation for Op {
    const COPY: Self = Self::Copy;

    fn is_removable(self) -> bool {
        matches!(
            self,
            Self::Copy
                | Self::Unbound
                | Self::None
                | Self::Bool(_)
                | Self::Str(_)
                | Self::List
                | Self::Truth
        )
    }

    fn builds_object(self) -> bool {
        self == Self::List
    }

    fn accepts(self, argument_count: usize) -> bool {
        match self {
            Self::List | Self::Call(_) => true,
            Self::Unbound | Self::None | Self::Bool(_) | Self::Str(_) => argument_count == 0,
            Self::Index | Self::Arithmetic(_) | Self::Compare(_) => argument_count == 2,
            Self::Store => argument_count == 3,
            _ => argument_count == 1,
        }
    }
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{self:?}")
    }
}
