//! The points of a radical ideal of dimension 0 over QQ, as rational functions of the roots of one
//! polynomial: Rouillier's rational univariate representation.
//!
//! A linear form t whose minimal polynomial f is squarefree and has the ideal's degree generates the
//! quotient. Each variable x is lifted as x·f′(t) mod f, whose numbers are no longer than those of f.

use super::RawIdeal;
use super::projective::unit_vector;
use crate::Result;
use crate::arith::{Integer, Rational, clear_denominators};
use crate::context::{Job, Random};
use crate::groebner::quotient::{Powers, Quotient};
use crate::groebner::{Machine, Order, System, solve_on_basis};
use crate::poly::conversion::{from_dense_residues, to_dense};
use crate::poly::dense::{integer, modular};
use crate::poly::sparse::{check_degree, monomial_degree};
use crate::poly::{Field, Poly};

/// A minimal polynomial with a repeated factor may be the prime's fault, but not so many.
const REPEATED_FACTORS: usize = 3;

/// The points are `numerators[i](t) / denominator(t)` at the roots t of `eliminant`, one for each.
pub(crate) struct Parametrization {
    pub(crate) eliminant: Vec<Integer>,
    pub(crate) numerators: Vec<Vec<Integer>>,
    pub(crate) denominator: Vec<Integer>,
}

impl Parametrization {
    /// From the eliminant and the numerators.
    fn new(lifted: &[Poly], job: &Job) -> Result<Self> {
        let mut numerators = to_dense(lifted, job)?;
        let eliminant = numerators.remove(0);
        Ok(Self { denominator: integer::derivative(&eliminant), eliminant, numerators })
    }

    /// The value of `poly` at the points, as the one coordinate of another parametrisation.
    pub(crate) fn image(&self, poly: &Poly, job: &Job) -> Result<Self> {
        let scale = if poly.is_zero() {
            Rational::ONE
        } else {
            poly.normalized().coefficient(0) / poly.coefficient(0)
        };
        let numerator = self.numerator_of(poly, job)?.into_iter().map(|entry| entry * scale.denominator());
        let mut denominator = vec![scale.numerator().clone()];
        for _ in 0..poly.degree() {
            denominator = integer::mul(&denominator, &self.denominator, job)?;
        }
        Ok(Self { eliminant: self.eliminant.clone(), numerators: vec![numerator.collect()], denominator })
    }

    /// The values of `numerators`, each divided by that of `denominator`, which is not 0.
    pub(crate) fn quotients(&self, numerators: &[Poly], denominator: &Poly, job: &Job) -> Result<Self> {
        let polys = Vec::from_iter(numerators.iter().chain([denominator]));
        let degree = polys.iter().map(|poly| poly.degree()).max().unwrap_or(0);
        let content = |poly: &&Poly| match poly.is_zero() {
            true => Rational::ZERO,
            false => poly.coefficient(0) / poly.normalized().coefficient(0),
        };
        let mut values = Vec::new();
        for (poly, scale) in
            polys.iter().zip(clear_denominators(&Vec::from_iter(polys.iter().map(content))).0)
        {
            let mut value =
                Vec::from_iter(self.numerator_of(poly, job)?.into_iter().map(|entry| entry * &scale));
            for _ in poly.degree()..degree {
                value = integer::mul(&value, &self.denominator, job)?;
            }
            values.push(value);
        }
        let denominator = values.pop().unwrap_or_default();
        Ok(Self { eliminant: self.eliminant.clone(), numerators: values, denominator })
    }

    /// Whether `poly` is zero at the points of the roots of `factor`, a primitive divisor of the eliminant.
    pub(crate) fn is_zero(&self, poly: &Poly, factor: &[Integer], job: &Job) -> Result<bool> {
        Ok(integer::divide_exact(&self.numerator_of(poly, job)?, factor, job)?.is_some())
    }

    /// The value of `poly.normalized()`, times the denominator to the power of its degree.
    fn numerator_of(&self, poly: &Poly, job: &Job) -> Result<Vec<Integer>> {
        let (mut sum, mut degree) = (Vec::new(), 0);
        // The last power of each numerator, which a polynomial in one variable only ever raises.
        let mut powers = vec![(0, vec![Integer::ONE]); self.numerators.len()];
        // Horner's rule in the denominator, from the terms of least degree up.
        for (monomial, coefficient) in poly.normalized().terms().collect::<Vec<_>>().into_iter().rev() {
            for _ in std::mem::replace(&mut degree, monomial_degree(monomial))..degree {
                sum = integer::mul(&sum, &self.denominator, job)?;
            }
            let mut negated = vec![-coefficient.numerator()];
            for (variable, &exponent) in monomial.iter().enumerate().filter(|&(_, &exponent)| exponent > 0) {
                let (known, power) = &mut powers[variable];
                if *known > exponent {
                    (*known, *power) = (0, vec![Integer::ONE]);
                }
                for _ in std::mem::replace(known, exponent)..exponent {
                    *power = integer::mul(power, &self.numerators[variable], job)?;
                }
                negated = integer::mul(&negated, power, job)?;
            }
            sum = integer::sub(sum, &negated);
        }
        Ok(sum)
    }

    /// Whether these are all the points of an ideal of the eliminant's degree. That is squarefree.
    fn is_that_of(&self, ideal: &RawIdeal, form: &Poly, job: &Job) -> Result<bool> {
        let eliminant = integer::primitive(self.eliminant.clone(), job)?;
        for generator in ideal.generators() {
            if !self.is_zero(generator, &eliminant, job)? {
                return Ok(false);
            }
        }
        // Where the form has the value t, distinct roots give distinct points, and there is room for no more.
        let Self { numerators, denominator, .. } = self.image(form, job)?;
        let times_t = [&[Integer::ZERO], &denominator[..]].concat();
        Ok(integer::divide_exact(&integer::sub(times_t, &numerators[0]), &eliminant, job)?.is_some())
    }
}

/// A linear form over QQ with coefficients of at most this size.
pub(super) fn random_form(count: usize, range: i64, random: &mut Random) -> Poly {
    let terms = (0..count).map(|at| (unit_vector(count, at), random.between(-range, range).into()));
    Poly::from_terms(Field::Rationals, count, terms)
}

impl RawIdeal {
    /// For an ideal of dimension 0 over QQ, in at least one variable. `None` if it seems not to be radical.
    pub(crate) fn parametrization(&self, job: &Job) -> Result<Option<Parametrization>> {
        let (count, mut random) = (self.variable_count(), job.random(self.generators()));
        check_degree(self.degree(job)?)?;
        let inputs = [self.generators()];
        let mut trials = self.images(&inputs, job);
        let (mut form, mut repeated, mut range) = (Poly::variable(Field::Rationals, count, count - 1), 0, 2);
        while repeated < REPEATED_FACTORS {
            let draw = trials.draw()?;
            let trial = trials.run(draw, |machine, inputs| {
                let basis = machine.basis(&inputs[0], &Order::grevlex(count))?;
                Ok(self.powers(&form, &basis, machine)?.map(|(_, powers)| powers.minimal_polynomial))
            })?;
            if let Some(eliminant) = trial {
                if !modular::is_squarefree(draw.field, &eliminant, job)? {
                    repeated += 1;
                } else if eliminant.len() == self.degree(job)? + 1
                    && let Some(found) = self.parametrization_by(&form, job)?
                {
                    return Ok(Some(found));
                }
            }
            (form, range) = (random_form(count, range, &mut random), range + 1);
        }
        Ok(None)
    }

    /// `None` unless the form's minimal polynomial is squarefree and has the ideal's degree.
    fn parametrization_by(&self, form: &Poly, job: &Job) -> Result<Option<Parametrization>> {
        // Generators have shorter numbers than a lifted basis, and these are reduced modulo every prime.
        let (inputs, degree) = ([self.generators()], self.degree(job)?);
        let program = |machine: &mut Machine, basis: System| {
            let Some((_, powers)) = self.powers(form, &basis, machine)? else { return Ok(None) };
            let (field, eliminant) = (machine.field, &powers.minimal_polynomial);
            if eliminant.len() != degree + 1 || !modular::is_squarefree(field, eliminant, job)? {
                return Ok(None);
            }
            let derivative = modular::derivative(field, eliminant);
            let numerators = powers.expressions.iter().flatten().map(|expression| {
                modular::rem(field, modular::mul(field, expression, &derivative), eliminant)
            });
            let lists = std::iter::once(eliminant.clone()).chain(numerators);
            Ok(Some(lists.map(|residues| from_dense_residues(field, &residues)).collect()))
        };
        let proves = |guess: &[Poly]| Parametrization::new(guess, job)?.is_that_of(self, form, job);
        let lifted = solve_on_basis(self.images(&inputs, job), program, proves)?;
        lifted.map(|lifted| Parametrization::new(&lifted, job)).transpose()
    }

    /// The quotient by this ideal's basis modulo a prime, and the variables in the powers of `element`.
    /// `None` if the prime is seen to be unlucky.
    pub(super) fn powers<'a>(
        &self,
        element: &Poly,
        basis: &'a System,
        machine: &mut Machine,
    ) -> Result<Option<(Quotient<'a>, Powers)>> {
        let lucky = self.matches_series(basis, machine.job)?;
        let Some(element) = element.modulo(machine.field).filter(|_| lucky) else { return Ok(None) };
        let quotient = Quotient::new(basis, machine)?;
        let powers = quotient.powers(&element, &quotient.variables(), machine)?;
        Ok(Some((quotient, powers)))
    }
}
