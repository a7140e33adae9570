//! Marks the blocks that rarely run, and puts the likelier edge of each branch first. Block order
//! follows first edges, so loops come out in one piece.

use crate::ir::machine::Function;
use crate::ir::{Block, Cfg, Exit, Loops};

pub fn run(function: &mut Function) -> bool {
    let cfg = Cfg::new(function);
    let depth = Loops::new(&cfg).depth;
    for block in function.blocks.keys() {
        let follows_cold = cfg
            .predecessors(block)
            .filter(|&source| source < block)
            .all(|source| function[source].cold);
        let data = &mut function[block];
        data.cold = block != Block::ENTRY
            && (data.cold || follows_cold || matches!(data.exit, Exit::Unreachable));
    }
    for block in function.blocks.keys() {
        let likelihood = |position| {
            let target = function.edge((block, position)).target;
            (!function[target].cold, depth[target].min(depth[block]))
        };
        if function[block].exit.edges().len() == 2
            && likelihood(1) > likelihood(0)
            && let Exit::Branch(condition, edges) = &mut function[block].exit
        {
            *condition = condition.negated();
            edges.swap(0, 1);
        }
    }
    true
}
