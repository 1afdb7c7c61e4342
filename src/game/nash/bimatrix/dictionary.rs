//! A point that moves over the faces of a best-response polytope, by the simplex method in floating point.
//!
//! Only one of its answers is relied on: that a face is empty. That is proved from the payoffs
//! themselves, by a combination of the inequalities (Farkas' lemma) with a bound on its rounding error.

use crate::Result;
use crate::arith::lp::{FaceTableau, Place};
use crate::arith::pacing::Pacer;
use crate::context::Job;

/// Smaller values count as 0.
pub(super) const TOLERANCE: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-7;
/// The dictionary is built anew after so many pivots for each variable, to shed its rounding errors.
const PIVOTS_BETWEEN_RESTARTS: usize = 32;
/// Ties can make the method cycle, so it gives up after so many pivots for each variable.
const PATIENCE: usize = 4;

/// The polytope of the weights `x ≥ 0` with `row·x ≤ 1` for each row. Its variables are the weights and
/// then the slacks of the rows.
pub(super) struct Rows {
    pub(super) weights: usize,
    /// Row by row. The true entries are between 1 and 2, and these are within `2 * f64::EPSILON` of them.
    pub(super) entries: Vec<f64>,
}

pub(super) struct Dictionary<'a> {
    polytope: &'a Rows,
    tableau: FaceTableau,
    /// The variables that are 0 on the face, in the order in which they came.
    tight: Vec<usize>,
    pivots: usize,
    scratch: Vec<f64>,
    distances: Vec<f64>,
    pacer: Pacer<'a>,
}

impl<'a> Dictionary<'a> {
    /// At the origin, with the whole polytope as its face.
    pub(super) fn new(polytope: &'a Rows, job: &'a Job<'a>) -> Result<Self> {
        job.reserve(size_of_val(&polytope.entries[..]))?;
        let ((tableau, tight, scratch), pacer) = (Default::default(), Pacer::new(job));
        let mut dictionary =
            Self { polytope, tableau, tight, pivots: 0, scratch, distances: Vec::new(), pacer };
        dictionary.restart()?;
        Ok(dictionary)
    }

    pub(super) fn variables(&self) -> usize {
        self.tableau.is_tight.len()
    }

    /// A variable's value at the point.
    pub(super) fn value(&self, variable: usize) -> f64 {
        if self.tableau.is_tight[variable] { 0.0 } else { self.tableau.value(variable) }
    }

    /// How far the point seems to be from where each variable is 0; NaN where the face is so chosen.
    pub(super) fn distances(&mut self) -> &[f64] {
        self.tableau.distances(&mut self.distances);
        self.tight.iter().for_each(|&variable| self.distances[variable] = f64::NAN);
        &self.distances
    }

    /// Goes to the part of the face where `variable` is 0. False only if that is empty.
    pub(super) fn tighten(&mut self, variable: usize) -> Result<bool> {
        if self.pivots > PIVOTS_BETWEEN_RESTARTS * self.variables() {
            self.restart()?;
        }
        loop {
            let is_fresh = self.pivots == 0;
            let stuck = self.lower(variable)?;
            self.tableau.is_tight[variable] = true;
            let is_empty = stuck.is_some_and(|row| self.proves_empty(row));
            if is_empty || stuck.is_none() || is_fresh {
                self.tight.push(variable);
                return Ok(!is_empty);
            }
            self.restart()?;
        }
    }

    /// Undoes the last [`Dictionary::tighten`]. The point stays, as it is in the larger face too.
    pub(super) fn release(&mut self) {
        self.tight.pop().into_iter().for_each(|variable| self.tableau.is_tight[variable] = false);
    }

    /// Whether `variable` seems to be positive somewhere on the face.
    pub(super) fn can_be_positive(&mut self, variable: usize) -> Result<bool> {
        if self.tableau.is_tight[variable] {
            return Ok(false);
        }
        for _ in 0..PATIENCE * self.variables() {
            let column = match self.tableau.place(variable) {
                Place::Row(_) if self.value(variable) > TOLERANCE => break,
                Place::Row(row) => self.steepest_column(row, |rate| rate),
                Place::Column(column) => Some(column),
            };
            let Some(column) = column else { return Ok(false) };
            self.advance(column)?;
        }
        Ok(true)
    }

    fn restart(&mut self) -> Result<()> {
        let Rows { weights, entries } = self.polytope;
        self.tableau = FaceTableau::new(*weights, entries, || self.pacer.step(*weights))?;
        for index in 0..self.tight.len() {
            self.lower(self.tight[index])?;
            self.tableau.is_tight[self.tight[index]] = true;
        }
        self.pivots = 0;
        Ok(())
    }

    /// Takes `variable` to 0 within the face, or else gives the row in which it is stuck.
    fn lower(&mut self, variable: usize) -> Result<Option<usize>> {
        let mut patience = PATIENCE * self.variables();
        while let Place::Row(row) = self.tableau.place(variable) {
            if self.value(variable) <= TOLERANCE {
                self.tableau.set_value(row, 0.0);
                // Without such a column it is 0 on the whole face.
                let Some(column) = self.steepest_column(row, f64::abs) else { break };
                self.tableau.pivot(row, column);
                self.pivots += 1;
                self.pacer.step(self.tableau.work())?;
            } else if let Some(column) = self.steepest_column(row, |rate| -rate).filter(|_| patience > 0) {
                self.advance(column)?;
                patience -= 1;
            } else {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    /// The edge within the face along which the `gain` from a row's rate is largest.
    fn steepest_column(&self, row: usize, gain: impl Fn(f64) -> f64) -> Option<usize> {
        self.tableau.steepest_column(row, gain, SMALLEST_PIVOT)
    }

    /// Moves to the other end of an edge.
    fn advance(&mut self, column: usize) -> Result<()> {
        self.pivots += usize::from(self.tableau.advance(column, SMALLEST_PIVOT, 0.01 * TOLERANCE));
        self.pacer.step(self.tableau.work())
    }

    /// Whether the multipliers in `row` prove the face empty.
    ///
    /// A combination of the slacks that has positive multipliers only for tight ones is at most 0 on the
    /// face. It is also `total - Σ x[i] sums[i]`, where the weights `x` add up to at most 1.
    fn proves_empty(&mut self, row: usize) -> bool {
        let (weights, mut sums) = (self.polytope.weights, std::mem::take(&mut self.scratch));
        sums.clear();
        sums.resize(weights, 0.0);
        let (mut total, mut size) = (0.0, 0.0);
        for (slack, multiplier) in self.tableau.multipliers(row) {
            if multiplier < 0.0 || self.tableau.is_tight[weights + slack] {
                let source = &self.polytope.entries[slack * weights..][..weights];
                sums.iter_mut().zip(source).for_each(|(sum, entry)| *sum += multiplier * entry);
                (total, size) = (total + multiplier, size + multiplier.abs());
            }
        }
        let least = total - 4.0 * (weights + 4) as f64 * f64::EPSILON * size - f64::MIN_POSITIVE;
        let is_proved = size < 1e100
            && least > 0.0
            && sums.iter().zip(&self.tableau.is_tight).all(|(&sum, &is_tight)| is_tight || sum < least);
        self.scratch = sums;
        is_proved
    }
}
