//! An equilibrium that moves analytically with the parameter, and the polynomial of each of its probabilities.

use hashbrown::HashMap;

use super::super::payoffs::Support;
use super::system::System;
use crate::context::Job;
use crate::game::format::check_strategy;
use crate::ideal::RawIdeal;
use crate::poly::factor::factor;
use crate::poly::fraction::Fraction;
use crate::poly::text::{Json, PolyText};
use crate::poly::{Field, Poly, Polynomial, Ring};
use crate::real::line::Span;
use crate::real::{Point, RealAlgebraic, RealPoint, Steps};
use crate::{Error, Result};

/// An equilibrium with one support for each value of the parameter in an open interval, on which it is analytic.
#[derive(Clone, Debug)]
pub struct Branch {
    pub(super) format: Vec<usize>,
    pub(super) support: Support,
    pub(super) span: Span,
    pub(super) point: RealPoint,
    /// For each strategy, an irreducible polynomial in its probability and the parameter.
    pub(super) polynomials: Vec<Poly>,
}

/// The polynomial whose root is a quotient of two in the parameter.
pub(super) fn of_quotient(value: &Fraction, job: &Job) -> Result<Poly> {
    let [above, below] = [&value.numerator, &value.below()].map(|poly| poly.rename(2, |_| 1));
    Ok((&below.mul(&Poly::variable(Field::Rationals, 2, 0), job)? - &above).normalized())
}

/// Finds the polynomials of the points of one set, and remembers the images of its curves.
pub(super) struct Eliminants<'a> {
    steps: &'a Steps,
    /// The probabilities that are not constant.
    shares: Vec<Poly>,
    /// For a curve's generators, the factors of each share's equation.
    factors: HashMap<Vec<Poly>, Vec<Vec<Poly>>>,
}

impl<'a> Eliminants<'a> {
    pub(super) fn new(steps: &'a Steps, system: &System) -> Self {
        let shares = system.coordinates[..system.coordinates.len() - 1]
            .iter()
            .filter(|share| !share.is_constant())
            .cloned()
            .collect();
        Self { steps, shares, factors: HashMap::new() }
    }

    /// That of a `share` at a sample, given curves that are disjoint there and of which one passes.
    fn polynomial(&mut self, curves: &[RawIdeal], share: &Poly, point: &Point, job: &Job) -> Result<Poly> {
        let count = share.variable_count();
        let images = [share.clone(), Poly::variable(Field::Rationals, count, count - 1)];
        let Some(own) = self.shares.iter().position(|known| known == share) else {
            return of_quotient(&share.rename(1, |at| at).into(), job);
        };
        let mut rest = curves;
        while rest.len() > 1 && !point.is_zero_of(rest[0].generators(), job)? {
            rest = &rest[1..];
        }
        let curve = rest.first().ok_or_else(|| Error::internal("a branch lies on no curve"))?;
        if !self.factors.contains_key(curve.generators()) {
            let factors = |equation: &Poly| {
                Ok(factor(equation, job)?
                    .into_iter()
                    .map(|(factor, _)| factor)
                    .filter(|factor| factor.degree_in(0) > 0)
                    .collect())
            };
            self.factors.insert(
                curve.generators().to_vec(),
                curve.plane_images(&self.shares, job)?.iter().map(factors).collect::<Result<_>>()?,
            );
        }
        let (factors, mut vanishing) = (&self.factors[curve.generators()][own], Vec::new());
        for factor in factors {
            vanishing.extend(
                (factors.len() == 1 || point.sign_of(&factor.substitute(count, &images, job)?, job)?.is_eq())
                    .then_some(factor),
            );
        }
        match vanishing[..] {
            [only] => Ok(only.clone()),
            _ => self.polynomial(&curve.minimal_primes(job)?, share, point, job),
        }
    }

    /// The branches of a system of this set.
    pub(super) fn branches(
        &mut self,
        system: &System,
        span: &Span,
        (format, ring): (&[usize], &Ring),
        job: &Job,
    ) -> Result<Vec<Branch>> {
        let (Steps { values, samples, curves, .. }, mut branches) = (self.steps, Vec::new());
        for (index, point) in samples
            .iter()
            .enumerate()
            .flat_map(|(index, points)| points.iter().map(move |point| (index, point)))
        {
            let shares = system.coordinates[..system.coordinates.len() - 1].iter();
            let polynomials =
                shares.map(|share| self.polynomial(curves, share, point, job)).collect::<Result<_>>()?;
            let point = point.mapped(&system.coordinates, &Poly::one(Field::Rationals, point.len()), job)?;
            branches.push(Branch {
                format: format.to_vec(),
                support: system.support.clone(),
                span: span.piece(values, index),
                point: RealPoint::new(ring, point, None),
                polynomials,
            });
        }
        Ok(branches)
    }
}

impl Branch {
    /// Whether `next` is the same rational function, and goes on from this one's end with no probability reaching 0 there.
    pub(super) fn goes_on_as(&self, next: &Self, job: &Job) -> Result<bool> {
        let Some(end) = self.span.1.as_ref().filter(|_| self.span.1 == next.span.0) else { return Ok(false) };
        if self.polynomials != next.polynomials || self.polynomials.iter().any(|poly| poly.degree_in(0) > 1) {
            return Ok(false);
        }
        let mut numerators = self
            .polynomials
            .iter()
            .map(|poly| poly.coefficient_in(0, 0).rename(1, |_| 0))
            .filter(|poly| !poly.is_zero());
        numerators.try_fold(true, |all, poly| Ok(all && Point::of_number(end).sign_of(&poly, job)?.is_ne()))
    }

    /// Each player's number of strategies.
    pub fn format(&self) -> &[usize] {
        &self.format
    }

    /// For each player, the strategies with a positive probability, ascending.
    pub fn support(&self) -> &[Vec<usize>] {
        &self.support
    }

    /// The lower end of its interval; `None` is minus infinity.
    pub fn low(&self) -> Option<&RealAlgebraic> {
        self.span.0.as_ref()
    }

    /// The upper end of its interval; `None` is infinity.
    pub fn high(&self) -> Option<&RealAlgebraic> {
        self.span.1.as_ref()
    }

    /// The branch at one rational value, which is the last coordinate. Its ring is the family's Nash ring.
    pub fn point(&self) -> &RealPoint {
        &self.point
    }

    fn variable(&self, player: usize, strategy: usize) -> Result<usize> {
        check_strategy(&self.format, player, strategy)?;
        Ok(self.format[..player].iter().sum::<usize>() + strategy)
    }

    /// The irreducible polynomial in a probability and the parameter that vanishes on the branch. The probability is that root
    /// which goes on analytically from [`Branch::point`].
    pub fn polynomial(&self, player: usize, strategy: usize) -> Result<Polynomial> {
        let (own, last) = (self.variable(player, strategy)?, self.polynomials.len());
        Ok(Polynomial::from_poly(
            self.point.ring(),
            self.polynomials[own].rename(last + 1, |at| [own, last][at]),
        ))
    }

    fn formula_of(&self, own: usize) -> Option<String> {
        let poly = Some(&self.polynomials[own]).filter(|poly| poly.degree_in(0) == 1)?;
        let [above, below] = [0, 1].map(|power| poly.coefficient_in(0, power).rename(1, |_| 0));
        let lowest = below.normalized();
        let numerator = above.scale(&(-lowest.coefficient(0) / below.coefficient(0)));
        let value = Fraction { numerator, denominator: (!lowest.is_constant()).then(|| lowest.into()) };
        Some(value.text(&self.point.ring().variables()[self.polynomials.len()..]))
    }

    /// A probability that is a rational function of the parameter, in lowest terms, as in `3*x - 1` or `x/(x + 2)`.
    pub fn formula(&self, player: usize, strategy: usize) -> Result<Option<String>> {
        Ok(self.formula_of(self.variable(player, strategy)?))
    }

    pub(super) fn json(&self, job: &Job) -> Result<Json<'_>> {
        let names = self.point.ring().variables();
        let ranges = Vec::from_iter(
            self.format.iter().scan(0, |first, count| Some(std::mem::replace(first, *first + count)..*first)),
        );
        let text = |own: usize| {
            PolyText(&self.polynomials[own], &[own, names.len() - 1].map(|at| names[at].clone())).to_string()
        };
        let formulas = Vec::from_iter(
            ranges.iter().map(|own| Vec::from_iter(own.clone().map(|at| self.formula_of(at)))),
        );
        Ok(Json::object([
            ("support", self.support[..].into()),
            ("low", self.low().map(RealAlgebraic::json).into()),
            ("high", self.high().map(RealAlgebraic::json).into()),
            ("formulas", formulas.into()),
            (
                "polynomials",
                Vec::from_iter(ranges.iter().map(|own| Vec::from_iter(own.clone().map(text)))).into(),
            ),
            ("point", self.point.json(job)?),
        ]))
    }
}
