//! Exports that find totally mixed equilibria in a model: one, samples, a supremum, and arcs.

use std::ffi::c_char;

use crate::Result;
use crate::arith::to_big_rational;
use crate::ffi::algebra::gt_ci_model;
use crate::ffi::equilibria::gt_equilibrium;
use crate::ffi::games::gt_game;
use crate::ffi::real::{gt_existence, gt_real_point, gt_real_point_list};
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, numbers, optional_text,
    return_handle, return_string, return_value,
};
use crate::game::algebra::CiModel;
use crate::game::dependency::{Arc, Curve, Supremum};
use crate::poly::text::parse_number;

unsafe fn optional<'a>(model: *const gt_ci_model) -> Result<Option<&'a CiModel>> {
    (!model.is_null()).then(|| unsafe { handle(model, "model") }).transpose()
}

/// Tells whether there is a totally mixed equilibrium in the model that pays each player strictly more than
/// their entry of `above`.
/// `above` may be empty: any payoffs will do.
/// `model` may be NULL: any dependency equilibrium counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_find_ci_equilibrium(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    above: *const *const c_char,
    count: usize,
    out: *mut *mut gt_existence,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.find_ci_equilibrium(
                context_or_default(context)?,
                optional(model)?,
                &numbers(above, count, "above")?,
            )
        })
    }
}

/// Tells whether there is a totally mixed equilibrium in the model that pays each player strictly more than a
/// Nash equilibrium of the game does.
/// `model` may be NULL: any dependency equilibrium counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_find_pareto_improvement(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    equilibrium: *const gt_equilibrium,
    out: *mut *mut gt_existence,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.find_pareto_improvement(
                context_or_default(context)?,
                optional(model)?,
                handle(equilibrium, "equilibrium")?,
            )
        })
    }
}

/// Gives up to `wanted` distinct totally mixed equilibria in the model, spread over the set as the seed
/// decides. There are none only if it is empty.
/// `model` may be NULL: any dependency equilibrium counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_sample_ci_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    wanted: usize,
    out: *mut *mut gt_real_point_list,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.sample_ci_equilibria(context_or_default(context)?, optional(model)?, wanted)
        })
    }
}

/// Bounds on the supremum of a weighted sum of the payoffs. It is over an open set, so it need not be attained.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_supremum_free, whatever happens to the handles that it came from.
pub struct gt_supremum;

impl Handle for gt_supremum {
    const NAME: &'static str = "gt_supremum";
    type Value = Supremum;
}

/// Frees a gt_supremum.
/// `supremum` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_supremum_free(supremum: *mut gt_supremum) {
    unsafe { free_handle(supremum) }
}

/// Gives bounds, at most `tolerance` apart, on the supremum of the sum of the payoffs times `weights` over
/// the totally mixed equilibria in the model. Undefined if there is no such equilibrium.
/// `weights` may be empty: it is the welfare.
/// `model` may be NULL: any dependency equilibrium counts.
/// `tolerance` may be NULL: it means "1/1000".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_supremum(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    weights: *const *const c_char,
    count: usize,
    tolerance: *const c_char,
    out: *mut *mut gt_supremum,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let tolerance = parse_number(optional_text(tolerance, "tolerance")?.unwrap_or("1/1000"))?;
            handle(game, "game")?.ci_supremum(
                context_or_default(context)?,
                optional(model)?,
                &numbers(weights, count, "weights")?,
                &to_big_rational(&tolerance),
            )
        })
    }
}

/// Gives a number that the sum reaches at the point.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_supremum_lower(supremum: *const gt_supremum, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(supremum, "supremum")?.lower().to_string())) }
}

/// Gives a number that the sum exceeds at no equilibrium.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_supremum_upper(supremum: *const gt_supremum, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(supremum, "supremum")?.upper().to_string())) }
}

/// Gives an equilibrium at which the sum lies between the bounds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_supremum_point(
    supremum: *const gt_supremum,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(supremum, "supremum")?.point().clone())) }
}

/// Tells whether the bounds came as close as was asked before the time limit. They hold in any case.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_supremum_is_complete(supremum: *const gt_supremum, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(supremum, "supremum")?.is_complete().into())) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_supremum_is_proved(supremum: *const gt_supremum, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(supremum, "supremum")?.is_proved().into())) }
}

/// Gives JSON with the keys version, complete, proved, lower, upper and point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_supremum_to_json(
    supremum: *const gt_supremum,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(supremum, "supremum")?.to_json())) }
}

/// All the totally mixed equilibria of a model, where they have dimension at most 1.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_curve_free, whatever happens to the handles that it came from.
pub struct gt_curve;

impl Handle for gt_curve {
    const NAME: &'static str = "gt_curve";
    type Value = Curve;
}

/// Frees a gt_curve.
/// `curve` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_curve_free(curve: *mut gt_curve) {
    unsafe { free_handle(curve) }
}

/// Gives the arcs and the isolated points of the totally mixed equilibria in the model. Those of a 2x2 game,
/// and of one edge on binary players, as a rule form a curve. Undefined if they have a higher dimension.
/// `model` may be NULL: any dependency equilibrium counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_curve(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    out: *mut *mut gt_curve,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.ci_curve(context_or_default(context)?, optional(model)?))
    }
}

/// Gives the number of arcs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_curve_arc_count(curve: *const gt_curve, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(curve, "curve")?.arcs().len())) }
}

/// Gives one of the arcs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_curve_arc(
    curve: *const gt_curve,
    index: usize,
    out: *mut *mut gt_arc,
) -> gt_status {
    unsafe { return_handle(out, || item("arc", handle(curve, "curve")?.arcs(), index).cloned()) }
}

/// Gives the equilibria that have no other nearby.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_curve_isolated(
    curve: *const gt_curve,
    out: *mut *mut gt_real_point_list,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(curve, "curve")?.isolated().to_vec())) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_curve_is_proved(curve: *const gt_curve, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(curve, "curve")?.is_proved().into())) }
}

/// Gives JSON with the keys version, proved, arcs and isolated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_curve_to_json(curve: *const gt_curve, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(curve, "curve")?.to_json())) }
}

/// A path of totally mixed equilibria that meets no other, except at its ends.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_arc_free, whatever happens to the handles that it came from.
pub struct gt_arc;

impl Handle for gt_arc {
    const NAME: &'static str = "gt_arc";
    type Value = Arc;
}

/// Frees a gt_arc.
/// `arc` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_arc_free(arc: *mut gt_arc) {
    unsafe { free_handle(arc) }
}

/// Gives its two ends, or none if it is a loop. An end has a cell of probability 0, or is a singular point of the variety.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_arc_ends(arc: *const gt_arc, out: *mut *mut gt_real_point_list) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(arc, "arc")?.ends().to_vec())) }
}

/// Gives some of its equilibria, at least one, in their order from the first end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_arc_points(arc: *const gt_arc, out: *mut *mut gt_real_point_list) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(arc, "arc")?.points().to_vec())) }
}
