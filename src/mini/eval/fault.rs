//! Why a step could not be taken.

use std::collections::TryReserveError;
use std::io;

pub type Outcome<T = ()> = Result<T, Fault>;

pub enum Fault {
    /// The fault of the line being run.
    Program(String),
    OutOfMemory,
    StackOverflow,
    Output(io::Error),
}

impl From<TryReserveError> for Fault {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// The most bytes in each of the machine's stacks.
const STACK_LIMIT: usize = 512 << 20;

/// Pushes onto a stack that a program can make as deep as it likes.
pub fn push<T>(stack: &mut Vec<T>, item: T) -> Outcome {
    if stack.len() == stack.capacity()
        && (size_of_val(&stack[..]) >= STACK_LIMIT || stack.try_reserve(1).is_err())
    {
        return Err(Fault::StackOverflow);
    }
    stack.push(item);
    Ok(())
}
