//! Tests on two words. Branches, guards and selections each carry their own, so that a back end
//! never has to fuse a comparison with its use.

use super::function::Operand;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    /// This and the next three are unsigned.
    Below,
    BelowOrEqual,
    Above,
    AboveOrEqual,
    /// No bit is set in both.
    Disjoint,
    Overlaps,
}

impl Relation {
    pub fn holds(self, left: i64, right: i64) -> bool {
        match self {
            Self::Equal => left == right,
            Self::Less => left < right,
            Self::Greater => left > right,
            Self::Below => (left as u64) < right as u64,
            Self::Above => left as u64 > right as u64,
            Self::Disjoint => left & right == 0,
            _ => !self.negated().holds(left, right),
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Equal => Self::NotEqual,
            Self::NotEqual => Self::Equal,
            Self::Less => Self::GreaterOrEqual,
            Self::GreaterOrEqual => Self::Less,
            Self::Greater => Self::LessOrEqual,
            Self::LessOrEqual => Self::Greater,
            Self::Below => Self::AboveOrEqual,
            Self::AboveOrEqual => Self::Below,
            Self::Above => Self::BelowOrEqual,
            Self::BelowOrEqual => Self::Above,
            Self::Disjoint => Self::Overlaps,
            Self::Overlaps => Self::Disjoint,
        }
    }

    /// The relation that says the same of swapped operands.
    pub fn mirrored(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::Greater => Self::Less,
            Self::LessOrEqual => Self::GreaterOrEqual,
            Self::GreaterOrEqual => Self::LessOrEqual,
            Self::Below => Self::Above,
            Self::Above => Self::Below,
            Self::BelowOrEqual => Self::AboveOrEqual,
            Self::AboveOrEqual => Self::BelowOrEqual,
            Self::Equal | Self::NotEqual | Self::Disjoint | Self::Overlaps => self,
        }
    }

    pub fn of(self, left: impl Into<Operand>, right: impl Into<Operand>) -> Condition {
        Condition { relation: self, left: left.into(), right: right.into() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Condition {
    pub relation: Relation,
    pub left: Operand,
    pub right: Operand,
}

impl Condition {
    pub fn always(outcome: bool) -> Self {
        Relation::NotEqual.of(i64::from(outcome), 0)
    }

    pub fn negated(self) -> Self {
        Self { relation: self.relation.negated(), ..self }
    }

    /// This condition, or its negation, as `outcome` says.
    pub fn being(self, outcome: bool) -> Self {
        if outcome { self } else { self.negated() }
    }

    pub fn mirrored(self) -> Self {
        Self { relation: self.relation.mirrored(), left: self.right, right: self.left }
    }

    /// One spelling for a condition and its mirror image, with any constant on the right.
    pub fn canonical(self) -> Self {
        if self.left > self.right { self.mirrored() } else { self }
    }

    /// The outcome, when the operands alone decide it.
    pub fn outcome(self) -> Option<bool> {
        match (self.left, self.right, self.relation) {
            (Operand::Const(left), Operand::Const(right), relation) => {
                Some(relation.holds(left, right))
            }
            (_, _, Relation::Disjoint | Relation::Overlaps) => None,
            (left, right, relation) => (left == right).then(|| relation.holds(0, 0)),
        }
    }
}
