//! Functions, blocks and instructions.

use super::condition::Condition;
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap, entity_impl};
use minipython_rt::abi::Site;
use smallvec::SmallVec;
use std::ops::{Index, IndexMut};
use std::{fmt, slice};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value(u32);
entity_impl!(Value, "v");

impl Value {
    pub const FIRST: Self = Self(0);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Block(u32);
entity_impl!(Block, "b");

impl Block {
    /// Its parameters are the function's, and no edge leads to it.
    pub const ENTRY: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Operand {
    Value(Value),
    Const(i64),
}

impl Operand {
    pub fn value(self) -> Option<Value> {
        match self {
            Self::Value(value) => Some(value),
            Self::Const(_) => None,
        }
    }

    pub fn constant(self) -> Option<i64> {
        match self {
            Self::Value(_) => None,
            Self::Const(constant) => Some(constant),
        }
    }
}

impl From<Value> for Operand {
    fn from(value: Value) -> Self {
        Self::Value(value)
    }
}

impl From<i64> for Operand {
    fn from(constant: i64) -> Self {
        Self::Const(constant)
    }
}

/// What the code shared by both sets of operations needs to know about one.
pub trait Operation: Copy + PartialEq + fmt::Display {
    /// Gives its one argument.
    const COPY: Self;

    /// Whether nothing is lost by deleting it when its result is unused.
    fn is_removable(self) -> bool;

    /// Whether it makes an object that refers to its arguments.
    fn builds_object(self) -> bool;

    fn accepts(self, argument_count: usize) -> bool;
}

pub type Args = SmallVec<[Operand; 3]>;

/// Every instruction has a result, even if nothing can use it.
#[derive(Clone, Debug)]
pub struct Inst<O> {
    pub result: Value,
    pub op: O,
    pub args: Args,
    pub site: Site,
}

impl<O: Operation> Inst<O> {
    pub fn copy(result: Value, source: Operand, site: Site) -> Self {
        Self { result, op: O::COPY, args: Args::from_slice(&[source]), site }
    }

    pub fn become_copy(&mut self, source: Operand) {
        *self = Self::copy(self.result, source, self.site);
    }
}

/// A transfer of control, with a value for each parameter of its target.
#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    pub target: Block,
    pub args: Vec<Operand>,
}

impl From<Block> for Edge {
    fn from(target: Block) -> Self {
        Self { target, args: Vec::new() }
    }
}

#[derive(Clone, Debug, Default)]
pub enum Exit {
    Jump(Edge),
    /// Takes the first edge when the condition holds.
    Branch(Condition, [Edge; 2]),
    Return(Operand),
    /// An earlier instruction always fails or never ends.
    #[default]
    Unreachable,
}

impl Exit {
    pub fn edges(&self) -> &[Edge] {
        match self {
            Self::Jump(edge) => slice::from_ref(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &[],
        }
    }

    pub fn edges_mut(&mut self) -> &mut [Edge] {
        match self {
            Self::Jump(edge) => slice::from_mut(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &mut [],
        }
    }

    /// The operands that are not arguments of an edge.
    pub fn own_operands(&self) -> impl Iterator<Item = Operand> + use<> {
        let operands = match *self {
            Self::Branch(condition, _) => [Some(condition.left), Some(condition.right)],
            Self::Return(result) => [Some(result), None],
            Self::Jump(_) | Self::Unreachable => [None, None],
        };
        operands.into_iter().flatten()
    }

    pub fn operands(&self) -> impl Iterator<Item = Operand> {
        self.own_operands().chain(self.edges().iter().flat_map(|edge| edge.args.iter().copied()))
    }

    pub fn map_operands(&mut self, mut map: impl FnMut(Operand) -> Operand) {
        match self {
            Self::Branch(Condition { left, right, .. }, _) => {
                (*left, *right) = (map(*left), map(*right))
            }
            Self::Return(result) => *result = map(*result),
            Self::Jump(_) | Self::Unreachable => {}
        }
        for arg in self.edges_mut().iter_mut().flat_map(|edge| &mut edge.args) {
            *arg = map(*arg);
        }
    }
}

#[derive(Clone, Debug)]
pub struct BlockData<O> {
    pub params: Vec<Value>,
    pub insts: Vec<Inst<O>>,
    pub exit: Exit,
    /// The source line of the exit.
    pub line: u32,
    /// Expected to run rarely.
    pub cold: bool,
}

impl<O> Default for BlockData<O> {
    fn default() -> Self {
        Self {
            params: Vec::new(),
            insts: Vec::new(),
            exit: Exit::Unreachable,
            line: 0,
            cold: false,
        }
    }
}

impl<O> BlockData<O> {
    pub fn definitions(&self) -> impl Iterator<Item = Value> {
        self.params.iter().copied().chain(self.insts.iter().map(|inst| inst.result))
    }

    pub fn operands(&self) -> impl Iterator<Item = Operand> {
        self.insts.iter().flat_map(|inst| inst.args.iter().copied()).chain(self.exit.operands())
    }

    pub fn map_operands(&mut self, mut map: impl FnMut(Operand) -> Operand) {
        for arg in self.insts.iter_mut().flat_map(|inst| &mut inst.args) {
            *arg = map(*arg);
        }
        self.exit.map_operands(map);
    }

    /// Each value read, with the place of its instruction. The exit's place is past the last.
    pub fn reads(&self) -> impl Iterator<Item = (Value, usize)> {
        let insts = self.insts.iter().enumerate();
        let by_insts =
            insts.flat_map(|(place, inst)| inst.args.iter().map(move |&arg| (arg, place)));
        let by_exit = self.exit.operands().map(|operand| (operand, self.insts.len()));
        by_insts.chain(by_exit).filter_map(|(operand, place)| Some((operand.value()?, place)))
    }

    /// Renames definitions and uses alike.
    pub fn rename(&mut self, rename: impl Fn(Value) -> Value) {
        for value in
            self.params.iter_mut().chain(self.insts.iter_mut().map(|inst| &mut inst.result))
        {
            *value = rename(*value);
        }
        self.map_operands(|operand| operand.value().map_or(operand, |value| rename(value).into()));
    }
}

#[derive(Clone, Debug)]
pub struct Function<O> {
    pub name: String,
    pub line: u32,
    pub blocks: PrimaryMap<Block, BlockData<O>>,
    pub value_count: usize,
    /// It is not to be inlined, unless it is small.
    pub wants_own_frame: bool,
    /// Its size matters more than its speed.
    pub is_rare: bool,
}

impl<O> Function<O> {
    /// A function with an empty entry block.
    pub fn new(name: String, line: u32) -> Self {
        Self {
            name,
            line,
            blocks: [BlockData::default()].into_iter().collect(),
            value_count: 0,
            wants_own_frame: false,
            is_rare: false,
        }
    }

    pub fn new_value(&mut self) -> Value {
        self.value_count += 1;
        Value::new(self.value_count - 1)
    }

    pub fn new_block(&mut self) -> Block {
        self.blocks.push(BlockData::default())
    }

    pub fn new_param(&mut self, block: Block) -> Value {
        let param = self.new_value();
        self[block].params.push(param);
        param
    }

    pub fn params(&self) -> &[Value] {
        &self[Block::ENTRY].params
    }

    pub fn insts(&self) -> impl Iterator<Item = &Inst<O>> {
        self.blocks.values().flat_map(|block| &block.insts)
    }

    pub fn insts_mut(&mut self) -> impl Iterator<Item = &mut Inst<O>> {
        self.blocks.values_mut().flat_map(|block| &mut block.insts)
    }

    /// Instructions and exits, counted alike.
    pub fn size(&self) -> usize {
        self.blocks.values().map(|block| block.insts.len() + 1).sum()
    }

    /// Moves the block's exit, and its instructions from `place` on, to a new block that it jumps to.
    pub fn split_block(&mut self, block: Block, place: usize) -> Block {
        let data = &mut self[block];
        let (insts, exit) = (data.insts.split_off(place), std::mem::take(&mut data.exit));
        let rest = BlockData { params: Vec::new(), insts, exit, ..*data };
        let next = self.blocks.push(rest);
        self[block].exit = Exit::Jump(next.into());
        next
    }

    /// The blocks must be in order, as `tidy` leaves them.
    pub fn has_loop(&self) -> bool {
        self.blocks
            .iter()
            .any(|(block, data)| data.exit.edges().iter().any(|it| it.target <= block))
    }

    pub fn use_counts(&self) -> SecondaryMap<Value, u32> {
        let mut counts = SecondaryMap::with_capacity(self.value_count);
        for value in self.blocks.values().flat_map(BlockData::operands).filter_map(Operand::value) {
            counts[value] += 1;
        }
        counts
    }

    /// The instruction that defines each value, unless it is a parameter.
    pub fn defining_insts(&self) -> SecondaryMap<Value, Option<&Inst<O>>> {
        let mut insts = SecondaryMap::with_capacity(self.value_count);
        for inst in self.insts() {
            insts[inst.result] = Some(inst);
        }
        insts
    }

    pub fn defining_blocks(&self) -> SecondaryMap<Value, Block> {
        let mut blocks = SecondaryMap::with_default(Block::ENTRY);
        for (block, data) in &self.blocks {
            data.definitions().for_each(|value| blocks[value] = block);
        }
        blocks
    }
}

impl<O> Index<Block> for Function<O> {
    type Output = BlockData<O>;

    fn index(&self, block: Block) -> &Self::Output {
        &self.blocks[block]
    }
}

impl<O> IndexMut<Block> for Function<O> {
    fn index_mut(&mut self, block: Block) -> &mut Self::Output {
        &mut self.blocks[block]
    }
}
