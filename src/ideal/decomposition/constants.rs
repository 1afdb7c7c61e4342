//! Algebraic constants: variables that some of an ideal's equations confine to finitely many points,
//! as when a number field is adjoined. Those equations are an ideal of dimension 0, which is cheap to
//! decompose, and whose primes split the whole ideal.

use super::Finding;
use super::certificate::{factor_pattern, sieve, slices_are_irreducible, trial_element};
use crate::Result;
use crate::context::{Job, Route};
use crate::groebner::quotient::Quotient;
use crate::groebner::{Machine, Order, System};
use crate::ideal::RawIdeal;
use crate::poly::factor::{factor, factor_modular};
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
            let part = ideal.extended(&self.widened(prime.generators(), ideal), job)?;
            if part.series(job)? == ideal.series(job)? {
                return Ok(None);
            }
            parts.push(part);
        }
        Ok(Some(Finding::rest(parts)))
    }

    fn widened(&self, polys: &[Poly], ideal: &RawIdeal) -> Vec<Poly> {
        polys.iter().map(|poly| poly.rename(ideal.variable_count(), |place| self.variables[place])).collect()
    }

    /// Whether the constants are a number field K, over which factor degrees show `ideal` prime. All its
    /// components must dominate a base, with `rank` points above a general point, and `fibre` gives the
    /// basis above a random one. Each prime of K serves as a prime of ZZ does in `certificate`, so it does
    /// not matter how K itself splits, and the fibres are far smaller.
    pub(super) fn show_prime(
        &self,
        ideal: &RawIdeal,
        rank: usize,
        fibre: impl Fn(&mut Machine, &System) -> Result<System> + Sync,
        job: &Job,
    ) -> Result<bool> {
        if self.equations.field() != Field::Rationals || !self.equations.is_prime(job)? {
            return Ok(false);
        }
        let (degree, count) = (rank / self.equations.degree(job)?, ideal.variable_count());
        let pattern = |machine: &mut Machine, inputs: Vec<System>| {
            let Some((prime, residue_degree)) = self.smallest_prime(machine)? else { return Ok(None) };
            let prime = machine.import(count, &self.widened(&prime, ideal));
            let basis = fibre(machine, &prime.chain(&inputs[0]))?;
            let degrees = factor_pattern(machine, &basis, degree * residue_degree)?;
            Ok(degrees.map(|degrees| degrees.iter().map(|degree| degree / residue_degree).collect()))
        };
        sieve(ideal.images(&[ideal.basis(job)?], job), degree, 10, true, &pattern)
    }

    /// The basis and the degree of a smallest point of the equations modulo the machine's prime, if all
    /// are simple.
    fn smallest_prime(&self, machine: &mut Machine) -> Result<Option<(Vec<Poly>, usize)>> {
        let (field, count) = (machine.field, self.variables.len());
        let images = self.equations.basis(machine.job)?.iter().map(|poly| poly.modulo(field));
        let Some(images) = images.collect::<Option<Vec<Poly>>>() else { return Ok(None) };
        let basis = machine.import(count, &images);
        let quotient = Quotient::new(&basis, machine)?;
        let element = trial_element(&quotient, usize::from(count > 1), field, count, &mut machine.random);
        let powers = quotient.powers(&element, &quotient.variables(), machine)?;
        let factors = factor_modular(field, &powers.minimal_polynomial, machine.job)?;
        let simple_points: usize = factors.iter().map(|(factor, _)| factor.len() - 1).sum();
        let smallest = factors.iter().map(|(factor, _)| factor).min_by_key(|factor| factor.len());
        let Some(factor) = smallest.filter(|_| simple_points == quotient.len()) else { return Ok(None) };
        Ok(Some((quotient.basis_with(&powers, factor, machine)?, factor.len() - 1)))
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
