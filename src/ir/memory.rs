//! What a load or a store touches.

use minipython_rt::abi::sequences::{HEADER_SIZE, LENGTH_OFFSET, Storage};

/// A set of alias classes. Accesses whose regions are disjoint never touch the same memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Region(u64);

impl Region {
    /// Memory that never changes: lengths, and the text of strings.
    pub const CONSTANT: Self = Self(0);
    pub const EVERYTHING: Self = Self(u64::MAX);
    pub const CLASSES: usize = u64::BITS as usize;

    /// Classes past the last share a bit, which costs only precision.
    pub fn of_class(class: usize) -> Self {
        Self(1 << (class % Self::CLASSES))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn classes(self) -> impl Iterator<Item = usize> {
        let rests = std::iter::successors(Some(self.0), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
    }
}

impl std::ops::BitOr for Region {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// The union.
impl FromIterator<Self> for Region {
    fn from_iter<I: IntoIterator<Item = Self>>(regions: I) -> Self {
        regions.into_iter().fold(Self::CONSTANT, |all, region| all | region)
    }
}

/// The memory at `base + index * stride + offset`. Loads extend with zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Access {
    pub size: u8,
    pub stride: u8,
    pub offset: i32,
    pub region: Region,
    pub base: Base,
}

/// What is known about the base of an access wherever that value exists, guards aside.
/// It tells a pass what to test before moving a load.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    List,
    /// A tagged word, which the access expects to be a list.
    MaybeList,
    /// A string, whose header and first word can always be read.
    String,
    Unknown,
}

impl Access {
    pub fn new(size: u8, offset: i32, region: Region, base: Base) -> Self {
        Self { size, stride: size, offset, region, base }
    }

    pub fn length(base: Base) -> Self {
        Self::new(4, LENGTH_OFFSET as i32, Region::CONSTANT, base)
    }

    pub fn element(storage: Storage, region: Region, base: Base) -> Self {
        Self::new(storage.element_size() as u8, HEADER_SIZE as i32, region, base)
    }

    pub fn is_list_length(self) -> bool {
        self == Self::length(Base::List) || self == Self::length(Base::MaybeList)
    }

    pub fn is_element(self) -> bool {
        matches!(self.base, Base::List | Base::MaybeList) && self.region != Region::CONSTANT
    }
}
