//! Pure Nash equilibria, in time linear in the number of payoffs.

use super::payoffs::Pacer;
use crate::arith::{Integer, Rational};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::{profile_of, strides};
use crate::polytope::Matrix;
use crate::{Context, Result};

impl Game {
    /// The pure Nash equilibria, each as a strategy for each player, in lexicographic order.
    ///
    /// It takes time linear in the number of payoffs. Undefined over ZZ/p and with parameters.
    pub fn pure_nash_equilibria(&self, context: &Context) -> Result<Vec<Vec<usize>>> {
        let job = context.start()?;
        profiles(self.format(), &self.rational_payoffs("a Nash equilibrium")?, &job)
    }

    /// The pure Nash equilibria as the rows of a matrix.
    pub(crate) fn pure_nash_matrix(&self, context: &Context) -> Result<Matrix> {
        let job = context.start()?;
        let row = |profile: Vec<usize>| {
            job.poll().map(|()| [1].into_iter().chain(profile).map(Integer::from).collect())
        };
        let rows = profiles(self.format(), &self.rational_payoffs("a Nash equilibrium")?, &job)?;
        Ok(Matrix::from_homogeneous(self.players(), rows.into_iter().map(row).collect::<Result<_>>()?))
    }
}

pub(super) fn profiles(format: &[usize], payoffs: &[&[Rational]], job: &Job) -> Result<Vec<Vec<usize>>> {
    let cells = payoffs[0].len();
    job.reserve(cells)?;
    let (mut stable, mut pacer) = (vec![true; cells], Pacer::new(job));
    for ((&strategies, stride), values) in format.iter().zip(strides(format)).zip(payoffs) {
        let layers = (0..cells).step_by(strategies * stride);
        for first in layers.flat_map(|layer| layer..layer + stride) {
            let choices = (0..strategies).map(|strategy| first + strategy * stride);
            let mut best = &values[first];
            for cell in choices.clone().skip(1) {
                pacer.step(1)?;
                best = best.max(&values[cell]);
            }
            choices.for_each(|cell| stable[cell] = stable[cell] && values[cell] == *best);
        }
    }
    let count = stable.iter().filter(|&&stable| stable).count();
    job.reserve(count * (size_of::<Vec<usize>>() + size_of_val(format)))?;
    let equilibria = (0..cells).filter(|&cell| stable[cell]);
    equilibria.map(|cell| pacer.step(format.len()).map(|()| profile_of(format, cell))).collect()
}
