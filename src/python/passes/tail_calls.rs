//! A routine that returns what it gives itself loops instead. It counts its turns, so that endless
//! recursion still raises `RecursionError`.

use crate::ir::machine::{Binary, Emitter, Function, Op, Routine};
use crate::ir::{Block, BlockData, Edge, Exit, Operand, Relation, Value};
use minipython_rt::abi::python::rows::FAIL_RECURSION;
use std::mem;

const MOST_TURNS: i64 = 1 << 26;

pub fn run(function: &mut Function, routine: Routine) -> bool {
    if !function.blocks.keys().any(|block| ends_in_call(function, block, routine)) {
        return false;
    }
    let start = mem::take(&mut function[Block::ENTRY]);
    let given: Vec<Operand> =
        start.params.iter().map(|_| function.new_param(Block::ENTRY).into()).collect();
    let header = function.blocks.push(start);
    let turns = function.new_param(header);
    function[Block::ENTRY].exit =
        Exit::Jump(Edge { target: header, args: [&given[..], &[0.into()]].concat() });
    for block in function.blocks.keys() {
        let is_one = ends_in_call(function, block, routine);
        let Some(call) = function[block].insts.pop_if(|_| is_one) else { continue };
        let out = &mut Emitter { function, block, site: call.site };
        out.guard(Relation::Less.of(turns, MOST_TURNS), &FAIL_RECURSION.primitive, &[]);
        let next = out.binary(Binary::Add, turns, 1);
        out.exit(Exit::Jump(Edge { target: header, args: [&call.args[..], &[next]].concat() }));
    }
    true
}

/// Whether the block returns what it gets from this routine, perhaps by way of a block that only returns.
fn ends_in_call(function: &Function, block: Block, routine: Routine) -> bool {
    let Some(call) = function[block].insts.last().filter(|it| it.op == Op::Call(routine)) else {
        return false;
    };
    let returns = |block: &BlockData<Op>, value: Value| matches!(block.exit, Exit::Return(it) if it == value.into());
    match &function[block].exit {
        Exit::Jump(Edge { target, args }) => {
            let next = &function[*target];
            next.insts.is_empty()
                && args
                    .iter()
                    .zip(&next.params)
                    .any(|(&arg, &param)| arg == call.result.into() && returns(next, param))
        }
        _ => returns(&function[block], call.result),
    }
}
