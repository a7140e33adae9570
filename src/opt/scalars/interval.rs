//! Intervals of signed words, and arithmetic on them.

use crate::ir::machine::Binary;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub min: i64,
    pub max: i64,
}

/// Where a bound that keeps moving is tried next: indices, lengths, and products of two of them.
const LOWER_STOPS: [i64; 3] = [0, -1, -(1 << 32)];
const UPPER_STOPS: [i64; 4] = [(1 << 31) - 1, (1 << 32) - 1, 1 << 33, (1 << 62) - 1];

impl Interval {
    pub const FULL: Self = Self::new(i64::MIN, i64::MAX);
    pub const BOOL: Self = Self::new(0, 1);

    pub const fn new(min: i64, max: i64) -> Self {
        Self { min, max }
    }

    /// Unless it does not fit in a word.
    fn exact(min: i128, max: i128) -> Option<Self> {
        Some(Self::new(min.try_into().ok()?, max.try_into().ok()?))
    }

    pub fn union(self, other: Self) -> Self {
        Self::new(self.min.min(other.min), self.max.max(other.max))
    }

    /// Its part from `min` to `max`. Only dead code has no such part, and there any answer will do.
    pub fn clamped(self, min: i128, max: i128) -> Self {
        Self::exact(min.max(self.min.into()), max.min(self.max.into()))
            .filter(|part| part.min <= part.max)
            .unwrap_or(self)
    }

    /// Covers `other` too, in a way that can repeat only a few times.
    pub fn widened(self, other: Self) -> Self {
        let lower = LOWER_STOPS.into_iter().find(|&stop| stop <= other.min).unwrap_or(i64::MIN);
        let upper = UPPER_STOPS.into_iter().find(|&stop| stop >= other.max).unwrap_or(i64::MAX);
        Self::new(
            if other.min < self.min { lower } else { self.min },
            if other.max > self.max { upper } else { self.max },
        )
    }

    /// The results of an operation, unless it may wrap or nothing is known.
    pub fn apply(self, binary: Binary, other: Self) -> Option<Self> {
        use Binary::*;
        let corners = |combine: fn(i128, i128) -> i128| {
            let all = [self.min, self.max]
                .map(|a| [other.min, other.max].map(|b| combine(a.into(), b.into())));
            Self::exact(*all.as_flattened().iter().min()?, *all.as_flattened().iter().max()?)
        };
        let is_natural = self.min >= 0;
        match binary {
            _ if let Some(tested) = binary.overflowing() => {
                Some(if self.apply(tested, other).is_some() { Self::new(0, 0) } else { Self::BOOL })
            }
            Add => corners(|a, b| a + b),
            Subtract => corners(|a, b| a - b),
            Multiply => corners(|a, b| a * b),
            ShiftLeft => corners(|a, b| a << b),
            ShiftRight => corners(|a, b| a >> b),
            ShiftRightUnsigned if is_natural => corners(|a, b| a >> b),
            Divide if other.min > 0 => corners(|a, b| a / b),
            DivideUnsigned if is_natural && other.min > 0 => corners(|a, b| a / b),
            Divide | DivideUnsigned if other.min >= 0 && is_natural => Some(Self::new(0, self.max)),
            RemainderUnsigned if is_natural && other.min >= 0 => {
                Some(Self::new(0, (other.max - 1).max(0)))
            }
            Remainder => {
                let largest =
                    (other.min.unsigned_abs().max(other.max.unsigned_abs()).max(1) - 1) as i64;
                Some(Self::new(self.min.clamp(-largest, 0), self.max.clamp(0, largest)))
            }
            And if other.min >= 0 => Some(Self::new(0, other.max)),
            Or | Xor if is_natural && other.min >= 0 => Some(Self::new(
                0,
                u64::MAX.unbounded_shr((self.max | other.max).leading_zeros()) as i64,
            )),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    /// An interval, often with a bound at an edge, and one of its members.
    fn with_member() -> impl Strategy<Value = (Interval, i64)> {
        let word = || {
            prop_oneof![
                -9..9i64,
                any::<i64>(),
                any::<i32>().prop_map(i64::from),
                Just(i64::MIN),
                Just(i64::MAX)
            ]
        };
        [word(), word(), word()].prop_map(|mut words| {
            words.sort_unstable();
            (Interval::new(words[0], words[2]), words[1])
        })
    }

    proptest! {
        #[test]
        fn results_lie_inside((left, a) in with_member(), (right, b) in with_member(), shift in 0..64i64) {
            use Binary::*;
            let by_word = [Add, Subtract, Multiply, Divide, Remainder, DivideUnsigned, RemainderUnsigned, And, Or, Xor].map(|binary| (binary, right, b));
            let by_count = [ShiftLeft, ShiftRight, ShiftRightUnsigned].map(|binary| (binary, Interval::new(shift, shift), shift));
            for (binary, right, b) in by_word.into_iter().chain(by_count) {
                if let Some((results, result)) = left.apply(binary, right).zip(binary.evaluate(a, b)) {
                    prop_assert!((results.min..=results.max).contains(&result), "{binary:?}");
                }
            }
        }
    }
}
