//! Proves that polynomials have no common zero in the unit box, from their Bernstein coefficients.
//!
//! A polynomial lies between its least and greatest coefficient. So a box has no zero if some combination of
//! the polynomials has only positive ones. Other boxes are halved by de Casteljau's algorithm.

use dashu_base::BitTest;

use super::subdivision::{scaled, separating_weights};
use crate::Result;
use crate::arith::Integer;
use crate::context::Job;

/// A box that is still open after so many halvings of each side most likely holds a zero.
const MOST_HALVINGS: usize = 10;

/// True only if there is no common zero. Each polynomial has its coefficients in row-major order, for these
/// `degrees`. At most so many `boxes` are looked at.
pub(crate) fn has_no_zero(
    degrees: &[usize],
    polys: &[Vec<Integer>],
    boxes: usize,
    job: &Job,
) -> Result<bool> {
    let sizes = Vec::from_iter(degrees.iter().filter(|&&degree| degree > 0).map(|degree| degree + 1));
    let count: usize = sizes.iter().product();
    // The coefficients are at most 1, and each level of a halving rounds a mean of two.
    let error = (4 + polys.len() + MOST_HALVINGS * degrees.iter().sum::<usize>()) as f64 * f64::EPSILON;
    let mut whole = Vec::new();
    for poly in polys {
        let shift = poly.iter().map(BitTest::bit_len).max().unwrap_or(0);
        whole.extend(poly.iter().map(|value| scaled(value, shift)));
    }
    let mut pending = vec![(whole, 0)];
    for _ in 0..boxes {
        let Some((mut values, depth)) = pending.pop() else { break };
        job.poll()?;
        job.reserve(size_of_val(&values[..]))?;
        let keeps_sign = |weights: &[f64]| {
            let margin =
                2.0 * error * weights.iter().map(|weight| weight.abs()).sum::<f64>() + f64::MIN_POSITIVE;
            let term = |at: usize| weights.iter().zip(values[at..].iter().step_by(count)).map(|(a, b)| a * b);
            margin < 1e100 && (0..count).all(|at| term(at).sum::<f64>() > margin)
        };
        if separating_weights(&values, count, polys.len()).is_some_and(|weights| keeps_sign(&weights)) {
            continue;
        }
        if depth == MOST_HALVINGS * sizes.len() {
            return Ok(false);
        }
        let axis = depth % sizes.len();
        let upper = halve(&mut values, sizes[axis], sizes[axis + 1..].iter().product());
        pending.extend([(upper, depth + 1), (values, depth + 1)]);
    }
    Ok(pending.is_empty())
}

/// Leaves the coefficients for the lower half of an axis, and gives those for the upper.
fn halve(values: &mut [f64], size: usize, stride: usize) -> Vec<f64> {
    let mut upper = values.to_vec();
    for (lower, upper) in values.chunks_exact_mut(size * stride).zip(upper.chunks_exact_mut(size * stride)) {
        for level in 1..size {
            for at in 0..(size - level) * stride {
                upper[at] = 0.5 * (upper[at] + upper[at + stride]);
            }
            lower[level * stride..][..stride].copy_from_slice(&upper[..stride]);
        }
    }
    upper
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Random;

    #[test]
    fn a_planted_zero_is_never_excluded_and_most_other_boxes_are() {
        let (job, mut random, mut excluded) = (Job::unlimited(), Random::from_seed(1), 0);
        for _ in 0..200 {
            // The Bernstein polynomials of degrees 2 and 1 at (1/3, 3/5), times 45.
            let weights = [8, 12, 8, 12, 2, 3];
            let polys = [(); 3].map(|()| weights.map(|_| random.between(-9, 9)));
            let planted = polys.map(|poly| {
                let value: i64 = poly.iter().zip(weights).map(|(a, b)| a * b).sum();
                poly.map(|entry| 45 * entry - value)
            });
            let test = |polys: [[i64; 6]; 3]| {
                has_no_zero(&[2, 0, 1], &polys.map(|poly| poly.map(Integer::from).to_vec()), 1000, &job)
                    .unwrap()
            };
            assert!(!test(planted));
            excluded += usize::from(test(polys));
        }
        assert!(excluded > 180, "{excluded}");
    }
}
