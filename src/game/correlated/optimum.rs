//! The best or worst correlated equilibrium for a linear objective, by one exact linear program.

use num_rational::BigRational;

use super::Correlation;
use crate::arith::lp::optimal_point;
use crate::arith::{IntVector, Integer, Rational, clear_denominators, from_big_rational, to_big_rational};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::check_player;
use crate::poly::text::Json;
use crate::{Context, Error, Result};

/// A linear function of a distribution on the cells.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// The sum of all the players' expected payoffs.
    Welfare,
    /// This player's expected payoff.
    Payoff(usize),
    /// The expected value of these weights, one for each cell in row-major order.
    Weights(Vec<BigRational>),
}

/// Which end of an objective's range is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sense {
    /// The largest value.
    Maximize,
    /// The least value.
    Minimize,
}

/// The answer of [`Game::correlated_optimum`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    value: BigRational,
    distribution: Vec<BigRational>,
    payoffs: Vec<BigRational>,
}

impl Optimum {
    /// The optimal value of the objective.
    pub fn value(&self) -> &BigRational {
        &self.value
    }

    /// A vertex of the polytope that attains the value: each cell's probability, in row-major order.
    pub fn distribution(&self) -> &[BigRational] {
        &self.distribution
    }

    /// Each player's expected payoff under that distribution.
    pub fn payoffs(&self) -> &[BigRational] {
        &self.payoffs
    }

    /// As in `{"value":"5","distribution":["1","0","0","0"],"payoffs":["3","2"]}`.
    pub fn to_json(&self) -> String {
        let object = Json::object([
            ("value", Json::text(&self.value)),
            ("distribution", Json::texts(&self.distribution)),
            ("payoffs", Json::texts(&self.payoffs)),
        ]);
        object.compact()
    }
}

impl Game {
    /// The exact optimum of `objective` over the correlated equilibria. No vertices are listed.
    ///
    /// It has the conditions and limits of [`Game::correlated_polytope`].
    pub fn correlated_optimum(
        &self,
        context: &Context,
        correlation: Correlation,
        objective: &Objective,
        sense: Sense,
    ) -> Result<Optimum> {
        let job = context.start()?;
        let payoffs = self.rational_payoffs("an optimal correlated equilibrium")?;
        let system = self.correlated_system(correlation, &job)?;
        let weights = objective.weights(&payoffs, &job)?;
        let row = IntVector::from_iter([Integer::ZERO].into_iter().chain(clear_denominators(&weights).0));
        let point =
            optimal_point(&job, &system, &if sense == Sense::Minimize { row.negated() } else { row })?;
        let probability =
            |cell| job.poll().map(|()| Rational::from_parts_signed(point.get(cell), point.get(0)));
        let distribution = (1..system.width).map(probability).collect::<Result<Vec<_>>>()?;
        let expected = |values: &[Rational]| {
            let add = |sum, (value, probability)| job.poll().map(|()| sum + value * probability);
            values.iter().zip(&distribution).try_fold(Rational::ZERO, add).map(|sum| to_big_rational(&sum))
        };
        Ok(Optimum {
            value: expected(&weights)?,
            payoffs: payoffs.iter().map(|payoffs| expected(payoffs)).collect::<Result<_>>()?,
            distribution: distribution.iter().map(to_big_rational).collect(),
        })
    }
}

impl Objective {
    fn weights(&self, payoffs: &[&[Rational]], job: &Job) -> Result<Vec<Rational>> {
        let cells = payoffs[0].len();
        match self {
            Self::Welfare => {
                let total = |cell: usize| payoffs.iter().fold(Rational::ZERO, |sum, own| sum + &own[cell]);
                (0..cells).map(|cell| job.poll().map(|()| total(cell))).collect()
            }
            Self::Payoff(player) => check_player(payoffs.len(), *player).map(|()| payoffs[*player].to_vec()),
            Self::Weights(weights) if weights.len() != cells => Err(Error::invalid(format!(
                "there are {} weights, but the game has {cells} cells and needs one for each",
                weights.len()
            ))),
            Self::Weights(weights) => {
                weights.iter().map(|weight| job.poll().and_then(|()| from_big_rational(weight))).collect()
            }
        }
    }
}
