//! The dual and the primal method of the guide, and how they take turns.

use super::steps::TOLERANCE;
use super::{Guess, Guide};
use crate::Result;
use crate::arith::lp::Bound;
use crate::arith::lp::floats::{largest, ratio_test, scatter};
use crate::arith::lp::real::Real;
use crate::arith::pacing::Pacer;
use crate::context::Job;

/// The size of the perturbation in each turn.
const PERTURBATIONS: [f64; 5] = [1e-6, 1e-7, 1e-8, 1e-9, 1e-10];
const SMALLEST_PIVOT: f64 = 1e-9;
/// The inverse is built anew when a pivot's row and column differ on it by this part.
const DISAGREEMENT: f64 = 1e-6;
/// A method gives up after so many pivots for each quantity, or so many new inverses.
const PATIENCE: usize = 10;
const LEAST_BATCH: usize = 32;
const WORK_PER_SCANNED_ENTRY: usize = 8;

/// How far a quantity that is `value` above its floor breaks its bound; not positive if it does not.
fn violation(bound: Bound, value: f64) -> f64 {
    match bound {
        Bound::Zero => value.abs(),
        Bound::Free => 0.0,
        _ => -value,
    }
}

/// How fast a quantity at its floor can raise something that has this `rate` along it.
fn pull(bound: Bound, rate: f64) -> f64 {
    match bound {
        Bound::Zero => 0.0,
        Bound::Free => rate.abs(),
        _ => rate,
    }
}

impl<T: Real> Guide<T> {
    pub(in crate::arith::lp) fn run(&mut self, job: &Job) -> Result<Guess> {
        self.refresh(job)?;
        self.find_gains();
        self.take_easy_pivots(job)?;
        let is_constant = self.objective.iter().all(|weight| weight.rough() == 0.0);
        for size in PERTURBATIONS.map(|size| (size * T::fine(size)).sqrt()) {
            // A new objective is followed first, as it may lead away from rows that are not watched yet.
            if self.most_violated().is_some() || !self.can_improve() {
                match self.dual(job, if is_constant { 1.0 } else { size })? {
                    Guess::Optimal => self.find_gains(),
                    guess => return Ok(guess),
                }
                if !self.can_improve() {
                    return Ok(Guess::Optimal);
                }
            }
            match self.primal(job, size)? {
                Guess::Optimal => {}
                _ if self.width + self.watched.len() < self.bounds.len() => {
                    self.watch(job, (self.width..self.bounds.len()).collect())?;
                }
                guess => return Ok(guess),
            }
            self.refresh(job)?;
            self.find_gains();
        }
        Ok(Guess::GaveUp)
    }

    fn refresh(&mut self, job: &Job) -> Result<()> {
        if !self.find_values() && !self.is_fresh {
            self.invert(job, &self.basis())?;
            self.find_values();
        }
        Ok(())
    }

    fn gain_tolerance(&self) -> f64 {
        let changes = self.inverse.rows.iter().map(|&row| (self.gains[row] - self.objective[row]).rough());
        T::fine(TOLERANCE) * changes.fold(1.0, |size, change| (1e-3 * change.abs()).max(size))
    }

    fn can_improve(&self) -> bool {
        let tolerance = self.gain_tolerance();
        self.movable().any(|quantity| pull(self.bounds[quantity], self.gains[quantity].rough()) > tolerance)
    }

    fn most_violated(&self) -> Option<usize> {
        let violations = self.basic().map(|at| (at, violation(self.bounds[at], self.values[at].rough())));
        let violated = violations.filter(|&(_, violation)| violation > self.tolerance);
        largest(violated.map(|(at, violation)| (at, violation * violation / self.weights[at])), 0.0)
    }

    /// Makes free quantities basic. Then each violated equation takes the quantity that serves the objective
    /// best: after one that bounds all variables, the dual method can start with the true objective.
    fn take_easy_pivots(&mut self, job: &Job) -> Result<()> {
        let mut pacer = Pacer::new(job);
        let is_loose = |&quantity: &usize| self.bounds[quantity] == Bound::Free && !self.is_basic(quantity);
        for entering in Vec::from_iter(self.movable().filter(is_loose)) {
            pacer.step(self.work())?;
            self.find_column(entering, &[]);
            let bounded = self.basic().filter(|&quantity| self.bounds[quantity] != Bound::Free);
            if let Some(leaving) = largest(bounded.map(|at| (at, self.column[at][0].rough().abs())), 1e-7) {
                let along_rows = self.find_row(leaving);
                self.find_column(entering, &along_rows);
                self.pivot(job, leaving, &along_rows, entering)?;
            }
        }
        for leaving in Vec::from_iter(self.basic().filter(|&quantity| self.bounds[quantity] == Bound::Zero)) {
            if self.values[leaving].rough().abs() > self.tolerance && self.can_improve() {
                pacer.step(self.work())?;
                let (along_rows, sign) = (self.find_row(leaving), -self.values[leaving].rough().signum());
                let helping =
                    self.movable().filter(|&at| pull(self.bounds[at], sign * self.row[at].rough()) > 1e-3);
                if let Some(entering) =
                    largest(helping.map(|at| (at, self.gains[at].rough() / self.row[at].rough().abs())), 0.0)
                {
                    self.find_column(entering, &along_rows);
                    self.pivot(job, leaving, &along_rows, entering)?;
                }
            }
        }
        Ok(())
    }

    /// Starts to watch the worst of the violated rows, if there are any.
    fn watch_violated(&mut self, job: &Job) -> Result<bool> {
        if self.width + self.watched.len() == self.bounds.len() {
            return Ok(false);
        }
        let (point, mut violated, mut pacer) = (self.variables(), Vec::new(), Pacer::new(job));
        for row in (self.width..self.bounds.len()).filter(|&row| !self.is_watched[row]) {
            pacer.step(self.scaled.rows.line(row - self.width).len())?;
            self.values[row] = self.scaled.rows.dot(row - self.width, &point) - self.floors[row];
            let violation = violation(self.bounds[row], self.values[row].rough());
            violated.extend((violation > self.tolerance).then_some((violation, row)));
        }
        violated.sort_by(|a, b| b.0.total_cmp(&a.0));
        violated.truncate(LEAST_BATCH + self.watched.len() / 2);
        self.watch(job, violated.iter().map(|&(_, row)| row).collect())?;
        Ok(!violated.is_empty())
    }

    fn agrees(&self, leaving: usize, entering: usize) -> bool {
        (self.row[entering] - self.column[leaving][0]).rough().abs()
            <= DISAGREEMENT * self.row[entering].rough().abs()
    }

    /// Reaches a feasible point. It leaves the gains perturbed by about `size`.
    fn dual(&mut self, job: &Job, size: f64) -> Result<Guess> {
        let (mut candidates, mut inversions, mut pacer) = (Vec::new(), 0, Pacer::new(job));
        let (mut is_perturbed, mut are_values_fresh, mut work) = (false, true, 0);
        for _ in 0..=PATIENCE * self.bounds.len() {
            pacer.step(self.work())?;
            // Pivots towards the optimum of too few rows are wasted, so looking at the others gets a share of
            // the time.
            work += self.work();
            if work > WORK_PER_SCANNED_ENTRY * self.scaled.rows.entries() {
                work = 0;
                self.watch_violated(job)?;
            }
            let Some(leaving) = self.most_violated() else {
                if self.watch_violated(job)? {
                    continue;
                } else if std::mem::replace(&mut are_values_fresh, true) {
                    return Ok(Guess::Optimal);
                }
                self.refresh(job)?;
                continue;
            };
            if !std::mem::replace(&mut is_perturbed, true) {
                for at in Vec::from_iter(self.movable().filter(|&at| !self.is_basic(at))) {
                    let loss = self.gains[at].rough().abs() + size * scatter(at);
                    self.gains[at] = if self.bounds[at] == Bound::Free { 0.0 } else { -loss }.into();
                }
            }
            let (along_rows, sign) = (self.find_row(leaving), -self.values[leaving].rough().signum());
            self.weigh(leaving, &along_rows);
            let least = T::fine(SMALLEST_PIVOT) * self.weights[leaving].sqrt().max(1.0);
            // Every one is written down and only some are counted, since a branch would be mispredicted.
            let mut count = 0;
            candidates.resize(self.width + self.inverse.len() + 1, (0, 0.0, 0.0));
            self.movable().for_each(|at| {
                let rate = pull(self.bounds[at], sign * self.row[at].rough());
                candidates[count] = (at, -self.gains[at].rough(), rate);
                count += usize::from(rate > least);
            });
            let entering =
                ratio_test(candidates[..count].iter().copied(), least, 0.01 * size.min(T::fine(1e-8)));
            entering.into_iter().for_each(|entering| self.find_column(entering, &along_rows));
            match entering {
                Some(entering) if self.agrees(leaving, entering) => {
                    if self.gains[entering].rough() > 0.0 {
                        self.gains[entering] = T::default();
                    }
                    self.pivot(job, leaving, &along_rows, entering)?;
                    are_values_fresh = false;
                }
                None if are_values_fresh || self.values[leaving].rough().abs() > 1e4 * self.tolerance => {
                    return Ok(Guess::Stuck(leaving));
                }
                Some(_) if self.is_fresh || inversions == PATIENCE => break,
                _ => {
                    if entering.is_some() {
                        self.invert(job, &self.basis())?;
                        inversions += 1;
                    }
                    self.refresh(job)?;
                    are_values_fresh = true;
                }
            }
        }
        Ok(Guess::GaveUp)
    }

    /// Reaches an optimum of the watched rows. It leaves the values perturbed by about `size`.
    fn primal(&mut self, job: &Job, size: f64) -> Result<Guess> {
        let (mut lengths, mut inversions, mut pacer) = (vec![1.0; self.bounds.len()], 0, Pacer::new(job));
        for at in Vec::from_iter(self.basic().filter(|&at| self.bounds[at] != Bound::Zero)) {
            let shift = size * scatter(at) * self.tolerance / T::fine(TOLERANCE);
            self.values[at] = (self.values[at].rough().max(0.0) + shift).into();
        }
        let mut candidates = Vec::new();
        for _ in 0..=PATIENCE * self.bounds.len() {
            pacer.step(self.work())?;
            let (tolerance, pulls) = (
                self.gain_tolerance(),
                self.movable().map(|at| (at, pull(self.bounds[at], self.gains[at].rough()))),
            );
            let scores =
                pulls.filter(|&(_, pull)| pull > tolerance).map(|(at, pull)| (at, pull * pull / lengths[at]));
            let Some(entering) = largest(scores, 0.0) else { return Ok(Guess::Optimal) };
            self.find_column(entering, &[]);
            let (sign, mut length) = (self.gains[entering].rough().signum(), 1.0);
            candidates.clear();
            for at in self.basic() {
                let rate = violation(self.bounds[at], sign * self.column[at][0].rough());
                length += self.column[at][0].rough() * self.column[at][0].rough();
                candidates.extend((rate > 0.0).then_some((at, self.values[at].rough(), rate)));
            }
            let least = T::fine(SMALLEST_PIVOT) * length.sqrt();
            let Some(leaving) = ratio_test(candidates.iter().copied(), least, 0.01 * size.min(T::fine(1e-8)))
            else {
                return Ok(Guess::Ray(entering));
            };
            let along_rows = self.find_row(leaving);
            self.find_column(entering, &along_rows);
            if self.agrees(leaving, entering) {
                let length = lengths[entering] / self.row[entering].rough().powi(2);
                self.movable().for_each(|at| {
                    lengths[at] = f64::max(lengths[at], self.row[at].rough().powi(2) * length)
                });
                lengths[leaving] = length.max(1.0);
                if violation(self.bounds[leaving], self.values[leaving].rough()) > 0.0 {
                    self.values[leaving] = T::default();
                }
                self.pivot(job, leaving, &along_rows, entering)?;
            } else if self.is_fresh || inversions == PATIENCE {
                break;
            } else {
                self.invert(job, &self.basis())?;
                self.find_gains();
                inversions += 1;
            }
        }
        Ok(Guess::GaveUp)
    }
}
