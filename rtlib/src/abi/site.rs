//! The place and purpose of an operation, packed into one constant for error messages.

/// What the program is doing when an operand turns out wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u8)]
pub enum Action {
    #[default]
    Other,
    /// The left operand is wrong, and the right one is an int.
    AddLeft,
    AddRight,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Negate,
    OrderLeft,
    OrderRight,
    Subscript,
    Index,
    Iterate,
    Length,
    Range,
    /// The call gives `RAISED` in place of raising a Python exception.
    #[cfg(any(python, not(staticlib)))]
    Catch,
}

/// Passed in one register as [`Site::word`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, packed)]
pub struct Site {
    action: Action,
    line: [u8; 3],
}

impl Site {
    pub const LAST_LINE: u32 = (1 << 24) - 1;

    /// Line 0 stands for code that belongs to no line. In a module with a table of places, a line
    /// is the number of one of those.
    pub const fn new(line: u32, action: Action) -> Self {
        let [low, middle, high, _] = line.to_le_bytes();
        Self { action, line: [low, middle, high] }
    }

    pub const fn line(self) -> u32 {
        let [low, middle, high] = self.line;
        u32::from_le_bytes([low, middle, high, 0])
    }

    pub const fn doing(self, action: Action) -> Self {
        Self { action, ..self }
    }

    pub const fn action(self) -> Action {
        self.action
    }

    pub const fn word(self) -> i64 {
        (self.line() as i64) << 8 | self.action as i64
    }
}
