//! Exports for the ideals and matrices of a game.

use std::ffi::c_char;

use super::ci_model::gt_ci_model;
use super::ideal::gt_ideal;
use super::matrix::gt_polynomial_matrix;
use super::probability_ring::gt_probability_ring;
use super::ring::gt_ring;
use crate::ffi::games::gt_game;
use crate::ffi::support::{context_or_default, gt_context, gt_status, handle, optional_text, return_handle};

/// Gives the ring of mixed strategies, over the game's field. p_i_j is the probability that player i
/// plays strategy j. These come by player and then by strategy, and the parameters follow.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_ring(game: *const gt_game, out: *mut *mut gt_ring) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.nash_ring()) }
}

/// Gives the ideal in gt_nash_ring whose positive zeros are the totally mixed Nash equilibria. The
/// generators are, for each player and each strategy but the first, its expected payoff less that of the
/// first; and then for each player the sum of the probabilities less 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_ideal(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.nash_ideal(context_or_default(context)?)) }
}

/// Gives the ideal of the 2x2 minors of the Spohn matrices, in gt_game_probability_ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_spohn_ideal(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.spohn_ideal(context_or_default(context)?)) }
}

/// As gt_spohn_ideal, in a probability ring of the game's format and coefficients.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_spohn_ideal_in(
    context: *const gt_context,
    ring: *const gt_probability_ring,
    game: *const gt_game,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(ring, "ring")?.spohn_ideal(context_or_default(context)?, handle(game, "game")?)
        })
    }
}

/// Gives the Spohn matrix of one player. It has a row for each strategy: the probability that the player
/// chooses it, and the payoffs in those cells weighted by their probabilities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_spohn_matrix(
    context: *const gt_context,
    ring: *const gt_probability_ring,
    game: *const gt_game,
    player: usize,
    out: *mut *mut gt_polynomial_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(ring, "ring")?.spohn_matrix(context_or_default(context)?, handle(game, "game")?, player)
        })
    }
}

/// Gives the Konstanz matrix K, for which K p stacks the products of each player's Spohn matrix with
/// (k_i, -1). Its ring has the variables name_0, name_1, ... before those of `ring`.
/// `name` may be NULL: it means "k".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_konstanz_matrix(
    context: *const gt_context,
    ring: *const gt_probability_ring,
    game: *const gt_game,
    name: *const c_char,
    out: *mut *mut gt_polynomial_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let name = optional_text(name, "name")?.unwrap_or("k");
            handle(ring, "ring")?.konstanz_matrix(context_or_default(context)?, handle(game, "game")?, name)
        })
    }
}

/// Gives the ideal of a model's statements; players outside a statement are summed out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ci_ideal(
    context: *const gt_context,
    ring: *const gt_probability_ring,
    model: *const gt_ci_model,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(ring, "ring")?.ci_ideal(context_or_default(context)?, handle(model, "model")?)
        })
    }
}

/// Gives the sum of an ideal of `ring` and gt_ci_ideal, saturated by each probability and by their
/// total, and by no marginal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_intersect_with_ci_model(
    context: *const gt_context,
    ring: *const gt_probability_ring,
    ideal: *const gt_ideal,
    model: *const gt_ci_model,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(ring, "ring")?.intersect_with_ci_model(
                context_or_default(context)?,
                handle(ideal, "ideal")?,
                handle(model, "model")?,
            )
        })
    }
}

/// Gives the Spohn CI ideal: gt_intersect_with_ci_model of gt_spohn_ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_spohn_ci(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.spohn_ci(context_or_default(context)?, handle(model, "model")?)
        })
    }
}

/// As gt_spohn_ci, in a probability ring of the game's format and coefficients.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_spohn_ci_in(
    context: *const gt_context,
    ring: *const gt_probability_ring,
    game: *const gt_game,
    model: *const gt_ci_model,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(ring, "ring")?.spohn_ci(
                context_or_default(context)?,
                handle(game, "game")?,
                handle(model, "model")?,
            )
        })
    }
}
