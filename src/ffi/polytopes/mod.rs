//! Exports for matrices, polytopes, correlated equilibria and the counts of totally mixed equilibria.

mod counting;
mod matrix;
mod polytope;

pub(super) use matrix::gt_matrix;
