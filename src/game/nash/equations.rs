//! The conditions on a support as polynomials in the Nash ring.

use dashu_base::Abs;

use super::payoffs::{Payoffs, Support};
use crate::arith::{Integer, Rational, clear_denominators};
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::ring::check_variable_count;
use crate::poly::{Exponent, Field, Poly};
use crate::real::subdivision::evaluate;
use crate::real::{self, Point};
use crate::{Error, Result};

/// Enclosures with so many bits are much narrower than the radius of any certified root.
const IDENTIFYING_BITS: usize = 128;

/// The number of a strategy's variable in the Nash ring.
pub(super) fn variable(payoffs: &Payoffs, player: usize, strategy: usize) -> usize {
    payoffs.format[..player].iter().sum::<usize>() + strategy
}

pub(super) fn variable_count(payoffs: &Payoffs) -> usize {
    payoffs.format.iter().sum()
}

/// A value for each strategy of a support, from its variable.
pub(super) fn restrict<T>(payoffs: &Payoffs, support: &Support, value: impl Fn(usize) -> T) -> Vec<Vec<T>> {
    let of_player = |(player, strategies): (usize, &Vec<usize>)| {
        strategies.iter().map(|&strategy| value(variable(payoffs, player, strategy))).collect()
    };
    support.iter().enumerate().map(of_player).collect()
}

/// The multilinear form in the probabilities of the opponents of `player` with these values at the cells
/// of their supports. An opponent who plays one strategy has no variable in it.
fn form(
    payoffs: &Payoffs,
    support: &Support,
    player: usize,
    values: Vec<Integer>,
    job: &Job,
) -> Result<Poly> {
    let count = variable_count(payoffs);
    job.reserve(values.len().saturating_mul(2 * count * size_of::<Exponent>()))?;
    job.poll()?;
    let mut axes = restrict(payoffs, support, |variable| variable);
    axes.remove(player);
    axes.retain(|variables| variables.len() > 1);
    let term = |(mut cell, value): (usize, Integer)| {
        let mut monomial: Vec<Exponent> = vec![0; count];
        for variables in axes.iter().rev() {
            monomial[variables[cell % variables.len()]] = 1;
            cell /= variables.len();
        }
        (monomial, value)
    };
    Ok(Poly::from_integers(count, values.into_iter().enumerate().map(term)))
}

/// By how much each player's first strategy in the support pays more than each of that player's `others`.
pub(super) fn advantages(
    payoffs: &Payoffs,
    support: &Support,
    others: &Support,
    job: &Job,
) -> Result<Vec<Poly>> {
    let mut advantages = Vec::new();
    for (player, others) in others.iter().enumerate() {
        let cells = payoffs.opposing_cells(support, player);
        for &other in others {
            let values = payoffs.advantage(player, support[player][0], other, &cells);
            if values.iter().any(|value| !value.is_zero()) {
                advantages.push(form(payoffs, support, player, values, job)?);
            }
        }
    }
    Ok(advantages)
}

/// By how much one of a player's strategies pays more than another, while the others keep to a support.
pub(super) fn advantage_over(
    payoffs: &Payoffs,
    support: &Support,
    player: usize,
    [a, b]: [usize; 2],
    job: &Job,
) -> Result<Poly> {
    form(
        payoffs,
        support,
        player,
        payoffs.advantage(player, a, b, &payoffs.opposing_cells(support, player)),
        job,
    )
}

/// That of the player's first strategy in the support.
pub(super) fn advantage(
    payoffs: &Payoffs,
    support: &Support,
    player: usize,
    other: usize,
    job: &Job,
) -> Result<Poly> {
    advantage_over(payoffs, support, player, [support[player][0], other], job)
}

/// The mixes lie on the support, and each player's strategies in `ties` pay the same.
fn equations(payoffs: &Payoffs, support: &Support, ties: &Support, job: &Job) -> Result<Vec<Poly>> {
    let mixes = mix_equations(payoffs, support, job)?;
    Ok(advantages(payoffs, support, ties, job)?.into_iter().chain(mixes).collect())
}

/// Each player of a symmetric game has the mix of the first.
pub(super) fn same_mixes(payoffs: &Payoffs) -> impl Iterator<Item = Poly> {
    let (count, strategies) = (variable_count(payoffs), payoffs.format[0]);
    let probability = move |variable| Poly::variable(Field::Rationals, count, variable);
    (strategies..count).map(move |variable| &probability(variable % strategies) - &probability(variable))
}

/// The mixes lie on the support.
pub(super) fn mix_equations(payoffs: &Payoffs, support: &Support, job: &Job) -> Result<Vec<Poly>> {
    let count = variable_count(payoffs);
    check_variable_count(count)?;
    job.reserve(count * count * size_of::<Exponent>())?;
    let mut equations = Vec::new();
    for (player, strategies) in support.iter().enumerate() {
        let mut sum = vec![Poly::constant(Field::Rationals, count, &Rational::NEG_ONE)];
        for strategy in 0..payoffs.format[player] {
            job.poll()?;
            let list = if strategies.binary_search(&strategy).is_ok() { &mut sum } else { &mut equations };
            list.push(Poly::variable(Field::Rationals, count, variable(payoffs, player, strategy)));
        }
        equations.push(Poly::from_terms(Field::Rationals, count, sum.iter().flat_map(Poly::terms)));
    }
    Ok(equations)
}

pub(super) fn support_ideal(payoffs: &Payoffs, support: &Support, job: &Job) -> Result<RawIdeal> {
    Ok(RawIdeal::new(Field::Rationals, variable_count(payoffs), equations(payoffs, support, support, job)?))
}

/// The equations of a rational point's support, with a tie for each of its best responses.
pub(super) fn tight_equations(
    payoffs: &Payoffs,
    support: &Support,
    point: &[Vec<Rational>],
    job: &Job,
) -> Result<Vec<Poly>> {
    let best_responses = |player: usize| {
        let cells = payoffs.opposing_cells(support, player);
        let mut mixes: Vec<_> = point.iter().map(|mix| clear_denominators(mix).0).collect();
        mixes.remove(player);
        let loss = |other| evaluate(&payoffs.advantage(player, support[player][0], other, &cells), &mixes);
        (0..payoffs.format[player]).filter(|&other| loss(other).is_zero()).collect()
    };
    equations(payoffs, support, &(0..payoffs.players()).map(best_responses).collect(), job)
}

/// What a player earns at the equilibria with this support.
pub(super) fn payoff(payoffs: &Payoffs, support: &Support, player: usize, job: &Job) -> Result<Poly> {
    let values = payoffs.of_strategy(player, support[player][0]);
    let values = payoffs.opposing_cells(support, player).iter().map(|&cell| values[cell].clone()).collect();
    let scale = Rational::from_parts(Integer::ONE, payoffs.denominator(player).clone());
    Ok(form(payoffs, support, player, values, job)?.scale(&scale))
}

/// The exact point of a root that subdivision proved. It is simple, so it is a component of the support's
/// variety, and no other real point of that variety is near.
pub(super) fn identify(
    payoffs: &Payoffs,
    support: &Support,
    centre: &[Vec<Rational>],
    radius: &Rational,
    job: &Job,
) -> Result<Point> {
    let ideal = support_ideal(payoffs, support, job)?;
    let parts = if ideal.dim(job)? == 0 { vec![ideal] } else { ideal.minimal_primes(job)? };
    let reach = radius * Rational::from(2);
    for part in parts {
        if part.dim(job)? > 0 {
            continue;
        }
        for point in real::solve(&part, job)? {
            let intervals = point.enclosure(IDENTIFYING_BITS, job)?;
            let lows = restrict(payoffs, support, |variable| &intervals[variable].0);
            let mut pairs = lows.into_iter().flatten().zip(centre.iter().flatten());
            if pairs.all(|(low, centre)| (low - centre).abs() <= reach) {
                return Ok(point);
            }
        }
    }
    Err(Error::internal("a certified equilibrium is not among the exact solutions of its support"))
}
