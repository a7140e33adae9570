//! Finds the attributes that `__init__` assigns before anything can look for them.

use crate::ir::{Block, Exit, Operand};
use crate::python::definitions::{ClassId, NameId};
use crate::python::infer::{Action, Case, Direct, InstanceId, Solver, Source, Test, type_of};
use crate::python::ops::{Inst, Op};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::Action as SiteAction;
use minipython_rt::abi::python::layout::Kind;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// How many of the calls that are given the new object are followed.
const MOST_CALLS: usize = 16;

type Names = BTreeSet<NameId>;

pub fn certain_fields(solver: &Solver) -> FxHashMap<ClassId, Names> {
    let insts = solver.instances.values().flat_map(|it| &it.body).flat_map(|body| body.insts());
    let deleted: Names = insts
        .filter_map(|inst| if let Op::DeleteAttribute(name) = inst.op { Some(name) } else { None })
        .collect();
    let mut plans: Vec<_> = solver.plans.iter().collect();
    plans.sort_by_key(|&(at, _)| at);
    let mut certain = FxHashMap::default();
    for case in plans.into_iter().flat_map(|(_, cases)| cases) {
        // The runtime makes exceptions by itself.
        if let Action::Instantiate(class, Some(initialiser)) = &case.action
            && solver.kind(*class) != Kind::Exception
        {
            certain.entry(*class).or_insert_with(|| {
                let mut walk = Walk {
                    solver,
                    class: *class,
                    on_exposure: None,
                    missed: deleted.clone(),
                    calls: 0,
                };
                let assigned = walk.call(initialiser, 0, Names::new());
                walk.expose(&assigned);
                &walk.on_exposure.unwrap_or_default() - &walk.missed
            });
        }
    }
    certain
}

struct Walk<'a> {
    solver: &'a Solver<'a>,
    class: ClassId,
    /// What is assigned wherever the object goes out of sight.
    on_exposure: Option<Names>,
    /// What may be read while it is unset.
    missed: Names,
    calls: usize,
}

fn intersect(known: &mut Option<Names>, names: &Names) {
    known.get_or_insert_with(|| names.clone()).retain(|name| names.contains(name));
}

impl<'a> Walk<'a> {
    fn expose(&mut self, assigned: &Names) {
        intersect(&mut self.on_exposure, assigned);
    }

    /// Gives what is assigned after a call that has the object as this argument.
    fn call(&mut self, direct: &Direct, argument: usize, assigned: Names) -> Names {
        let instance = &self.solver.instances[direct.instance];
        let param = direct
            .sources
            .iter()
            .position(|it| matches!(*it, Source::Argument(at) if at == argument));
        self.calls += 1;
        let is_followed =
            self.calls <= MOST_CALLS && !self.solver.program.codes[instance.code].is_generator();
        let (Some(body), Some(param), true) = (&instance.body, param, is_followed) else {
            self.expose(&assigned);
            return assigned;
        };
        let mut aliases = vec![Operand::from(body.params()[param])];
        let (mut on_entry, mut on_return) = (SecondaryMap::<Block, Option<Names>>::new(), None);
        on_entry[Block::ENTRY] = Some(assigned.clone());
        // A turn of a loop can only assign more, so one pass is enough.
        for (block, data) in &body.blocks {
            let Some(mut assigned) = on_entry[block].take() else { continue };
            for inst in &data.insts {
                let uses: Vec<_> =
                    (0..inst.args.len()).filter(|&at| aliases.contains(&inst.args[at])).collect();
                match (inst.op, &uses[..]) {
                    (_, []) => {}
                    (Op::Copy | Op::Note(_) | Op::Bound(..) | Op::Without(_), _) => {
                        aliases.push(inst.result.into())
                    }
                    (Op::Method(_), [0]) if self.is_deferred(direct.instance, inst) => {}
                    (Op::SetAttribute(name), [0]) if self.is_field(name) => {
                        _ = assigned.insert(name)
                    }
                    (Op::GetAttribute(name), [0]) if self.is_field(name) => {
                        self.missed.extend((!assigned.contains(&name)).then_some(name))
                    }
                    (_, &[place])
                        if let Some(direct) = self.callee(direct.instance, inst, place) =>
                    {
                        assigned = self.call(direct, 0, assigned)
                    }
                    _ => self.expose(&assigned),
                }
            }
            if data.exit.operands().any(|it| aliases.contains(&it)) {
                self.expose(&assigned);
            }
            data.exit
                .edges()
                .iter()
                .for_each(|edge| intersect(&mut on_entry[edge.target], &assigned));
            if let Exit::Return(_) = data.exit {
                intersect(&mut on_return, &assigned);
            }
        }
        on_return.unwrap_or(assigned)
    }

    fn is_deferred(&self, caller: InstanceId, inst: &Inst) -> bool {
        let mut plan = self.solver.plans.get(&(caller, inst.result)).into_iter().flatten();
        plan.any(|case| matches!(case.action, Action::Deferred(_)))
    }

    fn is_field(&self, name: NameId) -> bool {
        !self.solver.may_have_member(self.class, name)
    }

    /// The method that gets the object as its first argument, from this place among the operands.
    fn callee(&self, caller: InstanceId, inst: &Inst, place: usize) -> Option<&'a Direct> {
        let is_call = matches!(inst.op, Op::CallMethod(..) | Op::CallInherited(..))
            && inst.site.action() != SiteAction::Catch;
        let first = type_of(&self.solver.instances[caller].types, inst.args[0]).object();
        let plan = self.solver.plans.get(&(caller, inst.result)).filter(|_| is_call)?;
        plan.iter().find_map(|Case { test, action }| match (*test, action, place) {
            (Test::Always, Action::WithReceiver(direct), 0) => Some(direct),
            (Test::OfClass(class), Action::WithReceiver(direct), 0) if class == self.class => {
                Some(direct)
            }
            (Test::Is(class), Action::WithoutReceiver(direct), 2)
                if first == Some(class) && plan.len() == 2 =>
            {
                Some(direct)
            }
            _ => None,
        })
    }
}
