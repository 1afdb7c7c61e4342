//! Exports for real algebraic numbers, real points and totally mixed equilibria.

mod existence;
mod number;
mod point;
mod totally_mixed;

pub(super) use existence::gt_existence;
pub(super) use number::gt_real;
pub(super) use point::{gt_real_point, gt_real_point_list};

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
