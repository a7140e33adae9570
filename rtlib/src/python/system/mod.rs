//! The process, and what it asks of the operating system and of C.

pub mod carried;
pub mod channels;
pub mod clock;
pub mod files;
pub mod frames;
pub mod math;
pub mod printing;
pub mod program;
pub mod reports;
