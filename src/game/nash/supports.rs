//! Games with three or more players: the search through the supports.
//!
//! The supports of all players but one are listed, the small ones first. For each, the remaining
//! player's support grows one strategy at a time. Conditional dominance (Porter, Nudelman and Shoham)
//! removes most. Where they are many and the game has structure, [`branching`](super::branching) gives those that the relaxations leave. Of each
//! orbit only one is solved: subdivision settles the generic ones, and the rest are solved exactly at the end.

use std::collections::BTreeMap;
use std::sync::Arc;

use smallvec::SmallVec;

use super::findings::{Findings, Problem};
use super::payoffs::{Dominance, Indices, Payoffs, Support};
use super::point::Equilibrium;
use super::relaxation::{Range, Relaxation};
use super::share::Share;
use super::symmetry::{Group, Images, Relabelling, lowered, marks};
use super::{alike, exact};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Route};
use crate::real::subdivision::{Domain, MultilinearSystem};

const TASKS_PER_THREAD: usize = 128;
/// Of a larger group only some elements are listed, and then an orbit may be solved more than once.
const MOST_SYMMETRIES: usize = 512;
/// The cells spent on a test that only saves time, and on one that saves an exact solution.
const QUICK_TEST: usize = 8;
const THOROUGH_TEST: usize = 2048;

/// Where the parts of a search have found equilibria on a support, and whether they name them all.
pub(super) type Known = BTreeMap<Support, Option<Vec<Vec<Vec<Rational>>>>>;

/// Finds the equilibria that are not pure, where only the strategies in `alive` can be best responses. What is `known` takes the
/// place of the search.
pub(super) fn search(
    payoffs: &Arc<Payoffs>,
    alive: &Support,
    group: &Group,
    known: Option<&Known>,
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    let search = Search::new(payoffs, alive, group, Share::WHOLE, job)?;
    let mut images = Images::new((!search.symmetries.is_empty()).then_some(group), found);
    match known {
        Some(known) => found.gather(known.iter().collect(), job, |(support, roots), found| {
            search.restore(support, roots.as_deref(), found)
        })?,
        None => drop(search.run(found)?),
    }
    images.add(found, job)?;
    search.solve_undecided(found)?;
    images.add(found, job)
}

pub(super) struct Search<'a> {
    pub(super) payoffs: &'a Arc<Payoffs>,
    pub(super) alive: &'a Support,
    /// The player whose support grows, who has the most strategies.
    pub(super) grower: usize,
    pub(super) relaxation: Relaxation<'a>,
    /// Only the supports that none of these lowers are solved.
    pub(super) symmetries: Vec<Relabelling>,
    pub(super) share: Share,
    pub(super) job: &'a Job<'a>,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        payoffs: &'a Arc<Payoffs>,
        alive: &'a Support,
        group: &Group,
        share: Share,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let is_reduced = !group.0.is_empty() && job.takes(Route::Symmetry);
        let symmetries = if is_reduced { group.elements(MOST_SYMMETRIES, job)? } else { Vec::new() };
        let grower = (0..alive.len()).max_by_key(|&player| alive[player].len()).unwrap_or(0);
        Ok(Self {
            payoffs,
            alive,
            grower,
            relaxation: Relaxation { payoffs, alive, job },
            symmetries,
            share,
            job,
        })
    }

    /// Solves exactly what subdivision has left.
    pub(super) fn solve_undecided(&self, found: &mut Findings) -> Result<()> {
        let (job, mut undecided) = (self.job, std::mem::take(&mut found.undecided));
        undecided.sort_by_cached_key(|problem| {
            (problem.support.iter().map(Vec::len).sum::<usize>(), problem.support.clone())
        });
        let is_large = undecided.len() > job.thresholds().parallel_exact_supports && job.threads() > 1;
        let batch_size = if is_large { TASKS_PER_THREAD * job.threads() } else { 1 };
        for (index, batch) in undecided.chunks(batch_size).enumerate() {
            found.gather(batch.iter().collect(), job, |problem, found| {
                exact::solve(self.payoffs, problem, found, job)
            })?;
            job.report("solving supports exactly", index * batch_size + batch.len(), undecided.len());
        }
        Ok(())
    }

    /// The equilibrium with this support to which Newton's method leads from some `mixes`, if it is proved.
    pub(super) fn prove_near(
        &self,
        support: &Support,
        mixes: &[Vec<Rational>],
    ) -> Result<Option<Equilibrium>> {
        let rivals = Vec::from_iter(self.alive.iter().zip(support).map(|(alive, used)| without(alive, used)));
        let start =
            mixes.iter().filter(|mix| mix.len() > 1).flatten().map(|share| share.to_f64().value()).collect();
        let root = support_system(self.payoffs, support, &rivals, self.job)?.solve_near(start, self.job)?;
        Ok(root.map(|root| Equilibrium::of_root(self.payoffs, support.clone(), root)))
    }

    /// Proves the `roots` of a support again, or solves it if they are not named.
    fn restore(
        &self,
        support: &Support,
        roots: Option<&[Vec<Vec<Rational>>]>,
        found: &mut Findings,
    ) -> Result<()> {
        let proved = roots.map(|roots| {
            roots.iter().map(|mixes| self.prove_near(support, mixes)).collect::<Result<Option<Vec<_>>>>()
        });
        let Some(points) = proved.transpose()?.flatten() else { return self.solve_relaxed(support, found) };
        // A root on the border of two pieces comes from both.
        let first = found.points.len();
        for point in points {
            if !found.points[first..].iter().any(|known| known.is_near(&point)) {
                found.points.push(point);
            }
        }
        Ok(())
    }

    /// For a support on which the relaxations have had their say.
    pub(super) fn solve_relaxed(&self, support: &Support, found: &mut Findings) -> Result<()> {
        self.visit(support, &self.undominated(self.grower, support)?, true, Domain::UNSIFTED, found)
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

    /// Tries each support of the growing player against the others' in `support`, depth first. If all the parts of a search do so,
    /// each takes its share of those, or of their pieces.
    pub(super) fn grow(&self, support: &mut Support, is_common: bool, found: &mut Findings) -> Result<()> {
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
                let (depth, numbers) = if is_common {
                    self.share.pieces(self.alive, support)
                } else {
                    (0, Indices::from_elem(0, 1))
                };
                self.visit(
                    support,
                    &choices,
                    false,
                    Domain { depth, pieces: &numbers, is_sifted: true },
                    found,
                )?;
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
        domain: Domain,
        found: &mut Findings,
    ) -> Result<()> {
        if domain.pieces.is_empty()
            || support.iter().all(|strategies| strategies.len() == 1)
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
        } else if let Some(roots) =
            self.job.attempt(Route::Subdivision, || system.solve_in(domain, self.job))?
        {
            let point = |root| Equilibrium::of_root(self.payoffs, support.clone(), root);
            found.points.extend(roots.into_iter().map(point));
        } else if is_relaxed || self.relaxation.narrow(&mut Range::new(support.clone(), support.clone()))? {
            let off_boundary = || match system.off_boundary(self.job)? {
                Some(inner) => {
                    self.job.attempt(Route::Subdivision, || inner.solve_in(Domain::UNSIFTED, self.job))
                }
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
