//! Speculation. Hot code gets a quick copy in which no rare case rejoins the usual one: an
//! overflow, a failed check or a cold branch leaves the copy for good, and the original takes over
//! until the next turn of a loop. So the copy knows what its checks have shown, and no rare call
//! disturbs what it has loaded.
//!
//! The original starts again from just after the last effect. Most checks thus share one way out,
//! and what the copy has made since then need never exist.

use crate::ir::machine::{Binary, Conversion, Emitter, Function, Inst, Op};
use crate::ir::{Block, BlockData, Cfg, Edge, Exit, Loops, Operand, Relation};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::python::layout::NOT_INT_BIT;
use minipython_rt::abi::python::rows::{GET_ATTRIBUTE, GET_METHOD};
use minipython_rt::abi::{Action, Site};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

/// In instructions: the most that is copied in one piece, and in one routine.
const LARGEST_REGION: usize = 1500;
const BUDGET: usize = 4000;

/// Inner loops are copied. So is all of a routine that may run often, if it mixes ints and floats.
pub fn run(function: &mut Function, runs_once: bool) -> bool {
    let loops = Loops::new(&Cfg::new(function));
    let mixes_numbers = |blocks: &[Block]| {
        let mut insts = blocks.iter().flat_map(|&block| &function[block].insts);
        insts.any(|inst| inst.op == Op::Convert(Conversion::FloatTag))
    };
    let size = |blocks: &[Block]| -> usize {
        blocks.iter().map(|&block| function[block].insts.len() + 1).sum()
    };
    let is_worthwhile = |blocks: &[Block], is_innermost: bool| {
        size(blocks) <= LARGEST_REGION
            && !function[blocks[0]].cold
            && !handles_unknown_objects(function, blocks)
            && if is_innermost { has_rare_cases(function, blocks) } else { mixes_numbers(blocks) }
    };
    let mut regions: Vec<Vec<Block>> = Vec::new();
    let whole: Vec<_> = function.blocks.keys().collect();
    let nests = loops.all.iter().map(|body| (&body.blocks, body.is_innermost));
    for (blocks, is_innermost) in (!runs_once).then_some((&whole, false)).into_iter().chain(nests) {
        let is_taken = regions.last().is_some_and(|last| last.binary_search(&blocks[0]).is_ok());
        if !is_taken && is_worthwhile(blocks, is_innermost) {
            regions.push(blocks.clone());
        }
    }
    regions.sort_by_key(|blocks| Reverse(blocks.iter().map(|&block| loops.depth[block]).max()));
    let mut spent = 0;
    regions.retain(|blocks| {
        spent += size(blocks);
        spent <= BUDGET
    });
    if regions.is_empty() {
        return false;
    }
    let mut is_header = SecondaryMap::new();
    loops.all.iter().for_each(|body| is_header[body.header] = true);
    regions.iter().for_each(|blocks| copy(function, blocks, &is_header));
    function.restore_ssa();
    true
}

/// There is no telling which cases are rare in such code, and a wrong guess makes all of it cold.
fn handles_unknown_objects(function: &Function, blocks: &[Block]) -> bool {
    let hot = blocks.iter().map(|&block| &function[block]).filter(|block| !block.cold);
    let lookups = [&GET_ATTRIBUTE, &GET_METHOD].map(|row| Op::Runtime(&row.primitive));
    hot.flat_map(|block| &block.insts).any(|inst| lookups.contains(&inst.op))
}

fn has_rare_cases(function: &Function, blocks: &[Block]) -> bool {
    let rejoins = |inst: &Inst| matches!(inst.op, Op::Checked(..) | Op::Fallback(..));
    blocks.iter().any(|&block| function[block].cold || function[block].insts.iter().any(rejoins))
}

/// Whether running it a second time would be seen, or be costly.
fn has_effect(inst: &Inst) -> bool {
    inst.op.always_calls() || matches!(inst.op, Op::Store(_))
}

/// Gives the blocks in order, with each effect at the end of one.
fn split_at_effects(function: &mut Function, region: &[Block]) -> Vec<Block> {
    let mut blocks = Vec::new();
    for &first in region {
        let mut block = first;
        blocks.push(block);
        while let Some(place) = function[block].insts.iter().position(has_effect) {
            block = function.split_block(block, place + 1);
            blocks.push(block);
        }
    }
    blocks
}

/// A new block that takes the parameters of `like`, and passes them to `target`.
fn forwarder(function: &mut Function, like: Block, target: Block) -> Block {
    let BlockData { ref params, line, .. } = function[like];
    let exit = Exit::Jump(Edge { target, args: params.iter().map(|&it| it.into()).collect() });
    function.blocks.push(BlockData { params: params.clone(), exit, line, ..BlockData::default() })
}

fn copy(function: &mut Function, region: &[Block], is_header: &SecondaryMap<Block, bool>) {
    let mut region = region.to_vec();
    if region[0] == Block::ENTRY {
        region[0] = function.split_block(Block::ENTRY, 0);
    }
    let blocks = split_at_effects(function, &region);
    let older = function.blocks.keys();
    let hot: Vec<_> = blocks.iter().copied().filter(|&block| !function[block].cold).collect();
    let mut copier = Copier::new(function, &blocks, &hot, is_header);
    hot.iter().for_each(|&block| copier.copy_block(function, block));
    older.for_each(|block| copier.lead_into_copy(&mut function[block].exit));
    blocks.iter().for_each(|&block| function[block].cold = true);
}

/// The quick copy of one region. Its maps are keyed by the original's blocks.
struct Copier<'h> {
    is_header: &'h SecondaryMap<Block, bool>,
    /// It has the blocks of the region alone.
    is_cold: FxHashMap<Block, bool>,
    copies: FxHashMap<Block, Block>,
    /// The original goes back to a loop through a header of its own, around the copy's.
    gates: FxHashMap<Block, Block>,
    /// Where the original would start again: `None` for the block itself.
    restarts: FxHashMap<Block, Option<Block>>,
    is_copied: SecondaryMap<Block, bool>,
}

impl<'h> Copier<'h> {
    fn new(
        function: &mut Function,
        blocks: &[Block],
        hot: &[Block],
        is_header: &'h SecondaryMap<Block, bool>,
    ) -> Self {
        let copies: FxHashMap<_, _> =
            hot.iter().map(|&block| (block, function.new_block())).collect();
        let starts = hot.iter().filter(|&&block| is_header[block] || block == blocks[0]);
        Self {
            is_header,
            gates: starts
                .map(|&block| (block, forwarder(function, block, copies[&block])))
                .collect(),
            copies,
            is_cold: blocks.iter().map(|&block| (block, function[block].cold)).collect(),
            restarts: FxHashMap::from_iter([(blocks[0], None)]),
            is_copied: SecondaryMap::new(),
        }
    }

    /// It skips a block that only rare cases lead to.
    fn copy_block(&mut self, function: &mut Function, block: Block) {
        let Some(&inherited) = self.restarts.get(&block) else { return };
        self.is_copied[block] = true;
        let BlockData { params, insts, mut exit, line, .. } = function[block].clone();
        let restart = inherited
            .filter(|_| !self.is_header[block])
            .unwrap_or_else(|| restart_at(function, block));
        let onward = Some(restart).filter(|_| !insts.last().is_some_and(has_effect));
        exit.edges_mut().iter_mut().for_each(|edge| self.redirect(edge, onward));
        function[self.copies[&block]].params = params;
        let out = &mut Emitter { function, block: self.copies[&block], site: Site::default() };
        insts.into_iter().for_each(|inst| without_rare_case(out, inst, restart));
        (out.function[out.block].exit, out.function[out.block].line) = (exit, line);
    }

    /// Keeps an edge of the copy within it, unless it is rare. `onward` is the restart that still holds.
    fn redirect(&mut self, edge: &mut Edge, onward: Option<Block>) {
        match (self.is_cold.get(&edge.target), onward) {
            (None, _) | (Some(true), None) => {}
            (Some(true), Some(restart)) => *edge = restart.into(),
            (Some(false), _) => {
                let known = self.restarts.entry(edge.target).or_insert(onward);
                *known = known.filter(|&known| Some(known) == onward);
                let gate = self.gates.get(&edge.target).filter(|_| !self.is_copied[edge.target]);
                edge.target = *gate.unwrap_or(&self.copies[&edge.target]);
            }
        }
    }

    fn lead_into_copy(&self, exit: &mut Exit) {
        for edge in exit.edges_mut() {
            if let Some(&gate) =
                self.gates.get(&edge.target).filter(|_| self.is_copied[edge.target])
            {
                edge.target = gate;
            }
        }
    }
}

/// A cold way out of the copy, to this block of the original.
fn restart_at(function: &mut Function, block: Block) -> Block {
    let restart = forwarder(function, block, block);
    (function[restart].params, function[restart].cold) = (Vec::new(), true);
    restart
}

fn without_rare_case(out: &mut Emitter, mut inst: Inst, restart: Block) {
    out.site = Site::new(inst.site.line(), Action::Other);
    match (inst.op, &inst.args[..]) {
        (Op::Checked(binary, _), &[t, u, a, b, ..]) => {
            for tags in [t, u].into_iter().filter(|&tags| tags != 0.into()) {
                out.continue_if(Relation::Disjoint.of(tags, NOT_INT_BIT), restart.into());
            }
            let (binary, a, b) = match (binary, a, b) {
                (Binary::Subtract, _, Operand::Const(b)) if b != i64::MIN => {
                    (Binary::Add, a, (-b).into())
                }
                (_, Operand::Const(_), _) if binary.is_commutative() => (binary, b, a),
                _ => (binary, a, b),
            };
            let (result, overflows) = (out.binary(binary, a, b), binary.overflow());
            let overflows = out.binary(overflows.expect("only these are checked"), a, b);
            out.continue_if(Relation::Equal.of(overflows, 0), restart.into());
            inst.become_copy(out.emit(Op::Convert(Conversion::Small), &[result]));
        }
        (Op::Guard(relation, _) | Op::Fallback(relation, _), &[a, b, ..]) => {
            out.continue_if(relation.of(a, b), restart.into());
            inst.settle(true);
        }
        _ => {}
    }
    out.push(Inst { site: if inst.op == Op::Copy { out.site } else { inst.site }, ..inst });
}
