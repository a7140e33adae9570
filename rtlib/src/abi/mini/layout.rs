//! How Mini Python's values are tagged.
//!
//! The low bits of a tagged word give its type:
//!
//! | bits  | value                                        |
//! |-------|----------------------------------------------|
//! | `xx1` | an int that fits 63 bits, shifted left once  |
//! | `000` | the address of a list                        |
//! | `010` | the address of a string, plus 2              |
//! | `100` | the address of a wider int, plus 4           |
//! | `110` | `None`, `False` or `True`                    |

use core::ops::RangeInclusive;

pub const TAG_MASK: i64 = 0b111;
pub const SMALL_INT_BIT: i64 = 0b001;
pub const LIST_TAG: i64 = 0b000;
pub const STRING_TAG: i64 = 0b010;
pub const WIDE_INT_TAG: i64 = 0b100;
/// These bits are clear in lists and strings alone.
pub const NOT_SEQUENCE_MASK: i64 = TAG_MASK & !STRING_TAG;

pub const NONE: i64 = 0b110;
/// `True` is `False` plus one shifted by this much.
pub const BOOL_SHIFT: i64 = 3;
pub const FALSE: i64 = NONE + (1 << BOOL_SHIFT);
pub const TRUE: i64 = FALSE + (1 << BOOL_SHIFT);

pub const SMALL_INTS: RangeInclusive<i64> = i64::MIN / 2..=i64::MAX / 2;

/// The tagged form of `n`, unless it needs all 64 bits.
pub const fn small_int(n: i64) -> Option<i64> {
    match n.checked_mul(2) {
        Some(doubled) => Some(doubled | SMALL_INT_BIT),
        None => None,
    }
}
