//! What the manual quotes is what the compiler does.

mod support;

use std::collections::BTreeSet;
use support::{Desk, PYTHON};

const SEMANTICS: &str = include_str!("../docs/semantics.md");
const COMMAND_LINE: &str = include_str!("../docs/command-line.md");
const DIALECT: &str = include_str!("../docs/python.md");

/// The last fenced block in this language.
fn block<'p>(page: &'p str, language: &str) -> &'p str {
    page.rsplit_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
}

#[test]
fn the_sample_trace() {
    assert_eq!(
        Desk::with("f.py", block(SEMANTICS, "python")).minipython(&["--trace", "f.py"]).stderr,
        block(SEMANTICS, "text")
    );
}

#[test]
fn the_rules_are_those_of_the_trace() {
    let every_rule = "def f(n): return n and f(n - 1)\nfor i in list(range(2)):\n if i: f(-i < 0 and len([i]))\n l = list(range(1))\n l[0] = not l[0]\nprint(l)\n";
    let trace = Desk::with("f.py", every_rule).minipython(&["--trace", "f.py"]).stderr;
    let traced: BTreeSet<_> =
        trace.lines().filter_map(|step| step.split_whitespace().nth(2)).collect();
    let first_cells =
        SEMANTICS.lines().filter_map(|row| row.strip_prefix("| `")?.split('|').next());
    assert_eq!(
        traced,
        first_cells
            .flat_map(|cell| cell.split(['`', ',', ' ']))
            .filter(|name| !name.is_empty())
            .collect()
    );
}

#[test]
fn the_sample_explanation() {
    let explained = block(COMMAND_LINE, "text");
    let source: String = explained
        .lines()
        .filter(|line| !line.contains('^'))
        .map(|line| format!("{}\n", line.split_once("| ").unwrap().1))
        .collect();
    assert_eq!(Desk::with("f.py", source).minipython(&["--explain", "f.py"]).output(), explained);
}

#[test]
fn the_sample_refusal() {
    let refusal = block(DIALECT, "text");
    let source = refusal.lines().find_map(|line| line.strip_prefix("1 | ")).unwrap();
    assert_eq!(
        Desk::with("script.py", source).minipython(&[PYTHON, "script.py"]).failure(1),
        refusal
    );
}

#[test]
fn every_flag_is_described() {
    let help = Desk::with("f.py", "").minipython(&["--help"]).output();
    for flag in help
        .lines()
        .filter_map(|line| line.split_whitespace().next())
        .filter(|word| word.starts_with('-') && !word.ends_with(','))
    {
        assert!(COMMAND_LINE.contains(&format!("`{flag}")), "{flag}");
    }
}
