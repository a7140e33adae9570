//! The middle of the compiler for Python: inference, lowering, and the shared passes that apply.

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
use crate::opt::calls::prune;
use crate::opt::calls::summary::Summaries;
use crate::opt::loops::{hoist, peel};
use crate::opt::memory::{extend, fuse};
use crate::opt::scalars::{ranges, simplify};
use crate::opt::{Level, finish, inline_and_shrink, shrink, tune_branches};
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
    prune::run(&mut module, &mut Default::default(), top_level);
    if level == Level::Optimised {
        for (routine, function) in &mut module.routines {
            function.apply("tail calls", |function| tail_calls::run(function, routine));
        }
        let summaries = inline_and_shrink(&mut module);
        let top_level = module.top_level();
        for (routine, function) in &mut module.routines {
            tune(function, &summaries, routine == top_level);
        }
    } else {
        module
            .routines
            .values_mut()
            .for_each(|function| _ = function.apply("conversions", conversions::run));
    }
    finish(&mut module);
    Ok(module)
}

fn tune(function: &mut Function, summaries: &Summaries, runs_once: bool) {
    let simplify = |function: &mut Function| simplify::run(function, summaries);
    function.apply("extend", |function| extend::run(function, summaries));
    function.apply("fuse", fuse::run);
    function.apply("steps", sink::steps);
    let is_copied = function.apply("speculate", |function| speculate::run(function, runs_once));
    if is_copied {
        function.apply("unbox", unbox::run);
        shrink(function, summaries);
    }
    function.apply("hoist", hoist::run);
    if function.apply("peel", |function| peel::run(function, summaries)) || is_copied {
        function.apply("simplify", simplify);
        if function.apply("unbox", unbox::run) {
            function.apply("simplify", simplify);
        }
        function.apply("small ints", small_ints::run);
        function.apply("simplify", simplify);
        function.apply("ranges", ranges::run);
    }
    function.apply("boxes", sink::boxes);
    function.apply("conversions", conversions::run);
    tune_branches(function, summaries);
}
