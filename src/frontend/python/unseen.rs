//! Guesses which modules a program may import by a computed name.

use super::{Finder, Folder, Module, Unit, ast, imports, standard};
use rustc_hash::FxHashSet;
use std::collections::{BTreeMap, BTreeSet};

/// A source that has one of these may import by a computed name.
const COMPUTED_IMPORTS: [&str; 3] = ["import_module", "__import__", "resolve_name"];
/// A package has these for its own developers.
pub(super) const DEVELOPMENT: [&str; 6] =
    ["tests", "test", "conftest", "__main__", "setup", "__pycache__"];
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

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || "_.".contains(character)
}

/// The dotted name at the start of a text, and the rest.
fn leading_name(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_at(text.find(|it| !is_in_name(it)).unwrap_or(text.len()));
    (name.starts_with(|it| it != '.') && !name.contains("..")).then_some((name, rest))
}

/// The literals that may be names of modules, and those that may be the starts of names.
fn names_in(unit: &'static Unit) -> [BTreeSet<&'static str>; 2] {
    let mentions = unit.mentions();
    let before = |texts: &'static [&'static str], is_rest: fn(&str) -> bool| {
        let split = texts.iter().copied().filter_map(leading_name);
        split.filter(move |(_, rest)| is_rest(rest)).map(|(name, _)| name)
    };
    let whole = before(&mentions.literals, |rest| rest.is_empty() || rest.starts_with(':'));
    let formats = before(&mentions.literals, |rest| rest.starts_with(['{', '%']));
    [whole.collect(), formats.chain(before(&mentions.beginnings, str::is_empty)).collect()]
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

    pub(super) fn own_units(&mut self, imported: &BTreeSet<&'static str>) -> Vec<&'static Unit> {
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
                // A link may lead back to a folder around it.
                None if !package.is_empty() && folder.path().join(&entry).is_symlink() => None,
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

    /// The modules beside the script that a source outside any package imports or names.
    fn neighbours(&mut self, unit: &'static Unit) -> BTreeSet<String> {
        let [whole, starts] = names_in(unit);
        let statements = imports::possible(unit).into_iter();
        let imported: BTreeSet<_> = statements.flat_map(|it| imports::named_by(unit, it)).collect();
        let mut found = self.modules_starting("");
        found.retain(|name| imported.contains(name) || whole.contains(&**name));
        let started = starts.into_iter().map(|prefix| self.modules_starting(prefix));
        found.extend(started.filter(|all| all.len() <= MOST_PER_PREFIX).flatten());
        found
    }

    /// Adds those that some literal of this source names, and those that lie near it.
    fn guess(&mut self, unit: &'static Unit, modules: &mut BTreeMap<&'static str, Module>) {
        let (mentions, is_loose) = (unit.mentions(), unit.package().is_empty());
        let mut names: BTreeSet<_> = standard::wanted_by(mentions).collect();
        if is_loose && mentions.has_any(&["doctest", "exec", "compile", "timeit"]) {
            names
                .extend(mentions.literals.iter().flat_map(|it| it.lines()).filter_map(imported_in));
        }
        let computes = mentions.has_any(&COMPUTED_IMPORTS);
        if computes || mentions.has_any(&["find_spec"]) {
            names.extend(names_in(unit).into_iter().flatten().map(|it| it.trim_end_matches('.')));
        }
        if computes && is_loose {
            self.neighbours(unit).iter().for_each(|name| self.add_tree(name, modules));
        } else if computes {
            imports::with_parents(unit.name).take(1).for_each(|top| self.add_tree(top, modules));
        }
        for name in names.into_iter().flat_map(imports::with_parents) {
            modules.extend(self.find(name).ok().flatten().map(|module| (module.name(), module)));
        }
    }

    fn copied(&mut self, imported: &BTreeSet<&'static str>) -> Vec<&'static Unit> {
        let mentions = self.own_units(imported).into_iter().map(Unit::mentions);
        let copiers =
            mentions.filter(|it| it.has_any(&["find_spec"]) && it.has_any(&["exec_module"]));
        let names = copiers.flat_map(|it| &it.literals).filter(|it| imported.contains(*it));
        let unit = |name: &&str| match self.find(name) {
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
}
