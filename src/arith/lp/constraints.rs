//! Programs given by dense rows on free variables, as polytopes have them.

use super::{Bound, Program, Solution, Verdict};
use crate::arith::pacing::Pacer;
use crate::arith::sparse::SparseRows;
use crate::arith::{IntVector, Integer};
use crate::context::Job;
use crate::{Error, Result};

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
    let (mut program, quantities) = system.program(job)?;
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

/// The point of [`maximize`], for a program that is known to be feasible and bounded.
pub(crate) fn optimal_point(job: &Job, system: &Constraints, objective: &IntVector) -> Result<IntVector> {
    match maximize(job, system, objective)? {
        Outcome::Optimal { point, .. } => Ok(point),
        _ => Err(Error::internal("a feasible and bounded linear program has no optimum")),
    }
}

impl Constraints {
    /// The program, and the quantity of each inequality. One on the sign of a variable takes no row.
    fn program(&self, job: &Job) -> Result<(Program, Vec<usize>)> {
        let (mut program, mut pacer) = (Program::new(self.width - 1), Pacer::new(job));
        program.bounds.fill(Bound::Free);
        let mut add = |row: &IntVector, bound: Bound| {
            let mut support = row.support();
            pacer.step(self.width)?;
            if let (Some(column @ 1..), None, Bound::NonNegative) = (support.next(), support.next(), bound)
                && program.bounds[column - 1] == Bound::Free
                && row.get(column) > Integer::ZERO
            {
                program.bound_variable(column - 1, bound);
                return Ok(column - 1);
            }
            job.reserve(self.width * SparseRows::ENTRY_BYTES)?;
            let terms =
                row.support().filter(|&column| column > 0).map(|column| (column - 1, row.get(column)));
            Ok(self.width - 1 + program.add_row(bound, row.get(0), terms))
        };
        let quantities =
            self.inequalities.iter().map(|row| add(row, Bound::NonNegative)).collect::<Result<_>>()?;
        self.equations.iter().try_for_each(|row| add(row, Bound::Zero).map(drop))?;
        Ok((program, quantities))
    }
}
