//! The generic fibre of an ideal over a maximal independent set u: an ideal of dimension 0 over K(u).
//!
//! A basis for a block order shows its degree, and saturating by that basis's leading coefficients
//! keeps the components that dominate u. Among those, the factors of an eliminant split the ideal,
//! and an irreducible eliminant of the fibre's degree shows that it is prime. Most often the fibre
//! over one point tells as much: modulo primes (`certificate`), or exactly (`special`).
//!
//! In characteristic p the fibre may be inseparable. Then a variable changes places with one of u,
//! which lowers the degree of inseparability, because the prime field is perfect.

use super::certificate::slices_are_irreducible;
use super::constants::Constants;
use super::special::SpecialFibre;
use super::{Finding, split_by_factors};
use crate::arith::Rational;
use crate::context::{Job, Random, Route};
use crate::groebner::hilbert::{Series, independent_sets, minimal_monomials};
use crate::groebner::{Machine, Order, System};
use crate::ideal::RawIdeal;
use crate::ideal::projective::{self, dehomogenized, homogenized};
use crate::poly::factor::factor;
use crate::poly::{Exponent, Field, Poly};
use crate::{Error, Result};

const CANDIDATE_SETS: usize = 24;

pub(super) struct Fibre {
    /// The dimension of the quotient over K(u).
    degree: usize,
    /// The irreducible factors of the leading coefficients.
    denominators: Vec<Poly>,
}

fn complement(variable_count: usize, variables: &[usize]) -> Vec<usize> {
    (0..variable_count).filter(|variable| !variables.contains(variable)).collect()
}

/// The monomial with the exponents of `variables` alone.
fn part(monomial: &[Exponent], variables: &[usize]) -> Vec<Exponent> {
    variables.iter().map(|&variable| monomial[variable]).collect()
}

impl Fibre {
    /// `base` must be independent modulo the ideal, and as large as its dimension.
    pub(super) fn over(ideal: &RawIdeal, base: &[usize], job: &Job) -> Result<Self> {
        let (count, others) = (ideal.variable_count(), complement(ideal.variable_count(), base));
        let order = Order::grevlex(count + 1).eliminating(&others).ending_with(&others);
        let leading_parts = ideal.solve_with(&[], job, |machine, basis, _| {
            let basis = machine.convert(&homogenized(&basis), &order)?;
            let leads: Vec<Vec<Exponent>> =
                (0..basis.len()).map(|poly| part(basis.lead(poly), &others)).collect();
            // The basis ascends by degree, so the first element with a lead has the least coefficient.
            let chosen: Vec<usize> = minimal_monomials(leads.clone(), job)?
                .iter()
                .filter_map(|lead| leads.iter().position(|other| other == lead))
                .collect();
            let is_leading =
                |poly: usize, _, exponents: &mut [Exponent]| part(exponents, &others) == leads[chosen[poly]];
            Ok(dehomogenized(basis.select(chosen.iter().copied()).rewrite(1, is_leading)))
        })?;
        let leads: Vec<Vec<Exponent>> =
            leading_parts.iter().map(|poly| part(poly.exponents(0), &others)).collect();
        let series = Series::of(&leads, others.len(), job)?;
        let degree = usize::try_from(&series.degree).ok().filter(|_| series.dim == 0);
        let degree = degree.ok_or_else(|| Error::internal("a generic fibre is not finite"))?;
        let mut denominators = Vec::new();
        for leading in &leading_parts {
            for (factor, _) in factor(leading, job)? {
                if !denominators.contains(&factor)
                    && base.iter().any(|&variable| factor.degree_in(variable) > 0)
                {
                    denominators.push(factor);
                }
            }
        }
        denominators.sort_by_key(|factor| (factor.degree(), factor.len()));
        Ok(Self { degree, denominators })
    }

    /// The intersection of the primary components that dominate the base.
    pub(super) fn contraction(&self, ideal: &RawIdeal, job: &Job) -> Result<RawIdeal> {
        ideal.saturate_by_each(&self.denominators, job)
    }
}

/// The basis of the fibre over a random point, and the equations of that point.
fn special_fibre(machine: &mut Machine, generators: &System, base: &[usize]) -> Result<(System, System)> {
    let (field, count) = (Field::Prime(machine.field), generators.variable_count());
    let mut equation = |variable: usize| {
        let value = machine.field.random_element(&mut machine.random).into();
        &Poly::variable(field, count, variable) - &Poly::constant(field, count, &value)
    };
    let equations: Vec<Poly> = base.iter().map(|&variable| equation(variable)).collect();
    let order = Order::grevlex(count);
    let point = machine.basis(&machine.import(count, &equations), &order)?;
    Ok((machine.extend(&point, generators, &order)?, point))
}

/// A maximal independent set whose fibres are small, going by one random fibre of each candidate.
pub(super) fn choose_base(ideal: &RawIdeal, job: &Job) -> Result<Vec<usize>> {
    let (count, dim) = (ideal.variable_count(), ideal.dim(job)? as usize);
    let candidates = independent_sets(&ideal.leads(job)?, count, dim, CANDIDATE_SETS, job)?;
    let inputs = [ideal.basis(job)?];
    let mut images = ideal.images(&inputs, job);
    let draw = images.draw()?;
    let sizes = images.run(draw, |machine, inputs| {
        let mut sizes = Vec::new();
        for base in &candidates {
            let series = Series::of(&special_fibre(machine, &inputs[0], base)?.0.leads(), count, job)?;
            sizes.push((series.dim != 0, series.degree));
            if sizes.last() == Some(&(false, 1.into())) {
                break;
            }
        }
        Ok(sizes)
    })?;
    let best = sizes.into_iter().zip(candidates).min_by(|a, b| a.0.cmp(&b.0));
    best.map(|(_, base)| base)
        .ok_or_else(|| Error::internal("an ideal has no independent set of its dimension"))
}

/// Looks at an ideal of positive dimension. `resisting` are constants that keep factor degrees over QQ
/// from showing it prime.
pub(super) fn examine(ideal: &RawIdeal, resisting: Option<Constants>, job: &Job) -> Result<Finding> {
    let mut base = choose_base(ideal, job)?;
    let fibre = Fibre::over(ideal, &base, job)?;
    let dominant = fibre.contraction(ideal, job)?;
    let mut special = None;
    let is_prime = fibre.degree == 1
        || match resisting {
            None => is_shown_irreducible(&dominant, &base, &fibre, job)?,
            Some(constants) => job.shows(Route::RelativeDegrees, || {
                let above_a_point = |machine: &mut Machine, generators: &System| {
                    Ok(special_fibre(machine, generators, &base)?.0)
                };
                constants.show_prime(&dominant, fibre.degree, above_a_point, job)
            })?,
        }
        || job.shows(Route::SpecialFibre, || {
            special = SpecialFibre::find(&dominant, &base, &fibre.denominators, fibre.degree, job)?;
            Ok(special.as_ref().is_some_and(SpecialFibre::is_field))
        })?;
    if !dominant.equals(ideal, job)? {
        let rest = ideal.saturation(dominant.generators(), job)?;
        return Ok(if is_prime {
            Finding::Pieces { primes: vec![dominant], rest: vec![rest] }
        } else {
            Finding::rest(vec![rest, dominant])
        });
    } else if is_prime {
        return Ok(Finding::Prime);
    }
    job.attempt(Route::ComponentEquation, || special.map_or(Ok(None), |special| special.split(ideal, job)))?
        .map_or_else(|| split_by_eliminants(ideal, &mut base, fibre.degree, job), Ok)
}

/// Where no denominator vanishes, a special fibre's eliminant is the generic one's value.
fn is_shown_irreducible(ideal: &RawIdeal, base: &[usize], fibre: &Fibre, job: &Job) -> Result<bool> {
    let inputs = [ideal.basis(job)?, &fibre.denominators];
    slices_are_irreducible(ideal.images(&inputs, job), fibre.degree, 10, |machine, inputs| {
        let (basis, point) = special_fibre(machine, &inputs[0], base)?;
        let values = machine.normal_forms(&point, &inputs[1], &Order::grevlex(ideal.variable_count()))?;
        Ok((0..values.len()).all(|value| values.term_count(value) > 0).then_some(basis))
    })
}

/// All components of the ideal dominate `base`.
fn split_by_eliminants(
    ideal: &RawIdeal,
    base: &mut [usize],
    mut degree: usize,
    job: &Job,
) -> Result<Finding> {
    let (count, mut random, mut attempt) = (ideal.variable_count(), job.random(ideal.basis(job)?), 0);
    loop {
        let leads = ideal.leads(job)?;
        // A variable that leads a linear element depends on the others, and has nothing to add.
        let mut others = complement(count, base);
        others.retain(|&variable| {
            !leads.contains(&projective::unit_vector(count, variable)) || attempt >= count
        });
        let variable = others.iter().rev().nth(attempt).copied();
        let element = match variable {
            Some(variable) => Poly::variable(ideal.field(), count, variable),
            None => random_element(ideal.field(), count, base, &others, attempt, &mut random),
        };
        let eliminant = eliminant(ideal, base, &element, job)?;
        let images: Vec<Poly> = (0..count)
            .map(|variable| Poly::variable(ideal.field(), count, variable))
            .chain([element])
            .collect();
        let factors = factor(&eliminant, job)?
            .into_iter()
            .map(|(factor, power)| Ok((factor.substitute(count, &images, job)?, power)));
        if let Some(finding) = split_by_factors(ideal, factors.collect::<Result<_>>()?, job)? {
            return Ok(finding);
        }
        if eliminant.degree_in(count) == degree {
            return Ok(Finding::Prime);
        }
        attempt += 1;
        if let Some(variable) = variable.filter(|_| eliminant.derivative(count).is_zero())
            && let Some(old) = base.iter_mut().find(|old| !eliminant.derivative(**old).is_zero())
        {
            *old = variable;
            (degree, attempt) = (Fibre::over(ideal, base, job)?.degree, 0);
        }
    }
}

/// A linear form in `others`. As attempts go on its coefficients grow: in size, and over a finite
/// field in their degree in a variable of the base.
fn random_element(
    field: Field,
    count: usize,
    base: &[usize],
    others: &[usize],
    attempt: usize,
    random: &mut Random,
) -> Poly {
    let extra = attempt.saturating_sub(others.len());
    let degree = if field == Field::Rationals { 0 } else { extra / 3 };
    let (parameter, range) = (base[random.below(base.len() as u64) as usize], 2 + 3 * extra as i64);
    let mut terms = Vec::new();
    for (&variable, power) in
        others.iter().flat_map(|variable| (0..=degree).map(move |power| (variable, power)))
    {
        let mut monomial = projective::unit_vector(count, variable);
        monomial[parameter] = power as Exponent;
        terms.push((monomial, Rational::from(random.between(-range, range))));
    }
    Poly::from_terms(field, count, terms)
}

/// The minimal polynomial of `element` over K(base), with a new last variable standing for it. It
/// generates the elimination ideal, since that has no component but hypersurfaces.
fn eliminant(ideal: &RawIdeal, base: &[usize], element: &Poly, job: &Job) -> Result<Poly> {
    let (field, count) = (ideal.field(), ideal.variable_count());
    let widened = |poly: &Poly| poly.rename(count + 1, |variable| variable);
    let relation = &Poly::variable(field, count + 1, count) - &widened(element);
    let graph =
        RawIdeal::new(field, count + 1, ideal.basis(job)?.iter().map(widened).chain([relation]).collect());
    match graph.eliminate(&complement(count, base), job)?.generators() {
        [eliminant] => Ok(eliminant.clone()),
        _ => Err(Error::internal("an unmixed ideal does not project to a hypersurface")),
    }
}
