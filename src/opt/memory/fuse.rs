//! Makes `a + b + c` allocate once, and `list + [x]` never build the `[x]`.

use crate::ir::machine::{Function, Inst, Op};
use crate::ir::{Args, Operand, Value};
use minipython_rt::abi::Primitive::{self, *};
use minipython_rt::abi::python::rows::{CONCATENATE, CONCATENATE_THREE};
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
            let unchanged =
                |&at: &usize| at >= last_write || earlier[at].op != Op::Runtime(JoinLists);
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
                Op::Store(_) | Op::Call(_) | Op::Runtime(ExtendList | Append) => {
                    last_write = position
                }
                // What was to be joined may now be overwritten in place.
                Op::Runtime(ExtendString) => foldable.clear(),
                _ if uses[inst.result] == 1 => _ = foldable.insert(inst.result, position),
                _ => {}
            }
        }
    }
    any
}

/// One call that does the work of `inst` and of `maker`, which gives its argument at `position`.
fn fuse(inst: &Inst, position: usize, maker: &Inst) -> Option<(Primitive, Args)> {
    let primitive = match (inst.op, maker.op, &maker.args[..]) {
        (Op::Runtime(JoinStrings), Op::Runtime(JoinStrings), _) => JoinThreeStrings,
        (Op::Runtime(JoinStrings), Op::Runtime(JoinThreeStrings), _) => JoinFourStrings,
        (Op::Runtime(JoinLists), Op::Runtime(JoinLists), _) => JoinThreeLists,
        (Op::Runtime(Python(outer)), Op::Runtime(Python(inner)), _)
            if [outer, inner] == [&CONCATENATE; 2] =>
        {
            Python(&CONCATENATE_THREE)
        }
        (Op::Runtime(JoinLists | ExtendList), Op::NewList(storage, _), &[element])
            if position == 1 =>
        {
            let owned = inst.args.get(2).copied().unwrap_or(Operand::Const(0));
            return Some((
                Append,
                smallvec![inst.args[0], element, (storage as i64).into(), owned],
            ));
        }
        _ => return None,
    };
    Some((
        primitive,
        [&inst.args[..position], &maker.args, &inst.args[position + 1..]].concat().into(),
    ))
}
