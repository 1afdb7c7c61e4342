//! Fraction-free linear algebra on primitive integer vectors: echelon forms and dual bases.

use crate::Result;
use crate::arith::{IntVector, Integer};
use crate::context::Job;

/// The reduced row echelon form of a span, with primitive rows and positive pivots. It is unique.
#[derive(Clone, Debug, Default)]
pub(crate) struct RowSpace {
    pivots: Vec<usize>,
    rows: Vec<IntVector>,
}

impl RowSpace {
    pub(crate) fn new<'a>(job: &Job, rows: impl IntoIterator<Item = &'a IntVector>) -> Result<Self> {
        let mut echelon = Self::default();
        for row in rows {
            echelon.insert(job, row)?;
        }
        Ok(echelon)
    }

    pub(crate) fn rows(&self) -> &[IntVector] {
        &self.rows
    }

    /// The primitive positive multiple of `row`, modulo the span, that is zero at the pivots.
    pub(crate) fn reduce(&self, job: &Job, row: &IntVector) -> Result<IntVector> {
        job.poll()?;
        let mut row = row.primitive();
        for (&pivot, reducer) in self.pivots.iter().zip(&self.rows) {
            eliminate(job, &mut row, reducer, pivot)?;
        }
        Ok(row)
    }

    pub(crate) fn insert(&mut self, job: &Job, row: &IntVector) -> Result<()> {
        let row = self.reduce(job, row)?;
        let Some(pivot) = row.support().next() else { return Ok(()) };
        let row = if row.get(pivot) < Integer::ZERO { row.negated() } else { row };
        for other in &mut self.rows {
            eliminate(job, other, &row, pivot)?;
        }
        let position = self.pivots.partition_point(|&other| other < pivot);
        self.pivots.insert(position, pivot);
        self.rows.insert(position, row);
        Ok(())
    }
}

fn eliminate(job: &Job, row: &mut IntVector, reducer: &IntVector, pivot: usize) -> Result<()> {
    let entry = row.get(pivot);
    if !entry.is_zero() {
        job.poll()?;
        *row = IntVector::combine(&reducer.get(pivot), row, &-entry, reducer);
    }
    Ok(())
}

/// A basis of a subspace, dual to some chosen rows: each row is positive on its own ray and zero
/// on the others. The rays of the chosen rows span a simplicial cone; the rest are free lines.
#[derive(Clone)]
pub(crate) struct Frame {
    pub(crate) rays: Vec<IntVector>,
    /// The caller's label for the row of each ray; `None` for a free line.
    pub(crate) labels: Vec<Option<usize>>,
}

impl Frame {
    /// The whole space, as free lines.
    pub(crate) fn new(job: &Job, width: usize) -> Result<Self> {
        job.reserve(width.saturating_mul(width).saturating_mul(size_of::<i64>()))?;
        let rays = (0..width).map(|index| job.poll().map(|()| IntVector::unit(width, index)));
        Ok(Self { rays: rays.collect::<Result<_>>()?, labels: vec![None; width] })
    }

    /// The subspace on which the `equations` vanish, as free lines.
    pub(crate) fn kernel(job: &Job, width: usize, equations: &[IntVector]) -> Result<Self> {
        let mut frame = Self::new(job, width)?;
        for equation in equations {
            frame.restrict(job, equation)?;
        }
        Ok(frame)
    }

    /// Gives up a free line to make `equation` vanish on every ray; false if none will do.
    pub(crate) fn restrict(&mut self, job: &Job, equation: &IntVector) -> Result<bool> {
        let Some(position) = self.free_line_for(job, equation)? else { return Ok(false) };
        self.pivot(job, position, equation)?;
        self.rays.remove(position);
        self.labels.remove(position);
        Ok(true)
    }

    /// Chooses `row` if it is independent of those chosen before.
    pub(crate) fn choose(&mut self, job: &Job, row: &IntVector, label: usize) -> Result<bool> {
        let Some(position) = self.free_line_for(job, row)? else { return Ok(false) };
        self.pivot(job, position, row)?;
        self.labels[position] = Some(label);
        Ok(true)
    }

    fn free_line_for(&self, job: &Job, row: &IntVector) -> Result<Option<usize>> {
        for position in (0..self.rays.len()).filter(|&position| self.labels[position].is_none()) {
            job.poll()?;
            if !row.dot(&self.rays[position]).is_zero() {
                return Ok(Some(position));
            }
        }
        Ok(None)
    }

    /// Makes `row`, which is not zero on the ray at `position`, the row of that ray.
    pub(crate) fn pivot(&mut self, job: &Job, position: usize, row: &IntVector) -> Result<()> {
        let mut own = row.dot(&self.rays[position]);
        if own < Integer::ZERO {
            (own, self.rays[position]) = (-own, self.rays[position].negated());
        }
        for other in (0..self.rays.len()).filter(|&other| other != position) {
            let value = row.dot(&self.rays[other]);
            if !value.is_zero() {
                job.poll()?;
                self.rays[other] = IntVector::combine(&own, &self.rays[other], &-value, &self.rays[position]);
            }
        }
        Ok(())
    }
}
