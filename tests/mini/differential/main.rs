//! Random programs must do the same on the evaluator and in every build, also with the collector
//! running at every allocation. `PROGRAMS` and `SEED` choose how many are tried, and which.

mod expressions;
mod generator;
mod shrink;
#[path = "../../support/mod.rs"]
mod support;

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::{env, thread};
use support::{BUILDS, Desk, Ran};

const QUICK_RUN: u64 = 150;
/// A program that reaches one of these says nothing about the compiler.
const LIMITS: &str = "ulimit -t 5; ulimit -f 4000; ulimit -v 1000000";
const FUEL: u64 = 400_000;
const EXHAUSTION: [&str; 4] = ["out of fuel", "stack overflow", "out of memory\n", "cannot write"];

enum Verdict {
    Agreed { ran_to_end: bool },
    Inconclusive,
    Differs(String),
}

/// Changes the optimised `.s` before it is linked.
type Sabotage = fn(&str) -> String;

fn run_within_limits(desk: &Desk, command: &str) -> Ran {
    let ran = desk.shell(&format!("{LIMITS}; {command} >stdout"));
    Ran { stdout: String::from_utf8_lossy(&desk.read("stdout")).into_owned(), ..ran }
}

fn judge(source: &str, sabotage: Option<Sabotage>) -> Verdict {
    let desk = Desk::with("p.py", source);
    let expected = run_within_limits(&desk, &format!("\"$minipython\" --fuel {FUEL} p.py"));
    let has_run = expected.is_clean()
        || expected.status == Some(1) && expected.stderr.starts_with("error: p.py");
    if !has_run || EXHAUSTION.iter().any(|cause| expected.stderr.contains(cause)) {
        return Verdict::Inconclusive;
    }
    for build in &BUILDS[..if sabotage.is_some() { 1 } else { BUILDS.len() }] {
        if let Err(failed) = desk.build("p.py", *build) {
            return Verdict::Differs(format!("{} does not build: {}", build.name, failed.stderr));
        }
        if let Some(sabotage) = sabotage {
            desk.write("program.s", sabotage(&desk.text("program.s")));
            desk.shell(&format!("gcc program.s -o {}", build.name)).output();
        }
        for command in
            ["", "MINIPYTHON_GC_STRESS=1 "].map(|setting| format!("{setting}./{}", build.name))
        {
            let found = run_within_limits(&desk, &command);
            if found != expected {
                return Verdict::Differs(format!(
                    "{command} gives {found:?}\nthe evaluator gives {expected:?}"
                ));
            }
        }
    }
    Verdict::Agreed { ran_to_end: expected.is_clean() }
}

/// The smallest program found that still differs, and how.
fn shrunk(source: String, sabotage: Option<Sabotage>) -> (String, String) {
    shrink::shrink(source, |candidate| {
        if let Verdict::Differs(how) = judge(candidate, sabotage) { Some(how) } else { None }
    })
}

fn seeds() -> Range<u64> {
    let setting =
        |name, default| env::var(name).map_or(default, |text| text.parse().expect("a count"));
    let first = setting("SEED", 0);
    first..first + setting("PROGRAMS", QUICK_RUN)
}

#[test]
fn random_programs_agree() {
    let seeds = seeds();
    let next_seed = AtomicU64::new(seeds.start);
    let [completed, failed, inconclusive] = [(); 3].map(|()| AtomicU64::new(0));
    let work = || {
        while let Some(seed) =
            Some(next_seed.fetch_add(1, Relaxed)).filter(|seed| seeds.contains(seed))
        {
            let source = generator::program(seed);
            let tally = match judge(&source, None) {
                Verdict::Agreed { ran_to_end: true } => &completed,
                Verdict::Agreed { ran_to_end: false } => &failed,
                Verdict::Inconclusive => &inconclusive,
                Verdict::Differs(_) => {
                    next_seed.store(seeds.end, Relaxed);
                    let (program, how) = shrunk(source, None);
                    panic!("SEED={seed} shrinks to\n\n{program}\n{how}");
                }
            };
            tally.fetch_add(1, Relaxed);
            if seed % 1000 == 999 {
                eprintln!("through seed {seed}");
            }
        }
    };
    thread::scope(|scope| {
        (0..thread::available_parallelism().map_or(1, usize::from))
            .for_each(|_| _ = scope.spawn(work))
    });
    let [completed, failed, inconclusive] =
        [completed, failed, inconclusive].map(AtomicU64::into_inner);
    eprintln!(
        "{completed} programs ran to their end, {failed} stopped at the same error, {inconclusive} were inconclusive"
    );
    assert!(
        seeds.count() < 20 || completed > failed + inconclusive,
        "most programs must run to their end"
    );
}

fn assert_caught(sabotage: Sabotage) {
    let differs = |source: &String| matches!(judge(source, Some(sabotage)), Verdict::Differs(_));
    let mut sources: Vec<_> = (0..2000).map(generator::program).collect();
    sources.sort_by_key(String::len);
    let source = sources.into_iter().find(differs).expect("the fault goes unnoticed");
    let (program, _) = shrunk(source.clone(), Some(sabotage));
    assert!(
        program.len() < source.len() && program.lines().count() <= 8,
        "it hardly shrinks:\n{program}"
    );
}

fn without_lines(assembly: &str, is_dropped: fn(&str) -> bool) -> String {
    assembly.lines().filter(|line| !is_dropped(line)).flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn a_dropped_bounds_check_is_caught() {
    assert_caught(|assembly| {
        without_lines(assembly, |line| {
            line.contains(".fail") && (line.contains("jae") || line.contains("jbe"))
        })
    });
}

#[test]
fn missed_roots_are_caught() {
    assert_caught(|assembly| {
        without_lines(assembly, |line| line.contains("call") && line.contains("mark_from"))
    });
}
