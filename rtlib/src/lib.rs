//! The runtime of programs compiled by minipython. It has no stable interface of its own.
//!
//! `build/main.rs` compiles the crate with `--cfg staticlib` into Mini Python's runtime, and with
//! `--cfg python` as well into Python's. Cargo compiles it as a dependency of the compiler, which
//! gets the [`abi`] and the products of those builds.

#![no_std]
#![doc(hidden)]
#![cfg_attr(clippy, allow(dead_code, reason = "each build uses its own part"))]

#[cfg(any(python, all(clippy, target_arch = "x86_64", target_os = "linux")))]
extern crate alloc;

#[macro_use]
pub mod abi;
#[cfg(not(staticlib))]
mod assembly;
#[cfg(any(staticlib, all(clippy, target_arch = "x86_64", target_os = "linux")))]
mod core;
#[cfg(any(staticlib, all(clippy, target_arch = "x86_64", target_os = "linux")))]
#[cfg(not(python))]
mod mini;
#[cfg(any(python, all(clippy, target_arch = "x86_64", target_os = "linux")))]
mod python;

#[cfg(not(staticlib))]
pub use assembly::Assembly;

/// One language's runtime, in both forms. They are empty when the host's Rust cannot target x86-64
/// Linux.
#[cfg(not(staticlib))]
pub struct Runtime {
    pub archive: &'static [u8],
    pub assembly: Assembly,
    /// The symbols of its data that compiled code may name.
    pub data: &'static [&'static str],
    /// Makes a list that is too long for a pool, from its length and storage.
    pub blank_list: Option<&'static abi::Primitive>,
}

#[cfg(not(staticlib))]
pub static MINI: Runtime = Runtime {
    archive: include_bytes!(concat!(env!("OUT_DIR"), "/mini.a")),
    assembly: include!(concat!(env!("OUT_DIR"), "/mini.rs")),
    data: &[runs_symbol!(), empty_list_symbol!()],
    blank_list: Some(&abi::mini::primitives::BLANK_LIST),
};

#[cfg(not(staticlib))]
pub static PYTHON: Runtime = Runtime {
    archive: include_bytes!(concat!(env!("OUT_DIR"), "/python.a")),
    assembly: include!(concat!(env!("OUT_DIR"), "/python.rs")),
    data: &[runs_symbol!(), shared_symbol!()],
    blank_list: None,
};
