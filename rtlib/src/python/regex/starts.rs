//! What each instruction needs to see next. It lets the matcher skip hopeless offsets, and leave
//! no choice where only one way can succeed.

use super::program::{Instruction, Label};
use super::tree::{Anchor, Appetite};
use alloc::vec::Vec;

/// Stands for a byte at the end of the subject.
pub const END: usize = 256;

/// A set of bytes, which may have `END`. In text it has only bytes that start a character, so an
/// offset that passes it is never inside one.
#[derive(Clone, Copy, PartialEq)]
pub struct Starts([u64; 5]);

impl Starts {
    const NONE: Self = Self([0; 5]);
    const ANY_BYTE: Self = Self([!0, !0, !0, !0, 1]);
    const ANY_CHARACTER: Self = Self([!0, !0, 0, !0, 1]);
    const ANY_WIDE: Self = Self([0, 0, 0, !0, 0]);

    fn with(mut self, byte: usize) -> Self {
        self.0[byte / 64] |= 1 << (byte % 64);
        self
    }

    pub fn of_table(table: &[bool; 256], is_wide: bool) -> Self {
        let wide = if is_wide { Self::ANY_WIDE } else { Self::NONE };
        (0..END).filter(|&byte| table[byte]).fold(wide, Self::with)
    }

    #[inline(always)]
    pub fn has(&self, byte: usize) -> bool {
        self.0[byte / 64] >> (byte % 64) & 1 != 0
    }

    fn or(self, other: Self) -> Self {
        Self(core::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    fn and(self, other: Self) -> Self {
        Self(core::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

pub fn find(code: &[Instruction], is_text: bool) -> Vec<Starts> {
    let any = if is_text { Starts::ANY_CHARACTER } else { Starts::ANY_BYTE };
    let mut starts = alloc::vec![Starts::NONE; code.len() + 1];
    let mut has_changed = true;
    while core::mem::take(&mut has_changed) {
        for (place, instruction) in code.iter().enumerate().rev() {
            let found = needs(instruction, starts[place + 1], &starts).unwrap_or(any);
            has_changed |= core::mem::replace(&mut starts[place], found) != found;
        }
    }
    starts
}

/// `None` for anything. What drops choices must run even if failure follows.
fn needs(instruction: &Instruction, next: Starts, all: &[Starts]) -> Option<Starts> {
    use Instruction::*;
    let at = |label: Label| all[label as usize];
    let end = Starts::NONE.with(END);
    Some(match *instruction {
        Byte(byte) => Starts::NONE.with(byte.into()),
        Run(members, bounds, _) if bounds.least == 0 => members.starts.or(next),
        One(members) | Run(members, ..) => members.starts,
        Assert(Anchor::End) => next.and(end),
        Assert(Anchor::LineEnd | Anchor::LastLineEnd) => next.and(end.with(b'\n'.into())),
        Assert(_) | Open(_) | Close(_) | Reset(_) | Turn(..) | Note(_) => next,
        Jump(target) => at(target),
        Fork(first, second) => at(first).or(at(second)),
        JumpUnlessSet(_, other) | Loop { exit: other, .. } => next.or(at(other)),
        Fail => Starts::NONE,
        Backreference(..) | Retreat(_) | Cut(_) | Rewind(_) | Accept => return None,
    })
}

/// A run need never give back a character that nothing after it can start with.
pub fn make_runs_possessive(code: &mut [Instruction], starts: &[Starts]) {
    for (instruction, next) in code.iter_mut().zip(&starts[1..]) {
        if let Instruction::Run(members, bounds, appetite) = instruction
            && (bounds.least == bounds.most || members.starts.and(*next) == Starts::NONE)
        {
            *appetite = Appetite::Possessive;
        }
    }
}
