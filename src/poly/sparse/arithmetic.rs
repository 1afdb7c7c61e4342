//! Sums by merging sorted terms, and products by hashing them.

use std::cmp::Ordering;
use std::ops::{Add, Neg, Sub};

use dashu_base::Gcd;

use super::{Coefficients, Collector, Exponent, Poly, check_degree, grevlex, residue};
use crate::Result;
use crate::arith::{Integer, Rational};
use crate::context::Job;

const MIXED_FIELDS: &str = "polynomials over different fields were combined";

impl Poly {
    /// Over ZZ/p the denominator of `factor` must be prime to p.
    pub(crate) fn scale(&self, factor: &Rational) -> Self {
        match &self.coefficients {
            Coefficients::Modular(field, residues) => match residue(*field, factor) {
                0 => Self::zero(self.field(), self.variable_count),
                factor => {
                    let scaled = residues.iter().map(|&residue| field.mul(residue, factor)).collect();
                    self.with_coefficients(Coefficients::Modular(*field, scaled))
                }
            },
            Coefficients::Rational(..) if factor.is_zero() => Self::zero(self.field(), self.variable_count),
            Coefficients::Rational(numerators, denominator) => {
                let scaled = numerators.iter().map(|numerator| numerator * factor.numerator()).collect();
                self.with_coefficients(Coefficients::Rational(scaled, denominator * factor.denominator()))
            }
        }
    }

    /// The product. It fails past the degree limit, and when the job stops.
    pub(crate) fn mul(&self, other: &Self, job: &Job) -> Result<Self> {
        check_degree(self.degree() + other.degree())?;
        let (exponents, coefficients) = match (&self.coefficients, &other.coefficients) {
            (Coefficients::Modular(field, a), Coefficients::Modular(_, b)) => {
                let step = |sum: &mut u32, i: usize, j: usize| *sum = field.add(*sum, field.mul(a[i], b[j]));
                let (exponents, residues) = self.convolve(other, job, step)?;
                (exponents, Coefficients::Modular(*field, residues))
            }
            (Coefficients::Rational(a, a_denominator), Coefficients::Rational(b, b_denominator)) => {
                let (exponents, numerators) =
                    self.convolve(other, job, |sum: &mut Integer, i, j| *sum += &a[i] * &b[j])?;
                (exponents, Coefficients::Rational(numerators, a_denominator * b_denominator))
            }
            _ => unreachable!("{MIXED_FIELDS}"),
        };
        Ok(Self::from_sorted(self.variable_count, exponents, coefficients))
    }

    fn convolve<C: Default + PartialEq>(
        &self,
        other: &Self,
        job: &Job,
        step: impl Fn(&mut C, usize, usize),
    ) -> Result<(Vec<Exponent>, Vec<C>)> {
        if self.len() == 1 && other.len() == 1 {
            let mut coefficient = C::default();
            step(&mut coefficient, 0, 0);
            return Ok((
                self.exponents(0).iter().zip(other.exponents(0)).map(|(a, b)| a + b).collect(),
                vec![coefficient],
            ));
        }
        let mut collector = Collector::new(self.variable_count);
        let mut product = vec![0; self.variable_count];
        for (i, a) in self.monomials().enumerate() {
            for (j, b) in other.monomials().enumerate() {
                if (i * other.len() + j) % 64 == 63 {
                    job.poll()?;
                }
                product.iter_mut().zip(a.iter().zip(b)).for_each(|(sum, (a, b))| *sum = a + b);
                step(collector.entry(&product), i, j);
            }
        }
        Ok(collector.finish())
    }

    pub(crate) fn pow(&self, exponent: usize, job: &Job) -> Result<Self> {
        check_degree(self.degree().saturating_mul(exponent))?;
        let mut power = Self::one(self.field(), self.variable_count);
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = power.mul(&power, job)?;
            if exponent >> bit & 1 == 1 {
                power = power.mul(self, job)?;
            }
        }
        Ok(power)
    }

    /// The sum of many polynomials, added in a balanced tree.
    pub(crate) fn sum(
        field: super::Field,
        variable_count: usize,
        summands: impl IntoIterator<Item = Self>,
    ) -> Self {
        let mut partial: Vec<Self> = Vec::new();
        for mut summand in summands {
            while let Some(last) = partial.pop_if(|last| last.len() <= 2 * summand.len()) {
                summand = &last + &summand;
            }
            partial.push(summand);
        }
        partial.into_iter().rev().reduce(|a, b| &a + &b).unwrap_or_else(|| Self::zero(field, variable_count))
    }

    /// Walks both term lists; `combine` gets the index that a monomial has in each.
    fn merge<C: Default + PartialEq>(
        &self,
        other: &Self,
        combine: impl Fn(Option<usize>, Option<usize>) -> C,
    ) -> (Vec<Exponent>, Vec<C>) {
        assert_eq!(self.variable_count, other.variable_count);
        let (mut exponents, mut sums, mut i, mut j) = (Vec::new(), Vec::new(), 0, 0);
        while i < self.len() || j < other.len() {
            let order = match (i < self.len(), j < other.len()) {
                (true, true) => grevlex(self.exponents(i), other.exponents(j)),
                (true, false) => Ordering::Greater,
                (false, _) => Ordering::Less,
            };
            let sum = combine(order.is_ge().then_some(i), order.is_le().then_some(j));
            if sum != C::default() {
                exponents.extend_from_slice(if order.is_ge() {
                    self.exponents(i)
                } else {
                    other.exponents(j)
                });
                sums.push(sum);
            }
            i += usize::from(order.is_ge());
            j += usize::from(order.is_le());
        }
        (exponents, sums)
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: &Poly) -> Poly {
        let (exponents, coefficients) = match (&self.coefficients, &other.coefficients) {
            (Coefficients::Modular(field, a), Coefficients::Modular(_, b)) => {
                let (exponents, sums) =
                    self.merge(other, |i, j| field.add(i.map_or(0, |i| a[i]), j.map_or(0, |j| b[j])));
                (exponents, Coefficients::Modular(*field, sums))
            }
            (Coefficients::Rational(a, a_denominator), Coefficients::Rational(b, b_denominator)) => {
                let common = a_denominator.gcd(b_denominator);
                let (a_factor, b_factor) = (b_denominator / &common, a_denominator / &common);
                let (exponents, sums) = self.merge(other, |i, j| {
                    i.map_or(Integer::ZERO, |i| &a[i] * &a_factor)
                        + j.map_or(Integer::ZERO, |j| &b[j] * &b_factor)
                });
                (exponents, Coefficients::Rational(sums, a_denominator * a_factor))
            }
            _ => unreachable!("{MIXED_FIELDS}"),
        };
        Poly::from_sorted(self.variable_count, exponents, coefficients)
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        self.scale(&Rational::NEG_ONE)
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: &Poly) -> Poly {
        self + &-other
    }
}
