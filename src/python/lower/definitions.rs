//! The static objects of functions and classes.

use super::Role;
use super::image::{Image, address, header, number, object};
use crate::ir::machine::{Symbol, Word};
use crate::python::definitions::{ClassId, CodeId, Constant, Flavour, NameId, Text, docstring};
use crate::python::infer::{Fact, Object, ObjectId, Place, Solver};
use crate::python::plan::fields::Field;
use cranelift_entity::{EntityRef, SecondaryMap};
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::python::layout::{self, *};
use minipython_rt::abi::python::{Builtin, Special};
use std::collections::BTreeMap;
use std::mem::offset_of;

const NOTHING: Word = Word::Constant(NONE);
const UNSET: Word = Word::Constant(ABSENT);

const fn words_in<T>() -> usize {
    size_of::<T>() / WORD_SIZE
}

pub fn assigned_members(solver: &Solver) -> BTreeMap<ClassId, Vec<NameId>> {
    let mut assigned = BTreeMap::<_, Vec<_>>::new();
    for place in solver.written_places() {
        if let Place::Member(class, name, _) = place {
            assigned.entry(class).or_default().push(name);
        }
    }
    assigned.values_mut().for_each(|names| names.sort_unstable());
    assigned
}

impl Image<'_> {
    pub fn class_word(&self, class: ClassId) -> u32 {
        class_word(class.index() as u32, self.solver.kind(class))
    }

    pub fn field(&self, class: ClassId, name: NameId) -> Option<Field> {
        self.layouts[class].fields.iter().copied().find(|field| field.name == name)
    }

    /// The address of its value.
    pub fn member(&mut self, class: ClassId, name: NameId) -> Word {
        self.constant(Constant::Class(class));
        address(self.members[&(class, name)] + offset_of!(Member, value) / WORD_SIZE)
    }

    /// Makes room for an object that may be reached again while it is being described.
    fn described(
        &mut self,
        constant: Constant,
        size: usize,
        describe: impl FnOnce(&mut Self) -> Vec<Word>,
    ) -> Word {
        let place = self.add(&vec![NOTHING; size]);
        self.constants.insert(constant, object(place));
        let words = describe(self);
        self.words[place..place + size].copy_from_slice(&words);
        object(place)
    }

    pub(super) fn function(&mut self, code: CodeId) -> Word {
        self.described(Constant::Function(code), words_in::<FunctionObject>(), |this| {
            let start = this
                .function_start(code, this.solver.existing(Object::Function { code, maker: None }));
            let defaults =
                this.tuple_of(this.solver.program.codes[code].defaults.clone().unwrap_or_default());
            [start, [defaults, NOTHING, NOTHING]].concat()
        })
    }

    /// The header, the code and the signature of a function's object.
    pub fn function_start(&mut self, id: CodeId, function: Option<ObjectId>) -> [Word; 3] {
        let code = &self.solver.program.codes[id];
        let instance = function.and_then(|function| self.solver.dynamic_instance(function));
        let routine =
            instance.map_or(self.unreachable, |instance| self.routine(instance, Role::Call));
        let is_simple = code.signature.count() == code.signature.positional;
        let arity = if is_simple { code.signature.positional } else { usize::MAX };
        [
            header(code.sort.word(), arity),
            Word::Address(Symbol::Routine(routine)),
            self.signature(id, function),
        ]
    }

    /// No two functions that inference tells apart have the same.
    pub fn signature(&mut self, id: CodeId, function: Option<ObjectId>) -> Word {
        if let Some(&known) = self.signatures.get(&(id, function)) {
            return known;
        }
        let code = &self.solver.program.codes[id];
        let (signature, place) = (&code.signature, self.add(&[NOTHING; words_in::<Signature>()]));
        self.signatures.insert((id, function), address(place));
        let names = self.tuple_of(signature.names.iter().map(|&name| Constant::Str(name)));
        let texts = [self.string(&code.name), self.string(&code.qualified_name), names];
        let counts = [
            signature.positional_only,
            signature.positional,
            signature.has_star.into(),
            signature.has_double_star.into(),
        ];
        let owner = code.class.filter(|_| code.sort == Builtin::MethodDescriptor);
        let doc = if let (Text::Def(it), false) = (code.text, code.is_library()) {
            docstring(&it.body)
        } else {
            None
        };
        let rest = [
            owner.map_or(NOTHING, |class| self.constant(Constant::Class(class))),
            self.string(code.home.name()),
            doc.and_then(|it| it.as_string_literal_expr())
                .map_or(NOTHING, |it| self.string(it.value.to_str())),
            self.more_about(id),
        ];
        let words = [&texts[..], &counts.map(number), &rest].concat();
        self.words[place..place + words.len()].copy_from_slice(&words);
        address(place)
    }

    fn more_about(&mut self, id: CodeId) -> Word {
        let code = &self.solver.program.codes[id];
        let Some(unit) = code.unit() else { return self.tuple(&[]) };
        let makes = code.text.makes(&code.text.scope()).map_or("", Builtin::name);
        let line = code.text.span().map_or(0, |span| unit.source.line_of(span));
        let parameters = code.text.parameters();
        let variadic = [
            parameters.and_then(|it| it.vararg.as_ref()),
            parameters.and_then(|it| it.kwarg.as_ref()),
        ];
        let [star, double_star] = variadic.map(|it| it.map_or(NOTHING, |it| self.string(&it.name)));
        let cells: Vec<_> = code.captures.iter().map(|name| self.string(name)).collect();
        let (whole, short) = (unit.path(), unit.short_path());
        let path = self.solver.program.places.shown_path(&whole, &short);
        let items = [
            number((line as usize) << 1),
            self.string(makes),
            star,
            double_star,
            self.tuple(&cells),
            self.string(path),
        ];
        self.tuple(&items)
    }

    /// By their indices. Those that nothing makes or uses are left out.
    pub(super) fn class_table(&mut self) -> Vec<Word> {
        let solver = self.solver;
        let mut is_used = SecondaryMap::<ClassId, bool>::new();
        let made = solver.objects.iter().map(|(id, &it)| {
            if let Object::Class(class) = it { class } else { solver.class_of(id) }
        });
        let used = made.chain(Builtin::ALL.iter().map(|&class| class.into()));
        used.flat_map(|class| solver.lineage(class)).for_each(|class| is_used[class] = true);
        let entry =
            |class| if is_used[class] { self.constant(Constant::Class(class)) } else { number(0) };
        solver.program.classes.keys().map(entry).collect()
    }

    pub(super) fn class(&mut self, id: ClassId) -> Word {
        self.described(Constant::Class(id), words_in::<ClassObject>(), |this| {
            let (solver, class) = (this.solver, &this.solver.program.classes[id]);
            let (members, layout) = (this.members_of(id), this.layouts[id].clone());
            let fields =
                layout.fields.iter().flat_map(|it| [this.name(it.name), number(it.is_raw.into())]);
            let fields: Vec<_> = fields.collect();
            let fields = this.span(&fields, words_in::<layout::Field>());
            let base = class.base.map_or(NOTHING, |base| this.constant(Constant::Class(base)));
            let [bases, order] = class.second_base.map_or([NOTHING; 2], |second| {
                let own = solver.lineage(id).filter(|&it| !solver.inherits(second, it));
                let bases =
                    this.tuple_of(class.base.into_iter().chain([second]).map(Constant::Class));
                [bases, this.tuple_of(own.chain(solver.lineage(second)).map(Constant::Class))]
            });
            let flags = [
                (layout.has_dict, HAS_DICT),
                (class.is_final, IS_FINAL),
                (class.is_library, IS_IMMUTABLE),
                (class.is_hidden, IS_HIDDEN),
            ];
            let flags = number(flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1).sum());
            let names = [this.string(&class.name), this.string(&class.qualified_name)];
            let start = [header(Builtin::Type.word(), 0), names[0], names[1], base, bases, order];
            let word = [number(this.class_word(id) as usize)];
            [
                &start[..],
                &word,
                &fields,
                &members,
                &[NOTHING, number(layout.room), NOTHING, number(0), flags],
            ]
            .concat()
        })
    }

    /// A class of the library has only the members that something may look for.
    fn members_of(&mut self, id: ClassId) -> [Word; 2] {
        let (solver, class) = (self.solver, &self.solver.program.classes[id]);
        // Whether it defines a special method matters even if nothing calls it.
        let has_specials = !id.is_native() || solver.holds(Fact::OpenClasses);
        let is_needed = |&name: &NameId| {
            !class.is_library
                || solver.looked_up.contains(&(id, name))
                || name == Special::Module.into()
                || has_specials && name < Special::New.into()
        };
        let mut names = Vec::new();
        let assigned = self.assigned.get(&id).into_iter().flatten().copied();
        for name in class.members.iter().map(|member| member.0).filter(is_needed).chain(assigned) {
            names.extend((!names.contains(&name)).then_some(name));
        }
        let words: Vec<_> =
            names.iter().flat_map(|&name| [self.name(name), self.first_value(id, name)]).collect();
        let places = (self.words.len()..).step_by(words_in::<Member>());
        self.members.extend(names.iter().zip(places).map(|(&name, place)| ((id, name), place)));
        self.span(&words, words_in::<Member>())
    }

    fn first_value(&mut self, class: ClassId, name: NameId) -> Word {
        let declared = self.solver.program.classes[class].members.iter();
        let parts: Vec<_> =
            declared.filter(|it| it.0 == name).filter_map(|it| Some((it.1, it.2?))).collect();
        let holder = match parts[..] {
            [] => return UNSET,
            [(Flavour::Plain, value), ..] => return self.constant(value),
            [(flavour, _), ..] => flavour.holder().map_or(Builtin::Property, |(holder, _)| holder),
        };
        let layout = &self.layouts[holder.into()];
        let mut words =
            [vec![header(holder.word(), 0)], vec![NOTHING; layout.fields.len()]].concat();
        words.resize(1 + layout.word_count(), UNSET);
        for ((_, place), function) in
            parts.into_iter().filter_map(|(it, function)| it.holder().zip(Some(function)))
        {
            words[place] = self.constant(function);
        }
        object(self.add(&words))
    }
}
