//! Exports for the names in a game.

use std::ffi::c_char;

use super::gt_game;
use crate::ffi::support::{array, gt_status, guard, handle, handle_mut, return_string, text};

/// Gives the title. Like every label, it is "" until it is set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_title(game: *const gt_game, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(game, "game")?.title().into())) }
}

/// Sets the title.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_title(game: *mut gt_game, title: *const c_char) -> gt_status {
    guard(|| unsafe { handle_mut(game, "game")?.set_title(text(title, "title")?) })
}

/// Gives the longer description.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_comment(game: *const gt_game, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(game, "game")?.comment().into())) }
}

/// Sets the longer description.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_comment(game: *mut gt_game, comment: *const c_char) -> gt_status {
    guard(|| unsafe { handle_mut(game, "game")?.set_comment(text(comment, "comment")?) })
}

/// Gives a player's name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_player_label(
    game: *const gt_game,
    player: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(game, "game")?.player_label(player)?.into())) }
}

/// Names a player.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_player_label(
    game: *mut gt_game,
    player: usize,
    label: *const c_char,
) -> gt_status {
    guard(|| unsafe { handle_mut(game, "game")?.set_player_label(player, text(label, "label")?) })
}

/// Gives the name of one of a player's strategies.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_strategy_label(
    game: *const gt_game,
    player: usize,
    strategy: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(game, "game")?.strategy_label(player, strategy)?.into())) }
}

/// Names one of a player's strategies.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_strategy_label(
    game: *mut gt_game,
    player: usize,
    strategy: usize,
    label: *const c_char,
) -> gt_status {
    guard(|| unsafe { handle_mut(game, "game")?.set_strategy_label(player, strategy, text(label, "label")?) })
}

/// Gives the name of an outcome. `profile` holds a strategy for each player.
/// Length of `profile`: gt_game_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_outcome_label(
    game: *const gt_game,
    profile: *const usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            let game = handle(game, "game")?;
            Ok(game.outcome_label(array(profile, game.players(), "profile")?)?.into())
        })
    }
}

/// Names an outcome. `profile` holds a strategy for each player.
/// Length of `profile`: gt_game_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_set_outcome_label(
    game: *mut gt_game,
    profile: *const usize,
    label: *const c_char,
) -> gt_status {
    guard(|| unsafe {
        let game = handle_mut(game, "game")?;
        game.set_outcome_label(array(profile, game.players(), "profile")?, text(label, "label")?)
    })
}
