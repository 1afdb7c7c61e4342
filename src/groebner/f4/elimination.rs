//! The linear algebra of F4: what the sweeps leave of the rows is brought to reduced echelon form.
//!
//! A row is *useful* if it gives a new pivot. Most rows of a large matrix are not: they reduce to zero,
//! and that is where the time goes. A *mixture*, a random combination of all the remaining rows, is useful
//! with a chance of at least 1 − 1/p as long as one of them is. So once rows start to vanish, mixtures take
//! their place, until so many in a row vanish that a missed pivot has a chance below 2^-80 (Monagan and
//! Pearce).

use super::matrix::{Matrix, Row};
use super::plan::Plan;
use super::recording::{Recorded, record};
use super::store::Store;
use super::sweep::{Source, Sweeper};
use crate::Result;
use crate::arith::echelon::{Block, Echelon};
use crate::arith::kernel::LANES;
use crate::context::{Job, Route};
use crate::groebner::Machine;
use crate::groebner::system::{Term, Terms};
use crate::groebner::tape::Slot;

const CERTAINTY_BITS: f64 = 80.0;

/// What the caller knows and needs of an echelon form.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    /// A bound on the number of useful rows.
    pub(super) most_new: Option<usize>,
    /// Whether a missed pivot would make the final result wrong.
    pub(super) needs_every_pivot: bool,
    /// The share of the rows that were useful in the matrix before.
    pub(super) last_yield: f64,
}

/// The normal form of each row. Terms have free columns in place of monomials, here and in [`echelon`].
pub(super) fn remainders(matrix: &Matrix, store: &Store, machine: &mut Machine) -> Result<Vec<Terms>> {
    let mut sweeper = Sweeper::new(matrix, store, &machine.lanes, machine.job)?;
    let (nothing, mut results) = (Echelon::new(&machine.lanes, matrix.free_count), Vec::new());
    while results.len() < matrix.rows.len() {
        let rest = &matrix.rows[results.len()..];
        let blocks = sweeper.sweep(sweeper.next_sources(rest), &nothing)?;
        let counts = rest.chunks(LANES).map(<[Row]>::len);
        results.extend(read_rows(blocks.into_iter().zip(counts), matrix.free_count, machine.job)?);
    }
    record(
        machine,
        matrix,
        Recorded { rows: &matrix.rows, zero_rows: &[], echelon: false },
        &mut results,
        store,
    );
    Ok(results)
}

/// The rows of the reduced echelon form that the matrix's rows add to its reducers, in no stated order.
pub(super) fn echelon(
    matrix: &Matrix,
    demand: Demand,
    store: &Store,
    machine: &mut Machine,
) -> Result<Vec<Terms>> {
    // One draw for the matrix, so that the machine's later choices do not depend on the threads.
    let (job, seed) = (machine.job, machine.random.word());
    let mut elimination = Elimination::new(matrix, demand, seed, store, machine)?;
    let needs_proof = demand.needs_every_pivot && (job.requires_proof() || machine.is_proving());
    // As a run ends, a few sweeps of mixtures replace many of rows. That alone must not cost the call its proof.
    let rows = matrix.rows.len() as f64;
    let mixtures = 2.0 * demand.last_yield * rows + elimination.zeros_needed.next_multiple_of(LANES) as f64;
    let is_ending = machine.tape.is_none() && !job.is_proved() && mixtures < rows;
    elimination.mostly_vanishes |= is_ending;
    let may_mix =
        job.may_take(Route::MixedRows) && !needs_proof && (is_ending || elimination.mixing_pays_after(LANES));
    match (may_mix, &machine.tape) {
        (false, _) => elimination.row_by_row()?,
        (true, None) => elimination.with_mixtures()?,
        (true, Some(_)) => elimination.with_probes()?,
    }
    // Whether it came to mixing depends on the threads, so the mere permission counts.
    if may_mix && demand.needs_every_pivot && elimination.missing > 0 {
        job.trust_chance();
    }
    let Elimination { sweeper, echelon, useful, vanished, .. } = elimination;
    drop(sweeper);
    let blocks = echelon.finish(job)?.into_iter().map(|group| (group.block, group.pivots.len()));
    let mut results = read_rows(blocks, matrix.free_count, job)?;
    let zero_rows = if needs_proof && machine.is_proving() { &vanished[..] } else { &[] };
    record(machine, matrix, Recorded { rows: &useful, zero_rows, echelon: true }, &mut results, store);
    Ok(results)
}

/// An echelon form in the making.
struct Elimination<'a> {
    sweeper: Sweeper<'a>,
    echelon: Echelon<'a>,
    store: &'a Store,
    job: &'a Job<'a>,
    /// The rows that are yet to be reduced, those that gave a pivot, and those that gave none.
    rest: &'a [Row],
    useful: Vec<Row>,
    vanished: Vec<Row>,
    /// At most this many pivots are still to come.
    missing: usize,
    /// Whether most rows are known or expected to vanish.
    mostly_vanishes: bool,
    /// When this many mixtures in a row vanish, no useful row is taken to be left.
    zeros_needed: usize,
    next_seed: u64,
}

impl<'a> Elimination<'a> {
    fn new(
        matrix: &'a Matrix,
        demand: Demand,
        seed: u64,
        store: &'a Store,
        machine: &'a Machine,
    ) -> Result<Self> {
        // Each mixture misses with the chance 1/p, and a run of misses could start after any pivot.
        let bits = CERTAINTY_BITS + (matrix.rows.len() as f64 + 1.0).log2();
        Ok(Self {
            sweeper: Sweeper::new(matrix, store, &machine.lanes, machine.job)?,
            echelon: Echelon::new(&machine.lanes, matrix.free_count),
            store,
            job: machine.job,
            rest: &matrix.rows,
            useful: Vec::new(),
            vanished: Vec::new(),
            missing: demand.most_new.unwrap_or(usize::MAX).min(matrix.free_count),
            mostly_vanishes: demand
                .most_new
                .is_some_and(|most| most < (matrix.rows.len() / 2).saturating_sub(2 * LANES)),
            zeros_needed: (bits / f64::from(machine.field.prime()).log2()).ceil() as usize,
            next_seed: seed,
        })
    }

    fn is_done(&self) -> bool {
        self.rest.is_empty() || self.missing == 0
    }

    /// Whether, `count` rows from now, so many are left that mixtures would be fewer.
    fn mixing_pays_after(&self, count: usize) -> bool {
        self.rest.len() > count + self.zeros_needed + 2 * LANES
    }

    /// The general way.
    fn row_by_row(&mut self) -> Result<()> {
        while !self.is_done() {
            self.reduce_next_rows()?;
        }
        Ok(())
    }

    /// Reduces rows until a quarter of a batch vanishes, and mixtures from then on.
    fn with_mixtures(&mut self) -> Result<()> {
        let mut mixing = self.mostly_vanishes;
        while !mixing && !self.is_done() {
            let (tried, gained) = self.reduce_next_rows()?;
            mixing = 4 * gained <= 3 * tried && self.mixing_pays_after(0);
        }
        if self.is_done() {
            return Ok(());
        }
        let (mut rows, mut zeros) = (self.rest.to_vec(), 0);
        let plan = Plan::for_mixing(&mut rows, self.store, self.job)?;
        while zeros < self.zeros_needed && self.missing > 0 {
            let sweeps = self.sweeper.threads().min(self.missing.min(rows.len()).div_ceil(LANES));
            let mixtures = (0..sweeps).map(|_| self.mixture(&rows, &plan)).collect();
            for is_useful in self.sweeper.absorb(mixtures, &mut self.echelon)? {
                zeros = if is_useful { 0 } else { zeros + 1 };
                self.missing = self.missing.saturating_sub(is_useful.into());
            }
        }
        Ok(())
    }

    /// A tape needs the useful rows themselves. So after a batch that vanishes whole, mixtures only ask
    /// whether any is left; and each time that one is, the next question waits longer.
    fn with_probes(&mut self) -> Result<()> {
        let mut next_probe = 0;
        while !self.is_done() {
            let (_, gained) = self.reduce_next_rows()?;
            let done = self.useful.len() + self.vanished.len();
            if gained == 0 && done >= next_probe && self.mixing_pays_after(0) {
                if !self.finds_useful_mixture()? {
                    break;
                }
                next_probe = done + done / 4 + 2 * LANES;
            }
        }
        Ok(())
    }

    fn finds_useful_mixture(&mut self) -> Result<bool> {
        let mut rows = self.rest.to_vec();
        let plan = Plan::for_mixing(&mut rows, self.store, self.job)?;
        for _ in 0..self.zeros_needed.div_ceil(LANES) {
            let mixture = self.mixture(&rows, &plan);
            if !self.sweeper.sweep(vec![mixture], &self.echelon)?[0].columns.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Sixteen new mixtures.
    fn mixture<'rows>(&mut self, rows: &'rows [Row], plan: &'rows Plan) -> Source<'rows> {
        self.job.took(Route::MixedRows);
        self.next_seed = self.next_seed.wrapping_add(1);
        Source::Mixture(rows, plan, self.next_seed)
    }

    /// Reduces up to sixteen rows on each thread. Gives their number, and that of the useful ones.
    fn reduce_next_rows(&mut self) -> Result<(usize, usize)> {
        let outcomes = self.sweeper.absorb(self.sweeper.next_sources(self.rest), &mut self.echelon)?;
        let (tried, rest) = self.rest.split_at(outcomes.len().min(self.rest.len()));
        let before = self.useful.len();
        for (&row, is_useful) in tried.iter().zip(outcomes) {
            if is_useful { &mut self.useful } else { &mut self.vanished }.push(row);
        }
        let gained = self.useful.len() - before;
        (self.rest, self.missing) = (rest, self.missing.saturating_sub(gained));
        Ok((tried.len(), gained))
    }
}

/// The terms of so many rows of each block.
fn read_rows(blocks: impl Iterator<Item = (Block, usize)>, width: usize, job: &Job) -> Result<Vec<Terms>> {
    let mut blocks: Vec<_> = blocks.map(|(block, count)| (block, count, Vec::new())).collect();
    job.split(&mut blocks, 3 * LANES * width, |_, blocks| {
        for (block, count, rows) in blocks {
            let (block, mut lengths) = (std::mem::take(block), [0_u32; LANES]);
            for entries in &block.entries {
                lengths
                    .iter_mut()
                    .zip(entries.0)
                    .for_each(|(length, entry)| *length += u32::from(entry != 0));
            }
            for (lane, &length) in lengths[..*count].iter().enumerate() {
                let mut terms = Vec::with_capacity(length as usize + 1);
                terms.extend(block.row(lane).zip(0..).map(|((monomial, value), source)| Term {
                    monomial,
                    value,
                    source,
                }));
                rows.push(Terms { terms, slot: Slot::NONE });
            }
        }
    })?;
    Ok(blocks.into_iter().flat_map(|(_, _, rows)| rows).collect())
}
