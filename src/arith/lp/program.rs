//! A linear program that remembers its last basis, and the order in which the methods are tried on it.

use std::sync::Arc;

use super::basis::Basis;
use super::exact::Simplex;
use super::guide::{Guess, Guide};
use super::real::{Pair, Real};
use crate::arith::crt::Fractions;
use crate::arith::sparse::{Coefficient, SparseRows};
use crate::arith::{Integer, Rational};
use crate::context::{Job, Route};
use crate::{Error, Result};

/// Each run in floating point gains some 30 bits, and skips any gap between the sizes of the errors.
const MOST_RUNS: usize = 3;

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
    /// It may be singular.
    pub(super) basis: Basis,
    pub(super) guide: Option<Box<Guide<f64>>>,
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
        (self.basis, self.guide) = Default::default();
    }

    /// Where the last solve ended.
    pub(crate) fn basis(&self) -> &Basis {
        &self.basis
    }

    /// Makes the next solve start from a basis of this program, or of a clone with no more rows.
    pub(crate) fn start_from(&mut self, basis: Basis) {
        self.basis = basis;
    }

    pub(crate) fn variables(&self) -> usize {
        self.width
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

    /// Sets the bound of a variable, or of a row counted after the variables.
    pub(crate) fn bound_quantity(&mut self, quantity: usize, bound: Bound) {
        self.bounds[quantity] = bound;
    }

    /// [`Bound::Zero`] makes the row tight, and [`Bound::Free`] drops it.
    pub(crate) fn bound_row(&mut self, row: usize, bound: Bound) {
        self.bounds[self.width + row] = bound;
    }

    /// Maximises `objective·x`, which has an entry for each variable.
    pub(crate) fn maximize(&mut self, job: &Job, objective: &[Integer]) -> Result<Verdict> {
        assert_eq!(objective.len(), self.width);
        job.poll()?;
        self.allow_warm_start(job);
        if let Some(verdict) = job.attempt(Route::GuidedSimplex, || self.guided(job, objective))? {
            return Ok(verdict);
        }
        let mut simplex = match Simplex::new(job, self, self.basis.clone())? {
            Some(simplex) => simplex,
            None => Simplex::new(job, self, Basis::default())?.expect("the empty matrix is not singular"),
        };
        let verdict = simplex.finish(objective)?;
        self.basis = simplex.at.basis;
        Ok(verdict)
    }

    pub(super) fn allow_warm_start(&mut self, job: &Job) {
        if !self.basis.rows.is_empty() && !job.takes(Route::WarmStart) {
            (self.basis, self.guide) = Default::default();
        }
    }

    /// The guide, ready to run. It is put back after a run, so that one that was cancelled is dropped.
    pub(super) fn take_guide(&mut self, job: &Job, objective: &[Integer]) -> Result<Box<Guide<f64>>> {
        let mut guide = self.guide.take().unwrap_or_default();
        guide.load(job, self, objective)?;
        Ok(guide)
    }

    /// The verdict, if runs in floating point find its basis. Those with twice the digits are for programs
    /// whose entries differ widely in size.
    fn guided(&mut self, job: &Job, objective: &[Integer]) -> Result<Option<Verdict>> {
        let mut guide = self.take_guide(job, objective)?;
        let verdict = self.follow(job, &mut guide, objective, MOST_RUNS)?;
        self.guide = Some(guide);
        if verdict.is_some() {
            return Ok(verdict);
        }
        let mut guide = Guide::<Pair>::default();
        guide.load(job, self, objective)?;
        self.follow(job, &mut guide, objective, 3 * MOST_RUNS)
    }

    /// Without a verdict, it leaves the last basis that was not singular.
    fn follow(
        &mut self,
        job: &Job,
        guide: &mut Guide<impl Real>,
        objective: &[Integer],
        runs: usize,
    ) -> Result<Option<Verdict>> {
        for run in 0..runs {
            let (guess, basis) = (guide.run(job)?, guide.basis());
            if run > 0 && basis == self.basis {
                break;
            }
            let Some(mut simplex) = Simplex::new(job, self, basis)? else { break };
            let confirmed = simplex.confirm(objective, guess)?;
            if let Err(gains) = &confirmed {
                guide.magnify(job, &simplex.values, gains)?;
            }
            self.basis = simplex.at.basis;
            if confirmed.is_ok() || guess != Guess::Optimal {
                return Ok(confirmed.ok());
            }
        }
        Ok(None)
    }
}
