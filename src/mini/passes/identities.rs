//! What simplification may assume of Mini Python's tags.

use crate::ir::machine::{Inst, Op};
use crate::opt::scalars::algebra::{Definitions, Identities};
use minipython_rt::abi::mini::primitives::{BOX_INT, INT_OPERAND, NUMBER_OPERAND};

pub const IDENTITIES: Identities =
    Identities { of_inst: undo_conversion, of_condition: |_, _| None };

/// Tagging an int and taking it out again cancel, in either order.
fn undo_conversion(definitions: &Definitions, inst: &mut Inst) {
    let inverses =
        [(&INT_OPERAND, &BOX_INT), (&NUMBER_OPERAND, &BOX_INT), (&BOX_INT, &INT_OPERAND)];
    if let (Op::Fallback(_, outer), &[.., converted]) = (inst.op, &inst.args[..])
        && let Some((Op::Fallback(_, inner), &[.., original])) = definitions.of(converted)
        && inverses.contains(&(outer, inner))
    {
        inst.become_copy(original);
    }
}
