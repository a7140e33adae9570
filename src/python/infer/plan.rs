//! How inference has resolved a call or an attribute. Lowering must follow it: a function that is
//! only called directly has no code for the runtime to call. An operation with no plan is generic.

use super::{InstanceId, ObjectId, Type};
use crate::ir::StringId;
use crate::python::definitions::Flavour;
use crate::python::definitions::{ClassId, NameId};

/// What is done when the operation's first operand passes the test. The runtime does the rest.
#[derive(Clone)]
pub struct Case {
    pub test: Test,
    pub action: Action,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Test {
    /// It is of exactly this class.
    OfClass(ClassId),
    /// It is this function or class.
    Is(ObjectId),
    Always,
}

#[derive(Clone)]
pub enum Action {
    /// Calls a function with the operands, the first one included.
    WithReceiver(Direct),
    WithoutReceiver(Direct),
    /// Calls a function with this class in place of the first operand.
    WithClass(ClassId, Direct),
    /// Calls the function of a bound method, with its receiver in place of the first operand.
    WithBound(Direct),
    /// Makes a bound method of this function.
    Bind(Holder),
    /// Makes an instance, and gives it to `__init__` in place of the first operand.
    Instantiate(ClassId, Option<Direct>),
    /// Calls `__new__` with the operands, and then `__init__` with what that gives in place of the first.
    Construct(Direct, Direct),
    /// Looks in a dict, and calls `__missing__` if the key is not there.
    OrMissing(Direct),
    /// The attribute is in the instance.
    Field,
    /// The attribute is this class's.
    Member(ClassId),
    /// The method is found when it is called, since it cannot change. These receivers lack it.
    Deferred(Type),
}

impl Action {
    /// Whether it only tells where an attribute is.
    pub fn is_place(&self) -> bool {
        matches!(self, Self::Field | Self::Member(_) | Self::Deferred(_))
    }
}

#[derive(Clone)]
pub struct Direct {
    pub instance: InstanceId,
    pub holder: Holder,
    /// For each parameter.
    pub sources: Vec<Source>,
}

/// Where the function's object is, for its defaults and its cells.
#[derive(Clone, Copy)]
pub enum Holder {
    Callee,
    Member(ClassId, NameId, Flavour),
}

/// Arguments are numbered by position, and then by keyword.
#[derive(Clone)]
pub enum Source {
    Argument(usize),
    Default,
    Star(std::ops::Range<usize>),
    DoubleStar(Vec<(StringId, usize)>),
}
