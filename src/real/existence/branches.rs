//! Decides a system by searches on its axes alone, which are few where the weights are many.
//!
//! Above a point of the axes the weights obey a linear program. If that has no solution, some combination of its rows has no
//! negative entry there, and is not 0. Those entries are minors. So a solution lies where one of them is negative, or where all
//! vanish, and those are the next branches. There are finitely many such combinations.

use super::kernel::Kernel;
use super::{Condition, Search, System};
use crate::Result;
use crate::context::Job;
use crate::poly::{Field, Poly};
use crate::real::Point;

impl System {
    /// The conditions as a matrix of polynomials in the axes: a column for each weight, and then a slack for each inequality.
    pub(super) fn matrix(&self) -> Vec<Vec<Poly>> {
        let axes = self.sides.len();
        let row = |(index, Condition { poly, .. }): (usize, &Condition)| {
            let mut row = vec![Poly::zero(Field::Rationals, axes); self.weights + self.positive.len()];
            match self.has_weights(poly) {
                true => (0..self.weights)
                    .for_each(|at| row[at] = poly.coefficient_in(axes + at, 1).rename(axes, |at| at)),
                false => row[0] = poly.rename(axes, |at| at),
            }
            if let Some(slack) = index.checked_sub(self.equations.len()) {
                row[self.weights + slack] = -&Poly::one(Field::Rationals, axes);
            }
            row
        };
        self.equations.iter().chain(&self.positive).enumerate().map(row).collect()
    }

    /// A solution, if there is one.
    pub(super) fn solve_by_branches(&self, job: &Job) -> Result<Option<Point>> {
        let (axes, matrix) = (self.sides.len(), self.matrix());
        let variables = Vec::from_iter((0..axes).map(|at| Poly::variable(Field::Rationals, axes, at)));
        let condition = |poly: &Poly| Condition::plain(poly.rename(axes + 1, |at| at));
        let mut pending =
            vec![Self { weights: 1, equations: Vec::new(), positive: Vec::new(), ..self.clone() }];
        while let Some(branch) = pending.pop() {
            job.report("branches by the signs of minors", pending.len(), 0);
            let Some(point) = Search::new(&branch, job)?.decide(job)? else { continue };
            let point = point.select(&Vec::from_iter(0..axes));
            let mut kernel = Kernel::new(matrix.clone(), self.weights + self.positive.len(), &point, job)?;
            let finding = kernel.decide(job)?;
            if finding.vanishing.is_empty() {
                let weights = &kernel.positive_vector(job)?[..self.weights];
                let total = Poly::sum(Field::Rationals, axes, weights.iter().cloned());
                let numerators =
                    variables.iter().map(|axis| axis.mul(&total, job)).chain(weights.iter().cloned().map(Ok));
                return point.mapped(&numerators.collect::<Result<Vec<_>>>()?, &total, job).map(Some);
            }
            let mut entries: Vec<Poly> = Vec::new();
            for entry in
                finding.reasons.iter().filter(|entry| !entry.is_zero()).map(super::system::of_size_one)
            {
                entries.extend((!entries.contains(&entry)).then_some(entry));
            }
            let with = |equations: &[Poly], positive: &[Poly]| {
                let mut next = branch.clone();
                next.equations.extend(equations.iter().map(condition));
                next.positive.extend(positive.iter().map(condition));
                next
            };
            pending.push(with(&entries, &[]));
            pending.extend(entries.iter().map(|entry| with(&[], &[-entry])));
        }
        Ok(None)
    }
}
