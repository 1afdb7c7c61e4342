//! Puts the reduction of one matrix on the tape.

use super::matrix::{Matrix, Row};
use super::store::Store;
use crate::groebner::system::Terms;
use crate::groebner::tape::{self, Reduction, Step, Tape};

/// The rows of a matrix that the tape needs.
pub(super) struct Recorded<'a> {
    /// One for each result.
    pub(super) rows: &'a [Row],
    /// Those whose vanishing a proof must check.
    pub(super) zero_rows: &'a [Row],
    pub(super) echelon: bool,
}

/// Gives each of `results`, whose terms still name free columns, a slot.
pub(super) fn record(
    tape: &mut Tape,
    matrix: &mut Matrix,
    recorded: Recorded,
    results: &mut [Terms],
    store: &Store,
) {
    let Recorded { rows, zero_rows, echelon } = recorded;
    if rows.is_empty() && zero_rows.is_empty() {
        return;
    }
    results.iter_mut().for_each(|result| result.slot = tape.new_slot());
    let taped = |rows: &[Row]| {
        let row =
            |row: &Row| tape::Row { lead: row.lead, list: row.list, slot: store.polys[row.element].slot };
        rows.iter().map(row).collect()
    };
    let reducers = reachable_reducers(matrix, &[rows, zero_rows].concat(), store);
    let support = |result: &Terms| result.terms.iter().map(|term| term.monomial).collect();
    tape.steps.push(Step::Reduce(Reduction {
        pivot_count: matrix.reducers.len(),
        free_count: matrix.free.len(),
        lists: std::mem::take(&mut matrix.lists),
        reducers: taped(&reducers),
        rows: taped(rows),
        zero_rows: taped(zero_rows),
        echelon,
        results: results.iter().map(|result| (result.slot, support(result))).collect(),
    }));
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
