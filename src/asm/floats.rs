//! Instruction selection for floats. `xmm14` and `xmm15` are free, as `rax` and `rdx` are.

use super::registers::Location;
use super::routine::Selector;
use super::x86::Argument::{Byte, Immediate, Long, Quad};
use super::x86::Mnemonic::*;
use super::x86::Register::{self, Rax, X14, X15};
use crate::ir::Relation;
use crate::ir::machine::{Binary, Inst, Op, Unary};

/// What the flags say when this ordering holds. With the operands swapped, a NaN fails both.
pub fn relation(ordering: Op) -> Relation {
    if ordering == Op::Binary(Binary::FloatLess) { Relation::Above } else { Relation::AboveOrEqual }
}

fn work_for(result: Location) -> Register {
    match result {
        Location::Register(register) if register.is_float() => register,
        _ => X15,
    }
}

impl Selector<'_> {
    /// Returns the register of the result, as the next two do.
    pub fn unary(&mut self, unary: Unary, result: Location, operand: Location) -> Register {
        let work = work_for(result);
        match unary {
            Unary::AsFloat => self.load(work, operand),
            Unary::IntToFloat => {
                let source = self.register_or_memory(operand, Rax);
                // The conversion would otherwise wait for the register's old value.
                self.emit(Xorps, [Quad(work), Quad(work)]);
                self.emit(Cvtsi2sdq, [source, Quad(work)]);
            }
            Unary::FloatToInt => {
                let source = self.register_or_memory(operand, X14);
                self.emit(Cvttsd2si, [source, Quad(Rax)]);
                return Rax;
            }
            Unary::SquareRoot => {
                self.load(work, operand);
                self.emit(Sqrtsd, [Quad(work), Quad(work)]);
            }
        }
        work
    }

    pub fn float_arithmetic(
        &mut self,
        binary: Binary,
        result: Location,
        left: Location,
        right: Location,
    ) -> Register {
        let work = if right == result && left != right { X15 } else { work_for(result) };
        let mnemonic = match binary {
            Binary::FloatAdd => Addsd,
            Binary::FloatSubtract => Subsd,
            Binary::FloatMultiply => Mulsd,
            _ => Divsd,
        };
        let right = self.register_or_memory(right, X14);
        self.load(work, left);
        self.emit(mnemonic, [right, Quad(work)]);
        work
    }

    /// Unless the result stays in the flags.
    pub fn compare_floats(
        &mut self,
        inst: &Inst,
        left: Location,
        right: Location,
    ) -> Option<Register> {
        let left = self.register_or_memory(left, X14);
        if inst.op == Op::Binary(Binary::FloatEqual) {
            self.load(X15, right);
            self.emit(Cmpeqsd, [left, Quad(X15)]);
            self.load(Rax, Location::Register(X15));
            self.emit(Andq, [Immediate(1), Quad(Rax)]);
            return Some(Rax);
        }
        let right = self.in_register(right, X15);
        self.emit(Ucomisd, [left, Quad(right)]);
        if self.in_flags.is_some_and(|(value, _)| value == inst.result) {
            return None;
        }
        self.emit(Set(relation(inst.op)), [Byte(Rax)]);
        self.emit(Movzbl, [Byte(Rax), Long(Rax)]);
        Some(Rax)
    }
}
