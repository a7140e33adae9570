//! Python's pipeline: from the tree to machine operations.

mod build;
mod definitions;
mod explain;
mod infer;
mod library;
mod lower;
mod ops;
mod passes;
mod plan;
mod program;
#[cfg(test)]
mod tests;

pub use explain::explain;

use crate::frontend::python::Body;
use crate::frontend::{Diagnostic, Source};
use crate::ir::machine::{Function, Module};
use crate::opt::calls::prune::{self, Order};
use crate::opt::loops::{hoist, peel};
use crate::opt::memory::{extend, fuse};
use crate::opt::scalars::ranges;
use crate::opt::{Level, Optimiser, finish};
use passes::identities::IDENTITIES;
use passes::{conversions, sink, small_ints, speculate, tail_calls, unbox};
use program::Program;

/// Makes every check that compiling would.
pub fn check(source: &Source, body: Body) -> Result<(), Diagnostic> {
    infer::infer(Program::new(source, body, false)?).map(drop)
}

pub fn compile(
    source: &Source,
    body: Body,
    level: Level,
    file_name: &str,
) -> Result<Module, Diagnostic> {
    let solver = infer::infer(Program::new(source, body, false)?)?;
    let (mut module, top_level) = lower::lower(&solver, file_name);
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
        tune(function, &optimiser, routine == top_level);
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
