//! Random operations, loops and whole programs must give under `--lang=python` what they give under
//! CPython 3.11, in every build, also with the collector running at every allocation. Without that
//! CPython, the tests are reported as ignored. `PROGRAMS` and `SEED` choose how many programs are
//! tried, and which.

mod generator;
mod kernels;
mod operations;
mod programs;
#[path = "../../support/mod.rs"]
mod support;
mod values;

use libtest_mimic::{Arguments, Failed, Trial};
use std::ops::Range;
use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::{env, fs, thread};
use support::{BUILDS, Desk, GC_STRESS, Ran};

const MAIN: &str = "p.py";
const LIMITS: &str = "ulimit -t 20";

pub struct Program {
    /// The path and the text of each, [`MAIN`] among them.
    files: Vec<(String, String)>,
    /// The code behind each line of output, where that is known.
    cases: Vec<String>,
}

impl Program {
    fn of_cases(source: String, cases: Vec<String>) -> Self {
        Self { files: vec![(MAIN.into(), source)], cases }
    }

    fn write_to(&self, folder: &Path) {
        for (path, text) in &self.files {
            let path = folder.join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
    }
}

fn main() {
    let cpython = find_cpython();
    let trial = |sort: &'static str, quick_run: u64, generate: fn(u64) -> Program| {
        let run = move || {
            compare(sort, quick_run, generate, cpython.ok_or("CPython 3.11 is not installed")?)
        };
        Trial::test(format!("random_{sort}_agree"), run).with_ignored_flag(cpython.is_none())
    };
    let trials = vec![
        trial("operations", 12, generator::program),
        trial("loops", 12, kernels::program),
        trial("programs", 8, programs::program),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn find_cpython() -> Option<&'static str> {
    ["python3.11", "python3"].into_iter().find(|command| {
        let version = Command::new(command).arg("--version").output();
        version.is_ok_and(|version| version.stdout.starts_with(b"Python 3.11."))
    })
}

fn differences(program: &Program, expected: &str, found: &Ran) -> String {
    let mut found_lines = found.stdout.lines();
    let mut report = String::new();
    for (place, wanted) in expected.lines().enumerate() {
        let case = program.cases.get(place).cloned();
        let case = case.unwrap_or_else(|| format!("line {} of the output\n", place + 1));
        let Some(line) = found_lines.next() else {
            return format!(
                "{report}{case}  ends the program: {:?} {}",
                found.status, found.stderr
            );
        };
        if line != wanted {
            report += &format!("{case}  expected {wanted}\n  found    {line}\n");
        }
    }
    report + &found.stderr
}

fn judge(program: &Program, cpython: &str) -> Result<(), String> {
    let desk = Desk::with(MAIN, "");
    program.write_to(&desk.path(""));
    let run = |command: &str| desk.shell(&format!("{LIMITS}; {command}"));
    let expected = run(&format!("{cpython} -X utf8 -W ignore {MAIN}")).output();
    for build in BUILDS {
        desk.build_python(MAIN, build)
            .map_err(|failed| format!("{} does not build: {}", build.name, failed.stderr))?;
        for setting in ["", GC_STRESS] {
            let command = format!("{setting} ./{}", build.name);
            let found = run(&command);
            if !found.is_clean() || found.stdout != expected {
                return Err(format!("{command}\n{}", differences(program, &expected, &found)));
            }
        }
    }
    Ok(())
}

fn seeds(quick_run: u64) -> Range<u64> {
    let setting =
        |name, default| env::var(name).map_or(default, |text| text.parse().expect("a count"));
    let first = setting("SEED", 0);
    first..first + setting("PROGRAMS", quick_run)
}

fn compare(
    sort: &str,
    quick_run: u64,
    generate: fn(u64) -> Program,
    cpython: &str,
) -> Result<(), Failed> {
    let seeds = seeds(quick_run);
    let (next_seed, failures) = (AtomicU64::new(seeds.start), AtomicU64::new(0));
    let work = || {
        while let Some(seed) =
            Some(next_seed.fetch_add(1, Relaxed)).filter(|seed| seeds.contains(seed))
        {
            let program = generate(seed);
            if let Err(how) = judge(&program, cpython) {
                let kept = format!("{}/versus_cpython_{sort}_{seed}", env!("CARGO_TARGET_TMPDIR"));
                program.write_to(Path::new(&kept));
                eprintln!("SEED={seed}, kept in {kept}: {how}");
                failures.fetch_add(1, Relaxed);
            }
        }
    };
    thread::scope(|scope| {
        (0..thread::available_parallelism().map_or(1, usize::from))
            .for_each(|_| _ = scope.spawn(work))
    });
    match failures.into_inner() {
        0 => Ok(()),
        count => Err(format!("{count} programs differ").into()),
    }
}
