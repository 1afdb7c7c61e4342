//! The index of a component: the sum of those of the nearby equilibria, once each strategy earns a tiny generic bonus.
//!
//! Those are regular. Their supports lie between the used strategies and the best responses at some point of the component.
//! With two players the bonuses fall as powers of ε, and one linear system for each support tells (Shapley). With more, they are
//! t times random numbers. The equilibria of a support then form arcs over t, and those count that end at t = 0.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::super::Equilibrium;
use super::super::equations::{advantage, mix_equations, restrict, variable, variable_count};
use super::super::payoffs::{Payoffs, Support};
use super::super::supports::without;
use super::local::jacobian;
use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::{BasicSet, Point, offset};

/// How many supports lie between two.
pub(super) fn count_between(used: &Support, best: &Support) -> f64 {
    2_f64.powi((best.concat().len() - used.concat().len()) as i32)
}

/// Calls `visit` with each support between two.
pub(super) fn each_between(
    used: &Support,
    best: &Support,
    mut visit: impl FnMut(Support) -> Result<()>,
) -> Result<()> {
    let free = used
        .iter()
        .zip(best)
        .enumerate()
        .flat_map(|(player, (used, best))| without(best, used).into_iter().map(move |own| (player, own)));
    let free = Vec::from_iter(free);
    let mut is_taken = vec![false; free.len()];
    loop {
        let mut support = used.clone();
        free.iter()
            .zip(&is_taken)
            .filter(|(_, is_taken)| **is_taken)
            .for_each(|(&(player, own), _)| support[player].push(own));
        support.iter_mut().for_each(|own| own.sort_unstable());
        visit(support)?;
        let Some(first) = is_taken.iter().position(|is_taken| !is_taken) else { return Ok(()) };
        is_taken[..=first].iter_mut().for_each(|is_taken| *is_taken = !*is_taken);
    }
}

/// Whether the mix of `mixer` on a square support stays feasible when the strategies of `player` get their bonuses.
fn stays_feasible(
    point: &Equilibrium,
    support: &Support,
    best: &Support,
    [player, mixer]: [usize; 2],
    job: &Job,
) -> Result<bool> {
    let (payoffs, size, tied) = (&point.payoffs, support[player].len(), &best[player]);
    let cells = payoffs.opposing_cells(support, player);
    // A row has the probabilities, the constant, and the bonus of each tied strategy.
    let loss = |other: usize| {
        let bonuses = tied
            .iter()
            .map(|&own| Rational::from(i8::from(own == support[player][0]) - i8::from(own == other)));
        let values =
            payoffs.advantage(player, support[player][0], other, &cells).into_iter().map(Rational::from);
        Vec::from_iter(values.chain([Rational::ZERO]).chain(bonuses))
    };
    let sum = [vec![Rational::ONE; size], vec![Rational::NEG_ONE], vec![Rational::ZERO; tied.len()]].concat();
    let mut rows = Vec::from_iter([sum].into_iter().chain(
        support[player][1..].iter().chain(&without(tied, &support[player])).map(|&other| loss(other)),
    ));
    debug_assert_eq!(size, support[mixer].len());
    for step in 0..size {
        job.poll()?;
        let Some(found) = (step..size).find(|&row| !rows[row][step].is_zero()) else { return Ok(false) };
        rows.swap(step, found);
        let pivot = Vec::from_iter(rows[step].iter().map(|entry| entry / &rows[step][step]));
        for row in &mut rows {
            let factor = row[step].clone();
            row.iter_mut().zip(&pivot).for_each(|(entry, own)| *entry -= &factor * own);
        }
        rows[step] = pivot;
    }
    let is_positive = |row: &Vec<Rational>| {
        row[size..].iter().find(|entry| !entry.is_zero()).is_some_and(|entry| *entry > Rational::ZERO)
    };
    Ok(!rows[..size].iter().any(is_positive) && rows[size..].iter().all(is_positive))
}

/// The sum of the indices of the perturbed equilibria that tend to an extreme equilibrium of the two `choosers`.
pub(super) fn of_extreme_point(
    point: &Equilibrium,
    best: &Support,
    [first, second]: [usize; 2],
    job: &Job,
) -> Result<i64> {
    let mut index = 0;
    each_between(&point.support, best, |support| {
        job.poll()?;
        if support[first].len() == support[second].len()
            && stays_feasible(point, &support, best, [first, second], job)?
            && stays_feasible(point, &support, best, [second, first], job)?
        {
            // With two players the Jacobian does not depend on the point.
            let centre = support
                .iter()
                .map(|own| vec![Rational::ONE / Rational::from(own.len()); own.len()])
                .collect();
            index += Equilibrium::rational(&point.payoffs, support, centre).jacobian_sign(job)? as i64;
        }
        Ok(())
    })?;
    Ok(index)
}

/// The limits of the perturbed equilibria on one support, each with its index. `None` if the bonuses are not generic.
fn limits_on(
    payoffs: &Payoffs,
    support: &Support,
    bonuses: &[Rational],
    job: &Job,
) -> Result<Option<Vec<(Point, i64)>>> {
    let count = variable_count(payoffs);
    let (time, wider) =
        (Poly::variable(Field::Rationals, count + 1, count), |poly: &Poly| poly.rename(count + 1, |at| at));
    let (mut equations, mut nonnegative) =
        (Vec::from_iter(mix_equations(payoffs, support, job)?.iter().map(wider)), Vec::new());
    for (player, used) in support.iter().enumerate() {
        for other in (0..payoffs.format[player]).filter(|&other| other != used[0]) {
            let bonus =
                &bonuses[variable(payoffs, player, used[0])] - &bonuses[variable(payoffs, player, other)];
            let poly = &wider(&advantage(payoffs, support, player, other, job)?) + &time.scale(&bonus);
            if used.contains(&other) { &mut equations } else { &mut nonnegative }.push(poly);
        }
    }
    let mixes = restrict(payoffs, support, |at| Poly::variable(Field::Rationals, count + 1, at));
    let mut positive = Vec::from_iter(mixes.into_iter().filter(|mix| mix.len() > 1).flatten());
    positive.extend([time.clone(), -&offset(count + 1, count, &Rational::ONE)]);
    let equations = RawIdeal::new(Field::Rationals, count + 1, equations)
        .saturate_by_each(std::slice::from_ref(&time), job)?;
    let set = BasicSet { equations, positive, nonnegative };
    let (determinant, mut limits) = (wider(&jacobian(payoffs, support, job)?), Vec::new());
    let at_start =
        |ideal: &RawIdeal| ideal.sibling([ideal.generators(), std::slice::from_ref(&time)].concat());
    if set.equations.dim(job)? > 1 {
        return Ok(None);
    } else if !set.nearly_meets(&at_start(&set.equations), job)? {
        return Ok(Some(limits));
    }
    for prime in set.equations.minimal_primes(job)? {
        let prime = prime.reduced(job)?;
        if !set.nearly_meets(&at_start(&prime), job)?
            || prime.normal_forms(&set.positive, job)?.iter().any(Poly::is_zero)
        {
            continue;
        } else if prime
            .normal_forms(&[&set.nonnegative[..], std::slice::from_ref(&determinant)].concat(), job)?
            .iter()
            .any(Poly::is_zero)
        {
            return Ok(None);
        }
        // With the square, a path ends where the determinant changes its sign.
        let mut regular = set.clone();
        regular.positive.push(determinant.pow(2, job)?);
        for path in regular.paths(std::slice::from_ref(&prime), &[], job)? {
            for end in path.ends.into_iter().flatten() {
                if end.sign_of(&time, job)? == Ordering::Equal {
                    limits.push((
                        end.select(&Vec::from_iter(0..count)),
                        path.inner[0].sign_of(&determinant, job)? as i64,
                    ));
                }
            }
        }
    }
    Ok(Some(limits))
}

/// The limits of the perturbed equilibria with these supports, each with its index.
pub(super) fn limits(
    payoffs: &Arc<Payoffs>,
    supports: &BTreeSet<Support>,
    job: &Job,
) -> Result<Vec<(Point, i64)>> {
    let mut random = job.random(&supports.len());
    for bits in (8..).step_by(4) {
        let bonus = |_| {
            Rational::from_parts(
                (random.below(1 << bits.min(60))).into(),
                (1_u64 << (bits.min(60) + 2)).into(),
            )
        };
        let bonuses = Vec::from_iter((0..variable_count(payoffs)).map(bonus));
        let on = |(done, support): (usize, &Support)| {
            job.report("perturbed supports", done, supports.len());
            limits_on(payoffs, support, &bonuses, job)
        };
        if let Some(all) =
            job.map(Vec::from_iter(supports.iter().enumerate()), on)?.into_iter().collect::<Option<Vec<_>>>()
        {
            return Ok(all.concat());
        }
    }
    unreachable!("the range has no end")
}
