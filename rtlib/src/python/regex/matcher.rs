//! Running a program by backtracking. Its stacks are on the heap, so a subject may be of any size.

use super::program::{Instruction, LAST_GROUP, Label, Members, Program, Register, UNSET, start_of};
use super::subject::Subject;
use super::tree::Appetite;
use crate::python::types::str::searching;
use alloc::vec::Vec;

/// A stack that has grown past this many entries is not kept for the next match.
const KEPT_ENTRIES: usize = 1 << 12;

/// What is asked of a match.
#[derive(Clone, Copy)]
pub struct Demands {
    pub may_start_later: bool,
    pub must_reach_end: bool,
    /// Whether it may not be empty at the first offset.
    pub must_advance: bool,
}

#[derive(Clone, Copy)]
struct Choice {
    label: Label,
    at: u32,
    /// The size of the trail when it was made.
    trail: u32,
    /// `UNSET` unless the label is that of a run in progress. For a greedy one it is the least
    /// offset, and for a lazy one the number of characters that it may still take.
    limit: u32,
}

#[derive(Default)]
pub struct Matcher {
    registers: Vec<u32>,
    choices: Vec<Choice>,
    /// Registers, with the values that they had before.
    trail: Vec<(Register, u32)>,
}

impl Matcher {
    /// The registers of the groups, if there is a match.
    pub fn find(
        &mut self,
        program: &Program,
        subject: Subject,
        first: usize,
        demands: Demands,
    ) -> Option<&[u32]> {
        let last = subject.bytes.len().checked_sub(program.least_size)?;
        let searches = demands.may_start_later && !program.is_anchored;
        let last = if searches { last } else { last.min(first) };
        let least_end = match demands.must_reach_end {
            true => subject.bytes.len(),
            false => first + usize::from(demands.must_advance),
        };
        self.reset(program);
        let mut start = first;
        loop {
            start = next_start(program, subject, start, last)?;
            if let Some(end) = self.run(program, subject, start, least_end) {
                let whole = start_of(0) as usize;
                (self.registers[whole], self.registers[whole + 1]) = (start as u32, end as u32);
                return Some(&self.registers[..start_of(program.groups) as usize]);
            }
            self.undo(0);
            start += 1;
        }
    }

    fn reset(&mut self, program: &Program) {
        if self.registers.is_empty() {
            self.registers.resize(program.registers as usize, UNSET);
        }
        self.undo(0);
        self.choices.clear();
    }

    pub fn release_stacks(&mut self) {
        if self.choices.capacity().max(self.trail.capacity()) > KEPT_ENTRIES {
            *self = Self::default();
        }
    }

    #[inline(always)]
    fn get(&self, register: Register) -> u32 {
        self.registers[register as usize]
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: u32) {
        self.trail.push((register, self.get(register)));
        self.registers[register as usize] = value;
    }

    #[inline(always)]
    fn undo(&mut self, size: usize) {
        while self.trail.len() > size
            && let Some((register, value)) = self.trail.pop()
        {
            self.registers[register as usize] = value;
        }
    }

    #[inline(always)]
    fn leave_choice(&mut self, label: Label, at: usize, limit: u32) {
        self.choices.push(Choice { label, at: at as u32, trail: self.trail.len() as u32, limit });
    }

    fn span(&self, group: u32) -> Option<(usize, usize)> {
        let (start, end) = (self.get(start_of(group)), self.get(start_of(group) + 1));
        (end != UNSET && start <= end).then_some((start as usize, end as usize))
    }

    /// The end of a match that starts here.
    #[inline(always)]
    fn run(
        &mut self,
        program: &Program,
        subject: Subject,
        start: usize,
        least_end: usize,
    ) -> Option<usize> {
        use Instruction::*;
        let (mut label, mut at) = (0, start);
        loop {
            let next = label + 1;
            let go_on = |at: Option<usize>| at.map(|at| (next, at));
            let state = match program.code[label as usize] {
                Byte(byte) => (subject.peek(at) == byte.into()).then_some((next, at + 1)),
                One(members) => go_on(subject.step(members, at)),
                Run(members, bounds, Appetite::Lazy) => {
                    let left = (bounds.most - bounds.least).min(UNSET - 1);
                    let least = subject.least_run(members, at, bounds.least);
                    go_on(
                        least
                            .and_then(|at| self.lazily(program, subject, label, members, at, left)),
                    )
                }
                Run(members, bounds, appetite) => match subject.run_ends(members, at, bounds) {
                    Some((floor, end)) if appetite == Appetite::Greedy => {
                        go_on(self.greedily(program, subject, label, floor, end))
                    }
                    ends => go_on(ends.map(|(_, end)| end)),
                },
                Assert(anchor) => subject.is_at(anchor, at).then_some((next, at)),
                Backreference(group, folding) => {
                    go_on(self.span(group).and_then(|span| subject.copy_of(span, folding, at)))
                }
                Retreat(count) => go_on(subject.retreat(at, count)),
                Jump(target) => Some((target, at)),
                Fork(first, second) => Some((self.fork(program, subject, first, second, at), at)),
                JumpUnlessSet(group, target) => {
                    Some((self.span(group).map_or(target, |_| next), at))
                }
                Loop { count, bounds, is_lazy, exit } => {
                    let (first, second) = if is_lazy { (exit, next) } else { (next, exit) };
                    let target = match self.get(count) {
                        turns if turns < bounds.least => next,
                        turns if turns >= bounds.most || self.get(count + 1) == at as u32 => exit,
                        _ => self.fork(program, subject, first, second, at),
                    };
                    Some((target, at))
                }
                Open(group) => {
                    self.set(start_of(group), at as u32);
                    Some((next, at))
                }
                Close(group) => {
                    self.set(start_of(group) + 1, at as u32);
                    self.set(LAST_GROUP, group);
                    Some((next, at))
                }
                Reset(count) => {
                    self.set(count, 0);
                    self.set(count + 1, UNSET);
                    Some((next, at))
                }
                Turn(count, least) => {
                    if self.get(count) >= least {
                        self.set(count + 1, at as u32);
                    }
                    self.set(count, self.get(count) + 1);
                    Some((next, at))
                }
                // No choice leads back to between a note and its cut, so this needs no trail.
                Note(note) => {
                    self.registers[note as usize] = self.choices.len() as u32;
                    self.registers[note as usize + 1] = at as u32;
                    Some((next, at))
                }
                Cut(note) => {
                    self.choices.truncate(self.get(note) as usize);
                    Some((next, at))
                }
                Rewind(note) => {
                    self.choices.truncate(self.get(note) as usize);
                    Some((next, self.get(note + 1) as usize))
                }
                Accept if at >= least_end => return Some(at),
                Accept | Fail => None,
            };
            (label, at) = match state {
                Some(state) => state,
                None => self.go_back(program, subject)?,
            };
        }
    }

    #[inline(always)]
    fn fork(
        &mut self,
        program: &Program,
        subject: Subject,
        first: Label,
        second: Label,
        at: usize,
    ) -> Label {
        let byte = subject.peek(at);
        if !program.starts[first as usize].has(byte) {
            return second;
        } else if program.starts[second as usize].has(byte) {
            self.leave_choice(second, at, UNSET);
        }
        first
    }

    /// Ends the run at `label` as late as is promising, from `floor` to `end`.
    #[inline(always)]
    fn greedily(
        &mut self,
        program: &Program,
        subject: Subject,
        label: Label,
        floor: usize,
        end: usize,
    ) -> Option<usize> {
        let at = subject.last_start(&program.starts[label as usize + 1], floor, end)?;
        if at > floor {
            self.leave_choice(label, at - 1, floor as u32);
        }
        Some(at)
    }

    /// Ends the run at `label` as early as is promising, within `left` more characters.
    #[inline(always)]
    fn lazily(
        &mut self,
        program: &Program,
        subject: Subject,
        label: Label,
        members: &Members,
        mut at: usize,
        mut left: u32,
    ) -> Option<usize> {
        let starts = &program.starts[label as usize + 1];
        while !starts.has(subject.peek(at)) {
            (left, at) = (left.checked_sub(1)?, subject.step(members, at)?);
        }
        if let Some((left, after)) = left.checked_sub(1).zip(subject.step(members, at)) {
            self.leave_choice(label, after, left);
        }
        Some(at)
    }

    /// Takes the latest choice that is any good.
    #[inline(always)]
    fn go_back(&mut self, program: &Program, subject: Subject) -> Option<(Label, usize)> {
        loop {
            let Choice { label, at, trail, limit } = self.choices.pop()?;
            let at = at as usize;
            self.undo(trail as usize);
            let end = match program.code[label as usize] {
                _ if limit == UNSET => return Some((label, at)),
                Instruction::Run(members, _, Appetite::Lazy) => {
                    self.lazily(program, subject, label, members, at, limit)
                }
                _ => self.greedily(program, subject, label, limit as usize, at),
            };
            if let Some(end) = end {
                return Some((label + 1, end));
            }
        }
    }
}

/// The first offset from `start` to `last` where a match may start.
#[inline(always)]
fn next_start(program: &Program, subject: Subject, start: usize, last: usize) -> Option<usize> {
    if start < last && !program.prefix.is_empty() {
        return Some(start + searching::find(&subject.bytes[start..], &program.prefix)?);
    }
    let starts = &program.starts[0];
    (start..last + 1).find(|&at| starts.has(subject.peek(at)))
}
