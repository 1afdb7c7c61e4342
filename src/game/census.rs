//! Random games that are generic enough for a census: so many values are drawn from that a tie, or any other coincidence, is rare.

use std::str::FromStr;

use hashbrown::HashMap;

use super::format::{describe, profile_of};
use super::tensor::{Entry, default_range};
use super::{Game, Tensor};
use crate::arith::Rational;
use crate::context::Random;
use crate::poly::Ring;
use crate::poly::text::quoted;
use crate::{Error, Result};

const LARGEST_PAYOFF: i64 = 1_000_000_000;

/// Which games are drawn from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GameKind {
    /// All.
    #[default]
    General,
    /// Those that every permutation of the players leaves as they are.
    Symmetric,
    /// Those whose payoffs add up to 0 in each cell.
    ZeroSum,
}

/// Reads `general`, `symmetric` or `zero-sum`.
impl FromStr for GameKind {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text {
            "general" => Ok(Self::General),
            "symmetric" => Ok(Self::Symmetric),
            "zero-sum" => Ok(Self::ZeroSum),
            _ => Err(Error::invalid(format!(
                "{} is no kind of game; use general, symmetric or zero-sum",
                quoted(text)
            ))),
        }
    }
}

impl Game {
    /// A game of this kind whose free payoffs are independent and uniform: integers up to ±10^9 over QQ, any residue over ZZ/p.
    /// In a zero-sum game the last player pays the others. A seed gives the same game on every platform.
    pub fn random_generic(format: &[usize], coefficients: &Ring, kind: GameKind, seed: u64) -> Result<Self> {
        let range = if coefficients.characteristic() == 0 {
            -LARGEST_PAYOFF..=LARGEST_PAYOFF
        } else {
            default_range(coefficients)
        };
        let (mut random, mut drawn, mut totals) = (Random::from_seed(seed), HashMap::new(), Vec::new());
        if kind == GameKind::Symmetric && format.iter().any(|&count| count != format[0]) {
            return Err(Error::invalid(format!(
                "the players of a symmetric game have equally many strategies, but the format is {}",
                describe(format)
            )));
        }
        Self::build(format, |player| {
            let cells = format.iter().product();
            totals.resize(if kind == GameKind::ZeroSum { cells } else { 0 }, 0);
            Tensor::build(format, coefficients, cells, |cell| {
                let mut draw = || random.between(*range.start(), *range.end());
                let payoff = match kind {
                    GameKind::General => draw(),
                    GameKind::Symmetric => {
                        let mut profile = profile_of(format, cell);
                        profile.swap(0, player);
                        profile[1..].sort_unstable();
                        *drawn.entry(profile).or_insert_with(draw)
                    }
                    GameKind::ZeroSum => {
                        let own = if player + 1 == format.len() { -totals[cell] } else { draw() };
                        totals[cell] += own;
                        own
                    }
                };
                Ok(Entry::Number(Rational::from(payoff)))
            })
        })
    }
}
