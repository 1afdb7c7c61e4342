//! The greatest common divisor of sparse polynomials.
//!
//! Images in one variable bound its degree in each variable, which settles most pairs. Otherwise
//! the divisor or a cofactor, whichever has the lower degree, is interpolated from Brown's dense
//! images in two variables. A common divisor that reaches the bound in the main variable lacks at
//! most a content.

use super::bivariate::{Bivariate, Interpolant};
use super::division::{divide_exact, quotient};
use super::fields::{from_primes, in_extension, retry, stream};
use super::interpolation::interpolate;
use super::shape::{coefficients_in, degrees, expand, monomial_content, shrink, variable_order};
use super::terms::TermTable;
use crate::Result;
use crate::arith::{FiniteField, PrimeField};
use crate::context::{Job, Random};
use crate::poly::dense::modular;
use crate::poly::{Exponent, Field, Poly};

/// The normalized greatest common divisor; zero for two zeros.
pub(crate) fn gcd(a: &Poly, b: &Poly, job: &Job) -> Result<Poly> {
    if a.is_zero() || b.is_zero() {
        return Ok(if a.is_zero() { b } else { a }.normalized());
    }
    let ([a_low, b_low], [a_high, b_high]) = ([a, b].map(monomial_content), [a, b].map(degrees));
    let common: Vec<Exponent> = a_low.iter().zip(&b_low).map(|(a, b)| *a.min(b)).collect();
    let varies = |v: usize| [a_low[v] < a_high[v], b_low[v] < b_high[v]];
    if !(0..common.len()).any(|v| varies(v) == [true; 2]) {
        return Ok(Poly::monomial(a.field(), &common));
    }
    let variables: Vec<usize> = (0..common.len()).filter(|&v| varies(v) != [false; 2]).collect();
    let (a, b) = (shrink(a, &a_low, &variables).normalized(), shrink(b, &b_low, &variables).normalized());
    let mut random = stream(&a, job);
    let divisor = if a == b { a } else { retry(job, |number| attempt([&a, &b], number, &mut random, job))? };
    Ok(expand(&divisor, &common, &variables))
}

/// The greatest common divisor of the coefficients that non-zero `polys` have in `variables`.
pub(crate) fn content(polys: &[&Poly], variables: &[usize], job: &Job) -> Result<Poly> {
    let mut coefficients: Vec<Poly> = polys.iter().flat_map(|f| coefficients_in(f, variables)).collect();
    coefficients.sort_by_key(Poly::len);
    let mut divisor = coefficients[0].normalized();
    for (index, coefficient) in coefficients.iter().enumerate().skip(1) {
        if divisor.is_constant() {
            break;
        } else if index == 1 || divide_exact(coefficient, &divisor, job)?.is_none() {
            divisor = gcd(&divisor, coefficient, job)?;
        }
    }
    Ok(divisor)
}

/// What is interpolated: the primitive part of the divisor, or of the first input over it.
#[derive(Clone, Copy, PartialEq)]
enum Target {
    Divisor,
    Cofactor,
}

struct Plan<'a> {
    inputs: [&'a Poly; 2],
    order: Vec<usize>,
    /// A bound on the divisor's degree in each variable.
    bounds: Vec<Exponent>,
    target: Target,
}

fn attempt(mut inputs: [&Poly; 2], number: usize, random: &mut Random, job: &Job) -> Result<Option<Poly>> {
    let base = match inputs[0].field() {
        Field::Prime(field) => field,
        Field::Rationals => PrimeField::random(random),
    };
    let bounds = in_extension!(base, number, |field| degree_bounds(field, inputs, random, job))?;
    let absent: Vec<usize> = (0..bounds.len()).filter(|&variable| bounds[variable] == 0).collect();
    if absent.len() == bounds.len() {
        return Ok(Some(Poly::one(inputs[0].field(), bounds.len())));
    } else if !absent.is_empty() {
        return content(&inputs, &absent, job).map(Some);
    }
    // The higher its degree in the main variable, the fewer terms each coefficient has.
    let main = (0..bounds.len()).max_by_key(|&variable| bounds[variable]).unwrap_or(0);
    inputs.sort_by_key(|f| (f.degree_in(main), f.degree()));
    let small_cofactor = inputs[0].degree_in(main) < 2 * usize::from(bounds[main]);
    let target = if small_cofactor { Target::Cofactor } else { Target::Divisor };
    let plan = Plan { inputs, order: variable_order(&bounds, main), bounds, target };
    if inputs[0].degree_in(main) == usize::from(plan.bounds[main]) {
        return plan.confirm(&Poly::one(inputs[0].field(), plan.order.len()), job);
    } else if inputs[0].field() == Field::Rationals {
        let images =
            |field, random: &mut Random| Ok(plan.image(field, random, job)?.map(|image| vec![image]));
        return from_primes(inputs[0], images, |found| plan.confirm(&found[0], job), random, job);
    }
    let image = in_extension!(base, number, |field| plan.image(field, random, job))?;
    image.map_or(Ok(None), |image| plan.confirm(&image, job))
}

/// Proved bounds on the degrees of the divisor: where an image keeps the degree of an input, it
/// keeps that of the divisor too.
fn degree_bounds(
    field: impl FiniteField,
    inputs: [&Poly; 2],
    random: &mut Random,
    job: &Job,
) -> Result<Vec<Exponent>> {
    let order: Vec<usize> = (0..inputs[0].variable_count()).collect();
    let point: Vec<u32> = order[1..].iter().map(|_| field.random_unit(random)).collect();
    let first = field.random_unit(random);
    let evaluated = inputs.map(|f| {
        let terms = TermTable::new(f, &order, field.prime_field());
        let values = terms.values(field, &point);
        let values: Vec<u32> =
            terms.column(0).zip(values).map(|(e, v)| field.mul(v, field.pow(first, e as u64))).collect();
        (terms, values)
    });
    let bound = |&variable: &usize| {
        job.poll()?;
        let [a, b] = evaluated.each_ref().map(|(terms, values)| terms.collect(field, values, variable));
        let [a_degree, b_degree] = evaluated.each_ref().map(|(terms, _)| terms.degree_in(variable));
        let faithful = a.len() > a_degree || b.len() > b_degree;
        let bound = if faithful { modular::gcd(field, &a, &b, job)?.len() - 1 } else { usize::MAX };
        Ok(bound.min(a_degree).min(b_degree) as Exponent)
    };
    order.iter().map(bound).collect()
}

impl Plan<'_> {
    fn degree(&self) -> usize {
        self.bounds[self.order[0]].into()
    }

    /// The target for two images in x, made monic; `None` unless their divisor has the planned degree.
    fn target_of(
        &self,
        field: impl FiniteField,
        a: &[u32],
        b: &[u32],
        job: &Job,
    ) -> Result<Option<Vec<u32>>> {
        let divisor = modular::gcd(field, a, b, job)?;
        let faithful = divisor.len() == self.degree() + 1 && a.len() > self.degree();
        Ok(faithful.then(|| match self.target {
            Target::Divisor => divisor,
            Target::Cofactor => modular::monic(field, modular::div(field, a, &divisor)),
        }))
    }

    /// A candidate for the target over the prime field of `field`.
    fn image(&self, field: impl FiniteField, random: &mut Random, job: &Job) -> Result<Option<Poly>> {
        let inputs = self.inputs.map(|f| TermTable::new(f, &self.order, field.prime_field()));
        let anchor: Vec<u32> = self.order[1..].iter().map(|_| field.random_unit(random)).collect();
        let [a, b] = inputs.each_ref().map(|terms| terms.at(field, &anchor));
        let Some(start) = self.target_of(field, &a, &b, job)? else { return Ok(None) };
        let extend = |planes: Vec<Bivariate>, _, starts: &[Vec<u32>], random: &mut Random| {
            Ok(self.plane_image(field, &planes, starts[0].len(), random, job)?.map(|image| vec![image]))
        };
        let found = interpolate(field, &inputs, &anchor, &[start], extend, random, job)?;
        let Some(mut found) = found.and_then(|mut found| found.pop()) else { return Ok(None) };
        found.coefficients = modular::monic(field, found.coefficients);
        let descends = found.coefficients.iter().all(|&c| u64::from(c) < field.characteristic());
        Ok((descends && !found.coefficients.is_empty())
            .then(|| found.to_poly(&self.order, field.prime_field())))
    }

    /// The target for two images in x and y. Points are added until one changes nothing.
    fn plane_image(
        &self,
        field: impl FiniteField,
        planes: &[Bivariate],
        x_length: usize,
        random: &mut Random,
        job: &Job,
    ) -> Result<Option<Bivariate>> {
        let leading = match self.target {
            Target::Divisor => modular::gcd(field, planes[0].leading(), planes[1].leading(), job)?,
            Target::Cofactor => planes[0].leading().to_vec(),
        };
        let mut interpolant = Interpolant::new(x_length);
        for _ in 0..2 * planes[0].y_length() + 8 {
            job.poll()?;
            let y = field.random_element(random);
            let scale = modular::evaluate(field, &leading, y);
            let target = self.target_of(field, &planes[0].at(field, y), &planes[1].at(field, y), job)?;
            if let Some(mut value) = target.filter(|_| scale != 0 && !interpolant.has_point(field, y)) {
                modular::scale(field, &mut value, scale);
                if !interpolant.add(field, y, &value) {
                    return interpolant.polynomial.primitive(field, job).map(Some);
                }
            }
        }
        Ok(None)
    }

    /// The greatest common divisor, if `found` is the target.
    fn confirm(&self, found: &Poly, job: &Job) -> Result<Option<Poly>> {
        let ([a, b], main) = (self.inputs, self.order[0]);
        let Some(a_over_found) = divide_exact(a, found, job)? else { return Ok(None) };
        let (divisor, a_rest) = match self.target {
            Target::Divisor => (found.clone(), a_over_found),
            Target::Cofactor => {
                let content = content(&[&a_over_found], &[main], job)?;
                (quotient(&a_over_found, &content, job)?, found.mul(&content, job)?)
            }
        };
        let b_rest =
            if divisor.degree_in(main) == self.degree() { divide_exact(b, &divisor, job)? } else { None };
        let Some(b_rest) = b_rest else { return Ok(None) };
        if degrees(&divisor) == self.bounds {
            return Ok(Some(divisor.normalized()));
        }
        Ok(Some(divisor.mul(&content(&[&a_rest, &b_rest], &[main], job)?, job)?.normalized()))
    }
}
