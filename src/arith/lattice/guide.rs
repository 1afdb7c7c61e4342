//! Lattice reduction steered by floating point, for a basis that is short but for its last column.
//!
//! That column enters a few bits at a time (van Hoeij and Novocin), so that 53 bits suffice.
//! Rounding only chooses the row operations, which are exact. A row is dropped only on a proved bound.

use dashu_base::{BitTest, UnsignedAbs};

use crate::Result;
use crate::arith::Integer;
use crate::context::Job;

/// The bits of the last column that enter in one round.
const STEP: usize = 14;
/// Sums and products of whole numbers are exact as floats while they stay below this.
const EXACT: f64 = (1_u64 << 52) as f64;
/// Lovász's constant.
const DELTA: f64 = 0.75;

#[derive(Clone)]
struct Row {
    /// Whole numbers.
    head: Vec<f64>,
    last: Integer,
}

/// Like [`super::reduce_to_short`]. `None` if floats are too coarse for these rows.
pub(super) fn reduce(rows: &[Vec<Integer>], bound: &Integer, job: &Job) -> Result<Option<Vec<Vec<Integer>>>> {
    let float = |entry: &Integer| i64::try_from(entry).ok().map(|c| c as f64).filter(|c| c.abs() < EXACT);
    let row = |row: &Vec<Integer>| {
        let (last, head) = row.split_last()?;
        Some(Row { head: head.iter().map(float).collect::<Option<_>>()?, last: last.clone() })
    };
    let (Some(mut rows), Some(bound)) = (rows.iter().map(row).collect::<Option<Vec<Row>>>(), float(bound))
    else {
        return Ok(None);
    };
    let (short_bits, mut shift) = ((bound as u64).bit_len() / 2, usize::MAX);
    loop {
        let height = rows.iter().map(|row| (&row.last).unsigned_abs().bit_len()).max().unwrap_or(0);
        shift = shift.min(height.saturating_sub(short_bits)).saturating_sub(STEP);
        let mut triangle = triangular(scaled(&rows, shift), job)?;
        if !reduce_along(&mut rows, &mut triangle, job)? {
            return Ok(None);
        }
        // Scaling a column down makes no vector longer, so each round may drop rows.
        let wanted =
            (0..rows.len()).rposition(|k| triangle[k][k].powi(2) <= 1.01 * bound).map_or(0, |k| k + 1);
        if wanted < rows.len() {
            let lengths = least_squared_heights(&scaled(&rows, shift), job)?;
            if lengths.len() < rows.len() || lengths[wanted..].iter().any(|&length| length <= bound) {
                return Ok(None);
            }
            rows.truncate(wanted);
        }
        if shift == 0 {
            let exact =
                |row: Row| row.head.into_iter().map(|c| (c as i64).into()).chain([row.last]).collect();
            return Ok(Some(rows.into_iter().map(exact).collect()));
        }
    }
}

/// The rows with their last column over 2^`shift`, which is right to a relative 2^−52 or an absolute 2^−64.
fn scaled(rows: &[Row], shift: usize) -> Vec<Vec<f64>> {
    let kept = shift.min(64);
    let last = |row: &Row| (&row.last >> (shift - kept)).to_f64().value() / (1_u128 << kept) as f64;
    rows.iter().map(|row| row.head.iter().copied().chain([last(row)]).collect()).collect()
}

/// In several sums at once, which the compiler can put in one vector.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..length].as_chunks::<4>(), b[..length].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        sums = [sums[0] + a[0] * b[0], sums[1] + a[1] * b[1], sums[2] + a[2] * b[2], sums[3] + a[3] * b[3]];
    }
    a_rest.iter().zip(b_rest).map(|(a, b)| a * b).chain(sums).sum()
}

fn subtract(target: &mut [f64], multiple: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target -= multiple * source);
}

/// The coordinates of the vectors in their own orthonormal basis, by modified Gram–Schmidt.
fn triangular(mut vectors: Vec<Vec<f64>>, job: &Job) -> Result<Vec<Vec<f64>>> {
    let mut triangle = Vec::new();
    for k in 0..vectors.len() {
        job.poll()?;
        let (units, rest) = vectors.split_at_mut(k);
        let (vector, mut coordinates) = (&mut rest[0], Vec::with_capacity(k + 1));
        for unit in units {
            let coordinate = dot(vector, unit);
            subtract(vector, coordinate, unit);
            coordinates.push(coordinate);
        }
        let height = dot(vector, vector).sqrt();
        vector.iter_mut().for_each(|entry| *entry /= height);
        coordinates.push(height);
        triangle.push(coordinates);
    }
    Ok(triangle)
}

/// Reduces `triangle`, and does the same to `rows`. False, with `rows` spoilt, if they outgrow floats.
fn reduce_along(rows: &mut [Row], triangle: &mut [Vec<f64>], job: &Job) -> Result<bool> {
    let (mut k, mut steps) = (1, 0_usize);
    while k < rows.len() {
        steps += 1;
        if steps.is_multiple_of(64) {
            job.poll()?;
        }
        let ((earlier_rows, row), (earlier, own)) = (rows.split_at_mut(k), triangle.split_at_mut(k));
        let (row, own) = (&mut row[0], &mut own[0]);
        for j in (0..k).rev() {
            if own[j].abs() <= 0.51 * earlier[j][j].abs() {
                continue;
            }
            let multiple = (own[j] / earlier[j][j]).round();
            subtract(own, multiple, &earlier[j]);
            subtract(&mut row.head, multiple, &earlier_rows[j].head);
            // The old and the new entries are below 2^52, so the products were below 2^53, and exact.
            if !row.head.iter().fold(multiple.abs() < EXACT, |fits, entry| fits & (entry.abs() < EXACT)) {
                return Ok(false);
            }
            row.last -= &earlier_rows[j].last * multiple as i64;
        }
        let (along, across) = (own[k - 1], own[k]);
        let squared = along * along + across * across;
        if !squared.is_normal() {
            return Ok(false);
        } else if squared >= DELTA * earlier[k - 1][k - 1].powi(2) {
            k += 1;
            continue;
        }
        // After the swap, a Givens rotation of two columns restores the triangle.
        rows.swap(k - 1, k);
        triangle.swap(k - 1, k);
        let height = squared.sqrt();
        let (cosine, sine) = (along / height, across / height);
        triangle[k - 1].pop();
        triangle[k - 1][k - 1] = height;
        triangle[k].push(0.0);
        for row in &mut triangle[k..] {
            (row[k - 1], row[k]) = (cosine * row[k - 1] + sine * row[k], cosine * row[k] - sine * row[k - 1]);
        }
        k = (k - 1).max(1);
    }
    Ok(true)
}

/// Proved lower bounds on the squared Gram–Schmidt lengths, for as many leading rows as floats allow.
///
/// Rounding in the vectors, in their Gram matrix G and in Cholesky's method changes entry (i, j) by
/// less than (count + width + 8)·ε·√(G_ii·G_jj), if no G_ii is below 1. That is less, as a quadratic
/// form, than `count` times as much of the diagonal. With the diagonal lowered by more, L·Lᵀ ≤ G
/// holds exactly (Rump), and so each pivot is at most the true one.
fn least_squared_heights(vectors: &[Vec<f64>], job: &Job) -> Result<Vec<f64>> {
    let (count, width) = (vectors.len(), vectors[0].len());
    let margin = (4 * count * (count + width + 8)) as f64 * f64::EPSILON;
    let (mut factor, mut pivots) = (Vec::<Vec<f64>>::new(), Vec::new());
    for vector in vectors {
        job.poll()?;
        let mut own = Vec::new();
        for (other, earlier) in vectors.iter().zip(&factor) {
            own.push((dot(vector, other) - dot(&own, earlier)) / earlier[own.len()]);
        }
        let length = dot(vector, vector);
        let pivot = length * (1.0 - margin) - dot(&own, &own);
        if !(length >= 1.0 && pivot.is_normal() && pivot > 0.0) {
            break;
        }
        own.push(pivot.sqrt());
        pivots.push(pivot * (1.0 - margin));
        factor.push(own);
    }
    Ok(pivots)
}

#[cfg(test)]
mod tests {
    use super::super::Basis;
    use super::*;
    use crate::arith::Rational;
    use crate::context::Random;

    /// Nearly dependent rows, where plain floats would overestimate about every other height.
    #[test]
    fn the_bounds_on_heights_hold_exactly() {
        let (mut random, mut compared) = (Random::from_seed(2), 0);
        for round in 0..200 {
            let (count, size) = (2 + round % 7, 1_i64 << (round % 40));
            let common: Vec<i64> = (0..=count).map(|_| random.between(-size, size)).collect();
            let mut row = |at| {
                let entry =
                    |(column, c): (usize, &i64)| c + random.between(0, 3) + 99 * i64::from(column == at);
                common.iter().enumerate().map(entry).collect()
            };
            let rows: Vec<Vec<i64>> = (0..count).map(&mut row).collect();
            let floats: Vec<Vec<f64>> =
                rows.iter().map(|row| row.iter().map(|&c| c as f64).collect()).collect();
            let rows = rows.iter().map(|row| row.iter().map(|&c| c.into()).collect()).collect();
            let mut exact = Basis { rows, minors: vec![Integer::ONE], projections: Vec::new() };
            for (k, bound) in
                least_squared_heights(&floats, &Job::unlimited()).unwrap().into_iter().enumerate()
            {
                exact.orthogonalize_next();
                let height = Rational::from(exact.minors[k + 1].clone()) / &exact.minors[k];
                assert!(Rational::try_from(bound).unwrap() <= height);
                compared += 1;
            }
        }
        assert!(compared > 600, "only {compared} heights have a bound");
    }
}
