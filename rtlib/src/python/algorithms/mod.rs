//! What the modules of the standard library need of hashes, compression and Unicode data.

pub mod base64;
pub mod bzip2;
pub mod compression;
pub mod digests;
pub mod ucd;
