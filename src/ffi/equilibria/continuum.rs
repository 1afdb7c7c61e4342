//! Exports for an infinite family of equilibria.

use super::point::gt_equilibrium;
use crate::ffi::algebra::gt_ideal;
use crate::ffi::support::{Handle, free_handle, gt_status, handle, return_handle, return_value};
use crate::game::nash::Continuum;

/// Infinitely many equilibria: those with one support on one irreducible variety, and their limits.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_continuum_free, whatever happens to the handle it came from.
pub struct gt_continuum;

impl Handle for gt_continuum {
    const NAME: &'static str = "gt_continuum";
    type Value = Continuum;
}

/// Frees a continuum.
/// `continuum` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_continuum_free(continuum: *mut gt_continuum) {
    unsafe { free_handle(continuum) }
}

/// Gives the dimension, at least 1, of the continuum and of its variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_continuum_dim(continuum: *const gt_continuum, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(continuum, "continuum")?.dim())) }
}

/// Gives an equilibrium of the continuum. Its support is that of the continuum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_continuum_point(
    continuum: *const gt_continuum,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(continuum, "continuum")?.point().clone())) }
}

/// Tells whether the search reached the ideal of gt_continuum_ideal, so that asking for it costs nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_continuum_is_saturated(
    continuum: *const gt_continuum,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(continuum, "continuum")?.is_saturated().into())) }
}

/// Gives an ideal whose saturation by the probabilities of the support is that of gt_continuum_ideal. It is always at
/// hand, and is the prime itself if gt_continuum_is_saturated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_continuum_equations(
    continuum: *const gt_continuum,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || handle(continuum, "continuum")?.equations()) }
}

/// Gives the prime ideal of the variety, in the game's Nash ring. For a variety of high degree the first request
/// saturates gt_continuum_equations, which can take far longer than the search did and cannot be stopped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_continuum_ideal(
    continuum: *const gt_continuum,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || handle(continuum, "continuum")?.ideal()) }
}
