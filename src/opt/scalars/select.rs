//! If-conversion: a branch that only chooses between cheap values becomes conditional moves.

use crate::ir::machine::{Binary, Emitter, Function, Inst, Op};
use crate::ir::{Cfg, Edge, Exit};
use minipython_rt::abi::{Action, Site};
use std::mem;

/// One round converts one level of nested choices.
pub const ROUNDS: usize = 3;
/// The most work, in simple instructions, that may replace a branch.
const BUDGET: usize = 7;

pub fn run(function: &mut Function) -> bool {
    let cfg = Cfg::new(function);
    let mut any = false;
    for block in function.blocks.keys() {
        let Exit::Branch(condition, edges) = function[block].exit.clone() else { continue };
        let [(then_arm, then), (else_arm, otherwise)] = edges.map(|edge| {
            let data = &function[edge.target];
            match &data.exit {
                Exit::Jump(onward) if cfg.incoming[edge.target].len() == 1 && !data.cold => {
                    (Some(edge.target), onward.clone())
                }
                _ => (None, edge),
            }
        });
        let arms = [then_arm, else_arm].into_iter().flatten();
        let work = arms.clone().flat_map(|arm| &function[arm].insts).map(cost).sum::<usize>();
        let selections = then.args.iter().zip(&otherwise.args).filter(|(a, b)| a != b).count();
        if then.target != otherwise.target || work + selections > BUDGET {
            continue;
        }
        let site = Site::new(function[block].line, Action::Other);
        let mut out = Emitter { function, block, site };
        for arm in arms {
            mem::take(&mut out.function[arm].insts).into_iter().for_each(|inst| out.push(inst));
        }
        let args = then
            .args
            .iter()
            .zip(&otherwise.args)
            .map(|(&a, &b)| if a == b { a } else { out.select(condition, a, b) })
            .collect();
        out.exit(Exit::Jump(Edge { target: then.target, args }));
        any = true;
    }
    any
}

fn cost(inst: &Inst) -> usize {
    match inst.op {
        _ if !inst.is_speculable() => BUDGET + 1,
        Op::Unary(_) => BUDGET + 1,
        Op::Binary(binary) if binary.gives_float() => BUDGET + 1,
        Op::Binary(Binary::Multiply | Binary::MultiplyHigh | Binary::MultiplyHighUnsigned) => 3,
        Op::Select(_) | Op::Test(_) => 2,
        _ => 1,
    }
}
