//! Loop rotation: the test moves to the end of the loop, and a copy of it guards the entry. A turn
//! then takes one jump instead of two.

use crate::ir::machine::Function;
use crate::ir::{Block, Cfg, Exit, Loop, Loops};

const COPIED_INSTS: usize = 12;

pub fn run(function: &mut Function) -> bool {
    let loops = Loops::new(&Cfg::new(function));
    let mut any = false;
    // Last first: the entries of a loop may be in an earlier header, which is then copied.
    // Rotating an inner loop adds blocks that would look like ways out of the loops around it.
    let candidates: Vec<_> =
        loops.all.iter().filter(|body| staying_edge(function, body).is_some()).collect();
    for body in candidates.into_iter().rev() {
        let Some(position) = staying_edge(function, body) else { continue };
        // The new header is a block of its own, so that it is not also that of an inner loop.
        let new_header = function.new_block();
        let onward =
            std::mem::replace(function.edge_mut((body.header, position)), new_header.into());
        function[new_header].exit = Exit::Jump(onward);
        let guard = function.blocks.push(function[body.header].clone());
        body.entries.iter().for_each(|&entry| function.edge_mut(entry).target = guard);
        any = true;
    }
    if any {
        function.restore_ssa();
    }
    any
}

/// The place of the header's edge into the loop, if the loop is worth rotating.
fn staying_edge(function: &Function, body: &Loop) -> Option<usize> {
    let can_leave = |block: Block| {
        function[block].exit.edges().iter().any(|edge| {
            !body.contains(edge.target) && (!function[edge.target].cold || function[block].cold)
        })
    };
    let ends_in_test = body.back_edges.iter().any(|&(source, _)| can_leave(source));
    let header = &function[body.header];
    let turns_rarely = body.back_edges.iter().all(|&(source, _)| function[source].cold);
    if turns_rarely
        || !can_leave(body.header)
        || ends_in_test
        || header.cold
        || header.insts.len() > COPIED_INSTS
    {
        return None;
    }
    header.exit.edges().iter().position(|edge| body.contains(edge.target))
}
