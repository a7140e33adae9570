//! The middle of the compiler: from the checked tree to machine operations.
//!
//! No pass may move, add or drop a run-time error or a print.

mod algebra;
mod allocation;
mod base_cases;
mod blank;
mod division;
mod explain;
mod extend;
mod fill;
mod first_stores;
mod fuse;
mod hoist;
mod infer;
mod inline;
mod interval;
mod layout;
mod lower;
mod offsets;
mod peel;
mod prune;
pub mod python;
mod ranges;
mod rotate;
mod scalars;
mod scoped;
mod select;
mod simplify;
mod spill;
mod summary;
mod tables;
#[cfg(test)]
mod tests;
mod thread;
mod version;

pub use explain::explain;

use crate::frontend::ast::Program;
use crate::ir::machine::{Function, Module, Region};
use crate::ir::{self, Notes, dynamic};
use infer::{Precision, Specialised};
use inline::Inliner;
use summary::{Summaries, Summary};

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Optimised,
    Plain,
    /// Plain, with an instruction for every assignment.
    Steppable,
}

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

/// The passes that a back end relies on.
fn finish(module: &mut Module) {
    for function in module.routines.values_mut() {
        function.apply("allocation", allocation::run);
        function.apply("layout", layout::run);
        function.apply("spill", spill::run);
    }
}

fn analyse(program: &Program, level: Level, notes: Notes) -> (dynamic::Module, Specialised) {
    let mut module = ir::build(program, notes);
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
    let summaries = inline_and_shrink(module);
    let written: Region = module.routines.keys().map(|routine| summaries[routine].writes).collect();
    for function in module.routines.values_mut() {
        function.apply("extend", |function| extend::run(function, &summaries));
        function.apply("fuse", fuse::run);
        function.apply("tables", |function| tables::run(function, written, &mut module.tables));
        tune(function, &summaries);
    }
}

fn inline_and_shrink(module: &mut Module) -> Summaries {
    // Callees come first, so each is at its smallest by the time it is inlined.
    let mut summaries = Summaries::with_default(Summary::UNKNOWN);
    let mut inliner = Inliner::new(module);
    for (routine, function) in &mut module.routines {
        summaries[routine] = Summary::of(routine, function, &summaries);
        function.apply("inline", |function| inliner.run(routine, function));
        shrink(function, &summaries);
        inliner.offer(routine, function);
    }
    for (routine, function) in &mut module.routines {
        if function.apply("unroll", |function| inliner.unroll_recursion(routine, function)) {
            shrink(function, &summaries);
        }
    }
    prune::run(module, &mut summaries, module.top_level());
    summaries
}

/// The passes that leave a function smaller, and still fit to be inlined.
fn shrink(function: &mut Function, summaries: &Summaries) {
    let simplify = |function: &mut Function| simplify::run(function, summaries);
    function.apply("simplify", simplify);
    for _ in 0..thread::ROUNDS {
        if !function.apply("thread", thread::run) {
            break;
        }
        function.apply("simplify", simplify);
    }
    function.apply("first stores", first_stores::run);
    for _ in 0..scalars::ROUNDS {
        if !function.apply("scalars", scalars::run) {
            break;
        }
    }
    function.apply("ranges", ranges::run);
    function.apply("simplify", simplify);
}

/// The passes that reshape loops and branches for the processor.
fn tune(function: &mut Function, summaries: &Summaries) {
    let simplify = |function: &mut Function| simplify::run(function, summaries);
    function.apply("hoist", hoist::run);
    if function.apply("version", |function| version::run(function, summaries)) {
        function.apply("simplify", simplify);
        function.apply("ranges", ranges::run);
    }
    function.apply("columns", |function| version::columns::run(function, summaries));
    tune_branches(function, summaries);
    function.apply("fill", fill::run);
}

/// The part of that which does not rely on Mini Python's lists.
fn tune_branches(function: &mut Function, summaries: &Summaries) {
    function.apply("division", division::run);
    for _ in 0..select::ROUNDS {
        if !function.apply("select", select::run) {
            break;
        }
    }
    function.apply("offsets", offsets::run);
    function.apply("rotate", rotate::run);
    function.apply("simplify", |function| simplify::run(function, summaries));
}

impl Function {
    /// A pass tells whether it may have changed anything, and this passes that on.
    fn apply(&mut self, name: &str, pass: impl FnOnce(&mut Self) -> bool) -> bool {
        let has_changed = pass(self);
        if has_changed {
            self.tidy();
        }
        self.verify_after(name);
        has_changed
    }
}
