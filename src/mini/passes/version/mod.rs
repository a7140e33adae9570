//! Loop versioning. A check cannot be hoisted, since its error must come at the right moment. So a
//! few tests before an inner loop choose between a copy without such checks and the original.
//!
//! The quick copy loses the checks and loads that do not change, and the bounds checks of indices
//! that are linear in its counter.

pub mod columns;
mod prelude;

use crate::ir::machine::Function;
use crate::ir::{Block, Cfg, Loop, Loops, Value};
use crate::opt::calls::summary::{Summaries, written_in};
use cranelift_entity::SecondaryMap;
use prelude::Prelude;
use rustc_hash::FxHashSet;
use std::cmp::Reverse;

const LARGEST_LOOP: usize = 200;
/// In one routine. The most deeply nested come first.
const MOST_LOOPS: usize = 200;

/// What is known of the function before any loop is copied.
struct Survey<'s> {
    cfg: Cfg,
    loops: Loops,
    homes: SecondaryMap<Value, Block>,
    summaries: &'s Summaries,
}

pub fn run(function: &mut Function, summaries: &Summaries) -> bool {
    each_inner_loop(function, summaries, remove_checks)
}

fn each_inner_loop(
    function: &mut Function,
    summaries: &Summaries,
    version: fn(&mut Function, &Loop, &Survey) -> bool,
) -> bool {
    let cfg = Cfg::new(function);
    let survey =
        Survey { loops: Loops::new(&cfg), cfg, homes: function.defining_blocks(), summaries };
    let is_worthwhile = |body: &&Loop| {
        body.is_innermost
            && !function[body.header].cold
            && body.size(function) <= LARGEST_LOOP
            && !body.insts(function).any(|inst| inst.op.always_calls())
    };
    let mut chosen: Vec<_> = survey.loops.all.iter().filter(is_worthwhile).collect();
    chosen.sort_by_key(|body| Reverse(survey.loops.depth[body.header]));
    chosen.truncate(MOST_LOOPS);
    // Last first: the entries of a loop may be the exits of an earlier one, which are then copied.
    chosen.sort_by_key(|body| Reverse(body.header));
    let mut any = false;
    for &body in &chosen {
        any |= version(function, body, &survey);
    }
    if any {
        function.restore_ssa();
    }
    !chosen.is_empty()
}

fn remove_checks(
    function: &mut Function,
    body: &Loop,
    Survey { cfg, homes, summaries, .. }: &Survey,
) -> bool {
    let mut quick = body.copy_blocks(function);
    let written = written_in(function, body, summaries);
    let mut prelude = Prelude::new(function, body, homes);
    // A test of the counter may be what keeps an index in range, as in `if i > 0: a[i - 1]`. The
    // header also runs with the counter past its last value.
    let mut unsteered = FxHashSet::default();
    for (&block, copy) in body.blocks.iter().zip(&mut quick).filter(|(_, copy)| !copy.cold) {
        let above = cfg.immediate_dominator(block);
        let is_unsteered = block != body.header
            && (body.back_edges.iter().all(|&(source, _)| cfg.dominates(block, source))
                || unsteered.contains(&above) && !prelude.branches_on_counter(above));
        unsteered.extend(is_unsteered.then_some(block));
        copy.insts.iter_mut().for_each(|inst| _ = prelude.inst(inst, written, is_unsteered));
    }
    let is_copied = prelude.finish(quick);
    body.blocks.iter().for_each(|&block| function[block].cold |= is_copied);
    is_copied
}
