//! One equilibrium where two players have a choice, in rationals.
//!
//! A game that is constant-sum in disguise is a linear program. Otherwise floating point guesses the supports,
//! whose ties are solved and checked exactly. Pivots are quicker as a rule, but in a large game they can be very
//! many, so smooth paths take turns with them. Pivots in integers are the general way.

use std::sync::Arc;

use super::lemke::Conditions;
use super::lemke_howson;
use super::tracing::Tracer;
use crate::arith::crt::Fractions;
use crate::arith::dixon::SquareSystem;
use crate::arith::pacing::Pacer;
use crate::arith::sparse::SparseRows;
use crate::arith::{Integer, Rational};
use crate::context::{Job, Route};
use crate::game::nash::Equilibrium;
use crate::game::nash::constant_sum::zero_sum_matrix;
use crate::game::nash::maximin::solve_zero_sum;
use crate::game::nash::payoffs::{Payoffs, Support};
use crate::{Error, Result};

const STARTS: usize = 24;
const STARTS_PER_PATH: usize = 4;
/// The pivots of the first starts for each strategy. They double with each path.
const PIVOTS_PER_STRATEGY: usize = 12;
/// Ties need bonuses above the rounding errors, and near-ties need them below the differences.
const BONUSES: [f64; 3] = [1e-9, 1e-7, 1e-12];

/// The game on the strategies in `alive`, in which only the two `players` have several.
pub(super) struct Pair<'a> {
    pub(super) payoffs: &'a Arc<Payoffs>,
    pub(super) alive: &'a Support,
    pub(super) players: [usize; 2],
    pub(super) job: &'a Job<'a>,
}

impl<'a> Pair<'a> {
    pub(super) fn short_ways(&self) -> Result<Option<Equilibrium>> {
        let job = self.job;
        if let Some(point) = job.attempt(Route::ConstantSum, || self.by_program())? {
            return Ok(Some(point));
        }
        let (conditions, mut tracer) = (Conditions::new(self.payoffs, self.alive, self.players, job)?, None);
        for start in 0..STARTS {
            job.report("following paths", start, 0);
            if let Some(point) = job.attempt(Route::LemkeHowson, || self.by_pivots(&conditions, start))? {
                return Ok(Some(point));
            }
            if start % STARTS_PER_PATH == 1
                && let Some(point) = job.attempt(Route::TracedPath, || self.by_path(&mut tracer))?
            {
                return Ok(Some(point));
            }
        }
        Ok(None)
    }

    pub(super) fn finish(&self) -> Result<Equilibrium> {
        let bases = lemke_howson::bases(self.payoffs, self.alive, self.players, self.job)?;
        self.check(&bases)?.ok_or_else(|| Error::internal("a path of exact pivots ends in no equilibrium"))
    }

    fn by_program(&self) -> Result<Option<Equilibrium>> {
        let Some(matrix) = zero_sum_matrix(self.payoffs, self.alive, self.players, self.job)? else {
            return Ok(None);
        };
        let (_, mixes) = solve_zero_sum([matrix.len(), matrix[0].len()], |i, j| &matrix[i][j], self.job)?;
        self.point(&self.players.map(|player| (0..self.alive[player].len()).collect()), mixes).map(Some)
    }

    fn by_pivots(&self, conditions: &Conditions, start: usize) -> Result<Option<Equilibrium>> {
        let strategies: usize = self.players.iter().map(|&player| self.alive[player].len()).sum();
        let manner = (0.5 * (1 + start % 4) as f64, BONUSES[start % BONUSES.len()]);
        let pivots = (PIVOTS_PER_STRATEGY * strategies) << (start / STARTS_PER_PATH);
        let guess = conditions.guess(manner, pivots, &mut self.job.random(&start), self.job)?;
        guess.map_or(Ok(None), |bases| self.check(&bases))
    }

    fn by_path(&self, tracer: &mut Option<Tracer<'a>>) -> Result<Option<Equilibrium>> {
        let tracer = match tracer {
            Some(tracer) => tracer,
            None => tracer.insert(Tracer::new(self.payoffs, self.alive, self.job)?),
        };
        tracer.trace(|landing, _| {
            self.check(&self.players.map(|player| {
                let places =
                    landing.support[player].iter().map(|used| self.alive[player].binary_search(used));
                places.flatten().collect()
            }))
        })
    }

    /// The point at which each player's strategies at these places tie, if it is unique and an equilibrium.
    fn check(&self, bases: &[Vec<usize>; 2]) -> Result<Option<Equilibrium>> {
        let (size, job) = (bases[0].len(), self.job);
        let (mut mixes, mut is_strict, mut pacer) = (<[Fractions; 2]>::default(), true, Pacer::new(job));
        if bases[1].len() != size || size == 0 {
            return Ok(None);
        }
        for (own, other) in [(0, 1), (1, 0)] {
            let player = self.players[own];
            let cells = self.payoffs.opposing_cells(self.alive, player);
            let row = |place: usize| {
                let values = self.payoffs.of_strategy(player, self.alive[player][place]);
                bases[other].iter().map(|&at| &values[cells[at]])
            };
            job.reserve(self.payoffs.form_bytes(2 * size * size))?;
            let (mut matrix, mut right) = (SparseRows::default(), vec![Integer::ZERO; size]);
            for &place in &bases[own][1..] {
                pacer.step(size)?;
                matrix.push(row(place).zip(row(bases[own][0])).map(|(a, b)| a - b).enumerate());
            }
            matrix.push((0..size).map(|at| (at, Integer::ONE)));
            right[size - 1] = Integer::ONE;
            let Some(system) = SquareSystem::new(job, matrix)? else { return Ok(None) };
            let (weights, denominator) = system.solve(job, &right)?;
            if weights.iter().any(|weight| *weight < Integer::ZERO) {
                return Ok(None);
            }
            is_strict &= !weights.iter().any(Integer::is_zero);
            let value =
                |place| row(place).zip(&weights).map(|(value, weight)| value * weight).sum::<Integer>();
            let earned = value(bases[own][0]);
            for rival in
                (0..self.alive[player].len()).filter(|place| bases[own].binary_search(place).is_err())
            {
                pacer.step(size * size)?;
                match value(rival).cmp(&earned) {
                    std::cmp::Ordering::Greater => return Ok(None),
                    order => is_strict &= order.is_lt(),
                }
            }
            mixes[other] = (weights, denominator);
        }
        // With no other best reply, an equilibrium nearby would solve the same equations.
        let mut point = self.point(bases, mixes)?;
        point.isolated = is_strict.then_some(true);
        Ok(Some(point))
    }

    /// From the probabilities of the strategies at these places.
    fn point(&self, places: &[Vec<usize>; 2], mixes: [Fractions; 2]) -> Result<Equilibrium> {
        let (mut support, mut centre) = (self.alive.clone(), vec![vec![Rational::ONE]; self.alive.len()]);
        for ((player, places), (weights, denominator)) in self.players.into_iter().zip(places).zip(mixes) {
            (support[player], centre[player]) = Default::default();
            for (&place, weight) in places.iter().zip(weights).filter(|(_, weight)| !weight.is_zero()) {
                self.job.poll()?;
                support[player].push(self.alive[player][place]);
                centre[player].push(Rational::from_parts(weight, denominator.clone()));
            }
        }
        Ok(Equilibrium::rational(self.payoffs, support, centre))
    }
}
