//! Exports that remove dominated strategies.

use std::ffi::c_char;

use crate::BigRational;
use crate::ffi::games::gt_game;
use crate::ffi::polytopes::gt_matrix;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_array,
    return_handle, return_string,
};
use crate::game::nash::{Dominance, Dominators, Reduction, Rounds};
use crate::polytope::Matrix;

/// A game without its dominated strategies, and why each of them went.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_reduction_free, whatever happens to the handle it came from.
pub struct gt_reduction;

impl Handle for gt_reduction {
    const NAME: &'static str = "gt_reduction";
    type Value = Reduction;
}

/// Removes, for all players at once, each strategy that another strictly dominates. If `weak` is true, weak
/// dominance will do, which can lose equilibria. If `mixed` is true, a mix may dominate. If `iterated` is true,
/// such rounds go on until nothing is dominated. GT_UNDEFINED over ZZ/p and with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_remove_dominated(
    context: *const gt_context,
    game: *const gt_game,
    weak: i32,
    mixed: i32,
    iterated: i32,
    out: *mut *mut gt_reduction,
) -> gt_status {
    let dominance = if weak == 0 { Dominance::Strict } else { Dominance::Weak };
    let dominators = if mixed == 0 { Dominators::Pure } else { Dominators::Mixed };
    let rounds = if iterated == 0 { Rounds::Once } else { Rounds::Iterated };
    unsafe {
        return_handle(out, || {
            handle(game, "game")?.remove_dominated(
                context_or_default(context)?,
                dominance,
                dominators,
                rounds,
            )
        })
    }
}

/// Frees a reduction.
/// `reduction` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_reduction_free(reduction: *mut gt_reduction) {
    unsafe { free_handle(reduction) }
}

/// Gives the smaller game, with the labels of what it keeps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_reduction_game(
    reduction: *const gt_reduction,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(reduction, "reduction")?.game().clone())) }
}

/// Gives the original numbers of the strategies that a player keeps, ascending.
/// Length of `out`: gt_game_format(gt_reduction_game)[player].
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_reduction_kept(
    reduction: *const gt_reduction,
    player: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || item("player", handle(reduction, "reduction")?.kept(), player).cloned())
    }
}

/// Gives a row (round, player, strategy) for each removed strategy, in lexicographic order. Rounds count from 0,
/// and strategies have their original numbers.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_reduction_removed(
    reduction: *const gt_reduction,
    out: *mut *mut gt_matrix,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let removed = handle(reduction, "reduction")?.removed();
            let entries =
                removed.iter().flat_map(|removal| [removal.round(), removal.player(), removal.strategy()]);
            Matrix::from_i64(removed.len(), 3, &Vec::from_iter(entries.map(|entry| entry as i64)))
        })
    }
}

/// Gives what dominates the strategy in row `index` of gt_reduction_removed, in the game at the start of its round:
/// a row (strategy, probability) for each strategy that the mix uses, by their original numbers.
/// Range of `index`: rows(gt_reduction_removed).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_reduction_dominator(
    reduction: *const gt_reduction,
    index: usize,
    out: *mut *mut gt_matrix,
) -> gt_status {
    let row = |(strategy, share): &(usize, BigRational)| {
        [BigRational::from_integer((*strategy).into()), share.clone()]
    };
    unsafe {
        return_handle(out, || {
            let mix = item("removed strategy", handle(reduction, "reduction")?.removed(), index)?.dominator();
            Matrix::new(mix.len(), 2, &Vec::from_iter(mix.iter().flat_map(row)))
        })
    }
}

/// Gives the kept and the removed strategies as JSON; docs/dominance.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_reduction_to_json(
    reduction: *const gt_reduction,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(reduction, "reduction")?.to_json())) }
}
