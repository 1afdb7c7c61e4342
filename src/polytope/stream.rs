//! The vertices in batches, each of which knows where the [search](super::reverse_search) goes on. So none has to be kept.

use std::fmt;
use std::sync::Arc;

use super::reverse_search::{Position, Tree};
use super::{Matrix, Polytope};
use crate::arith::{IntVector, PackedVectors};
use crate::context::Job;
use crate::{Context, Error, Result};

/// So many subtrees are searched side by side, whatever the threads, so that the batches do not depend on those.
const SUBTREES: usize = 16;
/// The bases of each that make a batch, and a step of a count.
const BASES_PER_BATCH: usize = 256;
const BASES_PER_COUNT: usize = 1024;

/// Some vertices of a polytope, and the place of the next, from [`Polytope::first_vertices`].
#[derive(Clone)]
pub struct VertexBatch {
    vertices: Matrix,
    rest: Option<(Arc<Tree>, Vec<Position>)>,
}

/// Goes on in each subtree, which starts a result of its own. The highest are then split, until they are as many as before.
fn step<T: Default + Send>(
    job: &Job,
    tree: &Tree,
    pending: &mut Vec<Position>,
    bases: usize,
    visit: impl Fn(&mut T, &dyn Fn() -> IntVector) + Sync,
) -> Result<Vec<T>> {
    let walk = |start| {
        let mut result = T::default();
        Ok((tree.walk(job, start, bases, &mut |vertex| visit(&mut result, vertex))?, result))
    };
    let (left, results): (Vec<_>, _) = job.map(std::mem::take(pending), walk)?.into_iter().unzip();
    pending.extend(left.into_iter().flatten());
    while pending.len() < SUBTREES {
        let Some(part) =
            pending.iter_mut().min_by_key(|position| position.height()).and_then(Position::split)
        else {
            break;
        };
        pending.push(part);
    }
    Ok(results)
}

impl Polytope {
    fn tree(&self, job: &Job) -> Result<Option<Tree>> {
        self.0.constraints(job)?.map(|system| Tree::new(job, &system)).transpose()
    }

    /// The first batch of a stream that has each vertex once, in an order of its own. Its memory does not grow with their number. A
    /// polytope that was made from points has them all in one batch.
    pub fn first_vertices(&self, context: &Context) -> Result<VertexBatch> {
        let job = &context.start()?;
        let Some(tree) = self.tree(job)? else {
            return Ok(VertexBatch { vertices: self.0.vertices(job)?.clone(), rest: None });
        };
        let vertices = Matrix::from_homogeneous(self.ambient_dim(), [tree.first()].into_iter().collect());
        Ok(VertexBatch { vertices, rest: Some((tree.into(), vec![Position::default()])) })
    }

    /// Counts the vertices, and keeps none. Where they fit in memory, [`Polytope::face_count`] is mostly quicker.
    pub fn count_vertices(&self, context: &Context) -> Result<u64> {
        let job = &context.start()?;
        let Some(tree) = self.tree(job)? else { return Ok(self.0.vertices(job)?.rows() as u64) };
        let (mut pending, mut count) = (vec![Position::default()], 1);
        while !pending.is_empty() {
            count += step(job, &tree, &mut pending, BASES_PER_COUNT, |own: &mut u64, _| *own += 1)?
                .iter()
                .sum::<u64>();
            job.report("counting vertices", count as usize, 0);
        }
        Ok(count)
    }
}

impl VertexBatch {
    /// Those of this batch, one in each row. They may be none.
    pub fn vertices(&self) -> &Matrix {
        &self.vertices
    }

    /// Whether the stream ends here.
    pub fn is_last(&self) -> bool {
        self.rest.is_none()
    }

    /// The next batch; undefined after the last. This one stays as it is, so a call that fails can be repeated.
    pub fn next(&self, context: &Context) -> Result<Self> {
        let job = &context.start()?;
        let (tree, mut pending) =
            self.rest.clone().ok_or_else(|| Error::undefined("the last batch has no next"))?;
        let found = step(job, &tree, &mut pending, BASES_PER_BATCH, |own: &mut Vec<IntVector>, vertex| {
            own.push(vertex())
        })?;
        let vertices = Matrix::from_homogeneous(
            self.vertices.columns(),
            PackedVectors::from_iter(found.into_iter().flatten()),
        );
        Ok(Self { vertices, rest: (!pending.is_empty()).then_some((tree, pending)) })
    }
}

impl fmt::Debug for VertexBatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VertexBatch")
            .field("vertices", &self.vertices)
            .field("is_last", &self.is_last())
            .finish()
    }
}
