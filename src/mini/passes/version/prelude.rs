//! The code before a loop's quick copy: its tests, and the values that it computes in advance.

use crate::ir::machine::{Access, Base, Binary, Emitter, Function, Inst, Op, Region};
use crate::ir::{Block, BlockData, Condition, Edge, Exit, Loop, Operand, Relation, Value};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::mini::layout::TAG_MASK;
use minipython_rt::abi::{Action, Site};
use rustc_hash::FxHashMap;

/// With fewer turns and a smaller stride than these, an index cannot wrap around between its ends.
const MAX_TURNS: i64 = 1 << 32;
const MAX_STRIDE: i64 = 1 << 31;

/// A value in the loop, as the code before the loop can compute it.
#[derive(Clone, Copy)]
pub enum Known {
    Fixed(Operand),
    /// It changes by the stride on every turn, with wrapping.
    Linear {
        first: Operand,
        last: Operand,
        stride: Operand,
    },
}

impl Known {
    fn first_last_and_stride(self) -> [Operand; 3] {
        match self {
            Self::Fixed(value) => [value, value, 0.into()],
            Self::Linear { first, last, stride } => [first, last, stride],
        }
    }
}

pub struct Prelude<'a> {
    pub out: Emitter<'a>,
    body: &'a Loop,
    homes: &'a SecondaryMap<Value, Block>,
    original: Edge,
    known: FxHashMap<Value, Known>,
    /// What must hold for the counter to take all its values in order, until it has been tested.
    counts_evenly: Option<[Condition; 2]>,
    /// How many the loop takes at most, if it has a counter.
    pub turns: Option<Operand>,
    has_tests: bool,
}

impl<'a> Prelude<'a> {
    pub fn new(
        function: &'a mut Function,
        body: &'a Loop,
        homes: &'a SecondaryMap<Value, Block>,
    ) -> Self {
        let preheader = body.add_preheader(function);
        let original = function[preheader].exit.edges()[0].clone();
        let site = Site::new(function[preheader].line, Action::Other);
        let out = Emitter { function, block: preheader, site };
        let mut prelude = Self {
            out,
            body,
            homes,
            original,
            known: FxHashMap::default(),
            turns: None,
            counts_evenly: None,
            has_tests: false,
        };
        prelude.find_counter();
        prelude
    }

    /// Adds the quick copy and leads into it, unless nothing was gained. Tells whether it did.
    pub fn finish(mut self, quick: Vec<BlockData<Op>>) -> bool {
        if self.has_tests {
            let copies: Vec<_> =
                quick.into_iter().map(|copy| self.out.function.blocks.push(copy)).collect();
            for &copy in &copies {
                for edge in self.out.function[copy].exit.edges_mut() {
                    edge.target = self
                        .body
                        .blocks
                        .binary_search(&edge.target)
                        .map_or(edge.target, |position| copies[position]);
                }
            }
            self.out.exit(Exit::Jump(Edge { target: copies[0], args: self.original.args }));
        }
        self.has_tests
    }

    pub fn known(&self, operand: Operand) -> Option<Known> {
        match operand.value() {
            Some(value) if self.body.contains(self.homes[value]) => self.known.get(&value).copied(),
            _ => Some(Known::Fixed(operand)),
        }
    }

    pub fn fixed(&self, operand: Operand) -> Option<Operand> {
        if let Known::Fixed(value) = self.known(operand)? { Some(value) } else { None }
    }

    pub fn branches_on_counter(&self, block: Block) -> bool {
        self.out.function[block]
            .exit
            .own_operands()
            .any(|operand| matches!(self.known(operand), Some(Known::Linear { .. })))
    }

    pub fn with_fixed_right(&self, condition: Condition) -> Condition {
        if self.fixed(condition.right).is_some() { condition } else { condition.mirrored() }
    }

    pub fn require(&mut self, condition: Condition) {
        self.has_tests = true;
        self.out.continue_if(condition, self.original.clone());
    }

    /// Looks for a header that ends the loop when a value stepping by one reaches a fixed limit.
    fn find_counter(&mut self) -> Option<()> {
        let (function, body) = (&*self.out.function, self.body);
        let Exit::Branch(test, edges) = &function[body.header].exit else { return None };
        let [first_stays, second_stays] = edges.each_ref().map(|edge| body.contains(edge.target));
        let goes_on = (first_stays != second_stays)
            .then(|| self.with_fixed_right(test.being(first_stays)))?;
        let (counter, limit) = (goes_on.left.value()?, self.fixed(goes_on.right)?);
        let position = function[body.header].params.iter().position(|&param| param == counter)?;
        let mut steps = body.back_edges.iter().map(|&edge| {
            let next = function.edge(edge).args[position].value()?;
            let inst = function[self.homes[next]].insts.iter().find(|inst| inst.result == next)?;
            (inst.op == Op::Binary(Binary::Add) && inst.args[0] == counter.into())
                .then(|| inst.args[1].constant())?
        });
        let step = steps.next()?.filter(|&step| steps.all(|other| other == Some(step)))?;
        let past_last = match (goes_on.relation, step) {
            (Relation::Less | Relation::NotEqual, 1)
            | (Relation::Greater | Relation::NotEqual, -1) => limit,
            (Relation::LessOrEqual, 1) | (Relation::GreaterOrEqual, -1) => {
                self.out.binary(Binary::Add, limit, step)
            }
            _ => return None,
        };
        let first = self.original.args[position];
        let last = self.out.binary(Binary::Add, past_last, -step);
        let (low, high) = if step == 1 { (first, past_last) } else { (past_last, first) };
        let turns = self.out.binary(Binary::Subtract, high, low);
        self.turns = Some(turns);
        self.counts_evenly = Some([
            goes_on.relation.negated().of(past_last, limit),
            Relation::Below.of(turns, MAX_TURNS),
        ]);
        self.known.insert(counter, Known::Linear { first, last, stride: step.into() });
        Some(())
    }

    /// Takes over what it can of an instruction of the quick copy. The loop writes `written`.
    pub fn inst(&mut self, inst: &mut Inst, written: Region, is_unsteered: bool) -> Option<()> {
        if let (Op::Guard(..) | Op::Fallback(..), Some(condition)) = (inst.op, inst.condition()) {
            let Condition { relation, left, right } = self.with_fixed_right(condition);
            match (self.known(left)?, self.fixed(right)?) {
                (Known::Fixed(left), right) => self.require(relation.of(left, right)),
                (index, length) if relation == Relation::Below && is_unsteered => {
                    self.require_in_bounds(index, length)
                }
                _ => return None,
            }
            inst.settle(true);
        }
        let Some(args) = inst.args.iter().map(|&arg| self.fixed(arg)).collect::<Option<Vec<_>>>()
        else {
            return self.follow(inst);
        };
        match inst.op {
            Op::Load(access)
                if (access.is_list_length() || access.is_element())
                    && !access.region.overlaps(written) =>
            {
                // The checks that make this load safe in the loop may be branches, so it gets its own.
                if access.base == Base::MaybeList {
                    self.require(Relation::Disjoint.of(args[0], TAG_MASK));
                }
                if access.is_element() {
                    let length = self.out.load(Access::length(access.base), args[0]);
                    self.require(Relation::Below.of(args[1], length));
                }
            }
            _ => inst.is_speculable().then_some(())?,
        }
        let before_loop = self.out.emit(inst.op, &args);
        self.known.insert(inst.result, Known::Fixed(before_loop));
        inst.become_copy(before_loop);
        Some(())
    }

    /// Notes the result if it is linear in the counter.
    pub fn follow(&mut self, inst: &Inst) -> Option<()> {
        let Op::Binary(binary) = inst.op else { return None };
        let (left, right) = (self.known(inst.args[0])?, self.known(inst.args[1])?);
        let (mut a, mut b) = (left.first_last_and_stride(), right.first_last_and_stride());
        match (binary, left, right) {
            (Binary::Add | Binary::Subtract, ..) => {}
            (Binary::Multiply | Binary::ShiftLeft, _, Known::Fixed(factor)) => b[2] = factor,
            (Binary::Multiply, Known::Fixed(factor), _) => a[2] = factor,
            _ => return None,
        }
        let [first, last, stride] = [0, 1, 2].map(|part| self.out.binary(binary, a[part], b[part]));
        self.known.insert(inst.result, Known::Linear { first, last, stride });
        Some(())
    }

    fn require_in_bounds(&mut self, index: Known, length: Operand) {
        self.counts_evenly
            .take()
            .into_iter()
            .flatten()
            .for_each(|condition| self.require(condition));
        let [first, last, stride] = index.first_last_and_stride();
        let shifted = self.out.binary(Binary::Add, stride, MAX_STRIDE);
        self.require(Relation::Below.of(shifted, 2 * MAX_STRIDE));
        self.require(Relation::Below.of(first, length));
        self.require(Relation::Below.of(last, length));
    }
}
