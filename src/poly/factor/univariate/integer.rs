//! Factoring over ZZ. The factor degrees modulo a few primes prove most polynomials irreducible;
//! for the others, the modular factorization with the fewest factors is lifted and recombined.
//! Cyclotomic factors and polynomials in x^k, which have many modular factors, go shorter ways first.

use super::finite::DegreeParts;
use super::{DegreeSieve, cyclotomic, inflation, knapsack};
use crate::arith::{Integer, PrimeField};
use crate::context::{Job, Random, Route};
use crate::poly::dense::{integer, modular};
use crate::{Error, Result};

/// The primitive irreducible factors, with positive leading coefficients, and their multiplicities:
/// by degree and then by coefficients. The content is dropped.
pub(crate) fn factor_integer(f: &[Integer], job: &Job) -> Result<Vec<(Vec<Integer>, usize)>> {
    let Some(order) = f.iter().position(|c| !c.is_zero()) else {
        return Err(Error::undefined("the zero polynomial has no factorization"));
    };
    let mut factors = Vec::from_iter((order > 0).then(|| (vec![Integer::ZERO, Integer::ONE], order)));
    for (part, multiplicity) in integer::squarefree_decomposition(&f[order..], job)? {
        factors.extend(factor_squarefree(part, job)?.into_iter().map(|factor| (factor, multiplicity)));
    }
    factors.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    Ok(factors)
}

fn factor_squarefree(f: Vec<Integer>, job: &Job) -> Result<Vec<Vec<Integer>>> {
    if f.len() == 2 {
        return Ok(vec![f]);
    }
    let split = job.attempt(Route::CyclotomicFactors, || cyclotomic::split_off(&f, job))?;
    let (mut factors, rest) = split.unwrap_or((Vec::new(), f));
    if rest.len() > 1 {
        let general = |f: Vec<Integer>| factor_by_lifting(f, job);
        let inflated = job.attempt(Route::Inflation, || inflation::factor_inflated(&rest, general, job))?;
        factors.extend(inflated.map_or_else(|| general(rest), Ok)?);
    }
    Ok(factors)
}

fn factor_by_lifting(f: Vec<Integer>, job: &Job) -> Result<Vec<Vec<Integer>>> {
    if f.len() == 2 {
        return Ok(vec![f]);
    }
    let (mut sieve, mut random) = (DegreeSieve::new(f.len() - 1), job.random(&f));
    let mut best = split_modulo_some_prime(&f, &mut random, job)?;
    sieve.restrict(&best.degrees());
    // Long coefficients make lifting dear, and many factors recombining, so both repay more primes.
    let (patience, mut idle) = (3 + (integer::height(&f) / 256).min(20), 0);
    while !sieve.proves_irreducible() {
        if idle >= patience + best.degrees().len() / 8 {
            return knapsack::recombine(best.field, &f, &best.factors(&mut random, job)?, job);
        }
        let parts = split_modulo_some_prime(&f, &mut random, job)?;
        idle = if sieve.restrict(&parts.degrees()) { 0 } else { idle + 1 };
        if parts.degrees().len() < best.degrees().len() {
            best = parts;
        }
    }
    Ok(vec![f])
}

/// Small primes make the Frobenius map cheap; they grow while they divide the discriminant.
fn split_modulo_some_prime(f: &[Integer], random: &mut Random, job: &Job) -> Result<DegreeParts<PrimeField>> {
    let mut size = (16 * f.len() as u64).min(1 << 30);
    loop {
        let Ok(field) = PrimeField::new((size + random.below(size)) | 1) else { continue };
        job.poll()?;
        let image = integer::modulo(f, field);
        if image.len() == f.len() && modular::is_squarefree(field, &image, job)? {
            return DegreeParts::new(field, &image, job);
        }
        size = (2 * size).min(1 << 30);
    }
}
