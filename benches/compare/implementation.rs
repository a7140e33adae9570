//! Building a program with each implementation, and measuring a run.

use crate::dialect::Dialect;
use clap::ValueEnum;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use tempfile::TempDir;
use wait4::Wait4;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Implementation {
    C,
    Clif,
    Asm,
    /// clif on the program as Mini Python, whatever the dialect
    Mini,
    Shedskin,
    Pypy,
    Cpython,
}

pub struct Prepared {
    folder: TempDir,
    command: Vec<&'static str>,
    pub build: Option<(f64, u64)>,
}

pub struct Sample {
    /// Processor time, in user and system mode.
    pub seconds: f64,
    pub peak_bytes: u64,
    /// A hash, unless the run failed.
    pub output: Option<u64>,
}

const MINIPYTHON: &str = env!("CARGO_BIN_EXE_minipython");

impl Implementation {
    pub fn label(self) -> &'static str {
        match self {
            Self::C => "gcc -O2",
            Self::Clif => "clif",
            Self::Asm => "asm",
            Self::Mini => "Mini Python",
            Self::Shedskin => "Shed Skin",
            Self::Pypy => "PyPy",
            Self::Cpython => "CPython",
        }
    }

    pub fn is_ours(self) -> bool {
        matches!(self, Self::Clif | Self::Asm)
    }

    /// The commands that build `program.py` or its twin, and last the one that runs it.
    fn recipe(self, dialect: Dialect) -> Vec<Vec<&'static str>> {
        let (lang, run) = (dialect.flag(), vec!["./program"]);
        match self {
            Self::C => vec![vec!["gcc", "-O2", "program.c", "-o", "program"], run],
            Self::Clif => vec![vec![MINIPYTHON, lang, "--backend=clif", "program.py"], run],
            Self::Mini => Self::Clif.recipe(Dialect::Mini),
            Self::Asm => {
                vec![
                    vec![MINIPYTHON, lang, "program.py"],
                    vec!["gcc", "program.s", "-o", "program"],
                    run,
                ]
            }
            // Its inference does not end on some programs.
            Self::Shedskin => {
                vec![
                    vec!["timeout", "60", "shedskin", "translate", "--int64", "program.py"],
                    vec!["make"],
                    run,
                ]
            }
            Self::Pypy => vec![vec!["pypy3", "program.py"]],
            Self::Cpython => vec![vec!["python3", "program.py"]],
        }
    }

    pub fn is_installed(self, dialect: Dialect) -> bool {
        let tool = if self == Self::Shedskin { "shedskin" } else { self.recipe(dialect)[0][0] };
        Command::new(tool).arg("--version").output().is_ok()
    }

    /// `None` if the program does not build.
    pub fn prepare(self, program: &Path, dialect: Dialect) -> io::Result<Option<Prepared>> {
        let folder = TempDir::new()?;
        for extension in
            ["py", "c"].into_iter().filter(|extension| program.with_extension(extension).exists())
        {
            fs::copy(
                program.with_extension(extension),
                folder.path().join("program").with_extension(extension),
            )?;
        }
        let (mut steps, mut seconds) = (self.recipe(dialect), 0.0);
        let command = steps.pop().unwrap_or_default();
        for step in &steps {
            let sample = sample(folder.path(), step, Stdio::null())?;
            if sample.output.is_none() {
                return Ok(None);
            }
            seconds += sample.seconds;
        }
        let build = fs::metadata(folder.path().join("program"))
            .ok()
            .map(|executable| (seconds, executable.len()));
        Ok(Some(Prepared { folder, command, build }))
    }
}

impl Prepared {
    pub fn run(&self, input: &Path) -> io::Result<Sample> {
        sample(self.folder.path(), &self.command, File::open(input)?.into())
    }
}

fn sample(folder: &Path, command: &[&str], input: Stdio) -> io::Result<Sample> {
    let log = folder.join("output");
    let child = Command::new(command[0])
        .args(&command[1..])
        .current_dir(folder)
        .stdin(input)
        .stdout(File::create(&log)?)
        .stderr(Stdio::null())
        .spawn()?;
    let used = child.wait4()?;
    // Line by line, since a child's peak memory starts from this process's.
    let mut hasher = DefaultHasher::new();
    for line in BufReader::new(File::open(log)?).split(b'\n') {
        hasher.write(&line?);
        hasher.write_u8(b'\n');
    }
    let seconds = (used.rusage.utime + used.rusage.stime).as_secs_f64();
    Ok(Sample {
        seconds,
        peak_bytes: used.rusage.maxrss,
        output: used.status.success().then(|| hasher.finish()),
    })
}
