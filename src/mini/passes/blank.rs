//! Finds each `list(range(n))` whose elements are all overwritten before any is read.
//!
//! That is how Mini Python makes a list of anything else. Knowing that the ints are never seen
//! keeps them out of the element type, so a matrix is a list of lists and a sieve a list of bytes.

use crate::frontend::mini::ast::Arithmetic;
use crate::ir::{Block, Cfg, Exit, Loop, Loops, Operand, Relation, Value};
use crate::mini::ops::{Function, Inst, Op};
use cranelift_entity::SecondaryMap;

/// How deep two expressions are compared to see that they give the same count.
const COMPARED_DEPTH: u32 = 4;

pub fn run(function: &mut Function) {
    if !function.insts().any(|inst| inst.op == Op::Range) {
        return;
    }
    let cfg = Cfg::new(function);
    let loops = Loops::new(&cfg);
    let mut uses = SecondaryMap::<Value, Vec<Use>>::new();
    for (block, data) in &function.blocks {
        for (value, place) in data.reads() {
            uses[value].push(Use { block, inst: data.insts.get(place) });
        }
    }
    let finder = Finder {
        function,
        insts: function.defining_insts(),
        homes: function.defining_blocks(),
        cfg,
        loops,
    };
    let ranges = function.insts().filter(|inst| inst.op == Op::Range);
    let mut is_blank = SecondaryMap::<Value, bool>::new();
    for range in ranges {
        is_blank[range.result] = finder.is_filled(range, &uses[range.result]);
    }
    for inst in function.insts_mut() {
        if is_blank[inst.result] {
            inst.op = Op::Blank;
        }
    }
}

#[derive(Clone)]
struct Use<'f> {
    block: Block,
    /// `None` for the block's exit.
    inst: Option<&'f Inst>,
}

/// A loop whose counter runs from 0 up to `count`, and which then goes to `after`.
struct Counted {
    counter: Operand,
    count: Operand,
    after: Block,
}

struct Finder<'f> {
    function: &'f Function,
    insts: SecondaryMap<Value, Option<&'f Inst>>,
    homes: SecondaryMap<Value, Block>,
    cfg: Cfg,
    loops: Loops,
}

impl Finder<'_> {
    fn is_filled(&self, range: &Inst, uses: &[Use]) -> bool {
        let stores =
            uses.iter().filter(|found| found.inst.is_some_and(|inst| inst.op == Op::Store));
        let first_loop = stores.filter_map(|store| self.loops.innermost[store.block]).next();
        first_loop.is_some_and(|index| self.fills(&self.loops.all[index], range, uses).is_some())
    }

    fn fills(&self, body: &Loop, range: &Inst, uses: &[Use]) -> Option<()> {
        let list = Operand::from(range.result);
        let Counted { counter, count, after } = self.counted(body)?;
        let same_count =
            self.inst(count).is_some_and(|inst| match (inst.op, self.inst(inst.args[0])) {
                (Op::RangeCount, Some(Inst { op: Op::Len, args, .. })) if args[0] == list => true,
                _ => self.same(count, range.args[0], COMPARED_DEPTH),
            });
        (same_count && !body.contains(self.homes[range.result])).then_some(())?;

        // Uses come in program order, so a read sees the stores before it in its own block.
        let mut storing = Vec::new();
        for Use { block, inst } in uses {
            let is_harmless = match inst.map(|inst| (inst.op, &inst.args[..])) {
                Some((Op::Store, &[target, index, stored])) if target == list && stored != list => {
                    storing.extend((index == counter && body.contains(*block)).then_some(*block));
                    true
                }
                Some((Op::Index, &[target, index]))
                    if target == list && index == counter && body.contains(*block) =>
                {
                    storing.iter().any(|&store| self.cfg.dominates(store, *block))
                }
                Some((Op::Len | Op::Note(_), _)) => true,
                _ => false,
            };
            let follows_loop = self.cfg.entry_condition(self.function, after).is_some()
                && self.cfg.dominates(after, *block);
            (is_harmless
                || follows_loop
                || inst.is_none() && self.only_on_leaving(body, *block, list))
            .then_some(())?;
        }
        self.every_turn_passes(body, &storing).then_some(())
    }

    /// Whether `block` is the header, and passes `list` on only when the loop ends.
    fn only_on_leaving(&self, body: &Loop, block: Block, list: Operand) -> bool {
        block == body.header && !self.function.edge((block, 0)).args.contains(&list)
    }

    fn counted(&self, body: &Loop) -> Option<Counted> {
        let header = &self.function[body.header];
        let Exit::Branch(test, [_, done]) = &header.exit else { return None };
        let position = header.params.iter().position(|&param| test.left == param.into())?;
        let given = |&edge| self.function.edge(edge).args[position];
        let is_step = |arg| {
            self.inst(arg).is_some_and(|inst| {
                inst.op == Op::Arithmetic(Arithmetic::Add) && inst.args[..] == [test.left, 1.into()]
            })
        };
        let counts = test.relation == Relation::Less
            && body.entries.iter().map(given).all(|arg| arg == 0.into())
            && body.back_edges.iter().map(given).all(is_step);
        counts.then_some(Counted { counter: test.left, count: test.right, after: done.target })
    }

    fn every_turn_passes(&self, body: &Loop, storing: &[Block]) -> bool {
        let mut has_stored = SecondaryMap::<Block, bool>::new();
        for &block in &body.blocks[1..] {
            let mut sources = self.cfg.predecessors(block).filter(|&source| source < block);
            has_stored[block] =
                storing.contains(&block) || sources.all(|source| has_stored[source]);
        }
        body.back_edges.iter().all(|&(source, _)| has_stored[source])
    }

    fn inst(&self, operand: Operand) -> Option<&Inst> {
        self.insts[operand.value()?]
    }

    /// Whether two counts are the same expression of the same values.
    fn same(&self, a: Operand, b: Operand, depth: u32) -> bool {
        a == b
            || depth > 0
                && self.inst(a).zip(self.inst(b)).is_some_and(|(a, b)| {
                    a.op == b.op
                        && matches!(a.op, Op::RangeCount | Op::Len | Op::Negate | Op::Arithmetic(_))
                        && a.args.iter().zip(&b.args).all(|(&a, &b)| self.same(a, b, depth - 1))
                })
    }
}
