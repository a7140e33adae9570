//! The messages of Mini Python's run-time errors.

use super::value::{Str, Unpacked, Value};
use crate::abi::sequences::MAX_LENGTH;
use crate::abi::{Action, Site};
use crate::core::errors::{begin, finish};
use crate::core::output::{self, int, text};

/// Longer strings are described by their length.
const LONGEST_QUOTED: usize = 40;

#[inline(never)]
fn describe(value: Unpacked) {
    let (words, number) = match value {
        Unpacked::None => return text("None"),
        Unpacked::Bool(true) => return text("the bool True"),
        Unpacked::Bool(false) => return text("the bool False"),
        Unpacked::Str(string) if fits_in_message(string) => {
            text("the string \"");
            output::bytes(string.bytes());
            return text("\"");
        }
        Unpacked::Int(n) => ("the int ", n),
        Unpacked::Str(string) => ("a string of length ", string.characters() as i64),
        Unpacked::List(list) => ("a list of length ", list.len() as i64),
    };
    text(words);
    int(number);
}

fn fits_in_message(string: Str) -> bool {
    string.characters() <= LONGEST_QUOTED && string.bytes().iter().all(|&byte| byte != b'\n')
}

#[cold]
pub fn wrong_operand(value: Unpacked, site: Site) -> ! {
    begin(site, site.action().complaint());
    describe(value);
    finish(site.action().conclusion())
}

#[cold]
pub fn wrong_pair(complaint: &str, left: Unpacked, right: Unpacked, site: Site) -> ! {
    begin(site, complaint);
    describe(left);
    text(" and ");
    describe(right);
    finish("")
}

pub fn fail_operand(value: Value, site: Site) -> ! {
    wrong_operand(value.unpack(), site)
}

#[cold]
pub fn fail_add(left: Value, right: Value, site: Site) -> ! {
    match (left.unpack(), right.unpack()) {
        (Unpacked::Int(_), other) => wrong_operand(other, site.doing(Action::AddRight)),
        (other, Unpacked::Int(_)) => wrong_operand(other, site.doing(Action::AddLeft)),
        (a, b) => wrong_pair("cannot add ", a, b, site),
    }
}

pub fn fail_index(index: i64, length: i64, site: Site) -> ! {
    begin(site, "index ");
    int(index);
    text(" is out of range for a list of length ");
    int(length);
    finish(if index < 0 { "; Mini Python has no negative indices" } else { "" })
}

pub fn fail_division(dividend: i64, site: Site) -> ! {
    begin(site, "division of ");
    int(dividend);
    finish(" by zero")
}

pub fn fail_unbound(name: Str, site: Site) -> ! {
    begin(site, "variable ");
    output::bytes(name.bytes());
    finish(" is read before it has a value")
}

pub fn fail_range(length: i64, site: Site) -> ! {
    begin(site, "out of memory: a list of ");
    int(length);
    text(" elements is past the limit of ");
    int(MAX_LENGTH);
    finish("")
}

impl Action {
    /// The start of the message, which a description of the offending value completes.
    const fn complaint(self) -> &'static str {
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
    const fn conclusion(self) -> &'static str {
        match self {
            Self::AddLeft => " and an int",
            Self::OrderLeft => " and a number",
            _ => "",
        }
    }
}
