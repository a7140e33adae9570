//! Expands each new list or object into a bump of its pool's run, and the stores that fill it.

use crate::ir::machine::{Access, Base, Binary, Emitter, Function, Op, Region, Symbol};
use crate::ir::{Operand, Relation};
use minipython_rt::Runtime;
use minipython_rt::abi::pools::{Pool, Run};
use minipython_rt::abi::sequences::{ListHeader, Storage};
use minipython_rt::abi::{REFILL, WORD_SIZE};
use std::mem::offset_of;

pub fn run(function: &mut Function, runtime: &Runtime) -> bool {
    let mut any = false;
    function.rewrite(|out, mut inst| {
        if let Op::NewList(storage, region) = inst.op {
            let list = allocate(out, runtime, storage, inst.args.len());
            for (index, &element) in (0..).zip(&inst.args) {
                out.emit(
                    Op::Store(Access::element(storage, region, Base::List)),
                    &[list, Operand::Const(index), element],
                );
            }
            inst.become_copy(list);
            any = true;
        } else if let Op::NewObject { holds_pointers, tag } = inst.op {
            let pool = Pool::fitting(inst.args.len() * WORD_SIZE, holds_pointers)
                .expect("an object made in line is small");
            let object = take_slot(out, pool);
            // The collector scans the whole slot.
            let words = inst.args.iter().copied().chain(std::iter::repeat(0.into()));
            for (offset, word) in (0..pool.slot_size()).step_by(WORD_SIZE).zip(words) {
                out.emit(Op::Store(word_at(offset)), &[object, 0.into(), word]);
            }
            inst.become_copy(out.binary(Binary::Add, object, i64::from(tag)));
            any = true;
        }
        out.push(inst);
    });
    any
}

fn allocate(out: &mut Emitter, runtime: &Runtime, storage: Storage, length: usize) -> Operand {
    let Some(pool) = Pool::fitting(storage.list_size(length), storage.holds_pointers()) else {
        return out.emit(
            Op::Runtime(runtime.blank_list.expect("a language with such lists can make long ones")),
            &[(length as i64).into(), (storage as i64).into()],
        );
    };
    let list = take_slot(out, pool);
    out.emit(
        Op::Store(word_at(0)),
        &[list, 0.into(), ListHeader::word(length as u32, storage).into()],
    );
    list
}

fn word_at(offset: usize) -> Access {
    Access::new(WORD_SIZE as u8, offset as i32, Region::EVERYTHING, Base::Unknown)
}

fn take_slot(out: &mut Emitter, pool: Pool) -> Operand {
    let [next, end] = [offset_of!(Run, next), offset_of!(Run, end)]
        .map(|field| word_at(pool.index() * size_of::<Run>() + field));
    let runs = out.emit(Op::Address(Symbol::Runs), &[]);
    let (free, limit) = (out.load(next, runs), out.load(end, runs));
    let slot = out.fallback(
        Relation::NotEqual.of(free, limit),
        free,
        &REFILL,
        &[(pool.index() as i64).into()],
    );
    let following = out.binary(Binary::Add, slot, pool.slot_size() as i64);
    out.emit(Op::Store(next), &[runs, 0.into(), following]);
    slot
}
