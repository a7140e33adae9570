//! Folds the constant of `a[i + 1]` into the address, so that the sum needs no register.

use crate::ir::machine::{Access, Base, Binary, Function, Op};
use crate::ir::{Operand, Value};
use cranelift_entity::SecondaryMap;

const LARGEST_ADDEND: u64 = 1 << 20;

pub fn run(function: &mut Function) -> bool {
    let mut any = false;
    let mut sums = SecondaryMap::<Value, Option<(Operand, i32)>>::new();
    for inst in function.insts_mut() {
        match (&mut inst.op, &mut inst.args[..]) {
            (Op::Binary(Binary::Add), &mut [value, Operand::Const(addend)])
                if addend.unsigned_abs() <= LARGEST_ADDEND =>
            {
                sums[inst.result] = Some((value, addend as i32));
            }
            (Op::Load(access) | Op::Store(access), [_, index, ..]) => {
                if let Some((value, addend)) = index.value().and_then(|index| sums[index]) {
                    let offset = access.offset + addend * i32::from(access.stride);
                    (*access, *index) = (Access { offset, base: Base::Unknown, ..*access }, value);
                    any = true;
                }
            }
            _ => {}
        }
    }
    any
}
