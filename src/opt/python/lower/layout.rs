//! Where things are in objects, and which of them a store can change.

use crate::ir::machine::{Access, Base, Region};
use crate::ir::python::{GlobalId, NameId};
use cranelift_entity::EntityRef;
use minipython_rt::abi::layout::WORD_SIZE;
use minipython_rt::abi::python::layout::*;
use std::mem::offset_of;

/// The alias classes. Attributes and globals each spread over `SPREAD` of them.
const SHAPES: usize = 0;
const ELEMENTS: usize = 1;
const CELLS: usize = 2;
const GENERATORS: usize = 3;
const ATTRIBUTES: usize = 4;
const SPREAD: usize = 30;
const GLOBALS: usize = ATTRIBUTES + SPREAD;

fn untagged(offset: usize, size: usize, region: Region) -> Access {
    Access { size: size as u8, offset: offset as i32, region, base: Base::Unknown }
}

fn in_object(offset: usize, size: usize, region: Region) -> Access {
    Access { offset: offset as i32 - OBJECT_TAG as i32, ..untagged(0, size, region) }
}

/// A word that never changes once its object is made.
pub fn fixed(place: usize) -> Access {
    in_object(place * WORD_SIZE, WORD_SIZE, Region::CONSTANT)
}

/// The store that makes such a word.
pub fn initial(place: usize) -> Access {
    Access { region: Region::EVERYTHING, ..fixed(place) }
}

pub fn class() -> Access {
    in_object(offset_of!(Header, class), size_of::<u32>(), Region::CONSTANT)
}

pub fn length(can_change: bool) -> Access {
    let region = if can_change { Region::of_class(SHAPES) } else { Region::CONSTANT };
    in_object(offset_of!(Header, length), size_of::<u32>(), region)
}

pub fn list_items() -> Access {
    in_object(offset_of!(ListObject, items), WORD_SIZE, Region::of_class(SHAPES))
}

pub fn list_capacity() -> Access {
    in_object(offset_of!(ListObject, capacity), WORD_SIZE, Region::of_class(SHAPES))
}

/// From the address of a list's items.
pub fn element() -> Access {
    untagged(0, WORD_SIZE, Region::of_class(ELEMENTS))
}

pub fn dict_entries() -> Access {
    in_object(offset_of!(DictObject, entries), WORD_SIZE, Region::of_class(SHAPES))
}

pub fn dict_used() -> Access {
    in_object(offset_of!(DictObject, used), size_of::<u32>(), Region::of_class(SHAPES))
}

/// From the address of a dict's entries, and an index in words.
pub fn entry(is_key: bool) -> Access {
    let offset = if is_key { offset_of!(DictEntry, key) } else { offset_of!(DictEntry, value) };
    untagged(offset, WORD_SIZE, Region::of_class(SHAPES))
}

pub fn text_size() -> Access {
    in_object(offset_of!(StrObject, size), size_of::<u32>(), Region::CONSTANT)
}

pub fn text() -> Access {
    in_object(offset_of!(StrObject, text), WORD_SIZE, Region::CONSTANT)
}

pub fn byte() -> Access {
    untagged(0, 1, Region::CONSTANT)
}

pub fn cell() -> Access {
    in_object(0, WORD_SIZE, Region::of_class(CELLS))
}

pub fn function_signature() -> Access {
    fixed(offset_of!(FunctionObject, signature) / WORD_SIZE)
}

pub fn function_defaults() -> Access {
    fixed(offset_of!(FunctionObject, defaults) / WORD_SIZE)
}

pub fn captured(place: usize) -> Access {
    fixed(size_of::<FunctionObject>() / WORD_SIZE + place)
}

pub fn generator_state() -> Access {
    Access { region: Region::of_class(GENERATORS), ..length(true) }
}

pub fn generator_code() -> Access {
    fixed(offset_of!(GeneratorObject, resume) / WORD_SIZE)
}

pub fn generator_sent() -> Access {
    in_object(offset_of!(GeneratorObject, sent), WORD_SIZE, Region::of_class(GENERATORS))
}

pub fn generator_slot(slot: usize) -> Access {
    in_object(
        size_of::<GeneratorObject>() + slot * WORD_SIZE,
        WORD_SIZE,
        Region::of_class(GENERATORS),
    )
}

pub fn field(place: usize, name: NameId) -> Access {
    Access { region: member(name).region, ..fixed(place) }
}

/// From the address of a class's member.
pub fn member(name: NameId) -> Access {
    untagged(0, WORD_SIZE, Region::of_class(ATTRIBUTES + name.index() % SPREAD))
}

/// From the address of the variable.
pub fn global(global: GlobalId) -> Access {
    untagged(0, WORD_SIZE, Region::of_class(GLOBALS + global.index() % SPREAD))
}
