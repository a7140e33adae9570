//! Division of a long number by one word, with a reciprocal (Möller and Granlund, 2011). It is
//! quicker than dashu's, and printing digits or summing a series does little else.

use alloc::vec;
use core::hint::{cold_path, select_unpredictable};
use dashu_int::UBig;

/// Below this many words, finding the reciprocal costs more than it saves.
pub const SHORTEST: usize = 8;

pub fn quotient(words: &[u64], divisor: u64) -> UBig {
    let mut digits = vec![0; words.len()];
    divide(words, divisor, |place, digit| digits[place] = digit);
    UBig::from_words(&digits)
}

pub fn remainder(words: &[u64], divisor: u64) -> u64 {
    divide(words, divisor, |_, _| {})
}

/// The divisor must be positive, and below 2^63. Both sides are shifted until its top bit is set.
#[inline(always)]
fn divide(words: &[u64], divisor: u64, mut put: impl FnMut(usize, u64)) -> u64 {
    let shift = divisor.leading_zeros();
    let divisor = divisor << shift;
    let reciprocal = (u128::MAX / u128::from(divisor)) as u64;
    let spill = |place: usize| words.get(place).map_or(0, |word| word >> (u64::BITS - shift));
    let mut rest = spill(words.len().wrapping_sub(1));
    for (place, word) in words.iter().enumerate().rev() {
        let low = word << shift | spill(place.wrapping_sub(1));
        let both = u128::from(rest.wrapping_add(1)) << u64::BITS | u128::from(low);
        let estimate = (u128::from(reciprocal) * u128::from(rest)).wrapping_add(both);
        let mut digit = (estimate >> u64::BITS) as u64;
        rest = low.wrapping_sub(digit.wrapping_mul(divisor));
        let is_too_high = rest > estimate as u64;
        digit = digit.wrapping_sub(is_too_high.into());
        rest = select_unpredictable(is_too_high, rest.wrapping_add(divisor), rest);
        if rest >= divisor {
            cold_path();
            (digit, rest) = (digit + 1, rest - divisor);
        }
        put(place, digit);
    }
    rest >> shift
}
