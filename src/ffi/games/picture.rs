//! The export for the picture of a game's payoffs.

use std::ffi::c_char;

use super::gt_game;
use crate::ffi::support::{context_or_default, gt_context, gt_status, handle, return_string};

/// Gives an SVG document that shows the feasible, correlated and Nash payoffs. It is undefined unless the
/// game has two or three players and is over plain QQ. The limits are those of gt_correlated_polytope.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_payoff_svg(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(game, "game")?.payoff_svg(context_or_default(context)?)) }
}

/// As gt_payoff_svg, with the payoffs of the totally mixed dependency equilibria as pixels. Each dark one is
/// proved to hold such payoffs, and a light one may.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_payoff_region_svg(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(game, "game")?.payoff_region_svg(context_or_default(context)?)) }
}
