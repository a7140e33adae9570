//! Replaces calls by the callee's body. A budget keeps each function within a multiple of its size.

use super::base_cases;
use crate::ir::machine::{Function, Inst, Module, Op, Routine};
use crate::ir::places::Places;
use crate::ir::{Block, BlockData, Cfg, Edge, Exit, Loops, Value};
use cranelift_entity::{EntityRef, SecondaryMap};
use minipython_rt::abi::Site;
use std::mem;

/// Sizes, in instructions, up to which a callee is inlined: anywhere, in any function, and in a
/// loop or at its only call.
const TINY: usize = 12;
const SMALL: usize = 60;
const LARGE: usize = 250;
/// What a function may gain beyond its own size.
const SPARE_GROWTH: usize = 500;
/// A recursive function takes copies of itself while it stays under this size.
const UNROLLED_SIZE: usize = 130;
const MAX_UNROLLINGS: usize = 3;

pub struct Inliner {
    /// What may stand for a call: the body, or the base cases of a recursive routine.
    templates: SecondaryMap<Routine, Option<Template>>,
    call_counts: SecondaryMap<Routine, u32>,
    top_level: Routine,
    /// The module's, which it adds to. They are to be given back.
    pub places: Option<Places>,
}

#[derive(Clone)]
struct Template {
    body: Function,
    size: usize,
}

impl Inliner {
    pub fn new(module: &mut Module) -> Self {
        let mut call_counts = SecondaryMap::new();
        for callee in module.routines.values().flat_map(Function::callees) {
            call_counts[callee] += 1;
        }
        let (top_level, places) = (module.top_level(), module.places.take());
        Self { templates: SecondaryMap::new(), call_counts, top_level, places }
    }

    /// Makes a finished routine available to its callers.
    pub fn offer(&mut self, routine: Routine, function: &Function) {
        let body = match function.callees().any(|callee| callee == routine) {
            true => base_cases::peel(routine, function),
            false => (weight(function) <= if function.wants_own_frame { SMALL } else { LARGE })
                .then(|| function.clone()),
        };
        self.templates[routine] = body.map(|body| Template { size: weight(&body), body });
    }

    pub fn run(&mut self, routine: Routine, function: &mut Function) -> bool {
        let depth = Loops::new(&Cfg::new(function)).depth;
        let mut budget = function.size() + SPARE_GROWTH;
        // Calls in loops have the first claim on the budget.
        let mut chosen = SecondaryMap::<Value, bool>::new();
        let mut blocks: Vec<_> = function.blocks.keys().collect();
        blocks.sort_by_key(|&block| std::cmp::Reverse(depth[block]));
        for block in blocks {
            for inst in &function[block].insts {
                let Op::Call(callee) = inst.op else { continue };
                let Some(template) = &self.templates[callee] else { continue };
                let limit = if function.is_rare {
                    TINY
                } else if depth[block] > 0 || self.call_counts[callee] == 1 {
                    LARGE
                } else if self.top_level == routine {
                    TINY
                } else {
                    SMALL
                };
                let cost = template.size.saturating_sub(TINY);
                if template.size <= limit && cost <= budget {
                    budget -= cost;
                    chosen[inst.result] = true;
                }
            }
        }
        expand_calls(function, &mut self.places, |call, callee| {
            Some(&self.templates[callee].as_ref().filter(|_| chosen[call])?.body)
        });
        chosen.values().any(|&is_chosen| is_chosen)
    }

    /// Inlines a recursive routine into itself, and tells whether it did.
    pub fn unroll_recursion(&mut self, routine: Routine, function: &mut Function) -> bool {
        let self_calls =
            |function: &Function| function.callees().filter(|&callee| callee == routine).count();
        if self_calls(function) == 0 || function.size() > LARGE || function.is_rare {
            return false;
        }
        let original = function.clone();
        let (has_loops, places) = (function.has_loop(), &mut self.places);
        for _ in 0..MAX_UNROLLINGS {
            if !has_loops
                && function.size() + self_calls(function) * original.size() <= UNROLLED_SIZE
            {
                expand_calls(function, places, |_, callee| {
                    (callee == routine).then_some(&original)
                });
            }
        }
        if let Some(base_cases) = &self.templates[routine] {
            expand_calls(function, places, |_, callee| {
                (callee == routine).then_some(&base_cases.body)
            });
        }
        true
    }
}

/// Its size, in which rare code counts for a quarter.
fn weight(function: &Function) -> usize {
    let rare: usize =
        function.blocks.values().filter(|it| it.cold).map(|it| it.insts.len() + 1).sum();
    function.size() - rare * 3 / 4
}

/// Inlines each call, named by its result, for which `choose` gives a body.
fn expand_calls<'t>(
    function: &mut Function,
    places: &mut Option<Places>,
    choose: impl Fn(Value, Routine) -> Option<&'t Function>,
) {
    for original in function.blocks.keys() {
        let exit = mem::take(&mut function[original].exit);
        let (line, cold) = (function[original].line, function[original].cold);
        let mut block = original;
        for inst in mem::take(&mut function[original].insts) {
            let body =
                if let Op::Call(callee) = inst.op { choose(inst.result, callee) } else { None };
            let Some(body) = body else {
                function[block].insts.push(inst);
                continue;
            };
            let after = function.blocks.push(BlockData {
                params: vec![inst.result],
                cold,
                ..BlockData::default()
            });
            let entry = Edge { target: copy_body(body, function, after), args: inst.args.to_vec() };
            if let Some(places) = places {
                for copy in (entry.target.index()..function.blocks.len()).map(Block::new) {
                    relocate(&mut function[copy], |line| places.inlined(line, inst.site.line()));
                }
            }
            (function[block].exit, function[block].line) = (Exit::Jump(entry), inst.site.line());
            block = after;
        }
        (function[block].exit, function[block].line) = (exit, line);
    }
}

fn relocate(block: &mut BlockData<Op>, mut new_line: impl FnMut(u32) -> u32) {
    // Neighbours share a line, as a rule.
    let mut last = (block.line, new_line(block.line));
    block.line = last.1;
    for Inst { site, .. } in &mut block.insts {
        if site.line() != last.0 {
            last = (site.line(), new_line(site.line()));
        }
        *site = Site::new(last.1, site.action());
    }
}

/// Returns the entry of the copy, whose returns jump to `after`.
fn copy_body(body: &Function, function: &mut Function, after: Block) -> Block {
    let (first_value, entry) = (function.value_count, function.blocks.next_key());
    function.value_count += body.value_count;
    for mut copy in body.blocks.values().cloned() {
        copy.rename(|value| Value::new(first_value + value.index()));
        for edge in copy.exit.edges_mut() {
            edge.target = Block::new(entry.index() + edge.target.index());
        }
        if let Exit::Return(result) = copy.exit {
            copy.exit = Exit::Jump(Edge { target: after, args: vec![result] });
        }
        function.blocks.push(copy);
    }
    entry
}
