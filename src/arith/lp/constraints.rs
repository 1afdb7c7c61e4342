//! Programs given by dense rows on free variables, as polytopes have them.

use super::{Bound, Program, Solution, Verdict};
use crate::Result;
use crate::arith::pacing::Pacer;
use crate::arith::sparse::SparseRows;
use crate::arith::{IntVector, Integer};
use crate::context::Job;

/// The points `x` with `row·(1, x) ≥ 0` for each inequality and `row·(1, x) = 0` for each equation.
#[derive(Clone, Debug)]
pub(crate) struct Constraints {
    /// The length of each row: one more than the number of variables.
    pub(crate) width: usize,
    pub(crate) inequalities: Vec<IntVector>,
    pub(crate) equations: Vec<IntVector>,
}

#[derive(Debug)]
pub(crate) enum Outcome {
    Infeasible,
    Unbounded,
    Optimal {
        /// A positive multiple of `(1, x)`; a vertex if the system has any.
        point: IntVector,
        /// Inequalities that are tight at every optimum: those with a positive multiplier.
        binding: Vec<usize>,
    },
}

/// Maximises `objective·(1, x)`.
pub(crate) fn maximize(job: &Job, system: &Constraints, objective: &IntVector) -> Result<Outcome> {
    let (mut program, quantities) =
        Program::of_rows(job, system.width, 1, [&system.inequalities, &system.equations])?;
    Ok(match program.maximize(job, &Vec::from_iter(objective.iter().skip(1)))? {
        Verdict::Infeasible(_) => Outcome::Infeasible,
        Verdict::Unbounded => Outcome::Unbounded,
        Verdict::Optimal(Solution { point: (point, one), multipliers, mut costs, .. }) => {
            costs.extend(multipliers.0);
            Outcome::Optimal {
                point: [one.into()].into_iter().chain(point).collect(),
                binding: (0..quantities.len()).filter(|&row| !costs[quantities[row]].is_zero()).collect(),
            }
        }
    })
}

impl Program {
    /// The program of some inequalities and equations on free variables, and the quantity of each inequality.
    /// One on the sign of a variable takes no row. Rows have `width` entries, and the variables start at
    /// `first`: 1 if a constant comes before them, and otherwise 0.
    pub(crate) fn of_rows(
        job: &Job,
        width: usize,
        first: usize,
        [inequalities, equations]: [&[IntVector]; 2],
    ) -> Result<(Self, Vec<usize>)> {
        let (mut program, mut pacer) = (Self::new(width - first), Pacer::new(job));
        program.bounds.fill(Bound::Free);
        let mut add = |row: &IntVector, bound: Bound| {
            let mut support = row.support();
            pacer.step(width)?;
            if let (Some(column), None, Bound::NonNegative) = (support.next(), support.next(), bound)
                && column >= first
                && program.bounds[column - first] == Bound::Free
                && row.get(column) > Integer::ZERO
            {
                program.bound_variable(column - first, bound);
                return Ok(column - first);
            }
            job.reserve(width * SparseRows::ENTRY_BYTES)?;
            let terms = row
                .support()
                .filter(|&column| column >= first)
                .map(|column| (column - first, row.get(column)));
            Ok(width - first
                + program.add_row(bound, if first == 0 { Integer::ZERO } else { row.get(0) }, terms))
        };
        let quantities =
            inequalities.iter().map(|row| add(row, Bound::NonNegative)).collect::<Result<_>>()?;
        equations.iter().try_for_each(|row| add(row, Bound::Zero).map(drop))?;
        Ok((program, quantities))
    }
}
