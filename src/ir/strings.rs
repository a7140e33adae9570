//! The program's string constants, each kept once.

use cranelift_entity::{PrimaryMap, entity_impl};
use minipython_rt::abi::sequences::{HEADER_SIZE, StringHeader, padded_size};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct StringId(u32);
entity_impl!(StringId, "string");

#[derive(Clone, Debug)]
pub struct Strings {
    texts: PrimaryMap<StringId, String>,
    ids: FxHashMap<String, StringId>,
}

impl Default for Strings {
    fn default() -> Self {
        let mut strings = Self { texts: PrimaryMap::new(), ids: FxHashMap::default() };
        strings.intern("");
        strings
    }
}

impl Strings {
    pub const EMPTY: StringId = StringId(0);

    pub fn intern(&mut self, text: &str) -> StringId {
        *self.ids.entry(text.to_owned()).or_insert_with(|| self.texts.push(text.to_owned()))
    }

    pub fn text(&self, id: StringId) -> &str {
        &self.texts[id]
    }

    pub fn header(&self, id: StringId) -> StringHeader {
        let text = self.text(id);
        StringHeader { characters: text.chars().count() as u32, size: text.len() as u32 }
    }

    /// The bytes of the string as an object.
    pub fn object(&self, id: StringId) -> Vec<u8> {
        let mut object = [&self.header(id).word().to_le_bytes(), self.text(id).as_bytes()].concat();
        object.resize(HEADER_SIZE + padded_size(self.text(id).len()), 0);
        object
    }
}
