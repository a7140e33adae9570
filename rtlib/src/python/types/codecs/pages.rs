//! Code pages: the codecs that have one character for each byte.

use super::tables::PAGES;
use crate::python::types::str::code_points::CodePoint;

const UNDEFINED: u16 = 0xfffe;

#[derive(Clone, Copy, PartialEq)]
pub struct Page(&'static str);

/// The character of each byte.
pub struct Table([u16; 256]);

impl Page {
    pub fn numbered(number: usize) -> Self {
        Self(PAGES[number].1)
    }

    pub fn table(self) -> Table {
        let mut codes = core::array::from_fn(|byte| byte as u16);
        for (code, character) in codes.iter_mut().rev().zip(self.0.chars().rev()) {
            *code = character as u16;
        }
        Table(codes)
    }
}

impl Table {
    pub fn code_of(&self, byte: u8) -> Option<u32> {
        Some(self.0[usize::from(byte)]).filter(|&code| code != UNDEFINED).map(u32::from)
    }

    pub fn byte_of(&self, point: CodePoint) -> Option<u8> {
        let code = u16::try_from(point.code()).ok().filter(|&code| code != UNDEFINED)?;
        if self.0.get(usize::from(code)) == Some(&code) {
            return Some(code as u8);
        }
        self.0.iter().rposition(|&each| each == code).map(|byte| byte as u8)
    }
}
