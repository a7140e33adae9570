//! Makes a whole program: modules, functions, classes and hot loops, then steps that patch them and
//! run the loops again.
//!
//! Any part fits with any other, because every function and method takes a number and gives one,
//! and every object has the same attributes. Code calls only what was defined before it, so nothing
//! recurses. A patch mostly swaps one kind of number for another, which wrong inference gets wrong.

mod grammar;
mod modules;
mod writer;

use crate::Program;
use fastrand::Rng;
use std::ops::RangeInclusive;
use writer::Writer;

/// Features that inference should follow exactly. Each is in half of the programs.
const ORDINARY: &str =
    "modules closures generators coroutines exceptions match diamonds properties slots operators";

/// Features that inference must give way to.
const DYNAMIC: &str = "class_patch instance_patch function_patch module_patch builtin_patch \
    setattr computed_setattr instance_dict globals class_change descriptors hooks metaclasses \
    builtin_bases";

/// What a program defines, in order, and how many of each.
const DEFINITIONS: &[(&str, RangeInclusive<usize>)] = &[
    ("note", 1..=1),
    ("global", 2..=3),
    ("table", 1..=1),
    ("numeric", 1..=2),
    ("fault", 1..=1),
    ("manager", 1..=1),
    ("function", 1..=2),
    ("generator", 1..=2),
    ("guarded", 1..=2),
    ("coroutine", 1..=2),
    ("function", 1..=3),
    ("descriptor", 1..=2),
    ("metaclass", 1..=1),
    ("class", 2..=5),
    ("object", 2..=4),
    ("patcher", 3..=5),
    ("kernel", 3..=5),
];

const STEPS: RangeInclusive<usize> = 5..=9;

pub fn program(seed: u64) -> Program {
    let mut random = Rng::with_seed(seed);
    let features = features(&mut random);
    let mut writer = Writer::new(random.fork(), features);
    for (kind, count) in DEFINITIONS {
        for _ in 0..random.usize(count.clone()) {
            writer.define(kind);
        }
    }
    writer.go_to_main();
    writer.write("harness");
    for _ in 0..random.usize(STEPS) {
        writer.write("step");
    }
    writer.write("ending");
    Program { files: writer.into_files(), cases: Vec::new() }
}

/// Half of the programs have only one or two dynamic features, so that inference still has work.
fn features(random: &mut Rng) -> Vec<&'static str> {
    let mut features: Vec<_> = DYNAMIC.split(' ').collect();
    random.shuffle(&mut features);
    features.truncate(if random.bool() { random.usize(1..=2) } else { random.usize(3..=9) });
    features.extend(ORDINARY.split(' ').filter(|_| random.bool()));
    features
}
