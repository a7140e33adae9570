//! DEFLATE and its checksums. Only the crate's C interface can copy a stream.

use crate::python::types::buffer::Buffer;
use crate::python::{FromValue, Value};
use alloc::boxed::Box;
use core::ffi::{CStr, c_int};
use libz_rs_sys::{self as z, z_stream};

/// The library holds one by its address, as it does a buffer. Its memory is collected.
#[derive(Default)]
pub struct Stream {
    state: z_stream,
    /// What zlib answered last.
    status: c_int,
}

type Made = &'static mut Stream;

const STATE_SIZE: c_int = size_of::<z_stream>() as c_int;

impl FromValue for &mut Stream {
    fn from_value(value: Value) -> Self {
        // SAFETY: the library passes only what a primitive made, and keeps it from programs.
        unsafe { &mut *(value.0 as *mut Stream) }
    }
}

impl From<Made> for Value {
    fn from(stream: Made) -> Self {
        Self(core::ptr::from_mut(stream) as i64)
    }
}

impl Stream {
    fn new(set_up: impl FnOnce(&mut z_stream) -> c_int) -> Made {
        let stream = Box::leak(Box::<Self>::default());
        stream.status = set_up(&mut stream.state);
        stream
    }

    /// Steps until the output stops filling its room, or has `most` bytes. Gives the input used.
    fn run(
        &mut self,
        input: &[u8],
        output: &mut Buffer,
        most: i64,
        step: impl Fn(&mut z_stream) -> c_int,
    ) -> usize {
        const LEAST_ROOM: usize = 1024;
        (self.state.next_in, self.state.avail_in) = (input.as_ptr(), input.len() as u32);
        loop {
            let done = output.bytes().len();
            let end = (done + done.max(LEAST_ROOM)).min(most as usize);
            output.resize(end);
            let room = &mut output.bytes()[done..];
            (self.state.next_out, self.state.avail_out) = (room.as_mut_ptr(), room.len() as u32);
            self.status = step(&mut self.state);
            output.resize(end - self.state.avail_out as usize);
            let wants_room = matches!(self.status, z::Z_OK | z::Z_BUF_ERROR);
            if !wants_room || self.state.avail_out > 0 || end == most as usize {
                return input.len() - self.state.avail_in as usize;
            }
        }
    }
}

pub fn deflate_new(level: i64, window_bits: i64, memory_level: i64, strategy: i64) -> Made {
    let [level, bits, memory, strategy] =
        [level, window_bits, memory_level, strategy].map(|it| it as c_int);
    let (method, version) = (z::Z_DEFLATED, z::zlibVersion());
    // SAFETY: the state is new, and the crate checks the numbers.
    Stream::new(|state| unsafe {
        z::deflateInit2_(state, level, method, bits, memory, strategy, version, STATE_SIZE)
    })
}

pub fn inflate_new(window_bits: i64) -> Made {
    // SAFETY: the state is new, and the crate checks the number.
    Stream::new(|state| unsafe {
        z::inflateInit2_(state, window_bits as c_int, z::zlibVersion(), STATE_SIZE)
    })
}

pub fn deflate_copy(stream: &mut Stream) -> Made {
    // SAFETY: the library passes a stream that deflates.
    Stream::new(|state| unsafe { z::deflateCopy(state, &mut stream.state) })
}

pub fn inflate_copy(stream: &mut Stream) -> Made {
    // The crate copies no stream that has never had room for output.
    (stream.state.next_out, stream.state.avail_out) = (core::ptr::dangling_mut(), 0);
    // SAFETY: the library passes a stream that inflates.
    Stream::new(|state| unsafe { z::inflateCopy(state, &stream.state) })
}

pub fn deflate_prime(stream: &mut Stream, words: &[u8]) {
    // SAFETY: the library passes a stream that deflates, and the crate copies the words.
    stream.status =
        unsafe { z::deflateSetDictionary(&mut stream.state, words.as_ptr(), words.len() as u32) };
}

pub fn inflate_prime(stream: &mut Stream, words: &[u8]) {
    // SAFETY: the library passes a stream that inflates, and the crate copies the words.
    stream.status =
        unsafe { z::inflateSetDictionary(&mut stream.state, words.as_ptr(), words.len() as u32) };
}

pub fn deflate_run(stream: &mut Stream, input: &[u8], output: &mut Buffer, flush: i64) -> usize {
    // SAFETY: the library passes a stream that deflates, and `run` points it at both buffers.
    stream.run(input, output, -1, |state| unsafe { z::deflate(state, flush as c_int) })
}

pub fn inflate_run(stream: &mut Stream, input: &[u8], output: &mut Buffer, most: i64) -> usize {
    // SAFETY: the library passes a stream that inflates, and `run` points it at both buffers.
    stream.run(input, output, most, |state| unsafe { z::inflate(state, z::Z_SYNC_FLUSH) })
}

pub fn stream_status(stream: &mut Stream) -> i64 {
    stream.status.into()
}

pub fn stream_message(stream: &mut Stream) -> &'static str {
    let message = stream.state.msg;
    // SAFETY: the crate's messages are static, and end in a zero.
    let text = (!message.is_null()).then(|| unsafe { CStr::from_ptr(message) });
    text.and_then(|text| text.to_str().ok()).unwrap_or_default()
}

pub fn crc32(bytes: &[u8], start: i64) -> i64 {
    // SAFETY: the pointer and the size are those of a slice.
    unsafe { z::crc32_z(start as _, bytes.as_ptr(), bytes.len()) as i64 }
}

pub fn adler32(bytes: &[u8], start: i64) -> i64 {
    // SAFETY: the pointer and the size are those of a slice.
    unsafe { z::adler32_z(start as _, bytes.as_ptr(), bytes.len()) as i64 }
}
