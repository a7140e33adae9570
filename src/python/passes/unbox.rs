//! Keeps floats untagged from block to block.

use crate::ir::machine::{Conversion, Function, Inst, Op};
use crate::ir::{Block, Operand, Value};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::Site;
use std::mem;

/// A parameter that is only ever given floats that were just tagged takes them as they are.
pub fn run(function: &mut Function) -> bool {
    let mut boxed = SecondaryMap::<Value, Option<Operand>>::new();
    for inst in function.insts().filter(|inst| inst.op == Op::Convert(Conversion::Box)) {
        boxed[inst.result] = Some(inst.args[0]);
    }
    if boxed.values().all(Option::is_none) {
        return false;
    }
    let mut is_float = SecondaryMap::<Value, bool>::new();
    function.blocks.values().skip(1).flat_map(|it| &it.params).for_each(|&it| is_float[it] = true);
    let mut has_changed = true;
    while mem::take(&mut has_changed) {
        for edge in function.blocks.values().flat_map(|block| block.exit.edges()) {
            for (arg, &param) in edge.args.iter().zip(&function[edge.target].params) {
                if !arg.value().is_some_and(|arg| is_float[arg] || boxed[arg].is_some()) {
                    has_changed |= mem::take(&mut is_float[param]);
                }
            }
        }
    }

    let mut added = SecondaryMap::<Block, Vec<usize>>::new();
    for block in function.blocks.keys() {
        for (position, result) in function[block].params.clone().into_iter().enumerate() {
            if is_float[result] {
                let bits = function.new_value();
                let (op, args) = (Op::Convert(Conversion::Box), [bits.into()][..].into());
                function[block].insts.insert(0, Inst { result, op, args, site: Site::default() });
                (function[block].params[position], boxed[result]) = (bits, Some(bits.into()));
                added[block].push(position);
            }
        }
    }
    for edge in function.blocks.values_mut().flat_map(|block| block.exit.edges_mut()) {
        for &position in &added[edge.target] {
            let arg = &mut edge.args[position];
            *arg = arg.value().and_then(|value| boxed[value]).unwrap_or(*arg);
        }
    }
    added.values().any(|positions| !positions.is_empty())
}
