//! The parts of a program that are compiled in their fully dynamic form.
//!
//! Building starts with none. Where building or inference meets a use that a part's static form
//! cannot serve, it opens that part, and the program is built again.

use std::collections::BTreeSet;

#[derive(Clone, Default)]
pub struct Openings {
    /// Nothing is inferred: every class is open, and every operation is generic.
    pub is_blind: bool,
    /// The `class` statements that run as Python defines them, by their keys. The rest have plain
    /// members and one base, which inference follows.
    pub classes: BTreeSet<usize>,
    /// The program lists the subclasses of a class, so all are open.
    pub all_classes: bool,
    /// The modules that are objects, with their variables in a dict.
    pub modules: BTreeSet<&'static str>,
    /// The program may reach any module by its name, so all are open.
    pub all_modules: bool,
    /// The modules that it imports, once that matters.
    pub imported: BTreeSet<&'static str>,
    /// The generator expressions that may not become plain loops, by their keys.
    pub generators: BTreeSet<usize>,
    /// The program may read annotations, so they are kept.
    pub annotations: bool,
    /// It may notice when an object dies, so a variable keeps its value after the last read.
    pub lifetimes: bool,
    /// It assigns to `__code__`, so a function that has escaped may do anything.
    pub function_code: bool,
    /// The attributes that its literals name in format fields such as `{0.x}`. For `{0[x]}` there is an
    /// empty name.
    pub field_paths: BTreeSet<String>,
}

impl Openings {
    /// Whether a program built with these needs nothing more, if it asks for `wanted`.
    pub fn cover(&self, wanted: &Self) -> bool {
        let is_typed_alike = || {
            (&self.classes, &self.generators) == (&wanted.classes, &wanted.generators)
                && (self.all_classes, self.annotations) == (wanted.all_classes, wanted.annotations)
        };
        (self.is_blind, self.all_modules, self.lifetimes, self.function_code)
            == (wanted.is_blind, wanted.all_modules, wanted.lifetimes, wanted.function_code)
            && (&self.modules, &self.imported, &self.field_paths)
                == (&wanted.modules, &wanted.imported, &wanted.field_paths)
            && (self.is_blind || is_typed_alike())
    }

    /// Notes the paths in a string that may serve as a template.
    pub fn note_fields(&mut self, text: &str) {
        let fields = text.split('{').skip(1).filter_map(|it| it.split_once([':', '}', '!']));
        let is_path = |it: &&str| it.contains(['.', '[']) && !it.contains(char::is_whitespace);
        for path in fields.map(|(path, _)| path).filter(is_path) {
            let names = path.split('.').skip(1).filter_map(|it| it.split('[').next());
            self.field_paths.extend(names.chain([""]).map(String::from));
        }
    }

    pub fn has_class(&self, key: usize) -> bool {
        self.is_blind || self.all_classes || self.classes.contains(&key)
    }

    /// The modules of an open package are its attributes, and so are objects too.
    pub fn has_module(&self, name: &str) -> bool {
        self.all_modules
            || self.modules.contains(name)
            || name.rsplit_once('.').is_some_and(|(parent, _)| self.has_module(parent))
    }

    pub fn has_generator(&self, key: usize) -> bool {
        self.is_blind || self.generators.contains(&key)
    }

    pub fn has_annotations(&self) -> bool {
        self.is_blind || self.annotations
    }
}
