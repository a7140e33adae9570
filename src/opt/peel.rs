//! Copies the first turn of an inner loop to just before it. What that turn loads and checks, and
//! the loop leaves alone, is then known in every later turn, with each error still in its place.

use super::summary::{Summaries, Summary, written_in};
use crate::ir::machine::{Function, Op};
use crate::ir::{Block, Cfg, Loop, Loops, Operand};
use cranelift_entity::EntityRef;

/// In instructions.
const LARGEST_LOOP: usize = 220;

pub fn run(function: &mut Function, summaries: &Summaries) -> bool {
    let cfg = Cfg::new(function);
    let (loops, homes) = (Loops::new(&cfg), function.defining_blocks());
    let is_worthwhile = |body: &&Loop| {
        let written = written_in(function, body, summaries);
        let every_turn = body
            .blocks
            .iter()
            .filter(|&&block| body.back_edges.iter().all(|edge| cfg.dominates(block, edge.0)));
        let is_outside =
            |arg: &Operand| arg.value().is_none_or(|value| !body.contains(homes[value]));
        let mut loads = every_turn
            .flat_map(|&block| &function[block].insts)
            .filter(|inst| matches!(inst.op, Op::Load(_)));
        body.is_innermost
            && !function[body.header].cold
            && body.size(function) <= LARGEST_LOOP
            && loads.any(|load| {
                load.args.iter().all(is_outside)
                    && !Summary::of_inst(load, summaries).reads.overlaps(written)
            })
    };
    let chosen: Vec<_> = loops.all.iter().filter(is_worthwhile).collect();
    // Last first: the entries of a loop may be in an earlier loop, which is then copied.
    for body in chosen.iter().rev() {
        let first = function.blocks.len();
        for mut copy in body.copy_blocks(function) {
            for edge in copy.exit.edges_mut() {
                if let Ok(place @ 1..) = body.blocks.binary_search(&edge.target) {
                    edge.target = Block::new(first + place);
                }
            }
            function.blocks.push(copy);
        }
        body.entries.iter().for_each(|&entry| function.edge_mut(entry).target = Block::new(first));
    }
    if !chosen.is_empty() {
        function.restore_ssa();
    }
    !chosen.is_empty()
}
