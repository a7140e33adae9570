//! Ints of any size.

mod arithmetic;
mod digits;
mod functions;
mod short_division;
mod wide;

pub use arithmetic::{arithmetic, unary};
pub use digits::*;
pub use functions::*;

use super::float::bits;
use crate::python::object::value;
use crate::python::{FromValue, Value, View};
use dashu_int::IBig;

/// An int or a bool.
#[derive(Clone, Copy)]
pub enum Int {
    Small(i64),
    Big(&'static IBig),
}

impl Int {
    #[inline(always)]
    pub fn of(value: Value) -> Option<Self> {
        match value.view() {
            View::Int(n) => Some(Self::Small(n)),
            View::Big(n) => Some(Self::Big(n)),
            View::Bool(truth) => Some(Self::Small(truth.into())),
            _ => None,
        }
    }

    /// Lends it as a big int, without copying one.
    #[inline(always)]
    pub fn with_big<R>(self, action: impl FnOnce(&IBig) -> R) -> R {
        let widened;
        action(match self {
            Self::Big(n) => n,
            Self::Small(n) => {
                widened = IBig::from(n);
                &widened
            }
        })
    }

    #[inline(always)]
    pub fn with_bigs<R>(self, other: Self, action: impl FnOnce(&IBig, &IBig) -> R) -> R {
        self.with_big(|a| other.with_big(|b| action(a, b)))
    }

    #[inline(always)]
    pub fn to_float(self) -> f64 {
        match self {
            Self::Small(n) => n as f64,
            Self::Big(n) => bits::big_to_float(n)
                .unwrap_or_else(|| raise!(OverflowError, "int too large to convert to float")),
        }
    }

    /// The nearest `i64`.
    pub fn clamped(self) -> i64 {
        match self {
            Self::Small(n) => n,
            Self::Big(n) => n.try_into().unwrap_or(n.sign() * i64::MAX),
        }
    }
}

impl FromValue for Int {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        let by_method = || Self::of(crate::python::object::operators::as_index(value)?);
        Self::of(value).or_else(by_method).unwrap_or_else(|| value::fail_integer(value))
    }
}
