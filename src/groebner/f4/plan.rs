//! Which rows of a matrix are added together.
//!
//! Adding one row is bound by the traffic to the sums. Rows that share a list of columns can be added
//! in one pass, if no pivot is read in between. So rows are taken in panels, and the entries of a
//! row that lie beyond its panel are put off to the panel's end.

use std::ops::Range;

use super::matrix::{List, Matrix, Row};
use super::store::Store;
use crate::Result;
use crate::context::Job;

/// The rows of one panel.
pub(super) const PANEL: usize = 512;
const BATCH: usize = 8;
/// Shorter rows are not worth the bookkeeping.
const SHORTEST: usize = 24;
/// For a team of threads, a row this long waits even without others on its list.
const SHORTEST_ALONE: usize = 256;

pub(super) struct Plan {
    /// For each row, how many of its first entries wait for its batch.
    deferred: Vec<u32>,
    members: Vec<usize>,
    /// For each panel, its batches as ranges of `members`.
    panels: Vec<Vec<Range<usize>>>,
}

impl Plan {
    pub(super) fn for_reducers(matrix: &Matrix, store: &Store, for_team: bool, job: &Job) -> Result<Self> {
        let pivots = matrix.reducers.len();
        Self::new(&matrix.reducers, store, for_team, job, |list, length, panel_end| {
            // Monomials ascend along a list, so the pivot columns in it descend.
            let columns = matrix.columns(list)[..length]
                .iter()
                .enumerate()
                .rev()
                .filter(|&(_, &column)| (column as usize) < pivots);
            columns
                .take_while(|&(_, &column)| (column as usize) < panel_end)
                .last()
                .map_or(length, |(at, _)| at)
        })
    }

    /// For rows that may be added in any order, which it sorts.
    pub(super) fn for_mixing(rows: &mut [Row], store: &Store, job: &Job) -> Result<Self> {
        rows.sort_by_key(|row| row.list);
        Self::new(rows, store, job.threads() > 1, job, |_, length, _| length)
    }

    /// `may_wait` gives, for a list, a length and the end of a panel, how many entries may be put off.
    fn new(
        rows: &[Row],
        store: &Store,
        for_team: bool,
        job: &Job,
        may_wait: impl Fn(List, usize, usize) -> usize,
    ) -> Result<Self> {
        let mut plan = Self { deferred: vec![0; rows.len()], members: Vec::new(), panels: Vec::new() };
        for start in (0..rows.len()).step_by(PANEL) {
            job.poll()?;
            let end = rows.len().min(start + PANEL);
            let keyed =
                (start..end).map(|row| (rows[row].list, store.polys[rows[row].element].tail.len(), row));
            let mut long: Vec<(List, usize, usize)> =
                keyed.filter(|&(_, length, _)| length >= SHORTEST).collect();
            long.sort_unstable();
            let mut batches = Vec::new();
            for batch in long
                .chunk_by(|a, b| a.0 == b.0)
                .flat_map(|group| group.rchunks(BATCH))
                .filter(|batch| batch.len() > 1 || for_team && batch[0].1 >= SHORTEST_ALONE)
            {
                let (list, shortest, _) = batch[0];
                let deferred = may_wait(list, shortest, end) as u32;
                batch.iter().for_each(|&(_, _, row)| plan.deferred[row] = deferred);
                batches.push(plan.members.len()..plan.members.len() + batch.len());
                plan.members.extend(batch.iter().map(|&(_, _, row)| row));
            }
            plan.panels.push(batches);
        }
        Ok(plan)
    }

    pub(super) fn deferred(&self, row: usize) -> usize {
        self.deferred[row] as usize
    }

    /// The rows of each batch of a panel.
    pub(super) fn batches(&self, panel: usize) -> impl Iterator<Item = &[usize]> {
        self.panels[panel].iter().map(|batch| &self.members[batch.clone()])
    }
}
