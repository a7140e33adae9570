//! The passes that reshape loops.

pub mod hoist;
pub mod peel;
pub mod rotate;
