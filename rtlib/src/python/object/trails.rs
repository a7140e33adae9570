//! An exception's *trail*: the places that it has passed since the library last made its traceback.
//!
//! The word for it is unset, or holds one place, or a list of them with the innermost first.

use super::exceptions::TRAIL;
use crate::abi::places::{CATCHES, IS_SHOWN};
use crate::abi::python::layout::ListObject;
use crate::python::Value;
use crate::python::system::frames::{Frame, inlined_at};

/// Adds the places from here to the handler, while their frames are still there.
#[inline(never)]
pub fn extend(exception: Value) {
    for frame in Frame::callers() {
        if frame.is_shield() {
            return;
        }
        for (number, place) in inlined_at(frame.place) {
            if place.flags & IS_SHOWN != 0 {
                add(exception, number);
            }
            if place.flags & CATCHES != 0 {
                return;
            }
        }
    }
}

#[inline(always)]
pub fn add(exception: Value, place: u32) {
    let (word, place) = (exception.word(TRAIL), i64::from(place).into());
    match word.get() {
        Value::ABSENT => word.set(place),
        trail if let Some(list) = trail.as_list() => list.push(place),
        first => word.set(ListObject::collect([first, place].into_iter()).into()),
    }
}

pub fn trail_place(exception: Value, index: i64) -> i64 {
    let trail = exception.word(TRAIL);
    let places = trail.get().sequence().unwrap_or(core::slice::from_ref(trail));
    places.get(index as usize).and_then(|place| place.get().small()).unwrap_or(0)
}

pub fn forget_trail(exception: Value) {
    exception.word(TRAIL).set(Value::ABSENT);
}
