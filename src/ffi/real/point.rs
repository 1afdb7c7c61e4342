//! Exports for the real points of ideals.

use std::ffi::c_char;

use super::{gt_real, interval_matrix};
use crate::ffi::algebra::{gt_ideal, gt_polynomial, gt_ring};
use crate::ffi::polytopes::gt_matrix;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, handles, item, return_array,
    return_handle, return_string, return_value,
};
use crate::real::{RealPoint, points_to_json, real_points};

/// A list of real points of one ring.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_real_point_list_free, whatever happens to the handles that it came from.
pub struct gt_real_point_list;

impl Handle for gt_real_point_list {
    const NAME: &'static str = "gt_real_point_list";
    type Value = Vec<RealPoint>;
}

/// Frees a gt_real_point_list.
/// `list` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_list_free(list: *mut gt_real_point_list) {
    unsafe { free_handle(list) }
}

/// A real point, held exactly, with a coordinate for each variable of its ring.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_real_point_free, whatever happens to the handles that it came from.
pub struct gt_real_point;

impl Handle for gt_real_point {
    const NAME: &'static str = "gt_real_point";
    type Value = RealPoint;
}

/// Frees a gt_real_point.
/// `point` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_free(point: *mut gt_real_point) {
    unsafe { free_handle(point) }
}

/// Gives the distinct real points of an ideal of dimension 0 over QQ, in lexicographic order. The unit
/// ideal has none. Positive dimension is an invalid argument, and over ZZ/p the result is undefined.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_real_points(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut *mut gt_real_point_list,
) -> gt_status {
    unsafe { return_handle(out, || real_points(context_or_default(context)?, handle(ideal, "ideal")?)) }
}

/// Gives the number of points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_list_len(
    list: *const gt_real_point_list,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(list, "list")?.len())) }
}

/// Gives one point, as a handle of its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_list_get(
    list: *const gt_real_point_list,
    index: usize,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe { return_handle(out, || item("point", handle(list, "list")?, index).cloned()) }
}

/// Gives JSON with the keys version and points, each as in gt_real_point_to_json.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_list_to_json(
    context: *const gt_context,
    list: *const gt_real_point_list,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || points_to_json(context_or_default(context)?, handle(list, "list")?)) }
}

/// Gives the ring whose variables name the coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_ring(
    point: *const gt_real_point,
    out: *mut *mut gt_ring,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(point, "point")?.ring().clone())) }
}

/// Tells whether no call that led to this point rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_is_proved(point: *const gt_real_point, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(point, "point")?.is_proved().into())) }
}

/// Gives the multiplicity: 1 for a simple solution, and 0 for one that is not isolated among the complex ones.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_multiplicity(
    point: *const gt_real_point,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(point, "point")?.multiplicity().unwrap_or(0))) }
}

/// Gives one exact coordinate. Its minimal polynomial is computed at the first request.
/// Range of `index`: gt_ring_variable_count(gt_real_point_ring).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_coordinate(
    context: *const gt_context,
    point: *const gt_real_point,
    index: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || handle(point, "point")?.coordinate(context_or_default(context)?, index)) }
}

/// Gives a row (low, high) around each coordinate, at most 2^-bits wide. `bits` is at most 400000.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_enclosure(
    context: *const gt_context,
    point: *const gt_real_point,
    bits: usize,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            interval_matrix(handle(point, "point")?.enclosure(context_or_default(context)?, bits)?)
        })
    }
}

/// Gives the double nearest to each coordinate.
/// Length of `out`: gt_ring_variable_count(gt_real_point_ring).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_to_double(
    context: *const gt_context,
    point: *const gt_real_point,
    count: usize,
    out: *mut f64,
) -> gt_status {
    unsafe { return_array(count, out, || handle(point, "point")?.to_f64(context_or_default(context)?)) }
}

/// Gives the sign, -1, 0 or 1, of a polynomial of the point's ring.
/// Result: a sign.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_sign_of(
    context: *const gt_context,
    point: *const gt_real_point,
    polynomial: *const gt_polynomial,
    out: *mut i32,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(handle(point, "point")?
                .sign_of(context_or_default(context)?, handle(polynomial, "polynomial")?)?
                as i32)
        })
    }
}

/// Gives the exact value of a polynomial of the point's ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_value_of(
    context: *const gt_context,
    point: *const gt_real_point,
    polynomial: *const gt_polynomial,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(point, "point")?.value_of(context_or_default(context)?, handle(polynomial, "polynomial")?)
        })
    }
}

/// Gives JSON with the keys version, variables, approx, multiplicity, rational and enclosure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_to_json(
    context: *const gt_context,
    point: *const gt_real_point,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(point, "point")?.to_json(context_or_default(context)?)) }
}

/// Makes the point with these coordinates, one for each variable of a ring over QQ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_real_point_from_coordinates(
    context: *const gt_context,
    ring: *const gt_ring,
    coordinates: *const *const gt_real,
    count: usize,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let coordinates =
                Vec::from_iter(handles(coordinates, count, "coordinates")?.into_iter().cloned());
            RealPoint::from_coordinates(context_or_default(context)?, handle(ring, "ring")?, &coordinates)
        })
    }
}
