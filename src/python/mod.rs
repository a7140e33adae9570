//! Python's pipeline: from the tree to machine operations.

mod build;
mod carried;
mod definitions;
mod explain;
mod infer;
mod library;
mod lower;
mod modules;
mod openings;
mod ops;
mod passes;
mod plan;
mod program;
#[cfg(test)]
mod tests;

pub use explain::explain;

use crate::frontend::python::{Fault, Finder, Script};
use crate::ir::machine::{Function, Module};
use crate::opt::calls::prune::{self, Order};
use crate::opt::loops::{hoist, peel};
use crate::opt::memory::{extend, fuse};
use crate::opt::scalars::ranges;
use crate::opt::{Level, Optimiser, finish};
use infer::Solver;
use openings::Openings;
use passes::identities::IDENTITIES;
use passes::{conversions, sink, small_ints, speculate, tail_calls, unbox};
use program::Program;

/// After this many builds that each open more, the program is compiled without inference.
const MOST_BUILDS: usize = 8;

/// Builds the program, again and again until it wants nothing more opened, and uses the result.
fn analyse<R>(
    script: Script,
    is_blind: bool,
    keeps_notes: bool,
    mut finish: impl FnMut(&mut Solver) -> Result<R, Fault>,
) -> Result<R, Fault> {
    let (mut finder, mut open) =
        (Finder::new(script), Openings { is_blind, ..Openings::default() });
    finder.check_extensions()?;
    let mut builds = 0;
    loop {
        let mut program = Program::new(&mut finder, open, keeps_notes);
        // Much is opened by its syntax alone, and is seen without inference.
        program.body(Program::TOP_LEVEL);
        if !program.open.cover(&program.wanted) {
            open = program.wanted;
            continue;
        }
        let mut solver = infer::infer(program);
        if solver.program.open.cover(&solver.program.wanted) {
            return solver.program.fault.clone().map_or_else(|| finish(&mut solver), Err);
        }
        open = solver.program.wanted;
        builds += 1;
        open.is_blind |= builds >= MOST_BUILDS;
    }
}

/// Makes every check that compiling would.
pub fn check(script: Script) -> Result<(), Fault> {
    analyse(script, false, false, |_| Ok(()))
}

pub fn compile(script: Script, level: Level, file_name: &str) -> Result<Module, Fault> {
    let is_blind = level != Level::Optimised;
    let (mut module, top_level) = analyse(script, is_blind, false, |solver| {
        let files = solver.program.carried_files()?;
        Ok(lower::lower(solver, file_name, files))
    })?;
    prune::run(&mut module, &mut Default::default(), top_level, Order::CalleesFirst);
    if level == Level::Optimised {
        optimise(&mut module);
    } else {
        for function in module.routines.values_mut() {
            function.apply("conversions", conversions::run);
        }
    }
    finish(&mut module);
    Ok(module)
}

fn optimise(module: &mut Module) {
    for (routine, function) in &mut module.routines {
        function.apply("tail calls", |function| tail_calls::run(function, routine));
    }
    let mut optimiser = Optimiser::new(IDENTITIES);
    optimiser.inline_and_shrink(module, Order::CalleesFirst);
    let top_level = module.top_level();
    for (routine, function) in &mut module.routines {
        if function.is_rare {
            function.apply("conversions", conversions::run);
        } else {
            tune(function, &optimiser, routine == top_level);
        }
    }
}

fn tune(function: &mut Function, optimiser: &Optimiser, runs_once: bool) {
    let summaries = &optimiser.summaries;
    function.apply("extend", |function| extend::run(function, summaries));
    function.apply("fuse", fuse::run);
    function.apply("steps", sink::steps);
    let is_copied = function.apply("speculate", |function| speculate::run(function, runs_once));
    if is_copied {
        function.apply("unbox", unbox::run);
        optimiser.shrink(function);
    }
    function.apply("hoist", hoist::run);
    if function.apply("peel", |function| peel::run(function, summaries)) || is_copied {
        optimiser.simplify(function);
        if function.apply("unbox", unbox::run) {
            optimiser.simplify(function);
        }
        function.apply("small ints", small_ints::run);
        optimiser.simplify(function);
        function.apply("ranges", ranges::run);
    }
    function.apply("boxes", sink::boxes);
    function.apply("conversions", conversions::run);
    optimiser.tune_branches(function);
}
