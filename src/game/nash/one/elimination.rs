//! Gaussian elimination in floating point, for matrices of any shape and rank.

use crate::Result;
use crate::arith::pacing::Pacer;
use crate::context::Job;

/// The factors of a matrix. Each column gets its largest entry as a pivot, or none if all are small.
pub(super) struct Elimination {
    entries: Vec<f64>,
    width: usize,
    /// The rows of the matrix, those of the pivots first.
    rows: Vec<usize>,
    /// The column of each pivot.
    pub(super) columns: Vec<usize>,
    /// Whether the determinant of a square matrix is negative.
    pub(super) is_negative: bool,
}

impl Elimination {
    pub(super) fn new(mut entries: Vec<f64>, width: usize, least_pivot: f64, job: &Job) -> Result<Self> {
        let (height, mut pacer) = (entries.len() / width.max(1), Pacer::new(job));
        let (mut rows, mut columns, mut is_negative) = (Vec::from_iter(0..height), Vec::new(), false);
        for column in 0..width {
            let top = columns.len();
            let sizes = (top..height).map(|row| (row, entries[row * width + column].abs()));
            let (best, size) = sizes.fold((top, 0.0), |best, next| if next.1 > best.1 { next } else { best });
            if size <= least_pivot {
                continue;
            }
            pacer.step((height - top) * (width - column) / 4)?;
            let (pivot_row, below) = entries[top * width..].split_at_mut(width);
            if best != top {
                pivot_row.swap_with_slice(&mut below[(best - top - 1) * width..][..width]);
                rows.swap(top, best);
            }
            is_negative ^= (best != top) != (pivot_row[column] < 0.0);
            let inverse = 1.0 / pivot_row[column];
            for row in below.chunks_exact_mut(width).filter(|row| row[column] != 0.0) {
                let factor = row[column] * inverse;
                row[column] = factor;
                let pairs = row[column + 1..].iter_mut().zip(&pivot_row[column + 1..]);
                pairs.for_each(|(entry, pivot)| *entry -= factor * pivot);
            }
            columns.push(column);
        }
        Ok(Self { entries, width, rows, columns, is_negative })
    }

    /// The rows of the pivots. They are independent, and nearly span the others.
    pub(super) fn pivot_rows(&self) -> &[usize] {
        &self.rows[..self.columns.len()]
    }

    /// The solution of the pivots' rows that is 0 in the columns without a pivot.
    pub(super) fn solve(&self, right: &[f64]) -> Vec<f64> {
        let rows = || self.entries.chunks_exact(self.width.max(1)).zip(&self.columns).zip(&self.rows);
        let dot = crate::real::subdivision::floats::dot;
        let mut solution = vec![0.0; self.width];
        for ((row, &column), &index) in rows() {
            solution[column] = right[index] - dot(&row[..column], &solution[..column]);
        }
        for ((row, &column), _) in rows().rev() {
            let known = dot(&row[column + 1..], &solution[column + 1..]);
            solution[column] = (solution[column] - known) / row[column];
        }
        solution
    }
}
