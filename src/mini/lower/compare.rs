//! Comparisons and truth. Each gives a raw bool.

use super::lists::string_field;
use super::representation::is_small_int;
use super::{Lowering, Typed};
use crate::frontend::mini::ast::Comparison;
use crate::ir::machine::{Access, Base, Binary};
use crate::ir::{Condition, Operand, Relation};
use crate::mini::infer::Kinds;
use crate::mini::ops::Op as Dynamic;
use minipython_rt::abi::mini::layout;
use minipython_rt::abi::mini::primitives::{DIFFER, DIFFER_FROM_INT, ORDER, ORDER_STRINGS};
use minipython_rt::abi::sequences::{HEADER_SIZE, LENGTH_OFFSET, STRING_SIZE_OFFSET, Storage};
use minipython_rt::abi::{Action, Primitive, WORD_SIZE};

fn is_raw(value: Typed) -> bool {
    value.kinds.storage() != Storage::Tagged
}

impl Lowering<'_> {
    pub(super) fn compare(&mut self, comparison: Comparison, left: Typed, right: Typed) -> Operand {
        let relation = match comparison {
            Comparison::Equal => Relation::Equal,
            Comparison::NotEqual => Relation::NotEqual,
            Comparison::Less => Relation::Less,
            Comparison::LessOrEqual => Relation::LessOrEqual,
            Comparison::Greater => Relation::Greater,
            Comparison::GreaterOrEqual => Relation::GreaterOrEqual,
        };
        let condition = self.by_first_elements(relation, [left, right], |this| match relation {
            Relation::Equal | Relation::NotEqual => {
                this.equal(left, right).being(relation == Relation::Equal)
            }
            _ => this.order(relation, left, right),
        });
        self.out.test(condition)
    }

    fn order(&mut self, relation: Relation, left: Typed, right: Typed) -> Condition {
        if left.kinds.is_within(Kinds::NUMBER) || right.kinds.is_within(Kinds::NUMBER) {
            return relation
                .of(self.number(left, Action::OrderLeft), self.number(right, Action::OrderRight));
        }
        let words = [left.word, right.word];
        let sign = match left.kinds & right.kinds {
            _ if left.kinds | right.kinds == Kinds::STR => self.runtime(&ORDER_STRINGS, &words),
            common if common.may_be(Kinds::INT) => {
                let [a, b] = words.map(|word| self.untag_small_int(word));
                let difference = self.out.binary(Binary::Subtract, a, b);
                self.unless_both_small(words, difference, &ORDER)
            }
            _ => self.runtime(&ORDER, &words),
        };
        relation.of(sign, 0)
    }

    fn unless_both_small(
        &mut self,
        [a, b]: [Operand; 2],
        quick: Operand,
        slow: &'static Primitive,
    ) -> Operand {
        let both = self.out.binary(Binary::And, a, b);
        self.out.fallback(is_small_int(both), quick, slow, &[a, b])
    }

    fn equal(&mut self, left: Typed, right: Typed) -> Condition {
        let with_numbers =
            |kinds: Kinds| if kinds.may_be(Kinds::NUMBER) { kinds | Kinds::NUMBER } else { kinds };
        let common = with_numbers(left.kinds) & with_numbers(right.kinds);
        let words = [left.word, right.word];
        let are_literals = [left, right]
            .iter()
            .all(|value| !self.version.instance.type_of(value.source, 0).may_be_joined);
        let has_one_word_each =
            common.is_within(if are_literals { Kinds::NONE | Kinds::STR } else { Kinds::NONE });
        let difference = match (left, right) {
            _ if common == Kinds::NEVER => return Condition::always(false),
            _ if is_raw(left) && is_raw(right)
                || has_one_word_each
                || self.is_empty_list(left)
                || self.is_empty_list(right) =>
            {
                return Relation::Equal.of(left.word, right.word);
            }
            (number, other) | (other, number) if is_raw(number) => {
                return self.equal_to_number(other, number);
            }
            (string, other) | (other, string) if string.kinds == Kinds::STR => {
                self.differ_from_string(other, string)
            }
            _ if (left.kinds & right.kinds).may_be(Kinds::INT) => {
                let difference = self.out.binary(Binary::Xor, left.word, right.word);
                self.unless_both_small(words, difference, &DIFFER)
            }
            _ => self.runtime(&DIFFER, &words),
        };
        Relation::Equal.of(difference, 0)
    }

    pub(super) fn is_empty_list(&self, value: Typed) -> bool {
        self.defining_inst(value)
            .is_some_and(|inst| inst.op == Dynamic::List && inst.args.is_empty())
    }

    fn equal_to_number(&mut self, mixed: Typed, number: Typed) -> Condition {
        let is_word_sized = number.kinds == Kinds::BOOL
            || number.word.constant().and_then(layout::small_int).is_some();
        if !is_word_sized {
            let small = self.untag_small_int(mixed.word);
            let quick = self.out.binary(Binary::Xor, small, number.word);
            let arguments = [mixed.word, number.word];
            let difference =
                self.out.fallback(is_small_int(mixed.word), quick, &DIFFER_FROM_INT, &arguments);
            return Relation::Equal.of(difference, 0);
        }
        let may_equal_bool =
            number.kinds == Kinds::BOOL || matches!(number.word, Operand::Const(0 | 1));
        let mut found = Operand::Const(0);
        for kinds in [Kinds::INT, Kinds::BOOL] {
            if mixed.kinds.may_be(kinds) && (kinds == Kinds::INT || may_equal_bool) {
                let spelling = self.tagged(Typed { kinds, ..number });
                let matches = self.out.test(Relation::Equal.of(mixed.word, spelling));
                found = self.out.binary(Binary::Or, found, matches);
            }
        }
        Relation::NotEqual.of(found, 0)
    }

    fn if_string(
        &mut self,
        mixed: Typed,
        then: impl FnOnce(&mut Self) -> Operand,
        otherwise: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        if !mixed.kinds.may_be(Kinds::STR) {
            return otherwise(self);
        } else if mixed.kinds == Kinds::STR {
            return then(self);
        }
        let tag = self.out.binary(Binary::And, mixed.word, layout::TAG_MASK);
        self.choose(Relation::Equal.of(tag, layout::STRING_TAG), then, otherwise)
    }

    /// Zero if they are equal. The header and the first word of text settle most cases.
    fn differ_from_string(&mut self, other: Typed, string: Typed) -> Operand {
        let differ = |this: &mut Self| {
            let [header, text] = [0, HEADER_SIZE].map(|offset| {
                let [a, b] =
                    [other, string].map(|value| this.string_field(value, offset, WORD_SIZE));
                this.out.binary(Binary::Xor, a, b)
            });
            let difference = this.out.binary(Binary::Or, header, text);
            let known = if this.literal(other).is_some() { other } else { string };
            let size = this.string_field(known, STRING_SIZE_OFFSET, 4);
            let unread = this.out.select(Relation::Equal.of(difference, 0), size, 0.into());
            let is_settled = match size {
                Operand::Const(size) if size <= WORD_SIZE as i64 => return difference,
                _ => Relation::LessOrEqual.of(unread, WORD_SIZE as i64),
            };
            this.out.fallback(is_settled, difference, &ORDER_STRINGS, &[other.word, string.word])
        };
        self.if_string(other, differ, |_| 1.into())
    }

    /// The bytes of the object, if `value` is a string constant.
    fn literal(&self, value: Typed) -> Option<Vec<u8>> {
        let Dynamic::Str(id) = self.defining_inst(value)?.op else { return None };
        Some(self.strings.object(id))
    }

    fn string_field(&mut self, string: Typed, offset: usize, size: usize) -> Operand {
        if let Some(object) = self.literal(string) {
            return object[offset..][..size]
                .iter()
                .rev()
                .fold(0, |field, &byte| field << 8 | i64::from(byte))
                .into();
        }
        let base = if string.kinds == Kinds::STR { Base::String } else { Base::Unknown };
        self.out.load(string_field(offset, size as u8, base), string.word)
    }

    pub(super) fn truth(&mut self, value: Typed) -> Operand {
        match value.kinds {
            Kinds::BOOL => value.word,
            Kinds::INT => self.is_nonzero(value.word),
            Kinds::LIST => {
                let length = self.out.load(Access::length(Base::List), value.word);
                self.is_nonzero(length)
            }
            _ => {
                let has_text = |this: &mut Self| {
                    let length = this.string_field(value, LENGTH_OFFSET, 4);
                    this.is_nonzero(length)
                };
                self.if_string(value, has_text, |this| {
                    this.is_no_false_word(
                        value,
                        &[Kinds::NONE, Kinds::BOOL, Kinds::INT, Kinds::LIST],
                    )
                })
            }
        }
    }

    fn is_nonzero(&mut self, word: Operand) -> Operand {
        self.out.test(Relation::NotEqual.of(word, 0))
    }

    /// Apart from strings, each kind has a single false word.
    fn is_no_false_word(&mut self, value: Typed, kinds: &[Kinds]) -> Operand {
        let Some((&kind, rest)) = kinds.split_first() else { return 1.into() };
        let false_word = match kind {
            _ if !value.kinds.may_be(kind) => return self.is_no_false_word(value, rest),
            Kinds::NONE => layout::NONE.into(),
            Kinds::LIST => self.empty_list(),
            _ => self.tagged(Typed { word: 0.into(), kinds: kind, ..value }),
        };
        self.choose(
            Relation::NotEqual.of(value.word, false_word),
            |this| this.is_no_false_word(value, rest),
            |_| 0.into(),
        )
    }
}
