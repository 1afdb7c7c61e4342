//! Conditional independence statements.

use std::fmt;

use super::player_set::PlayerSet;

/// "The players A are independent of the players B, given the players C", for disjoint sets.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Statement {
    pub(super) a: PlayerSet,
    pub(super) b: PlayerSet,
    pub(super) given: PlayerSet,
}

impl Statement {
    /// The players A, in ascending order.
    pub fn a(&self) -> Vec<usize> {
        self.a.iter().collect()
    }

    /// The players B, in ascending order.
    pub fn b(&self) -> Vec<usize> {
        self.b.iter().collect()
    }

    /// The players C, in ascending order.
    pub fn given(&self) -> Vec<usize> {
        self.given.iter().collect()
    }
}

/// As in `[0] _||_ [2, 3] | [1]`.
impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} _||_ {:?} | {:?}", self.a(), self.b(), self.given())
    }
}

impl fmt::Debug for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
