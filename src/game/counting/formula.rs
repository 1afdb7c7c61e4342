//! Counts block derangements by the formula of Even and Gillis.
//!
//! For blocks of sizes `n_i` the count is `|∫ ∏ L_{n_i}(x) e^{-x} dx|` over `x > 0`, with Laguerre
//! polynomials `L`. The largest block, of size `n`, is not multiplied out: `x^k` integrates against it to
//! `±C(k, n) k!`. That is 0 for `k < n`, so only the leading terms of the other factors matter.

use num_bigint::BigUint;

use super::free_strategies;
use crate::arith::{Integer, to_big_uint};
use crate::context::Job;
use crate::game::format::check_format;
use crate::{Context, Result};

const MAX_FREE_STRATEGIES: usize = 1 << 14;

/// The number of complex solutions of the Nash equations of a generic game of this format, which is the
/// most isolated totally mixed equilibria that such a game can have: `numberTMNE` in Macaulay2.
///
/// Nothing is enumerated. Unless the answer is 0, the sum of `d - 1` over the players is limited to 16384.
pub fn number_tmne(context: &Context, format: &[usize]) -> Result<BigUint> {
    let job = context.start()?;
    check_format(format)?;
    let mut blocks = Vec::from_iter(format.iter().map(|strategies| strategies - 1));
    blocks.sort_unstable();
    let largest = blocks.pop().unwrap_or(0);
    if blocks.iter().fold(0_usize, |sum, &block| sum.saturating_add(block)) < largest {
        return Ok(BigUint::ZERO);
    }
    let others = free_strategies(format, MAX_FREE_STRATEGIES)? - largest;
    let terms = others - largest + 1;

    let (mut product, mut orders) = (vec![Integer::ONE], Integer::ONE);
    for (done, &block) in blocks.iter().enumerate() {
        job.report("multiplying Laguerre polynomials", done, blocks.len());
        product = truncated_product(&job, &product, &leading_terms(&job, block, terms)?, terms)?;
        orders *= factorial(&job, block)?;
    }
    let (mut integral, mut moment) = (Integer::ZERO, factorial(&job, largest)?);
    for (k, coefficient) in (largest..).zip(product.iter().rev()) {
        job.poll()?;
        integral += coefficient * &moment;
        moment = moment * ((k + 1) * (k + 1)) / (k + 1 - largest);
    }
    Ok(to_big_uint(&(integral / orders).into_parts().1))
}

fn factorial(job: &Job, n: usize) -> Result<Integer> {
    (1..=n).try_fold(Integer::ONE, |product, factor| job.poll().map(|()| product * factor))
}

/// At most `terms` coefficients of the monic multiple of `L_n`, from the top: `(-1)^k C(n, k)² k!`.
fn leading_terms(job: &Job, n: usize, terms: usize) -> Result<Vec<Integer>> {
    let mut coefficients = vec![Integer::ONE];
    for k in 0..n.min(terms - 1) {
        job.poll()?;
        coefficients.push(-(&coefficients[k] * ((n - k) * (n - k)) / (k + 1)));
    }
    Ok(coefficients)
}

fn truncated_product(job: &Job, left: &[Integer], right: &[Integer], terms: usize) -> Result<Vec<Integer>> {
    let mut product = vec![Integer::ZERO; terms.min(left.len() + right.len() - 1)];
    for (shift, a) in left.iter().enumerate() {
        for (sum, b) in product[shift..].iter_mut().zip(right) {
            job.poll()?;
            *sum += a * b;
        }
    }
    Ok(product)
}
