//! A routine that returns what it gives itself loops instead. It counts its turns, so that endless
//! recursion still raises `RecursionError`.

use crate::ir::machine::{Binary, Emitter, Function, Op, Routine};
use crate::ir::{Block, BlockData, Edge, Exit, Operand, Relation};
use minipython_rt::abi::Primitive;
use minipython_rt::abi::python::core_rows::FAIL_RECURSION;
use std::mem;

const MOST_TURNS: i64 = 1 << 26;

pub fn run(function: &mut Function, routine: Routine) -> bool {
    let is_tail_call = |block: &BlockData<Op>| {
        let returned = if let Exit::Return(result) = block.exit { result.value() } else { None };
        block
            .insts
            .last()
            .is_some_and(|last| last.op == Op::Call(routine) && Some(last.result) == returned)
    };
    if !function.blocks.values().any(is_tail_call) {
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
        let is_one = is_tail_call(&function[block]);
        let Some(call) = function[block].insts.pop_if(|_| is_one) else { continue };
        let out = &mut Emitter { function, block, site: call.site };
        out.guard(Relation::Less.of(turns, MOST_TURNS), Primitive::Python(&FAIL_RECURSION), &[]);
        let next = out.binary(Binary::Add, turns, 1);
        out.exit(Exit::Jump(Edge { target: header, args: [&call.args[..], &[next]].concat() }));
    }
    true
}
