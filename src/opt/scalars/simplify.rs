//! One walk down the dominator tree that folds constants, reuses values and loads, and settles
//! every test that an earlier test has decided.

use super::algebra::{Definitions, Identities, exact_log2};
use crate::ir::machine::{Access, Base, Binary, Function, Inst, Op, Region};
use crate::ir::{
    Args, Block, BlockData, Cfg, Condition, Exit, Loops, Operand, Relation, Value, Visit,
};
use crate::opt::calls::summary::{Summaries, Summary, written_in};
use crate::opt::scoped::Scoped;
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::{Action, Effect};
use std::rc::Rc;

/// Longer literals are tables, whose elements are not worth remembering.
const REMEMBERED_ELEMENTS: usize = 16;

/// For each alias class, a number that grows whenever the class may have been written.
type Memory = Rc<[u32; Region::CLASSES]>;

/// An operation, its arguments, and the state of the memory that it reads.
type Expression = (Op, Args, u32);

struct Simplifier<'s> {
    summaries: &'s Summaries,
    identities: Identities,
    definitions: Definitions,
    replacements: SecondaryMap<Value, Option<Operand>>,
    available: Scoped<Expression, Operand>,
    facts: Scoped<Condition, ()>,
    memory: Memory,
    writes_seen: u32,
}

pub fn run(function: &mut Function, summaries: &Summaries, identities: Identities) -> bool {
    let cfg = Cfg::new(function);
    let mut written_in_loop = SecondaryMap::<Block, Region>::new();
    for body in Loops::new(&cfg).all {
        written_in_loop[body.header] = written_in(function, &body, summaries);
    }
    let mut simplifier = Simplifier {
        summaries,
        identities,
        definitions: Definitions::default(),
        replacements: SecondaryMap::new(),
        available: Scoped::default(),
        facts: Scoped::default(),
        memory: Rc::new([0; _]),
        writes_seen: 0,
    };
    let mut memory_after = SecondaryMap::<Block, Option<Memory>>::new();
    for &visit in &cfg.walk {
        let Visit::Enter(block) = visit else {
            simplifier.available.leave();
            simplifier.facts.leave();
            continue;
        };
        simplifier.available.enter();
        simplifier.facts.enter();
        // The walk has been through every predecessor but those that close a loop.
        simplifier
            .merge(cfg.predecessors(block).filter_map(|source| memory_after[source].as_ref()));
        simplifier.write(written_in_loop[block]);
        if let Some(condition) = cfg.entry_condition(function, block) {
            simplifier.facts.insert(condition.canonical(), ());
        }
        simplifier.block(&mut function[block]);
        memory_after[block] = Some(simplifier.memory.clone());
    }
    // Stopping a block any earlier would have cut edges under the walk.
    for block in function.blocks.values_mut() {
        let stops = |inst: &Inst| {
            matches!(inst.op, Op::Runtime(primitive) if primitive.effect == Effect::Stops)
                && inst.site.action() != Action::Catch
        };
        if let Some(position) = block.insts.iter().position(stops) {
            block.insts.truncate(position + 1);
            block.exit = Exit::Unreachable;
        }
    }
    true
}

impl Simplifier<'_> {
    fn merge<'m>(&mut self, mut incoming: impl Iterator<Item = &'m Memory>) {
        let Some(first) = incoming.next() else { return };
        self.memory = first.clone();
        for other in incoming.filter(|other| !Rc::ptr_eq(first, other)) {
            let differing = (0..Region::CLASSES).filter(|&class| first[class] != other[class]);
            self.write(differing.map(Region::of_class).collect());
        }
    }

    fn write(&mut self, region: Region) {
        self.writes_seen += 1;
        region.classes().for_each(|class| Rc::make_mut(&mut self.memory)[class] = self.writes_seen);
    }

    fn expression(&self, op: Op, args: &[Operand], reads: Region) -> Expression {
        let op = if let Op::Load(access) = op {
            Op::Load(Access { base: Base::Unknown, ..access })
        } else {
            op
        };
        (op, args.into(), reads.classes().map(|class| self.memory[class]).max().unwrap_or(0))
    }

    fn replaced(&self, operand: Operand) -> Operand {
        operand.value().and_then(|value| self.replacements[value]).unwrap_or(operand)
    }

    fn condition(&self, condition: Condition) -> Condition {
        let condition = self.definitions.simplify_condition(condition, self.identities);
        let known = [true, false]
            .into_iter()
            .find(|&outcome| self.facts.get(&condition.being(outcome)).is_some());
        known.map_or(condition, Condition::always)
    }

    fn block(&mut self, block: &mut BlockData<Op>) {
        block.insts.iter_mut().for_each(|inst| self.inst(inst));
        block.exit.map_operands(|operand| self.replaced(operand));
        if let Exit::Branch(condition, _) = &mut block.exit {
            *condition = self.condition(*condition);
        }
    }

    fn inst(&mut self, inst: &mut Inst) {
        inst.args.iter_mut().for_each(|arg| *arg = self.replaced(*arg));
        if let Some(condition) = inst.condition().map(|condition| self.condition(condition)) {
            inst.set_condition(condition);
            condition.outcome().into_iter().for_each(|holds| inst.settle(holds));
        }
        self.definitions.simplify(inst, self.identities);
        // A multiple of the divisor needs no rounding.
        if let (Op::Binary(Binary::Divide), &[dividend, Operand::Const(divisor)]) =
            (inst.op, &inst.args[..])
            && let Some(shift) = exact_log2(divisor)
            && self.facts.get(&Relation::Disjoint.of(dividend, divisor - 1)).is_some()
        {
            (inst.op, inst.args[1]) = (Op::Binary(Binary::ShiftRight), shift.into());
        }

        let summary = Summary::of_inst(inst, self.summaries);
        self.write(summary.writes);
        match (inst.op, &inst.args[..]) {
            (Op::Copy, _) => {}
            (Op::Guard(relation, _), &[left, right, ..]) => {
                self.facts.insert(relation.of(left, right), ())
            }
            (Op::Store(access), &[list, index, stored]) => {
                self.remember(access, list, index, stored)
            }
            (Op::NewList(storage, region), elements) if elements.len() <= REMEMBERED_ELEMENTS => {
                for (index, &element) in (0..).zip(elements) {
                    self.remember(
                        Access::element(storage, region, Base::List),
                        inst.result.into(),
                        Operand::Const(index),
                        element,
                    );
                }
            }
            _ if summary.has_effects => {}
            (op, args) => {
                let expression = self.expression(op, args, summary.reads);
                match self.available.get(&expression) {
                    Some(&earlier) => inst.become_copy(earlier),
                    None => self.available.insert(expression, inst.result.into()),
                }
            }
        }
        match inst.op {
            Op::Copy => self.replacements[inst.result] = Some(inst.args[0]),
            _ => self.definitions.record(inst),
        }
    }

    fn remember(&mut self, access: Access, list: Operand, index: Operand, element: Operand) {
        self.available
            .insert(self.expression(Op::Load(access), &[list, index], access.region), element);
    }
}
