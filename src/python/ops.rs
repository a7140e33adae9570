//! Operations on Python values, before types are known. A constant operand is a tagged word.

use super::definitions::{CallId, ClassId, CodeId, Constant, Flavour, GlobalId, NameId};
use crate::ir::{Operation, StringId};

use minipython_rt::abi::python::{Operator, Row, Special};
use std::fmt;

pub type Function = crate::ir::Function<Op>;
pub type Inst = crate::ir::Inst<Op>;

/// Inside a `try`, an operation that can raise has a site that catches. It is then the last of its
/// block but for a `Failed`, on which the block branches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Copy,
    Constant(Constant),
    /// `result`: whether the operation that made it raised.
    Failed,
    /// `value`: records for `--explain` that it is assigned to this variable.
    Note(StringId),
    /// Whether anything may read an attribute of this name from an object that has escaped.
    IsWanted(NameId),

    /// `value`: a local variable. This and the next three give way to copies or to cells once it
    /// is known which variables are captured.
    Declare,
    /// `variable`
    Read,
    /// `variable, value`
    Write,
    /// `variable`: it is known not to hold this constant.
    Narrow(i64),
    /// `value`: it stays alive up to here.
    Keep,
    /// `value`
    NewCell,
    /// `cell`
    ReadCell,
    /// `cell, value`
    WriteCell,
    /// `function`: the cell that it captured at this place.
    Captured(u32),
    ReadGlobal(GlobalId),
    /// `value`
    WriteGlobal(GlobalId),
    /// `value`: it, unless it is `ABSENT`; then fails, naming this variable and its sort of scope.
    Bound(StringId, u8),
    /// `value`: it, known not to be this constant.
    Without(i64),

    Binary(Operator),
    InPlace(Operator),
    Unary(Special),
    Compare(Special),
    /// The truth of a comparison.
    Holds(Special),
    Is,
    /// `container, item`
    Contains,
    Truth,
    /// `bool`
    Not,
    /// `int, bound`: the int, known to be in this relation to the bound.
    Within(Special),

    /// `int`: the int, known to be this one.
    Exactly(i128),
    /// `number`: the number, which is a square.
    Squared,
    /// `items...`
    Tuple,
    List,
    /// These two start empty.
    Dict,
    Set,
    /// `container, key`
    Index,
    /// `container, key, value`
    Store,
    Delete,
    /// `container, start, stop, step`
    Slice,
    /// `container, start, stop, step, items`
    StoreSlice,
    DeleteSlice,
    /// `iterable`: takes its items, for `Item` alone to read.
    Unpack(Pattern),
    /// `unpacked, iterable`
    Item(Pattern, u32),
    /// `iterable`
    Iterate,
    /// `iterator`: its next item, or `ABSENT`.
    Advance,
    /// `iterable`: a source for `ItemAt`.
    Open,
    /// `source, position`: the item or `ABSENT`, for `Is` and `Without` alone to read.
    ItemAt,

    GetAttribute(NameId),
    /// Gives `ABSENT` in place of an `AttributeError`.
    FindAttribute(NameId),
    /// The same, for `Is` alone to read.
    ProbeAttribute(NameId),
    /// `FindAttribute`, among the members of the object's class alone.
    FindSpecial(NameId),
    /// `class`: whether it, or a base other than `object`, defines the name.
    Overrides(NameId),
    /// `receiver`: looks a method up, for `CallMethod` alone to read. The second looks as
    /// `FindSpecial` does.
    Method(NameId),
    SpecialMethod(NameId),
    /// `object, value`
    SetAttribute(NameId),
    DeleteAttribute(NameId),
    /// `object, class`: `super(class, object).name`
    Inherited(NameId),

    /// `callee, arguments...`
    Call(CallId),
    /// `receiver, method, arguments...`
    CallMethod(NameId, CallId),
    /// `receiver, class, arguments...`
    CallInherited(NameId, CallId),
    /// `callee, iterable, mapping or OMITTED`
    CallSpread,
    Primitive(&'static Row),
    /// `defaults..., cells...`, with a default or `ABSENT` for each named parameter.
    Function(CodeId),
    /// `base`
    DefineClass(ClassId),
    /// `class, value`
    DefineMember(NameId, Flavour),

    Raise,
    /// The exception that led to this handler.
    Caught,
    /// The exception being handled, or `None`.
    Handled,
    /// `exception`
    SetHandled,
    /// `item`: gives what is sent. One that catches may give a mark instead, which `IsThrown` tells.
    Yield {
        catches: bool,
    },
    /// `sent`: whether the generator was resumed with an exception, which is then pending.
    IsThrown,
}

/// The targets of an unpacking assignment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pattern {
    pub count: u32,
    pub star: Option<u32>,
}

impl Op {
    pub fn can_raise(self) -> bool {
        use Op::*;
        !self.is_removable()
            && !matches!(
                self,
                Note(_)
                    | Keep
                    | Write
                    | Narrow(_)
                    | WriteCell
                    | WriteGlobal(_)
                    | Caught
                    | SetHandled
                    | Yield { .. }
            )
    }
}

impl Operation for Op {
    const COPY: Self = Self::Copy;

    fn is_removable(self) -> bool {
        use Op::*;
        matches!(
            self,
            Copy | Constant(_)
                | Failed
                | Declare
                | Read
                | NewCell
                | ReadCell
                | Captured(_)
                | ReadGlobal(_)
                | Without(_)
                | Is
                | Not
                | Within(_)
                | Exactly(_)
                | Squared
                | IsWanted(_)
                | Handled
                | IsThrown
                | Tuple
                | List
                | Dict
                | Set
                | Item(..)
                | Function(_)
        )
    }

    fn builds_object(self) -> bool {
        matches!(self, Self::Tuple | Self::List)
    }

    fn accepts(self, argument_count: usize) -> bool {
        if let Self::Primitive(row) = self { row.roles.len() == argument_count } else { true }
    }
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Self::Primitive(row) = self {
            f.write_str(row.name())
        } else {
            write!(f, "{self:?}")
        }
    }
}
