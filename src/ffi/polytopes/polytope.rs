//! Exports for polytopes, among them that of a game's correlated equilibria.

use std::ffi::c_char;

use super::matrix::gt_matrix;
use crate::ffi::games::gt_game;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, handles, item, return_array,
    return_handle, return_string, return_value,
};
use crate::poly::text::Json;
use crate::polytope::{Polytope, mixed_volume};

/// A bounded convex polyhedron with rational vertices, which may be empty or not full-dimensional.
/// Each property is computed when first asked for, and kept. A call that fails leaves it usable.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_polytope_free, whatever happens to the handle it came from.
pub struct gt_polytope;

impl Handle for gt_polytope {
    const NAME: &'static str = "gt_polytope";
    type Value = Polytope;
}

/// Makes the polytope of correlated equilibria, with a coordinate for each cell in row-major order.
/// It is undefined unless the game is over plain QQ. The limit is 4096 cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_correlated_polytope(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.correlated_polytope(context_or_default(context)?)) }
}

/// Makes the convex hull of the rows of `points`, which has at most 4096 columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_from_points(
    points: *const gt_matrix,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe { return_handle(out, || Polytope::from_points(handle(points, "points")?)) }
}

/// Makes the polytope with a.x <= b for each row (a, b) of `inequalities`, and a.x = b for each row of
/// `equations`. An unbounded set is an invalid argument.
/// `equations` may be NULL: there are none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_from_inequalities(
    context: *const gt_context,
    inequalities: *const gt_matrix,
    equations: *const gt_matrix,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let equations = (!equations.is_null()).then(|| handle(equations, "equations")).transpose()?;
            Polytope::from_inequalities(
                context_or_default(context)?,
                handle(inequalities, "inequalities")?,
                equations,
            )
        })
    }
}

/// Frees a polytope.
/// `polytope` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_free(polytope: *mut gt_polytope) {
    unsafe { free_handle(polytope) }
}

/// Gives the number of coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_ambient_dim(polytope: *const gt_polytope, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(polytope, "polytope")?.ambient_dim())) }
}

/// Gives the dimension, or -1 if the polytope is empty, without listing the vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_dim(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut i64,
) -> gt_status {
    unsafe { return_value(out, || handle(polytope, "polytope")?.dim(context_or_default(context)?)) }
}

/// Gives the vertices, one in each row, in increasing lexicographic order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_vertices(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || handle(polytope, "polytope")?.vertices(context_or_default(context)?)) }
}

/// Gives a row (a, b) of coprime integers for each facet a.x <= b, in increasing lexicographic order.
/// A point has no facets. Each row is reduced by the equations of gt_polytope_affine_hull, so b is 0
/// whenever the hull misses the origin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_facets(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || handle(polytope, "polytope")?.facets(context_or_default(context)?)) }
}

/// Gives independent rows (a, b) of coprime integers whose equations a.x = b define the affine hull, in
/// reduced echelon form for the order b, `a[0]`, `a[1]`, ... The empty polytope has the one equation 0 = 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_affine_hull(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || handle(polytope, "polytope")?.affine_hull(context_or_default(context)?)) }
}

/// Gives, for each vertex, the row numbers of the facets through it, as JSON such as `[[0,1],[0,2],[1,2]]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_vertex_facets(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            let facets = handle(polytope, "polytope")?.vertex_facets(context_or_default(context)?)?;
            Ok(Json::from(facets).compact())
        })
    }
}

/// Gives the number of faces of dimension `dim`: 1 at the polytope's own dimension, and 0 above it.
/// A count of 2^64 or more is over the limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_face_count(
    context: *const gt_context,
    polytope: *const gt_polytope,
    dim: usize,
    out: *mut u64,
) -> gt_status {
    unsafe {
        return_value(out, || handle(polytope, "polytope")?.face_count(context_or_default(context)?, dim))
    }
}

/// Gives the number of faces of each dimension from 0 to the polytope's own.
/// Length of `out`: gt_polytope_dim + 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_f_vector(
    context: *const gt_context,
    polytope: *const gt_polytope,
    count: usize,
    out: *mut u64,
) -> gt_status {
    unsafe {
        return_array(count, out, || handle(polytope, "polytope")?.f_vector(context_or_default(context)?))
    }
}

/// Gives, in decimal, the mixed volume of n lattice polytopes in n coordinates, for n up to 256. It is scaled
/// so that unit simplices give 1.
/// Result: an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_mixed_volume(
    context: *const gt_context,
    polytopes: *const *const gt_polytope,
    count: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            let polytopes = Vec::from_iter(handles(polytopes, count, "polytopes")?.into_iter().cloned());
            Ok(mixed_volume(context_or_default(context)?, &polytopes)?.to_string())
        })
    }
}

/// A list of polytopes.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_polytope_list_free. The polytopes taken from it outlive it.
pub struct gt_polytope_list;

impl Handle for gt_polytope_list {
    const NAME: &'static str = "gt_polytope_list";
    type Value = Vec<Polytope>;
}

/// Gives the number of polytopes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_list_len(list: *const gt_polytope_list, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(list, "list")?.len())) }
}

/// Gives one polytope, as a handle of its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_list_get(
    list: *const gt_polytope_list,
    index: usize,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe { return_handle(out, || item("polytope", handle(list, "list")?, index).cloned()) }
}

/// Frees a list of polytopes.
/// `list` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_list_free(list: *mut gt_polytope_list) {
    unsafe { free_handle(list) }
}

/// Gives LaTeX for math mode: the convex hull of the vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_to_latex(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(polytope, "polytope")?.to_latex(context_or_default(context)?)) }
}

/// Gives a text that two polytopes share exactly if their face lattices are isomorphic, and that no release
/// changes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_combinatorial_type(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || handle(polytope, "polytope")?.combinatorial_type(context_or_default(context)?))
    }
}

/// Gives the order of the automorphism group of the face lattice, in decimal.
/// Result: an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_polytope_automorphism_count(
    context: *const gt_context,
    polytope: *const gt_polytope,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            Ok(handle(polytope, "polytope")?.automorphism_count(context_or_default(context)?)?.to_string())
        })
    }
}
