//! Reading the text or bytes that a pattern is matched against. Places are offsets in bytes.

use super::class::Alphabet;
use super::program::Members;
use super::starts::{END, Starts};
use super::tree::{Anchor, Bounds};
use crate::python::types::str::code_points::{CodePoints, starts_character};

/// From the true start, which anchors and look-behinds see, to where matching must end.
#[derive(Clone, Copy)]
pub struct Subject {
    pub bytes: &'static [u8],
    /// Whether it is text with characters of several bytes.
    pub is_wide: bool,
}

impl Subject {
    #[inline(always)]
    pub fn peek(self, at: usize) -> usize {
        self.bytes.get(at).map_or(END, |&byte| byte.into())
    }

    /// The character here, and the offset after it.
    #[inline(always)]
    fn read(self, at: usize) -> Option<(u32, usize)> {
        match *self.bytes.get(at)? {
            0x80.. if self.is_wide => {
                // SAFETY: the bytes are those of a string, and the matcher stays between characters.
                let rest = unsafe { str::from_utf8_unchecked(&self.bytes[at..]) };
                CodePoints(rest).next().map(|point| (point.code(), at + point.size()))
            }
            byte => Some((byte.into(), at + 1)),
        }
    }

    /// The offset of the previous character.
    #[inline(always)]
    fn before(self, at: usize) -> Option<usize> {
        self.bytes.get(..at)?.iter().rposition(|&byte| !self.is_wide || starts_character(byte))
    }

    pub fn retreat(self, at: usize, count: u32) -> Option<usize> {
        let latest = at.checked_sub(count as usize)?;
        if self.is_wide { (0..count).try_fold(at, |at, _| self.before(at)) } else { Some(latest) }
    }

    /// The offset after the character here, if that is a member.
    #[inline(always)]
    pub fn step(self, members: &Members, at: usize) -> Option<usize> {
        match *self.bytes.get(at)? {
            byte if members.table[usize::from(byte)] => Some(at + 1),
            0x80.. if members.is_wide => self.wide_step(members, at),
            _ => None,
        }
    }

    #[inline(never)]
    fn wide_step(self, members: &Members, at: usize) -> Option<usize> {
        self.read(at).filter(|&(code, _)| members.class.has(code)).map(|(_, after)| after)
    }

    /// The offset after the members here, of which it takes no more than `most`.
    #[inline(always)]
    fn run(self, members: &Members, mut at: usize, most: u32) -> usize {
        let mut left = most as usize;
        loop {
            let rest = self.bytes.get(at..).unwrap_or_default();
            let rest = &rest[..left.min(rest.len())];
            let stop = rest.iter().position(|&byte| !members.table[usize::from(byte)]);
            let size = stop.unwrap_or(rest.len());
            (at, left) = (at + size, left - size);
            let may_go_on = stop.is_some_and(|stop| rest[stop] >= 0x80 && members.is_wide);
            match may_go_on.then(|| self.wide_step(members, at)).flatten() {
                Some(after) => (at, left) = (after, left - 1),
                None => return at,
            }
        }
    }

    /// The offsets after the fewest members that the bounds allow, and after the most.
    #[inline(always)]
    pub fn run_ends(self, members: &Members, at: usize, bounds: Bounds) -> Option<(usize, usize)> {
        let floor = self.least_run(members, at, bounds.least)?;
        Some((floor, self.run(members, floor, bounds.most - bounds.least)))
    }

    #[inline(always)]
    pub fn least_run(self, members: &Members, at: usize, count: u32) -> Option<usize> {
        (0..count).try_fold(at, |at, _| self.step(members, at))
    }

    /// The last offset in a range, with both of its ends, that passes `starts`.
    #[inline(always)]
    pub fn last_start(self, starts: &Starts, floor: usize, mut at: usize) -> Option<usize> {
        while !starts.has(self.peek(at)) {
            at = at.checked_sub(1).filter(|&at| at >= floor)?;
        }
        Some(at).filter(|&at| at >= floor)
    }

    #[inline(always)]
    pub fn is_at(self, anchor: Anchor, at: usize) -> bool {
        let size = self.bytes.len();
        match anchor {
            Anchor::Start => at == 0,
            Anchor::LineStart => at == 0 || self.peek(at - 1) == b'\n'.into(),
            Anchor::End => at == size,
            Anchor::LastLineEnd => at == size || at + 1 == size && self.bytes[at] == b'\n',
            Anchor::LineEnd => at == size || self.peek(at) == b'\n'.into(),
            Anchor::Boundary(alphabet) => self.is_boundary(alphabet, at),
            Anchor::NoBoundary(alphabet) => size > 0 && !self.is_boundary(alphabet, at),
        }
    }

    #[inline(never)]
    fn is_boundary(self, alphabet: Alphabet, at: usize) -> bool {
        let is_word = |at| self.read(at).is_some_and(|(code, _)| alphabet.is_word(code));
        self.before(at).is_some_and(is_word) != is_word(at)
    }

    /// The offset after a copy of what lies from `start` to `end`.
    #[inline(never)]
    pub fn copy_of(
        self,
        (mut start, end): (usize, usize),
        folding: Option<Alphabet>,
        mut at: usize,
    ) -> Option<usize> {
        let Some(alphabet) = folding else {
            let original = self.bytes.get(start..end)?;
            return self.bytes.get(at..)?.starts_with(original).then_some(at + original.len());
        };
        while start < end {
            let (wanted, found);
            ((wanted, start), (found, at)) = (self.read(start)?, self.read(at)?);
            if alphabet.lower(wanted) != alphabet.lower(found) {
                return None;
            }
        }
        Some(at)
    }
}
