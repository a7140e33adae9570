//! The streams of bzip2.

use crate::python::types::buffer::Buffer;
use crate::python::{FromValue, Value};
use alloc::boxed::Box;
use core::ffi::c_int;
use libbz2_rs_sys::{self as bz, bz_stream};

/// The library holds one by its address, as it does a buffer. Its memory is collected.
pub struct Stream {
    state: bz_stream,
    /// What the crate answered last.
    status: c_int,
}

type Made = &'static mut Stream;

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
    fn new(set_up: impl FnOnce(&mut bz_stream) -> c_int) -> Made {
        // SAFETY: the fields are numbers, raw pointers and optional functions.
        let state = unsafe { core::mem::zeroed() };
        let stream = Box::leak(Box::new(Self { state, status: bz::BZ_OK }));
        stream.status = set_up(&mut stream.state);
        stream
    }

    /// Steps until the output stops filling its room, or has `most` bytes. Gives the input used.
    fn run(
        &mut self,
        input: &[u8],
        output: &mut Buffer,
        most: i64,
        step: impl Fn(&mut bz_stream) -> c_int,
    ) -> usize {
        const LEAST_ROOM: usize = 1024;
        (self.state.next_in, self.state.avail_in) = (input.as_ptr().cast(), input.len() as u32);
        loop {
            let done = output.bytes().len();
            let end = (done + done.max(LEAST_ROOM)).min(most as usize);
            output.resize(end);
            let room = &mut output.bytes()[done..];
            self.state.next_out = room.as_mut_ptr().cast();
            self.state.avail_out = room.len() as u32;
            self.status = step(&mut self.state);
            output.resize(end - self.state.avail_out as usize);
            let wants_room = matches!(self.status, bz::BZ_OK | bz::BZ_RUN_OK | bz::BZ_FINISH_OK);
            if !wants_room || self.state.avail_out > 0 || end == most as usize {
                return input.len() - self.state.avail_in as usize;
            }
        }
    }
}

pub fn bzip_new(level: i64) -> Made {
    // SAFETY: the state is new, and the crate checks the number.
    Stream::new(|state| unsafe { bz::BZ2_bzCompressInit(state, level as c_int, 0, 0) })
}

pub fn bunzip_new() -> Made {
    // SAFETY: the state is new.
    Stream::new(|state| unsafe { bz::BZ2_bzDecompressInit(state, 0, 0) })
}

pub fn bzip_run(stream: &mut Stream, input: &[u8], output: &mut Buffer, action: i64) -> usize {
    // SAFETY: the library passes a stream that compresses, and `run` points it at both buffers.
    stream.run(input, output, -1, |state| unsafe { bz::BZ2_bzCompress(state, action as c_int) })
}

pub fn bunzip_run(stream: &mut Stream, input: &[u8], output: &mut Buffer, most: i64) -> usize {
    // SAFETY: the library passes a stream that decompresses, and `run` points it at both buffers.
    stream.run(input, output, most, |state| unsafe { bz::BZ2_bzDecompress(state) })
}

pub fn bunzip_status(stream: &mut Stream) -> i64 {
    stream.status.into()
}
