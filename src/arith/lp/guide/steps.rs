//! The linear algebra of the guide: a row and a column of the dictionary, a pivot, and fresh values.

use std::sync::Arc;

use super::Guide;
use super::inverse::is_noise;
use crate::Result;
use crate::arith::lp::basis::Basis;
use crate::arith::lp::floats::{add_multiple, dot, largest};
use crate::arith::lp::real::Real;
use crate::arith::pacing::Pacer;
use crate::context::Job;

pub(super) const TOLERANCE: f64 = 1e-10;
/// The part of a step that may be lost to rounding.
const STEP_ERROR: f64 = 1e-14;
/// A basis loses a variable whose best pivot is smaller.
const SINGULAR: f64 = 1e-11;

impl<T: Real> Guide<T> {
    pub(super) fn is_basic(&self, quantity: usize) -> bool {
        self.inverse.places[quantity].is_some() == (quantity < self.width)
    }

    /// The basic quantities that the methods see.
    pub(super) fn basic(&self) -> impl Iterator<Item = usize> + Clone {
        let rows = self.watched.iter().filter(|&&row| self.inverse.places[row].is_none());
        self.inverse.variables.iter().chain(rows).copied()
    }

    /// All variables and the rows that are not basic. The rates and gains of basic variables are kept at 0.
    pub(super) fn movable(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.width).chain(self.inverse.rows.iter().copied())
    }

    /// About the steps of a pivot.
    pub(super) fn work(&self) -> usize {
        self.width + self.watched.len() + self.inverse.len().pow(2)
    }

    pub(super) fn watch(&mut self, job: &Job, rows: Vec<usize>) -> Result<()> {
        let (known, mut pacer) = (self.watched.len(), Pacer::new(job));
        for row in rows {
            if !std::mem::replace(&mut self.is_watched[row], true) {
                pacer.step(self.inverse.len().pow(2))?;
                self.watched.push(row);
                self.weigh(row, &self.along_rows(row));
            }
        }
        if known < self.watched.len() || self.columns.len() != self.width {
            self.columns = Arc::new(self.scaled.rows.transposed(job, self.width, &self.watched)?);
        }
        Ok(())
    }

    pub(super) fn weigh(&mut self, quantity: usize, along_rows: &[T]) {
        self.weights[quantity] = dot(along_rows, along_rows).rough() + f64::from(quantity >= self.width);
    }

    /// The rates of a basic quantity along the rows that are not basic.
    fn along_rows(&self, quantity: usize) -> Vec<T> {
        match quantity.checked_sub(self.width) {
            Some(row) => self.inverse.combine(self.scaled.rows.line(row)),
            None => self.inverse.combine([(quantity, T::from(1.0))].into_iter()),
        }
    }

    /// Takes so much of each row that is not basic out of a form in the variables, and records it as its
    /// rate.
    fn substitute(&self, along_rows: &[T], rates: &mut [T]) {
        for (&row, &rate) in self.inverse.rows.iter().zip(along_rows) {
            if !is_noise(rate) {
                self.scaled.rows.add_to(row - self.width, -rate, rates);
                rates[row] = rates[row] + rate;
            }
        }
    }

    /// Fills `self.row`, and gives its part along the rows.
    pub(super) fn find_row(&mut self, leaving: usize) -> Vec<T> {
        let (along_rows, mut rates) = (self.along_rows(leaving), std::mem::take(&mut self.row));
        rates[..self.width].fill(T::default());
        self.inverse.rows.iter().for_each(|&row| rates[row] = T::default());
        if let Some(row) = leaving.checked_sub(self.width) {
            self.scaled.rows.add_to(row, T::from(1.0), &mut rates);
        }
        self.substitute(&along_rows, &mut rates);
        self.inverse.variables.iter().for_each(|&variable| rates[variable] = T::default());
        self.row = rates;
        along_rows
    }

    /// Fills `self.column`. `along_rows` is what [`Guide::find_row`] gave, or empty.
    pub(super) fn find_column(&mut self, entering: usize, along_rows: &[T]) {
        let mut changes = vec![T::default(); self.inverse.len()];
        self.watched.iter().for_each(|&row| self.column[row] = [T::default(); 2]);
        if entering < self.width {
            for (row, entry) in self.columns.line(entering) {
                self.column[row][0] = entry;
                self.inverse.places[row].into_iter().for_each(|place| changes[place as usize] = -entry);
            }
        } else {
            self.inverse.places[entering]
                .into_iter()
                .for_each(|place| changes[place as usize] = T::from(1.0));
        }
        for (&variable, rates) in
            self.inverse.variables.iter().zip(self.inverse.apply([&changes, along_rows]))
        {
            self.column[variable] = rates;
            if !is_noise(rates[0]) || !is_noise(rates[1]) {
                for (row, entry) in self.columns.line(variable) {
                    add_multiple(&mut self.column[row], entry, &rates);
                }
            }
        }
    }

    /// Takes `leaving` to its floor and makes `entering` basic, after their row and column were found.
    pub(super) fn pivot(
        &mut self,
        job: &Job,
        leaving: usize,
        along_rows: &[T],
        entering: usize,
    ) -> Result<()> {
        let scale = self.column[leaving][0].reciprocal();
        let (step, gain) = (-self.values[leaving] * scale, self.gains[entering] * scale);
        self.weigh(leaving, along_rows);
        self.tolerance = self.tolerance.max(T::fine(STEP_ERROR) * self.values[leaving].rough().abs());
        let weight = self.weights[leaving];
        for &quantity in self.inverse.variables.iter().chain(&self.watched) {
            let [rate, product] = self.column[quantity];
            if rate.rough() != 0.0 && (quantity < self.width || self.inverse.places[quantity].is_none()) {
                self.values[quantity].add_product(step, rate);
                let ratio = rate.rough() * scale.rough();
                let updated = self.weights[quantity] + ratio * (ratio * weight - 2.0 * product.rough());
                self.weights[quantity] = updated.max(if quantity < self.width { 1e-4 } else { 1.0 });
            }
        }
        add_multiple(&mut self.gains[..self.width], -gain, &self.row);
        self.inverse.rows.iter().for_each(|&row| self.gains[row].add_product(-gain, self.row[row]));
        (self.values[leaving], self.gains[leaving]) = (T::default(), gain);
        (self.values[entering], self.gains[entering]) = (step, T::default());
        (self.weights[entering], self.is_fresh) = (weight * scale.rough().powi(2), false);
        self.inverse.exchange(job, self.width, (leaving, along_rows), (entering, &self.column))
    }

    /// Builds the inverse anew, by one pivot for each variable. Of a singular basis it keeps a part.
    pub(super) fn invert(&mut self, job: &Job, basis: &Basis) -> Result<()> {
        let (mut open, mut pacer) =
            (Vec::from_iter(basis.rows.iter().map(|row| self.width + row)), Pacer::new(job));
        self.inverse.clear();
        for &variable in &basis.variables {
            pacer.step(self.work())?;
            self.find_column(variable, &[]);
            match largest(
                open.iter().map(|&row| self.column[row][0].rough().abs()).enumerate(),
                T::fine(SINGULAR),
            ) {
                Some(place) => {
                    let row = open.swap_remove(place);
                    let along_rows = self.along_rows(row);
                    self.inverse.exchange(job, self.width, (row, &along_rows), (variable, &self.column))?;
                }
                None => self.values[variable] = T::default(),
            }
        }
        open.into_iter().for_each(|row| self.gains[row] = T::default());
        self.is_fresh = true;
        Ok(())
    }

    /// Finds the values from the floors. False if the inverse has become too inexact for that.
    pub(super) fn find_values(&mut self) -> bool {
        let (mut point, mut error) = (self.floors[..self.width].to_vec(), 0.0);
        self.inverse.variables.iter().for_each(|&variable| point[variable] = T::default());
        let excess =
            |row: usize, point: &[T]| self.scaled.rows.dot(row - self.width, point) - self.floors[row];
        // The second pass corrects the first, and measures it.
        for _ in 0..2 {
            let changes = Vec::from_iter(self.inverse.rows.iter().map(|&row| excess(row, &point)));
            for (&variable, [change, _]) in
                self.inverse.variables.iter().zip(self.inverse.apply([&changes, &[]]))
            {
                point[variable] = point[variable] - change;
            }
            error = dot(&changes, &changes).rough().sqrt();
        }
        self.tolerance =
            T::fine(TOLERANCE) * point.iter().fold(1.0, |size, value| value.rough().abs().max(size));
        for (variable, &value) in point.iter().enumerate() {
            self.values[variable] = value - self.floors[variable];
        }
        for &row in &self.watched {
            self.values[row] = if self.is_basic(row) { excess(row, &point) } else { T::default() };
        }
        error < 1e3 * self.tolerance
    }

    /// Finds the gains from the objective, in two passes as well.
    pub(super) fn find_gains(&mut self) {
        let mut gains = std::mem::take(&mut self.gains);
        gains.copy_from_slice(&self.objective);
        for row in
            (self.width..gains.len()).filter(|&row| self.objective[row].rough() != 0.0 && self.is_basic(row))
        {
            self.scaled.rows.add_to(row - self.width, std::mem::take(&mut gains[row]), &mut gains);
        }
        for _ in 0..2 {
            let terms = self.inverse.variables.iter().map(|&variable| (variable, gains[variable]));
            self.substitute(
                &self.inverse.combine(terms.filter(|&(_, gain)| gain.rough() != 0.0)),
                &mut gains,
            );
        }
        self.inverse.variables.iter().for_each(|&variable| gains[variable] = T::default());
        self.gains = gains;
    }
}
