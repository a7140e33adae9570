//! The runtime of programs compiled by minipython. It has no stable interface of its own.
//!
//! The crate is built twice. `build.rs` compiles it with `--cfg staticlib` into the runtime proper.
//! Cargo compiles it as a dependency of the compiler, which gets the [`abi`] and both forms of
//! that first build.

#![no_std]
#![doc(hidden)]

pub mod abi;
#[cfg(any(staticlib, all(clippy, target_arch = "x86_64", target_os = "linux")))]
mod runtime;

/// The static library. Empty when the host's Rust cannot target x86-64 Linux.
#[cfg(not(staticlib))]
pub static ARCHIVE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/runtime.a"));

/// The same code as [`ARCHIVE`], in AT&T syntax with one section for each routine.
#[cfg(not(staticlib))]
pub static ASSEMBLY: &str = include_str!(concat!(env!("OUT_DIR"), "/runtime.s"));
