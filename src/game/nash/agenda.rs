//! The order in which supports are visited, in steps after which a search can pause: from a list, or from a tree of relaxations.

use std::collections::BTreeSet;

use super::branching::Branching;
use super::findings::Findings;
use super::payoffs::Support;
use super::relaxation::Range;
use super::share::{Share, TASKS_PER_PART, digest};
use super::subsets::Supports;
use super::supports::Search;
use super::symmetry::{lowered, marked, marks};
use crate::Result;
use crate::context::Route;

/// It does not depend on the threads, so that the batches of a stream do not.
const TASKS_PER_STEP: usize = 1024;
/// Raise it when the parts of a search come to be dealt out differently in a way that its digest does not see.
const DEALING: u32 = 1;

/// What a search has yet to visit.
#[derive(Clone)]
pub(super) enum Agenda {
    /// The supports of all players but the growing one, and how many are done.
    Listed(Supports, usize),
    /// Ranges, and supports that they have left. The set has the least image of each that was visited.
    Branched { pending: Vec<Range>, ready: Vec<Support>, seen: BTreeSet<Vec<bool>> },
}

fn subsets(count: usize) -> usize {
    2_usize.saturating_pow(count.min(64) as u32) - 1
}

impl Search<'_> {
    /// Visits all its supports, and gives a digest of how they are dealt out.
    pub(super) fn run(&self, found: &mut Findings) -> Result<u64> {
        let (mut agenda, dealing) = self.agenda()?;
        while self.step(&mut agenda, found)? {}
        Ok(dealing)
    }

    fn support_count(&self) -> usize {
        self.alive.iter().map(|list| subsets(list.len())).fold(1, usize::saturating_mul)
    }

    /// With a digest of how it is dealt out.
    pub(super) fn agenda(&self) -> Result<(Agenda, u64)> {
        let (job, alive, most_listed) = (self.job, self.alive, self.job.thresholds().most_listed_supports);
        let may_branch = job.may_take(Route::Beliefs) || job.may_take(Route::CorrelatedRelaxation);
        let is_structured =
            || most_listed == 0 || !self.symmetries.is_empty() || self.payoffs.has_many_ties(alive);
        let common = (DEALING, alive, &self.symmetries);
        if !(may_branch && self.support_count() > most_listed && is_structured()) {
            let lists = alive
                .iter()
                .enumerate()
                .map(|(player, own)| if player == self.grower { &own[..1] } else { own });
            return Ok((Agenda::Listed(Supports::new(lists), 0), digest(&common)));
        }
        let (mut pending, mut ready) =
            (vec![Range::new(vec![Vec::new(); alive.len()], alive.clone())], Vec::new());
        // Every part grows the top of the tree.
        while self.share.count > 1 && (1..TASKS_PER_PART * self.share.count).contains(&pending.len()) {
            ready.extend(
                Branching {
                    relaxation: &self.relaxation,
                    symmetries: &self.symmetries,
                    pending: &mut pending,
                }
                .next_round(true)?,
            );
        }
        let (dealing, mut numbers) = (digest(&(common, &pending, &ready)), 0..);
        pending.retain(|_| numbers.next().is_some_and(|number| self.share.has(number)));
        ready.retain(|_| numbers.next().is_some_and(|number| self.share.has(number)));
        Ok((Agenda::Branched { pending, ready, seen: BTreeSet::new() }, dealing))
    }

    /// Visits some more supports. False if none are left.
    pub(super) fn step(&self, agenda: &mut Agenda, found: &mut Findings) -> Result<bool> {
        let (pending, ready, seen) = match agenda {
            Agenda::Listed(tasks, done) => return self.list(tasks, done, found),
            Agenda::Branched { pending, ready, seen } => (pending, ready, seen),
        };
        let mut supports = std::mem::take(ready);
        supports.extend(
            Branching { relaxation: &self.relaxation, symmetries: &self.symmetries, pending }
                .next_round(false)?,
        );
        if !self.symmetries.is_empty() {
            let least =
                supports.iter().map(|support| lowered(marks(self.payoffs, support), &self.symmetries));
            supports = least
                .filter(|marks| seen.insert(marks.clone()))
                .map(|marks| marked(self.payoffs, &marks))
                .collect();
        }
        found.gather(supports, self.job, |support, found| self.solve_relaxed(&support, found))?;
        self.job.report("searching supports", found.points.len(), 0);
        Ok(!pending.is_empty())
    }

    fn list(&self, tasks: &mut Supports, done: &mut usize, found: &mut Findings) -> Result<bool> {
        let (job, others) =
            (self.job, || self.alive.iter().enumerate().filter(|&(player, _)| player != self.grower));
        let total = others().map(|(_, list)| subsets(list.len())).fold(1, usize::saturating_mul);
        let is_shared = self.support_count() > job.thresholds().parallel_supports && job.threads() > 1;
        let report =
            |done: usize| job.report("searching supports", done, if total == usize::MAX { 0 } else { total });
        let gather = |batch: &mut Vec<_>, found: &mut Findings| {
            found.gather(std::mem::take(batch), job, |(mut support, is_common), found| {
                self.grow(&mut support, is_common, found)
            })
        };
        let (mut support, mut batch, end) = (Vec::new(), Vec::new(), done.saturating_add(TASKS_PER_STEP));
        while *done < end && tasks.next_into(&mut support) {
            let unused = others().map(|(player, list)| list.len() - support[player].len()).sum();
            let is_common = self.share.depth(self.alive, unused) > 0;
            *done += 1;
            if !is_common && !self.share.has(*done as u64) {
                continue;
            }
            // The largest supports are too few for the threads, which then share the sieve of each.
            let is_rare = || Share { index: 0, count: job.threads() }.depth(self.alive, unused) > 0;
            if is_shared && !is_rare() {
                batch.push((support.clone(), is_common));
            } else {
                gather(&mut batch, found)?;
                self.grow(&mut support, is_common, found)?;
                report(*done);
            }
        }
        gather(&mut batch, found)?;
        job.poll()?;
        report(*done);
        Ok(*done < total)
    }
}
