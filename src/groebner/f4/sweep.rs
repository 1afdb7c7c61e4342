//! Sweeps sixteen rows at a time through a matrix's reducers, in dense sums with delayed reduction.
//!
//! Each thread takes a sweep. Where there is only one, a team shares the batches of each panel: every
//! member adds into sums of its own, and a column's sums are gathered before it is read.

use std::ops::Range;

use super::matrix::{Matrix, Row};
use super::plan::{PANEL, Plan};
use super::store::Store;
use crate::Result;
use crate::arith::echelon::{Block, Echelon};
use crate::arith::kernel::{LANES, LaneFields, Lanes, Sums};
use crate::arith::pacing::{Pacer, filled};
use crate::arith::vectorised::{Instructions, prefetch};
use crate::context::{Job, Random};

/// Panels with fewer entries are not worth handing to other threads.
const PARALLEL_PANEL_ENTRIES: usize = 6000;
/// Gathering is serial, so each member of a team needs this many entries for each column.
const ENTRIES_PER_GATHERED_COLUMN: usize = 16;
/// Lists lie in the order in which they were found, so each is fetched this far ahead.
const ROWS_AHEAD: usize = 12;

/// The sixteen rows of one sweep.
pub(super) enum Source<'a> {
    Rows(&'a [Row]),
    /// Random combinations of all these rows, from this seed.
    Mixture(&'a [Row], &'a Plan, u64),
}

/// The sums of each thread that works on one sweep. The first are the result.
type Team = [Vec<Sums>];

pub(super) struct Sweeper<'a> {
    matrix: &'a Matrix,
    store: &'a Store,
    lanes: &'a LaneFields,
    job: &'a Job<'a>,
    plan: Plan,
    team_size: usize,
    /// One accumulator for each thread: empty until it is needed, and zero between sweeps.
    scratch: Vec<Vec<Sums>>,
}

impl<'a> Sweeper<'a> {
    pub(super) fn new(
        matrix: &'a Matrix,
        store: &'a Store,
        lanes: &'a LaneFields,
        job: &'a Job<'a>,
    ) -> Result<Self> {
        let entries: usize =
            matrix.reducers.iter().chain(&matrix.rows).map(|row| store.polys[row.element].tail.len()).sum();
        let threads = if entries < job.thresholds().parallel_matrix_entries { 1 } else { job.threads() };
        let team_size = (entries / (ENTRIES_PER_GATHERED_COLUMN * matrix.width().max(1))).clamp(1, threads);
        let plan = Plan::for_reducers(matrix, store, team_size > 1, job)?;
        Ok(Self { matrix, store, lanes, job, plan, team_size, scratch: vec![Vec::new(); threads] })
    }

    pub(super) fn threads(&self) -> usize {
        self.scratch.len()
    }

    /// The next rows, as one source for each thread.
    pub(super) fn next_sources(&self, rows: &'a [Row]) -> Vec<Source<'a>> {
        rows.chunks(LANES).take(self.threads()).map(Source::Rows).collect()
    }

    /// Reduces up to one source for each thread, by the reducers and by `echelon`.
    pub(super) fn sweep(&mut self, sources: Vec<Source>, echelon: &Echelon) -> Result<Vec<Block>> {
        let mut scratch = std::mem::take(&mut self.scratch);
        let teams = scratch.chunks_mut(if sources.len() == 1 { self.team_size } else { 1 });
        let (pivots, width) = (self.matrix.reducers.len(), self.matrix.width());
        let blocks = self.job.map(sources.into_iter().zip(teams).collect(), |(source, team)| {
            let new = team.iter_mut().filter(|sums| sums.len() < width).collect();
            self.job.map(new, |sums| filled(self.job, width, Sums::default()).map(|zeros| *sums = zeros))?;
            self.load(&source, team)?;
            self.clear_pivots(team)?;
            self.gather(pivots..width, team)?;
            echelon.reduce(0, &mut team[0][pivots..], self.job)
        });
        self.scratch = scratch;
        blocks
    }

    /// Sweeps the sources and adds them to `echelon`. Says for each lane whether it gave a pivot.
    pub(super) fn absorb(&mut self, sources: Vec<Source>, echelon: &mut Echelon) -> Result<Vec<bool>> {
        let (first, mut useful) = (echelon.groups().len(), Vec::new());
        for block in self.sweep(sources, echelon)? {
            let outcomes =
                echelon.insert(block, first, &mut self.scratch[0][self.matrix.reducers.len()..], self.job)?;
            useful.extend(outcomes.map(|outcome| outcome.is_pivot()));
        }
        Ok(useful)
    }

    fn load(&self, source: &Source, team: &mut Team) -> Result<()> {
        let mut pacer = Pacer::new(self.job);
        let mut add_with_lead = |row: &Row, start: usize, factors: &Lanes, sums: &mut [Sums]| {
            if let Some(lead) = row.lead {
                self.lanes.scatter(sums, &[lead], &[1_u32], factors);
            }
            self.add(row, start, factors, sums, &mut pacer)
        };
        match *source {
            Source::Rows(rows) => {
                for (index, row) in rows.iter().enumerate() {
                    let unit = Lanes(std::array::from_fn(|lane| u32::from(lane == index)));
                    add_with_lead(row, 0, &unit, &mut team[0])?;
                }
            }
            Source::Mixture(rows, plan, seed) => {
                let (field, mut random) = (self.lanes.fields()[0], Random::from_seed(seed));
                for (panel, members) in rows.chunks(PANEL).enumerate() {
                    let factors: Vec<Lanes> = members
                        .iter()
                        .map(|_| Lanes(std::array::from_fn(|_| field.random_element(&mut random))))
                        .collect();
                    for (index, (row, factors)) in members.iter().zip(&factors).enumerate() {
                        add_with_lead(row, plan.deferred(panel * PANEL + index), factors, &mut team[0])?;
                    }
                    self.add_batches(plan, panel, rows, &factors, team)?;
                }
            }
        }
        Ok(())
    }

    fn clear_pivots(&self, team: &mut Team) -> Result<()> {
        let (reducers, mut pacer) = (&self.matrix.reducers, Pacer::new(self.job));
        let mut factors = vec![Lanes::default(); PANEL.min(reducers.len())];
        for (panel, members) in reducers.chunks(PANEL).enumerate() {
            let columns = panel * PANEL..panel * PANEL + members.len();
            self.gather(columns.clone(), team)?;
            let sums = &mut team[0];
            Instructions::best().run(
                #[inline(always)]
                || {
                    for ((column, reducer), factors) in columns.zip(members).zip(&mut factors) {
                        *factors = Lanes::default();
                        reducers.get(column + ROWS_AHEAD).into_iter().for_each(|later| self.prefetch(later));
                        if !sums[column].is_zero() {
                            *factors = self.lanes.negate(&std::mem::take(&mut sums[column]));
                            if !factors.is_zero() {
                                self.add(reducer, self.plan.deferred(column), factors, sums, &mut pacer)?;
                            }
                        }
                    }
                    Result::Ok(())
                },
            )?;
            self.add_batches(&self.plan, panel, reducers, &factors, team)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn prefetch(&self, row: &Row) {
        let starts = [
            self.matrix.columns(row.list).first(),
            self.matrix.columns(row.list).get(16),
            self.store.polys[row.element].tail.first(),
        ];
        starts.into_iter().flatten().for_each(prefetch);
    }

    /// Adds a row's tail, from the entry `start` on.
    fn add(
        &self,
        row: &Row,
        start: usize,
        factors: &Lanes,
        sums: &mut [Sums],
        pacer: &mut Pacer,
    ) -> Result<()> {
        let tail = &self.store.polys[row.element].tail[start..];
        self.lanes.scatter(sums, &self.matrix.columns(row.list)[start..], tail, factors);
        pacer.step(tail.len())
    }

    /// Adds the parts of `rows` that `plan` puts off to the end of this panel.
    fn add_batches(
        &self,
        plan: &Plan,
        panel: usize,
        rows: &[Row],
        factors: &[Lanes],
        team: &mut Team,
    ) -> Result<()> {
        let entries = |members: &[usize]| members.len() * plan.deferred(members[0]);
        let is_large = || plan.batches(panel).map(entries).sum::<usize>() >= PARALLEL_PANEL_ENTRIES;
        let shares = if team.len() > 1 && is_large() { team.len() } else { 1 };
        let add_share = |(share, sums): (usize, &mut Vec<Sums>)| {
            let (mut live, mut pacer) = (Vec::new(), Pacer::new(self.job));
            for members in plan.batches(panel).skip(share).step_by(shares) {
                let tails = members
                    .iter()
                    .map(|&row| (&self.store.polys[rows[row].element].tail[..], factors[row % PANEL]));
                live.clear();
                live.extend(tails.filter(|(_, factors)| !factors.is_zero()));
                let columns = &self.matrix.columns(rows[members[0]].list)[..plan.deferred(members[0])];
                self.lanes.scatter_batch(sums, columns, &live);
                pacer.step(entries(members))?;
            }
            self.job.poll()
        };
        match shares {
            1 => add_share((0, &mut team[0])),
            _ => self.job.map(team.iter_mut().enumerate().collect(), add_share).map(drop),
        }
    }

    /// Moves these columns of the other members' sums into the first member's.
    fn gather(&self, columns: Range<usize>, team: &mut Team) -> Result<()> {
        let ((first, others), mut pacer) = (team.split_at_mut(1), Pacer::new(self.job));
        for sums in others {
            for (sum, column) in sums[columns.clone()].iter_mut().zip(columns.start as u32..) {
                pacer.step(LANES)?;
                if !sum.is_zero() {
                    let residues = self.lanes.reduce(&std::mem::take(sum));
                    self.lanes.scatter(&mut first[0], &[column], &[1_u32], &residues);
                }
            }
        }
        Ok(())
    }
}
