//! Exports for matrices, polytopes, correlated equilibria and the counts of totally mixed equilibria.

mod correlated;
mod counting;
mod matrix;
mod polytope;
mod stream;

pub(super) use correlated::{correlation, gt_optimum, one_row};
pub(super) use matrix::gt_matrix;
pub(super) use polytope::gt_polytope;
