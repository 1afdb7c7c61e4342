//! A floating-point simplex method that guesses the optimal basis. Nothing relies on its answer.
//!
//! It works on a dense tableau with steepest-edge pricing and Harris's ratio test, after moving
//! each inequality outwards by a tiny amount so that no vertex is degenerate.

use super::Constraints;
use crate::Result;
use crate::arith::IntVector;
use crate::arith::pacing::Pacer;
use crate::context::Job;

const PERTURBATION: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-9;
const TOLERANCE: f64 = 1e-12;
const PIVOTS_PER_ROW: usize = 20;

/// Each row is a constant and the coefficients of the non-basic variables. The inequalities come
/// first, then the equations, the objective, and the objective of the first phase.
struct Tableau {
    rows: Vec<Vec<f64>>,
    inequalities: usize,
    /// The inequality whose slack is the variable of each column.
    tight: Vec<Option<usize>>,
}

/// The inequalities that seem to be tight at an optimum.
pub(super) fn guess_basis(job: &Job, system: &Constraints, objective: &IntVector) -> Result<Vec<usize>> {
    let (width, inequalities) = (system.width, system.inequalities.len());
    job.reserve((inequalities + system.equations.len()).saturating_mul(width * size_of::<f64>()))?;
    let all = system.inequalities.iter().chain(&system.equations).chain([objective]);
    let mut rows = all.map(|row| job.poll().map(|()| row.direction())).collect::<Result<Vec<_>>>()?;
    for (index, row) in rows[..inequalities].iter_mut().enumerate() {
        row[0] += PERTURBATION * scatter(index);
    }
    let mut tableau = Tableau { rows, inequalities, tight: vec![None; width] };
    tableau.remove_free_variables(job)?;
    let objective = tableau.rows.len() - 1;
    tableau.rows.push((0..width).map(|column| -scatter(column)).collect());
    for _ in 0..PIVOTS_PER_ROW * (inequalities + width) {
        let Some((row, column)) = tableau.dual_step(objective + 1) else { break };
        tableau.pivot(job, row, column)?;
    }
    for _ in 0..PIVOTS_PER_ROW * (inequalities + width) {
        let Some((row, column)) = tableau.primal_step(objective) else { break };
        tableau.pivot(job, row, column)?;
    }
    Ok(tableau.tight.into_iter().flatten().collect())
}

/// A number between 1 and 2 with no simple relation to those of other indices.
pub(super) fn scatter(index: usize) -> f64 {
    1.0 + ((index + 1) as f64).sqrt().mul_add(1234.567, 0.1).fract()
}

/// The index of the first largest score, if that is above `floor`.
pub(crate) fn largest(scores: impl Iterator<Item = (usize, f64)>, floor: f64) -> Option<usize> {
    let better =
        |best: (Option<usize>, f64), (index, score)| if score > best.1 { (Some(index), score) } else { best };
    scores.fold((None, floor), better).0
}

/// Among (index, room, rate) with a rate above `least_rate`, the one with the largest rate of those that
/// run out first when each has `tolerance` more room.
pub(crate) fn ratio_test(
    candidates: impl Iterator<Item = (usize, f64, f64)> + Clone,
    least_rate: f64,
    tolerance: f64,
) -> Option<usize> {
    let limit = |step: f64, (_, room, rate): (usize, f64, f64)| {
        let own = if rate > least_rate { (room.max(0.0) + tolerance) / rate } else { f64::INFINITY };
        if own < step { own } else { step }
    };
    let step = candidates.clone().fold(f64::INFINITY, limit);
    largest(
        candidates.map(|(index, room, rate)| (index, if room <= step * rate { rate } else { 0.0 })),
        least_rate,
    )
}

impl Tableau {
    fn remove_free_variables(&mut self, job: &Job) -> Result<()> {
        for equation in self.inequalities..self.rows.len() - 1 {
            let entries = self.rows[equation].iter().map(|entry| entry.abs()).enumerate().skip(1);
            if let Some(column) = largest(entries, SMALLEST_PIVOT) {
                self.pivot(job, equation, column)?;
                self.tight[column] = None;
                self.rows.iter_mut().for_each(|row| row[column] = 0.0);
            }
        }
        for column in 1..self.tight.len() {
            let entries = self.rows[..self.inequalities].iter().map(|row| row[column].abs()).enumerate();
            if let Some(row) = largest(entries, SMALLEST_PIVOT) {
                self.pivot(job, row, column)?;
            }
        }
        Ok(())
    }

    fn dual_step(&self, objective: usize) -> Option<(usize, usize)> {
        let violated =
            self.rows[..self.inequalities].iter().enumerate().filter(|(_, row)| row[0] < -TOLERANCE);
        let steepness = |row: &[f64]| row[0] * row[0] / (1.0 + row[1..].iter().map(|x| x * x).sum::<f64>());
        let row = largest(violated.map(|(index, row)| (index, steepness(row))), 0.0)?;
        let columns = (1..self.tight.len()).map(|j| (j, -self.rows[objective][j], self.rows[row][j]));
        Some((row, ratio_test(columns, SMALLEST_PIVOT, TOLERANCE)?))
    }

    fn primal_step(&self, objective: usize) -> Option<(usize, usize)> {
        let mut lengths = vec![TOLERANCE; self.tight.len()];
        for row in &self.rows[..self.inequalities] {
            lengths.iter_mut().zip(row).for_each(|(length, entry)| *length += entry * entry);
        }
        let gains = self.rows[objective].iter().enumerate().skip(1).filter(|&(_, &gain)| gain > TOLERANCE);
        let column = largest(gains.map(|(column, gain)| (column, gain * gain / lengths[column])), 0.0)?;
        let rows =
            self.rows[..self.inequalities].iter().enumerate().map(|(i, row)| (i, row[0], -row[column]));
        Some((ratio_test(rows, SMALLEST_PIVOT, TOLERANCE)?, column))
    }

    fn pivot(&mut self, job: &Job, row: usize, column: usize) -> Result<()> {
        job.poll()?;
        let (mut pivot_row, mut pacer) = (std::mem::take(&mut self.rows[row]), Pacer::new(job));
        for other in self.rows.iter_mut().filter(|other| !other.is_empty() && other[column] != 0.0) {
            pacer.step(other.len())?;
            let factor = other[column] / pivot_row[column];
            other.iter_mut().zip(&pivot_row).for_each(|(entry, pivot)| *entry -= factor * pivot);
            other[column] = factor;
        }
        pivot_row.fill(0.0);
        pivot_row[column] = 1.0;
        (self.rows[row], self.tight[column]) = (pivot_row, Some(row));
        Ok(())
    }
}
