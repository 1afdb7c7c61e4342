//! The simplex method on a dense dictionary in floating point, for programs so small that a solve takes
//! microseconds. Nothing relies on its answers.

use super::basis::Basis;
use super::floats::{add_multiple, dot, largest, ratio_test};
use crate::arith::vectorised::Instructions;

/// Narrower rows gain nothing from wide vectors.
const WIDE: usize = 24;
/// Room for the number of any row or column.
pub(super) const INDEX_BITS: i64 = (1 << 26) - 1;

#[derive(Clone, Copy)]
pub(crate) enum Place {
    Row(usize),
    Column(usize),
}

/// Where [`Tableau::seek`] ended.
pub(crate) enum Search {
    Feasible,
    /// Nothing moves the quantity of this row towards its bound.
    Stuck(usize),
    GaveUp,
}

/// Quantities that are not negative: some variables, and then some affine functions of them.
#[derive(Default)]
pub(crate) struct Tableau {
    /// A row for each basic quantity: its rate along the quantity of each column, and then its value.
    entries: Vec<f64>,
    width: usize,
    basic: Vec<usize>,
    columns: Vec<usize>,
    places: Vec<Place>,
    /// The quantities that must be 0.
    pub(crate) is_tight: Vec<bool>,
}

impl Tableau {
    /// Starts anew at the origin, with nothing tight. It gives the zeros in which the caller writes each
    /// function: its coefficients, and then its constant.
    pub(crate) fn reset(
        &mut self,
        variables: usize,
        functions: usize,
    ) -> std::slice::ChunksExactMut<'_, f64> {
        fn refill<T>(list: &mut Vec<T>, items: impl Iterator<Item = T>) {
            list.clear();
            list.extend(items);
        }
        self.width = variables + 1;
        refill(&mut self.columns, 0..variables);
        refill(&mut self.basic, variables..variables + functions);
        refill(&mut self.places, (0..variables).map(Place::Column).chain((0..functions).map(Place::Row)));
        refill(&mut self.is_tight, std::iter::repeat_n(false, variables + functions));
        refill(&mut self.entries, std::iter::repeat_n(0.0, functions * self.width));
        self.entries.chunks_exact_mut(self.width)
    }

    /// About the steps of a pivot.
    pub(crate) fn work(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(crate) fn place(&self, quantity: usize) -> Place {
        self.places[quantity]
    }

    #[inline]
    pub(crate) fn value(&self, quantity: usize) -> f64 {
        match self.places[quantity] {
            Place::Row(row) => self.row(row)[self.width - 1],
            Place::Column(_) => 0.0,
        }
    }

    #[inline]
    pub(crate) fn set_value(&mut self, row: usize, value: f64) {
        self.entries[(row + 1) * self.width - 1] = value;
    }

    #[inline]
    fn row(&self, row: usize) -> &[f64] {
        &self.entries[row * self.width..][..self.width]
    }

    pub(super) fn quantity(&self, row: usize) -> usize {
        self.basic[row]
    }

    pub(super) fn basis(&self) -> Basis {
        let variables = self.basic.iter().copied().filter(|&quantity| quantity < self.width - 1).collect();
        Basis {
            variables,
            rows: self.columns.iter().filter_map(|at| at.checked_sub(self.width - 1)).collect(),
        }
    }

    /// The functions that a row combines, by their indices and with their multipliers. The combination has
    /// the row's value at the point, and is signed so that this is not positive.
    pub(crate) fn multipliers(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        let sign = if self.row(row)[self.width - 1] > 0.0 { -1.0 } else { 1.0 };
        let others =
            self.columns.iter().zip(self.row(row)).map(move |(&quantity, rate)| (quantity, -sign * rate));
        let all = others.chain([(self.basic[row], sign)]);
        all.filter_map(|(quantity, multiplier)| Some((quantity.checked_sub(self.width - 1)?, multiplier)))
    }

    /// Adds a small part of each basic variable to a row that is stuck. Unless there are ties it stays stuck,
    /// and its multipliers then have room for rounding errors.
    pub(super) fn add_margin(&mut self, row: usize, part: f64) {
        let mut sum = self.row(row).to_vec();
        let part = -part * sum[self.width - 1].signum();
        for other in (0..self.basic.len()).filter(|&other| other != row && self.basic[other] < self.width - 1)
        {
            add_multiple(&mut sum, part, self.row(other));
        }
        self.entries[row * self.width..][..self.width].copy_from_slice(&sum);
    }

    /// The column that is not tight and has the largest `gain` from its rate in a row, if that is above
    /// `floor`.
    #[inline]
    pub(crate) fn steepest_column(&self, row: usize, gain: impl Fn(f64) -> f64, floor: f64) -> Option<usize> {
        let rates = self.row(row);
        steepest(rates.iter().map(|&rate| gain(rate)), &self.columns, &self.is_tight)
            .filter(|&column| gain(rates[column]) > floor)
    }

    /// A step of the primal method, to the other end of an edge. False if it has none.
    pub(crate) fn advance(&mut self, column: usize, least_pivot: f64, tolerance: f64) -> bool {
        let rows = self.entries.chunks_exact(self.width).enumerate();
        let rooms = rows.map(|(index, row)| (index, row[self.width - 1], -row[column]));
        let Some(row) = ratio_test(rooms, least_pivot, tolerance) else { return false };
        self.set_value(row, self.row(row)[self.width - 1].max(0.0));
        self.pivot(row, column);
        true
    }

    /// The dual method without an objective, from the origin, for at most `patience` steps after those that
    /// tight rows take. Numbers below `tolerance` count as 0. The first `shares` variables are known to add
    /// up to at most 1, so their small rates cannot help.
    pub(crate) fn seek(&mut self, patience: usize, tolerance: f64, shares: usize) -> Search {
        let last = self.width - 1;
        for row in 0..self.basic.len() {
            if self.is_tight[self.basic[row]] {
                let value = self.row(row)[last];
                let column = match -value.signum() {
                    sign if value.abs() > tolerance => {
                        self.steepest_column(row, |rate| sign * rate, tolerance)
                    }
                    _ => self.steepest_column(row, f64::abs, tolerance),
                };
                match column {
                    Some(column) => self.pivot(row, column),
                    None if value.abs() > tolerance => return Search::Stuck(row),
                    None => self.entries[row * self.width..][..self.width].fill(0.0),
                }
            }
        }
        for _ in 0..=patience {
            let rows =
                self.entries.chunks_exact(self.width).enumerate().filter(|(_, row)| row[last] < -tolerance);
            let distances =
                rows.map(|(index, row)| (index, row[last].powi(2) / (1.0 + dot(&row[..last], row))));
            let Some(row) = largest(distances, 0.0) else { return Search::Feasible };
            let Some(column) = self.steepest_column(row, |rate| rate, tolerance) else {
                return Search::Stuck(row);
            };
            let (rates, far) = (self.row(row), -0.99 * self.row(row)[last]);
            let is_no_help = |(&quantity, &rate): (&usize, &f64)| {
                quantity < shares || rate <= tolerance || self.is_tight[quantity]
            };
            if self.columns[column] < shares
                && rates[column] < far
                && self.columns.iter().zip(rates).all(is_no_help)
            {
                return Search::Stuck(row);
            }
            self.pivot(row, column);
        }
        Search::GaveUp
    }

    pub(crate) fn pivot(&mut self, row: usize, column: usize) {
        let entries = &mut self.entries;
        if self.width < WIDE {
            substitute(entries, self.width, row, column);
        } else {
            Instructions::best().run(
                #[inline(always)]
                || substitute(entries, self.width, row, column),
            );
        }
        std::mem::swap(&mut self.basic[row], &mut self.columns[column]);
        self.places[self.basic[row]] = Place::Row(row);
        self.places[self.columns[column]] = Place::Column(column);
    }
}

/// The first of the `columns` that is not tight and has about the largest positive gain.
#[inline(always)]
pub(super) fn steepest(
    gains: impl Iterator<Item = f64>,
    columns: &[usize],
    is_tight: &[bool],
) -> Option<usize> {
    // Positive doubles are ordered as their bits, and the last of those can hold the column. That leaves no branch to mispredict.
    let key = |(column, (gain, &quantity)): (usize, (f64, &usize))| {
        let bits = gain.to_bits() as i64 & (i64::from(is_tight[quantity]) - 1);
        (bits | INDEX_BITS) - column as i64
    };
    let best = gains.zip(columns).enumerate().map(key).fold(0, i64::max);
    (best > INDEX_BITS).then_some((!best & INDEX_BITS) as usize)
}

/// Solves a row for the quantity of `column`, and puts that into the other rows.
#[inline(always)]
fn substitute(entries: &mut [f64], width: usize, row: usize, column: usize) {
    let (above, rest) = entries.split_at_mut(row * width);
    let (own, below) = rest.split_at_mut(width);
    let inverse = 1.0 / own[column];
    // With 1 taken off here, the sum replaces that column too. A separate store would hold up the next vector load.
    own.iter_mut().for_each(|entry| *entry *= -inverse);
    own[column] = inverse - 1.0;
    for rows in [above, below] {
        for other in rows.chunks_exact_mut(width) {
            let factor = other[column];
            add_multiple(other, factor, own);
        }
    }
    own[column] = inverse;
}
