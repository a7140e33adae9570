//! Arithmetic modulo 2^64, as in hashes and random number generators. An int whose low word is all
//! that matters, or all that it has, is computed in one machine word and never made whole.

use super::Lowerer;
use super::values::Lowered;
use crate::ir::machine::{Binary, Conversion};
use crate::ir::{Operand, Relation, Value};
use crate::python::infer::types::INT;
use crate::python::infer::{Instance, Range, type_of};
use crate::python::ops::{Function, Inst, Op};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::python::Operator::{self, *};

/// An operator on two ints.
struct Operation {
    operator: Operator,
    left: Range,
    right: Range,
    result: Range,
}

impl Operation {
    fn of(inst: &Inst, instance: &Instance) -> Option<Self> {
        let (Op::Binary(operator) | Op::InPlace(operator)) = inst.op else { return None };
        let [left, right, result] = [inst.args[0], inst.args[1], inst.result.into()].map(|it| {
            Some(type_of(&instance.types, it))
                .filter(|it| it.is_only(INT) && it.may_be(INT))
                .map(|it| it.range)
        });
        Some(Self { operator, left: left?, right: right?, result: result? })
    }

    /// Whether the low words of the operands give what is needed of the result.
    fn takes_low_words(&self, is_needed_whole: bool) -> bool {
        let is_enough = !is_needed_whole || self.result.is_small() || self.result.is_unsigned();
        match self.operator {
            Add | Subtract | Multiply | And | Or | Xor => is_enough,
            ShiftLeft => is_enough && self.right.is_within(0, 63),
            Modulo => mask_of(self.right).is_some(),
            _ => false,
        }
    }

    fn divides_word(&self) -> bool {
        self.left.fills_word()
            && match self.operator {
                ShiftRight => self.right.is_within(0, 63),
                FloorDivide | Modulo => self.right.is_small() && self.right.min > 0,
                _ => false,
            }
    }

    /// Whether a tagged word is likely to be too short for it.
    fn is_wide(&self, is_needed_whole: bool) -> bool {
        self.left.fills_word()
            || self.right.fills_word()
            || match self.operator {
                Multiply | ShiftLeft => !is_needed_whole && !self.result.is_small(),
                _ => self.result.fills_word(),
            }
    }
}

/// The bits that are left by a modulus that is a power of two.
fn mask_of(modulus: Range) -> Option<i64> {
    modulus.sole().filter(|n| n.count_ones() == 1).map(|n| (n - 1) as i64)
}

fn passes_on(inst: &Inst) -> bool {
    matches!(inst.op, Op::Copy | Op::Bound(..) | Op::Without(_))
}

/// The operations to compute in one word. Their results may be right only modulo 2^64.
pub fn choose(instance: &Instance, body: &Function) -> SecondaryMap<Value, bool> {
    let mut is_needed_whole = SecondaryMap::<Value, bool>::new();
    let exits = body.blocks.values().flat_map(|block| block.exit.operands());
    exits.filter_map(Operand::value).for_each(|it| is_needed_whole[it] = true);
    // A use comes after its definition.
    for inst in body.blocks.values().rev().flat_map(|block| block.insts.iter().rev()) {
        let is_whole = is_needed_whole[inst.result];
        let takes_less = inst.op == Op::Failed
            || passes_on(inst) && !is_whole
            || Operation::of(inst, instance)
                .is_some_and(|it| it.divides_word() || it.takes_low_words(is_whole));
        inst.args
            .iter()
            .filter_map(|arg| arg.value())
            .for_each(|it| is_needed_whole[it] |= !takes_less);
    }
    let mut wraps = SecondaryMap::<Value, bool>::new();
    for inst in body.insts() {
        let is_big = |it: Value| wraps[it] && !instance.types[it].is_small();
        let follows_one = inst.args.iter().filter_map(|arg| arg.value()).any(is_big);
        wraps[inst.result] = passes_on(inst) && follows_one
            || Operation::of(inst, instance).is_some_and(|it| {
                let is_whole = is_needed_whole[inst.result];
                it.divides_word()
                    || it.takes_low_words(is_whole) && (follows_one || it.is_wide(is_whole))
            });
    }
    wraps
}

impl Lowerer<'_, '_> {
    /// Of an int, in two's complement.
    pub fn low_word(&mut self, int: Operand) -> Operand {
        let (known, word) = (self.type_of(int), self.word(int));
        match known.range.sole() {
            Some(n) => (n as i64).into(),
            None if known.is_small() => self.untagged(word),
            None => self.convert(Conversion::LowWord, word),
        }
    }

    pub fn wrapped(&mut self, operator: Operator, left: Operand, right: Operand) -> Lowered {
        let (a, b) = (self.low_word(left), self.low_word(right));
        let bits = match operator {
            Add => self.out.binary(Binary::Add, a, b),
            Subtract => self.out.binary(Binary::Subtract, a, b),
            Multiply => self.out.binary(Binary::Multiply, a, b),
            And | Or | Xor => self.out.binary(super::arithmetic::bitwise(operator), a, b),
            ShiftLeft if b.constant().is_some() => self.out.binary(Binary::ShiftLeft, a, b),
            ShiftLeft => self.out.binary(Binary::ShiftLeftBy, a, b),
            ShiftRight if b.constant().is_some() => {
                self.out.binary(Binary::ShiftRightUnsigned, a, b)
            }
            ShiftRight => {
                let (half, count) = (
                    self.out.binary(Binary::ShiftRightUnsigned, a, 1),
                    self.out.binary(Binary::Subtract, b, 1),
                );
                let shifted = self.out.binary(Binary::ShiftRightBy, half, count);
                self.out.select(Relation::Equal.of(b, 0), a, shifted)
            }
            Modulo if let Some(mask) = mask_of(self.type_of(right).range) => {
                self.out.binary(Binary::And, a, mask)
            }
            _ => self.divide_word(a, b, operator == Modulo),
        };
        match self.result_type().is_small() {
            true => self.tag(bits),
            false => Lowered::Word(self.convert(Conversion::Unsigned, bits)),
        }
    }

    /// A division takes 63 bits, so the last bit follows as in long division.
    fn divide_word(&mut self, word: Operand, divisor: Operand, wants_remainder: bool) -> Operand {
        let half = self.out.binary(Binary::ShiftRightUnsigned, word, 1);
        let quotient = self.out.binary(Binary::DivideUnsigned, half, divisor);
        let doubled = self.out.binary(Binary::ShiftLeft, quotient, 1);
        let taken = self.out.binary(Binary::Multiply, doubled, divisor);
        let rest = self.out.binary(Binary::Subtract, word, taken);
        let (as_is, corrected) = match wants_remainder {
            true => (rest, self.out.binary(Binary::Subtract, rest, divisor)),
            false => (doubled, self.out.binary(Binary::Add, doubled, 1)),
        };
        self.out.select(Relation::Less.of(rest, divisor), as_is, corrected)
    }
}
