//! The words of the command line.

use crate::abi::python::layout::ListObject;
use crate::core::Global;
use crate::python::List;
use crate::python::types::str::Builder;
use crate::python::types::str::code_points::CodePoint;
use core::ffi::{CStr, c_char};

/// Python stands for a byte that is not UTF-8 by the surrogate at this distance.
const ESCAPE: i64 = 0xDC00;

/// As `main` gets them.
pub static WORDS: Global<(usize, *const *const c_char)> = Global::new((0, core::ptr::null()));

pub fn command_line() -> List {
    let (count, words) = WORDS.with(|words| *words);
    let list = ListObject::empty();
    for index in 0..count {
        // SAFETY: `main` gets this many C strings, which last as long as the process.
        let word = unsafe { CStr::from_ptr(*words.add(index)) };
        let decode = |out: &mut Builder| {
            for chunk in word.to_bytes().utf8_chunks() {
                out.push(chunk.valid());
                let escapes = chunk.invalid().iter().map(|&byte| ESCAPE + i64::from(byte));
                escapes.filter_map(CodePoint::new).for_each(|escape| out.push_char(escape));
            }
        };
        list.push(Builder::string(decode).into());
    }
    list
}
