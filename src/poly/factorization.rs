//! The public face of factoring, greatest common divisors and exact division.

use super::Polynomial;
use super::factor::{divide_exact, factor, gcd};
use super::fraction::Fraction;
use crate::arith::{Rational, to_big_rational};
use crate::{BigRational, Context, Error, Result};

/// A polynomial as a number times powers of distinct irreducible factors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factorization {
    constant: BigRational,
    factors: Vec<(Polynomial, usize)>,
}

impl Factorization {
    /// The number in front; over ZZ/p an integer in `0..p`.
    pub fn constant(&self) -> &BigRational {
        &self.constant
    }

    /// The factors with their multiplicities, in ascending order of their terms. They are monic over
    /// ZZ/p; over QQ they have coprime integer coefficients, the first positive.
    pub fn factors(&self) -> &[(Polynomial, usize)] {
        &self.factors
    }
}

impl Polynomial {
    /// Factors the polynomial over its own field. Zero has the constant 0 and no factors.
    pub fn factor(&self, context: &Context) -> Result<Factorization> {
        self.ring().check_no_fractions("factoring")?;
        let job = context.start()?;
        if self.is_zero() {
            return Ok(Factorization { constant: to_big_rational(&Rational::ZERO), factors: Vec::new() });
        }
        let factors = factor(self.poly(), &job)?;
        let leads =
            factors.iter().map(|(factor, multiplicity)| factor.coefficient(0).pow(*multiplicity as isize));
        let constant = leads.fold(self.poly().coefficient(0), |constant, lead| constant / lead);
        let factors =
            factors.into_iter().map(|(factor, multiplicity)| (self.with_poly(factor), multiplicity));
        Ok(Factorization { constant: to_big_rational(&constant), factors: factors.collect() })
    }

    /// The greatest common divisor, scaled as [`Factorization::factors`] are; zero for two zeros.
    pub fn gcd(&self, context: &Context, other: &Self) -> Result<Self> {
        self.ring().check_same(other.ring())?;
        self.ring().check_no_fractions("a greatest common divisor")?;
        Ok(self.with_poly(gcd(self.poly(), other.poly(), &context.start()?)?))
    }

    /// The exact quotient. It is undefined if `divisor` is zero or leaves a remainder.
    pub fn divide(&self, context: &Context, divisor: &Self) -> Result<Self> {
        self.ring().check_same(divisor.ring())?;
        if divisor.is_zero() {
            return Err(Error::undefined("the divisor is zero"));
        }
        let (job, ring) = (&context.start()?, self.ring());
        let quotient = match ring.inverted_count() {
            0 => divide_exact(self.poly(), divisor.poly(), job)?.map(Fraction::from),
            _ => Some(
                self.fraction()
                    .mul(&Fraction::new(&divisor.fraction().below(), divisor.poly(), job)?, job)?,
            )
            .filter(|quotient| quotient.below().used_variables().iter().all(|&at| at >= ring.free_count())),
        };
        quotient.map(|quotient| Self::from_fraction(ring, quotient)).ok_or_else(|| {
            Error::undefined(
                "the divisor does not divide the polynomial; an ideal's normal form gives a remainder",
            )
        })
    }
}
