//! Whole-program type inference for Python. It is sound, and finds which code can run at all.
//!
//! Every variable, element, attribute and parameter is a [`Place`] with one type. An instance is
//! analysed again whenever a place that it has read grows.

mod assignments;
mod attributes;
mod calls;
mod classes;
mod containers;
mod escapes;
mod members;
mod operations;
mod operators;
mod plan;
mod primitives;
mod range;
pub mod types;

pub use plan::{Action, Case, Direct, Holder, Source, Test};
pub use range::Range;
pub use types::{At, InstanceId, Object, ObjectId, Type};

use super::definitions::{ClassId, CodeId, Constant, GlobalId, NameId};
use super::ops::{Function, Op};
use super::program::Program;
use crate::frontend::{Diagnostic, Span};
use crate::ir::{Block, Edge, Exit, Operand, Value};
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use minipython_rt::abi::Action as SiteAction;
use minipython_rt::abi::python::Builtin;
use minipython_rt::abi::python::layout::Flavour;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;
use types::*;

/// A callee is analysed at once, up to this many deep, so that its caller need not start again.
const DEEPEST_ANALYSIS: usize = 200;
/// After growing this often, a place's range is widened.
const EXACT_GROWTHS: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Place {
    /// Of a list, a long tuple, an iterator, a generator or a cell; a dict's values; a method's receiver.
    Element(ObjectId),
    /// Of a dict or a set.
    Key(ObjectId),
    /// Of a short tuple. A function's are its defaults, and then its cells.
    Item(ObjectId, u32),
    Field(ObjectId, NameId),
    Member(ClassId, NameId, Flavour),
    Global(GlobalId),
    Parameter(InstanceId, u32),
    Result(InstanceId),
    Escaped,
}

#[derive(Default)]
struct Contents {
    held: Type,
    growths: usize,
    readers: FxHashSet<InstanceId>,
}

pub struct Instance {
    pub function: ObjectId,
    pub code: CodeId,
    /// The call that it is made for. Without one, it is what the function's object runs.
    pub caller: Option<At>,
    /// The line of the program that leads to it, if it is the library's.
    pub line: u32,
    /// Whether the runtime may call it.
    pub is_dynamic: bool,
    pub body: Option<Rc<Function>>,
    pub types: SecondaryMap<Value, Type>,
    pub is_reached: SecondaryMap<Block, bool>,
    /// The program's call that it is a copy for, however indirectly.
    root: Option<At>,
    depth: usize,
    is_stale: bool,
    is_running: bool,
}

pub struct Solver<'s> {
    pub program: Program<'s>,
    pub objects: PrimaryMap<ObjectId, Object>,
    pub instances: PrimaryMap<InstanceId, Instance>,
    pub plans: FxHashMap<At, Vec<Case>>,
    /// The members of classes that anything looks for.
    pub looked_up: FxHashSet<(ClassId, NameId)>,
    places: FxHashMap<Place, Contents>,
    object_ids: FxHashMap<Object, ObjectId>,
    instance_ids: FxHashMap<(ObjectId, Option<At>), InstanceId>,
    copies: FxHashMap<At, usize>,
    stale: VecDeque<InstanceId>,
    /// The operation being analysed, and its line.
    at: At,
    line: u32,
    depth: usize,
    depth_of_calls: usize,
    /// An operation is refused only for its final types.
    refusals: FxHashMap<At, Diagnostic>,
}

pub fn infer(program: Program) -> Result<Solver, Diagnostic> {
    let mut solver = Solver {
        program,
        objects: PrimaryMap::new(),
        instances: PrimaryMap::new(),
        plans: FxHashMap::default(),
        looked_up: FxHashSet::default(),
        places: FxHashMap::default(),
        object_ids: FxHashMap::default(),
        instance_ids: FxHashMap::default(),
        copies: FxHashMap::default(),
        stale: VecDeque::new(),
        at: (InstanceId::OUTSIDE, Value::new(0)),
        line: 0,
        depth: 0,
        depth_of_calls: 0,
        refusals: FxHashMap::default(),
    };
    let top_level = solver.object(Object::Function { code: Program::TOP_LEVEL, maker: None });
    solver.instance(top_level, Some(solver.at));
    solver.instance(top_level, None);
    while let Some(instance) = solver.stale.pop_front() {
        solver.refresh(instance);
    }
    let first = solver.refusals.values().min_by_key(|it| (it.span.start, &it.message));
    first.cloned().map_or(Ok(solver), Err)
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
        self.instance_ids
            .get(&(function, None))
            .copied()
            .filter(|&it| self.instances[it].is_dynamic)
    }

    fn instance(&mut self, function: ObjectId, caller: Option<At>) -> InstanceId {
        let Object::Function { code, maker } = self.objects[function] else {
            unreachable!("only functions run")
        };
        *self.instance_ids.entry((function, caller)).or_insert_with(|| {
            let origins = maker.into_iter().chain(caller.map(|at| at.0));
            let origins = origins.filter_map(|it| self.instances.get(it));
            let root = origins.clone().find_map(|it| it.root).or(caller);
            let depth = origins.map(|it| it.depth + 1).max();
            self.stale.push_back(self.instances.next_key());
            self.instances.push(Instance {
                function,
                code,
                caller,
                line: if caller.is_some() { self.line } else { 0 },
                is_dynamic: false,
                body: None,
                types: SecondaryMap::new(),
                is_reached: SecondaryMap::new(),
                root,
                depth: depth.unwrap_or(0),
                is_stale: true,
                is_running: false,
            })
        })
    }

    fn read(&mut self, place: Place) -> Type {
        let contents = self.places.entry(place).or_default();
        contents.readers.insert(self.at.0);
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
        let merge = if contents.growths < EXACT_GROWTHS { Type::join } else { Type::widen };
        if merge(&mut contents.held, value) {
            contents.growths += 1;
            for &reader in &contents.readers {
                if !mem::replace(&mut self.instances[reader].is_stale, true) {
                    self.stale.push_back(reader);
                }
            }
        }
    }

    fn refuse(&mut self, span: Option<Span>, what: impl std::fmt::Display) {
        let line = self.program.source.line_span(self.line.max(1));
        let indentation =
            self.program.source.slice(line).find(|c: char| !c.is_whitespace()).unwrap_or(0);
        let span = span.unwrap_or(Span { start: line.start + indentation as u32, ..line });
        self.refusals
            .entry(self.at)
            .or_insert_with(|| Diagnostic::new(span, format!("{what} is not supported")));
    }

    /// Whether the operation being analysed is the program's own.
    fn is_in_program(&self) -> bool {
        self.program.codes[self.instances[self.at.0].code].module.is_none()
    }

    fn refresh(&mut self, id: InstanceId) {
        let instance = &mut self.instances[id];
        if instance.is_running
            || self.depth == DEEPEST_ANALYSIS
            || !mem::take(&mut instance.is_stale)
        {
            return;
        }
        instance.is_running = true;
        let outer = (self.at, self.line);
        (self.at, self.line, self.depth) = ((id, Value::new(0)), instance.line, self.depth + 1);
        match self.program.body(instance.code) {
            _ if id == InstanceId::OUTSIDE => self.use_escaped(),
            Ok(body) => self.analyse(id, body),
            Err(refusal) => _ = self.refusals.insert(self.at, refusal),
        }
        (self.at, self.line, self.depth) = (outer.0, outer.1, self.depth - 1);
        self.instances[id].is_running = false;
    }

    fn analyse(&mut self, id: InstanceId, body: Rc<Function>) {
        let instance = &mut self.instances[id];
        instance.body = Some(body.clone());
        let mut state = State {
            types: mem::take(&mut instance.types),
            is_reached: mem::take(&mut instance.is_reached),
        };
        let function = instance.function;
        state.is_reached[Block::ENTRY] = true;
        for (place, &param) in (0..).zip(body.params()) {
            let is_last = place as usize + 1 == body.params().len();
            state.types[param] =
                if is_last { function.into() } else { self.read(Place::Parameter(id, place)) };
        }
        if self.program.codes[self.instances[id].code].is_generator {
            let generator = self.object(Object::Generator(id));
            self.write(Place::Result(id), &generator.into());
        }
        let mut next = 0;
        while next < body.blocks.len() {
            let block = Block::new(next);
            next += 1;
            if state.is_reached[block] && self.block(&body, block, &mut state) {
                for edge in taken_edges(&state.types, &body[block].exit) {
                    if state.follow(&body, edge, edge.target <= block) {
                        next = next.min(edge.target.index());
                    }
                }
            }
        }
        (self.instances[id].types, self.instances[id].is_reached) = (state.types, state.is_reached);
    }

    /// Tells whether the exit can be reached.
    fn block(&mut self, body: &Function, block: Block, state: &mut State) -> bool {
        let id = self.at.0;
        for inst in &body[block].insts {
            self.at = (id, inst.result);
            self.line =
                Some(inst.site.line()).filter(|&line| line > 0).unwrap_or(self.instances[id].line);
            let args: SmallVec<[_; 3]> =
                inst.args.iter().map(|&arg| type_of(&state.types, arg)).collect();
            let result = match inst.op {
                Op::Failed => Type::truth(true, !args[0].is_empty()),
                op => self.operation(op, &args),
            };
            state.types[inst.result].join(&result);
            if state.types[inst.result].is_empty() && inst.site.action() != SiteAction::Catch {
                return false;
            }
        }
        if let Exit::Return(result) = body[block].exit {
            let result = type_of(&state.types, result);
            match self.program.codes[self.instances[id].code].is_generator {
                true => self.escape(&result),
                false => self.write(Place::Result(id), &result),
            }
        }
        true
    }

    fn constant(&mut self, constant: Constant) -> Type {
        let object = match constant {
            Constant::Word(word) => return Type::of_word(word),
            Constant::Float(bits) => {
                return Type { has_finite: f64::from_bits(bits).is_finite(), ..FLOAT.into() };
            }
            Constant::Str(_) => return STR.into(),
            Constant::EmptyTuple => {
                Object::Data { class: Builtin::Tuple.into(), origin: None, length: Some(0) }
            }
            Constant::Function(code) => Object::Function { code, maker: None },
            Constant::Class(class) => Object::Class(class),
        };
        self.object(object).into()
    }
}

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

impl State {
    /// Tells whether the target has to be analysed again.
    fn follow(&mut self, body: &Function, edge: &Edge, closes_loop: bool) -> bool {
        let given: Vec<_> = edge.args.iter().map(|&arg| type_of(&self.types, arg)).collect();
        let mut has_changed = !mem::replace(&mut self.is_reached[edge.target], true);
        for (&param, given) in body[edge.target].params.iter().zip(&given) {
            has_changed |= if closes_loop {
                self.types[param].widen(given)
            } else {
                self.types[param].join(given)
            };
        }
        has_changed
    }
}
