//! The part of a recursive routine that is worth inlining: the short paths that return.

use crate::ir::machine::{Emitter, Function, Inst, Op, Routine};
use crate::ir::{Block, BlockData, Cfg, Exit, Operand};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::{Action, Effect, Site};

/// The most instructions copied to settle a base case without a call.
const BUDGET: usize = 24;

/// A function that does what `routine` does: by itself in the base cases, and else by a call.
pub fn peel(routine: Routine, function: &Function) -> Option<Function> {
    let is_copied = copied_blocks(function);
    function.blocks.iter().find(|&(block, data)| is_copied[block] && returns(data))?;

    let mut peeled = function.clone();
    let calling = peeled.new_block();
    for block in function.blocks.keys().filter(|&block| !is_copied[block]) {
        peeled[block].insts.clear();
        peeled[block].exit = Exit::Jump(calling.into());
    }
    let arguments: Vec<Operand> = function.params().iter().map(|&param| param.into()).collect();
    let site = Site::new(function.line, Action::Other);
    let mut out = Emitter { function: &mut peeled, block: calling, site };
    let result = out.emit(Op::Call(routine), &arguments);
    out.exit(Exit::Return(result));
    peeled.tidy();
    Some(peeled)
}

fn returns(block: &BlockData<Op>) -> bool {
    matches!(block.exit, Exit::Return(_))
}

fn copied_blocks(function: &Function) -> SecondaryMap<Block, bool> {
    let cfg = Cfg::new(function);
    let mut is_copied = SecondaryMap::new();
    let mut room = BUDGET;
    for (block, data) in &function.blocks {
        let is_entered =
            block == Block::ENTRY || cfg.predecessors(block).any(|source| is_copied[source]);
        // The call starts again from the top, so what may come before it must be repeatable.
        let may_copy =
            |inst: &Inst| !matches!(inst.op, Op::Call(_)) && (returns(data) || is_repeatable(inst));
        if is_entered
            && !cfg.is_loop_header(block)
            && data.insts.len() < room
            && data.insts.iter().all(may_copy)
        {
            is_copied[block] = true;
            room -= data.insts.len() + 1;
        }
    }
    is_copied
}

fn is_repeatable(inst: &Inst) -> bool {
    match inst.op.primitive() {
        Some(primitive) => {
            matches!(primitive.effect, Effect::Pure | Effect::Stops)
                && inst.site.action() != Action::Catch
        }
        None => !matches!(inst.op, Op::Store(_) | Op::NewList(..) | Op::CallIndirect),
    }
}
