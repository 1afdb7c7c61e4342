//! What can be positive on a cone: a program whose constants are all 0.
//!
//! A cone has a point at which some quantities are positive exactly if it has one at which they are at least 1.
//! Where it has none, Farkas' lemma names quantities that vanish on all of it.

use super::{Bound, Program, Verdict};
use crate::Result;
use crate::arith::{Integer, Rational};
use crate::context::Job;

#[derive(Debug)]
pub(crate) enum Positivity {
    /// This is proved.
    Impossible,
    /// Nothing is proved. The variables in floating point, which as a rule are near such a point of the cone.
    Plausible(Vec<f64>),
}

/// A point in the relative interior of a cone: whatever is 0 there is 0 on all of it.
#[derive(Debug)]
pub(crate) struct Interior {
    pub(crate) point: Vec<Integer>,
    /// Whether each row is an inequality that is strict there.
    pub(crate) is_strict: Vec<bool>,
}

impl Program {
    /// Whether the cone has a point at which all the `wanted` variables are positive.
    pub(crate) fn positivity(&mut self, job: &Job, wanted: &[usize]) -> Result<Positivity> {
        if wanted.iter().any(|&variable| self.bounds[variable] == Bound::Zero) {
            return Ok(Positivity::Impossible);
        }
        let bounds = self.bounds.clone();
        wanted.iter().for_each(|&variable| self.bound_variable(variable, Bound::AtLeastOne));
        let verdict = self.maximize(job, &vec![Integer::ZERO; self.width]);
        self.bounds = bounds;
        let Verdict::Optimal(solution) = verdict? else { return Ok(Positivity::Impossible) };
        let (point, denominator) = solution.point;
        let float = |value| Rational::from_parts(value, denominator.clone()).to_f64().value();
        Ok(Positivity::Plausible(point.into_iter().map(float).collect()))
    }

    /// Exactly which variables and rows of the cone can be positive. Its bounds are not [`Bound::AtLeastOne`].
    pub(crate) fn interior(&self, job: &Job) -> Result<Interior> {
        let (mut cone, nothing) = (self.clone(), vec![Integer::ZERO; self.width]);
        let open = cone.bounds.iter_mut().filter(|bound| **bound == Bound::NonNegative);
        open.for_each(|bound| *bound = Bound::AtLeastOne);
        loop {
            let multipliers = match cone.maximize(job, &nothing)? {
                Verdict::Infeasible(multipliers) => multipliers,
                verdict => {
                    let is_strict = cone.bounds[self.width..].iter().map(|&bound| bound == Bound::AtLeastOne);
                    return Ok(Interior {
                        point: verdict.optimal()?.point.0,
                        is_strict: is_strict.collect(),
                    });
                }
            };
            // The combination equates a sum of non-negative terms with minus another, so each of them is 0.
            let mut sums = vec![Integer::ZERO; self.width];
            for (row, multiplier) in multipliers.iter().enumerate().filter(|(_, weight)| !weight.is_zero()) {
                job.poll()?;
                self.matrix.add_to(row, multiplier, &mut sums);
            }
            for (bound, weight) in cone.bounds.iter_mut().zip(sums.iter().chain(&multipliers)) {
                if *bound == Bound::AtLeastOne && !weight.is_zero() {
                    *bound = Bound::Zero;
                }
            }
        }
    }
}
