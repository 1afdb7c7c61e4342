//! Ideals of linear equations need no Gröbner engine: the reduced basis is the reduced echelon form, and a normal
//! form is a substitution.

use crate::Result;
use crate::context::{Job, Route};
use crate::ideal::RawIdeal;
use crate::poly::{Field, Poly};
use crate::real::solving::substituted;

/// The dimension, and the ideal with its reduced basis, if its generators are linear and have a zero.
pub(super) fn reduced(ideal: &RawIdeal, job: &Job) -> Result<Option<(i64, RawIdeal)>> {
    if ideal.generators().iter().any(|poly| poly.degree() > 1) {
        return Ok(None);
    }
    job.attempt(Route::LinearSupports, || {
        let mut basis: Vec<Poly> = Vec::new();
        for generator in ideal.generators() {
            let rest = normal_form(&basis, generator, job)?;
            if rest.is_zero() {
                continue;
            } else if rest.is_constant() {
                return Ok(None);
            }
            let new = [rest.monic()];
            for old in &mut basis {
                if old.degree_in(lead(&new[0])) > 0 {
                    *old = normal_form(&new, old, job)?;
                }
            }
            basis.extend(new);
        }
        basis.sort_by_cached_key(|poly| std::cmp::Reverse(lead(poly)));
        Ok(Some(((ideal.variable_count() - basis.len()) as i64, ideal.sibling_with_basis(basis, job))))
    })
}

/// Modulo a reduced basis of linear polynomials.
pub(super) fn normal_forms(basis: &[Poly], polys: &[Poly], job: &Job) -> Result<Vec<Poly>> {
    polys.iter().map(|poly| normal_form(basis, poly, job)).collect()
}

fn normal_form(basis: &[Poly], poly: &Poly, job: &Job) -> Result<Poly> {
    job.poll()?;
    let (used, mut rest) = (poly.used_variables(), poly.clone());
    for equation in basis.iter().filter(|equation| used.contains(&lead(equation))) {
        let variable = Poly::variable(Field::Rationals, poly.variable_count(), lead(equation));
        rest = substituted(&rest, lead(equation), &(&variable - equation), job)?;
    }
    Ok(rest)
}

fn lead(linear: &Poly) -> usize {
    linear.exponents(0).iter().take_while(|&&exponent| exponent == 0).count()
}
