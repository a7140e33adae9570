//! Loop versioning. A check cannot be hoisted, since its error must come at the right moment. So a
//! few tests before an inner loop choose between a copy without such checks and the original.
//!
//! The quick copy loses the checks and loads that do not change, and the bounds checks of indices
//! that are linear in its counter.

use crate::ir::machine::{Access, Base, Binary, Emitter, Function, Inst, Op, Region};
use crate::ir::{Block, Cfg, Condition, Edge, Exit, Loop, Loops, Operand, Relation, Value};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::layout::TAG_MASK;
use minipython_rt::abi::{Action, Site};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

const LARGEST_LOOP: usize = 200;
/// In one routine. The most deeply nested come first.
const MOST_LOOPS: usize = 200;
/// With fewer turns and a smaller stride than these, an index cannot wrap around between its ends.
const MAX_TURNS: i64 = 1 << 32;
const MAX_STRIDE: i64 = 1 << 31;

/// Tells whether any loop was copied.
pub fn run(function: &mut Function) -> bool {
    let cfg = Cfg::new(function);
    let homes = function.defining_blocks();
    let loops = Loops::new(&cfg);
    let has_calls = |body: &Loop| {
        body.blocks
            .iter()
            .flat_map(|&block| &function[block].insts)
            .any(|inst| inst.op.always_calls())
    };
    let mut chosen: Vec<_> = loops
        .all
        .iter()
        .filter(|body| body.is_innermost && body.size(function) <= LARGEST_LOOP && !has_calls(body))
        .collect();
    chosen.sort_by_key(|body| Reverse(loops.depth[body.header]));
    chosen.truncate(MOST_LOOPS);
    // Last first: the entries of a loop may be the exits of an earlier one, which are then copied.
    chosen.sort_by_key(|body| Reverse(body.header));
    let mut any = false;
    for body in chosen {
        any |= version(function, body, &cfg, &homes);
    }
    if any {
        function.restore_ssa();
    }
    any
}

fn version(
    function: &mut Function,
    body: &Loop,
    cfg: &Cfg,
    homes: &SecondaryMap<Value, Block>,
) -> bool {
    let mut quick: Vec<_> = body.blocks.iter().map(|&block| function[block].clone()).collect();
    let stores = quick
        .iter()
        .flat_map(|block| &block.insts)
        .map(|inst| if let Op::Store(access) = inst.op { access.region } else { Region::CONSTANT });
    let written = stores.fold(Region::CONSTANT, |all, region| all | region);
    let preheader = body.add_preheader(function);
    let checked = function[preheader].exit.edges()[0].clone();
    let site = Site::new(function[preheader].line, Action::Other);
    let out = Emitter { function, block: preheader, site };
    let mut prelude = Prelude {
        out,
        body,
        homes,
        checked,
        written,
        known: FxHashMap::default(),
        turns: None,
        has_tests: false,
    };
    prelude.find_counter();
    for (&block, copy) in body.blocks.iter().zip(&mut quick).filter(|(_, copy)| !copy.cold) {
        // The header also runs with the counter past its last value.
        let runs_every_turn = block != body.header
            && body.back_edges.iter().all(|&(source, _)| cfg.dominates(block, source));
        copy.insts.iter_mut().for_each(|inst| _ = prelude.inst(inst, runs_every_turn));
    }
    let Prelude { mut out, checked, has_tests, .. } = prelude;
    if !has_tests {
        return false;
    }
    let copies: Vec<_> = quick.into_iter().map(|copy| out.function.blocks.push(copy)).collect();
    for (&block, &copy) in body.blocks.iter().zip(&copies) {
        out.function[block].cold = true;
        for edge in out.function[copy].exit.edges_mut() {
            edge.target = body
                .blocks
                .binary_search(&edge.target)
                .map_or(edge.target, |position| copies[position]);
        }
    }
    out.exit(Exit::Jump(Edge { target: copies[0], args: checked.args }));
    true
}

/// A value in the loop, as the code before the loop can compute it.
#[derive(Clone, Copy)]
enum Known {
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

/// Writes the code before the quick copy.
struct Prelude<'a> {
    out: Emitter<'a>,
    body: &'a Loop,
    homes: &'a SecondaryMap<Value, Block>,
    /// Into the original loop.
    checked: Edge,
    written: Region,
    known: FxHashMap<Value, Known>,
    /// What must hold for the counter to take all its values in order, until it has been tested.
    turns: Option<[Condition; 2]>,
    has_tests: bool,
}

impl Prelude<'_> {
    fn known(&self, operand: Operand) -> Option<Known> {
        match operand.value() {
            Some(value) if self.body.contains(self.homes[value]) => self.known.get(&value).copied(),
            _ => Some(Known::Fixed(operand)),
        }
    }

    fn fixed(&self, operand: Operand) -> Option<Operand> {
        if let Known::Fixed(value) = self.known(operand)? { Some(value) } else { None }
    }

    fn with_fixed_right(&self, condition: Condition) -> Condition {
        if self.fixed(condition.right).is_some() { condition } else { condition.mirrored() }
    }

    fn require(&mut self, condition: Condition) {
        self.has_tests = true;
        self.out.continue_if(condition, self.checked.clone());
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
        let (first, last) =
            (self.checked.args[position], self.out.binary(Binary::Add, past_last, -step));
        let (low, high) = if step == 1 { (first, past_last) } else { (past_last, first) };
        let turns = self.out.binary(Binary::Subtract, high, low);
        self.turns = Some([
            goes_on.relation.negated().of(past_last, limit),
            Relation::Below.of(turns, MAX_TURNS),
        ]);
        self.known.insert(counter, Known::Linear { first, last, stride: step.into() });
        Some(())
    }

    fn inst(&mut self, inst: &mut Inst, runs_every_turn: bool) -> Option<()> {
        if let (Op::Guard(..) | Op::Fallback(..), Some(condition)) = (inst.op, inst.condition()) {
            let Condition { relation, left, right } = self.with_fixed_right(condition);
            match (self.known(left)?, self.fixed(right)?) {
                (Known::Fixed(left), right) => self.require(relation.of(left, right)),
                (index, length) if relation == Relation::Below && runs_every_turn => {
                    self.require_in_bounds(index, length)
                }
                _ => return None,
            }
            inst.settle(true);
        }
        let Some(args) = inst.args.iter().map(|&arg| self.fixed(arg)).collect::<Option<Vec<_>>>()
        else {
            let linear = self.linear(inst)?;
            self.known.insert(inst.result, linear);
            return None;
        };
        match inst.op {
            Op::Load(access)
                if (access.is_list_length() || access.is_element())
                    && !access.region.overlaps(self.written) =>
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

    fn linear(&mut self, inst: &Inst) -> Option<Known> {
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
        Some(Known::Linear { first, last, stride })
    }

    fn require_in_bounds(&mut self, index: Known, length: Operand) {
        self.turns.take().into_iter().flatten().for_each(|condition| self.require(condition));
        let [first, last, stride] = index.first_last_and_stride();
        let shifted = self.out.binary(Binary::Add, stride, MAX_STRIDE);
        self.require(Relation::Below.of(shifted, 2 * MAX_STRIDE));
        self.require(Relation::Below.of(first, length));
        self.require(Relation::Below.of(last, length));
    }
}
