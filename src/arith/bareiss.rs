//! Square integer systems by elimination without fractions (Bareiss). Each entry on the way is a minor, so
//! every division is exact. For few unknowns this beats lifting, the more so the longer the entries are.

use dashu_base::UnsignedAbs;

use super::crt::Fractions;
use super::pacing::{Pacer, product_steps};
use super::sparse::SparseRows;
use super::{Integer, content};
use crate::Result;
use crate::context::Job;

/// Both triangles of an elimination. The transposed matrix has the same ones, mirrored.
pub(super) struct Triangles {
    rows: Vec<Vec<Integer>>,
    /// The row of the matrix that each came from.
    order: Vec<usize>,
}

impl Triangles {
    /// `None` if the matrix is singular.
    pub(super) fn new(job: &Job, matrix: &SparseRows) -> Result<Option<Self>> {
        let (size, mut pacer) = (matrix.len(), Pacer::new(job));
        let (mut rows, mut order) = (vec![vec![Integer::ZERO; size]; size], Vec::from_iter(0..size));
        rows.iter_mut().enumerate().for_each(|(row, entries)| matrix.add_to(row, &Integer::ONE, entries));
        let mut previous = Integer::ONE;
        for step in 0..size {
            let Some(pivot) = (step..size).find(|&row| !rows[row][step].is_zero()) else { return Ok(None) };
            rows.swap(step, pivot);
            order.swap(step, pivot);
            let (above, below) = rows.split_at_mut(step + 1);
            let (own, steps) = (&above[step], product_steps(&(&above[step][step]).unsigned_abs()));
            for row in below {
                for column in step + 1..size {
                    pacer.step(steps)?;
                    row[column] = (&own[step] * &row[column] - &row[step] * &own[column]) / &previous;
                }
            }
            previous = own[step].clone();
        }
        Ok(Some(Self { rows, order }))
    }

    /// The solution over its least denominator.
    pub(super) fn solve(&self, job: &Job, right: &[Integer], is_transposed: bool) -> Result<Fractions> {
        let entry = |i: usize, j: usize| if is_transposed { &self.rows[j][i] } else { &self.rows[i][j] };
        let (size, mut pacer, mut minor) = (right.len(), Pacer::new(job), &Integer::ONE);
        let steps =
            size.checked_sub(1).map_or(0, |last| size * product_steps(&entry(last, last).unsigned_abs()));
        let mut values = Vec::from_iter(
            (0..size).map(|at| right[if is_transposed { at } else { self.order[at] }].clone()),
        );
        for step in 0..size {
            pacer.step(steps)?;
            for row in step + 1..size {
                values[row] = (entry(step, step) * &values[row] - entry(row, step) * &values[step]) / minor;
            }
            minor = entry(step, step);
        }
        for row in (0..size).rev() {
            pacer.step(steps)?;
            let known: Integer = (row + 1..size).map(|column| entry(row, column) * &values[column]).sum();
            values[row] = (minor * &values[row] - known) / entry(row, row);
        }
        let common = minor.signum() * content(minor.unsigned_abs(), &values);
        let mut solution = vec![Integer::ZERO; size];
        for (at, value) in values.into_iter().enumerate() {
            solution[if is_transposed { self.order[at] } else { at }] = value / &common;
        }
        Ok((solution, (minor / common).unsigned_abs()))
    }
}
