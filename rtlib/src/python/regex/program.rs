//! What the matcher runs.
//!
//! A *choice* is an instruction and an offset to go back to when matching fails. Registers hold
//! the number of the group that closed last, then the two ends of each group, then what loops and
//! look-arounds need. Going back to a choice restores them.

use super::class::{Alphabet, Class};
use super::starts::Starts;
use super::tree::{Anchor, Appetite, Bounds};
use alloc::vec::Vec;

/// The place of an instruction.
pub type Label = u32;
pub type Register = u32;

pub const LAST_GROUP: Register = 0;
/// In a register, for no offset and for no group.
pub const UNSET: u32 = u32::MAX;

/// The next register has its end.
pub const fn start_of(group: u32) -> Register {
    1 + 2 * group
}

#[derive(Clone, Copy)]
pub enum Instruction {
    Byte(u8),
    One(&'static Members),
    /// A repeat of single characters, which leaves at most one choice.
    Run(&'static Members, Bounds, Appetite),
    Assert(Anchor),
    Backreference(u32, Option<Alphabet>),
    /// Moves back by this many characters.
    Retreat(u32),
    Open(u32),
    Close(u32),
    Jump(Label),
    /// Goes to the first, and leaves a choice of the second.
    Fork(Label, Label),
    JumpUnlessSet(u32, Label),
    /// Resets a loop's count of turns and, in the next register, the offset of its last optional turn.
    Reset(Register),
    /// Forks between the next instruction and the exit, as far as the loop's count allows. After a
    /// turn that matched nothing, it only exits.
    Loop {
        count: Register,
        bounds: Bounds,
        is_lazy: bool,
        exit: Label,
    },
    /// Counts a turn, which is optional once there have been this many.
    Turn(Register, u32),
    /// Notes the number of choices and, in the next register, the offset.
    Note(Register),
    /// Drops the choices made since the note.
    Cut(Register),
    /// Cuts, and returns to the offset of the note.
    Rewind(Register),
    Fail,
    Accept,
}

/// A class, with a table for the characters that are one byte.
pub struct Members {
    pub table: [bool; 256],
    /// Whether it may have characters of several bytes.
    pub is_wide: bool,
    pub class: Class,
    /// The bytes that its characters can start with.
    pub starts: Starts,
}

impl Members {
    pub fn new(class: Class, is_text: bool) -> Self {
        let count = if is_text { 0x80 } else { 0x100 };
        let table = core::array::from_fn(|byte| byte < count && class.has(byte as u32));
        let is_wide = is_text && class.may_be_wide();
        let starts = Starts::of_table(&table, is_wide);
        Self { table, is_wide, class, starts }
    }
}

pub struct Program {
    pub code: Vec<Instruction>,
    /// For each instruction, what must come next for it to be worth running.
    pub starts: Vec<Starts>,
    /// What every match starts with.
    pub prefix: Vec<u8>,
    /// Whether a match can only be at the start.
    pub is_anchored: bool,
    /// No match has fewer bytes.
    pub least_size: usize,
    /// Counting the whole match.
    pub groups: u32,
    pub registers: u32,
}
