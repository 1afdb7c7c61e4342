//! Exports for refinements of equilibria.

use std::ffi::c_char;

use super::set::gt_component;
use super::{gt_equilibria, gt_equilibrium, three_valued};
use crate::Error;
use crate::ffi::games::gt_game;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_array,
    return_handle, return_string, return_value,
};
use crate::game::nash::{Equilibrium, Qualities, RefinedComponent, Refinement};

/// All Nash equilibria, with the qualities of each point and the index of each component.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_refinement_free, whatever happens to the handle it came from.
pub struct gt_refinement;

impl Handle for gt_refinement {
    const NAME: &'static str = "gt_refinement";
    type Value = Refinement;
}

/// Frees a refinement.
/// `refinement` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_free(refinement: *mut gt_refinement) {
    unsafe { free_handle(refinement) }
}

/// Finds all Nash equilibria, the qualities of each point, and for each connected component its index and a
/// perfect equilibrium. At the time limit it succeeds, marked as not complete. GT_UNDEFINED over ZZ/p and
/// with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refine_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_refinement,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.refine_equilibria(context_or_default(context)?)) }
}

/// Gives the points and the continua, as gt_nash_equilibria does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_equilibria(
    refinement: *const gt_refinement,
    out: *mut *mut gt_equilibria,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(refinement, "refinement")?.equilibria().clone())) }
}

/// Tells whether the time limit left nothing open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_is_complete(
    refinement: *const gt_refinement,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(refinement, "refinement")?.is_complete().into())) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_is_proved(
    refinement: *const gt_refinement,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(refinement, "refinement")?.is_proved().into())) }
}

/// Gives the whole answer as JSON; docs/components.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_to_json(
    refinement: *const gt_refinement,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(refinement, "refinement")?.to_json()) }
}

/// Gives the number of points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_quality_count(
    refinement: *const gt_refinement,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(refinement, "refinement")?.qualities().len())) }
}

/// Gives one point's qualities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_quality(
    refinement: *const gt_refinement,
    index: usize,
    out: *mut *mut gt_qualities,
) -> gt_status {
    unsafe {
        return_handle(out, || item("quality", handle(refinement, "refinement")?.qualities(), index).copied())
    }
}

/// Gives the number of connected components. There are none if the time ran out before.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_component_count(
    refinement: *const gt_refinement,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_value(out, || Ok(handle(refinement, "refinement")?.components().unwrap_or_default().len()))
    }
}

/// Gives one of the connected components, in the order of their first points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_component(
    refinement: *const gt_refinement,
    index: usize,
    out: *mut *mut gt_refined_component,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("component", handle(refinement, "refinement")?.components().unwrap_or_default(), index)
                .cloned()
        })
    }
}

/// Gives the number of maximal polytopes of perfect equilibria. There are none if more than two players have
/// a choice, or if the time ran out before.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_perfect_subset_count(
    refinement: *const gt_refinement,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_value(out, || Ok(handle(refinement, "refinement")?.perfect_subsets().map_or(0, <[_]>::len)))
    }
}

/// Gives the number of vertices of a maximal polytope of perfect equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_perfect_subset_len(
    refinement: *const gt_refinement,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(item(
                "perfect subset",
                handle(refinement, "refinement")?.perfect_subsets().unwrap_or_default(),
                index,
            )?
            .len())
        })
    }
}

/// Gives one of the maximal polytopes of perfect equilibria, as the ascending indices of its vertices among
/// the points.
/// Length of `out`: gt_refinement_perfect_subset_len.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refinement_perfect_subset(
    refinement: *const gt_refinement,
    index: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            item(
                "perfect subset",
                handle(refinement, "refinement")?.perfect_subsets().unwrap_or_default(),
                index,
            )
            .cloned()
        })
    }
}

/// What holds of one equilibrium. The time limit can leave each part undecided.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_qualities_free, whatever happens to the handle it came from.
pub struct gt_qualities;

impl Handle for gt_qualities {
    const NAME: &'static str = "gt_qualities";
    type Value = Qualities;
}

/// Frees qualities.
/// `qualities` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_qualities_free(qualities: *mut gt_qualities) {
    unsafe { free_handle(qualities) }
}

/// Tells whether it is pure, and every deviation loses.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_qualities_is_strict(qualities: *const gt_qualities, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(qualities, "qualities")?.strict))) }
}

/// Tells whether every unused strategy loses.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_qualities_is_quasi_strict(
    qualities: *const gt_qualities,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(qualities, "qualities")?.quasi_strict))) }
}

/// Tells whether it is quasi-strict, and the Jacobian of the gains on its support is not singular.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_qualities_is_regular(qualities: *const gt_qualities, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(qualities, "qualities")?.regular))) }
}

/// Tells whether no mix weakly dominates a player's.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_qualities_is_undominated(
    qualities: *const gt_qualities,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(qualities, "qualities")?.undominated))) }
}

/// Tells whether it is trembling-hand perfect.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_qualities_is_perfect(qualities: *const gt_qualities, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(qualities, "qualities")?.perfect))) }
}

/// Gives its index. It has none unless it is isolated.
/// Result: an integer, or INT64_MIN for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_qualities_index(qualities: *const gt_qualities, out: *mut i64) -> gt_status {
    unsafe { return_value(out, || Ok(handle(qualities, "qualities")?.index.unwrap_or(i64::MIN))) }
}

/// A connected component with its index, and a perfect equilibrium in it.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_refined_component_free, whatever happens to the handle it came from.
pub struct gt_refined_component;

impl Handle for gt_refined_component {
    const NAME: &'static str = "gt_refined_component";
    type Value = RefinedComponent;
}

/// Frees a refined component.
/// `refined` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refined_component_free(refined: *mut gt_refined_component) {
    unsafe { free_handle(refined) }
}

/// Gives its points, continua and payoffs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refined_component_component(
    refined: *const gt_refined_component,
    out: *mut *mut gt_component,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(refined, "refined")?.component().clone())) }
}

/// Gives its index, unless the time ran out. Those of all components add up to 1.
/// Result: an integer, or INT64_MIN for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refined_component_index(
    refined: *const gt_refined_component,
    out: *mut i64,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(refined, "refined")?.index().unwrap_or(i64::MIN))) }
}

/// Tells whether it holds a perfect equilibrium.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refined_component_has_perfect(
    refined: *const gt_refined_component,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(refined, "refined")?.has_perfect()))) }
}

/// Gives a perfect equilibrium in it.
/// Result: a handle, or GT_UNDEFINED for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_refined_component_perfect(
    refined: *const gt_refined_component,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(refined, "refined")?
                .perfect()
                .cloned()
                .ok_or_else(|| Error::undefined("no perfect equilibrium is known in this component"))
        })
    }
}

/// Tells whether an equilibrium of a game of two players is proper.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_is_proper(
    context: *const gt_context,
    game: *const gt_game,
    point: *const gt_equilibrium,
    out: *mut i32,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(handle(game, "game")?.is_proper(context_or_default(context)?, handle(point, "point")?)?.into())
        })
    }
}

/// A list of equilibria.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_equilibrium_list_free, whatever happens to the handle it came from.
pub struct gt_equilibrium_list;

impl Handle for gt_equilibrium_list {
    const NAME: &'static str = "gt_equilibrium_list";
    type Value = Vec<Equilibrium>;
}

/// Frees a list of equilibria.
/// `list` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_list_free(list: *mut gt_equilibrium_list) {
    unsafe { free_handle(list) }
}

/// Gives the evolutionarily stable strategies, each as the equilibrium in which both players play it.
/// GT_UNDEFINED unless the game is symmetric and has two players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_stable_strategies(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_equilibrium_list,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.stable_strategies(context_or_default(context)?)) }
}

/// Gives the number of equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_list_len(
    list: *const gt_equilibrium_list,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(list, "list")?.len())) }
}

/// Gives one of the equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_list_get(
    list: *const gt_equilibrium_list,
    index: usize,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe { return_handle(out, || item("equilibrium", handle(list, "list")?, index).cloned()) }
}
