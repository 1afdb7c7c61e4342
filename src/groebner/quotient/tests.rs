//! Minimal polynomials and the bases of parts, against division and Buchberger's algorithm.

use super::*;
use crate::Context;
use crate::context::{Job, Random};
use crate::groebner::tests::{reference_basis, reference_remainder};
use crate::poly::factor::factor_modular;

/// A power of each variable plus lower terms: the quotient is finite, and has few points if they are few.
fn finite_system(field: Field, degrees: &[u16], terms: usize, random: &mut Random) -> Vec<Poly> {
    let generator = |(variable, &degree): (usize, &u16)| {
        let mut power = vec![0; degrees.len()];
        power[variable] = degree;
        let lower = Poly::random(field, degrees.len(), 4 * terms, usize::from(degree) - 1, 9, random);
        let lower = lower.terms().filter(|(monomial, _)| monomial.iter().sum::<u16>() < degree).take(terms);
        &Poly::monomial(field, &power) + &Poly::from_terms(field, degrees.len(), lower)
    };
    degrees.iter().enumerate().map(generator).collect()
}

fn value_at(polynomial: &[u32], element: &Poly, basis: &[Poly]) -> Poly {
    let (field, count) = (element.field(), element.variable_count());
    polynomial.iter().rev().fold(Poly::zero(field, count), |value, &coefficient| {
        let shifted = value.mul(element, &Job::unlimited()).unwrap();
        reference_remainder(&(&shifted + &Poly::one(field, count).scale(&coefficient.into())), basis)
    })
}

#[test]
fn parts_have_the_bases_that_buchberger_finds() {
    let (job, mut random, mut routes) = (Job::unlimited(), Random::from_seed(1), [0, 0]);
    for prime in [2, 5, 32003, 2_147_483_647].map(|prime| PrimeField::new(prime).unwrap()) {
        for (round, degrees) in
            [&[7][..], &[3, 2], &[2, 1, 3], &[4, 5], &[2, 3, 3]].repeat(4).into_iter().enumerate()
        {
            let (field, count) = (Field::Prime(prime), degrees.len());
            let generators = finite_system(field, degrees, 1 + round % 4 * 2, &mut random);
            let machine = &mut Machine::new(prime, Random::from_seed(2), &job);
            let basis = machine.basis(&machine.import(count, &generators), &Order::grevlex(count)).unwrap();
            let (quotient, divisors) =
                (Quotient::new(&basis, machine).unwrap(), reference_basis(&generators));
            let variables: Vec<Poly> = quotient.variables();
            let element = &variables[count - 1] + &Poly::random(field, count, round % 3, 2, 9, &mut random);
            let powers = quotient.powers(&element, &variables, machine).unwrap();
            assert!(value_at(&powers.minimal_polynomial, &element, &divisors).is_zero());
            for (variable, expression) in variables.iter().zip(&powers.expressions) {
                let value = expression.as_ref().map(|expression| value_at(expression, &element, &divisors));
                assert!(value.is_none_or(|value| value == reference_remainder(variable, &divisors)));
            }
            let generates = powers.expressions.iter().all(Option::is_some);
            assert_eq!(generates, powers.minimal_polynomial.len() == quotient.len() + 1);
            routes[usize::from(generates)] += 1;
            for (factor, _) in factor_modular(prime, &powers.minimal_polynomial, &job).unwrap() {
                let expected =
                    reference_basis(&[&divisors[..], &[value_at(&factor, &element, &divisors)]].concat());
                assert!(!expected[0].is_constant(), "the minimal polynomial has a needless factor");
                assert_eq!(quotient.basis_with(&powers, &factor, machine).unwrap(), expected);
            }
        }
    }
    assert!(routes.iter().all(|&count| count >= 10), "{routes:?}");
}

#[test]
fn the_whole_minimal_polynomial_gives_the_basis_back_on_any_threads() {
    let (prime, mut random) = (PrimeField::new(32003).unwrap(), Random::from_seed(3));
    let field = Field::Prime(prime);
    let generators = finite_system(field, &[7, 7, 6], 40, &mut random);
    let variables: Vec<Poly> = (0..3).map(|index| Poly::variable(field, 3, index)).collect();
    for threads in [1, 3] {
        let mut context = Context::new();
        context.set_threads(threads).unwrap();
        let job = context.start().unwrap();
        let machine = &mut Machine::new(prime, Random::from_seed(2), &job);
        let basis = machine.basis(&machine.import(3, &generators), &Order::grevlex(3)).unwrap();
        let quotient = Quotient::new(&basis, machine).unwrap();
        let powers = quotient.powers(&(&variables[0] + &variables[2]), &variables, machine).unwrap();
        assert_eq!(powers.minimal_polynomial.len(), 7 * 7 * 6 + 1);
        let found = quotient.basis_with(&powers, &powers.minimal_polynomial, machine).unwrap();
        assert_eq!(found, machine.export(basis.clone()).unwrap());
    }
}
