//! Exports that check a given point, and read the verdict.

use std::ffi::c_char;

use super::algebra::gt_ci_model;
use super::games::gt_game;
use super::polytopes::correlation;
use super::real::gt_real_point;
use super::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, numbers, return_handle,
    return_string, return_value,
};
use crate::game::verify::{Verdict, Violation};
use crate::{BigRational, Error, Result};

/// Whether a point is an equilibrium, and if not, why.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_verdict_free, whatever happens to the handles it came from.
pub struct gt_verdict;

impl Handle for gt_verdict {
    const NAME: &'static str = "gt_verdict";
    type Value = Verdict;
}

fn by_player(format: &[usize], probabilities: Vec<BigRational>) -> Result<Vec<Vec<BigRational>>> {
    let (given, wanted) = (probabilities.len(), format.iter().sum::<usize>());
    if given != wanted {
        return Err(Error::invalid(format!(
            "there are {given} probabilities, but the players have {wanted} strategies in all"
        )));
    }
    let mut rest = probabilities.into_iter();
    Ok(format.iter().map(|&strategies| rest.by_ref().take(strategies).collect()).collect())
}

struct Switch<'a> {
    player: usize,
    from: Option<usize>,
    to: usize,
    gain: &'a BigRational,
}

unsafe fn switch<'a>(verdict: *const gt_verdict) -> Result<Switch<'a>> {
    match unsafe { handle(verdict, "verdict") }?.violation() {
        Some(&Violation::Deviation { player, from, to, ref gain }) => Ok(Switch { player, from, to, gain }),
        Some(&Violation::ConditionalPayoffs { player, from, to, ref gain }) => {
            Ok(Switch { player, from: Some(from), to, gain })
        }
        Some(Violation::Independence { .. }) => Err(Error::undefined(
            "the verdict names no player: an equation of the model fails, which gt_verdict_to_json gives",
        )),
        Some(Violation::UnusedStrategies { .. }) => Err(Error::undefined(
            "the verdict names no player: one of the unused strategies that gt_verdict_to_json gives pays more",
        )),
        None => Err(Error::undefined("the verdict names no player: the point is an equilibrium")),
    }
}

/// Checks exactly whether a point is a Nash equilibrium. `probabilities` holds numbers such as "3/5": one for
/// each strategy of player 0, then of player 1, and so on. In all the checks, a point that is no distribution
/// is an invalid argument, and a game that is not over plain QQ gives GT_UNDEFINED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_nash(
    context: *const gt_context,
    game: *const gt_game,
    probabilities: *const *const c_char,
    count: usize,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let game = handle(game, "game")?;
            let mixes = by_player(game.format(), numbers(probabilities, count, "probabilities")?)?;
            game.check_nash(context_or_default(context)?, &mixes)
        })
    }
}

/// Checks exactly whether a point is a correlated equilibrium, or a coarse one if `coarse` is true.
/// `probabilities` holds a number for each cell, in row-major order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_correlated(
    context: *const gt_context,
    game: *const gt_game,
    coarse: i32,
    probabilities: *const *const c_char,
    count: usize,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let (game, point) = (handle(game, "game")?, numbers(probabilities, count, "probabilities")?);
            game.check_correlated(context_or_default(context)?, correlation(coarse), &point)
        })
    }
}

/// Checks exactly whether a point is a dependency equilibrium. `probabilities` holds a number for each cell,
/// in row-major order. A strategy of probability 0 is judged by Spohn's limit definition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_dependency(
    context: *const gt_context,
    game: *const gt_game,
    probabilities: *const *const c_char,
    count: usize,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let (game, point) = (handle(game, "game")?, numbers(probabilities, count, "probabilities")?);
            game.check_dependency(context_or_default(context)?, &point)
        })
    }
}

/// As gt_check_dependency, and the point must also lie in `model`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_ci(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    probabilities: *const *const c_char,
    count: usize,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let (game, point) = (handle(game, "game")?, numbers(probabilities, count, "probabilities")?);
            game.check_ci(context_or_default(context)?, handle(model, "model")?, &point)
        })
    }
}

/// Frees a verdict.
/// `verdict` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_free(verdict: *mut gt_verdict) {
    unsafe { free_handle(verdict) }
}

/// Tells whether the point is an equilibrium of the kind that was checked.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_is_equilibrium(verdict: *const gt_verdict, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(verdict, "verdict")?.is_equilibrium().into())) }
}

/// Gives the player who gains most. Like the other three parts of that deviation, it is undefined for an
/// equilibrium, for a point outside the model, and where only unused strategies fail.
/// Result: an index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_player(verdict: *const gt_verdict, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(switch(verdict)?.player)) }
}

/// Gives the strategy that the player leaves; none if they leave every strategy (Nash and coarse checks).
/// Result: an index, or -1 for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_strategy_from(verdict: *const gt_verdict, out: *mut i64) -> gt_status {
    unsafe { return_value(out, || Ok(switch(verdict)?.from.map_or(-1, |from| from as i64))) }
}

/// Gives the strategy that the player prefers.
/// Result: an index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_strategy_to(verdict: *const gt_verdict, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(switch(verdict)?.to)) }
}

/// Gives the rise in the player's expected payoff in lowest terms. After a dependency or CI check it is the
/// difference between the conditional expected payoffs of the two strategies.
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_gain(verdict: *const gt_verdict, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(switch(verdict)?.gain.to_string())) }
}

/// Gives the verdict as a sentence with the game's labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_to_string(
    verdict: *const gt_verdict,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(verdict, "verdict")?.to_string())) }
}

/// Gives the whole verdict as JSON; docs/checking.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_verdict_to_json(verdict: *const gt_verdict, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(verdict, "verdict")?.to_json())) }
}

/// As gt_check_nash, at a point that may be irrational. In all such checks, an irrational gain is given as a
/// rational that is a little smaller.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_nash_at(
    context: *const gt_context,
    game: *const gt_game,
    point: *const gt_real_point,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.check_nash_at(context_or_default(context)?, handle(point, "point")?)
        })
    }
}

/// As gt_check_correlated, at a point that may be irrational. It has a coordinate for each cell, or is a mix
/// for each player.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_correlated_at(
    context: *const gt_context,
    game: *const gt_game,
    coarse: i32,
    point: *const gt_real_point,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.check_correlated_at(
                context_or_default(context)?,
                correlation(coarse),
                handle(point, "point")?,
            )
        })
    }
}

/// As gt_check_dependency, at a point as in gt_check_correlated_at.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_dependency_at(
    context: *const gt_context,
    game: *const gt_game,
    point: *const gt_real_point,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.check_dependency_at(context_or_default(context)?, handle(point, "point")?)
        })
    }
}

/// As gt_check_ci, at a point as in gt_check_correlated_at.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_check_ci_at(
    context: *const gt_context,
    game: *const gt_game,
    model: *const gt_ci_model,
    point: *const gt_real_point,
    out: *mut *mut gt_verdict,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.check_ci_at(
                context_or_default(context)?,
                handle(model, "model")?,
                handle(point, "point")?,
            )
        })
    }
}

/// Gives each player's expected payoff at a point that has a coordinate for each cell, or is a mix for each
/// player.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_payoffs_at(
    context: *const gt_context,
    game: *const gt_game,
    point: *const gt_real_point,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.payoffs_at(context_or_default(context)?, handle(point, "point")?)
        })
    }
}
