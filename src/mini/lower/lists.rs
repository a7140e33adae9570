//! Making, measuring and indexing lists.

use super::{Lowering, Typed};
use crate::ir::machine::{Access, Base, Binary, Op, Region, Symbol};
use crate::ir::{Operand, Relation, Value};
use crate::mini::infer::Kinds;
use minipython_rt::abi::mini::layout::{self, STRING_TAG};
use minipython_rt::abi::mini::primitives::{FAIL_INDEX, FAIL_OPERAND, FAIL_RANGE};
use minipython_rt::abi::sequences::{self, LENGTH_OFFSET};
use minipython_rt::abi::{Action, Primitive};

/// The `size` bytes at `offset` in the string that a tagged word points to.
pub fn string_field(offset: usize, size: u8, base: Base) -> Access {
    Access::new(size, offset as i32 - STRING_TAG as i32, Region::CONSTANT, base)
}

fn base_of(list: Typed) -> Base {
    if list.kinds == Kinds::LIST { Base::List } else { Base::MaybeList }
}

impl Lowering<'_> {
    pub(super) fn empty_list(&mut self) -> Operand {
        self.out.emit(Op::Address(Symbol::EmptyList), &[])
    }

    /// Any answer will do for a value that is no list, since a guard stops the program first.
    fn elements(&self, list: Operand) -> (Kinds, Region) {
        list.value()
            .and_then(|list| self.version.elements(list))
            .unwrap_or((Kinds::ANY, Region::EVERYTHING))
    }

    pub(super) fn list(&mut self, result: Value, elements: &[Typed]) -> Operand {
        if elements.is_empty() {
            return self.empty_list();
        }
        let (kinds, region) = self.elements(result.into());
        let words: Vec<_> = elements.iter().map(|&element| self.widen(element, kinds)).collect();
        self.out.emit(Op::NewList(kinds.storage(), region), &words)
    }

    pub(super) fn range_count(&mut self, count: Typed) -> Operand {
        let count = self.int(count, Action::Range);
        self.out.guard(
            Relation::LessOrEqual.of(count, sequences::MAX_LENGTH),
            &FAIL_RANGE,
            &[count],
        );
        count
    }

    pub(super) fn range(
        &mut self,
        primitive: &'static Primitive,
        result: Value,
        count: Typed,
    ) -> Operand {
        let storage = self.elements(result.into()).0.storage();
        self.runtime(primitive, &[count.word, (storage as i64).into()])
    }

    pub(super) fn list_length(&mut self, list: Typed, action: Action) -> Operand {
        let word = self.require(list, Kinds::LIST, layout::TAG_MASK, action);
        self.out.load(Access::length(base_of(list)), word)
    }

    pub(super) fn len(&mut self, value: Typed) -> Operand {
        if value.kinds == Kinds::STR {
            return self.out.load(string_field(LENGTH_OFFSET, 4, Base::String), value.word);
        }
        if !value.kinds.may_be(Kinds::STR) {
            return self.list_length(value, Action::Length);
        }
        let word = self.require(value, Kinds::SEQUENCE, layout::NOT_SEQUENCE_MASK, Action::Length);
        let address = self.out.binary(Binary::And, word, !layout::TAG_MASK);
        self.out.load(Access::length(Base::Unknown), address)
    }

    /// Fails unless `value` is of `kinds`, whose tags are those with no bit of `mask`.
    fn require(&mut self, value: Typed, kinds: Kinds, mask: i64, action: Action) -> Operand {
        self.doing(action);
        let word = self.tagged(value);
        if !value.kinds.is_within(kinds) {
            self.out.guard(Relation::Disjoint.of(word, mask), &FAIL_OPERAND, &[word]);
        }
        word
    }

    /// Checks the list and the index, and gives the latter raw.
    fn element(&mut self, list: Typed, index: Typed) -> (Access, Operand) {
        let length = self.list_length(list, Action::Subscript);
        let is_in_range = self.version.has_element(list.source, index.source);
        let index = self.int(index, Action::Index);
        if !is_in_range {
            self.out.guard(Relation::Below.of(index, length), &FAIL_INDEX, &[index, length]);
        }
        let (kinds, region) = self.elements(list.source);
        (Access::element(kinds.storage(), region, base_of(list)), index)
    }

    pub(super) fn index(&mut self, list: Typed, index: Typed) -> Operand {
        let (access, index) = self.element(list, index);
        let base = self.tagged(list);
        self.out.emit(Op::Load(access), &[base, index])
    }

    pub(super) fn store(&mut self, list: Typed, index: Typed, value: Typed) -> Operand {
        let (access, index) = self.element(list, index);
        let (base, word) = (self.tagged(list), self.widen(value, self.elements(list.source).0));
        self.out.emit(Op::Store(access), &[base, index, word])
    }
}
