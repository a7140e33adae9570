//! The program's static data, as the runtime's `layout` describes it, and the routines wanted.

use super::Role;
use super::values::tagged;
use crate::ir::machine::{Emitter, Function, Op, Routine, Symbol, Word};
use crate::ir::{Block, Operand};
use crate::python::definitions::{ClassId, CodeId, Constant, GlobalId, NameId};
use crate::python::infer::{InstanceId, Object, ObjectId, Solver};
use crate::python::plan::fields::{self, Field};
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use minipython_rt::abi::python::layout::{self, *};
use minipython_rt::abi::python::rows::FAIL_UNREACHABLE;
use minipython_rt::abi::python::{Builtin, Special};
use minipython_rt::abi::{Site, WORD_SIZE};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::mem::offset_of;

/// A program may catch an overflow and go on, so it gets a huge stack only if it asks.
const USUAL_STACK: usize = 128 << 20;
const DEEP_STACK: usize = 2 << 30;

const PROGRAM_WORDS: usize = size_of::<Program>() / WORD_SIZE;
const MEMBER_WORDS: usize = size_of::<Member>() / WORD_SIZE;

pub struct Image<'s> {
    pub solver: &'s Solver<'s>,
    pub routines: PrimaryMap<Routine, Function>,
    pub generator_slots: FxHashMap<InstanceId, usize>,
    words: Vec<Word>,
    routine_ids: FxHashMap<(InstanceId, Role), Routine>,
    wanted: BTreeMap<Routine, (InstanceId, Role)>,
    /// The code of the functions that the runtime never calls.
    unreachable: Routine,
    fields: SecondaryMap<ClassId, Vec<Field>>,
    /// The place of each immutable run of words, which is kept once.
    shared: FxHashMap<Vec<Word>, usize>,
    strings: FxHashMap<String, Word>,
    constants: FxHashMap<Constant, Word>,
    signatures: FxHashMap<(CodeId, Option<ObjectId>), Word>,
    members: FxHashMap<(ClassId, NameId, Flavour), usize>,
}

fn number(n: usize) -> Word {
    Word::Constant(n as i64)
}

fn address(place: usize) -> Word {
    Word::Address(Symbol::Image((place * WORD_SIZE) as i32))
}

fn object(place: usize) -> Word {
    Word::Address(Symbol::Image((place * WORD_SIZE) as i32 + OBJECT_TAG as i32))
}

/// Up to a word of text.
pub fn packed(bytes: &[u8]) -> i64 {
    bytes.iter().rfold(0, |word, &byte| word << 8 | i64::from(byte))
}

fn header(class: u32, length: usize) -> Word {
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
            words: vec![Word::Constant(ABSENT); PROGRAM_WORDS + solver.program.globals.len()],
            routine_ids: FxHashMap::default(),
            wanted: BTreeMap::new(),
            fields: fields::lay_out(solver),
            shared: FxHashMap::default(),
            strings: FxHashMap::default(),
            constants: FxHashMap::default(),
            signatures: FxHashMap::default(),
            members: FxHashMap::default(),
        }
    }

    pub fn routine(&mut self, instance: InstanceId, role: Role) -> Routine {
        *self.routine_ids.entry((instance, role)).or_insert_with(|| {
            let (code, routine) = (
                &self.solver.program.codes[self.solver.instances[instance].code],
                self.routines.next_key(),
            );
            let plain: String = code
                .qualified_name
                .replace(".<locals>", "")
                .chars()
                .filter(|&it| it.is_ascii_alphanumeric() || "_.".contains(it))
                .collect();
            let name =
                if code.module.is_some() { format!("lib_{plain}") } else { format!("py_{plain}") };
            let name = match self.routines.values().any(|it| it.name == name) {
                _ if instance == InstanceId::TOP_LEVEL => minipython_rt::entry_symbol!().into(),
                true => format!("{name}.{}", routine.index()),
                false => name,
            };
            self.wanted.insert(routine, (instance, role));
            self.routines.push(Function::new(name, 0))
        })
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
        let solver = self.solver;
        let mut is_used = SecondaryMap::<ClassId, bool>::new();
        let made = solver.objects.iter().map(|(id, &it)| {
            if let Object::Class(class) = it { class } else { solver.class_of(id) }
        });
        let used = made.chain(Builtin::ALL.iter().map(|&class| class.into()));
        used.flat_map(|class| solver.lineage(class)).for_each(|class| is_used[class] = true);
        let classes = solver
            .program
            .classes
            .keys()
            .map(|it| if is_used[it] { self.constant(Constant::Class(it)) } else { number(0) });
        let classes: Vec<_> = classes.collect();
        let names: Vec<_> =
            solver.program.names.values().map(|&name| self.constant(Constant::Str(name))).collect();
        let tables = [self.span(&classes, 1), self.span(&names, 1)];
        let asks_for_depth =
            solver.program.codes.values().any(|code| code.name == "setrecursionlimit");
        self.words[1] = number(if asks_for_depth { DEEP_STACK } else { USUAL_STACK });
        self.words[2..PROGRAM_WORDS].copy_from_slice(tables.as_flattened());
    }

    pub fn finish(mut self) -> (PrimaryMap<Routine, Function>, Vec<Word>) {
        self.words.extend([number(0); OVERREAD / WORD_SIZE]);
        self.words[0] = number(self.words.len() * WORD_SIZE);
        (self.routines, self.words)
    }

    fn add(&mut self, words: &[Word]) -> usize {
        self.words.extend(words);
        self.words.len() - words.len()
    }

    fn add_once(&mut self, words: Vec<Word>) -> usize {
        let place = self.shared.get(&words).copied().unwrap_or_else(|| self.add(&words));
        self.shared.insert(words, place);
        place
    }

    fn span(&mut self, words: &[Word], words_each: usize) -> [Word; 2] {
        [address(self.add(words)), number(words.len() / words_each)]
    }

    pub fn global(&self, global: GlobalId) -> Word {
        address(PROGRAM_WORDS + global.index())
    }

    pub fn name(&self, name: NameId) -> Operand {
        tagged(name.index())
    }

    pub fn class_word(&self, class: ClassId) -> u32 {
        class_word(class.index() as u32, self.solver.kind(class))
    }

    pub fn fields(&self, class: ClassId) -> &[Field] {
        &self.fields[class]
    }

    pub fn field(&self, class: ClassId, name: NameId) -> Option<Field> {
        self.fields[class].iter().copied().find(|field| field.name == name)
    }

    /// The address of its value.
    pub fn member(&self, class: ClassId, name: NameId, flavour: Flavour) -> Word {
        address(self.members[&(class, name, flavour)] + offset_of!(Member, value) / WORD_SIZE)
    }

    pub fn float(&mut self, bits: u64) -> Word {
        let boxed =
            || object(self.add_once(vec![header(layout::FLOAT, 0), Word::Constant(bits as i64)]));
        small_float(f64::from_bits(bits)).map_or_else(boxed, Word::Constant)
    }

    pub fn tuple(&mut self, items: &[Word]) -> Word {
        object(self.add_once([&[header(TUPLE, items.len())], items].concat()))
    }

    fn string(&mut self, text: &str) -> Word {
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
            Constant::EmptyTuple => self.tuple(&[]),
            Constant::Function(code) => {
                let start = self.function_start(
                    code,
                    self.solver.existing(Object::Function { code, maker: None }),
                );
                let defaults: Vec<_> = self.solver.program.codes[code]
                    .defaults
                    .iter()
                    .flatten()
                    .map(|&it| self.constant(it))
                    .collect();
                let rest = [self.tuple(&defaults), Word::Constant(NONE)];
                object(self.add(&[&start[..], &rest].concat()))
            }
            Constant::Class(class) => self.class(class),
        };
        self.constants.insert(constant, word);
        word
    }

    /// The header, the code and the signature of a function's object. No two functions that
    /// inference tells apart have the same signature.
    pub fn function_start(&mut self, id: CodeId, function: Option<ObjectId>) -> [Word; 3] {
        let code = &self.solver.program.codes[id];
        let signature = &code.signature;
        if !self.signatures.contains_key(&(id, function)) {
            let names: Vec<_> =
                signature.names.iter().map(|&name| self.constant(Constant::Str(name))).collect();
            let texts =
                [self.string(&code.name), self.string(&code.qualified_name), self.tuple(&names)];
            let counts = [
                signature.positional_only,
                signature.positional,
                signature.has_star.into(),
                signature.has_double_star.into(),
            ];
            let place = self.add(&[&texts[..], &counts.map(number)].concat());
            self.signatures.insert((id, function), address(place));
        }
        let instance = function.and_then(|function| self.solver.dynamic_instance(function));
        let routine =
            instance.map_or(self.unreachable, |instance| self.routine(instance, Role::Call));
        let arity = if signature.count() == signature.positional {
            signature.positional
        } else {
            usize::MAX
        };
        [
            header(FUNCTION, arity),
            Word::Address(Symbol::Routine(routine)),
            self.signatures[&(id, function)],
        ]
    }

    fn class(&mut self, id: ClassId) -> Word {
        let (solver, class) = (self.solver, &self.solver.program.classes[id]);
        // Whether a class defines a special method matters even if nothing calls it.
        let is_needed = |name: NameId| {
            !class.is_library
                || solver.looked_up.contains(&(id, name))
                || !id.is_native() && name.index() < Special::New as usize
        };
        let declared = class.members.iter().filter(|&&(name, ..)| is_needed(name));
        let mut members: BTreeMap<_, _> =
            declared.map(|&(name, flavour, value)| ((name, flavour), value)).collect();
        for name in solver.assigned_members(id) {
            members.entry((name, Flavour::Plain)).or_default();
        }
        let mut words = Vec::new();
        for (&(name, flavour), value) in &members {
            words.extend([
                number(name.index() | (flavour as usize) << u32::BITS),
                value.map_or(Word::Constant(ABSENT), |it| self.constant(it)),
            ]);
        }
        let places = (self.words.len()..).step_by(MEMBER_WORDS);
        self.members.extend(
            members
                .keys()
                .zip(places)
                .map(|(&(name, flavour), place)| ((id, name, flavour), place)),
        );
        let members = self.span(&words, MEMBER_WORDS);
        let fields: Vec<_> = self.fields[id]
            .iter()
            .map(|it| number(it.name.index() | usize::from(it.is_raw) << u32::BITS))
            .collect();
        let fields = self.span(&fields, 1);
        let base =
            class.base.map_or(Word::Constant(NONE), |base| self.constant(Constant::Class(base)));
        let start = [
            header(Builtin::Type.word(), 0),
            self.string(&class.name),
            self.string(&class.full_name),
            base,
            number(self.class_word(id) as usize),
        ];
        object(self.add(&[&start[..], &fields, &members, &[number(0)]].concat()))
    }
}
