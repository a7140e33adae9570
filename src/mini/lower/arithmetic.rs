//! `+`, `-`, `*`, `//` and `%`.

use super::representation::is_small_int;
use super::{Lowering, Typed};
use crate::frontend::mini::ast::Arithmetic;
use crate::ir::machine::Binary;
use crate::ir::{Operand, Relation};
use crate::mini::infer::Kinds;
use minipython_rt::abi::Action;
use minipython_rt::abi::mini::layout::{LIST_TAG, STRING_TAG, TAG_MASK};
use minipython_rt::abi::mini::primitives::{
    ADD, ADD_INTS, FAIL_ADD, FAIL_DIVISION, JOIN_LISTS, JOIN_STRINGS,
};

impl Lowering<'_> {
    pub(super) fn negate(&mut self, operand: Typed) -> Operand {
        let n = self.int(operand, Action::Negate);
        self.out.binary(Binary::Subtract, 0, n)
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Typed,
        right: Typed,
    ) -> Operand {
        let (binary, action) = match operator {
            Arithmetic::Add => (Binary::Add, Action::AddRight),
            Arithmetic::Subtract => (Binary::Subtract, Action::Subtract),
            Arithmetic::Multiply => (Binary::Multiply, Action::Multiply),
            Arithmetic::Divide => (Binary::Divide, Action::Divide),
            Arithmetic::Remainder => (Binary::Remainder, Action::Remainder),
        };
        let a = self.int(left, if action == Action::AddRight { Action::AddLeft } else { action });
        let b = self.int(right, action);
        if !binary.is_division() || matches!(b, Operand::Const(1..)) {
            return self.out.binary(binary, a, b);
        }
        self.out.guard(Relation::NotEqual.of(b, 0), &FAIL_DIVISION, &[a]);
        // The machine traps on the least int divided by -1.
        let by_minus_one = |this: &mut Self| {
            this.out.function[this.out.block].cold = true;
            if binary == Binary::Divide {
                this.out.binary(Binary::Subtract, 0, a)
            } else {
                this.out.binary(Binary::And, a, 0)
            }
        };
        self.choose(
            Relation::NotEqual.of(b, -1),
            |this| this.out.binary(binary, a, b),
            by_minus_one,
        )
    }

    pub(super) fn add(&mut self, left: Typed, right: Typed, result: Kinds) -> Operand {
        if left.kinds == Kinds::INT || right.kinds == Kinds::INT {
            return self.arithmetic(Arithmetic::Add, left, right);
        }
        let operands = [self.tagged(left), self.tagged(right)];
        if let Kinds::STR | Kinds::LIST = result {
            let (tag, join) = if result == Kinds::STR {
                (STRING_TAG, &JOIN_STRINGS)
            } else {
                (LIST_TAG, &JOIN_LISTS)
            };
            for mixed in [left, right].into_iter().filter(|operand| operand.kinds != result) {
                let found = self.out.binary(Binary::And, mixed.word, TAG_MASK);
                self.out.guard(Relation::Equal.of(found, tag), &FAIL_ADD, &operands);
            }
            return self.runtime(join, &operands);
        }
        if !result.may_be(Kinds::INT) {
            return self.runtime(&ADD, &operands);
        }
        let both = self.out.binary(Binary::And, operands[0], operands[1]);
        let [a, b] = operands.map(|word| self.untag_small_int(word));
        let sum = self.out.binary(Binary::Add, a, b);
        if result == Kinds::INT {
            return self.out.fallback(is_small_int(both), sum, &ADD_INTS, &operands);
        }
        let (word, overflow) = self.tag_small_int(sum);
        let small_and_fits = self.out.select(Relation::Less.of(overflow, 0), 0.into(), both);
        self.out.fallback(is_small_int(small_and_fits), word, &ADD, &operands)
    }
}
