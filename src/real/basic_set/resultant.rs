//! Resultants of polynomials in several variables, by the subresultant sequence of Collins and Brown.

use crate::Result;
use crate::context::Job;
use crate::poly::Poly;
use crate::poly::exterior::quotient;

pub(in crate::real) fn leading_coefficient(poly: &Poly, variable: usize) -> Poly {
    poly.coefficient_in(variable, poly.degree_in(variable))
}

/// The remainder by `b` of `a` times the power of `b`'s leading coefficient that any such division needs.
fn pseudo_remainder(mut a: Poly, b: &Poly, variable: usize, job: &Job) -> Result<Poly> {
    let (leading, degree) = (leading_coefficient(b, variable), b.degree_in(variable));
    let unknown = Poly::variable(b.field(), b.variable_count(), variable);
    for power in (degree..=a.degree_in(variable)).rev() {
        job.poll()?;
        let multiplier = a.coefficient_in(variable, power).mul(&unknown.pow(power - degree, job)?, job)?;
        a = &a.mul(&leading, job)? - &multiplier.mul(b, job)?;
    }
    Ok(a)
}

/// The resultant, up to its sign, of two non-zero polynomials of which at least one has `variable`.
pub(in crate::real) fn resultant(a: &Poly, b: &Poly, variable: usize, job: &Job) -> Result<Poly> {
    let (mut a, mut b) = (a.clone(), b.clone());
    if a.degree_in(variable) < b.degree_in(variable) {
        std::mem::swap(&mut a, &mut b);
    }
    let one = Poly::one(a.field(), a.variable_count());
    let (mut leading, mut principal) = (one.clone(), one);
    let next_principal = |leading: &Poly, principal: &Poly, gap: usize| match gap {
        0 => Ok(principal.clone()),
        _ => quotient(&leading.pow(gap, job)?, &principal.pow(gap - 1, job)?, job),
    };
    while b.degree_in(variable) > 0 {
        let gap = a.degree_in(variable) - b.degree_in(variable);
        let remainder = pseudo_remainder(a, &b, variable, job)?;
        (a, b) = (b, quotient(&remainder, &leading.mul(&principal.pow(gap, job)?, job)?, job)?);
        leading = leading_coefficient(&a, variable);
        principal = next_principal(&leading, &principal, gap)?;
    }
    next_principal(&b, &principal, a.degree_in(variable))
}
