//! A stable merge sort that makes the comparisons of CPython 3.11's, so that even an inconsistent
//! order gives its result. The tickets are a permutation whenever a comparison runs.

use super::sort::Ticket;
use crate::python::object::compare;
use alloc::vec::Vec;
use core::ops::Range;

/// Shorter runs are extended by insertion, to between half of this and all of it.
const LONG_RUN: usize = 64;
/// Galloping goes on while it skips this many.
const GOOD_GALLOP: usize = 7;

#[inline(never)]
fn less(a: Ticket, b: Ticket) -> bool {
    compare::less(a.key, b.key)
}

struct Run {
    places: Range<usize>,
    /// Of its boundary with the next run, in a balanced tree of merges.
    depth: u32,
}

struct Sorter<'a> {
    tickets: &'a mut [Ticket],
    runs: Vec<Run>,
    spare: Vec<Ticket>,
    /// How many wins in a row start a gallop.
    patience: usize,
}

pub fn sort(tickets: &mut [Ticket]) {
    let total = tickets.len();
    if total < LONG_RUN {
        make_run(tickets, total);
        return;
    }
    let least = total.div_ceil(1 << (total.ilog2() + 1 - LONG_RUN.ilog2()));
    let spare = tickets.to_vec();
    let mut sorter = Sorter { tickets, runs: Vec::new(), spare, patience: GOOD_GALLOP };
    let mut start = 0;
    while start < total {
        let end = start + make_run(&mut sorter.tickets[start..], least);
        sorter.push(start..end);
        start = end;
    }
    while let [.., _, last] = &sorter.runs[..] {
        let count = sorter.runs.len();
        let prefers_earlier = count > 2 && sorter.runs[count - 3].places.len() < last.places.len();
        sorter.merge_with_next(count - 2 - usize::from(prefers_earlier));
    }
}

/// Sorts the start, at least `least` tickets if there are so many, and tells how long that is.
fn make_run(tickets: &mut [Ticket], least: usize) -> usize {
    let [first, second, ..] = *tickets else { return tickets.len() };
    let descends = less(second, first);
    let continues = |pair: &&[Ticket]| less(pair[1], pair[0]) == descends;
    let natural = 2 + tickets[1..].windows(2).take_while(continues).count();
    if descends {
        tickets[..natural].reverse();
    }
    let length = natural.max(least).min(tickets.len());
    for place in natural..length {
        let new = tickets[place];
        let target = bisect(tickets, 0..place, &|held| !less(new, held));
        tickets.copy_within(target..place, target + 1);
        tickets[target] = new;
    }
    length
}

/// The first place in the range whose ticket does not precede.
#[inline(always)]
fn bisect(run: &[Ticket], mut within: Range<usize>, precedes: &dyn Fn(Ticket) -> bool) -> usize {
    while !within.is_empty() {
        let middle = within.start + within.len() / 2;
        if precedes(run[middle]) { within.start = middle + 1 } else { within.end = middle }
    }
    within.end
}

/// How many of the run precede, found by ever longer steps from one end.
fn gallop(run: &[Ticket], from_start: bool, precedes: &dyn Fn(Ticket) -> bool) -> usize {
    let at = |distance: usize| run[if from_start { distance } else { run.len() - 1 - distance }];
    let (mut passed, mut next) = (0, 0);
    while next < run.len() && precedes(at(next)) == from_start {
        (passed, next) = (next + 1, 2 * next + 1);
    }
    let next = next.min(run.len());
    bisect(
        run,
        if from_start { passed..next } else { run.len() - next..run.len() - passed },
        precedes,
    )
}

impl Sorter<'_> {
    fn push(&mut self, places: Range<usize>) {
        if let Some(last) = self.runs.last() {
            // The first bit in which the middles of the two runs differ, as shares of the whole.
            let share = |run: &Range<usize>| ((run.start + run.end) << 31) / self.tickets.len();
            let depth = (share(&last.places) ^ share(&places)).leading_zeros();
            while let [.., earlier, _] = &self.runs[..]
                && earlier.depth > depth
            {
                self.merge_with_next(self.runs.len() - 2);
            }
            self.runs.last_mut().into_iter().for_each(|last| last.depth = depth);
        }
        self.runs.push(Run { places, depth: 0 });
    }

    fn merge_with_next(&mut self, index: usize) {
        let (left, right) = (self.runs[index].places.clone(), self.runs.remove(index + 1).places);
        self.runs[index].places.end = right.end;
        let (left_last, right_first) = (self.tickets[left.end - 1], self.tickets[right.start]);
        let settled = gallop(&self.tickets[left.clone()], true, &|held| !less(right_first, held));
        if settled == left.len() {
            return;
        }
        let moving = gallop(&self.tickets[right.clone()], false, &|held| less(held, left_last));
        if moving == 0 {
            return;
        }
        let places = left.start + settled..right.start + moving;
        let (a, b) = self.tickets[places.clone()].split_at(left.len() - settled);
        let gap = &mut self.spare[places.clone()];
        let mut merge = Merge { sides: [a, b], gap, from_start: a.len() <= b.len() };
        merge.interleave(&mut self.patience);
        merge.finish();
        self.tickets[places.clone()].copy_from_slice(&self.spare[places]);
    }
}

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// Two runs, of which the right one has the least ticket and the left one the greatest.
struct Merge<'a> {
    sides: [&'a [Ticket]; 2],
    gap: &'a mut [Ticket],
    from_start: bool,
}

impl Merge<'_> {
    #[inline(always)]
    fn next(&self, side: usize) -> Ticket {
        self.sides[side][if self.from_start { 0 } else { self.sides[side].len() - 1 }]
    }

    /// Moves tickets into the gap. `None` once the order of the rest is known.
    #[inline(always)]
    fn take(&mut self, side: usize, count: usize) -> Option<()> {
        let (source, target) = match self.from_start {
            true => (self.sides[side].split_off(..count), self.gap.split_off_mut(..count)),
            false => (
                self.sides[side].split_off(self.sides[side].len() - count..),
                self.gap.split_off_mut(self.gap.len() - count..),
            ),
        };
        target?.copy_from_slice(source?);
        let [left, right] = self.sides.map(<[Ticket]>::len);
        (left > usize::from(self.from_start) && right > usize::from(!self.from_start)).then_some(())
    }

    /// Takes all of one side that come before the other's next, and then that one.
    fn take_streak(&mut self, side: usize) -> Option<usize> {
        let (run, rival) = (self.sides[side], self.next(1 - side));
        let precedes = |held| if side == LEFT { !less(rival, held) } else { less(held, rival) };
        let preceding = gallop(run, self.from_start, &precedes);
        let count = if self.from_start { preceding } else { run.len() - preceding };
        self.take(side, count)?;
        self.take(1 - side, 1).map(|()| count)
    }

    fn interleave(&mut self, patience: &mut usize) -> Option<()> {
        self.take(if self.from_start { RIGHT } else { LEFT }, 1)?;
        loop {
            let mut wins = [0; 2];
            while wins[LEFT] + wins[RIGHT] < *patience {
                let is_right = less(self.next(RIGHT), self.next(LEFT)) == self.from_start;
                let side = usize::from(is_right);
                (wins[side], wins[1 - side]) = (wins[side] + 1, 0);
                self.take(side, 1)?;
            }
            while self.take_streak(LEFT)?.max(self.take_streak(RIGHT)?) >= GOOD_GALLOP {
                *patience = (*patience - 1).max(1);
            }
            *patience += 1;
        }
    }

    fn finish(self) {
        let (front, back) = self.gap.split_at_mut(self.sides[RIGHT].len());
        front.copy_from_slice(self.sides[RIGHT]);
        back.copy_from_slice(self.sides[LEFT]);
    }
}
