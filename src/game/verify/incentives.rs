//! What a player gains by deviating from a distribution on the cells. Of equal gains the first is kept.

use super::Violation;
use crate::Result;
use crate::arith::{Rational, to_big_rational};
use crate::context::Job;
use crate::game::format::strides;

/// The game as one player sees it: their own strategy against the profile of the others.
struct View<'a> {
    player: usize,
    strategies: usize,
    stride: usize,
    payoffs: &'a [Rational],
}

impl<'a> View<'a> {
    /// For each player who has a choice.
    fn all(format: &[usize], payoffs: &[&'a [Rational]]) -> Vec<Self> {
        let view =
            |(player, stride)| Self { player, strategies: format[player], stride, payoffs: payoffs[player] };
        strides(format).into_iter().enumerate().map(view).filter(|view| view.strategies > 1).collect()
    }

    /// The entries of `tensor` in which the player plays `strategy`.
    fn slice<'t>(&self, tensor: &'t [Rational], strategy: usize) -> impl Iterator<Item = &'t Rational> {
        tensor.chunks(self.stride).skip(strategy).step_by(self.strategies).flatten()
    }

    /// The payoffs of `strategy`, summed with a weight for each profile of the others.
    fn value<'t>(
        &self,
        strategy: usize,
        weights: impl IntoIterator<Item = &'t Rational>,
        job: &Job,
    ) -> Result<Rational> {
        let mut terms = self.slice(self.payoffs, strategy).zip(weights);
        terms.try_fold(Rational::ZERO, |sum, (payoff, weight)| job.poll().map(|()| sum + payoff * weight))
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

/// The best deviation to one strategy, whatever is recommended.
pub(super) fn best_commitment(
    format: &[usize],
    payoffs: &[&[Rational]],
    point: &[Rational],
    job: &Job,
) -> Result<Option<Violation>> {
    let mut largest = Largest::default();
    for view in View::all(format, payoffs) {
        job.reserve(size_of_val(point) / view.strategies)?;
        let (mut others, mut obeying) = (vec![Rational::ZERO; point.len() / view.strategies], Rational::ZERO);
        for own in 0..view.strategies {
            obeying += view.value(own, view.slice(point, own), job)?;
            for (sum, probability) in others.iter_mut().zip(view.slice(point, own)) {
                job.poll()?;
                *sum += probability;
            }
        }
        for to in 0..view.strategies {
            let gain = view.value(to, &others, job)? - &obeying;
            largest.offer(gain, |gain| Violation::Deviation { player: view.player, from: None, to, gain });
        }
    }
    Ok(largest.violation)
}

/// The best deviation from one recommendation.
pub(super) fn best_swap(
    format: &[usize],
    payoffs: &[&[Rational]],
    point: &[Rational],
    job: &Job,
) -> Result<Option<Violation>> {
    let mut largest = Largest::default();
    for view in View::all(format, payoffs) {
        let is_recommended = |&from: &usize| !view.slice(point, from).all(Rational::is_zero);
        for from in (0..view.strategies).filter(is_recommended) {
            let (player, obeying) = (view.player, view.value(from, view.slice(point, from), job)?);
            for to in 0..view.strategies {
                let gain = view.value(to, view.slice(point, from), job)? - &obeying;
                largest.offer(gain, |gain| Violation::Deviation { player, from: Some(from), to, gain });
            }
        }
    }
    Ok(largest.violation)
}

/// The largest difference between two conditional expected payoffs of one player, at a positive point.
pub(super) fn widest_gap(
    format: &[usize],
    payoffs: &[&[Rational]],
    point: &[Rational],
    job: &Job,
) -> Result<Option<Violation>> {
    let mut largest = Largest::default();
    for view in View::all(format, payoffs) {
        let conditional = |own| -> Result<Rational> {
            let add = |sum: Rational, probability: &Rational| job.poll().map(|()| sum + probability);
            let marginal = view.slice(point, own).try_fold(Rational::ZERO, add)?;
            Ok(view.value(own, view.slice(point, own), job)? / marginal)
        };
        let first = conditional(0)?;
        let ((mut from, mut least), (mut to, mut most)) = ((0, first.clone()), (0, first));
        for own in 1..view.strategies {
            let value = conditional(own)?;
            if value < least {
                (from, least) = (own, value);
            } else if value > most {
                (to, most) = (own, value);
            }
        }
        largest.offer(most - least, |gain| Violation::ConditionalPayoffs {
            player: view.player,
            from,
            to,
            gain,
        });
    }
    Ok(largest.violation)
}
