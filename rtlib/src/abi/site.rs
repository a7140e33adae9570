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

impl Action {
    /// The start of the message, which a description of the offending value completes.
    pub const fn complaint(self) -> &'static str {
        match self {
            Self::AddLeft => "cannot add ",
            Self::AddRight => "cannot add an int and ",
            Self::Subtract => "`-` needs ints, not ",
            Self::Multiply => "`*` needs ints, not ",
            Self::Divide => "`//` needs ints, not ",
            Self::Remainder => "`%` needs ints, not ",
            Self::Negate => "`-` needs an int, not ",
            Self::OrderLeft => "cannot order ",
            Self::OrderRight => "cannot order a number and ",
            Self::Subscript => "only a list can be indexed, not ",
            Self::Index => "an index must be an int, not ",
            Self::Iterate => "`for` needs a list, not ",
            Self::Length => "`len` needs a string or a list, not ",
            Self::Range => "`range` needs an int, not ",
            _ => "cannot use ",
        }
    }

    /// What follows that description.
    pub const fn conclusion(self) -> &'static str {
        match self {
            Self::AddLeft => " and an int",
            Self::OrderLeft => " and a number",
            _ => "",
        }
    }
}

/// Passed in one register as [`Site::word`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, packed)]
pub struct Site {
    action: Action,
    line: [u8; 3],
}

impl Site {
    /// Line 0 stands for code that belongs to no line.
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
