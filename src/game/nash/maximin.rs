//! What a player can secure whatever the others do: one exact linear program (von Neumann).

use num_rational::BigRational;

use super::payoffs::Payoffs;
use crate::arith::crt::Fractions;
use crate::arith::lp::{Bound, Program};
use crate::arith::pacing::Pacer;
use crate::arith::sparse::SparseRows;
use crate::arith::{Integer, Rational, to_big_rational};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::{check_player, strides};
use crate::poly::text::Json;
use crate::{Context, Result};

/// The most that a player can secure, and how; from [`Game::maximin`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Maximin {
    value: BigRational,
    strategy: Vec<BigRational>,
    punishment: Vec<BigRational>,
}

impl Game {
    /// The highest expected payoff that one mix gives `player` against every pure profile of the others, and so
    /// against all their mixes, independent or not. For two players with a constant sum, their two maximin
    /// strategies are an equilibrium. Undefined over ZZ/p and with parameters.
    pub fn maximin(&self, context: &Context, player: usize) -> Result<Maximin> {
        let job = context.start()?;
        check_player(self.players(), player)?;
        let values = self.rational_payoffs("a maximin strategy")?;
        // The others' payoffs do not matter, so the player's are the only table.
        let payoffs = Payoffs::new(self.format(), &values[player..=player], &job)?;
        let (table, count, stride) =
            (payoffs.of_strategy(0, 0), self.format()[player], strides(self.format())[player]);
        let entry =
            |own: usize, others: usize| &table[(others / stride * count + own) * stride + others % stride];
        let (value, mixes) = solve_zero_sum([count, table.len() / count], entry, &job)?;
        let [strategy, punishment] = mixes.map(|(weights, denominator)| {
            job.reserve(weights.len() * (size_of::<BigRational>() + 32))?;
            let reduced = |weight| to_big_rational(&Rational::from_parts(weight, denominator.clone()));
            weights.into_iter().map(|weight| job.poll().map(|()| reduced(weight))).collect::<Result<_>>()
        });
        let value = to_big_rational(&(value / Rational::from(payoffs.denominator(0).clone())));
        Ok(Maximin { value, strategy: strategy?, punishment: punishment? })
    }
}

impl Maximin {
    /// The payoff that the player can secure.
    pub fn value(&self) -> &BigRational {
        &self.value
    }

    /// A probability for each of the player's strategies. This mix never earns less than the value.
    pub fn strategy(&self) -> &[BigRational] {
        &self.strategy
    }

    /// A probability for each profile of the others, in row-major order, against which no strategy earns more
    /// than the value. Several opponents may need to correlate for it.
    pub fn punishment(&self) -> &[BigRational] {
        &self.punishment
    }

    /// An object with the keys `value`, `strategy` and `punishment`. Rationals are strings.
    pub fn to_json(&self) -> String {
        let object = Json::object([
            ("value", Json::text(&self.value)),
            ("strategy", Json::texts(&self.strategy)),
            ("punishment", Json::texts(&self.punishment)),
        ]);
        object.compact()
    }
}

/// The value of the game in which one player picks a row and gains the entry, and the other picks a column and
/// loses it; and an optimal mix for each.
pub(super) fn solve_zero_sum<'a>(
    [rows, columns]: [usize; 2],
    entry: impl Fn(usize, usize) -> &'a Integer,
    job: &Job,
) -> Result<(Rational, [Fractions; 2])> {
    job.reserve((rows + 1).saturating_mul(columns).saturating_mul(SparseRows::ENTRY_BYTES))?;
    let (mut program, mut pacer, minus_one) = (Program::new(rows + 1), Pacer::new(job), Integer::NEG_ONE);
    program.bound_variable(rows, Bound::Free);
    for column in 0..columns {
        pacer.step(rows)?;
        let terms = (0..rows).map(|row| entry(row, column)).chain([&minus_one]);
        program.add_row(Bound::NonNegative, 0, terms.enumerate());
    }
    program.add_row(Bound::Zero, 1, (0..rows).map(|row| (row, -1)));
    let objective = Vec::from_iter((0..=rows).map(|variable| Integer::from(variable == rows)));
    let mut solution = program.maximize(job, &objective)?.optimal()?;
    solution.point.0.truncate(rows);
    solution.multipliers.0.truncate(columns);
    Ok((solution.value, [solution.point, solution.multipliers]))
}
