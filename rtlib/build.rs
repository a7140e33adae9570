//! Compiles this crate again for each dialect, as a `staticlib`, to get an archive and its assembly.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const TARGET: &str = "x86_64-unknown-linux-gnu";

/// The Python runtime has dependencies, so cargo builds it. They are this crate's own too, which
/// is why they are at hand offline.
const PYTHON_MANIFEST: &str = r#"
[workspace]

[package]
name = "rt"
edition = "2024"

[lib]
path = SOURCE
crate-type = ["staticlib"]

[dependencies]
dashu-int = { version = "0.6", default-features = false }
ryu = "1"

[profile.release]
opt-level = 2
panic = "abort"
lto = true
codegen-units = 1
"#;

fn variable(name: &str) -> PathBuf {
    env::var_os(name).unwrap_or_else(|| panic!("cargo sets {name}")).into()
}

fn mini(out: &Path) -> Command {
    let mut rustc = Command::new(variable("RUSTC"));
    rustc
        .args(["src/lib.rs", "--crate-name=rt", "--crate-type=staticlib"])
        .args(["--edition=2024", "--cfg=staticlib", "--target", TARGET])
        .args(["-Copt-level=2", "-Cpanic=abort", "-Clto", "-Ccodegen-units=1"])
        .arg("--out-dir")
        .arg(out);
    rustc
}

fn python(out: &Path) -> Command {
    let source = variable("CARGO_MANIFEST_DIR").join("src/lib.rs");
    let manifest = out.join("Cargo.toml");
    fs::write(&manifest, PYTHON_MANIFEST.replace("SOURCE", &format!("{source:?}")))
        .expect("OUT_DIR is writable");
    let mut cargo = Command::new(variable("CARGO"));
    // Flags meant for the compiler, such as coverage or lints, are not meant for the runtime.
    for inherited in ["CARGO_ENCODED_RUSTFLAGS", "RUSTFLAGS", "RUSTC_WORKSPACE_WRAPPER"] {
        cargo.env_remove(inherited);
    }
    cargo
        .args(["rustc", "--quiet", "--offline", "--release", "--target", TARGET])
        .arg("--manifest-path")
        .arg(manifest)
        .arg("--target-dir")
        .arg(out.join("target"))
        .args(["--", "--cfg=staticlib", "--cfg=python", "--cap-lints=allow"]);
    cargo
}

fn main() {
    println!("cargo::rerun-if-changed=src");
    let out = variable("OUT_DIR");
    for (name, mut command) in [("mini", mini(&out)), ("python", python(&out))] {
        let [archive, assembly] = ["a", "s"].map(|kind| out.join(name).with_extension(kind));
        let built = command
            .arg(format!("--emit=link={}", archive.display()))
            .arg(format!("--emit=asm={}", assembly.display()))
            .output()
            .expect("the Rust tools run");
        if built.status.success() {
            continue;
        }
        assert!(
            env::var("TARGET").is_ok_and(|host| host != TARGET),
            "the runtime does not compile:\n{}",
            String::from_utf8_lossy(&built.stderr)
        );
        // Another host still gets the checker and the evaluator.
        println!("cargo::warning=no native output: run `rustup target add {TARGET}` and rebuild");
        for path in [archive, assembly] {
            fs::write(path, "").expect("OUT_DIR is writable");
        }
    }
}
