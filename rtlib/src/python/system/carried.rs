//! The files that the executable carries: each path and then its contents, each after its size.

use crate::abi::python::layout::ListObject;
use crate::core::libc;
use crate::python::types::buffer::Buffer;
use crate::python::{List, Str};
use alloc::vec::Vec;
use core::ffi::{CStr, c_char, c_int};

unsafe extern "C" {
    #[link_name = crate::files_symbol!()]
    safe static FILES: [u8; 0];
    safe fn memfd_create(name: *const c_char, flags: u32) -> c_int;
    safe fn lseek(descriptor: c_int, offset: i64, origin: c_int) -> i64;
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

fn parts(path: &[u8]) -> Vec<&[u8]> {
    let mut parts = Vec::new();
    for part in path.split(|&byte| byte == b'/') {
        match part {
            b"" | b"." => {}
            b".." => _ = parts.pop(),
            _ => parts.push(part),
        }
    }
    parts
}

fn contents(path: &[u8]) -> Option<&'static [u8]> {
    let wanted = parts(path);
    let name = wanted.last()?;
    let is_it =
        |known: &[u8]| known[0] == path[0] && known.ends_with(name) && parts(known) == wanted;
    files().find(|(known, _)| is_it(known)).map(|(_, contents)| contents)
}

pub fn carried_file(path: Str) -> &'static mut Buffer {
    let contents = contents(path.text().as_bytes()).unwrap_or_default();
    Buffer::build(contents.len(), |room| room.copy_from_slice(contents))
}

/// A descriptor from which a copy of the file can be read.
pub fn open(path: &CStr) -> Option<c_int> {
    const CLOSE_ON_EXEC: u32 = 1;
    let contents = contents(path.to_bytes())?;
    let descriptor = memfd_create(c"carried".as_ptr(), CLOSE_ON_EXEC);
    libc::write_all(descriptor, contents).ok()?;
    (lseek(descriptor, 0, 0) == 0).then_some(descriptor)
}
