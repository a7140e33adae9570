//! Hands a rotated loop that only stores one value into consecutive elements to the runtime, which
//! writes many at a time.

use crate::ir::machine::{Binary, Function, Op};
use crate::ir::{Exit, Operand, Relation};
use minipython_rt::abi::mini::primitives::FILL;
use smallvec::smallvec;

/// A loop known to be shorter than this is quicker than a call.
const SHORTEST: i64 = 32;

pub fn run(function: &mut Function) -> bool {
    let mut any = false;
    let uses = function.use_counts();
    for (block, data) in &mut function.blocks {
        let (&[counter], [store, step], Exit::Branch(test, [again, done])) =
            (&data.params[..], &mut data.insts[..], &data.exit)
        else {
            continue;
        };
        let (Op::Store(access), &[list, index, element]) = (store.op, &store.args[..]) else {
            continue;
        };
        let next = Operand::from(step.result);
        let test = if test.left == next { *test } else { test.mirrored() };
        let counts = step.op == Op::Binary(Binary::Add)
            && step.args[..] == [counter.into(), 1.into()]
            && (again.target, &again.args[..]) == (block, &[next][..])
            && (test.relation, test.left) == (Relation::Less, next);
        // With no other use of either, the list, the element and the limit do not change.
        let is_all = index == counter.into() && [uses[counter], uses[step.result]] == [2, 2];
        if counts
            && is_all
            && access.is_element()
            && test.right.constant().is_none_or(|limit| limit >= SHORTEST)
        {
            store.op = Op::Runtime(&FILL);
            store.args = smallvec![list, index, test.right, element];
            data.exit = Exit::Jump(done.clone());
            any = true;
        }
    }
    any
}
