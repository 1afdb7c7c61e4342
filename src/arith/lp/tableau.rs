//! The simplex method on a dense dictionary in floating point, for programs so small that a solve takes
//! microseconds. Nothing relies on its answers.

use super::basis::Basis;
use super::floats::{add_multiple, dot, largest, ratio_test};
use crate::arith::vectorised::Instructions;

/// Narrower rows gain nothing from wide vectors.
const WIDE: usize = 24;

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
    scratch: Vec<f64>,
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
        let mut best = (None, floor);
        for (column, (&rate, &quantity)) in self.row(row).iter().zip(&self.columns).enumerate() {
            if gain(rate) > best.1 && !self.is_tight[quantity] {
                best = (Some(column), gain(rate));
            }
        }
        best.0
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
                let gain =
                    |rate: f64| if value.abs() > tolerance { -value.signum() * rate } else { rate.abs() };
                match self.steepest_column(row, gain, tolerance) {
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
        let (width, own) = (self.width, &mut self.entries[row * self.width..][..self.width]);
        let scale = -1.0 / std::mem::replace(&mut own[column], -1.0);
        self.scratch.clear();
        self.scratch.extend(own.iter().map(|entry| entry * scale));
        if width < WIDE {
            substitute(&mut self.entries, column, &self.scratch);
        } else {
            Instructions::best().run(
                #[inline(always)]
                || substitute(&mut self.entries, column, &self.scratch),
            );
        }
        self.entries[row * width..][..width].copy_from_slice(&self.scratch);
        std::mem::swap(&mut self.basic[row], &mut self.columns[column]);
        self.places[self.basic[row]] = Place::Row(row);
        self.places[self.columns[column]] = Place::Column(column);
    }
}

/// Puts `own` for the quantity of `column` in each row. The entry in that column is written last, since a
/// vector that is loaded soon after a part of it was stored has to wait.
#[inline(always)]
fn substitute(entries: &mut [f64], column: usize, own: &[f64]) {
    for row in entries.chunks_exact_mut(own.len()) {
        let factor = row[column];
        add_multiple(row, factor, own);
        row[column] = factor * own[column];
    }
}
