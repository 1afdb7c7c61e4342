//! Two players: the extreme equilibria, from their best-response polytopes.
//!
//! They are the pairs of vertices that together carry every label. As in Avis, Rosenberg, Savani and
//! von Stengel, only the polytope of lower dimension is enumerated, and for each vertex the face of
//! the other one that has the missing labels. Nearly all of those faces are empty, which bounds in
//! floating point prove at once.

use std::sync::Arc;

use super::findings::Findings;
use super::payoffs::{Payoffs, Support};
use super::point::Equilibrium;
use super::supports::{best_response_system, without};
use crate::Result;
use crate::arith::lp::System;
use crate::arith::{IntVector, Integer, Rational};
use crate::context::Job;
use crate::polytope::Polytope;

const VERTICES_PER_TASK: usize = 256;
const TASKS_PER_BATCH: usize = 16;
/// Faces with more coordinates go straight to exact arithmetic.
const MAX_FILTERED_FACE: usize = 64;
const FILTER_CELLS: usize = 8;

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
    let listed = Side::new(payoffs, alive, few, many, job)?;
    let other = Side::new(payoffs, alive, many, few, job)?;
    let system = listed.face(&alive[few], &[], job)?;
    let responses = system.inequalities[alive[few].len()..].to_vec();
    let polytope = Polytope::from_bounded(system);
    let vertices = polytope.homogeneous_vertices(job)?;

    let complete = |vertex: &IntVector, found: &mut Findings| {
        job.poll()?;
        let mut support = alive.clone();
        support[few] = vertex.support().skip(1).map(|place| alive[few][place - 1]).collect();
        let is_tight = |(_, row): &(&usize, &IntVector)| row.dot(vertex).is_zero();
        support[many] = alive[many].iter().zip(&responses).filter(is_tight).map(|(&best, _)| best).collect();
        if support[few].is_empty() || other.is_surely_empty(&support, job)? {
            return Ok(());
        }
        let face = Polytope::from_bounded(other.face(&support[many], &support[few], job)?);
        for partner in face.homogeneous_vertices(job)? {
            job.poll()?;
            let (mut used, mut mixes) = (support.clone(), vec![vec![Rational::ONE]; support.len()]);
            used[many] = partner.support().skip(1).map(|place| support[many][place - 1]).collect();
            (mixes[few], mixes[many]) = (probabilities(vertex), probabilities(partner));
            if used[few].len() + used[many].len() > 2 {
                found.points.push(Equilibrium::rational(payoffs, used, mixes));
            }
        }
        Ok(())
    };
    let batch_size = VERTICES_PER_TASK * TASKS_PER_BATCH;
    for (index, batch) in vertices.chunks(batch_size).enumerate() {
        found.gather(batch.chunks(VERTICES_PER_TASK).collect(), job, |task, found| {
            task.iter().try_for_each(|vertex| complete(vertex, found))
        })?;
        job.report("matching vertices", index * batch_size + batch.len(), vertices.len());
    }
    Ok(())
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

/// A player's best-response polytope: the weights `x ≥ 0` on the player's strategies against which no
/// strategy of the opponent, with payoffs made positive, earns more than 1.
struct Side<'a> {
    payoffs: &'a Payoffs,
    alive: &'a Support,
    player: usize,
    opponent: usize,
    /// What is taken from each payoff of the opponent.
    offset: Integer,
}

impl<'a> Side<'a> {
    fn new(
        payoffs: &'a Payoffs,
        alive: &'a Support,
        player: usize,
        opponent: usize,
        job: &Job,
    ) -> Result<Self> {
        let (cells, mut least) = (payoffs.opposing_cells(alive, opponent), None);
        for &response in &alive[opponent] {
            job.poll()?;
            let values = payoffs.of_strategy(opponent, response);
            least = cells.iter().map(|&cell| &values[cell]).chain(least).min();
        }
        let offset = least.map_or(Integer::ZERO, |least| least - Integer::ONE);
        Ok(Self { payoffs, alive, player, opponent, offset })
    }

    /// The face on which only `strategies` have weight and the opponent's `best` earn exactly 1.
    fn face(&self, strategies: &[usize], best: &[usize], job: &Job) -> Result<System> {
        let (width, responses) = (strategies.len() + 1, &self.alive[self.opponent]);
        job.reserve(self.payoffs.form_bytes(width).saturating_mul(width + responses.len()))?;
        let mut support = self.alive.clone();
        support[self.player] = strategies.to_vec();
        let cells = self.payoffs.opposing_cells(&support, self.opponent);
        let row = |&response: &usize| {
            job.poll()?;
            let values = self.payoffs.of_strategy(self.opponent, response);
            let losses = cells.iter().map(|&cell| &self.offset - &values[cell]);
            Ok([Integer::ONE].into_iter().chain(losses).collect::<IntVector>())
        };
        let weights = (1..width).map(|place| job.poll().map(|()| IntVector::unit(width, place)));
        let inequalities = weights.chain(without(responses, best).iter().map(row)).collect::<Result<_>>()?;
        Ok(System { width, inequalities, equations: best.iter().map(row).collect::<Result<_>>()? })
    }

    /// True only if the face for the player's and the opponent's strategies in `support` is empty.
    fn is_surely_empty(&self, support: &Support, job: &Job) -> Result<bool> {
        if support[self.player].len() > MAX_FILTERED_FACE {
            return Ok(false);
        }
        let rivals = without(&self.alive[self.opponent], &support[self.opponent]);
        best_response_system(self.payoffs, self.opponent, support, &rivals, job)?
            .is_excluded(FILTER_CELLS, job)
    }
}
