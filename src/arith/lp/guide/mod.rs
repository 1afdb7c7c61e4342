//! The revised simplex method in floating point, which guesses a basis. Nothing relies on its answer.
//!
//! The rows stay sparse, and only the kernel of the basis is inverted. The dual method, with the steepest
//! edge of Forrest and Goldfarb, reaches a feasible point and takes rows in as they are violated. The primal
//! method, with Harris's Devex weights, reaches an optimum. Each first moves the other's numbers by small
//! random amounts, so that it meets no ties, and they take turns with ever smaller amounts until both are
//! content.

mod inverse;
mod lines;
mod methods;
mod steps;

use std::sync::Arc;

use dashu_base::BitTest;

use super::basis::Basis;

use super::real::Real;
use super::{Bound, Program};
use crate::Result;
use crate::arith::Integer;
use crate::arith::crt::Fractions;
use crate::arith::pacing::filled;
use crate::arith::sparse::Entry;
use crate::context::{Job, Route};
use inverse::Inverse;
use lines::{Lines, Scaled};

/// After a magnification, larger numbers are as good as infinite.
const FAR: f64 = 1e40;

/// Where a run ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Guess {
    Optimal,
    /// Nothing moves this basic quantity towards its bound.
    Stuck(usize),
    /// Nothing stops this quantity, which raises the objective.
    Ray(usize),
    GaveUp,
}

/// Most lists have an entry for each quantity. A row is scaled, and its constant is part of its floor.
#[derive(Clone, Default)]
pub(super) struct Guide<T> {
    width: usize,
    scaled: Arc<Scaled<T>>,
    /// The rows that the methods see, as quantities, and the columns of those rows.
    watched: Vec<usize>,
    columns: Arc<Lines<T>>,
    is_watched: Vec<bool>,
    inverse: Inverse<T>,
    /// Whether the inverse has had no update since it was built.
    is_fresh: bool,
    bounds: Vec<Bound>,
    floors: Vec<T>,
    objective: Vec<T>,
    /// How far a basic quantity is above its floor.
    values: Vec<T>,
    /// The rate of the objective along a quantity that is not basic.
    gains: Vec<T>,
    /// For a basic quantity, the squared length of its row in the inverse of the whole basis.
    weights: Vec<f64>,
    /// The size of the rounding errors that the values may have.
    tolerance: f64,
    /// The rates of the quantity that leaves.
    row: Vec<T>,
    /// The rate of each basic quantity along the one that enters, and its product with the one that leaves.
    column: Vec<[T; 2]>,
}

impl<T: Real> Guide<T> {
    /// Takes on the program's new rows and its bounds, and an objective, which may be empty.
    pub(super) fn load(&mut self, job: &Job, program: &Program, objective: &[Integer]) -> Result<()> {
        let (width, count, known) = (program.width, program.bounds.len(), self.scaled.rows.len());
        if known < program.rows() {
            Arc::make_mut(&mut self.scaled).extend(job, program)?;
        }
        job.reserve(count.saturating_sub(self.values.len()) * 10 * size_of::<T>())?;
        self.width = width;
        self.bounds.clone_from(&program.bounds);
        self.is_watched.resize(count, false);
        self.inverse.places.resize(count, None);
        self.column.resize(count, [T::default(); 2]);
        self.weights.resize(count, 1.0);
        for list in [&mut self.floors, &mut self.objective, &mut self.values, &mut self.gains, &mut self.row]
        {
            list.clear();
            list.resize(count, T::default());
        }
        for (quantity, &bound) in self.bounds.iter().enumerate() {
            let constant = quantity.checked_sub(width).map_or(T::default(), |row| self.scaled.constants[row]);
            let one = if bound == Bound::AtLeastOne { self.unit(quantity) } else { 0.0 };
            self.floors[quantity] = T::from(one) - constant;
        }
        let shift = objective.iter().map(BitTest::bit_len).max().unwrap_or(0).saturating_sub(400);
        for (float, weight) in
            self.objective.iter_mut().zip(objective).filter(|(_, weight)| !weight.is_zero())
        {
            *float = T::of(Entry::Large(weight), shift);
        }
        // The typical weight becomes 1, so that a perturbation does not drown it beside a few large ones.
        let exponents =
            self.objective.iter().map(|weight| exponent(weight.rough())).filter(|&bits| bits >= 0);
        let (sum, terms, most) =
            exponents.fold((0, 0, 0), |(sum, terms, most), bits| (sum + bits, terms + 1, bits.max(most)));
        let scale = power_of_two(-(sum / terms.max(1)).max(most - 30));
        self.objective.iter_mut().for_each(|weight| *weight = *weight * scale.into());

        let is_lazy = program.rows() > job.thresholds().most_rows_watched_at_once
            && !self.bounds[..width].contains(&Bound::Free)
            && job.takes(Route::LazyRows);
        let is_needed = |&quantity: &usize| !is_lazy || self.bounds[quantity] == Bound::Zero;
        let needed = (width..count).filter(is_needed).chain(program.basis.rows.iter().map(|row| width + row));
        self.watch(job, needed.collect())?;
        if self.basis() != program.basis {
            self.invert(job, &program.basis)?;
            self.weights.fill(1.0);
        }
        Ok(())
    }

    /// What a quantity of 1 becomes by scaling.
    fn unit(&self, quantity: usize) -> f64 {
        let (scale, shift) = self.scale(quantity);
        Entry::Small(1).shifted(shift) * scale
    }

    /// A quantity is scaled by this factor, and divided by 2 to this power.
    fn scale(&self, quantity: usize) -> (f64, usize) {
        quantity.checked_sub(self.width).map_or((1.0, 0), |row| self.scaled.scales[row])
    }

    /// Makes the errors of the present basis the new program, magnified so that they can be seen: the
    /// iterative refinement of Gleixner, Steffy and Wolter. `values` and `gains` are exact.
    pub(super) fn magnify(&mut self, job: &Job, values: &Fractions, gains: &Fractions) -> Result<()> {
        self.floors = self.magnified(job, &values.0, false)?;
        self.floors.iter_mut().for_each(|floor| *floor = -*floor);
        self.objective = self.magnified(job, &gains.0, true)?;
        // Rows could not be checked from the values of variables that are far above their floors.
        self.watch(job, (self.width..self.bounds.len()).collect())
    }

    /// A multiple of the scaled `numbers` in which the worst of the wrong ones has about the size 1.
    fn magnified(&self, job: &Job, numbers: &[Integer], are_gains: bool) -> Result<Vec<T>> {
        let is_wrong = if are_gains { super::exact::can_raise } else { super::exact::is_violated };
        let mut parts = Vec::new();
        for (quantity, number) in numbers.iter().enumerate().filter(|(_, number)| !number.is_zero()) {
            let (cut, (scale, shift)) = (number.bit_len().saturating_sub(128), self.scale(quantity));
            let (scale, shift) = if are_gains {
                (T::from(scale).reciprocal(), shift as i64)
            } else {
                (scale.into(), -(shift as i64))
            };
            let float = T::of(Entry::Large(number), cut) * scale;
            let own = exponent(float.rough());
            parts.push((quantity, float * power_of_two(-own).into(), own + cut as i64 + shift));
        }
        let wrong = parts.iter().filter(|&&(at, ..)| is_wrong(self.bounds[at], &numbers[at]));
        // With no wrong one, the least of the right ones must still be told from 0.
        let unit =
            wrong.map(|part| part.2).max().or_else(|| parts.iter().map(|part| part.2).min()).unwrap_or(0);
        let mut floats = filled(job, numbers.len(), T::default())?;
        for (quantity, mantissa, exponent) in parts {
            floats[quantity] = mantissa * power_of_two(exponent - unit).min(FAR).into();
        }
        Ok(floats)
    }

    pub(super) fn basis(&self) -> Basis {
        let rows = self.inverse.rows.iter().map(|quantity| quantity - self.width).collect();
        Basis { variables: self.inverse.variables.clone(), rows }
    }

    /// The variables at the point where the last run ended.
    fn variables(&self) -> Vec<T> {
        self.values.iter().zip(&self.floors).take(self.width).map(|(&value, &floor)| value + floor).collect()
    }
}

impl Guide<f64> {
    /// After [`Guess::Stuck`], the rows and multipliers that seem to prove the program infeasible.
    pub(super) fn multipliers(&self, stuck: usize) -> Vec<(usize, f64)> {
        let sign = -self.values[stuck].signum();
        let tight = self.inverse.rows.iter().map(|&quantity| (quantity, -self.row[quantity]));
        let all = tight
            .chain((stuck >= self.width).then_some((stuck, 1.0)))
            .filter(|(_, weight)| weight.abs() > 1e-9);
        all.map(|(quantity, weight)| (quantity - self.width, sign * weight * self.unit(quantity))).collect()
    }
}

fn exponent(number: f64) -> i64 {
    (number.abs().to_bits() >> 52) as i64 - 1023
}

fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1023, 1023) + 1023) as u64) << 52)
}
