//! Factoring in one variable, against trial division and against known irreducibles.

use super::*;
use crate::arith::{Integer, PrimeField};
use crate::context::{Job, Random};
use crate::poly::dense::{integer, modular, trimmed};

/// The monic polynomials of one degree.
fn monics(p: u32, degree: u32) -> impl Iterator<Item = Vec<u32>> {
    (0..p.pow(degree)).map(move |n| (0..degree).map(|i| n / p.pow(i) % p).chain([1]).collect())
}

fn by_trial_division(field: PrimeField, mut f: Vec<u32>) -> Vec<(Vec<u32>, usize)> {
    let mut factors = Vec::new();
    for divisor in (1..=(f.len() as u32 - 1) / 2).flat_map(|degree| monics(field.prime(), degree)) {
        let mut multiplicity = 0;
        while modular::rem(field, f.clone(), &divisor).is_empty() {
            (f, multiplicity) = (modular::div(field, &f, &divisor), multiplicity + 1);
        }
        factors.extend((multiplicity > 0).then_some((divisor, multiplicity)));
    }
    factors.extend((f.len() > 1).then_some((f, 1)));
    factors.sort_by_key(|(factor, _)| (factor.len(), factor.clone()));
    factors
}

#[test]
fn tiny_fields_agree_with_trial_division() {
    let job = Job::unlimited();
    for (p, top, step) in [(2, 9, 1), (2, 17, 1021), (3, 6, 1), (5, 4, 1)] {
        let field = PrimeField::new(p.into()).unwrap();
        for f in (0..=top).flat_map(|degree| monics(p, degree).step_by(step)) {
            let expected = by_trial_division(field, f.clone());
            assert_eq!(factor_modular(field, &f, &job).unwrap(), expected);
            let degrees = expected.iter().map(|(g, times)| (*times == 1).then_some(g.len() - 1)).collect();
            assert_eq!(factor_degrees(field, &f, &job).unwrap(), degrees);
        }
    }
}

#[test]
fn modular_factors_of_a_product_are_those_of_its_parts() {
    let (job, mut random) = (Job::unlimited(), Random::from_seed(1));
    for p in [2, 3, 32003, 2_147_483_647] {
        let field = PrimeField::new(p).unwrap();
        for degree in [1, 2, 5, 13, 40, 150] {
            let [a, b] =
                [(); 2].map(|()| (0..degree).map(|_| field.random_element(&mut random)).chain([1]).collect());
            let listed = |f: &Vec<u32>| -> Vec<_> {
                factor_modular(field, f, &job)
                    .unwrap()
                    .into_iter()
                    .flat_map(|(g, times)| vec![g; times])
                    .collect()
            };
            let f = modular::product(field, [&a, &b, &b]);
            let mut expected = [listed(&a), listed(&b), listed(&b)].concat();
            expected.sort_by_key(|g| (g.len(), g.clone()));
            assert_eq!(listed(&f), expected);
            assert_eq!(modular::product(field, &expected), f);
        }
    }
}

fn mul(a: &[Integer], b: &[Integer]) -> Vec<Integer> {
    integer::mul(a, b, &Job::unlimited()).unwrap()
}

fn number(words: usize, random: &mut Random) -> Integer {
    (0..words).fold(random.between(-9, 9).into(), |n: Integer, _| (n << 64) + random.word())
}

/// Irreducible by Eisenstein's criterion at 2.
fn eisenstein(degree: usize, words: usize, random: &mut Random) -> Vec<Integer> {
    let mut f: Vec<_> = (0..=degree).map(|_| number(words, random) * 2).collect();
    f[0] = &f[0] * 2 + 2;
    f[degree] += 1;
    integer::primitive(f, &Job::unlimited()).unwrap()
}

/// The minimal polynomial of the sum of the square roots of `primes`.
fn swinnerton_dyer(primes: &[i64]) -> Vec<Integer> {
    primes.iter().fold(vec![Integer::ZERO, Integer::ONE], |f, &prime| {
        // f(x + √prime) = even + odd·√prime, by Horner's rule.
        let (x, minus) = ([0, 1].map(Integer::from), |a: &[Integer], c: i64| mul(a, &[(-c).into()]));
        let (even, odd) = f.iter().rev().fold((Vec::new(), Vec::new()), |(even, odd), c| {
            let next = integer::sub(integer::sub(mul(&even, &x), &minus(&odd, prime)), &[-c]);
            (next, integer::sub(mul(&odd, &x), &minus(&even, 1)))
        });
        integer::sub(mul(&even, &even), &minus(&mul(&odd, &odd), -prime))
    })
}

fn assert_recovered(mut factors: Vec<(Vec<Integer>, usize)>) {
    factors.sort_by_key(|(g, _)| (g.len(), g.clone()));
    factors.dedup_by(|a, b| a.0 == b.0);
    let f = factors.iter().flat_map(|(g, times)| vec![g; *times]).fold(vec![(-6).into()], |f, g| mul(&f, g));
    assert_eq!(factor_integer(&f, &Job::unlimited()).unwrap(), factors);
}

#[test]
fn integer_products_agree_with_the_definition() {
    let mut random = Random::from_seed(2);
    for round in 0..60 {
        let [a, b] = [(); 2].map(|()| {
            trimmed((0..=random.below(40)).map(|_| number(round % 3, &mut random)).collect::<Vec<_>>())
        });
        let mut expected = vec![Integer::ZERO; a.len() + b.len()];
        (0..a.len()).for_each(|i| (0..b.len()).for_each(|j| expected[i + j] += &a[i] * &b[j]));
        assert_eq!(mul(&a, &b), trimmed(expected));
    }
}

#[test]
fn products_of_irreducibles_over_the_integers_are_recovered() {
    let mut random = Random::from_seed(3);
    for round in 0..80 {
        let top = if round % 16 == 0 { 45 } else { 8 };
        let factor = |_| {
            let degree = 1 + random.below(top) as usize;
            (eisenstein(degree, round % 3, &mut random), 1 + random.below(5) as usize / 3)
        };
        assert_recovered((0..round % 5).map(factor).collect());
    }
    assert_recovered((0..30).map(|root| (vec![Integer::from(-root), Integer::ONE], 1)).collect());
}

#[test]
fn polynomials_that_split_modulo_every_prime_are_recombined() {
    assert_recovered(vec![(swinnerton_dyer(&[2, 3, 5, 7, 11, 13]), 1)]);
    assert_recovered(
        [&[2, 3][..], &[2, 5, 7], &[2, 3, 5, 7], &[3, 5, 7, 11]].map(|p| (swinnerton_dyer(p), 1)).into(),
    );
    for n in [1, 2, 12, 60, 64, 105] {
        let mut f = vec![Integer::ZERO; n + 1];
        (f[0], f[n]) = (Integer::NEG_ONE, Integer::ONE);
        let factors = factor_integer(&f, &Job::unlimited()).unwrap();
        assert_eq!(factors.len(), (1..=n).filter(|d| n % d == 0).count());
        assert_eq!(factors.iter().fold(vec![Integer::ONE], |product, (g, _)| mul(&product, g)), f);
    }
}

#[test]
fn zero_has_no_factorization() {
    let (job, field) = (Job::unlimited(), PrimeField::new(5).unwrap());
    assert!(factor_integer(&[], &job).is_err() && factor_modular(field, &[], &job).is_err());
    assert_eq!(factor_degrees(field, &[], &job), Ok(None));
}
