//! The rule for any operation, on any operands: they escape, and the result may be anything.

use super::Solver;
use super::escapes::Fact;
use super::types::*;
use crate::python::definitions::NameId;
use crate::python::ops::Op;
use minipython_rt::abi::python::{Builtin, Operator, Special};

impl Solver<'_> {
    /// Whether the operands that decide what the operation does are unknown.
    pub(super) fn is_generic(&mut self, op: Op, args: &[Type]) -> bool {
        use Op::*;
        let deciding = match op {
            Binary(_) | InPlace(_) | Compare(_) | Holds(_) => args,
            Inherited(_) | CallInherited(..) | CallMethod(..) => &args[..2],
            Item(..) => &args[1..],
            Unary(_) | Contains | Truth | Index | Store | Delete | Slice | StoreSlice
            | DeleteSlice | Unpack(_) | Iterate | Advance | Open | ItemAt | GetAttribute(_)
            | FindAttribute(_) | ProbeAttribute(_) | FindSpecial(_) | Overrides(_) | Method(_)
            | SpecialMethod(_) | SetAttribute(_) | DeleteAttribute(_) | Call(_) | CallSpread
            | Raise => &args[..1],
            _ => return false,
        };
        // Only a branch on a constant must be settled even without inference.
        let is_blind = self.program.open.is_blind && !(op == Truth && args[0].is_only(BOOL | NONE));
        is_blind || deciding.iter().any(Type::is_vague)
    }

    pub(super) fn generically(&mut self, op: Op, args: &[Type]) -> Type {
        use Op::*;
        self.plans.remove(&self.at);
        args.iter().for_each(|arg| self.escape(arg));

        match op {
            GetAttribute(name)
            | FindAttribute(name)
            | ProbeAttribute(name)
            | FindSpecial(name)
            | Overrides(name)
            | Method(name)
            | SpecialMethod(name)
            | Inherited(name)
            | CallInherited(name, _) => _ = self.establish(Fact::Read(name)),
            SetAttribute(name) | DeleteAttribute(name) => self.write_generically(name),
            Index
                if self.is_in_program()
                    || !self.class_values(&args[0]).is_empty()
                    || self.knows(Fact::Reflection) =>
            {
                _ = self.establish(Fact::Subscripts)
            }
            Slice | StoreSlice | DeleteSlice => self.escape_instance_of(Builtin::Slice.into()),
            Binary(Operator::Power) | InPlace(Operator::Power) => {
                let complex = self.complex_power();
                self.escape(&complex);
            }
            Binary(Operator::Or) | InPlace(Operator::Or) => {
                let classes = self.object(Object::Class(Builtin::Object.into()));
                if self.knows(Fact::Escaped(classes)) {
                    for special in [Special::Or, Special::ROr] {
                        self.expose_member(Builtin::Type.into(), special.into());
                    }
                }
                if op == InPlace(Operator::Or) {
                    self.expose_member(Builtin::Dict.into(), Special::IOr.into());
                }
            }
            _ => {}
        }
        match op {
            Holds(_) | Contains | Truth | Overrides(_) => BOOL.into(),
            Store | Delete | StoreSlice | DeleteSlice | SetAttribute(_) | DeleteAttribute(_) => {
                NONE.into()
            }
            Advance | ItemAt | FindAttribute(_) | ProbeAttribute(_) | FindSpecial(_) => {
                Type::any().or(ABSENT)
            }
            Raise => Type::default(),
            _ => Type::any(),
        }
    }

    pub(super) fn write_generically(&mut self, name: NameId) {
        self.establish(Fact::Written(name));
        // The library's methods assign only to their own instances.
        let owner = self.program.codes[self.instances[self.at.0].code].class;
        let is_own = !self.is_in_program() && owner.is_some_and(|it| it != Builtin::Type.into());
        if !self.program.is_private(name) && !is_own {
            self.establish(Fact::AnyWritten);
        }
    }
}
