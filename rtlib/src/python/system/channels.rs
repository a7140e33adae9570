//! Descriptors, and the output that waits for them.
//!
//! Nothing closes a file that the program merely drops. So there are only a few channels: a new
//! file may take the channel of an old one, which is opened again if it is ever used. If none can be
//! taken, the file goes without, and nothing waits for it.

use super::hooks::{self, Readiness};
use crate::abi::python::layout::StrObject;
use crate::core::{Global, libc, output};
use crate::python::Str;
use alloc::ffi::CString;
use core::ffi::{CStr, c_char, c_int};

const CHANNEL_COUNT: usize = 64;
const PENDING_SIZE: usize = 8192;
/// A pipe that is ready takes this much at once.
const PIPE_BUF: usize = 4096;
const STDIN: c_int = 0;

const ENOENT: c_int = 2;
const O_WRONLY: c_int = 0o1;
const O_RDWR: c_int = 0o2;
const O_CREAT: c_int = 0o100;
const O_EXCL: c_int = 0o200;
const O_TRUNC: c_int = 0o1000;
const O_APPEND: c_int = 0o2000;
const O_CLOEXEC: c_int = 0o2000000;
const F_GETFD: c_int = 1;
const SEEK_SET: c_int = 0;
pub const SEEK_CUR: c_int = 1;
const SEEK_END: c_int = 2;
const EINTR: c_int = 4;
const EBADF: c_int = 9;
const EISDIR: c_int = 21;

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
    /// Whether it is a pipe or the like, which may keep a writer waiting.
    is_stream: bool,
    can_reopen: bool,
    used: usize,
    /// The `errno` of a write that the program did not ask for, until it is told. Otherwise zero.
    failure: c_int,
}

struct Channels {
    all: [Channel; CHANNEL_COUNT],
    pending: [[u8; PENDING_SIZE]; CHANNEL_COUNT],
    latest_owner: usize,
}

static CHANNELS: Global<Channels> = Global::new(Channels {
    all: [Channel::FREE; CHANNEL_COUNT],
    pending: [[0; PENDING_SIZE]; CHANNEL_COUNT],
    latest_owner: 0,
});

impl Channel {
    const FREE: Self =
        Self { owner: 0, descriptor: 0, is_stream: false, can_reopen: false, used: 0, failure: 0 };
}

impl Channels {
    fn flush(&mut self, place: usize) {
        let channel = &mut self.all[place];
        let bytes = &self.pending[place][..core::mem::take(&mut channel.used)];
        if libc::write_all(channel.descriptor, bytes).is_err() {
            channel.failure = last_error();
        }
    }

    /// The last flush of a file that the program has not closed.
    fn abandon(&mut self, place: usize) {
        self.flush(place);
        if core::mem::take(&mut self.all[place].failure) != 0 {
            _ = libc::write_all(libc::STDERR, b"Exception ignored in writing an unclosed file\n");
        }
    }

    fn vacate(&mut self) -> Option<usize> {
        let available =
            self.all.iter().enumerate().filter(|(_, it)| it.owner == 0 || it.can_reopen);
        let (oldest, _) = available.min_by_key(|(_, channel)| channel.owner)?;
        if self.all[oldest].owner != 0 {
            self.abandon(oldest);
            close(self.all[oldest].descriptor);
        }
        Some(oldest)
    }
}

fn last_error() -> c_int {
    // SAFETY: libc gives the address of this thread's `errno`.
    unsafe { *__errno_location() }
}

pub fn describe_error(code: i64) -> Str {
    // SAFETY: `strerror` returns a C string.
    StrObject::new(unsafe { CStr::from_ptr(strerror(code as c_int)) }.to_str().unwrap_or_default())
}

/// Runs before anything may look at a file, since a dropped one would be closed by then in CPython.
pub fn flush_files() {
    CHANNELS.with(|channels| {
        for place in 0..CHANNEL_COUNT {
            if channels.all[place].used > 0 && !channels.all[place].is_stream {
                channels.flush(place);
            }
        }
    });
}

pub fn end_files() {
    CHANNELS.with(|channels| (0..CHANNEL_COUNT).for_each(|place| channels.abandon(place)));
}

/// A file's claim to a channel. Its errors are values of `errno`.
#[derive(Default)]
pub struct Connection {
    /// `None` for a descriptor that the program was given.
    path: Option<CString>,
    flags: c_int,
    /// Where the next byte is read or written.
    offset: usize,
    descriptor: c_int,
    is_stream: bool,
    /// That of its channel, unless it goes without.
    place: Option<usize>,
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
        connection.claim(descriptor);
        Ok(connection)
    }

    fn open(&mut self, first_flags: c_int) -> Result<(), c_int> {
        flush_files();
        let path = self.path.as_deref().unwrap_or_default();
        let flags = self.flags | first_flags | O_CLOEXEC;
        // SAFETY: the path ends with a zero.
        let mut descriptor = unsafe { open(path.as_ptr(), flags, 0o666) };
        if descriptor < 0 && self.flags == 0 && last_error() == ENOENT {
            descriptor = super::carried::open(path).ok_or(ENOENT)?;
        }
        if descriptor < 0 {
            return Err(last_error());
        }
        // SAFETY: reading nothing stores nothing.
        if unsafe { read(descriptor, [].as_mut_ptr(), 0) } < 0 && last_error() == EISDIR {
            close(descriptor);
            return Err(EISDIR);
        }
        self.claim(descriptor);
        Ok(())
    }

    fn claim(&mut self, descriptor: c_int) {
        let is_stream = lseek(descriptor, 0, SEEK_CUR) < 0;
        let can_reopen = self.path.is_some() && !is_stream;
        (self.descriptor, self.is_stream) = (descriptor, is_stream);
        CHANNELS.with(|channels| {
            channels.latest_owner += 1;
            let owner = channels.latest_owner;
            (self.place, self.serial) = (channels.vacate(), owner);
            if let Some(place) = self.place {
                channels.all[place] =
                    Channel { owner, descriptor, is_stream, can_reopen, ..Channel::FREE };
            }
        });
    }

    /// What `action` makes of its channel and of the room for its output, if it has them.
    #[inline(always)]
    fn with_channel<R>(&self, action: impl FnOnce(&mut Channel, &mut [u8]) -> R) -> Option<R> {
        CHANNELS.with(|channels| {
            let place = self.place?;
            let channel = channels.all.get_mut(place).filter(|it| it.owner == self.serial)?;
            Some(action(channel, &mut channels.pending[place]))
        })
    }

    #[inline(always)]
    fn has_lost_channel(&self) -> bool {
        self.place.is_some() && self.with_channel(|_, _| ()).is_none()
    }

    #[inline]
    fn descriptor(&mut self) -> c_int {
        if self.has_lost_channel() {
            self.reopen();
        }
        self.descriptor
    }

    /// It stays valid until the file is closed.
    pub fn lasting_descriptor(&mut self) -> c_int {
        let descriptor = self.descriptor();
        self.with_channel(|channel, _| channel.can_reopen = false);
        descriptor
    }

    #[cold]
    fn reopen(&mut self) {
        self.open(0).unwrap_or_else(|code| hooks::fail(code));
        lseek(self.descriptor, self.offset as i64, SEEK_SET);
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

    /// Lets other threads run until a read would not block.
    pub fn wait_for_input(&self) {
        if self.descriptor == STDIN {
            // Whoever writes the input may be waiting for a prompt.
            output::flush();
        }
        if self.is_stream {
            hooks::wait(self.descriptor, Readiness::ToRead);
        }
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
                Err(_) => hooks::fail(last_error()),
            }
        }
    }

    pub fn write(&mut self, bytes: &[u8]) {
        let keep = |channel: &mut Channel, pending: &mut [u8]| {
            let room = pending.get_mut(channel.used..channel.used + bytes.len())?;
            room.copy_from_slice(bytes);
            channel.used += bytes.len();
            Some(())
        };
        if self.descriptor == libc::STDERR || self.with_channel(keep).flatten().is_none() {
            self.write_through(bytes);
        }
        self.offset += bytes.len();
    }

    #[inline(never)]
    fn write_through(&mut self, bytes: &[u8]) {
        self.descriptor();
        self.send_pending().and_then(|()| self.send(bytes)).unwrap_or_else(|it| hooks::fail(it));
    }

    fn send(&self, bytes: &[u8]) -> Result<(), c_int> {
        let send = |piece| libc::write_all(self.descriptor, piece).map_err(|_| last_error());
        if !self.is_stream || self.descriptor <= libc::STDERR || !hooks::is_waiting_shared() {
            return send(bytes);
        }
        // Another thread may change the bytes meanwhile.
        bytes.to_vec().leak().chunks(PIPE_BUF).try_for_each(|piece| {
            hooks::wait(self.descriptor, Readiness::ToWrite);
            send(piece)
        })
    }

    fn send_pending(&self) -> Result<(), c_int> {
        let take = |channel: &mut Channel, pending: &mut [u8]| {
            let bytes = core::ptr::from_ref(&pending[..core::mem::take(&mut channel.used)]);
            (core::mem::take(&mut channel.failure), bytes)
        };
        match self.with_channel(take) {
            // SAFETY: the room is static, and `send` copies it before anything else can run.
            Some((0, bytes)) => self.send(unsafe { &*bytes }),
            Some((failure, _)) => Err(failure),
            None => Ok(()),
        }
    }

    pub fn flush(&self) {
        self.send_pending().unwrap_or_else(|code| hooks::fail(code));
    }

    /// The standard streams stay open, because the runtime reports through them.
    pub fn close(&mut self, owns_descriptor: bool) {
        let mut outcome = self.send_pending();
        let closes = owns_descriptor && self.descriptor > libc::STDERR && !self.has_lost_channel();
        if closes && close(self.descriptor) < 0 && last_error() == EBADF {
            outcome = outcome.and(Err(EBADF));
        }
        self.with_channel(|channel, _| *channel = Channel::FREE);
        (self.place, self.descriptor, self.is_stream) = (None, -1, false);
        outcome.unwrap_or_else(|code| hooks::fail(code));
    }
}
