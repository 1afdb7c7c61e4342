//! Exports that make games and tell their shape.

use std::ffi::c_char;

use super::coefficient_ring;
use crate::ffi::support::{
    Handle, array, context_or_default, free_handle, gt_context, gt_status, handle, optional_text,
    return_array, return_handle, return_string, return_value, texts,
};
use crate::game::Game;

/// A finite game in normal form: a payoff tensor for each player, and labels.
/// Thread safety: any number of threads may read it; a gt_game_set_* call must have it to itself.
/// Lifetime: until gt_game_free. No result refers to it, so changing it changes no earlier result.
pub struct gt_game;

impl Handle for gt_game {
    const NAME: &'static str = "gt_game";
    type Value = Game;
}

/// Makes the game whose payoffs are all 0. `format` holds each player's number of strategies.
/// `coefficients` is a ring such as "QQ", "ZZ/32003", "QQ[e]" or "ZZ/101[a,b]".
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_new(
    format: *const usize,
    players: usize,
    coefficients: *const c_char,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe {
        return_handle(out, || Game::new(array(format, players, "format")?, &coefficient_ring(coefficients)?))
    }
}

/// Makes a game with independent uniform payoffs: integers from -1000 to 1000 over QQ, any residue
/// over ZZ/p. A seed gives the same game on every platform.
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_random(
    format: *const usize,
    players: usize,
    coefficients: *const c_char,
    seed: u64,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Game::random(array(format, players, "format")?, &coefficient_ring(coefficients)?, seed)
        })
    }
}

/// As gt_game_random, with integers from `low` to `high`, both included.
/// `coefficients` may be NULL: it means "QQ".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_random_in_range(
    format: *const usize,
    players: usize,
    coefficients: *const c_char,
    low: i64,
    high: i64,
    seed: u64,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let format = array(format, players, "format")?;
            Game::random_in_range(format, &coefficient_ring(coefficients)?, low..=high, seed)
        })
    }
}

/// Makes a random game that is generic enough for a census: its free payoffs are integers up to 10^9 in
/// size, or any residues. The `kind` is "general", "symmetric" or "zero-sum".
/// `coefficients` may be NULL: it means "QQ".
/// `kind` may be NULL: it means "general".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_random_generic(
    format: *const usize,
    players: usize,
    coefficients: *const c_char,
    kind: *const c_char,
    seed: u64,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let kind = optional_text(kind, "kind")?.unwrap_or("general").parse()?;
            Game::random_generic(
                array(format, players, "format")?,
                &coefficient_ring(coefficients)?,
                kind,
                seed,
            )
        })
    }
}

/// Makes an independent copy of a game.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_copy(game: *const gt_game, out: *mut *mut gt_game) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game").cloned()) }
}

/// Frees a game.
/// `game` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_free(game: *mut gt_game) {
    unsafe { free_handle(game) }
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_players(game: *const gt_game, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(game, "game")?.players())) }
}

/// Gives the number of cells, which are the pure strategy profiles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_cells(game: *const gt_game, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(game, "game")?.cells())) }
}

/// Gives each player's number of strategies.
/// Length of `out`: gt_game_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_format(game: *const gt_game, count: usize, out: *mut usize) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(game, "game")?.format().to_vec())) }
}

/// Gives the ring of the payoffs, as gt_game_new takes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_coefficients(game: *const gt_game, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(game, "game")?.coefficients().to_string())) }
}

/// Makes the game in which each parameter of `names` has the value at its place in `values`: a number, or a
/// polynomial in the parameters that remain. With none remaining it is a plain game.
/// Length of `names`: count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_substitute(
    context: *const gt_context,
    game: *const gt_game,
    names: *const *const c_char,
    values: *const *const c_char,
    count: usize,
    out: *mut *mut gt_game,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let (context, game) = (context_or_default(context)?, handle(game, "game")?);
            let pairs = texts(names, count, "names")?.into_iter().zip(texts(values, count, "values")?);
            game.substitute(context, &pairs.collect::<Vec<_>>())
        })
    }
}
