//! Every `.py` file under `tests` and `examples`, checked as its folder says.
//!
//! `f.out` and `f.err` hold what `f.py` must write; a missing one stands for nothing. With `BLESS`
//! set, the `.err` files are rewritten first.
//!
//! The programs under `tests/python` are in that dialect. The optimised builds also run them with
//! the collector under stress, unless one opts out with the line `# Too slow under GC stress.`,
//! which it should when that takes over a second.

mod support;

use libtest_mimic::{Arguments, Trial};
use std::path::{Path, PathBuf};
use std::{env, fs};
use support::{BUILDS, Build, Desk, GC_STRESS, PYTHON, ROOT, Ran, files_in};

const NO_STRESS: &str = "# Too slow under GC stress.";

#[derive(Clone, Copy)]
enum Check {
    Stage(&'static str),
    Evaluator,
    Compiled(Build),
}

fn main() {
    let running = || BUILDS.map(Check::Compiled).into_iter().chain([Check::Evaluator]).collect();
    let compiled = || BUILDS.map(Check::Compiled).to_vec();
    let static_checks = || vec![Check::Stage("--type-only"), Check::Stage("--emit=asm")];
    let folders: [(&str, i32, Vec<Check>); _] = [
        ("tests/mini/syntax/good", 0, vec![Check::Stage("--parse-only")]),
        ("tests/mini/syntax/bad", 1, vec![Check::Stage("--parse-only")]),
        ("tests/mini/typing/good", 0, static_checks()),
        ("tests/mini/typing/bad", 1, static_checks()),
        ("tests/mini/exec", 0, running()),
        ("tests/mini/exec-fail", 1, running()),
        ("examples", 0, running()),
        ("tests/python/exec", 0, compiled()),
        ("tests/python/exec-fail", 1, compiled()),
        ("tests/python/refused", 1, static_checks()),
    ];
    let mut trials = Vec::new();
    for (folder, status, checks) in folders {
        let files = files_in(&Path::new(ROOT).join(folder)).into_iter();
        for path in files.filter(|path| path.extension().is_some_and(|extension| extension == "py"))
        {
            trials.extend(checks.iter().map(|&check| trial(folder, path.clone(), status, check)));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn trial(folder: &str, path: PathBuf, status: i32, check: Check) -> Trial {
    let file = path.file_name().unwrap().to_str().unwrap().to_owned();
    let way = match check {
        Check::Stage(flag) => flag,
        Check::Evaluator => "--interpret",
        Check::Compiled(build) => build.name,
    };
    let is_python = folder.starts_with("tests/python/");
    Trial::test(format!("{folder}/{file} {way}"), move || {
        let desk = Desk::with(&file, fs::read(&path)?);
        let source: &[&str] = if is_python { &[PYTHON, &file] } else { &[&file] };
        let run = |setting| desk.run_with(setting, way);
        let ran = match check {
            Check::Stage(_) | Check::Evaluator => desk.minipython(&[&[way], source].concat()),
            Check::Compiled(build) => {
                desk.build_from(source, build).map_or_else(|failed| failed, |()| run(""))
            }
        };
        if env::var_os("BLESS").is_some() && status != 0 {
            fs::write(path.with_extension("err"), &ran.stderr)?;
        }
        let expected =
            |extension| fs::read_to_string(path.with_extension(extension)).unwrap_or_default();
        assert_eq!(
            ran,
            Ran { status: Some(status), stdout: expected("out"), stderr: expected("err") }
        );
        if is_python
            && matches!(check, Check::Compiled(build) if build.optimises())
            && !String::from_utf8_lossy(&desk.read(&file)).lines().any(|line| line == NO_STRESS)
        {
            assert_eq!(run(GC_STRESS), ran, "under {GC_STRESS}");
        }
        if status != 0 && matches!(check, Check::Stage(_)) {
            assert_eq!(desk.files(), [file], "a refused program leaves no output");
        }
        Ok(())
    })
}
