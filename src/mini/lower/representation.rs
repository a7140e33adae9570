//! Moving between raw and tagged words.
//!
//! A value that is always an int, or always a bool, is raw. Any other is a tagged word, so a list,
//! a string and `None` look the same whether or not their type is known.

use super::{Lowering, Typed};
use crate::ir::machine::Binary;
use crate::ir::{Condition, Operand, Relation, Strings};
use crate::mini::infer::Kinds;
use minipython_rt::abi::mini::layout::{self, SMALL_INT_BIT};
use minipython_rt::abi::mini::primitives::{BOX_INT, INT_OPERAND, NUMBER_OPERAND};
use minipython_rt::abi::sequences::Storage;
use minipython_rt::abi::{Action, Primitive};

pub fn is_small_int(word: Operand) -> Condition {
    Relation::Overlaps.of(word, SMALL_INT_BIT)
}

impl Lowering<'_> {
    /// `value` as a holder of `kinds` wants it. Those include its own.
    pub(super) fn widen(&mut self, value: Typed, kinds: Kinds) -> Operand {
        match (value.kinds, kinds.storage()) {
            // An unbound variable is never read, but a load from it may be hoisted.
            (Kinds::NEVER, _) if kinds == Kinds::LIST => self.empty_list(),
            (Kinds::NEVER, _) if kinds == Kinds::STR => self.string(Strings::EMPTY),
            (Kinds::NEVER, Storage::Tagged) => layout::NONE.into(),
            (Kinds::NEVER, _) => 0.into(),
            (_, Storage::Tagged) => self.tagged(value),
            _ => value.word,
        }
    }

    pub(super) fn tagged(&mut self, value: Typed) -> Operand {
        match (value.kinds, value.word) {
            (Kinds::INT, Operand::Const(n)) if let Some(word) = layout::small_int(n) => word.into(),
            (Kinds::INT, n) => {
                let (word, overflow) = self.tag_small_int(n);
                self.out.fallback(Relation::GreaterOrEqual.of(overflow, 0), word, &BOX_INT, &[n])
            }
            (Kinds::BOOL, truth) => {
                let shifted = self.out.binary(Binary::ShiftLeft, truth, layout::BOOL_SHIFT);
                self.out.binary(Binary::Add, shifted, layout::FALSE)
            }
            (_, word) => word,
        }
    }

    /// The tagged form of `n`, and a word that is negative if `n` is too wide for it.
    pub(super) fn tag_small_int(&mut self, n: Operand) -> (Operand, Operand) {
        let doubled = self.out.binary(Binary::ShiftLeft, n, 1);
        let word = self.out.binary(Binary::Add, doubled, SMALL_INT_BIT);
        (word, self.out.binary(Binary::Xor, word, n))
    }

    pub(super) fn untag_small_int(&mut self, word: Operand) -> Operand {
        self.out.binary(Binary::ShiftRight, word, 1)
    }

    /// `value` as a raw int, or an error that blames `action`.
    pub(super) fn int(&mut self, value: Typed, action: Action) -> Operand {
        self.doing(action);
        self.raw(value, Kinds::INT, &INT_OPERAND)
    }

    /// Like `int`, but takes a bool too.
    pub(super) fn number(&mut self, value: Typed, action: Action) -> Operand {
        self.doing(action);
        self.raw(value, Kinds::NUMBER, &NUMBER_OPERAND)
    }

    fn raw(&mut self, value: Typed, accepted: Kinds, slow: &'static Primitive) -> Operand {
        if value.kinds.storage() != Storage::Tagged && value.kinds.is_within(accepted) {
            return value.word;
        }
        let word = self.tagged(value);
        let quick = self.untag_small_int(word);
        self.out.fallback(is_small_int(word), quick, slow, &[word])
    }
}
