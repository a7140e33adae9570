//! Whole-program type inference for Python. It only finds facts: an operation that it cannot follow
//! gets the rule in `generic`, which lets its operands escape and gives the top type.
//!
//! Every variable, element, attribute and parameter is a [`Place`] with one type. An instance is
//! analysed again whenever a place that it has read grows.

mod assignments;
mod attributes;
mod calls;
mod class_primitives;
mod classes;
mod containers;
mod escapes;
mod flow;
mod generic;
mod implicit;
mod lifetimes;
mod members;
mod operations;
mod operators;
mod plan;
mod primitives;
mod range;
mod receivers;
mod stops;
pub mod types;

pub use escapes::Fact;
pub use flow::{taken_edges, type_of};
pub use plan::{Action, Case, Direct, Holder, Source, Test};
pub use range::Range;
pub use types::{At, InstanceId, Object, ObjectId, Type};

use super::definitions::{ClassId, CodeId, Constant, Flavour, GlobalId, NameId};
use super::ops::Function;
use super::program::Program;
use crate::ir::{Block, Value};
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;

/// A callee is analysed at once, up to this many deep, so that its caller need not start again.
const DEEPEST_ANALYSIS: usize = 200;

/// After growing this often, a place's range is widened.
const EXACT_GROWTHS: usize = 4;

/// A place with more objects than this lets them escape, and holds the top type.
const MOST_OBJECTS: usize = 1024;

/// Inference gives up on a program after this much work, in operations and the objects in their
/// operands: a fixed part, and a part for each operation that the program has.
const SPARE_WORK: usize = 20_000_000;
const WORK_PER_OPERATION: usize = 400;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Place {
    /// Of a list, a long tuple, an iterator, a generator or a cell; a dict's values; a method's receiver.
    Element(ObjectId),
    /// Of a dict or a set.
    Key(ObjectId),
    /// Of a short tuple. A function's are its defaults, and then its cells.
    Item(ObjectId, u32),
    Field(ObjectId, NameId),
    /// Nothing is held here, but its readers are told when the object gains a field.
    Fields(ObjectId),
    Member(ClassId, NameId, Flavour),
    Global(GlobalId),
    Parameter(InstanceId, u32),
    Result(InstanceId),
    /// The exceptions that have escaped, as each that is raised does.
    Raised,
    /// It holds something once the fact is established.
    Fact(Fact),
}

/// What is done again when a place that it has read grows.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Task {
    Analyse(InstanceId),
    /// Does with an escaped object, or with the members of its class, all that unknown code may.
    Use(ObjectId),
    Expose(ClassId),
}

#[derive(Default)]
struct Contents {
    held: Type,
    growths: usize,
    is_saturated: bool,
    readers: FxHashSet<Task>,
}

/// The calls that share an instance of a function.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Context {
    /// One call, which has a copy of its own.
    Call(At),
    /// The direct calls whose arguments are all known.
    Typed,
    /// The rest, and those that the runtime makes through the function's object.
    Entry,
}

pub struct Instance {
    pub function: ObjectId,
    pub code: CodeId,
    pub context: Context,
    /// Whether the runtime may call it.
    pub is_dynamic: bool,
    /// Whether it is a generator that must be ended when an exception leaves it.
    pub is_guarded: bool,
    /// It is the library's, and no copy for a call of the program's. Most such code is there only
    /// because unknown code might call it, so it is kept small.
    pub is_spare: bool,
    pub body: Option<Rc<Function>>,
    pub types: SecondaryMap<Value, Type>,
    pub is_reached: SecondaryMap<Block, bool>,
    /// The program's call that it is a copy for, however indirectly.
    root: Option<At>,
    depth: usize,
    is_running: bool,
}

pub struct Solver<'s> {
    pub program: Program<'s>,
    pub objects: PrimaryMap<ObjectId, Object>,
    pub instances: PrimaryMap<InstanceId, Instance>,
    pub plans: FxHashMap<At, Vec<Case>>,
    /// The members of the library's classes that anything looks for.
    pub looked_up: FxHashSet<(ClassId, NameId)>,
    /// The library's function for complex powers, if the runtime may call it.
    pub complex_power: Option<Constant>,
    places: FxHashMap<Place, Contents>,
    object_ids: FxHashMap<Object, ObjectId>,
    instance_ids: FxHashMap<(ObjectId, Context), InstanceId>,
    copies: FxHashMap<At, usize>,
    noticeable: FxHashSet<ObjectId>,
    callees: FxHashSet<(At, InstanceId)>,
    agenda: VecDeque<Task>,
    stale: FxHashSet<Task>,
    task: Task,
    /// The operation being analysed.
    at: At,
    depth: usize,
    depth_of_calls: usize,
    work_left: usize,
}

/// Its facts hold only if the program wants no more openings than it was built with.
pub fn infer(program: Program) -> Solver {
    let mut solver = Solver {
        program,
        objects: PrimaryMap::new(),
        instances: PrimaryMap::new(),
        plans: FxHashMap::default(),
        looked_up: FxHashSet::default(),
        complex_power: None,
        places: FxHashMap::default(),
        object_ids: FxHashMap::default(),
        instance_ids: FxHashMap::default(),
        copies: FxHashMap::default(),
        noticeable: FxHashSet::default(),
        callees: FxHashSet::default(),
        agenda: VecDeque::new(),
        stale: FxHashSet::default(),
        task: Task::Analyse(InstanceId::OUTSIDE),
        at: InstanceId::ELSEWHERE,
        depth: 0,
        depth_of_calls: 0,
        work_left: SPARE_WORK,
    };
    let top_level = solver.object(Object::Function { code: Program::TOP_LEVEL, maker: None });
    solver.instance(top_level, Context::Entry);
    solver.instance(top_level, Context::Typed);
    while let Some(task) = solver.agenda.pop_front() {
        if solver.work_left == 0 && !solver.program.open.is_blind {
            solver.program.wanted.is_blind = true;
            return solver;
        }
        solver.perform(task);
    }
    solver.guard_generators();
    if solver.program.open.lifetimes {
        solver.find_noticeable();
    }
    solver
}

impl Solver<'_> {
    fn object(&mut self, object: Object) -> ObjectId {
        *self.object_ids.entry(object).or_insert_with(|| self.objects.push(object))
    }

    pub fn existing(&self, object: Object) -> Option<ObjectId> {
        self.object_ids.get(&object).copied()
    }

    /// What the function's object runs, if the runtime may call it.
    pub fn dynamic_instance(&self, function: ObjectId) -> Option<InstanceId> {
        let entry = self.instance_ids.get(&(function, Context::Entry));
        entry.copied().filter(|&it| self.instances[it].is_dynamic)
    }

    fn instance(&mut self, function: ObjectId, context: Context) -> InstanceId {
        let Object::Function { code, maker } = self.objects[function] else {
            unreachable!("only functions run")
        };
        if let Some(&known) = self.instance_ids.get(&(function, context)) {
            return known;
        }
        let caller = context.caller();
        let origins = maker.into_iter().chain(caller.map(|at| at.0)).map(|it| &self.instances[it]);
        let root = origins.clone().find_map(|it| it.root).or(caller);
        let is_spare =
            self.program.codes[code].home.is_shipped() && origins.clone().all(|it| it.is_spare);
        let depth = origins.map(|it| it.depth + 1).max();
        let id = self.instances.push(Instance {
            function,
            code,
            context,
            is_dynamic: false,
            is_guarded: false,
            is_spare,
            body: None,
            types: SecondaryMap::new(),
            is_reached: SecondaryMap::new(),
            root,
            depth: depth.unwrap_or(0),
            is_running: false,
        });
        self.instance_ids.insert((function, context), id);
        self.schedule(Task::Analyse(id));
        id
    }

    fn schedule(&mut self, task: Task) {
        self.agenda.extend(self.stale.insert(task).then_some(task));
    }

    fn read(&mut self, place: Place) -> Type {
        let contents = self.places.entry(place).or_default();
        contents.readers.insert(self.task);
        contents.held.clone()
    }

    /// For use once inference has ended.
    pub fn held(&self, place: Place) -> Type {
        self.places.get(&place).map(|contents| contents.held.clone()).unwrap_or_default()
    }

    pub fn written_places(&self) -> impl Iterator<Item = Place> {
        self.places
            .iter()
            .filter(|(_, contents)| !contents.held.is_empty())
            .map(|(&place, _)| place)
    }

    fn write(&mut self, place: Place, value: &Type) {
        let contents = self.places.entry(place).or_default();
        if contents.is_saturated && !value.objects.is_empty() {
            self.escape(value);
            return self.write(place, &value.bits.into());
        }
        let merge = if contents.growths < EXACT_GROWTHS { Type::join } else { Type::widen };
        if !merge(&mut contents.held, value) {
            return;
        }
        contents.growths += 1;
        self.agenda.extend(contents.readers.iter().filter(|&&reader| self.stale.insert(reader)));
        if contents.held.objects.len() > MOST_OBJECTS {
            let objects = mem::take(&mut contents.held.objects);
            contents.is_saturated = true;
            contents.held.join(&Type::any());
            self.escape(&Type { objects, ..Type::default() });
        } else if let (Place::Field(object, _), 1) = (place, contents.growths) {
            let readers =
                self.places.get(&Place::Fields(object)).into_iter().flat_map(|it| &it.readers);
            self.agenda.extend(readers.filter(|&&reader| self.stale.insert(reader)));
        }
    }

    /// Whether the operation being analysed is the program's own.
    fn is_in_program(&self) -> bool {
        !self.program.codes[self.instances[self.at.0].code].is_library()
    }

    fn is_in_compilers_code(&self) -> bool {
        self.program.codes[self.instances[self.at.0].code].home.is_shipped()
    }

    /// Does nothing unless the task is stale, and can start now.
    fn perform(&mut self, task: Task) {
        let is_running = matches!(task, Task::Analyse(id) if self.instances[id].is_running);
        if is_running || self.depth == DEEPEST_ANALYSIS || !self.stale.remove(&task) {
            return;
        }
        let outer = (self.task, self.at, mem::take(&mut self.depth_of_calls));
        (self.task, self.at, self.depth) = (task, InstanceId::ELSEWHERE, self.depth + 1);
        match task {
            Task::Analyse(InstanceId::OUTSIDE) => self.start_outside(),
            Task::Analyse(id) => self.analyse(id),
            Task::Use(object) => self.use_escaped(object),
            Task::Expose(class) => self.use_members(class),
        }
        (self.task, self.at, self.depth_of_calls) = outer;
        self.depth -= 1;
    }

    fn constant(&mut self, constant: Constant) -> Type {
        let object = match constant {
            Constant::Word(word) => return Type::of_word(word),
            Constant::Float(bits) => {
                let x = f64::from_bits(bits);
                return Type {
                    has_finite: x.is_finite(),
                    has_negative: x < 0.0,
                    ..types::FLOAT.into()
                };
            }
            Constant::Str(_) => return types::STR.into(),
            Constant::Tuple(tuple) => {
                let items = self.program.tuples[tuple].clone();
                let items: Vec<_> = items.into_iter().map(|item| self.constant(item)).collect();
                return self.tuple((InstanceId::OUTSIDE, Value::new(1 + tuple.index())), &items);
            }
            Constant::Function(code) => Object::Function { code, maker: None },
            Constant::Class(class) => Object::Class(class),
        };
        let known = self.object(object).into();
        if !matches!(object, Object::Class(class) if self.program.classes[class].is_opaque) {
            return known;
        }
        self.establish(Fact::UnknownInstances);
        self.escape(&known);
        Type::any()
    }
}

impl Context {
    fn caller(self) -> Option<At> {
        if let Self::Call(at) = self { Some(at) } else { None }
    }
}
