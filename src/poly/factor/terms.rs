//! Sparse polynomials over any finite field, as plain lists of terms, and their images in fewer
//! variables. Column 0 is the main variable x.

use std::collections::BTreeMap;

use super::bivariate::Bivariate;
use crate::Result;
use crate::arith::{FiniteField, PrimeField};
use crate::context::Job;
use crate::poly::dense::{modular, trim, trimmed};
use crate::poly::sparse::Coefficients;
use crate::poly::{Exponent, Poly};

#[derive(Clone, PartialEq)]
pub(super) struct TermTable {
    width: usize,
    exponents: Vec<Exponent>,
    pub(super) coefficients: Vec<u32>,
}

impl TermTable {
    pub(super) fn empty(width: usize) -> Self {
        Self { width, exponents: Vec::new(), coefficients: Vec::new() }
    }

    /// `f` with its variables in the given order; over QQ, its numerators modulo the prime.
    pub(super) fn new(f: &Poly, order: &[usize], field: PrimeField) -> Self {
        let coefficients = match f.coefficients() {
            Coefficients::Modular(_, residues) => residues.clone(),
            Coefficients::Rational(numerators, _) => numerators.iter().map(|c| field.of_integer(c)).collect(),
        };
        let mut exponents = Vec::with_capacity(f.len() * order.len());
        f.monomials().for_each(|monomial| exponents.extend(order.iter().map(|&variable| monomial[variable])));
        Self { width: order.len(), exponents, coefficients }
    }

    /// The inverse of [`TermTable::new`], made monic. The coefficients must lie in the prime field.
    pub(super) fn to_poly(&self, order: &[usize], field: PrimeField) -> Poly {
        let restore = |(monomial, coefficient): (&[Exponent], u32)| {
            let mut restored = vec![0; order.len()];
            order.iter().zip(monomial).for_each(|(&variable, &exponent)| restored[variable] = exponent);
            (restored, coefficient)
        };
        Poly::from_residues(field, order.len(), self.iter().map(restore)).normalized()
    }

    pub(super) fn width(&self) -> usize {
        self.width
    }

    pub(super) fn monomial(&self, term: usize) -> &[Exponent] {
        &self.exponents[term * self.width..][..self.width]
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (&[Exponent], u32)> {
        self.exponents.chunks_exact(self.width).zip(self.coefficients.iter().copied())
    }

    /// Appends a term, unless its coefficient is zero.
    pub(super) fn push(&mut self, monomial: impl IntoIterator<Item = Exponent>, coefficient: u32) {
        if coefficient != 0 {
            self.exponents.extend(monomial);
            self.coefficients.push(coefficient);
        }
    }

    /// The exponent of each term in one column.
    pub(super) fn column(&self, column: usize) -> impl Iterator<Item = usize> {
        self.exponents.chunks_exact(self.width).map(move |monomial| monomial[column].into())
    }

    pub(super) fn degree_in(&self, column: usize) -> usize {
        self.column(column).max().unwrap_or(0)
    }

    /// The terms in ascending lexicographic order.
    pub(super) fn sorted(&self) -> Self {
        let mut terms: Vec<_> = self.iter().collect();
        terms.sort_unstable();
        let mut sorted = Self::empty(self.width);
        terms.into_iter().for_each(|(monomial, c)| sorted.push(monomial.iter().copied(), c));
        sorted
    }

    /// Substitutes `value` for the last variable. The terms must be sorted, and stay so.
    pub(super) fn without_last(&self, field: impl FiniteField, value: u32) -> Self {
        let width = self.width - 1;
        let (powers, mut image, mut sum) =
            (powers(field, value, self.degree_in(width)), Self::empty(width), 0);
        for (term, (monomial, c)) in self.iter().enumerate() {
            sum = field.add(sum, field.mul(c, powers[usize::from(monomial[width])]));
            if term + 1 == self.coefficients.len() || self.monomial(term + 1)[..width] != monomial[..width] {
                image.push(monomial[..width].iter().copied(), std::mem::take(&mut sum));
            }
        }
        image
    }

    /// Multiplies the entry for each term by its monomial's value, where the columns from 1 on take
    /// the values of `point` and all others are 1.
    pub(super) fn weigh(&self, field: impl FiniteField, mut values: Vec<u32>, point: &[u32]) -> Vec<u32> {
        for (column, &value) in (1..).zip(point) {
            let powers = powers(field, value, self.degree_in(column));
            values.iter_mut().zip(self.column(column)).for_each(|(v, e)| *v = field.mul(*v, powers[e]));
        }
        values
    }

    /// The value of each term, weighed as in [`TermTable::weigh`].
    pub(super) fn values(&self, field: impl FiniteField, point: &[u32]) -> Vec<u32> {
        self.weigh(field, self.coefficients.clone(), point)
    }

    /// Adds up one value for each term, by the exponent in `column`.
    pub(super) fn collect(&self, field: impl FiniteField, values: &[u32], column: usize) -> Vec<u32> {
        let mut image = vec![0; self.degree_in(column) + 1];
        self.column(column).zip(values).for_each(|(e, &value)| image[e] = field.add(image[e], value));
        trimmed(image)
    }

    /// The polynomial in x that is left when the other variables take the values of `point`.
    pub(super) fn at(&self, field: impl FiniteField, point: &[u32]) -> Vec<u32> {
        self.collect(field, &self.values(field, point), 0)
    }

    /// Adds up one value for each term, by the exponents of x and in `column`.
    pub(super) fn collect_plane(&self, field: impl FiniteField, values: &[u32], column: usize) -> Bivariate {
        let mut image: Vec<Vec<u32>> = Vec::new();
        for (monomial, &value) in self.exponents.chunks_exact(self.width).zip(values) {
            let (x, y) = (usize::from(monomial[0]), usize::from(monomial[column]));
            if image.len() <= x {
                image.resize(x + 1, Vec::new());
            }
            let row = &mut image[x];
            if row.len() <= y {
                row.resize(y + 1, 0);
            }
            row[y] = field.add(row[y], value);
        }
        image.iter_mut().for_each(trim);
        Bivariate(trimmed(image))
    }

    /// The product of the distinct conjugates of a monic multiple, which lies over the prime field;
    /// `None` if its degree in some column would pass that of `multiple`.
    pub(super) fn norm(
        mut self,
        field: impl FiniteField,
        multiple: &Self,
        job: &Job,
    ) -> Result<Option<Self>> {
        let monic = modular::monic(field, self.coefficients);
        self.coefficients = monic.clone();
        let frobenius = |a: &Vec<u32>| {
            Some(a.iter().map(|&c| field.pow(c, field.characteristic())).collect())
                .filter(|next| *next != monic)
        };
        let conjugates: Vec<Vec<u32>> = std::iter::successors(frobenius(&monic), frobenius).collect();
        if (0..self.width)
            .any(|column| (conjugates.len() + 1) * self.degree_in(column) > multiple.degree_in(column))
        {
            return Ok(None);
        }
        let mut norm = self.clone();
        for conjugate in conjugates {
            let mut product = BTreeMap::<Vec<Exponent>, u32>::new();
            for (left, a) in norm.iter() {
                job.poll()?;
                for ((right, _), &b) in self.iter().zip(&conjugate) {
                    let sum =
                        product.entry(left.iter().zip(right).map(|(l, r)| l + r).collect()).or_default();
                    *sum = field.add(*sum, field.mul(a, b));
                }
            }
            norm = Self::empty(self.width);
            product.into_iter().for_each(|(monomial, c)| norm.push(monomial, c));
        }
        Ok(Some(norm))
    }
}

fn powers(field: impl FiniteField, base: u32, top: usize) -> Vec<u32> {
    std::iter::successors(Some(1), |&power| Some(field.mul(power, base))).take(top + 1).collect()
}
