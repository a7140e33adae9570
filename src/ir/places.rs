//! Places in the sources of a program of several files, for tracebacks.
//!
//! In a module that has them, the line of a site is the number of a place, which also tells the
//! scope and the calls that it was inlined at.

use crate::frontend::Source;
use cranelift_entity::{PrimaryMap, entity_impl};
use minipython_rt::abi::Site;
use minipython_rt::abi::places::{CATCHES, FrameShape, IS_SHOWN};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(u32);
entity_impl!(FileId, "file");

impl FileId {
    pub const SCRIPT: Self = Self(0);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ScopeId(u32);
entity_impl!(ScopeId, "scope");

#[derive(Clone)]
pub struct File {
    pub path: String,
    /// Its path from the folder in which its import is looked for.
    pub short_path: String,
    pub module: &'static str,
    pub source: &'static Source,
}

/// A function, or anything else that a traceback lists as a frame.
#[derive(Clone)]
pub struct Scope {
    pub name: String,
    pub qualified_name: String,
    pub file: FileId,
    pub first_line: u32,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Place {
    /// Code that has no source may still catch.
    pub line: Option<(ScopeId, u32)>,
    /// Whether a traceback lists it.
    pub is_shown: bool,
    /// Whether what is raised there goes to a handler of the same scope.
    pub catches: bool,
    /// The place that it was inlined at, or 0.
    pub outer: u32,
}

#[derive(Clone, Default)]
pub struct Places {
    pub files: PrimaryMap<FileId, File>,
    pub scopes: PrimaryMap<ScopeId, Scope>,
    /// Short paths keep a product from depending on where it was built.
    pub shows_whole_paths: bool,
    /// Their numbers count from 1.
    all: Vec<Place>,
    numbers: FxHashMap<Place, u32>,
}

impl Places {
    /// Once the numbers are spent, a new place passes for the one around it.
    pub fn number(&mut self, place: Place) -> u32 {
        match self.numbers.get(&place) {
            Some(&known) => known,
            None if place.line.is_none() && !place.catches => place.outer,
            None if self.all.len() == Site::LAST_LINE as usize => place.outer,
            None => {
                self.all.push(place);
                self.numbers.insert(place, self.all.len() as u32);
                self.all.len() as u32
            }
        }
    }

    /// A place, and then those that it was inlined at.
    fn chain(&self, number: u32) -> impl Iterator<Item = (u32, Place)> {
        let get = |number: u32| Some((number, self.all[number.checked_sub(1)? as usize]));
        std::iter::successors(get(number), move |(_, place)| get(place.outer))
    }

    /// What a place of a callee becomes when that is inlined at `call`.
    pub fn inlined(&mut self, number: u32, call: u32) -> u32 {
        if call == 0 {
            return number;
        }
        let chain: Vec<_> = self.chain(number).collect();
        chain.into_iter().rfold(call, |outer, (_, place)| self.number(Place { outer, ..place }))
    }

    pub fn shown_path<'p>(&self, whole: &'p str, short: &'p str) -> &'p str {
        if self.shows_whole_paths { whole } else { short }
    }

    pub fn line(&self, number: u32) -> Option<(FileId, u32)> {
        let (scope, line) = self.chain(number).find_map(|(_, place)| place.line)?;
        Some((self.scopes[scope].file, line))
    }
}

/// Gathers the runtime's tables, as a back end meets calls in the order of their addresses.
pub struct CallTable<'p, Start> {
    places: &'p Places,
    calls: Vec<(Start, u32, FrameShape)>,
}

impl<'p, Start> CallTable<'p, Start> {
    pub fn new(places: &'p Places) -> Self {
        Self { places, calls: Vec::new() }
    }

    /// `start` is asked only if this call differs from the one before.
    pub fn add(&mut self, place: u32, frame: FrameShape, start: impl FnOnce() -> Start) {
        if self.calls.last().is_none_or(|last| (last.1, last.2) != (place, frame)) {
            self.calls.push((start(), place, frame));
        }
    }

    /// Always gives a row, since the last one marks the end of the code.
    pub fn end_routine(&mut self, end: Start) {
        self.calls.push((end, 0, FrameShape::LINKED));
    }

    /// The start of each row with its other two numbers, and the bytes of the table of places.
    pub fn finish(self) -> (Vec<(Start, [u32; 2])>, Vec<u8>) {
        let Self { places, calls } = self;
        let used: BTreeMap<_, _> = calls.iter().flat_map(|call| places.chain(call.1)).collect();
        let numbers: FxHashMap<_, _> = used.keys().copied().zip(1..).chain([(0, 0)]).collect();
        let (mut texts, mut scopes) = (Texts::default(), FxHashMap::default());
        let (mut place_words, mut scope_words) = (Vec::new(), Vec::new());
        for place in used.values() {
            let shown = place.line.filter(|_| place.is_shown);
            let details = shown.map_or([0; 3], |(id, line)| {
                let (scope, count) = (&places.scopes[id], scopes.len() as u32);
                let file = &places.files[scope.file];
                let path = places.shown_path(&file.path, &file.short_path);
                let index = *scopes.entry(id).or_insert_with(|| {
                    let names = [&scope.name, &scope.qualified_name, file.module, path];
                    scope_words.extend(names.map(|name| texts.offset(name)));
                    scope_words.push(scope.first_line);
                    count
                });
                [index, line, texts.offset(file.source.slice(file.source.line_span(line)).trim())]
            });
            let flags = u32::from(shown.is_some()) * IS_SHOWN + u32::from(place.catches) * CATCHES;
            place_words.extend([flags, numbers[&place.outer]].into_iter().chain(details));
        }
        let counts = [used.len() as u32, scopes.len() as u32];
        let words = counts.into_iter().chain(place_words).chain(scope_words);
        let rows =
            calls.into_iter().map(|(start, place, frame)| (start, [numbers[&place], frame.0]));
        (rows.collect(), words.flat_map(u32::to_le_bytes).chain(texts.bytes).collect())
    }
}

#[derive(Default)]
struct Texts<'t> {
    bytes: Vec<u8>,
    offsets: FxHashMap<&'t str, u32>,
}

impl<'t> Texts<'t> {
    fn offset(&mut self, text: &'t str) -> u32 {
        *self.offsets.entry(text).or_insert_with(|| {
            let offset = self.bytes.len() as u32;
            self.bytes.extend(text.bytes().chain([0]));
            offset
        })
    }
}
