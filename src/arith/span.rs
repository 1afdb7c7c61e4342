//! The span of vectors over a prime field, which tells how each dependent one is made of earlier ones.
//!
//! Each vector carries a 1 in a column of its own through the elimination. A row that vanishes then
//! holds its relation in those columns.

use super::echelon::{Block, Echelon, Outcome};
use super::kernel::{LANES, LaneFields, Sums};
use crate::Result;
use crate::context::Job;

/// In less dimensions a block is reduced faster than it is handed to another thread.
const PARALLEL_DIMENSION: usize = 256;

/// Non-zero coefficients of independent vectors, each with its index among all added, ascending.
pub(crate) type Combination = Vec<(usize, u32)>;

pub(crate) struct Span<'a> {
    lanes: &'a LaneFields,
    job: &'a Job<'a>,
    echelon: Echelon<'a>,
    dimension: usize,
    rank: usize,
    /// The coordinates, and the columns given out so far.
    width: usize,
    /// One zeroed accumulator for each thread.
    scratch: Vec<Vec<Sums>>,
}

impl<'a> Span<'a> {
    pub(crate) fn new(lanes: &'a LaneFields, dimension: usize, job: &'a Job<'a>) -> Self {
        let scratch = vec![Vec::new(); if dimension < PARALLEL_DIMENSION { 1 } else { job.threads() }];
        Self {
            lanes,
            job,
            echelon: Echelon::new(lanes, dimension),
            dimension,
            rank: 0,
            width: dimension,
            scratch,
        }
    }

    /// How many vectors the threads take at a time.
    pub(crate) fn batch(&self) -> usize {
        LANES * self.scratch.len()
    }

    /// Adds vectors in order. Each that depends on those before it gives its combination.
    pub(crate) fn extend(&mut self, vectors: &[Vec<u32>]) -> Result<Vec<Option<Combination>>> {
        let mut results = Vec::with_capacity(vectors.len());
        for batch in vectors.chunks(self.batch()) {
            if self.rank == self.dimension {
                results.extend(self.express(batch)?);
                continue;
            }
            let (first, own) = (self.echelon.groups().len(), self.width);
            self.width += batch.len();
            for (block, rows) in self.reduce(batch, Some(own))?.into_iter().zip(batch.chunks(LANES)) {
                let outcomes = self.echelon.insert(block, first, &mut self.scratch[0], self.job)?;
                for outcome in outcomes.into_iter().take(rows.len()) {
                    self.rank += usize::from(outcome.is_pivot());
                    results.push(match outcome {
                        Outcome::Pivot => None,
                        // The row's own column is its last.
                        Outcome::Dependent(row) => Some(self.combination(&row[..row.len() - 1])),
                    });
                }
            }
        }
        Ok(results)
    }

    /// The combination for each vector that lies in the span.
    pub(crate) fn express(&mut self, vectors: &[Vec<u32>]) -> Result<Vec<Option<Combination>>> {
        let mut results = Vec::with_capacity(vectors.len());
        for batch in vectors.chunks(self.batch()) {
            for (block, rows) in self.reduce(batch, None)?.into_iter().zip(batch.chunks(LANES)) {
                results.extend((0..rows.len()).map(|lane| {
                    let row: Vec<(u32, u32)> = block.row(lane).collect();
                    let inside = row.first().is_none_or(|&(column, _)| column as usize >= self.dimension);
                    inside.then(|| self.combination(&row))
                }));
            }
        }
        Ok(results)
    }

    /// Reduces one batch, whose vectors get the columns from `own` on.
    fn reduce(&mut self, batch: &[Vec<u32>], own: Option<usize>) -> Result<Vec<Block>> {
        let Self { job, echelon, width, scratch, .. } = self;
        job.map(batch.chunks(LANES).zip(scratch).enumerate().collect(), |(index, (rows, sums))| {
            sums.resize(*width, Sums::default());
            for (lane, vector) in rows.iter().enumerate() {
                sums.iter_mut().zip(vector).for_each(|(sum, &entry)| sum.0[lane] = entry.into());
                if let Some(own) = own {
                    sums[own + index * LANES + lane].0[lane] = 1;
                }
            }
            echelon.reduce(0, sums, job)
        })
    }

    fn combination(&self, relation: &[(u32, u32)]) -> Combination {
        let field = self.lanes.fields()[0];
        relation.iter().map(|&(column, entry)| (column as usize - self.dimension, field.neg(entry))).collect()
    }
}
