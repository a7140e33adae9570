//! Operations on 64-bit words: all that a back end sees.

pub use super::data::{Symbol, Table, TableId, Word};
use super::{Args, Block, Condition, Edge, Exit, Operand, Operation, Relation, StringId, Strings};
use cranelift_entity::{PrimaryMap, entity_impl};
use minipython_rt::abi::layout::{HEADER_SIZE, LENGTH_OFFSET, Storage};
use minipython_rt::abi::{Effect, Primitive, Site};
use std::collections::BTreeSet;

pub type Function = super::Function<Op>;
pub type Inst = super::Inst<Op>;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Routine(u32);
entity_impl!(Routine, "f");

/// A routine calls only itself and earlier ones. The last is the top level.
pub struct Module {
    pub routines: PrimaryMap<Routine, Function>,
    pub strings: Strings,
    pub tables: PrimaryMap<TableId, Table>,
    pub file_name: StringId,
}

impl Module {
    pub fn is_top_level(&self, routine: Routine) -> bool {
        self.routines.keys().next_back() == Some(routine)
    }

    pub fn strings_in_use(&self) -> BTreeSet<StringId> {
        let in_code = self.routines.values().flat_map(Function::insts).filter_map(|inst| {
            if let Op::Address(symbol) = inst.op { Some(Word::Address(symbol)) } else { None }
        });
        let words =
            in_code.chain(self.tables.values().flat_map(|table| table.elements.iter().copied()));
        words
            .filter_map(
                |word| if let Word::Address(Symbol::String(id)) = word { Some(id) } else { None },
            )
            .collect()
    }
}

/// The operations that test a relation do so on their first two arguments, `a` and `b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Copy,
    /// Does nothing, at an address where a debugger can stop.
    Mark,
    Address(Symbol),
    Binary(Binary),
    /// `a, b`: 1 or 0.
    Test(Relation),
    /// `a, b, then, otherwise`
    Select(Relation),
    /// `a, b, arguments...`: unless the relation holds, calls a primitive that never returns.
    Guard(Relation, Primitive),
    /// `a, b, quick, arguments...`: `quick` if the relation holds, and else what the primitive
    /// gives. That call is rare, so a back end keeps registers across it.
    Fallback(Relation, Primitive),
    /// `base, index`
    Load(Access),
    /// `base, index, value`
    Store(Access),
    /// `value`: keeps it in this slot of the frame.
    Park(u32),
    Fetch(u32),
    Runtime(Primitive),
    Call(Routine),
    /// `elements...`. It is expanded into the operations above before a back end runs.
    NewList(Storage, Region),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    /// The upper half of the product.
    MultiplyHigh,
    MultiplyHighUnsigned,
    /// The four divisions need a divisor other than 0 and -1.
    Divide,
    Remainder,
    /// This and the next give any word for a negative dividend, as they may get when hoisted.
    DivideUnsigned,
    RemainderUnsigned,
    And,
    Or,
    Xor,
    /// The three shifts need a constant count.
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
}

impl Binary {
    pub fn is_commutative(self) -> bool {
        use Binary::*;
        matches!(self, Add | Multiply | MultiplyHigh | MultiplyHighUnsigned | And | Or | Xor)
    }

    pub fn is_division(self) -> bool {
        use Binary::*;
        matches!(self, Divide | Remainder | DivideUnsigned | RemainderUnsigned)
    }

    pub fn evaluate(self, a: i64, b: i64) -> Option<i64> {
        let (unsigned_a, unsigned_b) = (a as u64, b as u64);
        Some(match self {
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Multiply => a.wrapping_mul(b),
            Self::MultiplyHigh => ((i128::from(a) * i128::from(b)) >> 64) as i64,
            Self::MultiplyHighUnsigned => {
                ((u128::from(unsigned_a) * u128::from(unsigned_b)) >> 64) as i64
            }
            Self::Divide => a.checked_div(b)?,
            Self::Remainder => a.checked_rem(b)?,
            Self::DivideUnsigned => unsigned_a.checked_div(unsigned_b)? as i64,
            Self::RemainderUnsigned => unsigned_a.checked_rem(unsigned_b)? as i64,
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ShiftLeft => a << b,
            Self::ShiftRight => a >> b,
            Self::ShiftRightUnsigned => (unsigned_a >> b) as i64,
        })
    }
}

/// A set of alias classes. Accesses whose regions are disjoint never touch the same memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Region(u64);

impl Region {
    /// Memory that never changes: lengths, and the text of strings.
    pub const CONSTANT: Self = Self(0);
    pub const EVERYTHING: Self = Self(u64::MAX);
    pub const CLASSES: usize = u64::BITS as usize;

    /// Classes past the last share a bit, which costs only precision.
    pub fn of_class(class: usize) -> Self {
        Self(1 << (class % Self::CLASSES))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn classes(self) -> impl Iterator<Item = usize> {
        let rests = std::iter::successors(Some(self.0), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
    }
}

impl std::ops::BitOr for Region {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// The union.
impl FromIterator<Self> for Region {
    fn from_iter<I: IntoIterator<Item = Self>>(regions: I) -> Self {
        regions.into_iter().fold(Self::CONSTANT, |all, region| all | region)
    }
}

/// The memory at `base + index * size + offset`. Loads extend with zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Access {
    pub size: u8,
    pub offset: i32,
    pub region: Region,
    pub base: Base,
}

/// What is known about the base of an access wherever that value exists, guards aside.
/// It tells a pass what to test before moving a load.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    List,
    /// A tagged word, which the access expects to be a list.
    MaybeList,
    /// A string, whose header and first word can always be read.
    String,
    Unknown,
}

impl Access {
    pub fn length(base: Base) -> Self {
        Self { size: 4, offset: LENGTH_OFFSET as i32, region: Region::CONSTANT, base }
    }

    pub fn element(storage: Storage, region: Region, base: Base) -> Self {
        Self { size: storage.element_size() as u8, offset: HEADER_SIZE as i32, region, base }
    }

    pub fn is_list_length(self) -> bool {
        self == Self::length(Base::List) || self == Self::length(Base::MaybeList)
    }

    pub fn is_element(self) -> bool {
        matches!(self.base, Base::List | Base::MaybeList) && self.region != Region::CONSTANT
    }
}

impl Op {
    /// The primitive that it calls, always or rarely.
    pub fn primitive(self) -> Option<Primitive> {
        match self {
            Self::Guard(_, primitive) | Self::Fallback(_, primitive) | Self::Runtime(primitive) => {
                Some(primitive)
            }
            _ => None,
        }
    }

    /// Whether every run of it makes a call.
    pub fn always_calls(self) -> bool {
        matches!(self, Self::Call(_) | Self::Runtime(_))
    }
}

impl Operation for Op {
    const COPY: Self = Self::Copy;

    fn is_removable(self) -> bool {
        match self {
            Self::Mark | Self::Park(_) | Self::Guard(..) | Self::Store(_) | Self::Call(_) => false,
            Self::Fallback(_, primitive) | Self::Runtime(primitive) => {
                primitive.effect() == Effect::Pure && !primitive.can_fail()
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
                Self::Copy | Self::Park(_) => 1,
                Self::Binary(_) | Self::Test(_) | Self::Load(_) => 2,
                Self::Store(_) => 3,
                Self::Select(_) => 4,
                Self::Runtime(primitive) => primitive.arity(),
                Self::Guard(_, primitive) => 2 + primitive.arity(),
                Self::Fallback(_, primitive) => 3 + primitive.arity(),
                Self::Call(_) | Self::NewList(..) => return true,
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
                self.args.drain(..self.args.len() - primitive.arity());
                self.op = Op::Runtime(primitive);
            }
            _ => {}
        }
    }

    /// What the primitive of a guard, a fallback or a runtime call is given, its site included.
    pub fn primitive_arguments(&self, primitive: Primitive) -> Args {
        let own = self.args[self.args.len() - primitive.arity()..].iter().copied();
        own.chain(primitive.can_fail().then(|| self.site.word().into())).collect()
    }

    /// Whether it may run, given its arguments, even where the program would not have run it.
    pub fn is_speculable(&self) -> bool {
        match self.op {
            Op::Copy | Op::Address(_) | Op::Test(_) | Op::Select(_) => true,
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

    pub fn guard(&mut self, condition: Condition, failure: Primitive, arguments: &[Operand]) {
        self.tested(Op::Guard(condition.relation, failure), condition, arguments);
    }

    pub fn fallback(
        &mut self,
        condition: Condition,
        quick: Operand,
        slow: Primitive,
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
