//! Lists of a class that nothing ever writes. No program can tell two such lists apart, so a
//! literal of constants is made once, in the executable, and element `i` of such a range is `i`.

use crate::ir::machine::{Function, Op, Region, Symbol, Table, TableId, Word};
use crate::ir::{Operand, Value};
use cranelift_entity::{PrimaryMap, SecondaryMap};
use minipython_rt::abi::mini::primitives::RANGE;
use minipython_rt::abi::sequences::Storage;

pub fn run(
    function: &mut Function,
    written: Region,
    tables: &mut PrimaryMap<TableId, Table>,
) -> bool {
    let mut any = false;
    let mut addresses = SecondaryMap::<Value, Option<Symbol>>::new();
    let mut is_range = SecondaryMap::<Value, bool>::new();
    for inst in function.insts_mut() {
        let word = |&arg| match arg {
            Operand::Const(n) => Some(Word::Constant(n)),
            Operand::Value(value) => addresses[value].map(Word::Address),
        };
        match (inst.op, &inst.args[..]) {
            (Op::NewList(storage, region), args) if !region.overlaps(written) => {
                if let Some(elements) = args.iter().map(word).collect() {
                    inst.op = Op::Address(Symbol::Table(tables.push(Table { storage, elements })));
                    inst.args.clear();
                    any = true;
                }
            }
            (Op::Runtime(primitive), &[_, storage]) if *primitive == RANGE => {
                is_range[inst.result] = storage == (Storage::Ints as i64).into()
            }
            (Op::Load(access), &[Operand::Value(list), index])
                if is_range[list] && access.is_element() && !access.region.overlaps(written) =>
            {
                inst.become_copy(index);
                any = true;
            }
            _ => {}
        }
        if let Op::Address(symbol) = inst.op {
            addresses[inst.result] = Some(symbol);
        }
    }
    any
}
