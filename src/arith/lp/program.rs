//! A linear program that remembers its last basis, and the order in which the methods are tried on it.

use std::sync::Arc;

use super::basis::Basis;
use super::exact;
use crate::arith::crt::Fractions;
use crate::arith::sparse::{Coefficient, SparseRows};
use crate::arith::{Integer, Rational};
use crate::context::{Job, Route};
use crate::{Error, Result};

/// What is asked of a variable, or of the value of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bound {
    NonNegative,
    Zero,
    Free,
    /// On a cone this stands for "positive".
    AtLeastOne,
}

/// Variables `x`, and rows `constant + terms·x`, each with its [`Bound`].
///
/// Each solve starts from the basis of the one before, whatever has changed since. A clone shares the
/// rows until one is added.
#[derive(Clone, Default)]
pub(crate) struct Program {
    pub(super) width: usize,
    /// The constants are in the column `width`.
    pub(super) matrix: Arc<SparseRows>,
    /// Those of the variables and then of the rows. A position in this list is called a quantity.
    pub(super) bounds: Vec<Bound>,
    pub(super) basis: Basis,
}

#[derive(Debug)]
pub(crate) enum Verdict {
    /// A multiplier for each row (Farkas' lemma). Those of inequalities are not negative, and yet the
    /// combination of the rows is negative wherever the variables keep their bounds. A row that must be at
    /// least 1 counts with 1 taken off.
    Infeasible(Vec<Integer>),
    Unbounded,
    Optimal(Solution),
}

#[derive(Debug)]
pub(crate) struct Solution {
    pub(crate) value: Rational,
    /// The variables: a vertex, if the program has any.
    pub(crate) point: Fractions,
    /// The dual solution `y`, with an entry for each row, which is not negative for an inequality:
    /// `objective·x + Σ y[i] row[i](x) = value - Σ costs[j] x[j]` for all `x`. Whatever must be at least 1
    /// counts with 1 taken off.
    pub(crate) multipliers: Fractions,
    /// The reduced costs, over the denominator of the multipliers. Only that of a variable fixed to 0 can
    /// be negative.
    pub(crate) costs: Vec<Integer>,
}

impl Verdict {
    /// The solution of a program that is known to be feasible and bounded.
    pub(crate) fn optimal(self) -> Result<Solution> {
        match self {
            Self::Optimal(solution) => Ok(solution),
            _ => Err(Error::internal("a feasible and bounded linear program has no optimum")),
        }
    }
}

impl Program {
    /// So many non-negative variables, and no rows.
    pub(crate) fn new(variables: usize) -> Self {
        let mut program = Self::default();
        program.reset(variables);
        program
    }

    /// Like [`Program::new`], but keeps the memory.
    pub(crate) fn reset(&mut self, variables: usize) {
        match Arc::get_mut(&mut self.matrix) {
            Some(matrix) => matrix.clear(),
            None => self.matrix = Arc::default(),
        }
        self.width = variables;
        self.bounds.clear();
        self.bounds.resize(variables, Bound::NonNegative);
        self.forget_basis();
    }

    pub(super) fn forget_basis(&mut self) {
        self.basis = Basis::default();
    }

    pub(crate) fn rows(&self) -> usize {
        self.matrix.len()
    }

    /// Adds the row `constant + Σ entry x[variable]` and gives its index. The variables are distinct, and
    /// zeros are left out. Whoever adds many rows polls and reserves, [`SparseRows::ENTRY_BYTES`] for a term.
    pub(crate) fn add_row(
        &mut self,
        bound: Bound,
        constant: impl Coefficient,
        terms: impl IntoIterator<Item = (usize, impl Coefficient)>,
    ) -> usize {
        let matrix = Arc::make_mut(&mut self.matrix);
        matrix.extend(terms);
        matrix.push([(self.width, constant)]);
        self.bounds.push(bound);
        self.rows() - 1
    }

    pub(crate) fn bound_variable(&mut self, variable: usize, bound: Bound) {
        self.bounds[..self.width][variable] = bound;
    }

    /// [`Bound::Zero`] makes the row tight, and [`Bound::Free`] drops it.
    pub(crate) fn bound_row(&mut self, row: usize, bound: Bound) {
        self.bounds[self.width + row] = bound;
    }

    /// Maximises `objective·x`, which has an entry for each variable.
    pub(crate) fn maximize(&mut self, job: &Job, objective: &[Integer]) -> Result<Verdict> {
        assert_eq!(objective.len(), self.width);
        job.poll()?;
        if !self.basis.rows.is_empty() && !job.takes(Route::WarmStart) {
            self.forget_basis();
        }
        let (verdict, basis) = exact::maximize(job, self, self.basis.clone(), objective)?;
        self.basis = basis;
        Ok(verdict)
    }
}
