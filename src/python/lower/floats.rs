//! Operators on floats, and on numbers that may be floats.

use super::Lowerer;
use super::choice::Form;
use super::values::{Lowered, tagged};
use crate::ir::machine::{Binary, Conversion, Op, Unary};
use crate::ir::{Condition, Operand, Relation};
use crate::python::infer::types::*;
use minipython_rt::abi::python::{Operator, Row};

/// An int of up to this magnitude is a float exactly.
const EXACT_FLOAT: i64 = 1 << 53;
/// The magnitudes that [`Conversion::Square`] takes.
const SQUARED: [f64; 2] = [1.0 / (1u128 << 64) as f64, (1u128 << 64) as f64];

impl Lowerer<'_, '_> {
    /// Adds the cases of an operator whose result may be a float.
    pub fn float_cases(
        &mut self,
        operator: Operator,
        left: Operand,
        right: Operand,
        row: &'static Row,
    ) {
        let binary = match operator {
            Operator::Add => Binary::FloatAdd,
            Operator::Subtract => Binary::FloatSubtract,
            Operator::Multiply => Binary::FloatMultiply,
            Operator::Divide => return self.case(|this| this.divide_floats(left, right)),
            _ if !self.type_of(left).or(self.type_of(right)).may_be(FLOAT) => return,
            Operator::Power if self.type_of(right).word() == tagged(2).constant() => {
                return self.case(|this| this.square(left));
            }
            // Not as a last resort, which would be taken for rare.
            _ => {
                return self.case(|this| {
                    this.applies_to_floats(left, right);
                    this.generally(row, &[left, right], &[tagged(operator as u32)])
                });
            }
        };
        self.case(|this| {
            let a = this.widen_with(left, false, |this| this.applies_to_float(right));
            let b = this.widen_to_float(right, false);
            Lowered::float(this.out.binary(binary, a, b))
        });
    }

    fn is_tagged_float(&mut self, operand: Operand) -> Condition {
        if self.is_float(operand) || !self.type_of(operand).may_be(FLOAT) {
            return Condition::always(self.is_float(operand));
        }
        let word = self.word(operand);
        self.has_float_tag(word)
    }

    fn applies_to_float(&mut self, operand: Operand) {
        let condition = self.is_tagged_float(operand);
        self.applies_if(condition);
    }

    /// The case applies if either is a float.
    fn applies_to_floats(&mut self, left: Operand, right: Operand) {
        if !self.is_float(left) {
            let (is_float, found) = (self.is_tagged_float(left), self.out.function.new_block());
            self.out.continue_if(is_float.negated(), found.into());
            self.applies_to_float(right);
            self.out.exit(crate::ir::Exit::Jump(found.into()));
            self.out.block = found;
        }
    }

    fn divide_floats(&mut self, left: Operand, right: Operand) -> Lowered {
        let is_exact = !self.is_float(left) && !self.is_float(right);
        let [a, b] = [left, right].map(|it| self.widen_to_float(it, is_exact));
        let magnitude = match self.lowered(right) {
            Lowered::Float { bits: Operand::Const(bits), .. } => (bits << 1).into(),
            Lowered::Word(int) if self.type_of(right).is_only(INT) => int,
            _ => self.out.binary(Binary::ShiftLeft, b, 1),
        };
        self.expect(Relation::NotEqual.of(magnitude, 0));
        // Dividing by a power of two is the same as multiplying, which is quicker.
        let divisor = match self.lowered(right) {
            Lowered::Float { bits: Operand::Const(bits), .. } => f64::from_bits(bits as u64),
            _ => self
                .type_of(right)
                .word()
                .filter(|_| self.type_of(right).is_only(INT))
                .map_or(0.0, |word| (word >> 1) as f64),
        };
        if divisor.is_normal() && divisor.recip().is_normal() && divisor.to_bits() << 12 == 0 {
            let factor = self.as_float(Lowered::float((divisor.recip().to_bits() as i64).into()));
            return Lowered::float(self.out.binary(Binary::FloatMultiply, a, factor));
        }
        Lowered::float(self.out.binary(Binary::FloatDivide, a, b))
    }

    fn square(&mut self, base: Operand) -> Lowered {
        self.applies_to_float(base);
        let x = self.float(base);
        let [least, most] = SQUARED.map(|bound| (bound.to_bits() << 1) as i64);
        let magnitude = self.out.binary(Binary::ShiftLeft, x, 1);
        let excess = self.out.binary(Binary::Subtract, magnitude, least);
        let excess = self.out.select(Relation::Equal.of(magnitude, 0), magnitude, excess);
        self.expect(Relation::Below.of(excess, most.wrapping_sub(least)));
        Lowered::float(self.convert(Conversion::Square, x))
    }

    /// The bits of a number. The case gives up on an object, and on a rounded int if `is_exact`.
    pub fn widen_to_float(&mut self, operand: Operand, is_exact: bool) -> Operand {
        self.widen_with(operand, is_exact, |_| {})
    }

    /// `if_int` adds the tests for when it is no float.
    fn widen_with(
        &mut self,
        operand: Operand,
        is_exact: bool,
        if_int: impl FnOnce(&mut Self),
    ) -> Operand {
        if self.is_float(operand) {
            return self.float(operand);
        }
        let (int, mut results) = (self.int(operand), Vec::new());
        if int.known.may_be(FLOAT) {
            let (has_tag, other) = (self.has_float_tag(int.word), self.out.function.new_block());
            self.out.continue_if(has_tag, other.into());
            let bits = self.unbox(int.word);
            results.push((std::mem::replace(&mut self.out.block, other), Lowered::float(bits)));
        }
        if_int(self);
        self.expect(self.is_small(int.word, &int.known));
        let n = self.untagged(int.word);
        if is_exact && !int.range().is_within((-EXACT_FLOAT).into(), EXACT_FLOAT.into()) {
            let shifted = self.out.binary(Binary::Add, n, EXACT_FLOAT);
            self.expect(Relation::BelowOrEqual.of(shifted, 2 * EXACT_FLOAT));
        }
        let bits = n.constant().map_or_else(
            || self.out.emit(Op::Unary(Unary::IntToFloat), &[n]),
            |n| ((n as f64).to_bits() as i64).into(),
        );
        results.push((self.out.block, Lowered::float(bits)));
        let merged = self.merge(Form::Float, &results);
        self.as_float(merged)
    }
}
