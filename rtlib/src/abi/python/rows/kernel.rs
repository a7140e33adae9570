//! The primitives on system calls, the environment, threads, signals and the calendar.

super::rows! {
    /// Where the bytes of a buffer start. It does not keep them alive.
    ADDRESS_OF: Allocates kernel::address_of(bytes) -> Int;
    /// `words` is a list of ints, and `owners` keeps alive what they point at.
    SYSTEM_CALL: Writes kernel::system_call(number, words, owners) -> Int;

    ENVIRONMENT: Writes kernel::environment() -> Int;
    SET_VARIABLE: Writes kernel::set_variable(name, value) -> Bool;

    /// The function is called when the program ends, before the finalisers.
    SET_EXIT_HOOK: Writes hooks::set_exit_hook(function [Escapes]) -> None;
    /// The function is given the `errno` of a failed read or write, and raises.
    SET_FAILURE_HOOK: Writes hooks::set_failure_hook(function [Escapes]) -> None;
    /// The function is given a descriptor and events of `poll`, and returns when they have come.
    SET_WAIT_HOOK: Writes hooks::set_wait_hook(function [Escapes]) -> None;

    NEW_FIBER: Writes fibers::new_fiber(function [Escapes]) -> Int;
    SWITCH_FIBER: Writes fibers::switch_fiber(fiber) -> None;
    DROP_FIBER: Writes fibers::drop_fiber(fiber) -> None;

    SET_SIGNAL_ACTION: Writes signals::set_signal_action(signal, action) -> Bool;
    TAKE_SIGNAL: Writes signals::take_signal() -> Index;

    LOAD_TIME_ZONE: Writes calendar::load_time_zone() -> None;
    DATE_AT: Writes calendar::date_at(seconds, is_local) -> Any;
    ZONE_AT: Writes calendar::zone_at(seconds, is_local) -> Str;
    SECONDS_AT: Writes calendar::seconds_at(local_date) -> Any;
    FORMAT_DATE: Writes calendar::format_date(format, date, zone) -> Int;
}
