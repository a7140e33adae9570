//! The Unicode Character Database, version 14.
//!
//! Normal forms come from a crate that follows later versions. Unicode never changes them for a
//! character that exists, so it is enough to hide the later characters from the crate.

mod names;
mod tables;

pub use names::*;

use crate::python::Str;
use crate::python::types::str::Builder;
use unicode_normalization::{UnicodeNormalization, char as normal};

/// A property, as runs of code points with one value. It holds no pointer but these three, which
/// keeps its assembly short.
pub struct Runs {
    starts: &'static [u32],
    /// For each run, the place of its value among the names, counted from `0` in ASCII.
    values: &'static [u8],
    names: &'static str,
}

const fn run_starts<const N: usize>(lengths: [u32; N]) -> [u32; N] {
    let (mut starts, mut place) = ([0; N], 1);
    while place < N {
        starts[place] = starts[place - 1] + lengths[place - 1];
        place += 1;
    }
    starts
}

impl Runs {
    fn rank(&self, code: u32) -> usize {
        usize::from(self.values[self.starts.partition_point(|&start| start <= code) - 1] - b'0')
    }

    fn name(&self, code: i64) -> &'static str {
        self.names.split(',').nth(self.rank(code as u32)).unwrap_or_default()
    }
}

/// `None` for a surrogate, and for what version 14 lacks.
fn assigned(code: u32) -> Option<char> {
    char::from_u32(code).filter(|_| code < 0x378 || tables::CATEGORY.rank(code) != 0)
}

pub fn character_category(code: i64) -> &'static str {
    tables::CATEGORY.name(code)
}

pub fn character_direction(code: i64) -> &'static str {
    tables::BIDIRECTIONAL.name(code)
}

pub fn character_width(code: i64) -> &'static str {
    tables::EAST_ASIAN_WIDTH.name(code)
}

pub fn character_is_mirrored(code: i64) -> bool {
    tables::MIRRORED.rank(code as u32) != 0
}

pub fn character_combining(code: i64) -> i64 {
    assigned(code as u32).map_or(0, normal::canonical_combining_class).into()
}

/// The character must be numeric.
pub fn character_number(code: i64) -> f64 {
    let run = tables::NUMBERS.partition_point(|run| i64::from(run.0) <= code) - 1;
    let (start, first) = tables::NUMBERS[run];
    first + (code - i64::from(start)) as f64
}

/// One step of decomposition, as in the database's file.
pub fn character_decomposition(code: i64) -> Str {
    Builder::string(|out| {
        let (tag, code) = (tables::DECOMPOSITION_TAG.name(code), code as u32);
        let Some(character) = assigned(code).filter(|_| tag != "none") else { return };
        out.push(tag);
        let mut push = |part: char| {
            let gap = if out.text().is_empty() { "" } else { " " };
            write!(out, "{gap}{:04X}", u32::from(part));
        };
        let mut unfinished = tables::UNFINISHED_DECOMPOSITIONS.split(',').map(str::chars);
        match unfinished.find_map(|mut parts| (parts.next()? == character).then_some(parts)) {
            Some(parts) => parts.for_each(&mut push),
            None => normal::decompose_compatible(character, push),
        }
    })
}

pub fn normal_form(text: Str, is_composed: bool, is_compatible: bool) -> Str {
    Builder::string(|out| {
        let mut points = text.code_points().peekable();
        while points.peek().is_some() {
            let known = core::iter::from_fn(|| {
                let character = assigned(points.peek()?.code())?;
                points.next().map(|_| character)
            });
            let push = |character: char| out.push_char(character);
            match (is_composed, is_compatible) {
                (true, false) => known.nfc().for_each(push),
                (true, true) => known.nfkc().for_each(push),
                (false, false) => known.nfd().for_each(push),
                (false, true) => known.nfkd().for_each(push),
            }
            let unknown = points.next_if(|point| assigned(point.code()).is_none());
            unknown.into_iter().for_each(|point| out.push_char(point));
        }
    })
}
