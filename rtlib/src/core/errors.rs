//! Ending the program with an error: flush the output, write one line, and exit with status 1.

use super::libc;
use super::output::{self, int, text};
use crate::abi::Site;
use crate::abi::sequences::StringHeader;
use core::slice;

unsafe extern "C" {
    #[link_name = crate::file_name_symbol!()]
    safe static FILE_NAME: StringHeader;
}

#[inline(always)]
pub fn file_name() -> &'static str {
    let text = (&raw const FILE_NAME as usize + size_of::<StringHeader>()) as *const u8;
    // SAFETY: the compiler wrote the name after its header, as UTF-8.
    unsafe { str::from_utf8_unchecked(slice::from_raw_parts(text, FILE_NAME.size as usize)) }
}

#[inline(never)]
pub fn begin(site: Site, message: &str) {
    output::switch_to_errors();
    text("error: ");
    text(file_name());
    if site.line() > 0 {
        text(":");
        int(site.line().into());
    }
    text(": ");
    text(message);
}

#[inline(never)]
pub fn finish(message: &str) -> ! {
    text(message);
    text("\n");
    output::flush();
    libc::exit(1)
}

#[cold]
pub fn stop(message: &str) -> ! {
    begin(Site::default(), message);
    finish("")
}

#[cold]
pub fn out_of_memory() -> ! {
    stop("out of memory")
}

#[cold]
pub fn cannot_write(cause: &[u8]) -> ! {
    begin(Site::default(), "cannot write to standard output: ");
    output::bytes(cause);
    finish("")
}
