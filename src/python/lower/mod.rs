//! From typed Python operations to machine operations. Each has quick paths for the types that
//! inference found, and calls the runtime for the rest.

mod accesses;
mod arithmetic;
mod attributes;
mod calls;
mod choice;
mod class_tests;
mod compare;
mod containers;
mod definitions;
mod floats;
mod generators;
mod image;
mod iteration;
mod methods;
mod operations;
mod primitives;
mod strings;
mod values;
mod wrapping;

use super::definitions::Text;
use super::infer::{self, Instance, InstanceId, Solver, Type};
use super::ops::{Inst, Op};
use crate::ir::machine::{Conversion, Emitter, Function, Module, Routine};
use crate::ir::{Block, Cfg, Edge, Exit, Loops, Operand, StringId, Value};
use choice::Choice;
use cranelift_entity::{EntityRef, SecondaryMap};
use image::Image;
use minipython_rt::abi::python::layout::RAISED;
use minipython_rt::abi::python::rows::FAIL_UNREACHABLE;
use minipython_rt::abi::{Action, Site};
use values::Lowered;

/// What a routine does for its instance.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Role {
    Call,
    /// A call that returns `RAISED` in place of raising, and so can be inlined in a `try`.
    CatchingCall,
    Resume,
    /// Resumes a generator, and ends it if an exception leaves it.
    GuardedResume,
}

/// Gives the module, and its top level.
pub fn lower(solver: &Solver, file_name: &str, files: Vec<u8>) -> (Module, Routine) {
    let mut image = Image::new(solver);
    let top_level = image.routine(InstanceId::TOP_LEVEL, Role::Call);
    image.add_tables();
    while let Some((instance, role, routine)) = image.next_wanted() {
        let function = match solver.program.codes[solver.instances[instance].code].is_generator() {
            true if role == Role::GuardedResume => generators::guard(&mut image, instance, routine),
            true if role != Role::Resume => generators::maker(&mut image, instance, routine),
            _ => routine_of(&mut image, instance, role, routine),
        };
        image.routines[routine] = function;
    }
    let (routines, image) = image.finish();
    let mut strings = solver.program.strings.clone();
    let file_name = strings.intern(file_name);
    (
        Module {
            runtime: &minipython_rt::PYTHON,
            image,
            routines,
            strings,
            tables: Default::default(),
            file_name,
            blobs: vec![(minipython_rt::files_symbol!(), files)],
            places: Some(solver.program.places.clone()),
        },
        top_level,
    )
}

struct Lowerer<'a, 's> {
    solver: &'s Solver<'s>,
    image: &'a mut Image<'s>,
    id: InstanceId,
    role: Role,
    instance: &'a Instance,
    out: Emitter<'a>,
    values: SecondaryMap<Value, Option<Lowered>>,
    wrapping: SecondaryMap<Value, bool>,
    literals: SecondaryMap<Value, Option<StringId>>,
    /// The operation being lowered.
    current: Value,
    /// The rest of its block.
    following: &'a [Inst],
    /// What the container that it works on may be: its first operand, as a rule.
    container: Type,
    /// It is generic and unlikely to be hot, so it gets no quick cases.
    is_terse: bool,
    /// Where it goes if it raises.
    handler: Option<Edge>,
    choice: Choice,
    /// The generator, in a routine that resumes one.
    generator: Option<Operand>,
}

fn routine_of(image: &mut Image, id: InstanceId, role: Role, routine: Routine) -> Function {
    let solver = image.solver;
    let instance = &solver.instances[id];
    let body = instance.body.as_ref().expect("inference has analysed whatever can be called");
    let mut function = Function::new(image.routines[routine].name.clone(), body.line);
    (1..body.blocks.len()).for_each(|_| _ = function.new_block());
    let out = Emitter { function: &mut function, block: Block::ENTRY, site: Site::default() };
    let (values, current, choice) = (SecondaryMap::new(), Value::new(0), Choice::default());
    let mut this = Lowerer {
        solver,
        image,
        id,
        role,
        instance,
        out,
        values,
        wrapping: wrapping::choose(instance, body),
        current,
        following: &[],
        literals: SecondaryMap::new(),
        container: Type::default(),
        is_terse: false,
        handler: None,
        choice,
        generator: None,
    };
    let raising = (role == Role::CatchingCall).then(|| {
        let block = this.cold_block();
        this.out.function[block].exit = Exit::Return(RAISED.into());
        Edge::from(block)
    });
    let runs_once = matches!(solver.program.codes[instance.code].text, Text::TopLevel);
    let is_rare = instance.is_spare || runs_once || solver.program.open.is_blind;
    let depths = is_rare.then(|| Loops::new(&Cfg::new(&**body)).depth);
    this.take_parameters(body);
    for (block, data) in body.blocks.iter().filter(|&(block, _)| instance.is_reached[block]) {
        this.out.block = block;
        this.out.function[block].cold =
            data.cold || data.insts.first().is_some_and(|it| it.op == Op::Caught);
        if block != Block::ENTRY {
            data.params.iter().for_each(|&param| this.take_block_parameter(param));
        }
        if data.insts.iter().enumerate().all(|(place, inst)| {
            this.following = &data.insts[place + 1..];
            this.is_terse =
                depths.as_ref().is_some_and(|it| it[block] == 0) && this.is_generic(inst);
            this.inst(inst, &data.exit, &raising)
        }) {
            this.at_line(data.line);
            this.exit(&data.exit);
        }
    }
    function.tidy();
    function.is_rare = instance.is_spare && instance.types.values().any(Type::is_vague);
    // Dead words in a caller's frame would keep alive what the program's loops have built.
    function.wants_own_frame =
        role == Role::Call && !solver.program.codes[instance.code].is_library() && body.has_loop();
    if role == Role::Resume {
        let restarts = solver.program.codes[instance.code].has_mark("restarts");
        let slots = generators::cut_at_yields(&mut function, image.parameter_count(id), restarts);
        image.generator_slots.insert(id, slots);
    }
    function.verify_after("lowering");
    function
}

impl Lowerer<'_, '_> {
    fn type_of(&self, operand: Operand) -> Type {
        infer::type_of(&self.instance.types, operand)
    }

    /// Of the operation being lowered.
    fn result_type(&self) -> &Type {
        &self.instance.types[self.current]
    }

    /// Whether its last resort alone can do it, with little lost.
    fn is_generic(&self, inst: &Inst) -> bool {
        !matches!(inst.op, Op::ItemAt | Op::Advance)
            && !self.solver.plans.contains_key(&(self.id, inst.result))
            && inst.args.iter().any(|&it| self.type_of(it).is_vague())
    }

    fn at_line(&mut self, line: u32) {
        self.out.site = Site::new(line, Action::Other);
    }

    fn cold_block(&mut self) -> Block {
        let block = self.out.function.new_block();
        self.out.function[block].cold = true;
        block
    }

    fn take_parameters(&mut self, body: &crate::python::ops::Function) {
        let count = self.image.parameter_count(self.id);
        let given: Vec<_> = if self.role == Role::Resume {
            let generator = self.out.function.new_param(Block::ENTRY).into();
            self.generator = Some(generator);
            (0..count).map(|slot| generators::load_slot(&mut self.out, generator, slot)).collect()
        } else {
            (0..count).map(|_| self.out.function.new_param(Block::ENTRY).into()).collect()
        };
        body.params()
            .iter()
            .zip(given)
            .for_each(|(&param, given)| self.define(param, Lowered::Word(given)));
    }

    fn take_block_parameter(&mut self, param: Value) {
        let word = self.out.function.new_param(self.out.block).into();
        let lowered = match &self.instance.types[param] {
            known if known.is_float() => Lowered::float(word),
            known if known.fills_word() => Lowered::Word(self.convert(Conversion::Unsigned, word)),
            _ => Lowered::Word(word),
        };
        self.define(param, lowered);
    }

    /// Tells whether the block goes on after it.
    fn inst(&mut self, inst: &Inst, exit: &Exit, raising: &Option<Edge>) -> bool {
        self.at_line(inst.site.line());
        self.current = inst.result;
        self.container = inst.args.first().map(|&first| self.type_of(first)).unwrap_or_default();
        self.handler = match exit.edges().first().filter(|_| inst.site.action() == Action::Catch) {
            Some(edge) => Some(self.edge(edge)),
            None => raising.clone(),
        };
        let lowered = self.operation(inst.op, &inst.args);
        if self.result_type().is_empty() {
            self.handler = None;
            if inst.op != Op::Raise {
                self.runtime(&FAIL_UNREACHABLE, &[]);
            }
            return false;
        }
        self.define(inst.result, lowered);
        true
    }

    /// A float or an int that fills a word goes untagged to a parameter that is always one.
    fn edge(&mut self, edge: &Edge) -> Edge {
        let params = self.instance.body.as_ref().map_or(&[][..], |body| &body[edge.target].params);
        let (source, detour) = (self.out.block, self.out.function.new_block());
        self.out.block = detour;
        let passed = edge.args.iter().zip(params);
        let args = passed
            .map(|(&arg, &param)| match &self.instance.types[param] {
                known if known.is_float() => self.float(arg),
                known if known.fills_word() => self.low_word(arg),
                _ => self.word(arg),
            })
            .collect();
        self.out.exit(Exit::Jump(Edge { target: edge.target, args }));
        self.out.block = source;
        detour.into()
    }

    fn exit(&mut self, exit: &Exit) {
        let edges: Vec<_> =
            infer::taken_edges(&self.instance.types, exit).map(|edge| self.edge(edge)).collect();
        let exit = match (exit, &edges[..]) {
            (Exit::Branch(bool, _), [then, otherwise]) => {
                Exit::Branch(self.condition(bool.left), [then.clone(), otherwise.clone()])
            }
            (_, [only]) => Exit::Jump(only.clone()),
            (&Exit::Return(result), _) => {
                let result = self.word(result);
                Exit::Return(
                    self.generator
                        .map_or(result, |generator| self.end_generator(generator, result)),
                )
            }
            _ => Exit::Unreachable,
        };
        self.out.exit(exit);
    }
}
