//! Exact linear programming.
//!
//! A [`Program`] is solved in floating point first (`guide`). The basis that this ends in is solved exactly
//! (`basis`), and as a rule proves the verdict. If not, its errors are magnified for another run, then the
//! digits are doubled, and at last the exact simplex method (`exact`) goes on from it. That method alone is
//! the reference.
//!
//! Searches that ask millions of tiny questions use the dense [`Tableau`], and check its answers themselves.

mod basis;
mod cone;
mod constraints;
mod exact;
mod face_tableau;
mod floats;
mod forcing;
mod guide;
mod program;
mod real;
mod tableau;
#[cfg(test)]
mod tests;

pub(crate) use basis::Basis;

pub(crate) use constraints::{Constraints, Outcome, maximize};
pub(crate) use face_tableau::FaceTableau;
pub(crate) use floats::largest;
pub(crate) use program::{Bound, Program, Solution, Verdict};
pub(crate) use tableau::{Place, Search, Tableau};

use crate::arith::Integer;

/// The first of the least quotients `room / rate` with a positive rate.
#[derive(Default)]
pub(crate) struct LeastRatio {
    best: Option<(usize, Integer, Integer)>,
    tied: bool,
}

impl LeastRatio {
    pub(crate) fn offer(&mut self, index: usize, room: Integer, rate: Integer) {
        if rate <= Integer::ZERO {
            return;
        }
        match self
            .best
            .as_ref()
            .map(|(_, best_room, best_rate)| (&room * best_rate).cmp(&(best_room * &rate)))
        {
            Some(order) if order.is_ge() => self.tied |= order.is_eq(),
            _ => *self = Self { best: Some((index, room, rate)), tied: false },
        }
    }

    pub(crate) fn index(&self) -> Option<usize> {
        self.best.as_ref().map(|best| best.0)
    }

    pub(crate) fn is_tied(&self) -> bool {
        self.tied
    }
}
