//! The program's static data, as the runtime's `layout` describes it, and the routines wanted.

use super::Role;
use crate::ir::Block;
use crate::ir::machine::{Emitter, Function, Op, Routine, Symbol, Word};
use crate::python::definitions::{ClassId, CodeId, Constant, GlobalId, NameId};
use crate::python::infer::{InstanceId, Object, ObjectId, Solver};
use crate::python::plan::fields::{self, Layout};
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use minipython_rt::abi::python::Row;
use minipython_rt::abi::python::layout::{self, *};
use minipython_rt::abi::python::rows::FAIL_UNREACHABLE;
use minipython_rt::abi::{Effect, Site, WORD_SIZE};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::mem::offset_of;

/// A program may catch an overflow and go on, so it gets a huge stack only if it asks.
const USUAL_STACK: usize = 128 << 20;
const DEEP_STACK: usize = 2 << 30;

const PROGRAM_WORDS: usize = size_of::<Program>() / WORD_SIZE;

pub struct Image<'s> {
    pub solver: &'s Solver<'s>,
    pub routines: PrimaryMap<Routine, Function>,
    pub generator_slots: FxHashMap<InstanceId, usize>,
    pub layouts: SecondaryMap<ClassId, Layout>,
    pub(super) words: Vec<Word>,
    /// The code of the functions that the runtime never calls.
    pub(super) unreachable: Routine,
    pub(super) constants: FxHashMap<Constant, Word>,
    pub(super) signatures: FxHashMap<(CodeId, Option<ObjectId>), Word>,
    /// The names that the program assigns to each class, and the place of each member.
    pub(super) assigned: BTreeMap<ClassId, Vec<NameId>>,
    pub(super) members: FxHashMap<(ClassId, NameId), usize>,
    routine_ids: FxHashMap<(InstanceId, Role), Routine>,
    routine_names: FxHashSet<String>,
    wanted: BTreeMap<Routine, (InstanceId, Role)>,
    /// The place of each immutable run of words, which is kept once.
    shared: FxHashMap<Vec<Word>, usize>,
    strings: FxHashMap<String, Word>,
    wary_rows: FxHashMap<&'static str, &'static Row>,
}

pub(super) fn number(n: usize) -> Word {
    Word::Constant(n as i64)
}

pub(super) fn address(place: usize) -> Word {
    Word::Address(Symbol::Image((place * WORD_SIZE) as i32))
}

pub(super) fn object(place: usize) -> Word {
    Word::Address(Symbol::Image((place * WORD_SIZE) as i32 + OBJECT_TAG as i32))
}

/// Up to a word of text.
pub fn packed(bytes: &[u8]) -> i64 {
    bytes.iter().rfold(0, |word, &byte| word << 8 | i64::from(byte))
}

pub(super) fn header(class: u32, length: usize) -> Word {
    Word::Constant(header_word(class, length as u32))
}

impl<'s> Image<'s> {
    pub fn new(solver: &'s Solver<'s>) -> Self {
        let mut stub = Function::new("py.unreachable".into(), 0);
        Emitter { function: &mut stub, block: Block::ENTRY, site: Site::default() }
            .emit(Op::Runtime(&FAIL_UNREACHABLE.primitive), &[]);
        let mut routines = PrimaryMap::new();
        Self {
            solver,
            unreachable: routines.push(stub),
            routines,
            generator_slots: FxHashMap::default(),
            layouts: fields::lay_out(solver),
            words: vec![Word::Constant(ABSENT); PROGRAM_WORDS + solver.program.globals.len()],
            constants: FxHashMap::default(),
            signatures: FxHashMap::default(),
            assigned: super::definitions::assigned_members(solver),
            members: FxHashMap::default(),
            routine_ids: FxHashMap::default(),
            routine_names: FxHashSet::default(),
            wanted: BTreeMap::new(),
            shared: FxHashMap::default(),
            strings: FxHashMap::default(),
            wary_rows: FxHashMap::default(),
        }
    }

    pub fn routine(&mut self, instance: InstanceId, role: Role) -> Routine {
        *self.routine_ids.entry((instance, role)).or_insert_with(|| {
            let (code, routine) = (
                &self.solver.program.codes[self.solver.instances[instance].code],
                self.routines.next_key(),
            );
            let module =
                code.unit().filter(|unit| !unit.is_main()).map(|unit| format!("{}.", unit.name));
            let plain = module.unwrap_or_default() + &code.qualified_name.replace(".<locals>", "");
            let plain =
                plain.replace(|it: char| !it.is_ascii_alphanumeric() && !"_.".contains(it), "");
            let name = format!("{}_{plain}", if code.is_library() { "lib" } else { "py" });
            let name = match self.routine_names.insert(name.clone()) {
                _ if instance == InstanceId::TOP_LEVEL => minipython_rt::entry_symbol!().into(),
                true => name,
                false => format!("{name}.{}", routine.index()),
            };
            self.wanted.insert(routine, (instance, role));
            self.routines.push(Function::new(name, 0))
        })
    }

    /// The same primitive, for operands with which it may run any code.
    pub fn wary(&mut self, row: &'static Row) -> &'static Row {
        if matches!(row.primitive.effect, Effect::Writes | Effect::Stops) {
            return row;
        }
        self.wary_rows
            .entry(row.primitive.symbol)
            .or_insert_with(|| Box::leak(Box::new(row.writing())))
    }

    pub fn next_wanted(&mut self) -> Option<(InstanceId, Role, Routine)> {
        self.wanted.pop_first().map(|(routine, (instance, role))| (instance, role, routine))
    }

    /// Takes a routine out of its turn, and tells whether it was still to be lowered.
    pub fn claim(&mut self, routine: Routine) -> bool {
        self.wanted.remove(&routine).is_some()
    }

    /// A routine takes its function only if that has cells.
    pub fn parameter_count(&self, instance: InstanceId) -> usize {
        let code = &self.solver.program.codes[self.solver.instances[instance].code];
        code.signature.count() + usize::from(!code.captures.is_empty())
    }

    /// Fills in the structure at the start, with its tables of classes and of names.
    pub fn add_tables(&mut self) {
        let (solver, none) = (self.solver, Word::Constant(NONE));
        let classes = self.class_table();
        let names: Vec<_> = solver.program.names.keys().map(|name| self.name(name)).collect();
        let tables = [self.span(&classes, 1), self.span(&names, 1)];
        let mut run = solver.instances.values().map(|it| &solver.program.codes[it.code]);
        let asks_for_depth = run.any(|code| code.name == "setrecursionlimit");
        let stack = [number(0), number(if asks_for_depth { DEEP_STACK } else { USUAL_STACK })];
        let rest = [
            solver.complex_power.map_or(none, |function| self.constant(function)),
            number(solver.program.open.field_paths.len()),
        ];
        self.words[..PROGRAM_WORDS]
            .copy_from_slice(&[&stack, tables.as_flattened(), &rest].concat());
    }

    pub fn finish(mut self) -> (PrimaryMap<Routine, Function>, Vec<Word>) {
        self.words.extend([number(0); OVERREAD / WORD_SIZE]);
        self.words[0] = number(self.words.len() * WORD_SIZE);
        (self.routines, self.words)
    }

    pub(super) fn add(&mut self, words: &[Word]) -> usize {
        self.words.extend(words);
        self.words.len() - words.len()
    }

    fn add_once(&mut self, words: Vec<Word>) -> usize {
        let place = self.shared.get(&words).copied().unwrap_or_else(|| self.add(&words));
        self.shared.insert(words, place);
        place
    }

    pub(super) fn span(&mut self, words: &[Word], words_each: usize) -> [Word; 2] {
        [address(self.add(words)), number(words.len() / words_each)]
    }

    pub fn global(&self, global: GlobalId) -> Word {
        address(PROGRAM_WORDS + global.index())
    }

    /// Each text is here once, so these strings are interned.
    pub fn name(&mut self, name: NameId) -> Word {
        self.constant(Constant::Str(self.solver.program.names[name]))
    }

    pub fn float(&mut self, bits: u64) -> Word {
        let boxed =
            || object(self.add_once(vec![header(layout::FLOAT, 0), Word::Constant(bits as i64)]));
        small_float(f64::from_bits(bits)).map_or_else(boxed, Word::Constant)
    }

    pub fn tuple(&mut self, items: &[Word]) -> Word {
        object(self.add_once([&[header(TUPLE, items.len())], items].concat()))
    }

    pub(super) fn tuple_of(&mut self, items: impl IntoIterator<Item = Constant>) -> Word {
        let items: Vec<_> = items.into_iter().map(|item| self.constant(item)).collect();
        self.tuple(&items)
    }

    pub(super) fn string(&mut self, text: &str) -> Word {
        if let &[code] = text.as_bytes() {
            let offset =
                offset_of!(Shared, characters) + usize::from(code) * size_of::<Character>();
            return Word::Address(Symbol::Shared(offset as i32 + OBJECT_TAG as i32));
        } else if let Some(&known) = self.strings.get(text) {
            return known;
        }
        let inside = address(self.words.len() + size_of::<StrObject>() / WORD_SIZE);
        let string =
            object(self.add(&[header(STR, text.chars().count()), number(text.len()), inside]));
        self.words.extend(text.as_bytes().chunks(WORD_SIZE).map(packed).map(Word::Constant));
        self.strings.insert(text.into(), string);
        string
    }

    /// A function or a class that has one object.
    pub fn unique(&mut self, object: ObjectId) -> Word {
        match self.solver.objects[object] {
            Object::Class(class) => self.constant(Constant::Class(class)),
            Object::Function { code, .. } => self.constant(Constant::Function(code)),
            _ => unreachable!("only functions and classes are unique"),
        }
    }

    pub fn constant(&mut self, constant: Constant) -> Word {
        if let Some(&known) = self.constants.get(&constant) {
            return known;
        }
        let word = match constant {
            Constant::Word(word) => Word::Constant(word),
            Constant::Float(bits) => self.float(bits),
            Constant::Str(id) => self.string(self.solver.program.strings.text(id)),
            Constant::Tuple(tuple) => self.tuple_of(self.solver.program.tuples[tuple].clone()),
            Constant::Function(code) => self.function(code),
            Constant::Class(class) => self.class(class),
        };
        self.constants.insert(constant, word);
        word
    }
}
