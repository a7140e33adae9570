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
