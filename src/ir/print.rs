//! The text form, for `--emit=ir` and for tests.

use super::machine::{self, Access, Symbol};
use super::{Edge, Exit, Function, Operand, Operation};
use std::fmt::{self, Display, Formatter};

struct Commas<'a, T>(&'a [T]);

impl<T: Display> Display for Commas<'_, T> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.0
            .iter()
            .enumerate()
            .try_for_each(|(index, item)| write!(f, "{}{item}", if index > 0 { ", " } else { "" }))
    }
}

impl Display for Operand {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Value(value) => value.fmt(f),
            Self::Const(constant) => constant.fmt(f),
        }
    }
}

impl Display for Edge {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}({})", self.target, Commas(&self.args))
    }
}

impl Display for Exit {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Jump(edge) => write!(f, "jump {edge}"),
            Self::Branch(test, [then, otherwise]) => {
                write!(
                    f,
                    "if {:?} {}, {} then {then} else {otherwise}",
                    test.relation, test.left, test.right
                )
            }
            Self::Return(result) => write!(f, "return {result}"),
            Self::Unreachable => write!(f, "unreachable"),
        }
    }
}

impl Display for Access {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            access if access.is_list_length() => write!(f, "Length"),
            access if access.is_element() => {
                let classes: Vec<_> = access.region.classes().collect();
                write!(f, "Element{}[class {}]", 8 * access.size, Commas(&classes))
            }
            Self { size, offset, .. } => write!(f, "{}[{offset:+}]", 8 * size),
        }
    }
}

impl Display for machine::Op {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Copy
            | Self::Mark
            | Self::Park(_)
            | Self::Fetch(_)
            | Self::Suspend
            | Self::CallIndirect
            | Self::NewObject { .. } => write!(f, "{self:?}"),
            Self::Unary(unary) => write!(f, "{unary:?}"),
            Self::Checked(binary, slow) => write!(f, "Checked {binary:?} or {slow:?}"),
            Self::Address(Symbol::String { id, .. }) => write!(f, "Address {id}"),
            Self::Address(Symbol::Table(id)) => write!(f, "Address {id}"),
            Self::Address(symbol) => write!(f, "Address {symbol:?}"),
            Self::Binary(binary) => write!(f, "{binary:?}"),
            Self::Test(relation) => write!(f, "Test {relation:?}"),
            Self::Select(relation) => write!(f, "Select {relation:?}"),
            Self::Guard(relation, failure) => {
                write!(f, "Guard {relation:?} or {failure:?}")
            }
            Self::Fallback(relation, slow) => {
                write!(f, "Fallback {relation:?} or {slow:?}")
            }
            Self::Load(access) => write!(f, "Load{access}"),
            Self::Store(access) => write!(f, "Store{access}"),
            Self::Runtime(primitive) => write!(f, "Runtime {primitive:?}"),
            Self::Convert(conversion) => write!(f, "{conversion:?}"),
            Self::Call(routine) => write!(f, "Call {routine}"),
            Self::NewList(storage, _) => write!(f, "NewList {storage:?}"),
        }
    }
}

impl<O: Operation> Display for Function<O> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let uses = self.use_counts();
        writeln!(f, "{}:", self.name)?;
        for (block, data) in &self.blocks {
            writeln!(
                f,
                "  {block}({}):{}",
                Commas(&data.params),
                if data.cold { " cold" } else { "" }
            )?;
            for inst in &data.insts {
                let result = if uses[inst.result] > 0 {
                    format!("{} = ", inst.result)
                } else {
                    String::new()
                };
                let text = format!("{result}{} {}", inst.op, Commas(&inst.args));
                writeln!(f, "    {text:<59} ; line {}", inst.site.line())?;
            }
            writeln!(f, "    {}", data.exit)?;
        }
        Ok(())
    }
}

impl Display for machine::Module {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        for id in self.strings_in_use() {
            writeln!(f, "{id} = {:?}", self.strings.text(id))?;
        }
        for (id, table) in &self.tables {
            writeln!(f, "{id} = {:?}", table.elements)?;
        }
        self.routines
            .iter()
            .try_for_each(|(routine, function)| write!(f, "\n{routine} = {function}"))
    }
}
