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
use calls::prune::{self, Order};
use calls::summary::{Summaries, Summary};
use loops::rotate;
use memory::{allocation, dissolve, first_stores, offsets, spill};
use scalars::algebra::Identities;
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
        function.apply("allocation", |function| allocation::run(function, module.runtime));
        function.apply("cold blocks", cold_blocks::run);
        function.apply("spill", spill::run);
    }
}

/// The sequences of passes from which each language makes its pipeline.
pub struct Optimiser {
    pub summaries: Summaries,
    identities: Identities,
}

impl Optimiser {
    pub fn new(identities: Identities) -> Self {
        Self { summaries: Summaries::with_default(Summary::UNKNOWN), identities }
    }

    /// It finds the summaries, and leaves the routines that are still called in this order.
    pub fn inline_and_shrink(&mut self, module: &mut Module, order: Order) {
        // Callees come first, so each is at its smallest by the time it is inlined.
        let mut inliner = Inliner::new(module);
        for (routine, function) in &mut module.routines {
            self.summaries[routine] = Summary::of(routine, function, &self.summaries);
            function.apply("inline", |function| inliner.run(routine, function));
            self.shrink(function);
            inliner.offer(routine, function);
        }
        for (routine, function) in &mut module.routines {
            if function.apply("unroll", |function| inliner.unroll_recursion(routine, function)) {
                self.shrink(function);
            }
        }
        module.places = inliner.places;
        prune::run(module, &mut self.summaries, module.top_level(), order);
    }

    /// The passes that leave a function smaller, and still fit to be inlined.
    pub fn shrink(&self, function: &mut Function) {
        self.simplify(function);
        for _ in 0..thread::ROUNDS {
            if !function.apply("thread", thread::run) {
                break;
            }
            self.simplify(function);
        }
        function.apply("first stores", first_stores::run);
        function.repeat("dissolve", dissolve::ROUNDS, dissolve::run);
        function.apply("ranges", ranges::run);
        self.simplify(function);
    }

    /// The passes that reshape loops and branches for the processor.
    pub fn tune_branches(&self, function: &mut Function) {
        function.apply("division", division::run);
        function.repeat("select", select::ROUNDS, select::run);
        function.apply("offsets", offsets::run);
        function.apply("rotate", rotate::run);
        self.simplify(function);
    }

    pub fn simplify(&self, function: &mut Function) {
        function.apply("simplify", |function| {
            simplify::run(function, &self.summaries, self.identities)
        });
    }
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

    /// Applies a pass until it changes nothing, or the rounds are spent.
    fn repeat(&mut self, name: &str, rounds: usize, pass: fn(&mut Self) -> bool) {
        for _ in 0..rounds {
            if !self.apply(name, pass) {
                break;
            }
        }
    }
}
