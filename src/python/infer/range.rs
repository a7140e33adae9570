//! Bounds on Python's unbounded ints. An int within them needs no test of its tag.

use minipython_rt::abi::python::Operator;
use minipython_rt::abi::python::layout::{GREATEST_SMALL, LEAST_SMALL};

/// The greatest magnitude that a bound gives exactly. It covers the masks of 64-bit arithmetic.
const EXACT: i128 = 1 << u64::BITS;
/// Stands for every greater magnitude, and stays beyond `EXACT` when that is taken from it.
const UNBOUNDED: i128 = 1 << UNBOUNDED_BITS;
const UNBOUNDED_BITS: i128 = 66;
/// Where a bound goes that has reached half of it.
const UNSIGNED: i128 = u64::MAX as i128;

/// The bound of a counter: something that starts below `COUNTER_START` and moves by at most
/// `COUNTER_STEP` at a time. It would take years of running to get here, so it stays a bound. The
/// odd value keeps it apart from the bounds that a program's constants give.
const COUNTER: i128 = (1 << 60) + 0x1d2c_3b4a_5967;
const COUNTER_START: i128 = 1 << 56;
const COUNTER_STEP: i128 = 16;
/// A bound this near `COUNTER` is a counter's, less a constant.
const COUNTER_SLACK: i128 = 1 << 20;

/// Where a bound that moves is tried next.
const STOPS: [i128; 5] = [0, (1 << 8) - 1, (1 << 16) - 1, (1 << 31) - 1, 1 << 32];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Range {
    pub min: i128,
    pub max: i128,
}

fn is_counter(bound: i128) -> bool {
    (COUNTER - COUNTER_SLACK..=COUNTER).contains(&bound)
}

fn next_stop(bound: i128) -> i128 {
    let far = match bound {
        _ if bound <= COUNTER_START || is_counter(bound) => COUNTER,
        _ if (UNSIGNED / 2..=UNSIGNED).contains(&bound) => UNSIGNED,
        _ => UNBOUNDED,
    };
    STOPS.into_iter().find(|&stop| stop >= bound).unwrap_or(far)
}

fn upper_sum(a: i128, b: i128) -> i128 {
    let counts = is_counter(a.max(b)) && a.min(b) <= COUNTER_STEP;
    if counts { COUNTER.min(a + b) } else { a + b }
}

impl Range {
    pub const ALL: Self = Self { min: -UNBOUNDED, max: UNBOUNDED };
    pub const LENGTH: Self = Self { min: 0, max: 1 << 32 };

    pub fn new(min: i128, max: i128) -> Self {
        Self {
            min: if min < -EXACT { -UNBOUNDED } else { min.min(EXACT) },
            max: if max > EXACT { UNBOUNDED } else { max.max(-EXACT) },
        }
    }

    pub fn is_small(self) -> bool {
        self.is_within(LEAST_SMALL.into(), GREATEST_SMALL.into())
    }

    pub fn is_bounded(self) -> bool {
        self.is_within(-EXACT, EXACT)
    }

    /// Whether a word without a sign holds it.
    pub fn is_unsigned(self) -> bool {
        self.is_within(0, UNSIGNED)
    }

    /// Whether it needs such a word, as the state of a hash does.
    pub fn fills_word(self) -> bool {
        self.is_unsigned() && self.max >= UNSIGNED / 2
    }

    /// Its small ints.
    pub fn clamped(self) -> Self {
        let [min, max] =
            [self.min, self.max].map(|it| it.clamp(LEAST_SMALL.into(), GREATEST_SMALL.into()));
        Self { min, max }
    }

    /// The one int in it.
    pub fn sole(self) -> Option<i128> {
        (self.min == self.max).then_some(self.min)
    }

    /// The same, if that is small.
    pub fn constant(self) -> Option<i64> {
        self.sole().filter(|_| self.is_small()).map(|n| n as i64)
    }

    pub fn is_within(self, min: i128, max: i128) -> bool {
        min <= self.min && self.max <= max
    }

    pub fn contains(self, n: i128) -> bool {
        (self.min..=self.max).contains(&n)
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    /// Covers `other` too, in a way that can repeat only a few times.
    pub fn widened(self, other: Self) -> Self {
        Self {
            min: if other.min < self.min { -next_stop(-other.min) } else { self.min },
            max: if other.max > self.max { next_stop(other.max) } else { self.max },
        }
    }

    pub fn negated(self) -> Self {
        Self::new(-self.max, -self.min)
    }

    fn magnitude(self) -> i128 {
        self.max.max(-self.min)
    }

    /// The least `2^k - 1` that covers its magnitude.
    fn mask(self) -> i128 {
        (self.magnitude() as u128 + 1).next_power_of_two() as i128 - 1
    }

    /// The results of an operator that gives ints.
    pub fn apply(self, operator: Operator, other: Self) -> Self {
        let corners = |other: Self, combine: fn(i128, i128) -> i128| {
            let all = [self.min, self.max].map(|a| [other.min, other.max].map(|b| combine(a, b)));
            let all = all.as_flattened().iter().copied();
            Self::new(all.clone().min().unwrap_or(0), all.max().unwrap_or(0))
        };
        let are_natural = self.min >= 0 && other.min >= 0;
        let counts = Self {
            min: other.min.clamp(0, UNBOUNDED_BITS),
            max: other.max.clamp(0, UNBOUNDED_BITS),
        };
        match operator {
            Operator::Add => {
                Self::new(-upper_sum(-self.min, -other.min), upper_sum(self.max, other.max))
            }
            Operator::Subtract => {
                self.apply(Operator::Add, Self { min: -other.max, max: -other.min })
            }
            Operator::Multiply => corners(other, i128::saturating_mul),
            Operator::FloorDivide if other.min >= 0 && self.is_bounded() => {
                corners(Self { min: other.min.max(1), max: other.max.max(1) }, i128::div_euclid)
            }
            Operator::FloorDivide | Operator::ShiftRight
                if !self.is_bounded() && (are_natural || operator == Operator::ShiftRight) =>
            {
                Self::new(self.min.min(0), self.max.max(0))
            }
            Operator::FloorDivide => Self::new(-self.magnitude(), self.magnitude()),
            // A constant modulus is the bound that a loop would come to anyway.
            Operator::Modulo if are_natural && other.sole().is_none() => {
                Self::new(0, self.max.min((other.max - 1).max(0)))
            }
            Operator::Modulo => Self::new((other.min + 1).min(0), (other.max - 1).max(0)),
            Operator::ShiftLeft => corners(counts, |a, b| a.saturating_mul(1 << b)),
            Operator::ShiftRight => corners(counts, |a, b| a >> b),
            Operator::And if are_natural => Self::new(0, self.max.min(other.max)),
            Operator::And if self.min.max(other.min) >= 0 => {
                Self::new(0, if self.min >= 0 { self.max } else { other.max })
            }
            Operator::And | Operator::Or | Operator::Xor => {
                let mask = self.union(other).mask();
                Self::new(if are_natural { 0 } else { -mask - 1 }, mask)
            }
            Operator::Power => {
                let power = self.magnitude().max(1).saturating_pow(counts.max as u32);
                Self::new(
                    if self.min >= 0 || other.constant() == Some(2) { 0 } else { -power },
                    power,
                )
            }
            Operator::Divide | Operator::MatrixMultiply => Self::ALL,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    /// A range, and one of its members, which may be beyond a small int.
    fn with_member() -> impl Strategy<Value = (Range, i128)> {
        let edge = || {
            (0..70u32, -2..3i128, any::<bool>()).prop_map(|(bits, offset, is_negative)| {
                ((1 << bits) + offset) * if is_negative { -1 } else { 1 }
            })
        };
        let int = || prop_oneof![-70..70i128, edge()];
        [int(), int(), int()].prop_map(|mut ints| {
            ints.sort_unstable();
            (Range::new(ints[0], ints[2]), ints[1])
        })
    }

    fn exactly(operator: Operator, a: i128, b: i128) -> Option<i128> {
        let floor = || a.checked_div(b).map(|q| q - i128::from(a % b != 0 && (a < 0) != (b < 0)));
        match operator {
            Operator::Add => Some(a + b),
            Operator::Subtract => Some(a - b),
            Operator::Multiply => a.checked_mul(b),
            Operator::FloorDivide => floor(),
            Operator::Modulo => floor().map(|quotient| a - quotient * b),
            Operator::Power => a.checked_pow(b.try_into().ok()?),
            Operator::ShiftLeft => a.checked_mul(2i128.checked_pow(b.try_into().ok()?)?),
            Operator::ShiftRight => (b >= 0).then(|| a >> b.min(127)),
            Operator::And => Some(a & b),
            Operator::Or => Some(a | b),
            Operator::Xor => Some(a ^ b),
            Operator::Divide | Operator::MatrixMultiply => None,
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(20_000))]
        #[test]
        fn results_lie_inside((left, a) in with_member(), (right, b) in with_member()) {
            for &operator in Operator::ALL {
                if let Some(result) = exactly(operator, a, b) {
                    let results = left.apply(operator, right);
                    prop_assert_eq!(results.union(Range::new(result, result)), results, "{:?}", operator);
                }
            }
        }
    }
}
