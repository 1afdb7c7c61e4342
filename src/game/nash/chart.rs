//! The conditions on a support in a chart: with each player's probabilities divided by one of them.
//!
//! The conditions are homogeneous in each player's probabilities, so they keep their form. Ties leave large
//! components where a probability is 0. In a chart many of those are at infinity and the equations stay sparse,
//! so that bases take a small part of the time that they do where the probabilities add up to 1.

use super::equations::restrict;
use super::payoffs::{Payoffs, Support};
use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::ideal::RawIdeal;
use crate::poly::{Exponent, Field, Poly};
use crate::real::{BasicSet, Point};

pub(super) struct Chart {
    /// The variables of each player's support.
    mixes: Vec<Vec<usize>>,
    /// The one of each player that is 1.
    pivots: Vec<usize>,
}

impl Chart {
    /// The chart of `support` that holds the points with the support `inner`.
    pub(super) fn new(payoffs: &Payoffs, support: &Support, inner: &Support) -> Self {
        let pivots = restrict(payoffs, inner, |variable| variable).iter().map(|mix| mix[0]).collect();
        Self { mixes: restrict(payoffs, support, |variable| variable), pivots }
    }

    /// The same equilibria as a `set` in the Nash ring, of whose equations only the sums are not homogeneous
    /// in each player. The result is not bounded.
    pub(super) fn set(&self, set: &BasicSet, job: &Job) -> Result<BasicSet> {
        let count = set.equations.variable_count();
        let one = Poly::constant(Field::Rationals, count, &Rational::ONE);
        let fixed = self.pivots.iter().map(|&pivot| &Poly::variable(Field::Rationals, count, pivot) - &one);
        let conditions = set.equations.generators().iter().filter(|poly| poly.is_homogeneous());
        let ideal = set.equations.sibling(conditions.cloned().chain(fixed).collect()).reduced(job)?;
        let mut positive = set.positive.clone();
        positive.retain(|probability| !self.pivots.contains(&probability.used_variables()[0]));
        let equations = ideal.saturate_by_each(&positive, job)?.reduced(job)?;
        Ok(BasicSet { equations, positive, nonnegative: set.nonnegative.clone() })
    }

    /// Equations in the Nash ring with the zeros of `ideal`, wherever no pivot is 0. They join those of `set`.
    pub(super) fn lifted(&self, ideal: &RawIdeal, set: &BasicSet) -> RawIdeal {
        let degree =
            |monomial: &[Exponent], mix: &[usize]| mix.iter().map(|&at| monomial[at]).sum::<Exponent>();
        let homogeneous = |poly: &Poly| {
            let top =
                |mix: &Vec<usize>| poly.monomials().map(|monomial| degree(monomial, mix)).max().unwrap_or(0);
            let tops = Vec::from_iter(self.mixes.iter().map(top));
            poly.map_terms(poly.variable_count(), |old, new| {
                new.copy_from_slice(old);
                for ((mix, &pivot), top) in self.mixes.iter().zip(&self.pivots).zip(&tops) {
                    new[pivot] += top - degree(old, mix);
                }
                1
            })
        };
        let mut generators = set.equations.generators().to_vec();
        for poly in ideal.generators().iter().map(homogeneous) {
            if !poly.is_zero() && !generators.contains(&poly) {
                generators.push(poly);
            }
        }
        ideal.sibling(generators)
    }

    pub(super) fn pivots(&self, count: usize) -> Vec<Poly> {
        let mixed = self.pivots.iter().zip(&self.mixes).filter(|(_, mix)| mix.len() > 1);
        mixed.map(|(&pivot, _)| Poly::variable(Field::Rationals, count, pivot)).collect()
    }

    pub(super) fn to_probabilities(&self, point: &Point, job: &Job) -> Result<Point> {
        point.divided(self.mixes.iter().map(|mix| (&mix[..], &mix[..])), job)
    }

    pub(super) fn to_ratios(&self, point: &Point, job: &Job) -> Result<Point> {
        point.divided(self.mixes.iter().map(Vec::as_slice).zip(self.pivots.chunks(1)), job)
    }
}
