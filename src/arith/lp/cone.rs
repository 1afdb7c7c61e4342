//! What can be positive on a cone: a program whose constants are all 0.
//!
//! A cone has a point at which some quantities are positive exactly if it has one at which they are at
//! least 1. Where it has none, Farkas' lemma names quantities that vanish on all of it. Its multipliers are guessed
//! in floating point and rounded, to small fractions or with a margin. Only if that fails is their basis
//! solved exactly.

use super::basis::Basis;
use super::exact::Simplex;
use super::floats::dot;
use super::guide::Guess;
use super::{Bound, Program, Search, Tableau, Verdict};
use crate::Result;
use crate::arith::sparse::Entry;
use crate::arith::{Integer, Rational};
use crate::context::{Job, Route};

const TOLERANCE: f64 = 1e-9;
/// The dense method may cycle, so it hands over after so many pivots for each row.
const PATIENCE: usize = 4;
/// Multipliers that need larger integers are not told from rounding errors.
const LARGEST_ROUNDED: f64 = 1e9;
/// Well above the error of rounding to such integers.
const MARGIN: f64 = 1e-6;

/// What floating point finds when it looks for a feasible point.
enum Finding {
    /// Multipliers as in [`Verdict::Infeasible`], which are checked.
    Refutation(Vec<Integer>),
    /// Nothing is proved, but as a rule there is one.
    Point,
}

/// A point in the relative interior of a cone: whatever is 0 there is 0 on all of it.
#[derive(Debug)]
pub(crate) struct Interior {
    pub(crate) point: Vec<Integer>,
    /// Whether each row is an inequality that is strict there.
    pub(crate) is_strict: Vec<bool>,
}

impl Program {
    /// True only if no point of the cone has all the `wanted` variables positive. Rounding may hide that.
    pub(crate) fn rules_out(&mut self, job: &Job, wanted: impl IntoIterator<Item = usize>) -> Result<bool> {
        let bounds = self.bounds.clone();
        for variable in wanted {
            if bounds[variable] == Bound::Zero {
                self.bounds = bounds;
                return Ok(true);
            }
            self.bound_variable(variable, Bound::AtLeastOne);
        }
        let finding = self.seek(job);
        self.bounds = bounds;
        Ok(matches!(finding?, Finding::Refutation(_)))
    }

    /// A point of a cone whose variables must all be at least 1, scaled to the sum 1. `None` exactly if it has none.
    pub(crate) fn positive_shares(&mut self, job: &Job) -> Result<Option<Vec<Rational>>> {
        if self.rules_out(job, [])? {
            return Ok(None);
        }
        // The least sum keeps the point away from the boundary.
        let Verdict::Optimal(solution) = self.maximize(job, &vec![Integer::NEG_ONE; self.width])? else {
            return Ok(None);
        };
        let total: Integer = solution.point.0.iter().sum();
        Ok(Some(
            solution
                .point
                .0
                .into_iter()
                .map(|share| Rational::from_parts_signed(share, total.clone()))
                .collect(),
        ))
    }

    /// Bounds to 0 some of the variables that are asked to be at least 1, as they vanish on all of the cone, and
    /// gives them. If there are none, as a rule they can all be positive.
    pub(crate) fn find_vanishing(&mut self, job: &Job) -> Result<Vec<usize>> {
        match self.seek(job)? {
            Finding::Refutation(multipliers) => self.fix_vanishing(&multipliers, job),
            Finding::Point => Ok(Vec::new()),
        }
    }

    /// A refutation equates a sum of non-negative terms with minus another, so each of them is 0.
    fn fix_vanishing(&mut self, multipliers: &[Integer], job: &Job) -> Result<Vec<usize>> {
        let (mut sums, mut fixed) = (vec![Integer::ZERO; self.width], Vec::new());
        for (row, multiplier) in multipliers.iter().enumerate().filter(|(_, weight)| !weight.is_zero()) {
            job.poll()?;
            self.matrix.add_to(row, multiplier, &mut sums);
        }
        for (quantity, weight) in sums.iter().chain(multipliers).enumerate() {
            if self.bounds[quantity] == Bound::AtLeastOne && !weight.is_zero() {
                self.bounds[quantity] = Bound::Zero;
                fixed.push(quantity);
            }
        }
        Ok(fixed)
    }

    /// Exactly which variables and rows of the cone can be positive. Its bounds are not
    /// [`Bound::AtLeastOne`].
    pub(crate) fn interior(&self, job: &Job) -> Result<Interior> {
        let (mut cone, nothing) = (self.clone(), vec![Integer::ZERO; self.width]);
        let open = cone.bounds.iter_mut().filter(|bound| **bound == Bound::NonNegative);
        open.for_each(|bound| *bound = Bound::AtLeastOne);
        loop {
            job.poll()?;
            let verdict = match cone.seek(job)? {
                Finding::Refutation(multipliers) => Verdict::Infeasible(multipliers),
                Finding::Point => {
                    match Simplex::new(job, &cone, cone.basis.clone())?.filter(Simplex::is_feasible) {
                        Some(mut simplex) => return Ok(cone.interior_at(simplex.take_point().0)),
                        None => cone.maximize(job, &nothing)?,
                    }
                }
            };
            let multipliers = match verdict {
                Verdict::Infeasible(multipliers) => multipliers,
                verdict => return Ok(cone.interior_at(verdict.optimal()?.point.0)),
            };
            cone.fix_vanishing(&multipliers, job)?;
        }
    }

    fn interior_at(&self, point: Vec<Integer>) -> Interior {
        Interior {
            point,
            is_strict: self.bounds[self.width..].iter().map(|&bound| bound == Bound::AtLeastOne).collect(),
        }
    }

    fn seek(&mut self, job: &Job) -> Result<Finding> {
        if !job.takes(Route::GuidedSimplex) {
            return Ok(match self.maximize(job, &vec![Integer::ZERO; self.width])? {
                Verdict::Infeasible(multipliers) => Finding::Refutation(multipliers),
                _ => Finding::Point,
            });
        }
        if self.width * self.rows() <= job.thresholds().most_dense_cone_entries
            && !self.bounds[..self.width].contains(&Bound::Free)
            && let Some(finding) = self.seek_densely(job)?
        {
            return Ok(finding);
        }
        self.allow_warm_start(job);
        let mut guide = self.take_guide(job, &[])?;
        let guess = guide.run(job)?;
        self.basis = guide.basis();
        let refutation = match guess {
            Guess::Stuck(stuck) => match self.checked(guide.multipliers(stuck), common_denominator) {
                None => self.refutation(job, guide.basis(), stuck)?,
                refutation => refutation,
            },
            _ => None,
        };
        self.guide = Some(guide);
        Ok(refutation.map_or(Finding::Point, Finding::Refutation))
    }

    /// On a dense tableau, from the origin. Its variables are how far ours are above their bounds.
    fn seek_densely(&mut self, job: &Job) -> Result<Option<Finding>> {
        let (width, mut tableau, mut scales) =
            (self.width, Tableau::default(), Vec::with_capacity(self.rows()));
        let floors = Vec::from_iter(self.bounds.iter().map(|&bound| f64::from(bound == Bound::AtLeastOne)));
        for (row, entries) in tableau.reset(width, self.rows()).enumerate() {
            let shift = self.matrix.float_shift(row);
            if self.bounds[width + row] != Bound::Free {
                self.matrix.row(row).for_each(|(column, entry)| entries[column] = entry.shifted(shift));
            }
            let (one, scale) = (Entry::Small(1).shifted(shift), 1.0 / dot(entries, entries).sqrt().max(1.0));
            entries[width] = dot(&entries[..width], &floors) - one * floors[width + row];
            entries.iter_mut().for_each(|entry| *entry *= scale);
            scales.push(one * scale);
        }
        tableau
            .is_tight
            .iter_mut()
            .zip(&self.bounds)
            .for_each(|(is_tight, bound)| *is_tight = *bound == Bound::Zero);
        Ok(match tableau.seek(PATIENCE * self.rows(), TOLERANCE, 0) {
            Search::GaveUp => None,
            Search::Feasible => {
                self.basis = tableau.basis();
                Some(Finding::Point)
            }
            Search::Stuck(row) => {
                let multipliers = |tableau: &Tableau| {
                    let weighty = tableau.multipliers(row).filter(|(_, weight)| weight.abs() > TOLERANCE);
                    weighty.map(|(row, weight)| (row, weight * scales[row])).collect()
                };
                let rounded = self.checked(multipliers(&tableau), common_denominator).or_else(|| {
                    tableau.add_margin(row, MARGIN);
                    self.checked(multipliers(&tableau), |_| Some(LARGEST_ROUNDED))
                });
                match rounded {
                    None => self.refutation(job, tableau.basis(), tableau.quantity(row))?,
                    rounded => rounded,
                }
                .map(Finding::Refutation)
            }
        })
    }

    /// The exact multipliers of a quantity that seems `stuck` at `basis`, if they are a proof.
    fn refutation(&self, job: &Job, basis: Basis, stuck: usize) -> Result<Option<Vec<Integer>>> {
        Simplex::new(job, self, basis)?.map_or(Ok(None), |simplex| simplex.refutation(stuck))
    }

    /// The (row, multiplier) rounded to integers, if those are a proof. `largest` gives the size of the
    /// largest, once that is 1.
    fn checked(
        &self,
        mut multipliers: Vec<(usize, f64)>,
        largest: fn(&[(usize, f64)]) -> Option<f64>,
    ) -> Option<Vec<Integer>> {
        let size = multipliers.iter().fold(0.0, |size, (_, weight)| weight.abs().max(size));
        multipliers.iter_mut().for_each(|(_, weight)| *weight /= size);
        let largest = largest(&multipliers)?;
        let round = |weight: f64| (weight * largest + 0.5_f64.copysign(weight)) as i32;
        let rounded = Vec::from_iter(multipliers.into_iter().map(|(row, weight)| (row, round(weight))));
        self.is_refuted_by(&rounded).then(|| {
            let mut all = vec![Integer::ZERO; self.rows()];
            rounded.into_iter().for_each(|(row, multiplier)| all[row] = multiplier.into());
            all
        })
    }

    /// Whether these multipliers are a proof. Products of 32 and 63 bits leave room for any sum of them.
    fn is_refuted_by(&self, multipliers: &[(usize, i32)]) -> bool {
        // Along each quantity, `sums` is the rate of a function that is 0 everywhere: the combination of the
        // rows' terms minus that of the rows themselves.
        let mut sums = vec![0_i128; self.bounds.len()];
        for &(row, multiplier) in multipliers {
            for (column, entry) in self.matrix.row(row) {
                let (Entry::Small(entry), true) = (entry, column < self.width) else { return false };
                sums[column] += i128::from(entry) * i128::from(multiplier);
            }
            sums[self.width + row] -= i128::from(multiplier);
        }
        // If nothing can raise it and a quantity that must be positive lowers it, it cannot be 0.
        let mut terms = sums.iter().zip(&self.bounds);
        terms
            .clone()
            .all(|(&sum, &bound)| sum == 0 || bound == Bound::Zero || sum < 0 && bound != Bound::Free)
            && terms.any(|(&sum, &bound)| sum < 0 && bound == Bound::AtLeastOne)
    }
}

/// A small number that makes all the multipliers nearly integers, by continued fractions.
fn common_denominator(multipliers: &[(usize, f64)]) -> Option<f64> {
    let mut common = 1.0;
    for (_, weight) in multipliers {
        let scaled = weight.abs() * common;
        let (mut rests, mut denominators) = ([1.0, scaled - f64::from(scaled as i32)], [0.0, 1.0]);
        while rests[1] > 1e-11 * common * denominators[1] {
            let quotient = (rests[0] / rests[1]) as i64 as f64;
            rests = [rests[1], rests[0] - quotient * rests[1]];
            denominators = [denominators[1], denominators[0] + quotient * denominators[1]];
        }
        common = Some(common * denominators[1]).filter(|&common| common <= LARGEST_ROUNDED)?;
    }
    Some(common)
}
