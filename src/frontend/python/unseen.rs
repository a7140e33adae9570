//! Guesses which modules a program may import by a computed name, and gathers the files that its
//! packages may read.

use super::ast::visitor::{Visitor, walk_expr};
use super::ast::{self, Expr};
use super::{Finder, Folder, Module, Unit, imports, standard};
use rustc_hash::FxHashSet;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// A source that has one of these may import by a computed name.
const COMPUTED_IMPORTS: [&str; 3] = ["import_module", "__import__", "resolve_name"];
/// A package has these for its own developers.
const DEVELOPMENT: [&str; 6] = ["tests", "test", "conftest", "__main__", "setup", "__pycache__"];
const NOT_DATA: [&str; 8] = ["py", "pyc", "pyi", "pyx", "pxd", "so", "c", "h"];
/// If the guessed modules have more bytes of source, most are left to the evaluator.
const MOST_COMPILED: usize = 256 << 10;
/// A literal that starts more names than this says nothing about them.
const MOST_PER_PREFIX: usize = 200;

#[derive(Default)]
pub struct Unseen {
    pub compiled: BTreeSet<&'static str>,
    /// These are carried as source.
    pub evaluated: Vec<&'static Unit>,
    /// These are too, since the program may run a second copy of them.
    pub copied: Vec<&'static Unit>,
}

struct Literals(Vec<&'static str>);

impl Visitor<'static> for Literals {
    fn visit_expr(&mut self, expr: &'static Expr) {
        match expr {
            Expr::StringLiteral(it) => self.0.push(it.value.to_str()),
            Expr::FString(it) => {
                let first = it.value.elements().next().and_then(|it| it.as_literal());
                self.0.extend(first.map(|it| &*it.value));
            }
            _ => {}
        }
        walk_expr(self, expr);
    }
}

fn literals(unit: &Unit) -> Vec<&'static str> {
    let mut literals = Literals(Vec::new());
    literals.visit_body(unit.body);
    literals.0
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || "_.".contains(character)
}

/// The dotted name that a literal is, or starts with before a field of a format.
fn leading_name(text: &str) -> Option<&str> {
    let (name, rest) = text.split_at(text.find(|it| !is_in_name(it)).unwrap_or(text.len()));
    let is_name = name.starts_with(|it| it != '.') && !name.contains("..");
    (is_name && (rest.is_empty() || rest.starts_with(['{', '%', ':']))).then_some(name)
}

/// The module in a line of code that is in a string, as the examples of `doctest` are.
fn imported_in(line: &str) -> Option<&str> {
    let line = line.trim_start_matches([' ', '>', '.']);
    let rest = line.strip_prefix("import ").or(line.strip_prefix("from "))?;
    rest.split(|it| !is_in_name(it)).next()
}

impl Finder {
    fn own_unit(&mut self, name: &str) -> Option<&'static Unit> {
        match self.find(name) {
            Ok(Some(module @ Module::Ordinary(unit))) if !module.is_shipped() => Some(unit),
            _ => None,
        }
    }

    fn own_units(&mut self, imported: &BTreeSet<&'static str>) -> Vec<&'static Unit> {
        let names = imported.iter().copied().filter(|&name| name != "__main__").chain(["__main__"]);
        names.filter_map(|name| self.own_unit(name)).collect()
    }

    /// Adds a module, and all that is in it if it is a package.
    fn add_tree(&mut self, name: &str, modules: &mut BTreeMap<&'static str, Module>) {
        let Ok(Some(module)) = self.find(name) else { return };
        modules.insert(module.name(), module);
        for inner in self.modules_starting(&format!("{name}.")) {
            self.add_tree(&inner, modules);
        }
    }

    /// Among the user's modules, but at the top only those beside the script.
    fn modules_starting(&mut self, prefix: &str) -> BTreeSet<String> {
        let (package, start) = prefix.split_at(prefix.rfind('.').map_or(0, |dot| dot + 1));
        let mut folders = self.folders_for(prefix).unwrap_or_default();
        folders.truncate(if package.is_empty() { 1 } else { usize::MAX });
        let in_folder = |folder: &Folder| {
            let module = |entry: String| match entry.strip_suffix(".py") {
                Some(stem) => Some(stem.to_owned()),
                None => folder.path().join(&entry).join("__init__.py").exists().then_some(entry),
            };
            folder.entries().into_iter().filter_map(module).collect::<Vec<_>>()
        };
        let is_wanted = |stem: &String| {
            stem.starts_with(start)
                && !stem.contains('.')
                && stem != "__init__"
                && !DEVELOPMENT.contains(&&**stem)
        };
        let stems = folders.iter().flat_map(in_folder).filter(is_wanted);
        stems.map(|stem| format!("{package}{stem}")).collect()
    }

    /// Those that some literal of this source names, and those of its own package.
    fn guess(&mut self, unit: &'static Unit, modules: &mut BTreeMap<&'static str, Module>) {
        let is_loose = unit.package().is_empty();
        let mut names: BTreeSet<_> = standard::wanted_by(&unit.source.text).collect();
        if is_loose {
            names.extend(literals(unit).into_iter().flat_map(str::lines).filter_map(imported_in));
        }
        let computes = COMPUTED_IMPORTS.iter().any(|word| unit.source.text.contains(word));
        let mut leading = BTreeSet::new();
        if computes || unit.source.text.contains("find_spec") {
            leading.extend(literals(unit).into_iter().filter_map(leading_name));
        }
        if computes {
            let mut trees = BTreeSet::new();
            if is_loose {
                let started = leading.iter().map(|prefix| self.modules_starting(prefix));
                trees.extend(started.filter(|all| all.len() <= MOST_PER_PREFIX).flatten());
                let named = imports::possible(unit).into_iter();
                let named: Vec<_> = named.flat_map(|it| imports::named_by(unit, it)).collect();
                trees.extend(self.modules_starting("").into_iter().filter(|it| named.contains(it)));
            } else {
                trees.extend(unit.name.split('.').next().map(String::from));
            }
            trees.iter().for_each(|name| self.add_tree(name, modules));
        }
        names.extend(leading.into_iter().map(|name| name.trim_end_matches('.')));
        let parents = |name: &'static str| name.match_indices('.').map(|(end, _)| &name[..end]);
        for name in names.into_iter().flat_map(|name| parents(name).chain([name])) {
            modules.extend(self.find(name).ok().flatten().map(|module| (module.name(), module)));
        }
    }

    fn copied(&mut self, imported: &BTreeSet<&'static str>) -> Vec<&'static Unit> {
        let mut copiers = self.own_units(imported);
        copiers.retain(|unit| {
            ["find_spec", "exec_module"].iter().all(|it| unit.source.text.contains(it))
        });
        let names = copiers.into_iter().flat_map(literals).filter(|it| imported.contains(it));
        let unit = |name| match self.find(name) {
            Ok(Some(Module::Ordinary(unit))) => Some(unit),
            _ => None,
        };
        names.filter_map(unit).collect()
    }

    /// What a program that imports these may also ask for.
    pub fn unseen(&mut self, imported: &BTreeSet<&'static str>) -> Unseen {
        let (mut included, mut guessed) = (BTreeMap::new(), BTreeMap::new());
        self.includes.iter().for_each(|name| self.add_tree(name, &mut included));
        self.own_units(imported).into_iter().for_each(|unit| self.guess(unit, &mut guessed));
        let (compiled, copied) = (included.into_keys().collect(), self.copied(imported));
        let mut unseen = Unseen { compiled, evaluated: Vec::new(), copied };
        guessed.retain(|name, _| !imported.contains(name) && !unseen.compiled.contains(name));
        let own: Vec<_> = guessed.keys().filter_map(|name| self.own_unit(name)).collect();
        if own.iter().map(|unit| unit.source.text.len()).sum::<usize>() > MOST_COMPILED {
            let script = &self.main.source.text;
            let words: FxHashSet<_> = script.split(|it| !is_in_name(it) || it == '.').collect();
            let is_named = |unit: &Unit| {
                let classes = unit.body.iter().filter_map(ast::Stmt::as_class_def_stmt);
                let mut names =
                    classes.map(|it| it.name.as_str()).chain(unit.name.rsplit('.').next());
                unit.file.is_none() || names.any(|name| words.contains(name))
            };
            unseen.evaluated.extend(own.into_iter().filter(|unit| !is_named(unit)));
        }
        for unit in &unseen.evaluated {
            for name in
                imports::possible(unit).into_iter().flat_map(|it| imports::named_by(unit, it))
            {
                guessed.extend(self.find(&name).ok().flatten().map(|it| (it.name(), it)));
            }
        }
        unseen.evaluated.iter().for_each(|unit| _ = guessed.remove(unit.name));
        unseen.compiled.extend(guessed.into_keys().filter(|&name| name != "__main__"));
        unseen
    }

    /// The data files of the packages among these, and what their installer recorded about them.
    /// Any folder passes for a namespace package, so those bring none.
    pub fn data_files(&mut self, imported: &BTreeSet<&'static str>) -> BTreeSet<PathBuf> {
        let packages = self.own_units(imported).into_iter().filter(|unit| !unit.name.contains('.'));
        let (mut files, mut roots) = (BTreeSet::new(), BTreeSet::new());
        for unit in packages.filter(|unit| !unit.is_main() && unit.file.is_some()) {
            unit.folders.iter().flatten().for_each(|folder| add_data(folder.path(), &mut files));
            let place = unit.folders.iter().flatten().map(Folder::path).chain(unit.file.as_deref());
            roots.extend(place.take(1).filter_map(Path::parent));
        }
        for root in roots.into_iter().filter(|_| imported.contains("importlib.metadata")) {
            let entries = Folder::Disk(root.into()).entries();
            for record in entries.iter().filter(|name| name.ends_with(".dist-info")) {
                let parts = ["METADATA", "entry_points.txt"].map(|it| root.join(record).join(it));
                files.extend(parts.into_iter().filter(|path| path.is_file()));
            }
        }
        files
    }
}

fn add_data(folder: &Path, files: &mut BTreeSet<PathBuf>) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let (path, name) = (entry.path(), entry.file_name());
        if name.as_encoded_bytes().starts_with(b".") || DEVELOPMENT.iter().any(|it| name == *it) {
            continue;
        } else if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            add_data(&path, files);
        } else if path.is_file() && !NOT_DATA.iter().any(|it| path.extension() == Some(it.as_ref()))
        {
            files.insert(path);
        }
    }
}
