//! Flags, products and exit statuses under `--lang=python`.

#[path = "../support/mod.rs"]
mod support;

use support::{BACKENDS, BUILDS, Desk, PYTHON, Ran};

const PROGRAM: &str = "n = 2\nwhile n < 2**64:\n    n *= n\nprint(n, {'half': 1 / 2})\n";
const PRINTED: &str = "18446744073709551616 {'half': 0.5}\n";

fn compile(desk: &Desk, flag: &str) -> Ran {
    desk.minipython(&[PYTHON, flag, "f.py"])
}

/// What `--run` gives, which must be the same on both back ends.
fn run(source: &str) -> Ran {
    let desk = Desk::with("f.py", source);
    let [asm, clif] = BACKENDS.map(|backend| desk.minipython(&[PYTHON, backend, "--run", "f.py"]));
    assert_eq!(asm, clif);
    asm
}

#[test]
fn the_evaluator_is_refused() {
    for flag in ["--interpret", "--trace", "--fuel=9"] {
        let message = compile(&Desk::with("f.py", "print(1)\n"), flag).failure(2);
        assert!(message.contains("Mini Python only") && message.contains("--run"), "{message}");
    }
}

#[test]
fn each_check_stops_at_its_stage() {
    let cases = [(PROGRAM, 0, 0), ("import absent\n", 0, 1), ("while True print(1)\n", 1, 1)];
    for (source, parsed, checked) in cases {
        let desk = Desk::with("f.py", source);
        for (flag, status) in [("--parse-only", parsed), ("--type-only", checked)] {
            let ran = compile(&desk, flag);
            assert_eq!((ran.status, &*ran.stdout), (Some(status), ""), "{flag} {source}");
        }
        assert_eq!(desk.files(), ["f.py"]);
    }
}

#[test]
fn early_stages_go_to_standard_output() {
    let desk = Desk::with("f.py", PROGRAM);
    for (stage, text) in
        [("tokens", "2:1 While"), ("ast", "While"), ("ir", "; line 3"), ("clif", "block0")]
    {
        assert!(compile(&desk, &format!("--emit={stage}")).output().contains(text), "{stage}");
    }
    assert_eq!(desk.files(), ["f.py"]);
}

#[test]
fn explain_gives_the_types() {
    let desk =
        Desk::with("f.py", "words = input().split()\nshare = len(words) / 2\nprint(share)\n");
    let explained = compile(&desk, "--explain").output();
    for text in ["words = input().split()", "words: list[str]", "share: float"] {
        assert!(explained.contains(text), "{explained}");
    }
}

#[test]
fn run_passes_on_arguments_and_input_and_leaves_nothing() {
    let source = "import sys\nprint(sys.argv[1:], input(), sum(map(int, sys.stdin)))\n";
    for backend in BACKENDS {
        let desk = Desk::with("f.py", source);
        let ran = desk.shell(&format!(
            "printf 'sum\\n1\\n2' | TMPDIR=. \"$minipython\" {PYTHON} {backend} --run f.py -- -o 'é t' ''"
        ));
        assert_eq!(ran.output(), "['-o', 'é t', ''] sum 3\n");
        assert_eq!(desk.files(), ["f.py"]);
    }
}

#[test]
fn exit_sets_the_status() {
    let cases = [
        ("sys.exit()", 0, ""),
        ("sys.exit(None)", 0, ""),
        ("sys.exit(3)", 3, ""),
        ("sys.exit(True)", 1, ""),
        ("sys.exit(-1)", 255, ""),
        ("sys.exit(258)", 2, ""),
        ("sys.exit([0])", 1, "[0]\n"),
        ("exit(4)", 4, ""),
        ("raise SystemExit(5)", 5, ""),
    ];
    for (statement, status, stderr) in cases {
        assert_eq!(
            run(&format!("import sys\nprint(end='before')\n{statement}\nprint('after')\n")),
            Ran { status: Some(status), stdout: "before".into(), stderr: stderr.into() },
            "{statement}"
        );
    }
}

#[test]
fn products_link_by_hand() {
    let compiler = format!("\"$minipython\" {PYTHON}");
    for script in [
        format!("{compiler} f.py && gcc f.s -o f"),
        format!("{compiler} --emit=obj f.py && gcc f.o -o f"),
        format!(
            "{compiler} --backend=clif --emit=obj f.py && {compiler} --runtime-library librt.a && gcc f.o librt.a -o f"
        ),
    ] {
        assert_eq!(
            Desk::with("f.py", PROGRAM).shell(&format!("{script} && ./f")).output(),
            PRINTED
        );
    }
}

#[test]
fn the_arguments_follow_the_name_of_the_script() {
    let desk = Desk::with("f.py", "import sys\nprint(ascii(sys.argv), sys.orig_argv[0])\n");
    desk.build_python("f.py", BUILDS[0]).unwrap();
    let ran = desk.shell("./asm '' \"$(printf 'a\\377')\"");
    assert_eq!(ran.output(), "['f.py', '', 'a\\udcff'] ./asm\n");
}

#[test]
fn the_saved_form_makes_no_difference() {
    let plain = "if True:\n    print(repr('''é\n'''), \\\n    1)\n    1 // 0\n";
    let expected = run(plain);
    assert_eq!(expected.stdout, "'é\\n' 1\n");
    assert!(
        expected.stderr.contains("\"f.py\", line 5, in <module>\n    1 // 0\n"),
        "{expected:?}"
    );
    for saved in [
        plain.replace('\n', "\r\n"),
        format!("\u{feff}{plain}"),
        plain.replace("    ", "\t"),
        plain.trim_end().into(),
    ] {
        assert_eq!(run(&saved), expected, "{saved:?}");
    }
}
