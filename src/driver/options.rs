//! The command line.

use crate::opt::Level;
use clap::error::ErrorKind;
use clap::{ArgGroup, CommandFactory, Parser, ValueEnum, ValueHint};
use std::ffi::OsString;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  minipython f.py && gcc f.s -o f   write f.s, and link it
  minipython --run f.py             compile and run, leaving no file
  minipython --backend=clif f.py    write the executable f through Cranelift
  minipython --lang=python --run f.py  compile and run an ordinary Python script
  minipython -g -O0 --emit=exe f.py build f for gdb
  minipython --explain f.py         see which values stayed dynamic
  minipython --trace f.py           watch the reference evaluator

Exit status: 0 on success, 1 for an error in the program or its files, 2 for a wrong command line.";

/// Compiles Mini Python to x86-64 Linux.
#[derive(Parser)]
#[command(name = "minipython", version, after_help = EXAMPLES, args_override_self = true)]
#[command(group(ArgGroup::new("task").args(["parse_only", "type_only", "emit", "run", "explain"])))]
#[command(group(ArgGroup::new("evaluator").multiple(true).args(["interpret", "trace", "fuel"]).conflicts_with("output")))]
pub struct Options {
    /// The program, a .py file
    #[arg(required_unless_present_any = ["runtime_library", "completions", "man_page", "library_licence"], value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,

    /// Stop after checking the syntax
    #[arg(long)]
    pub parse_only: bool,
    /// Stop after the static checks
    #[arg(long)]
    pub type_only: bool,
    /// The code generator [default: asm]
    #[arg(long, value_name = "NAME")]
    backend: Option<Backend>,
    /// The stage whose product is wanted; the first four go to standard output
    #[arg(long, value_name = "STAGE")]
    emit: Option<Product>,
    /// Write the product here, or to standard output for `-`; --emit chooses the product
    #[arg(short, value_name = "PATH", conflicts_with_all = ["parse_only", "type_only", "run"])]
    pub output: Option<PathBuf>,
    /// Build in a temporary folder, then run
    #[arg(long)]
    pub run: bool,
    /// -O0 turns optimisation off; the other levels are all the default
    #[arg(short = 'O', value_name = "LEVEL", default_value_t = 2, hide_default_value = true, value_parser = clap::value_parser!(u8).range(..=3))]
    optimisation: u8,
    /// Add line tables for a debugger; function f is named py_f
    #[arg(short = 'g')]
    pub debug: bool,
    /// Print the source with its inferred types, and say what stayed dynamic
    #[arg(long)]
    pub explain: bool,
    /// The dialect: Mini Python, or Python 3.11
    #[arg(long, value_name = "NAME", default_value = "mini")]
    pub lang: Dialect,
    /// Compile this Python module or package too, for an import by a computed name
    #[arg(long, value_name = "NAME")]
    pub include: Vec<String>,

    /// Run on the reference evaluator, which needs no assembler or linker
    #[arg(long, help_heading = "Reference evaluator")]
    interpret: bool,
    /// Interpret, and show each step on standard error
    #[arg(long, help_heading = "Reference evaluator")]
    pub trace: bool,
    /// Interpret, and stop with an error after N steps
    #[arg(long, value_name = "N", help_heading = "Reference evaluator")]
    pub fuel: Option<u64>,

    /// Write the static library that `--backend=clif --emit=obj` links with
    #[arg(long, value_name = "PATH", conflicts_with_all = ["file", "task", "evaluator", "output", "backend"], help_heading = "Support files")]
    pub runtime_library: Option<PathBuf>,
    /// Print completions for a shell
    #[arg(long, value_name = "SHELL", exclusive = true, help_heading = "Support files")]
    pub completions: Option<clap_complete::Shell>,
    /// Print the manual page
    #[arg(long, exclusive = true, help_heading = "Support files")]
    pub man_page: bool,
    /// Print the licence of the modules of CPython that Python programs may carry
    #[arg(long, exclusive = true, help_heading = "Support files")]
    pub library_licence: bool,

    /// For the program, under --run
    #[arg(last = true, requires = "run")]
    pub arguments: Vec<OsString>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Dialect {
    Mini,
    Python,
}

impl Dialect {
    pub fn runtime(self) -> &'static minipython_rt::Runtime {
        match self {
            Self::Mini => &minipython_rt::MINI,
            Self::Python => &minipython_rt::PYTHON,
        }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Backend {
    Asm,
    Clif,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Product {
    Tokens,
    Ast,
    Ir,
    Clif,
    Asm,
    Obj,
    Exe,
}

impl Options {
    /// A request for help or for the version is an error too.
    pub fn from_command_line() -> Result<Self, clap::Error> {
        let options = Self::try_parse()?;
        let has_task = options.parse_only
            || options.type_only
            || options.run
            || options.explain
            || options.emit.is_some();
        let conflict = match (options.backend, options.emit) {
            _ if has_task && options.interprets() => {
                "--interpret, --trace and --fuel run the program themselves, so they take no other task"
            }
            _ if options.interprets() && options.lang == Dialect::Python => {
                "--interpret, --trace and --fuel are for Mini Python only; use --run with --lang=python"
            }
            _ if !options.include.is_empty() && options.lang == Dialect::Mini => {
                "--include needs --lang=python"
            }
            (Some(Backend::Clif), Some(Product::Asm)) => "--emit=asm needs --backend=asm",
            (Some(Backend::Asm), Some(Product::Clif)) => "--emit=clif needs --backend=clif",
            _ => return Ok(options),
        };
        Err(Self::command().error(ErrorKind::ArgumentConflict, conflict))
    }

    pub fn interprets(&self) -> bool {
        self.interpret || self.trace || self.fuel.is_some()
    }

    pub fn backend(&self) -> Backend {
        self.backend.unwrap_or(Backend::Asm)
    }

    pub fn product(&self) -> Product {
        self.emit.unwrap_or(if self.run || self.backend() == Backend::Clif {
            Product::Exe
        } else {
            Product::Asm
        })
    }

    pub fn level(&self) -> Level {
        match self.optimisation {
            0 if self.debug => Level::Steppable,
            0 => Level::Plain,
            _ => Level::Optimised,
        }
    }
}
