//! What simplification may assume of Python's tags.

use crate::ir::Operand::{self, Const};
use crate::ir::machine::Conversion::{Box, FloatTag, LowWord, Small, Unbox, Unsigned};
use crate::ir::machine::{Binary, Inst, Op, Unary};
use crate::ir::{Condition, Relation};
use crate::opt::scalars::algebra::{Definitions, Identities};
use minipython_rt::abi::python::layout::{
    CONSTANT_TAG, FALSE, NOT_INT_BIT, TAG_MASK, TRUE, inline_float,
};

pub const IDENTITIES: Identities = Identities { of_inst, of_condition };

fn of_condition(definitions: &Definitions, condition: Condition) -> Option<Condition> {
    use Relation::{Disjoint, Equal};
    let Condition { relation, left, right } = condition;
    match (relation, right.constant()?, definitions.of(left)?) {
        (Disjoint, NOT_INT_BIT, _) if has_boxed_float(definitions, left) => {
            Some(Condition::always(false))
        }
        (Equal, word, (Op::Convert(Box | Unsigned) | Op::NewObject { .. }, _))
            if word & TAG_MASK == CONSTANT_TAG =>
        {
            Some(Condition::always(false))
        }
        (
            Equal,
            truth @ (FALSE | TRUE),
            (Op::Select(tested), &[a, b, Const(TRUE), Const(FALSE)]),
        ) => Some(tested.of(a, b).being(truth == TRUE)),
        _ => None,
    }
}

fn of_inst(definitions: &Definitions, inst: &mut Inst) {
    let (Op::Convert(conversion), &[operand]) = (inst.op, &inst.args[..]) else { return };
    match (conversion, operand, definitions.of(operand)) {
        (LowWord, _, Some((Op::Convert(Unsigned), &[original])))
        | (Unbox, _, Some((Op::Convert(Box), &[original])))
        | (Box, _, Some((Op::Convert(Unbox), &[original]))) => inst.become_copy(original),
        (FloatTag, _, Some((Op::Convert(Box), _))) => inst.become_copy(Const(0)),
        (LowWord, Const(word), _) => inst.become_copy(Const(word >> 1)),
        (Small, Const(_), _) => inst.become_copy(operand),
        (FloatTag, Const(word), _) => inst.become_copy(Const(word.wrapping_add(1))),
        (Unbox, Const(word), _) if let Some(x) = inline_float(word) => {
            (inst.op, inst.args[0]) = (Op::Unary(Unary::AsFloat), Const(x.to_bits() as i64))
        }
        _ => {}
    }
}

/// Whether it is a tagged float, or has the bits of one.
fn has_boxed_float(definitions: &Definitions, operand: Operand) -> bool {
    let is_box = |operand| matches!(definitions.of(operand), Some((Op::Convert(Box), _)));
    is_box(operand)
        || matches!(definitions.binary(operand), Some((Binary::Or, a, b)) if is_box(a) || is_box(b))
}
