//! Moves out of a loop what does not change in it and cannot fail.

use crate::ir::machine::Function;
use crate::ir::{Block, Cfg, Loops, Operand};
use cranelift_entity::SecondaryMap;

pub fn run(function: &mut Function) -> bool {
    let loops = Loops::new(&Cfg::new(function));
    let mut any = false;
    let mut homes = function.defining_blocks();
    // Inner loops go first. To the loops outside, a preheader is a part of its loop's header.
    let mut preheaders = SecondaryMap::<Block, Option<Block>>::new();
    for (index, body) in loops.all.iter().enumerate().rev() {
        let mut hoisted = Vec::new();
        for &block in &body.blocks {
            let own_or_preheader = if loops.innermost[block] == Some(index) {
                Some(block)
            } else {
                preheaders[block].take()
            };
            let Some(source) = own_or_preheader.filter(|&source| !function[source].cold) else {
                continue;
            };
            hoisted.extend(function[source].insts.extract_if(.., |inst| {
                // What has just been hoisted is at home in the entry, until the loop is done.
                let is_invariant =
                    |arg: &Operand| arg.value().is_none_or(|value| !body.contains(homes[value]));
                let moves = inst.is_speculable() && inst.args.iter().all(is_invariant);
                if moves {
                    homes[inst.result] = Block::ENTRY;
                }
                moves
            }));
        }
        if hoisted.is_empty() {
            continue;
        }
        any = true;
        hoisted.iter().for_each(|inst| homes[inst.result] = body.header);
        let preheader = body.add_preheader(function);
        function[preheader].insts = hoisted;
        preheaders[body.header] = Some(preheader);
    }
    any
}
