//! Algebraic constants: variables that some of an ideal's equations confine to finitely many points,
//! as when a number field is adjoined. Those equations are an ideal of dimension 0, which is cheap to
//! decompose, and whose primes split the whole ideal.

use super::Finding;
use super::certificate::slices_are_irreducible;
use crate::Result;
use crate::context::{Job, Route};
use crate::groebner::{Machine, Order, System};
use crate::ideal::RawIdeal;
use crate::poly::factor::factor;
use crate::poly::{Field, Poly};

/// Splits an ideal of dimension 0 by the factors of a generator in one variable, if there is one.
pub(super) fn split_finite(ideal: &RawIdeal, job: &Job) -> Result<Option<Finding>> {
    if ideal.variable_count() == 1 {
        let factors = factor(&ideal.basis(job)?[0], job)?;
        let primes =
            factors.iter().map(|(factor, _)| ideal.sibling_with_basis(vec![factor.monic()], job)).collect();
        return Ok(Some(Finding::Pieces { primes, rest: Vec::new() }));
    }
    for constants in of_each_generator(ideal) {
        if let Some(finding) = constants.split(ideal, job)? {
            return Ok(Some(finding));
        }
    }
    Ok(None)
}

/// One for each generator in one variable.
pub(super) fn of_each_generator(ideal: &RawIdeal) -> impl Iterator<Item = Constants> {
    ideal.generators().iter().filter_map(|generator| Constants::among([generator]))
}

pub(super) struct Constants {
    variables: Vec<usize>,
    /// In a ring of those variables alone.
    equations: RawIdeal,
}

impl Constants {
    /// The most variables of which each has a power that leads one of `polys` in them alone. `None`
    /// if all those are linear.
    pub(super) fn among<'a>(polys: impl IntoIterator<Item = &'a Poly>) -> Option<Self> {
        let mut kept: Vec<&Poly> = polys.into_iter().filter(|poly| !poly.is_constant()).collect();
        let (field, count) = kept.first().map(|poly| (poly.field(), poly.variable_count()))?;
        let variables = loop {
            let mut confined = vec![false; count];
            for poly in &kept {
                let pure = poly.exponents(0).iter().position(|&power| usize::from(power) == poly.degree());
                pure.into_iter().for_each(|variable| confined[variable] = true);
            }
            let before = kept.len();
            kept.retain(|poly| {
                poly.monomials()
                    .all(|powers| powers.iter().zip(&confined).all(|(&power, &is)| is || power == 0))
            });
            if kept.len() == before {
                break Vec::from_iter((0..count).filter(|&variable| confined[variable]));
            }
        };
        kept.iter().any(|poly| poly.degree() > 1).then(|| {
            let place = |variable: usize| variables.partition_point(|&other| other < variable);
            let narrowed = kept.iter().map(|poly| poly.rename(variables.len(), place)).collect();
            Self { equations: RawIdeal::new(field, variables.len(), narrowed), variables }
        })
    }

    /// The sums of `ideal` with each prime of the equations, which have no zero in common. `None` if
    /// one of them is the ideal itself.
    pub(super) fn split(&self, ideal: &RawIdeal, job: &Job) -> Result<Option<Finding>> {
        if self.equations.is_prime(job)? {
            return Ok(None);
        }
        let mut parts = Vec::new();
        for prime in self.equations.minimal_primes(job)? {
            let widened = |poly: &Poly| poly.rename(ideal.variable_count(), |place| self.variables[place]);
            let part = ideal.extended(&Vec::from_iter(prime.generators().iter().map(widened)), job)?;
            if part.series(job)? == ideal.series(job)? {
                return Ok(None);
            }
            parts.push(part);
        }
        Ok(Some(Finding::rest(parts)))
    }

    /// Whether factor degrees modulo primes seem unable to show the equations prime. Then they are
    /// of no use for the whole ideal either. The answer only steers.
    pub(super) fn split_modulo_every_prime(&self, job: &Job) -> Result<bool> {
        if self.equations.field() != Field::Rationals || !job.may_take(Route::ConstantField) {
            return Ok(false);
        }
        let (inputs, order) = ([self.equations.generators()], Order::grevlex(self.variables.len()));
        let whole = |machine: &mut Machine, inputs: Vec<System>| machine.basis(&inputs[0], &order).map(Some);
        Ok(!slices_are_irreducible(
            self.equations.images(&inputs, job),
            self.equations.degree(job)?,
            12,
            whole,
        )?)
    }
}
