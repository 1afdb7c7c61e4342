//! Exports for real algebraic numbers, real points and totally mixed equilibria.

mod number;
mod point;
mod totally_mixed;

pub(super) use number::gt_real;

use crate::polytope::Matrix;
use crate::{BigRational, Result};

/// A row (low, high) for each interval.
fn interval_matrix(intervals: Vec<(BigRational, BigRational)>) -> Result<Matrix> {
    Matrix::new(
        intervals.len(),
        2,
        &intervals.into_iter().flat_map(<[BigRational; 2]>::from).collect::<Vec<_>>(),
    )
}
