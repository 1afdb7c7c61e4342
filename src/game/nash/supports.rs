//! Games with three or more players: the search through the supports.
//!
//! The supports of all players but one are listed, the small ones first. For each, the remaining
//! player's support grows one strategy at a time. Conditional dominance (Porter, Nudelman and Shoham)
//! removes most, subdivision settles the generic ones, and the rest are solved exactly at the end.

use std::sync::Arc;

use smallvec::SmallVec;

use super::exact;
use super::findings::{Findings, Problem};
use super::payoffs::{Dominance, Indices, Payoffs, Support};
use super::point::Equilibrium;
use super::subsets::Supports;
use crate::Result;
use crate::context::{Job, Route};
use crate::real::subdivision::MultilinearSystem;

const TASKS_PER_THREAD: usize = 128;
/// The cells spent on a test that only saves time, and on one that saves an exact solution.
const QUICK_TEST: usize = 8;
const THOROUGH_TEST: usize = 2048;

/// Finds the equilibria that are not pure, where only the strategies in `alive` can be best responses.
pub(super) fn search(payoffs: &Arc<Payoffs>, alive: &Support, found: &mut Findings, job: &Job) -> Result<()> {
    let grower = (0..alive.len()).max_by_key(|&player| alive[player].len()).unwrap_or(0);
    let search = Search { payoffs, alive, grower, job };
    let subsets = |count: usize| 2_usize.saturating_pow(count.min(64) as u32) - 1;
    let mut lists: Vec<&[usize]> = alive.iter().map(Vec::as_slice).collect();
    lists[grower] = &lists[grower][..1];
    let total = lists.iter().map(|list| subsets(list.len())).fold(1, usize::saturating_mul);
    let is_large = total.saturating_mul(subsets(alive[grower].len())) > job.thresholds().parallel_supports;
    let batch_for =
        |is_large| if is_large && job.threads() > 1 { TASKS_PER_THREAD * job.threads() } else { 1 };
    let batch_size = batch_for(is_large);

    let (mut tasks, mut done, mut support) = (Supports::new(lists), 0, Vec::new());
    while tasks.next_into(&mut support) {
        if batch_size == 1 {
            done += 1;
            search.grow(&mut support, found)?;
        } else {
            let batch =
                Vec::from_iter([support.clone()].into_iter().chain(tasks.by_ref().take(batch_size - 1)));
            done += batch.len();
            found.gather(batch, job, |mut support, found| search.grow(&mut support, found))?;
        }
        job.report("searching supports", done, if total == usize::MAX { 0 } else { total });
    }

    let mut undecided = std::mem::take(&mut found.undecided);
    undecided.sort_by_key(|problem| problem.support.iter().map(Vec::len).sum::<usize>());
    let batch_size = batch_for(undecided.len() > job.thresholds().parallel_exact_supports);
    for (index, batch) in undecided.chunks(batch_size).enumerate() {
        found.gather(batch.iter().collect(), job, |problem, found| {
            exact::solve(payoffs, problem, found, job)
        })?;
        job.report("solving supports exactly", index * batch_size + batch.len(), undecided.len());
    }
    Ok(())
}

struct Search<'a> {
    payoffs: &'a Arc<Payoffs>,
    alive: &'a Support,
    /// The player whose support grows, who has the most strategies.
    grower: usize,
    job: &'a Job<'a>,
}

impl Search<'_> {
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
            } else {
                self.visit(support, &choices, found)?;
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

    fn visit(&self, support: &Support, choices: &[usize], found: &mut Findings) -> Result<()> {
        if support.iter().all(|strategies| strategies.len() == 1) {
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

        let sizes = support.iter().map(Vec::len).filter(|&size| size > 1).collect();
        let mut system = MultilinearSystem { sizes, equations: Vec::new(), inequalities: Vec::new() };
        for (player, strategies) in support.iter().enumerate() {
            let cells = self.payoffs.cells(support, Some(player));
            add_conditions(&mut system, self.payoffs, player, strategies, &rivals[player], &cells, self.job)?;
        }
        match self.job.attempt(Route::Subdivision, || system.solve(self.job))? {
            Some(roots) => {
                let point = |root| Equilibrium::of_root(self.payoffs, support.clone(), root);
                found.points.extend(roots.into_iter().map(point));
            }
            None => found.undecided.push(Problem { support: support.clone(), rivals: rivals.into_vec() }),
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
