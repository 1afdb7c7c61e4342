//! The best or worst correlated equilibrium for a linear objective, by one exact linear program.

use num_rational::BigRational;

use super::Correlation;
use super::incentives::{Incentive, check_size, program};
use super::opposed::best_by_nash;
use crate::arith::crt::Fractions;
use crate::arith::{Integer, Rational, clear_denominators, from_big_rational, to_big_rational};
use crate::context::{Job, Route};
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

/// The weight of one incentive constraint in the proof of an [`Optimum`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Multiplier {
    player: usize,
    recommended: Option<usize>,
    deviation: usize,
    weight: BigRational,
}

impl Multiplier {
    /// The player who must not gain by deviating.
    pub fn player(&self) -> usize {
        self.player
    }

    /// The strategy that the player is told to play. `None` for [`Correlation::Coarse`], whose constraints
    /// cover all recommendations at once.
    pub fn recommended(&self) -> Option<usize> {
        self.recommended
    }

    /// The strategy that the player might play instead.
    pub fn deviation(&self) -> usize {
        self.deviation
    }

    /// A positive number, in units of the objective for each unit of the player's payoff.
    pub fn weight(&self) -> &BigRational {
        &self.weight
    }
}

/// The answer of [`Game::correlated_optimum`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    value: BigRational,
    distribution: Vec<BigRational>,
    payoffs: Vec<BigRational>,
    multipliers: Vec<Multiplier>,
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

    /// The dual solution, which proves that no equilibrium does better. It is sorted by player, recommended
    /// strategy and deviation, and leaves out the constraints of weight 0.
    ///
    /// Let `loss(c)` be the sum, over the multipliers whose recommended strategy is played in the cell `c`,
    /// of the weight times the player's payoff in `c` minus that after the deviation. Then every cell has
    /// `objective(c) + loss(c) ≤ value` for a maximum, and `objective(c) - loss(c) ≥ value` for a minimum.
    /// The expected `loss` of an equilibrium is not negative, so the value bounds its objective.
    pub fn multipliers(&self) -> &[Multiplier] {
        &self.multipliers
    }

    /// As in `{"value":"5","distribution":["1","0","0","0"],"payoffs":["3","2"],"multipliers":[]}`, where a
    /// multiplier is like `{"player":0,"recommended":1,"deviation":0,"weight":"3/4"}`.
    pub fn to_json(&self) -> String {
        self.json().compact()
    }

    pub(in crate::game) fn json(&self) -> Json<'_> {
        let multiplier = |multiplier: &Multiplier| {
            Json::object([
                ("player", multiplier.player.into()),
                ("recommended", multiplier.recommended.into()),
                ("deviation", multiplier.deviation.into()),
                ("weight", Json::text(&multiplier.weight)),
            ])
        };
        Json::object([
            ("value", Json::text(&self.value)),
            ("distribution", Json::texts(&self.distribution)),
            ("payoffs", Json::texts(&self.payoffs)),
            ("multipliers", Json::list(self.multipliers.iter().map(multiplier))),
        ])
    }
}

impl Game {
    /// The exact optimum of `objective` over the correlated equilibria. No vertices are listed.
    ///
    /// It is undefined unless the game is over plain QQ. The limits are 2^16 cells, and 2^25 for the cells
    /// times the deviations from one cell.
    pub fn correlated_optimum(
        &self,
        context: &Context,
        correlation: Correlation,
        objective: &Objective,
        sense: Sense,
    ) -> Result<Optimum> {
        let job = context.start()?;
        let payoffs = self.rational_payoffs("an optimal correlated equilibrium")?;
        check_size(self.format(), correlation)?;
        let (mut weights, unit) = clear_denominators(&objective.weights(&payoffs, &job)?);
        let signed = |number: Integer| if sense == Sense::Minimize { -number } else { number };
        weights.iter_mut().for_each(|weight| *weight = signed(std::mem::take(weight)));
        let (game, is_ordinary) = ((self.format(), &payoffs[..]), correlation == Correlation::Ordinary);
        let by_nash = || if is_ordinary { best_by_nash(&job, game, &weights) } else { Ok(None) };
        let best = match job.attempt(Route::ConstantSum, by_nash)? {
            Some(best) => best,
            None => best_by_program(&job, game, correlation, &weights)?,
        };

        let fraction = |numerator, denominator| {
            job.poll().map(|()| to_big_rational(&Rational::from_parts(numerator, denominator)))
        };
        let (point, total) = &best.point;
        let support = Vec::from_iter((0..point.len()).filter(|&cell| !point[cell].is_zero()));
        let expected = |payoffs: &&[Rational]| {
            let (payoffs, common) =
                clear_denominators(&Vec::from_iter(support.iter().map(|&cell| payoffs[cell].clone())));
            fraction(
                support.iter().zip(payoffs).map(|(&cell, payoff)| &point[cell] * payoff).sum(),
                common * total,
            )
        };
        let multiplier = |(Incentive { player, recommended, deviation }, weight): (_, Rational)| {
            job.poll()?;
            Ok(Multiplier { player, recommended, deviation, weight: to_big_rational(&(weight / &unit)) })
        };
        let (value, denominator) = best.value.into_parts();
        Ok(Optimum {
            value: fraction(signed(value), denominator * &unit)?,
            distribution: point
                .iter()
                .map(|share| fraction(share.clone(), total.clone()))
                .collect::<Result<_>>()?,
            payoffs: payoffs.iter().map(expected).collect::<Result<_>>()?,
            multipliers: best.multipliers.into_iter().map(multiplier).collect::<Result<_>>()?,
        })
    }
}

/// A maximum of integer weights, with the multipliers that are not 0.
pub(super) struct Best {
    pub(super) value: Rational,
    pub(super) point: Fractions,
    pub(super) multipliers: Vec<(Incentive, Rational)>,
}

pub(super) fn best_by_program(
    job: &Job,
    game: (&[usize], &[&[Rational]]),
    correlation: Correlation,
    weights: &[Integer],
) -> Result<Best> {
    let (mut program, incentives) = program(job, game, correlation)?;
    let dominated = job.attempt(Route::Dominance, || program.fix_forced(job))?;
    let mut solution = program.maximize(job, weights)?.optimal()?;
    dominated.unwrap_or_default().complete(job, &program, &mut solution)?;
    let (numerators, denominator) = solution.multipliers;
    let used = incentives.into_iter().zip(numerators).filter(|(_, numerator)| !numerator.is_zero());
    let unscaled = used.map(|((incentive, scale), numerator)| {
        job.poll().map(|()| (incentive, Rational::from_parts(numerator * scale, denominator.clone())))
    });
    Ok(Best { value: solution.value, point: solution.point, multipliers: unscaled.collect::<Result<_>>()? })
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
