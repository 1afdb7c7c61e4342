//! Factoring a polynomial that is primitive and separable in its main variable x.
//!
//! First comes an image in x that splits as the polynomial does: over QQ at an integer point
//! (Hilbert's irreducibility theorem), over a finite field through the factors on a random plane
//! (Bertini's). All its factors but the largest are then lifted. A divisor whose image cannot split
//! is irreducible, so the result is proved once the divisions come out.

use super::bivariate::{Bivariate, Interpolant};
use super::division::divide_exact;
use super::fields::{from_primes, in_extension, retry, stream};
use super::interpolation::interpolate;
use super::terms::TermTable;
use super::univariate::{DegreeParts, factor_integer};
use crate::Result;
use crate::arith::{FiniteField, Integer, PrimeField};
use crate::context::{Job, Random};
use crate::poly::dense::{integer, modular, trimmed};
use crate::poly::sparse::monomial_degree;
use crate::poly::{Field, Poly};

/// The irreducible factors of a normalized `f` in two or more variables, with x first in `order`.
pub(super) fn factor_separable(f: &Poly, order: &[usize], job: &Job) -> Result<Vec<Poly>> {
    let random = &mut stream(f, job);
    retry(job, |attempt| match f.field() {
        Field::Rationals => over_rationals(f, order, attempt, random, job),
        Field::Prime(base) => {
            in_extension!(base, attempt, |field| over_finite(field, f, order, attempt, random, job))
        }
    })
}

fn over_rationals(
    f: &Poly,
    order: &[usize],
    attempt: usize,
    random: &mut Random,
    job: &Job,
) -> Result<Option<Vec<Poly>>> {
    let size = 1 << (10 + 2 * attempt).min(60);
    let point: Vec<Integer> = order[1..].iter().map(|_| (size + random.below(size)).into()).collect();
    let image = integer_image(f, order, &point, job)?;
    if image.len() <= f.degree_in(order[0]) {
        return Ok(None);
    }
    let factors = factor_integer(&image, job)?;
    let starts = &factors[..factors.len() - 1];
    if factors.iter().any(|(_, multiplicity)| *multiplicity > 1) {
        return Ok(None);
    } else if starts.is_empty() {
        return Ok(Some(vec![f.clone()]));
    }
    let images = |field: PrimeField, random: &mut Random| {
        if field.of_integer(&image[image.len() - 1]) == 0 {
            return Ok(None);
        }
        let anchor: Vec<u32> = point.iter().map(|value| field.of_integer(value)).collect();
        let starts: Vec<_> = starts.iter().map(|(start, _)| integer::modulo(start, field)).collect();
        let lifted = lift(field, &TermTable::new(f, order, field), &anchor, &starts, random, job)?;
        Ok(lifted.map(|lifted| lifted.iter().map(|g| g.to_poly(order, field)).collect()))
    };
    let confirm = |divisors: Vec<Poly>| {
        for (g, (start, _)) in divisors.iter().zip(starts) {
            if integer::primitive(integer_image(g, order, &point, job)?, job)? != *start {
                return Ok(None);
            }
        }
        complete(f, divisors, job)
    };
    from_primes(f, images, confirm, random, job)
}

/// The polynomial in x that `f`, with integer coefficients, leaves at `point`.
pub(super) fn integer_image(f: &Poly, order: &[usize], point: &[Integer], job: &Job) -> Result<Vec<Integer>> {
    let mut image = vec![Integer::ZERO; f.degree_in(order[0]) + 1];
    for (monomial, coefficient) in f.terms() {
        job.poll()?;
        let powers =
            order[1..].iter().zip(point).map(|(&variable, value)| value.pow(monomial[variable].into()));
        image[usize::from(monomial[order[0]])] += powers.product::<Integer>() * coefficient.numerator();
    }
    Ok(trimmed(image))
}

fn over_finite(
    field: impl FiniteField,
    f: &Poly,
    order: &[usize],
    attempt: usize,
    random: &mut Random,
    job: &Job,
) -> Result<Option<Vec<Poly>>> {
    let terms = TermTable::new(f, order, field.prime_field());
    let anchor: Vec<u32> = order[1..].iter().map(|_| field.random_unit(random)).collect();
    let image = terms.at(field, &anchor);
    if image.len() <= terms.degree_in(0) || !modular::is_squarefree(field, &image, job)? {
        return Ok(None);
    }
    let factors = DegreeParts::new(field, &image, job)?.factors(random, job)?;
    let Some(plane) = random_plane(field, &terms, &anchor, random, job)? else { return Ok(None) };
    let Some(groups) = plane.recombine(field, &factors, 2 << attempt.min(24), job)? else { return Ok(None) };
    let product = |group: &Vec<usize>| modular::product(field, group.iter().map(|&i| &factors[i]));
    let mut starts: Vec<_> = groups.iter().map(product).collect();
    starts.sort_by_key(Vec::len);
    starts.pop();
    if starts.is_empty() {
        return Ok(Some(vec![f.clone()]));
    }
    let Some(lifted) = lift(field, &terms, &anchor, &starts, random, job)? else { return Ok(None) };
    let mut divisors = Vec::new();
    for g in lifted {
        let Some(norm) = g.norm(field, &terms, job)? else { return Ok(None) };
        let divisor = norm.to_poly(order, field.prime_field());
        if !divisors.contains(&divisor) {
            divisors.push(divisor);
        }
    }
    complete(f, divisors, job)
}

/// The image of `f` when the variables after x run along a random line that passes `anchor` at
/// y = 0; `None` if the field has too few points to interpolate it.
fn random_plane(
    field: impl FiniteField,
    f: &TermTable,
    anchor: &[u32],
    random: &mut Random,
    job: &Job,
) -> Result<Option<Bivariate>> {
    let direction: Vec<u32> = anchor.iter().map(|_| field.random_unit(random)).collect();
    let degree = f.iter().map(|(monomial, _)| monomial_degree(&monomial[1..])).max().unwrap_or(0);
    if degree as u64 >= field.size() {
        return Ok(None);
    }
    job.reserve(4 * (degree + 1) * (f.degree_in(0) + 1))?;
    let mut interpolant = Interpolant::new(f.degree_in(0) + 1);
    for y in 0..=degree as u32 {
        job.poll()?;
        let point: Vec<u32> =
            anchor.iter().zip(&direction).map(|(&a, &d)| field.add(a, field.mul(d, y))).collect();
        interpolant.add(field, y, &f.at(field, &point));
    }
    Ok(Some(interpolant.polynomial))
}

/// Candidates for the divisors of `f` that are `starts` at `anchor`.
fn lift(
    field: impl FiniteField,
    f: &TermTable,
    anchor: &[u32],
    starts: &[Vec<u32>],
    random: &mut Random,
    job: &Job,
) -> Result<Option<Vec<TermTable>>> {
    let extend = |mut planes: Vec<Bivariate>, value: u32, starts: &[Vec<u32>], _: &mut Random| {
        let (plane, mut images) = (planes.swap_remove(0).shifted(field, value, job)?, Vec::new());
        for start in starts {
            let Some(image) = plane.lift_divisor(field, start, job)? else { return Ok(None) };
            images.push(image.shifted(field, field.neg(value), job)?);
        }
        Ok(Some(images))
    };
    interpolate(field, std::slice::from_ref(f), anchor, starts, extend, random, job)
}

/// The `divisors` and what they leave of `f`, if their product divides it.
fn complete(f: &Poly, mut divisors: Vec<Poly>, job: &Job) -> Result<Option<Vec<Poly>>> {
    let mut rest = f.clone();
    for divisor in &divisors {
        let Some(quotient) = divide_exact(&rest, divisor, job)? else { return Ok(None) };
        rest = quotient;
    }
    divisors.extend((!rest.is_constant()).then(|| rest.normalized()));
    Ok(Some(divisors))
}
