//! Flags, products and exit statuses.

mod support;

use support::{BACKENDS, Desk, ROOT};

const PROGRAM: &str = "def square(n):\n    return n * n\nfor n in [2, 3]:\n    print(square(n))\n";
const PRINTED: &str = "4\n9\n";

fn desk() -> Desk {
    Desk::with("f.py", PROGRAM)
}

#[test]
fn the_default_product_links_alone_and_can_be_read() {
    let desk = desk();
    assert_eq!(desk.minipython(&["-O0", "f.py"]).output(), "");
    assert_eq!(desk.files(), ["f.py", "f.s"]);
    assert_eq!(
        desk.shell("gcc f.s -o f && ./f && gcc -no-pie f.s -o f && ./f").output(),
        PRINTED.repeat(2)
    );
    let assembly = desk.text("f.s");
    let (program, runtime) = assembly.split_once("# The runtime").unwrap();
    assert!(program.contains("py_square:") && program.contains("# 2: return n * n\n"));
    assert!(runtime.contains("mp_print_int:") && !runtime.contains("mp_join_strings:"));
    assert!(assembly.len() < 150_000);
}

#[test]
fn executables_are_small_and_need_only_libc() {
    for flag in ["--backend=clif", "--emit=exe"] {
        let desk = desk();
        desk.minipython(&[flag, "f.py"]).output();
        assert_eq!(desk.files(), ["f", "f.py"]);
        assert_eq!(desk.shell("./f").output(), PRINTED);
        assert!(desk.read("f").len() < 100_000);
        let dynamic = desk.shell("readelf -d f | grep -E 'NEEDED|TEXTREL'").output();
        assert!(dynamic.lines().all(|line| line.contains("libc.so")), "{dynamic}");
    }
}

#[test]
fn objects_link_by_hand() {
    let scripts = [
        "\"$minipython\" --emit=obj f.py && gcc f.o -o f && ./f",
        "\"$minipython\" --backend=clif --emit=obj f.py && \"$minipython\" --runtime-library librt.a && gcc f.o librt.a -o f && ./f",
    ];
    scripts.iter().for_each(|script| assert_eq!(desk().shell(script).output(), PRINTED));
}

#[test]
fn run_passes_on_output_and_status_and_leaves_nothing() {
    for backend in BACKENDS {
        let desk = Desk::with("f.py", "print(1)\nprint([][0])\n");
        let ran = desk.shell(&format!(
            "TMPDIR=. \"$minipython\" --lang=mini {backend} --run f.py -- an argument"
        ));
        assert_eq!(ran.stdout, "1\n");
        assert!(ran.failure(1).starts_with("error: f.py:2: "));
        assert_eq!(desk.files(), ["f.py"]);
    }
}

#[test]
fn early_stages_go_to_standard_output() {
    let desk = desk();
    for (stage, text) in
        [("tokens", "square"), ("ast", "square"), ("ir", "Multiply"), ("clif", "imul")]
    {
        assert!(
            desk.minipython(&[&format!("--emit={stage}"), "f.py"]).output().contains(text),
            "{stage}"
        );
    }
    assert!(desk.minipython(&["f.py", "-o", "-"]).output().contains("imulq"));
    desk.minipython(&["--parse-only", "f.py"]).output();
    desk.minipython(&["--type-only", "f.py"]).output();
    assert_eq!(desk.files(), ["f.py"]);
}

#[test]
fn the_same_source_gives_the_same_bytes_anywhere() {
    for flags in [
        ["--backend=asm", "--emit=asm"],
        ["--backend=asm", "--emit=exe"],
        ["--backend=clif", "--emit=obj"],
        ["--backend=clif", "--emit=exe"],
    ] {
        let [first, second] = [(); 2].map(|()| {
            let desk = Desk::with(
                "f.py",
                std::fs::read(format!("{ROOT}/examples/search_tree.py")).unwrap(),
            );
            desk.minipython(&[
                flags[0],
                flags[1],
                desk.path("f.py").to_str().unwrap(),
                "-o",
                "out",
            ])
            .output();
            desk.read("out")
        });
        assert!(first == second, "{flags:?}");
    }
}

#[test]
fn no_source_is_ever_overwritten() {
    let desk = desk();
    desk.shell("ln -s f.py f.s && cp f.py g.py").output();
    for arguments in [&["f.py"][..], &["f.py", "-o", "./f.py"], &["f.py", "-o", "g.py"]] {
        assert!(desk.minipython(arguments).failure(1).contains("source file"));
    }
    assert_eq!([desk.text("f.py"), desk.text("g.py")], [PROGRAM; 2]);
}

#[test]
fn a_failure_keeps_the_old_product() {
    let desk = desk();
    desk.write("out", "old");
    desk.write("bad.py", "print(\n");
    desk.minipython(&["bad.py", "-o", "out"]).failure(1);
    desk.shell("CC=false \"$minipython\" --backend=clif f.py -o out").failure(1);
    assert!(
        desk.shell("trap '' XFSZ; ulimit -f 1; \"$minipython\" f.py -o out")
            .failure(1)
            .contains("cannot write out")
    );
    assert_eq!(desk.text("out"), "old");
    assert_eq!(desk.files(), ["bad.py", "f.py", "out"]);
}

#[test]
fn a_missing_or_failing_linker_says_what_to_do() {
    for linker in ["no-such-linker", "false", "true"] {
        let message =
            desk().shell(&format!("CC={linker} \"$minipython\" --backend=clif f.py")).failure(1);
        assert!(
            message.contains(&format!("`{linker}`")) && message.contains("install gcc"),
            "{message}"
        );
    }
    assert_eq!(
        desk().shell("CC='gcc -no-pie' \"$minipython\" --backend=clif --run f.py").output(),
        PRINTED
    );
}

#[test]
fn the_evaluator_needs_no_other_tool() {
    assert_eq!(desk().shell("PATH=/nowhere \"$minipython\" --interpret f.py").output(), PRINTED);
}

#[test]
fn unusable_files_get_a_one_line_cause() {
    let desk = desk();
    desk.shell("mkdir folder.py && cp f.py f.txt").output();
    desk.write("binary.py", b"\x7fELF\x02\x01\x01\0\0\0\0");
    desk.write("huge.py", "\n".repeat(9 << 20));
    let cases: [(&[&str], i32, &str); _] = [
        (&["folder.py"], 1, "it is a directory"),
        (&["binary.py"], 1, "binary file"),
        (&["huge.py"], 1, "limit of 8 MiB"),
        (&["missing.py"], 1, "No such file"),
        (&["f.txt"], 2, "must end in .py"),
        (&["f.py", "-o", "nowhere/f.s"], 1, "cannot write nowhere/f.s: No such file"),
        (&["f.py", "-o", "folder.py"], 1, "cannot write folder.py"),
        (&["f.py", "-o", "/dev/full"], 1, "No space left"),
    ];
    for (arguments, status, cause) in cases {
        let message = desk.minipython(arguments).failure(status);
        assert!(message.contains(cause) && message.lines().count() == 1, "{message}");
    }
}

#[test]
fn a_wrong_command_line_gives_status_2() {
    let wrong = [
        "",
        "--frobnicate f.py",
        "f.py g.py",
        "--backend=llvm f.py",
        "--run --emit=ir f.py",
        "--backend=clif --emit=asm f.py",
        "--fuel=-1 f.py",
        "--run --trace f.py",
    ];
    for arguments in wrong {
        assert!(
            desk()
                .minipython(&arguments.split_whitespace().collect::<Vec<_>>())
                .failure(2)
                .starts_with("error: ")
        );
    }
}

#[test]
fn odd_paths_and_saved_forms_work() {
    let name = "l'été \"2\" #1.py";
    let desk = Desk::with(name, b"# caf\xe9 \0\r\nif True:\r\n\tprint(\"\xc3\xa9\")  \r\n\t1 // 0");
    for flags in [&["--run", "-g"][..], &["--run", "-g", "--backend=clif"], &["--interpret"]] {
        let ran = desk.minipython(&[flags, &[name]].concat());
        assert_eq!(ran.stdout, "é\n");
        assert_eq!(ran.failure(1), format!("error: {name}:4: division of 1 by zero\n"));
    }
}

#[test]
fn colour_is_only_for_those_who_want_it() {
    let desk = Desk::with("f.py", "print(x)\n");
    let error = |settings| desk.shell(&format!("{settings} \"$minipython\" f.py")).failure(1);
    let coloured = error("NO_COLOR= CLICOLOR_FORCE=1");
    assert!(coloured.starts_with("f.py:1:7:\nunbound variable x\n") && coloured.contains('\x1b'));
    assert!(!error("").contains('\x1b') && !error("NO_COLOR=1 CLICOLOR_FORCE=1").contains('\x1b'));
}

#[test]
fn it_describes_itself() {
    let says = |arguments: &[&str], text| {
        assert!(desk().minipython(arguments).output().contains(text), "{arguments:?}")
    };
    says(&["--help"], "Examples:");
    says(&["--version"], env!("CARGO_PKG_VERSION"));
    says(&["--man-page"], ".TH minipython");
    ["bash", "zsh", "fish"]
        .into_iter()
        .for_each(|shell| says(&["--completions", shell], "parse-only"));
}

#[test]
fn fuel_counts_the_steps_of_the_trace() {
    let desk = desk();
    let steps = desk.minipython(&["--trace", "f.py"]).stderr.lines().count();
    assert_eq!(desk.minipython(&["--fuel", &steps.to_string(), "f.py"]).output(), PRINTED);
    assert!(
        desk.minipython(&["--fuel", &(steps - 1).to_string(), "f.py"])
            .failure(1)
            .contains("out of fuel")
    );
    desk.write("forever.py", "def f(): return f()\nf()\n");
    assert_eq!(
        desk.minipython(&["--fuel=1000", "forever.py"]).failure(1),
        "error: forever.py:1: out of fuel after 1000 steps\n"
    );
}
