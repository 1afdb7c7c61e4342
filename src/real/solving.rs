//! The real points of an ideal of dimension 0 over QQ, from the factors of its parametrisation.

use std::cmp::Ordering;
use std::sync::Arc;

use super::basic_set::prime_at;
use super::orbit::Orbit;
use super::point::{FIRST_BITS, evaluate};
use super::{Point, RealAlgebraic};
use crate::arith::{Integer, Rational};
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;
use crate::poly::conversion::from_dense;
use crate::poly::factor::factor_integer;
use crate::poly::{Field, Poly};
use crate::{Error, Result};

/// The distinct real points, in lexicographic order.
pub(crate) fn solve(ideal: &RawIdeal, job: &Job) -> Result<Vec<Point>> {
    sorted(points(ideal, job)?, |a, b| a.compare(b, job))
}

/// The distinct real points, in no stated order.
pub(super) fn points(ideal: &RawIdeal, job: &Job) -> Result<Vec<Point>> {
    if let Some(points) = simple_points(ideal, job)? {
        return Ok(points);
    }
    let parts = ideal.minimal_primes(job)?.into_iter().map(|prime| points_of_prime(&prime, job));
    Ok(parts.collect::<Result<Vec<_>>>()?.concat())
}

pub(super) fn points_of_prime(prime: &RawIdeal, job: &Job) -> Result<Vec<Point>> {
    simple_points(prime, job)?.ok_or_else(|| Error::internal("a prime ideal seems not to be radical"))
}

/// The real points in no stated order; `None` if the ideal is not radical.
pub(super) fn simple_points(ideal: &RawIdeal, job: &Job) -> Result<Option<Vec<Point>>> {
    if let Some(points) = by_substitution(ideal, job)? {
        return Ok(Some(points));
    }
    match ideal.dim(job)? {
        0 => {}
        ..0 => return Ok(Some(Vec::new())),
        dim => {
            return Err(Error::invalid(format!(
                "the ideal has dimension {dim}; only the points of an ideal of dimension 0 can be listed"
            )));
        }
    }
    let Some(coordinates) = ideal.parametrization(job)?.map(Arc::new) else { return Ok(None) };
    let mut points = Vec::new();
    for (factor, _) in factor_integer(&coordinates.eliminant, job)? {
        let orbit = Arc::new(Orbit::new(factor.clone(), Arc::clone(&coordinates)));
        for root in RealAlgebraic::conjugates(factor, job)? {
            let Some(value) = root.rational() else {
                points.push(Point::on(Arc::clone(&orbit), root));
                continue;
            };
            let at_root = |polynomial: &[Integer]| {
                let step = |sum: Rational, c: &Integer| job.poll().map(|()| sum * value + c);
                polynomial.iter().rev().try_fold(Rational::ZERO, step)
            };
            let denominator = at_root(&coordinates.denominator)?;
            let values =
                coordinates.numerators.iter().map(|numerator| Ok(at_root(numerator)? / &denominator));
            points.push(Point::from_rationals(values.collect::<Result<_>>()?));
        }
    }
    Ok(Some(points))
}

impl Point {
    /// The point with these coordinates, and its prime ideal. They are joined one by one, each by a factorisation.
    pub(crate) fn of_numbers(numbers: &[RealAlgebraic], job: &Job) -> Result<(Self, RawIdeal)> {
        let (mut point, mut prime) =
            (Self::from_rationals(Vec::new()), RawIdeal::new(Field::Rationals, 0, Vec::new()));
        for (last, number) in numbers.iter().enumerate() {
            let known = prime.generators().iter().map(|poly| poly.rename(last + 1, |at| at));
            let equations = known.chain([from_dense(&number.polynomial(), last + 1, last)]);
            let ideal = RawIdeal::new(Field::Rationals, last + 1, equations.collect());
            let (mut candidates, mut bits) = (points(&ideal, job)?, FIRST_BITS);
            while candidates.len() > 1 {
                let ends = numbers[..=last]
                    .iter()
                    .map(|number| number.bounds(bits, job))
                    .collect::<Result<Vec<_>>>()?;
                for candidate in std::mem::take(&mut candidates) {
                    let is_near = candidate
                        .enclosure(bits, job)?
                        .iter()
                        .zip(&ends)
                        .all(|(a, b)| a.0 <= b.1 && b.0 <= a.1);
                    candidates.extend(is_near.then_some(candidate));
                }
                bits *= 2;
            }
            point = candidates
                .pop()
                .ok_or_else(|| Error::internal("numbers are no zero of their polynomials"))?;
            prime = prime_at(&point, &ideal, job)?;
        }
        Ok((point, prime))
    }
}

/// The one point, or none, of a system that can be solved by one linear equation after another.
pub(super) fn by_substitution(ideal: &RawIdeal, job: &Job) -> Result<Option<Vec<Point>>> {
    job.attempt(Route::Substitution, || substitute_in_turn(ideal, job))
}

fn substitute_in_turn(ideal: &RawIdeal, job: &Job) -> Result<Option<Vec<Point>>> {
    let (count, mut equations, mut steps) = (ideal.variable_count(), ideal.generators().to_vec(), Vec::new());
    loop {
        equations.retain(|equation| !equation.is_zero());
        if equations.iter().any(Poly::is_constant) {
            return Ok(Some(Vec::new()));
        }
        // Only a fixed variable enters the other equations, which therefore never grow.
        let is_linear = equations.iter().all(|equation| equation.degree() == 1);
        let is_usable = |poly: &Poly| poly.degree() == 1 && (is_linear || poly.used_variables().len() == 1);
        let Some(position) = equations.iter().position(is_usable) else { break };
        let equation = equations.swap_remove(position).monic();
        let variable = equation.used_variables()[0];
        let value = &Poly::variable(Field::Rationals, count, variable) - &equation;
        for other in &mut equations {
            *other = substituted(other, variable, &value, job)?;
        }
        steps.push((variable, value));
    }
    if steps.len() < count {
        return Ok(None);
    }
    let mut values = vec![Rational::ZERO; count];
    for (variable, value) in steps.iter().rev() {
        values[*variable] = evaluate(value, &values);
    }
    Ok(Some(vec![Point::from_rationals(values)]))
}

/// `poly` with `value` in the place of `variable`.
pub(super) fn substituted(poly: &Poly, variable: usize, value: &Poly, job: &Job) -> Result<Poly> {
    let degree = poly.degree_in(variable);
    if degree == 0 {
        return Ok(poly.clone());
    }
    (0..degree).rev().try_fold(poly.coefficient_in(variable, degree), |sum, power| {
        job.poll()?;
        Ok(&sum.mul(value, job)? + &poly.coefficient_in(variable, power))
    })
}

/// Sorts by a comparison that can fail, which the standard sort does not allow: binary insertion.
pub(crate) fn sorted<T>(items: Vec<T>, compare: impl Fn(&T, &T) -> Result<Ordering>) -> Result<Vec<T>> {
    let mut result: Vec<T> = Vec::with_capacity(items.len());
    for item in items {
        let (mut low, mut high) = (0, result.len());
        while low < high {
            let middle = low.midpoint(high);
            if compare(&item, &result[middle])?.is_lt() { high = middle } else { low = middle + 1 }
        }
        result.insert(low, item);
    }
    Ok(result)
}
