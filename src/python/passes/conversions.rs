//! Spells out the conversions of Python's numbers, once the passes have no more use for them.

use crate::ir::machine::{
    Access, Base, Binary, Conversion, Emitter, Function, Op, Region, Symbol, Unary,
};
use crate::ir::{Block, Cfg, Condition, Operand, Relation};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::python::layout::*;
use minipython_rt::abi::python::rows::{BOX_FLOAT, BOX_UNSIGNED, FLOAT_BITS, FLOAT_SQUARE};
use std::mem::offset_of;

pub fn run(function: &mut Function) -> bool {
    let (cfg, mut any) = (Cfg::new(function), false);
    let insts = function.defining_insts();
    // For each block, the word whose tag the branch into it has found to be a float's.
    let mut tested = SecondaryMap::<Block, Option<Operand>>::new();
    for block in function.blocks.keys() {
        if let Some(condition) = cfg.entry_condition(function, block)
            && let Some(test) = condition.left.value().and_then(|value| insts[value])
            && test.op == Op::Convert(Conversion::FloatTag)
            && condition == Relation::Disjoint.of(test.result, FLOAT_TAG)
        {
            tested[block] = Some(test.args[0]);
        }
    }
    function.rewrite(|out, mut inst| {
        if let (Op::Convert(conversion), &[operand]) = (inst.op, &inst.args[..]) {
            any = true;
            inst.become_copy(match conversion {
                Conversion::Small => operand,
                Conversion::Unsigned => unsigned(out, operand),
                Conversion::LowWord => low_word(out, operand),
                Conversion::Box => tag(out, operand),
                Conversion::Unbox => untag(out, operand, tested[out.block] == Some(operand)),
                Conversion::FloatTag => out.binary(Binary::Add, operand, 1),
                Conversion::Square => square(out, operand),
            });
        }
        out.push(inst);
    });
    any
}

fn unsigned(out: &mut Emitter, word: Operand) -> Operand {
    let tagged = out.binary(Binary::ShiftLeft, word, 1);
    out.fallback(
        Relation::BelowOrEqual.of(word, GREATEST_SMALL),
        tagged,
        &BOX_UNSIGNED.primitive,
        &[word],
    )
}

/// Whether such an int is small cannot be predicted, so a small one loads a word that it ignores.
fn low_word(out: &mut Emitter, int: Operand) -> Operand {
    let is_small = Relation::Disjoint.of(int, NOT_INT_BIT);
    let anywhere = out.emit(Op::Address(Symbol::Shared(OBJECT_TAG as i32)), &[]);
    let offset = offset_of!(BigStart, low_word) as i32 - OBJECT_TAG as i32;
    let object = out.select(is_small, anywhere, int);
    let stored =
        out.load(Access::new(WORD_SIZE as u8, offset, Region::CONSTANT, Base::Unknown), object);
    let untagged = out.binary(Binary::ShiftRight, int, 1);
    out.select(is_small, untagged, stored)
}

fn tag(out: &mut Emitter, bits: Operand) -> Operand {
    let biased = out.binary(Binary::Add, bits, FLOAT_BIAS);
    let word = out.binary(Binary::RotateLeft, biased, i64::from(FLOAT_ROTATION));
    let fits = Relation::Disjoint.of(out.binary(Binary::Add, word, 1), FLOAT_TAG);
    out.fallback(fits, word, &BOX_FLOAT.primitive, &[bits])
}

fn untag(out: &mut Emitter, word: Operand, is_inline: bool) -> Operand {
    let rotated = out.binary(Binary::RotateLeft, word, i64::from(i64::BITS - FLOAT_ROTATION));
    let mut bits = out.binary(Binary::Subtract, rotated, FLOAT_BIAS);
    if !is_inline {
        let has_tag = Relation::Overlaps.of(word, FLOAT_TAG & !OBJECT_TAG);
        bits = out.fallback(has_tag, bits, &FLOAT_BITS.primitive, &[word]);
    }
    out.emit(Op::Unary(Unary::AsFloat), &[bits])
}

/// CPython squares by C's `pow`, which for these magnitudes errs by under 0.5 + 1/64 of the last
/// place. So it agrees with a product, unless the exact square is that near a tie.
fn square(out: &mut Emitter, x: Operand) -> Operand {
    const IMPLICIT_BIT: i64 = 1 << (f64::MANTISSA_DIGITS - 1);
    const MARGIN: i64 = 1 << (i64::BITS - 6);
    let product = out.binary(Binary::FloatMultiply, x, x);
    let fraction = out.binary(Binary::And, x, IMPLICIT_BIT - 1);
    let mantissa = out.binary(Binary::Or, fraction, IMPLICIT_BIT);
    let low = out.binary(Binary::Multiply, mantissa, mantissa);
    // The product drops 52 of these bits, or 53 if its exponent is even.
    let [of_52, of_53] = [12, 11].map(|kept| out.binary(Binary::ShiftLeft, low, kept));
    let dropped = out.select(Relation::Overlaps.of(product, IMPLICIT_BIT), of_52, of_53);
    let from_tie = out.binary(Binary::Add, dropped, i64::MIN + MARGIN);
    let is_clear: Condition = Relation::Above.of(from_tie, 2 * MARGIN);
    let bits = out.fallback(is_clear, product, &FLOAT_SQUARE.primitive, &[x]);
    out.emit(Op::Unary(Unary::AsFloat), &[bits])
}
