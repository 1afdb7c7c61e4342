//! Reduced row echelon form over a prime field, sixteen rows at a time.
//!
//! Rows are kept in groups of up to sixteen, stored by columns and reduced among themselves, so that
//! eliminating one group from a new block is a small matrix product.

use super::kernel::{LANES, LaneFields, Lanes, Sums};
use super::pacing::{Pacer, filled};
use crate::Result;
use crate::context::Job;

/// Sixteen rows, one in each lane, as their non-zero columns in ascending order.
#[derive(Clone, Default)]
pub(crate) struct Block {
    pub(crate) columns: Vec<u32>,
    pub(crate) entries: Vec<Lanes>,
}

impl Block {
    /// Takes the residues of `sums` and leaves zeros there.
    pub(crate) fn drain(lanes: &LaneFields, sums: &mut [Sums]) -> Self {
        let (columns, mut entries) = lanes.drain(sums);
        if entries.len() < entries.capacity() / 4 * 3 {
            entries.shrink_to_fit();
        }
        Self { columns, entries }
    }

    /// Writes the rows into `sums`, which must be zero.
    fn load(&self, sums: &mut [Sums]) {
        for (&column, &entries) in self.columns.iter().zip(&self.entries) {
            sums[column as usize] = entries.into();
        }
    }

    /// The non-zero entries of one row, by ascending column.
    pub(crate) fn row(&self, lane: usize) -> impl DoubleEndedIterator<Item = (u32, u32)> {
        let entries =
            self.columns.iter().zip(&self.entries).map(move |(&column, entries)| (column, entries.0[lane]));
        entries.filter(|&(_, entry)| entry != 0)
    }
}

/// Rows with a leading 1 at `pivots`, in the first lanes, and zeros at all earlier pivots.
pub(crate) struct Group {
    pub(crate) pivots: Vec<u32>,
    pub(crate) block: Block,
}

/// What became of a row that was added.
pub(crate) enum Outcome {
    Pivot,
    /// It depends on the rows before it, and this is left of it beyond the matrix's width.
    Dependent(Vec<(u32, u32)>),
}

impl Outcome {
    pub(crate) fn is_pivot(&self) -> bool {
        matches!(self, Self::Pivot)
    }
}

pub(crate) struct Echelon<'a> {
    lanes: &'a LaneFields,
    /// Columns from here on are carried along, and hold no pivots.
    width: usize,
    groups: Vec<Group>,
}

impl<'a> Echelon<'a> {
    /// All lanes must have the same prime.
    pub(crate) fn new(lanes: &'a LaneFields, width: usize) -> Self {
        Self { lanes, width, groups: Vec::new() }
    }

    pub(crate) fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// Eliminates the groups from `first` on from the rows in `sums`, and drains these.
    pub(crate) fn reduce(&self, first: usize, sums: &mut [Sums], job: &Job) -> Result<Block> {
        for group in &self.groups[first..] {
            job.poll()?;
            let mut factors = [Lanes::default(); LANES];
            for (factor, &pivot) in factors.iter_mut().zip(&group.pivots) {
                *factor = self.lanes.negate(&sums[pivot as usize]);
            }
            let factors = &factors[..group.pivots.len()];
            if !factors.iter().all(Lanes::is_zero) {
                self.lanes.scatter_rows(sums, &group.block.columns, &group.block.entries, factors);
            }
        }
        Ok(Block::drain(self.lanes, sums))
    }

    /// Adds a block from which the groups before `first` are already eliminated.
    /// `scratch` has room for all columns, and is zero before and after.
    pub(crate) fn insert(
        &mut self,
        mut block: Block,
        first: usize,
        scratch: &mut [Sums],
        job: &Job,
    ) -> Result<[Outcome; LANES]> {
        if first < self.groups.len() {
            block.load(scratch);
            block = self.reduce(first, scratch, job)?;
        }
        let field = self.lanes.fields()[0];
        let sums = &mut scratch[..block.columns.len()];
        sums.iter_mut().zip(&block.entries).for_each(|(sum, &entries)| *sum = entries.into());
        let positions: Vec<u32> = (0..sums.len() as u32).collect();
        let (mut pivots, mut row) = ([None; LANES], Vec::with_capacity(sums.len()));
        let mut outcomes = [const { Outcome::Dependent(Vec::new()) }; LANES];
        let mut pacer = Pacer::new(job);
        for (lane, pivot) in pivots.iter_mut().enumerate() {
            pacer.step(sums.len())?;
            row.clear();
            row.extend(sums.iter().map(|sum| field.reduce(sum.0[lane])));
            let Some(lead) = row.iter().position(|&entry| entry != 0) else { continue };
            if block.columns[lead] as usize >= self.width {
                let rest =
                    block.columns.iter().copied().zip(row.iter().copied()).filter(|&(_, entry)| entry != 0);
                outcomes[lane] = Outcome::Dependent(rest.collect());
                sums.iter_mut().for_each(|sum| sum.0[lane] = 0);
                continue;
            }
            let inverse = field.inv(row[lead]);
            let mut factors = Lanes(self.lanes.negate(&sums[lead]).0.map(|entry| field.mul(entry, inverse)));
            factors.0[lane] = inverse - 1;
            self.lanes.scatter(sums, &positions[lead..], &row[lead..], &factors);
            (*pivot, outcomes[lane]) = (Some(block.columns[lead]), Outcome::Pivot);
        }
        let mut rows = Block::drain(self.lanes, sums);
        rows.columns.iter_mut().for_each(|position| *position = block.columns[*position as usize]);
        let live: Vec<usize> = (0..LANES).filter(|&lane| pivots[lane].is_some()).collect();
        if live.last().is_some_and(|&last| last >= live.len()) {
            for entries in &mut rows.entries {
                *entries = Lanes(std::array::from_fn(|k| live.get(k).map_or(0, |&lane| entries.0[lane])));
            }
        }
        if !live.is_empty() {
            self.groups.push(Group { pivots: pivots.into_iter().flatten().collect(), block: rows });
        }
        Ok(outcomes)
    }

    /// The rows of the reduced echelon form, in the order in which their pivots were found.
    pub(crate) fn finish(mut self, job: &Job) -> Result<Vec<Group>> {
        let count = self.groups.len().saturating_sub(1);
        let workers = if count * self.width > 20_000 { job.threads() } else { count.min(1) };
        let shares = job.map((0..workers).collect(), |worker| {
            let mut sums = filled(job, self.width, Sums::default())?;
            let reduced = (worker..count).step_by(workers).map(|index| {
                self.groups[index].block.load(&mut sums);
                Ok((index, self.reduce(index + 1, &mut sums, job)?))
            });
            reduced.collect::<Result<Vec<_>>>()
        })?;
        for (index, block) in shares.into_iter().flatten() {
            self.groups[index].block = block;
        }
        Ok(self.groups)
    }
}
