//! A real point with algebraic coordinates, and exact signs and values of polynomials at it.
//!
//! An irrational point is a real root t of an [`Orbit`], or is [`Enclosed`] until a question needs that.
//! Intervals decide a sign that is not zero; zero is decided by algebra.

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use super::RealAlgebraic;
use super::enclosed::Enclosed;
use super::orbit::Orbit;
use crate::arith::interval::Interval;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use crate::ideal::parametrization::Parametrization;
use crate::poly::sparse::Coefficients;
use crate::poly::{Field, Poly};
use crate::{Error, Result};

/// The precision of the enclosure that every point keeps.
pub(super) const FIRST_BITS: usize = 96;

/// True only for polynomials that vanish at some point.
pub(crate) type KnownZeros = Arc<dyn Fn(&Poly, &Job) -> Result<bool> + Send + Sync>;

#[derive(Clone)]
pub(crate) struct Point(Form);

#[derive(Clone)]
enum Form {
    Rational(Arc<[Rational]>),
    Irrational(Arc<Irrational>),
    Enclosed(Arc<Enclosed>),
}

struct Irrational {
    orbit: Arc<Orbit>,
    root: RealAlgebraic,
    first_enclosure: OnceLock<Vec<Interval>>,
}

/// The value of a polynomial over QQ at a rational point.
pub(crate) fn evaluate(poly: &Poly, values: &[Rational]) -> Rational {
    let term = |(monomial, coefficient): (&[u16], Rational)| {
        let powers = values.iter().zip(monomial).filter(|&(_, &exponent)| exponent > 0);
        powers.fold(coefficient, |product, (value, &exponent)| product * value.pow(exponent as isize))
    };
    poly.terms().map(term).fold(Rational::ZERO, |sum, term| sum + term)
}

pub(super) fn enclose(poly: &Poly, values: &[Interval], bits: usize, job: &Job) -> Result<Interval> {
    let Coefficients::Rational(numerators, denominator) = poly.coefficients() else {
        return Err(Error::internal("a polynomial over a finite field met a real point"));
    };
    let mut sum = Interval::integer(&Integer::ZERO, bits);
    for (monomial, numerator) in poly.monomials().zip(numerators) {
        let mut term = Interval::integer(numerator, bits);
        for (value, &exponent) in values.iter().zip(monomial) {
            for _ in 0..exponent {
                job.poll()?;
                term = term.mul(value);
            }
        }
        sum = sum.add(&term);
    }
    let quotient = sum.div(&Interval::integer(&denominator.clone().into(), bits));
    quotient.ok_or_else(|| Error::internal("a polynomial has the denominator 0"))
}

impl Irrational {
    /// Intervals with `bits` fractional bits, each at most two units wide.
    fn intervals(&self, bits: usize, job: &Job) -> Result<Vec<Interval>> {
        if let Some(known) = self.first_enclosure.get().filter(|_| bits == FIRST_BITS) {
            return Ok(known.clone());
        }
        let mut guard = 64;
        loop {
            let rounded = |wide: Vec<Interval>| wide.iter().map(|interval| interval.rounded(bits)).collect();
            let intervals: Option<Vec<Interval>> = self.attempt(bits + guard, job)?.map(rounded);
            let is_narrow = |interval: &Interval| &interval.high - &interval.low <= Integer::from(2);
            if let Some(intervals) = intervals.filter(|intervals| intervals.iter().all(is_narrow)) {
                if bits == FIRST_BITS {
                    self.first_enclosure.get_or_init(|| intervals.clone());
                }
                return Ok(intervals);
            }
            guard *= 2;
        }
    }

    /// The coordinates from `bits` bits of t; `None` if those do not keep the denominator from 0.
    fn attempt(&self, bits: usize, job: &Job) -> Result<Option<Vec<Interval>>> {
        let (poll, Parametrization { numerators, denominator, .. }) =
            (|| job.poll(), &*self.orbit.coordinates);
        let floor = self.root.floor(bits, &poll)?;
        let root = Interval::new(floor.clone(), floor + Integer::ONE, bits);
        let (denominator, mut own) = (root.horner(denominator, bits, &poll)?, Vec::new());
        for numerator in numerators {
            let Some(quotient) = root.horner(numerator, bits, &poll)?.div(&denominator) else {
                return Ok(None);
            };
            own.push(quotient);
        }
        Ok(Some(own))
    }

    fn enclose(&self, poly: &Poly, bits: usize, job: &Job) -> Result<Interval> {
        enclose(poly, &self.intervals(bits, job)?, bits, job)
    }
}

impl Point {
    pub(crate) fn from_rationals(coordinates: Vec<Rational>) -> Self {
        Self(Form::Rational(coordinates.into()))
    }

    /// The point of `orbit` at an irrational `root`.
    pub(super) fn on(orbit: Arc<Orbit>, root: RealAlgebraic) -> Self {
        Self(Form::Irrational(Arc::new(Irrational { orbit, root, first_enclosure: OnceLock::new() })))
    }

    /// The point with this one coordinate.
    pub(crate) fn of_number(number: &RealAlgebraic) -> Self {
        if let Some(value) = number.rational() {
            return Self::from_rationals(vec![value.clone()]);
        }
        let (numerators, denominator) = (vec![vec![Integer::ZERO, Integer::ONE]], vec![Integer::ONE]);
        let coordinates = Parametrization { eliminant: number.polynomial(), numerators, denominator };
        Self::on(Arc::new(Orbit::new(number.polynomial(), Arc::new(coordinates))), number.clone())
    }

    pub(super) fn enclosed(point: Enclosed) -> Self {
        Self(Form::Enclosed(Arc::new(point)))
    }

    /// The point whose coordinates are the values of `numerators`, divided by that of `denominator`, which is not 0.
    pub(crate) fn mapped(&self, numerators: &[Poly], denominator: &Poly, job: &Job) -> Result<Self> {
        Ok(match &self.0 {
            Form::Rational(values) => {
                let denominator = evaluate(denominator, values);
                let value = |poly: &Poly| job.poll().map(|()| evaluate(poly, values) / &denominator);
                Self::from_rationals(numerators.iter().map(value).collect::<Result<_>>()?)
            }
            Form::Irrational(point) => {
                Self::on(Arc::new(point.orbit.mapped(numerators, denominator, job)?), point.root.clone())
            }
            Form::Enclosed(point) => Self::enclosed(point.mapped(numerators, denominator, job)?),
        })
    }

    /// The same point, which need not be solved for to tell that `zeros` vanish there. The caller has proved that.
    pub(crate) fn knowing(self, zeros: &KnownZeros) -> Self {
        match &self.0 {
            Form::Enclosed(point) => Self::enclosed(point.knowing(zeros)),
            _ => self,
        }
    }

    /// The point whose coordinates are these of its own, which include each irrational one.
    pub(crate) fn select(&self, sources: &[usize]) -> Self {
        match &self.0 {
            Form::Rational(values) => {
                Self(Form::Rational(sources.iter().map(|&at| values[at].clone()).collect()))
            }
            Form::Irrational(point) => Self::on(Arc::new(point.orbit.select(sources)), point.root.clone()),
            Form::Enclosed(point) => Self::enclosed(point.select(sources)),
        }
    }

    /// The point with each of some disjoint groups of coordinates divided by the sum of some, which is not 0.
    /// The other coordinates are 0, and an irrational point must stay so.
    pub(crate) fn divided<'a>(
        &self,
        groups: impl Iterator<Item = (&'a [usize], &'a [usize])>,
        job: &Job,
    ) -> Result<Self> {
        let values = match &self.0 {
            Form::Rational(values) => values,
            Form::Enclosed(point) => return point.exact(job)?.divided(groups, job),
            Form::Irrational(point) => {
                let orbit = point.orbit.divided(&Vec::from_iter(groups), job)?;
                return Ok(Self::on(Arc::new(orbit), point.root.clone()));
            }
        };
        let mut quotients = vec![Rational::ZERO; values.len()];
        for (dividends, divisors) in groups {
            let sum = divisors.iter().fold(Rational::ZERO, |sum, &at| sum + &values[at]);
            dividends.iter().for_each(|&at| quotients[at] = &values[at] / &sum);
        }
        Ok(Self::from_rationals(quotients))
    }

    /// The same point, as a rational one if it is that. An image or a part of an irrational point may be.
    pub(crate) fn simplified(self, job: &Job) -> Result<Self> {
        let mut values = Vec::new();
        for index in 0..self.len() {
            let Some(value) = self.coordinate(index, job)?.rational().cloned() else { return Ok(self) };
            values.push(value);
        }
        Ok(Self::from_rationals(values))
    }

    /// The number of coordinates.
    pub(crate) fn len(&self) -> usize {
        match &self.0 {
            Form::Rational(values) => values.len(),
            Form::Irrational(point) => point.orbit.coordinates.numerators.len(),
            Form::Enclosed(point) => point.len(),
        }
    }

    /// The coordinates, if they are known to be rational.
    pub(crate) fn as_rationals(&self) -> Option<Vec<Rational>> {
        match &self.0 {
            Form::Rational(values) => Some(values.to_vec()),
            _ => None,
        }
    }

    /// How the value of `poly` compares with 0.
    pub(crate) fn sign_of(&self, poly: &Poly, job: &Job) -> Result<Ordering> {
        let point = match &self.0 {
            Form::Rational(values) => return Ok(evaluate(poly, values).cmp(&Rational::ZERO)),
            Form::Enclosed(point) => return point.sign_of(poly, job),
            Form::Irrational(point) => point,
        };
        let mut bits = FIRST_BITS;
        loop {
            if let Some(sign) = point.enclose(poly, bits, job)?.sign() {
                return Ok(sign);
            }
            if bits == FIRST_BITS && point.orbit.is_zero(poly, job)? {
                return Ok(Ordering::Equal);
            }
            bits *= 2;
        }
    }

    /// Whether all of `polys` vanish here.
    pub(crate) fn is_zero_of(&self, polys: &[Poly], job: &Job) -> Result<bool> {
        // Proving a zero is dear, so intervals get their chance at every polynomial first.
        if let Form::Irrational(point) = &self.0 {
            for poly in polys {
                if point.enclose(poly, FIRST_BITS, job)?.sign().is_some() {
                    return Ok(false);
                }
            }
        }
        for poly in polys {
            if self.sign_of(poly, job)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(crate) fn value_of(&self, poly: &Poly, job: &Job) -> Result<RealAlgebraic> {
        let point = match &self.0 {
            Form::Rational(values) => return Ok(RealAlgebraic::exactly(evaluate(poly, values))),
            Form::Enclosed(point) => return point.exact(job)?.value_of(poly, job),
            Form::Irrational(point) => point,
        };
        let (mut candidates, mut bits) = (point.orbit.values(poly, job)?, FIRST_BITS);
        loop {
            let (low, high) = point.enclose(poly, bits, job)?.ends();
            candidates.retain(|candidate| *candidate.interval().0 <= high && *candidate.interval().1 >= low);
            if candidates.len() < 2 {
                return candidates
                    .pop()
                    .ok_or_else(|| Error::internal("a value is no root of its polynomial"));
            }
            bits *= 2;
        }
    }

    pub(crate) fn coordinate(&self, index: usize, job: &Job) -> Result<RealAlgebraic> {
        self.value_of(&Poly::variable(Field::Rationals, self.len(), index), job)
    }

    /// A closed interval around each coordinate, at most 2^−`bits` wide; a point if all are rational.
    pub(crate) fn enclosure(&self, bits: usize, job: &Job) -> Result<Vec<(Rational, Rational)>> {
        Ok(match &self.0 {
            Form::Rational(values) => values.iter().map(|value| (value.clone(), value.clone())).collect(),
            Form::Irrational(point) => {
                point.intervals(FIRST_BITS.max(bits + 1), job)?.iter().map(Interval::ends).collect()
            }
            Form::Enclosed(point) => {
                point.intervals(FIRST_BITS.max(bits + 1), job)?.iter().map(Interval::ends).collect()
            }
        })
    }

    /// A closed interval around the value of `poly`, from `bits` bits of the coordinates.
    pub(crate) fn bounds_of(&self, poly: &Poly, bits: usize, job: &Job) -> Result<(Rational, Rational)> {
        let bits = FIRST_BITS.max(bits);
        Ok(match &self.0 {
            Form::Rational(values) => (evaluate(poly, values), evaluate(poly, values)),
            Form::Irrational(point) => point.enclose(poly, bits, job)?.ends(),
            Form::Enclosed(point) => enclose(poly, &point.intervals(bits, job)?, bits, job)?.ends(),
        })
    }

    pub(crate) fn equals(&self, other: &Self, job: &Job) -> Result<bool> {
        if let (Form::Rational(a), Form::Rational(b)) = (&self.0, &other.0) {
            return Ok(a == b);
        }
        let (own, others) = (self.enclosure(0, job)?, other.enclosure(0, job)?);
        let overlap = own.iter().zip(&others).all(|(a, b)| a.0 <= b.1 && b.0 <= a.1);
        Ok(overlap && self.compare(other, job)?.is_eq())
    }

    /// The lexicographic order of points with equally many coordinates.
    pub(crate) fn compare(&self, other: &Self, job: &Job) -> Result<Ordering> {
        let (own, others) = (self.enclosure(0, job)?, other.enclosure(0, job)?);
        for (index, (a, b)) in own.iter().zip(&others).enumerate() {
            let order = if a.1 < b.0 || b.1 < a.0 || (a.0 == a.1 && a == b) {
                a.0.cmp(&b.0)
            } else {
                self.coordinate(index, job)?.compare(&other.coordinate(index, job)?, job)?
            };
            if order.is_ne() {
                return Ok(order);
            }
        }
        Ok(Ordering::Equal)
    }
}
