//! The conjugate points `numerators(t) / denominator(t)` at the roots t of an irreducible polynomial,
//! and the algebraic questions that have one answer for all of them.

use std::sync::{Arc, Mutex, PoisonError};

use hashbrown::HashMap;

use super::RealAlgebraic;
use crate::arith::{Integer, PrimeField};
use crate::context::{Cache, Job, Random, Route};
use crate::groebner::quotient::Quotient;
use crate::groebner::{Images, Machine, solve_untraced};
use crate::ideal::parametrization::Parametrization;
use crate::poly::conversion::{from_dense_residues, to_dense};
use crate::poly::dense::{integer, modular};
use crate::poly::{Field, Poly};
use crate::{Error, Result};

pub(super) struct Orbit {
    /// An irreducible factor of the eliminant.
    polynomial: Vec<Integer>,
    pub(super) coordinates: Arc<Parametrization>,
    conjugates: Mutex<HashMap<Poly, Arc<Cache<Vec<RealAlgebraic>>>>>,
}

impl Orbit {
    pub(super) fn new(polynomial: Vec<Integer>, coordinates: Arc<Parametrization>) -> Self {
        Self { polynomial, coordinates, conjugates: Mutex::default() }
    }

    /// The points whose coordinates are these of its own.
    pub(super) fn select(&self, sources: &[usize]) -> Self {
        let Parametrization { eliminant, numerators, denominator } = &*self.coordinates;
        let (eliminant, denominator) = (eliminant.clone(), denominator.clone());
        let numerators = sources.iter().map(|&at| numerators[at].clone()).collect();
        Self::new(self.polynomial.clone(), Arc::new(Parametrization { eliminant, numerators, denominator }))
    }

    pub(super) fn mapped(&self, numerators: &[Poly], denominator: &Poly, job: &Job) -> Result<Self> {
        Ok(Self::new(
            self.polynomial.clone(),
            Arc::new(self.coordinates.quotients(numerators, denominator, job)?),
        ))
    }

    /// The points with some coordinates divided by the sum of some, and the others 0.
    pub(super) fn divided(&self, groups: &[(&[usize], &[usize])], job: &Job) -> Result<Self> {
        let own = &self.coordinates.numerators;
        let (mut numerators, mut denominator) = (vec![Vec::new(); own.len()], vec![Integer::ONE]);
        for (dividends, divisors) in groups {
            let negated = divisors.iter().fold(Vec::new(), |sum, &at| integer::sub(sum, &own[at]));
            let sum = integer::sub(Vec::new(), &negated);
            for numerator in &mut numerators {
                *numerator = integer::mul(numerator, &sum, job)?;
            }
            for &at in *dividends {
                numerators[at] = integer::mul(&own[at], &denominator, job)?;
            }
            denominator = integer::mul(&denominator, &sum, job)?;
        }
        let eliminant = self.coordinates.eliminant.clone();
        Ok(Self::new(
            self.polynomial.clone(),
            Arc::new(Parametrization { eliminant, numerators, denominator }),
        ))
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
    fn has_zero_image(&self, poly: &Poly, random: &mut Random, job: &Job) -> Result<bool> {
        loop {
            if let Some(image) = self.image(poly, PrimeField::random(random), job)? {
                return Ok(image.is_empty());
            }
        }
    }

    /// Whether `poly` vanishes: whether the polynomial of t divides the numerator of its value.
    pub(super) fn is_zero(&self, poly: &Poly, job: &Job) -> Result<bool> {
        let random = &mut job.random(&(poly, &self.polynomial));
        if !self.has_zero_image(poly, random, job)? {
            return Ok(false);
        }
        // A call that rests on random primes already gains nothing by a long proof.
        let length = poly.len() * poly.degree() * self.coordinates.denominator.len();
        let is_dear = length > job.thresholds().most_expanded_coefficients && !job.is_proved();
        let by_second = || is_dear.then(|| self.has_zero_image(poly, random, job)).transpose();
        match job.attempt_by_chance(Route::TwoPrimes, by_second)? {
            Some(is_zero) => Ok(is_zero),
            None => self.coordinates.is_zero(poly, &self.polynomial, job),
        }
    }

    /// The real roots of the minimal polynomial of the value of `poly`.
    pub(super) fn values(&self, poly: &Poly, job: &Job) -> Result<Vec<RealAlgebraic>> {
        let lock = || self.conjugates.lock().unwrap_or_else(PoisonError::into_inner);
        let cache = Arc::clone(lock().entry(poly.clone()).or_default());
        let roots = || RealAlgebraic::conjugates(self.minimal_polynomial(poly, job)?, job);
        cache.get_or_compute(job, roots).cloned()
    }

    fn minimal_polynomial(&self, poly: &Poly, job: &Job) -> Result<Vec<Integer>> {
        let inputs = [std::slice::from_ref(poly)];
        let images = Images::new(Field::Rationals, poly.variable_count(), &inputs, job);
        let program = |machine: &mut Machine, _| {
            let field = machine.field;
            let Some(image) = self.image(poly, field, job)? else { return Ok(None) };
            let modulus = modular::monic(field, integer::modulo(&self.polynomial, field));
            let basis = machine.import(1, &[from_dense_residues(field, &modulus)]);
            let element = from_dense_residues(field, &image);
            let powers = Quotient::new(&basis, machine)?.powers(&element, &[], machine)?;
            Ok(Some(vec![from_dense_residues(field, &powers.minimal_polynomial)]))
        };
        // The degree can only fall modulo a prime, so a guess that has the value as a root is minimal.
        let proves =
            |guess: &[Poly]| self.coordinates.image(poly, job)?.is_zero(&guess[0], &self.polynomial, job);
        let lifted = solve_untraced(images, program, proves)?;
        let lifted = lifted.ok_or_else(|| Error::internal("no prime suited a minimal polynomial"))?;
        Ok(to_dense(&lifted, job)?.swap_remove(0))
    }
}
