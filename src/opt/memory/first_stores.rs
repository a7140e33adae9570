//! Makes an object with the values that are stored in it before anything else can see it.

use crate::ir::machine::{Function, Op};
use crate::ir::{Operand, Value};
use minipython_rt::abi::WORD_SIZE;
use rustc_hash::FxHashMap;

pub fn run(function: &mut Function) -> bool {
    let mut any = false;
    for block in function.blocks.values_mut() {
        // Where each object is made that nothing has used yet.
        let mut unseen = FxHashMap::<Value, usize>::default();
        for position in 0..block.insts.len() {
            let inst = &block.insts[position];
            if let (Op::Store(access), &[Operand::Value(object), Operand::Const(0), stored]) =
                (inst.op, &inst.args[..])
                && usize::from(access.size) == WORD_SIZE
                && stored != object.into()
                && let Some(&made) = unseen.get(&object)
                && let Op::NewObject { tag, .. } = block.insts[made].op
                && let Some(word) = block.insts[made]
                    .args
                    .get_mut((access.offset + i32::from(tag)) as usize / WORD_SIZE)
            {
                *word = stored;
                block.insts[position].become_copy(0.into());
                block.insts.swap(made, position);
                any = true;
            }
            let inst = &block.insts[position];
            inst.args
                .iter()
                .filter_map(|arg| arg.value())
                .for_each(|used| _ = unseen.remove(&used));
            if let Op::NewObject { .. } = inst.op {
                unseen.insert(inst.result, position);
            }
        }
    }
    any
}
