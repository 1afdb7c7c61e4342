//! Exports for the pictures of a game, and for its table in LaTeX.

use std::ffi::c_char;

use super::gt_game;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, return_handle, return_string,
};
use crate::game::Drawing;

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

/// A picture that can be written as SVG or as TikZ.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_drawing_free, whatever happens to the handle it came from.
pub struct gt_drawing;

impl Handle for gt_drawing {
    const NAME: &'static str = "gt_drawing";
    type Value = Drawing;
}

/// Frees a drawing.
/// `drawing` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_drawing_free(drawing: *mut gt_drawing) {
    unsafe { free_handle(drawing) }
}

/// Draws the picture of gt_payoff_svg, or `with_region` that of gt_payoff_region_svg.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_draw_payoffs(
    context: *const gt_context,
    game: *const gt_game,
    with_region: i32,
    out: *mut *mut gt_drawing,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.draw_payoffs(context_or_default(context)?, with_region != 0)
        })
    }
}

/// Draws the Nash equilibria of a 2x2 game in the square, or of a 2x2x2 game in the cube. Each axis is the
/// probability of a player's first strategy. GT_UNDEFINED for other formats.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_draw_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_drawing,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.draw_equilibria(context_or_default(context)?)) }
}

/// Gives an SVG document.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_drawing_to_svg(drawing: *const gt_drawing, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(drawing, "drawing")?.to_svg())) }
}

/// Gives a tikzpicture, which needs only the package tikz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_drawing_to_tikz(drawing: *const gt_drawing, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(drawing, "drawing")?.to_tikz())) }
}

/// Gives the payoffs as LaTeX tables, which need no package.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_to_latex(game: *const gt_game, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || handle(game, "game")?.to_latex()) }
}
