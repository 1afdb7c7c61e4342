//! F4, the lift and the Hilbert series against Buchberger's algorithm and against counting.

use super::hilbert::{Series, minimal_monomials};
use super::*;
use crate::Context;
use crate::arith::{Integer, Rational};
use crate::context::{Job, Random};
use crate::poly::sparse::{grevlex, monomial_degree, monomial_divides};
use crate::poly::{Exponent, Field, Poly};

/// The multiple of `poly` whose leading term is `coefficient · monomial`.
fn multiple(poly: &Poly, monomial: &[Exponent], coefficient: Rational) -> Poly {
    let factor: Vec<Exponent> = monomial.iter().zip(poly.exponents(0)).map(|(a, b)| a - b).collect();
    poly.mul(&Poly::monomial(poly.field(), &factor), &Job::unlimited())
        .unwrap()
        .scale(&(coefficient / poly.coefficient(0)))
}

pub(crate) fn reference_remainder(poly: &Poly, divisors: &[Poly]) -> Poly {
    let (mut rest, mut term) = (poly.clone(), 0);
    while term < rest.len() {
        match divisors.iter().find(|divisor| monomial_divides(divisor.exponents(0), rest.exponents(term))) {
            Some(divisor) => rest = &rest - &multiple(divisor, rest.exponents(term), rest.coefficient(term)),
            None => term += 1,
        }
    }
    rest
}

/// The reduced grevlex basis by Buchberger's algorithm, normalized and ascending.
pub(crate) fn reference_basis(generators: &[Poly]) -> Vec<Poly> {
    let mut basis: Vec<Poly> = Vec::new();
    let mut pending = generators.to_vec();
    while let Some(next) = (0..pending.len()).min_by_key(|&index| pending[index].degree()) {
        let new = reference_remainder(&pending.swap_remove(next), &basis).normalized();
        if new.is_zero() {
            continue;
        }
        pending.extend(basis.extract_if(.., |old| monomial_divides(new.exponents(0), old.exponents(0))));
        for old in &basis {
            let lcm: Vec<Exponent> =
                old.exponents(0).iter().zip(new.exponents(0)).map(|(a, b)| *a.max(b)).collect();
            pending.push(&multiple(old, &lcm, Rational::ONE) - &multiple(&new, &lcm, Rational::ONE));
        }
        basis.push(new);
    }
    basis.sort_by(|a, b| grevlex(a.exponents(0), b.exponents(0)));
    for index in 0..basis.len() {
        basis[index] = reference_remainder(&basis[index], &basis[..index]).normalized();
    }
    basis
}

fn basis(field: Field, variables: usize, generators: &[Poly], job: &Job) -> Vec<Poly> {
    let inputs = [generators];
    let images = Images::new(field, variables, &inputs, job);
    let monic =
        solve(images, |machine, inputs| machine.basis(&inputs[0], &Order::grevlex(variables))).unwrap();
    monic.iter().map(Poly::normalized).collect()
}

#[test]
fn bases_and_normal_forms_agree_with_buchberger() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(5));
    for characteristic in [0, 2, 3, 32003, 2_147_483_647] {
        let field = Field::of_characteristic(characteristic).unwrap();
        for round in 0..60 {
            let (variables, height) = (2 + round % 3, if round % 4 == 0 { 1 << 40 } else { 3 });
            let degree = if variables == 4 { 2 } else { 3 };
            let generators: Vec<Poly> = (0..2 + round % 2)
                .map(|_| Poly::random(field, variables, 5, degree, height, &mut random))
                .collect();
            let expected = reference_basis(&generators);
            assert_eq!(basis(field, variables, &generators, &job), expected);

            let probe = [Poly::random(field, variables, 6, 5, 50, &mut random)];
            let inputs = [&generators[..], &probe[..]];
            let forms = solve(Images::new(field, variables, &inputs, &job), |machine, inputs| {
                let order = Order::grevlex(variables);
                let basis = machine.basis(&inputs[0], &order)?;
                machine.normal_forms(&basis, &inputs[1], &order)
            });
            assert_eq!(forms.unwrap(), [reference_remainder(&probe[0], &expected)]);
        }
    }
}

/// Idle variables spread the keys over several words, and high powers widen their fields during the run.
#[test]
fn bases_agree_with_buchberger_however_monomials_are_packed() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(8));
    let field = Field::of_characteristic(32003).unwrap();
    for round in 0..90 {
        let (count, power) = ([3, 17, 40, 70, 200][round % 5], [1, 5, 700][round % 3]);
        let places = [0, 1 + random.below(count as u64 - 2) as usize, count - 1];
        let spread = |poly: Poly| {
            let terms = poly.terms().map(|(monomial, coefficient)| {
                let mut exponents = vec![0; count];
                places
                    .iter()
                    .zip(monomial)
                    .for_each(|(&place, exponent)| exponents[place] = exponent * power);
                (exponents, coefficient)
            });
            Poly::from_terms(field, count, terms)
        };
        let generators =
            Vec::from_iter((0..2 + round % 2).map(|_| spread(Poly::random(field, 3, 5, 3, 99, &mut random))));
        assert_eq!(basis(field, count, &generators, &job), reference_basis(&generators));
    }
}

/// Large enough for mixtures of rows, shared supports and threads.
#[test]
fn large_bases_agree_across_fields_and_threads() {
    let mut random = Random::from_seed(6);
    let generators: Vec<Poly> =
        (0..7).map(|_| Poly::random(Field::Rationals, 7, 400, 2, 1, &mut random)).collect();
    let mut context = Context::new();
    context.set_threads(3).unwrap();
    let over_rationals = basis(Field::Rationals, 7, &generators, &context.start().unwrap());
    let leads: Vec<Vec<Exponent>> = over_rationals.iter().map(|poly| poly.exponents(0).to_vec()).collect();
    assert_eq!(Series::of(&leads, 7, &Job::unlimited()).unwrap().degree, Integer::from(128));
    let Field::Prime(field) = Field::of_characteristic(32003).unwrap() else { unreachable!() };
    let image = |polys: &[Poly]| {
        polys.iter().map(|poly| poly.modulo(field).unwrap().normalized()).collect::<Vec<_>>()
    };
    for threads in [1, 2] {
        context.set_threads(threads).unwrap();
        assert_eq!(
            basis(Field::Prime(field), 7, &image(&generators), &context.start().unwrap()),
            image(&over_rationals)
        );
    }
}

/// The last matrices are large and need one sweep each, which several threads then share.
#[test]
fn a_shared_sweep_gives_the_basis_of_one_thread() {
    let (mut context, mut random) = (Context::new(), Random::from_seed(8));
    for prime in [32003, 2_147_483_647] {
        let field = Field::of_characteristic(prime).unwrap();
        let generators: Vec<Poly> =
            (0..10).map(|_| Poly::random(field, 10, 800, 2, 1000, &mut random)).collect();
        let [alone, by_two, by_three] = [1, 2, 3].map(|threads| {
            context.set_threads(threads).unwrap();
            basis(field, 10, &generators, &context.start().unwrap())
        });
        let leads: Vec<Vec<Exponent>> = alone.iter().map(|poly| poly.exponents(0).to_vec()).collect();
        assert_eq!(Series::of(&leads, 10, &Job::unlimited()).unwrap().degree, Integer::from(1024));
        assert!(by_two == alone && by_three == alone, "modulo {prime}");
    }
}

/// The input is built from the very primes that would be drawn if they did not depend on it.
#[test]
fn coefficients_made_of_large_primes_are_harmless() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(0));
    let product = (0..40)
        .fold(Integer::ONE, |product, _| product * crate::arith::PrimeField::random(&mut random).prime());
    let line = |slope: Integer, offset: u8| {
        Poly::from_integers(2, [([1, 0], Integer::ONE), ([0, 1], slope), ([0, 0], offset.into())])
    };
    let generators = [line(Integer::ONE, 1), line(product + 1, 2)];
    assert_eq!(basis(Field::Rationals, 2, &generators, &job), reference_basis(&generators));
}

#[test]
fn hilbert_series_counts_the_standard_monomials() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(7));
    for count in (0..100).map(|round| round % 9) {
        let monomials = (0..count).map(|_| (0..4).map(|_| random.below(4) as Exponent).collect()).collect();
        let generators = minimal_monomials(monomials, &job).unwrap();
        let mut expansion = Series::of(&generators, 4, &job).unwrap().numerator;
        expansion.resize(9, Integer::ZERO);
        for index in (0..4).flat_map(|_| 1..9) {
            expansion[index] = &expansion[index] + &expansion[index - 1];
        }
        let mut counts = vec![Integer::ZERO; 9];
        for monomial in (0..9u16.pow(4)).map(|code| [code % 9, code / 9 % 9, code / 81 % 9, code / 729]) {
            if monomial_degree(&monomial) < 9
                && !generators.iter().any(|generator| monomial_divides(generator, &monomial))
            {
                counts[monomial_degree(&monomial)] += 1;
            }
        }
        assert_eq!(expansion, counts);
    }
}
