//! The shared parts of the compiler know neither language, and neither language knows the other.

mod support;

use std::fs;
use std::path::{Path, PathBuf};
use support::{ROOT, files_in};

const MINI: &[&str] = &["mini", "MINI"];
const PYTHON: &[&str] = &["python", "PYTHON"];
const EITHER: &[&str] = &["mini", "MINI", "python", "PYTHON", "Dialect"];

/// Each folder, with the names that its code must not use. Every way to a language's half of the
/// compiler or of the ABI goes through one of them.
const BOUNDARIES: [(&str, &[&str]); 10] = [
    ("src/ir", EITHER),
    ("src/opt", EITHER),
    ("src/asm", EITHER),
    ("src/clif", EITHER),
    ("src/mini", PYTHON),
    ("src/frontend/mini", PYTHON),
    ("rtlib/src/mini", PYTHON),
    ("src/python", MINI),
    ("src/frontend/python", MINI),
    ("rtlib/src/python", MINI),
];

fn sources_under(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() {
        files_in(&path).into_iter().flat_map(sources_under).collect()
    } else {
        Vec::from_iter(path.extension().is_some_and(|it| it == "rs").then_some(path))
    }
}

fn uses_any(line: &str, names: &[&str]) -> bool {
    // A message may name the other language's flag.
    let code = line.replace("--lang=python", "");
    let mut words = code.split(|c: char| !c.is_alphanumeric() && c != '_');
    !line.trim_start().starts_with("//") && words.any(|word| names.contains(&word))
}

fn crossings(folder: &str, names: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for path in sources_under(Path::new(ROOT).join(folder)) {
        let text = fs::read_to_string(&path).unwrap();
        let lines = (1..).zip(text.lines()).filter(|(_, line)| uses_any(line, names));
        found.extend(lines.map(|(number, line)| format!("{}:{number}: {line}", path.display())));
    }
    found
}

#[test]
fn no_code_crosses_a_boundary() {
    for (folder, names) in BOUNDARIES {
        assert!(Path::new(ROOT).join(folder).is_dir(), "{folder} is gone");
        let found = crossings(folder, names);
        assert!(found.is_empty(), "{folder} must not use {names:?}:\n{}", found.join("\n"));
    }
}

#[test]
fn a_crossing_is_noticed() {
    for names in [MINI, PYTHON] {
        assert!(!crossings("src/driver", names).is_empty(), "the driver uses both languages");
    }
    assert!(uses_any("use minipython_rt::abi::{python::layout, Site};", EITHER));
    assert!(uses_any("if module.dialect == Dialect::Python {", EITHER));
    assert!(!uses_any("use minipython_rt::abi::Site;", EITHER));
}
