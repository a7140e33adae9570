//! Hashes in progress. Each has a constructor of its own, so a program carries only those it uses.

use crate::python::types::buffer::Buffer;
use crate::python::types::list::Items;
use crate::python::{FromValue, Value};
use alloc::boxed::Box;
use sha2::Digest;
use shake::ExtendableOutput;

/// The library holds one by its address, as it does a buffer.
pub struct Hasher(Box<dyn State>);

type Made = &'static mut Hasher;

impl FromValue for &mut Hasher {
    fn from_value(value: Value) -> Self {
        // SAFETY: the library passes only what a primitive made, and keeps it from programs.
        unsafe { &mut *(value.0 as *mut Hasher) }
    }
}

impl From<Made> for Value {
    fn from(hasher: Made) -> Self {
        Self(core::ptr::from_mut(hasher) as i64)
    }
}

trait Algorithm: Clone + 'static {
    fn absorb(&mut self, bytes: &[u8]);
    fn finish(self, digest: &mut [u8]);
}

trait State {
    fn update(&mut self, bytes: &[u8]);
    fn copy(&self) -> Made;
    /// Replaces the first `size` bytes by the digest that they would lead to.
    fn digest_after(&self, bytes: &mut [u8], size: usize);
}

impl<A: Algorithm> State for A {
    fn update(&mut self, bytes: &[u8]) {
        self.absorb(bytes);
    }

    fn copy(&self) -> Made {
        start(self.clone())
    }

    fn digest_after(&self, bytes: &mut [u8], size: usize) {
        let mut copy = self.clone();
        copy.absorb(&bytes[..size]);
        copy.finish(bytes);
    }
}

fn start(algorithm: impl Algorithm) -> Made {
    Box::leak(Box::new(Hasher(Box::new(algorithm))))
}

#[derive(Clone)]
struct Fixed<D>(D);

impl<D: Digest + Clone + 'static> Algorithm for Fixed<D> {
    fn absorb(&mut self, bytes: &[u8]) {
        self.0.update(bytes);
    }

    fn finish(self, digest: &mut [u8]) {
        digest.copy_from_slice(&self.0.finalize());
    }
}

#[derive(Clone)]
struct Extendable<D>(D);

impl<D: ExtendableOutput + Clone + 'static> Algorithm for Extendable<D> {
    fn absorb(&mut self, bytes: &[u8]) {
        self.0.update(bytes);
    }

    fn finish(self, digest: &mut [u8]) {
        self.0.finalize_xof_into(digest);
    }
}

macro_rules! constructors {
    ($($name:ident: $kind:ident($state:ty),)*) => {$(
        pub fn $name() -> Made {
            start($kind(<$state>::default()))
        }
    )*};
}

constructors! {
    start_md5: Fixed(md5::Md5),
    start_sha1: Fixed(sha1::Sha1),
    start_sha224: Fixed(sha2::Sha224),
    start_sha256: Fixed(sha2::Sha256),
    start_sha384: Fixed(sha2::Sha384),
    start_sha512: Fixed(sha2::Sha512),
    start_sha512_224: Fixed(sha2::Sha512_224),
    start_sha512_256: Fixed(sha2::Sha512_256),
    start_sha3_224: Fixed(sha3::Sha3_224),
    start_sha3_256: Fixed(sha3::Sha3_256),
    start_sha3_384: Fixed(sha3::Sha3_384),
    start_sha3_512: Fixed(sha3::Sha3_512),
    start_shake_128: Extendable(shake::Shake128),
    start_shake_256: Extendable(shake::Shake256),
}

macro_rules! blake2 {
    ($name:ident, $variant:ident) => {
        impl Algorithm for $variant::State {
            fn absorb(&mut self, bytes: &[u8]) {
                self.update(bytes);
            }

            fn finish(self, digest: &mut [u8]) {
                digest.copy_from_slice(self.finalize().as_bytes());
            }
        }

        pub fn $name(key: &[u8], salt: &[u8], person: &[u8], numbers: Items) -> Made {
            let number = |place: usize| i64::from_value(numbers.0[place].get()) as u64;
            start(
                $variant::Params::new()
                    .key(key)
                    .salt(salt)
                    .personal(person)
                    .hash_length(number(0) as usize)
                    .fanout(number(1) as u8)
                    .max_depth(number(2) as u8)
                    .max_leaf_length(number(3) as u32)
                    .node_offset(number(4) << 32 | number(5))
                    .node_depth(number(6) as u8)
                    .inner_hash_length(number(7) as usize)
                    .last_node(number(8) != 0)
                    .to_state(),
            )
        }
    };
}

blake2!(start_blake2b, blake2b_simd);
blake2!(start_blake2s, blake2s_simd);

pub fn hasher_update(hasher: &mut Hasher, bytes: &[u8]) {
    hasher.0.update(bytes);
}

pub fn hasher_copy(hasher: &mut Hasher) -> Made {
    hasher.0.copy()
}

pub fn hasher_digest(hasher: &mut Hasher, size: i64) -> &'static mut Buffer {
    Buffer::build(size as usize, |room| hasher.0.digest_after(room, 0))
}

/// One block of PBKDF2, from the first link of its chain.
pub fn stretch_key(
    inner: &mut Hasher,
    outer: &mut Hasher,
    first: &[u8],
    rounds: i64,
) -> &'static mut Buffer {
    let (block, mut link) = (Buffer::new(first), first.to_vec());
    for _ in 1..rounds {
        inner.0.digest_after(&mut link, first.len());
        outer.0.digest_after(&mut link, first.len());
        block.bytes().iter_mut().zip(&link).for_each(|(sum, byte)| *sum ^= byte);
    }
    block
}
