//! Extreme sources, and programs that run out of something.

#[path = "../support/mod.rs"]
mod support;

use support::Desk;

/// Each shape of nesting, `depth` deep.
fn nestings(depth: usize) -> [String; 8] {
    let around = |open: &str, close: &str| {
        format!(
            "def f(v): return v\nl = [0]\nprint({}0{} == None)\n",
            open.repeat(depth),
            close.repeat(depth)
        )
    };
    [
        around("(", ")"),
        around("[", "]"),
        around("-", ""),
        around("", " + len(l)"),
        around("l[", "]"),
        around("f(", ")"),
        around("l and ", ""),
        around("", " * l[0]"),
    ]
}

fn blocks(header: &str, depth: usize) -> String {
    let headers: String =
        (0..depth).map(|level| format!("{}{header}\n", " ".repeat(level))).collect();
    format!("l = [1]\n{headers}{}print(False)\n", " ".repeat(depth))
}

/// Every engine must give this status and output, and begin its standard error with `complaint`.
#[track_caller]
fn assert_everywhere(
    source: &str,
    script: impl Fn(&str) -> String,
    (status, stdout, complaint): (i32, &str, &str),
) {
    let desk = Desk::with("f.py", source);
    for engine in desk.engines("f.py") {
        let ran = desk.shell(&script(&engine));
        let agrees =
            ran.status == Some(status) && ran.stdout == stdout && ran.stderr.starts_with(complaint);
        assert!(
            agrees && ran.stderr.is_empty() == complaint.is_empty(),
            "{engine}: {:?} {:.200} {}",
            ran.status,
            ran.stdout,
            ran.stderr
        );
    }
}

#[test]
fn nesting_within_the_limits_works() {
    for source in
        nestings(9_990).into_iter().chain([blocks("if l:", 500), blocks("for x in l:", 500)])
    {
        assert_everywhere(&source, str::to_owned, (0, "False\n", ""));
    }
}

#[test]
fn nesting_past_the_limits_is_refused() {
    for source in nestings(200_000).into_iter().chain([blocks("if l:", 3000)]) {
        let message =
            Desk::with("f.py", source).shell("ulimit -v 4000000; \"$minipython\" f.py").failure(1);
        assert!(
            message.starts_with("f.py:")
                && message.contains("past the limit")
                && message.len() < 2000,
            "{message}"
        );
    }
}

#[test]
fn many_variables_and_arguments() {
    let joined = |each: fn(usize) -> String, separator| {
        (0..300).map(each).collect::<Vec<_>>().join(separator)
    };
    let names = joined(|n| format!("v{n}"), ", ");
    let assignments = joined(|n| format!(" v{n} = [l[{n}] + i, \"\"]\n"), "");
    let sum = joined(|n| format!("v{n}[0]"), " + ");
    let source = format!(
        "def f({names}): return {sum}\nl = list(range(300))\nfor i in [0, 1]:\n{assignments} print(f({names}))\n"
    );
    assert_everywhere(
        &source,
        |engine| format!("MINIPYTHON_GC_STRESS=1 {engine}"),
        (0, "44850\n45150\n", ""),
    );
}

const ENDLESS_OUTPUT: &str = "def f(n):\n print(n)\n return f(n + 1)\nf(0)\n";

#[test]
fn a_full_disk() {
    for source in [ENDLESS_OUTPUT, "print(1)\n"] {
        assert_everywhere(
            source,
            |engine| format!("{engine} >/dev/full"),
            (1, "", "error: f.py: cannot write to standard output: No space left"),
        );
    }
}

#[test]
fn a_closed_pipe() {
    assert_everywhere(ENDLESS_OUTPUT, |engine| format!("{engine} | head -n 2"), (0, "0\n1\n", ""));
}

fn with_little_memory(engine: &str) -> String {
    let megabytes = if engine.contains("--interpret") { 400 } else { 64 };
    format!("ulimit -v {megabytes}000; {engine}")
}

#[test]
fn exhausted_memory() {
    let growths = ["s + s", "[s, s]", "list(range(4000000000))"]
        .map(|grown| format!("def f(s): return f({grown})\nprint(1)\nf(\"a\")\n"));
    for source in growths {
        assert_everywhere(&source, with_little_memory, (1, "1\n", "error: f.py: out of memory"));
    }
    assert_everywhere(
        "def f(): return [f()]\nprint(1)\nf()\n",
        with_little_memory,
        (1, "1\n", "error: f.py: stack overflow"),
    );
}

#[test]
fn gigabytes_of_cyclic_garbage_fit_in_little_memory() {
    let source = "big = list(range(2000))\nkept = [None]\nfor i in list(range(100000)):\n cycle = [None] + big\n cycle[0] = cycle\n kept[0] = cycle\nprint(len(kept[0]))\n";
    assert_everywhere(source, with_little_memory, (0, "2001\n", ""));
}

#[test]
fn tail_calls_and_counted_loops_take_no_memory() {
    let source = "def f(n): return n == 0 or f(n - 1)\nfor i in list(range(4000000000)):\n print(f(5000000))\n return 0\n";
    assert_everywhere(source, with_little_memory, (0, "True\n", ""));
}

#[test]
fn lists_nested_a_million_deep() {
    let source = "a = [0]\nb = [1]\nfor i in list(range(999999)):\n a = [a]\n b = [b]\nprint([a == b, a < b])\nprint(a)\n";
    let printed = format!("[False, True]\n{}0{}\n", "[".repeat(1_000_000), "]".repeat(1_000_000));
    assert_everywhere(source, str::to_owned, (0, &printed, ""));
}
