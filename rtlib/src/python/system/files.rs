//! Files: buffering what is read, and turning it into strings or bytes. Text is UTF-8 here.

use super::channels::{Connection, SEEK_CUR};
use super::printing::utf8_of;
use crate::abi::python::layout::{Header, StrObject};
use crate::core::libc;
use crate::python::object::{memory, value};
use crate::python::types::buffer::Buffer;
use crate::python::types::str::builder::Builder;
use crate::python::types::str::searching::find_byte;
use crate::python::types::str::{self, text_argument};
use crate::python::{Builtin, FromValue, Kind, Str, Value};
use alloc::ffi::CString;
use alloc::vec::Vec;

const FIRST_READ: usize = 1 << 10;
/// Reads grow to this size, so that a small file takes little memory.
const USUAL_READ: usize = 1 << 16;
/// The length in the header that tells a [`File`] from other instances of `object`.
const FILE_MARK: usize = 1;

/// The library sees it as an instance of `object`.
#[repr(C)]
pub struct File {
    header: Header,
    connection: Connection,
    /// The bytes from `start` to `end` are read but not yet taken.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// Whether those bytes are known to be ASCII with no carriage return.
    is_plain: bool,
    /// Whether a carriage return ends a line.
    is_universal: bool,
    /// Whether every line ending becomes a line feed.
    translates: bool,
    /// The size of the text that the latest read left unread, because it is not UTF-8.
    undecodable: usize,
    /// Whether a surrogate is written as an escape, as on standard error.
    pub(super) escapes: bool,
}

impl FromValue for &mut File {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        match value.object::<Header>(Kind::Instance) {
            // SAFETY: only `file_open` makes such a header.
            Some(header) if header.length.get() as usize == FILE_MARK => unsafe {
                &mut *(value.address() as *mut File)
            },
            _ => value::fail_type("a file", value),
        }
    }
}

/// `source` is a path or a descriptor, and `newline` is `None`, empty or a line feed. On failure
/// it gives the `errno`.
pub fn file_open(source: Value, mode: Str, newline: Option<Str>) -> Value {
    let connection = match (source.as_str(), source.small().map(i32::try_from)) {
        (Some(path), _) => match CString::new(path_bytes(path)) {
            Ok(path) => Connection::to_path(path, mode.text()),
            Err(_) => raise!(ValueError, "embedded null byte"),
        },
        (_, Some(Ok(..0))) => raise!(ValueError, "negative file descriptor"),
        (_, Some(Ok(descriptor))) => Connection::to_descriptor(descriptor),
        _ => raise!(
            TypeError,
            "expected str, bytes or os.PathLike object, not {}",
            source.type_name()
        ),
    };
    let connection = match connection {
        Ok(connection) => connection,
        Err(code) => return i64::from(code).into(),
    };
    let object = memory::new_object(size_of::<File>(), Builtin::Object.word(), FILE_MARK, true);
    let file = object.address() as *mut File;
    // SAFETY: the object is new, and of this structure.
    unsafe {
        file.write(File {
            header: file.cast::<Header>().read(),
            connection,
            buffer: Vec::new(),
            start: 0,
            end: 0,
            is_plain: true,
            is_universal: newline.is_none_or(|newline| newline.characters() == 0),
            translates: newline.is_none(),
            undecodable: 0,
            escapes: source.small() == Some(libc::STDERR.into()),
        });
    }
    object
}

/// The surrogates from U+DC80 to U+DCFF stand for the bytes of a name that is not UTF-8.
fn path_bytes(path: Str) -> Vec<u8> {
    let (mut bytes, mut rest) = (Vec::new(), path.text().as_bytes());
    loop {
        let (byte, later) = match rest {
            [0xED, high @ (0xB2 | 0xB3), low, later @ ..] => (high << 6 | low & 0x3F, later),
            [byte, later @ ..] => (*byte, later),
            [] => return bytes,
        };
        bytes.push(byte);
        rest = later;
    }
}

impl File {
    #[inline(always)]
    fn unread(&self) -> &[u8] {
        self.buffer.get(self.start..self.end).unwrap_or_default()
    }

    fn make_room(&mut self, room: usize) {
        let kept = self.unread().len();
        let mut buffer = alloc::vec![0; kept + room];
        buffer[..kept].copy_from_slice(self.unread());
        (self.buffer, self.start, self.end) = (buffer, 0, kept);
    }

    /// Adds to the unread bytes, unless the file has ended.
    #[inline(never)]
    fn read_more(&mut self) -> bool {
        let before = (self.start, self.end);
        core::hint::black_box(&mut *self).connection.wait_for_input();
        if (self.start, self.end) != before {
            str::give_up("two threads that read one file at once");
        }
        let (kept, size) = (self.end - self.start, self.buffer.len());
        if self.end == size && (size < USUAL_READ || kept > size / 2) {
            self.make_room((2 * size).max(FIRST_READ) - kept);
        } else if self.start > 0 && self.end == size {
            self.buffer.copy_within(self.start.., 0);
            (self.start, self.end) = (0, kept);
        }
        let added = self.connection.read(&mut self.buffer[self.end..]);
        self.end += added;
        let is_plain = |bytes: &[u8]| bytes.is_ascii() && !has_return(bytes);
        self.is_plain = match kept > USUAL_READ {
            true => self.is_plain && is_plain(&self.unread()[kept..]),
            false => is_plain(self.unread()),
        };
        added > 0
    }

    /// The unread byte at this offset, which is at most just past those in the buffer.
    fn byte_at(&mut self, offset: usize) -> Option<u8> {
        if offset == self.unread().len() {
            self.read_more();
        }
        self.unread().get(offset).copied()
    }

    /// The size of the next `most` characters, or of the next line if that is shorter and wanted.
    #[inline(never)]
    fn measure(&mut self, most: usize, stops_at_line: bool) -> usize {
        let mut size = 0;
        for _ in 0..most {
            let Some(first) = self.byte_at(size) else { break };
            size += 1;
            for _ in 1..first.leading_ones() {
                size += usize::from(self.byte_at(size).is_some());
            }
            let is_return = first == b'\r' && self.is_universal;
            let is_pair = is_return && self.byte_at(size) == Some(b'\n');
            size += usize::from(is_pair && self.translates);
            if stops_at_line && (first == b'\n' || is_return && (self.translates || !is_pair)) {
                break;
            }
        }
        size
    }

    #[inline(always)]
    fn measure_line(&mut self, most: usize) -> usize {
        match find_byte(self.unread(), b'\n') {
            Some(offset) if self.is_plain => most.min(offset + 1),
            Some(offset) if most > offset && !has_return(&self.unread()[..offset.max(1) - 1]) => {
                offset + 1
            }
            _ => self.measure(most, true),
        }
    }

    #[inline(always)]
    fn take(&mut self, size: usize) -> Str {
        let bytes = &self.buffer[self.start..self.start + size];
        self.start += size;
        match self.is_plain {
            true => StrObject::build(size, size, |room| str::copy(room, bytes)),
            false => decode(bytes, self.translates).unwrap_or_else(|| {
                (self.start, self.undecodable) = (self.start - size, size);
                StrObject::new("")
            }),
        }
    }

    fn take_bytes(&mut self, most: usize) -> &'static mut Buffer {
        let taken = Buffer::new(&self.unread()[..most.min(self.unread().len())]);
        self.start += taken.bytes().len();
        taken
    }

    /// What `take` makes of all the rest.
    fn take_all<T>(&mut self, take: impl FnOnce(&mut Self, usize) -> T) -> T {
        // The spare byte lets the last read find the end.
        let room = self.connection.size_left() + 1;
        self.make_room(room);
        while self.read_more() {}
        let taken = take(self, self.unread().len());
        self.make_room(0);
        taken
    }

    /// Gives back to the file what was read ahead, if the file can seek.
    #[inline(always)]
    fn rewind(&mut self) {
        let ahead = self.end - self.start;
        if ahead > 0 && self.connection.seek(-(ahead as i64), SEEK_CUR).is_ok() {
            self.start = self.end;
        }
    }

    pub(super) fn write(&mut self, bytes: &[u8]) {
        self.rewind();
        self.connection.write(bytes);
    }
}

#[inline(never)]
fn has_return(bytes: &[u8]) -> bool {
    find_byte(bytes, b'\r').is_some()
}

#[inline(never)]
fn decode(bytes: &[u8], translates: bool) -> Option<Str> {
    let text = str::from_utf8(bytes).ok()?;
    if !translates || !has_return(bytes) {
        return Some(StrObject::new(text));
    }
    Some(Builder::string(|out| {
        for (place, piece) in text.split('\r').enumerate() {
            out.push(if place > 0 && !piece.starts_with('\n') { "\n" } else { "" });
            out.push(piece);
        }
    }))
}

/// A negative `most` is no limit.
pub fn file_read(file: &mut File, most: i64) -> Str {
    if let Ok(most) = usize::try_from(most) {
        let size = file.measure(most, false);
        return file.take(size);
    }
    file.take_all(File::take)
}

/// After a read that gave no text: the size of the bytes at fault, or zero.
pub fn file_undecodable(file: &mut File) -> usize {
    core::mem::take(&mut file.undecodable)
}

/// A negative `most` is no limit.
pub fn file_read_bytes(file: &mut File, most: i64) -> &'static mut Buffer {
    let Ok(most) = usize::try_from(most) else { return file.take_all(File::take_bytes) };
    while file.unread().len() < most && file.read_more() {}
    file.take_bytes(most)
}

pub fn file_read_line_of_bytes(file: &mut File, most: i64) -> &'static mut Buffer {
    let (most, mut searched) = (most as usize, 0);
    loop {
        if let Some(offset) = find_byte(&file.unread()[searched..], b'\n') {
            return file.take_bytes(most.min(searched + offset + 1));
        }
        searched = file.unread().len();
        if searched >= most || !file.read_more() {
            return file.take_bytes(most);
        }
    }
}

/// What is read ahead. It is empty only at the end.
pub fn file_peek(file: &mut File) -> &'static mut Buffer {
    file_has_ended(file);
    Buffer::new(file.unread())
}

pub fn file_read_line(file: &mut File, most: i64) -> Str {
    let size = file.measure_line(most as usize);
    file.take(size)
}

/// Whether there is nothing more to read.
pub fn file_has_ended(file: &mut File) -> bool {
    file.unread().is_empty() && !file.read_more()
}

/// The next line without its line feed.
pub fn file_read_bare_line(file: &mut File) -> Str {
    let size = file.measure_line(usize::MAX);
    if file.is_plain && file.unread()[..size].ends_with(b"\n") {
        let line = file.take(size - 1);
        file.start += 1;
        return line;
    }
    let line = file.take(size);
    line.text().strip_suffix('\n').map_or(line, |bare| line.part(bare))
}

pub fn file_write(file: &mut File, text: Value) -> usize {
    let text = text_argument(text, "write() argument");
    file.write(utf8_of(text, file.escapes).as_bytes());
    text.characters()
}

pub fn file_write_bytes(file: &mut File, bytes: &[u8]) {
    file.write(bytes);
}

fn offset_or_error(outcome: Result<usize, i32>) -> i64 {
    outcome.map_or_else(|code| -i64::from(code), |offset| offset as i64)
}

/// These three give an offset, or minus the `errno`.
pub fn file_tell(file: &mut File) -> i64 {
    let ahead = file.unread().len();
    offset_or_error(file.connection.seek(0, SEEK_CUR).map(|offset| offset.saturating_sub(ahead)))
}

pub fn file_seek(file: &mut File, offset: i64, origin: i64) -> i64 {
    file.rewind();
    offset_or_error(file.connection.seek(offset, origin as i32))
}

pub fn file_truncate(file: &mut File, size: i64) -> i64 {
    file.rewind();
    offset_or_error(file.connection.truncate(size))
}

pub fn file_flush(file: &mut File) {
    file.connection.flush();
}

/// Closing it again does nothing.
pub fn file_close(file: &mut File) {
    file.connection.close(true);
}

/// The same, for a file whose descriptor is to stay open.
pub fn file_release(file: &mut File) {
    file.connection.close(false);
}

/// One read of the system at most, which takes no more than is asked for.
pub fn file_read_raw(file: &mut File, most: i64) -> &'static mut Buffer {
    if file.unread().is_empty() {
        file.connection.wait_for_input();
    }
    if !file.unread().is_empty() {
        return file.take_bytes(most as usize);
    }
    let mut room = alloc::vec![0; memory::checked_length(most as usize) as usize];
    let size = file.connection.read(&mut room);
    Buffer::new(&room[..size])
}

pub fn file_descriptor(file: &mut File) -> i64 {
    file.connection.lasting_descriptor().into()
}

pub fn is_terminal(descriptor: i64) -> bool {
    libc::is_terminal(descriptor as i32)
}
