//! The linear algebra of F4: what the sweeps leave of the rows is brought to reduced echelon form.
//!
//! Most rows of a large matrix reduce to zero. Once they start to, random combinations of the
//! remaining rows take their place, until so many in a row vanish that a missed pivot has a
//! probability below 2^-80 (Monagan and Pearce).

use super::matrix::{Matrix, Row};
use super::plan::Plan;
use super::store::Store;
use super::sweep::{Source, Sweeper};
use crate::Result;
use crate::arith::echelon::{Block, Echelon, Group};
use crate::arith::kernel::LANES;
use crate::groebner::Machine;
use crate::groebner::system::{Term, Terms};
use crate::groebner::tape::{self, Reduction, Slot, Step, Tape};

const CERTAINTY_BITS: f64 = 80.0;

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
        let (threads, mut mixed) =
            (sweeper.threads().min(matrix.rows.len().div_ceil(LANES)) as u64, rest.to_vec());
        let plan = Plan::for_mixing(&mut mixed, store, machine.job)?;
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
