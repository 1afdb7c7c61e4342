//! Exports for the invariants of an ideal, and for those of a generic game.

use std::ffi::c_char;

use super::{gt_ci_model, gt_ideal, gt_polynomial};
use crate::ffi::support::{
    Handle, array, context_or_default, free_handle, gt_context, gt_status, handle, return_handle,
    return_string, return_value,
};
use crate::game::algebra::GenericVariety;

/// Gives the Hilbert polynomial, in QQ[t], of the projective scheme of a homogeneous ideal, and of the
/// projective closure of any other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_hilbert_polynomial(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(ideal, "ideal")?.hilbert_polynomial(context_or_default(context)?)) }
}

/// Gives the arithmetic genus (-1)^r (P(0) - 1), for the Hilbert polynomial P of degree r. GT_UNDEFINED for
/// an empty scheme.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_genus(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut i64,
) -> gt_status {
    unsafe { return_value(out, || handle(ideal, "ideal")?.genus(context_or_default(context)?)) }
}

/// Gives an ideal whose zeros are the points where the affine scheme is not smooth. If all minimal primes
/// have one codimension, it is the sum with the Jacobian's minors of that size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_singular_locus(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || handle(ideal, "ideal")?.singular_locus(context_or_default(context)?)) }
}

/// Tells whether the affine scheme is smooth, or with `projective` the projective scheme of a homogeneous
/// ideal. It lists no minors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_is_smooth(
    context: *const gt_context,
    ideal: *const gt_ideal,
    projective: i32,
    out: *mut i32,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(handle(ideal, "ideal")?.is_smooth(context_or_default(context)?, projective != 0)?.into())
        })
    }
}

/// The size of the Spohn CI variety of a generic game.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_generic_variety_free, whatever happens to the handle it came from.
pub struct gt_generic_variety;

impl Handle for gt_generic_variety {
    const NAME: &'static str = "gt_generic_variety";
    type Value = GenericVariety;
}

/// Frees a generic variety.
/// `variety` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_generic_variety_free(variety: *mut gt_generic_variety) {
    unsafe { free_handle(variety) }
}

/// Finds the dimension and degree of the Spohn CI variety of a generic game of this format. For a graph of
/// disjoint cliques a formula gives them. Otherwise they are those of a random game modulo a large prime.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_generic_spohn_ci(
    context: *const gt_context,
    format: *const usize,
    players: usize,
    model: *const gt_ci_model,
    out: *mut *mut gt_generic_variety,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(model, "model")?
                .generic_variety(context_or_default(context)?, array(format, players, "format")?)
        })
    }
}

/// Gives the projective dimension, one less than that of the ideal; -1 if it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_generic_variety_dim(
    variety: *const gt_generic_variety,
    out: *mut i64,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(variety, "variety")?.dim())) }
}

/// Gives the degree, in decimal.
/// Result: an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_generic_variety_degree(
    variety: *const gt_generic_variety,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(variety, "variety")?.degree().to_string())) }
}

/// Gives the arithmetic genus, in decimal, if it is a connected curve, and otherwise -1.
/// Result: an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_generic_variety_genus(
    variety: *const gt_generic_variety,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            Ok(handle(variety, "variety")?.genus().map_or("-1".into(), |genus| genus.to_string()))
        })
    }
}

/// Tells whether it comes from a formula, and not from a random game.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_generic_variety_is_proved(
    variety: *const gt_generic_variety,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(variety, "variety")?.is_proved().into())) }
}

/// Gives JSON with the keys version, proved, dim, degree and genus.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_generic_variety_to_json(
    variety: *const gt_generic_variety,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(variety, "variety")?.to_json())) }
}
