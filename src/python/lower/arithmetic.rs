//! Operators, and their quick cases for ints.

use super::Lowerer;
use super::values::{Lowered, tagged};
use crate::ir::machine::{Binary, Op};
use crate::ir::{Condition, Operand, Relation};
use crate::opt::scalars::algebra::exact_log2;
use crate::python::infer::types::*;
use crate::python::infer::{Range, Type};
use minipython_rt::abi::python::layout::NOT_INT_BIT;
use minipython_rt::abi::python::rows::{ARITHMETIC, IN_PLACE, UNARY};
use minipython_rt::abi::python::{Operator, Row, Special};

/// An operand of an operation on ints.
#[derive(Clone)]
pub struct Int {
    pub word: Operand,
    pub known: Type,
}

impl Int {
    /// The word whose low bit tells whether it is small, or 0 if it always is.
    fn tags(&self) -> Operand {
        if self.known.is_small() { 0.into() } else { self.word }
    }

    pub fn range(&self) -> Range {
        self.known.range
    }
}

impl Lowerer<'_, '_> {
    /// A bool becomes 0 or 1.
    pub fn int(&mut self, operand: Operand) -> Int {
        let known = self.type_of(operand);
        match known.integral_range().filter(|_| known.is_only(BOOL)) {
            Some(range) => {
                let condition = self.condition(operand);
                let bit = self.out.test(condition);
                Int { word: self.out.binary(Binary::ShiftLeft, bit, 1), known: range.into() }
            }
            None => Int { word: self.word(operand), known },
        }
    }

    pub fn are_small(&mut self, a: &Int, b: &Int) -> Condition {
        match (a.tags(), b.tags()) {
            (Operand::Const(0), tags) | (tags, Operand::Const(0)) => {
                Relation::Disjoint.of(tags, NOT_INT_BIT)
            }
            (a, b) => Relation::Disjoint.of(self.out.binary(Binary::Or, a, b), NOT_INT_BIT),
        }
    }

    pub fn binary(
        &mut self,
        operator: Operator,
        left: Operand,
        right: Operand,
        row: &'static Row,
    ) -> Lowered {
        let (a, b) = (self.type_of(left), self.type_of(right));
        let row = if a.is_only(NUMBER) && b.is_only(NUMBER) { &ARITHMETIC } else { row };
        let is_logical = matches!(operator, Operator::And | Operator::Or | Operator::Xor)
            && a.may_be(BOOL)
            && b.may_be(BOOL);
        let may_be_ints =
            [&a, &b].iter().all(|it| it.may_be(INT) || it.is_only(BOOL) && !is_logical);
        let has_float_case = matches!(
            operator,
            Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide
        );
        let may_be_floats = self.result_type().may_be(FLOAT)
            && (has_float_case || !self.result_type().may_be(ESCAPED))
            && a.may_be(NUMBER)
            && b.may_be(NUMBER);
        let prefers_floats = may_be_floats
            && (a.is_likely_float() || b.is_likely_float())
            && a.is_only(NUMBER | NONE)
            && b.is_only(NUMBER | NONE);
        let quick = |this: &mut Self| {
            let rest = match a.is_only(NUMBER) {
                true => {
                    this.planned(&[right, left]);
                    a.clone()
                }
                false => this.planned(&[left, right]),
            };
            if is_logical && a.is_only(BOOL) && b.is_only(BOOL) {
                this.case(|this| this.on_bools(operator, left, right));
            }
            if prefers_floats {
                this.float_cases(operator, left, right, row);
                this.rarely();
            }
            if may_be_ints && has_int_case(operator, &b) {
                this.case(|this| {
                    let (mut a, mut b) = (this.int(left), this.int(right));
                    if may_be_floats
                        || this.result_type().may_be(STR) && !this.result_type().may_be(ESCAPED)
                    {
                        let are_small = this.are_small(&a, &b);
                        this.applies_if(are_small);
                        [&mut a, &mut b]
                            .into_iter()
                            .for_each(|it| it.known = it.range().clamped().into());
                    }
                    this.on_ints(operator, &a, &b, row)
                });
            }
            if may_be_floats && !prefers_floats {
                this.float_cases(operator, left, right, row);
            }
            if operator == Operator::Add {
                this.joining_cases(left, right, rest, row == &IN_PLACE);
            } else if operator == Operator::Multiply && row != &IN_PLACE && b.is_small() {
                this.repeating_case(left, right, rest);
            }
        };
        self.choose(quick, |this| this.generally(row, &[left, right], &[tagged(operator as u32)]))
    }

    fn on_bools(&mut self, operator: Operator, left: Operand, right: Operand) -> Lowered {
        let [a, b] = [left, right].map(|it| self.int(it).word);
        Lowered::Test(Relation::NotEqual.of(self.out.binary(bitwise(operator), a, b), 0))
    }

    fn on_ints(&mut self, operator: Operator, a: &Int, b: &Int, row: &'static Row) -> Lowered {
        let slow = [a.word, b.word, tagged(operator as u32)];
        let fits = a.known.is_small()
            && b.known.is_small()
            && a.range().apply(operator, b.range()).is_small();
        let checked = |this: &mut Self, binary, b: &Int, second| {
            let (op, args) = (
                Op::Checked(binary, &row.primitive),
                [&[a.tags(), b.tags(), a.word, second][..], &slow].concat(),
            );
            match (fits, a.known.is_only(INT) && b.known.is_only(INT)) {
                (true, _) => this.out.binary(binary, a.word, second),
                (_, true) => this.out.emit(op, &args),
                _ => this.raising(op, &args),
            }
        };
        Lowered::Word(match operator {
            Operator::Add => checked(self, Binary::Add, b, b.word),
            Operator::Subtract => checked(self, Binary::Subtract, b, b.word),
            Operator::Multiply | Operator::Power => {
                let other = if operator == Operator::Power { a } else { b };
                let factor = self.untagged(other.word);
                checked(self, Binary::Multiply, other, factor)
            }
            Operator::ShiftLeft
                if let Some(count @ 0..62) =
                    b.word.constant().map(|word| word >> 1).filter(|_| b.known.is_small()) =>
            {
                checked(self, Binary::Multiply, b, (1 << count).into())
            }
            _ => {
                let are_small = self.are_small(a, b);
                // What cannot trap is computed before its operands are checked.
                let is_safe = match operator {
                    Operator::FloorDivide | Operator::Modulo => {
                        b.known.is_small() && b.word.constant().is_some_and(|it| it > 0)
                    }
                    Operator::ShiftLeft => fits && b.range().is_within(0, 63),
                    Operator::ShiftRight => b.range().is_within(0, 63),
                    _ => true,
                };
                if !is_safe {
                    self.expect(are_small);
                }
                let quick = self.on_small_ints(operator, a, b, fits);
                if is_safe { self.fallback(are_small, quick, row, &slow) } else { quick }
            }
        })
    }

    fn on_small_ints(&mut self, operator: Operator, a: &Int, b: &Int, fits: bool) -> Operand {
        if matches!(operator, Operator::FloorDivide | Operator::Modulo) {
            return self.divide(operator == Operator::Modulo, a, b);
        } else if !matches!(operator, Operator::ShiftLeft | Operator::ShiftRight) {
            return self.out.binary(bitwise(operator), a.word, b.word);
        }
        let count = self.untagged(b.word);
        if !b.range().is_within(0, 63) {
            self.expect(Relation::Below.of(count, 64));
        }
        if operator == Operator::ShiftRight {
            let shift = if matches!(count, Operand::Const(0..64)) {
                Binary::ShiftRight
            } else {
                Binary::ShiftRightBy
            };
            let shifted = self.out.binary(shift, a.word, count);
            return self.out.binary(Binary::And, shifted, !NOT_INT_BIT);
        }
        let shifted = self.out.binary(Binary::ShiftLeftBy, a.word, count);
        if !fits {
            let restored = self.out.binary(Binary::ShiftRightBy, shifted, count);
            self.expect(Relation::Equal.of(restored, a.word));
        }
        shifted
    }

    /// By a positive divisor. The two tags cancel in a quotient, and one stays in a remainder.
    fn divide(&mut self, wants_remainder: bool, a: &Int, b: &Int) -> Operand {
        if b.range().min <= 0 {
            self.expect(Relation::Greater.of(b.word, 0));
        }
        let shift = b.word.constant().and_then(exact_log2);
        let quotient = match (shift, a.range().min >= 0, wants_remainder) {
            (Some(shift), _, true) => {
                return self.out.binary(Binary::And, a.word, (1 << shift) - 1);
            }
            (Some(shift), _, false) => self.out.binary(Binary::ShiftRight, a.word, shift),
            (None, true, true) if a.range().max < 2 * b.range().min => {
                let reduced = self.out.binary(Binary::Subtract, a.word, b.word);
                return self.out.select(Relation::Less.of(reduced, 0), a.word, reduced);
            }
            (None, true, true) => {
                return self.out.binary(Binary::RemainderUnsigned, a.word, b.word);
            }
            (None, true, false) => self.out.binary(Binary::DivideUnsigned, a.word, b.word),
            (None, false, true) => {
                let remainder = self.out.binary(Binary::Remainder, a.word, b.word);
                let raised = self.out.binary(Binary::Add, remainder, b.word);
                return self.out.select(Relation::Less.of(remainder, 0), raised, remainder);
            }
            (None, false, false) => {
                // The floor of a negative quotient is the complement of the complement's quotient.
                let sign = self.out.binary(Binary::ShiftRight, a.word, 63);
                let natural = self.out.binary(Binary::Xor, a.word, sign);
                let quotient = self.out.binary(Binary::DivideUnsigned, natural, b.word);
                self.out.binary(Binary::Xor, quotient, sign)
            }
        };
        self.out.binary(Binary::ShiftLeft, quotient, 1)
    }

    pub fn unary(&mut self, method: Special, operand: Operand) -> Lowered {
        let known = self.type_of(operand);
        let quick = |this: &mut Self| {
            this.planned(&[operand]);
            if this.is_float(operand) && method == Special::Neg {
                this.case(|this| {
                    // A product keeps the value in a float register.
                    let (bits, factor) = (
                        this.float(operand),
                        this.as_float(Lowered::float(((-1f64).to_bits() as i64).into())),
                    );
                    Lowered::float(this.out.binary(Binary::FloatMultiply, bits, factor))
                });
            } else if known.may_be(INT) && method != Special::Pos {
                this.case(|this| {
                    let word = this.word(operand);
                    this.applies_if(this.is_small(word, &known));
                    if method == Special::Invert {
                        return Lowered::Word(this.out.binary(Binary::Xor, word, !NOT_INT_BIT));
                    } else if !this.result_type().is_small() {
                        this.expect(Relation::NotEqual.of(word, i64::MIN));
                    }
                    Lowered::Word(this.out.binary(Binary::Subtract, 0, word))
                });
            }
        };
        self.choose(quick, |this| this.generally(&UNARY, &[operand], &[tagged(method as u32)]))
    }
}

fn has_int_case(operator: Operator, right: &Type) -> bool {
    match operator {
        Operator::Power => right.is_only(INT) && right.range.constant() == Some(2),
        _ => !matches!(operator, Operator::Divide | Operator::MatrixMultiply),
    }
}

pub fn bitwise(operator: Operator) -> Binary {
    match operator {
        Operator::And => Binary::And,
        Operator::Or => Binary::Or,
        _ => Binary::Xor,
    }
}
