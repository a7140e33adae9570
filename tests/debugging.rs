//! Compiled programs under gdb. Where gdb is not installed, that test is reported as ignored.

mod support;

use libtest_mimic::{Arguments, Trial};
use std::process::Command;
use support::Desk;

const PROGRAM: &str = "\
def inner(n):
    a = 1
    b = n
    c = a + b
    return c

def outer(n):
    return inner(n) * 2

x = 20
print(outer(x))
";

fn main() {
    let lacks_gdb = Command::new("gdb").arg("--version").output().is_err();
    let trial = |name: &str, backend: &'static str, check: fn(&Desk)| {
        Trial::test(format!("{name} on {backend}"), move || {
            let desk = Desk::with("f.py", PROGRAM);
            desk.minipython(&["-g", "-O0", "--emit=exe", "--backend", backend, "f.py"]).output();
            check(&desk);
            Ok(())
        })
    };
    let trials = ["asm", "clif"].map(|backend| {
        [
            trial("symbols", backend, symbols),
            trial("stepping", backend, stepping).with_ignored_flag(lacks_gdb),
        ]
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into_iter().flatten().collect()).exit();
}

/// Profilers name an address by the sized function symbol that covers it.
fn symbols(desk: &Desk) {
    let table = desk.shell("readelf --syms --wide f").output();
    for name in ["py_inner", "py_outer", "minipython_main"] {
        let fields: Vec<_> =
            table.lines().find(|line| line.ends_with(name)).unwrap().split_whitespace().collect();
        assert!(fields[2] != "0" && fields[3] == "FUNC", "{fields:?}");
    }
}

fn stepping(desk: &Desk) {
    let commands =
        ["break f.py:10", "break f.py:3", "run", "continue", "next", "next", "bt", "continue"]
            .map(|command| format!("-ex '{command}'"));
    let transcript = desk.shell(&format!("gdb -nx -batch {} ./f 2>&1", commands.join(" "))).stdout;
    let mut rest = &transcript[..];
    for expected in [
        "10\tx = 20",
        "3\t    b = n",
        "4\t    c = a + b",
        "5\t    return c",
        "py_inner",
        "f.py:5",
        "py_outer",
        "f.py:8",
        "minipython_main",
        "f.py:11",
        "42\n",
    ] {
        rest = rest
            .split_once(expected)
            .unwrap_or_else(|| panic!("no {expected:?} in its place in\n{transcript}"))
            .1;
    }
}
