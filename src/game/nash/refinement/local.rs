//! What the first derivatives tell at one equilibrium: its best responses, and the sign of the Jacobian of its gains.
//!
//! Doubles with error bounds decide nearly always. Otherwise the signs of polynomials at the exact point do.

use std::cmp::Ordering;

use dashu_base::BitTest;

use super::super::Equilibrium;
use super::super::equations::{advantage, variable, variable_count};
use super::super::payoffs::{Payoffs, Support};
use crate::Result;
use crate::arith::Rational;
use crate::context::{Job, Route};
use crate::poly::exterior::determinant;
use crate::poly::{Field, Poly};
use crate::real::subdivision::scaled;

/// A double, and a bound on its error.
#[derive(Clone, Copy, Default)]
struct Ball(f64, f64);

impl Ball {
    fn new(middle: f64, radius: f64) -> Self {
        Self(middle, (radius + f64::EPSILON * middle.abs()) * (1.0 + 8.0 * f64::EPSILON) + 1e-270)
    }

    fn add_product(self, a: Self, b: Self) -> Self {
        let product = a.0 * b.0;
        Self::new(
            self.0 + product,
            self.1 + a.0.abs() * b.1 + a.1 * (b.0.abs() + b.1) + f64::EPSILON * product.abs(),
        )
    }

    fn sign(self) -> Option<Ordering> {
        (self.0.abs() > self.1).then(|| self.0.total_cmp(&0.0))
    }
}

/// The sign of a determinant, unless the errors hide it.
fn sign_of_determinant(mut rows: Vec<Vec<Ball>>) -> Option<Ordering> {
    let mut sign = Ordering::Greater;
    for step in 0..rows.len() {
        let best =
            (step..rows.len()).max_by(|&a, &b| rows[a][step].0.abs().total_cmp(&rows[b][step].0.abs()))?;
        rows.swap(step, best);
        let (above, below) = rows.split_at_mut(step + 1);
        let pivot = above[step][step];
        if pivot.sign()?.is_lt() != (best != step) {
            sign = sign.reverse();
        }
        let least = (pivot.0.abs() - pivot.1) * (1.0 - f64::EPSILON);
        let opposite = Ball::new(-1.0 / pivot.0, pivot.1 / (least * least));
        for row in below {
            let factor = Ball::default().add_product(row[step], opposite);
            row.iter_mut()
                .zip(&above[step])
                .skip(step + 1)
                .for_each(|(entry, &own)| *entry = entry.add_product(factor, own));
        }
    }
    Some(sign)
}

/// The value of a multilinear form, whose values at the corners are in row-major order.
fn contract(mut values: Vec<Ball>, mixes: &[&[Ball]]) -> Ball {
    for mix in mixes.iter().rev() {
        for at in 0..values.len() / mix.len() {
            values[at] = values[at * mix.len()..]
                .iter()
                .zip(*mix)
                .fold(Ball::default(), |sum, (&a, &b)| sum.add_product(a, b));
        }
        values.truncate(values.len() / mix.len());
    }
    values[0]
}

/// The determinant of minus the Jacobian of the gains against each player's first strategy, along the shifts from it.
pub(super) fn jacobian(payoffs: &Payoffs, support: &Support, job: &Job) -> Result<Poly> {
    let others = || {
        support
            .iter()
            .enumerate()
            .flat_map(|(player, own)| own[1..].iter().map(move |&other| (player, other)))
    };
    let row = |(player, other): (usize, usize)| {
        let loss = advantage(payoffs, support, player, other, job)?;
        let slope = |player: usize, own: usize| loss.derivative(variable(payoffs, player, own));
        Ok(others().map(|(mover, own)| &slope(mover, own) - &slope(mover, support[mover][0])).collect())
    };
    determinant(
        others().map(row).collect::<Result<_>>()?,
        Poly::one(Field::Rationals, variable_count(payoffs)),
        job,
    )
}

impl Equilibrium {
    fn balls(&self) -> Vec<Vec<Ball>> {
        let error = self.radius.to_f64().value();
        let ball = |share: &Rational| {
            Ball::new(share.to_f64_fast(), error + 2.0 * f64::EPSILON * share.to_f64_fast())
        };
        self.centre.iter().map(|mix| mix.iter().map(ball).collect()).collect()
    }

    /// By how much a player's first strategy pays more than `other` in the opponents' cells, all times one positive number.
    fn losses(&self, player: usize, other: usize, cells: &[usize]) -> Vec<Ball> {
        let values = self.payoffs.advantage(player, self.support[player][0], other, cells);
        let shift = values.iter().map(BitTest::bit_len).max().unwrap_or(0);
        values.iter().map(|value| Ball::new(scaled(value, shift), 0.0)).collect()
    }

    /// For each player, the strategies that pay the most, ascending.
    pub(in crate::game) fn best_responses(&self, job: &Job) -> Result<Support> {
        let (Self { payoffs, support, .. }, balls, mut best) = (self, self.balls(), self.support.clone());
        let mut exact = None;
        for (player, own) in best.iter_mut().enumerate() {
            let cells = payoffs.opposing_cells(support, player);
            let mixes = Vec::from_iter(
                balls.iter().enumerate().filter(|(at, _)| *at != player).map(|(_, mix)| &mix[..]),
            );
            job.poll()?;
            for other in
                (0..payoffs.format[player]).filter(|other| support[player].binary_search(other).is_err())
            {
                if job.shows(Route::RoundedSigns, || {
                    Ok(contract(self.losses(player, other, &cells), &mixes).sign().is_some())
                })? {
                    continue;
                }
                let loss = advantage(payoffs, support, player, other, job)?;
                let is_tied = loss.is_zero()
                    || match &mut exact {
                        Some(point) => point,
                        unknown => unknown.insert(self.point(job)?),
                    }
                    .sign_of(&loss, job)?
                    .is_eq();
                own.extend(is_tied.then_some(other));
            }
            own.sort_unstable();
        }
        Ok(best)
    }

    /// The sign of [`jacobian`] here.
    pub(super) fn jacobian_sign(&self, job: &Job) -> Result<Ordering> {
        let (Self { payoffs, support, .. }, balls) = (self, self.balls());
        let rounded = || {
            let mut rows = Vec::new();
            for (player, own) in support.iter().enumerate() {
                let cells = payoffs.opposing_cells(support, player);
                for &other in &own[1..] {
                    job.poll()?;
                    let (losses, mut row) = (self.losses(player, other, &cells), Vec::new());
                    for (mover, at) in support
                        .iter()
                        .enumerate()
                        .flat_map(|(mover, own)| (1..own.len()).map(move |at| (mover, at)))
                    {
                        let mut shift = vec![Ball::default(); support[mover].len()];
                        (shift[0], shift[at]) = (Ball(-1.0, 0.0), Ball(1.0, 0.0));
                        let opponents = (0..support.len()).filter(|&opponent| opponent != player);
                        let mixes = Vec::from_iter(opponents.map(|opponent| {
                            if opponent == mover { &shift[..] } else { &balls[opponent][..] }
                        }));
                        row.push(if mover == player {
                            Ball::default()
                        } else {
                            contract(losses.clone(), &mixes)
                        });
                    }
                    rows.push(row);
                }
            }
            Ok(sign_of_determinant(rows))
        };
        match job.attempt(Route::RoundedSigns, rounded)? {
            Some(sign) => Ok(sign),
            None => self.point(job)?.sign_of(&jacobian(payoffs, support, job)?, job),
        }
    }
}
