//! The numbers that the checks compute with: rationals, or the values of polynomials at an algebraic point.

use std::cmp::Ordering;

use crate::Result;
use crate::arith::Rational;
use crate::context::Job;
use crate::poly::{Field, Poly};
use crate::real::Point;
use crate::real::existence::simplest_near;

/// An irrational quotient is reported to about so many bits.
const REPORTED_BITS: usize = 40;

pub(super) trait Values {
    type Number: Clone;

    fn job(&self) -> &Job<'_>;
    fn one(&self) -> Self::Number;
    /// The sum of the numbers, each times its factor.
    fn combination<'a>(
        &self,
        terms: impl Iterator<Item = (&'a Rational, &'a Self::Number)>,
    ) -> Result<Self::Number>
    where
        Self::Number: 'a;
    fn product(&self, a: &Self::Number, b: &Self::Number) -> Result<Self::Number>;
    fn sign(&self, number: &Self::Number) -> Result<Ordering>;
    /// The quotient by a positive number. If that is irrational, a rational of its sign that is a little nearer to 0.
    fn reported(&self, number: &Self::Number, divisor: &Self::Number) -> Result<Rational>;
    /// The point whose coordinates are these quotients.
    fn point(&self, numbers: &[Self::Number], divisor: &Self::Number) -> Result<Point>;

    fn sum<'a>(&self, numbers: impl Iterator<Item = &'a Self::Number>) -> Result<Self::Number>
    where
        Self::Number: 'a,
    {
        static ONE: Rational = Rational::ONE;
        self.combination(numbers.map(|number| (&ONE, number)))
    }

    fn difference(&self, a: &Self::Number, b: &Self::Number) -> Result<Self::Number> {
        self.combination([(&Rational::ONE, a), (&Rational::NEG_ONE, b)].into_iter())
    }

    /// a d − b c
    fn minor(&self, [a, b]: [&Self::Number; 2], [c, d]: [&Self::Number; 2]) -> Result<Self::Number> {
        self.difference(&self.product(a, d)?, &self.product(b, c)?)
    }
}

pub(super) struct Rationals<'a>(pub(super) &'a Job<'a>);

impl Values for Rationals<'_> {
    type Number = Rational;

    fn job(&self) -> &Job<'_> {
        self.0
    }

    fn one(&self) -> Rational {
        Rational::ONE
    }

    fn combination<'a>(
        &self,
        mut terms: impl Iterator<Item = (&'a Rational, &'a Rational)>,
    ) -> Result<Rational> {
        terms.try_fold(Rational::ZERO, |sum, (factor, number)| self.0.poll().map(|()| sum + factor * number))
    }

    fn product(&self, a: &Rational, b: &Rational) -> Result<Rational> {
        self.0.poll().map(|()| a * b)
    }

    fn sign(&self, number: &Rational) -> Result<Ordering> {
        Ok(number.cmp(&Rational::ZERO))
    }

    fn reported(&self, number: &Rational, divisor: &Rational) -> Result<Rational> {
        Ok(number / divisor)
    }

    fn point(&self, numbers: &[Rational], divisor: &Rational) -> Result<Point> {
        Ok(Point::from_rationals(numbers.iter().map(|number| number / divisor).collect()))
    }
}

pub(super) struct AtPoint<'a>(pub(super) &'a Point, pub(super) &'a Job<'a>);

impl AtPoint<'_> {
    pub(super) fn coordinates(&self) -> Result<Vec<Poly>> {
        let count = self.0.len();
        self.1.reserve(count.saturating_mul(8 * count))?;
        Ok((0..count).map(|at| Poly::variable(Field::Rationals, count, at)).collect())
    }
}

impl Values for AtPoint<'_> {
    type Number = Poly;

    fn job(&self) -> &Job<'_> {
        self.1
    }

    fn one(&self) -> Poly {
        Poly::one(Field::Rationals, self.0.len())
    }

    fn combination<'a>(&self, terms: impl Iterator<Item = (&'a Rational, &'a Poly)>) -> Result<Poly> {
        self.1.poll()?;
        Ok(Poly::sum(Field::Rationals, self.0.len(), terms.map(|(factor, poly)| poly.scale(factor))))
    }

    fn product(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        a.mul(b, self.1)
    }

    fn sign(&self, poly: &Poly) -> Result<Ordering> {
        if poly.is_zero() { Ok(Ordering::Equal) } else { self.0.sign_of(poly, self.1) }
    }

    fn reported(&self, poly: &Poly, divisor: &Poly) -> Result<Rational> {
        let (sign, mut bits) = (Rational::from(self.sign(poly)? as i8), 64);
        while !sign.is_zero() {
            let (low, high) = self.0.bounds_of(&poly.scale(&sign), bits, self.1)?;
            let (least, most) = self.0.bounds_of(divisor, bits, self.1)?;
            let part = Rational::from(1_u64 << REPORTED_BITS);
            if (&high - &low) * &part < low && (&most - &least) * &part < least {
                let quotient = low / most;
                let reach = &quotient / part;
                return Ok(simplest_near(&(quotient - &reach), &reach) * sign);
            }
            bits *= 2;
        }
        Ok(sign)
    }

    fn point(&self, polys: &[Poly], divisor: &Poly) -> Result<Point> {
        self.0.mapped(polys, divisor, self.1)
    }
}
