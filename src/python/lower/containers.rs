//! Making, indexing and searching containers.

use super::choice::Form;
use super::values::{Lowered, tagged};
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Binary, Op, Symbol};
use crate::ir::{Operand, Relation};
use crate::python::definitions::ClassId;
use crate::python::infer::types::*;
use crate::python::infer::{Place, Type};
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::python::layout::{
    self, Character, DictEntry, Kind, ListObject, OBJECT_TAG, Shared, header_word,
};
use minipython_rt::abi::python::rows::{SET_HAS, *};
use minipython_rt::abi::python::{Builtin, Row, Special};
use std::mem::offset_of;

/// A list this short is made in line, with its items inside it.
const INLINE_ITEMS: usize = 12;

impl Lowerer<'_, '_> {
    pub fn new_list(&mut self, items: &[Operand]) -> Lowered {
        if items.len() > INLINE_ITEMS {
            let items = self.tuple_of(items);
            return self.runtime(&LIST_OF, &[items]);
        }
        self.container = self.result_type().clone();
        let length = items.len() as i64;
        let start =
            [header_word(layout::LIST, length as u32), WORD_SIZE as i64, length].map(Operand::from);
        let words = [&start[..], &self.words(items)].concat();
        let list = self.new_object(&words);
        if length > 0 {
            let inside =
                self.out.binary(Binary::Add, list, size_of::<ListObject>() as i64 - OBJECT_TAG);
            self.store(at::list_items(&self.container), list, inside);
        }
        Lowered::Word(list)
    }

    /// Tagged.
    pub fn length_of(&mut self, container: Operand, can_change: bool) -> Operand {
        let access = if can_change { at::length(&self.container) } else { at::fixed_length() };
        let length = self.out.load(access, container);
        self.out.binary(Binary::ShiftLeft, length, 1)
    }

    /// Whether `len` of its instances is in their header.
    pub fn is_sized(&self, class: ClassId) -> bool {
        use Kind::*;
        matches!(self.solver.kind(class), Str | Tuple | List | Dict | Set | FrozenSet)
    }

    /// Adds a case for the classes of these kinds that leave these methods to the runtime.
    pub fn case_of_kinds(
        &mut self,
        word: Operand,
        rest: &mut Type,
        kinds: &[Kind],
        methods: &[Special],
        build: impl FnOnce(&mut Self) -> Lowered,
    ) {
        let classes = self.solver.by_class(rest).into_iter().map(|(class, _)| class);
        let is_fit = |&class: &ClassId| {
            kinds.contains(&self.solver.kind(class)) && !self.solver.may_define(class, methods)
        };
        let classes: Vec<_> = classes.filter(is_fit).collect();
        if !classes.is_empty() {
            self.case(|this| {
                this.applies_to(word, rest, &classes);
                build(this)
            });
        }
    }

    /// The place of an index within a sequence. Like every place and length here, it is tagged.
    fn place(
        &mut self,
        sequence: Operand,
        length: Operand,
        key: Operand,
        is_store: bool,
    ) -> Operand {
        let index = self.int(key);
        let is_store = Operand::Const(if is_store { layout::TRUE } else { layout::FALSE });
        if !index.known.is_only(INTEGRAL) {
            self.expect(self.is_small(index.word, &index.known));
        }
        let (range, is_small) = (index.known.range, index.known.is_small());
        if is_small && (range.min >= 0 || range.max < 0) {
            let place = if range.min >= 0 {
                index.word
            } else {
                self.out.binary(Binary::Add, index.word, length)
            };
            self.guard(Relation::Below.of(place, length), &FAIL_INDEX, &[sequence, is_store]);
            return place;
        }
        let args = [sequence, index.word, is_store];
        let small =
            self.fallback(self.is_small(index.word, &index.known), index.word, &PLACE_OF, &args);
        self.fallback(Relation::Below.of(small, length), small, &PLACE_OF, &args)
    }

    pub fn list_element(&mut self, list: Operand, place: Operand) -> Lowered {
        let items = self.out.load(at::list_items(&self.container), list);
        Lowered::Word(self.out.emit(Op::Load(at::element(&self.container)), &[items, place]))
    }

    pub fn tuple_item(&mut self, tuple: Operand, place: Operand) -> Lowered {
        Lowered::Word(match place {
            Operand::Const(place @ 0..0x1000) => {
                self.out.load(at::fixed(1 + place as usize / 2), tuple)
            }
            _ => self.out.emit(Op::Load(at::tuple_element()), &[tuple, place]),
        })
    }

    pub fn tuple_items(&mut self, tuple: Operand, length: u32) -> Vec<Lowered> {
        let word = self.word(tuple);
        (0..length).map(|place| self.tuple_item(word, tagged(place))).collect()
    }

    pub fn ascii_string(&mut self, code: Operand) -> Operand {
        let first = offset_of!(Shared, characters) as i64 + OBJECT_TAG;
        let table = self.out.emit(Op::Address(Symbol::Shared(first as i32)), &[]);
        let offset = self.out.binary(Binary::Multiply, code, size_of::<Character>() as i64);
        self.out.binary(Binary::Add, table, offset)
    }

    /// The place must be within the string.
    pub fn character(&mut self, string: Operand, place: Operand) -> Lowered {
        let quick = |this: &mut Self| {
            this.case(|this| {
                let (length, size) = (
                    this.out.load(at::fixed_length(), string),
                    this.out.load(at::text_size(), string),
                );
                this.expect(Relation::Equal.of(length, size));
                let text = this.out.load(at::text(), string);
                let offset = this.untagged(place);
                let code = this.out.emit(Op::Load(at::byte()), &[text, offset]);
                Lowered::Word(this.ascii_string(code))
            })
        };
        self.choose_as(Form::Word, quick, |this| this.runtime(&GET_ELEMENT, &[string, place]))
    }

    pub fn index(&mut self, container: Operand, key: Operand) -> Lowered {
        let (word, known) = (self.word(container), self.type_of(container));
        let quick = |this: &mut Self| {
            let rest = &mut this.planned(&[container, key]);
            if this.type_of(key).may_be(INTEGRAL) {
                this.case_of(word, rest, Builtin::List, |this| {
                    let length = this.length_of(word, true);
                    let place = this.place(word, length, key, false);
                    this.list_element(word, place)
                });
                let tuples = this.solver.of_kinds(rest, &[Kind::Tuple]);
                let fixed = this.solver.tuple_length(&tuples).filter(|_| !rest.may_be(ESCAPED));
                this.case_of(word, rest, Builtin::Tuple, |this| {
                    let length = fixed.map_or_else(|| this.length_of(word, false), tagged);
                    let place = this.place(word, length, key, false);
                    this.tuple_item(word, place)
                });
                if !known.may_be(ESCAPED) {
                    this.case_of(word, rest, Builtin::Str, |this| {
                        let length = this.length_of(word, false);
                        let place = this.place(word, length, key, false);
                        this.character(word, place)
                    });
                }
            }
            this.case_of_kinds(
                word,
                rest,
                &[Kind::Dict],
                &[Special::GetItem, Special::Missing],
                |this| this.dict_item(container, key),
            );
        };
        let row = if self.is_native_sequence(&known) { &GET_ELEMENT } else { &GET_ITEM };
        self.choose(quick, |this| this.generally(row, &[container, key], &[]))
    }

    /// In a `try`, only a key that is missing pays for catching, if no key can raise.
    fn dict_item(&mut self, dict: Operand, key: Operand) -> Lowered {
        let (known, args) = (self.type_of(dict), self.words(&[dict, key]));
        let keys = known.objects.iter().map(|&it| self.solver.held(Place::Key(it)));
        let is_plain = keys.chain([self.type_of(key)]).all(|it| it.is_only(!ESCAPED));
        if self.handler.is_none() || !is_plain || known.may_be(ESCAPED) {
            return self.runtime(&DICT_ITEM, &args);
        }
        let found = self.safely(&DICT_GET, &[args[0], args[1], layout::ABSENT.into()]);
        self.guard(Relation::NotEqual.of(found, layout::ABSENT), &DICT_ITEM, &args);
        Lowered::Word(found)
    }

    /// Whether subscripting it can run none of the program's code.
    fn is_native_sequence(&self, known: &Type) -> bool {
        let is_sequence = |&it: &ObjectId| {
            [Builtin::List, Builtin::Tuple].map(ClassId::from).contains(&self.solver.class_of(it))
        };
        !known.may_be(ESCAPED) && known.objects.iter().all(is_sequence)
    }

    /// Adds the cases of `+` on sequences. `rest` is what the left one may be.
    pub fn joining_cases(
        &mut self,
        left: Operand,
        right: Operand,
        mut rest: Type,
        is_in_place: bool,
    ) {
        let (added, operands) = (self.type_of(right), [left, right]);
        let lengths = [&rest, &added].map(|it| self.solver.tuple_length(it));
        let [(class, _)] = self.solver.by_class(&added)[..] else { return };
        let sequences = [Builtin::Str, Builtin::List, Builtin::Tuple];
        let Some(class) =
            sequences.into_iter().find(|&it| class == it.into() && !added.may_be(ESCAPED))
        else {
            return;
        };
        let word = self.word(left);
        self.case_of(word, &mut rest, class, |this| match (class, lengths) {
            (Builtin::Str, _) => this.generally(&CONCATENATE, &operands, &[]),
            (Builtin::List, _) if is_in_place => {
                this.generally(&LIST_EXTEND, &operands, &[]);
                Lowered::Word(word)
            }
            (_, [Some(first), Some(second)]) => {
                let items =
                    [this.tuple_items(left, first), this.tuple_items(right, second)].concat();
                this.new_tuple(&items, true)
            }
            _ => this.generally(&CONCATENATE_ITEMS, &operands, &[]),
        });
    }

    pub fn repeating_case(&mut self, list: Operand, count: Operand, mut rest: Type) {
        let made = self.result_type();
        let holds_pointers = made.may_be(ESCAPED)
            || made.objects.iter().any(|&it| self.solver.held(Place::Element(it)).may_be_object());
        let (word, flag) =
            (self.word(list), if holds_pointers { layout::TRUE } else { layout::FALSE });
        self.case_of(word, &mut rest, Builtin::List, |this| {
            this.generally(&REPEAT_LIST, &[list, count], &[flag.into()])
        });
    }

    pub fn slice(&mut self, operands: &[Operand]) -> Lowered {
        let row: &Row = if self.is_native_sequence(&self.type_of(operands[0])) {
            &SLICE_OF
        } else {
            &GET_SLICE
        };
        self.generally(row, operands, &[])
    }

    pub fn store_item(&mut self, container: Operand, key: Operand, value: Operand) -> Lowered {
        let (word, operands) = (self.word(container), [container, key, value]);
        let quick = |this: &mut Self| {
            let rest = &mut this.planned_with(&operands, &mut |_, _, _| Lowered::NONE);
            if this.type_of(key).may_be(INTEGRAL) {
                this.case_of(word, rest, Builtin::List, |this| {
                    let (value, length) = (this.word(value), this.length_of(word, true));
                    let place = this.place(word, length, key, true);
                    let items = this.out.load(at::list_items(&this.container), word);
                    this.out.emit(Op::Store(at::element(&this.container)), &[items, place, value]);
                    Lowered::NONE
                });
            }
            this.case_of_kinds(word, rest, &[Kind::Dict], &[Special::SetItem], |this| {
                this.generally(&DICT_SET, &operands, &[])
            });
        };
        self.choose(quick, |this| this.generally(&SET_ITEM, &operands, &[]))
    }

    pub fn contains(&mut self, container: Operand, item: Operand) -> Lowered {
        let (word, operands) = (self.word(container), [container, item]);
        let quick = |this: &mut Self| {
            let rest = &mut this.planned(&operands);
            for (kinds, row) in
                [(&[Kind::Dict][..], &DICT_HAS), (&[Kind::Set, Kind::FrozenSet], &SET_HAS)]
            {
                this.case_of_kinds(word, rest, kinds, &[Special::Contains], |this| {
                    this.generally(row, &operands, &[])
                });
            }
        };
        self.choose(quick, |this| this.generally(&CONTAINS, &operands, &[]))
    }

    /// The key and the value of a dict's entry. The case gives up unless there is one at this place.
    pub fn dict_entry(&mut self, dict: Operand, place: Operand) -> [Operand; 2] {
        let (place, used) = (
            self.out.binary(Binary::RotateLeft, place, 63),
            self.out.load(at::dict_used(&self.container), dict),
        );
        self.expect(Relation::Below.of(place, used));
        let index =
            self.out.binary(Binary::Multiply, place, (size_of::<DictEntry>() / WORD_SIZE) as i64);
        let entries = self.out.load(at::dict_entries(&self.container), dict);
        let entry = [true, false].map(|is_key| {
            self.out.emit(Op::Load(at::entry(&self.container, is_key)), &[entries, index])
        });
        self.expect(Relation::NotEqual.of(entry[0], layout::ABSENT));
        entry
    }

    pub fn append(&mut self, list: Operand, item: Operand) -> Lowered {
        let (length, capacity) = (
            self.out.load(at::length(&self.container), list),
            self.out.load(at::list_capacity(&self.container), list),
        );
        self.fallback(Relation::NotEqual.of(length, capacity), 0.into(), &LIST_GROW, &[list]);
        let longer = self.out.binary(Binary::Add, length, 1);
        self.store(at::length(&self.container), list, longer);
        let items = self.out.load(at::list_items(&self.container), list);
        let place = self.out.binary(Binary::ShiftLeft, length, 1);
        self.out.emit(Op::Store(at::element(&self.container)), &[items, place, item]);
        Lowered::NONE
    }

    /// Removes the last element. The case gives up on an empty list.
    pub fn pop(&mut self, list: Operand) -> Lowered {
        let length = self.out.load(at::length(&self.container), list);
        self.expect(Relation::NotEqual.of(length, 0));
        let (last, items) = (
            self.out.binary(Binary::Subtract, length, 1),
            self.out.load(at::list_items(&self.container), list),
        );
        let place = self.out.binary(Binary::ShiftLeft, last, 1);
        let element = self.out.emit(Op::Load(at::element(&self.container)), &[items, place]);
        self.out.emit(Op::Store(at::element(&self.container)), &[items, place, 0.into()]);
        self.store(at::length(&self.container), list, last);
        Lowered::Word(element)
    }
}
