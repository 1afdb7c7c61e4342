//! Exports for the vertices as a stream.

use super::{gt_matrix, gt_polytope};
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, return_handle, return_value,
};
use crate::polytope::VertexBatch;

/// Some vertices of a polytope, and the place at which their stream goes on.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_vertex_batch_free, whatever happens to the handles that it came from.
pub struct gt_vertex_batch;

impl Handle for gt_vertex_batch {
    const NAME: &'static str = "gt_vertex_batch";
    type Value = VertexBatch;
}

/// Gives the first batch of a stream that has each vertex once, and whose memory does not grow with their number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_first_vertices(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut gt_vertex_batch,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(polytope, "polytope")?.first_vertices(context_or_default(context)?))
    }
}

/// Counts the vertices, and keeps none. Where they fit in memory, gt_polytope_face_count is mostly quicker.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_count_vertices(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut u64,
) -> gt_status {
    unsafe {
        return_value(out, || handle(polytope, "polytope")?.count_vertices(context_or_default(context)?))
    }
}

/// Frees a batch of vertices.
/// `batch` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_vertex_batch_free(batch: *mut gt_vertex_batch) {
    unsafe { free_handle(batch) }
}

/// Gives those of this batch, one in each row. They may be none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_vertex_batch_vertices(
    batch: *const gt_vertex_batch,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(batch, "batch")?.vertices().clone())) }
}

/// Tells whether the stream ends here.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_vertex_batch_is_last(batch: *const gt_vertex_batch, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(batch, "batch")?.is_last().into())) }
}

/// Finds the next batch, which the last does not have. This one stays as it is, so a call that fails can be repeated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_vertex_batch_next(
    context: *const gt_context,
    batch: *const gt_vertex_batch,
    out: *mut *mut gt_vertex_batch,
) -> gt_status {
    unsafe { return_handle(out, || handle(batch, "batch")?.next(context_or_default(context)?)) }
}
