//! The process, and what it asks of the operating system and of C.

pub mod channels;
pub mod clock;
pub mod files;
pub mod math;
pub mod printing;
pub mod program;
