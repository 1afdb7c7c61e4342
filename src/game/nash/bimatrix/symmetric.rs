//! The symmetric equilibria `(x, x)` of a symmetric game of two, without visiting the others.
//!
//! They are the points of one best-response polytope at which each strategy is unused or a best response. So
//! they form faces, whose vertices the [tree](super::tree) finds. Two vertices lie on one such face if each uses
//! only best responses to the other, and the maximal faces are the maximal cliques of that relation. Those are
//! listed as by Bron and Kerbosch, with a pivot.

use std::sync::Arc;

use super::cells::Contests;
use super::leaves::Search;
use super::optimal_faces;
use super::pair::Pair;
use crate::Result;
use crate::arith::pacing::{Pacer, sort};
use crate::arith::{Integer, clear_denominators};
use crate::context::Job;
use crate::game::nash::findings::Findings;
use crate::game::nash::payoffs::Payoffs;
use crate::game::nash::point::Equilibrium;
use crate::polytope::bits::{BitSet, Bits};

/// Finds each extreme symmetric equilibrium once, the pure ones first. The game has two players, and the
/// second one's matrix is the transpose of the first one's.
pub(in crate::game::nash) fn search(payoffs: &Arc<Payoffs>, found: &mut Findings, job: &Job) -> Result<()> {
    let (count, mut pacer) = (payoffs.format[0], Pacer::new(job));
    for own in 0..count {
        pacer.step(count)?;
        if (0..count).all(|rival| payoffs.of_strategy(0, rival)[own] <= payoffs.of_strategy(0, own)[own]) {
            found.add_point(Equilibrium::pure(payoffs, &[own; 2]), job)?;
        }
    }
    // The players have lost the same strategies, unless the removal stopped short. What one lost, both may.
    let mut alive = payoffs.surviving_strategies(job)?;
    let other = alive.swap_remove(1);
    alive[0].retain(|strategy| other.binary_search(strategy).is_ok());
    alive.push(alive[0].clone());
    if alive[0].len() == 1 {
        return Ok(());
    }
    let pair = Pair::new(payoffs, &alive, [0, 1], Vec::new(), job)?;
    let mut optimal = optimal_faces::vertices(&pair, &pair.places(), 1)?;
    if optimal.is_none() {
        let contests = Contests::new(&pair)?;
        let search = Search::new(&pair, contests.as_ref(), true)?;
        optimal = optimal_faces::vertices(&pair, &search.usable(), 1)?;
        if optimal.is_none() {
            return search.run(found);
        }
    }
    optimal.iter().flatten().flatten().try_for_each(|mix| pair.add([mix, mix], found))
}

/// The maximal convex sets of symmetric equilibria, given all the extreme ones as `points`. Each is the
/// ascending list of the indices of its vertices, and these lists ascend too.
pub(in crate::game::nash) fn convex_sets(points: &[Equilibrium], job: &Job) -> Result<Vec<Vec<usize>>> {
    job.reserve(points.len() * size_of::<Labels>())?;
    let labels: Vec<Labels> = points.iter().map(|point| Labels::of(point, job)).collect::<Result<_>>()?;
    // A vertex that uses all its best responses fixes every label, so it is alone.
    let (alone, candidates): (Vec<usize>, _) =
        (0..points.len()).partition(|&point| labels[point].best.is_subset(&labels[point].used));
    let (mut sets, mut pacer) = (Vec::from_iter(alone.into_iter().map(|point| vec![point])), Pacer::new(job));
    let mut pending = vec![Clique { members: Vec::new(), candidates, passed: Vec::new(), turns: None }];
    while let Some(mut clique) = pending.pop() {
        pacer.step(8 * (clique.members.len() + clique.candidates.len() + clique.passed.len()))?;
        if clique.turns.is_none() {
            clique.prepare(&labels);
            if clique.candidates.is_empty() && clique.passed.is_empty() && !clique.members.is_empty() {
                clique.members.sort_unstable();
                sets.push(clique.members);
                continue;
            }
        }
        let Some(point) = clique.turns.as_mut().and_then(Vec::pop) else { continue };
        clique.candidates.retain(|&other| other != point);
        let near = |list: &[usize]| {
            list.iter().copied().filter(|&other| labels[other].fits(&labels[point])).collect()
        };
        let members = [&clique.members[..], &[point]].concat();
        let larger = Clique {
            members,
            candidates: near(&clique.candidates),
            passed: near(&clique.passed),
            turns: None,
        };
        clique.passed.push(point);
        pending.extend([clique, larger]);
    }
    sort(job, &mut sets, Vec::cmp)?;
    Ok(sets)
}

/// The strategies that some points use, and those that are best responses to all of them.
#[derive(Clone)]
struct Labels {
    used: BitSet,
    best: BitSet,
}

impl Labels {
    fn of(point: &Equilibrium, job: &Job) -> Result<Self> {
        job.poll()?;
        let (used, weights) = (&point.support[1], clear_denominators(&point.centre[1]).0);
        let value = |own: usize| -> Integer {
            used.iter()
                .zip(&weights)
                .map(|(&other, weight)| &point.payoffs.of_strategy(0, own)[other] * weight)
                .sum()
        };
        let most = value(used[0]);
        let best = BitSet::of((0..point.format()[0]).filter(|&own| value(own) == most));
        Ok(Self { used: BitSet::of(used.iter().copied()), best })
    }

    fn fits(&self, other: &Self) -> bool {
        self.used.is_subset(&other.best) && other.used.is_subset(&self.best)
    }
}

/// A clique with the points that fit all its members: those that may join, and those whose turn is over.
struct Clique {
    members: Vec<usize>,
    candidates: Vec<usize>,
    passed: Vec<usize>,
    /// The candidates that are still to be tried.
    turns: Option<Vec<usize>>,
}

impl Clique {
    /// Takes in the candidates that fit all others, and chooses the turns.
    fn prepare(&mut self, labels: &[Labels]) {
        let Some(&first) = self.candidates.first() else { return };
        let mut all = labels[first].clone();
        for &point in &self.candidates {
            all.used.unite(&labels[point].used);
            all.best = all.best.intersection(&labels[point].best);
        }
        for point in self.candidates.extract_if(.., |point| labels[*point].fits(&all)) {
            self.members.push(point);
            self.passed.retain(|&other| labels[other].fits(&labels[point]));
        }
        // A maximal clique has the pivot, or a point that does not fit it.
        let freedom = |point: &&usize| labels[**point].best.count() - labels[**point].used.count();
        let pivot = self.candidates.iter().chain(&self.passed).max_by_key(freedom);
        let is_turn = |point: &usize| {
            pivot.is_some_and(|pivot| pivot == point || !labels[*point].fits(&labels[*pivot]))
        };
        self.turns = Some(self.candidates.iter().copied().filter(is_turn).collect());
    }
}
