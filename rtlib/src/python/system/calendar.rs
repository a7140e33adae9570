//! Local time and its text, from libc.
//!
//! To the library a date is a list of the fields of C's `struct tm`, up to the offset from UTC.

use crate::abi::python::layout::{ListObject, StrObject};
use crate::python::types::buffer::Buffer;
use crate::python::types::list::Items;
use crate::python::{FromValue, List, Str, Value};
use alloc::ffi::CString;
use core::ffi::{CStr, c_char, c_int};

const WEEKDAY: usize = 6;

#[repr(C)]
struct Date {
    fields: [c_int; 9],
    offset: i64,
    zone: *const c_char,
}

unsafe extern "C" {
    safe fn tzset();
    safe fn gmtime_r(seconds: &i64, date: &mut Date) -> *mut Date;
    safe fn localtime_r(seconds: &i64, date: &mut Date) -> *mut Date;
    safe fn mktime(date: &mut Date) -> i64;
    fn strftime(text: *mut u8, room: usize, format: *const c_char, date: &Date) -> usize;
}

impl Date {
    const BLANK: Self = Self { fields: [0; 9], offset: 0, zone: core::ptr::null() };

    fn of_list(Items(items): Items) -> Self {
        let item = |place: usize| items.get(place).map_or(0, |it| i64::from_value(it.get()));
        let fields = core::array::from_fn(|place| item(place) as c_int);
        Self { fields, offset: item(fields.len()), ..Self::BLANK }
    }

    fn at(seconds: i64, is_local: bool) -> Option<Self> {
        let mut date = Self::BLANK;
        let split = if is_local { localtime_r } else { gmtime_r };
        (!split(&seconds, &mut date).is_null()).then_some(date)
    }
}

pub fn load_time_zone() {
    tzset();
}

/// It is empty if the year is too large.
pub fn date_at(seconds: i64, is_local: bool) -> List {
    let mut numbers = alloc::vec::Vec::new();
    if let Some(date) = Date::at(seconds, is_local) {
        numbers.extend(date.fields.map(i64::from));
        numbers.push(date.offset);
    }
    ListObject::collect(numbers.into_iter().map(Value::from))
}

pub fn zone_at(seconds: i64, is_local: bool) -> Str {
    let date = Date::at(seconds, is_local).filter(|date| !date.zone.is_null());
    // SAFETY: libc has stored a C string there.
    let zone = date.and_then(|date| unsafe { CStr::from_ptr(date.zone) }.to_str().ok());
    StrObject::new(zone.unwrap_or_default())
}

/// `None` if it is out of range.
pub fn seconds_at(local_date: Items) -> Value {
    let mut date = Date::of_list(local_date);
    // Only success sets it, whereas -1 is also a time.
    date.fields[WEEKDAY] = -1;
    let seconds = mktime(&mut date);
    if date.fields[WEEKDAY] < 0 { Value::NONE } else { seconds.into() }
}

/// The library has checked the ranges of the fields.
pub fn format_date(format: &[u8], date: Items, zone: Option<&[u8]>) -> &'static mut Buffer {
    const LONGEST_FIELD: usize = 256;
    let zone = zone.and_then(|zone| CString::new(zone).ok());
    let zone_text = zone.as_deref().map_or(core::ptr::null(), CStr::as_ptr);
    let date = Date { zone: zone_text, ..Date::of_list(date) };
    let mut text = alloc::vec![0; LONGEST_FIELD * (format.len() + 4)];
    let format = CString::new(format).unwrap_or_default();
    // SAFETY: the room is as stated, and the format and the zone are C strings.
    let size = unsafe { strftime(text.as_mut_ptr(), text.len(), format.as_ptr(), &date) };
    Buffer::new(&text[..size])
}
