//! Ideals of dimension 0, split by the factors of an element's minimal polynomial.
//!
//! If that polynomial is irreducible and has the ideal's degree, the quotient is a field. Over a
//! small field no linear form need separate the points, so random elements of the quotient follow.

use super::Finding;
use super::certificate::slices_are_irreducible;
use crate::arith::{PrimeField, Rational};
use crate::context::{Job, Random};
use crate::groebner::quotient::Quotient;
use crate::groebner::{Machine, System, solve_on_basis};
use crate::ideal::RawIdeal;
use crate::ideal::parametrization::from_dense_residues;
use crate::ideal::projective::unit_vector;
use crate::ideal::slices::linear_form;
use crate::poly::factor::{factor, factor_modular};
use crate::poly::{Field, Poly};
use crate::{Error, Result};

pub(super) fn examine(ideal: &RawIdeal, job: &Job) -> Result<Finding> {
    let degree = ideal.degree(job)?;
    if degree == 1 {
        return Ok(Finding::Prime);
    }
    let parts = match ideal.field() {
        Field::Prime(_) => split_modular(ideal, job)?,
        Field::Rationals => split_rational(ideal, degree, job)?,
    };
    let Some(parts) = parts else { return Ok(Finding::Prime) };
    let (mut primes, mut rest) = (Vec::new(), Vec::new());
    for (basis, factor_degree) in parts {
        let part = ideal.sibling_with_basis(basis);
        if part.degree(job)? == factor_degree { &mut primes } else { &mut rest }.push(part);
    }
    Ok(Finding::Pieces { primes, rest })
}

/// The basis of the ideal plus each irreducible factor, with that factor's degree; `None` for a prime.
type Parts = Option<Vec<(Vec<Poly>, usize)>>;

/// The smallest variable, whose multiplication matrix is mostly in the basis already; then linear
/// forms; then, sooner over a small field, any element.
pub(super) fn trial_element(
    quotient: &Quotient,
    attempt: usize,
    field: PrimeField,
    variable_count: usize,
    random: &mut Random,
) -> Poly {
    let linear_attempts =
        if quotient.len() < 64 && (field.prime() as usize) < quotient.len() { 1 } else { 8 };
    match attempt {
        0 => Poly::variable(Field::Prime(field), variable_count, variable_count - 1),
        _ if attempt < linear_attempts => linear_form(field, variable_count, false, random),
        _ => quotient.poly(&(0..quotient.len()).map(|_| field.random_element(random)).collect::<Vec<u32>>()),
    }
}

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
    let (given, count) = (ideal.presentation(), ideal.variable_count());
    // The larger the ideal, the more a lift would cost, and the longer it pays to try primes.
    let trials = (3 + degree / 2).min(60);
    let whole = |machine: &mut Machine, inputs: Vec<System>| given.basis(machine, &inputs[0]).map(Some);
    if slices_are_irreducible(ideal.images(&[given.polys], job), degree, trials, whole)? {
        return Ok(None);
    }
    let (mut random, mut element) =
        (job.random(ideal.generators()), Poly::variable(Field::Rationals, count, count - 1));
    for range in 2.. {
        let factors = factor(&ideal.minimal_polynomial(&element, job)?, job)?;
        match &factors[..] {
            [(factor, 1)] if factor.degree() == degree => break,
            [(_, 1)] => {}
            _ => return lift_parts(ideal, &element, &factors, job).map(Some),
        }
        let terms = (0..count)
            .map(|variable| (unit_vector(count, variable), Rational::from(random.between(-range, range))));
        element = Poly::from_terms(Field::Rationals, count, terms);
    }
    Ok(None)
}

fn lift_parts(
    ideal: &RawIdeal,
    element: &Poly,
    factors: &[(Poly, usize)],
    job: &Job,
) -> Result<Vec<(Vec<Poly>, usize)>> {
    let inputs = [ideal.generators()];
    // The bases are lifted as one list, with a zero after each.
    let separator = |machine: &Machine| Poly::zero(Field::Prime(machine.field), ideal.variable_count());
    let bases = solve_on_basis(ideal.images(&inputs, job), |machine, basis| {
        let lucky = ideal.matches_series(&basis, job)?;
        let Some(element) = element.modulo(machine.field).filter(|_| lucky) else { return Ok(None) };
        let quotient = Quotient::new(&basis, machine)?;
        let powers = quotient.powers(&element, &quotient.variables(), machine)?;
        let mut bases = Vec::new();
        for (factor, _) in factors {
            let mut residues = vec![0; factor.degree() + 1];
            for (monomial, coefficient) in factor.terms() {
                residues[usize::from(monomial[0])] = machine.field.of_integer(coefficient.numerator());
            }
            bases.extend(quotient.basis_with(&powers, &residues, machine)?);
            bases.push(separator(machine));
        }
        Ok(Some(bases))
    })?;
    let bases = bases.ok_or_else(|| Error::internal("no prime suited the components"))?;
    Ok(bases
        .split(Poly::is_zero)
        .zip(factors)
        .map(|(basis, (factor, _))| (basis.to_vec(), factor.degree()))
        .collect())
}

impl RawIdeal {
    /// The monic minimal polynomial, in one variable, of `element` modulo this ideal of dimension 0.
    pub(crate) fn minimal_polynomial(&self, element: &Poly, job: &Job) -> Result<Poly> {
        crate::poly::sparse::check_degree(self.degree(job)?)?;
        let inputs = [self.generators()];
        let lifted = solve_on_basis(self.images(&inputs, job), |machine, basis| {
            let lucky = self.matches_series(&basis, job)?;
            let Some(element) = element.modulo(machine.field).filter(|_| lucky) else { return Ok(None) };
            let coefficients =
                Quotient::new(&basis, machine)?.powers(&element, &[], machine)?.minimal_polynomial;
            Ok(Some(vec![from_dense_residues(machine, &coefficients)]))
        })?;
        lifted
            .and_then(|mut polys| polys.pop())
            .ok_or_else(|| Error::internal("no prime suited the eliminant"))
    }
}
