//! What a search has found so far. It outlives an error, so that a time limit loses nothing.

use std::sync::atomic::{AtomicBool, Ordering};

use super::payoffs::Support;
use super::point::Equilibrium;
use crate::Result;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::real::BasicSet;

/// The conditions for an equilibrium with exactly one support.
pub(super) struct Problem {
    pub(super) support: Support,
    /// The strategies outside the support that are not known to pay strictly less than another.
    pub(super) rivals: Support,
}

/// The equilibria with one support, when they are infinitely many.
#[derive(Clone)]
pub(super) struct Family {
    pub(super) set: BasicSet,
    /// Whether it was solved in a chart, so that its ideals are prime only where no used probability is 0.
    pub(super) is_charted: bool,
    /// The prime ideal, the dimension and a point of each piece of positive dimension.
    pub(super) pieces: Vec<(RawIdeal, usize, Equilibrium)>,
}

#[derive(Default)]
pub(super) struct Findings {
    pub(super) points: Vec<Equilibrium>,
    pub(super) families: Vec<Family>,
    pub(super) undecided: Vec<Problem>,
}

impl Findings {
    pub(super) fn add_point(&mut self, point: Equilibrium, job: &Job) -> Result<()> {
        if self.points.len() == self.points.capacity() {
            job.reserve(size_of_val(&self.points[..]))?;
        }
        self.points.push(point);
        Ok(())
    }

    /// Runs the tasks in parallel and keeps what they find, in their order, even if one fails.
    pub(super) fn gather<T: Send>(
        &mut self,
        tasks: Vec<T>,
        job: &Job,
        work: impl Fn(T, &mut Self) -> Result<()> + Send + Sync,
    ) -> Result<()> {
        if tasks.len() == 1 || job.threads() == 1 {
            return tasks.into_iter().try_for_each(|task| work(task, self));
        }
        let has_failed = AtomicBool::new(false);
        let parts = job.map(tasks, |task| {
            let mut part = Self::default();
            let outcome = if has_failed.load(Ordering::Relaxed) { Ok(()) } else { work(task, &mut part) };
            has_failed.fetch_or(outcome.is_err(), Ordering::Relaxed);
            Ok((part, outcome))
        })?;
        let mut first_error = Ok(());
        for (part, outcome) in parts {
            self.points.extend(part.points);
            self.families.extend(part.families);
            self.undecided.extend(part.undecided);
            first_error = first_error.and(outcome);
        }
        first_error
    }
}
