//! Undominated and trembling-hand perfect equilibria (Selten).
//!
//! A mix is undominated if its strategies are all best responses to one belief that gives every profile of the others a positive
//! weight (Pearce). With two players that makes an equilibrium perfect (van Damme). With more, the belief must be a product,
//! and arbitrarily near the equilibrium: it lies in the closure of the totally mixed profiles to which its strategies are best.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::super::Equilibrium;
use super::super::equations::{advantage_over, mix_equations, restrict, variable, variable_count};
use super::super::payoffs::{Payoffs, Support};
use super::super::set::atlas::unused;
use crate::Result;
use crate::arith::linear::RowSpace;
use crate::arith::lp::{Bound, Program, Verdict};
use crate::arith::{IntVector, Integer, Rational, clear_denominators};
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::{BasicSet, Point};

/// So many curves of trembles are tried on a pure equilibrium.
const CURVES: usize = 200;

fn everything(payoffs: &Payoffs) -> Support {
    payoffs.format.iter().map(|&count| (0..count).collect()).collect()
}

/// Whether no mix weakly dominates the mixes of a player that use these strategies.
pub(super) fn is_undominated(payoffs: &Payoffs, player: usize, used: &[usize], job: &Job) -> Result<bool> {
    let cells = payoffs.opposing_cells(&everything(payoffs), player);
    job.reserve(payoffs.form_bytes(cells.len()).saturating_mul(payoffs.format[player]))?;
    let mut program = Program::new(cells.len());
    (0..cells.len()).for_each(|cell| program.bound_variable(cell, Bound::AtLeastOne));
    for other in (0..payoffs.format[player]).filter(|&other| other != used[0]) {
        let bound = if used.contains(&other) { Bound::Zero } else { Bound::NonNegative };
        program.add_row(bound, 0, payoffs.advantage(player, used[0], other, &cells).into_iter().enumerate());
    }
    Ok(program.positive_shares(job)?.is_some())
}

/// Whether some used strategy pays less than another at all totally mixed profiles near those with this support.
///
/// The *trembles* of a cell of the opponents are its unused strategies. The weight of a cell is tiny beside that of one with only some
/// of its trembles. So it is enough that each cell in which the other strategy loses has such a one in which it gains.
pub(super) fn is_dominated_nearby(payoffs: &Payoffs, support: &Support, job: &Job) -> Result<bool> {
    for (player, used) in support.iter().enumerate() {
        let cells = payoffs.opposing_cells(&everything(payoffs), player);
        let trembles = |&cell: &usize| {
            let opponents = (0..support.len()).filter(|&opponent| opponent != player);
            let choices = opponents.map(|at| (at, cell / payoffs.strides[at] % payoffs.format[at]));
            Vec::from_iter(choices.filter(|(at, own)| !support[*at].contains(own)))
        };
        let trembles = Vec::from_iter(cells.iter().map(trembles));
        for (&own, other) in
            used.iter().flat_map(|own| (0..payoffs.format[player]).map(move |other| (own, other)))
        {
            let gains = payoffs.advantage(player, other, own, &cells);
            let with_sign = |sign| {
                BTreeSet::from_iter(
                    trembles
                        .iter()
                        .zip(&gains)
                        .filter(|pair| pair.1.cmp(&Integer::ZERO) == sign)
                        .map(|pair| pair.0),
                )
            };
            let (wins, mut is_better) = (with_sign(Ordering::Greater), true);
            for loss in with_sign(Ordering::Less) {
                job.poll()?;
                is_better = is_better
                    && wins.iter().any(|win| {
                        win.len() < loss.len() && win.iter().all(|tremble| loss.contains(tremble))
                    });
            }
            if is_better && !wins.is_empty() {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The totally mixed profiles to which all strategies of a support are best responses.
pub(super) fn beliefs(payoffs: &Payoffs, support: &Support, job: &Job) -> Result<BasicSet> {
    let (all, count) = (everything(payoffs), variable_count(payoffs));
    let (mut equations, mut nonnegative) = (mix_equations(payoffs, &all, job)?, Vec::new());
    for (player, used) in support.iter().enumerate() {
        for other in (0..payoffs.format[player]).filter(|&other| other != used[0]) {
            let poly = advantage_over(payoffs, &all, player, [used[0], other], job)?;
            if used.contains(&other) {
                equations.extend((!poly.is_zero()).then_some(poly));
            } else if poly.terms().any(|(_, coefficient)| coefficient < Rational::ZERO) {
                nonnegative.push(poly);
            }
        }
    }
    let positive = restrict(payoffs, &all, |at| Poly::variable(Field::Rationals, count, at)).concat();
    Ok(BasicSet { equations: RawIdeal::new(Field::Rationals, count, equations), positive, nonnegative })
}

/// The sum of the probabilities outside a support.
pub(super) fn trembles(payoffs: &Payoffs, support: &Support) -> Poly {
    let count = variable_count(payoffs);
    let outside =
        restrict(payoffs, &unused(payoffs, support), |at| Poly::variable(Field::Rationals, count, at));
    Poly::sum(Field::Rationals, count, outside.concat())
}

/// Whether the equations are independent at a rational point, and some tangent of theirs enters all tight inequalities.
fn is_entered(set: &BasicSet, at: &[Rational], job: &Job) -> Result<bool> {
    let point = Point::from_rationals(at.to_vec());
    let gradient = |poly: &Poly| -> Result<Vec<Integer>> {
        let slopes = (0..at.len()).map(|variable| Ok(point.bounds_of(&poly.derivative(variable), 0, job)?.0));
        Ok(clear_denominators(&slopes.collect::<Result<Vec<_>>>()?).0)
    };
    let (mut program, mut rows) = (Program::new(at.len()), Vec::new());
    (0..at.len()).for_each(|variable| program.bound_variable(variable, Bound::Free));
    for poly in set.equations.generators() {
        rows.push(IntVector::from_iter(gradient(poly)?));
        program.add_row(Bound::Zero, 0, gradient(poly)?.into_iter().enumerate());
    }
    for poly in set.positive.iter().chain(&set.nonnegative) {
        if point.sign_of(poly, job)?.is_eq() {
            program.add_row(Bound::AtLeastOne, 0, gradient(poly)?.into_iter().enumerate());
        }
    }
    Ok(RowSpace::new(job, &rows)?.rows().len() == rows.len()
        && matches!(program.maximize(job, &vec![Integer::ZERO; at.len()])?, Verdict::Optimal(_)))
}

/// Whether, for a pure profile, one of some curves on which each tremble is a monomial in ε keeps all inequalities.
fn has_curve(set: &BasicSet, point: &Equilibrium, job: &Job) -> Result<bool> {
    let (payoffs, mut random) = (&point.payoffs, crate::context::Random::from_seed(0));
    let chosen = Vec::from_iter(
        point.support.iter().enumerate().map(|(player, own)| variable(payoffs, player, own[0])),
    );
    for round in 0..CURVES {
        // The inequalities are homogeneous in each player, so the chosen strategy may keep the weight 1.
        let mut image = |at: usize| match chosen.contains(&at) {
            true => Poly::one(Field::Rationals, 1),
            false => Poly::from_integers(
                1,
                [(
                    [1 + random.below(1 + round as u64 % 4) as u16],
                    Integer::from(1 + random.below(1 + round as u64 / 4)),
                )],
            ),
        };
        let (images, mut holds) = (Vec::from_iter((0..variable_count(payoffs)).map(&mut image)), true);
        for poly in &set.nonnegative {
            holds = holds
                && poly
                    .substitute(1, &images, job)?
                    .terms()
                    .last()
                    .is_none_or(|(_, lowest)| lowest > Rational::ZERO);
        }
        if holds {
            return Ok(true);
        }
    }
    Ok(false)
}

/// For an undominated equilibrium of three or more players. Unless it is `thorough`, it gives up after the short ways.
pub(super) fn is_perfect(point: &Equilibrium, thorough: bool, job: &Job) -> Result<Option<bool>> {
    let Equilibrium { payoffs, support, .. } = point;
    if *support == everything(payoffs) {
        return Ok(Some(true));
    } else if job.shows(Route::LocalDominance, || is_dominated_nearby(payoffs, support, job))? {
        return Ok(Some(false));
    }
    let (mut set, exact) = (beliefs(payoffs, support, job)?, point.point(job)?);
    for poly in std::mem::take(&mut set.nonnegative) {
        set.nonnegative.extend(exact.sign_of(&poly, job)?.is_eq().then_some(poly));
    }
    let by_trembles = || match exact.as_rationals() {
        Some(at) => Ok(is_entered(&set, &at, job)?
            || support.iter().all(|own| own.len() == 1) && has_curve(&set, point, job)?),
        None => Ok(false),
    };
    if job.shows(Route::Trembles, by_trembles)? {
        return Ok(Some(true));
    }
    thorough.then(|| set.is_in_closure(&exact, job)).transpose()
}
