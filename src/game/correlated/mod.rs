//! Correlated equilibria (Aumann): distributions on the strategy profiles under which no player gains
//! by playing another strategy than the one recommended. See [`Game::correlated_polytope`].

mod incentives;
mod opposed;
mod optimum;
mod payoffs;
#[cfg(test)]
mod program_tests;
#[cfg(test)]
mod tests;

pub use optimum::{Multiplier, Objective, Optimum, Sense};

use super::Game;
use super::format::{describe, profile_of};
use super::nash::Equilibrium;
use crate::arith::lp::Constraints;
use crate::arith::{IntVector, Integer};
use crate::context::Job;
use crate::polytope::{MAX_AMBIENT_DIM, Polytope};
use crate::{Context, Error, Result};

/// The limit on inequalities times cells.
const MAX_COEFFICIENTS: usize = 1 << 26;

/// Which deviations a correlated equilibrium has to withstand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Correlation {
    /// A player may deviate after hearing the recommendation.
    Ordinary,
    /// A player may only commit to one strategy before hearing it.
    Coarse,
}

impl Game {
    /// The polytope of correlated equilibria, with one coordinate for each cell in row-major order.
    ///
    /// It is undefined unless the game is over plain QQ. The limits are 4096 cells, and 2^26 for the
    /// cells times the number of inequalities.
    pub fn correlated_polytope(&self, context: &Context) -> Result<Polytope> {
        Ok(Polytope::from_bounded(self.correlated_system(Correlation::Ordinary, &context.start()?)?))
    }

    /// As [`Game::correlated_polytope`], for [`Correlation::Coarse`].
    pub fn coarse_correlated_polytope(&self, context: &Context) -> Result<Polytope> {
        Ok(Polytope::from_bounded(self.correlated_system(Correlation::Coarse, &context.start()?)?))
    }

    /// The smallest face of [`Game::correlated_polytope`] that holds the product distribution of one of the game's Nash equilibria.
    /// That lies in the face's relative interior, and is a vertex exactly if the face has dimension 0.
    pub fn correlated_face(&self, context: &Context, equilibrium: &Equilibrium) -> Result<Polytope> {
        let (job, format) = (context.start()?, self.format());
        equilibrium.check_game(self, &job)?;
        let (mut system, replies, support) = (
            self.correlated_system(Correlation::Ordinary, &job)?,
            equilibrium.best_responses(&job)?,
            equilibrium.support(),
        );
        let is_unused =
            |cell: usize| profile_of(format, cell).iter().zip(support).any(|(own, used)| !used.contains(own));
        let mut is_tight = Vec::from_iter((0..self.cells()).map(is_unused));
        for (player, &count) in format.iter().enumerate() {
            let pairs = (0..count).flat_map(|told| {
                (0..count).filter(move |&other| other != told).map(move |other| (told, other))
            });
            is_tight.extend(
                pairs.map(|(told, other)| {
                    !support[player].contains(&told) || replies[player].contains(&other)
                }),
            );
        }
        system.equations.extend(
            system
                .inequalities
                .iter()
                .zip(is_tight)
                .filter(|(_, is_tight)| *is_tight)
                .map(|(row, _)| row.clone()),
        );
        Ok(Polytope::from_bounded(system))
    }

    /// The probability simplex, then an inequality for each player and deviation.
    fn correlated_system(&self, correlation: Correlation, job: &Job) -> Result<Constraints> {
        let payoffs = self.rational_payoffs("the correlated equilibrium polytope")?;
        let (format, cells) = (self.format(), self.cells());
        job.reserve(self.check_correlated_size(correlation)? * size_of::<i64>())?;
        let width = cells + 1;
        let probabilities = (1..width).map(|cell| job.poll().map(|()| IntVector::unit(width, cell)));
        let mut inequalities = probabilities.collect::<Result<Vec<_>>>()?;
        incentives::for_each_incentive(job, (format, &payoffs), correlation, |_, _, terms| {
            let mut row = vec![Integer::ZERO; width];
            terms.drain(..).for_each(|(cell, loss)| row[cell + 1] = loss);
            inequalities.push(row.into_iter().collect());
            job.poll()
        })?;
        let total = (0..width).map(|column| if column == 0 { Integer::NEG_ONE } else { Integer::ONE });
        Ok(Constraints { width, inequalities, equations: vec![total.collect()] })
    }

    /// The number of coefficients of the inequalities, for a game within the limits.
    pub(super) fn check_correlated_size(&self, correlation: Correlation) -> Result<usize> {
        let (format, cells) = (self.format(), self.cells());
        let name = describe(format);
        if cells > MAX_AMBIENT_DIM {
            return Err(Error::limit(format!(
                "the format {name} has {cells} cells; the limit for a correlated equilibrium polytope is {MAX_AMBIENT_DIM}"
            )));
        }
        let deviations = |&strategies: &usize| match correlation {
            Correlation::Ordinary => strategies * (strategies - 1),
            Correlation::Coarse => strategies,
        };
        let inequalities = cells + format.iter().map(deviations).sum::<usize>();
        Some(inequalities.saturating_mul(cells)).filter(|&count| count <= MAX_COEFFICIENTS).ok_or_else(|| {
        Error::limit(format!(
            "the format {name} has {inequalities} inequalities on {cells} cells; the limit for their product is {MAX_COEFFICIENTS}"
        ))
    })
    }
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/correlated.md")]
struct Guide;
