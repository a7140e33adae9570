//! The read-only tables that lead from a return address to a place in the sources.
//!
//! One symbol holds a count and then that many [`Call`]s. The other holds the numbers of [`Place`]s
//! and [`Scope`]s, then those, and then their texts, each ended by a zero byte. All numbers have
//! 32 bits, and a text is given by its offset.

/// Describes the calls from its start up to that of the next. The last marks the end of the code.
#[repr(C)]
pub struct Call {
    /// From the entry symbol.
    pub start: i32,
    /// It counts from 1, and 0 stands for none.
    pub place: u32,
    pub frame: FrameShape,
}

/// How to get from a frame to its caller's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(transparent)]
pub struct FrameShape(pub u32);

impl FrameShape {
    /// `rbp` points at the caller's `rbp`, and the return address follows that.
    pub const LINKED: Self = Self(0);
    const SLOT_BITS: u32 = 3;

    /// The return address is `words` above `rsp`. If `rbp` is saved, it is `slot` words below that.
    pub const fn sized(words: usize, slot: usize) -> Self {
        Self((words as u32) << Self::SLOT_BITS | slot as u32)
    }

    pub const fn words(self) -> usize {
        (self.0 >> Self::SLOT_BITS) as usize
    }

    pub const fn slot(self) -> usize {
        (self.0 & ((1 << Self::SLOT_BITS) - 1)) as usize
    }
}

#[repr(C)]
pub struct Place {
    pub flags: u32,
    /// The place that it was inlined at, or 0.
    pub outer: u32,
    /// The rest mean something only if it is shown.
    pub scope: u32,
    pub line: u32,
    pub text: u32,
}

/// A traceback lists it.
pub const IS_SHOWN: u32 = 1;
/// What is raised there goes to a handler of the same scope.
pub const CATCHES: u32 = 2;

#[repr(C)]
pub struct Scope {
    pub name: u32,
    pub qualified_name: u32,
    pub module: u32,
    pub path: u32,
    pub first_line: u32,
}
