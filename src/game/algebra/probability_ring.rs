//! The ring of joint probabilities, and its one-based twin, the Markov ring.

use super::terms::{indexed_name, reserve_terms, ring_before, sum_of_variables};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::{cell_count, cell_of, describe, profiles};
use crate::ideal::Ideal;
use crate::poly::ring::{check_name, check_variable_count};
use crate::poly::{Polynomial, Ring, RingMap};
use crate::{Error, Result};

/// The polynomial ring with a variable for each cell of a format: `p_0_2_1` is the probability
/// that three players play the strategies 0, 2 and 1. Cells come in row-major order, and the
/// parameters follow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProbabilityRing {
    format: Vec<usize>,
    coefficients: Ring,
    name: String,
    ring: Ring,
}

impl ProbabilityRing {
    /// The ring for games of this format over `coefficients`, with the variables `name_0_0`, ...
    pub fn new(format: &[usize], coefficients: &Ring, name: &str) -> Result<Self> {
        check_name(name)?;
        let ring = ring_of_cells(format, coefficients, name, 0)?;
        Ok(Self { format: format.to_vec(), coefficients: coefficients.clone(), name: name.to_owned(), ring })
    }

    /// The ring of the polynomials and ideals.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Each player's number of strategies.
    pub fn format(&self) -> &[usize] {
        &self.format
    }

    /// The ring of the payoffs; its variables are the parameters.
    pub fn coefficients(&self) -> &Ring {
        &self.coefficients
    }

    /// The number of probabilities, which are the first variables.
    pub fn cells(&self) -> usize {
        self.format.iter().product()
    }

    /// The probability that each player plays the strategy that `profile` names.
    pub fn variable(&self, profile: &[usize]) -> Result<Polynomial> {
        self.ring.variable(cell_of(&self.format, profile)?)
    }

    /// The ideal that says that the probabilities add up to 1.
    pub fn sum_ideal(&self) -> Result<Ideal> {
        let sum = sum_of_variables(&self.ring, 0..self.cells(), true, &Job::unlimited())?;
        Ok(Ideal::from_polys(&self.ring, vec![sum]))
    }

    /// The same ring with strategies counted from 1, as Macaulay2's `GraphicalModels` has it. Its
    /// variables are `q_1_1`, ... if ours are named `p`, and `p_1_1`, ... otherwise.
    pub fn markov_ring(&self) -> Result<Ring> {
        ring_of_cells(&self.format, &self.coefficients, if self.name == "p" { "q" } else { "p" }, 1)
    }

    /// The isomorphism to [`ProbabilityRing::markov_ring`].
    pub fn map_to_markov_ring(&self) -> Result<RingMap> {
        renaming(&self.ring, &self.markov_ring()?)
    }

    /// The isomorphism from [`ProbabilityRing::markov_ring`].
    pub fn map_from_markov_ring(&self) -> Result<RingMap> {
        renaming(&self.markov_ring()?, &self.ring)
    }

    pub(super) fn check_game(&self, game: &Game) -> Result<()> {
        if game.format() != self.format {
            return Err(Error::invalid(format!(
                "the game has the format {}, but the probability ring has {}",
                describe(game.format()),
                describe(&self.format)
            )));
        }
        let same = game.coefficients().check_same(&self.coefficients);
        same.map_err(|error| error.at("the coefficients of the game and of the probability ring"))
    }
}

impl Game {
    /// The ring of the game's joint probabilities, with variables named `p`.
    pub fn probability_ring(&self) -> Result<ProbabilityRing> {
        ProbabilityRing::new(self.format(), self.coefficients(), "p")
    }
}

fn ring_of_cells(format: &[usize], coefficients: &Ring, stem: &str, first_index: usize) -> Result<Ring> {
    check_variable_count(cell_count(format)?)?;
    let name = |profile: Vec<usize>| indexed_name(stem, profile.into_iter().map(|index| index + first_index));
    ring_before(profiles(format)?.map(name).collect(), coefficients)
}

fn renaming(source: &Ring, target: &Ring) -> Result<RingMap> {
    let count = target.variables().len();
    reserve_terms("the map", 2 * count, target, &Job::unlimited())?;
    RingMap::new(source, target, &(0..count).map(|index| target.variable(index)).collect::<Result<Vec<_>>>()?)
}
