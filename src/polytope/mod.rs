//! Exact convex polytopes over the rationals: dimension, vertices, facets, faces and mixed volume.
//!
//! Every result is proved by integer arithmetic, and depends only on the set of points: not on how
//! the polytope was given, nor on the seed or the threads.
//!
//! ```
//! use gametheory::Context;
//! use gametheory::polytope::{Matrix, Polytope};
//!
//! let context = Context::new();
//! let triangle = Polytope::from_points(&Matrix::from_i64(4, 2, &[0, 0, 2, 0, 0, 2, 1, 1])?)?;
//! assert_eq!(triangle.f_vector(&context)?, [3, 3, 1]);
//! assert_eq!(triangle.facets(&context)?, Matrix::from_i64(3, 3, &[-1, 0, 0, 0, -1, 0, 1, 1, 2])?);
//! # Ok::<(), gametheory::Error>(())
//! ```

mod batches;
pub(crate) mod bits;
mod cached;
mod canonical;
mod description;
mod double_description;
mod faces;
#[cfg(test)]
mod lp_tests;
mod matrix;
mod mixed_volume;
mod point_order;
mod reduction;
mod reverse_search;
mod set_tree;
mod shadow;
mod stream;
#[cfg(test)]
pub(crate) mod tests;

use std::fmt;
use std::sync::Arc;

pub(crate) use double_description::extreme_rays;
pub use matrix::Matrix;
pub use mixed_volume::mixed_volume;
pub(crate) use reduction::incidence;
pub(crate) use shadow::shadow;
pub use stream::VertexBatch;

use crate::arith::lp::Constraints;
use crate::arith::{IntVector, Integer, PackedVectors};
use crate::context::Job;
use crate::poly::text::latex;
use crate::{Context, Error, Result};
use bits::Bits;
use description::{Description, Source};

/// The limit on the number of coordinates.
pub(crate) const MAX_AMBIENT_DIM: usize = 4096;

/// A bounded convex polyhedron with rational vertices, which may be empty or not full-dimensional.
///
/// It is immutable, and computes each property when first asked. Clones share those results, and
/// any number of threads may ask at once. A call that fails or is cancelled leaves it usable.
#[derive(Clone)]
pub struct Polytope(Arc<Description>);

impl Polytope {
    /// The convex hull of the rows of `points`, which has at most 4096 columns.
    pub fn from_points(points: &Matrix) -> Result<Self> {
        check_ambient_dim(points.columns())?;
        Ok(Self(Arc::new(Description::new(Source::Points(points.clone())))))
    }

    /// The points with `a·x ≤ b` for each row `(a, b)` of `inequalities` and `a·x = b` for each row of
    /// `equations`, in at most 4096 coordinates. Fails if that set is unbounded.
    pub fn from_inequalities(
        context: &Context,
        inequalities: &Matrix,
        equations: Option<&Matrix>,
    ) -> Result<Self> {
        let job = context.start()?;
        let width = inequalities.columns();
        if width == 0 {
            return Err(Error::invalid("the inequalities have no columns; each row is (a, b) for a.x <= b"));
        }
        check_ambient_dim(width - 1)?;
        if let Some(columns) = equations.map(Matrix::columns).filter(|&columns| columns != width) {
            return Err(Error::invalid(format!(
                "the equations have {columns} columns, but the inequalities have {width}"
            )));
        }
        let constraint = |row: IntVector| {
            job.poll()?;
            Ok([row.get(width)].into_iter().chain((1..width).map(|column| -row.get(column))).collect())
        };
        let constraints =
            |matrix: &Matrix| matrix.homogeneous().iter().map(constraint).collect::<Result<_>>();
        let system = Constraints {
            width,
            inequalities: constraints(inequalities)?,
            equations: equations.map_or(Ok(Vec::new()), constraints)?,
        };
        if !reduction::is_bounded(&job, &system)? {
            return Err(Error::invalid(
                "the solutions of these inequalities are unbounded, so they are no polytope",
            ));
        }
        Ok(Self::from_bounded(system))
    }

    /// For a system that is known to be bounded. The enumeration takes the inequalities in the order
    /// given, and is fastest when the first ones define a simplex.
    pub(crate) fn from_bounded(system: Constraints) -> Self {
        Self(Arc::new(Description::new(Source::Constraints(system))))
    }

    /// For distinct points, as multiples of `(1, x)`, that are all known to be vertices.
    pub(crate) fn from_vertices(job: &Job, ambient_dim: usize, vertices: PackedVectors) -> Result<Self> {
        Ok(Self(Arc::new(Description::with_vertices(job, ambient_dim, vertices)?)))
    }

    /// The number of coordinates.
    pub fn ambient_dim(&self) -> usize {
        self.0.width - 1
    }

    /// The dimension, or -1 if the polytope is empty. It is found without listing the vertices.
    pub fn dim(&self, context: &Context) -> Result<i64> {
        Ok(self.0.dimension(&context.start()?)?.map_or(-1, |dimension| dimension as i64))
    }

    /// The vertices, one in each row, in increasing lexicographic order.
    pub fn vertices(&self, context: &Context) -> Result<Matrix> {
        self.0.vertices(&context.start()?).cloned()
    }

    /// The vertices `x` in the same order, as primitive positive multiples of `(1, x)`.
    pub(crate) fn homogeneous_vertices(&self, job: &Job) -> Result<&PackedVectors> {
        Ok(self.0.vertices(job)?.homogeneous())
    }

    /// One row `(a, b)` of coprime integers for each facet `a·x ≤ b`, in increasing lexicographic order.
    /// A point has no facets. Together with [`Polytope::affine_hull`] they define the polytope.
    ///
    /// Multiples of the hull's equations are added so that as many as possible of `b`, `a[0]`, `a[1]`, …
    /// are zero, in that order of preference. So `b` is 0 whenever the hull misses the origin.
    pub fn facets(&self, context: &Context) -> Result<Matrix> {
        let job = context.start()?;
        let rows = self.0.facets(&job)?.iter().map(|row| job.poll().map(|()| public_row(row)));
        Ok(Matrix::from_homogeneous(self.0.width, rows.collect::<Result<_>>()?))
    }

    /// Independent rows `(a, b)` of coprime integers whose equations `a·x = b` define the affine hull.
    /// They are in reduced echelon form for the order `b`, `a[0]`, `a[1]`, …, and the first non-zero entry
    /// of each is positive. The empty polytope has the one equation `0 = 1`.
    pub fn affine_hull(&self, context: &Context) -> Result<Matrix> {
        let oriented = |row: &IntVector| match row.support().find(|&column| column > 0) {
            Some(column) if row.get(column) > Integer::ZERO => public_row(&row.negated()),
            _ => public_row(row),
        };
        let job = context.start()?;
        let equations = self.0.equations(&job)?;
        let rows = equations.iter().map(|row| job.poll().map(|()| oriented(row))).collect::<Result<_>>()?;
        Ok(Matrix::from_homogeneous(self.0.width, rows))
    }

    /// For each vertex, the facets through it, numbered as in [`Polytope::vertices`] and [`Polytope::facets`].
    pub fn vertex_facets(&self, context: &Context) -> Result<Vec<Vec<usize>>> {
        let job = context.start()?;
        let sets = incidence(&job, self.homogeneous_vertices(&job)?, self.0.facets(&job)?)?;
        sets.iter().map(|set| job.poll().map(|()| set.indices().collect())).collect()
    }

    /// The number of faces of dimension `dim`: 1 at the polytope's own dimension, and 0 above it.
    /// Fails for a count of 2^64 or more.
    pub fn face_count(&self, context: &Context, dim: usize) -> Result<u64> {
        let job = context.start()?;
        let count = match self.0.dimension(&job)?.and_then(|own| own.checked_sub(dim)) {
            None => 0,
            Some(0) => 1,
            Some(1) => self.0.facets(&job)?.len() as u128,
            Some(_) if dim == 0 => self.0.vertices(&job)?.rows() as u128,
            Some(_) => self.0.face_counts(&job)?[dim],
        };
        narrow_count(dim, count)
    }

    /// The number of faces of each dimension from 0 to the polytope's own; empty for the empty polytope.
    /// Fails if a count is 2^64 or more.
    pub fn f_vector(&self, context: &Context) -> Result<Vec<u64>> {
        let counts = self.0.face_counts(&context.start()?)?;
        counts.iter().enumerate().map(|(dim, &count)| narrow_count(dim, count)).collect()
    }
}

impl Polytope {
    /// LaTeX for math mode, which needs no package: the convex hull of its vertices, one in each line.
    pub fn to_latex(&self, context: &Context) -> Result<String> {
        let (job, vertices) = (context.start()?, self.vertices(context)?);
        let row = |row: usize| {
            job.poll()?;
            let entries =
                (0..vertices.columns()).map(|column| Ok(latex::rational(&vertices.entry(row, column)?)));
            Ok(format!("({})", entries.collect::<Result<Vec<_>>>()?.join(", ")))
        };
        Ok(match (0..vertices.rows()).map(row).collect::<Result<Vec<_>>>()? {
            rows if rows.is_empty() => "\\emptyset".into(),
            rows => format!(
                "\\mathrm{{conv}}\\left\\{{\\begin{{array}}{{l}}\n{}\n\\end{{array}}\\right\\}}",
                rows.join(", \\\\[2pt]\n")
            ),
        })
    }
}

impl fmt::Debug for Polytope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Polytope").field("ambient_dim", &self.ambient_dim()).finish_non_exhaustive()
    }
}

pub(crate) fn check_ambient_dim(coordinates: usize) -> Result<()> {
    if coordinates > MAX_AMBIENT_DIM {
        return Err(Error::limit(format!(
            "a polytope in {coordinates} coordinates is over the limit of {MAX_AMBIENT_DIM}"
        )));
    }
    Ok(())
}

/// The matrix row `(a, b)` for the engine's row `(b, -a)`.
fn public_row(row: &IntVector) -> IntVector {
    [Integer::ONE].into_iter().chain(row.iter().skip(1).map(|entry| -entry)).chain([row.get(0)]).collect()
}

fn narrow_count(dim: usize, count: u128) -> Result<u64> {
    u64::try_from(count)
        .map_err(|_| Error::limit(format!("the number of faces of dimension {dim} does not fit in 64 bits")))
}
