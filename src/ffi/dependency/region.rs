//! Exports for the payoffs of the totally mixed dependency equilibria.

use std::ffi::c_char;

use crate::ffi::algebra::gt_polynomial;
use crate::ffi::games::gt_game;
use crate::ffi::polytopes::{gt_matrix, gt_polytope};
use crate::ffi::real::{gt_existence, gt_real_point};
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, numbers, return_handle,
    return_string, return_value,
};
use crate::game::dependency::{PayoffBoxes, PayoffRegion, RegionCell};

/// Tells whether a totally mixed dependency equilibrium has exactly these payoffs. Its point is rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_dependency_at_payoffs(
    context: *const gt_context,
    game: *const gt_game,
    payoffs: *const *const c_char,
    count: usize,
    out: *mut *mut gt_existence,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?
                .dependency_at_payoffs(context_or_default(context)?, &numbers(payoffs, count, "payoffs")?)
        })
    }
}

/// Gives the distributions under which each player expects their entry of `payoffs`, given any strategy that
/// they use. If one is totally mixed, all are dependency equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_dependency_polytope(
    context: *const gt_context,
    game: *const gt_game,
    payoffs: *const *const c_char,
    count: usize,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?
                .dependency_polytope(context_or_default(context)?, &numbers(payoffs, count, "payoffs")?)
        })
    }
}

/// The payoffs of all totally mixed dependency equilibria of a game of two, exactly.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_region_free, whatever happens to the handles that it came from.
pub struct gt_region;

impl Handle for gt_region {
    const NAME: &'static str = "gt_region";
    type Value = PayoffRegion;
}

/// Frees a gt_region.
/// `region` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_region_free(region: *mut gt_region) {
    unsafe { free_handle(region) }
}

/// Gives the payoff region of a game of two. It takes seconds for 3x3, and far longer beyond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_payoff_region(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_region,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.payoff_region(context_or_default(context)?)) }
}

/// Gives the number of cells. Their union is the region, and they may overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_region_cell_count(region: *const gt_region, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(region, "region")?.cells().len())) }
}

/// Gives one of the cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_region_cell(
    region: *const gt_region,
    index: usize,
    out: *mut *mut gt_sign_cell,
) -> gt_status {
    unsafe { return_handle(out, || item("cell", handle(region, "region")?.cells(), index).cloned()) }
}

/// Gives a line for each cell, with its conditions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_region_to_string(region: *const gt_region, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(region, "region")?.to_string())) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_region_is_proved(region: *const gt_region, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(region, "region")?.is_proved().into())) }
}

/// Gives JSON with the keys version, proved and cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_region_to_json(region: *const gt_region, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(region, "region")?.to_json())) }
}

/// The payoffs at which some polynomials in k_0 and k_1 have their signs.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_sign_cell_free, whatever happens to the handles that it came from.
pub struct gt_sign_cell;

impl Handle for gt_sign_cell {
    const NAME: &'static str = "gt_sign_cell";
    type Value = RegionCell;
}

/// Frees a gt_sign_cell.
/// `cell` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_free(cell: *mut gt_sign_cell) {
    unsafe { free_handle(cell) }
}

/// Gives its dimension.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_dim(cell: *const gt_sign_cell, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(cell, "cell")?.dim())) }
}

/// Gives payoffs that lie in it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_point(
    cell: *const gt_sign_cell,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(cell, "cell")?.point().clone())) }
}

/// Gives the number of polynomials that are 0 on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_equation_count(
    cell: *const gt_sign_cell,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(cell, "cell")?.equations().len())) }
}

/// Gives one of the polynomials that are 0 on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_equation(
    cell: *const gt_sign_cell,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || item("polynomial", handle(cell, "cell")?.equations(), index).cloned()) }
}

/// Gives the number of polynomials that are positive on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_strict_inequality_count(
    cell: *const gt_sign_cell,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(cell, "cell")?.strict_inequalities().len())) }
}

/// Gives one of the polynomials that are positive on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_strict_inequality(
    cell: *const gt_sign_cell,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || item("polynomial", handle(cell, "cell")?.strict_inequalities(), index).cloned())
    }
}

/// Gives the number of polynomials that are positive or 0 on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_weak_inequality_count(
    cell: *const gt_sign_cell,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(cell, "cell")?.weak_inequalities().len())) }
}

/// Gives one of the polynomials that are positive or 0 on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_weak_inequality(
    cell: *const gt_sign_cell,
    index: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || item("polynomial", handle(cell, "cell")?.weak_inequalities(), index).cloned())
    }
}

/// Gives its conditions as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sign_cell_to_string(
    cell: *const gt_sign_cell,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(cell, "cell")?.to_string())) }
}

/// Closed boxes of payoffs, each a row with the least and the greatest payoff of each player in turn.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_boxes_free, whatever happens to the handles that it came from.
pub struct gt_boxes;

impl Handle for gt_boxes {
    const NAME: &'static str = "gt_boxes";
    type Value = PayoffBoxes;
}

/// Frees a gt_boxes.
/// `boxes` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_boxes_free(boxes: *mut gt_boxes) {
    unsafe { free_handle(boxes) }
}

/// Gives boxes that are proved to be inside and outside the payoff region, for any number of players. One
/// that stays undecided spans one of `resolution` equal parts of each player's range. The region has no point
/// beyond all of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_payoff_boxes(
    context: *const gt_context,
    game: *const gt_game,
    resolution: usize,
    out: *mut *mut gt_boxes,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.payoff_boxes(context_or_default(context)?, resolution))
    }
}

/// Gives the boxes all of whose points are in the region.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_boxes_inside(boxes: *const gt_boxes, out: *mut *mut gt_matrix) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(boxes, "boxes")?.inside().clone())) }
}

/// Gives the boxes that have no point of it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_boxes_outside(boxes: *const gt_boxes, out: *mut *mut gt_matrix) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(boxes, "boxes")?.outside().clone())) }
}

/// Gives the others. They lie along its boundary, or cover it where it has no interior.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_boxes_undecided(boxes: *const gt_boxes, out: *mut *mut gt_matrix) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(boxes, "boxes")?.undecided().clone())) }
}

/// Gives JSON with the keys version, inside, outside and undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_boxes_to_json(boxes: *const gt_boxes, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(boxes, "boxes")?.to_json())) }
}
