//! A second versioning, for loops that go down a column, as `m[k][j]` does over `k`. Checking `j`
//! against every row touches twice the cache lines. While the loops outside leave `m` as it is, one
//! comparison with its shortest row will do.

use super::prelude::{Known, Prelude};
use super::{Survey, each_inner_loop};
use crate::ir::machine::{Access, Binary, Function, Inst, Op};
use crate::ir::{BlockData, Condition, Loop, Operand, Relation};
use crate::opt::calls::summary::{Summaries, written_in};
use minipython_rt::abi::mini::layout::TAG_MASK;
use minipython_rt::abi::mini::primitives::SHORTEST_ROW;

/// A shorter column stays in the cache anyway.
const FEWEST_TURNS: i64 = 32;
const UNMEASURED: i64 = -1;

pub fn run(function: &mut Function, summaries: &Summaries) -> bool {
    each_inner_loop(function, summaries, remove_column_checks)
}

fn remove_column_checks(function: &mut Function, body: &Loop, survey: &Survey) -> bool {
    let leaves_early = body.blocks[1..]
        .iter()
        .flat_map(|&block| function[block].exit.edges())
        .any(|edge| !body.contains(edge.target));
    if leaves_early {
        return false;
    }
    let mut quick = body.copy_blocks(function);
    let mut prelude = Prelude::new(function, body, &survey.homes);
    for BlockData { insts, .. } in &mut quick {
        for position in 0..insts.len() {
            prelude.follow(&insts[position]);
            if require_long_rows(&mut prelude, &insts[..=position], body, survey).is_some() {
                insts[position].settle(true);
            }
        }
    }
    prelude.finish(quick)
}

/// Does so if the last instruction is a column check on the results of those before it.
fn require_long_rows(
    prelude: &mut Prelude,
    insts: &[Inst],
    body: &Loop,
    survey: &Survey,
) -> Option<()> {
    let load_of =
        |operand: Operand| match insts.iter().find(|inst| operand == inst.result.into())? {
            Inst { op: Op::Load(access), args, .. } => Some((*access, args[0], args[1])),
            _ => None,
        };
    let check = insts.last().filter(|inst| matches!(inst.op, Op::Guard(..)))?.condition()?;
    let Condition { relation: Relation::Above, left: length, right: column } =
        prelude.with_fixed_right(check)
    else {
        return None;
    };
    let (_, row, _) = load_of(length).filter(|(access, ..)| access.is_list_length())?;
    let (access, rows, index) = load_of(row).filter(|(access, ..)| access.is_element())?;
    let (column, turns) = (prelude.fixed(column)?, prelude.turns?);
    matches!(prelude.known(index)?, Known::Linear { .. }).then_some(())?;
    let home = survey.homes[rows.value()?];
    let keeps_rows = |outer: &&Loop| {
        !outer.contains(home)
            && !written_in(prelude.out.function, outer, survey.summaries).overlaps(access.region)
    };
    let outermost = survey.loops.around(body.header).skip(1).take_while(keeps_rows).last()?;

    // It is a variable: reset before those loops, and measured when first needed.
    let shortest = prelude.out.function.new_value();
    let site = prelude.out.site;
    prelude.out.function[survey.cfg.immediate_dominator(outermost.header)].insts.push(Inst::copy(
        shortest,
        UNMEASURED.into(),
        site,
    ));
    prelude.require(Relation::GreaterOrEqual.of(turns, FEWEST_TURNS));
    prelude.require(Relation::Disjoint.of(rows, TAG_MASK));
    // Measuring must cost no more than about one run of the loop.
    let count = prelude.out.load(Access::length(access.base), rows);
    let affordable = prelude.out.binary(Binary::Add, turns, turns);
    prelude.require(Relation::LessOrEqual.of(count, affordable));
    let measured = prelude.out.fallback(
        Relation::NotEqual.of(shortest, UNMEASURED),
        shortest.into(),
        &SHORTEST_ROW,
        &[rows],
    );
    prelude.out.push(Inst::copy(shortest, measured, site));
    prelude.require(Relation::Below.of(column, measured));
    Some(())
}
