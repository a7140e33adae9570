//! The files that the executable carries: each path and then its contents, each after its size.

use crate::abi::python::layout::ListObject;
use crate::python::types::buffer::Buffer;
use crate::python::{List, Str};

unsafe extern "C" {
    #[link_name = crate::files_symbol!()]
    safe static FILES: [u8; 0];
}

fn files() -> impl Iterator<Item = (&'static [u8], &'static [u8])> {
    let mut address = &raw const FILES as usize;
    // SAFETY: the compiler lays the symbol out so, and ends it with an empty path.
    let mut part = move || unsafe {
        let size = (address as *const u32).read_unaligned() as usize;
        address += size_of::<u32>() + size;
        core::slice::from_raw_parts((address - size) as *const u8, size)
    };
    core::iter::from_fn(move || Some((Some(part()).filter(|path| !path.is_empty())?, part())))
}

pub fn carried_paths() -> List {
    let list = ListObject::empty();
    files().for_each(|(path, _)| list.push(str::from_utf8(path).unwrap_or_default().into()));
    list
}

pub fn carried_file(path: Str) -> &'static mut Buffer {
    let found = files().find(|(known, _)| *known == path.text().as_bytes());
    let contents = found.map_or(&[][..], |(_, contents)| contents);
    Buffer::build(contents.len(), |room| room.copy_from_slice(contents))
}
