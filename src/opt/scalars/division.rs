//! Division by a positive constant, as shifts and a multiplication (Granlund and Montgomery, 1994).

use super::algebra::exact_log2;
use crate::ir::machine::{Binary, Emitter, Function, Op};
use crate::ir::{Operand, Relation};

pub fn run(function: &mut Function) -> bool {
    let mut any = false;
    function.rewrite(|out, mut inst| {
        if let (Op::Binary(binary), &[dividend, Operand::Const(divisor @ 2..)]) =
            (inst.op, &inst.args[..])
            && binary.is_division()
        {
            any = true;
            let is_natural = matches!(binary, Binary::DivideUnsigned | Binary::RemainderUnsigned);
            inst.become_copy(match binary {
                Binary::Divide | Binary::DivideUnsigned => {
                    quotient(out, dividend, divisor, is_natural)
                }
                _ if is_natural && exact_log2(divisor).is_some() => {
                    out.binary(Binary::And, dividend, divisor - 1)
                }
                _ => {
                    let quotient = quotient(out, dividend, divisor, is_natural);
                    let multiple = out.binary(Binary::Multiply, quotient, divisor);
                    out.binary(Binary::Subtract, dividend, multiple)
                }
            });
        }
        out.push(inst);
    });
    any
}

fn quotient(out: &mut Emitter, dividend: Operand, divisor: i64, is_natural: bool) -> Operand {
    if let Some(shift) = exact_log2(divisor) {
        let raised = out.binary(Binary::Add, dividend, divisor - 1);
        let rounded = if is_natural {
            dividend
        } else {
            out.select(Relation::Less.of(dividend, 0), raised, dividend)
        };
        return out.binary(Binary::ShiftRight, rounded, shift);
    }
    let (multiplier, shift) = reciprocal(divisor);
    if is_natural {
        let high = out.binary(Binary::MultiplyHighUnsigned, dividend, multiplier);
        return out.binary(Binary::ShiftRightUnsigned, high, shift);
    }
    let mut high = out.binary(Binary::MultiplyHigh, dividend, multiplier);
    if multiplier < 0 {
        high = out.binary(Binary::Add, high, dividend);
    }
    let floor = out.binary(Binary::ShiftRight, high, shift);
    let sign = out.binary(Binary::ShiftRight, dividend, 63);
    out.binary(Binary::Subtract, floor, sign)
}

/// `2^(64 + shift) / divisor` rounded up, with the least shift that is exact for every dividend.
fn reciprocal(divisor: i64) -> (i64, i64) {
    let divisor = divisor as u128;
    let mut shift = 0;
    loop {
        let scale = 1 << (64 + shift);
        let multiplier = scale / divisor + 1;
        if multiplier * divisor - scale <= 2 << shift {
            return (multiplier as i64, shift);
        }
        shift += 1;
    }
}
