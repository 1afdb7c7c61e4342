//! A polynomial together with its ring: its terms and its arithmetic.

use std::fmt;
use std::ops::Neg;

use dashu_base::BitTest;

use super::fraction::Fraction;
use super::sparse::{Coefficients, MAX_DEGREE, check_degree, monomial_degree};
use super::text::quoted;
use super::{Exponent, Poly, Ring};
use crate::arith::{Rational, from_big_rational, to_big_rational};
use crate::context::Job;
use crate::{BigRational, Context, Error, Result};

/// The largest coefficient that a power may produce. One product of numbers cannot be interrupted.
const MAX_POWER_BITS: usize = 1 << 22;

/// An element of a [`Ring`], of total degree at most 32,767.
///
/// Terms come in descending grevlex order. Over ZZ/p their coefficients are integers in `1..p`. Over a field of fractions they are
/// the terms of the numerator, in all the variables, and [`Polynomial::denominator`] divides them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial {
    ring: Ring,
    value: Fraction,
}

/// A coefficient times a monomial.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    coefficient: BigRational,
    exponents: Vec<u32>,
}

impl Term {
    /// `exponents` has an entry for each variable of the ring.
    pub fn new(coefficient: BigRational, exponents: Vec<u32>) -> Self {
        Self { coefficient, exponents }
    }

    /// The number in front.
    pub fn coefficient(&self) -> &BigRational {
        &self.coefficient
    }

    /// The power of each variable.
    pub fn exponents(&self) -> &[u32] {
        &self.exponents
    }
}

impl Polynomial {
    pub(crate) fn from_poly(ring: &Ring, poly: Poly) -> Self {
        debug_assert!(poly.field() == ring.field() && poly.variable_count() == ring.variables().len());
        Self::from_fraction(ring, poly.into())
    }

    pub(crate) fn from_fraction(ring: &Ring, value: Fraction) -> Self {
        Self { ring: ring.clone(), value }
    }

    /// The numerator.
    pub(crate) fn poly(&self) -> &Poly {
        &self.value.numerator
    }

    pub(crate) fn fraction(&self) -> &Fraction {
        &self.value
    }

    /// Fails if it has a denominator.
    pub(crate) fn check_whole(&self) -> Result<()> {
        match self.value.denominator {
            None => Ok(()),
            Some(_) => Err(Error::unsupported(format!(
                "a denominator is not offered here; multiply by {}",
                quoted(&self.denominator().to_string())
            ))),
        }
    }

    /// The least polynomial in the parameters of a field of fractions that clears this one's denominators; otherwise 1.
    pub fn denominator(&self) -> Self {
        self.with_poly(self.value.below())
    }

    fn degrees(&self) -> impl Iterator<Item = usize> {
        self.poly().monomials().map(|monomial| monomial_degree(&monomial[..self.ring.free_count()]))
    }

    /// That it stands in the first of the `relations` to 0, over QQ. The second is that with the sides exchanged. The constant
    /// goes to the right, and a single term on the left has no factor.
    pub(crate) fn condition(&self, relations: [&str; 2]) -> String {
        let poly = self.poly();
        let constant = poly.terms().last().filter(|(term, _)| term.iter().all(|&exponent| exponent == 0));
        let constant = constant.map(|(_, value)| value).unwrap_or_default();
        let left = poly - &Poly::constant(poly.field(), poly.variable_count(), &constant);
        let leading = if left.is_zero() { Rational::ONE } else { left.coefficient(0) };
        let is_negative = leading < Rational::ZERO;
        let divisor =
            if left.len() == 1 { leading } else { Rational::from(if is_negative { -1 } else { 1 }) };
        let left = self.with_poly(left.scale(&(Rational::ONE / &divisor)));
        format!("{left} {} {}", relations[usize::from(is_negative)], -constant / divisor)
    }

    pub(super) fn with_poly(&self, poly: Poly) -> Self {
        Self::from_poly(&self.ring, poly)
    }

    /// A number as a polynomial.
    pub fn constant(ring: &Ring, value: &BigRational) -> Result<Self> {
        Ok(Self::from_poly(
            ring,
            Poly::constant(ring.field(), ring.variables().len(), &element(ring, value)?),
        ))
    }

    /// The sum of terms, which may come in any order and repeat a monomial.
    pub fn from_terms(ring: &Ring, terms: &[Term]) -> Result<Self> {
        let convert = |(index, term): (usize, &Term)| {
            engine_term(ring, term).map_err(|error| error.at(format_args!("term {index}")))
        };
        let terms = terms.iter().enumerate().map(convert).collect::<Result<Vec<_>>>()?;
        Ok(Self::from_poly(ring, Poly::from_terms(ring.field(), ring.variables().len(), terms)))
    }

    /// The ring that the polynomial belongs to.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// LaTeX for math mode, in which `p_0_1` has the subscript `0,1`.
    pub fn to_latex(&self) -> String {
        self.value.to_latex(self.ring.variables())
    }

    /// Whether it has no terms.
    pub fn is_zero(&self) -> bool {
        self.poly().is_zero()
    }

    /// The total degree, to which the parameters of a field of fractions add nothing; `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.degrees().max()
    }

    /// Whether all terms have one degree.
    pub fn is_homogeneous(&self) -> bool {
        self.degrees().min() == self.degree()
    }

    /// The number of terms.
    pub fn term_count(&self) -> usize {
        self.poly().len()
    }

    /// One term; term 0 is the leading one.
    pub fn term(&self, index: usize) -> Result<Term> {
        check_index("term", index, self.term_count())?;
        Ok(self.term_at(index))
    }

    /// All the terms, the leading one first.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = Term> {
        (0..self.term_count()).map(|index| self.term_at(index))
    }

    fn term_at(&self, index: usize) -> Term {
        let exponents = self.poly().exponents(index).iter().map(|&exponent| exponent.into()).collect();
        Term::new(to_big_rational(&self.poly().coefficient(index)), exponents)
    }

    /// The sum with a polynomial of the same ring.
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.ring.check_same(&other.ring)?;
        Ok(Self::from_fraction(&self.ring, self.value.add(&other.value, &Job::unlimited())?))
    }

    /// The difference from a polynomial of the same ring.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.add(&-other)
    }

    /// The product with a polynomial of the same ring.
    pub fn mul(&self, context: &Context, other: &Self) -> Result<Self> {
        self.ring.check_same(&other.ring)?;
        Ok(Self::from_fraction(&self.ring, self.value.mul(&other.value, &context.start()?)?))
    }

    /// A power, with `0^0 = 1`. The exponent is at most 32,767, and its product with the bits of the
    /// largest coefficient at most 2^22.
    pub fn pow(&self, context: &Context, exponent: usize) -> Result<Self> {
        if exponent > MAX_DEGREE {
            return Err(Error::limit(format!(
                "the exponent {exponent} is too large; the limit is {MAX_DEGREE}"
            )));
        }
        let job = context.start()?;
        let power = |poly: &Poly| check_power(poly, exponent).and_then(|()| poly.pow(exponent, &job));
        Ok(Self::from_fraction(&self.ring, self.value.mapped(power, &job)?))
    }

    /// The partial derivative by the variable of this index.
    pub fn derivative(&self, variable: usize) -> Result<Self> {
        self.ring.check_variable(variable)?;
        let Some(below) = &self.value.denominator else {
            return Ok(self.with_poly(self.poly().derivative(variable)));
        };
        let job = &Job::unlimited();
        let above = &self.poly().derivative(variable).mul(below, job)?
            - &self.poly().mul(&below.derivative(variable), job)?;
        Ok(Self::from_fraction(&self.ring, Fraction::new(&above, &below.pow(2, job)?, job)?))
    }

    /// The value at a point, which has a coordinate for each variable. Over ZZ/p it lies in `0..p`.
    pub fn evaluate(&self, context: &Context, point: &[BigRational]) -> Result<BigRational> {
        check_length(&self.ring, point.len(), "coordinates")?;
        let constant = |value| Ok(Poly::constant(self.ring.field(), 0, &element(&self.ring, value)?));
        let images = point.iter().map(constant).collect::<Result<Vec<_>>>()?;
        let job = context.start()?;
        let value =
            |poly: &Poly| check_substitution(poly, &images).and_then(|()| poly.substitute(0, &images, &job));
        let value = self.value.mapped(value, &job)?.numerator;
        Ok(to_big_rational(&value.terms().next().map_or(Rational::ZERO, |(_, value)| value)))
    }
}

/// Fails unless there is an `item` of this index among `count`.
pub(crate) fn check_index(item: &str, index: usize, count: usize) -> Result<()> {
    match count {
        _ if index < count => Ok(()),
        0 => Err(Error::invalid(format!("{item} {index} is out of range; there are none"))),
        _ => Err(Error::invalid(format!("{item} {index} is out of range; use 0 to {}", count - 1))),
    }
}

/// Fails if substituting `images` into `poly` would raise a number to too high a power.
pub(super) fn check_substitution(poly: &Poly, images: &[Poly]) -> Result<()> {
    images.iter().enumerate().try_for_each(|(variable, image)| check_power(image, poly.degree_in(variable)))
}

fn check_power(base: &Poly, exponent: usize) -> Result<()> {
    let Coefficients::Rational(numerators, denominator) = base.coefficients() else { return Ok(()) };
    let bits = numerators.iter().map(BitTest::bit_len).fold(denominator.bit_len(), usize::max);
    if exponent > 1 && bits.saturating_mul(exponent) > MAX_POWER_BITS {
        return Err(Error::limit(format!(
            "a number of {bits} bits to the power {exponent} is over the limit of {MAX_POWER_BITS} bits"
        )));
    }
    Ok(())
}

fn element(ring: &Ring, value: &BigRational) -> Result<Rational> {
    ring.field().element(from_big_rational(value)?)
}

fn check_length(ring: &Ring, length: usize, items: &str) -> Result<()> {
    let variables = ring.variables().len();
    if length != variables {
        return Err(Error::invalid(format!(
            "there are {length} {items}, but {} needs {variables}, one for each variable",
            ring.abbreviated()
        )));
    }
    Ok(())
}

fn engine_term(ring: &Ring, term: &Term) -> Result<(Vec<Exponent>, Rational)> {
    check_length(ring, term.exponents.len(), "exponents")?;
    check_degree(
        term.exponents.iter().fold(0, |sum: usize, &exponent| sum.saturating_add(exponent as usize)),
    )?;
    let exponents = term.exponents.iter().map(|&exponent| exponent as Exponent).collect();
    Ok((exponents, element(ring, &term.coefficient)?))
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        Polynomial::from_fraction(
            &self.ring,
            Fraction { numerator: -self.poly(), denominator: self.value.denominator.clone() },
        )
    }
}

/// Expanded, leading term first, as in `3*x*y^2 - 2/3*z`. Residues modulo p appear as the integers
/// of least absolute value.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.value.text(self.ring.variables()))
    }
}
