//! For each optimisation, a program on which it must fire and a close one on which it must not.

use super::{Level, compile};
use crate::frontend::{Source, python};
use crate::ir::{Cfg, Loops};

/// Of ints `x` and `y` and a list of ints `a`, the optimiser knows only the types.
const CALLER: &str = "for _ in input(): print(f(int(input()), int(input()), [int(input())]))";

/// The program's instructions that are not cold, each with the number of loops around it.
fn hot(program: &str) -> Vec<(u32, String)> {
    let source = Source::decode("f.py", format!("{program}\n{CALLER}\n").as_bytes()).unwrap();
    let source = Box::leak(Box::new(source));
    let script = python::Script { source, body: python::parse(source).unwrap(), includes: &[] };
    let module = compile(script, Level::Optimised, "f.py").ok().unwrap();
    let mut lines = Vec::new();
    for function in module.routines.values().filter(|it| !it.name.starts_with("lib_")) {
        let depth = Loops::new(&Cfg::new(function)).depth;
        for (block, data) in function.blocks.iter().filter(|(_, data)| !data.cold) {
            lines.extend(data.insts.iter().map(|inst| (depth[block], inst.op.to_string())));
        }
    }
    lines
}

/// `text` must occur less often with `better` in place of the `$` than with `worse`.
#[track_caller]
fn assert_fewer(least_depth: u32, text: &str, template: &str, better: &str, worse: &str) {
    let [better, worse] = [better, worse].map(|part| hot(&template.replace('$', part)));
    let count = |lines: &[(u32, String)]| {
        lines.iter().filter(|(depth, line)| *depth >= least_depth && line.contains(text)).count()
    };
    assert!(count(&better) < count(&worse), "{text} in\n{better:#?}\nand in\n{worse:#?}");
}

const PAIR: &str = "class Pair:\n def __init__(self, a, b):\n  self.a = a\n  $self.b = b\n";

#[test]
fn quick_copies_leave_on_overflow() {
    let lines = hot("def f(x, y, a):\n while x < y: x = x * 3 + y\n return x");
    let inner = || lines.iter().filter(|(depth, _)| *depth > 1).map(|(_, line)| line);
    assert!(inner().any(|line| line.contains("MultiplyOverflows")), "{lines:#?}");
    assert!(!inner().any(|line| line.contains("Checked")), "{lines:#?}");
}

#[test]
fn floats_stay_untagged_in_a_loop_unless_they_are_stored() {
    let template =
        "def f(x, y, a):\n t = 0\n for _ in range(x):\n  t = t * 0.5 + 1.5\n  $\n return t";
    assert_fewer(2, "RotateLeft", template, "pass", "a[0] = t");
}

#[test]
fn peeling_spares_the_loads_that_a_loop_leaves_alone() {
    let template = "def f(x, y, a):\n b = [y]\n for i in range(x): $[y] = a[0] ^ i\n return b";
    // The way back from a rare case makes one more loop.
    assert_fewer(3, "Load", template, "b", "a");
}

#[test]
fn only_tail_calls_become_loops() {
    assert_fewer(0, "Call", "def f(x, y, a): return y if x < 1 else $f(x - 1, y, a)", "", "-");
}

#[test]
fn certain_attributes_need_no_check() {
    let template = format!("{PAIR}def f(x, y, a):\n p = Pair(x, y)\n print(p)\n return p.b");
    assert_fewer(0, "fail_attribute", &template, "", "if a: ");
}

#[test]
fn attributes_that_are_always_floats_are_raw() {
    let template = format!(
        "{}def f(x, y, a):\n p = Pair(x, x / 3)\n p.b = $\n return p",
        PAIR.replace('$', "")
    );
    assert_fewer(0, "box_float", &template, "y / 7", "y / 7 if a else None");
}

#[test]
fn objects_that_nothing_keeps_are_never_made() {
    let body =
        "def f(x, y, a):\n p = Pair(x, y)\n for _ in range(x): p = Pair(p.b, p.a)\n return $";
    assert_fewer(0, "refill", &(PAIR.replace('$', "") + body), "p.a", "p");
}

#[test]
fn masked_products_wrap() {
    assert_fewer(
        0,
        "MultiplyOverflows",
        "def f(x, y, a): return (x * y + x) $",
        "& 2**64 - 1",
        "% 10**19",
    );
}

#[test]
fn bound_methods_are_called_directly_unless_they_escape() {
    let template = "def f(x, y, a):\n push = $\n push(x)\n return a";
    assert_fewer(
        0,
        "CallIndirect",
        template,
        "a.append",
        "ValueError(a.append).args[0] or f(1, 2, a)",
    );
}

#[test]
fn tuples_of_known_length_are_spread_in_place() {
    let template = "def g(p, q): return p - q\ndef f(x, y, a): return g(*$)";
    assert_fewer(0, "call_spread", template, "(x, y)", "a");
}

#[test]
fn lists_grow_in_place_in_a_loop() {
    let template = "def f(x, y, a):\n $: a = a + [y]\n return a";
    assert_fewer(0, "concatenate_items", template, "for _ in range(x)", "if x");
}

#[test]
fn three_strings_are_joined_at_once() {
    let template = "def f(x, y, a):\n s = str(x) + '-'\n return s + '.', $";
    assert_fewer(0, "concatenate", template, "x", "s");
}
