//! Operations on 64-bit words: all that a back end sees.

pub use super::arithmetic::{Binary, Conversion, Unary};
pub use super::data::{Symbol, Table, TableId, Word};
pub use super::memory::{Access, Base, Region};
use super::places::{FileId, Places};
use super::{
    Args, Block, Condition, Edge, Exit, Operand, Operation, Relation, StringId, Strings, Value,
};
use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};
use minipython_rt::Runtime;
use minipython_rt::abi::sequences::Storage;
use minipython_rt::abi::{Effect, Primitive, Site};
use std::collections::BTreeSet;

pub type Function = super::Function<Op>;
pub type Inst = super::Inst<Op>;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Routine(u32);
entity_impl!(Routine, "f");

/// A routine comes after those that it calls, mutual recursion aside. The last is the top level.
pub struct Module {
    pub runtime: &'static Runtime,
    /// Static data that the runtime reads too, if it needs any.
    pub image: Vec<Word>,
    pub routines: PrimaryMap<Routine, Function>,
    pub strings: Strings,
    pub tables: PrimaryMap<TableId, Table>,
    pub file_name: StringId,
    /// Read-only bytes that only the runtime reads, with their symbols.
    pub blobs: Vec<(&'static str, Vec<u8>)>,
    /// If its runtime makes tracebacks.
    pub places: Option<Places>,
}

impl Module {
    /// The file and the line that the line of a site stands for.
    pub fn source_line(&self, line: u32) -> Option<(FileId, u32)> {
        match &self.places {
            Some(places) => places.line(line),
            None => (line > 0).then_some((FileId::SCRIPT, line)),
        }
    }

    /// The paths of its files, in the order of their ids.
    pub fn paths<'m>(&'m self, script: &'m str) -> impl Iterator<Item = &'m str> {
        let imported = self.places.iter().flat_map(|places| places.files.values().skip(1));
        [script].into_iter().chain(imported.map(|file| &*file.path))
    }

    pub fn top_level(&self) -> Routine {
        self.routines.keys().next_back().expect("every program has a top level")
    }

    /// Whatever has its address taken, in code or in data.
    pub fn addresses(&self) -> impl Iterator<Item = Symbol> {
        let in_code =
            self.routines.values().flat_map(Function::insts).filter_map(|inst| {
                if let Op::Address(symbol) = inst.op { Some(symbol) } else { None }
            });
        let words = self.tables.values().flat_map(|table| &table.elements).chain(&self.image);
        in_code.chain(
            words.filter_map(
                |&word| if let Word::Address(symbol) = word { Some(symbol) } else { None },
            ),
        )
    }

    pub fn strings_in_use(&self) -> BTreeSet<StringId> {
        let string = |symbol| if let Symbol::String { id, .. } = symbol { Some(id) } else { None };
        self.addresses().filter_map(string).collect()
    }
}

/// The operations that test a relation do so on their first two arguments, `a` and `b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Copy,
    /// Does nothing, at an address where a debugger can stop.
    Mark,
    Address(Symbol),
    Unary(Unary),
    Binary(Binary),
    /// It is expanded before a back end runs.
    Convert(Conversion),
    /// `t, u, a, b, arguments...`: the sum, difference or product of `a` and `b`, if it does not
    /// overflow and `t` and `u` are even. Else it is what the primitive gives, as for `Fallback`.
    Checked(Binary, &'static Primitive),
    /// `a, b`: 1 or 0.
    Test(Relation),
    /// `a, b, then, otherwise`
    Select(Relation),
    /// `a, b, arguments...`: unless the relation holds, calls a primitive that never returns.
    Guard(Relation, &'static Primitive),
    /// `a, b, quick, arguments...`: `quick` if the relation holds, and else what the primitive
    /// gives. That call is rare, so a back end keeps registers across it.
    Fallback(Relation, &'static Primitive),
    /// `base, index`
    Load(Access),
    /// `base, index, value`
    Store(Access),
    /// `value`: keeps it in this slot of the frame.
    Park(u32),
    Fetch(u32),
    /// `item, flags`: a generator stops here, with these bits in its state.
    /// Its routine is cut at this point before any pass runs.
    Suspend,
    Runtime(&'static Primitive),
    Call(Routine),
    /// `arguments..., code`
    CallIndirect,
    /// `elements...`. It is expanded into the operations above before a back end runs.
    NewList(Storage, Region),
    /// `words...`: an object, whose value is its address plus `tag`. It is expanded likewise.
    NewObject {
        holds_pointers: bool,
        tag: i8,
    },
}

impl Op {
    /// The primitive that it calls, always or rarely.
    pub fn primitive(self) -> Option<&'static Primitive> {
        match self {
            Self::Guard(_, primitive)
            | Self::Fallback(_, primitive)
            | Self::Checked(_, primitive)
            | Self::Runtime(primitive) => Some(primitive),
            _ => None,
        }
    }

    /// Whether every run of it makes a call.
    pub fn always_calls(self) -> bool {
        matches!(self, Self::Call(_) | Self::CallIndirect | Self::Runtime(_))
    }
}

impl Operation for Op {
    const COPY: Self = Self::Copy;

    fn is_removable(self) -> bool {
        match self {
            Self::Mark | Self::Park(_) | Self::Guard(..) | Self::Store(_) | Self::Call(_) => false,
            Self::CallIndirect | Self::Suspend => false,
            _ if let Some(primitive) = self.primitive() => {
                primitive.effect == Effect::Pure && !primitive.can_fail
            }
            _ => true,
        }
    }

    fn builds_object(self) -> bool {
        matches!(self, Self::NewList(..))
    }

    fn accepts(self, argument_count: usize) -> bool {
        argument_count
            == match self {
                Self::Mark | Self::Address(_) | Self::Fetch(_) => 0,
                Self::Suspend => 2,
                Self::Copy | Self::Park(_) | Self::Unary(_) | Self::Convert(_) => 1,
                Self::Checked(_, primitive) => 4 + primitive.arity,
                Self::Binary(_) | Self::Test(_) | Self::Load(_) => 2,
                Self::Store(_) => 3,
                Self::Select(_) => 4,
                Self::Runtime(primitive) => primitive.arity,
                Self::Guard(_, primitive) => 2 + primitive.arity,
                Self::Fallback(_, primitive) => 3 + primitive.arity,
                Self::Call(_) | Self::CallIndirect | Self::NewList(..) | Self::NewObject { .. } => {
                    return true;
                }
            }
    }
}

impl Inst {
    pub fn condition(&self) -> Option<Condition> {
        match self.op {
            Op::Test(relation)
            | Op::Select(relation)
            | Op::Guard(relation, _)
            | Op::Fallback(relation, _) => Some(relation.of(self.args[0], self.args[1])),
            _ => None,
        }
    }

    pub fn set_condition(&mut self, condition: Condition) {
        if let Op::Test(relation)
        | Op::Select(relation)
        | Op::Guard(relation, _)
        | Op::Fallback(relation, _) = &mut self.op
        {
            *relation = condition.relation;
            self.args[0] = condition.left;
            self.args[1] = condition.right;
        }
    }

    /// Rewrites an instruction whose condition is known to have this outcome.
    pub fn settle(&mut self, holds: bool) {
        match (self.op, holds) {
            (Op::Test(_) | Op::Guard(..), true) | (Op::Test(_), false) => {
                self.become_copy(i64::from(holds).into())
            }
            (Op::Select(_) | Op::Fallback(..), true) => self.become_copy(self.args[2]),
            (Op::Select(_), false) => self.become_copy(self.args[3]),
            (Op::Guard(_, primitive) | Op::Fallback(_, primitive), false) => {
                self.args.drain(..self.args.len() - primitive.arity);
                self.op = Op::Runtime(primitive);
            }
            _ => {}
        }
    }

    /// What the primitive of a guard, a fallback or a runtime call is given, its site included.
    pub fn primitive_arguments(&self, primitive: &'static Primitive) -> Args {
        let own = self.args[self.args.len() - primitive.arity..].iter().copied();
        own.chain(primitive.can_fail.then(|| self.site.word().into())).collect()
    }

    /// Whether it may run, given its arguments, even where the program would not have run it.
    pub fn is_speculable(&self) -> bool {
        match self.op {
            Op::Copy | Op::Address(_) | Op::Unary(_) | Op::Test(_) | Op::Select(_) => true,
            Op::Convert(conversion) => conversion == Conversion::FloatTag,
            Op::Binary(binary) => {
                !binary.is_division() || matches!(self.args[1], Operand::Const(1..))
            }
            Op::Load(access) => access == Access::length(Base::List) || access.base == Base::String,
            _ => false,
        }
    }
}

/// Appends instructions to a block.
pub struct Emitter<'f> {
    pub function: &'f mut Function,
    pub block: Block,
    pub site: Site,
}

impl Emitter<'_> {
    pub fn push(&mut self, inst: Inst) {
        self.function[self.block].insts.push(inst);
    }

    pub fn emit(&mut self, op: Op, args: &[Operand]) -> Operand {
        let result = self.function.new_value();
        self.push(Inst { result, op, args: args.into(), site: self.site });
        result.into()
    }

    pub fn binary(
        &mut self,
        binary: Binary,
        left: impl Into<Operand>,
        right: impl Into<Operand>,
    ) -> Operand {
        self.emit(Op::Binary(binary), &[left.into(), right.into()])
    }

    fn tested(&mut self, op: Op, condition: Condition, rest: &[Operand]) -> Operand {
        self.emit(op, &[&[condition.left, condition.right], rest].concat())
    }

    pub fn test(&mut self, condition: Condition) -> Operand {
        self.tested(Op::Test(condition.relation), condition, &[])
    }

    pub fn select(&mut self, condition: Condition, then: Operand, otherwise: Operand) -> Operand {
        self.tested(Op::Select(condition.relation), condition, &[then, otherwise])
    }

    pub fn guard(
        &mut self,
        condition: Condition,
        failure: &'static Primitive,
        arguments: &[Operand],
    ) {
        self.tested(Op::Guard(condition.relation, failure), condition, arguments);
    }

    pub fn fallback(
        &mut self,
        condition: Condition,
        quick: Operand,
        slow: &'static Primitive,
        arguments: &[Operand],
    ) -> Operand {
        self.tested(
            Op::Fallback(condition.relation, slow),
            condition,
            &[&[quick], arguments].concat(),
        )
    }

    pub fn load(&mut self, access: Access, base: Operand) -> Operand {
        self.emit(Op::Load(access), &[base, 0.into()])
    }

    pub fn exit(&mut self, exit: Exit) {
        let block = &mut self.function[self.block];
        (block.exit, block.line) = (exit, self.site.line());
    }

    /// Goes on in a new block if `condition` holds, and else leaves by `otherwise`.
    pub fn continue_if(&mut self, condition: Condition, otherwise: Edge) {
        let next = self.function.new_block();
        self.exit(Exit::Branch(condition, [next.into(), otherwise]));
        self.block = next;
    }
}

impl Function {
    pub fn parked_slots(&self) -> usize {
        self.insts()
            .filter_map(
                |inst| if let Op::Park(slot) = inst.op { Some(slot as usize + 1) } else { None },
            )
            .max()
            .unwrap_or(0)
    }

    /// The values that a back end should keep in float registers.
    pub fn floats(&self) -> SecondaryMap<Value, bool> {
        let mut is_float = SecondaryMap::new();
        let mut changed = false;
        for inst in self.insts() {
            is_float[inst.result] = match inst.op {
                Op::Unary(unary) => unary != Unary::FloatToInt,
                Op::Binary(binary) => binary.gives_float(),
                _ => false,
            };
            changed |= is_float[inst.result];
        }
        while std::mem::take(&mut changed) {
            for edge in self.blocks.values().flat_map(|block| block.exit.edges()) {
                for (arg, &param) in edge.args.iter().zip(&self[edge.target].params) {
                    if !is_float[param] && arg.value().is_some_and(|value| is_float[value]) {
                        (is_float[param], changed) = (true, true);
                    }
                }
            }
        }
        is_float
    }

    /// The block's last instruction, if it orders two floats or tests an overflow only for the branch that follows.
    pub fn branched_comparison(
        &self,
        block: Block,
        uses: &SecondaryMap<Value, u32>,
    ) -> Option<&Inst> {
        let Exit::Branch(condition, _) = self[block].exit else { return None };
        self[block].insts.last().filter(|inst| {
            let is_true = Relation::NotEqual.of(inst.result, 0);
            matches!(inst.op, Op::Binary(binary) if matches!(binary, Binary::FloatLess | Binary::FloatLessOrEqual) || binary.overflowing().is_some()) && uses[inst.result] == 1
                && (condition == is_true || condition == is_true.negated())
        })
    }

    /// The operation that the block ends by testing for overflow, if it comes just before the test.
    pub fn checked_operation(&self, block: Block) -> Option<&Inst> {
        let [.., operation, test] = &self[block].insts[..] else { return None };
        let Op::Binary(binary) = operation.op else { return None };
        (test.op == Op::Binary(binary.overflow()?) && test.args == operation.args)
            .then_some(operation)
    }

    pub fn callees(&self) -> impl Iterator<Item = Routine> {
        self.insts()
            .filter_map(|inst| if let Op::Call(callee) = inst.op { Some(callee) } else { None })
    }

    /// Rebuilds every block by passing each of its instructions to `rewrite`, which emits what
    /// replaces it.
    pub fn rewrite(&mut self, mut rewrite: impl FnMut(&mut Emitter, Inst)) {
        for block in self.blocks.keys() {
            for inst in std::mem::take(&mut self[block].insts) {
                rewrite(&mut Emitter { function: self, block, site: inst.site }, inst);
            }
        }
    }
}
