//! Copies the first turn of an inner loop to just before it. What that turn loads and checks, and
//! the loop leaves alone, is then known in every later turn, with each error still in its place.

use crate::ir::machine::{Conversion, Function, Op};
use crate::ir::{Block, Cfg, Condition, Exit, Loop, Loops, Operand, Relation};
use crate::opt::calls::summary::{Summaries, Summary, written_in};
use cranelift_entity::EntityRef;

/// In instructions.
const LARGEST_LOOP: usize = 400;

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
            && (loads.any(|load| {
                load.args.iter().all(is_outside)
                    && !Summary::of_inst(load, summaries).reads.overlaps(written)
            }) || tests_carried_tag(function, body, is_outside))
    };
    let chosen: Vec<_> = loops.all.iter().filter(is_worthwhile).collect();
    // Last first: the entries of a loop may be in an earlier loop, which is then copied.
    for body in chosen.iter().rev() {
        // Each copy has its own ways out to rare code, which then need no parameters.
        let exits = body.blocks.iter().flat_map(|&block| function[block].exit.edges());
        let mut rare: Vec<_> = exits
            .map(|edge| edge.target)
            .filter(|&it| {
                let data = &function[it];
                data.cold
                    && data.insts.is_empty()
                    && matches!(data.exit, Exit::Jump(_))
                    && !body.contains(it)
                    && !cfg.is_loop_header(it)
            })
            .collect();
        rare.sort_unstable();
        rare.dedup();
        let (first, copied) = (function.blocks.len(), [&body.blocks[..], &rare].concat());
        for &block in &copied {
            let mut copy = function[block].clone();
            for edge in copy.exit.edges_mut() {
                if let Some(place @ 1..) = copied.iter().position(|&it| it == edge.target) {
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

/// Whether it tests the tag of a value that it is given, which the first turn may settle.
fn tests_carried_tag(
    function: &Function,
    body: &Loop,
    is_outside: impl Fn(&Operand) -> bool,
) -> bool {
    let is_given = |operand: &Operand| {
        operand
            .value()
            .is_some_and(|it| is_outside(operand) || function[body.header].params.contains(&it))
    };
    body.insts(function).any(|inst| inst.op == Op::Convert(Conversion::FloatTag) && is_given(&inst.args[0]))
        || body.blocks.iter().any(|&block| matches!(function[block].exit,
            Exit::Branch(Condition { relation: Relation::Disjoint | Relation::Overlaps, left, .. }, _) if is_given(&left)))
}
