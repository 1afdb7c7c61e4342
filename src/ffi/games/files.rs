//! Exports that read and write game files.

use std::ffi::c_char;

use super::gt_game;
use crate::ffi::support::{
    array, context_or_default, gt_context, gt_status, handle, optional_text, return_handle, return_string,
};
use crate::game::Game;

/// Reads the bytes of a JSON, .nfg or .efg file or of a table, told apart by content, in UTF-8, UTF-16 or Windows-1252.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_parse(bytes: *const u8, length: usize, out: *mut *mut gt_game) -> gt_status {
    unsafe { return_handle(out, || Game::parse(array(bytes, length, "bytes")?)) }
}

/// As gt_game_parse, within the limits of a context. A `file_format` settles what the content leaves open: "json",
/// "nfg", "efg", "grid", "blocks", "rows", "lrsnash" or "gam"; for a single matrix, "zero-sum" or "symmetric".
/// `file_format` may be NULL: the content tells.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_read(
    context: *const gt_context,
    bytes: *const u8,
    length: usize,
    file_format: *const c_char,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let (context, bytes) = (context_or_default(context)?, array(bytes, length, "bytes")?);
            Game::read(
                context,
                bytes,
                optional_text(file_format, "file_format")?.map(str::parse).transpose()?,
            )
        })
    }
}

/// Writes a game as CSV, with a row for each profile. No label in it can turn into a spreadsheet's formula.
/// GT_UNDEFINED over ZZ/p or with parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_to_csv(game: *const gt_game, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || handle(game, "game")?.to_csv()) }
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
