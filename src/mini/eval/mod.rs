//! The reference evaluator: a small-step machine over the checked tree.
//!
//! It is the judge of the compiler, so it shares nothing with `ir`, `opt` or the runtime.

mod compare;
mod fault;
mod machine;
mod operators;
mod show;
mod store;
mod trace;

use crate::frontend::Source;
use crate::frontend::mini::ast::Program;
use fault::Fault;
use machine::Machine;
use std::io::{self, Write};

pub struct Settings<'w> {
    pub file_name: &'w str,
    pub output: &'w mut dyn Write,
    /// Where to describe each step.
    pub trace: Option<&'w mut dyn Write>,
    /// The most steps to take.
    pub fuel: Option<u64>,
}

pub enum Stop {
    /// A run-time error, as the text that follows `error: `.
    Error(String),
    ClosedPipe,
}

pub fn run(program: &Program, source: &Source, settings: Settings) -> Result<(), Stop> {
    let Settings { file_name, output, mut trace, fuel } = settings;
    let mut machine = Machine::new(program, output);
    let mut steps = || {
        machine.start()?;
        let mut count = 0;
        while !machine.has_halted() {
            if fuel == Some(count) {
                return Err(Fault::Program(format!("out of fuel after {count} steps")));
            }
            let step = machine.step()?;
            count += 1;
            if let Some(trace) = &mut trace {
                trace::describe(*trace, count, &step, &machine, source)?;
                machine.output.flush()?;
            }
        }
        Ok(())
    };
    let outcome = steps();
    let flushed = machine.output.flush().map_err(Fault::from);
    outcome.and(flushed).map_err(|fault| match fault {
        Fault::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => Stop::ClosedPipe,
        Fault::Program(message) => {
            Stop::Error(format!("{file_name}:{}: {message}", source.line_of(machine.place)))
        }
        Fault::Output(error) => Stop::Error(format!(
            "{file_name}: cannot write to standard output: {}",
            crate::cause_of(&error)
        )),
        Fault::OutOfMemory => Stop::Error(format!("{file_name}: out of memory")),
        Fault::StackOverflow => {
            Stop::Error(format!("{file_name}: stack overflow: the recursion is too deep"))
        }
    })
}
