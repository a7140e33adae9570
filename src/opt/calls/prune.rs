//! Drops the routines that nothing refers to, and puts the rest before their callers.

use super::summary::Summaries;
use crate::ir::machine::{Inst, Module, Op, Routine, Symbol, Word};
use cranelift_entity::{PrimaryMap, SecondaryMap};

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    CalleesFirst,
    /// For routines that are in order already.
    Unchanged,
}

fn named_by(inst: &mut Inst) -> Option<&mut Routine> {
    match &mut inst.op {
        Op::Call(routine) | Op::Address(Symbol::Routine(routine)) => Some(routine),
        _ => None,
    }
}

fn named_in(image: &mut [Word]) -> impl Iterator<Item = &mut Routine> {
    image.iter_mut().filter_map(|word| match word {
        Word::Address(Symbol::Routine(routine)) => Some(routine),
        _ => None,
    })
}

/// The summaries are renumbered with the routines.
pub fn run(module: &mut Module, summaries: &mut Summaries, top_level: Routine, wanted: Order) {
    let mut is_seen = SecondaryMap::<Routine, bool>::new();
    let mut order = Vec::new();
    let roots = [top_level].into_iter().chain(named_in(&mut module.image).map(|routine| *routine));
    let mut pending: Vec<_> = roots.map(|routine| (routine, false)).collect();
    while let Some((routine, is_finished)) = pending.pop() {
        if is_finished {
            order.push(routine);
        } else if !std::mem::replace(&mut is_seen[routine], true) {
            pending.push((routine, true));
            let named = module.routines[routine].insts_mut().filter_map(named_by);
            pending.extend(named.map(|named| (*named, false)));
        }
    }
    if wanted == Order::Unchanged {
        order.sort_unstable();
    }
    let old_summaries = summaries.clone();
    let mut old: PrimaryMap<Routine, _> = std::mem::take(&mut module.routines)
        .into_iter()
        .map(|(_, function)| Some(function))
        .collect();
    let mut new_name = SecondaryMap::with_default(top_level);
    for routine in order {
        new_name[routine] = module.routines.next_key();
        summaries[new_name[routine]] = old_summaries[routine];
        old[routine].take().map(|function| module.routines.push(function));
    }
    let in_code =
        module.routines.values_mut().flat_map(|function| function.insts_mut()).filter_map(named_by);
    in_code.chain(named_in(&mut module.image)).for_each(|routine| *routine = new_name[*routine]);
}
