//! The primal simplex method on a dense dictionary in floating point, for a point that moves over the faces of a polytope.
//!
//! Unlike a [`Tableau`](super::Tableau) it is stored by columns, so the ratio test and the distances run on vectors too, and skip the
//! columns that a face holds at 0. Nothing relies on its answers.

use super::tableau::{INDEX_BITS, Place, steepest};
use crate::arith::vectorised::{Instructions, array};

const LANES: usize = 8;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Vector([f64; LANES]);

/// Quantities that are not negative: some variables, and then the slacks of some rows.
#[derive(Default)]
pub(crate) struct FaceTableau {
    /// For each column the rates of the basic quantities along it, and then their values.
    entries: Vec<Vector>,
    /// The vectors of a column.
    height: usize,
    basic: Vec<usize>,
    columns: Vec<usize>,
    places: Vec<Place>,
    /// The quantities that must be 0.
    pub(crate) is_tight: Vec<bool>,
    scratch: Vec<Vector>,
    free: Vec<usize>,
}

impl FaceTableau {
    /// At the origin of `row·x ≤ 1` for each of the `rows`, with nothing tight.
    pub(crate) fn new(
        variables: usize,
        rows: &[f64],
        mut poll: impl FnMut() -> crate::Result<()>,
    ) -> crate::Result<Self> {
        let (count, height) = (rows.len() / variables, (rows.len() / variables).div_ceil(LANES));
        let mut tableau = Self {
            entries: vec![Vector::default(); (variables + 1) * height],
            height,
            basic: (variables..variables + count).collect(),
            columns: (0..variables).collect(),
            places: (0..variables).map(Place::Column).chain((0..count).map(Place::Row)).collect(),
            is_tight: vec![false; variables + count],
            scratch: vec![Vector::default(); height],
            free: vec![0; variables],
        };
        for (row, entries) in rows.chunks(variables).enumerate() {
            poll()?;
            entries.iter().enumerate().for_each(|(column, entry)| *tableau.at_mut(row, column) = -entry);
            tableau.set_value(row, 1.0);
        }
        Ok(tableau)
    }

    #[inline]
    fn at(&self, row: usize, column: usize) -> f64 {
        self.entries[column * self.height + row / LANES].0[row % LANES]
    }

    #[inline]
    fn at_mut(&mut self, row: usize, column: usize) -> &mut f64 {
        &mut self.entries[column * self.height + row / LANES].0[row % LANES]
    }

    #[inline]
    fn rates(&self, row: usize) -> impl Iterator<Item = f64> {
        self.entries.chunks_exact(self.height).map(move |column| column[row / LANES].0[row % LANES])
    }

    /// About the steps of a pivot.
    pub(crate) fn work(&self) -> usize {
        self.entries.len() * LANES
    }

    #[inline]
    pub(crate) fn place(&self, quantity: usize) -> Place {
        self.places[quantity]
    }

    #[inline]
    pub(crate) fn value(&self, quantity: usize) -> f64 {
        if let Place::Row(row) = self.places[quantity] { self.at(row, self.columns.len()) } else { 0.0 }
    }

    #[inline]
    pub(crate) fn set_value(&mut self, row: usize, value: f64) {
        *self.at_mut(row, self.columns.len()) = value;
    }

    /// The slacks that a row with a positive value combines into that value, by their rows and with their multipliers.
    pub(crate) fn multipliers(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        let others = self.columns.iter().zip(self.rates(row)).map(|(&quantity, rate)| (quantity, -rate));
        let all = others.chain([(self.basic[row], 1.0)]);
        all.filter_map(|(quantity, multiplier)| Some((quantity.checked_sub(self.columns.len())?, multiplier)))
    }

    /// The column that is not tight and has the largest `gain` from its rate in a row, if that is above `floor`.
    #[inline]
    pub(crate) fn steepest_column(&self, row: usize, gain: impl Fn(f64) -> f64, floor: f64) -> Option<usize> {
        steepest(self.rates(row).map(&gain), &self.columns, &self.is_tight)
            .filter(|&column| gain(self.at(row, column)) > floor)
    }

    /// For each quantity, how far all the columns that are not tight must grow before it can be 0.
    pub(crate) fn distances(&mut self, distances: &mut Vec<f64>) {
        let (mut count, height) = (0, self.height);
        for (column, &quantity) in self.columns.iter().enumerate() {
            self.free[count] = column;
            count += usize::from(!self.is_tight[quantity]);
        }
        distances.clear();
        distances.resize(self.places.len(), 0.0);
        Instructions::best().run(
            #[inline(always)]
            || {
                for (index, (values, basic)) in self.entries[self.columns.len() * height..]
                    .iter()
                    .zip(self.basic.chunks(LANES))
                    .enumerate()
                {
                    let mut falls = [1e-9; LANES];
                    for &column in &self.free[..count] {
                        let rates = self.entries[column * height + index].0;
                        falls = array(|lane| falls[lane] + positive(-rates[lane]));
                    }
                    let own: [f64; LANES] = array(|lane| positive(values.0[lane]) / falls[lane]);
                    basic.iter().zip(own).for_each(|(&quantity, own)| distances[quantity] = own);
                }
            },
        );
    }

    /// Moves to the other end of an edge, by Harris's ratio test. False if it has none.
    pub(crate) fn advance(&mut self, column: usize, least_pivot: f64, tolerance: f64) -> bool {
        let pairs = || {
            self.entries[self.columns.len() * self.height..].iter().zip(&self.entries[column * self.height..])
        };
        let best = Instructions::best().run(
            #[inline(always)]
            || {
                let (mut steps, mut keys) = ([f64::INFINITY; LANES], [0; LANES]);
                for (Vector(rooms), Vector(rates)) in pairs() {
                    let own: [f64; LANES] = array(|lane| (positive(rooms[lane]) + tolerance) / -rates[lane]);
                    steps = array(|lane| {
                        if (-rates[lane] > least_pivot) & (own[lane] < steps[lane]) {
                            own[lane]
                        } else {
                            steps[lane]
                        }
                    });
                }
                // The factor lets the least quotient pass its own test.
                let step = f64::from_bits(steps.map(f64::to_bits).into_iter().fold(u64::MAX, u64::min))
                    * (1.0 + 4.0 * f64::EPSILON);
                for (index, (Vector(rooms), Vector(rates))) in pairs().enumerate() {
                    keys = array(|lane| {
                        let (fall, row) = (-rates[lane], (index * LANES + lane) as i64);
                        keys[lane].max(
                            ((fall.to_bits() as i64 | INDEX_BITS) - row)
                                & -i64::from((fall > least_pivot) & (rooms[lane] <= step * fall)),
                        )
                    });
                }
                keys.into_iter().fold(0, i64::max)
            },
        );
        if best > 0 {
            let row = (!best & INDEX_BITS) as usize;
            self.set_value(row, positive(self.at(row, self.columns.len())));
            self.pivot(row, column);
        }
        best > 0
    }

    pub(crate) fn pivot(&mut self, row: usize, column: usize) {
        let (inverse, (index, place), height) =
            (1.0 / self.at(row, column), (row / LANES, row % LANES), self.height);
        Instructions::best().run(
            #[inline(always)]
            || {
                // With these changes, one sum also gives the new row and the new column. Separate stores would hold up the next loads.
                let unit: [f64; LANES] = array(|lane| f64::from(lane == place));
                for (at, (steps, own)) in
                    self.scratch.iter_mut().zip(&mut self.entries[column * height..]).enumerate()
                {
                    let unit = if at == index { unit } else { [0.0; LANES] };
                    (steps.0, own.0) =
                        (array(|lane| (own.0[lane] + unit[lane]) * -inverse), array(|lane| -unit[lane]));
                }
                for other in self.entries.chunks_exact_mut(height) {
                    let factor = other[index].0[place];
                    for (sums, steps) in other.iter_mut().zip(&self.scratch) {
                        sums.0 = array(|lane| sums.0[lane] + factor * steps.0[lane]);
                    }
                }
            },
        );
        std::mem::swap(&mut self.basic[row], &mut self.columns[column]);
        self.places[self.basic[row]] = Place::Row(row);
        self.places[self.columns[column]] = Place::Column(column);
    }
}

/// Unlike `max`, one instruction.
#[inline(always)]
fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}
