//! Makes `l = l + [x]` and `s = s + t` in a loop take amortised constant time.
//!
//! Each value on such a cycle gets a flag that says at run time whether it is *owned*: made by a
//! join, and known by no other name. A join whose left operand is owned, and is not used again,
//! may extend it in place.

use crate::ir::machine::{Function, Inst, Op};
use crate::ir::{Block, BlockData, Cfg, Edge, Operand, Value};
use crate::opt::calls::summary::{Summaries, kept_arguments};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::{Primitive, Site};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::mem;

type Graph = SecondaryMap<Value, Vec<Value>>;

fn in_place(inst: &Inst) -> Option<&'static Primitive> {
    if let Op::Runtime(primitive) = inst.op { primitive.in_place } else { None }
}

pub fn run(function: &mut Function, summaries: &Summaries) -> bool {
    let cfg = Cfg::new(function);
    let accumulators = accumulators(function, &cfg);
    if accumulators.is_empty() {
        return false;
    }
    let live_in = live_in(function, &cfg, &accumulators);
    let flags = accumulators.into_iter().map(|value| (value, function.new_value())).collect();
    let owners = Owners { flags, live_in, summaries };
    for block in function.blocks.keys() {
        let mut data = function[block].clone();
        owners.track_insts(&mut data);
        owners.track_edges(&mut data, function);
        function[block] = data;
    }
    for block in function.blocks.values_mut() {
        let flags = block.params.iter().filter_map(|&param| owners.flag(param.into()));
        block.params.extend(flags.collect::<Vec<_>>());
    }
    function.restore_ssa();
    true
}

struct Owners<'s> {
    /// Each flag is a variable, assigned many times until SSA is restored.
    flags: FxHashMap<Value, Value>,
    live_in: FxHashSet<(Block, Value)>,
    summaries: &'s Summaries,
}

impl Owners<'_> {
    fn flag(&self, operand: Operand) -> Option<Value> {
        self.flags.get(&operand.value()?).copied()
    }

    fn set_owned(&self, operand: Operand, owned: bool) -> Option<Inst> {
        Some(Inst::copy(self.flag(operand)?, i64::from(owned).into(), Site::default()))
    }

    fn outlives(&self, operand: Operand, edge: &Edge) -> bool {
        operand.value().is_some_and(|value| self.live_in.contains(&(edge.target, value)))
    }

    /// It goes backwards, so as to know what is used later.
    fn track_insts(&self, block: &mut BlockData<Op>) {
        let mut used_later: FxHashSet<_> = block.exit.operands().collect();
        for mut inst in mem::take(&mut block.insts).into_iter().rev() {
            let kept = kept_arguments(&inst, self.summaries);
            block.insts.extend(kept.filter_map(|shared| self.set_owned(shared, false)));
            if let Some(primitive) = in_place(&inst)
                && let Some(made) = self.set_owned(inst.result.into(), true)
            {
                block.insts.push(made);
                let left = inst.args[0];
                let is_needed = left == inst.args[1]
                    || used_later.contains(&left)
                    || block.exit.edges().iter().any(|edge| self.outlives(left, edge));
                if !is_needed && let Some(flag) = self.flag(left) {
                    inst.op = Op::Runtime(primitive);
                    inst.args.push(flag.into());
                }
            }
            used_later.extend(inst.args.iter().copied());
            block.insts.push(inst);
        }
        block.insts.reverse();
    }

    /// A value hands its flag to the parameter that it becomes, unless that gives it two names.
    fn track_edges(&self, block: &mut BlockData<Op>, function: &Function) {
        for edge in block.exit.edges_mut() {
            let args = edge.args.clone();
            for (&arg, &param) in args.iter().zip(&function[edge.target].params) {
                let is_repeated = || args.iter().filter(|&&other| other == arg).count() > 1;
                let disowned = self.set_owned(arg, false);
                block.insts.extend(disowned.filter(|_| self.outlives(arg, edge) || is_repeated()));
                if self.flag(param.into()).is_some() {
                    edge.args.push(self.flag(arg).map_or(0.into(), Operand::from));
                }
            }
        }
    }
}

/// The joins that take their left operand from a loop's parameter and give their result to one,
/// with the parameters on the way.
fn accumulators(function: &Function, cfg: &Cfg) -> BTreeSet<Value> {
    let (mut forward, mut backward) = (Graph::new(), Graph::new());
    let joins = || function.insts().filter(|inst| in_place(inst).is_some());
    let edges = function.blocks.values().flat_map(|block| block.exit.edges());
    let passed = edges.flat_map(|edge| {
        edge.args.iter().copied().zip(function[edge.target].params.iter().copied())
    });
    for (source, target) in passed.chain(joins().map(|join| (join.args[0], join.result))) {
        if let Some(source) = source.value() {
            forward[source].push(target);
            backward[target].push(source);
        }
    }
    let headers = function.blocks.iter().filter(|&(block, _)| cfg.is_loop_header(block));
    let carried: Vec<_> = headers.flat_map(|(_, data)| data.params.iter().copied()).collect();
    let cyclic = &reached(&forward, carried.clone()) & &reached(&backward, carried);
    let growing: Vec<_> =
        joins().map(|join| join.result).filter(|result| cyclic.contains(result)).collect();
    &reached(&backward, growing) & &cyclic
}

fn reached(graph: &Graph, mut pending: Vec<Value>) -> BTreeSet<Value> {
    let mut reached = BTreeSet::new();
    while let Some(value) = pending.pop() {
        if reached.insert(value) {
            pending.extend(&graph[value]);
        }
    }
    reached
}

/// Each block that one of `values` enters alive.
fn live_in(function: &Function, cfg: &Cfg, values: &BTreeSet<Value>) -> FxHashSet<(Block, Value)> {
    let homes = function.defining_blocks();
    let uses = function.blocks.iter().flat_map(|(block, data)| {
        data.operands().filter_map(move |used| Some((block, used.value()?)))
    });
    let mut pending: Vec<_> = uses.filter(|(_, value)| values.contains(value)).collect();
    let mut live = FxHashSet::default();
    while let Some((block, value)) = pending.pop() {
        if block != homes[value] && live.insert((block, value)) {
            pending.extend(cfg.predecessors(block).map(|source| (source, value)));
        }
    }
    live
}
