//! Keeps floats untagged from block to block, and in the end spells out their conversions.

use crate::ir::machine::{Binary, Conversion, Emitter, Function, Inst, Op, Unary};
use crate::ir::{Block, Cfg, Condition, Operand, Relation, Value};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::python::core_rows::{BOX_FLOAT, FLOAT_BITS};
use minipython_rt::abi::python::layout::{FLOAT_BIAS, FLOAT_ROTATION, FLOAT_TAG, OBJECT_TAG};
use minipython_rt::abi::python::number_rows::FLOAT_SQUARE;
use minipython_rt::abi::{Primitive, Site};
use std::mem;

/// A parameter that is only ever given floats that were just tagged takes them as they are.
pub fn unbox_params(function: &mut Function) -> bool {
    let mut boxed = SecondaryMap::<Value, Option<Operand>>::new();
    for inst in function.insts().filter(|inst| inst.op == Op::Convert(Conversion::Box)) {
        boxed[inst.result] = Some(inst.args[0]);
    }
    if boxed.values().all(Option::is_none) {
        return false;
    }
    let mut is_float = SecondaryMap::<Value, bool>::new();
    function.blocks.values().skip(1).flat_map(|it| &it.params).for_each(|&it| is_float[it] = true);
    let mut has_changed = true;
    while mem::take(&mut has_changed) {
        for edge in function.blocks.values().flat_map(|block| block.exit.edges()) {
            for (arg, &param) in edge.args.iter().zip(&function[edge.target].params) {
                if !arg.value().is_some_and(|arg| is_float[arg] || boxed[arg].is_some()) {
                    has_changed |= mem::take(&mut is_float[param]);
                }
            }
        }
    }

    let mut added = SecondaryMap::<Block, Vec<usize>>::new();
    for block in function.blocks.keys() {
        for (position, result) in function[block].params.clone().into_iter().enumerate() {
            if is_float[result] {
                let bits = function.new_value();
                let (op, args) = (Op::Convert(Conversion::Box), [bits.into()][..].into());
                function[block].insts.insert(0, Inst { result, op, args, site: Site::default() });
                (function[block].params[position], boxed[result]) = (bits, Some(bits.into()));
                added[block].push(position);
            }
        }
    }
    for edge in function.blocks.values_mut().flat_map(|block| block.exit.edges_mut()) {
        for &position in &added[edge.target] {
            let arg = &mut edge.args[position];
            *arg = arg.value().and_then(|value| boxed[value]).unwrap_or(*arg);
        }
    }
    added.values().any(|positions| !positions.is_empty())
}

pub fn expand(function: &mut Function) -> bool {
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

fn tag(out: &mut Emitter, bits: Operand) -> Operand {
    let biased = out.binary(Binary::Add, bits, FLOAT_BIAS);
    let word = out.binary(Binary::RotateLeft, biased, i64::from(FLOAT_ROTATION));
    let fits = Relation::Disjoint.of(out.binary(Binary::Add, word, 1), FLOAT_TAG);
    out.fallback(fits, word, Primitive::Python(&BOX_FLOAT), &[bits])
}

fn untag(out: &mut Emitter, word: Operand, is_inline: bool) -> Operand {
    let rotated = out.binary(Binary::RotateLeft, word, i64::from(i64::BITS - FLOAT_ROTATION));
    let mut bits = out.binary(Binary::Subtract, rotated, FLOAT_BIAS);
    if !is_inline {
        let has_tag = Relation::Overlaps.of(word, FLOAT_TAG & !OBJECT_TAG);
        bits = out.fallback(has_tag, bits, Primitive::Python(&FLOAT_BITS), &[word]);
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
    let bits = out.fallback(is_clear, product, Primitive::Python(&FLOAT_SQUARE), &[x]);
    out.emit(Op::Unary(Unary::AsFloat), &[bits])
}
