//! Runs the compiler, and what it makes, as a user would.

#![allow(dead_code, reason = "each test crate uses its own part")]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use tempfile::TempDir;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub const BACKENDS: [&str; 2] = ["--backend=asm", "--backend=clif"];
/// The flag for the Python dialect.
pub const PYTHON: &str = "--lang=python";
/// Before a shell command, it makes the program collect garbage at every allocation.
pub const GC_STRESS: &str = "MINIPYTHON_GC_STRESS=1";

/// Setting `MINIPYTHON` tests another copy, such as an installed one.
pub fn compiler() -> String {
    std::env::var("MINIPYTHON").unwrap_or(env!("CARGO_BIN_EXE_minipython").into())
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ran {
    /// `None` after a signal.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let output = command
            .stdin(Stdio::null())
            .output()
            .unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self {
            status: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    pub fn is_clean(&self) -> bool {
        self.status == Some(0) && self.stderr.is_empty()
    }

    /// Standard output, after a run that must have gone well.
    #[track_caller]
    pub fn output(self) -> String {
        assert!(self.is_clean(), "{self:?}");
        self.stdout
    }

    /// Standard error, after a run that must have ended with `status`.
    #[track_caller]
    pub fn failure(self, status: i32) -> String {
        assert_eq!(self.status, Some(status), "{self:?}");
        self.stderr
    }
}

/// One way to turn a program into an executable.
#[derive(Clone, Copy, Debug)]
pub struct Build {
    pub name: &'static str,
    flags: &'static [&'static str],
    /// For a `.s`, which the user links.
    gcc_flags: Option<&'static [&'static str]>,
}

impl Build {
    pub fn optimises(self) -> bool {
        !self.flags.contains(&"-O0")
    }
}

pub const BUILDS: [Build; 4] = [
    Build { name: "asm", flags: &[], gcc_flags: Some(&[]) },
    Build { name: "clif", flags: &["--backend=clif"], gcc_flags: None },
    Build { name: "asm-O0", flags: &["-O0"], gcc_flags: Some(&["-no-pie"]) },
    Build { name: "clif-O0", flags: &["--backend=clif", "-O0"], gcc_flags: None },
];

/// A temporary folder to work in.
pub struct Desk(TempDir);

impl Desk {
    pub fn with(name: &str, source: impl AsRef<[u8]>) -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write(name, source);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    pub fn files(&self) -> Vec<String> {
        files_in(self.0.path())
            .iter()
            .map(|path| path.file_name().unwrap().to_string_lossy().into_owned())
            .collect()
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env_remove("CLICOLOR_FORCE").env_remove("CC");
        command
    }

    pub fn minipython(&self, arguments: &[&str]) -> Ran {
        Ran::of(self.command(&compiler()).args(arguments))
    }

    /// In the script, `$minipython` is the compiler.
    pub fn shell(&self, script: &str) -> Ran {
        Ran::of(self.command("sh").env("minipython", compiler()).args(["-c", script]))
    }

    /// Runs an executable with this in its environment. Its errors name files without the desk.
    pub fn run_with(&self, setting: &str, program: &str) -> Ran {
        let ran = self.shell(&format!("exec env {setting} ./{program}"));
        let folder = format!("{}/", self.0.path().canonicalize().unwrap().display());
        Ran { stderr: ran.stderr.replace(&folder, ""), ..ran }
    }

    /// Makes the executable `build.name`. A warning counts as a failure.
    pub fn build(&self, source: &str, build: Build) -> Result<(), Ran> {
        self.build_from(&[source], build)
    }

    pub fn build_python(&self, source: &str, build: Build) -> Result<(), Ran> {
        self.build_from(&[PYTHON, source], build)
    }

    pub fn build_from(&self, arguments: &[&str], build: Build) -> Result<(), Ran> {
        let clean = |ran: Ran| if ran.is_clean() { Ok(()) } else { Err(ran) };
        let output = if build.gcc_flags.is_some() { "program.s" } else { build.name };
        clean(self.minipython(&[build.flags, arguments, &["-o", output]].concat()))?;
        build.gcc_flags.map_or(Ok(()), |flags| {
            clean(Ran::of(self.command("gcc").args(flags).args([output, "-o", build.name])))
        })
    }

    /// Builds `source` in each way, and gives the shell command that runs each result, with the
    /// evaluator's last.
    pub fn engines(&self, source: &str) -> Vec<String> {
        let built = BUILDS
            .map(|build| self.build(source, build).map(|()| format!("./{}", build.name)).unwrap());
        built.into_iter().chain([format!("\"$minipython\" --interpret {source}")]).collect()
    }
}

/// In order of name.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}
