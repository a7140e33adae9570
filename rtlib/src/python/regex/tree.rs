//! A parsed pattern. The flags in force have been applied to each node.

use super::class::{Alphabet, Class};
use alloc::boxed::Box;
use alloc::vec::Vec;

/// The upper bound of a repeat that has none.
pub const UNBOUNDED: u32 = u32::MAX;

pub enum Node {
    Character(u32),
    Class(Class),
    Anchor(Anchor),
    Sequence(Vec<Node>),
    Alternatives(Vec<Node>),
    Capture(u32, Box<Node>),
    Atomic(Box<Node>),
    Repeat(Bounds, Appetite, Box<Node>),
    Look { is_behind: bool, is_negated: bool, body: Box<Node> },
    Backreference { group: u32, folding: Option<Alphabet>, width: Width },
    Conditional { group: u32, yes: Box<Node>, no: Box<Node> },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    LineStart,
    End,
    /// The end, or a newline that is the last character.
    LastLineEnd,
    LineEnd,
    Boundary(Alphabet),
    NoBoundary(Alphabet),
}

#[derive(Clone, Copy)]
pub struct Bounds {
    pub least: u32,
    pub most: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Appetite {
    Greedy,
    Lazy,
    Possessive,
}

/// How many characters a node can match.
#[derive(Clone, Copy)]
pub struct Width {
    pub least: u64,
    pub most: u64,
}

impl Width {
    const fn exactly(count: u64) -> Self {
        Self { least: count, most: count }
    }

    fn then(self, next: Self) -> Self {
        let least = self.least.saturating_add(next.least);
        Self { least, most: self.most.saturating_add(next.most) }
    }

    fn or(self, other: Self) -> Self {
        Self { least: self.least.min(other.least), most: self.most.max(other.most) }
    }

    fn repeated(self, bounds: Bounds) -> Self {
        let most = if bounds.most == UNBOUNDED { u64::MAX } else { bounds.most.into() };
        let least = self.least.saturating_mul(bounds.least.into());
        Self { least, most: self.most.saturating_mul(most) }
    }
}

impl Node {
    pub fn width(&self) -> Width {
        const NONE: Width = Width::exactly(0);
        match self {
            Self::Character(_) | Self::Class(_) => Width::exactly(1),
            Self::Anchor(_) | Self::Look { .. } => NONE,
            Self::Sequence(nodes) => nodes.iter().map(Self::width).fold(NONE, Width::then),
            Self::Alternatives(nodes) => {
                nodes.iter().map(Self::width).reduce(Width::or).unwrap_or(NONE)
            }
            Self::Capture(_, body) | Self::Atomic(body) => body.width(),
            Self::Repeat(bounds, _, body) => body.width().repeated(*bounds),
            Self::Backreference { width, .. } => *width,
            Self::Conditional { yes, no, .. } => yes.width().or(no.width()),
        }
    }

    /// The characters that it matches, if it always matches just one and captures nothing.
    pub fn as_class(&self) -> Option<Class> {
        match self {
            Self::Character(code) => Some(Class::of_range(*code, *code)),
            Self::Class(class) => Some(class.clone()),
            Self::Sequence(nodes) if let [only] = &nodes[..] => only.as_class(),
            Self::Alternatives(nodes) => {
                let (first, rest) = nodes.split_first()?;
                rest.iter().try_fold(first.as_class()?, |all, node| all.union(node.as_class()?))
            }
            _ => None,
        }
    }
}
