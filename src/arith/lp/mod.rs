//! Exact linear programming.
//!
//! A floating-point run guesses the optimal basis. The revised simplex method then starts from that
//! basis in integers, with Bland's rule, and alone decides. After a right guess it makes no step.

#![allow(dead_code, unused_imports)]

mod basis;
mod cone;
mod exact;
pub(crate) mod guide;
mod program;
#[cfg(test)]
mod tests;

pub(crate) use cone::{Interior, Positivity};
use guide::scatter;
pub(crate) use program::{Bound, Program, Solution, Verdict};

use super::linear::Frame;
use crate::arith::{IntVector, Integer};
use crate::context::{Job, Route};
use crate::{Error, Result};

/// The points `x` with `row·(1, x) ≥ 0` for each inequality and `row·(1, x) = 0` for each equation.
#[derive(Clone, Debug)]
pub(crate) struct Constraints {
    /// The length of each row: one more than the number of variables.
    pub(crate) width: usize,
    pub(crate) inequalities: Vec<IntVector>,
    pub(crate) equations: Vec<IntVector>,
}

#[derive(Debug)]
pub(crate) enum Outcome {
    Infeasible,
    Unbounded,
    Optimal {
        /// A positive multiple of `(1, x)`; a vertex if the system has any.
        point: IntVector,
        /// Inequalities that are tight at every optimum: those with a positive multiplier.
        binding: Vec<usize>,
    },
}

/// Maximises `objective·(1, x)`.
pub(crate) fn maximize(job: &Job, system: &Constraints, objective: &IntVector) -> Result<Outcome> {
    let guess = job.attempt(Route::GuidedSimplex, || guide::guess_basis(job, system, objective).map(Some))?;
    maximize_from(job, system, objective, guess.unwrap_or_default())
}

/// The point of [`maximize`], for a program that is known to be feasible and bounded.
pub(crate) fn optimal_point(job: &Job, system: &Constraints, objective: &IntVector) -> Result<IntVector> {
    match maximize(job, system, objective)? {
        Outcome::Optimal { point, .. } => Ok(point),
        _ => Err(Error::internal("a feasible and bounded linear program has no optimum")),
    }
}

pub(crate) fn maximize_from(
    job: &Job,
    system: &Constraints,
    objective: &IntVector,
    mut guess: Vec<usize>,
) -> Result<Outcome> {
    let rows = &system.inequalities;
    let mut frame = Frame::new(job, system.width)?;
    // The first ray is the current point. The others are directions, with 0 in the first place.
    frame.labels[0] = Some(usize::MAX);
    for equation in &system.equations {
        if !frame.restrict(job, equation)? && !equation.dot(&frame.rays[0]).is_zero() {
            return Ok(Outcome::Infeasible);
        }
    }
    // Sparse rows first keep the rays sparse and their entries small.
    guess.sort_by_cached_key(|&row| (rows[row].support().count(), row));
    for row in guess.into_iter().chain(0..rows.len()) {
        frame.choose(job, &rows[row], row)?;
    }
    let mut simplex = Simplex { job, rows, frame };
    if !simplex.reach_feasibility(objective)? {
        return Ok(Outcome::Infeasible);
    }
    simplex.reach_optimum(objective)
}

struct Simplex<'a> {
    job: &'a Job<'a>,
    rows: &'a [IntVector],
    frame: Frame,
}

impl Simplex<'_> {
    /// The tight inequalities in increasing order, each with the position of the edge that leaves it.
    fn edges(&self) -> Vec<(usize, usize)> {
        let labels = self.frame.labels.iter().enumerate().skip(1);
        let mut edges: Vec<_> = labels.filter_map(|(position, &row)| Some((row?, position))).collect();
        edges.sort_unstable();
        edges
    }

    fn rate(&self, row: &IntVector, position: usize) -> Result<Integer> {
        self.job.poll()?;
        Ok(row.dot(&self.frame.rays[position]))
    }

    fn exchange(&mut self, position: usize, row: usize) -> Result<()> {
        self.frame.labels[position] = Some(row);
        self.frame.pivot(self.job, position, &self.rows[row])
    }

    fn first_violated(&self) -> Result<Option<usize>> {
        for (index, row) in self.rows.iter().enumerate() {
            if self.rate(row, 0)? < Integer::ZERO {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// `objective` if no edge improves it, and otherwise one that no edge improves.
    fn dual_feasible(&self, objective: &IntVector) -> Result<IntVector> {
        let mut sum = vec![Integer::ZERO; objective.len()];
        let mut improvable = false;
        for (row, position) in self.edges() {
            improvable |= self.rate(objective, position)? > Integer::ZERO;
            sum.iter_mut().zip(self.rows[row].iter()).for_each(|(sum, entry)| *sum -= entry);
        }
        Ok(if improvable { sum.into_iter().collect() } else { objective.clone() })
    }

    /// The dual simplex method; false if there is no feasible point.
    fn reach_feasibility(&mut self, objective: &IntVector) -> Result<bool> {
        let Some(mut violated) = self.first_violated()? else { return Ok(true) };
        let objective = self.dual_feasible(objective)?;
        loop {
            let mut least = LeastRatio::default();
            for (_, position) in self.edges() {
                least.offer(
                    position,
                    -self.rate(&objective, position)?,
                    self.rate(&self.rows[violated], position)?,
                );
            }
            let Some(position) = least.index() else { return Ok(false) };
            self.exchange(position, violated)?;
            let Some(next) = self.first_violated()? else { return Ok(true) };
            violated = next;
        }
    }

    /// The primal simplex method, from a feasible point.
    fn reach_optimum(&mut self, objective: &IntVector) -> Result<Outcome> {
        let mut lines = self.frame.rays.iter().zip(&self.frame.labels).filter(|(_, label)| label.is_none());
        if lines.any(|(line, _)| !objective.dot(line).is_zero()) {
            return Ok(Outcome::Unbounded);
        }
        loop {
            let (mut improving, mut binding) = (None, Vec::new());
            for (row, position) in self.edges() {
                let gain = self.rate(objective, position)?;
                if gain > Integer::ZERO {
                    improving = Some(position);
                    break;
                }
                binding.extend((!gain.is_zero()).then_some(row));
            }
            let Some(position) = improving else {
                return Ok(Outcome::Optimal { point: self.frame.rays[0].clone(), binding });
            };
            let mut least = LeastRatio::default();
            for (index, row) in self.rows.iter().enumerate() {
                least.offer(index, self.rate(row, 0)?, -self.rate(row, position)?);
            }
            let Some(row) = least.index() else { return Ok(Outcome::Unbounded) };
            self.exchange(position, row)?;
        }
    }
}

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
