//! The analysis of one instance: types flow through its blocks until they stop growing.

use super::types::*;
use super::{Place, Solver, WORK_PER_OPERATION};
use crate::ir::{Block, Edge, Exit, Operand, Value};
use crate::python::ops::{Function, Op};
use cranelift_entity::{EntityRef, SecondaryMap};
use minipython_rt::abi::Action;
use smallvec::SmallVec;
use std::mem;

struct State {
    types: SecondaryMap<Value, Type>,
    is_reached: SecondaryMap<Block, bool>,
}

pub fn type_of(types: &SecondaryMap<Value, Type>, operand: Operand) -> Type {
    match operand {
        Operand::Const(word) => Type::of_word(word),
        Operand::Value(value) => types[value].clone(),
    }
}

pub fn taken_edges<'e>(
    types: &SecondaryMap<Value, Type>,
    exit: &'e Exit,
) -> impl Iterator<Item = &'e Edge> + use<'e> {
    let truth = if let Exit::Branch(condition, _) = exit {
        type_of(types, condition.left).bits
    } else {
        BOOL
    };
    exit.edges()
        .iter()
        .zip([TRUE, FALSE])
        .filter(move |&(_, bit)| truth & bit != 0)
        .map(|(edge, _)| edge)
}

impl Solver<'_> {
    pub(super) fn analyse(&mut self, id: InstanceId) {
        let is_new = !self.program.is_built(self.instances[id].code);
        let body = self.program.body(self.instances[id].code);
        self.work_left += if is_new { WORK_PER_OPERATION * body.size() } else { 0 };
        let instance = &mut self.instances[id];
        (instance.body, instance.is_running) = (Some(body.clone()), true);
        let mut state = State {
            types: mem::take(&mut instance.types),
            is_reached: mem::take(&mut instance.is_reached),
        };
        let function = instance.function;
        state.is_reached[Block::ENTRY] = true;
        for (place, &param) in (0..).zip(body.params()) {
            let is_last = place as usize + 1 == body.params().len();
            let given =
                if is_last { function.into() } else { self.read(Place::Parameter(id, place)) };
            state.types[param].join(&given);
        }
        if self.program.codes[self.instances[id].code].is_generator() {
            let generator = self.object(Object::Generator(id)).into();
            let generator = self.as_far_as_seen(generator);
            self.write(Place::Result(id), &generator);
        }
        let mut next = 0;
        while next < body.blocks.len() && (self.work_left > 0 || self.program.open.is_blind) {
            let block = Block::new(next);
            next += 1;
            if state.is_reached[block] && self.block(id, &body, block, &mut state) {
                for edge in taken_edges(&state.types, &body[block].exit) {
                    if state.follow(&body, edge, edge.target <= block) {
                        next = next.min(edge.target.index());
                    }
                }
            }
        }
        self.program.wanted.is_blind |= self.work_left == 0;
        let instance = &mut self.instances[id];
        (instance.types, instance.is_reached, instance.is_running) =
            (state.types, state.is_reached, false);
    }

    /// Tells whether the exit can be reached.
    fn block(&mut self, id: InstanceId, body: &Function, block: Block, state: &mut State) -> bool {
        for inst in &body[block].insts {
            self.at = (id, inst.result);
            let args: SmallVec<[_; 3]> =
                inst.args.iter().map(|&arg| type_of(&state.types, arg)).collect();
            let work = 1 + args.iter().map(|arg| arg.objects.len()).sum::<usize>();
            self.work_left = self.work_left.saturating_sub(work);
            let result = match inst.op {
                Op::Failed => Type::truth(true, !args[0].is_empty()),
                op => self.operation(op, &args),
            };
            state.types[inst.result].join(&result);
            if state.types[inst.result].is_empty() && inst.site.action() != Action::Catch {
                return false;
            }
        }
        if let Exit::Return(result) = body[block].exit {
            let result = type_of(&state.types, result);
            match self.program.codes[self.instances[id].code].is_generator() {
                true => self.escape(&result),
                false => self.write(Place::Result(id), &result),
            }
        }
        true
    }
}

impl State {
    /// Tells whether the target has to be analysed again.
    fn follow(&mut self, body: &Function, edge: &Edge, closes_loop: bool) -> bool {
        let given: Vec<_> = edge.args.iter().map(|&arg| type_of(&self.types, arg)).collect();
        let mut has_changed = !mem::replace(&mut self.is_reached[edge.target], true);
        let merge = if closes_loop { Type::widen } else { Type::join };
        for (&param, given) in body[edge.target].params.iter().zip(&given) {
            has_changed |= merge(&mut self.types[param], given);
        }
        has_changed
    }
}
