//! Taking a tagged word apart, and making one.

use super::{classes, memory};
use crate::abi::WORD_SIZE;
use crate::abi::pools::BLOCK_SIZE;
use crate::abi::python::layout::{self, *};
use crate::core::heap;
use crate::python::types::number;
use crate::python::{Builtin, Kind, Value};
use alloc::string::String;
use core::cell::Cell;
use dashu_int::{IBig, Sign};

pub type Str = &'static StrObject;
pub type Tuple = &'static TupleObject;
pub type List = &'static ListObject;
pub type Dict = &'static DictObject;
/// A set or a frozenset.
pub type Set = &'static SetObject;
pub type Class = &'static ClassObject;
pub type Function = &'static FunctionObject;
pub type Generator = &'static GeneratorObject;

#[repr(C)]
struct BigObject {
    start: BigStart,
    value: IBig,
}

/// An instance of a subclass of a mutable class looks like one of its base. One that wraps a plain
/// value is `Other`.
#[derive(Clone, Copy)]
pub enum View {
    Int(i64),
    Big(&'static IBig),
    Float(f64),
    Bool(bool),
    None,
    Str(Str),
    Tuple(Tuple),
    List(List),
    Dict(Dict),
    Set(Set),
    Other,
}

impl Value {
    pub const NONE: Self = Self(layout::NONE);
    pub const TRUE: Self = Self(layout::TRUE);
    pub const FALSE: Self = Self(layout::FALSE);
    pub const NOT_IMPLEMENTED: Self = Self(layout::NOT_IMPLEMENTED);
    pub const ELLIPSIS: Self = Self(layout::ELLIPSIS);
    pub const ABSENT: Self = Self(layout::ABSENT);
    pub const RAISED: Self = Self(layout::RAISED);

    #[inline(always)]
    pub fn small(self) -> Option<i64> {
        (self.0 & NOT_INT_BIT == 0).then_some(self.0 >> 1)
    }

    #[inline(always)]
    pub fn float(self) -> Option<f64> {
        inline_float(self.0).or_else(|| self.object::<FloatObject>(Kind::Float).map(|it| it.value))
    }

    /// `None` for `ABSENT`.
    #[inline(always)]
    pub fn present(self) -> Option<Self> {
        (self != Self::ABSENT).then_some(self)
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        (self.0 - OBJECT_TAG) as usize
    }

    #[inline(always)]
    pub fn header(self) -> Option<&'static Header> {
        // SAFETY: a word with this tag points at an object.
        (self.0 & TAG_MASK == OBJECT_TAG).then(|| unsafe { &*(self.address() as *const Header) })
    }

    #[inline(always)]
    pub fn kind(self) -> Option<Kind> {
        // SAFETY: the low byte of a class word is a kind.
        self.header().map(|header| unsafe { core::mem::transmute(header.class as u8) })
    }

    /// `T` must be the structure of this kind.
    #[inline(always)]
    pub fn object<T>(self, kind: Kind) -> Option<&'static T> {
        // SAFETY: the kind says which structure is there.
        (self.kind() == Some(kind)).then(|| unsafe { &*(self.address() as *const T) })
    }

    /// Whether the runtime implements its operators, so that no special method can apply.
    #[inline(always)]
    pub fn is_native(self) -> bool {
        self.header().is_none_or(|header| header.class >> 8 < Builtin::NATIVE_COUNT)
    }

    /// What an instance of a subclass of `int` or its like stands for. Anything else is itself.
    #[inline(always)]
    pub fn plain(self) -> Self {
        if self.kind() == Some(Kind::Wrapper) { self.word(1).get() } else { self }
    }

    pub fn type_name(self) -> Str {
        classes::type_name(self)
    }

    #[inline(always)]
    pub fn view(self) -> View {
        if let Some(n) = self.small() {
            return View::Int(n);
        }
        // SAFETY: each arm reads the structure of its kind.
        unsafe {
            let address = self.address();
            match self.kind() {
                Some(Kind::Str) => View::Str(&*(address as *const _)),
                Some(Kind::Tuple) => View::Tuple(&*(address as *const _)),
                Some(Kind::List) => View::List(&*(address as *const _)),
                Some(Kind::Dict) => View::Dict(&*(address as *const _)),
                Some(Kind::Set | Kind::FrozenSet) => View::Set(&*(address as *const _)),
                Some(Kind::Big) => View::Big(&(*(address as *const BigObject)).value),
                _ if let Some(x) = self.float() => View::Float(x),
                _ if self == Self::NONE => View::None,
                _ if self == Self::TRUE || self == Self::FALSE => View::Bool(self == Self::TRUE),
                _ => View::Other,
            }
        }
    }

    /// The items of a list or a tuple, as they are now.
    #[inline(always)]
    pub fn sequence(self) -> Option<&'static [Cell<Value>]> {
        self.as_list().map(ListObject::items).or_else(|| self.as_tuple().map(TupleObject::cells))
    }

    /// The word at this place in an object, where the header is at 0.
    #[inline(always)]
    pub fn word(self, place: usize) -> &'static Cell<Value> {
        // SAFETY: callers name a place within the object.
        unsafe { &*((self.address() + place * WORD_SIZE) as *const Cell<Value>) }
    }
}

/// The conversion of a primitive's argument. A wrong one raises `TypeError`.
pub trait FromValue {
    fn from_value(value: Value) -> Self;
}

#[cold]
#[inline(never)]
pub fn fail_type(expected: &str, found: Value) -> ! {
    raise!(TypeError, "must be {expected}, not {}", found.type_name())
}

macro_rules! handles {
    ($($type:ident $method:ident $name:literal $($kind:ident)|+;)*) => {$(
        impl Value {
            #[inline(always)]
            pub fn $method(self) -> Option<$type> {
                None$(.or_else(|| self.object(Kind::$kind)))+
            }
        }

        impl From<$type> for Value {
            #[inline(always)]
            fn from(object: $type) -> Self {
                Self(object as *const _ as i64 + OBJECT_TAG)
            }
        }

        impl FromValue for $type {
            #[inline(always)]
            fn from_value(value: Value) -> Self {
                value.$method().or_else(|| value.plain().$method()).unwrap_or_else(|| fail_type($name, value))
            }
        }
    )*};
}

handles! {
    Str as_str "str" Str;
    Tuple as_tuple "tuple" Tuple;
    List as_list "list" List;
    Dict as_dict "dict" Dict;
    Set as_set "set" Set | FrozenSet;
    Class as_class "a type" Class;
    Function as_function "a function" Function;
    Generator as_generator "a generator" Generator;
}

impl FromValue for Value {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        value
    }
}

pub fn plain(value: Value) -> Value {
    value.plain()
}

/// Whatever has `__index__`.
impl FromValue for i64 {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        #[inline(never)]
        fn slowly(value: Value) -> i64 {
            match super::operators::index(value).view() {
                View::Int(n) => n,
                View::Big(n) => n.try_into().unwrap_or_else(|_| {
                    raise!(OverflowError, "Python int too large to convert to C ssize_t")
                }),
                _ => fail_integer(value),
            }
        }
        value.small().unwrap_or_else(|| slowly(value))
    }
}

#[cold]
pub fn fail_integer(value: Value) -> ! {
    raise!(TypeError, "'{}' object cannot be interpreted as an integer", value.type_name())
}

/// Any number.
impl FromValue for f64 {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        value.float().unwrap_or_else(|| number::to_float(value))
    }
}

/// Whether it is `True` itself.
impl FromValue for bool {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        value == Value::TRUE
    }
}

/// `None` for Python's `None`.
impl<T: FromValue> FromValue for Option<T> {
    #[inline(always)]
    fn from_value(value: Value) -> Self {
        (value != Value::NONE).then(|| T::from_value(value))
    }
}

impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::NONE
    }
}

impl From<bool> for Value {
    #[inline(always)]
    fn from(truth: bool) -> Self {
        Self(layout::FALSE + (i64::from(truth) << BOOL_SHIFT))
    }
}

impl From<i64> for Value {
    #[inline(always)]
    fn from(n: i64) -> Self {
        n.checked_mul(2).map_or_else(|| new_big(n.into()), Self)
    }
}

/// A length or a place.
impl From<usize> for Value {
    #[inline(always)]
    fn from(n: usize) -> Self {
        Self((n as i64) << 1)
    }
}

impl From<IBig> for Value {
    fn from(n: IBig) -> Self {
        match i64::try_from(&n) {
            Ok(small @ LEAST_SMALL..=GREATEST_SMALL) => Self(small << 1),
            _ => new_big(n),
        }
    }
}

#[inline(never)]
fn new_big(n: IBig) -> Value {
    let (sign, words) = n.as_sign_words();
    if size_of_val(words) > BLOCK_SIZE / 2 {
        heap::declare_flat(words.as_ptr() as usize);
    }
    let low = words.first().copied().unwrap_or(0);
    build_big(sign, low, true, || n)
}

/// `make` builds it in its object, because copying an `IBig` that was just written stalls the
/// processor.
#[inline(always)]
pub fn build_big(sign: Sign, low: u64, holds_pointers: bool, make: impl FnOnce() -> IBig) -> Value {
    let object = memory::new_object(size_of::<BigObject>(), BIG, 0, holds_pointers);
    let big = object.address() as *mut BigObject;
    // SAFETY: the object is new, and of this structure.
    unsafe {
        (*big).start.low_word = if sign == Sign::Negative { low.wrapping_neg() } else { low };
        (&raw mut (*big).value).write(make());
    }
    object
}

pub fn box_unsigned(word: Value) -> Value {
    build_big(Sign::Positive, word.0 as u64, false, || (word.0 as u64).into())
}

impl From<f64> for Value {
    #[inline(always)]
    fn from(x: f64) -> Self {
        small_float(x).map_or_else(|| box_float(Self(x.to_bits() as i64)), Self)
    }
}

#[inline(never)]
pub fn box_float(bits: Value) -> Value {
    let object = memory::new_object(size_of::<FloatObject>(), FLOAT, 0, false);
    object.word(1).set(bits);
    object
}

pub fn float_bits(number: f64) -> Value {
    Value(number.to_bits() as i64)
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        StrObject::new(text).into()
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}
