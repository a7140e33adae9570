//! Predecessors, block order and dominators.

use super::{Block, Condition, Edge, Exit, Function};
use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

/// An edge, named by its source and its place among that block's edges.
pub type Incoming = (Block, usize);
pub type IncomingEdges = SecondaryMap<Block, SmallVec<[Incoming; 2]>>;

/// A step of a depth-first walk over the dominator tree.
#[derive(Clone, Copy)]
pub enum Visit {
    Enter(Block),
    Leave,
}

/// It describes the reachable blocks only.
pub struct Cfg {
    /// Reverse postorder: but for loops, a block comes after its predecessors.
    pub order: Vec<Block>,
    pub incoming: IncomingEdges,
    pub walk: Vec<Visit>,
    /// The entry is its own.
    parent: SecondaryMap<Block, Block>,
    /// Where `walk` enters and leaves each block.
    extent: SecondaryMap<Block, (u32, u32)>,
}

impl<O> Function<O> {
    pub fn edge(&self, (source, position): Incoming) -> &Edge {
        &self[source].exit.edges()[position]
    }

    pub fn edge_mut(&mut self, (source, position): Incoming) -> &mut Edge {
        &mut self[source].exit.edges_mut()[position]
    }

    /// What holds whenever this edge is taken.
    pub fn edge_condition(&self, (source, position): Incoming) -> Option<Condition> {
        match self[source].exit {
            Exit::Branch(condition, _) => Some(condition.being(position == 0)),
            _ => None,
        }
    }

    pub fn reverse_postorder(&self) -> Vec<Block> {
        let mut order = Vec::with_capacity(self.blocks.len());
        let mut seen = SecondaryMap::<Block, bool>::with_capacity(self.blocks.len());
        seen[Block::ENTRY] = true;
        let mut stack = vec![(Block::ENTRY, self[Block::ENTRY].exit.edges())];
        while let Some((block, edges)) = stack.pop() {
            // The last edge is explored first, so that the first one comes first in the result.
            let Some((edge, rest)) = edges.split_last() else {
                order.push(block);
                continue;
            };
            stack.push((block, rest));
            if !std::mem::replace(&mut seen[edge.target], true) {
                stack.push((edge.target, self[edge.target].exit.edges()));
            }
        }
        order.reverse();
        order
    }

    pub fn incoming(&self, blocks: &[Block]) -> IncomingEdges {
        let mut incoming = SecondaryMap::<Block, SmallVec<_>>::with_capacity(self.blocks.len());
        for &block in blocks {
            for (position, edge) in self[block].exit.edges().iter().enumerate() {
                incoming[edge.target].push((block, position));
            }
        }
        incoming
    }
}

impl Cfg {
    /// Every loop has a single entry, so one pass in order finds the dominators.
    pub fn new<O>(function: &Function<O>) -> Self {
        let order = function.reverse_postorder();
        let incoming = function.incoming(&order);
        let mut rank = SecondaryMap::<Block, usize>::new();
        order.iter().enumerate().for_each(|(index, &block)| rank[block] = index);
        let mut parent = SecondaryMap::with_default(Block::ENTRY);
        let mut children = SecondaryMap::<Block, SmallVec<[Block; 2]>>::new();
        for &block in &order[1..] {
            let sources = incoming[block].iter().rev().map(|&(source, _)| source);
            let common =
                sources.filter(|&source| rank[source] < rank[block]).reduce(|mut a, mut b| {
                    while a != b {
                        if rank[a] > rank[b] { a = parent[a] } else { b = parent[b] }
                    }
                    a
                });
            parent[block] = common.unwrap_or(Block::ENTRY);
            children[parent[block]].push(block);
        }

        let mut walk = Vec::with_capacity(2 * order.len());
        let mut extent = SecondaryMap::<Block, (u32, u32)>::new();
        let mut stack = vec![(Block::ENTRY, false)];
        while let Some((block, entered)) = stack.pop() {
            if entered {
                extent[block].1 = walk.len() as u32;
                walk.push(Visit::Leave);
            } else {
                extent[block].0 = walk.len() as u32;
                walk.push(Visit::Enter(block));
                stack.push((block, true));
                stack.extend(children[block].iter().rev().map(|&child| (child, false)));
            }
        }
        Self { order, incoming, walk, parent, extent }
    }

    pub fn immediate_dominator(&self, block: Block) -> Block {
        self.parent[block]
    }

    pub fn dominates(&self, above: Block, below: Block) -> bool {
        (self.extent[above].0..self.extent[above].1).contains(&self.extent[below].0)
    }

    pub fn predecessors(&self, block: Block) -> impl Iterator<Item = Block> {
        self.incoming[block].iter().map(|&(source, _)| source)
    }

    pub fn is_loop_header(&self, block: Block) -> bool {
        self.predecessors(block).any(|source| self.dominates(block, source))
    }

    /// What holds on entering `block`, when one branch is the only way in from outside it.
    pub fn entry_condition<O>(&self, function: &Function<O>, block: Block) -> Option<Condition> {
        let mut entries =
            self.incoming[block].iter().filter(|(source, _)| !self.dominates(block, *source));
        entries
            .next()
            .filter(|_| entries.next().is_none())
            .and_then(|&edge| function.edge_condition(edge))
    }
}
