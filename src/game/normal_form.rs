//! A game and its payoffs.

use std::ops::RangeInclusive;

use super::Tensor;
use super::format::{check_player, check_player_count, describe, payoff_count};
use super::labels::Labels;
use super::tensor::{Entry, default_range, reserve_entries};
use crate::arith::Rational;
use crate::context::Random;
use crate::poly::{Poly, Polynomial, Ring};
use crate::{Error, Result};

/// A finite game in normal form.
///
/// It has at most 256 players, 2^24 cells and 2^25 payoffs in all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Game {
    /// One for each player, all of one format and ring.
    tensors: Vec<Tensor>,
    pub(super) labels: Labels,
}

impl Game {
    /// The game whose payoffs are all 0. `format` gives each player's number of strategies. The
    /// variables of `coefficients` are the parameters that payoffs may use.
    pub fn new(format: &[usize], coefficients: &Ring) -> Result<Self> {
        Self::build(format, |_| Tensor::zero(format, coefficients))
    }

    /// Independent uniform payoffs: integers from -1000 to 1000 over QQ, any residue over ZZ/p.
    /// A seed gives the same game on every platform.
    pub fn random(format: &[usize], coefficients: &Ring, seed: u64) -> Result<Self> {
        Self::random_in_range(format, coefficients, default_range(coefficients), seed)
    }

    /// As [`Game::random`], with integers from `range`. A narrow range gives ties.
    pub fn random_in_range(
        format: &[usize],
        coefficients: &Ring,
        range: RangeInclusive<i64>,
        seed: u64,
    ) -> Result<Self> {
        let mut random = Random::from_seed(seed);
        Self::build(format, |_| Tensor::draw(format, coefficients, &range, &mut random))
    }

    /// From one tensor for each player, all of one format and one ring.
    pub fn from_tensors(tensors: Vec<Tensor>) -> Result<Self> {
        check_player_count(tensors.len())?;
        let format = tensors[0].format();
        if tensors.len() != format.len() {
            return Err(Error::invalid(format!(
                "a game of format {} needs {} payoff tensors, one for each player, but has {}",
                describe(format),
                format.len(),
                tensors.len()
            )));
        }
        payoff_count(format)?;
        let game = Self { tensors, labels: Labels::default() };
        game.tensors.iter().enumerate().try_for_each(|(player, tensor)| game.check_fit(player, tensor))?;
        Ok(game)
    }

    pub(super) fn build(format: &[usize], tensor: impl FnMut(usize) -> Result<Tensor>) -> Result<Self> {
        reserve_entries(payoff_count(format)?)?;
        Ok(Self { tensors: (0..format.len()).map(tensor).collect::<Result<_>>()?, labels: Labels::default() })
    }

    fn check_fit(&self, player: usize, tensor: &Tensor) -> Result<()> {
        let misfit = |found: String, wanted: String| {
            Err(Error::invalid(format!(
                "the tensor of player {player} has {found}, but the game has {wanted}"
            )))
        };
        if tensor.format() != self.format() {
            return misfit(format!("the format {}", describe(tensor.format())), describe(self.format()));
        }
        if tensor.coefficients() != self.coefficients() {
            return misfit(
                format!("coefficients {}", tensor.coefficients()),
                self.coefficients().to_string(),
            );
        }
        Ok(())
    }

    /// Each player's number of strategies.
    pub fn format(&self) -> &[usize] {
        self.tensors[0].format()
    }

    /// The number of players.
    pub fn players(&self) -> usize {
        self.tensors.len()
    }

    /// The number of pure strategy profiles.
    pub fn cells(&self) -> usize {
        self.tensors[0].cells()
    }

    /// The ring of the payoffs; its variables are the parameters.
    pub fn coefficients(&self) -> &Ring {
        self.tensors[0].coefficients()
    }

    /// What `player` gets when each player plays the strategy that `profile` names.
    pub fn payoff(&self, player: usize, profile: &[usize]) -> Result<Polynomial> {
        self.tensor(player)?.get(profile)
    }

    /// Sets one payoff to a number such as `-2/3` or `0.25`, or a polynomial in the parameters.
    pub fn set_payoff(&mut self, player: usize, profile: &[usize], value: &str) -> Result<()> {
        check_player(self.players(), player)?;
        self.tensors[player].set(profile, value)
    }

    /// All the payoffs of `player`.
    pub fn tensor(&self, player: usize) -> Result<&Tensor> {
        check_player(self.players(), player)?;
        Ok(&self.tensors[player])
    }

    /// Replaces all the payoffs of `player` by a tensor of the game's format and ring.
    pub fn set_tensor(&mut self, player: usize, tensor: Tensor) -> Result<()> {
        check_player(self.players(), player)?;
        self.check_fit(player, &tensor)?;
        self.tensors[player] = tensor;
        Ok(())
    }

    /// Each player's payoffs.
    pub fn tensors(&self) -> &[Tensor] {
        &self.tensors
    }

    pub(super) fn put(&mut self, player: usize, cell: usize, entry: Entry) -> Result<()> {
        self.tensors[player].put(cell, entry)
    }

    /// A payoff as a polynomial in the parameters, in a game that has no denominators.
    pub(crate) fn payoff_poly(&self, player: usize, cell: usize) -> Poly {
        let value = self.tensors[player].fraction(cell);
        assert!(value.denominator.is_none(), "the denominators of a game were not cleared");
        value.numerator
    }

    /// Each player's row-major payoffs. Undefined unless the game is over plain QQ; `purpose` is the
    /// subject of that message, as in "the correlated equilibrium polytope".
    pub(crate) fn rational_payoffs(&self, purpose: &str) -> Result<Vec<&[Rational]>> {
        let ring = self.coefficients();
        let advice = match ring.characteristic() {
            0 if ring.variables().is_empty() => {
                return Ok(self.tensors.iter().map(Tensor::numbers).collect());
            }
            0 => "substitute values for the parameters first",
            _ => "make the game over QQ, as a finite field has no order",
        };
        Err(Error::undefined(format!(
            "{purpose} needs rational payoffs, but the game is over {ring}; {advice}"
        )))
    }
}
