//! Variables that rows force to 0, found without a pivot (Brearley, Mitra and Williams).
//!
//! An inequality with no constant and no positive entry holds only where its variables are 0. Without
//! those variables further rows may be such. Large multipliers for these rows complete a dual solution.

use dashu_base::Signed;

use super::{Bound, Program, Solution};
use crate::Result;
use crate::arith::Integer;
use crate::arith::pacing::Pacer;
use crate::arith::sparse::Entry;
use crate::context::Job;

/// Each row that forced variables to 0, with those and their entries, in the order in which they were found.
#[derive(Default)]
pub(crate) struct Forced(Vec<(usize, Vec<(usize, Integer)>)>);

impl Program {
    /// Fixes the forced variables to 0. `None` if there are none.
    pub(crate) fn fix_forced(&mut self, job: &Job) -> Result<Option<Forced>> {
        let (Self { width, matrix, bounds, .. }, mut pacer) = (self, Pacer::new(job));
        // Each row remembers a column that kept it from forcing, and waits until that is fixed.
        let inequalities = (0..matrix.len()).filter(|row| bounds[*width + row] == Bound::NonNegative);
        let (mut waiting, mut forced) = (Vec::from_iter(inequalities.map(|row| (row, None))), Vec::new());
        let is_live = |bounds: &[Bound], column: usize| column == *width || bounds[column] != Bound::Zero;
        loop {
            let known = forced.len();
            for (row, obstacle) in &mut waiting {
                pacer.step(1)?;
                if obstacle.is_some_and(|column| is_live(bounds, column)) {
                    continue;
                }
                pacer.step(matrix.row(*row).len())?;
                let live = matrix.row(*row).filter(|&(column, _)| is_live(bounds, column));
                let is_obstacle = |&(column, entry): &(usize, Entry)| {
                    column == *width || bounds[column] != Bound::NonNegative || entry.is_positive()
                };
                *obstacle = live.clone().find(is_obstacle).map(|(column, _)| column);
                if obstacle.is_none() {
                    let terms =
                        Vec::from_iter(live.map(|(column, entry)| (column, entry.times(&Integer::ONE))));
                    terms.iter().for_each(|&(column, _)| bounds[column] = Bound::Zero);
                    forced.extend((!terms.is_empty()).then_some((*row, terms)));
                }
            }
            waiting.retain(|(_, obstacle)| obstacle.is_some());
            if forced.len() == known {
                return Ok((known > 0).then_some(Forced(forced)));
            }
        }
    }
}

impl Forced {
    /// Makes the dual solution hold for the program in which these variables are only non-negative.
    ///
    /// A larger multiplier for a forcing row lowers only the costs of variables that were fixed before it.
    pub(crate) fn complete(&self, job: &Job, program: &Program, solution: &mut Solution) -> Result<()> {
        for (row, terms) in self.0.iter().rev() {
            job.poll()?;
            let lacking = terms.iter().filter(|(column, _)| solution.costs[*column].is_negative());
            let needed = lacking.map(|(column, entry)| (&solution.costs[*column] + entry + 1) / entry).max();
            let raise = needed.unwrap_or_default();
            program.matrix.add_to(*row, &-&raise, &mut solution.costs);
            solution.multipliers.0[*row] += raise;
        }
        Ok(())
    }
}
