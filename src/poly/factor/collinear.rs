//! Polynomials whose exponents lie on a line, as those of binomials do.
//!
//! Such a polynomial is a monomial times g(m), for a quotient m of monomials that is no power. A change
//! of the exponents' lattice makes m a variable, so its factors are those of g.

use dashu_base::Gcd;

use super::factor;
use crate::Result;
use crate::context::Job;
use crate::poly::{Exponent, Poly};

/// The normalized factors of `f`, which has no monomial factor, if its exponents lie on a line.
pub(super) fn factor_collinear(f: &Poly, job: &Job) -> Result<Option<Vec<(Poly, usize)>>> {
    let offset =
        |monomial: &[Exponent], at: usize| i64::from(monomial[at]) - i64::from(f.exponents(f.len() - 1)[at]);
    let span: Vec<i64> = (0..f.variable_count()).map(|at| offset(f.exponents(0), at)).collect();
    let Some(axis) = span.iter().position(|&entry| entry != 0) else { return Ok(None) };
    let is_on_line = |monomial: &[Exponent]| {
        (0..span.len()).all(|at| offset(monomial, at) * span[axis] == offset(monomial, axis) * span[at])
    };
    if !f.monomials().all(is_on_line) {
        return Ok(None);
    }
    // A monomial order is monotonic along a line, so the first and the last term are its ends.
    let length =
        span.iter().fold(span[axis].unsigned_abs(), |length, entry| length.gcd(entry.unsigned_abs()));
    let step: Vec<i64> = span.iter().map(|entry| entry / length as i64).collect();
    let g = f.map_terms(1, |old, new| {
        new[0] = (offset(old, axis) / step[axis]) as Exponent;
        1
    });
    let restore = |h: &Poly| {
        let degree = h.degree() as i64;
        h.map_terms(span.len(), |old, new| {
            for (new, &step) in new.iter_mut().zip(&step) {
                *new = (step * i64::from(old[0]) - step.min(0) * degree) as Exponent;
            }
            1
        })
    };
    Ok(Some(factor(&g, job)?.iter().map(|(h, power)| (restore(h).normalized(), *power)).collect()))
}
