//! Operations on homogeneous ideals modulo a prime, as steps of a machine's program.
//!
//! An ideal is homogenised by one more variable, the smallest. Elimination orders then work degree
//! by degree, and a polynomial divides out once it is made the smallest variable (Bayer).

use crate::Result;
use crate::context::Route;
use crate::groebner::{Machine, Order, System};
use crate::poly::sparse::monomial_degree;
use crate::poly::{Exponent, Poly};

/// Each polynomial homogenised by a new last variable. A grevlex basis stays one.
pub(crate) fn homogenized(system: &System) -> System {
    let last = system.variable_count();
    let degrees: Vec<usize> = (0..system.len()).map(|poly| system.degree(poly)).collect();
    let system = system.clone().resized(last + 1);
    if system.is_homogeneous() {
        return system;
    }
    system.rewrite(1, |poly, _, exponents| {
        exponents[last] = (degrees[poly] - monomial_degree(exponents)) as Exponent;
        true
    })
}

/// Sets the last variable to 1. A reduced grevlex basis that is saturated by it stays one.
pub(crate) fn dehomogenized(system: System) -> System {
    let variable_count = system.variable_count() - 1;
    system.resized(variable_count)
}

pub(crate) fn unit_vector(length: usize, index: usize) -> Vec<Exponent> {
    (0..length).map(|other| Exponent::from(other == index)).collect()
}

/// The elements of a basis for an order that eliminates `variables` in which none of these occurs.
pub(crate) fn without(basis: &System, variables: &[usize]) -> System {
    basis.select(
        (0..basis.len()).filter(|&poly| variables.iter().all(|&variable| basis.lead(poly)[variable] == 0)),
    )
}

/// In what follows, an ideal is its reduced grevlex basis, and all polynomials are homogeneous.
pub(crate) fn eliminate(machine: &mut Machine, ideal: &System, variables: &[usize]) -> Result<System> {
    let basis = machine.convert(ideal, &Order::grevlex(ideal.variable_count()).eliminating(variables))?;
    Ok(without(&basis, variables))
}

/// Eliminates t, of degree 0, from t·a + (1 + t)·b.
pub(crate) fn intersect(machine: &mut Machine, a: &System, b: &System) -> Result<System> {
    for (smaller, larger) in [(a, b), (b, a)] {
        if machine.contains(larger, smaller)? {
            return Ok(smaller.clone());
        }
    }
    let t = a.variable_count();
    let times_t = |system: &System, copies: usize| {
        system.clone().resized(t + 1).rewrite(copies, |_, copy, exponents| {
            exponents[t] = Exponent::from(copy == 0);
            true
        })
    };
    let order = Order::grevlex(t + 1).with_degree(t, 0).eliminating(&[t]);
    Ok(without(&machine.extend(&times_t(a, 1), &times_t(b, 2), &order)?, &[t]).resized(t))
}

/// How often to divide.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Power {
    Once,
    Saturate,
}

/// A divisor f as a new smallest variable y, of f's degree.
pub(super) struct NewVariable {
    pub(super) y: usize,
    pub(super) order: Order,
    /// f + y.
    pub(super) relation: System,
}

impl NewVariable {
    pub(super) fn of(divisor: &System) -> Self {
        let y = divisor.variable_count();
        let order = Order::grevlex(y + 1).with_degree(y, divisor.degree(0) as Exponent);
        Self { y, order, relation: divisor.clone().resized(y + 1).plus(&unit_vector(y + 1, y)) }
    }

    pub(super) fn widen(&self, system: &System) -> System {
        system.clone().resized(self.y + 1)
    }

    /// Back in the old ring, from generators that contain the relation and the basis `known`.
    fn remove(&self, machine: &mut Machine, known: &System, generators: &System) -> Result<System> {
        let basis = machine.extend(known, generators, &self.order.clone().eliminating(&[self.y]))?;
        Ok(without(&basis, &[self.y]).resized(self.y))
    }

    /// The same from a whole basis, whose Hilbert series can guide the run if y has degree 1.
    fn remove_from_basis(&self, machine: &mut Machine, known: &System, basis: &System) -> Result<System> {
        if self.relation.degree(0) > 1 {
            return self.remove(machine, known, basis);
        }
        Ok(eliminate(machine, basis, &[self.y])?.resized(self.y))
    }
}

/// The quotient or saturation by the one non-zero polynomial in `divisor`.
pub(crate) fn divide(
    machine: &mut Machine,
    ideal: &System,
    divisor: &System,
    power: Power,
) -> Result<System> {
    if divisor.degree(0) == 0 || ideal.is_unit() {
        return Ok(ideal.clone());
    }
    let new = NewVariable::of(divisor);
    let (known, y) = (new.widen(ideal), new.y);
    if power == Power::Saturate {
        let (basis, divisions) = machine.basis_dividing(&known, &new.relation, &new.order, &[y])?;
        let changed = divisions.count > 0;
        return if changed { new.remove_from_basis(machine, &known, &basis) } else { Ok(ideal.clone()) };
    }
    let basis = machine.extend(&known, &new.relation, &new.order)?;
    let multiples = basis.select((0..basis.len()).filter(|&poly| basis.lead(poly)[y] > 0));
    if multiples.is_zero() {
        return Ok(ideal.clone());
    }
    let quotients = multiples.rewrite(1, |_, _, exponents| {
        exponents[y] -= 1;
        true
    });
    new.remove(machine, &known, &quotients.chain(&new.relation))
}

/// The saturation of any generators by a divisor that is not constant, without a basis of their own.
/// `variables` are divided out too where that happens to be possible.
pub(crate) fn saturate_generators(
    machine: &mut Machine,
    generators: &System,
    divisor: &System,
    variables: &[usize],
) -> Result<System> {
    let new = NewVariable::of(divisor);
    let (nothing, generators) = (System::empty(new.y + 1), new.widen(generators).chain(&new.relation));
    let (basis, _) =
        machine.basis_dividing(&nothing, &generators, &new.order, &[variables, &[new.y]].concat())?;
    new.remove_from_basis(machine, &nothing, &basis)
}

/// The quotient or saturation by the ideal of `divisors`: the intersection over its generators,
/// skipping each that the result so far already satisfies.
pub(crate) fn divide_by_ideal(
    machine: &mut Machine,
    ideal: &System,
    divisors: &System,
    power: Power,
) -> Result<System> {
    const POWERS_TRIED: usize = 4;
    let mut result = System::monomial(&vec![0; ideal.variable_count()]);
    for index in (0..divisors.len()).filter(|&index| divisors.term_count(index) > 0) {
        let divisor = divisors.select([index]);
        let powers = if power == Power::Once { 1 } else { POWERS_TRIED };
        // The test multiplies off the tape, so a proof could not repeat it.
        let job = machine.job;
        if !machine.is_proving()
            && job.shows(Route::AnnihilationTest, || {
                machine.aside(|machine| is_annihilated(machine, ideal, &result, &divisor, powers))
            })?
        {
            continue;
        }
        let part = divide(machine, ideal, &divisor, power)?;
        result = intersect(machine, &result, &part)?;
        if result.leads() == ideal.leads() {
            break;
        }
    }
    Ok(result)
}

/// Whether `polys` times the given power of `factor` lie in the ideal.
fn is_annihilated(
    machine: &mut Machine,
    ideal: &System,
    polys: &System,
    factor: &System,
    power: usize,
) -> Result<bool> {
    let (order, factor) = (Order::grevlex(ideal.variable_count()), machine.export(factor.clone())?);
    let mut rest = machine.normal_forms(ideal, polys, &order)?;
    for _ in 0..power {
        let nonzero = machine.export(rest)?.into_iter().filter(|poly| !poly.is_zero());
        let products =
            nonzero.map(|poly| poly.mul(&factor[0], machine.job)).collect::<Result<Vec<Poly>>>()?;
        rest = machine.normal_forms(ideal, &machine.import(ideal.variable_count(), &products), &order)?;
        if rest.is_zero() {
            return Ok(true);
        }
    }
    Ok(false)
}
