//! Compiles this crate a second time, as a `staticlib`, to get the archive and its assembly.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const TARGET: &str = "x86_64-unknown-linux-gnu";

fn main() {
    println!("cargo::rerun-if-changed=src");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let (archive, assembly) = (out.join("runtime.a"), out.join("runtime.s"));
    let rustc = Command::new(env::var_os("RUSTC").expect("cargo sets RUSTC"))
        .args(["src/lib.rs", "--crate-name=rt", "--crate-type=staticlib"])
        .args(["--edition=2024", "--cfg=staticlib", "--target", TARGET])
        .args(["-Copt-level=2", "-Cpanic=abort", "-Clto", "-Ccodegen-units=1"])
        .arg(format!("--emit=link={}", archive.display()))
        .arg(format!("--emit=asm={}", assembly.display()))
        .arg("--out-dir")
        .arg(&out)
        .output()
        .expect("rustc runs");
    if rustc.status.success() {
        return;
    }
    assert!(
        env::var("TARGET").is_ok_and(|host| host != TARGET),
        "the runtime does not compile:\n{}",
        String::from_utf8_lossy(&rustc.stderr)
    );
    // Another host still gets the checker and the evaluator.
    println!("cargo::warning=no native output: run `rustup target add {TARGET}` and rebuild");
    for path in [archive, assembly] {
        fs::write(path, "").expect("OUT_DIR is writable");
    }
}
