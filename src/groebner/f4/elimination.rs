//! The linear algebra of F4: sixteen rows at a time are swept through the reducers, and what is left
//! on the free columns is brought to reduced echelon form.
//!
//! Most rows of a large matrix reduce to zero. Once they start to, random combinations of the
//! remaining rows take their place, until so many in a row vanish that a missed pivot has a
//! probability below 2^-80 (Monagan and Pearce).

use super::matrix::{Matrix, Row};
use super::plan::{PANEL, Plan};
use super::store::Store;
use crate::Result;
use crate::arith::echelon::{Block, Echelon, Group};
use crate::arith::kernel::{LANES, LaneFields, Lanes, Sums};
use crate::context::{Job, Random};
use crate::groebner::Machine;
use crate::groebner::system::{Term, Terms};
use crate::groebner::tape::{self, Reduction, Slot, Step, Tape};

const CERTAINTY_BITS: f64 = 80.0;
/// Matrices with fewer entries are not worth handing to other threads.
const PARALLEL_ENTRIES: usize = 100_000;

/// The sixteen rows of one sweep.
enum Source<'a> {
    Rows(&'a [Row]),
    /// Random combinations of all these rows, from this seed.
    Mixture(&'a [Row], &'a Plan, u64),
}

struct Sweeper<'a> {
    matrix: &'a Matrix,
    store: &'a Store,
    lanes: &'a LaneFields,
    job: &'a Job<'a>,
    plan: Plan,
    /// One zeroed accumulator for each thread.
    scratch: Vec<Vec<Sums>>,
}

impl<'a> Sweeper<'a> {
    fn new(matrix: &'a Matrix, store: &'a Store, lanes: &'a LaneFields, job: &'a Job<'a>) -> Result<Self> {
        let entries: usize =
            matrix.reducers.iter().chain(&matrix.rows).map(|row| store.polys[row.element].tail.len()).sum();
        let threads =
            if entries < PARALLEL_ENTRIES { 1 } else { job.threads().min(matrix.rows.len().div_ceil(LANES)) };
        job.reserve(threads * matrix.width() * size_of::<Sums>())?;
        let scratch = (0..threads).map(|_| vec![Sums::default(); matrix.width()]).collect();
        Ok(Self { matrix, store, lanes, job, plan: Plan::for_reducers(matrix, store), scratch })
    }

    /// Reduces up to one source for each thread, by the reducers and by `echelon`.
    fn sweep(&mut self, sources: Vec<Source>, echelon: &Echelon) -> Result<Vec<Block>> {
        let mut scratch = std::mem::take(&mut self.scratch);
        let blocks = self.job.map(sources.into_iter().zip(&mut scratch).collect(), |(source, sums)| {
            self.load(&source, sums)?;
            self.clear_pivots(sums)?;
            echelon.reduce(0, &mut sums[self.matrix.reducers.len()..], self.job)
        });
        self.scratch = scratch;
        blocks
    }

    /// Adds a row's tail, from the entry `start` on.
    fn add(&self, row: &Row, start: usize, factors: &Lanes, sums: &mut [Sums]) {
        let tail = &self.store.polys[row.element].tail;
        self.lanes.scatter(sums, &self.matrix.lists[row.list][start..], &tail[start..], factors);
    }

    /// Adds the parts of `rows` that `plan` puts off to the end of this panel.
    fn add_batches(
        &self,
        plan: &Plan,
        panel: usize,
        rows: &[Row],
        factors: &[Lanes],
        sums: &mut [Sums],
    ) -> Result<()> {
        let mut live = Vec::new();
        for members in plan.batches(panel) {
            let entries = members
                .iter()
                .map(|&row| (&self.store.polys[rows[row].element].tail[..], factors[row % PANEL]));
            live.clear();
            live.extend(entries.filter(|(_, factors)| !factors.is_zero()));
            self.lanes.scatter_batch(
                sums,
                &self.matrix.lists[rows[members[0]].list][..plan.deferred(members[0])],
                &live,
            );
        }
        self.job.poll()
    }

    fn load(&self, source: &Source, sums: &mut [Sums]) -> Result<()> {
        let add_with_lead = |row: &Row, start: usize, factors: &Lanes, sums: &mut [Sums]| {
            if let Some(lead) = row.lead {
                self.lanes.scatter(sums, &[lead], &[1_u32], factors);
            }
            self.add(row, start, factors, sums);
        };
        match *source {
            Source::Rows(rows) => {
                for (index, row) in rows.iter().enumerate() {
                    add_with_lead(row, 0, &Lanes(std::array::from_fn(|lane| u32::from(lane == index))), sums);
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
                        add_with_lead(row, plan.deferred(panel * PANEL + index), factors, sums);
                    }
                    self.add_batches(plan, panel, rows, &factors, sums)?;
                }
            }
        }
        Ok(())
    }

    fn clear_pivots(&self, sums: &mut [Sums]) -> Result<()> {
        let reducers = &self.matrix.reducers;
        let mut factors = vec![Lanes::default(); PANEL.min(reducers.len())];
        for (panel, members) in reducers.chunks(PANEL).enumerate() {
            for ((column, reducer), factors) in (panel * PANEL..).zip(members).zip(&mut factors) {
                *factors = Lanes::default();
                if !sums[column].is_zero() {
                    *factors = self.lanes.negate(&std::mem::take(&mut sums[column]));
                    if !factors.is_zero() {
                        self.add(reducer, self.plan.deferred(column), factors, sums);
                    }
                }
            }
            self.add_batches(&self.plan, panel, reducers, &factors, sums)?;
        }
        Ok(())
    }

    /// Sweeps the sources and adds them to `echelon`. Says for each lane whether it gave a pivot.
    fn absorb(&mut self, sources: Vec<Source>, echelon: &mut Echelon) -> Result<Vec<bool>> {
        let (first, mut useful) = (echelon.groups().len(), Vec::new());
        for block in self.sweep(sources, echelon)? {
            let outcomes =
                echelon.insert(block, first, &mut self.scratch[0][self.matrix.reducers.len()..], self.job)?;
            useful.extend(outcomes.map(|outcome| outcome.is_pivot()));
        }
        Ok(useful)
    }

    /// The next rows, as one source for each thread.
    fn next_sources(&self, rows: &'a [Row]) -> Vec<Source<'a>> {
        rows.chunks(LANES).take(self.scratch.len()).map(Source::Rows).collect()
    }
}

/// The normal form of each row.
pub(super) fn remainders(matrix: Matrix, store: &Store, machine: &mut Machine) -> Result<Vec<Terms>> {
    let mut sweeper = Sweeper::new(&matrix, store, &machine.lanes, machine.job)?;
    let (nothing, mut results) = (Echelon::new(&machine.lanes, matrix.free.len()), Vec::new());
    while results.len() < matrix.rows.len() {
        for block in sweeper.sweep(sweeper.next_sources(&matrix.rows[results.len()..]), &nothing)? {
            let count = LANES.min(matrix.rows.len() - results.len());
            results.extend((0..count).map(|lane| read_row(&block, lane)));
        }
    }
    let rows = matrix.rows.clone();
    Ok(conclude(matrix, &rows, results, false, store, machine.tape.as_mut()))
}

/// The rows of the reduced echelon form that the rows add to the reducers. There are no more than
/// `most_new`, where that is known.
pub(super) fn echelon(
    matrix: Matrix,
    most_new: Option<usize>,
    store: &Store,
    machine: &mut Machine,
) -> Result<Vec<Terms>> {
    let mut sweeper = Sweeper::new(&matrix, store, &machine.lanes, machine.job)?;
    let mut echelon = Echelon::new(&machine.lanes, matrix.free.len());
    let zeros_needed =
        (CERTAINTY_BITS + (matrix.rows.len() as f64 + 1.0).log2()) / f64::from(machine.field.prime()).log2();
    let zeros_needed = zeros_needed.ceil() as usize;
    // One draw for the matrix, so that the machine's later choices do not depend on the threads.
    let (seed, mut drawn) = (machine.random.word(), 0);
    let (mut rest, mut useful_rows, mut next_probe) = (&matrix.rows[..], Vec::<Row>::new(), 0);
    let most = most_new.unwrap_or(usize::MAX).min(matrix.free.len());
    // Where most rows are known to vanish, none is tried alone.
    let mix_at_once =
        machine.tape.is_none() && most_new.is_some_and(|most| 2 * (most + 2 * LANES) < rest.len());
    while !rest.is_empty() && useful_rows.len() < most {
        let sources = if mix_at_once { Vec::new() } else { sweeper.next_sources(rest) };
        let (useful, before) = (sweeper.absorb(sources, &mut echelon)?, useful_rows.len());
        useful_rows.extend(rest.iter().zip(&useful).filter(|&(_, &useful)| useful).map(|(&row, _)| row));
        rest = &rest[useful.len().min(rest.len())..];
        let (gained, done) = (useful_rows.len() - before, matrix.rows.len() - rest.len());
        if !mix_at_once
            && (4 * gained > 3 * useful.len()
                || rest.len() <= zeros_needed + 2 * LANES
                || useful_rows.len() == most)
        {
            continue;
        }
        if machine.tape.is_some() && (gained > 0 || done < next_probe) {
            continue;
        }
        let (threads, mut mixed) = (sweeper.scratch.len() as u64, rest.to_vec());
        let plan = Plan::for_mixing(&mut mixed, store);
        let mut mixtures = |count: u64| {
            drawn += count;
            (drawn - count..drawn)
                .map(|index| Source::Mixture(&mixed, &plan, seed.wrapping_add(index)))
                .collect()
        };
        if machine.tape.is_none() {
            let (mut zeros, mut missing) = (0, most - useful_rows.len());
            while zeros < zeros_needed && missing > 0 {
                let useful =
                    sweeper.absorb(mixtures(threads.min(missing.div_ceil(LANES) as u64)), &mut echelon)?;
                missing = missing.saturating_sub(useful.iter().filter(|&&useful| useful).count());
                zeros = useful.iter().fold(zeros, |zeros, &useful| if useful { 0 } else { zeros + 1 });
            }
            break;
        }
        // A tape needs the useful rows themselves, so a mixture only asks whether any is left.
        debug_assert!(zeros_needed <= LANES, "tapes are recorded modulo large primes");
        if sweeper.sweep(mixtures(1), &echelon)?[0].columns.is_empty() {
            break;
        }
        next_probe = done + done / 4 + 2 * LANES;
    }
    drop(sweeper);
    let groups = echelon.finish(machine.job)?;
    let mut groups: Vec<(Group, Vec<Terms>)> = groups.into_iter().map(|group| (group, Vec::new())).collect();
    machine.job.split(&mut groups, 3 * LANES * matrix.free.len(), |_, groups| {
        for (group, rows) in groups {
            let block = std::mem::take(&mut group.block);
            rows.extend((0..group.pivots.len()).map(|lane| read_row(&block, lane)));
        }
    })?;
    let results = groups.into_iter().flat_map(|(_, rows)| rows).collect();
    Ok(conclude(matrix, &useful_rows, results, true, store, machine.tape.as_mut()))
}

/// A row's terms, with free columns where the monomials will be.
fn read_row(block: &Block, lane: usize) -> Terms {
    let mut terms = Vec::with_capacity(block.row(lane).count());
    terms.extend(block.row(lane).zip(0..).map(|((monomial, value), source)| Term {
        monomial,
        value,
        source,
    }));
    Terms { terms, slot: Slot::NONE }
}

/// Records that `rows` gave `results`, and gives these their monomials.
fn conclude(
    mut matrix: Matrix,
    rows: &[Row],
    mut results: Vec<Terms>,
    echelon: bool,
    store: &Store,
    tape: Option<&mut Tape>,
) -> Vec<Terms> {
    if let Some(tape) = tape.filter(|_| !results.is_empty()) {
        results.iter_mut().for_each(|result| result.slot = tape.new_slot());
        let taped =
            |row: &Row| tape::Row { lead: row.lead, list: row.list, slot: store.polys[row.element].slot };
        let reducers = reachable_reducers(&mut matrix, rows, store).iter().map(taped).collect();
        let support = |result: &Terms| result.terms.iter().map(|term| term.monomial).collect();
        tape.steps.push(Step::Reduce(Reduction {
            pivot_count: matrix.reducers.len(),
            free_count: matrix.free.len(),
            lists: std::mem::take(&mut matrix.lists),
            reducers,
            rows: rows.iter().map(taped).collect(),
            echelon,
            results: results.iter().map(|result| (result.slot, support(result))).collect(),
        }));
    }
    for term in results.iter_mut().flat_map(|result| &mut result.terms) {
        term.monomial = matrix.free[term.monomial as usize];
    }
    results
}

/// The reducers that `rows` lead to. The lists are cut down to what these and the rows use.
fn reachable_reducers(matrix: &mut Matrix, rows: &[Row], store: &Store) -> Vec<Row> {
    let (mut reached, mut used) = (vec![false; matrix.width()], vec![0; matrix.lists.len()]);
    let mut visit = |row: &Row, reached: &mut [bool]| {
        let length = store.polys[row.element].tail.len().max(used[row.list]);
        let columns = matrix.lists[row.list][used[row.list]..length].iter().chain(&row.lead);
        columns.for_each(|&column| reached[column as usize] = true);
        used[row.list] = length;
    };
    rows.iter().for_each(|row| visit(row, &mut reached));
    let mut reducers = Vec::new();
    for (column, reducer) in matrix.reducers.iter().enumerate() {
        if reached[column] {
            visit(reducer, &mut reached);
            reducers.push(*reducer);
        }
    }
    for (list, length) in matrix.lists.iter_mut().zip(used) {
        list.truncate(length);
        list.shrink_to_fit();
    }
    reducers
}
