//! Where things are in objects, and which of them a store can change.

use crate::ir::machine::{Access, Base, Region};
use crate::python::definitions::{GlobalId, NameId};
use crate::python::infer::types::{ESCAPED, Type};
use cranelift_entity::EntityRef;
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::python::layout::*;
use std::mem::offset_of;
use std::ops::Range;

/// The alias classes. Each sort of memory in a range is spread over it.
const CELLS: usize = 0;
const GENERATORS: usize = 1;
const HANDLED: usize = 2;
const ATTRIBUTES: Range<usize> = 3..20;
const GLOBALS: Range<usize> = 20..30;
const SHAPES: Range<usize> = 30..47;
const ELEMENTS: Range<usize> = 47..64;

fn spread(classes: Range<usize>, index: usize) -> Region {
    Region::of_class(classes.start + index % classes.len())
}

/// Containers that inference tells apart are never the same.
fn of_containers(classes: Range<usize>, containers: &Type) -> Region {
    match containers.may_be(ESCAPED) {
        true => classes.map(Region::of_class).collect(),
        false => containers.objects.iter().map(|it| spread(classes.clone(), it.index())).collect(),
    }
}

fn untagged(offset: usize, size: usize, region: Region) -> Access {
    Access::new(size as u8, offset as i32, region, Base::Unknown)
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

/// Of a string or a tuple.
pub fn fixed_length() -> Access {
    in_object(offset_of!(Header, length), size_of::<u32>(), Region::CONSTANT)
}

pub fn length(of: &Type) -> Access {
    Access { region: of_containers(SHAPES, of), ..fixed_length() }
}

pub fn list_items(of: &Type) -> Access {
    in_object(offset_of!(ListObject, items), WORD_SIZE, of_containers(SHAPES, of))
}

pub fn list_capacity(of: &Type) -> Access {
    in_object(offset_of!(ListObject, capacity), WORD_SIZE, of_containers(SHAPES, of))
}

/// The index is a tagged int, and so is doubled already.
fn indexed(access: Access) -> Access {
    Access { stride: access.size / 2, ..access }
}

/// From the address of a list's items.
pub fn element(of: &Type) -> Access {
    indexed(untagged(0, WORD_SIZE, of_containers(ELEMENTS, of)))
}

pub fn tuple_element() -> Access {
    indexed(fixed(1))
}

pub fn dict_entries(of: &Type) -> Access {
    in_object(offset_of!(DictObject, entries), WORD_SIZE, of_containers(SHAPES, of))
}

pub fn dict_used(of: &Type) -> Access {
    in_object(offset_of!(DictObject, used), size_of::<u32>(), of_containers(SHAPES, of))
}

/// From the address of a dict's entries, and an index in words.
pub fn entry(of: &Type, is_key: bool) -> Access {
    let offset = if is_key { offset_of!(DictEntry, key) } else { offset_of!(DictEntry, value) };
    untagged(offset, WORD_SIZE, of_containers(SHAPES, of))
}

pub fn text_size() -> Access {
    in_object(offset_of!(StrObject, size), size_of::<u32>(), Region::CONSTANT)
}

pub fn text() -> Access {
    in_object(offset_of!(StrObject, text), WORD_SIZE, Region::CONSTANT)
}

pub fn text_word() -> Access {
    untagged(0, WORD_SIZE, Region::CONSTANT)
}

pub fn byte() -> Access {
    untagged(0, 1, Region::CONSTANT)
}

pub fn cell() -> Access {
    in_object(0, WORD_SIZE, Region::of_class(CELLS))
}

pub fn method_function() -> Access {
    fixed(offset_of!(MethodObject, function) / WORD_SIZE)
}

pub fn method_receiver() -> Access {
    fixed(offset_of!(MethodObject, receiver) / WORD_SIZE)
}

pub fn function_code() -> Access {
    fixed(offset_of!(FunctionObject, code) / WORD_SIZE)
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
    Access { region: Region::of_class(GENERATORS), ..fixed_length() }
}

/// From the address of the runtime's shared state.
pub fn running_state() -> Access {
    untagged(offset_of!(Shared, running), WORD_SIZE, Region::of_class(GENERATORS))
}

/// From that address too.
pub fn handled_exception() -> Access {
    untagged(offset_of!(Shared, handled), WORD_SIZE, Region::of_class(HANDLED))
}

pub fn sink() -> Access {
    untagged(offset_of!(Shared, sink), WORD_SIZE, Region::of_class(HANDLED))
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
    untagged(0, WORD_SIZE, spread(ATTRIBUTES, name.index()))
}

/// From the address of the variable.
pub fn global(global: GlobalId) -> Access {
    untagged(0, WORD_SIZE, spread(GLOBALS, global.index()))
}
