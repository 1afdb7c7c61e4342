//! Exports that get and set payoffs, one at a time or a whole tensor at once.

use std::ffi::c_char;

use super::gt_game;
use super::tensor::gt_tensor;
use crate::ffi::support::{
    array, gt_status, guard, handle, handle_mut, handles, return_array, return_handle, return_string, text,
};
use crate::game::{Game, Tensor};

/// Gives one payoff as exact text. `profile` holds a strategy for each player.
/// Length of `profile`: gt_game_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_payoff(
    game: *const gt_game,
    player: usize,
    profile: *const usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            let game = handle(game, "game")?;
            Ok(game.payoff(player, array(profile, game.players(), "profile")?)?.to_string())
        })
    }
}

/// Sets one payoff. `profile` holds a strategy for each player. `value` is a number such as "3",
/// "-2/3" or "0.25", or a polynomial in the parameters such as "1 + 2*e".
/// Length of `profile`: gt_game_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_payoff(
    game: *mut gt_game,
    player: usize,
    profile: *const usize,
    value: *const c_char,
) -> gt_status {
    guard(|| unsafe {
        let game = handle_mut(game, "game")?;
        game.set_payoff(player, array(profile, game.players(), "profile")?, text(value, "value")?)
    })
}

/// Sets all of a player's payoffs from row-major integers. There is one for each cell.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_payoffs_int64(
    game: *mut gt_game,
    player: usize,
    values: *const i64,
    count: usize,
) -> gt_status {
    guard(|| unsafe {
        let game = handle_mut(game, "game")?;
        game.set_tensor(
            player,
            Tensor::from_i64(game.format(), game.coefficients(), array(values, count, "values")?)?,
        )
    })
}

/// As gt_game_set_payoffs_int64, from doubles. Each stands for the shortest decimal that rounds to it,
/// so 0.1 is exactly 1/10. NaN and infinity are invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_payoffs_double(
    game: *mut gt_game,
    player: usize,
    values: *const f64,
    count: usize,
) -> gt_status {
    guard(|| unsafe {
        let game = handle_mut(game, "game")?;
        game.set_tensor(
            player,
            Tensor::from_f64(game.format(), game.coefficients(), array(values, count, "values")?)?,
        )
    })
}

/// Gives a player's row-major payoffs; over ZZ/p, from 0 to p - 1. GT_UNDEFINED unless each is an integer
/// that fits.
/// Length of `out`: gt_game_cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_payoffs_int64(
    game: *const gt_game,
    player: usize,
    count: usize,
    out: *mut i64,
) -> gt_status {
    unsafe { return_array(count, out, || handle(game, "game")?.tensor(player)?.to_i64()) }
}

/// As gt_game_payoffs_int64, rounded to the nearest doubles. GT_UNDEFINED if a payoff involves a
/// parameter or would be infinite.
/// Length of `out`: gt_game_cells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_payoffs_double(
    game: *const gt_game,
    player: usize,
    count: usize,
    out: *mut f64,
) -> gt_status {
    unsafe { return_array(count, out, || handle(game, "game")?.tensor(player)?.to_f64()) }
}

/// Gives a copy of a player's payoffs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_tensor(
    game: *const gt_game,
    player: usize,
    out: *mut *mut gt_tensor,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.tensor(player).cloned()) }
}

/// Sets all of a player's payoffs from a tensor of the game's format and coefficients.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_tensor(
    game: *mut gt_game,
    player: usize,
    tensor: *const gt_tensor,
) -> gt_status {
    guard(|| unsafe { handle_mut(game, "game")?.set_tensor(player, handle(tensor, "tensor")?.clone()) })
}

/// Makes a game from one tensor for each player, all of one format and the same coefficients.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_from_tensors(
    tensors: *const *const gt_tensor,
    players: usize,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Game::from_tensors(handles(tensors, players, "tensors")?.into_iter().cloned().collect())
        })
    }
}
