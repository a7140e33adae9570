//! Allocation.

use super::blocks::Blocks;
use super::collector::Collector;
use super::marker::LARGEST_HEAP;
use super::pace::{Pace, SMALLEST_ALLOWANCE};
use super::{Global, errors, libc};
use crate::abi::pools::{BLOCK_SIZE, Pool, Run};

const EXHAUSTED: Run = Run { next: 0, end: 0 };

#[unsafe(export_name = crate::runs_symbol!())]
static RUNS: Global<[Run; Pool::COUNT]> = Global::new([EXHAUSTED; Pool::COUNT]);

static HEAP: Global<Heap> = Global::new(Heap {
    blocks: Blocks::UNOPENED,
    collector: Collector::UNOPENED,
    with_room: [None; Pool::COUNT],
    next_slot: [0; Pool::COUNT],
    run_sizes: [0; Pool::COUNT],
    allowance: 0,
    pace: Pace::FIRST,
    stressed: false,
    is_paused: false,
});

struct Heap {
    blocks: Blocks,
    collector: Collector,
    /// For each pool, the block it allocates from, and the slot to look on from.
    with_room: [Option<usize>; Pool::COUNT],
    next_slot: [usize; Pool::COUNT],
    /// A run is charged once it is used up, or a few barely used pools would spend the allowance.
    run_sizes: [usize; Pool::COUNT],
    /// Bytes to hand out before the next collection.
    allowance: usize,
    pace: Pace,
    /// Collect at every allocation, to expose a missed root.
    stressed: bool,
    /// Collect only if there is no other way.
    is_paused: bool,
}

pub fn open(size: usize, stack_top: usize) {
    HEAP.with(|heap| {
        heap.collector = Collector::new(heap.blocks.open(size.min(LARGEST_HEAP)), stack_top);
        heap.stressed = libc::has_variable(c"MINIPYTHON_GC_STRESS");
        heap.allowance = if heap.stressed { 0 } else { SMALLEST_ALLOWANCE };
    });
}

/// The address of `size` aligned bytes with arbitrary contents.
#[inline(always)]
pub fn allocate(size: usize, holds_pointers: bool) -> usize {
    let Some(pool) = Pool::fitting(size, holds_pointers) else {
        return allocate_large(size, holds_pointers);
    };
    let run = RUNS.with(|runs| runs[pool.index()]);
    let address = if run.next == run.end { refill(pool) } else { run.next };
    RUNS.with(|runs| runs[pool.index()].next = address + pool.slot_size());
    address
}

/// The free bytes that follow the object of this size that was allocated last.
#[inline(always)]
pub fn free_after(size: usize, holds_pointers: bool) -> usize {
    let run = |pool: Pool| RUNS.with(|runs| runs[pool.index()]);
    Pool::fitting(size, holds_pointers).map(run).map_or(0, |run| run.end - run.next)
}

/// The size of the slot that the object at `address` lies in.
#[inline]
pub fn capacity(address: usize) -> usize {
    HEAP.with(|heap| {
        let index = heap.blocks.index_of(address);
        heap.blocks.table().get(index).map_or(0, |block| block.slot_size)
    })
}

/// Spares the collector the scan of an object without pointers, if it is a large one.
#[cfg(any(python, clippy))]
pub fn declare_flat(address: usize) {
    HEAP.with(|heap| {
        let index = heap.blocks.index_of(address);
        let large =
            heap.blocks.table().get_mut(index).filter(|it| it.role == super::blocks::Role::Large);
        large.into_iter().for_each(|block| block.holds_pointers = false);
    });
}

#[cfg(any(python, clippy))]
pub fn collect_fully() {
    crate::python::object::memory::probe_stack();
    HEAP.with(|heap| {
        heap.pace = Pace::FIRST;
        heap.collect();
    });
}

#[cfg(any(python, clippy))]
pub fn set_paused(is_paused: bool) {
    HEAP.with(|heap| heap.is_paused = is_paused);
}

/// The spare bytes to give an object of `size` bytes that outgrew its slot. Growing by a fixed
/// share makes repeated extension take linear time.
pub fn headroom(keeps_growing: bool, size: usize) -> usize {
    if keeps_growing { size } else { 0 }
}

#[inline(never)]
fn refill(pool: Pool) -> usize {
    let run = HEAP.with(|heap| {
        heap.allowance = heap.allowance.saturating_sub(heap.run_sizes[pool.index()]);
        let run = heap.obtain(false, &mut |heap| heap.next_run(pool));
        heap.run_sizes[pool.index()] = run.end - run.next;
        run
    });
    RUNS.with(|runs| runs[pool.index()] = run);
    run.next
}

#[unsafe(export_name = crate::refill_symbol!())]
extern "C" fn refill_for_compiled_code(pool: Pool) -> usize {
    refill(pool)
}

#[inline(never)]
fn allocate_large(size: usize, holds_pointers: bool) -> usize {
    HEAP.with(|heap| {
        let charge = size.next_multiple_of(BLOCK_SIZE);
        if cfg!(python) && charge > heap.allowance {
            heap.allowance = 0;
        }
        let head = heap.obtain(true, &mut |heap| heap.blocks.take_for_large(size, holds_pointers));
        heap.allowance = heap.allowance.saturating_sub(charge);
        heap.blocks.address(head)
    })
}

impl Heap {
    /// Tries `take`, after a collection if one is due or if there is no other way.
    /// A Python program can go on after it is refused a large object.
    fn obtain<T>(
        &mut self,
        #[allow(unused)] is_large: bool,
        take: &mut impl FnMut(&mut Self) -> Option<T>,
    ) -> T {
        #[cfg(python)]
        crate::python::object::memory::probe_stack();
        let (mut must_collect, mut is_last_try) = (self.allowance == 0 && !self.is_paused, false);
        loop {
            if must_collect {
                is_last_try = !self.pace.is_partial_next();
                self.collect();
            }
            match take(self) {
                Some(taken) => return taken,
                #[cfg(python)]
                None if is_last_try && is_large => crate::python::object::memory::out_of_memory(),
                None if is_last_try => errors::out_of_memory(),
                None => (must_collect, self.pace) = (true, Pace::FIRST),
            }
        }
    }

    fn next_run(&mut self, pool: Pool) -> Option<Run> {
        let current = &mut self.with_room[pool.index()];
        let next_slot = &mut self.next_slot[pool.index()];
        loop {
            let index = current.or_else(|| self.blocks.take_for_pool(pool))?;
            let start = self.blocks.address(index);
            let block = self.blocks.table().get_mut(index)?;
            if let Some(slots) = block.run(*next_slot, false) {
                block.has_young = true;
                let end = if self.stressed { slots.start + 1 } else { slots.end };
                (*current, *next_slot) = (Some(index), end);
                let address = |slot| start + slot * block.slot_size;
                return Some(Run { next: address(slots.start), end: address(end) });
            }
            (*current, *next_slot) = (block.next_with_room, 0);
        }
    }

    #[inline(never)]
    fn collect(&mut self) {
        RUNS.with(|runs| runs.fill(EXHAUSTED));
        self.next_slot.fill(0);
        self.run_sizes.fill(0);
        let survivors = self.collector.collect(
            &mut self.blocks,
            &mut self.with_room,
            self.pace.is_partial_next(),
        );
        self.allowance = self.pace.allowance_after(survivors, self.stressed);
    }
}
