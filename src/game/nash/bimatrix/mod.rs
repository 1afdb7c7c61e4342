//! Two players: the extreme equilibria, from their best-response polytopes.
//!
//! They are the pairs of vertices that together carry every label. A search of the [`tree`] of labels
//! leaves a few faces of the polytope of lower dimension. Only those are enumerated, exactly, and for
//! each vertex the face of the other polytope that has the missing labels, as in Avis, Rosenberg, Savani
//! and von Stengel.

mod dictionary;
mod side;
mod tree;

use std::sync::Arc;

use super::findings::Findings;
use super::payoffs::{Payoffs, Support};
use super::point::Equilibrium;
use super::supports::without;
use crate::Result;
use crate::arith::linear::RowSpace;
use crate::arith::lp::{Outcome, maximize};
use crate::arith::{IntVector, Integer, Rational};
use crate::context::{Job, Route};
use crate::polytope::Polytope;
use side::Side;
use tree::{Choice, Tree};

const CHOICES_PER_TASK: usize = 8;
const VERTICES_PER_TASK: usize = 256;
const TASKS_PER_BATCH: usize = 16;

/// Finds the extreme equilibria that are not pure, among the strategies in `alive`.
pub(super) fn search(
    payoffs: &Arc<Payoffs>,
    alive: &Support,
    mut players: [usize; 2],
    found: &mut Findings,
    job: &Job,
) -> Result<()> {
    players.sort_by_key(|&player| alive[player].len());
    let [few, many] = players;
    // Against one strategy, all that survive pay the same, so the vertices are pure.
    if alive[few].len() == 1 {
        return Ok(());
    }
    let (listed, other) =
        (Side::new(payoffs, alive, few, many, job)?, Side::new(payoffs, alive, many, few, job)?);
    let search = Search { payoffs, alive, few, many, listed, other, job };
    let is_lopsided = alive[many].len() / alive[few].len() >= job.thresholds().lopsided_ratio;
    if is_lopsided || !job.takes(Route::LabelTree) {
        job.took(Route::WholePolytope);
        return search.solve_leaf(&[], found);
    }
    let tree = Tree {
        polytopes: [search.listed.rounded(job)?, search.other.rounded(job)?],
        holds_everywhere: &|choices, label| search.holds_everywhere(choices, label),
        job,
    };
    let is_shared =
        job.threads() > 1 && alive[few].len() + alive[many].len() >= job.thresholds().parallel_labels;
    let mut starts = Vec::new();
    tree.walk(
        &[],
        if is_shared { CHOICES_PER_TASK + job.threads().ilog2() as usize } else { 0 },
        &mut |start| {
            starts.push(start.to_vec());
            Ok(())
        },
    )?;
    found.gather(starts, job, |start, found| {
        tree.walk(&start, usize::MAX, &mut |leaf| search.solve_leaf(leaf, found))
    })
}

/// The exact side of the search. The labels are the strategies of `few` and then those of `many`.
struct Search<'a> {
    payoffs: &'a Arc<Payoffs>,
    alive: &'a Support,
    few: usize,
    many: usize,
    /// The polytopes of `few` and of `many`.
    listed: Side<'a>,
    other: Side<'a>,
    job: &'a Job<'a>,
}

impl Search<'_> {
    /// The strategies of `few` and of `many` that are these labels, ascending.
    fn strategies(&self, labels: impl Iterator<Item = usize>) -> [Vec<usize>; 2] {
        let (own, opposing, mut lists) = (&self.alive[self.few], &self.alive[self.many], [vec![], vec![]]);
        for label in labels {
            match label.checked_sub(own.len()) {
                None => lists[0].push(own[label]),
                Some(place) => lists[1].push(opposing[place]),
            }
        }
        lists.iter_mut().for_each(|list| list.sort_unstable());
        lists
    }

    /// On the face of some choices: the strategies that may have weight, and the best responses.
    fn face_of(&self, choices: &[Choice]) -> [Vec<usize>; 2] {
        let [unused, best] = self.strategies(labels(choices, true));
        [without(&self.alive[self.few], &unused), best]
    }

    fn holds_everywhere(&self, choices: &[Choice], label: usize) -> Result<bool> {
        let ([usable, best], own, job) = (self.face_of(choices), &self.alive[self.few], self.job);
        let slacks = self.listed.slacks(&usable, job)?;
        let variable = match label.checked_sub(own.len()) {
            None => {
                IntVector::unit(usable.len() + 1, 1 + usable.partition_point(|&other| other < own[label]))
            }
            Some(place) => slacks[place].clone(),
        };
        let face = self.listed.face(&slacks, &best, job)?;
        if RowSpace::new(job, &face.equations)?.reduce(job, &variable)?.support().next().is_none() {
            return Ok(true);
        }
        Ok(match maximize(job, &face, &variable)? {
            Outcome::Optimal { point, .. } => variable.dot(&point).is_zero(),
            Outcome::Infeasible => true,
            Outcome::Unbounded => false,
        })
    }

    /// Finds the equilibria of each vertex that agrees with the `choices`.
    fn solve_leaf(&self, choices: &[Choice], found: &mut Findings) -> Result<()> {
        let ([usable, best], job) = (self.face_of(choices), self.job);
        if usable.is_empty() {
            return Ok(());
        }
        let [used, worse] = self.strategies(labels(choices, false));
        let slacks = self.listed.slacks(&usable, job)?;
        let face = Polytope::from_bounded(self.listed.face(&slacks, &best, job)?);
        let vertices = face.homogeneous_vertices(job)?;
        let solve_vertex = |index: usize, found: &mut Findings| {
            job.poll()?;
            let (vertex, mut support) = (vertices.get(index), self.alive.clone());
            support[self.few] = vertex.support().skip(1).map(|place| usable[place - 1]).collect();
            let mut slacks = slacks.iter();
            support[self.many].retain(|_| slacks.next().is_some_and(|slack| slack.dot(&vertex).is_zero()));
            let agrees = without(&used, &support[self.few]).is_empty()
                && without(&worse, &support[self.many]) == worse;
            if agrees && !support[self.few].is_empty() {
                self.add_partners(&vertex, &support, found)
            } else {
                Ok(())
            }
        };
        let batch_size = VERTICES_PER_TASK * TASKS_PER_BATCH;
        for start in (0..vertices.len()).step_by(batch_size) {
            let end = vertices.len().min(start + batch_size);
            found.gather((start..end).step_by(VERTICES_PER_TASK).collect(), job, |first, found| {
                (first..end.min(first + VERTICES_PER_TASK)).try_for_each(|index| solve_vertex(index, found))
            })?;
            if vertices.len() > batch_size {
                job.report("matching vertices", end, vertices.len());
            }
        }
        Ok(())
    }

    /// `support` has the strategies of the vertex, and the best responses to it.
    fn add_partners(&self, vertex: &IntVector, support: &Support, found: &mut Findings) -> Result<()> {
        let Self { few, many, job, .. } = *self;
        if self.other.is_surely_empty(support, job)? {
            return Ok(());
        }
        let face = Polytope::from_bounded(self.other.face(
            &self.other.slacks(&support[many], job)?,
            &support[few],
            job,
        )?);
        let own = probabilities(vertex);
        for partner in face.homogeneous_vertices(job)?.iter() {
            job.poll()?;
            let (mut used, mut mixes) = (vec![Vec::new(); support.len()], vec![Vec::new(); support.len()]);
            for (player, strategies) in support.iter().enumerate() {
                (used[player], mixes[player]) = match player {
                    _ if player == few => (strategies.clone(), own.clone()),
                    _ if player == many => (
                        partner.support().skip(1).map(|place| strategies[place - 1]).collect(),
                        probabilities(&partner),
                    ),
                    _ => (strategies.clone(), vec![Rational::ONE]),
                };
            }
            if used[few].len() + used[many].len() > 2 {
                found.add_point(Equilibrium::rational(self.payoffs, used, mixes), job)?;
            }
        }
        Ok(())
    }
}

fn labels(choices: &[Choice], is_held: bool) -> impl Iterator<Item = usize> {
    choices.iter().filter(move |choice| choice.is_held == is_held).map(|choice| choice.label)
}

/// The positive coordinates of a vertex, scaled to the sum 1.
fn probabilities(vertex: &IntVector) -> Vec<Rational> {
    let total: Integer = vertex.iter().skip(1).sum();
    vertex
        .support()
        .skip(1)
        .map(|place| Rational::from_parts_signed(vertex.get(place), total.clone()))
        .collect()
}
