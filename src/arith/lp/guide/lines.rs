//! The matrix of a program in floating point, by rows and by columns.

use crate::Result;
use crate::arith::lp::Program;
use crate::arith::lp::real::Real;
use crate::arith::pacing::{Pacer, filled};
use crate::context::Job;

/// Sparse rows, or sparse columns.
#[derive(Clone, Default)]
pub(super) struct Lines<T> {
    ends: Vec<usize>,
    indices: Vec<u32>,
    entries: Vec<T>,
}

impl<T: Real> Lines<T> {
    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn entries(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(super) fn line(&self, line: usize) -> impl ExactSizeIterator<Item = (usize, T)> {
        let range = line.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[line];
        self.indices[range.clone()]
            .iter()
            .zip(&self.entries[range])
            .map(|(&index, &entry)| (index as usize, entry))
    }

    pub(super) fn dot(&self, line: usize, values: &[T]) -> T {
        self.line(line).fold(T::default(), |sum, (index, entry)| sum + entry * values[index])
    }

    pub(super) fn add_to(&self, line: usize, factor: T, sums: &mut [T]) {
        self.line(line).for_each(|(index, entry)| sums[index].add_product(factor, entry));
    }

    /// The `width` columns of some rows. Both here and in the result, a row goes by its index plus `width`.
    pub(super) fn transposed(&self, job: &Job, width: usize, rows: &[usize]) -> Result<Self> {
        let (mut ends, mut total, mut pacer) = (vec![0; width], 0, Pacer::new(job));
        for row in rows.iter().map(|row| self.line(row - width)) {
            pacer.step(row.len())?;
            row.for_each(|(column, _)| ends[column] += 1);
        }
        ends.iter_mut().for_each(|end| total += std::mem::replace(end, total));
        let (mut indices, mut entries) = (filled(job, total, 0)?, filled(job, total, T::default())?);
        for &row in rows {
            pacer.step(self.line(row - width).len())?;
            for (column, entry) in self.line(row - width) {
                (indices[ends[column]], entries[ends[column]]) = (row as u32, entry);
                ends[column] += 1;
            }
        }
        Ok(Self { ends, indices, entries })
    }
}

/// The rows, each scaled so that its largest entry has the size 1.
#[derive(Clone, Default)]
pub(super) struct Scaled<T> {
    pub(super) rows: Lines<T>,
    pub(super) constants: Vec<T>,
    /// A factor, and the exponent of a power of 2 that divides.
    pub(super) scales: Vec<(f64, usize)>,
}

impl<T: Real> Scaled<T> {
    /// Adds the rows that are new in the program.
    pub(super) fn extend(&mut self, job: &Job, program: &Program) -> Result<()> {
        let (Lines { ends, indices, entries }, mut pacer) = (&mut self.rows, Pacer::new(job));
        let more = program.matrix.entries() - entries.len();
        job.reserve(more * (size_of::<u32>() + size_of::<T>()))?;
        indices.reserve(more);
        entries.reserve(more);
        for row in ends.len()..program.rows() {
            let (start, shift, mut constant) = (entries.len(), program.matrix.float_shift(row), T::default());
            pacer.step(program.matrix.row(row).len())?;
            let mut size = 0.0_f64;
            for (column, entry) in program.matrix.row(row) {
                let entry = T::of(entry, shift);
                if column == program.width {
                    constant = entry;
                } else {
                    indices.push(column as u32);
                    entries.push(entry);
                    size = if entry.rough().abs() > size { entry.rough().abs() } else { size };
                }
            }
            let scale = 1.0 / size.max(1.0);
            entries[start..].iter_mut().for_each(|entry| *entry = *entry * scale.into());
            ends.push(entries.len());
            self.constants.push(constant * scale.into());
            self.scales.push((scale, shift));
        }
        Ok(())
    }
}
