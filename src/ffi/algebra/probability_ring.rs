//! Exports for the ring of joint probabilities and the Markov ring.

use std::ffi::c_char;

use super::ideal::gt_ideal;
use super::polynomial::gt_polynomial;
use super::ring::gt_ring;
use super::ring_map::gt_ring_map;
use crate::ffi::games::coefficient_ring;
use crate::ffi::games::gt_game;
use crate::ffi::support::{
    Handle, array, free_handle, gt_status, handle, optional_text, return_array, return_handle, return_value,
};
use crate::game::algebra::ProbabilityRing;

/// A format, and the polynomial ring with a variable for each of its cells, such as p_0_2_1. Cells come
/// in row-major order, and the parameters follow.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_probability_ring_free, whatever happens to the handles that it came from.
pub struct gt_probability_ring;

impl Handle for gt_probability_ring {
    const NAME: &'static str = "gt_probability_ring";
    type Value = ProbabilityRing;
}

/// Makes the probability ring for games of this format and these coefficients, with the variables
/// name_0_0, ...
/// `coefficients` may be NULL: it means "QQ".
/// `name` may be NULL: it means "p".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_probability_ring_new(
    format: *const usize,
    players: usize,
    coefficients: *const c_char,
    name: *const c_char,
    out: *mut *mut gt_probability_ring,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let name = optional_text(name, "name")?.unwrap_or("p");
            ProbabilityRing::new(array(format, players, "format")?, &coefficient_ring(coefficients)?, name)
        })
    }
}

/// Gives the probability ring of gt_spohn_ideal and gt_spohn_ci, whose variables are named p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_game_probability_ring(
    game: *const gt_game,
    out: *mut *mut gt_probability_ring,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.probability_ring()) }
}

/// Frees a probability ring.
/// `ring` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_probability_ring_free(ring: *mut gt_probability_ring) {
    unsafe { free_handle(ring) }
}

/// Gives the ring of the polynomials and ideals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_probability_ring_ring(
    ring: *const gt_probability_ring,
    out: *mut *mut gt_ring,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(ring, "ring")?.ring().clone())) }
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_probability_ring_players(
    ring: *const gt_probability_ring,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(ring, "ring")?.format().len())) }
}

/// Gives each player's number of strategies.
/// Length of `out`: gt_probability_ring_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_probability_ring_format(
    ring: *const gt_probability_ring,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(ring, "ring")?.format().to_vec())) }
}

/// Gives the probability of a cell. `profile` holds a strategy for each player.
/// Length of `profile`: gt_probability_ring_players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_probability_ring_variable(
    ring: *const gt_probability_ring,
    profile: *const usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let ring = handle(ring, "ring")?;
            ring.variable(array(profile, ring.format().len(), "profile")?)
        })
    }
}

/// Gives the ideal that says that the probabilities add up to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_probability_sum_ideal(
    ring: *const gt_probability_ring,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || handle(ring, "ring")?.sum_ideal()) }
}

/// Gives the same ring with strategies counted from 1. Its variables are q_1_1, ... if those of `ring`
/// are named p, and p_1_1, ... otherwise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_markov_ring(
    ring: *const gt_probability_ring,
    out: *mut *mut gt_ring,
) -> gt_status {
    unsafe { return_handle(out, || handle(ring, "ring")?.markov_ring()) }
}

/// Gives the isomorphism to gt_markov_ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_map_to_markov_ring(
    ring: *const gt_probability_ring,
    out: *mut *mut gt_ring_map,
) -> gt_status {
    unsafe { return_handle(out, || handle(ring, "ring")?.map_to_markov_ring()) }
}

/// Gives the isomorphism from gt_markov_ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_map_from_markov_ring(
    ring: *const gt_probability_ring,
    out: *mut *mut gt_ring_map,
) -> gt_status {
    unsafe { return_handle(out, || handle(ring, "ring")?.map_from_markov_ring()) }
}
