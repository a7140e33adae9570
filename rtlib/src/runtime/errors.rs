//! Run-time errors. Each flushes the output, writes one line and exits with status 1.

use super::output::{self, int, text};
use super::system;
use super::value::{Str, Unpacked, Value};
use crate::abi::layout::{MAX_LENGTH, StringHeader};
use crate::abi::{Action, Site};

/// Longer strings are described by their length.
const LONGEST_QUOTED: usize = 40;

unsafe extern "C" {
    #[link_name = crate::file_name_symbol!()]
    safe static FILE_NAME: StringHeader;
}

#[inline(always)]
pub fn file_name() -> &'static str {
    // SAFETY: the compiler wrote the name as UTF-8.
    unsafe { str::from_utf8_unchecked(Str::at(&raw const FILE_NAME as usize).bytes()) }
}

#[inline(never)]
fn begin(site: Site, message: &str) {
    output::switch_to_errors();
    text("error: ");
    text(file_name());
    if site.line() > 0 {
        text(":");
        int(site.line().into());
    }
    text(": ");
    text(message);
}

#[inline(never)]
fn finish(message: &str) -> ! {
    text(message);
    text("\n");
    output::flush();
    system::exit(1)
}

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
pub fn stop(message: &str) -> ! {
    begin(Site::default(), message);
    finish("")
}

#[cold]
pub fn out_of_memory() -> ! {
    stop("out of memory")
}

#[cold]
pub fn cannot_write(cause: &[u8]) -> ! {
    begin(Site::default(), "cannot write to standard output: ");
    output::bytes(cause);
    finish("")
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
