//! Polynomials in one variable, between the sparse form and dense lists by ascending degree.

use dashu_base::Gcd;

use super::sparse::{Coefficients, monomial_degree};
use super::{Exponent, Poly};
use crate::arith::pacing::{Pacer, product_steps};
use crate::arith::{Integer, Natural, PrimeField};
use crate::context::Job;
use crate::{Error, Result};

/// The polynomial in one variable with these residues by ascending degree.
pub(crate) fn from_dense_residues(field: PrimeField, residues: &[u32]) -> Poly {
    let terms = residues.iter().enumerate().map(|(power, &residue)| ([power as Exponent], residue));
    Poly::from_residues(field, 1, terms)
}

/// Polynomials over QQ in at most one variable as dense ones over ZZ, all scaled by one positive number.
pub(crate) fn to_dense(polys: &[Poly], job: &Job) -> Result<Vec<Vec<Integer>>> {
    let (mut lists, mut common, mut pacer) = (Vec::new(), Natural::ONE, Pacer::new(job));
    for poly in polys {
        let Coefficients::Rational(numerators, denominator) = poly.coefficients() else {
            return Err(Error::internal("a polynomial over ZZ/p has no integer form"));
        };
        pacer.step(product_steps(denominator))?;
        common *= denominator / (&common).gcd(denominator);
        lists.push((poly, numerators, denominator));
    }
    let dense = |(poly, numerators, denominator): (&Poly, &Vec<Integer>, &Natural)| {
        let mut dense = vec![Integer::ZERO; poly.degree() + usize::from(!poly.is_zero())];
        let scale = &common / denominator;
        for (monomial, value) in poly.monomials().zip(numerators) {
            pacer.step(product_steps(&common))?;
            dense[monomial_degree(monomial)] = value * &scale;
        }
        Ok(dense)
    };
    lists.into_iter().map(dense).collect()
}

/// A dense polynomial over ZZ as one in `variable`, among `variable_count` variables.
pub(crate) fn from_dense(coefficients: &[Integer], variable_count: usize, variable: usize) -> Poly {
    let terms = coefficients.iter().enumerate().map(|(power, value)| {
        let mut monomial = vec![0; variable_count];
        monomial[variable] = power as Exponent;
        (monomial, value.clone())
    });
    Poly::from_integers(variable_count, terms)
}
