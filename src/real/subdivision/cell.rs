//! A product of smaller simplices, with the values of all forms at its corners.
//!
//! Each form is scaled to at most 1 on the whole domain. A cell comes from its parent by convex
//! combinations whose weights are exact doubles, so the true cells cover what they claim to, and the
//! stored numbers are off by a bound that grows by a few roundings with each step.

use dashu_base::BitTest;

use super::MultilinearSystem;
use super::floats::{EPSILON, Scratch, combine, invert, scaled};
use super::separation::separating_weights;
use crate::arith::Integer;

/// Weights are multiples of this, so that their sums are exact.
const WEIGHT_GRID: f64 = 1.0 / (1 << 30) as f64;
/// One step leaves at least this much of each edge, so that no simplex collapses.
const LEAST_SHARE: f64 = 1.0 / (1 << 14) as f64;
/// With this much added to a size, its share of the error covers every underflow.
const LEAST_SIZE: f64 = 1e-200;

/// One simplex of the product.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub(super) size: usize,
    /// By how much a corner's number grows with the vertex of this simplex.
    pub(super) stride: usize,
    /// The place of its first coordinate among those of all the simplices.
    pub(super) first: usize,
    /// Where its vertices start in a cell.
    pub(super) offset: usize,
}

/// What all the cells of a system share.
pub(super) struct Shape {
    pub(super) blocks: Vec<Block>,
    pub(super) corners: usize,
    /// The coordinates of each simplex but its first.
    pub(super) unknowns: usize,
    pub(super) equations: usize,
    /// For the equations and then the inequalities, the power of two that each is divided by.
    pub(super) shifts: Vec<usize>,
    has_zero_equation: bool,
}

impl Shape {
    pub(super) fn new(system: &MultilinearSystem) -> Self {
        let corners = system.sizes.iter().product();
        let (mut stride, mut first, mut offset) = (corners, 0, 0);
        let block = |&size: &usize| {
            stride /= size;
            let block = Block { size, stride, first, offset };
            (first, offset) = (first + size, offset + size * size);
            block
        };
        let blocks: Vec<Block> = system.sizes.iter().map(block).collect();
        let shift = |form: &Vec<Integer>| form.iter().map(BitTest::bit_len).max().unwrap_or(0);
        Self {
            unknowns: first - blocks.len(),
            blocks,
            corners,
            equations: system.equations.len(),
            shifts: system.equations.iter().chain(&system.inequalities).map(shift).collect(),
            has_zero_equation: system.equations.iter().any(|form| form.iter().all(Integer::is_zero)),
        }
    }

    /// Whether the system can have simple roots.
    pub(super) fn is_square(&self) -> bool {
        self.equations == self.unknowns && self.unknowns > 0 && !self.has_zero_equation
    }

    /// For each corner, the product of its coordinates in `point`, but for that of the simplex `open`.
    pub(super) fn corner_weights(&self, point: &[f64], open: Option<usize>) -> Vec<f64> {
        let mut weights = vec![1.0; self.corners];
        for (_, block) in self.blocks.iter().enumerate().filter(|&(index, _)| open != Some(index)) {
            let factors = point[block.first..][..block.size].iter().cycle();
            for (run, factor) in weights.chunks_exact_mut(block.stride).zip(factors) {
                run.iter_mut().for_each(|weight| *weight *= factor);
            }
        }
        weights
    }

    pub(super) fn cell_bytes(&self) -> usize {
        let vertices: usize = self.blocks.iter().map(|block| block.size * block.size).sum();
        (self.shifts.len() * self.corners + vertices) * size_of::<f64>()
    }
}

impl Block {
    /// The runs of `values` that belong to each vertex of this simplex, with that vertex.
    pub(super) fn runs(self, values: &[f64]) -> impl Iterator<Item = (usize, &[f64])> {
        let layers = values.chunks_exact(self.size * self.stride);
        layers.flat_map(move |layer| layer.chunks_exact(self.stride).enumerate())
    }
}

/// Keeps the part of a cell in which a vertex has moved along an edge, by a share of it.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    pub(super) block: usize,
    pub(super) moved: usize,
    pub(super) towards: usize,
    /// 1 less the share is exact.
    pub(super) share: f32,
}

impl Cut {
    pub(super) fn other_part(self) -> Self {
        Self { moved: self.towards, towards: self.moved, share: 1.0 - self.share, ..self }
    }
}

pub(super) struct Edge {
    block: usize,
    ends: (usize, usize),
    pub(super) length: f64,
}

#[derive(Clone)]
pub(super) struct Cell {
    /// The equations and then the inequalities, each at all the corners.
    pub(super) values: Vec<f64>,
    /// For each simplex and each of its coordinates, that coordinate of each vertex.
    vertices: Vec<f64>,
    /// For each form, a bound on it with the absolute values of its coefficients.
    sizes: Vec<f64>,
    /// A bound on the error of each coordinate, and on that of each value divided by its form's size.
    pub(super) error: f64,
}

impl Cell {
    pub(super) fn whole(system: &MultilinearSystem, shape: &Shape) -> Self {
        let mut values = Vec::with_capacity(shape.shifts.len() * shape.corners);
        for (form, &shift) in system.equations.iter().chain(&system.inequalities).zip(&shape.shifts) {
            values.extend(form.iter().map(|value| scaled(value, shift)));
        }
        let identity = |size: usize| (0..size * size).map(move |entry| f64::from(entry % (size + 1) == 0));
        let vertices = shape.blocks.iter().flat_map(|block| identity(block.size)).collect();
        Self { values, vertices, sizes: vec![1.0; shape.shifts.len()], error: 2.0 * EPSILON }
    }

    /// For each coordinate, its value at each vertex of its simplex.
    pub(super) fn coordinates<'a>(&'a self, shape: &'a Shape) -> impl Iterator<Item = &'a [f64]> {
        let of = |block: &Block| self.vertices[block.offset..].chunks_exact(block.size).take(block.size);
        shape.blocks.iter().flat_map(of)
    }

    pub(super) fn centre(&self, shape: &Shape) -> Vec<f64> {
        self.coordinates(shape).map(|values| values.iter().sum::<f64>() / values.len() as f64).collect()
    }

    /// True only if the cell holds no solution.
    pub(super) fn is_excluded(&self, shape: &Shape) -> bool {
        let is_violated = |(index, (form, size)): (usize, (&[f64], &f64))| {
            let error = self.error * size;
            form.iter().all(|&value| value < -error)
                || (index < shape.equations && form.iter().all(|&value| value > error))
        };
        self.values.chunks_exact(shape.corners).zip(&self.sizes).enumerate().any(is_violated)
            || (shape.shifts.len() > 1 && self.has_positive_combination(shape))
    }

    /// Such a combination could not be positive at a solution, as no inequality has a positive weight.
    fn has_positive_combination(&self, shape: &Shape) -> bool {
        let Some(weights) = separating_weights(&self.values, shape.corners, shape.equations) else {
            return false;
        };
        let mut combination = Scratch::from_elem(0.0, shape.corners);
        combine(&weights, &self.values, &mut combination);
        let margin = self.combination_error(&weights, 0);
        margin < 1e100 && combination.iter().all(|&value| value > margin)
    }

    /// A bound on the error of a combination of the first forms, of which `more` roundings follow.
    pub(super) fn combination_error(&self, weights: &[f64], more: usize) -> f64 {
        let size: f64 = weights.iter().zip(&self.sizes).map(|(weight, size)| weight.abs() * size).sum();
        size * (self.error + (weights.len() + more + 2) as f64 * EPSILON) * 1.01 + f64::MIN_POSITIVE
    }

    /// Lowers the forms' sizes to what they are on this cell. That matters where one huge coefficient
    /// dwarfs the others, for then the roots lie where its corner has almost no weight.
    pub(super) fn measure_sizes(&mut self, shape: &Shape, whole: &Self) {
        let highest =
            |values: &[f64]| values.iter().fold(0.0, |high: f64, &value| high.max(value)) + self.error;
        let point: Vec<f64> = self.coordinates(shape).map(highest).collect();
        let weights = shape.corner_weights(&point, None);
        for (size, form) in self.sizes.iter_mut().zip(whole.values.chunks_exact(shape.corners)) {
            let sum: f64 = form.iter().zip(&weights).map(|(value, weight)| value.abs() * weight).sum();
            *size = size.min(1.01 * sum + LEAST_SIZE);
        }
    }

    /// Shrinks the cell around its roots, and gives the product of the shares that are left of the
    /// simplices' edges; `None` if it has no root.
    ///
    /// For any matrix Y a root is fixed by the map `x - Y F(x)`. That map is multilinear, so its values
    /// at the corners bound the root's barycentric coordinates in this cell.
    pub(super) fn shrink(&mut self, shape: &Shape) -> Option<f64> {
        let inverse = shape.is_square().then(|| invert(self.central_jacobian(shape), shape.unknowns));
        let Some(inverse) = inverse.flatten() else { return Some(1.0) };
        let mut rows = inverse.chunks_exact(shape.unknowns);
        let mut floors = Scratch::from_elem(0.0, shape.unknowns + shape.blocks.len());
        let mut steps = Scratch::from_elem(0.0, 2 * shape.corners);
        let (step, first_step) = steps.split_at_mut(shape.corners);
        for &block in &shape.blocks {
            // The coordinates add up to 1, so the step of the first is minus the sum of the others.
            let mut first_error = 0.0;
            first_step.fill(0.0);
            for (vertex, row) in (1..block.size).zip(&mut rows) {
                combine(row, &self.values, step);
                let error = self.combination_error(row, block.size);
                floors[block.first + vertex] = coordinate_floor(block, vertex, step, error)?;
                first_step.iter_mut().zip(&*step).for_each(|(sum, value)| *sum -= value);
                first_error += error;
            }
            floors[block.first] = coordinate_floor(block, 0, first_step, first_error)?;
            if floors[block.first..][..block.size].iter().sum::<f64>() > 1.0 {
                return None;
            }
        }
        Some(
            shape
                .blocks
                .iter()
                .map(|&block| self.raise(block, &mut floors[block.first..][..block.size]))
                .product(),
        )
    }

    /// The derivatives of the equations at the centre, in the cell's own coordinates.
    fn central_jacobian(&self, shape: &Shape) -> Vec<f64> {
        let mut jacobian = Vec::with_capacity(shape.unknowns * shape.unknowns);
        let mut space = Scratch::from_elem(0.0, shape.unknowns + 1);
        for form in self.values.chunks_exact(shape.corners).take(shape.equations) {
            for block in &shape.blocks {
                let sums = &mut space[..block.size];
                sums.fill(0.0);
                block.runs(form).for_each(|(vertex, run)| sums[vertex] += run.iter().sum::<f64>());
                let scale = block.size as f64 / shape.corners as f64;
                jacobian.extend(sums[1..].iter().map(|sum| (sum - sums[0]) * scale));
            }
        }
        jacobian
    }

    /// Keeps the part of a simplex where each coordinate is at least its floor, which is a smaller copy
    /// of it, and gives the ratio of their edges.
    pub(super) fn raise(&mut self, block: Block, floors: &mut [f64]) -> f64 {
        floors.iter_mut().for_each(|floor| *floor = down_to_grid(*floor * (1.0 - LEAST_SHARE)));
        let share = 1.0 - floors.iter().sum::<f64>();
        if share == 1.0 {
            return share;
        }
        let vertices = &mut self.vertices[block.offset..][..block.size * block.size];
        for (values, stride) in [(&mut self.values[..], block.stride), (vertices, 1)] {
            for layer in values.chunks_exact_mut(block.size * stride) {
                for start in 0..stride {
                    let place = |vertex: usize| start + vertex * stride;
                    let base: f64 = (0..block.size).map(|vertex| floors[vertex] * layer[place(vertex)]).sum();
                    (0..block.size)
                        .for_each(|vertex| layer[place(vertex)] = base + share * layer[place(vertex)]);
                }
            }
        }
        self.error += (block.size + 2) as f64 * EPSILON;
        share
    }

    pub(super) fn longest_edge(&self, shape: &Shape) -> Edge {
        let mut longest = Edge { block: 0, ends: (0, 0), length: 0.0 };
        for (index, block) in shape.blocks.iter().enumerate() {
            let coordinates = self.vertices[block.offset..].chunks_exact(block.size).take(block.size);
            for (a, b) in (0..block.size).flat_map(|b| (0..b).map(move |a| (a, b))) {
                let length = coordinates.clone().map(|at| (at[a] - at[b]) * (at[a] - at[b])).sum();
                if length > longest.length {
                    longest = Edge { block: index, ends: (a, b), length };
                }
            }
        }
        Edge { length: longest.length.sqrt(), ..longest }
    }

    pub(super) fn cut(&mut self, shape: &Shape, Cut { block, moved, towards, share }: Cut) {
        let (block, share) = (shape.blocks[block], f64::from(share));
        let vertices = &mut self.vertices[block.offset..][..block.size * block.size];
        for (values, stride) in [(&mut self.values[..], block.stride), (vertices, 1)] {
            for layer in values.chunks_exact_mut(block.size * stride) {
                for at in 0..stride {
                    layer[moved * stride + at] =
                        (1.0 - share) * layer[moved * stride + at] + share * layer[towards * stride + at];
                }
            }
        }
        self.error += 2.0 * EPSILON;
    }

    /// Cuts the edge in the middle, keeps one half and gives the other.
    pub(super) fn bisect(&mut self, shape: &Shape, edge: &Edge) -> Self {
        let (block, (a, b)) = (shape.blocks[edge.block], edge.ends);
        self.error += EPSILON;
        let mut other = self.clone();
        let cut = |kept: &mut [f64], given: &mut [f64], stride: usize| {
            let layer = block.size * stride;
            for (kept, given) in kept.chunks_exact_mut(layer).zip(given.chunks_exact_mut(layer)) {
                for (kept, given) in kept[a * stride..][..stride].iter_mut().zip(&mut given[b * stride..]) {
                    *kept = 0.5 * (*kept + *given);
                    *given = *kept;
                }
            }
        };
        cut(&mut self.values, &mut other.values, block.stride);
        let vertices = block.offset..block.offset + block.size * block.size;
        cut(&mut self.vertices[vertices.clone()], &mut other.vertices[vertices], 1);
        other
    }
}

/// A lower bound in `[0, 1]` on the grid for a coordinate of every root, from that coordinate's Newton
/// step at the corners; `None` if the coordinate would leave `[0, 1]`.
fn coordinate_floor(block: Block, vertex: usize, step: &[f64], error: f64) -> Option<f64> {
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    for (owner, run) in block.runs(step) {
        let coordinate = f64::from(owner == vertex);
        for image in run.iter().map(|step| coordinate - step) {
            low = if image < low { image } else { low };
            high = if image > high { image } else { high };
        }
    }
    let error = error + 4.0 * EPSILON;
    (high + error >= 0.0 && low - error <= 1.0).then(|| down_to_grid((low - error).max(0.0)))
}

/// For a value in `[0, 1]`.
pub(super) fn down_to_grid(value: f64) -> f64 {
    f64::from((value / WEIGHT_GRID) as u32) * WEIGHT_GRID
}
