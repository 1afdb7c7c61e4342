//! Puts the reduction of one matrix on the tape.

use hashbrown::HashMap;

use super::matrix::{Matrix, Row};
use super::store::Store;
use crate::groebner::Machine;
use crate::groebner::system::Terms;
use crate::groebner::tape::{self, Reduction, Step};

/// The rows of a matrix that the tape needs.
pub(super) struct Recorded<'a> {
    /// One for each result.
    pub(super) rows: &'a [Row],
    /// Those whose vanishing a proof must check.
    pub(super) zero_rows: &'a [Row],
    pub(super) echelon: bool,
}

/// If there is a tape, gives each of `results`, whose terms still name free columns, a slot.
pub(super) fn record(
    machine: &mut Machine,
    matrix: &Matrix,
    recorded: Recorded,
    results: &mut [Terms],
    store: &Store,
) {
    let Recorded { rows, zero_rows, echelon } = recorded;
    let Some(tape) = machine.tape.as_mut().filter(|_| !rows.is_empty() || !zero_rows.is_empty()) else {
        return;
    };
    results.iter_mut().for_each(|result| result.slot = tape.new_slot());
    // The tape gets only the reducers that the rows lead to, and what they all use of the lists.
    let (mut lists, mut places) = (Vec::<Vec<u32>>::new(), HashMap::new());
    let mut taped = |row: &Row, reached: &mut [bool]| {
        let (poly, list) = (&store.polys[row.element], *places.entry(row.list).or_insert(lists.len()));
        lists.resize_with(lists.len().max(list + 1), Vec::new);
        let new = matrix.columns(row.list).get(lists[list].len()..poly.tail.len()).unwrap_or_default();
        new.iter().chain(&row.lead).for_each(|&column| reached[column as usize] = true);
        lists[list].reserve_exact(new.len());
        lists[list].extend(new);
        tape::Row { lead: row.lead, list, slot: poly.slot }
    };
    let (mut reached, mut reducers) = (vec![false; matrix.width()], Vec::new());
    let [rows, zero_rows] =
        [rows, zero_rows].map(|rows| rows.iter().map(|row| taped(row, &mut reached)).collect());
    for (column, reducer) in matrix.reducers.iter().enumerate() {
        if reached[column] {
            reducers.push(taped(reducer, &mut reached));
        }
    }
    let support = |result: &Terms| result.terms.iter().map(|term| term.monomial).collect();
    tape.steps.push(Step::Reduce(Reduction {
        pivot_count: matrix.reducers.len(),
        free_count: matrix.free_count,
        lists,
        reducers,
        rows,
        zero_rows,
        echelon,
        results: results.iter().map(|result| (result.slot, support(result))).collect(),
    }));
}
