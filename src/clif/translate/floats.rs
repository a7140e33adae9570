//! Floats, which Cranelift tells from other words by type.

use super::{Translator, Word};
use crate::ir::Operand;
use crate::ir::machine::{Binary, Unary};
use cranelift_codegen::ir::condcodes::FloatCC;
use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{self as cl, InstBuilder, MemFlagsData};

impl Translator<'_> {
    pub(super) fn float(&mut self, operand: Operand) -> cl::Value {
        match operand.value().filter(|&value| self.is_float[value]).map(|value| self.words[value]) {
            Some(Some(Word::Computed(float))) => float,
            _ => {
                let word = self.word(operand);
                self.builder.ins().bitcast(F64, MemFlagsData::new(), word)
            }
        }
    }

    pub(super) fn unary(&mut self, unary: Unary, operand: Operand) -> cl::Value {
        let source =
            if unary == Unary::IntToFloat { self.word(operand) } else { self.float(operand) };
        match unary {
            Unary::AsFloat => source,
            Unary::IntToFloat => self.builder.ins().fcvt_from_sint(F64, source),
            Unary::FloatToInt => self.builder.ins().fcvt_to_sint_sat(I64, source),
            Unary::SquareRoot => self.builder.ins().sqrt(source),
        }
    }

    pub(super) fn on_floats(&mut self, binary: Binary, left: Operand, right: Operand) -> Word {
        let (a, b) = (self.float(left), self.float(right));
        let ins = self.builder.ins();
        match binary {
            Binary::FloatAdd => Word::Computed(ins.fadd(a, b)),
            Binary::FloatSubtract => Word::Computed(ins.fsub(a, b)),
            Binary::FloatMultiply => Word::Computed(ins.fmul(a, b)),
            Binary::FloatDivide => Word::Computed(ins.fdiv(a, b)),
            Binary::FloatLess => Word::Comparison(FloatCC::LessThan, a, b),
            Binary::FloatLessOrEqual => Word::Comparison(FloatCC::LessThanOrEqual, a, b),
            _ => Word::Comparison(FloatCC::Equal, a, b),
        }
    }
}
