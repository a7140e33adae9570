//! Natural loops and their nesting.

use super::cfg::Incoming;
use super::{Block, BlockData, Cfg, Edge, Exit, Function, Inst};
use cranelift_entity::SecondaryMap;

pub struct Loop {
    pub header: Block,
    /// In order, with the header first. It includes the blocks of inner loops.
    pub blocks: Vec<Block>,
    pub entries: Vec<Incoming>,
    pub back_edges: Vec<Incoming>,
    pub is_innermost: bool,
    outer: Option<usize>,
}

impl Loop {
    pub fn contains(&self, block: Block) -> bool {
        self.blocks.binary_search(&block).is_ok()
    }

    pub fn size<O>(&self, function: &Function<O>) -> usize {
        self.blocks.iter().map(|&block| function[block].insts.len() + 1).sum()
    }

    pub fn insts<'f, O>(&self, function: &'f Function<O>) -> impl Iterator<Item = &'f Inst<O>> {
        self.blocks.iter().flat_map(|&block| &function[block].insts)
    }

    pub fn copy_blocks<O: Clone>(&self, function: &Function<O>) -> Vec<BlockData<O>> {
        self.blocks.iter().map(|&block| function[block].clone()).collect()
    }

    /// Leads every entry through a new block, which it returns.
    pub fn add_preheader<O>(&self, function: &mut Function<O>) -> Block {
        let preheader = function.new_block();
        let args = (0..function[self.header].params.len())
            .map(|_| function.new_param(preheader).into())
            .collect();
        function[preheader].exit = Exit::Jump(Edge { target: self.header, args });
        function[preheader].line = function[self.header].line;
        function[preheader].cold = function[self.header].cold;
        for &entry in &self.entries {
            function.edge_mut(entry).target = preheader;
        }
        preheader
    }
}

pub struct Loops {
    /// Each comes before the loops inside it.
    pub all: Vec<Loop>,
    /// How many loops contain each block.
    pub depth: SecondaryMap<Block, u32>,
    /// The index in `all` of the smallest loop around each block.
    pub innermost: SecondaryMap<Block, Option<usize>>,
}

impl Loops {
    /// The function must be tidy, so that its blocks are numbered in order.
    pub fn new(cfg: &Cfg) -> Self {
        let mut loops =
            Self { all: Vec::new(), depth: SecondaryMap::new(), innermost: SecondaryMap::new() };
        for &header in cfg.order.iter().filter(|&&block| cfg.is_loop_header(block)) {
            let (back_edges, entries): (Vec<_>, Vec<_>) =
                cfg.incoming[header].iter().partition(|(source, _)| cfg.dominates(header, *source));
            let this = Some(loops.all.len());
            let outer = std::mem::replace(&mut loops.innermost[header], this);
            if let Some(outer) = outer {
                loops.all[outer].is_innermost = false;
            }
            let mut blocks = vec![header];
            let mut pending: Vec<_> = back_edges.iter().map(|&(source, _)| source).collect();
            while let Some(block) = pending.pop() {
                if std::mem::replace(&mut loops.innermost[block], this) != this {
                    blocks.push(block);
                    pending.extend(cfg.predecessors(block));
                }
            }
            blocks.sort_unstable();
            blocks.iter().for_each(|&block| loops.depth[block] += 1);
            loops.all.push(Loop { header, blocks, entries, back_edges, is_innermost: true, outer });
        }
        loops
    }

    /// From the innermost outward.
    pub fn around(&self, block: Block) -> impl Iterator<Item = &Loop> {
        std::iter::successors(self.innermost[block], |&index| self.all[index].outer)
            .map(|index| &self.all[index])
    }
}
