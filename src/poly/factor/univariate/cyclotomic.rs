//! The cyclotomic factors of a polynomial over ZZ. They are irreducible (Gauss), and split modulo
//! primes into the most pieces, so they are worth finding directly.
//!
//! A value at a root of unity modulo a prime picks the candidates, and exact division decides. The
//! n-th cyclotomic polynomial is a product of binomials 1 − x^d and their inverses (Möbius), so a
//! division by it is a few passes over the coefficients.

use super::{prime_divisors, primes_with_roots_of_unity};
use crate::Result;
use crate::arith::{Integer, PrimeField};
use crate::context::Job;
use crate::poly::dense::{integer, modular, trimmed};

/// Cyclotomic factors, and what they leave.
type Parts = (Vec<Vec<Integer>>, Vec<Integer>);

/// For a primitive, squarefree `f`. `None` if no factor is found.
pub(super) fn split_off(f: &[Integer], job: &Job) -> Result<Option<Parts>> {
    /// No number below 200 million is more than this many times its totient.
    const ORDER_PER_DEGREE: usize = 6;
    let mut room = reciprocal_degree(f, job)?;
    let terms: Vec<_> = f.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
    let (mut found, mut rest, mut order) = (Vec::new(), f.to_vec(), 0);
    while order < ORDER_PER_DEGREE * room {
        order += 1;
        job.poll()?;
        let primes = prime_divisors(order);
        let degree = primes.iter().fold(order, |totient, prime| totient / prime * (prime - 1));
        if degree > room || !may_vanish(&terms, order, &primes) {
            continue;
        }
        // A quotient of series that ends `degree` places early is a quotient of polynomials.
        let quotient = trimmed(times_cyclotomic(rest.clone(), order, &primes, true));
        if quotient.len() + degree == rest.len() {
            let mut one = vec![Integer::ZERO; degree + 1];
            one[0] = Integer::ONE;
            found.push(integer::primitive(times_cyclotomic(one, order, &primes, false), job)?);
            (rest, room) = (integer::primitive(quotient, job)?, room - degree);
        }
    }
    Ok((!found.is_empty()).then_some((found, rest)))
}

/// A bound on the degree of the cyclotomic part, which `f` shares with its reverse.
fn reciprocal_degree(f: &[Integer], job: &Job) -> Result<usize> {
    let field = PrimeField::new(32_003)?;
    let image = integer::modulo(f, field);
    let reverse = trimmed(image.iter().rev().copied().collect());
    Ok(modular::gcd(field, &image, &reverse, job)?.len() - 1)
}

/// Whether the ascending `terms` sum to 0 at an element of this order modulo some prime.
fn may_vanish(terms: &[(usize, &Integer)], order: usize, primes: &[usize]) -> bool {
    let Some(field) = primes_with_roots_of_unity(order, 1 << 12).next() else { return false };
    let cofactor = u64::from(field.prime() - 1) / order as u64;
    let has_order = |root: &u32| primes.iter().all(|prime| field.pow(*root, (order / prime) as u64) != 1);
    (2..field.prime()).map(|base| field.pow(base, cofactor)).find(has_order).is_some_and(|root| {
        let (mut sum, mut power, mut reached) = (0, 1, 0);
        for &(exponent, c) in terms {
            (power, reached) = (field.mul(power, field.pow(root, (exponent - reached) as u64)), exponent);
            sum = field.add(sum, field.mul(power, field.of_integer(c)));
        }
        sum == 0
    })
}

/// A truncated `series` times the cyclotomic polynomial with constant term 1, or times its inverse.
fn times_cyclotomic(mut series: Vec<Integer>, order: usize, primes: &[usize], inverse: bool) -> Vec<Integer> {
    for subset in 0..1_usize << primes.len() {
        let chosen = primes.iter().enumerate().filter(|(index, _)| subset >> index & 1 == 1);
        let step = chosen.fold(order, |step, (_, prime)| step / prime);
        if subset.count_ones().is_multiple_of(2) == inverse {
            (step..series.len()).for_each(|k| series[k] = &series[k] + &series[k - step]);
        } else {
            (step..series.len()).rev().for_each(|k| series[k] = &series[k] - &series[k - step]);
        }
    }
    series
}
