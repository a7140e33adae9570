//! Chooses the instances to compile: those the top level reaches, with equivalent ones merged.

use super::classes::Classes;
use super::solver::{Solution, Task};
use super::{Class, Instance, InstanceId, Kinds, Type};
use crate::ir::machine::{Region, Routine};
use crate::ir::{Operand, Value};
use crate::mini::ops::{Module, Op};
use crate::partition::Partition;
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

pub struct Specialised {
    instances: PrimaryMap<InstanceId, Instance>,
    classes: Classes<Task>,
    /// The instance that each routine is compiled from. Callees come first.
    routines: PrimaryMap<Routine, InstanceId>,
    routine_of: SecondaryMap<InstanceId, Option<Routine>>,
    /// Classes that one routine serves must share an alias class.
    aliases: Partition<Class>,
    /// No list of a class is shorter than this.
    shortest: SecondaryMap<Class, i64>,
}

/// One specialised version of a function.
#[derive(Clone, Copy)]
pub struct Version<'s> {
    pub routine: Routine,
    pub instance: &'s Instance,
    program: &'s Specialised,
}

/// All that lowering asks about a value. Instances alike in every value get the same code.
#[derive(PartialEq, Eq, Hash)]
struct Shape {
    kinds: Kinds,
    may_be_joined: bool,
    element: Kinds,
    /// Whether it is a list with a first element, and whether it is a subscript that is in range.
    in_range: [bool; 2],
    /// `Some(None)` for a call of the instance itself.
    callee: Option<Option<Routine>>,
}

impl Specialised {
    pub(super) fn new(
        module: &Module,
        Solution { instances, classes, top_level }: Solution,
    ) -> Self {
        let mut this = Self {
            instances,
            classes,
            routines: PrimaryMap::new(),
            routine_of: SecondaryMap::new(),
            aliases: Partition::default(),
            shortest: SecondaryMap::with_default(i64::MAX),
        };
        let mut by_shape = FxHashMap::default();
        let reached = this.reached_from(top_level);
        reached.iter().for_each(|&id| this.measure_lists(module, id));
        for id in reached {
            let instance = &this.instances[id];
            let values = (0..module.functions[instance.function].value_count).map(Value::new);
            let insts = module.functions[instance.function].defining_insts();
            let subscript =
                |value: Value| insts[value].filter(|inst| matches!(inst.op, Op::Index | Op::Store));
            let shape = |value: Value| Shape {
                in_range: [
                    this.has_element(instance, value.into(), 0.into()),
                    subscript(value)
                        .is_some_and(|inst| this.has_element(instance, inst.args[0], inst.args[1])),
                ],
                kinds: instance.types[value].kinds,
                may_be_joined: instance.types[value].may_be_joined,
                element: this.element(instance.types[value]).kinds,
                callee: instance.callees[value].map(|callee| this.routine_of[callee]),
            };
            let shapes: Vec<_> = values.clone().map(shape).collect();
            let routine = match by_shape.entry((instance.function, shapes)) {
                Entry::Vacant(entry) => *entry.insert(this.routines.push(id)),
                Entry::Occupied(entry) => *entry.get(),
            };
            this.routine_of[id] = Some(routine);
            let compiled = &this.instances[this.routines[routine]];
            for (own, other) in values
                .filter_map(|value| instance.types[value].class.zip(compiled.types[value].class))
            {
                this.aliases.join(this.classes.leader(own), this.classes.leader(other));
            }
        }
        this
    }

    /// A join is no shorter than its operands, so only literals and ranges count.
    fn measure_lists(&mut self, module: &Module, id: InstanceId) {
        let instance = &self.instances[id];
        let function = &module.functions[instance.function];
        let insts = function.defining_insts();
        for inst in function.insts() {
            let length = match inst.op {
                Op::List => Some(inst.args.len() as i64),
                Op::Range | Op::Blank => {
                    inst.args[0].value().and_then(|count| insts[count]?.args[0].constant())
                }
                _ => continue,
            };
            if let Some(class) = instance.types[inst.result].class {
                let shortest = &mut self.shortest[self.classes.leader(class)];
                *shortest = length.unwrap_or(0).min(*shortest);
            }
        }
    }

    fn has_element(&self, instance: &Instance, list: Operand, index: Operand) -> bool {
        let class = instance.type_of(list, 0).class.map(|class| self.classes.leader(class));
        class
            .zip(index.constant())
            .is_some_and(|(class, index)| (0..self.shortest[class]).contains(&index))
    }

    fn reached_from(&self, top_level: InstanceId) -> Vec<InstanceId> {
        let mut reached = Vec::new();
        let mut seen = SecondaryMap::<InstanceId, bool>::new();
        let mut pending = vec![top_level];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut seen[id], true) {
                reached.push(id);
                pending.extend(self.instances[id].callees.values().flatten());
            }
        }
        reached.sort_by_key(|&id| (self.instances[id].function, id.index()));
        reached
    }

    pub fn versions(&self) -> impl Iterator<Item = Version<'_>> {
        self.routines.keys().map(|routine| self.version(routine))
    }

    fn version(&self, routine: Routine) -> Version<'_> {
        Version { routine, instance: &self.instances[self.routines[routine]], program: self }
    }

    /// The type of the elements, if `list` may be a list.
    pub fn element(&self, list: Type) -> Type {
        list.class.map_or(Type::default(), |class| self.classes.element(class))
    }

    pub fn same_class(&self, a: Class, b: Class) -> bool {
        self.classes.leader(a) == self.classes.leader(b)
    }
}

impl Version<'_> {
    pub fn parameter_kinds(self) -> impl Iterator<Item = Kinds> {
        self.instance.params.iter().map(|&param| self.instance.kinds(param))
    }

    /// The version that the call with this result runs.
    pub fn callee(self, call: Value) -> Option<Self> {
        Some(self.program.version(self.program.routine_of[self.instance.callees[call]?]?))
    }

    /// Whether every list that `list` can be is long enough for `index`.
    pub fn has_element(self, list: Operand, index: Operand) -> bool {
        self.program.has_element(self.instance, list, index)
    }

    /// The kinds of the elements of `list`, and a class that all its possible aliases share.
    pub fn elements(self, list: Value) -> Option<(Kinds, Region)> {
        let Specialised { classes, aliases, .. } = self.program;
        let class = self.instance.types[list].class?;
        Some((
            classes.element(class).kinds,
            Region::of_class(aliases.leader(classes.leader(class)).index()),
        ))
    }
}
