//! Finds the implicit equations and the redundant rows of a system.

use hashbrown::HashSet;

use super::batches::{in_batches, in_reported_batches};
use super::bits::{BitSet, Bits};
use super::set_tree::SetTree;
use crate::Result;
use crate::arith::linear::RowSpace;
use crate::arith::lp::{Bound, Constraints, Outcome, Program, Verdict, maximize};
use crate::arith::{IntVector, Integer, PackedVectors};
use crate::context::Job;

const PROGRAMS_PER_BATCH: usize = 16;
const RAYS_PER_BATCH: usize = 1024;
const DOTS_PER_POLL: usize = 32;

/// The equations of the affine hull, and inequalities that cut the polyhedron out of it: none vanishes
/// on it, and no two are the same on the hull. `None` if the polyhedron is empty.
///
/// The implicit equations are the rows that vanish inside the cone over the polyhedron.
pub(super) fn affine_hull(job: &Job, system: &Constraints) -> Result<Option<(RowSpace, Vec<IntVector>)>> {
    job.report("finding the affine hull", 0, 0);
    let (mut cone, _) = Program::of_rows(job, system.width, 0, [&system.inequalities, &system.equations])?;
    cone.bound_variable(0, Bound::NonNegative);
    let inside = IntVector::from_iter(cone.interior(job)?.point);
    if inside.is_zero_at(0) {
        return Ok(None);
    }
    let mut equations = RowSpace::new(job, &system.equations)?;
    for row in &system.inequalities {
        job.poll()?;
        if row.dot(&inside).is_zero() {
            equations.insert(job, row)?;
        }
    }
    let inequalities = distinct_modulo(job, &equations, &system.inequalities)?;
    Ok(Some((equations, inequalities)))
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
    let Some(width) = rows.first().map(IntVector::len) else { return Ok(Vec::new()) };
    let (cone, quantities) = Program::of_rows(job, width, 0, [rows, equations])?;
    in_reported_batches(job, "removing redundant rows", rows.len(), PROGRAMS_PER_BATCH, |range| {
        let (mut cone, mut kept) = (cone.clone(), Vec::new());
        for index in range {
            // A row is needed if it can be negative without itself. One that is not stays away.
            cone.bound_quantity(quantities[index], Bound::Free);
            if let Verdict::Unbounded = cone.maximize(job, &Vec::from_iter(rows[index].negated().iter()))? {
                cone.bound_quantity(quantities[index], Bound::NonNegative);
                kept.push(rows[index].clone());
            }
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
