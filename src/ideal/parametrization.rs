//! The points of a radical ideal of dimension 0 over QQ, as rational functions of the roots of one
//! polynomial: Rouillier's rational univariate representation.
//!
//! A linear form t whose minimal polynomial f is squarefree and has the ideal's degree generates the
//! quotient. Each variable x is lifted as x·f′(t) mod f, whose numbers are no longer than those of f.

use dashu_base::Gcd;

use super::RawIdeal;
use super::projective::unit_vector;
use super::raw::Presentation;
use crate::arith::pacing::{Pacer, product_steps};
use crate::arith::{Integer, Natural};
use crate::context::Job;
use crate::groebner::quotient::{Powers, Quotient};
use crate::groebner::{Machine, System, solve_on_basis};
use crate::poly::dense::{integer, modular};
use crate::poly::sparse::{Coefficients, check_degree, monomial_degree};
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
pub(crate) fn to_dense(polys: &[Poly], job: &Job) -> Result<Vec<Vec<Integer>>> {
    let (mut lists, mut common, mut pacer) = (Vec::new(), Natural::ONE, Pacer::new(job));
    for poly in polys {
        let Coefficients::Rational(numerators, denominator) = poly.coefficients() else {
            return Err(Error::internal("a polynomial over ZZ/p has no integer form"));
        };
        pacer.step(product_steps(denominator))?;
        common *= denominator / (&common).gcd(denominator);
        lists.push((poly, numerators, denominator));
    }
    let dense = |(poly, numerators, denominator): (&Poly, &Vec<Integer>, &Natural)| {
        let mut dense = vec![Integer::ZERO; poly.degree() + usize::from(!poly.is_zero())];
        let scale = &common / denominator;
        for (monomial, value) in poly.monomials().zip(numerators) {
            pacer.step(product_steps(&common))?;
            dense[monomial_degree(monomial)] = value * &scale;
        }
        Ok(dense)
    };
    lists.into_iter().map(dense).collect()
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
            to_dense(&lifted.ok_or_else(|| Error::internal("no prime suited the parametrisation"))?, job)?;
        let eliminant = numerators.remove(0);
        Ok(Some(Parametrization { denominator: integer::derivative(&eliminant), eliminant, numerators }))
    }
}
