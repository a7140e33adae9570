//! The clean-up that follows every pass, so that a pass need only leave copies and dead code.

use super::cfg::IncomingEdges;
use super::{Block, BlockData, Edge, Exit, Function, Operand, Operation, Value};
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use std::cell::LazyCell;
use std::mem;

impl<O: Operation> Function<O> {
    /// Afterwards there is no copy, no unused value, no parameter with one possible value and no
    /// needless jump, and blocks and values are numbered in order.
    pub fn tidy(&mut self) {
        self.tidy_and_rename();
    }

    /// Gives the new name of each value that is left.
    pub fn tidy_and_rename(&mut self) -> SecondaryMap<Value, Option<Value>> {
        loop {
            self.renumber_blocks();
            let incoming = self.incoming(&self.blocks.keys().collect::<Vec<_>>());
            self.forward_copies(&incoming);
            self.remove_dead_values(&incoming);
            if !self.simplify_jumps() {
                return self.renumber_values();
            }
        }
    }

    fn renumber_blocks(&mut self) {
        let order = self.reverse_postorder();
        let mut new_name = SecondaryMap::with_default(Block::ENTRY);
        let mut blocks = PrimaryMap::with_capacity(order.len());
        for block in order {
            new_name[block] = blocks.push(mem::take(&mut self[block]));
        }
        for edge in blocks.values_mut().flat_map(|block: &mut BlockData<O>| block.exit.edges_mut())
        {
            edge.target = new_name[edge.target];
        }
        self.blocks = blocks;
    }

    fn renumber_values(&mut self) -> SecondaryMap<Value, Option<Value>> {
        let mut new_name = SecondaryMap::new();
        self.value_count = 0;
        for value in self.blocks.values().flat_map(BlockData::definitions) {
            new_name[value] = Some(Value::new(self.value_count));
            self.value_count += 1;
        }
        for block in self.blocks.values_mut() {
            block.rename(|value| new_name[value].unwrap_or(Value::new(0)));
        }
        new_name
    }

    /// Replaces the uses of copies, and of parameters that are always given the same value.
    fn forward_copies(&mut self, incoming: &IncomingEdges) {
        let mut source = SecondaryMap::<Value, Option<Operand>>::new();
        let resolve = |source: &SecondaryMap<Value, Option<Operand>>, mut operand: Operand| {
            while let Some(next) = operand.value().and_then(|value| source[value]) {
                operand = next;
            }
            operand
        };
        for copy in self.insts().filter(|inst| inst.op == O::COPY) {
            source[copy.result] = Some(resolve(&source, copy.args[0]));
        }
        let mut changed = true;
        while mem::take(&mut changed) {
            for (block, data) in &self.blocks {
                for (position, &param) in data.params.iter().enumerate() {
                    if source[param].is_some() {
                        continue;
                    }
                    let given = incoming[block]
                        .iter()
                        .map(|&edge| resolve(&source, self.edge(edge).args[position]));
                    let mut others = given.filter(|&arg| arg != param.into());
                    source[param] = others.next().filter(|&first| others.all(|arg| arg == first));
                    changed |= source[param].is_some();
                }
            }
        }
        if source.values().all(Option::is_none) {
            return;
        }
        self.blocks
            .values_mut()
            .for_each(|block| block.map_operands(|operand| resolve(&source, operand)));
    }

    fn remove_dead_values(&mut self, incoming: &IncomingEdges) {
        let live = self.live_values(incoming);
        for block in self.blocks.keys() {
            let mut exit = mem::take(&mut self[block].exit);
            for Edge { target, args } in exit.edges_mut() {
                let mut params = self[*target].params.iter();
                args.retain(|_| params.next().is_some_and(|&param| live[param]));
            }
            self[block].exit = exit;
        }
        for block in self.blocks.values_mut() {
            block.params.retain(|&param| live[param]);
            block.insts.retain(|inst| live[inst.result]);
        }
    }

    fn live_values(&self, incoming: &IncomingEdges) -> SecondaryMap<Value, bool> {
        let insts = self.defining_insts();
        let mut params = SecondaryMap::with_default((Block::ENTRY, 0));
        let mut pending: Vec<Operand> = self.params().iter().map(|&param| param.into()).collect();
        for (block, data) in &self.blocks {
            data.params
                .iter()
                .enumerate()
                .for_each(|(position, &param)| params[param] = (block, position));
            pending.extend(
                data.insts
                    .iter()
                    .filter(|inst| !inst.op.is_removable())
                    .map(|inst| Operand::from(inst.result)),
            );
            pending.extend(data.exit.own_operands());
            // A loop that only piles up objects must still run out of memory.
            let back_edges = data.exit.edges().iter().filter(|edge| edge.target <= block);
            let carried = back_edges.flat_map(|edge| &edge.args).copied();
            pending.extend(carried.filter(|arg| {
                arg.value()
                    .and_then(|value| insts[value])
                    .is_some_and(|inst| inst.op.builds_object())
            }));
        }
        let mut live = SecondaryMap::<Value, bool>::with_capacity(self.value_count);
        while let Some(operand) = pending.pop() {
            let Some(value) =
                operand.value().filter(|&value| !mem::replace(&mut live[value], true))
            else {
                continue;
            };
            if let Some(inst) = insts[value] {
                pending.extend_from_slice(&inst.args);
            } else {
                let (block, position) = params[value];
                pending.extend(incoming[block].iter().map(|&edge| self.edge(edge).args[position]));
            }
        }
        live
    }

    /// Tells whether anything changed.
    fn simplify_jumps(&mut self) -> bool {
        let mut changed = self.bypass_empty_blocks();
        for block in self.blocks.values_mut() {
            if let Exit::Branch(condition, [then, otherwise]) = &block.exit
                && let Some(holds) = condition.outcome().or((then == otherwise).then_some(true))
            {
                block.exit = Exit::Jump(if holds { then } else { otherwise }.clone());
                changed = true;
            }
        }
        self.merge_blocks() || changed
    }

    fn bypass_empty_blocks(&mut self) -> bool {
        let uses = LazyCell::new(|| self.use_counts());
        let mut entries = SecondaryMap::<Block, u32>::new();
        self.blocks
            .values()
            .flat_map(|data| data.exit.edges())
            .for_each(|edge| entries[edge.target] += 1);
        let only_forwards = |block: Block, data: &BlockData<O>| match &data.exit {
            // Many rare edges share the moves of such a block.
            Exit::Jump(edge)
                if data.cold
                    && data.params.is_empty()
                    && !edge.args.is_empty()
                    && entries[block] > 1 =>
            {
                false
            }
            Exit::Jump(edge) if data.insts.is_empty() && edge.target != block => {
                let forwarded = edge
                    .args
                    .iter()
                    .filter_map(|arg| arg.value())
                    .filter(|value| data.params.contains(value));
                forwarded.count() == data.params.iter().map(|&param| uses[param] as usize).sum()
            }
            _ => false,
        };
        // Bypassing an empty loop header would give its loop several entries.
        let mut bypassed = SecondaryMap::<Block, bool>::new();
        for (block, data) in &self.blocks {
            bypassed[block] = only_forwards(block, data);
            data.exit
                .edges()
                .iter()
                .filter(|edge| edge.target <= block)
                .for_each(|edge| bypassed[edge.target] = false);
        }
        let mut changed = false;
        // Backwards, so that the block bypassed has already been pointed past its own successors.
        for block in self.blocks.keys().rev() {
            for position in 0..self[block].exit.edges().len() {
                let Edge { target, args } = self.edge((block, position));
                if bypassed[*target] {
                    let mut onward = self[*target].exit.clone();
                    let params = &self[*target].params;
                    onward.map_operands(|operand| {
                        params
                            .iter()
                            .position(|&param| operand == param.into())
                            .map_or(operand, |at| args[at])
                    });
                    *self.edge_mut((block, position)) = onward.edges()[0].clone();
                    changed = true;
                }
            }
        }
        changed
    }

    fn merge_blocks(&mut self) -> bool {
        let order = self.reverse_postorder();
        let incoming = self.incoming(&order);
        let mut changed = false;
        for block in order {
            while let Exit::Jump(Edge { target, args }) = &self[block].exit
                && incoming[*target].len() == 1
            {
                let (target, args) = (*target, args.clone());
                let next = mem::take(&mut self[target]);
                let merged = &mut self[block];
                let copies = next.params.into_iter().zip(args);
                merged.insts.extend(
                    copies.map(|(param, arg)| super::Inst::copy(param, arg, Default::default())),
                );
                merged.insts.extend(next.insts);
                (merged.exit, merged.line) = (next.exit, next.line);
                changed = true;
            }
        }
        changed
    }
}
