//! How the compiler ends when it cannot do its job.

use crate::frontend::{Diagnostic, Source};
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

/// What a shell reports for a process ended by SIGPIPE.
const CLOSED_PIPE_STATUS: u8 = 141;

pub type Outcome<T = ()> = Result<T, Failure>;

pub struct Failure {
    /// For standard error. It may hold colour codes.
    text: String,
    status: u8,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self { text: format!("error: {message}\n"), status: 1 }
    }

    pub fn usage(message: impl Display) -> Self {
        Self { status: 2, ..Self::new(message) }
    }

    pub fn silent(status: u8) -> Self {
        Self { text: String::new(), status }
    }

    pub fn closed_pipe() -> Self {
        Self::silent(CLOSED_PIPE_STATUS)
    }

    pub fn cannot(verb: &str, path: &Path, cause: impl Display) -> Self {
        Self::new(format_args!("cannot {verb} {}: {cause}", path.display()))
    }

    pub fn in_source(source: &Source, diagnostics: &[Diagnostic]) -> Self {
        let parts: Vec<_> =
            diagnostics.iter().map(|diagnostic| diagnostic.render(source)).collect();
        Self { text: parts.join("\n"), status: 1 }
    }

    /// Returns the exit status.
    pub fn report(self) -> u8 {
        // With standard error gone, the status is all that can be said.
        _ = anstream::stderr().write_all(self.text.as_bytes());
        self.status
    }
}

/// Turns an I/O error into a failure that names the file.
pub fn unable_to(verb: &str, path: &Path) -> impl Fn(io::Error) -> Failure {
    move |error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::closed_pipe(),
        _ => Failure::cannot(verb, path, crate::cause_of(&error)),
    }
}
