//! A type is the set of values that something may hold.

use super::Range;
use crate::ir::Value;
use crate::python::definitions::{ClassId, CodeId};
use cranelift_entity::entity_impl;
use minipython_rt::abi::python::layout;
use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ObjectId(u32);
entity_impl!(ObjectId, "object");

/// One analysis of a function, for the calls of one [`super::Context`].
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct InstanceId(u32);
entity_impl!(InstanceId, "instance");

/// An operation in an instance.
pub type At = (InstanceId, Value);

/// Stands for all the objects that are made at one place.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Object {
    /// A container, an iterator or an instance. A short tuple has a length, and a type for each item.
    Data {
        class: ClassId,
        origin: Option<At>,
        length: Option<u32>,
    },
    /// One without a maker is a constant.
    Function {
        code: CodeId,
        maker: Option<InstanceId>,
    },
    Method {
        function: ObjectId,
        origin: At,
    },
    Class(ClassId),
    Generator(InstanceId),
    Cell(At),
}

pub type Bits = u16;
pub const NONE: Bits = 1 << 0;
pub const FALSE: Bits = 1 << 1;
pub const TRUE: Bits = 1 << 2;
pub const NOT_IMPLEMENTED: Bits = 1 << 3;
pub const ELLIPSIS: Bits = 1 << 4;
pub const ABSENT: Bits = 1 << 5;
pub const OMITTED: Bits = 1 << 6;
pub const INT: Bits = 1 << 7;
pub const FLOAT: Bits = 1 << 8;
pub const STR: Bits = 1 << 9;
/// Any object that has escaped, that is, gone where inference cannot follow it, or that was made
/// there. With it, a type says nothing of which objects it may be.
pub const ESCAPED: Bits = 1 << 10;
pub const BOOL: Bits = FALSE | TRUE;
pub const INTEGRAL: Bits = INT | BOOL;
pub const NUMBER: Bits = INTEGRAL | FLOAT;

const SINGLETONS: [(Bits, i64); 7] = [
    (NONE, layout::NONE),
    (FALSE, layout::FALSE),
    (TRUE, layout::TRUE),
    (NOT_IMPLEMENTED, layout::NOT_IMPLEMENTED),
    (ELLIPSIS, layout::ELLIPSIS),
    (ABSENT, layout::ABSENT),
    (OMITTED, layout::OMITTED),
];

/// The empty type is that of an operation that never finishes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Type {
    pub bits: Bits,
    /// Of its ints, if it has any.
    pub range: Range,
    /// Whether its floats may be other than infinities, which programs mix with ints as bounds.
    /// It is only a hint.
    pub has_finite: bool,
    /// Whether its floats may be negative, so that a power of one may be complex.
    pub has_negative: bool,
    /// In order.
    pub objects: SmallVec<[ObjectId; 4]>,
}

impl From<Bits> for Type {
    fn from(bits: Bits) -> Self {
        let (has_finite, has_negative) = (bits & FLOAT != 0, bits & FLOAT != 0);
        Self { bits, range: Range::ALL, has_finite, has_negative, objects: SmallVec::new() }
    }
}

impl From<Range> for Type {
    fn from(range: Range) -> Self {
        Self { range, ..INT.into() }
    }
}

impl From<ObjectId> for Type {
    fn from(object: ObjectId) -> Self {
        Self { objects: SmallVec::from_slice(&[object]), ..Self::default() }
    }
}

impl Type {
    /// The top: every value.
    pub fn any() -> Self {
        (NONE | NOT_IMPLEMENTED | ELLIPSIS | OMITTED | NUMBER | STR | ESCAPED).into()
    }

    pub fn is_vague(&self) -> bool {
        self.may_be(ESCAPED)
    }

    pub fn may_be_negative(&self) -> bool {
        self.may_be(FLOAT) && self.has_negative || self.may_be(INT) && self.range.min < 0
    }

    pub fn of_word(word: i64) -> Self {
        let singleton = SINGLETONS.iter().find(|&&(_, known)| known == word);
        let n = (word >> 1).into();
        singleton.map_or_else(|| Range::new(n, n).into(), |&(bit, _)| bit.into())
    }

    /// A bool that may be true, and may be false, as said.
    pub fn truth(may_hold: bool, may_fail: bool) -> Self {
        ((TRUE * Bits::from(may_hold)) | (FALSE * Bits::from(may_fail))).into()
    }

    /// The one word that it can be.
    pub fn word(&self) -> Option<i64> {
        let singleton =
            SINGLETONS.iter().find(|&&(bit, _)| bit == self.bits).map(|&(_, word)| word);
        let int = || self.range.constant().filter(|_| self.bits == INT).map(|n| n << 1);
        singleton.or_else(int).filter(|_| self.objects.is_empty())
    }

    pub fn is_empty(&self) -> bool {
        self.bits == 0 && self.objects.is_empty()
    }

    pub fn may_be(&self, bits: Bits) -> bool {
        self.bits & bits != 0
    }

    pub fn is_only(&self, bits: Bits) -> bool {
        self.bits & !bits == 0 && self.objects.is_empty()
    }

    pub fn is_likely_float(&self) -> bool {
        self.has_finite && self.may_be(FLOAT)
    }

    /// Its floats.
    pub fn floats(&self) -> Self {
        Self { has_finite: self.has_finite, ..(self.bits & FLOAT).into() }
    }

    pub fn is_small(&self) -> bool {
        self.is_only(INT) && self.range.is_small()
    }

    pub fn may_be_object(&self) -> bool {
        !self.is_only(!(FLOAT | STR | ESCAPED)) || self.may_be(INT) && !self.range.is_small()
    }

    pub fn fills_word(&self) -> bool {
        self.bits == INT && self.objects.is_empty() && self.range.fills_word()
    }

    pub fn is_float(&self) -> bool {
        self.bits == FLOAT && self.objects.is_empty()
    }

    /// The one object that it can be.
    pub fn object(&self) -> Option<ObjectId> {
        if let (0, &[only]) = (self.bits, &self.objects[..]) { Some(only) } else { None }
    }

    pub fn without(&self, bits: Bits) -> Self {
        Self { bits: self.bits & !bits, ..self.clone() }
    }

    /// Of its ints and bools together.
    pub fn integral_range(&self) -> Option<Range> {
        let parts = [(INT, self.range), (FALSE, Range::new(0, 0)), (TRUE, Range::new(1, 1))];
        parts
            .into_iter()
            .filter(|&(bit, _)| self.may_be(bit))
            .map(|(_, range)| range)
            .reduce(Range::union)
    }

    pub fn join(&mut self, other: &Self) -> bool {
        self.merge(other, Range::union)
    }

    /// Joins in a way that can change a type only a few times. Both tell whether it changed.
    pub fn widen(&mut self, other: &Self) -> bool {
        self.merge(other, Range::widened)
    }

    fn merge(&mut self, other: &Self, ranges: fn(Range, Range) -> Range) -> bool {
        let outline =
            |it: &Self| (it.bits, it.range, it.has_finite, it.has_negative, it.objects.len());
        let before = outline(self);
        self.has_negative |= other.has_negative && other.may_be(FLOAT);
        if other.may_be(INT) {
            self.range =
                if self.may_be(INT) { ranges(self.range, other.range) } else { other.range };
        }
        self.bits |= other.bits;
        self.has_finite |= other.has_finite;
        if self.objects != other.objects {
            for &object in &other.objects {
                if let Err(place) = self.objects.binary_search(&object) {
                    self.objects.insert(place, object);
                }
            }
        }
        before != outline(self)
    }

    pub fn or(mut self, other: impl Into<Self>) -> Self {
        self.join(&other.into());
        self
    }
}

/// The union.
impl FromIterator<Self> for Type {
    fn from_iter<I: IntoIterator<Item = Self>>(types: I) -> Self {
        types.into_iter().reduce(Self::or).unwrap_or_default()
    }
}

impl InstanceId {
    /// Stands for the runtime, which may use whatever has escaped.
    pub const OUTSIDE: Self = Self(0);
    pub const TOP_LEVEL: Self = Self(1);
    /// Where the runtime does things.
    pub const ELSEWHERE: At = (Self::OUTSIDE, Value::FIRST);
}
