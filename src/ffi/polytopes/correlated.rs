//! Exports for coarse correlated equilibria, optima and payoff polytopes.

use std::ffi::c_char;

use super::matrix::gt_matrix;
use super::polytope::gt_polytope;
use crate::ffi::equilibria::gt_equilibrium;
use crate::ffi::games::gt_game;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, numbers, return_handle,
    return_string,
};
use crate::game::correlated::{Correlation, Multiplier, Objective, Optimum, Sense};
use crate::polytope::Matrix;
use crate::{BigRational, Result};

/// The optimum of a linear objective over the correlated equilibria, and a distribution that attains it.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_optimum_free, whatever happens to the handle it came from.
pub struct gt_optimum;

impl Handle for gt_optimum {
    const NAME: &'static str = "gt_optimum";
    type Value = Optimum;
}

pub(in crate::ffi) fn correlation(coarse: i32) -> Correlation {
    if coarse == 0 { Correlation::Ordinary } else { Correlation::Coarse }
}

unsafe fn optimum(
    context: *const gt_context,
    game: *const gt_game,
    coarse: i32,
    minimize: i32,
    objective: &Objective,
) -> Result<Optimum> {
    let (context, game) = unsafe { (context_or_default(context)?, handle(game, "game")?) };
    let sense = if minimize == 0 { Sense::Maximize } else { Sense::Minimize };
    game.correlated_optimum(context, correlation(coarse), objective, sense)
}

pub(in crate::ffi) fn one_row(entries: &[BigRational]) -> Result<Matrix> {
    Matrix::new(1, entries.len(), entries)
}

/// As gt_correlated_polytope, for the coarse correlated equilibria: no player gains by always playing one
/// strategy, whatever is recommended.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_coarse_correlated_polytope(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.coarse_correlated_polytope(context_or_default(context)?))
    }
}

/// Makes the polytope of the expected payoffs of the correlated equilibria, or of the coarse ones if `coarse`
/// is true, with a coordinate for each player.
/// The conditions and limits are those of gt_correlated_optimize_welfare.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_correlated_payoff_polytope(
    context: *const gt_context,
    game: *const gt_game,
    coarse: i32,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?
                .correlated_payoff_polytope(context_or_default(context)?, correlation(coarse))
        })
    }
}

/// Makes the convex hull of the cells' payoffs, with a coordinate for each player.
/// It is undefined unless the game is over plain QQ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_feasible_payoff_polytope(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.feasible_payoff_polytope(context_or_default(context)?))
    }
}

/// Maximizes the sum of the players' expected payoffs over the correlated equilibria, without listing
/// vertices. If `coarse` is true it takes the coarse ones, and if `minimize` is true it minimizes.
/// It is undefined unless the game is over plain QQ; docs/correlated.md gives the limits on its size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_correlated_optimize_welfare(
    context: *const gt_context,
    game: *const gt_game,
    coarse: i32,
    minimize: i32,
    out: *mut *mut gt_optimum,
) -> gt_status {
    unsafe { return_handle(out, || optimum(context, game, coarse, minimize, &Objective::Welfare)) }
}

/// As gt_correlated_optimize_welfare, for one player's expected payoff.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_correlated_optimize_payoff(
    context: *const gt_context,
    game: *const gt_game,
    coarse: i32,
    minimize: i32,
    player: usize,
    out: *mut *mut gt_optimum,
) -> gt_status {
    unsafe { return_handle(out, || optimum(context, game, coarse, minimize, &Objective::Payoff(player))) }
}

/// As gt_correlated_optimize_welfare, for the expected value of `weights`: a number such as "-2/3" for each
/// cell, in row-major order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_correlated_optimize_weights(
    context: *const gt_context,
    game: *const gt_game,
    coarse: i32,
    minimize: i32,
    weights: *const *const c_char,
    count: usize,
    out: *mut *mut gt_optimum,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            optimum(context, game, coarse, minimize, &Objective::Weights(numbers(weights, count, "weights")?))
        })
    }
}

/// Frees an optimum.
/// `optimum` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_optimum_free(optimum: *mut gt_optimum) {
    unsafe { free_handle(optimum) }
}

/// Gives the optimal value in lowest terms, such as "12/5".
/// Result: a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_optimum_value(optimum: *const gt_optimum, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(optimum, "optimum")?.value().to_string())) }
}

/// Gives a vertex of the polytope that attains the value, as one row with a column for each cell.
/// Result: one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_optimum_distribution(
    optimum: *const gt_optimum,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || one_row(handle(optimum, "optimum")?.distribution())) }
}

/// Gives the expected payoffs under that distribution, as one row with a column for each player.
/// Result: one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_optimum_payoffs(
    optimum: *const gt_optimum,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe { return_handle(out, || one_row(handle(optimum, "optimum")?.payoffs())) }
}

/// Gives the dual solution, which proves the value; docs/correlated.md tells how. It has a row (player,
/// recommended, deviation, weight) for each incentive constraint of positive weight, in lexicographic order.
/// For coarse equilibria `recommended` is -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_optimum_multipliers(
    optimum: *const gt_optimum,
    out: *mut *mut gt_matrix,
) -> gt_status {
    let row = |multiplier: &Multiplier| {
        let recommended = multiplier.recommended().map_or(-1, |strategy| strategy as i64);
        let indices = [multiplier.player() as i64, recommended, multiplier.deviation() as i64];
        indices
            .map(|index| BigRational::from_integer(index.into()))
            .into_iter()
            .chain([multiplier.weight().clone()])
    };
    unsafe {
        return_handle(out, || {
            let multipliers = handle(optimum, "optimum")?.multipliers();
            Matrix::new(multipliers.len(), 4, &Vec::from_iter(multipliers.iter().flat_map(row)))
        })
    }
}

/// Gives JSON such as `{"value":"5","distribution":["1","0","0","0"],"payoffs":["3","2"],"multipliers":[]}`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_optimum_to_json(optimum: *const gt_optimum, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(optimum, "optimum")?.to_json())) }
}

/// Gives the smallest face of the correlated polytope that holds the product distribution of one of the
/// game's Nash equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_correlated_face(
    context: *const gt_context,
    game: *const gt_game,
    point: *const gt_equilibrium,
    out: *mut *mut gt_polytope,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.correlated_face(context_or_default(context)?, handle(point, "point")?)
        })
    }
}
