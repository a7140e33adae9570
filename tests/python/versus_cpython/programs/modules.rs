//! The files of a program, and how each imports from those before it.

use crate::MAIN;
use fastrand::Rng;

/// In the order in which they are written. `loose` is a namespace package.
const MODULES: [(&str, &str); 6] = [
    ("base", "base.py"),
    ("pack", "pack/__init__.py"),
    ("pack.first", "pack/first.py"),
    ("pack.second", "pack/second.py"),
    ("loose.part", "loose/part.py"),
    ("__main__", MAIN),
];
const LAST: usize = MODULES.len() - 1;

#[derive(Default)]
struct File {
    imports: Vec<String>,
    body: String,
}

#[derive(Default)]
pub struct Modules {
    files: [File; MODULES.len()],
    pub current: usize,
}

impl Modules {
    pub fn advance(&mut self) {
        self.current = LAST.min(self.current + 1);
    }

    pub fn go_to_main(&mut self) {
        self.current = LAST;
    }

    pub fn append(&mut self, code: &str) {
        self.files[self.current].body += &format!("\n{code}\n");
    }

    fn import(&mut self, statement: String) {
        let imports = &mut self.files[self.current].imports;
        if !imports.contains(&statement) {
            imports.push(statement);
        }
    }

    /// An expression for `name`, which the module `home` defines.
    pub fn member(&mut self, random: &mut Rng, home: usize, name: &str) -> String {
        if home != self.current {
            let taken = match random.usize(..8) {
                0 => "*",
                1..4 => name,
                _ => return format!("{}.{name}", self.module(random, home)),
            };
            self.import(format!("from {} import {taken}", self.path_to(home)));
        }
        name.into()
    }

    /// An expression for the module `home`.
    pub fn module(&mut self, random: &mut Rng, home: usize) -> String {
        let (name, _) = MODULES[home];
        let (statement, expression) = match (random.usize(..3), name.split_once('.')) {
            _ if home == self.current => ("import sys".into(), "sys.modules[__name__]".into()),
            (0, _) => (format!("import {name} as module{home}"), format!("module{home}")),
            (1, Some(("pack", last))) if self.is_in_package() => {
                (format!("from . import {last}"), last.into())
            }
            (1, Some((package, last))) => (format!("from {package} import {last}"), last.into()),
            _ => (format!("import {name}"), name.into()),
        };
        self.import(statement);
        expression
    }

    fn is_in_package(&self) -> bool {
        MODULES[self.current].0.starts_with("pack")
    }

    fn path_to(&self, home: usize) -> String {
        let (name, _) = MODULES[home];
        match name.strip_prefix("pack") {
            Some(rest) if self.is_in_package() => format!(".{}", rest.trim_start_matches('.')),
            _ => name.into(),
        }
    }

    pub fn into_files(self) -> Vec<(String, String)> {
        let files = MODULES.iter().zip(self.files).filter(|(_, file)| !file.body.is_empty());
        let text = |file: File| format!("{}\nx = 3\n{}", file.imports.join("\n"), file.body);
        files.map(|((_, path), file)| (path.to_string(), text(file))).collect()
    }
}
