//! What a caller may assume about a routine.

use crate::ir::machine::{Base, Function, Inst, Op, Region, Routine};
use crate::ir::{Exit, Loop, Operand};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::{Action, Effect, Keeps, WORD_SIZE};

pub type Summaries = SecondaryMap<Routine, Summary>;

#[derive(Clone, Copy, Default)]
pub struct Summary {
    pub reads: Region,
    pub writes: Region,
    /// It stores, prints or makes an object, so a second call cannot reuse the first one's result.
    pub has_effects: bool,
    /// A bit for each parameter to which no reference outlives the call.
    borrowed: u64,
}

impl Summary {
    /// Of a routine that has not been looked at.
    pub const UNKNOWN: Self = Self {
        reads: Region::EVERYTHING,
        writes: Region::EVERYTHING,
        has_effects: true,
        borrowed: 0,
    };

    pub fn of(routine: Routine, function: &Function, earlier: &Summaries) -> Self {
        let mut summary = Self::default();
        let mut is_kept = SecondaryMap::<_, bool>::new();
        let mut keep =
            |operand: Operand| operand.value().into_iter().for_each(|value| is_kept[value] = true);
        for inst in function.insts() {
            if inst.op == Op::Call(routine) {
                let moved = inst
                    .args
                    .iter()
                    .zip(function.params())
                    .filter(|&(&arg, &param)| arg != param.into());
                moved.for_each(|(&arg, _)| keep(arg));
                continue;
            }
            let own = Self::of_inst(inst, earlier);
            summary.reads = summary.reads | own.reads;
            summary.writes = summary.writes | own.writes;
            summary.has_effects |= own.has_effects;
            kept_arguments(inst, earlier).for_each(&mut keep);
        }
        for block in function.blocks.values() {
            block.exit.edges().iter().flat_map(|edge| &edge.args).for_each(|&arg| keep(arg));
            if let Exit::Return(result) = block.exit {
                keep(result);
            }
        }
        let params = function.params().iter().zip(0..u64::BITS);
        summary.borrowed =
            params.filter(|&(&param, _)| !is_kept[param]).map(|(_, bit)| 1 << bit).sum();
        summary
    }

    pub fn of_inst(inst: &Inst, summaries: &Summaries) -> Self {
        // Each exception that is caught must be raised anew.
        let catches = inst.site.action() == Action::Catch;
        let nothing = Self { has_effects: catches, ..Self::default() };
        match (inst.op, inst.op.primitive().map(|primitive| primitive.effect)) {
            (Op::Call(callee), _) => summaries[callee],
            (Op::CallIndirect, _) => Self::UNKNOWN,
            (_, Some(Effect::Stops)) if catches => Self::UNKNOWN,
            (Op::Load(access), _) => Self { reads: access.region, ..nothing },
            (Op::Store(access), _) => Self { writes: access.region, has_effects: true, ..nothing },
            (Op::NewList(..) | Op::NewObject { .. } | Op::Mark, _)
            | (_, Some(Effect::Allocates | Effect::Prints)) => {
                Self { has_effects: true, ..nothing }
            }
            (_, Some(Effect::Writes)) => {
                Self { writes: Region::EVERYTHING, has_effects: true, ..nothing }
            }
            (_, Some(Effect::Reads)) => Self { reads: Region::EVERYTHING, ..nothing },
            _ => nothing,
        }
    }
}

pub fn written_in(function: &Function, body: &Loop, summaries: &Summaries) -> Region {
    body.insts(function).map(|inst| Summary::of_inst(inst, summaries).writes).collect()
}

/// The arguments to which a reference may exist after `inst`, in its result or in memory.
pub fn kept_arguments(inst: &Inst, summaries: &Summaries) -> impl Iterator<Item = Operand> {
    let is_kept = move |position: usize| match inst.op {
        // The address of a container's items is as good as the container.
        Op::Load(access) if access.base == Base::Unknown => usize::from(access.size) == WORD_SIZE,
        Op::Load(_) | Op::Test(_) | Op::Guard(..) => false,
        Op::Store(_) => position == 2,
        Op::Fallback(_, primitive) => position == 2 || primitive.keeps != Keeps::Nothing,
        Op::Select(_) => position >= 2,
        Op::Runtime(primitive) => {
            [Keeps::Everything, Keeps::Only(position)].contains(&primitive.keeps)
        }
        Op::Call(callee) => summaries[callee].borrowed.unbounded_shr(position as u32) & 1 == 0,
        _ => true,
    };
    inst.args
        .iter()
        .enumerate()
        .filter(move |&(position, _)| is_kept(position))
        .map(|(_, &arg)| arg)
}
