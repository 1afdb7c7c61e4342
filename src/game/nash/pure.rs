//! Pure Nash equilibria, in time linear in the number of payoffs.

use crate::arith::pacing::Pacer;
use crate::arith::{IntVector, Integer, Rational};
use crate::context::Job;
use crate::game::Game;
use crate::game::format::{profile_of, strides};
use crate::polytope::Matrix;
use crate::{Context, Result};

/// Rationals are compared by two products.
const STEPS_PER_PAYOFF: usize = 32;

impl Game {
    /// The pure Nash equilibria, each as a strategy for each player, in lexicographic order.
    ///
    /// It takes time linear in the number of payoffs. Undefined over ZZ/p and with parameters.
    pub fn pure_nash_equilibria(&self, context: &Context) -> Result<Vec<Vec<usize>>> {
        let job = context.start()?;
        let profiles = profiles(self.format(), &self.rational_payoffs("a Nash equilibrium")?, &job)?;
        job.reserve(profiles.len() * (size_of::<Vec<usize>>() + size_of_val(self.format())))?;
        profiles.collect()
    }

    /// The pure Nash equilibria as the rows of a matrix.
    pub(crate) fn pure_nash_matrix(&self, context: &Context) -> Result<Matrix> {
        let job = context.start()?;
        let row =
            |profile: Vec<usize>| IntVector::from_iter([1].into_iter().chain(profile).map(Integer::from));
        let profiles = profiles(self.format(), &self.rational_payoffs("a Nash equilibrium")?, &job)?;
        let rows = profiles.map(|profile| profile.map(row)).collect::<Result<_>>()?;
        Ok(Matrix::from_homogeneous(self.players(), rows))
    }
}

/// The pure equilibria, from an iterator that polls.
pub(super) fn profiles<'a>(
    format: &'a [usize],
    payoffs: &[&[Rational]],
    job: &'a Job<'a>,
) -> Result<impl ExactSizeIterator<Item = Result<Vec<usize>>> + use<'a>> {
    let cells = payoffs[0].len();
    job.reserve(cells)?;
    let (mut stable, mut pacer) = (vec![true; cells], Pacer::new(job));
    for ((&strategies, stride), values) in format.iter().zip(strides(format)).zip(payoffs) {
        let layers = (0..cells).step_by(strategies * stride);
        for first in layers.flat_map(|layer| layer..layer + stride) {
            let choices = (0..strategies).map(|strategy| first + strategy * stride);
            let mut best = &values[first];
            for cell in choices.clone().skip(1) {
                pacer.step(STEPS_PER_PAYOFF)?;
                best = best.max(&values[cell]);
            }
            for cell in choices {
                pacer.step(1)?;
                stable[cell] = stable[cell] && values[cell] == *best;
            }
        }
    }
    job.reserve(stable.iter().filter(|&&stable| stable).count() * size_of::<usize>())?;
    let equilibria = Vec::from_iter((0..cells).filter(|&cell| stable[cell]));
    Ok(equilibria
        .into_iter()
        .map(move |cell| pacer.step(STEPS_PER_PAYOFF * format.len()).map(|()| profile_of(format, cell))))
}
