//! Runs a tape modulo sixteen other primes at once, one in each lane.
//!
//! A prime fails if a pivot vanishes modulo it, or if it leaves an entry where the tape has none.

use super::tape::{ONE, Reduction, Row, Slot, Step, Tape, ZERO};
use crate::Result;
use crate::arith::kernel::{LANES, LaneFields, Lanes, Sums};
use crate::context::Job;

pub(super) struct Replay<'a> {
    lanes: &'a LaneFields,
    job: &'a Job<'a>,
    slots: Vec<Vec<Lanes>>,
    pub(super) failed: [bool; LANES],
}

impl<'a> Replay<'a> {
    pub(super) fn run(
        tape: &Tape,
        inputs: Vec<Vec<Lanes>>,
        lanes: &'a LaneFields,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let mut replay = Self { lanes, job, slots: inputs, failed: [false; LANES] };
        replay.slots.resize(tape.slot_count, Vec::new());
        let last_reads = tape.last_reads();
        for (index, step) in tape.steps.iter().enumerate() {
            match step {
                Step::Select { from, sources, to } => {
                    let pick = |&source: &u32| match source {
                        ONE => Lanes::ONE,
                        ZERO => Lanes::default(),
                        source => replay.slots[from.0][source as usize],
                    };
                    replay.slots[to.0] = sources.iter().map(pick).collect();
                }
                Step::Reduce(reduction) => replay.reduce(reduction)?,
            }
            for slot in step.reads().iter().filter(|slot| last_reads[slot.0] == index) {
                replay.slots[slot.0] = Vec::new();
            }
        }
        Ok(replay)
    }

    pub(super) fn values(&self, slot: Slot, lane: usize) -> Vec<u32> {
        self.slots[slot.0].iter().map(|entry| entry.0[lane]).collect()
    }

    fn reduce(&mut self, step: &Reduction) -> Result<()> {
        self.job.reserve((step.rows.len() + 2) * step.free_count * size_of::<Lanes>())?;
        let mut sums = vec![Sums::default(); step.pivot_count + step.free_count];
        let mut reduced: Vec<SparseRow> = Vec::with_capacity(step.rows.len());
        for (row, (_, support)) in step.rows.iter().zip(&step.results) {
            self.sweep(step, row, &mut sums)?;
            let free = &mut sums[step.pivot_count..];
            if step.echelon {
                self.eliminate(&reduced, free)?;
            }
            let mut row = SparseRow::drain(self.lanes, free);
            if step.echelon {
                self.normalize(&mut row, support[0], free);
            }
            reduced.push(row);
        }
        let free = &mut sums[step.pivot_count..];
        for (index, (_, support)) in step.results.iter().enumerate().rev() {
            let row = &reduced[index];
            row.columns
                .iter()
                .zip(&row.entries)
                .for_each(|(&column, &entry)| free[column as usize] = entry.into());
            if step.echelon {
                self.eliminate(&reduced[index + 1..], free)?;
            }
            let entries: Vec<Lanes> = support
                .iter()
                .map(|&column| self.lanes.reduce(&std::mem::take(&mut free[column as usize])))
                .collect();
            SparseRow::drain(self.lanes, free).entries.iter().for_each(|stray| self.fail_unless_zero(stray));
            reduced[index] = SparseRow { columns: support.clone(), entries };
        }
        step.results.iter().zip(reduced).for_each(|((slot, _), row)| self.slots[slot.0] = row.entries);
        Ok(())
    }

    /// Loads a row and clears the reducers' columns from it.
    fn sweep(&self, step: &Reduction, row: &Row, sums: &mut [Sums]) -> Result<()> {
        if let Some(lead) = row.lead {
            sums[lead as usize] = Lanes::ONE.into();
        }
        self.lanes.scatter(sums, &step.lists[row.list], &self.slots[row.slot.0], &Lanes::ONE);
        for (index, reducer) in step.reducers.iter().enumerate() {
            if index % 256 == 0 {
                self.job.poll()?;
            }
            let Some(sum) = reducer.lead.map(|lead| &mut sums[lead as usize]).filter(|sum| !sum.is_zero())
            else {
                continue;
            };
            let factors = self.lanes.negate(&std::mem::take(sum));
            self.lanes.scatter(sums, &step.lists[reducer.list], &self.slots[reducer.slot.0], &factors);
        }
        Ok(())
    }

    /// Clears the pivots of `rows`, which lead with 1.
    fn eliminate(&self, rows: &[SparseRow], sums: &mut [Sums]) -> Result<()> {
        for rows in rows.chunks(256) {
            self.job.poll()?;
            for row in rows {
                let factors = self.lanes.negate(&sums[row.columns[0] as usize]);
                if !factors.is_zero() {
                    self.lanes.scatter(sums, &row.columns, &row.entries, &factors);
                }
            }
        }
        Ok(())
    }

    /// Makes `row` start with 1 in the column `pivot`.
    fn normalize(&mut self, row: &mut SparseRow, pivot: u32, scratch: &mut [Sums]) {
        let start = row.columns.partition_point(|&column| column < pivot);
        row.entries[..start].iter().for_each(|stray| self.fail_unless_zero(stray));
        let lead = if row.columns.get(start) == Some(&pivot) { row.entries[start] } else { Lanes::default() };
        self.failed.iter_mut().zip(lead.0).for_each(|(failed, entry)| *failed |= entry == 0);
        let inverses = Lanes(std::array::from_fn(|lane| self.lanes.fields()[lane].inv(lead.0[lane])));
        self.lanes.scatter(scratch, &row.columns[start..], &row.entries[start..], &inverses);
        scratch[pivot as usize] = Lanes::ONE.into();
        *row = SparseRow::drain(self.lanes, scratch);
    }

    fn fail_unless_zero(&mut self, entries: &Lanes) {
        self.failed.iter_mut().zip(entries.0).for_each(|(failed, entry)| *failed |= entry != 0);
    }
}

/// One row modulo sixteen primes has the layout of sixteen rows modulo one.
type SparseRow = crate::arith::echelon::Block;
