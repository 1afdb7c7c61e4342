//! The incentive constraints of a game, as sparse integer rows.

use dashu_base::{BitTest, Gcd};

use super::Correlation;
use crate::arith::lp::{Bound, Program};
use crate::arith::pacing::Pacer;
use crate::arith::sparse::SparseRows;
use crate::arith::{Integer, Natural, Rational, clear_denominators};
use crate::context::Job;
use crate::game::format::{describe, strides};
use crate::{Error, Result};

/// The limits of a linear program over the correlated equilibria.
const MAX_CELLS: usize = 1 << 16;
const MAX_TERMS: usize = 1 << 25;

/// A player must not gain by the `deviation`.
#[derive(Clone, Copy)]
pub(super) struct Incentive {
    pub(super) player: usize,
    /// `None` for a coarse equilibrium.
    pub(super) recommended: Option<usize>,
    pub(super) deviation: usize,
}

/// Gives each constraint, by player, recommended strategy and deviation, with a scale and its (cell,
/// coefficient). A coefficient is the loss from deviating in that cell, times the scale.
pub(super) fn for_each_incentive(
    job: &Job,
    (format, payoffs): (&[usize], &[&[Rational]]),
    correlation: Correlation,
    mut take: impl FnMut(Incentive, Natural, &mut Vec<(usize, Integer)>) -> Result<()>,
) -> Result<()> {
    let (mut terms, mut pacer) = (Vec::new(), Pacer::new(job));
    for (player, ((payoffs, &strategies), stride)) in
        payoffs.iter().zip(format).zip(strides(format)).enumerate()
    {
        let blocks = (0..payoffs.len()).step_by(stride * strategies);
        let first_cells = Vec::from_iter(blocks.flat_map(|block| block..block + stride));
        // Each strategy has its own denominator, so that a row carries only those of its own payoffs.
        let of_strategy = |own: usize| {
            job.poll()?;
            Ok(clear_denominators(&Vec::from_iter(
                first_cells.iter().map(|cell| payoffs[cell + own * stride].clone()),
            )))
        };
        let slices = (0..strategies).map(of_strategy).collect::<Result<Vec<_>>>()?;
        let recommendations = match correlation {
            Correlation::Ordinary => (0..strategies).map(Some).collect(),
            Correlation::Coarse => vec![None],
        };
        for recommended in recommendations {
            let told = recommended.map_or(0..strategies, |own| own..own + 1);
            for deviation in (0..strategies).filter(|&other| Some(other) != recommended) {
                let (deviated, denominator) = &slices[deviation];
                let multiple = |scale: Natural, (_, own): &(_, Natural)| own / (&scale).gcd(own) * scale;
                let scale = slices[told.clone()].iter().fold(denominator.clone(), multiple);
                terms.clear();
                for own in told.clone() {
                    let (kept, factors) = (&slices[own].0, (&scale / &slices[own].1, &scale / denominator));
                    for ((cell, kept), deviated) in first_cells.iter().zip(kept).zip(deviated) {
                        let loss = if scale.is_one() {
                            kept - deviated
                        } else {
                            kept * &factors.0 - deviated * &factors.1
                        };
                        pacer.step(8 + loss.bit_len())?;
                        terms.push((cell + own * stride, loss));
                    }
                }
                take(Incentive { player, recommended, deviation }, scale, &mut terms)?;
            }
        }
    }
    Ok(())
}

/// The program of the equilibria, with a variable for each cell. Its rows are the incentives, which come with
/// their scales, and then the total.
pub(super) fn program(
    job: &Job,
    (format, payoffs): (&[usize], &[&[Rational]]),
    correlation: Correlation,
) -> Result<(Program, Vec<(Incentive, Natural)>)> {
    let cells = payoffs[0].len();
    job.reserve(check_size(format, correlation)? * SparseRows::ENTRY_BYTES)?;
    let (mut program, mut incentives) = (Program::new(cells), Vec::new());
    for_each_incentive(job, (format, payoffs), correlation, |incentive, scale, terms| {
        program.add_row(Bound::NonNegative, 0, terms.drain(..));
        incentives.push((incentive, scale));
        Ok(())
    })?;
    program.add_row(Bound::Zero, -1, (0..cells).map(|cell| (cell, 1)));
    Ok((program, incentives))
}

/// The number of terms of the incentives, for a format within the limits of a program.
pub(super) fn check_size(format: &[usize], correlation: Correlation) -> Result<usize> {
    let (cells, name) = (format.iter().product::<usize>(), describe(format));
    if cells > MAX_CELLS {
        return Err(Error::limit(format!(
            "the format {name} has {cells} cells; the limit for optimising over correlated equilibria is {MAX_CELLS}"
        )));
    }
    let deviations =
        format.iter().map(|strategies| strategies - usize::from(correlation == Correlation::Ordinary));
    let terms = cells.saturating_mul(deviations.sum());
    if terms > MAX_TERMS {
        return Err(Error::limit(format!(
            "the incentive constraints of the format {name} have {terms} terms; the limit is {MAX_TERMS}"
        )));
    }
    Ok(terms)
}
