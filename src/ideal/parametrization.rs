//! The points of a radical ideal of dimension 0 over QQ, as rational functions of the roots of one
//! polynomial: Rouillier's rational univariate representation.
//!
//! A linear form t whose minimal polynomial f is squarefree and has the ideal's degree generates the
//! quotient. Each variable x is lifted as x·f′(t) mod f, whose numbers are no longer than those of f.

use super::RawIdeal;
use super::projective::unit_vector;
use super::raw::Presentation;
use crate::arith::{Integer, Rational, clear_denominators};
use crate::context::Job;
use crate::groebner::quotient::{Powers, Quotient};
use crate::groebner::{Machine, System, solve_on_basis};
use crate::poly::dense::{integer, modular};
use crate::poly::sparse::check_degree;
use crate::poly::{Exponent, Field, Poly};
use crate::{Error, Result};

/// The points are `numerators[i](t) / denominator(t)` at the roots t of `eliminant`, one for each.
pub(crate) struct Parametrization {
    pub(crate) eliminant: Vec<Integer>,
    pub(crate) numerators: Vec<Vec<Integer>>,
    pub(crate) denominator: Vec<Integer>,
}

/// The polynomial in one variable with these residues by ascending degree.
pub(crate) fn from_dense_residues(machine: &Machine, residues: &[u32]) -> Poly {
    let terms = residues.iter().enumerate().map(|(power, &residue)| ([power as Exponent], residue));
    Poly::from_residues(machine.field, 1, terms)
}

/// Polynomials over QQ in at most one variable as dense ones over ZZ, all scaled by one positive number.
pub(crate) fn to_dense(polys: &[Poly]) -> Vec<Vec<Integer>> {
    let values: Vec<Rational> = polys.iter().flat_map(|poly| poly.terms().map(|term| term.1)).collect();
    let mut integers = clear_denominators(&values).0.into_iter();
    let dense = |poly: &Poly| {
        let mut dense = vec![Integer::ZERO; poly.degree() + usize::from(!poly.is_zero())];
        for (monomial, value) in poly.monomials().zip(&mut integers) {
            dense[crate::poly::sparse::monomial_degree(monomial)] = value;
        }
        dense
    };
    polys.iter().map(dense).collect()
}

/// A dense polynomial over ZZ as one in `variable`, among `variable_count` variables.
pub(crate) fn from_dense(coefficients: &[Integer], variable_count: usize, variable: usize) -> Poly {
    let terms = coefficients.iter().enumerate().map(|(power, value)| {
        let mut monomial = vec![0; variable_count];
        monomial[variable] = power as Exponent;
        (monomial, value.clone())
    });
    Poly::from_integers(variable_count, terms)
}

impl RawIdeal {
    /// For an ideal of dimension 0 over QQ, in at least one variable. `None` if it is not radical.
    pub(crate) fn parametrization(&self, job: &Job) -> Result<Option<Parametrization>> {
        let (count, degree) = (self.variable_count(), self.degree(job)?);
        check_degree(degree)?;
        // Generators have shorter numbers than a lifted basis, and these are reduced modulo every prime.
        let given = Presentation { polys: self.generators(), is_basis: self.is_reduced() };
        let inputs = [given.polys];
        let powers = |machine: &mut Machine, basis: System, form: &Poly| -> Result<Option<Powers>> {
            let lucky = self.matches_series(&basis, job)?;
            let Some(form) = form.modulo(machine.field).filter(|_| lucky) else {
                return Ok(None);
            };
            let quotient = Quotient::new(&basis, machine)?;
            quotient.powers(&form, &quotient.variables(), machine).map(Some)
        };
        let (mut images, mut random) = (self.images(&inputs, job), job.random(&inputs));
        let (mut form, mut repeated) = (Poly::variable(Field::Rationals, count, count - 1), 0);
        for range in 2.. {
            let draw = images.draw()?;
            if let Some(trial) = images.run(draw, |machine, inputs| {
                let basis = given.basis(machine, &inputs[0])?;
                let Some(powers) = powers(machine, basis, &form)? else { return Ok(None) };
                let polynomial = powers.minimal_polynomial;
                Ok(Some((modular::is_squarefree(machine.field, &polynomial, job)?, polynomial.len() - 1)))
            })? {
                if trial == (true, degree) {
                    break;
                }
                // One repeated factor may be the prime's fault.
                repeated += usize::from(!trial.0);
                if repeated == 3 {
                    return Ok(None);
                }
            }
            let terms = (0..count).map(|at| (unit_vector(count, at), random.between(-range, range).into()));
            form = Poly::from_terms(Field::Rationals, count, terms);
        }
        let lifted = solve_on_basis(images, |machine, basis| {
            let Some(powers) = powers(machine, basis, &form)? else { return Ok(None) };
            let (field, eliminant) = (machine.field, &powers.minimal_polynomial);
            if eliminant.len() != degree + 1 {
                return Ok(None);
            }
            let derivative = modular::derivative(field, eliminant);
            let numerators = powers.expressions.iter().flatten().map(|expression| {
                modular::rem(field, modular::mul(field, expression, &derivative), eliminant)
            });
            let lists = std::iter::once(eliminant.clone()).chain(numerators);
            Ok(Some(lists.map(|residues| from_dense_residues(machine, &residues)).collect()))
        })?;
        let mut numerators =
            to_dense(&lifted.ok_or_else(|| Error::internal("no prime suited the parametrisation"))?);
        let eliminant = numerators.remove(0);
        Ok(Some(Parametrization { denominator: integer::derivative(&eliminant), eliminant, numerators }))
    }
}
