//! What every compiled program runs on: the heap, the collector, the stack and the output.
//!
//! It stays clear of `core::fmt`, which would triple the size of every `.s`. Programs have one
//! thread, and that is what makes its global state sound.

mod blocks;
mod collector;
pub mod errors;
pub mod heap;
pub mod libc;
mod marker;
pub mod output;
mod pace;
pub(crate) mod start;

#[cfg(any(python, clippy))]
pub use marker::Marks;

/// Mutable global state.
#[repr(transparent)]
pub struct Global<T>(core::cell::UnsafeCell<T>);

// SAFETY: a compiled program has a single thread.
unsafe impl<T> Sync for Global<T> {}

impl<T> Global<T> {
    pub const fn new(value: T) -> Self {
        Self(core::cell::UnsafeCell::new(value))
    }

    /// `action` must not reach this same global again, except on its way to ending the program.
    #[inline(always)]
    pub fn with<R>(&self, action: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: there is one thread, and no caller re-enters and then returns.
        action(unsafe { &mut *self.0.get() })
    }
}

#[cfg(staticlib)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    errors::stop("internal error in the minipython runtime")
}
