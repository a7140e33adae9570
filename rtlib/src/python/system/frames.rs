//! Walks the stack, and tells which places in the sources its frames stand for.

use super::program;
use crate::abi::WORD_SIZE;
use crate::abi::places::{Call, FrameShape, IS_SHOWN, Place, Scope};
use crate::abi::python::layout::ListObject;
use crate::core::Global;
use crate::python::object::exceptions;
use crate::python::{List, Str, Value};
use core::ffi::CStr;
use core::{iter, slice};

unsafe extern "C" {
    #[link_name = crate::calls_symbol!()]
    safe static CALLS: [u32; 1];
    #[link_name = crate::places_symbol!()]
    safe static PLACES: [u32; 2];
}

/// # Safety
/// `count` of them must start at `start`, and never change.
unsafe fn table<T>(start: usize, count: u32) -> &'static [T] {
    // SAFETY: as the caller promises.
    unsafe { slice::from_raw_parts(start as *const T, count as usize) }
}

fn calls() -> &'static [Call] {
    // SAFETY: the compiler lays the symbol out so.
    unsafe { table(CALLS.as_ptr_range().end as usize, CALLS[0]) }
}

fn places() -> &'static [Place] {
    // SAFETY: the compiler lays the symbol out so.
    unsafe { table(PLACES.as_ptr_range().end as usize, PLACES[0]) }
}

fn scopes() -> &'static [Scope] {
    // SAFETY: the compiler lays the symbol out so.
    unsafe { table(places().as_ptr_range().end as usize, PLACES[1]) }
}

fn text(offset: u32) -> &'static str {
    let start = scopes().as_ptr_range().end as usize + offset as usize;
    // SAFETY: the compiler gives only the offsets of texts, which are UTF-8.
    unsafe { str::from_utf8_unchecked(CStr::from_ptr(start as *const _).to_bytes()) }
}

const RECENT_COUNT: usize = 64;
static RECENT: Global<[(usize, Option<&Call>); RECENT_COUNT]> = Global::new([(0, None); _]);

/// The call that returns to this address, if it is in compiled code.
#[inline(always)]
fn call_before(address: usize) -> Option<&'static Call> {
    let (calls, offset) = (calls(), address.wrapping_sub(program::entry_address()) as i64);
    let is_before = |call: &Call| i64::from(call.start) < offset;
    if !is_before(calls.first()?) || is_before(calls.last()?) {
        return None;
    }
    // A program tends to raise at the same few places.
    RECENT.with(|recent| {
        let (known, call) = &mut recent[address % RECENT_COUNT];
        if *known != address {
            (*known, *call) = (address, calls.get(calls.partition_point(is_before) - 1));
        }
        *call
    })
}

/// A frame that waits for a call to return.
#[derive(Clone, Copy)]
pub struct Frame {
    /// 0 if it has none.
    pub place: u32,
    shape: FrameShape,
    return_address: usize,
    rsp: usize,
    rbp: usize,
}

struct Callers {
    last: Frame,
}

impl Iterator for Callers {
    type Item = Frame;

    #[inline(always)]
    fn next(&mut self) -> Option<Frame> {
        self.last = self.last.caller()?;
        Some(self.last)
    }
}

fn stack_word(address: usize) -> usize {
    // SAFETY: the shapes of the frames lead only to words of the stack.
    unsafe { *(address as *const usize) }
}

impl Frame {
    /// Starting with the caller of the function that this is inlined in.
    #[inline(always)]
    pub fn callers() -> impl Iterator<Item = Self> {
        let rbp: usize;
        // SAFETY: it only reads a register.
        unsafe { core::arch::asm!("mov {}, rbp", out(reg) rbp, options(nomem, nostack)) };
        Callers {
            last: Self { place: 0, shape: FrameShape::LINKED, return_address: 0, rsp: 0, rbp },
        }
    }

    /// The one whose callee has its return address in this word.
    #[inline(always)]
    fn above(link: usize, rbp: usize) -> Self {
        let return_address = stack_word(link);
        let (place, shape) =
            call_before(return_address).map_or((0, FrameShape::LINKED), |it| (it.place, it.frame));
        Self { place, shape, return_address, rsp: link + WORD_SIZE, rbp }
    }

    #[inline(always)]
    fn caller(self) -> Option<Self> {
        // A shield keeps the handler around it, and the outermost has none.
        if self.is_shield() && stack_word(self.rsp) == 0 {
            return None;
        } else if self.shape == FrameShape::LINKED {
            let is_linked = self.rbp >= self.rsp;
            return is_linked.then(|| Self::above(self.rbp + WORD_SIZE, stack_word(self.rbp)));
        }
        let link = self.rsp + self.shape.words() * WORD_SIZE;
        let rbp = match self.shape.slot() {
            0 => self.rbp,
            slot => stack_word(link - slot * WORD_SIZE),
        };
        Some(Self::above(link, rbp))
    }

    pub fn is_shield(&self) -> bool {
        exceptions::is_shield(self.return_address)
    }
}

fn place(number: u32) -> Option<(u32, &'static Place)> {
    Some((number, places().get((number as usize).wrapping_sub(1))?))
}

/// A place, and then those that it was inlined at.
#[inline(always)]
pub fn inlined_at(number: u32) -> impl Iterator<Item = (u32, &'static Place)> {
    iter::successors(place(number), |(_, inner)| place(inner.outer))
}

fn shown_at(number: u32) -> impl Iterator<Item = u32> {
    inlined_at(number).filter(|(_, place)| place.flags & IS_SHOWN != 0).map(|(number, _)| number)
}

#[inline(never)]
pub fn running_places() -> List {
    let list = ListObject::empty();
    let shown = Frame::callers().flat_map(|frame| shown_at(frame.place));
    shown.for_each(|place| list.push(i64::from(place).into()));
    list
}

#[inline(never)]
pub fn innermost_place() -> Option<u32> {
    Frame::callers().flat_map(|frame| shown_at(frame.place)).next()
}

pub fn calling_module() -> &'static str {
    innermost_place().map_or("__main__", |number| text(with_scope(number).1.module))
}

/// A fault leaves no frame to start from, so this takes the first word that looks like a link.
pub fn deepest_place(bottom: usize) -> u32 {
    const WORDS_TRIED: usize = 8 << 10;
    let words = (bottom..).step_by(WORD_SIZE).take(WORDS_TRIED).map(stack_word);
    words.filter_map(call_before).flat_map(|call| shown_at(call.place)).next().unwrap_or(0)
}

/// What a traceback says of a place.
#[derive(Clone, Copy, PartialEq)]
pub struct Shown {
    pub path: &'static str,
    pub line: u32,
    pub name: &'static str,
    pub text: &'static str,
}

fn with_scope(number: u32) -> (&'static Place, &'static Scope) {
    let place = &places()[number as usize - 1];
    (place, &scopes()[place.scope as usize])
}

impl Shown {
    pub fn at(number: u32) -> Self {
        let (place, scope) = with_scope(number);
        let [path, name, text] = [scope.path, scope.name, place.text].map(text);
        Self { path, line: place.line, name, text }
    }
}

pub fn place_line(number: i64) -> i64 {
    with_scope(number as u32).0.line.into()
}

pub fn place_first_line(number: i64) -> i64 {
    with_scope(number as u32).1.first_line.into()
}

pub fn place_names(number: i64) -> List {
    let (_, scope) = with_scope(number as u32);
    let names = [scope.name, scope.qualified_name, scope.module, scope.path];
    ListObject::collect(names.map(|name| Value::from(text(name))).into_iter())
}

pub fn source_line(path: Str, line: i64) -> &'static str {
    let is_it = |place: &&Place| {
        place.flags & IS_SHOWN != 0
            && i64::from(place.line) == line
            && text(scopes()[place.scope as usize].path) == path.text()
    };
    places().iter().find(is_it).map_or("", |place| text(place.text))
}
