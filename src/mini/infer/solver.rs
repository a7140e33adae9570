//! The worklist that finds the least types consistent with every operation.

use super::classes::Classes;
use super::{Class, Instance, InstanceId, Kinds, Precision, Type};
use crate::frontend::mini::ast::{Arithmetic, FunctionId};
use crate::ir::{Block, Exit, Operand, Value};
use crate::mini::ops::{Function, Inst, Module, Op};
use cranelift_entity::{PrimaryMap, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::collections::VecDeque;

/// Beyond the program's own size, how many instructions may be analysed in per-call instances.
const SPARE_BUDGET: usize = 20_000;
/// How many tuples of argument kinds get an instance of one function.
const MAX_SIGNATURES: usize = 6;

/// An instruction of a block, or its exit if the position is past the last.
type Point = (Block, usize);
pub type Task = (InstanceId, Point);

pub struct Solution {
    pub instances: PrimaryMap<InstanceId, Instance>,
    pub classes: Classes<Task>,
    pub top_level: InstanceId,
}

#[derive(PartialEq, Eq, Hash)]
enum Key {
    CallSite(InstanceId, Value),
    Signature(FunctionId, Vec<Kinds>),
    General(FunctionId),
}

#[derive(Clone, Default)]
struct Outline {
    users: SecondaryMap<Value, SmallVec<[Point; 2]>>,
    size: usize,
    /// Itself or through a callee.
    makes_lists: bool,
    signatures: usize,
}

struct Solver<'m> {
    module: &'m Module,
    outlines: SecondaryMap<FunctionId, Outline>,
    instances: PrimaryMap<InstanceId, Instance>,
    by_key: FxHashMap<Key, InstanceId>,
    callers: SecondaryMap<InstanceId, Vec<Task>>,
    classes: Classes<Task>,
    /// Set when there is only one class of lists, which holds anything.
    anything: Option<Type>,
    budget: usize,
    queue: VecDeque<Task>,
    queued: FxHashSet<Task>,
}

pub fn solve(module: &Module, precision: Precision) -> Solution {
    let mut outlines = SecondaryMap::new();
    for (id, function) in &module.functions {
        outlines[id] = outline(function, &outlines);
    }
    let mut classes = Classes::new();
    let anything = (precision == Precision::WithinFunctions).then(|| {
        let class = classes.add();
        classes.store(class, Type { may_be_joined: true, ..Type::new(Kinds::ANY, Some(class), 0) });
        classes.element(class)
    });
    let mut solver = Solver {
        module,
        budget: SPARE_BUDGET + outlines.values().map(|outline| outline.size).sum::<usize>(),
        outlines,
        instances: PrimaryMap::new(),
        by_key: FxHashMap::default(),
        callers: SecondaryMap::new(),
        classes,
        anything,
        queue: VecDeque::new(),
        queued: FxHashSet::default(),
    };
    let top_level = solver.instantiate(Key::General(module.top_level), module.top_level);
    while let Some(task) = solver.queue.pop_front() {
        solver.queued.remove(&task);
        solver.run(task);
        std::mem::take(&mut solver.classes.woken)
            .into_iter()
            .for_each(|reader| solver.schedule(reader));
    }
    Solution { instances: solver.instances, classes: solver.classes, top_level }
}

fn outline(function: &Function, earlier: &SecondaryMap<FunctionId, Outline>) -> Outline {
    let mut users = SecondaryMap::<Value, SmallVec<_>>::new();
    for (block, data) in &function.blocks {
        data.reads().for_each(|(value, place)| users[value].push((block, place)));
    }
    let makes_lists = function.insts().any(|inst| match inst.op {
        Op::List | Op::Range | Op::Blank => true,
        Op::Call(callee) => earlier[callee].makes_lists,
        _ => false,
    });
    Outline { users, size: function.size(), makes_lists, signatures: 0 }
}

impl<'m> Solver<'m> {
    fn body(&self, instance: InstanceId) -> &'m Function {
        &self.module.functions[self.instances[instance].function]
    }

    fn schedule(&mut self, task: Task) {
        if self.queued.insert(task) {
            self.queue.push_back(task);
        }
    }

    fn instantiate(&mut self, key: Key, function: FunctionId) -> InstanceId {
        let (types, callees) = (SecondaryMap::new(), SecondaryMap::new());
        let params = self.module.functions[function].params().to_vec();
        let id = self.instances.push(Instance {
            function,
            result: Type::default(),
            params,
            types,
            callees,
        });
        self.by_key.insert(key, id);
        for (block, data) in &self.body(id).blocks {
            (0..=data.insts.len()).for_each(|position| self.schedule((id, (block, position))));
        }
        id
    }

    fn flow(&mut self, instance: InstanceId, value: Value, incoming: Type) {
        let function = self.instances[instance].function;
        let known = &mut self.instances[instance].types[value];
        self.classes.unify(known.class, incoming.class);
        if known.widen(incoming) {
            for index in 0..self.outlines[function].users[value].len() {
                self.schedule((instance, self.outlines[function].users[value][index]));
            }
        }
    }

    fn run(&mut self, task @ (instance, (block, position)): Task) {
        let body = self.body(instance);
        let data = &body[block];
        if let Some(inst) = data.insts.get(position) {
            let type_of = |&arg: &Operand| self.instances[instance].type_of(arg, inst.site.line());
            let args: SmallVec<[Type; 3]> = inst.args.iter().map(type_of).collect();
            if args.iter().all(|arg| arg.kinds != Kinds::NEVER) {
                let result = self.result_of(task, inst, &args);
                self.flow(instance, inst.result, result);
            }
        } else if let Exit::Return(operand) = data.exit {
            let returned = self.instances[instance].type_of(operand, data.line);
            let result = &mut self.instances[instance].result;
            self.classes.unify(result.class, returned.class);
            if result.widen(returned) {
                std::mem::take(&mut self.callers[instance])
                    .into_iter()
                    .for_each(|caller| self.schedule(caller));
            }
        } else {
            for edge in data.exit.edges() {
                for (&param, &arg) in body[edge.target].params.iter().zip(&edge.args) {
                    self.flow(instance, param, self.instances[instance].type_of(arg, data.line));
                }
            }
        }
    }

    /// The type of the result when the operation succeeds. Statements give `None`.
    fn result_of(&mut self, task: Task, inst: &Inst, args: &[Type]) -> Type {
        let line = inst.site.line();
        let all_may_be = |kinds| args.iter().all(|arg| arg.kinds.may_be(kinds));
        let plain = |kinds, possible: bool| {
            Type::new(if possible { kinds } else { Kinds::NEVER }, None, line)
        };
        let indexed = || args[0].class.filter(|_| args[1].kinds.may_be(Kinds::INT));
        match inst.op {
            Op::Copy => args[0],
            Op::Unbound => Type::default(),
            Op::None | Op::Print | Op::RequireBound(_) | Op::Note(_) => plain(Kinds::NONE, true),
            Op::Bool(_) | Op::Truth | Op::Compare(_) => plain(Kinds::BOOL, true),
            Op::Str(_) => plain(Kinds::STR, true),
            Op::Len => plain(Kinds::INT, all_may_be(Kinds::SEQUENCE)),
            Op::IterationCount => plain(Kinds::INT, all_may_be(Kinds::LIST)),
            Op::Arithmetic(Arithmetic::Add) => {
                let kinds = args[0].kinds & args[1].kinds & (Kinds::INT | Kinds::SEQUENCE);
                self.classes.unify(args[0].class, args[1].class);
                Type {
                    may_be_joined: kinds.may_be(Kinds::STR),
                    ..Type::new(kinds, args[1].class.and(args[0].class), line)
                }
            }
            Op::Arithmetic(_) | Op::Negate | Op::RangeCount => {
                plain(Kinds::INT, all_may_be(Kinds::INT))
            }
            Op::List => self.new_list(task, inst, args),
            Op::Range => self.new_list(task, inst, &[plain(Kinds::INT, true)]),
            Op::Blank => self.new_list(task, inst, &[]),
            Op::Index => indexed().map_or(Type::default(), |class| self.classes.read(class, task)),
            Op::Store => plain(
                Kinds::NONE,
                indexed().inspect(|&class| self.classes.store(class, args[2])).is_some(),
            ),
            Op::Call(callee) => self.call(task, inst, callee, args),
        }
    }

    fn new_list(&mut self, (instance, _): Task, inst: &Inst, elements: &[Type]) -> Type {
        let known: Option<Class> =
            self.anything.unwrap_or(self.instances[instance].types[inst.result]).class;
        let class = known.unwrap_or_else(|| self.classes.add());
        elements.iter().for_each(|&element| self.classes.store(class, element));
        Type::new(Kinds::LIST, Some(class), inst.site.line())
    }

    fn call(
        &mut self,
        task @ (caller, _): Task,
        inst: &Inst,
        function: FunctionId,
        args: &[Type],
    ) -> Type {
        let callee = self.choose_instance(caller, inst.result, function, args);
        self.instances[caller].callees[inst.result] = Some(callee);
        for (&param, &arg) in self.body(callee).params().iter().zip(args) {
            self.flow(callee, param, self.anything.unwrap_or(arg));
        }
        self.callers[callee].push(task);
        self.instances[callee].result
    }

    fn choose_instance(
        &mut self,
        caller: InstanceId,
        call: Value,
        function: FunctionId,
        args: &[Type],
    ) -> InstanceId {
        if self.instances[caller].function == function {
            return caller;
        }
        let outline = &mut self.outlines[function];
        let call_site = Key::CallSite(caller, call);
        let signature = Key::Signature(function, args.iter().map(|arg| arg.kinds).collect());
        let handles_lists = outline.makes_lists || args.iter().any(|arg| arg.class.is_some());
        let key = if self.anything.is_some() {
            Key::General(function)
        } else if self.by_key.contains_key(&call_site) {
            call_site
        } else if handles_lists && outline.size <= self.budget {
            self.budget -= outline.size;
            call_site
        } else if self.by_key.contains_key(&signature) {
            signature
        } else if outline.signatures < MAX_SIGNATURES {
            outline.signatures += 1;
            signature
        } else {
            Key::General(function)
        };
        self.by_key.get(&key).copied().unwrap_or_else(|| self.instantiate(key, function))
    }
}
