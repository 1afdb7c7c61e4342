//! Games with three or more players: the search through the supports.
//!
//! The supports of all players but one are listed, the small ones first. For each, the remaining
//! player's support grows one strategy at a time. Conditional dominance (Porter, Nudelman and Shoham)
//! removes most. Where they are too many to list, [`Branching`] gives those that the relaxations leave. Of each
//! orbit only one is solved: subdivision settles the generic ones, and the rest are solved exactly at the end.

use std::collections::BTreeSet;
use std::sync::Arc;

use smallvec::SmallVec;

use super::branching::Branching;
use super::findings::{Findings, Problem};
use super::payoffs::{Dominance, Indices, Payoffs, Support};
use super::point::Equilibrium;
use super::relaxation::{Range, Relaxation};
use super::subsets::Supports;
use super::symmetry::{Group, Images, Relabelling, lowered, marked, marks};
use super::{alike, exact};
use crate::Result;
use crate::context::{Job, Route};
use crate::real::subdivision::MultilinearSystem;

const TASKS_PER_THREAD: usize = 128;
/// Of a larger group only some elements are listed, and then an orbit may be solved more than once.
const MOST_SYMMETRIES: usize = 512;
/// The cells spent on a test that only saves time, and on one that saves an exact solution.
const QUICK_TEST: usize = 8;
const THOROUGH_TEST: usize = 2048;

/// Finds the equilibria that are not pure, where only the strategies in `alive` can be best responses.
pub(super) fn search(
    payoffs: &Arc<Payoffs>,
    alive: &Support,
    group: &Group,
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    let is_reduced = !group.0.is_empty() && job.takes(Route::Symmetry);
    let symmetries = if is_reduced { group.elements(MOST_SYMMETRIES, job)? } else { Vec::new() };
    let grower = (0..alive.len()).max_by_key(|&player| alive[player].len()).unwrap_or(0);
    let relaxation = Relaxation { payoffs, alive, job };
    let search = Search { payoffs, alive, grower, relaxation, symmetries, job };
    let mut images = Images::new(is_reduced.then_some(group), found);
    let count = alive.iter().map(|list| subsets(list.len())).fold(1, usize::saturating_mul);
    let may_branch = job.may_take(Route::Beliefs) || job.may_take(Route::CorrelatedRelaxation);
    let most_listed = job.thresholds().most_listed_supports;
    let is_structured = || !group.0.is_empty() || payoffs.has_many_ties(alive);
    if may_branch && count > most_listed && (is_wide(alive, grower) || most_listed == 0 || is_structured()) {
        search.branch(found)?;
    } else {
        search.list(count, found)?;
    }
    images.add(found, job)?;

    let mut undecided = std::mem::take(&mut found.undecided);
    undecided.sort_by_key(|problem| problem.support.iter().map(Vec::len).sum::<usize>());
    let batch_size = batch_for(undecided.len() > job.thresholds().parallel_exact_supports, job);
    for (index, batch) in undecided.chunks(batch_size).enumerate() {
        found.gather(batch.iter().collect(), job, |problem, found| {
            exact::solve(payoffs, problem, found, job)
        })?;
        job.report("solving supports exactly", index * batch_size + batch.len(), undecided.len());
    }
    images.add(found, job)
}

/// Whether the relaxations pay even in a game without structure. Where the opponents of the growing player have few
/// strategies, dominance prunes as well: a random 3×3×12 game is listed in half the time, and 4×4×5 in 1.5 times as much.
fn is_wide(alive: &Support, grower: usize) -> bool {
    let others =
        || alive.iter().enumerate().filter(|&(player, _)| player != grower).map(|(_, list)| list.len());
    others().any(|count| count >= 4) && others().map(subsets).fold(1, usize::saturating_mul) > 100
}

fn subsets(count: usize) -> usize {
    2_usize.saturating_pow(count.min(64) as u32) - 1
}

fn batch_for(is_large: bool, job: &Job) -> usize {
    if is_large && job.threads() > 1 { TASKS_PER_THREAD * job.threads() } else { 1 }
}

struct Search<'a> {
    payoffs: &'a Arc<Payoffs>,
    alive: &'a Support,
    /// The player whose support grows, who has the most strategies.
    grower: usize,
    relaxation: Relaxation<'a>,
    /// Only the supports that none of these lowers are solved.
    symmetries: Vec<Relabelling>,
    job: &'a Job<'a>,
}

impl Search<'_> {
    /// Visits the supports that the relaxations leave.
    fn branch(&self, found: &mut Findings) -> Result<()> {
        let (mut tree, mut seen) = (Branching::new(&self.relaxation, &self.symmetries), BTreeSet::new());
        let mut done = 0;
        while let Some(mut supports) = tree.next_round()? {
            if !self.symmetries.is_empty() {
                let least =
                    supports.iter().map(|support| lowered(marks(self.payoffs, support), &self.symmetries));
                let new = least.filter(|marks| seen.insert(marks.clone()));
                supports = new.map(|marks| marked(self.payoffs, &marks)).collect();
            }
            done += supports.len();
            found.gather(supports, self.job, |support, found| {
                self.visit(&support, &self.undominated(self.grower, &support)?, true, found)
            })?;
            self.job.report("searching supports", done, 0);
        }
        Ok(())
    }

    /// Visits all the supports, which are `count`, but for those that dominance rules out.
    fn list(&self, count: usize, found: &mut Findings) -> Result<()> {
        let (job, mut lists) = (self.job, Vec::from_iter(self.alive.iter().map(Vec::as_slice)));
        lists[self.grower] = &lists[self.grower][..1];
        let total = lists.iter().map(|list| subsets(list.len())).fold(1, usize::saturating_mul);
        let batch_size = batch_for(count > job.thresholds().parallel_supports, job);
        let (mut tasks, mut done, mut support) = (Supports::new(lists), 0, Vec::new());
        while tasks.next_into(&mut support) {
            if batch_size == 1 {
                done += 1;
                self.grow(&mut support, found)?;
            } else {
                let batch =
                    Vec::from_iter([support.clone()].into_iter().chain(tasks.by_ref().take(batch_size - 1)));
                done += batch.len();
                found.gather(batch, job, |mut support, found| self.grow(&mut support, found))?;
            }
            job.report("searching supports", done, if total == usize::MAX { 0 } else { total });
        }
        Ok(())
    }

    fn is_lowest(&self, support: &Support) -> bool {
        self.symmetries.is_empty() || {
            let marks = marks(self.payoffs, support);
            lowered(marks.clone(), &self.symmetries) == marks
        }
    }

    fn undominated(&self, player: usize, support: &Support) -> Result<Indices> {
        self.payoffs.undominated(player, &self.alive[player], support, Dominance::Weak, self.job)
    }

    /// Tries each support of the growing player against the others' in `support`, depth first.
    fn grow(&self, support: &mut Support, found: &mut Findings) -> Result<()> {
        let choices = self.undominated(self.grower, support)?;
        let (mut places, mut next) = (Indices::new(), 0);
        loop {
            if next == choices.len() {
                let Some(last) = places.pop() else { return Ok(()) };
                next = last + 1;
                continue;
            }
            self.job.poll()?;
            places.push(next);
            support[self.grower].clear();
            support[self.grower].extend(places.iter().map(|&place| choices[place]));
            next += 1;
            let is_tested = choices.len() > self.job.thresholds().most_untested_choices;
            if (is_tested || is_overdetermined(support, self.grower))
                && self.never_best_together(self.grower, support, &choices)?
            {
                places.pop();
            } else if self.is_lowest(support) {
                self.visit(support, &choices, false, found)?;
            }
        }
    }

    /// True only if no mix of the opponents' supports makes all of a player's support best among `choices`.
    fn never_best_together(&self, player: usize, support: &Support, choices: &[usize]) -> Result<bool> {
        let effort = if is_overdetermined(support, player) { THOROUGH_TEST } else { QUICK_TEST };
        let rivals = without(choices, &support[player]);
        self.job.shows(Route::Exclusion, || {
            best_response_system(self.payoffs, player, support, &rivals, self.job)?
                .is_excluded(effort, self.job)
        })
    }

    /// `choices` are the undominated strategies of the growing player. `is_relaxed` tells whether the
    /// relaxations have had their say.
    fn visit(
        &self,
        support: &Support,
        choices: &[usize],
        is_relaxed: bool,
        found: &mut Findings,
    ) -> Result<()> {
        if support.iter().all(|strategies| strategies.len() == 1)
            || support[self.grower].iter().any(|strategy| !choices.contains(strategy))
        {
            return Ok(());
        }
        let mut rivals = SmallVec::<[_; 8]>::new();
        for (player, strategies) in support.iter().enumerate() {
            if player == self.grower {
                rivals.push(without(choices, strategies));
                continue;
            }
            let standing = self.undominated(player, support)?;
            if strategies.iter().any(|strategy| standing.binary_search(strategy).is_err())
                || (is_overdetermined(support, player)
                    && self.never_best_together(player, support, &standing)?)
            {
                return Ok(());
            }
            rivals.push(without(&standing, strategies));
        }

        let system = support_system(self.payoffs, support, &rivals, self.job)?;
        let problem = || Problem { support: support.clone(), rivals: rivals.to_vec() };
        let by_classes = || {
            // Subdivision would prove its points, so this must too.
            let solve = || alike::solve(self.payoffs, &problem(), &system, &self.job.proving());
            self.job.attempt(Route::AlikePlayers, solve)
        };
        let is_crowded = system.sizes.len() > self.job.thresholds().most_subdivided_mixers;
        if is_crowded && let Some(points) = by_classes()? {
            found.points.extend(points);
        } else if let Some(roots) = self.job.attempt(Route::Subdivision, || system.solve(self.job))? {
            let point = |root| Equilibrium::of_root(self.payoffs, support.clone(), root);
            found.points.extend(roots.into_iter().map(point));
        } else if is_relaxed || self.relaxation.narrow(&mut Range::new(support.clone(), support.clone()))? {
            let off_boundary = || match system.off_boundary(self.job)? {
                Some(inner) => self.job.attempt(Route::Subdivision, || inner.solve(self.job)),
                None => Ok(None),
            };
            if let Some(roots) = self.job.attempt(Route::OffBoundary, off_boundary)? {
                found.points.extend(
                    roots.into_iter().map(|root| Equilibrium::of_root(self.payoffs, support.clone(), root)),
                );
            } else if !is_crowded && let Some(points) = by_classes()? {
                found.points.extend(points);
            } else {
                found.undecided.push(problem());
            }
        }
        Ok(())
    }
}

/// Whether a player has more equations than the opponents have unknowns.
fn is_overdetermined(support: &Support, player: usize) -> bool {
    2 * (support[player].len() - 1) > support.iter().map(|strategies| strategies.len() - 1).sum()
}

/// For ascending lists.
pub(super) fn without(strategies: &[usize], removed: &[usize]) -> Vec<usize> {
    strategies.iter().copied().filter(|strategy| removed.binary_search(strategy).is_err()).collect()
}

/// Each player's own strategies pay the same, and the `rivals` no more.
pub(super) fn support_system(
    payoffs: &Payoffs,
    support: &Support,
    rivals: &[Vec<usize>],
    job: &Job,
) -> Result<MultilinearSystem> {
    let sizes = support.iter().map(Vec::len).filter(|&size| size > 1).collect();
    let mut system = MultilinearSystem { sizes, equations: Vec::new(), inequalities: Vec::new() };
    for (player, strategies) in support.iter().enumerate() {
        let cells = payoffs.cells(support, Some(player));
        add_conditions(&mut system, payoffs, player, strategies, &rivals[player], &cells, job)?;
    }
    Ok(system)
}

/// On the opponents' supports: a player's own strategies pay the same, and the `rivals` no more.
pub(super) fn best_response_system(
    payoffs: &Payoffs,
    player: usize,
    support: &Support,
    rivals: &[usize],
    job: &Job,
) -> Result<MultilinearSystem> {
    let opponents = support.iter().enumerate().filter(|&(other, _)| other != player);
    let sizes = opponents.map(|(_, strategies)| strategies.len()).filter(|&size| size > 1).collect();
    let mut system = MultilinearSystem { sizes, equations: Vec::new(), inequalities: Vec::new() };
    let cells = payoffs.opposing_cells(support, player);
    add_conditions(&mut system, payoffs, player, &support[player], rivals, &cells, job)?;
    Ok(system)
}

fn add_conditions(
    system: &mut MultilinearSystem,
    payoffs: &Payoffs,
    player: usize,
    strategies: &[usize],
    rivals: &[usize],
    cells: &[usize],
    job: &Job,
) -> Result<()> {
    job.reserve(payoffs.form_bytes(cells.len()).saturating_mul(strategies.len() + rivals.len()))?;
    let advantage = |&other: &usize| payoffs.advantage(player, strategies[0], other, cells);
    system.equations.extend(strategies[1..].iter().map(advantage));
    system.inequalities.extend(rivals.iter().map(advantage));
    Ok(())
}
