//! Where each value is alive, and how often it is used.
//!
//! Instructions are numbered in steps of two. One reads its arguments at its own number and writes
//! its result at the next, so a result may take the register of an argument that dies there.

use crate::ir::machine::{Function, Op};
use crate::ir::{Block, Cfg, Loops, Operand, Value};
use cranelift_entity::SecondaryMap;
use std::collections::BTreeMap;
use std::ops::Range;

/// The guesses for how often a loop turns, and how often a cold block runs.
const TURNS: f64 = 8.0;
const COLD_SHARE: f64 = 1.0 / 64.0;
const DEEPEST_COUNTED: u32 = 12;

pub type Position = u32;

/// A set of positions: the end of each stretch, by its start.
#[derive(Clone, Default)]
pub struct Lifetime(BTreeMap<Position, Position>);

impl Lifetime {
    pub fn stretches(&self) -> impl Iterator<Item = Range<Position>> {
        self.0.iter().map(|(&start, &end)| start..end)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn touches(&self, stretch: Range<Position>) -> bool {
        self.0.range(..stretch.end).next_back().is_some_and(|(_, &end)| end > stretch.start)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let (small, large) =
            if self.0.len() < other.0.len() { (self, other) } else { (other, self) };
        small.stretches().any(|stretch| large.touches(stretch))
    }

    /// The two must not overlap.
    pub fn absorb(&mut self, mut other: Self) {
        if self.0.len() < other.0.len() {
            std::mem::swap(self, &mut other);
        }
        self.0.extend(other.0);
    }

    fn covering(mut stretches: Vec<Range<Position>>) -> Self {
        stretches.sort_unstable_by_key(|stretch| stretch.start);
        stretches.dedup_by(|next, kept| {
            let joins = next.start <= kept.end;
            if joins {
                kept.end = kept.end.max(next.end);
            }
            joins
        });
        Self(stretches.into_iter().map(|stretch| (stretch.start, stretch.end)).collect())
    }
}

pub struct Lifetimes {
    /// Empty for a value that is unused or is an address.
    pub of: SecondaryMap<Value, Lifetime>,
    /// How many times a value is expected to be read or written.
    pub weight: SecondaryMap<Value, f64>,
    pub frequency: SecondaryMap<Block, f64>,
    pub defined_at: SecondaryMap<Value, Position>,
}

impl Lifetimes {
    pub fn new(function: &Function, cfg: &Cfg, loops: &Loops) -> Self {
        let weight = SecondaryMap::new();
        let frequency = SecondaryMap::new();
        let defined_at = SecondaryMap::new();
        let mut this = Self { of: SecondaryMap::new(), weight, frequency, defined_at };
        let mut uses = SecondaryMap::<Value, Vec<(Block, Position)>>::new();
        let mut extent = SecondaryMap::<Block, Range<Position>>::new();
        let mut position = 0;
        for (block, data) in &function.blocks {
            let frequency = TURNS.powi(loops.depth[block].min(DEEPEST_COUNTED) as i32)
                * if data.cold { COLD_SHARE } else { 1.0 };
            this.frequency[block] = frequency;
            extent[block].start = position;
            data.params.iter().for_each(|&param| this.defined_at[param] = position);
            let mut read = |operand: Operand, position, weight| {
                if let Some(value) = operand.value() {
                    uses[value].push((block, position + 1));
                    this.weight[value] += weight;
                }
            };
            for inst in &data.insts {
                position += 2;
                this.defined_at[inst.result] = position + 1;
                let rare = inst
                    .op
                    .primitive()
                    .filter(|_| !inst.op.always_calls())
                    .map_or(0, |primitive| primitive.arity);
                for (index, &arg) in inst.args.iter().enumerate() {
                    read(
                        arg,
                        position,
                        if index + rare < inst.args.len() { frequency } else { 0.0 },
                    );
                }
            }
            data.exit.operands().for_each(|operand| read(operand, position + 2, frequency));
            data.insts.iter().for_each(|inst| this.weight[inst.result] += frequency);
            position += 4;
            extent[block].end = position;
        }
        function
            .insts()
            .filter(|inst| matches!(inst.op, Op::Address(_)))
            .for_each(|address| uses[address.result].clear());

        let homes = function.defining_blocks();
        let mut last_alive = SecondaryMap::<Block, Option<Value>>::new();
        for (value, pending) in uses.iter_mut() {
            let (home, mut stretches) = (homes[value], Vec::new());
            while let Some((block, end)) = pending.pop() {
                stretches.push(
                    if block == home { this.defined_at[value] } else { extent[block].start }..end,
                );
                if block != home && last_alive[block].replace(value) != Some(value) {
                    pending
                        .extend(cfg.predecessors(block).map(|source| (source, extent[source].end)));
                }
            }
            this.of[value] = Lifetime::covering(stretches);
        }
        this
    }
}
