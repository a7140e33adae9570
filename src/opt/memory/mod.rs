//! The passes on objects, addresses and frame slots.

pub mod allocation;
pub mod dissolve;
pub mod extend;
pub mod first_stores;
pub mod fuse;
pub mod offsets;
pub mod spill;
