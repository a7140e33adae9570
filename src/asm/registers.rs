//! Register allocation, by priority.
//!
//! A parameter and the values passed to it form one group when their lifetimes allow, so that the
//! edge needs no move. The groups then choose registers, the most used first, and keep them for
//! life. A group that crosses calls weighs a callee-saved register, a caller-saved one that is
//! stored around each call, and a stack slot.

use super::lifetimes::{Lifetime, Lifetimes, Position};
use super::x86::Register;
use crate::ir::machine::{Function, Op, Symbol};
use crate::ir::{Cfg, Loops, Operand, Value};
use crate::partition::Partition;
use cranelift_entity::SecondaryMap;
use std::mem;

/// A store and a load, in the units of a value's weight.
const SAVE_COST: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    Register(Register),
    Slot(usize),
    /// An argument on the stack: of this routine, or of one that it is about to call.
    Incoming(usize),
    Outgoing(usize),
    Constant(i64),
    Address(Symbol),
}

pub struct Allocation {
    /// `None` for a value that nothing uses.
    pub locations: SecondaryMap<Value, Option<Location>>,
    pub slot_count: usize,
    pub callee_saved: Vec<Register>,
    /// By the result of each instruction that may call: the caller-saved registers that outlive it.
    pub outliving: SecondaryMap<Value, Vec<Register>>,
}

#[derive(Clone, Copy)]
enum Hint {
    Register(Register),
    SameAs(Value),
}

struct Allocator {
    lifetimes: Lifetimes,
    is_float: SecondaryMap<Value, bool>,
    groups: Partition<Value>,
    hints: SecondaryMap<Value, Vec<Hint>>,
    /// Each call's position, and how often it and all earlier ones run.
    calls: Vec<(Position, f64)>,
    occupied: [Lifetime; Register::COUNT],
    locations: SecondaryMap<Value, Option<Location>>,
}

pub fn allocate(function: &Function, cfg: &Cfg, loops: &Loops) -> Allocation {
    let mut allocator = Allocator {
        lifetimes: Lifetimes::new(function, cfg, loops),
        is_float: function.floats(),
        groups: Partition::default(),
        hints: SecondaryMap::new(),
        calls: vec![(0, 0.0)],
        occupied: Default::default(),
        locations: SecondaryMap::new(),
    };
    allocator.coalesce(function);
    allocator.survey(function);
    let Lifetimes { of, weight, .. } = &mut allocator.lifetimes;

    let mut leaders: Vec<_> = of.keys().filter(|&value| !of[value].is_empty()).collect();
    leaders.sort_by(|&a, &b| weight[b].total_cmp(&weight[a]));
    let spilled: Vec<_> =
        leaders.into_iter().filter(|&leader| !allocator.assign_register(leader)).collect();
    allocator.finish(function, &spilled)
}

impl Allocator {
    fn coalesce(&mut self, function: &Function) {
        let Lifetimes { of, weight, frequency, .. } = &mut self.lifetimes;
        let mut moves = Vec::new();
        for (block, data) in &function.blocks {
            for edge in data.exit.edges() {
                let passed = edge.args.iter().zip(&function[edge.target].params);
                let frequency = frequency[block].min(frequency[edge.target]);
                moves.extend(
                    passed.filter_map(|(arg, &param)| Some((frequency, arg.value()?, param))),
                );
            }
        }
        moves.sort_by(|a, b| b.0.total_cmp(&a.0));
        for &(_, arg, param) in &moves {
            let (a, b) = (self.groups.leader(arg), self.groups.leader(param));
            if a != b
                && self.is_float[a] == self.is_float[b]
                && !(of[a].is_empty() || of[b].is_empty() || of[a].overlaps(&of[b]))
                && let Some((kept, absorbed)) = self.groups.join(a, b)
            {
                let lifetime = mem::take(&mut of[absorbed]);
                of[kept].absorb(lifetime);
                weight[kept] += weight[absorbed];
            }
        }
        moves.into_iter().for_each(|(_, arg, param)| self.pair(arg, param));
    }

    fn pair(&mut self, a: Value, b: Value) {
        let (a, b) = (self.groups.leader(a), self.groups.leader(b));
        if a != b {
            self.hints[a].push(Hint::SameAs(b));
            self.hints[b].push(Hint::SameAs(a));
        }
    }

    fn prefer_argument_registers(&mut self, arguments: impl Iterator<Item = Option<Value>>) {
        for (argument, register) in arguments.zip(Register::ARGUMENTS) {
            argument.into_iter().for_each(|value| {
                self.hints[self.groups.leader(value)].push(Hint::Register(register))
            });
        }
    }

    /// Finds the calls, and the registers that would save a move.
    fn survey(&mut self, function: &Function) {
        self.prefer_argument_registers(function.params().iter().copied().map(Some));
        let mut total = 0.0;
        for (block, data) in &function.blocks {
            for inst in &data.insts {
                let overwritten = match inst.op {
                    Op::Binary(binary) => &inst.args[..if binary.is_commutative() { 2 } else { 1 }],
                    Op::Select(_) => &inst.args[2..],
                    Op::Fallback(..) | Op::Checked(..) => &inst.args[2..3],
                    _ => &[],
                };
                overwritten
                    .iter()
                    .copied()
                    .filter_map(Operand::value)
                    .for_each(|arg| self.pair(arg, inst.result));
                if inst.op.always_calls() {
                    self.prefer_argument_registers(inst.args.iter().map(|arg| arg.value()));
                    total += self.lifetimes.frequency[block];
                    self.calls.push((self.lifetimes.defined_at[inst.result], total));
                }
            }
        }
    }

    fn calls_crossed(&self, lifetime: &Lifetime) -> f64 {
        let up_to =
            |position| self.calls[self.calls.partition_point(|&(at, _)| at <= position) - 1].1;
        lifetime.stretches().map(|stretch| up_to(stretch.end - 1) - up_to(stretch.start)).sum()
    }

    /// Tells whether the group got one.
    fn assign_register(&mut self, leader: Value) -> bool {
        let lifetime = mem::take(&mut self.lifetimes.of[leader]);
        let saving = SAVE_COST * self.calls_crossed(&lifetime);
        let cost = |register: Register| match register {
            _ if !Register::CALLEE_SAVED.contains(&register) => saving,
            _ if self.occupied[register as usize].is_empty() => SAVE_COST,
            _ => 0.0,
        };
        let hinted = self.hints[leader].iter().filter_map(|&hint| match hint {
            Hint::Register(register) => {
                Some(register).filter(|&register| register != Register::Rdx)
            }
            Hint::SameAs(other)
                if let Some(Location::Register(register)) = self.locations[other] =>
            {
                Some(register)
            }
            Hint::SameAs(_) => None,
        });
        let candidates = hinted
            .take(Register::COUNT)
            .chain(Register::CALLER_SAVED)
            .chain(Register::CALLEE_SAVED)
            .chain(Register::FLOATS)
            .filter(|register| register.is_float() == self.is_float[leader]);
        let worthwhile =
            candidates.filter(|&register| cost(register) <= self.lifetimes.weight[leader]);
        let mut by_cost: Vec<_> = worthwhile.collect();
        by_cost.sort_by(|&a, &b| cost(a).total_cmp(&cost(b)));
        let Some(register) = by_cost
            .into_iter()
            .find(|&register| !self.occupied[register as usize].overlaps(&lifetime))
        else {
            return false;
        };
        self.occupied[register as usize].absorb(lifetime);
        self.locations[leader] = Some(Location::Register(register));
        true
    }

    fn finish(mut self, function: &Function, spilled: &[Value]) -> Allocation {
        let parked = function.parked_slots();
        (parked..)
            .zip(spilled)
            .for_each(|(slot, &leader)| self.locations[leader] = Some(Location::Slot(slot)));
        let mut locations = self.locations;
        for value in function.blocks.values().flat_map(|block| block.definitions()) {
            locations[value] = locations[self.groups.leader(value)];
        }
        let mut outliving = SecondaryMap::new();
        for inst in function.insts() {
            let after = self.lifetimes.defined_at[inst.result];
            let outlives = |&register: &Register| {
                locations[inst.result] != Some(Location::Register(register))
                    && self.occupied[register as usize].touches(after..after + 1)
            };
            match inst.op {
                Op::Call(_)
                | Op::CallIndirect
                | Op::Runtime(_)
                | Op::Fallback(..)
                | Op::Checked(..) => {
                    outliving[inst.result] = Register::CALLER_SAVED
                        .into_iter()
                        .chain(Register::FLOATS)
                        .filter(outlives)
                        .collect()
                }
                Op::Address(symbol) => locations[inst.result] = Some(Location::Address(symbol)),
                _ => {}
            }
        }
        let callee_saved = Register::CALLEE_SAVED
            .into_iter()
            .filter(|&register| !self.occupied[register as usize].is_empty())
            .collect();
        Allocation { locations, slot_count: parked + spilled.len(), callee_saved, outliving }
    }
}
