//! A primitive is a routine of the runtime that compiled code may call. Its description is all that
//! the shared passes and the back ends know of it.

use core::hash::{Hash, Hasher};
use core::ops::RangeInclusive;
use core::{fmt, ptr};

/// Each is a `static`, and equal only to itself.
pub struct Primitive {
    pub symbol: &'static str,
    /// The number of arguments, not counting the site.
    pub arity: usize,
    pub effect: Effect,
    /// Whether it can report an error, and so takes a `Site` after its arguments.
    pub can_fail: bool,
    pub keeps: Keeps,
    pub makes: Makes,
    /// A fallback to it is never taken when its last argument is within these bounds.
    pub needless_within: Option<RangeInclusive<i64>>,
    /// Of a join: the form that takes a flag too, and may then grow its first argument in place.
    pub in_place: Option<&'static Self>,
    /// It may grow its first argument in place, although its effect does not say so.
    pub overwrites: bool,
    /// Each primitive that may give one of its arguments, with the one that does the work of both.
    pub fused: &'static [(&'static Self, &'static Self)],
    /// Of a join: the form for a list of one element. It takes the element, its storage and the flag.
    pub appending: Option<&'static Self>,
    /// The runtime may also export it as `<symbol>.keeping`, which keeps every general register.
    /// That form leaves its result at this offset in the runtime's shared state.
    pub keeping_result: Option<i32>,
}

/// What the optimiser may assume about a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// The outcome depends on the argument words alone.
    Pure,
    /// The outcome depends on the elements of lists too.
    Reads,
    /// Every call makes a new object, and may collect or run out of memory.
    Allocates,
    /// Changes objects, as no other kind does.
    Writes,
    Prints,
    /// Reports an error and never returns.
    Stops,
}

/// The arguments to which a reference may outlive the call, in its result or in memory.
#[derive(Clone, Copy, PartialEq)]
pub enum Keeps {
    Nothing,
    Only(usize),
    Everything,
}

/// Whether the result is one of the lists in [`super::sequences`].
#[derive(Clone, Copy, PartialEq)]
pub enum Makes {
    Anything,
    List,
    /// Its length is the first argument, or zero if that is negative.
    CountedList,
}

/// Starts a new run for an exhausted pool, and returns its first slot without taking it.
pub static REFILL: Primitive = Primitive::new(crate::refill_symbol!(), 1, Effect::Allocates);

impl Primitive {
    /// One that cannot fail, keeps no argument, and has no other form.
    pub const fn new(symbol: &'static str, arity: usize, effect: Effect) -> Self {
        Self {
            symbol,
            arity,
            effect,
            can_fail: false,
            keeps: Keeps::Nothing,
            makes: Makes::Anything,
            needless_within: None,
            in_place: None,
            overwrites: false,
            fused: &[],
            appending: None,
            keeping_result: None,
        }
    }

    pub fn name(&self) -> &'static str {
        &self.symbol["mp_".len()..]
    }
}

impl PartialEq for Primitive {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Eq for Primitive {}

impl Hash for Primitive {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.symbol.hash(state);
    }
}

impl fmt::Debug for Primitive {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}
