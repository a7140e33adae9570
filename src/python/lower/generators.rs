//! Generators. The body is lowered whole, with a `Suspend` at each `yield`, and then cut there: the
//! values that are still needed go to the generator's slots, and come back when it is resumed.

use super::image::Image;
use super::values::Lowered;
use super::{Lowerer, Role, accesses as at, routine_of};
use crate::ir::machine::{Emitter, Function, Op, Routine, Symbol, Word};
use crate::ir::{Block, Cfg, Edge, Exit, Inst, Loops, Operand, Relation, Value};
use crate::python::infer::{InstanceId, types};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::Site;
use minipython_rt::abi::python::Builtin;
use minipython_rt::abi::python::layout::{ABSENT, CATCHES, ENDED, FALSE, NONE, TRUE, header_word};
use minipython_rt::abi::python::rows::{FAIL_RUNNING, RESUME_GUARDED, WATCH};
use std::collections::BTreeSet;
use std::mem;

pub fn load_slot(out: &mut Emitter, generator: Operand, slot: usize) -> Operand {
    out.load(at::generator_slot(slot), generator)
}

impl Lowerer<'_, '_> {
    pub fn yield_item(&mut self, item: Operand, catches: bool) -> Lowered {
        let item = self.word(item);
        self.out.emit(Op::Suspend, &[item, i64::from(if catches { CATCHES } else { 0 }).into()]);
        let Some(generator) = self.generator.filter(|_| !self.result_type().is_only(types::NONE))
        else {
            return Lowered::NONE;
        };
        let sent = self.out.load(at::generator_sent(), generator);
        self.store(at::generator_sent(), generator, NONE.into());
        Lowered::Word(sent)
    }

    /// Gives what the routine returns.
    pub fn end_generator(&mut self, generator: Operand, result: Operand) -> Operand {
        self.store(at::generator_sent(), generator, result);
        self.store(at::generator_state(), generator, i64::from(ENDED as i32).into());
        ABSENT.into()
    }
}

impl Image<'_> {
    /// The routine that gives a generator's next item.
    pub fn resumer(&mut self, instance: InstanceId) -> Routine {
        let is_guarded = self.solver.instances[instance].is_guarded;
        self.routine(instance, if is_guarded { Role::GuardedResume } else { Role::Resume })
    }
}

pub fn guard(image: &mut Image, instance: InstanceId, routine: Routine) -> Function {
    let mut function = Function::new(image.routines[routine].name.clone(), 0);
    let generator = function.new_param(Block::ENTRY).into();
    let out = &mut Emitter { function: &mut function, block: Block::ENTRY, site: Site::default() };
    let code = out.emit(Op::Address(Symbol::Routine(image.routine(instance, Role::Resume))), &[]);
    let solver = image.solver;
    let restarts = solver.program.codes[solver.instances[instance].code].has_mark("restarts");
    let restarts = if restarts { TRUE } else { FALSE };
    let item =
        out.emit(Op::Runtime(&RESUME_GUARDED.primitive), &[generator, code, restarts.into()]);
    out.exit(Exit::Return(item));
    function
}

/// The routine that a call of a generator function runs.
pub fn maker(image: &mut Image, instance: InstanceId, routine: Routine) -> Function {
    let resume = image.routine(instance, Role::Resume);
    if image.claim(resume) {
        image.routines[resume] = routine_of(image, instance, Role::Resume, resume);
    }
    let mut function =
        Function::new(image.routines[routine].name.clone(), image.routines[resume].line);
    let given: Vec<Operand> = (0..image.parameter_count(instance))
        .map(|_| function.new_param(Block::ENTRY).into())
        .collect();
    let out = &mut Emitter { function: &mut function, block: Block::ENTRY, site: Site::default() };
    let made = &image.solver.instances[instance];
    let class = image.solver.program.codes[made.code].makes.unwrap_or(Builtin::Generator.into());
    let start = [
        Word::Constant(header_word(image.class_word(class), 0)),
        Word::Address(Symbol::Routine(image.resumer(instance))),
        Word::Constant(NONE),
        image.signature(made.code, Some(made.function)),
    ];
    let mut words = start.map(|word| super::values::materialise(out, word)).to_vec();
    let slots = given.into_iter().chain(std::iter::repeat(0.into()));
    words.extend(slots.take(image.generator_slots[&instance]));
    let generator = super::values::new_object(out, &words, true);
    if image.solver.program.codes[made.code].needs_closing {
        out.emit(Op::Runtime(&WATCH.primitive), &[generator]);
    }
    out.exit(Exit::Return(generator));
    function
}

/// A `yield`, as the edge between two blocks.
struct Suspension {
    before: Block,
    after: Block,
    item: Operand,
    /// That of the generator while it is suspended here.
    state: i64,
}

/// Gives the number of slots. The first ones start with the arguments.
pub fn cut_at_yields(function: &mut Function, argument_count: usize, restarts: bool) -> usize {
    let generator = function.params()[0];
    let suspensions = split_blocks(function);
    let cfg = Cfg::new(function);
    let (loops, homes) = (Loops::new(&cfg), function.defining_blocks());
    let mut live = live_at_entry(function, &cfg);
    let mut slots = SecondaryMap::<Value, Option<usize>>::new();
    let mut slot_count = argument_count;
    let state = function.new_value();
    let mut resumptions = Vec::new();
    for suspension in &suspensions {
        let (saved, resumed) = (mem::take(&mut live[suspension.after]), function.new_block());
        let out = &mut Emitter { function, block: suspension.before, site: Site::default() };
        for value in saved.into_iter().filter(|&value| value != generator) {
            let is_new = slots[value].is_none();
            let slot = at::generator_slot(*slots[value].get_or_insert(slot_count));
            slot_count += usize::from(is_new);
            // What is made outside every loop is stored just once.
            let is_fixed = loops.depth[homes[value]] == 0;
            if is_new || !is_fixed {
                out.block = if is_fixed { homes[value] } else { suspension.before };
                out.emit(Op::Store(slot), &[generator.into(), 0.into(), value.into()]);
            }
            out.block = resumed;
            out.push(Inst {
                result: value,
                op: Op::Load(slot),
                args: [generator.into(), 0.into()][..].into(),
                site: Site::default(),
            });
        }
        out.block = resumed;
        out.push(Inst::copy(state, 0.into(), Site::default()));
        out.exit(Exit::Jump(suspension.after.into()));
        out.block = suspension.before;
        out.emit(
            Op::Store(at::generator_state()),
            &[generator.into(), 0.into(), suspension.state.into()],
        );
        out.function[suspension.before].exit = Exit::Return(suspension.item);
        resumptions.push(resumed);
    }
    function
        .blocks
        .values_mut()
        .for_each(|block| block.insts.retain(|inst| inst.op != Op::Suspend));
    dispatch(function, &loops, &suspensions, resumptions, state, restarts);
    function.restore_ssa();
    function.tidy();
    slot_count
}

/// Leads from the entry to each resumption. The way goes through the header of every loop around
/// it, so that a loop keeps its single entry.
fn dispatch(
    function: &mut Function,
    loops: &Loops,
    suspensions: &[Suspension],
    mut targets: Vec<Block>,
    state: Value,
    restarts: bool,
) {
    let test = |function: &mut Function, block: Block, inside: &[usize], targets: &[Block]| {
        let out = &mut Emitter { function, block, site: Site::default() };
        for &index in inside {
            let args = out.function[targets[index]].params.iter().map(|_| 0.into()).collect();
            out.continue_if(
                Relation::NotEqual.of(state, suspensions[index].state),
                Edge { target: targets[index], args },
            );
        }
        out.block
    };

    for body in loops.all.iter().rev() {
        let inside: Vec<_> = (0..suspensions.len())
            .filter(|&index| body.contains(suspensions[index].after))
            .collect();
        if !inside.is_empty() {
            let (turn, resuming) = (function.split_block(body.header, 0), function.new_block());
            function[body.header].exit =
                Exit::Branch(Relation::Equal.of(state, 0), [turn.into(), resuming.into()]);
            let last = test(function, resuming, &inside[1..], &targets);
            let args = function[targets[inside[0]]].params.iter().map(|_| 0.into()).collect();
            function[last].exit = Exit::Jump(Edge { target: targets[inside[0]], args });
            inside.into_iter().for_each(|index| targets[index] = body.header);
        }
    }
    let (start, generator) = (function.split_block(Block::ENTRY, 0), function.params()[0].into());
    let out = &mut Emitter { function, block: Block::ENTRY, site: Site::default() };
    let loaded = out.load(at::generator_state(), generator);
    out.push(Inst::copy(state, loaded, Site::default()));
    let shared = out.emit(Op::Address(Symbol::Shared(0)), &[]);
    let running = out.load(at::running_state(), shared);
    out.emit(Op::Store(at::generator_state()), &[generator, 0.into(), running]);
    let last = test(function, Block::ENTRY, &(0..suspensions.len()).collect::<Vec<_>>(), &targets);
    let out = &mut Emitter { function, block: last, site: Site::default() };
    out.continue_if(Relation::NotEqual.of(state, 0), start.into());
    out.guard(Relation::NotEqual.of(state, running), &FAIL_RUNNING.primitive, &[]);
    if restarts {
        let has_ended = Relation::Equal.of(state, i64::from(ENDED));
        let again = out.function.new_block();
        out.function[again].insts.push(Inst::copy(state, 0.into(), Site::default()));
        out.function[again].exit = Exit::Jump(start.into());
        out.function[again].cold = true;
        out.continue_if(has_ended, again.into());
    }
    out.emit(
        Op::Store(at::generator_state()),
        &[generator, 0.into(), i64::from(ENDED as i32).into()],
    );
    out.exit(Exit::Return(ABSENT.into()));
}

fn split_blocks(function: &mut Function) -> Vec<Suspension> {
    let mut suspensions = Vec::new();
    for mut before in function.blocks.keys() {
        while let Some(place) =
            function[before].insts.iter().position(|inst| inst.op == Op::Suspend)
        {
            let [item, flags] = [0, 1].map(|at| function[before].insts[place].args[at]);
            let state = 2 * (suspensions.len() as i64 + 1) + flags.constant().unwrap_or(0);
            let after = function.split_block(before, place + 1);
            suspensions.push(Suspension { before, after, item, state });
            before = after;
        }
    }
    suspensions
}

fn live_at_entry(function: &Function, cfg: &Cfg) -> SecondaryMap<Block, BTreeSet<Value>> {
    let (homes, mut live) =
        (function.defining_blocks(), SecondaryMap::<Block, BTreeSet<Value>>::new());
    for (block, data) in &function.blocks {
        for value in data.operands().filter_map(Operand::value) {
            let mut pending = vec![block];
            while let Some(block) = pending.pop() {
                if block != homes[value] && live[block].insert(value) {
                    pending.extend(cfg.predecessors(block));
                }
            }
        }
    }
    live
}
