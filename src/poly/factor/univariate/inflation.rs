//! Factoring a polynomial in x^k over ZZ, through the factors h of the polynomial of smaller degree.
//!
//! Let α be a root of h. By Capelli's theorem h(x^k) is irreducible, unless α is a q-th power in
//! QQ(α) for a prime q that divides k, or 4 divides k and α is −4 times a fourth power. One residue
//! field in which α is no such power excludes that. Each q that remains is tried by factoring h(x^q).

use super::finite::DegreeParts;
use super::{prime_divisors, primes_with_roots_of_unity};
use crate::Result;
use crate::arith::Integer;
use crate::context::Job;
use crate::poly::dense::{integer, modular};

/// A residue field mostly refutes a wrong suspect with a chance of one half or more.
const PRIMES_TRIED: usize = 6;

/// The irreducible factors of a primitive, squarefree `f` with a constant term, if it is a
/// polynomial in a power of x. `factor` is the general method.
pub(super) fn factor_inflated(
    f: &[Integer],
    factor: impl Fn(Vec<Integer>) -> Result<Vec<Vec<Integer>>>,
    job: &Job,
) -> Result<Option<Vec<Vec<Integer>>>> {
    let exponents = (1..f.len()).filter(|&exponent| !f[exponent].is_zero());
    let step = exponents.reduce(dashu_base::Gcd::gcd).unwrap_or(1);
    if step == 1 {
        return Ok(None);
    }
    let deflated = factor(f.iter().step_by(step).cloned().collect())?;
    let (mut pending, mut found) = (Vec::from_iter(deflated.into_iter().map(|h| (h, step))), Vec::new());
    while let Some((h, step)) = pending.pop() {
        // The largest goes first, while the degrees are small.
        match suspects(&h, step, job)?.last() {
            Some(&q) => pending.extend(factor(inflated(&h, q))?.into_iter().map(|g| (g, step / q))),
            None => found.push(inflated(&h, step)),
        }
    }
    Ok(Some(found))
}

fn inflated(h: &[Integer], step: usize) -> Vec<Integer> {
    let mut f = vec![Integer::ZERO; (h.len() - 1) * step + 1];
    f.iter_mut().step_by(step).zip(h).for_each(|(new, old)| new.clone_from(old));
    f
}

/// The prime divisors q of `step`, less those for which a root of the irreducible `h` is proved no q-th power.
fn suspects(h: &[Integer], step: usize, job: &Job) -> Result<Vec<usize>> {
    let (mut suspects, mut random) = (prime_divisors(step), job.random(h));
    // With a fourth root of unity −4 is a square, so that the test for 2 covers the exception.
    let order = suspects.iter().product::<usize>() * if step.is_multiple_of(4) { 2 } else { 1 };
    for field in primes_with_roots_of_unity(order, 16 * h.len()).take(PRIMES_TRIED) {
        if suspects.is_empty() {
            break;
        }
        job.poll()?;
        let image = integer::modulo(h, field);
        if image.len() < h.len() || image[0] == 0 || !modular::is_squarefree(field, &image, job)? {
            continue;
        }
        // Each factor gives a residue field of QQ(α), and the norm of a q-th power is a q-th power.
        for g in DegreeParts::new(field, &image, job)?.factors(&mut random, job)? {
            let norm = if g.len().is_multiple_of(2) { field.neg(g[0]) } else { g[0] };
            suspects.retain(|&q| field.pow(norm, u64::from(field.prime() - 1) / q as u64) == 1);
        }
    }
    Ok(suspects)
}
