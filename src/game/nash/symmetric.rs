//! The equilibria of a symmetric game in which all play alike.
//!
//! What a strategy pays depends only on the crowd: how many opponents play each strategy. Supports are listed
//! depth first, and a branch ends when no weights on the crowds make its strategies best responses. The conditions
//! on the others are polynomials in one player's probabilities, and are solved exactly.

use std::sync::Arc;

use super::equations::{mix_equations, same_mixes, variable_count};
use super::findings::Findings;
use super::payoffs::{Payoffs, Support};
use super::point::Equilibrium;
use super::relaxation::Relaxation;
use super::{bimatrix, exact};
use crate::arith::lp::Program;
use crate::arith::pacing::Pacer;
use crate::arith::{Integer, Rational};
use crate::context::{Job, Route};
use crate::game::format::{describe, profile_of, strides};
use crate::ideal::RawIdeal;
use crate::poly::{Exponent, Field, Poly};
use crate::real::BasicSet;
use crate::{Error, Result};

/// It does not depend on the threads, so that what a time limit leaves is the same in kind.
const SUPPORTS_PER_ROUND: usize = 32;

/// Fails, with a payoff that shows why, unless every exchange of two players leaves the game as it is.
pub(super) fn check(format: &[usize], values: &[&[Rational]], job: &Job) -> Result<()> {
    let refuse = |reason: String| {
        Err(Error::undefined(format!(
            "symmetric equilibria are defined only for a symmetric game, but {reason}"
        )))
    };
    if format.iter().any(|&count| count != format[0]) {
        return refuse(format!(
            "the players of the format {} differ in their numbers of strategies",
            describe(format)
        ));
    }
    let (count, strides, mut pacer) = (format[0], strides(format), Pacer::new(job));
    for (first, pair) in strides.windows(2).enumerate() {
        for cell in 0..values[0].len() {
            pacer.step(8 * format.len())?;
            let [a, b] = [0, 1].map(|at| cell / pair[at] % count);
            let image = cell - a * pair[0] - b * pair[1] + b * pair[0] + a * pair[1];
            for player in 0..format.len() {
                let other =
                    if (first..first + 2).contains(&player) { 2 * first + 1 - player } else { player };
                if values[player][cell] != values[other][image] {
                    return refuse(format!(
                        "the payoff of player {player} at {:?} is not that of player {other} at {:?}",
                        profile_of(format, cell),
                        profile_of(format, image)
                    ));
                }
            }
        }
    }
    Ok(())
}

fn add_pure(payoffs: &Arc<Payoffs>, found: &mut Findings, job: &Job) -> Result<()> {
    let (count, step) = (payoffs.format[0], strides(&payoffs.format)[1..].iter().sum::<usize>());
    for strategy in 0..count {
        job.poll()?;
        let pay = |own: usize| &payoffs.of_strategy(0, own)[strategy * step];
        if (0..count).all(|other| pay(other) <= pay(strategy)) {
            found.add_point(Equilibrium::pure(payoffs, &vec![strategy; payoffs.players()]), job)?;
        }
    }
    Ok(())
}

/// Finds them all, the pure ones first. For two players, it finds the extreme ones.
pub(super) fn search(payoffs: &Arc<Payoffs>, found: &mut Findings, job: &Job) -> Result<()> {
    if payoffs.players() == 2 {
        return bimatrix::symmetric::search(payoffs, found, job);
    }
    add_pure(payoffs, found, job)?;
    // What one player never plays, none does.
    let alive = &mut payoffs.surviving_strategies(job)?;
    let others = alive.split_off(1);
    alive[0].retain(|strategy| others.iter().all(|alive| alive.contains(strategy)));
    let search = Search { payoffs, alive, job };
    let (mut pending, mut supports, mut done) = (vec![(Vec::new(), alive[0].clone())], Vec::new(), 0);
    while let Some((used, mut allowed)) = pending.pop() {
        job.poll()?;
        if search.narrow(&used, &mut allowed)? {
            // The used strategies are the first allowed ones.
            if let Some(&next) = allowed.get(used.len()) {
                pending.push(([&used[..], &[next]].concat(), allowed.clone()));
                allowed.remove(used.len());
                pending.push((used, allowed));
            } else if used.len() > 1 {
                supports.push(used);
            }
        }
        if supports.len() == SUPPORTS_PER_ROUND || pending.is_empty() {
            done += supports.len();
            found.gather(std::mem::take(&mut supports), job, |used, found| search.solve(&used, found))?;
            job.report("solving symmetric supports", done, 0);
        }
    }
    Ok(())
}

struct Search<'a> {
    payoffs: &'a Arc<Payoffs>,
    alive: &'a Support,
    job: &'a Job<'a>,
}

impl Search<'_> {
    /// Each crowd of these strategies, as an ascending list, with its cell.
    fn crowds(&self, strategies: &[usize]) -> Result<(Vec<Vec<usize>>, Vec<usize>)> {
        let mut crowds = vec![Vec::new()];
        for _ in 1..self.payoffs.players() {
            self.job.poll()?;
            let longer = |crowd: Vec<usize>| {
                let later = &strategies[strategies.partition_point(|one| Some(one) < crowd.last())..];
                later.iter().map(move |&next| [&crowd[..], &[next]].concat())
            };
            crowds = crowds.into_iter().flat_map(longer).collect();
        }
        let cell =
            |crowd: &Vec<usize>| crowd.iter().fold(0, |cell, next| cell * self.payoffs.format[0] + next);
        let cells = crowds.iter().map(cell).collect();
        Ok((crowds, cells))
    }

    /// Drops each allowed strategy that forms an impossible crowd with the used ones. False if they do alone.
    fn narrow(&self, used: &[usize], allowed: &mut Vec<usize>) -> Result<bool> {
        if used.is_empty() || !self.job.may_take(Route::Beliefs) {
            return Ok(true);
        }
        let (crowds, cells) = self.crowds(allowed)?;
        let mut cone = Program::new(cells.len());
        let relaxation = Relaxation { payoffs: self.payoffs, alive: self.alive, job: self.job };
        relaxation.add_best_response(&mut cone, 0, used[0], used, &cells, Some)?;
        for (mut crowd, _) in
            crowds.into_iter().zip(relaxation.possible(cone, cells.len(), |_| false)?).filter(|pair| !pair.1)
        {
            self.job.took(Route::Beliefs);
            crowd.retain(|strategy| !used.contains(strategy));
            crowd.dedup();
            match crowd[..] {
                [] => return Ok(false),
                [only] => allowed.retain(|&strategy| strategy != only),
                _ => {}
            }
        }
        Ok(true)
    }

    fn solve(&self, used: &[usize], found: &mut Findings) -> Result<()> {
        let Self { payoffs, job, .. } = *self;
        let (count, support) = (variable_count(payoffs), vec![used.to_vec(); payoffs.players()]);
        let (crowds, cells) = self.crowds(used)?;
        let term = |(crowd, value): (&Vec<usize>, Integer)| {
            // The number of orders of the crowd grows with each member.
            let (mut monomial, mut coefficient) = (vec![0 as Exponent; count], value);
            for (size, &strategy) in (1_usize..).zip(crowd) {
                monomial[strategy] += 1;
                coefficient = coefficient * size / monomial[strategy];
            }
            (monomial, coefficient)
        };
        let (mut equations, mut nonnegative) = (mix_equations(payoffs, &support, job)?, Vec::new());
        equations.extend(same_mixes(payoffs));
        for &other in self.alive[0].iter().filter(|&&other| other != used[0]) {
            job.poll()?;
            let values = payoffs.advantage(0, used[0], other, &cells);
            let is_used = used.contains(&other);
            if is_used || values.iter().any(|value| *value < Integer::ZERO) {
                let advantage = Poly::from_integers(count, crowds.iter().zip(values).map(term));
                if is_used { &mut equations } else { &mut nonnegative }.push(advantage);
            }
        }
        job.took(Route::SupportIdeals);
        let positive =
            used.iter().map(|&strategy| Poly::variable(Field::Rationals, count, strategy)).collect();
        let set =
            BasicSet { equations: RawIdeal::new(Field::Rationals, count, equations), positive, nonnegative };
        exact::record(payoffs, &support, set.pieces(job)?, (set, false), found, job)
    }
}
