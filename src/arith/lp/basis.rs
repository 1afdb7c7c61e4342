//! A basis of a program, and the exact values and rates that belong to it.
//!
//! The quantities of a program are its variables and then the values of its rows. A basis names some
//! variables that may leave their bounds, and as many rows that stay at theirs. Those rows on those variables
//! are its kernel, the only matrix that is ever inverted. These variables and the other rows are basic.

use dashu_base::BitTest;

use super::{Bound, Program};
use crate::Result;
use crate::arith::Integer;
use crate::arith::crt::Fractions;
use crate::arith::dixon::SquareSystem;
use crate::arith::pacing::Pacer;
use crate::arith::sparse::SparseRows;
use crate::context::Job;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Basis {
    pub(super) variables: Vec<usize>,
    pub(super) rows: Vec<usize>,
}

impl Basis {
    /// Swaps a basic quantity for one that is not, in a program of `width` variables.
    pub(super) fn exchange(&mut self, width: usize, leaving: usize, entering: usize) {
        match leaving.checked_sub(width) {
            Some(row) => self.rows.push(row),
            None => self.variables.retain(|&variable| variable != leaving),
        }
        match entering.checked_sub(width) {
            Some(row) => self.rows.retain(|&other| other != row),
            None => self.variables.push(entering),
        }
    }
}

/// A basis whose kernel is not singular.
pub(super) struct Factored<'a> {
    job: &'a Job<'a>,
    program: &'a Program,
    pub(super) basis: Basis,
    kernel: SquareSystem,
    pub(super) is_basic: Vec<bool>,
}

impl<'a> Factored<'a> {
    pub(super) fn new(job: &'a Job<'a>, program: &'a Program, basis: Basis) -> Result<Option<Self>> {
        let (width, mut pacer) = (program.width, Pacer::new(job));
        let mut is_basic = Vec::from_iter((0..program.bounds.len()).map(|quantity| quantity >= width));
        let (mut places, mut kernel) = (vec![None; width + 1], SparseRows::default());
        for (place, &variable) in basis.variables.iter().enumerate() {
            (places[variable], is_basic[variable]) = (Some(place), true);
        }
        job.reserve(basis.rows.len().pow(2).min(program.matrix.entries()) * SparseRows::ENTRY_BYTES)?;
        for &row in &basis.rows {
            let terms = program.matrix.row(row);
            pacer.step(terms.len())?;
            kernel.push(terms.filter_map(|(variable, entry)| Some((places[variable]?, entry))));
            is_basic[width + row] = false;
        }
        Ok(SquareSystem::new(job, kernel)?.map(|kernel| Self { job, program, basis, kernel, is_basic }))
    }

    /// How far each quantity is above its bound at the point of the basis.
    pub(super) fn values(&self) -> Result<Fractions> {
        let floor = |quantity: usize| self.program.bounds[quantity] == Bound::AtLeastOne;
        let (mut values, denominator) = self.point(1, |quantity| u8::from(floor(quantity)).into())?;
        let raised = values.iter_mut().enumerate().filter(|&(quantity, _)| floor(quantity));
        raised.for_each(|(_, value)| *value -= &denominator);
        Ok((values, denominator))
    }

    /// A positive multiple of the change of each quantity as one that is not basic grows.
    pub(super) fn edge(&self, entering: usize) -> Result<Vec<Integer>> {
        Ok(self.point(0, |quantity| u8::from(quantity == entering).into())?.0)
    }

    /// All quantities, given those that are not basic, with the constants of the rows taken `times` times.
    pub(super) fn point(&self, times: u8, given: impl Fn(usize) -> Integer) -> Result<Fractions> {
        let (Program { width, matrix, .. }, mut pacer) = (self.program, Pacer::new(self.job));
        let known = |variable| if self.is_basic[variable] { Integer::ZERO } else { given(variable) };
        let mut values = Vec::with_capacity(self.is_basic.len() + 1);
        values.extend((0..*width).map(known).chain([times.into()]));
        let right = self.basis.rows.iter().map(|&row| given(width + row) - matrix.dot(row, &values));
        let (solved, denominator) = self.kernel.solve(self.job, &Vec::from_iter(right))?;
        let words = 1 + denominator.bit_len() / 64;
        self.job.reserve(self.is_basic.len() * (size_of::<Integer>() + words * size_of::<u64>()))?;
        values.iter_mut().filter(|value| !value.is_zero()).for_each(|value| *value *= &denominator);
        self.basis.variables.iter().zip(solved).for_each(|(&variable, value)| values[variable] = value);
        for row in 0..matrix.len() {
            pacer.step(matrix.row(row).len() * words)?;
            let is_basic = self.is_basic[width + row];
            values.push(if is_basic { matrix.dot(row, &values) } else { given(width + row) * &denominator });
        }
        values.remove(*width);
        Ok((values, denominator))
    }

    /// The rate of a combination of quantities along each one that is not basic; 0 for the others.
    pub(super) fn rates(&self, form: impl IntoIterator<Item = (usize, Integer)>) -> Result<Fractions> {
        let (Program { width, matrix, .. }, mut pacer) = (self.program, Pacer::new(self.job));
        let mut rates = vec![Integer::ZERO; width + 1];
        for (quantity, weight) in form {
            match quantity.checked_sub(*width) {
                Some(row) => matrix.add_to(row, &weight, &mut rates),
                None => rates[quantity] += weight,
            }
        }
        let right = Vec::from_iter(self.basis.variables.iter().map(|&variable| rates[variable].clone()));
        let (solved, denominator) = self.kernel.solve_transposed(self.job, &right)?;
        let words = 1 + denominator.bit_len() / 64;
        self.job.reserve(self.is_basic.len() * (size_of::<Integer>() + words * size_of::<u64>()))?;
        rates.iter_mut().filter(|rate| !rate.is_zero()).for_each(|rate| *rate *= &denominator);
        for (&row, rate) in self.basis.rows.iter().zip(&solved) {
            pacer.step(matrix.row(row).len() * words)?;
            matrix.add_to(row, &-rate, &mut rates);
        }
        rates.truncate(*width);
        rates.resize(self.is_basic.len(), Integer::ZERO);
        self.basis.rows.iter().zip(solved).for_each(|(&row, rate)| rates[width + row] = rate);
        Ok((rates, denominator))
    }
}
