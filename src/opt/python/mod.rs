//! The middle of the compiler for Python: inference, lowering, and the shared passes that apply.

mod conversions;
mod explain;
mod infer;
mod lower;
mod sink;
mod small_ints;
mod speculate;
mod tail_calls;
#[cfg(test)]
mod tests;
mod unbox;

pub use explain::explain;

use super::summary::Summaries;
use super::{
    Level, extend, finish, fuse, hoist, inline_and_shrink, peel, prune, ranges, shrink, simplify,
    tune_branches,
};
use crate::frontend::python::Body;
use crate::frontend::{Diagnostic, Source};
use crate::ir::machine::{Function, Module};
use crate::ir::python::Program;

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
