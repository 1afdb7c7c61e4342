//! What a player gains by deviating from a distribution on the cells. Of equal gains the first is kept.

use super::Violation;
use super::values::Values;
use crate::Result;
use crate::arith::{Rational, to_big_rational};
use crate::game::format::strides;

/// The game as one player sees it: their own strategy against the profile of the others.
pub(super) struct View<'a> {
    pub(super) player: usize,
    pub(super) strategies: usize,
    stride: usize,
    pub(super) payoffs: &'a [Rational],
}

impl<'a> View<'a> {
    /// For each player who has a choice.
    pub(super) fn all(format: &[usize], payoffs: &[&'a [Rational]]) -> Vec<Self> {
        let view =
            |(player, stride)| Self { player, strategies: format[player], stride, payoffs: payoffs[player] };
        strides(format).into_iter().enumerate().map(view).filter(|view| view.strategies > 1).collect()
    }

    pub(super) fn strategy_in(&self, cell: usize) -> usize {
        cell / self.stride % self.strategies
    }

    /// The entries of `tensor` in which the player plays `strategy`.
    fn slice<'t, T>(&self, tensor: &'t [T], strategy: usize) -> impl Iterator<Item = &'t T> {
        tensor.chunks(self.stride).skip(strategy).step_by(self.strategies).flatten()
    }

    /// The payoffs of `strategy`, summed with a weight for each profile of the others.
    fn value<'t, V: Values<Number: 't>>(
        &self,
        strategy: usize,
        weights: impl IntoIterator<Item = &'t V::Number>,
        values: &V,
    ) -> Result<V::Number>
    where
        'a: 't,
    {
        values.combination(self.slice(self.payoffs, strategy).zip(weights))
    }

    /// Each strategy that has a positive probability, with that probability.
    pub(super) fn used<V: Values>(&self, point: &[V::Number], values: &V) -> Result<Vec<(usize, V::Number)>> {
        let mut used = Vec::new();
        for own in 0..self.strategies {
            let mass = values.sum(self.slice(point, own))?;
            used.extend(values.sign(&mass)?.is_gt().then_some((own, mass)));
        }
        Ok(used)
    }
}

/// The violation with the largest positive gain so far.
#[derive(Default)]
struct Largest {
    gain: Rational,
    violation: Option<Violation>,
}

impl Largest {
    fn offer(&mut self, gain: Rational, violation: impl FnOnce(crate::BigRational) -> Violation) {
        if gain > self.gain {
            *self = Self { violation: Some(violation(to_big_rational(&gain))), gain };
        }
    }
}

fn gain<V: Values>(after: &V::Number, before: &V::Number, values: &V) -> Result<Rational> {
    values.reported(&values.difference(after, before)?, &values.one())
}

/// The best deviation to one strategy, whatever is recommended.
pub(super) fn best_commitment<V: Values>(
    views: &[View],
    point: &[V::Number],
    values: &V,
) -> Result<Option<Violation>> {
    let mut largest = Largest::default();
    for view in views {
        values.job().reserve(size_of_val(point) / view.strategies)?;
        let profile = |other: usize| {
            let first = other / view.stride * view.stride * view.strategies + other % view.stride;
            values.sum(point[first..].iter().step_by(view.stride).take(view.strategies))
        };
        let others = (0..point.len() / view.strategies).map(profile).collect::<Result<Vec<_>>>()?;
        let obeying = values.combination(view.payoffs.iter().zip(point))?;
        for to in 0..view.strategies {
            let gain = gain(&view.value(to, &others, values)?, &obeying, values)?;
            largest.offer(gain, |gain| Violation::Deviation { player: view.player, from: None, to, gain });
        }
    }
    Ok(largest.violation)
}

/// The best deviation from one recommendation.
pub(super) fn best_swap<V: Values>(
    views: &[View],
    point: &[V::Number],
    values: &V,
) -> Result<Option<Violation>> {
    let mut largest = Largest::default();
    for view in views {
        for (from, _) in view.used(point, values)? {
            let (player, obeying) = (view.player, view.value(from, view.slice(point, from), values)?);
            for to in 0..view.strategies {
                let gain = gain(&view.value(to, view.slice(point, from), values)?, &obeying, values)?;
                largest.offer(gain, |gain| Violation::Deviation { player, from: Some(from), to, gain });
            }
        }
    }
    Ok(largest.violation)
}

/// The largest difference between the conditional expected payoffs of two strategies that one player uses.
pub(super) fn widest_gap<V: Values>(
    views: &[View],
    point: &[V::Number],
    values: &V,
) -> Result<Option<Violation>> {
    let mut largest = Largest::default();
    for view in views {
        let row = |(own, mass)| Ok((own, mass, view.value(own, view.slice(point, own), values)?));
        let rows = view.used(point, values)?.into_iter().map(row).collect::<Result<Vec<_>>>()?;
        // It has the sign of the second's conditional payoff less the first's.
        let minor = |a: usize, b: usize| values.minor([&rows[a].1, &rows[a].2], [&rows[b].1, &rows[b].2]);
        let (mut least, mut most) = (0, 0);
        for at in 1..rows.len() {
            if values.sign(&minor(least, at)?)?.is_lt() {
                least = at;
            } else if values.sign(&minor(most, at)?)?.is_gt() {
                most = at;
            }
        }
        let gap = values.reported(&minor(least, most)?, &values.product(&rows[least].1, &rows[most].1)?)?;
        let (player, from, to) = (view.player, rows[least].0, rows[most].0);
        largest.offer(gap, |gain| Violation::ConditionalPayoffs { player, from, to, gain });
    }
    Ok(largest.violation)
}
