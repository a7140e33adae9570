//! A runtime as assembly, which can be cut down to what a program reaches.

extern crate alloc;

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

/// The build script indexes it, so that compiling a program need not read all of it.
pub struct Assembly {
    /// In AT&T syntax, with one section for each routine.
    pub(crate) text: &'static str,
    /// For each section, where its text starts and where its list in `needed` does. One more ends them.
    pub(crate) starts: &'static [[u32; 2]],
    /// The sections that each one names.
    pub(crate) needed: &'static [u32],
    /// The section of each symbol that compiled code may name, in the order of the symbols.
    pub(crate) exports: &'static [(&'static str, u32)],
}

impl Assembly {
    pub fn reached_from<'a>(&self, roots: impl Iterator<Item = &'a str>) -> String {
        let part = |section: usize, column: usize| {
            self.starts[section][column] as usize..self.starts[section + 1][column] as usize
        };
        let exported =
            roots.filter_map(|root| self.exports.binary_search_by_key(&root, |it| it.0).ok());
        let mut pending: Vec<_> = exported.map(|index| self.exports[index].1).collect();
        let mut is_reached = vec![false; self.starts.len()];
        while let Some(section) = pending.pop() {
            if !core::mem::replace(&mut is_reached[section as usize], true) {
                pending.extend(&self.needed[part(section as usize, 1)]);
            }
        }
        let reached = (0..is_reached.len()).filter(|&section| is_reached[section]);
        reached.map(|section| &self.text[part(section, 0)]).collect()
    }
}
