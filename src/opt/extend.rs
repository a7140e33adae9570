//! Makes `l = l + [x]` and `s = s + t` in a loop take amortised constant time.
//!
//! Each value on such a cycle gets a flag that says at run time whether it is *owned*: made by a
//! join, and known by no other name. A join whose left operand is owned, and is not used again,
//! may extend it in place.

use super::summary::{Summaries, kept_arguments};
use crate::ir::machine::{Function, Inst, Op};
use crate::ir::{Block, Cfg, Operand, Value};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::{Primitive, Site};
use rustc_hash::FxHashSet;
use std::collections::{BTreeMap, BTreeSet};
use std::mem;

type Graph = SecondaryMap<Value, Vec<Value>>;

fn in_place(inst: &Inst) -> Option<Primitive> {
    match inst.op {
        Op::Runtime(Primitive::JoinLists) => Some(Primitive::ExtendList),
        Op::Runtime(Primitive::JoinStrings) => Some(Primitive::ExtendString),
        _ => None,
    }
}

pub fn run(function: &mut Function, summaries: &Summaries) {
    let cfg = Cfg::new(function);
    let flags: BTreeMap<Value, Value> = accumulators(function, &cfg)
        .into_iter()
        .map(|value| (value, function.new_value()))
        .collect();
    if flags.is_empty() {
        return;
    }
    let flag = |operand: Operand| flags.get(&operand.value()?).copied();
    let live_in = live_in(function, &cfg, |value| flags.contains_key(&value));
    let is_live_in = |block, operand: Operand| {
        operand.value().is_some_and(|value| live_in.contains(&(block, value)))
    };
    let set = |flag, owned: bool| Inst::copy(flag, i64::from(owned).into(), Site::default());

    for block in function.blocks.keys() {
        let mut exit = mem::take(&mut function[block].exit);
        let mut used_later: FxHashSet<_> = exit.operands().collect();
        let mut reversed = Vec::new();
        for edge in exit.edges_mut() {
            let mut owned = Vec::new();
            for (&arg, &param) in edge.args.iter().zip(&function[edge.target].params) {
                let Some(arg_flag) = flag(arg) else {
                    owned.extend(flag(param.into()).map(|_| Operand::Const(0)));
                    continue;
                };
                if is_live_in(edge.target, arg)
                    || edge.args.iter().filter(|&&other| other == arg).count() > 1
                {
                    reversed.push(set(arg_flag, false));
                }
                owned.extend(flag(param.into()).map(|_| Operand::from(arg_flag)));
            }
            edge.args.extend(owned);
        }
        for mut inst in mem::take(&mut function[block].insts).into_iter().rev() {
            reversed.extend(
                kept_arguments(&inst, summaries).filter_map(flag).map(|flag| set(flag, false)),
            );
            if let Some((result_flag, primitive)) = flag(inst.result.into()).zip(in_place(&inst)) {
                reversed.push(set(result_flag, true));
                let left = inst.args[0];
                let is_needed = left == inst.args[1]
                    || used_later.contains(&left)
                    || exit.edges().iter().any(|edge| is_live_in(edge.target, left));
                if let Some(left_flag) = flag(left).filter(|_| !is_needed) {
                    inst.op = Op::Runtime(primitive);
                    inst.args.push(left_flag.into());
                }
            }
            used_later.extend(inst.args.iter().copied());
            reversed.push(inst);
        }
        reversed.reverse();
        (function[block].insts, function[block].exit) = (reversed, exit);
    }
    for block in function.blocks.values_mut() {
        let added: Vec<_> = block.params.iter().filter_map(|&param| flag(param.into())).collect();
        block.params.extend(added);
    }
    function.restore_ssa();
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

/// Each block that a value of interest enters alive.
fn live_in(
    function: &Function,
    cfg: &Cfg,
    is_of_interest: impl Fn(Value) -> bool,
) -> FxHashSet<(Block, Value)> {
    let homes = function.defining_blocks();
    let uses = function.blocks.iter().flat_map(|(block, data)| {
        data.operands().filter_map(move |used| Some((block, used.value()?)))
    });
    let mut pending: Vec<_> = uses.filter(|&(_, value)| is_of_interest(value)).collect();
    let mut live = FxHashSet::default();
    while let Some((block, value)) = pending.pop() {
        if block != homes[value] && live.insert((block, value)) {
            pending.extend(cfg.predecessors(block).map(|source| (source, value)));
        }
    }
    live
}
