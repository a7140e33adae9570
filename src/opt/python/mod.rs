//! The middle of the compiler for Python: inference, lowering, and the shared passes that apply.

mod explain;
mod infer;
mod lower;
mod tail_calls;

pub use explain::explain;

use super::{Level, finish, hoist, inline_and_shrink, peel, prune, simplify, tune_branches};
use crate::frontend::python::Body;
use crate::frontend::{Diagnostic, Source};
use crate::ir::machine::Module;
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
        for function in module.routines.values_mut() {
            function.apply("hoist", hoist::run);
            if function.apply("peel", |function| peel::run(function, &summaries)) {
                function.apply("simplify", |function| simplify::run(function, &summaries));
            }
            tune_branches(function, &summaries);
        }
    }
    finish(&mut module);
    Ok(module)
}
