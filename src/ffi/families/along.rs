//! Exports for the Nash equilibria along one parameter.

use std::ffi::c_char;

use super::stage::gt_stage;
use crate::Error;
use crate::ffi::algebra::gt_polynomial;
use crate::ffi::games::{gt_drawing, gt_game};
use crate::ffi::real::{gt_real, gt_real_point, gt_real_point_list};
use crate::ffi::reports::gt_report;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, optional_text,
    return_array, return_handle, return_string, return_value,
};
use crate::game::nash::{Branch, NashFamily};
use crate::real::RealAlgebraic;

/// The Nash equilibria of a game for each value of its parameter.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_nash_family_free, whatever happens to the handle it came from.
pub struct gt_nash_family;

impl Handle for gt_nash_family {
    const NAME: &'static str = "gt_nash_family";
    type Value = NashFamily;
}

/// Frees a family.
/// `family` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_free(family: *mut gt_nash_family) {
    unsafe { free_handle(family) }
}

/// Finds all the Nash equilibria of a game over QQ with one parameter, for all its real values. Ties are
/// allowed, also for all values. At the time limit it fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_by_parameter(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_nash_family,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.nash_by_parameter(context_or_default(context)?)) }
}

/// As gt_nash_by_parameter, for the values in an open interval.
/// `low` may be NULL: the interval has no lower end.
/// `high` may be NULL: the interval has no upper end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_by_parameter_between(
    context: *const gt_context,
    game: *const gt_game,
    low: *const c_char,
    high: *const c_char,
    out: *mut *mut gt_nash_family,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let end = |end, name| optional_text(end, name)?.map(RealAlgebraic::parse).transpose();
            handle(game, "game")?.nash_by_parameter_between(
                context_or_default(context)?,
                end(low, "low")?.as_ref(),
                end(high, "high")?.as_ref(),
            )
        })
    }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_is_proved(family: *const gt_nash_family, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(family, "family")?.is_proved().into())) }
}

/// Gives the whole answer as JSON; docs/families.md describes its keys.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_to_json(
    family: *const gt_nash_family,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(family, "family")?.to_json()) }
}

/// Gives the equilibria on each interval and at each value, and then the branches, in the game's labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_report(
    family: *const gt_nash_family,
    out: *mut *mut gt_report,
) -> gt_status {
    unsafe { return_handle(out, || handle(family, "family")?.report()) }
}

/// Gives the number of values near which the number of equilibria with some support is not constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_value_count(
    family: *const gt_nash_family,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(family, "family")?.values().len())) }
}

/// Gives one of the values at which the equilibria change. They ascend.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_value(
    family: *const gt_nash_family,
    index: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || item("value", handle(family, "family")?.values(), index).cloned()) }
}

/// Gives one of the stages on the open intervals, from that below all values to that above them.
/// Range of `index`: gt_nash_family_value_count + 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_on_interval(
    family: *const gt_nash_family,
    index: usize,
    out: *mut *mut gt_stage,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("interval", &Vec::from_iter(handle(family, "family")?.on_intervals()), index)
                .map(|&stage| stage.clone())
        })
    }
}

/// Gives one of the stages at the values.
/// Range of `index`: gt_nash_family_value_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_at_value(
    family: *const gt_nash_family,
    index: usize,
    out: *mut *mut gt_stage,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            item("value", &Vec::from_iter(handle(family, "family")?.at_values()), index)
                .map(|&stage| stage.clone())
        })
    }
}

/// Gives the equilibria at any value in the interval that was asked about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_at(
    family: *const gt_nash_family,
    value: *const gt_real,
    out: *mut *mut gt_stage,
) -> gt_status {
    unsafe { return_handle(out, || handle(family, "family")?.at(handle(value, "value")?).cloned()) }
}

/// Gives the exact equilibria at a value, on the supports that have finitely many there, as points of the
/// Nash ring. A value of high degree takes long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_points_at(
    context: *const gt_context,
    family: *const gt_nash_family,
    value: *const gt_real,
    out: *mut *mut gt_real_point_list,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(family, "family")?.points_at(context_or_default(context)?, handle(value, "value")?)
        })
    }
}

/// Gives the number of branches. But for finitely many values, they are the equilibria on the supports that
/// have finitely many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_branch_count(
    family: *const gt_nash_family,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(family, "family")?.branches().len())) }
}

/// Gives one of the branches, by their lower ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_branch(
    family: *const gt_nash_family,
    index: usize,
    out: *mut *mut gt_branch,
) -> gt_status {
    unsafe { return_handle(out, || item("branch", handle(family, "family")?.branches(), index).cloned()) }
}

/// Draws the bifurcation diagram: one strategy's probability in all the equilibria, against the parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_family_draw(
    context: *const gt_context,
    family: *const gt_nash_family,
    player: usize,
    strategy: usize,
    out: *mut *mut gt_drawing,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(family, "family")?.draw(context_or_default(context)?, player, strategy))
    }
}

/// An equilibrium with one support for each value of the parameter in an open interval, on which it is
/// analytic.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_branch_free, whatever happens to the handle it came from.
pub struct gt_branch;

impl Handle for gt_branch {
    const NAME: &'static str = "gt_branch";
    type Value = Branch;
}

/// Frees a branch.
/// `branch` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_free(branch: *mut gt_branch) {
    unsafe { free_handle(branch) }
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_player_count(branch: *const gt_branch, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(branch, "branch")?.support().len())) }
}

/// Gives the number of a player's strategies in the support.
/// Range of `index`: gt_branch_player_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_support_len(
    branch: *const gt_branch,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(item("player", handle(branch, "branch")?.support(), index)?.len())) }
}

/// Gives one player's strategies in the support, ascending.
/// Range of `index`: gt_branch_player_count.
/// Length of `out`: gt_branch_support_len.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_support_of(
    branch: *const gt_branch,
    index: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || item("player", handle(branch, "branch")?.support(), index).cloned())
    }
}

/// Gives the lower end of its interval, unless that is infinite.
/// Result: a handle, or GT_UNDEFINED for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_low(branch: *const gt_branch, out: *mut *mut gt_real) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(branch, "branch")?
                .low()
                .cloned()
                .ok_or_else(|| Error::undefined("the branch has no lower end"))
        })
    }
}

/// Gives the upper end of its interval, unless that is infinite.
/// Result: a handle, or GT_UNDEFINED for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_high(branch: *const gt_branch, out: *mut *mut gt_real) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(branch, "branch")?
                .high()
                .cloned()
                .ok_or_else(|| Error::undefined("the branch has no upper end"))
        })
    }
}

/// Gives the branch at one rational value, which is the last coordinate, as a point of the Nash ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_point(
    branch: *const gt_branch,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(branch, "branch")?.point().clone())) }
}

/// Gives the irreducible polynomial in a probability and the parameter that vanishes on the branch. The
/// probability is that root which goes on analytically from gt_branch_point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_polynomial(
    branch: *const gt_branch,
    player: usize,
    strategy: usize,
    out: *mut *mut gt_polynomial,
) -> gt_status {
    unsafe { return_handle(out, || handle(branch, "branch")?.polynomial(player, strategy)) }
}

/// Gives a probability as a rational function of the parameter, as in "x/(x + 2)". The text is empty if it
/// is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_branch_formula(
    branch: *const gt_branch,
    player: usize,
    strategy: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || Ok(handle(branch, "branch")?.formula(player, strategy)?.unwrap_or_default()))
    }
}
