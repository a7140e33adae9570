//! The x86-64 instructions in use, as data, and their AT&T spelling.

use crate::ir::Relation;
use minipython_rt::abi::places::FrameShape;
use smallvec::SmallVec;
use std::fmt::{self, Display, Formatter};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[rustfmt::skip]
pub enum Register {
    Rax, Rcx, Rdx, Rbx, Rsp, Rbp, Rsi, Rdi, R8, R9, R10, R11, R12, R13, R14, R15,
    X0, X1, X2, X3, X4, X5, X6, X7, X8, X9, X10, X11, X12, X13, X14, X15,
}

/// Each general register's names at 8, 4 and 1 bytes.
#[rustfmt::skip]
const REGISTER_NAMES: [[&str; 3]; Register::X0 as usize] = [
    ["rax", "eax", "al"], ["rcx", "ecx", "cl"], ["rdx", "edx", "dl"], ["rbx", "ebx", "bl"],
    ["rsp", "esp", "spl"], ["rbp", "ebp", "bpl"], ["rsi", "esi", "sil"], ["rdi", "edi", "dil"],
    ["r8", "r8d", "r8b"], ["r9", "r9d", "r9b"], ["r10", "r10d", "r10b"], ["r11", "r11d", "r11b"],
    ["r12", "r12d", "r12b"], ["r13", "r13d", "r13b"], ["r14", "r14d", "r14b"], ["r15", "r15d", "r15b"],
];

impl Register {
    pub const COUNT: usize = 32;
    pub const ARGUMENTS: [Self; 6] =
        [Self::Rdi, Self::Rsi, Self::Rdx, Self::Rcx, Self::R8, Self::R9];
    /// Without `rax` and `rdx`, which hold no value for longer than one operation.
    pub const CALLER_SAVED: [Self; 7] =
        [Self::Rcx, Self::Rsi, Self::Rdi, Self::R8, Self::R9, Self::R10, Self::R11];
    pub const CALLEE_SAVED: [Self; 6] =
        [Self::Rbx, Self::Rbp, Self::R12, Self::R13, Self::R14, Self::R15];
    /// Without the last two, which are as `rax` and `rdx`. All are caller-saved.
    #[rustfmt::skip]
    pub const FLOATS: [Self; 14] = {
        use Register::*;
        [X0, X1, X2, X3, X4, X5, X6, X7, X8, X9, X10, X11, X12, X13]
    };

    pub fn is_float(self) -> bool {
        self >= Self::X0
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Quad(Register),
    Long(Register),
    Byte(Register),
    Immediate(i64),
    Memory {
        base: Register,
        index: Option<(Register, u8)>,
        offset: i32,
    },
    /// The memory at a symbol plus an offset.
    Global(String, i32),
    Label(String),
}

impl Argument {
    pub fn at(base: Register, offset: i32) -> Self {
        Self::Memory { base, index: None, offset }
    }
}

/// The variants without a condition are spelled as they are named.
#[derive(Clone, Copy, Debug, PartialEq)]
#[rustfmt::skip]
pub enum Mnemonic {
    Movq, Movl, Movb, Movzbl, Movabsq, Leaq, Pushq, Popq,
    Addq, Subq, Negq, Imulq, Mulq, Cqto, Idivq, Divq,
    Andq, Orq, Xorq, Shlq, Sarq, Shrq, Cmpq, Testq,
    Rolq, Movaps, Xorps, Addsd, Subsd, Mulsd, Divsd, Sqrtsd, Cvtsi2sdq, Cvttsd2si, Ucomisd, Cmpeqsd,
    Jo, Jno, Seto, Jmp, Call, Ret, Nop, Ud2,
    J(Relation), Set(Relation), Cmov(Relation),
}

#[derive(Debug)]
pub struct Instruction(pub Mnemonic, pub SmallVec<[Argument; 2]>);

/// One line of a routine.
#[derive(Debug)]
pub enum Item {
    Instruction(Instruction),
    Label(String),
    /// An inner loop starts here. It is fetched fastest from as few cache lines as possible.
    Align,
    /// What follows comes from this line of the source.
    Line(u32),
    /// A call follows, whose site has this line.
    Calls(u32, FrameShape),
    Unwind(Unwind),
}

/// Tells a debugger how the frame changes.
#[derive(Debug)]
pub enum Unwind {
    Grows(i32),
    /// This register's old value is at the top of the stack.
    Saved(Register),
    Remember,
    Restore,
}

/// For `Disjoint` and `Overlaps` the flags come from `test`, and otherwise from `cmp`.
fn condition_code(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "e",
        Relation::NotEqual => "ne",
        Relation::Less => "l",
        Relation::LessOrEqual => "le",
        Relation::Greater => "g",
        Relation::GreaterOrEqual => "ge",
        Relation::Below => "b",
        Relation::BelowOrEqual => "be",
        Relation::Above => "a",
        Relation::AboveOrEqual => "ae",
        Relation::Disjoint => "z",
        Relation::Overlaps => "nz",
    }
}

impl Display for Register {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match REGISTER_NAMES.get(*self as usize) {
            Some([name, ..]) => write!(f, "%{name}"),
            None => write!(f, "%xmm{}", *self as usize - REGISTER_NAMES.len()),
        }
    }
}

impl Display for Argument {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match *self {
            Self::Quad(register) => register.fmt(f),
            Self::Long(register) => write!(f, "%{}", REGISTER_NAMES[register as usize][1]),
            Self::Byte(register) => write!(f, "%{}", REGISTER_NAMES[register as usize][2]),
            Self::Immediate(n) => write!(f, "${n}"),
            Self::Memory { base, index, offset } => {
                if offset != 0 {
                    write!(f, "{offset}")?;
                }
                match index {
                    Some((index, scale)) => write!(f, "({base},{index},{scale})"),
                    None => write!(f, "({base})"),
                }
            }
            Self::Global(ref symbol, 0) => write!(f, "{symbol}(%rip)"),
            Self::Global(ref symbol, offset) => write!(f, "{symbol}{offset:+}(%rip)"),
            Self::Label(ref label) => f.write_str(label),
        }
    }
}

impl Display for Instruction {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self.0 {
            Mnemonic::J(relation) => write!(f, "j{}", condition_code(relation)),
            Mnemonic::Set(relation) => write!(f, "set{}", condition_code(relation)),
            Mnemonic::Cmov(relation) => write!(f, "cmov{}", condition_code(relation)),
            plain => f.write_str(&format!("{plain:?}").to_ascii_lowercase()),
        }?;
        self.1.iter().enumerate().try_for_each(|(position, argument)| {
            write!(f, "{}{argument}", if position == 0 { "\t" } else { ", " })
        })
    }
}

impl Display for Unwind {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Grows(bytes) => write!(f, ".cfi_adjust_cfa_offset {bytes}"),
            Self::Saved(register) => write!(f, ".cfi_rel_offset {register}, 0"),
            Self::Remember => write!(f, ".cfi_remember_state"),
            Self::Restore => write!(f, ".cfi_restore_state"),
        }
    }
}
