//! Operations on homogeneous ideals modulo a prime, as steps of a machine's program.
//!
//! An ideal is homogenised by one more variable, the smallest. Elimination orders then work degree
//! by degree, and a polynomial divides out once it is made the smallest variable (Bayer).

use crate::Result;
use crate::groebner::{Machine, Order, System};
use crate::poly::sparse::{check_degree, monomial_degree};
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
    let basis = machine.basis(ideal, &Order::grevlex(ideal.variable_count()).eliminating(variables))?;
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

/// The quotient or saturation by the one non-zero polynomial in `divisor`.
pub(crate) fn divide(
    machine: &mut Machine,
    ideal: &System,
    divisor: &System,
    power: Power,
) -> Result<System> {
    let (y, degree) = (ideal.variable_count(), divisor.degree(0));
    if degree == 0 || ideal.is_unit() {
        return Ok(ideal.clone());
    }
    check_degree(degree)?;
    let order = Order::grevlex(y + 1).with_degree(y, degree as Exponent);
    let (known, relation) =
        (ideal.clone().resized(y + 1), divisor.clone().resized(y + 1).plus(&unit_vector(y + 1, y)));
    let (larger, changed) = match power {
        Power::Saturate => machine.basis_dividing(&known, &relation, &order, &[y])?,
        Power::Once => {
            let basis = machine.extend(&known, &relation, &order)?;
            let multiples = basis.select((0..basis.len()).filter(|&poly| basis.lead(poly)[y] > 0));
            let quotients = multiples.rewrite(1, |_, _, exponents| {
                exponents[y] -= 1;
                true
            });
            (quotients, multiples.len() > 0)
        }
    };
    if !changed {
        return Ok(ideal.clone());
    }
    let basis = machine.extend(&known, &larger.chain(&relation), &order.eliminating(&[y]))?;
    Ok(without(&basis, &[y]).resized(y))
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
        if machine.aside(|machine| is_annihilated(machine, ideal, &result, &divisor, powers))? {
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
