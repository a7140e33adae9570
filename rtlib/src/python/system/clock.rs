//! Clocks.

use core::ffi::c_int;

const NANOSECONDS: i64 = 1_000_000_000;

#[derive(Default)]
#[repr(C)]
struct Time {
    seconds: i64,
    nanoseconds: i64,
}

unsafe extern "C" {
    safe fn clock_gettime(clock: c_int, time: &mut Time) -> c_int;
}

/// `clock` is the number that Linux gives it.
pub fn clock_nanoseconds(clock: i64) -> i64 {
    let mut time = Time::default();
    clock_gettime(clock as c_int, &mut time);
    time.seconds * NANOSECONDS + time.nanoseconds
}
