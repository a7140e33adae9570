//! Decides how much may be allocated before the next collection, and whether that one is partial.

use super::collector::Survivors;

/// A program with little live data recycles memory that is still in the processor's cache.
pub const SMALLEST_ALLOWANCE: usize = if cfg!(python) { 1 << 20 } else { 512 << 10 };
/// Up to here memory is cheap, and more of it is spent on collecting less often.
const AMPLE_ALLOWANCE: usize = 12 << 20;
/// A Python program may instead spend this much beyond its share: less than CPython needs to start.
const SPARE_ALLOWANCE: usize = 6 << 20;

pub struct Pace {
    /// What the latest full collection left, and the allowance that it gave.
    traced: usize,
    full_allowance: usize,
    /// What the latest collection left.
    left: usize,
    is_partial_next: bool,
}

impl Pace {
    pub const FIRST: Self = Self { traced: 0, full_allowance: 0, left: 0, is_partial_next: false };

    /// Mini Python's lists have stale words past their ends, and so cannot be read through.
    pub fn is_partial_next(&self) -> bool {
        cfg!(python) && self.is_partial_next
    }

    pub fn allowance_after(
        &mut self,
        Survivors { size, work }: Survivors,
        is_stressed: bool,
    ) -> usize {
        let (was_partial, growth) = (self.is_partial_next(), size.saturating_sub(self.left));
        self.left = size;
        if is_stressed {
            self.is_partial_next = !was_partial;
            return 0;
        } else if !was_partial {
            // Allocating in proportion to the work keeps the collector's share of the time bounded.
            let most =
                if cfg!(python) { work + SPARE_ALLOWANCE } else { work.max(AMPLE_ALLOWANCE) };
            (self.traced, self.full_allowance) =
                (size, (4 * work).min(most).max(SMALLEST_ALLOWANCE));
        }
        // What has grown old may be garbage, so it comes out of the allowance.
        let (aged, quarter) = (size.saturating_sub(self.traced), self.full_allowance / 4);
        self.is_partial_next = aged < quarter && growth < quarter;
        self.full_allowance.saturating_sub(aged).max(quarter)
    }
}
