//! The optimum of two players with opposed interests, whose own program is large and highly degenerate.
//!
//! The coarse optimum bounds the ordinary one, and has far fewer constraints. If a Nash equilibrium attains
//! that bound, it is optimal, and the coarse multipliers prove it for every recommendation. Where the game is
//! constant-sum in disguise, the marginals of a coarse equilibrium are a Nash equilibrium with the same
//! payoffs (Moulin and Vial). An extreme Nash equilibrium is a vertex of the correlated ones (Evangelista and
//! Raghavan).

use super::Correlation;
use super::incentives::Incentive;
use super::optimum::{Best, best_by_program};
use crate::Result;
use crate::arith::crt::Fractions;
use crate::arith::lp::{Bound, Program, Solution, Verdict};
use crate::arith::pacing::Pacer;
use crate::arith::{Integer, Rational, clear_denominators};
use crate::context::Job;

/// The largest value of `weights` over the correlated equilibria, if a Nash equilibrium shows it.
pub(super) fn best_by_nash(
    job: &Job,
    (format, payoffs): (&[usize], &[&[Rational]]),
    weights: &[Integer],
) -> Result<Option<Best>> {
    let &[rows, columns] = format else { return Ok(None) };
    if weights.len() < job.thresholds().least_cells_bounded_coarsely || !are_opposed(job, columns, payoffs)? {
        return Ok(None);
    }
    let coarse = best_by_program(job, (format, payoffs), Correlation::Coarse, weights)?;
    let marginal = (0..columns).map(|column| coarse.point.0[column..].iter().step_by(columns).sum());
    let marginal = (marginal.collect(), coarse.point.1);
    let tables = [0, 1].map(|player| clear_denominators(payoffs[player]).0);
    let partner = |player, mix| best_partner(job, [rows, columns], &tables, weights, player, mix);
    let Some((_, first)) = partner(0, &marginal)? else { return Ok(None) };
    let Some((_, second)) = partner(1, &first)?.filter(|(value, _)| *value == coarse.value) else {
        return Ok(None);
    };

    let product = |cell: usize| job.poll().map(|()| &first.0[cell / columns] * &second.0[cell % columns]);
    let point = ((0..weights.len()).map(product).collect::<Result<_>>()?, &first.1 * &second.1);
    let mut multipliers = Vec::new();
    for (player, &strategies) in format.iter().enumerate() {
        for told in 0..strategies {
            job.poll()?;
            let own =
                coarse.multipliers.iter().filter(|(used, _)| used.player == player && used.deviation != told);
            multipliers.extend(
                own.map(|(used, weight)| (Incentive { recommended: Some(told), ..*used }, weight.clone())),
            );
        }
    }
    Ok(Some(Best { value: coarse.value, point, multipliers }))
}

/// Whether the players' mixed differences have opposite signs, as in each game that is constant-sum in
/// disguise.
fn are_opposed(job: &Job, columns: usize, payoffs: &[&[Rational]]) -> Result<bool> {
    for cell in 0..payoffs[0].len() {
        job.poll()?;
        let column = cell % columns;
        let order = |own: &[Rational]| (&own[cell] - &own[column]).cmp(&(&own[cell - column] - &own[0]));
        if order(payoffs[0]) != order(payoffs[1]).reverse() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Of the player's mixes that are in equilibrium with the other's `mix`, an extreme one with the largest
/// expected weight, and that weight.
fn best_partner(
    job: &Job,
    format: [usize; 2],
    tables: &[Vec<Integer>; 2],
    weights: &[Integer],
    player: usize,
    (mix, total): &Fractions,
) -> Result<Option<(Rational, Fractions)>> {
    let (count, mut pacer) = (format[player], Pacer::new(job));
    let cell = |own: usize, other: usize| {
        if player == 0 { own * format[1] + other } else { other * format[1] + own }
    };
    let mut against_mix = |table: &[Integer]| -> Result<Vec<Integer>> {
        let expected =
            |own| mix.iter().enumerate().map(|(other, share)| share * &table[cell(own, other)]).sum();
        (0..count).map(|own| pacer.step(64 * mix.len()).map(|()| expected(own))).collect()
    };
    // The last variable is the other's payoff.
    let (mut program, earnings) = (Program::new(count + 1), against_mix(&tables[player])?);
    let most = earnings.iter().max();
    (0..count)
        .filter(|&own| Some(&earnings[own]) != most)
        .for_each(|own| program.bound_variable(own, Bound::Zero));
    program.bound_variable(count, Bound::Free);
    for (other, share) in mix.iter().enumerate() {
        job.poll()?;
        let terms = (0..count).map(|own| -&tables[1 - player][cell(own, other)]).chain([Integer::ONE]);
        program.add_row(if share.is_zero() { Bound::NonNegative } else { Bound::Zero }, 0, terms.enumerate());
    }
    program.add_row(Bound::Zero, -1, (0..count).map(|own| (own, 1)));
    let objective = [against_mix(weights)?, vec![Integer::ZERO]].concat();
    let Verdict::Optimal(Solution { value, mut point, .. }) = program.maximize(job, &objective)? else {
        return Ok(None);
    };
    point.0.truncate(count);
    Ok(Some((value / total, point)))
}
