//! Jump threading. Where a short block branches on a value that one of its predecessors knows,
//! that predecessor gets its own copy of the block. An inlined predicate thus needs no flag.

use crate::ir::machine::{Binary, Function, Op};
use crate::ir::{Cfg, Exit, Operand};
use cranelift_entity::SecondaryMap;

/// One round sees through one level of nested predicates.
pub const ROUNDS: usize = 3;
const COPIED_INSTS: usize = 6;

pub fn run(function: &mut Function) -> bool {
    let cfg = Cfg::new(function);
    let insts = function.defining_insts();
    let decides = |arg: Operand| {
        arg.value().is_none_or(|value| {
            insts[value].is_some_and(|inst| {
                matches!(
                    inst.op,
                    Op::Test(_)
                        | Op::NewList(..)
                        | Op::Binary(Binary::FloatLess | Binary::FloatLessOrEqual)
                )
            })
        })
    };
    let mut threaded = Vec::new();
    let mut is_copied = SecondaryMap::<_, bool>::new();
    for (block, data) in &function.blocks {
        let Exit::Branch(condition, _) = data.exit else { continue };
        let Some(position) = data.params.iter().position(|&param| condition.left == param.into())
        else {
            continue;
        };
        // Copying a loop's header would give the loop a second entry.
        if condition.right.constant().is_some()
            && data.insts.len() <= COPIED_INSTS
            && !cfg.is_loop_header(block)
        {
            let knowing = cfg.incoming[block]
                .iter()
                .filter(|&&edge| !is_copied[edge.0] && decides(function.edge(edge).args[position]));
            let before = threaded.len();
            threaded.extend(knowing.copied());
            is_copied[block] = threaded.len() > before;
        }
    }
    for &edge in &threaded {
        let copy = function[function.edge(edge).target].clone();
        function.edge_mut(edge).target = function.blocks.push(copy);
    }
    if !threaded.is_empty() {
        function.restore_ssa();
    }
    !threaded.is_empty()
}
