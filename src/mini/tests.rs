//! For each pass, a program on which it must fire and a close one on which it must not. That they
//! keep the meaning is the business of the execution tests.

use super::compile;
use crate::frontend::Source;
use crate::frontend::mini::{check, parse};
use crate::ir::machine::Module;
use crate::ir::{Cfg, Loops};
use crate::opt::Level;

/// Around each test's lines, it binds ints `x` and `y`, lists of ints `a` and `b`, and a string
/// `s`, of which the optimiser knows only the types.
const UNKNOWNS: &str = "for k in [0, 1]:\n x = [1, 2][k]\n y = [3, 4][k]\n a = [[1], [2]][k]\n b = [a, [3]][k]\n s = [\"p\", \"q\"][k]\n";

fn module(program: &str) -> Module {
    let (definitions, body) = program.rsplit_once("\n\n").unwrap_or(("", program));
    let text = format!("{definitions}\n{UNKNOWNS} {}\n", body.replace('\n', "\n "));
    let source = Source::decode("f.py", text.as_bytes()).unwrap();
    compile(&check(&source, parse(&source).unwrap()).unwrap(), Level::Optimised, "f.py")
}

fn everywhere(program: &str) -> String {
    module(program).to_string()
}

/// The instructions of the loops in the test's own lines, cold copies aside.
fn in_loops(program: &str) -> String {
    let module = module(program);
    let top_level = module.routines.values().next_back().unwrap();
    let depth = Loops::new(&Cfg::new(top_level)).depth;
    let hot = top_level.blocks.iter().filter(|&(block, data)| depth[block] > 1 && !data.cold);
    hot.flat_map(|(_, data)| {
        data.insts.iter().map(|inst| inst.op.to_string()).chain([data.exit.to_string()])
    })
    .collect::<Vec<_>>()
    .join("\n")
}

/// `text` must occur less often in the code of `without` than in that of `with`.
#[track_caller]
fn assert_fewer(code: fn(&str) -> String, text: &str, without: &str, with: &str) {
    let (without, with) = (code(without), code(with));
    assert!(
        without.matches(text).count() < with.matches(text).count(),
        "{text} in\n{without}\nand in\n{with}"
    );
}

#[test]
fn inference_keeps_values_raw_unless_they_mix() {
    assert_fewer(
        everywhere,
        "int_operand",
        "v = 0\nif x: v = y\nprint(v * 3)",
        "v = None\nif x: v = y\nprint(v * 3)",
    );
}

#[test]
fn specialisation_keeps_callers_apart() {
    let twice = "def twice(v): return v + v\n\n";
    assert_fewer(
        everywhere,
        "or add",
        &format!("{twice}print(twice(x))\nprint(twice(s))"),
        &format!("{twice}print(twice(x or s))"),
    );
}

#[test]
fn literal_strings_compare_by_address() {
    assert_fewer(everywhere, "Load64[+6]", "print(s == \"p\")", "print(s + s == \"p\")");
}

#[test]
fn blank_needs_every_element_overwritten() {
    let fill =
        |count| format!("l = list(range(x))\nfor i in list(range({count})): l[i] = True\nprint(l)");
    assert_fewer(everywhere, "Runtime range", &fill("x"), &fill("y"));
}

#[test]
fn inline_leaves_large_functions() {
    let calls = |lines| format!("def f(v):\n{}\nf(x)\nf(y)", " print(v)\n".repeat(lines));
    assert_fewer(everywhere, "Call", &calls(3), &calls(300));
}

#[test]
fn small_recursions_are_unrolled() {
    let recursion = |lines| {
        format!(
            "def f(n):\n{} if n < 2: return n\n return f(n - 1) + f(n - 2)\n\nprint(f(x))",
            " print(n)\n".repeat(lines)
        )
    };
    assert_fewer(everywhere, "Call", &recursion(300), &recursion(0));
}

#[test]
fn simplify_folds_constants() {
    assert_fewer(everywhere, "Multiply", "n = 6\nprint(n * 7)", "print(x * 7)");
}

#[test]
fn simplify_reuses_a_load_unless_an_alias_is_written() {
    let reload =
        |written| format!("c = list(range(y))\nprint(a[x])\n{written}[0] = 1\nprint(a[x])");
    assert_fewer(everywhere, "LoadElement", &reload("c"), &reload("b"));
}

#[test]
fn simplify_checks_a_tag_once() {
    let twice = |between| format!("v = [x, None][k]\nprint(v * 3)\n{between}print(v - 1)");
    assert_fewer(everywhere, "int_operand", &twice(""), &twice("if y: v = None\n"));
}

#[test]
fn simplify_reuses_only_calls_without_effects() {
    let twice = |body| {
        format!(
            "def f(n):\n for i in list(range(n)): {body}\n return n and f(n - 1) + 1\n\nprint(f(x) + f(x))"
        )
    };
    assert_fewer(everywhere, "Call", &twice("n = n - i"), &twice("print(i)"));
}

#[test]
fn thread_needs_a_known_value() {
    let test = |second| {
        format!(
            "def f(v, w):\n if v > 5:\n  print(v)\n  return True\n return {second}\n\nif f(x, [True, False][k]): print(1)"
        )
    };
    assert_fewer(everywhere, "if NotEqual", &test("False"), &test("w"));
}

#[test]
fn dissolve_needs_a_list_that_stays_put() {
    let pair = |used| format!("p = [x, y]\nif x > y: p = [y, x]\nprint({used})");
    assert_fewer(everywhere, "refill", &pair("p[0] - p[1]"), &pair("p"));
}

#[test]
fn ranges_removes_a_proven_bounds_check() {
    let sweep = |index| format!("for i in list(range(len(a) - 1)): print(a[{index}])");
    assert_fewer(in_loops, "fail_index", &sweep("i + 1"), &sweep("i + 2"));
}

#[test]
fn ranges_finds_natural_dividends() {
    assert_fewer(everywhere, "Unsigned", "print(x // len(a))", "print(len(b) // len(a))");
}

#[test]
fn extend_needs_the_old_list_dead() {
    let grow = |after| format!("l = []\nfor i in a:\n old = l\n l = l + b\n print({after})");
    assert_fewer(everywhere, "extend_list", &grow("old"), &grow("l"));
}

#[test]
fn fuse_needs_an_unshared_part() {
    assert_fewer(
        everywhere,
        "join_three_strings",
        "t = s + s\nprint(t + s)\nprint(t)",
        "print(s + s + s)",
    );
}

#[test]
fn fuse_stops_at_a_store() {
    assert_fewer(
        everywhere,
        "join_three_lists",
        "t = a + b\na[0] = 1\nprint(t + b)",
        "t = a + b\nprint(t + b)\na[0] = 1",
    );
}

#[test]
fn hoist_leaves_what_can_fail() {
    let repeat = |operator| format!("for i in a: print(x {operator} y)");
    assert_fewer(in_loops, "Multiply", &repeat("*"), "for i in a: print(x * i)");
    assert!(in_loops(&repeat("//")).contains("fail_division"));
}

#[test]
fn version_needs_a_linear_index() {
    let sum = |index| format!("t = 0\nfor i in list(range(x)): t = t + a[{index}]\nprint(t)");
    assert_fewer(in_loops, "fail_index", &sum("i * y + 1"), &sum("i * i"));
}

#[test]
fn version_hoists_a_load_unless_the_loop_may_write_it() {
    let repeat = |written| {
        format!("c = list(range(y))\nfor i in list(range(x)): {written}[i] = a[y]\nprint(c)")
    };
    assert_fewer(in_loops, "LoadElement", &repeat("c"), &repeat("b"));
}

#[test]
fn version_leaves_an_index_that_a_test_of_the_counter_protects() {
    let sum = |tested| {
        format!(
            "t = 0\nfor i in list(range(len(b))):\n if {tested} > 0: t = t + a[i - 1]\nprint(t)"
        )
    };
    assert_fewer(in_loops, "fail_index", &sum("b[i]"), &sum("i"));
}

#[test]
fn columns_needs_rows_that_stay() {
    let sweep = |written| {
        format!(
            "m = [a, b]\nfor j in a:\n {written}[0] = [b, 1][0]\n t = 0\n for i in list(range(x)): t = t + m[i][j]\n print(t)"
        )
    };
    assert_fewer(everywhere, "shortest_row", &sweep("m"), &sweep("[a]"));
}

#[test]
fn tables_needs_a_list_that_is_never_written() {
    assert_fewer(
        everywhere,
        "Constant(5)",
        "l = [5, 6]\nl[x] = 1\nprint(l)",
        "l = [5, 6]\nprint(l)",
    );
}

#[test]
fn fill_needs_one_value() {
    let fill = |element| format!("for i in list(range(len(a))): a[i] = {element}");
    assert_fewer(everywhere, "fill", &fill("i"), &fill("x"));
}

#[test]
fn a_field_needs_no_bounds_check_unless_some_record_lacks_it() {
    let second = |other| format!("r = [[x, y], {other}][k]\nprint(r[1])");
    assert_fewer(everywhere, "fail_index", &second("[y, x, y]"), &second("[y]"));
}

#[test]
fn lists_of_ints_compare_by_their_first_elements() {
    assert_fewer(
        everywhere,
        "LoadElement",
        "print([[s], [s + s]][k] < [s])",
        "print([[x], [x + x]][k] < [y])",
    );
}

#[test]
fn division_needs_a_constant() {
    assert_fewer(everywhere, "Remainder", "print(x % 10)", "print(x % y)");
}

#[test]
fn select_needs_arms_that_cannot_fail() {
    let choose = |arm| format!("v = x\nif x < y: v = {arm}\nprint(v)");
    assert_fewer(everywhere, "Select", &choose("a[y]"), &choose("y + 1"));
}

#[test]
fn offsets_folds_a_constant_addend() {
    assert_fewer(everywhere, "Load64[+808]", "print(a[x + y])", "print(a[x + 100])");
}

#[test]
fn rotate_needs_a_short_test() {
    let repeat = |lines| {
        format!(
            "def f(n):\n{} if n < 0: return 0\n print(n)\n return f(n - 1)\n\nf(x)",
            " print(n)\n".repeat(lines)
        )
    };
    assert_fewer(in_loops, "jump", &repeat(0), &repeat(20));
}

#[test]
fn allocation_is_inline_for_small_lists() {
    let literal = |length| format!("print([{}x])", "x, ".repeat(length));
    assert_fewer(everywhere, "blank_list", &literal(5), &literal(5000));
}

#[test]
fn layout_marks_certain_failure_cold() {
    assert_fewer(everywhere, "cold", "if x: print(y + 1)", "if x: print(y + s)");
}

#[test]
fn spill_needs_many_values_that_travel_far() {
    let spread = |count| {
        let lines = |line: fn(usize) -> String| (0..count).map(line).collect::<String>();
        lines(|n| format!("v{n} = a[{n}]\n"))
            + &"print(x)\n".repeat(500)
            + &lines(|n| format!("print(v{n})\n"))
    };
    assert_fewer(everywhere, "Park", &spread(10), &spread(100));
}
