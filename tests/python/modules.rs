//! Programs of several files.

#[path = "../support/mod.rs"]
mod support;

use std::fs;
use support::{BUILDS, Desk, PYTHON};

fn desk_with(files: &[(&str, &str)]) -> Desk {
    let desk = Desk::with("main.py", "");
    for (name, text) in files {
        fs::create_dir_all(desk.path(name).parent().unwrap()).unwrap();
        desk.write(name, text);
    }
    desk
}

#[track_caller]
fn assert_prints(files: &[(&str, &str)], expected: &str) {
    let desk = desk_with(files);
    for build in BUILDS {
        desk.build_python("main.py", build).unwrap();
        assert_eq!(desk.shell(&format!("./{}", build.name)).output(), expected, "{}", build.name);
    }
}

const PACKAGE: [(&str, &str); 5] = [
    ("shop/__init__.py", "'Sells.'\nprint('shop')\nfrom .prices import *\n"),
    ("shop/prices.py", "__all__ = ['price']\nrate = 2\ndef price(n): return n * rate\n"),
    ("shop/till/__init__.py", "from .. import prices\nfrom ..prices import rate as first\n"),
    ("even.py", "import odd\ndef test(n): return n == 0 or odd.test(n - 1)\n"),
    ("odd.py", "import even\ndef test(n): return n != 0 and even.test(n - 1)\n"),
];

#[test]
fn packages_run_once_and_may_import_each_other() {
    let main = "import shop.till, even, spread.part\nfrom shop import *\nimport shop\n\
        print(price(4), shop.till.first, shop.__doc__, shop.till.__name__, even.test(7), spread.part.x)\n\
        try: import absent\nexcept ImportError as error: print(error)\n";
    assert_prints(
        &[&PACKAGE[..], &[("spread/part.py", "x = __package__\n"), ("main.py", main)]].concat(),
        "shop\n8 2 Sells. shop.till False spread\nNo module named 'absent'\n",
    );
}

#[test]
fn modules_are_values_that_can_be_changed() {
    let main = "import sys, builtins, shop\nshop.prices.rate = 5\n\
        found = sys.modules['shop.prices']\nbuiltins.extra = len\n\
        print(shop.price(2), found is shop.prices, found.__file__[-9:], extra('ab'))\n\
        sys.modules['made'] = found\nfrom made import rate\nprint(rate)\n";
    assert_prints(&[&PACKAGE[..], &[("main.py", main)]].concat(), "shop\n10 True prices.py 2\n5\n");
}

#[test]
fn imports_are_found_beside_the_script_then_on_the_path_then_in_the_environment() {
    let desk = desk_with(&[
        ("main.py", "import a, b, c\nprint(a.at, b.at, c.at)\n"),
        ("a.py", "at = 'beside'"),
        ("path/a.py", "at = 'path'"),
        ("path/b.py", "at = 'path'"),
        ("venv/lib/python3.11/site-packages/b.py", "at = 'venv'"),
        ("venv/lib/python3.11/site-packages/c.py", "at = 'venv'"),
    ]);
    let script = format!("PYTHONPATH=path VIRTUAL_ENV=venv \"$minipython\" {PYTHON} --run main.py");
    assert_eq!(desk.shell(&script).output(), "beside path venv\n");
}

#[test]
fn errors_are_located_in_the_module_that_has_them() {
    let cases = [("import absent\n", "looked in "), ("x = (\n", "part.py:")];
    for (part, detail) in cases {
        let desk = desk_with(&[("main.py", "import part\n"), ("part.py", part)]);
        let message = desk.minipython(&[PYTHON, "main.py"]).failure(1);
        assert!(message.contains("part.py:") && message.contains(detail), "{message}");
        assert_eq!(desk.files(), ["main.py", "part.py"]);
    }
}

/// Builds with these flags, and runs once the sources are gone.
fn output_without_sources(files: &[(&str, &str)], flags: &str) -> String {
    let script = format!(
        "PYTHONPATH=site \"$minipython\" {PYTHON} {flags} --emit=exe main.py && rm -rf site *.py && ./main"
    );
    desk_with(files).shell(&script).output()
}

#[test]
fn a_package_keeps_its_plugins_and_its_data() {
    let package = "import importlib, importlib.metadata, importlib.resources, pkgutil\n\
        def plugin(name): return importlib.import_module('.' + name, __name__)\n\
        names = [it.name for it in pkgutil.iter_modules(__path__)]\n\
        text = (importlib.resources.files(__name__) / 'data' / 'words.txt').read_text()\n\
        data = pkgutil.get_data(__name__, 'data/words.txt')\n\
        version = importlib.metadata.version('Spelling-Tool')\n";
    // With this much source, the modules that the script does not name are left to the evaluator.
    let large = format!("import colorsys\nvalue = colorsys.ONE_THIRD\n#{}\n", "x".repeat(300_000));
    let main = "import spelling\nprint(spelling.names, spelling.text, spelling.data, spelling.version)\n\
        print([spelling.plugin(name).value for name in spelling.names])\n";
    let files = [
        ("main.py", main),
        ("site/spelling/__init__.py", package),
        ("site/spelling/large.py", &large),
        ("site/spelling/small.py", "from . import large\nvalue = __name__, large.__package__\n"),
        ("site/spelling/data/words.txt", "été"),
        ("site/spelling_tool-1.2.dist-info/METADATA", "Name: spelling_tool\nVersion: 1.2\n"),
    ];
    for flags in ["--backend=asm -O0", "--backend=clif"] {
        assert_eq!(
            output_without_sources(&files, flags),
            "['large', 'small'] été b'\\xc3\\xa9t\\xc3\\xa9' 1.2\n\
            [0.3333333333333333, ('spelling.small', 'spelling')]\n"
        );
    }
}

#[test]
fn a_package_may_open_its_data_by_its_own_path() {
    let package = "print(open(__file__.replace('__init__.py', 'deep/../table.txt')).read())\n";
    let main = "import tables, private\nprint(__file__[-7:])\n";
    let files = [
        ("main.py", main),
        ("site/tables/__init__.py", package),
        ("site/tables/table.txt", "carried"),
        ("site/tables/old.txt.bak", "only beside the package"),
        ("private/notes.txt", "only beside the script"),
    ];
    assert_eq!(output_without_sources(&files, ""), "carried\nmain.py\n");
    let assembly =
        desk_with(&files).shell(&format!("PYTHONPATH=site \"$minipython\" {PYTHON} main.py -o -"));
    assert!(!assembly.output().contains("only beside"));
}

#[test]
fn a_computed_name_finds_what_a_literal_starts_or_a_flag_includes() {
    let main = "for name in [f'day{1}', 'x'.join('ex'), 'extra.part']:\n    \
        try: print(__import__(name).__name__)\n    except ImportError as error: print(error)\n";
    let files = [("main.py", main), ("day1.py", ""), ("site/exx/__init__.py", "")];
    let expected = |second| format!("day1\n{second}\nNo module named 'extra'\n");
    assert_eq!(output_without_sources(&files, ""), expected("No module named 'exx'"));
    assert_eq!(output_without_sources(&files, "--include exx"), expected("exx"));
    let refusal = desk_with(&files).minipython(&[PYTHON, "--include=absent", "main.py"]).failure(1);
    assert!(refusal.contains("no module named `absent`"), "{refusal}");
}

#[test]
fn a_c_extension_is_refused_unless_the_program_can_do_without() {
    let core =
        "try:\n    from . import _speed\nexcept ImportError:\n    raise ImportError('broken')\n";
    let mut files = [
        ("main.py", "import arrays\n"),
        ("arrays/__init__.py", "\nfrom .core import *\n"),
        ("arrays/core.py", core),
        ("arrays/_speed.cpython-311-x86_64-linux-gnu.so", ""),
    ];
    let message = desk_with(&files).minipython(&[PYTHON, "main.py"]).failure(1);
    let parts = [
        "core.py:2:5:\n`arrays._speed` is a C extension",
        "main.py:1 imports `arrays`",
        "arrays/__init__.py:2 imports `arrays.core`",
    ];
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
    files[0].1 = "import sys\nif sys.platform == 'win32': import arrays\nprint('ran')\n";
    assert_prints(&files, "ran\n");
    files[0].1 = "try: import arrays\nexcept ImportError as error: print(error)\n";
    assert_prints(&files, "broken\n");
}

#[test]
fn guessing_follows_no_link_and_takes_no_bystander() {
    let main = "import looped\nprint(__import__('math'), 'r')\n";
    let files = [
        ("main.py", main),
        ("looped/__init__.py", "math = __import__('math')\n"),
        ("release_keys.py", "token = 'a bystander'\n"),
    ];
    let script =
        format!("ln -s . looped/a && ln -s . looped/b && \"$minipython\" {PYTHON} main.py -o -");
    assert!(!desk_with(&files).shell(&script).output().contains("a bystander"));
}

#[test]
fn a_traceback_passes_through_imports() {
    let desk = desk_with(&[("main.py", "import shop.till\n"), ("shop/till.py", "\nint('x')\n")]);
    for build in BUILDS {
        desk.build_python("main.py", build).unwrap();
        assert_eq!(
            desk.run_with("", build.name).failure(1),
            "Traceback (most recent call last):\n  File \"main.py\", line 1, in <module>\n    \
            import shop.till\n  File \"shop/till.py\", line 2, in <module>\n    int('x')\n\
            ValueError: invalid literal for int() with base 10: 'x'\n"
        );
    }
}

#[test]
fn a_module_of_the_program_may_have_the_name_of_a_private_one() {
    let main = "import sys, random\nprint('sampling' in sys.modules, random.sample([1], 1))\n";
    assert_prints(&[("main.py", main), ("sampling.py", "print('ran')")], "False [1]\n");
}
