//! Exact row operations that bring out what a near-dependence among the forms hides from doubles.

use dashu_base::{Abs, BitTest};

use super::MultilinearSystem;
use crate::Result;
use crate::arith::{Integer, Natural, content};
use crate::context::Job;

/// The length of the longest value.
pub(super) fn bits(values: &[Integer]) -> usize {
    values.iter().map(BitTest::bit_len).max().unwrap_or(0)
}

impl MultilinearSystem {
    /// Eliminates the largest value of each equation from the later ones and from the inequalities, which keeps
    /// the solutions. The value at a place counts as shorter by the `handicap` of that place. Gives the most bits
    /// that cancelled in a form, other than one that vanished.
    pub(super) fn balance(&mut self, handicap: impl Fn(usize) -> usize, job: &Job) -> Result<usize> {
        let largest = |form: &[Integer]| {
            let used = form.iter().enumerate().filter(|(_, value)| !value.is_zero());
            used.map(|(place, value)| (value.bit_len() as isize - handicap(place) as isize, place)).max()
        };
        let mut losses = vec![0; self.equations.len() + self.inequalities.len()];
        for index in 0..self.equations.len() {
            let (done, later) = self.equations.split_at_mut(index + 1);
            let Some((_, place)) = largest(&done[index]) else { continue };
            let pivot = done[index][place].clone().abs();
            for (form, loss) in later.iter_mut().chain(&mut self.inequalities).zip(&mut losses[index + 1..]) {
                let Some((before, _)) = largest(form).filter(|_| !form[place].is_zero()) else { continue };
                job.poll()?;
                let factor = &form[place] * done[index][place].signum();
                form.iter_mut()
                    .zip(&done[index])
                    .for_each(|(value, by)| *value = &*value * &pivot - by * &factor);
                let Some((after, _)) = largest(form) else {
                    *loss = 0;
                    continue;
                };
                *loss += before + pivot.bit_len() as isize - after;
                let common = Integer::from(content(Natural::ZERO, &*form));
                form.iter_mut().for_each(|value| *value /= &common);
            }
        }
        Ok(losses.into_iter().fold(0, isize::max) as usize)
    }
}
