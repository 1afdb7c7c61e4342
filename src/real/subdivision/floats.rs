//! Doubles with known errors: conversion from integers, and small dense linear algebra.

use dashu_base::BitTest;
use smallvec::SmallVec;

use crate::arith::Integer;

/// Twice the relative error of one operation. The spare half covers the terms of second order and
/// the rounding of the bounds themselves.
pub(super) const EPSILON: f64 = f64::EPSILON;

/// Working space, which for a small system stays off the heap.
pub(super) type Scratch<T = f64> = SmallVec<[T; 16]>;

/// 2 to the power `exponent`, which is at most 1023; 0 below the normal range.
pub(super) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023).max(0) as u64) << 52)
}

/// `value / 2^shift`, within [`EPSILON`] of its size plus 2^-900. It must be below 2^900.
pub(crate) fn scaled(value: &Integer, shift: usize) -> f64 {
    if let Ok(small) = i64::try_from(value) {
        return small as f64 * power_of_two(-(shift as i64));
    }
    let dropped = value.bit_len() - 62;
    let leading = i64::try_from(value >> dropped).expect("62 bits and a sign fit");
    leading as f64 * power_of_two(dropped as i64 - shift as i64)
}

/// Four partial sums let the loop use vector instructions.
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..4 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    a_rest.iter().zip(b_rest).fold(sums[0] + sums[2] + (sums[1] + sums[3]), |sum, (a, b)| sum + a * b)
}

pub(super) fn absolute_sum(values: &[f64]) -> f64 {
    values.iter().map(|value| value.abs()).sum()
}

/// The largest absolute sum of a row.
pub(super) fn row_norm(matrix: &[f64], columns: usize) -> f64 {
    matrix.chunks_exact(columns).map(absolute_sum).fold(0.0, f64::max)
}

/// Sets `sum` to the combination of the first `rows`, each as long as `sum`, with these weights.
pub(crate) fn combine(weights: &[f64], rows: &[f64], sum: &mut [f64]) {
    // A few sums at a time stay in registers through all the rows.
    fn part<const WIDTH: usize>(weights: &[f64], rows: &[f64], sum: &mut [f64], start: usize) {
        let mut own = [0.0; WIDTH];
        for (weight, row) in weights.iter().zip(rows.chunks_exact(sum.len())) {
            own.iter_mut().zip(&row[start..start + WIDTH]).for_each(|(sum, value)| *sum += weight * value);
        }
        sum[start..start + WIDTH].copy_from_slice(&own);
    }
    let length = sum.len();
    // The last part may overlap the one before.
    match length {
        12.. => (0..length).step_by(12).for_each(|at| part::<12>(weights, rows, sum, at.min(length - 12))),
        4.. => (0..length).step_by(4).for_each(|at| part::<4>(weights, rows, sum, at.min(length - 4))),
        _ => (0..length).for_each(|at| part::<1>(weights, rows, sum, at)),
    }
}

/// An approximate inverse by Gauss-Jordan elimination, with entries below 10^100. No proof rests on
/// its accuracy.
pub(in crate::real) fn invert(mut matrix: Vec<f64>, size: usize) -> Option<Vec<f64>> {
    let mut swaps = Scratch::with_capacity(size);
    for step in 0..size {
        let magnitude = |row: &usize| matrix[row * size + step].abs();
        let best = (step..size).max_by(|a, b| magnitude(a).total_cmp(&magnitude(b)))?;
        swaps.push(best);
        (0..size).for_each(|column| matrix.swap(step * size + column, best * size + column));
        let (above, rest) = matrix.split_at_mut(step * size);
        let (pivot_row, below) = rest.split_at_mut(size);
        let scale = 1.0 / std::mem::replace(&mut pivot_row[step], 1.0);
        if !scale.is_finite() {
            return None;
        }
        pivot_row.iter_mut().for_each(|entry| *entry *= scale);
        for row in above.chunks_exact_mut(size).chain(below.chunks_exact_mut(size)) {
            let factor = std::mem::take(&mut row[step]);
            row.iter_mut().zip(&*pivot_row).for_each(|(entry, pivot)| *entry -= factor * pivot);
        }
    }
    for (step, &best) in swaps.iter().enumerate().rev() {
        matrix.chunks_exact_mut(size).for_each(|row| row.swap(step, best));
    }
    matrix.iter().all(|entry| entry.abs() < 1e100).then_some(matrix)
}
