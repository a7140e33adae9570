//! Every `.py` file under `tests` and `examples`, checked as its folder says.
//!
//! `f.out` and `f.err` hold what `f.py` must write; a missing one stands for nothing. With `BLESS`
//! set, the `.err` files are rewritten first.

mod support;

use libtest_mimic::{Arguments, Trial};
use std::path::{Path, PathBuf};
use std::{env, fs};
use support::{BUILDS, Build, Desk, ROOT, Ran, files_in};

#[derive(Clone, Copy)]
enum Check {
    Stage(&'static str),
    Evaluator,
    Compiled(Build),
}

fn main() {
    let running = || BUILDS.map(Check::Compiled).into_iter().chain([Check::Evaluator]).collect();
    let folders: [(&str, i32, Vec<Check>); _] = [
        ("tests/syntax/good", 0, vec![Check::Stage("--parse-only")]),
        ("tests/syntax/bad", 1, vec![Check::Stage("--parse-only")]),
        ("tests/typing/good", 0, vec![Check::Stage("--type-only"), Check::Stage("--emit=asm")]),
        ("tests/typing/bad", 1, vec![Check::Stage("--type-only"), Check::Stage("--emit=asm")]),
        ("tests/exec", 0, running()),
        ("tests/exec-fail", 1, running()),
        ("examples", 0, running()),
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
    Trial::test(format!("{folder}/{file} {way}"), move || {
        let desk = Desk::with(&file, fs::read(&path)?);
        let ran = match check {
            Check::Stage(_) | Check::Evaluator => desk.minipython(&[way, &file]),
            Check::Compiled(build) => desk
                .build(&file, build)
                .map_or_else(|failed| failed, |()| desk.shell(&format!("exec ./{way}"))),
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
        if status != 0 && matches!(check, Check::Stage(_)) {
            assert_eq!(desk.files(), [file], "a refused program leaves no output");
        }
        Ok(())
    })
}
