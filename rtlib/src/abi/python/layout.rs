//! How Python values and objects are laid out.
//!
//! | low bits | value                                                        |
//! |----------|--------------------------------------------------------------|
//! | `xx0`    | an int that fits 63 bits, shifted left once                  |
//! | `001`    | the address of an object, plus 1                             |
//! | `101`    | `False`, `True`, `None` and a few other constants            |
//! | `x11`    | a float of ordinary magnitude, rotated (see [`small_float`]) |

use super::Builtin;
use core::cell::Cell;

pub const NOT_INT_BIT: i64 = 0b001;
pub const OBJECT_TAG: i64 = 0b001;
pub const CONSTANT_TAG: i64 = 0b101;
pub const FLOAT_TAG: i64 = 0b11;
pub const TAG_MASK: i64 = 0b111;
pub const LEAST_SMALL: i64 = i64::MIN >> 1;
pub const GREATEST_SMALL: i64 = i64::MAX >> 1;

/// `True` is `False` plus one shifted by this much.
pub const BOOL_SHIFT: i64 = 3;
pub const FALSE: i64 = CONSTANT_TAG;
pub const TRUE: i64 = FALSE + (1 << BOOL_SHIFT);
pub const NONE: i64 = FALSE + (2 << BOOL_SHIFT);
pub const NOT_IMPLEMENTED: i64 = FALSE + (3 << BOOL_SHIFT);
pub const ELLIPSIS: i64 = FALSE + (4 << BOOL_SHIFT);
/// No value: an unbound variable, an unset attribute, the end of an iterator.
pub const ABSENT: i64 = FALSE + (5 << BOOL_SHIFT);
/// What a call that catches gives when there is an exception. It is no index either.
pub const RAISED: i64 = FALSE - (1 << BOOL_SHIFT);

/// The default of a library parameter for which `None` is a proper argument.
pub const OMITTED: i64 = FALSE + (6 << BOOL_SHIFT);

pub const FLOAT_BIAS: i64 = (1 << 59) + (FLOAT_TAG << 60);
pub const FLOAT_ROTATION: u32 = 4;

/// Adding the bias turns two bits of the exponent into the tag exactly when the magnitude is
/// within 2^-127..2^129, or near zero, or near infinity. Other floats are objects.
pub const fn small_float(x: f64) -> Option<i64> {
    let word = (x.to_bits() as i64).wrapping_add(FLOAT_BIAS).rotate_left(FLOAT_ROTATION);
    if word & FLOAT_TAG == FLOAT_TAG { Some(word) } else { None }
}

/// The reverse of [`small_float`].
#[inline(always)]
pub const fn inline_float(word: i64) -> Option<f64> {
    let bits = word.rotate_right(FLOAT_ROTATION).wrapping_sub(FLOAT_BIAS);
    if word & FLOAT_TAG == FLOAT_TAG { Some(f64::from_bits(bits as u64)) } else { None }
}

/// A tagged word.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Value(pub i64);

/// Which structure an object starts with. A subclass has the kind of its base.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Kind {
    Instance,
    Str,
    Tuple,
    List,
    Dict,
    Set,
    FrozenSet,
    Big,
    Float,
    Function,
    Method,
    Class,
    Generator,
    Iterator,
    Exception,
    /// An instance of a subclass of `int`, `float`, `str`, `tuple` or a class of generators. Its first
    /// word is the plain value.
    Wrapper,
}

impl Kind {
    /// The words that come before an instance's attributes.
    pub const fn base_words(self) -> usize {
        let size = match self {
            Self::List => size_of::<ListObject>(),
            Self::Dict => size_of::<DictObject>(),
            Self::Set | Self::FrozenSet => size_of::<SetObject>(),
            Self::Wrapper => size_of::<Header>() + size_of::<Value>(),
            _ => size_of::<Header>(),
        };
        size / size_of::<Value>()
    }

    /// That of a subclass that a program defines.
    pub const fn of_subclass(self) -> Self {
        match self {
            Self::Big | Self::Float | Self::Str | Self::Tuple | Self::Generator => Self::Wrapper,
            other => other,
        }
    }
}

#[repr(C, align(8))]
pub struct Header {
    /// See [`class_word`].
    pub class: u32,
    /// What `len` gives for a container. Other objects have their own uses for it.
    pub length: Cell<u32>,
}

/// The kind is the low byte, so one load tests either the kind or the exact class.
pub const fn class_word(index: u32, kind: Kind) -> u32 {
    index << 8 | kind as u32
}

pub const fn header_word(class: u32, length: u32) -> i64 {
    (length as i64) << 32 | class as i64
}

/// UTF-8 text, whose length counts characters. A string of one ASCII character is always the one
/// in [`Shared::characters`].
#[repr(C)]
pub struct StrObject {
    pub header: Header,
    pub size: u32,
    /// Zero until it is needed.
    pub hash: Cell<u32>,
    /// Usually just past this structure.
    pub text: *const u8,
}

/// This many bytes can be read from anywhere in a string's text.
pub const OVERREAD: usize = 32;

/// The items follow.
#[repr(C)]
pub struct TupleObject {
    pub header: Header,
}

#[repr(C)]
pub struct ListObject {
    pub header: Header,
    pub items: Cell<*mut Value>,
    pub capacity: Cell<usize>,
}

/// All zeros after the header is an empty dict.
#[repr(C)]
pub struct DictObject {
    pub header: Header,
    pub entries: Cell<*mut DictEntry>,
    /// The hash table. A slot holds the place of an entry plus one, and some bits of its hash.
    pub slots: Cell<*mut u32>,
    pub mask: Cell<u32>,
    /// The entries written so far, deleted ones included.
    pub used: Cell<u32>,
    /// Every entry before this one is deleted.
    pub first: Cell<u32>,
    /// How many more entries may be written.
    pub room: Cell<u32>,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct DictEntry {
    pub hash: i64,
    /// `ABSENT` once deleted.
    pub key: Value,
    pub value: Value,
}

/// All zeros after the header is an empty set.
#[repr(C)]
pub struct SetObject {
    pub header: Header,
    pub table: Cell<usize>,
    pub mask: Cell<u32>,
    /// Slots that are taken or deleted.
    pub fill: Cell<u32>,
    /// Where `pop` looks first.
    pub finger: Cell<usize>,
}

/// An int that does not fit in a tagged word. The whole of it follows, in the runtime's own form.
#[repr(C)]
pub struct BigStart {
    pub header: Header,
    /// In two's complement.
    pub low_word: u64,
}

#[repr(C)]
pub struct FloatObject {
    pub header: Header,
    pub value: f64,
}

/// The cells that it captures follow. The length is the number of arguments that can go to `code`
/// just as they are, or `u32::MAX`.
#[repr(C)]
pub struct FunctionObject {
    pub header: Header,
    /// It takes the named parameters, `*args` and `**kwargs` if there are such, and this object.
    pub code: usize,
    pub signature: &'static Signature,
    /// A tuple with an item for each named parameter, `ABSENT` where there is no default.
    pub defaults: Cell<Value>,
    /// Its `__dict__`, or `None`.
    pub attributes: Cell<Value>,
    /// A dict of what has been assigned to `__name__` and its like, or `None`.
    pub details: Cell<Value>,
}

#[repr(C)]
pub struct MethodObject {
    pub header: Header,
    pub function: Value,
    pub receiver: Value,
}

#[repr(C)]
pub struct Signature {
    pub name: Value,
    pub qualified_name: Value,
    /// A tuple: the positional parameters, then the keyword-only ones.
    pub names: Value,
    pub positional_only: usize,
    pub positional: usize,
    pub has_star: usize,
    pub has_double_star: usize,
    /// The class that the first argument must have, or `None`.
    pub owner: Value,
    pub module: Value,
    pub doc: Value,
    /// A tuple for the library: the line, the sort of generator that a call gives, the names of `*args`
    /// and `**kwargs`, those of the cells, and the file.
    pub more: Value,
}

/// The variables that live across a `yield` follow. The length says where to resume.
#[repr(C)]
pub struct GeneratorObject {
    pub header: Header,
    /// Takes this object, and gives the next item or `ABSENT`.
    pub resume: extern "C" fn(Value) -> Value,
    /// The value of the pending `yield`; once the generator ends, what it returned.
    pub sent: Cell<Value>,
    pub signature: &'static Signature,
}

/// A generator whose state has this bit looks for `RAISED` in what it is sent.
pub const CATCHES: u32 = 1;

/// The state of a generator that has returned. A new one has state 0.
pub const ENDED: u32 = u32::MAX;
/// The least value of [`Shared::running`].
pub const RUNNING: u32 = 1 << 30;

/// A static array.
#[repr(C)]
pub struct Span<T> {
    pub start: *const T,
    pub count: usize,
}

#[repr(C)]
pub struct ClassObject {
    pub header: Header,
    pub name: Cell<Value>,
    pub qualified_name: Cell<Value>,
    /// The base whose layout it extends, or `None` for `object`.
    pub base: Cell<Value>,
    /// Two tuples: its bases, and the order in which members are sought. Both may be `None` where
    /// each class up to `object` has one base.
    pub bases: Cell<Value>,
    pub order: Cell<Value>,
    /// The class word of its instances.
    pub word: usize,
    /// The attributes that lie at fixed places in its instances.
    pub fields: Span<Field>,
    /// The members known in advance, and a list of the addresses of the rest, or `None`.
    pub members: Span<Member>,
    pub added: Cell<Value>,
    /// For how many other attributes an instance with a `__dict__` has room.
    pub room: usize,
    /// A list of the names that have taken that room, or `None`.
    pub learned: Cell<Value>,
    /// The class word of objects that were given this class later, and so lack that room, or 0.
    pub adopted_word: Cell<usize>,
    pub flags: Cell<usize>,
}

/// Its instances have a word for a `__dict__` after their fields.
pub const HAS_DICT: usize = 1 << 0;
pub const IS_FINAL: usize = 1 << 1;
/// It is the library's.
pub const IS_IMMUTABLE: usize = 1 << 2;
/// Its `class` statement has run. A second run makes a copy.
pub const IS_CLAIMED: usize = 1 << 3;
/// The cache of lookups may depend on its members.
pub const IS_CACHED: usize = 1 << 4;
pub const IS_ABSTRACT: usize = 1 << 5;
pub const HAS_FINALISER: usize = 1 << 6;
/// It is a private base of the library's, which `__mro__` leaves out.
pub const IS_HIDDEN: usize = 1 << 7;

#[repr(C)]
pub struct Field {
    /// Like every name of an attribute, an interned string.
    pub name: Value,
    /// It is never unset, and holds the bits of a float.
    pub is_raw: usize,
}

#[repr(C)]
pub struct Member {
    pub name: Value,
    /// `ABSENT` while it is unset.
    pub value: Cell<Value>,
}

/// Added to a function, it says that the function is a method that has not been bound.
pub const UNBOUND_MARK: i64 = CONSTANT_TAG - OBJECT_TAG;

/// The sorts of variable, as the error for an unbound one tells them apart.
#[derive(Clone, Copy)]
pub enum Unbound {
    Global,
    Local,
    Enclosing,
}

#[repr(C)]
pub struct Program {
    /// In bytes. The collector treats all of it as roots.
    pub size: usize,
    pub stack_size: usize,
    /// The [`Builtin`] ones come first.
    pub classes: Span<Value>,
    /// The string for each name id. The [`super::Special`] ones come first.
    pub names: Span<Value>,
    /// The library's function for a power whose result is complex, or `None` if there can be none.
    pub complex_power: Value,
    /// Whether it was compiled for format fields such as `{0.x}`.
    pub has_field_paths: usize,
}

#[repr(C)]
pub struct Character {
    pub object: StrObject,
    pub text: u64,
}

/// The part of the runtime's state that compiled code uses.
#[repr(C)]
pub struct Shared {
    /// The state of a generator that runs. It changes at each `raise`, which may end the generator.
    pub running: Cell<usize>,
    /// The result of a call that keeps the registers.
    pub kept: Cell<Value>,
    /// The exception being handled, or `None`.
    pub handled: Cell<Value>,
    /// Nothing reads it. A store here keeps a value alive up to that point.
    pub sink: Cell<Value>,
    pub characters: [Character; 128],
    padding: [u8; OVERREAD],
}

pub const STR: u32 = Builtin::Str.word();
pub const TUPLE: u32 = Builtin::Tuple.word();
pub const LIST: u32 = Builtin::List.word();
pub const DICT: u32 = Builtin::Dict.word();
pub const SET: u32 = Builtin::Set.word();
pub const FUNCTION: u32 = Builtin::Function.word();
pub const METHOD_DESCRIPTOR: u32 = Builtin::MethodDescriptor.word();
pub const BIG: u32 = class_word(Builtin::Int as u32, Kind::Big);
pub const FLOAT: u32 = Builtin::Float.word();
