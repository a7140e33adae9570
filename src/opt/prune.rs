//! Drops the routines that inlining has left without a caller.

use super::summary::Summaries;
use crate::ir::machine::{Module, Op, Routine};
use cranelift_entity::SecondaryMap;

/// The summaries are renumbered with the routines.
pub fn run(module: &mut Module, summaries: &mut Summaries) {
    let mut is_reached = SecondaryMap::<Routine, bool>::new();
    for (routine, function) in module.routines.iter().rev() {
        if is_reached[routine] || module.is_top_level(routine) {
            is_reached[routine] = true;
            function.callees().for_each(|callee| is_reached[callee] = true);
        }
    }
    let routines = std::mem::take(&mut module.routines);
    let mut new_name = SecondaryMap::with_default(routines.next_key());
    for (routine, mut function) in routines.into_iter().filter(|&(routine, _)| is_reached[routine])
    {
        new_name[routine] = module.routines.next_key();
        summaries[new_name[routine]] = summaries[routine];
        for inst in function.insts_mut() {
            if let Op::Call(callee) = &mut inst.op {
                *callee = new_name[*callee];
            }
        }
        module.routines.push(function);
    }
}
