//! A mark-and-sweep collector that never moves an object.
//!
//! It is conservative: any word in a register, on the stack or in a list of tagged values keeps
//! alive the slot it points into. So neither back end needs stack maps, and a slot that is stale
//! or half written does no harm.
//!
//! A partial collection keeps the marks, and so frees only young objects. It needs no write
//! barrier: it reads through the old objects in order, which is much quicker than tracing them.

use super::blocks::{Block, Blocks, Role};
use super::marker;
use crate::abi::WORD_SIZE;
use crate::abi::pools::{LARGEST_EXACT_SLOT, Pool};
use core::hint::black_box;
use core::ops::Range;
use core::slice;

#[derive(Clone, Copy)]
pub struct Survivors {
    /// In bytes.
    pub size: usize,
    /// What tracing them takes: their size and that of the roots, weighted by cost.
    pub work: usize,
}

pub struct Collector {
    /// It has room for every object.
    work_list: usize,
    stack_top: usize,
}

impl Collector {
    pub const UNOPENED: Self = Self::new(0, 0);

    pub const fn new(work_list: usize, stack_top: usize) -> Self {
        Self { work_list, stack_top }
    }

    /// Frees what is unreachable, and chains each pool's blocks that have room from `with_room`.
    #[inline(never)]
    pub fn collect(
        &self,
        blocks: &mut Blocks,
        with_room: &mut [Option<usize>],
        is_partial: bool,
    ) -> Survivors {
        if is_partial {
            self.mark_from_old(blocks);
        } else {
            for block in blocks.table().iter_mut().filter(|block| block.role != Role::Free) {
                block.has_young = true;
                if !matches!(block.role, Role::Continuation { .. }) {
                    block.marks.fill(0);
                }
            }
        }
        let mut saved = [0usize; 6];
        let stack_pointer: usize;
        // SAFETY: this copies the callee-saved registers into `saved`, which lies on the stack.
        unsafe {
            core::arch::asm!(
                "mov [rdi], rbx",
                "mov [rdi + 8], rbp",
                "mov [rdi + 16], r12",
                "mov [rdi + 24], r13",
                "mov [rdi + 32], r14",
                "mov [rdi + 40], r15",
                "mov rax, rsp",
                in("rdi") &raw mut saved,
                out("rax") stack_pointer,
            );
        }
        #[cfg(not(python))]
        let roots = core::iter::once(stack_pointer..self.stack_top);
        #[cfg(python)]
        let roots = crate::python::system::fibers::stacks(stack_pointer, self.stack_top)
            .chain(crate::python::object::memory::static_roots());
        let root_size: usize = roots.map(|root| self.mark_from(root, &(0..0), blocks)).sum();
        black_box(&saved);
        #[cfg(python)]
        crate::python::object::finalisers::review(&mut super::Marks {
            blocks,
            work_list: self.work_list,
        });
        let survivors = sweep(blocks, with_room);
        Survivors { work: survivors.work + root_size, ..survivors }
    }

    fn mark_from_old(&self, blocks: &mut Blocks) {
        let mut settled = 0..0;
        for index in 0..blocks.table().len() {
            if index >= settled.end {
                settled = index
                    ..index + blocks.table()[index..].iter().take_while(|it| !it.has_young).count();
            }
            let (start, mut from) = (blocks.address(index), 0);
            while let Some(block) = blocks.table().get(index)
                && matches!(block.role, Role::Slots(_) | Role::Large)
                && block.holds_pointers
                && let Some(slots) = block.run(from, true)
            {
                let size = block.slot_size;
                self.mark_from(
                    start + slots.start * size..start + slots.end * size,
                    &settled,
                    blocks,
                );
                from = slots.end;
            }
        }
    }

    /// No young object is in the `settled` blocks. Returns the size of the root.
    fn mark_from(&self, root: Range<usize>, settled: &Range<usize>, blocks: &mut Blocks) -> usize {
        // SAFETY: a root is static data, slots of the heap, or the stack in use.
        let words = unsafe {
            slice::from_raw_parts(black_box(root.start) as *const usize, root.len() / WORD_SIZE)
        };
        marker::mark_from(words, settled, blocks, self.work_list);
        root.len()
    }
}

/// Slots are not visited here: the allocator finds the free ones from the marks.
fn sweep(blocks: &mut Blocks, with_room: &mut [Option<usize>]) -> Survivors {
    with_room.fill(None);
    blocks.restart_search();
    let mut survivors = Survivors { size: 0, work: 0 };
    let table = blocks.table();
    // Backwards, so that each chain starts at its lowest address.
    for index in (0..table.len()).rev() {
        let owner = match table[index].role {
            Role::Free => continue,
            Role::Continuation { head } => head,
            Role::Slots(_) | Role::Large => index,
        };
        let marks = table.get(owner).map_or(&[][..], |block| &block.marks);
        let live: usize =
            marks.iter().filter(|&&word| word != 0).map(|word| word.count_ones() as usize).sum();
        let block = &mut table[index];
        block.has_young = false;
        if live == 0 {
            block.role = Role::Free;
        } else if owner == index {
            let size = live * block.slot_size;
            survivors.size += size;
            survivors.work += weighted(size, block);
            if let Role::Slots(pool) = block.role
                && live < block.slots
                && let Some(first) = with_room.get_mut(Pool::index(pool))
            {
                block.next_with_room = first.replace(index);
            }
        }
    }
    survivors
}

/// A Python program should stay within the memory that CPython would take, whose small objects are
/// twice the size of these, and whose arrays are no larger.
fn weighted(size: usize, block: &Block) -> usize {
    match (cfg!(python), block.holds_pointers) {
        (false, true) => 2 * size,
        (false, false) => size / 2,
        (true, _) if block.slot_size <= LARGEST_EXACT_SLOT => size,
        (true, true) => size / 4,
        (true, false) => size / 8,
    }
}
