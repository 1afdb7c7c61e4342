//! Exports for one equilibrium.

use std::ffi::c_char;

use super::three_valued;
use crate::ffi::games::gt_game;
use crate::ffi::real::{gt_real, gt_real_point};
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, return_array, return_handle,
    return_string, return_value,
};
use crate::game::nash::Equilibrium;

/// One Nash equilibrium. Its arrays run through the strategies of player 0, then those of player 1,
/// and so on.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_equilibrium_free, whatever happens to the handle it came from.
pub struct gt_equilibrium;

impl Handle for gt_equilibrium {
    const NAME: &'static str = "gt_equilibrium";
    type Value = Equilibrium;
}

/// Finds one Nash equilibrium and proves it, usually far sooner than gt_nash_equilibria has them all. It is
/// pure if the game has a pure one, and rational if at most two players have a choice. Which one it is may
/// depend on the seed, but not on the threads. GT_UNDEFINED over ZZ/p and with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_find_nash_equilibrium(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_equilibrium,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.find_nash_equilibrium(context_or_default(context)?))
    }
}

/// Frees an equilibrium.
/// `point` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_free(point: *mut gt_equilibrium) {
    unsafe { free_handle(point) }
}

/// Gives the point as JSON, as it stands among the points of gt_equilibria_to_json.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_to_json(
    point: *const gt_equilibrium,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(point, "point")?.to_json()) }
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_players(point: *const gt_equilibrium, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(point, "point")?.format().len())) }
}

/// Gives each player's number of strategies.
/// Length of `out`: gt_equilibrium_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_format(
    point: *const gt_equilibrium,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(point, "point")?.format().to_vec())) }
}

/// Gives 1 for each strategy of positive probability and 0 for the others. It is exact.
/// Length of `out`: sum(gt_equilibrium_format).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_support(
    point: *const gt_equilibrium,
    count: usize,
    out: *mut i32,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(support_flags(handle(point, "point")?))) }
}

/// Tells whether no other equilibrium is arbitrarily near. A time limit or gt_find_nash_equilibrium can leave
/// it undecided.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_is_isolated(
    point: *const gt_equilibrium,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(three_valued(handle(point, "point")?.is_isolated()))) }
}

/// Gives the probabilities, each within one unit in its last place.
/// Length of `out`: sum(gt_equilibrium_format).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_approx(
    point: *const gt_equilibrium,
    count: usize,
    out: *mut f64,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(point, "point")?.approx().concat())) }
}

/// Gives a lower and an upper bound for each probability in turn; both are proved.
/// Length of `out`: sum(gt_equilibrium_format) * 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_enclosure(
    point: *const gt_equilibrium,
    count: usize,
    out: *mut f64,
) -> gt_status {
    unsafe {
        return_array(count, out, || {
            Ok(handle(point, "point")?.enclosure().concat().into_iter().flat_map(<[f64; 2]>::from).collect())
        })
    }
}

/// Gives each player's expected payoff; infinite beyond the range of doubles.
/// Length of `out`: gt_equilibrium_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_approx_payoffs(
    point: *const gt_equilibrium,
    count: usize,
    out: *mut f64,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(point, "point")?.approx_payoffs())) }
}

/// Tells whether the search found the probabilities as rationals, so that the exact ones cost nothing. It
/// always does where at most two players have a choice. Otherwise they may still be rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_is_known_rational(
    point: *const gt_equilibrium,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(point, "point")?.as_rationals().is_some().into())) }
}

/// Gives the exact probability of a strategy. The first request may solve the support's equations,
/// which can take far longer than finding all the equilibria did.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_exact_probability(
    context: *const gt_context,
    point: *const gt_equilibrium,
    player: usize,
    strategy: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(point, "point")?.exact_probability(context_or_default(context)?, player, strategy)
        })
    }
}

/// Gives a player's exact expected payoff. It costs as much as gt_equilibrium_exact_probability.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_exact_payoff(
    context: *const gt_context,
    point: *const gt_equilibrium,
    player: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(point, "point")?.exact_payoff(context_or_default(context)?, player))
    }
}

fn support_flags(point: &Equilibrium) -> Vec<i32> {
    let players = point.format().iter().zip(point.support());
    players
        .flat_map(|(&count, used)| {
            (0..count).map(|strategy| i32::from(used.binary_search(&strategy).is_ok()))
        })
        .collect()
}

/// Gives the exact probabilities as one point of the Nash ring, which the checks take.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_to_real_point(
    context: *const gt_context,
    point: *const gt_equilibrium,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe { return_handle(out, || handle(point, "point")?.to_real_point(context_or_default(context)?)) }
}
