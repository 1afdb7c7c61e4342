//! Exports for maximin strategies.

use std::ffi::c_char;

use crate::ffi::games::gt_game;
use crate::ffi::polytopes::{gt_matrix, one_row};
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, return_handle, return_string,
};
use crate::game::nash::Maximin;

/// The most that a player can secure, with a mix that secures it and the others' answer to every mix.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_maximin_free, whatever happens to the handle it came from.
pub struct gt_maximin;

impl Handle for gt_maximin {
    const NAME: &'static str = "gt_maximin";
    type Value = Maximin;
}

/// Finds the highest expected payoff that one mix gives `player` against every pure profile of the others.
/// For two players with a constant sum, their two maximin strategies are an equilibrium.
/// GT_UNDEFINED over ZZ/p and with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_maximin(
    context: *const gt_context,
    game: *const gt_game,
    player: usize,
    out: *mut *mut gt_maximin,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.maximin(context_or_default(context)?, player)) }
}

/// Frees a maximin.
/// `maximin` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_maximin_free(maximin: *mut gt_maximin) {
    unsafe { free_handle(maximin) }
}

/// Gives the payoff that the player can secure, in lowest terms.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_maximin_value(maximin: *const gt_maximin, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(maximin, "maximin")?.value().to_string())) }
}

/// Gives a mix that never earns less than the value, as one row with a column for each of the player's strategies.
/// Result: one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_maximin_strategy(
    maximin: *const gt_maximin,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || one_row(handle(maximin, "maximin")?.strategy())) }
}

/// Gives a distribution against which no strategy earns more than the value, as one row with a column for each
/// profile of the others, in row-major order.
/// Result: one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_maximin_punishment(
    maximin: *const gt_maximin,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || one_row(handle(maximin, "maximin")?.punishment())) }
}

/// Gives JSON such as `{"value":"6/5","strategy":["2/5","3/5"],"punishment":["2/5","3/5"]}`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_maximin_to_json(maximin: *const gt_maximin, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(maximin, "maximin")?.to_json())) }
}
