//! Finds the implicit equations and the redundant rows of a system.

use hashbrown::HashSet;

use super::batches::{in_batches, in_reported_batches};
use super::bits::{BitSet, Bits};
use super::set_tree::SetTree;
use crate::Result;
use crate::arith::linear::RowSpace;
use crate::arith::lp::{Constraints, Outcome, maximize, optimal_point};
use crate::arith::{IntVector, Integer, PackedVectors};
use crate::context::Job;

const PROGRAMS_PER_BATCH: usize = 16;
const RAYS_PER_BATCH: usize = 1024;
const DOTS_PER_POLL: usize = 32;

/// The equations of the affine hull, and inequalities that cut the polyhedron out of it: none vanishes
/// on it, and no two are the same on the hull. `None` if the polyhedron is empty.
///
/// Each round maximises the least slack. If that is 0, the multipliers name some implicit equations.
pub(super) fn affine_hull(job: &Job, system: &Constraints) -> Result<Option<(RowSpace, Vec<IntVector>)>> {
    let width = system.width;
    let mut equations = RowSpace::new(job, &system.equations)?;
    let mut inequalities = distinct_modulo(job, &equations, &system.inequalities)?;
    let extended = |rows: &[IntVector], last: i8| -> Result<Vec<IntVector>> {
        rows.iter().map(|row| job.poll().map(|()| row.iter().chain([last.into()]).collect())).collect()
    };
    loop {
        job.report("finding the affine hull", equations.rows().len(), 0);
        let mut slackened = Constraints {
            width: width + 1,
            inequalities: extended(&inequalities, -1)?,
            equations: extended(equations.rows(), 0)?,
        };
        slackened.inequalities.extend(extended(&[IntVector::unit(width, 0)], -1)?);
        let Outcome::Optimal { point, binding } =
            maximize(job, &slackened, &IntVector::unit(width + 1, width))?
        else {
            return Ok(None);
        };
        if !point.get(width).is_zero() {
            return Ok((point.get(width) > Integer::ZERO).then_some((equations, inequalities)));
        }
        for row in binding {
            equations.insert(job, &inequalities[row])?;
        }
        inequalities = distinct_modulo(job, &equations, &inequalities)?;
    }
}

/// The first row of each direction modulo the `equations`, without those that vanish.
pub(super) fn distinct_modulo(job: &Job, equations: &RowSpace, rows: &[IntVector]) -> Result<Vec<IntVector>> {
    job.reserve(rows.len() * 3 * size_of::<IntVector>())?;
    // A table that grew would hash every row again, without a poll.
    let (mut seen, mut distinct) = (HashSet::with_capacity(rows.len()), Vec::with_capacity(rows.len()));
    for row in rows {
        let reduced = equations.reduce(job, row)?;
        if reduced.support().next().is_some() && seen.insert(reduced) {
            distinct.push(row.primitive());
        }
    }
    Ok(distinct)
}

/// Whether the system has no solutions far away: it is empty, or no direction stays inside it.
pub(super) fn is_bounded(job: &Job, system: &Constraints) -> Result<bool> {
    let mut total = vec![Integer::ZERO; system.width];
    for row in &system.inequalities {
        job.poll()?;
        total.iter_mut().zip(row.iter()).for_each(|(sum, entry)| *sum += entry);
    }
    Ok(match maximize(job, system, &total.into_iter().collect())? {
        Outcome::Infeasible => true,
        Outcome::Unbounded => false,
        // The slacks are bounded, so only a line on which they are constant could remain.
        Outcome::Optimal { .. } => {
            let constant = IntVector::unit(system.width, 0);
            let rows = system.inequalities.iter().chain(&system.equations).chain([&constant]);
            RowSpace::new(job, rows)?.rows().len() == system.width
        }
    })
}

/// The rows that are not non-negative combinations of the others and the `equations`, by one linear
/// program each. The rows are distinct modulo the equations, and all positive at some solution of them.
pub(super) fn irredundant_by_programs(
    job: &Job,
    rows: &[IntVector],
    equations: &[IntVector],
) -> Result<Vec<IntVector>> {
    let shifted = |constant: u8, row: &IntVector| [constant.into()].into_iter().chain(row.iter()).collect();
    let homogeneous = |rows: &[IntVector]| -> Result<Vec<IntVector>> {
        rows.iter().map(|row| job.poll().map(|()| shifted(0, row))).collect()
    };
    in_reported_batches(job, "removing redundant rows", rows.len(), PROGRAMS_PER_BATCH, |range| {
        let width = rows[0].len() + 1;
        let mut cone =
            Constraints { width, inequalities: homogeneous(rows)?, equations: homogeneous(equations)? };
        let mut kept = Vec::new();
        for index in range {
            let row = std::mem::replace(&mut cone.inequalities[index], shifted(1, &rows[index]));
            let point = optimal_point(job, &cone, &row.negated())?;
            kept.extend((!row.dot(&point).is_zero()).then(|| rows[index].clone()));
            cone.inequalities[index] = row;
        }
        Ok(kept)
    })
}

/// The same rows, given the extreme rays of their cone: those that vanish on a maximal set of rays.
pub(super) fn irredundant_by_rays(
    job: &Job,
    rows: &[IntVector],
    rays: &[IntVector],
) -> Result<Vec<IntVector>> {
    let tree = SetTree::new(
        job,
        incidence(job, &PackedVectors::new(job, rows)?, rays)?.into_iter().zip(0..).collect(),
    )?;
    let mut is_kept = vec![false; rows.len()];
    for (zeros, row) in tree.sets() {
        job.poll()?;
        is_kept[*row] = !tree.has_superset(zeros, [*row; 2]);
    }
    Ok(rows.iter().zip(is_kept).filter(|(_, is_kept)| *is_kept).map(|(row, _)| row.clone()).collect())
}

/// For each of the `rays`, the `rows` that vanish on it.
pub(crate) fn incidence(job: &Job, rays: &PackedVectors, rows: &[IntVector]) -> Result<Vec<BitSet>> {
    job.reserve(rays.len().saturating_mul(size_of::<BitSet>() + rows.len() / 8))?;
    let only_column = |row: &IntVector| row.support().next().filter(|_| row.support().nth(1).is_none());
    let only_columns =
        rows.iter().map(|row| job.poll().map(|()| only_column(row))).collect::<Result<Vec<_>>>()?;
    in_batches(job, rays.len(), RAYS_PER_BATCH, |range| {
        let mut sets = vec![BitSet::default(); range.len()];
        for (set, ray) in sets.iter_mut().zip(range.map(|ray| rays.get(ray))) {
            for (index, (row, only_column)) in rows.iter().zip(&only_columns).enumerate() {
                if index % DOTS_PER_POLL == 0 {
                    job.poll()?;
                }
                if only_column.map_or_else(|| row.dot(&ray).is_zero(), |column| ray.is_zero_at(column)) {
                    set.insert(index);
                }
            }
        }
        Ok(sets)
    })
}
