//! Makes `a + b + c` allocate once, and `list + [x]` never build the `[x]`.

use crate::ir::machine::{Function, Inst, Op};
use crate::ir::{Args, Operand, Value};
use minipython_rt::abi::{Makes, Primitive};
use rustc_hash::FxHashMap;
use smallvec::smallvec;

pub fn run(function: &mut Function) -> bool {
    let mut any = false;
    let uses = function.use_counts();
    for block in function.blocks.values_mut() {
        // The place of each instruction whose only user may do its work instead.
        let mut foldable = FxHashMap::<Value, usize>::default();
        let mut last_write = 0;
        for position in 0..block.insts.len() {
            let (earlier, [inst, ..]) = block.insts.split_at_mut(position) else { continue };
            let maker = |arg: usize| foldable.get(&inst.args.get(arg)?.value()?).copied();
            let unchanged = |&at: &usize| at >= last_write || !handles_lists(earlier[at].op);
            let fused = [0, 1].into_iter().find_map(|arg| {
                let at = maker(arg).filter(unchanged)?;
                Some((at, fuse(inst, arg, &earlier[at])?))
            });
            if let Some((at, (primitive, args))) = fused {
                (inst.op, inst.args) = (Op::Runtime(primitive), args);
                earlier[at].become_copy(0.into());
                any = true;
            }
            match inst.op {
                Op::Store(_) | Op::Call(_) => last_write = position,
                Op::Runtime(primitive) if primitive.overwrites && handles_lists(inst.op) => {
                    last_write = position
                }
                // What was to be joined may now be overwritten in place.
                Op::Runtime(primitive) if primitive.overwrites => foldable.clear(),
                _ if uses[inst.result] == 1 => _ = foldable.insert(inst.result, position),
                _ => {}
            }
        }
    }
    any
}

/// One call that does the work of `inst` and of `maker`, which gives its argument at `position`.
fn fuse(inst: &Inst, position: usize, maker: &Inst) -> Option<(&'static Primitive, Args)> {
    let Op::Runtime(outer) = inst.op else { return None };
    match (maker.op, &maker.args[..]) {
        (Op::Runtime(inner), args) => {
            let &(_, both) = outer.fused.iter().find(|&&(it, _)| it == inner)?;
            Some((both, [&inst.args[..position], args, &inst.args[position + 1..]].concat().into()))
        }
        (Op::NewList(storage, _), &[element]) if position == 1 => {
            let owned = inst.args.get(2).copied().unwrap_or(Operand::Const(0));
            Some((
                outer.appending?,
                smallvec![inst.args[0], element, (storage as i64).into(), owned],
            ))
        }
        _ => None,
    }
}

/// Unlike text, the elements of a list can change.
fn handles_lists(op: Op) -> bool {
    matches!(op, Op::Runtime(primitive) if primitive.makes != Makes::Anything)
}
