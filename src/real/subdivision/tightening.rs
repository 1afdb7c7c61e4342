//! Shrinks a wide cell by linear programs, where the Newton map does nothing yet.
//!
//! A root gives each corner the product of its barycentric coordinates as a weight. A form that does not depend
//! on some simplex holds for the weights at each vertex of it alone (Sherali and Adams), which is a much
//! tighter relaxation than that of [`separation`](super::separation). The least value of each coordinate under
//! those conditions is a floor for it. Floating point only guesses the multipliers that prove a floor.

use super::MultilinearSystem;
use super::cell::{Block, Cell, Shape, down_to_grid};
use super::floats::EPSILON;
use crate::Result;
use crate::arith::lp::{Place, Search, Tableau};
use crate::arith::pacing::Pacer;
use crate::context::Job;

const NEGLIGIBLE: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-7;
/// Each weight may be about this far below 0, so that no vertex of the program is degenerate.
const PERTURBATION: f64 = 1e-8;
/// A smaller floor is not worth its pivots.
const LEAST_FLOOR: f64 = 1e-3;
/// The pivots that one program may take, for each row.
const PATIENCE: usize = 6;

pub(super) struct Tightening {
    /// For each form, a simplex on which it does not depend.
    idle: Vec<Option<Block>>,
    tableau: Tableau,
    rows: Vec<Row>,
}

/// A form at the corners with one vertex of its idle simplex, or at all if it has none.
struct Row {
    form: usize,
    vertex: usize,
    scale: f64,
}

impl Tightening {
    pub(super) fn new(system: &MultilinearSystem, shape: &Shape) -> Self {
        let idle = |form: &Vec<_>| {
            let is_idle = |block: &Block| {
                let mut layers = form.chunks_exact(block.size * block.stride);
                layers.all(|layer| layer[block.stride..] == layer[..layer.len() - block.stride])
            };
            shape.blocks.iter().copied().find(is_idle)
        };
        let idle = system.equations.iter().chain(&system.inequalities).map(idle).collect();
        Self { idle, tableau: Tableau::default(), rows: Vec::new() }
    }

    /// As [`Cell::shrink`].
    pub(super) fn shrink(&mut self, cell: &mut Cell, shape: &Shape, job: &Job) -> Result<Option<f64>> {
        let coordinates =
            Vec::from_iter(shape.blocks.iter().flat_map(|&block| (0..block.size).map(move |at| (block, at))));
        self.set_up(cell, shape, &coordinates, job)?;
        let (first, patience) = (shape.corners + self.rows.len(), PATIENCE * (self.rows.len() + 8));
        match self.tableau.seek(patience, NEGLIGIBLE, 0) {
            Search::Feasible => {}
            Search::Stuck(row) if self.floor(cell, shape, row, None) > 0.0 => return Ok(None),
            Search::Stuck(_) | Search::GaveUp => return Ok(Some(1.0)),
        }
        let (mut floors, mut pacer) = (vec![0.0; coordinates.len()], Pacer::new(job));
        let mut is_open = vec![true; coordinates.len()];
        for (index, &coordinate) in coordinates.iter().enumerate() {
            for _ in 0..patience {
                for (at, is_open) in is_open.iter_mut().enumerate() {
                    *is_open &= self.tableau.value(first + at) > LEAST_FLOOR;
                }
                let (Place::Row(row), true) = (self.tableau.place(first + index), is_open[index]) else {
                    break;
                };
                pacer.step(self.tableau.work())?;
                let column = self.tableau.steepest_column(row, |rate| -rate, 100.0 * SMALLEST_PIVOT);
                if !column.is_some_and(|column| self.tableau.advance(column, SMALLEST_PIVOT, NEGLIGIBLE)) {
                    floors[index] =
                        down_to_grid(self.floor(cell, shape, row, Some(coordinate)).clamp(0.0, 1.0));
                    break;
                }
            }
        }
        if shape.blocks.iter().any(|block| floors[block.first..][..block.size].iter().sum::<f64>() > 1.0) {
            return Ok(None);
        }
        let raise = |&block: &Block| cell.raise(block, &mut floors[block.first..][..block.size]);
        Ok(Some(shape.blocks.iter().map(raise).product()))
    }

    /// The variables are the weights. The functions are the rows, the `coordinates`, and the sum less 1.
    fn set_up(
        &mut self,
        cell: &Cell,
        shape: &Shape,
        coordinates: &[(Block, usize)],
        job: &Job,
    ) -> Result<()> {
        let corners = shape.corners;
        self.rows.clear();
        for (form, values) in cell.values.chunks_exact(corners).enumerate() {
            if form < shape.equations || values.iter().any(|&value| value < 0.0) {
                let scale = 1.0 / values.iter().fold(1e-30, |size, value| value.abs().max(size));
                let vertices = 0..self.idle[form].map_or(1, |block| block.size);
                self.rows.extend(vertices.map(|vertex| Row { form, vertex, scale }));
            }
        }
        let functions = self.rows.len() + coordinates.len() + 1;
        job.reserve(functions * corners * size_of::<f64>())?;
        let shifts =
            Vec::from_iter((0..corners).map(|at| PERTURBATION * (1.0 + (at as f64 * 0.618_034).fract())));
        for (index, entries) in self.tableau.reset(corners, functions).enumerate() {
            let (entries, constant) = entries.split_at_mut(corners);
            if let Some(row) = self.rows.get(index) {
                let values = &cell.values[row.form * corners..];
                slice(self.idle[row.form], row.vertex, corners)
                    .for_each(|at| entries[at] = values[at] * row.scale);
                constant[0] = -entries.iter().zip(&shifts).map(|(entry, shift)| entry * shift).sum::<f64>();
            } else if let Some(&(block, vertex)) = coordinates.get(index - self.rows.len()) {
                slice(Some(block), vertex, corners).for_each(|at| entries[at] = 1.0);
            } else {
                entries.fill(1.0);
                constant[0] = -1.0 - shifts.iter().sum::<f64>();
            }
        }
        for (is_tight, row) in self.tableau.is_tight[corners..].iter_mut().zip(&self.rows) {
            *is_tight = row.form < shape.equations;
        }
        self.tableau.is_tight[corners + functions - 1] = true;
        Ok(())
    }

    /// A proved lower bound on a `coordinate` of every root, or on 0: the least value at a corner of the coordinate
    /// less a combination of the rows, with the multipliers of a row of the tableau.
    fn floor(&self, cell: &Cell, shape: &Shape, row: usize, coordinate: Option<(Block, usize)>) -> f64 {
        let (mut values, mut sizes) = (vec![0.0; shape.corners], vec![0.0_f64; self.idle.len()]);
        if let Some((block, vertex)) = coordinate {
            slice(Some(block), vertex, shape.corners).for_each(|at| values[at] = 1.0);
        }
        for (index, multiplier) in self.tableau.multipliers(row) {
            let Some(&Row { form, vertex, scale }) = self.rows.get(index) else { continue };
            let weight =
                if form < shape.equations { multiplier * scale } else { (multiplier * scale).max(0.0) };
            let own = &cell.values[form * shape.corners..];
            slice(self.idle[form], vertex, shape.corners).for_each(|at| values[at] -= weight * own[at]);
            sizes[form] = sizes[form].max(weight.abs());
        }
        // Each corner has at most one term for each form.
        let error = cell.combination_error(&sizes, 2) + (sizes.len() + 4) as f64 * EPSILON;
        let is_sound = error < 1e100 && values.iter().all(|value| value.is_finite());
        if is_sound { values.into_iter().fold(f64::INFINITY, f64::min) - error } else { 0.0 }
    }
}

/// The corners with a vertex of a simplex, or all.
fn slice(block: Option<Block>, vertex: usize, corners: usize) -> impl Iterator<Item = usize> {
    let (size, stride) = block.map_or((1, corners), |block| (block.size, block.stride));
    (vertex * stride..corners).step_by(size * stride).flat_map(move |start| start..start + stride)
}
