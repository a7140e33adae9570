//! Arithmetic on words. A float is the word that holds its bits.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    /// The upper half of the product.
    MultiplyHigh,
    MultiplyHighUnsigned,
    /// The four divisions need a divisor other than 0 and -1.
    Divide,
    Remainder,
    /// This and the next give any word for a negative dividend, as they may get when hoisted.
    DivideUnsigned,
    RemainderUnsigned,
    And,
    Or,
    Xor,
    /// The three shifts need a constant count.
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    /// It needs a constant count too.
    RotateLeft,
    /// These two take any count, modulo 64.
    ShiftLeftBy,
    ShiftRightBy,
    /// These three give 1 if the sum, the difference or the product does not fit a word, else 0.
    AddOverflows,
    SubtractOverflows,
    MultiplyOverflows,
    FloatAdd,
    FloatSubtract,
    FloatMultiply,
    FloatDivide,
    /// The three comparisons give 1 or 0.
    FloatLess,
    FloatLessOrEqual,
    FloatEqual,
}

const OVERFLOWS: [(Binary, Binary); 3] = [
    (Binary::Add, Binary::AddOverflows),
    (Binary::Subtract, Binary::SubtractOverflows),
    (Binary::Multiply, Binary::MultiplyOverflows),
];

impl Binary {
    pub fn is_commutative(self) -> bool {
        use Binary::*;
        matches!(self, Add | Multiply | MultiplyHigh | MultiplyHighUnsigned | And | Or | Xor)
    }

    pub fn gives_float(self) -> bool {
        use Binary::*;
        matches!(self, FloatAdd | FloatSubtract | FloatMultiply | FloatDivide)
    }

    pub fn compares_floats(self) -> bool {
        matches!(self, Self::FloatLess | Self::FloatLessOrEqual | Self::FloatEqual)
    }

    /// The test of whether it overflows.
    pub fn overflow(self) -> Option<Self> {
        OVERFLOWS.iter().find(|pair| pair.0 == self).map(|pair| pair.1)
    }

    /// The operation whose overflow it tests.
    pub fn overflowing(self) -> Option<Self> {
        OVERFLOWS.iter().find(|pair| pair.1 == self).map(|pair| pair.0)
    }

    pub fn is_division(self) -> bool {
        use Binary::*;
        matches!(self, Divide | Remainder | DivideUnsigned | RemainderUnsigned)
    }

    pub fn evaluate(self, a: i64, b: i64) -> Option<i64> {
        let (unsigned_a, unsigned_b) = (a as u64, b as u64);
        Some(match self {
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Multiply => a.wrapping_mul(b),
            Self::MultiplyHigh => ((i128::from(a) * i128::from(b)) >> 64) as i64,
            Self::MultiplyHighUnsigned => {
                ((u128::from(unsigned_a) * u128::from(unsigned_b)) >> 64) as i64
            }
            Self::Divide => a.checked_div(b)?,
            Self::Remainder => a.checked_rem(b)?,
            Self::DivideUnsigned => unsigned_a.checked_div(unsigned_b)? as i64,
            Self::RemainderUnsigned => unsigned_a.checked_rem(unsigned_b)? as i64,
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ShiftLeft => a << b,
            Self::ShiftRight => a >> b,
            Self::ShiftRightUnsigned => (unsigned_a >> b) as i64,
            Self::RotateLeft => a.rotate_left(b as u32),
            Self::ShiftLeftBy => a.wrapping_shl(b as u32),
            Self::ShiftRightBy => a.wrapping_shr(b as u32),
            Self::AddOverflows => a.checked_add(b).is_none().into(),
            Self::SubtractOverflows => a.checked_sub(b).is_none().into(),
            Self::MultiplyOverflows => a.checked_mul(b).is_none().into(),
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    /// The same word, for a float register.
    AsFloat,
    IntToFloat,
    /// Towards zero. The float must be within the range of a word.
    FloatToInt,
    SquareRoot,
}

/// Operations on tagged numbers, which stay whole until their language spells them out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Conversion {
    /// The same word, known to be a small int.
    Small,
    /// From a word without a sign to an int.
    Unsigned,
    /// From an int to its low word, in two's complement.
    LowWord,
    /// From a float to a tagged word.
    Box,
    /// From a tagged word, which must be a float.
    Unbox,
    /// From any tagged word, one without the bits of a float's tag if it is a float, and else one
    /// with some of them. A float that is an object may get either answer.
    FloatTag,
    /// `x ** 2`, for zero and for magnitudes within 2^±64.
    Square,
}
