//! Follows the command line. Only this module touches files and processes.

mod failure;
mod files;
mod options;
mod toolchain;

use crate::frontend::mini::ast::Program;
use crate::frontend::python::{Fault, Finder, Script};
use crate::frontend::{self, Source};
use crate::ir::machine::Module;
use crate::mini::{self, eval};
use crate::{asm, clif, python};
use clap::CommandFactory;
use failure::{Failure, Outcome};
use files::Mode;
use options::{Backend, Dialect, Options, Product};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;
use std::thread;
use toolchain::Workshop;

/// Room to recurse over a tree at the parser's nesting limits.
const STACK_SIZE: usize = 96 << 20;

/// Runs the compiler on this process's command line.
pub fn main() -> ExitCode {
    let options = match Options::from_command_line() {
        Ok(options) => options,
        Err(answer) if answer.print().is_err() && !answer.use_stderr() => return ExitCode::FAILURE,
        Err(answer) => return ExitCode::from(answer.exit_code() as u8),
    };
    let outcome =
        match thread::Builder::new().stack_size(STACK_SIZE).spawn(move || follow(&options)) {
            Ok(worker) => worker.join().unwrap_or_else(|_| Err(Failure::new("internal error"))),
            Err(_) => Err(Failure::new("out of memory")),
        };
    outcome.map_or_else(|failure| failure.report().into(), |()| ExitCode::SUCCESS)
}

fn follow(options: &Options) -> Outcome {
    let Some(path) = &options.file else { return support_file(options) };
    let source = Box::leak(Box::new(files::read_source(path, options.lang)?));
    let job = Job { options, path, source };
    match options.lang {
        Dialect::Mini => job.mini(),
        Dialect::Python => job.python(),
    }
}

fn support_file(options: &Options) -> Outcome {
    if let Some(path) = &options.runtime_library {
        toolchain::require_runtime()?;
        return files::write(path, options.lang.runtime().archive, Mode::Data);
    }
    if options.library_licence {
        return files::print(&frontend::python::standard::licence());
    }
    let (mut command, mut text) = (Options::command(), Vec::new());
    match options.completions {
        Some(shell) => clap_complete::generate(shell, &mut command, "minipython", &mut text),
        None => clap_mangen::Man::new(command).render(&mut text).map_err(Failure::new)?,
    }
    files::print(&text)
}

struct Job<'a> {
    options: &'a Options,
    path: &'a Path,
    source: &'static Source,
}

impl Job<'_> {
    fn mini(&self) -> Outcome {
        let (options, source) = (self.options, self.source);
        let located = |diagnostics: &[_]| Failure::in_source(source, diagnostics);
        if options.product() == Product::Tokens {
            return self
                .show(&frontend::mini::dump_tokens(source).map_err(|error| located(&[error]))?);
        }
        let file = frontend::mini::parse(source).map_err(|error| located(&[error]))?;
        if options.parse_only {
            return Ok(());
        } else if options.product() == Product::Ast {
            return self.show(&frontend::mini::dump_tree(&file));
        }
        let program = frontend::mini::check(source, file).map_err(|errors| located(&errors))?;
        if options.type_only {
            Ok(())
        } else if options.interprets() {
            self.interpret(&program)
        } else if options.explain {
            self.show(&mini::explain(&program, source))
        } else {
            self.deliver_code(&mini::compile(&program, options.level(), &self.file_name()))
        }
    }

    fn python(&self) -> Outcome {
        let (options, source) = (self.options, self.source);
        let located = |fault: Fault| Failure::in_source(fault.source, &[fault.diagnostic]);
        let body = frontend::python::parse(source)
            .map_err(|error| Failure::in_source(source, &[error]))?;
        let script = Script { source, body, includes: options.include.clone().leak() };
        for name in script.includes {
            if Finder::new(script).find(name).map_err(located)?.is_none() {
                return Err(Failure::new(format!("--include: no module named `{name}`")));
            }
        }
        match options.product() {
            _ if options.parse_only => Ok(()),
            _ if options.type_only => python::check(script).map_err(located),
            _ if options.explain => self.show(&python::explain(script).map_err(located)?),
            Product::Tokens => self.show(&frontend::python::dump_tokens(source)),
            Product::Ast => self.show(&format!("{body:#?}\n")),
            _ => self.deliver_code(
                &python::compile(script, options.level(), &self.file_name()).map_err(located)?,
            ),
        }
    }

    /// Without its folder, so that a product does not depend on where it was built.
    fn file_name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    fn show(&self, text: &str) -> Outcome {
        self.deliver(Path::new("-"), text.as_bytes(), Mode::Data)
    }

    fn deliver(&self, default_path: &Path, bytes: &[u8], mode: Mode) -> Outcome {
        files::write_unless_source(
            self.options.output.as_deref().unwrap_or(default_path),
            self.path,
            bytes,
            mode,
        )
    }

    fn interpret(&self, program: &Program) -> Outcome {
        let (stdout, mut stderr) = (io::stdout().lock(), io::stderr());
        let mut output: Box<dyn Write> =
            if stdout.is_terminal() { Box::new(stdout) } else { Box::new(BufWriter::new(stdout)) };
        let trace = self.options.trace.then_some(&mut stderr as &mut dyn Write);
        let settings = eval::Settings {
            file_name: &self.file_name(),
            output: &mut output,
            trace,
            fuel: self.options.fuel,
        };
        eval::run(program, self.source, settings).map_err(|stop| match stop {
            eval::Stop::Error(message) => Failure::new(message),
            eval::Stop::ClosedPipe => Failure::closed_pipe(),
        })
    }

    fn deliver_code(&self, module: &Module) -> Outcome {
        let product = self.options.product();
        let refused = |error| {
            Failure::cannot("compile", self.path, format_args!("{error}; try --backend=asm"))
        };
        match product {
            Product::Ir => return self.show(&module.to_string()),
            Product::Clif => return self.show(&clif::text(module).map_err(refused)?),
            _ => toolchain::require_runtime()?,
        }
        let absolute_path = std::path::absolute(self.path).unwrap_or(self.path.into());
        let absolute_path = absolute_path.to_string_lossy();
        let debug_path = self.options.debug.then_some(&*absolute_path);
        let beside = |extension| self.path.with_extension(extension);
        let workshop = match self.options.backend() {
            Backend::Asm => {
                let assembly = asm::compile(module, self.source, debug_path).into_bytes();
                if product == Product::Asm {
                    return self.deliver(&beside("s"), &assembly, Mode::Data);
                }
                Workshop::new()?.with("program.s", &assembly)?
            }
            Backend::Clif => {
                let object = clif::object(module, debug_path).map_err(refused)?;
                if product == Product::Obj {
                    return self.deliver(&beside("o"), &object, Mode::Data);
                }
                Workshop::new()?
                    .with("program.o", &object)?
                    .with("librt.a", module.runtime.archive)?
            }
        };
        match product {
            _ if self.options.run => workshop.link_and_run(&self.options.arguments),
            Product::Obj => self.deliver(&beside("o"), &workshop.assemble()?, Mode::Data),
            _ => self.deliver(&beside(""), &workshop.link()?, Mode::Executable),
        }
    }
}
