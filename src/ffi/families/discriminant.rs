//! Exports for the discriminant of a family, and for its chambers in the plane of two parameters.

use std::ffi::c_char;

use super::stage::gt_stage;
use crate::Error;
use crate::ffi::algebra::gt_polynomial;
use crate::ffi::equilibria::gt_equilibria;
use crate::ffi::games::{gt_drawing, gt_game};
use crate::ffi::polytopes::{gt_matrix, one_row};
use crate::ffi::reports::gt_report;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, numbers, return_array,
    return_handle, return_string, return_value,
};
use crate::game::nash::{Chamber, Discriminant, DiscriminantFactor, Event, PhaseDiagram};

/// The polynomials in a game's parameters at which its equilibria can change.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_discriminant_free, whatever happens to the handle it came from.
pub struct gt_discriminant;

impl Handle for gt_discriminant {
    const NAME: &'static str = "gt_discriminant";
    type Value = Discriminant;
}

/// Frees a discriminant.
/// `discriminant` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_discriminant_free(discriminant: *mut gt_discriminant) {
    unsafe { free_handle(discriminant) }
}

/// Finds the discriminant of a game over QQ with any number of parameters, in irreducible factors. On a
/// connected set where none vanishes, the number of equilibria with each support is constant, except
/// perhaps in codimension 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_family_discriminant(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_discriminant,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.discriminant(context_or_default(context)?)) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_discriminant_is_proved(
    discriminant: *const gt_discriminant,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(discriminant, "discriminant")?.is_proved().into())) }
}

/// Gives the whole answer as JSON; docs/families.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_discriminant_to_json(
    discriminant: *const gt_discriminant,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(discriminant, "discriminant")?.to_json())) }
}

/// Gives each factor with what happens there, in the game's labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_discriminant_report(
    discriminant: *const gt_discriminant,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(discriminant, "discriminant")?.report())) }
}

/// Gives the number of distinct factors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_discriminant_factor_count(
    discriminant: *const gt_discriminant,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(discriminant, "discriminant")?.factors().len())) }
}

/// Gives one of the factors, by degree and then by their number of terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_discriminant_factor(
    discriminant: *const gt_discriminant,
    index: usize,
    out: *mut *mut gt_hypersurface,
) -> gt_status {
    unsafe {
        return_handle(out, || item("factor", handle(discriminant, "discriminant")?.factors(), index).cloned())
    }
}

/// A factor of a discriminant, with what happens where it vanishes.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_hypersurface_free, whatever happens to the handle it came from.
pub struct gt_hypersurface;

impl Handle for gt_hypersurface {
    const NAME: &'static str = "gt_hypersurface";
    type Value = DiscriminantFactor;
}

/// Frees a factor.
/// `factor` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_hypersurface_free(factor: *mut gt_hypersurface) {
    unsafe { free_handle(factor) }
}

/// Gives the irreducible polynomial in the parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_hypersurface_polynomial(
    factor: *const gt_hypersurface,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(factor, "factor")?.polynomial().clone())) }
}

/// Gives the number of events.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_hypersurface_event_count(
    factor: *const gt_hypersurface,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(factor, "factor")?.events().len())) }
}

/// Gives one of the events, by kind and then by support.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_hypersurface_event(
    factor: *const gt_hypersurface,
    index: usize,
    out: *mut *mut gt_event,
) -> gt_status {
    unsafe { return_handle(out, || item("event", handle(factor, "factor")?.events(), index).cloned()) }
}

/// What happens to a solution of a support's equations. It is an equilibrium only where it is real and
/// meets the inequalities.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_event_free, whatever happens to the handle it came from.
pub struct gt_event;

impl Handle for gt_event {
    const NAME: &'static str = "gt_event";
    type Value = Event;
}

/// Frees an event.
/// `event` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_event_free(event: *mut gt_event) {
    unsafe { free_handle(event) }
}

/// Gives "meeting" for two solutions that meet, "leaving" for a probability that becomes 0, "best_response"
/// for an unused strategy that becomes one, "special" for solutions that no nearby parameters have, or
/// "continuum" for one that may change.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_event_kind(event: *const gt_event, out: *mut *mut c_char) -> gt_status {
    unsafe { return_string(out, || Ok(handle(event, "event")?.kind().name().to_owned())) }
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_event_player_count(event: *const gt_event, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(event, "event")?.support().len())) }
}

/// Gives the number of a player's strategies in the support.
/// Range of `index`: gt_event_player_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_event_support_len(
    event: *const gt_event,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(item("player", handle(event, "event")?.support(), index)?.len())) }
}

/// Gives one player's strategies in the support, ascending.
/// Range of `index`: gt_event_player_count.
/// Length of `out`: gt_event_support_len.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_event_support_of(
    event: *const gt_event,
    index: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || item("player", handle(event, "event")?.support(), index).cloned()) }
}

/// Gives the player whose strategy leaves, or becomes a best response.
/// Result: an index, or -1 for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_event_player(event: *const gt_event, out: *mut i64) -> gt_status {
    unsafe {
        return_value(out, || Ok(handle(event, "event")?.strategy().map_or(-1, |(player, _)| player as i64)))
    }
}

/// Gives the strategy that leaves, or becomes a best response.
/// Result: an index, or -1 for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_event_strategy(event: *const gt_event, out: *mut i64) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(handle(event, "event")?.strategy().map_or(-1, |(_, strategy)| strategy as i64))
        })
    }
}

/// The chambers of a family with two parameters.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_phase_diagram_free, whatever happens to the handle it came from.
pub struct gt_phase_diagram;

impl Handle for gt_phase_diagram {
    const NAME: &'static str = "gt_phase_diagram";
    type Value = PhaseDiagram;
}

/// Frees a phase diagram.
/// `diagram` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_free(diagram: *mut gt_phase_diagram) {
    unsafe { free_handle(diagram) }
}

/// Finds the chambers of the plane of a game over QQ with two parameters, each with a rational point and
/// its equilibria. At the time limit it fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_family_chambers(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_phase_diagram,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.phase_diagram(context_or_default(context)?)) }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_is_proved(
    diagram: *const gt_phase_diagram,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(diagram, "diagram")?.is_proved().into())) }
}

/// Gives the whole answer as JSON; docs/families.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_to_json(
    diagram: *const gt_phase_diagram,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(diagram, "diagram")?.to_json()) }
}

/// Gives each chamber with its equilibria by support, and then the factors that part them, in the game's
/// labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_report(
    diagram: *const gt_phase_diagram,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(diagram, "diagram")?.report())) }
}

/// Gives the family's discriminant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_discriminant(
    diagram: *const gt_phase_diagram,
    out: *mut *mut gt_discriminant,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(diagram, "diagram")?.discriminant().clone())) }
}

/// Gives the number of those factors that part two chambers somewhere.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_walls_len(
    diagram: *const gt_phase_diagram,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(diagram, "diagram")?.walls().len())) }
}

/// Gives the ascending indices of those factors of the discriminant that part two chambers somewhere.
/// Length of `out`: gt_phase_diagram_walls_len.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_walls(
    diagram: *const gt_phase_diagram,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(diagram, "diagram")?.walls().to_vec())) }
}

/// Gives the number of chambers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_chamber_count(
    diagram: *const gt_phase_diagram,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(diagram, "diagram")?.chambers().len())) }
}

/// Gives one of the chambers, from the left and then from the bottom.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_chamber(
    diagram: *const gt_phase_diagram,
    index: usize,
    out: *mut *mut gt_chamber,
) -> gt_status {
    unsafe { return_handle(out, || item("chamber", handle(diagram, "diagram")?.chambers(), index).cloned()) }
}

/// Gives the index of the chamber that holds a `point`, which has a value for each parameter. GT_UNDEFINED
/// on a factor of the discriminant.
/// Result: an index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_locate(
    context: *const gt_context,
    diagram: *const gt_phase_diagram,
    point: *const *const c_char,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_value(out, || {
            let (diagram, context) = (handle(diagram, "diagram")?, context_or_default(context)?);
            match &numbers(point, count, "point")?[..] {
                [first, second] => diagram.chamber_at(context, first, second),
                _ => Err(Error::invalid(format!(
                    "a point has a value for each of the 2 parameters, and not {count}"
                ))),
            }
        })
    }
}

/// Draws the chambers. The `window` is the least and the greatest value of the first parameter, and then of
/// the second.
/// `window` may be empty: the picture shows the points of most chambers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_phase_diagram_draw(
    context: *const gt_context,
    diagram: *const gt_phase_diagram,
    window: *const *const c_char,
    count: usize,
    out: *mut *mut gt_drawing,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(diagram, "diagram")?.draw(context_or_default(context)?, &numbers(window, count, "window")?)
        })
    }
}

/// A largest connected part of the plane in which the equilibria by support are the same, off the
/// discriminant.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_chamber_free, whatever happens to the handle it came from.
pub struct gt_chamber;

impl Handle for gt_chamber {
    const NAME: &'static str = "gt_chamber";
    type Value = Chamber;
}

/// Frees a chamber.
/// `chamber` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_chamber_free(chamber: *mut gt_chamber) {
    unsafe { free_handle(chamber) }
}

/// Gives values of the two parameters in it, at which the discriminant does not vanish.
/// Result: one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_chamber_point(chamber: *const gt_chamber, out: *mut *mut gt_matrix) -> gt_status {
    unsafe { return_handle(out, || one_row(&handle(chamber, "chamber")?.point())) }
}

/// Gives the number of its equilibria with each support.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_chamber_stage(chamber: *const gt_chamber, out: *mut *mut gt_stage) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(chamber, "chamber")?.stage().clone())) }
}

/// Gives all the equilibria at its point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_chamber_equilibria(
    chamber: *const gt_chamber,
    out: *mut *mut gt_equilibria,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(chamber, "chamber")?.equilibria().clone())) }
}
