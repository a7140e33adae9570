//! Finds where a `StopIteration` may be raised. One that leaves a generator becomes a
//! `RuntimeError`, and only a generator that can meet one pays for that.

use super::escapes::Fact;
use super::types::*;
use super::{Solver, type_of};
use crate::python::ops::Op;
use minipython_rt::abi::python::Builtin;
use rustc_hash::{FxHashMap, FxHashSet};

impl Solver<'_> {
    fn may_be_stop(&self, raised: &Type) -> bool {
        let classes = self.by_class(raised).into_iter().map(|(class, _)| class);
        let mut classes = classes.chain(self.class_values(raised));
        raised.is_vague()
            || classes.any(|class| self.inherits(class, Builtin::StopIteration.into()))
    }

    /// The operations that may raise one themselves, and those that run unknown code.
    fn sources_of_stops(&self) -> [Vec<At>; 2] {
        let (mut raising, mut generic) = (Vec::new(), Vec::new());
        for (id, instance) in &self.instances {
            let Some(body) = &instance.body else { continue };
            let definitions = body.defining_insts();
            for inst in
                body.insts().filter(|inst| inst.op.can_raise() && !matches!(inst.op, Op::Bound(..)))
            {
                let mut types = inst.args.iter().map(|&arg| type_of(&instance.types, arg));
                if inst.op != Op::Raise {
                    generic.extend(types.any(|it| it.is_vague()).then_some((id, inst.result)));
                    continue;
                }
                let source = inst.args[0].value().and_then(|it| definitions[it]);
                let is_passed_on = source.is_some_and(|it| it.op == Op::Caught);
                raising.extend(
                    (!is_passed_on && types.any(|it| self.may_be_stop(&it)))
                        .then_some((id, inst.result)),
                );
            }
        }
        [raising, generic]
    }

    pub(super) fn guard_generators(&mut self) {
        let [mut pending, generic] = self.sources_of_stops();
        if !pending.is_empty() {
            pending.extend(generic);
        }
        let mut callers = FxHashMap::<InstanceId, Vec<At>>::default();
        self.callees.iter().for_each(|&(at, callee)| callers.entry(callee).or_default().push(at));
        let mut stopping = FxHashSet::default();
        while let Some((id, value)) = pending.pop() {
            let code = &self.program.codes[self.instances[id].code];
            self.program.wanted.generators.extend(code.fused.get(&value));
            if stopping.insert(id) && !code.is_generator() {
                pending.extend(callers.remove(&id).unwrap_or_default());
            }
        }
        for id in self.instances.keys() {
            let generator = self.existing(Object::Generator(id));
            let is_guarded =
                generator.is_some_and(|it| stopping.contains(&id) || self.holds(Fact::Escaped(it)));
            self.instances[id].is_guarded =
                is_guarded || self.program.codes[self.instances[id].code].needs_closing;
        }
    }
}
