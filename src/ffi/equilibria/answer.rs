//! Exports that find equilibria and read the answer.

use std::ffi::c_char;

use super::continuum::gt_continuum;
use super::point::gt_equilibrium;
use super::three_valued;
use crate::ffi::games::gt_game;
use crate::ffi::polytopes::gt_matrix;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_array,
    return_handle, return_string, return_value,
};
use crate::game::nash::Equilibria;

/// The Nash equilibria of a game: points, and continua if there are infinitely many.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_equilibria_free, whatever happens to the handle it came from.
pub struct gt_equilibria;

impl Handle for gt_equilibria {
    const NAME: &'static str = "gt_equilibria";
    type Value = Equilibria;
}

/// Finds all the Nash equilibria, ties included. GT_UNDEFINED over ZZ/p and with parameters. At the time
/// limit it succeeds with what it has found, marked as not complete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_equilibria,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.nash_equilibria(context_or_default(context)?)) }
}

/// Finds the Nash equilibria in which all players have the same mix, without visiting the others. All that the
/// answer says is about the set of these. GT_UNDEFINED unless the game is over plain QQ and every permutation of
/// the players leaves it as it is. The time limit is as for gt_nash_equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_symmetric_nash_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_equilibria,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.symmetric_nash_equilibria(context_or_default(context)?))
    }
}

/// Gives the pure Nash equilibria in lexicographic order: a row for each, with each player's strategy.
/// It takes time linear in the number of payoffs. GT_UNDEFINED over ZZ/p and with parameters.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_pure_nash_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.pure_nash_matrix(context_or_default(context)?)) }
}

/// Frees equilibria.
/// `equilibria` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_free(equilibria: *mut gt_equilibria) {
    unsafe { free_handle(equilibria) }
}

/// Gives the whole answer as JSON; docs/equilibria.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_to_json(
    equilibria: *const gt_equilibria,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(equilibria, "equilibria")?.to_json()) }
}

/// Tells whether the points and continua cover every equilibrium. After a time limit they need not.
/// gt_equilibria_is_proved tells what that rests on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_is_complete(
    equilibria: *const gt_equilibria,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.is_complete().into())) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_is_proved(
    equilibria: *const gt_equilibria,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.is_proved().into())) }
}

/// Tells whether there are finitely many equilibria. A time limit can leave it undecided.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_is_finite(
    equilibria: *const gt_equilibria,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(equilibria, "equilibria")?.is_finite()))) }
}

/// Gives the number of points. For one or two players they are the extreme equilibria. For more, they
/// include every isolated equilibrium and the point of each continuum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_point_count(
    equilibria: *const gt_equilibria,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.points().len())) }
}

/// Gives one of the points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_point(
    equilibria: *const gt_equilibria,
    index: usize,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe {
        return_handle(out, || item("point", handle(equilibria, "equilibria")?.points(), index).cloned())
    }
}

/// Gives the number of continua. Where at most two players have a choice, they are the maximal Nash
/// subsets with more than one vertex, in the same order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_continuum_count(
    equilibria: *const gt_equilibria,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.continua().len())) }
}

/// Gives one of the continua.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_continuum(
    equilibria: *const gt_equilibria,
    index: usize,
    out: *mut *mut gt_continuum,
) -> gt_status {
    unsafe {
        return_handle(out, || item("continuum", handle(equilibria, "equilibria")?.continua(), index).cloned())
    }
}

/// Gives the number of maximal Nash subsets.
/// GT_UNDEFINED if more than two players have a choice, or if the answer is not complete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_nash_subset_count(
    equilibria: *const gt_equilibria,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.nash_subsets()?.len())) }
}

/// Gives the number of vertices of a maximal Nash subset.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_nash_subset_len(
    equilibria: *const gt_equilibria,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(item("maximal Nash subset", handle(equilibria, "equilibria")?.nash_subsets()?, index)?.len())
        })
    }
}

/// Gives the vertices of a maximal Nash subset, as ascending indices for gt_equilibria_point.
/// Length of `out`: gt_equilibria_nash_subset_len.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_nash_subset(
    equilibria: *const gt_equilibria,
    index: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            item("maximal Nash subset", handle(equilibria, "equilibria")?.nash_subsets()?, index).cloned()
        })
    }
}

/// Gives the number of connected components.
/// GT_UNDEFINED if more than two players have a choice, or if the answer is not complete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_component_count(
    equilibria: *const gt_equilibria,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.components()?.len())) }
}

/// Gives the number of points of a connected component.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_component_len(
    equilibria: *const gt_equilibria,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(item("component", handle(equilibria, "equilibria")?.components()?, index)?.len())
        })
    }
}

/// Gives the points of a connected component, as ascending indices for gt_equilibria_point.
/// Length of `out`: gt_equilibria_component_len.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_component(
    equilibria: *const gt_equilibria,
    index: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            item("component", handle(equilibria, "equilibria")?.components()?, index).cloned()
        })
    }
}

/// Gives the number of each point's orbit under the game's symmetries, which relabel players and strategies.
/// Orbits count from 0, in the order of their first points. GT_UNDEFINED if the answer is not complete.
/// Length of `out`: gt_equilibria_point_count.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_point_orbits(
    equilibria: *const gt_equilibria,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(orbit_numbers(handle(equilibria, "equilibria")?.orbits()?))) }
}

/// As gt_equilibria_point_orbits, for the continua.
/// Length of `out`: gt_equilibria_continuum_count.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_continuum_orbits(
    equilibria: *const gt_equilibria,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || Ok(orbit_numbers(handle(equilibria, "equilibria")?.continuum_orbits()?)))
    }
}

fn orbit_numbers(orbits: &[Vec<usize>]) -> Vec<usize> {
    let mut numbers = vec![0; orbits.iter().map(Vec::len).sum()];
    for (number, members) in orbits.iter().enumerate() {
        members.iter().for_each(|&member| numbers[member] = number);
    }
    numbers
}
