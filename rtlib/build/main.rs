//! Compiles this crate again for each language, as a `staticlib`, to get an archive and its assembly.
//!
//! Every compiled program carries one of these, so nothing that is set for building the compiler
//! may reach them: no flags, profile or wrapper, whether from the environment or a cargo config.

mod sections;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const TARGET: &str = "x86_64-unknown-linux-gnu";

/// As flags, these override whatever a profile says, even one for a single package.
const CODE_GENERATION: [&str; 6] = [
    "-Copt-level=2",
    "-Ccodegen-units=1",
    "-Cpanic=abort",
    "-Cdebuginfo=0",
    "-Cdebug-assertions=off",
    "-Coverflow-checks=off",
];

const PYTHON_MANIFEST: &str = r#"
[workspace]

[package]
name = "rt"
edition = "2024"

[lib]
path = SOURCE
crate-type = ["staticlib"]
"#;

fn variable(name: &str) -> PathBuf {
    env::var_os(name).unwrap_or_else(|| panic!("cargo sets {name}")).into()
}

fn write(path: &Path, contents: impl AsRef<[u8]>) {
    fs::write(path, contents).expect("OUT_DIR is writable");
}

fn mini(out: &Path) -> Command {
    let mut rustc = Command::new(variable("RUSTC"));
    rustc
        .args(["src/lib.rs", "--crate-name=rt", "--crate-type=staticlib"])
        .args(["--edition=2024", "--cfg=staticlib", "--target", TARGET, "-Clto"])
        .args(CODE_GENERATION)
        .arg(format!("--emit=dep-info={}", out.join("mini.d").display()))
        .arg("--out-dir")
        .arg(out);
    rustc
}

/// Whether Mini Python's runtime is newer than this script, and than each source that rustc read.
fn is_mini_fresh(out: &Path) -> Option<bool> {
    let modified = |path: &Path| fs::metadata(path).ok()?.modified().ok();
    let archive = fs::metadata(out.join("mini.a")).ok().filter(|archive| archive.len() > 0)?;
    let (built, rules) = (archive.modified().ok()?, fs::read_to_string(out.join("mini.d")).ok()?);
    let sources = rules.lines().filter_map(|line| line.strip_suffix(':')).map(PathBuf::from);
    let mut inputs = sources.chain([env::current_exe().ok()?]);
    Some(inputs.all(|input| modified(&input).is_some_and(|changed| changed < built)))
}

/// The Python runtime has dependencies, so cargo builds it.
fn python(out: &Path) -> Command {
    let source = variable("CARGO_MANIFEST_DIR").join("src/lib.rs");
    let manifest = PYTHON_MANIFEST.replace("SOURCE", &format!("{source:?}")) + &dependencies();
    write(&out.join("Cargo.toml"), manifest);
    lock_versions(out);
    let mut cargo = cargo("rustc", out);
    cargo
        .args(["--release", "--config=profile.release.lto=true"])
        .arg("--config=profile.release.panic='abort'")
        .args(["--", "--cfg=staticlib", "--cfg=python", "--cap-lints=allow"]);
    cargo
}

/// The tables of this crate's own dependencies, which are thus at hand offline.
fn dependencies() -> String {
    let manifest = fs::read_to_string("Cargo.toml").expect("a crate has a manifest");
    let tables = manifest.split("\n[").filter(|table| table.starts_with("dependencies"));
    tables.map(|table| format!("\n[{table}")).collect()
}

/// Follows the lock file of the workspace, or of the packaged crate.
fn lock_versions(out: &Path) {
    let copy = out.join("Cargo.lock");
    let mut candidates = ["Cargo.lock", "../Cargo.lock"].into_iter();
    if let Some(lock) = candidates.find(|lock| Path::new(lock).exists()) {
        println!("cargo::rerun-if-changed={lock}");
        write(&copy, fs::read(lock).expect("the lock file is readable"));
    }
    // Without `--locked`, `cargo install` may have downloaded other versions instead.
    if !cargo("fetch", out).output().is_ok_and(|fetched| fetched.status.success()) {
        _ = fs::remove_file(copy);
    }
}

/// It still reads cargo's configs, which say where the dependencies come from.
fn cargo(subcommand: &str, out: &Path) -> Command {
    let mut cargo = Command::new(variable("CARGO"));
    for (name, _) in env::vars_os() {
        if name.as_encoded_bytes().starts_with(b"CARGO_PROFILE_") {
            cargo.env_remove(name);
        }
    }
    // A traceback is found by walking through the runtime's frames.
    let flags = [&CODE_GENERATION[..], &["-Cforce-frame-pointers=yes"]].concat();
    cargo
        .env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"))
        .envs([("RUSTC_WRAPPER", ""), ("RUSTC_WORKSPACE_WRAPPER", ""), ("CARGO_INCREMENTAL", "0")])
        // The cargo that runs this script holds the lock on its own folders.
        .envs(["CARGO_TARGET_DIR", "CARGO_BUILD_BUILD_DIR"].map(|name| (name, out.join("target"))))
        .args([subcommand, "--quiet", "--offline", "--target", TARGET, "--manifest-path"])
        .arg(out.join("Cargo.toml"));
    cargo
}

fn build(mut command: Command, product: &Path) {
    let [archive, assembly] = ["a", "s"].map(|kind| product.with_extension(kind));
    let built = command
        .arg(format!("--emit=link={}", archive.display()))
        .arg(format!("--emit=asm={}", assembly.display()))
        .output()
        .expect("the Rust tools run");
    if built.status.success() {
        return;
    }
    assert!(
        env::var("TARGET").is_ok_and(|host| host != TARGET),
        "the runtime does not compile:\n{}",
        String::from_utf8_lossy(&built.stderr)
    );
    // Another host still gets the checker and the evaluator.
    println!("cargo::warning=no native output: run `rustup target add {TARGET}` and rebuild");
    write(&archive, "");
    write(&assembly, "");
}

/// Writes the expression that embeds a runtime's assembly.
fn index(product: &Path) {
    let assembly = fs::read_to_string(product.with_extension("s")).expect("it has been written");
    let (text, fields) = sections::index(&assembly);
    let kept = product.with_extension("kept.s");
    write(&kept, text);
    write(
        &product.with_extension("rs"),
        format!("Assembly {{ text: include_str!({kept:?}), {fields} }}"),
    );
}

fn main() {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-changed=Cargo.toml");
    let out = variable("OUT_DIR");
    if is_mini_fresh(&out) != Some(true) {
        build(mini(&out), &out.join("mini"));
    }
    build(python(&out), &out.join("python"));
    ["mini", "python"].into_iter().for_each(|name| index(&out.join(name)));
}
