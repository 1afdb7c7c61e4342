//! Ideals of dimension 0, split by the factors of an element's minimal polynomial.
//!
//! If that polynomial is irreducible and has the ideal's degree, the quotient is a field. Over a
//! small field no linear form need separate the points, so random elements of the quotient follow.

use super::Finding;
use super::certificate::{proves_prime, trial_element};
use crate::context::{Job, Route};
use crate::groebner::quotient::Quotient;
use crate::groebner::{Machine, System, solve_on_basis};
use crate::ideal::RawIdeal;
use crate::ideal::parametrization::random_form;
use crate::poly::conversion::from_dense_residues;
use crate::poly::factor::{factor, factor_modular};
use crate::poly::{Field, Poly};
use crate::{Error, Result};

/// `sieve` says whether factor degrees are worth trying.
pub(super) fn examine(ideal: &RawIdeal, sieve: bool, job: &Job) -> Result<Finding> {
    let degree = ideal.degree(job)?;
    if degree == 1 {
        return Ok(Finding::Prime);
    }
    let parts = match ideal.field() {
        Field::Prime(_) => split_modular(ideal, job)?,
        Field::Rationals if sieve && proves_prime(ideal, job)? => return Ok(Finding::Prime),
        Field::Rationals => split_rational(ideal, degree, job)?,
    };
    job.took(Route::Eliminants);
    let Some(parts) = parts else { return Ok(Finding::Prime) };
    let (mut primes, mut rest) = (Vec::new(), Vec::new());
    for (basis, factor_degree) in parts {
        let part = ideal.sibling_with_basis(basis, job);
        if part.degree(job)? == factor_degree { &mut primes } else { &mut rest }.push(part);
    }
    Ok(Finding::Pieces { primes, rest })
}

/// The basis of the ideal plus each irreducible factor, with that factor's degree; `None` for a prime.
type Parts = Option<Vec<(Vec<Poly>, usize)>>;

fn split_modular(ideal: &RawIdeal, job: &Job) -> Result<Parts> {
    let inputs = [ideal.basis(job)?];
    let mut images = ideal.images(&inputs, job);
    let draw = images.draw()?;
    images.run(draw, |machine, inputs| {
        let (quotient, mut attempt) = (Quotient::new(&inputs[0], machine)?, 0);
        loop {
            let element =
                trial_element(&quotient, attempt, machine.field, ideal.variable_count(), &mut machine.random);
            let powers = quotient.powers(&element, &quotient.variables(), machine)?;
            let factors = factor_modular(machine.field, &powers.minimal_polynomial, job)?;
            match &factors[..] {
                [(factor, 1)] if factor.len() == quotient.len() + 1 => return Ok(None),
                [(_, 1)] => attempt += 1,
                _ => {
                    let part = |(factor, _): &(Vec<u32>, usize)| {
                        Ok((quotient.basis_with(&powers, factor, machine)?, factor.len() - 1))
                    };
                    return factors.iter().map(part).collect::<Result<_>>().map(Some);
                }
            }
        }
    })
}

fn split_rational(ideal: &RawIdeal, degree: usize, job: &Job) -> Result<Parts> {
    let count = ideal.variable_count();
    let (mut random, mut element) =
        (job.random(ideal.generators()), Poly::variable(Field::Rationals, count, count - 1));
    for range in 2.. {
        let factors = factor(&ideal.minimal_polynomial(&element, job)?, job)?;
        match &factors[..] {
            [(factor, 1)] if factor.degree() == degree => break,
            [(_, 1)] => {}
            _ => return lift_parts(ideal, &element, &factors, job).map(Some),
        }
        element = random_form(count, range, &mut random);
    }
    Ok(None)
}

fn lift_parts(
    ideal: &RawIdeal,
    element: &Poly,
    factors: &[(Poly, usize)],
    job: &Job,
) -> Result<Vec<(Vec<Poly>, usize)>> {
    let inputs = [ideal.for_images(job)?];
    // The bases are lifted as one list, with a zero after each.
    let program = |machine: &mut Machine, basis: System| {
        let Some((quotient, powers)) = ideal.powers(element, &basis, machine)? else { return Ok(None) };
        let mut bases = Vec::new();
        for (factor, _) in factors {
            let mut residues = vec![0; factor.degree() + 1];
            for (monomial, coefficient) in factor.terms() {
                residues[usize::from(monomial[0])] = machine.field.of_integer(coefficient.numerator());
            }
            if residues.last() == Some(&0) {
                return Ok(None);
            }
            bases.extend(quotient.basis_with(&powers, &residues, machine)?);
            bases.push(Poly::zero(Field::Prime(machine.field), ideal.variable_count()));
        }
        Ok(Some(bases))
    };
    // A guess that contains the ideal and its factor contains their sum. It is no larger, since it is a
    // basis with the degree that the sum has modulo a prime, and a degree can only rise there.
    let proves = |bases: &[Poly]| {
        for (basis, (factor, _)) in bases.split(Poly::is_zero).zip(factors) {
            let part = ideal.sibling(basis.to_vec());
            if part.basis(job)? != basis
                || !part.contains(ideal.generators(), job)?
                || !part.has_root(factor, element, job)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    };
    let bases = solve_on_basis(ideal.images(&inputs, job), program, proves)?;
    let bases = bases.ok_or_else(|| Error::internal("no prime suited the components"))?;
    Ok(bases
        .split(Poly::is_zero)
        .zip(factors)
        .map(|(basis, (factor, _))| (basis.to_vec(), factor.degree()))
        .collect())
}

impl RawIdeal {
    /// Generators have shorter numbers than the basis, but a proof needs the basis: no prime is unlucky for it.
    fn for_images(&self, job: &Job) -> Result<&[Poly]> {
        if job.requires_proof() { self.basis(job) } else { Ok(self.generators()) }
    }

    /// Whether a polynomial in one variable lies in the ideal at `element`, by Horner's rule.
    fn has_root(&self, polynomial: &Poly, element: &Poly, job: &Job) -> Result<bool> {
        let (field, count) = (self.field(), self.variable_count());
        let mut value = Poly::zero(field, count);
        for power in (0..=polynomial.degree()).rev() {
            let coefficient = polynomial.coefficient_in(0, power).rename(count, |variable| variable);
            value = self.normal_forms(&[&value.mul(element, job)? + &coefficient], job)?.remove(0);
        }
        Ok(value.is_zero())
    }

    /// The monic minimal polynomial, in one variable, of `element` modulo this ideal of dimension 0.
    pub(super) fn minimal_polynomial(&self, element: &Poly, job: &Job) -> Result<Poly> {
        crate::poly::sparse::check_degree(self.degree(job)?)?;
        let is_modular = self.field() != Field::Rationals;
        let inputs = [if is_modular { self.basis(job)? } else { self.for_images(job)? }];
        let program = |machine: &mut Machine, basis: System| {
            let found = self.powers(element, &basis, machine)?;
            Ok(found.map(|(_, powers)| vec![from_dense_residues(machine.field, &powers.minimal_polynomial)]))
        };
        // Its degree can only fall modulo a prime, so a guess that has the element as a root is minimal.
        let proves = |guess: &[Poly]| self.has_root(&guess[0], element, job);
        let mut images = self.images(&inputs, job);
        let found = if is_modular {
            let draw = images.draw()?;
            images.run(draw, |machine, mut inputs| program(machine, inputs.remove(0)))?
        } else {
            solve_on_basis(images, program, proves)?
        };
        found
            .and_then(|mut polys| polys.pop())
            .ok_or_else(|| Error::internal("no prime suited the eliminant"))
    }
}
