//! The flags of a pattern, with the values that `re` gives them.

use super::class::Alphabet;
use super::tokens::Tokens;
use crate::abi::python::layout::StrObject;
use crate::python::types::str;

pub const TEMPLATE: u32 = 1;
pub const IGNORE_CASE: u32 = 2;
pub const LOCALE: u32 = 4;
pub const MULTILINE: u32 = 8;
pub const DOT_ALL: u32 = 16;
pub const UNICODE: u32 = 32;
pub const VERBOSE: u32 = 64;
pub const ASCII: u32 = 256;
const ALPHABETS: u32 = ASCII | LOCALE | UNICODE;

#[derive(Clone, Copy)]
pub struct Flags {
    pub bits: u32,
    pub is_text: bool,
}

impl Flags {
    pub fn has(self, bits: u32) -> bool {
        self.bits & bits != 0
    }

    /// The locale is always that of C.
    pub fn alphabet(self) -> Alphabet {
        if self.is_text && !self.has(ASCII) { Alphabet::Unicode } else { Alphabet::Ascii }
    }

    pub fn folding(self) -> Option<Alphabet> {
        self.has(IGNORE_CASE).then(|| self.alphabet())
    }

    /// Those of a whole pattern, as `Pattern.flags` shows them.
    pub fn checked(self) -> u32 {
        let conflict = match self.is_text {
            true if self.has(LOCALE) => "cannot use LOCALE flag with a str pattern",
            true if !self.has(ASCII) => return self.bits | UNICODE,
            true if self.has(UNICODE) => "ASCII and UNICODE flags are incompatible",
            false if self.has(UNICODE) => "cannot use UNICODE flag with a bytes pattern",
            false if self.has(LOCALE) && self.has(ASCII) => {
                "ASCII and LOCALE flags are incompatible"
            }
            _ => return self.bits,
        };
        raise!(ValueError, "{conflict}")
    }

    /// `letter* ")" | letter* ["-" letter+] ":"`, whose first token has been taken. Gives the new
    /// flags, and whether they are for the whole pattern.
    pub fn changed(self, tokens: &mut Tokens, first: &'static str) -> (Self, bool) {
        let (mut token, mut added, mut removed) = (first, 0, 0);
        while !matches!(token, ")" | "-" | ":") {
            let flag = needed_flag(tokens, token, "missing -, : or )");
            added |= flag;
            match flag {
                LOCALE if self.is_text => {
                    refuse(tokens, 0, "cannot use 'L' flag with a str pattern")
                }
                UNICODE if !self.is_text => {
                    refuse(tokens, 0, "cannot use 'u' flag with a bytes pattern")
                }
                _ if (added & ALPHABETS).count_ones() > 1 => {
                    refuse(tokens, 0, "flags 'a', 'u' and 'L' are incompatible")
                }
                _ => token = tokens.take(),
            }
        }
        if token == ")" {
            return (Self { bits: self.bits | added, ..self }, true);
        } else if added & TEMPLATE != 0 {
            refuse(tokens, 1, "cannot turn on global flag");
        }
        if token == "-" {
            removed = removed_flags(tokens);
        }
        if removed & TEMPLATE != 0 {
            refuse(tokens, 1, "cannot turn off global flag");
        } else if added & removed != 0 {
            refuse(tokens, 1, "flag turned on and off");
        }
        let replaced = if added & ALPHABETS == 0 { 0 } else { ALPHABETS };
        (Self { bits: self.bits & !(replaced | removed) | added, ..self }, false)
    }
}

/// `letter+ ":"`
fn removed_flags(tokens: &mut Tokens) -> u32 {
    let mut removed = 0;
    while removed == 0 || !tokens.skip(":") {
        let token = tokens.take();
        removed |=
            needed_flag(tokens, token, if removed == 0 { "missing flag" } else { "missing :" });
        if removed & ALPHABETS != 0 {
            refuse(tokens, 0, "cannot turn off flags 'a', 'u' and 'L'");
        }
    }
    removed
}

pub fn flag_of(token: &str) -> Option<u32> {
    Some(match token.as_bytes() {
        b"t" => TEMPLATE,
        b"i" => IGNORE_CASE,
        b"L" => LOCALE,
        b"m" => MULTILINE,
        b"s" => DOT_ALL,
        b"u" => UNICODE,
        b"x" => VERBOSE,
        b"a" => ASCII,
        _ => return None,
    })
}

fn needed_flag(tokens: &Tokens, token: &str, lack: &str) -> u32 {
    flag_of(token).unwrap_or_else(|| {
        let message = if str::str_is_alpha(StrObject::new(token)) { "unknown flag" } else { lack };
        fail!(tokens, tokens.place - token.len(), "{message}")
    })
}

fn refuse(tokens: &Tokens, bytes_back: usize, reason: &str) -> ! {
    fail!(tokens, tokens.place - bytes_back, "bad inline flags: {reason}")
}
