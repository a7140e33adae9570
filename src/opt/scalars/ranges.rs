//! Range analysis. It settles bounds checks and overflow checks, and finds the divisions that need
//! not care about signs.
//!
//! Each value has an interval, and a few facts of the form `value <= other + slack`. Both are
//! sharpened by the tests that dominate a use. Loops are walked until their intervals hold.

use super::algebra::exact_log2;
use super::interval::Interval;
use crate::ir::machine::{Binary, Function, Inst, Op};
use crate::ir::{Block, Cfg, Condition, Exit, Operand, Relation, Value, Visit};
use crate::opt::scoped::Scoped;
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::Makes;
use smallvec::SmallVec;

/// After this many walks, whatever a loop changes is taken to be any word.
const MAX_WALKS: usize = 10;
/// How many facts are kept about a value, and how many are chained in a proof.
const KEPT_FACTS: usize = 4;
const PROOF_DEPTH: usize = 3;

/// The value that has it is at most this other one plus the slack, as true integers.
type UpperBound = (Value, i128);

struct Analysis {
    /// What the edges seen so far give each parameter.
    params: SecondaryMap<Value, Option<Interval>>,
    intervals: Scoped<Value, Interval>,
    bounds: Scoped<Value, SmallVec<[UpperBound; KEPT_FACTS]>>,
    /// Values that are another plus a constant, with no wrapping.
    sums: SecondaryMap<Value, Option<(Value, i128)>>,
    /// For a new list, the count it was asked to have.
    counts: SecondaryMap<Value, Option<Operand>>,
    /// Values that are the negation of one that is not positive: natural, or else the least word.
    is_magnitude: SecondaryMap<Value, bool>,
    has_widened: bool,
    may_rewrite: bool,
}

pub fn run(function: &mut Function) -> bool {
    let cfg = Cfg::new(function);
    let mut params = SecondaryMap::new();
    let walk = |function: &mut Function, params: &mut SecondaryMap<_, _>, may_rewrite| {
        let mut analysis = Analysis {
            params: std::mem::take(params),
            intervals: Scoped::default(),
            bounds: Scoped::default(),
            sums: SecondaryMap::new(),
            counts: SecondaryMap::new(),
            is_magnitude: SecondaryMap::new(),
            has_widened: false,
            may_rewrite,
        };
        analysis.walk(function, &cfg);
        *params = analysis.params;
        analysis.has_widened
    };
    let headers: Vec<_> =
        function.blocks.keys().filter(|&block| cfg.is_loop_header(block)).collect();
    if !headers.is_empty() && (0..MAX_WALKS).all(|_| walk(function, &mut params, false)) {
        headers
            .iter()
            .flat_map(|&header| &function[header].params)
            .for_each(|&param| params[param] = Some(Interval::FULL));
    }
    walk(function, &mut params, true);
    true
}

impl Analysis {
    fn walk(&mut self, function: &mut Function, cfg: &Cfg) {
        for &visit in &cfg.walk {
            let Visit::Enter(block) = visit else {
                self.leave();
                continue;
            };
            self.enter(cfg.entry_condition(function, block));
            function[block].insts.iter_mut().for_each(|inst| self.inst(inst));
            for position in 0..function[block].exit.edges().len() {
                self.follow(function, block, position);
            }
            if let Exit::Branch(condition, _) = &mut function[block].exit
                && let Some(outcome) = self.outcome(*condition).filter(|_| self.may_rewrite)
            {
                *condition = Condition::always(outcome);
            }
        }
    }

    fn enter(&mut self, condition: Option<Condition>) {
        self.intervals.enter();
        self.bounds.enter();
        condition.into_iter().for_each(|condition| self.assume(condition));
    }

    fn leave(&mut self) {
        self.intervals.leave();
        self.bounds.leave();
    }

    fn follow(&mut self, function: &Function, block: Block, position: usize) {
        let edge = function.edge((block, position));
        self.enter(function.edge_condition((block, position)));
        let given: Vec<_> = edge.args.iter().map(|&arg| self.interval(arg)).collect();
        self.leave();
        for (&param, given) in function[edge.target].params.iter().zip(given) {
            let known = self.params[param].unwrap_or(given);
            let closes_loop = edge.target <= block;
            let grown = if closes_loop { known.widened(given) } else { known.union(given) };
            self.has_widened |= closes_loop && grown != known;
            self.params[param] = Some(grown);
        }
    }

    fn interval(&self, operand: Operand) -> Interval {
        match operand {
            Operand::Const(n) => Interval::new(n, n),
            Operand::Value(value) => {
                self.intervals.get(&value).copied().or(self.params[value]).unwrap_or(Interval::FULL)
            }
        }
    }

    fn as_sum(&self, value: Value) -> (Value, i128) {
        self.sums[value].unwrap_or((value, 0))
    }

    fn inst(&mut self, inst: &mut Inst) {
        if self.may_rewrite {
            self.rewrite(inst);
        }
        let result = inst.result;
        let interval = match (inst.op, &inst.args[..]) {
            (Op::Guard(relation, _), &[left, right, ..]) => {
                return self.assume(relation.of(left, right));
            }
            (Op::Runtime(primitive), &[count, ..]) if primitive.makes == Makes::CountedList => {
                return self.counts[result] = Some(count);
            }
            (Op::Copy, &[source]) => self.interval(source),
            (Op::Test(_), _) => Interval::BOOL,
            (Op::Select(_), &[_, _, then, otherwise]) => {
                self.interval(then).union(self.interval(otherwise))
            }
            (Op::Load(access), _) if access.size == 1 && access.is_element() => Interval::BOOL,
            (Op::Load(access), &[base, _]) if access.size == 4 => {
                self.intervals.insert(result, Interval::new(0, u32::MAX.into()));
                let count = base.value().and_then(|base| self.counts[base]);
                return count
                    .into_iter()
                    .for_each(|count| self.assume_at_most(count, result.into(), 0));
            }
            (Op::Binary(binary), &[left, right]) => {
                return self.binary(result, binary, left, right);
            }
            _ => return,
        };
        self.intervals.insert(result, interval);
    }

    fn binary(&mut self, result: Value, binary: Binary, left: Operand, right: Operand) {
        let (a, b) = (self.interval(left), self.interval(right));
        self.is_magnitude[result] = binary == Binary::Subtract && left == 0.into() && b.max <= 0;
        let Some(interval) = a.apply(binary, b) else { return };
        self.intervals.insert(result, interval);
        match (binary, left, right) {
            (Binary::Add, Operand::Value(value), Operand::Const(addend)) => {
                let (root, offset) = self.as_sum(value);
                self.sums[result] = Some((root, offset + i128::from(addend)));
            }
            (Binary::Subtract, ..) => self.assume_at_most(result.into(), left, -i128::from(b.min)),
            (Binary::Divide | Binary::DivideUnsigned, ..) if a.min >= 0 => {
                self.assume_at_most(result.into(), left, 0)
            }
            (Binary::Remainder | Binary::RemainderUnsigned, ..) if b.min >= 0 => {
                self.assume_at_most(result.into(), right, -1)
            }
            _ => {}
        }
    }

    fn rewrite(&self, inst: &mut Inst) {
        let is_natural = |operand| self.interval(operand).min >= 0;
        match (inst.op, &inst.args[..]) {
            (Op::Fallback(_, primitive), &[.., n])
                if let Some(bounds) = &primitive.needless_within =>
            {
                let Interval { min, max } = self.interval(n);
                if bounds.contains(&min) && bounds.contains(&max) {
                    inst.settle(true);
                }
            }
            (Op::Binary(Binary::Divide), &[a, b]) if is_natural(a) && is_natural(b) => {
                inst.op = Op::Binary(Binary::DivideUnsigned)
            }
            (Op::Binary(Binary::Remainder), &[a, b]) if is_natural(a) && is_natural(b) => {
                inst.op = Op::Binary(Binary::RemainderUnsigned)
            }
            // The least word is a multiple of every power of two, so it needs no rounding either.
            (Op::Binary(Binary::Divide), &[Operand::Value(a), Operand::Const(b)])
                if self.is_magnitude[a] =>
            {
                if let Some(shift) = exact_log2(b) {
                    (inst.op, inst.args[1]) = (Op::Binary(Binary::ShiftRight), shift.into());
                }
            }
            _ => inst
                .condition()
                .and_then(|condition| self.outcome(condition))
                .into_iter()
                .for_each(|holds| inst.settle(holds)),
        }
    }

    fn assume(&mut self, condition @ Condition { relation, left, right }: Condition) {
        match relation {
            Relation::Less => self.assume_at_most(left, right, -1),
            Relation::LessOrEqual => self.assume_at_most(left, right, 0),
            Relation::Greater | Relation::GreaterOrEqual | Relation::Above => {
                self.assume(condition.mirrored())
            }
            Relation::Equal => [(left, right), (right, left)]
                .into_iter()
                .for_each(|(a, b)| self.assume_at_most(a, b, 0)),
            Relation::NotEqual => {
                if let Some((low, high)) = [(left, right), (right, left)]
                    .into_iter()
                    .find(|&(a, b)| self.is_at_most(a, b, 0))
                {
                    self.assume_at_most(low, high, -1);
                }
            }
            Relation::Below if self.interval(right).min >= 0 => {
                self.assume_at_most(0.into(), left, 0);
                self.assume_at_most(left, right, -1);
            }
            _ => {}
        }
    }

    /// Notes that `low <= high + slack`.
    fn assume_at_most(&mut self, low: Operand, high: Operand, slack: i128) {
        let least = i128::from(self.interval(low).min);
        let most = i128::from(self.interval(high).max);
        for (operand, min, max) in [(low, least, most + slack), (high, least - slack, most)] {
            let Some(value) = operand.value() else { continue };
            self.intervals.insert(value, self.interval(operand).clamped(min, max));
            if let Some((root, offset)) = self.sums[value] {
                self.intervals
                    .insert(root, self.interval(root.into()).clamped(min - offset, max - offset));
            }
        }
        if let (Operand::Value(low), Operand::Value(high)) = (low, high) {
            let ((low, low_offset), (high, high_offset)) = (self.as_sum(low), self.as_sum(high));
            let earlier = self.bounds.get(&low).into_iter().flatten().copied();
            let bounds = [(high, slack + high_offset - low_offset)]
                .into_iter()
                .chain(earlier)
                .take(KEPT_FACTS)
                .collect();
            self.bounds.insert(low, bounds);
        }
    }

    fn outcome(&self, condition: Condition) -> Option<bool> {
        [true, false].into_iter().find(|&outcome| self.proves(condition.being(outcome)))
    }

    fn proves(&self, condition @ Condition { relation, left, right }: Condition) -> bool {
        match relation {
            Relation::Less => self.is_at_most(left, right, -1),
            Relation::LessOrEqual => self.is_at_most(left, right, 0),
            Relation::Greater | Relation::GreaterOrEqual | Relation::Above => {
                self.proves(condition.mirrored())
            }
            Relation::NotEqual => {
                self.is_at_most(left, right, -1) || self.is_at_most(right, left, -1)
            }
            Relation::Below => self.interval(left).min >= 0 && self.is_at_most(left, right, -1),
            Relation::Equal => self.is_at_most(left, right, 0) && self.is_at_most(right, left, 0),
            _ => false,
        }
    }

    /// Whether `low <= high + slack` is certain.
    fn is_at_most(&self, low: Operand, high: Operand, slack: i128) -> bool {
        if i128::from(self.interval(low).max) <= i128::from(self.interval(high).min) + slack {
            return true;
        }
        let (Operand::Value(low), Operand::Value(high)) = (low, high) else { return false };
        let ((low, low_offset), (high, high_offset)) = (self.as_sum(low), self.as_sum(high));
        self.follows_from_bounds(low, high, slack + high_offset - low_offset, PROOF_DEPTH)
    }

    fn follows_from_bounds(&self, low: Value, high: Value, slack: i128, depth: usize) -> bool {
        let mut bounds = self.bounds.get(&low).into_iter().flatten();
        low == high && slack >= 0
            || depth > 0
                && bounds.any(|&(middle, used)| {
                    self.follows_from_bounds(middle, high, slack - used, depth - 1)
                })
    }
}
