//! Descriptors, and the output that waits for them.
//!
//! Nothing closes a file that the program merely drops. So there are only a few channels: a new
//! file may take the channel of an old one, which is opened again if it is ever used.

use crate::abi::python::layout::StrObject;
use crate::core::{Global, libc};
use crate::python::Str;
use alloc::ffi::CString;
use core::ffi::{CStr, c_char, c_int};

const CHANNEL_COUNT: usize = 64;
const PENDING_SIZE: usize = 8192;

const O_WRONLY: c_int = 0o1;
const O_RDWR: c_int = 0o2;
const O_CREAT: c_int = 0o100;
const O_EXCL: c_int = 0o200;
const O_TRUNC: c_int = 0o1000;
const O_APPEND: c_int = 0o2000;
const F_GETFD: c_int = 1;
const SEEK_SET: c_int = 0;
pub const SEEK_CUR: c_int = 1;
const SEEK_END: c_int = 2;
const EINTR: c_int = 4;
const EISDIR: c_int = 21;
const EMFILE: c_int = 24;

unsafe extern "C" {
    safe fn __errno_location() -> *mut c_int;
    safe fn close(descriptor: c_int) -> c_int;
    safe fn lseek(descriptor: c_int, offset: i64, origin: c_int) -> i64;
    safe fn ftruncate(descriptor: c_int, size: i64) -> c_int;
    safe fn strerror(code: c_int) -> *const c_char;
    fn fcntl(descriptor: c_int, command: c_int, ...) -> c_int;
    fn open(path: *const c_char, flags: c_int, ...) -> c_int;
    fn read(descriptor: c_int, buffer: *mut u8, size: usize) -> isize;
}

struct Channel {
    /// The serial number of the [`Connection`] that has it, or zero.
    owner: usize,
    descriptor: c_int,
    can_reopen: bool,
    used: usize,
}

struct Channels {
    all: [Channel; CHANNEL_COUNT],
    pending: [[u8; PENDING_SIZE]; CHANNEL_COUNT],
    latest_owner: usize,
}

static CHANNELS: Global<Channels> = Global::new(Channels {
    all: [const { Channel { owner: 0, descriptor: 0, can_reopen: false, used: 0 } }; CHANNEL_COUNT],
    pending: [[0; PENDING_SIZE]; CHANNEL_COUNT],
    latest_owner: 0,
});

impl Channels {
    fn flush(&mut self, place: usize) {
        let channel = &mut self.all[place];
        send(channel.descriptor, &self.pending[place][..core::mem::take(&mut channel.used)]);
    }

    /// The standard streams stay open, because the runtime reports through them.
    fn release(&mut self, place: usize) {
        self.flush(place);
        let channel = &mut self.all[place];
        if core::mem::take(&mut channel.owner) != 0 && channel.descriptor > libc::STDERR {
            close(channel.descriptor);
        }
    }

    fn vacate(&mut self) -> Option<usize> {
        let available =
            self.all.iter().enumerate().filter(|(_, it)| it.owner == 0 || it.can_reopen);
        let (oldest, _) = available.min_by_key(|(_, channel)| channel.owner)?;
        self.release(oldest);
        Some(oldest)
    }
}

fn send(descriptor: c_int, bytes: &[u8]) {
    if let Err(cause) = libc::write_all(descriptor, bytes) {
        fail("write", str::from_utf8(cause).unwrap_or_default());
    }
}

#[cold]
fn fail(action: &str, cause: &str) -> ! {
    crate::python::types::str::give_up(&alloc::format!(
        "going on after a failure to {action} a file: {cause}"
    ))
}

fn last_error() -> c_int {
    // SAFETY: libc gives the address of this thread's `errno`.
    unsafe { *__errno_location() }
}

pub fn describe_error(code: i64) -> Str {
    // SAFETY: `strerror` returns a C string.
    StrObject::new(unsafe { CStr::from_ptr(strerror(code as c_int)) }.to_str().unwrap_or_default())
}

/// Runs before a file is opened or read, and when the program ends.
pub fn flush_files() {
    CHANNELS.with(|channels| (0..CHANNEL_COUNT).for_each(|place| channels.flush(place)));
}

/// A file's claim to a channel. Its errors are values of `errno`.
#[derive(Default)]
pub struct Connection {
    /// `None` for a descriptor that the program was given.
    path: Option<CString>,
    flags: c_int,
    /// Where the next byte is read or written.
    offset: usize,
    place: usize,
    serial: usize,
}

impl Connection {
    /// `mode` is `r`, `w`, `x` or `a`, and perhaps a plus.
    pub fn to_path(path: CString, mode: &str) -> Result<Self, c_int> {
        let (flags, first_flags) = match mode.get(..1).unwrap_or_default() {
            "w" => (O_WRONLY, O_CREAT | O_TRUNC),
            "x" => (O_WRONLY, O_CREAT | O_EXCL),
            "a" => (O_WRONLY | O_APPEND, O_CREAT),
            _ => (0, 0),
        };
        let flags = if mode.len() > 1 { flags & !O_WRONLY | O_RDWR } else { flags };
        let mut connection = Self { path: Some(path), flags, ..Self::default() };
        connection.open(first_flags)?;
        if flags & O_APPEND != 0 {
            _ = connection.seek(0, SEEK_END);
        }
        Ok(connection)
    }

    pub fn to_descriptor(descriptor: c_int) -> Result<Self, c_int> {
        // SAFETY: this command only asks.
        if unsafe { fcntl(descriptor, F_GETFD) } < 0 {
            return Err(last_error());
        }
        let mut connection = Self::default();
        connection.claim(descriptor, false).map(|()| connection)
    }

    fn open(&mut self, first_flags: c_int) -> Result<(), c_int> {
        flush_files();
        let path = self.path.as_deref().unwrap_or_default();
        // SAFETY: the path ends with a zero.
        let descriptor = unsafe { open(path.as_ptr(), self.flags | first_flags, 0o666) };
        if descriptor < 0 {
            return Err(last_error());
        }
        // SAFETY: reading nothing stores nothing.
        let is_directory =
            unsafe { read(descriptor, [].as_mut_ptr(), 0) } < 0 && last_error() == EISDIR;
        let can_reopen = lseek(descriptor, 0, SEEK_CUR) >= 0;
        let outcome = if is_directory { Err(EISDIR) } else { self.claim(descriptor, can_reopen) };
        outcome.inspect_err(|_| _ = close(descriptor))
    }

    fn claim(&mut self, descriptor: c_int, can_reopen: bool) -> Result<(), c_int> {
        CHANNELS.with(|channels| {
            self.place = channels.vacate().ok_or(EMFILE)?;
            channels.latest_owner += 1;
            self.serial = channels.latest_owner;
            channels.all[self.place] =
                Channel { owner: self.serial, descriptor, can_reopen, used: 0 };
            Ok(())
        })
    }

    fn has_channel(&self) -> bool {
        CHANNELS.with(|channels| channels.all[self.place].owner == self.serial)
    }

    #[inline]
    pub fn descriptor(&mut self) -> c_int {
        if !self.has_channel() {
            self.reopen();
        }
        CHANNELS.with(|channels| channels.all[self.place].descriptor)
    }

    #[cold]
    fn reopen(&mut self) {
        match self.open(0) {
            Ok(()) => _ = lseek(self.descriptor(), self.offset as i64, SEEK_SET),
            Err(code) => fail("reopen", describe_error(code.into()).text()),
        }
    }

    /// An estimate of the bytes still to be read. It is zero for a pipe.
    pub fn size_left(&mut self) -> usize {
        let descriptor = self.descriptor();
        let (here, end) = (lseek(descriptor, 0, SEEK_CUR), lseek(descriptor, 0, SEEK_END));
        lseek(descriptor, here, SEEK_SET);
        u32::try_from(end - here).unwrap_or(0) as usize
    }

    /// Gives the new offset.
    pub fn seek(&mut self, offset: i64, origin: c_int) -> Result<usize, c_int> {
        let descriptor = self.descriptor();
        self.flush();
        self.offset = lseek(descriptor, offset, origin).try_into().map_err(|_| last_error())?;
        Ok(self.offset)
    }

    pub fn truncate(&mut self, size: i64) -> Result<usize, c_int> {
        let descriptor = self.descriptor();
        self.flush();
        if ftruncate(descriptor, size) < 0 { Err(last_error()) } else { Ok(size as usize) }
    }

    /// Gives the number of bytes, which is zero at the end.
    pub fn read(&mut self, room: &mut [u8]) -> usize {
        flush_files();
        loop {
            // SAFETY: the pointer and the size are those of a slice.
            match usize::try_from(unsafe { read(self.descriptor(), room.as_mut_ptr(), room.len()) })
            {
                Ok(size) => {
                    self.offset += size;
                    return size;
                }
                Err(_) if last_error() == EINTR => {}
                Err(_) => fail("read", describe_error(last_error().into()).text()),
            }
        }
    }

    pub fn write(&mut self, bytes: &[u8]) {
        let descriptor = self.descriptor();
        self.offset += bytes.len();
        CHANNELS.with(|channels| {
            let used = channels.all[self.place].used;
            let room = channels.pending[self.place].get_mut(used..used + bytes.len());
            if let Some(room) = room.filter(|_| descriptor != libc::STDERR) {
                room.copy_from_slice(bytes);
                channels.all[self.place].used += bytes.len();
            } else {
                channels.flush(self.place);
                send(descriptor, bytes);
            }
        });
    }

    pub fn flush(&self) {
        CHANNELS.with(|channels| channels.flush(self.place));
    }

    pub fn close(&self) {
        if self.has_channel() {
            CHANNELS.with(|channels| channels.release(self.place));
        }
    }
}
