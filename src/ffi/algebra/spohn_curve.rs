//! Exports for the Spohn curve of a 2×2 game.

use std::ffi::c_char;

use crate::ffi::games::gt_game;
use crate::ffi::support::{context_or_default, gt_context, gt_status, handle, return_string, return_value};

/// Tells whether the Spohn ideal of a 2x2 game defines a smooth curve, which then has genus 1. GT_UNDEFINED
/// for other formats and with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_spohn_curve_is_smooth(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut i32,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(handle(game, "game")?.spohn_curve_is_smooth(context_or_default(context)?)?.into())
        })
    }
}

/// Gives the j-invariant of the Spohn curve of a 2x2 game in lowest terms; over ZZ/p, an integer below p.
/// GT_UNDEFINED unless the curve is smooth.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_spohn_curve_j_invariant(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            Ok(handle(game, "game")?.spohn_curve_j_invariant(context_or_default(context)?)?.to_string())
        })
    }
}
