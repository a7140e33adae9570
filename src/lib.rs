//! A compiler from Mini Python to x86-64 Linux. Its interface is the `minipython` command, which
//! [`main`] runs. docs/architecture.md is the map of the code.

mod asm;
mod clif;
mod driver;
mod frontend;
mod ir;
mod mini;
mod opt;
mod partition;
mod python;

pub use driver::main;

/// What the system says about an error, without its number.
fn cause_of(error: &std::io::Error) -> String {
    error.to_string().split(" (os error").take(1).collect()
}
