//! Mini Python's pipeline: from the checked tree to machine operations.

mod build;
pub mod eval;
mod explain;
mod infer;
mod lower;
mod ops;
mod passes;
#[cfg(test)]
mod tests;

pub use explain::explain;

use crate::frontend::mini::ast::Program;
use crate::ir::machine::{Module, Region};
use crate::opt::calls::prune::Order;
use crate::opt::loops::hoist;
use crate::opt::memory::{extend, fuse};
use crate::opt::scalars::ranges;
use crate::opt::{Level, Optimiser, finish};
use build::Notes;
use infer::{Precision, Specialised};
use passes::identities::IDENTITIES;
use passes::{blank, fill, tables, version};

pub fn compile(program: &Program, level: Level, file_name: &str) -> Module {
    let notes = if level == Level::Steppable { Notes::Keep } else { Notes::Omit };
    let (source, types) = analyse(program, level, notes);
    let mut module = lower::lower(&source, &types, file_name);
    if level == Level::Optimised {
        optimise(&mut module);
    }
    finish(&mut module);
    module
}

fn analyse(program: &Program, level: Level, notes: Notes) -> (ops::Module, Specialised) {
    let mut module = build::build(program, notes);
    let precision = if level == Level::Optimised {
        module.functions.values_mut().for_each(blank::run);
        Precision::Full
    } else {
        Precision::WithinFunctions
    };
    let types = infer::infer(&module, precision);
    (module, types)
}

fn optimise(module: &mut Module) {
    let mut optimiser = Optimiser::new(IDENTITIES);
    // The routines keep the order of the source.
    optimiser.inline_and_shrink(module, Order::Unchanged);
    let summaries = &optimiser.summaries;
    let written: Region = module.routines.keys().map(|routine| summaries[routine].writes).collect();
    for function in module.routines.values_mut() {
        function.apply("extend", |function| extend::run(function, summaries));
        function.apply("fuse", fuse::run);
        function.apply("tables", |function| tables::run(function, written, &mut module.tables));
        function.apply("hoist", hoist::run);
        if function.apply("version", |function| version::run(function, summaries)) {
            optimiser.simplify(function);
            function.apply("ranges", ranges::run);
        }
        function.apply("columns", |function| version::columns::run(function, summaries));
        optimiser.tune_branches(function);
        function.apply("fill", fill::run);
    }
}
