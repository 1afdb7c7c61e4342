//! The small loops of the floating-point methods. They round alike on every processor.

use super::real::Real;

/// A number between 1 and 2 with no simple relation to those of other indices.
pub(super) fn scatter(index: usize) -> f64 {
    let mixed = (index as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    1.0 + f64::from(((mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32) as u32)
        / 4_294_967_296.0
}

/// Over the shorter of the two.
#[inline(always)]
pub(super) fn add_multiple<T: Real>(sums: &mut [T], factor: T, terms: &[T]) {
    sums.iter_mut().zip(terms).for_each(|(sum, &term)| sum.add_product(factor, term));
}

/// Over the shorter of the two. Eight separate sums let the compiler use vectors.
#[inline(always)]
pub(super) fn dot<T: Real>(a: &[T], b: &[T]) -> T {
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest), mut sums) =
        (a[..length].as_chunks::<8>(), b[..length].as_chunks::<8>(), [T::default(); 8]);
    for (a, b) in a.iter().zip(b) {
        for lane in 0..8 {
            sums[lane].add_product(a[lane], b[lane]);
        }
    }
    let rest = a_rest.iter().zip(b_rest).fold(T::default(), |sum, (&a, &b)| sum + a * b);
    ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7])) + rest
}

/// The index of the first largest score, if that is above `floor`.
pub(crate) fn largest(scores: impl Iterator<Item = (usize, f64)>, floor: f64) -> Option<usize> {
    let better =
        |best: (Option<usize>, f64), (index, score)| if score > best.1 { (Some(index), score) } else { best };
    scores.fold((None, floor), better).0
}

/// Among (index, room, rate) with a rate above `least_rate`, the one with the largest rate of those that
/// run out first when each has `tolerance` more room (Harris).
pub(super) fn ratio_test(
    candidates: impl Iterator<Item = (usize, f64, f64)> + Clone,
    least_rate: f64,
    tolerance: f64,
) -> Option<usize> {
    let limit = |step: f64, (_, room, rate): (usize, f64, f64)| {
        let own = if rate > least_rate { (room.max(0.0) + tolerance) / rate } else { f64::INFINITY };
        if own < step { own } else { step }
    };
    // The factor lets the least quotient pass its own test, also where rounding swallows the tolerance.
    let step = candidates.clone().fold(f64::INFINITY, limit) * (1.0 + 4.0 * f64::EPSILON);
    largest(
        candidates.map(|(index, room, rate)| (index, if room <= step * rate { rate } else { 0.0 })),
        least_rate,
    )
}
