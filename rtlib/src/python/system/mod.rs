//! The process, and what it asks of the operating system and of C.

pub mod calendar;
pub mod carried;
pub mod channels;
pub mod clock;
pub mod command_line;
pub mod fibers;
pub mod files;
pub mod frames;
pub mod hooks;
pub mod kernel;
pub mod math;
pub mod printing;
pub mod program;
pub mod reports;
pub mod signals;
