//! The engine's sparse polynomial: terms in descending grevlex order, in flat arrays.
//!
//! Rational coefficients are integers over one common denominator, so arithmetic needs one gcd for
//! a polynomial and not one for each term. The form is canonical: equal polynomials compare equal.

mod arithmetic;
mod collector;
mod substitution;
mod support;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use dashu_base::{Signed, UnsignedAbs};

use super::Field;
use crate::arith::{Integer, Natural, PrimeField, Rational, clear_denominators, content};
use crate::{Error, Result};
use collector::Collector;
pub(crate) use support::Support;

pub(crate) type Exponent = u16;

/// The largest total degree. Twice it still fits an [`Exponent`], so a product can be checked afterwards.
pub(crate) const MAX_DEGREE: usize = 32_767;

pub(crate) fn check_degree(degree: usize) -> Result<()> {
    if degree > MAX_DEGREE {
        return Err(Error::limit(format!(
            "a polynomial of degree {degree} is needed; the limit is {MAX_DEGREE}"
        )));
    }
    Ok(())
}

pub(crate) fn monomial_degree(monomial: &[Exponent]) -> usize {
    monomial.iter().map(|&exponent| usize::from(exponent)).sum()
}

pub(crate) fn monomial_divides(divisor: &[Exponent], multiple: &[Exponent]) -> bool {
    divisor.iter().zip(multiple).all(|(a, b)| a <= b)
}

/// Compares by degree, then prefers the smaller exponent in the last variable that differs.
pub(crate) fn grevlex(a: &[Exponent], b: &[Exponent]) -> Ordering {
    monomial_degree(a).cmp(&monomial_degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev()))
}

/// The non-zero coefficients of a polynomial, in the order of its terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Coefficients {
    Modular(PrimeField, Vec<u32>),
    /// Numerators and their denominator, with no factor common to all of them.
    Rational(Vec<Integer>, Natural),
}

#[derive(Clone, Debug)]
pub(crate) struct Poly {
    variable_count: usize,
    support: Support,
    coefficients: Coefficients,
}

impl PartialEq for Poly {
    fn eq(&self, other: &Self) -> bool {
        self.variable_count == other.variable_count
            && self.coefficients == other.coefficients
            && self.monomials().eq(other.monomials())
    }
}

impl Eq for Poly {}

impl Hash for Poly {
    /// The coefficients and a few monomials tell polynomials apart well enough.
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
        self.monomials().take(8).for_each(|monomial| monomial.hash(state));
    }
}

impl Poly {
    pub(crate) fn zero(field: Field, variable_count: usize) -> Self {
        let coefficients = match field {
            Field::Rationals => Coefficients::Rational(Vec::new(), Natural::ONE),
            Field::Prime(field) => Coefficients::Modular(field, Vec::new()),
        };
        Self { variable_count, support: Vec::new().into(), coefficients }
    }

    pub(crate) fn one(field: Field, variable_count: usize) -> Self {
        Self::monomial(field, &vec![0; variable_count])
    }

    pub(crate) fn monomial(field: Field, exponents: &[Exponent]) -> Self {
        let coefficients = match field {
            Field::Rationals => Coefficients::Rational(vec![Integer::ONE], Natural::ONE),
            Field::Prime(field) => Coefficients::Modular(field, vec![1]),
        };
        Self { variable_count: exponents.len(), support: exponents.to_vec().into(), coefficients }
    }

    pub(crate) fn variable(field: Field, variable_count: usize, index: usize) -> Self {
        let mut exponents = vec![0; variable_count];
        exponents[index] = 1;
        Self::monomial(field, &exponents)
    }

    /// Over ZZ/p the denominator must be prime to p: see [`Field::element`].
    pub(crate) fn constant(field: Field, variable_count: usize, value: &Rational) -> Self {
        Self::one(field, variable_count).scale(value)
    }

    /// The sum of terms in any order. Over ZZ/p the denominators must be prime to p.
    pub(crate) fn from_terms<M: AsRef<[Exponent]>>(
        field: Field,
        variable_count: usize,
        terms: impl IntoIterator<Item = (M, Rational)>,
    ) -> Self {
        match field {
            Field::Prime(field) => {
                let residues = terms.into_iter().map(|(monomial, value)| (monomial, residue(field, &value)));
                Self::from_residues(field, variable_count, residues)
            }
            Field::Rationals => {
                let (monomials, values): (Vec<M>, Vec<Rational>) = terms.into_iter().unzip();
                let (numerators, denominator) = clear_denominators(&values);
                Self::from_integers(variable_count, monomials.into_iter().zip(numerators)).over(denominator)
            }
        }
    }

    /// The sum of terms in any order, over ZZ/p.
    pub(crate) fn from_residues<M: AsRef<[Exponent]>>(
        field: PrimeField,
        variable_count: usize,
        terms: impl IntoIterator<Item = (M, u32)>,
    ) -> Self {
        let mut collector = Collector::<u32>::new(variable_count);
        for (monomial, value) in terms {
            let sum = collector.entry(monomial.as_ref());
            *sum = field.add(*sum, value);
        }
        let (exponents, residues) = collector.finish();
        Self::from_sorted(variable_count, exponents, Coefficients::Modular(field, residues))
    }

    /// The sum of terms in any order, over QQ.
    pub(crate) fn from_integers<M: AsRef<[Exponent]>>(
        variable_count: usize,
        terms: impl IntoIterator<Item = (M, Integer)>,
    ) -> Self {
        let mut collector = Collector::<Integer>::new(variable_count);
        for (monomial, value) in terms {
            *collector.entry(monomial.as_ref()) += value;
        }
        let (exponents, numerators) = collector.finish();
        Self::from_sorted(variable_count, exponents, Coefficients::Rational(numerators, Natural::ONE))
    }

    /// From distinct monomials in descending order and their non-zero coefficients.
    pub(crate) fn from_sorted(
        variable_count: usize,
        support: impl Into<Support>,
        mut coefficients: Coefficients,
    ) -> Self {
        if let Coefficients::Rational(numerators, denominator) = &mut coefficients {
            let common = content(denominator.clone(), &*numerators);
            if !common.is_one() {
                numerators.iter_mut().for_each(|numerator| *numerator /= &common);
                *denominator /= common;
            }
        }
        Self { variable_count, support: support.into(), coefficients }
    }

    /// A polynomial over QQ, divided by a positive integer.
    fn over(mut self, divisor: Natural) -> Self {
        if let Coefficients::Rational(_, denominator) = &mut self.coefficients {
            *denominator *= divisor;
        }
        Self::from_sorted(self.variable_count, self.support, self.coefficients)
    }

    pub(crate) fn field(&self) -> Field {
        match self.coefficients {
            Coefficients::Modular(field, _) => Field::Prime(field),
            Coefficients::Rational(..) => Field::Rationals,
        }
    }

    pub(crate) fn variable_count(&self) -> usize {
        self.variable_count
    }

    /// The number of terms.
    pub(crate) fn len(&self) -> usize {
        match &self.coefficients {
            Coefficients::Modular(_, residues) => residues.len(),
            Coefficients::Rational(numerators, _) => numerators.len(),
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.len() == 0
    }

    /// True for zero too.
    pub(crate) fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    /// The exponents of a term; term 0 is the leading one.
    #[inline]
    pub(crate) fn exponents(&self, term: usize) -> &[Exponent] {
        self.support.exponents(term, self.variable_count)
    }

    pub(crate) fn support(&self) -> &Support {
        &self.support
    }

    pub(crate) fn monomials(
        &self,
    ) -> impl ExactSizeIterator<Item = &[Exponent]> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|term| self.exponents(term))
    }

    pub(crate) fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }

    /// The coefficient of a term; over ZZ/p an integer in `1..p`.
    pub(crate) fn coefficient(&self, term: usize) -> Rational {
        match &self.coefficients {
            Coefficients::Modular(_, residues) => residues[term].into(),
            Coefficients::Rational(numerators, denominator) => {
                Rational::from_parts(numerators[term].clone(), denominator.clone())
            }
        }
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = (&[Exponent], Rational)> {
        (0..self.len()).map(|term| (self.exponents(term), self.coefficient(term)))
    }

    /// The total degree; 0 for zero.
    pub(crate) fn degree(&self) -> usize {
        self.monomials().next().map_or(0, monomial_degree)
    }

    pub(crate) fn degree_in(&self, variable: usize) -> usize {
        self.monomials().map(|monomial| usize::from(monomial[variable])).max().unwrap_or(0)
    }

    pub(crate) fn is_homogeneous(&self) -> bool {
        self.monomials().next_back().map_or(0, monomial_degree) == self.degree()
    }

    /// The variables that occur, in ascending order of index.
    pub(crate) fn used_variables(&self) -> Vec<usize> {
        (0..self.variable_count).filter(|&variable| self.monomials().any(|m| m[variable] > 0)).collect()
    }

    /// The standard multiple: monic over ZZ/p; over QQ, coprime integers with a positive leading one.
    pub(crate) fn normalized(&self) -> Self {
        match &self.coefficients {
            _ if self.is_zero() => self.clone(),
            Coefficients::Modular(field, residues) => self.scale(&field.inv(residues[0]).into()),
            Coefficients::Rational(numerators, _) => {
                let common = Integer::from(content(Natural::ZERO, numerators));
                let divisor = if numerators[0].is_negative() { -common } else { common };
                let numerators = numerators.iter().map(|numerator| numerator / &divisor).collect();
                self.with_coefficients(Coefficients::Rational(numerators, Natural::ONE))
            }
        }
    }

    /// The multiple whose leading coefficient is 1; zero for zero.
    pub(crate) fn monic(&self) -> Self {
        let mut monic = self.normalized();
        if let Coefficients::Rational(numerators, denominator) = &mut monic.coefficients {
            *denominator = numerators.first().map_or(Natural::ONE, |lead| lead.unsigned_abs());
        }
        monic
    }

    pub(crate) fn with_coefficients(&self, coefficients: Coefficients) -> Self {
        Self::from_sorted(self.variable_count, self.support.clone(), coefficients)
    }

    /// The image in ZZ/p of a polynomial over QQ; `None` if p divides its denominator.
    pub(crate) fn modulo(&self, field: PrimeField) -> Option<Self> {
        let Coefficients::Rational(numerators, denominator) = &self.coefficients else {
            return (self.field() == Field::Prime(field)).then(|| self.clone());
        };
        let inverse = Some(field.inv(field.of_natural(denominator))).filter(|&inverse| inverse != 0)?;
        let residue = |numerator| field.mul(field.of_integer(numerator), inverse);
        let residues: Vec<u32> = numerators.iter().map(residue).collect();
        Some(if residues.contains(&0) {
            Self::from_residues(field, self.variable_count, self.monomials().zip(residues))
        } else {
            self.with_coefficients(Coefficients::Modular(field, residues))
        })
    }
}

fn residue(field: PrimeField, value: &Rational) -> u32 {
    field.of_rational(value).expect("denominators are checked against the characteristic on input")
}
