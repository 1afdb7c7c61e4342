//! Boxes on which the simplified Newton map `x - Y F(x)` contracts, as in Krawczyk's test.
//!
//! Distances are maximum norms in the unknowns, which are all the coordinates of a simplex but its
//! first. On such a box the map at least halves distances, so it holds at most one root.

use super::cell::{Cell, Shape};
use super::floats::{EPSILON, Scratch, absolute_sum, combine, dot, invert, row_norm};

const NEWTON_STEPS: usize = 8;
/// Centres are multiples of this, so that the coordinates of a simplex add up to exactly 1.
const CENTRE_GRID: f64 = 1.0 / (1_u64 << 50) as f64;
/// A bound on the product over the simplices of the absolute sum of the centre's coordinates.
const MAX_WEIGHT: f64 = 1.25;

pub(super) struct Basin {
    /// All the barycentric coordinates.
    pub(super) centre: Vec<f64>,
    pub(super) radius: f64,
    /// The matrix Y, and a bound on its norm.
    pub(super) inverse: Vec<f64>,
    pub(super) inverse_norm: f64,
}

impl Basin {
    /// Runs Newton's method from `point`, and proves a box around where it ends.
    pub(super) fn near(shape: &Shape, whole: &Cell, mut point: Vec<f64>) -> Option<Self> {
        let size = shape.unknowns;
        for _ in 0..NEWTON_STEPS {
            normalize(shape, &mut point)?;
            let (values, jacobian) = linearize(shape, whole, &point);
            let inverse = invert(jacobian.clone(), size)?;
            let inverse_norm = row_norm(&inverse, size) * 1.01;
            let steps: Scratch = inverse.chunks_exact(size).map(|row| dot(row, &values)).collect();
            if steps.iter().all(|step| step.abs() < 64.0 * EPSILON * inverse_norm.max(1.0)) {
                let radius = contraction_radius(shape, &jacobian, &inverse, inverse_norm)?;
                return Some(Self { centre: point, radius, inverse, inverse_norm });
            }
            unknown_places(shape).zip(steps).for_each(|(place, step)| point[place] -= step);
        }
        None
    }

    pub(super) fn contains(&self, shape: &Shape, cell: &Cell) -> bool {
        let reach = 0.99 * self.radius - cell.error;
        let mut coordinates = cell.coordinates(shape).zip(&self.centre);
        coordinates.all(|(values, centre)| values.iter().all(|value| (value - centre).abs() < reach))
    }
}

/// The places of the unknowns among all the coordinates.
pub(super) fn unknown_places(shape: &Shape) -> impl Iterator<Item = usize> {
    shape.blocks.iter().flat_map(|block| block.first + 1..block.first + block.size)
}

/// Puts the unknowns on the grid and sets the other coordinates; `None` far outside the domain.
fn normalize(shape: &Shape, point: &mut [f64]) -> Option<()> {
    let mut weight = 1.0;
    for block in &shape.blocks {
        let coordinates = &mut point[block.first..][..block.size];
        coordinates.iter_mut().for_each(|value| *value = (*value / CENTRE_GRID) as i64 as f64 * CENTRE_GRID);
        coordinates[0] = 1.0 - coordinates[1..].iter().sum::<f64>();
        weight *= absolute_sum(coordinates);
    }
    (weight < 0.99 * MAX_WEIGHT).then_some(())
}

/// The equations and their derivatives at a point.
fn linearize(shape: &Shape, whole: &Cell, point: &[f64]) -> (Scratch, Vec<f64>) {
    let size = shape.unknowns;
    let (mut values, mut jacobian) = (Scratch::from_elem(0.0, size), vec![0.0; size * size]);
    let mut space = Scratch::from_elem(0.0, size + 1);
    for (index, block) in shape.blocks.iter().enumerate() {
        let weights = shape.corner_weights(point, Some(index));
        for (row, form) in whole.values.chunks_exact(shape.corners).take(size).enumerate() {
            let partials = &mut space[..block.size];
            partials.fill(0.0);
            for ((vertex, run), weights) in block.runs(form).zip(weights.chunks_exact(block.stride)) {
                partials[vertex] += dot(run, weights);
            }
            values[row] = dot(partials, &point[block.first..][..block.size]);
            for (entry, partial) in
                jacobian[row * size + block.first - index..].iter_mut().zip(&partials[1..])
            {
                *entry = partial - partials[0];
            }
        }
    }
    (values, jacobian)
}

/// A radius within which `|I - Y J(x)| ≤ 1/2`: a quarter for the centre, and a quarter for the way from it.
///
/// With m unknowns, a move by r changes the coordinates by at most 2mr in all. A derivative is a
/// difference of two forms of size at most 1, so for mr ≤ 1/256 it changes by less than
/// `4.1 m r MAX_WEIGHT`, and a row of J by m times that.
fn contraction_radius(shape: &Shape, jacobian: &[f64], inverse: &[f64], inverse_norm: f64) -> Option<f64> {
    let (size, count) = (shape.unknowns, shape.unknowns as f64);
    let (mut defect, mut product) = (0.0_f64, vec![0.0; size]);
    for (index, row) in inverse.chunks_exact(size).enumerate() {
        combine(row, jacobian, &mut product);
        product[index] -= 1.0;
        defect = defect.max(absolute_sum(&product));
    }
    // The roundings in an entry of J, and its share of those in the product with Y.
    let entry_error = 2.0 * MAX_WEIGHT * (shape.corners + shape.blocks.len() + size + 8) as f64 * EPSILON;
    let radius = 0.25 / (4.1 * MAX_WEIGHT * count * count * inverse_norm);
    (defect + inverse_norm * count * entry_error < 0.24).then_some(radius.min(1.0 / (256.0 * count)))
}
