//! Exports that read and write game files.

use std::ffi::c_char;

use super::gt_game;
use crate::ffi::support::{array, gt_status, handle, return_handle, return_string};
use crate::game::Game;

/// Reads the bytes of a JSON or .nfg file, told apart by content, in UTF-8, UTF-16 or Windows-1252.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_parse(bytes: *const u8, length: usize, out: *mut *mut gt_game) -> gt_status {
    unsafe { return_handle(out, || Game::parse(array(bytes, length, "bytes")?)) }
}

/// Writes a game as JSON, with all its labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_to_json(game: *const gt_game, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(game, "game")?.to_json())) }
}

/// Writes a game as Gambit's .nfg in outcome form, with all its labels. GT_UNDEFINED over ZZ/p or with
/// parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_to_nfg(game: *const gt_game, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || handle(game, "game")?.to_nfg()) }
}

/// As gt_game_to_nfg, in the shorter payoff form, which has no place for the labels of outcomes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_to_nfg_payoff_form(
    game: *const gt_game,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(game, "game")?.to_nfg_payoff_form()) }
}
