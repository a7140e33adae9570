//! The output buffer.

use super::{Global, errors, libc};

const CAPACITY: usize = 1 << 16;

struct Output {
    buffer: [u8; CAPACITY],
    used: usize,
    by_line: bool,
    /// The program is ending, and the buffer holds its error message.
    reporting: bool,
}

static OUTPUT: Global<Output> =
    Global::new(Output { buffer: [0; CAPACITY], used: 0, by_line: false, reporting: false });

pub fn open() {
    OUTPUT.with(|output| output.by_line = libc::is_terminal(libc::STDOUT));
}

/// Sends what was printed on its way, and all later text to standard error.
pub fn switch_to_errors() {
    // If this write fails too, the error that came first is the one to report.
    let _ = drain();
    OUTPUT.with(|output| output.reporting = true);
}

#[inline(never)]
pub fn drain() -> Result<(), &'static [u8]> {
    OUTPUT.with(|output| {
        let descriptor = if output.reporting { libc::STDERR } else { libc::STDOUT };
        let text = output.buffer.get(..output.used).unwrap_or_default();
        let outcome = libc::write_all(descriptor, text);
        output.used = 0;
        if output.reporting { Ok(()) } else { outcome }
    })
}

#[inline(never)]
pub fn flush() {
    if let Err(cause) = drain() {
        errors::cannot_write(cause);
    }
}

#[inline(never)]
pub fn bytes(text: &[u8]) {
    for piece in text.chunks(CAPACITY) {
        if OUTPUT.with(|output| output.used + piece.len() > CAPACITY) {
            flush();
        }
        OUTPUT.with(|output| {
            if let Some(room) = output.buffer.get_mut(output.used..output.used + piece.len()) {
                room.copy_from_slice(piece);
                output.used += piece.len();
            }
        });
    }
}

pub fn text(text: &str) {
    bytes(text.as_bytes());
}

#[inline(never)]
pub fn int(n: i64) {
    let mut digits = [b'-'; 20];
    let mut rest = n.unsigned_abs();
    let mut count = usize::from(n < 0);
    for digit in digits.iter_mut().rev() {
        *digit = b'0' + (rest % 10) as u8;
        count += 1;
        rest /= 10;
        if rest == 0 {
            break;
        }
    }
    bytes(digits.get(digits.len().wrapping_sub(count)..).unwrap_or_default());
}

pub fn end_line() {
    text("\n");
    if OUTPUT.with(|output| output.by_line) {
        flush();
    }
}
