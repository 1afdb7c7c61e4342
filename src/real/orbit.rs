//! The conjugate points `numerators(t) / denominator(t)` at the roots t of an irreducible polynomial,
//! and the algebraic questions that have one answer for all of them.

use std::sync::{Arc, Mutex, PoisonError};

use hashbrown::HashMap;

use super::RealAlgebraic;
use crate::arith::{Integer, PrimeField};
use crate::context::Job;
use crate::groebner::quotient::Quotient;
use crate::groebner::{Images, solve_untraced};
use crate::ideal::parametrization::{Parametrization, from_dense_residues, to_dense};
use crate::poly::dense::{integer, modular};
use crate::poly::sparse::monomial_degree;
use crate::poly::{Field, Poly};
use crate::{Error, Result};

pub(super) struct Orbit {
    /// An irreducible factor of the eliminant.
    polynomial: Vec<Integer>,
    pub(super) coordinates: Arc<Parametrization>,
    conjugates: Mutex<HashMap<Poly, Vec<RealAlgebraic>>>,
}

impl Orbit {
    pub(super) fn new(polynomial: Vec<Integer>, coordinates: Arc<Parametrization>) -> Self {
        Self { polynomial, coordinates, conjugates: Mutex::default() }
    }

    /// The value of `poly` as a polynomial in t modulo a prime; `None` if the prime does not suit.
    fn image(&self, poly: &Poly, field: PrimeField, job: &Job) -> Result<Option<Vec<u32>>> {
        let modulus = integer::modulo(&self.polynomial, field);
        let Some(poly) = poly.modulo(field).filter(|_| modulus.len() == self.polynomial.len()) else {
            return Ok(None);
        };
        let denominator = integer::modulo(&self.coordinates.denominator, field);
        let Some(inverse) = modular::inverse(field, &denominator, &modulus, job)? else { return Ok(None) };
        let times = |a: &[u32], b: &[u32]| modular::rem(field, modular::mul(field, a, b), &modulus);
        let mut coordinates = vec![Vec::new(); poly.variable_count()];
        for variable in poly.used_variables() {
            job.poll()?;
            coordinates[variable] =
                times(&integer::modulo(&self.coordinates.numerators[variable], field), &inverse);
        }
        let mut sum = Vec::new();
        for (monomial, coefficient) in poly.terms() {
            let mut negated = vec![field.neg(field.of_integer(coefficient.numerator()))];
            for (coordinate, &exponent) in coordinates.iter().zip(monomial) {
                for _ in 0..exponent {
                    job.poll()?;
                    negated = times(&negated, coordinate);
                }
            }
            sum = modular::sub(field, sum, &negated);
        }
        Ok(Some(sum))
    }

    /// Whether the value vanishes modulo one prime. If it does not, it is not zero.
    fn has_zero_image(&self, poly: &Poly, job: &Job) -> Result<bool> {
        let mut random = job.random(&(poly, &self.polynomial));
        loop {
            if let Some(image) = self.image(poly, PrimeField::random(&mut random), job)? {
                return Ok(image.is_empty());
            }
        }
    }

    /// Whether `poly` vanishes: whether the polynomial of t divides the numerator of its value.
    pub(super) fn is_zero(&self, poly: &Poly, job: &Job) -> Result<bool> {
        if !self.has_zero_image(poly, job)? {
            return Ok(false);
        }
        let Parametrization { numerators, denominator, .. } = &*self.coordinates;
        // Horner's rule in the denominator, from the terms of least degree up.
        let (mut sum, mut degree) = (Vec::new(), 0);
        for (monomial, coefficient) in poly.normalized().terms().collect::<Vec<_>>().into_iter().rev() {
            for _ in std::mem::replace(&mut degree, monomial_degree(monomial))..degree {
                sum = integer::mul(&sum, denominator, job)?;
            }
            let mut term = vec![coefficient.numerator().clone()];
            for (numerator, &exponent) in numerators.iter().zip(monomial) {
                for _ in 0..exponent {
                    term = integer::mul(&term, numerator, job)?;
                }
            }
            sum = integer::sub(sum, &term);
        }
        Ok(integer::divide_exact(&sum, &self.polynomial, job)?.is_some())
    }

    /// The real roots of the minimal polynomial of the value of `poly`.
    pub(super) fn values(&self, poly: &Poly, job: &Job) -> Result<Vec<RealAlgebraic>> {
        let cache = || self.conjugates.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(values) = cache().get(poly) {
            return Ok(values.clone());
        }
        let inputs = [std::slice::from_ref(poly)];
        let images = Images::new(Field::Rationals, poly.variable_count(), &inputs, job);
        let lifted = solve_untraced(images, |machine, _| {
            let field = machine.field;
            let Some(image) = self.image(poly, field, job)? else { return Ok(None) };
            let modulus = modular::monic(field, integer::modulo(&self.polynomial, field));
            let basis = machine.import(1, &[from_dense_residues(machine, &modulus)]);
            let element = from_dense_residues(machine, &image);
            let powers = Quotient::new(&basis, machine)?.powers(&element, &[], machine)?;
            Ok(Some(vec![from_dense_residues(machine, &powers.minimal_polynomial)]))
        })?;
        let lifted = lifted.ok_or_else(|| Error::internal("no prime suited a minimal polynomial"))?;
        let values = RealAlgebraic::conjugates(to_dense(&lifted, job)?.swap_remove(0), job)?;
        cache().insert(poly.clone(), values.clone());
        Ok(values)
    }
}
