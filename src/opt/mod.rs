//! The passes on machine operations that serve both languages.
//!
//! No pass may move, add or drop a run-time error or a print.

pub mod calls;
mod cold_blocks;
pub mod loops;
pub mod memory;
pub mod scalars;
pub mod scoped;

use crate::ir::machine::{Function, Module};
use calls::inline::Inliner;
use calls::prune;
use calls::summary::{Summaries, Summary};
use loops::rotate;
use memory::{allocation, dissolve, first_stores, offsets, spill};
use scalars::{division, ranges, select, simplify, thread};

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Optimised,
    Plain,
    /// Plain, with an instruction for every assignment.
    Steppable,
}

/// The passes that a back end relies on.
pub fn finish(module: &mut Module) {
    for function in module.routines.values_mut() {
        function.apply("allocation", allocation::run);
        function.apply("cold blocks", cold_blocks::run);
        function.apply("spill", spill::run);
    }
}

pub fn inline_and_shrink(module: &mut Module) -> Summaries {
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
pub fn shrink(function: &mut Function, summaries: &Summaries) {
    let simplify = |function: &mut Function| simplify::run(function, summaries);
    function.apply("simplify", simplify);
    for _ in 0..thread::ROUNDS {
        if !function.apply("thread", thread::run) {
            break;
        }
        function.apply("simplify", simplify);
    }
    function.apply("first stores", first_stores::run);
    for _ in 0..dissolve::ROUNDS {
        if !function.apply("dissolve", dissolve::run) {
            break;
        }
    }
    function.apply("ranges", ranges::run);
    function.apply("simplify", simplify);
}

/// The passes that reshape loops and branches for the processor.
pub fn tune_branches(function: &mut Function, summaries: &Summaries) {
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
    pub fn apply(&mut self, name: &str, pass: impl FnOnce(&mut Self) -> bool) -> bool {
        let has_changed = pass(self);
        if has_changed {
            self.tidy();
        }
        self.verify_after(name);
        has_changed
    }
}
