//! Exports for totally mixed equilibria, and for their number as a function of a parameter.

use std::ffi::c_char;

use super::gt_real;
use super::point::{gt_real_point, gt_real_point_list};
use crate::ffi::algebra::gt_ideal;
use crate::ffi::families::count_or_infinity;
use crate::ffi::games::gt_game;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_handle,
    return_string, return_value,
};
use crate::game::nash::{ParametricCount, TotallyMixedEquilibria};

/// All the totally mixed Nash equilibria of a game, in the variables of its Nash ring.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_totally_mixed_free, whatever happens to the handles that it came from.
pub struct gt_totally_mixed;

impl Handle for gt_totally_mixed {
    const NAME: &'static str = "gt_totally_mixed";
    type Value = TotallyMixedEquilibria;
}

/// Frees a gt_totally_mixed.
/// `equilibria` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_free(equilibria: *mut gt_totally_mixed) {
    unsafe { free_handle(equilibria) }
}

/// Gives the Nash equilibria, of a game over QQ, in which every strategy has a positive probability.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_totally_mixed,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.totally_mixed_equilibria(context_or_default(context)?))
    }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_is_proved(
    equilibria: *const gt_totally_mixed,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.is_proved().into())) }
}

/// Gives the isolated ones, in lexicographic order. They are all only if there is no continuum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_points(
    equilibria: *const gt_totally_mixed,
    out: *mut *mut gt_real_point_list,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(equilibria, "equilibria")?.points().to_vec())) }
}

/// Gives the number of continua, which is 0 exactly if there are finitely many totally mixed equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_continuum_count(
    equilibria: *const gt_totally_mixed,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.continua().len())) }
}

/// Gives a continuum's prime ideal. Its positive zeros are equilibria, and have the ideal's dimension.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_continuum_ideal(
    equilibria: *const gt_totally_mixed,
    index: usize,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Ok(item("continuum", handle(equilibria, "equilibria")?.continua(), index)?.0.clone())
        })
    }
}

/// Gives an equilibrium of a continuum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_continuum_point(
    equilibria: *const gt_totally_mixed,
    index: usize,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Ok(item("continuum", handle(equilibria, "equilibria")?.continua(), index)?.1.clone())
        })
    }
}

/// Gives JSON with the keys version, finite, proved, points and continua.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_to_json(
    context: *const gt_context,
    equilibria: *const gt_totally_mixed,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || handle(equilibria, "equilibria")?.to_json(context_or_default(context)?)) }
}

/// The number of totally mixed Nash equilibria for every real value of a game's parameter.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_parametric_count_free, whatever happens to the handles that it came from.
pub struct gt_parametric_count;

impl Handle for gt_parametric_count {
    const NAME: &'static str = "gt_parametric_count";
    type Value = ParametricCount;
}

/// Frees a gt_parametric_count.
/// `count` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_free(count: *mut gt_parametric_count) {
    unsafe { free_handle(count) }
}

/// Counts the totally mixed Nash equilibria of a game over QQ with one parameter, for all its real values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_totally_mixed_by_parameter(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_parametric_count,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(game, "game")?.totally_mixed_by_parameter(context_or_default(context)?))
    }
}

/// Tells whether no part of the answer rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_is_proved(
    count: *const gt_parametric_count,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(count, "count")?.is_proved().into())) }
}

/// Gives the number of values at which the count changes. There is one interval more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_len(
    count: *const gt_parametric_count,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(count, "count")?.values().len())) }
}

/// Gives one of the values at which the count changes. They ascend.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_value(
    count: *const gt_parametric_count,
    index: usize,
    out: *mut *mut gt_real,
) -> gt_status {
    unsafe { return_handle(out, || item("value", handle(count, "count")?.values(), index).cloned()) }
}

/// Gives the count at any value of the parameter.
/// Result: a count, or -1 for infinitely many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_at(
    count: *const gt_parametric_count,
    value: *const gt_real,
    out: *mut i64,
) -> gt_status {
    unsafe {
        return_value(out, || Ok(count_or_infinity(handle(count, "count")?.at(handle(value, "value")?))))
    }
}

/// Gives the count on the open interval below value `index`, or above the last.
/// Range of `index`: gt_parametric_count_len + 1.
/// Result: a count, or -1 for infinitely many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_on_interval(
    count: *const gt_parametric_count,
    index: usize,
    out: *mut i64,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(count_or_infinity(*item("interval", handle(count, "count")?.on_intervals(), index)?))
        })
    }
}

/// Gives a line for each interval and each value, such as "-3/2 < e < 0: 2".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_to_string(
    count: *const gt_parametric_count,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(count, "count")?.to_string())) }
}

/// Gives JSON with the keys version, parameter, proved, values, at_values and on_intervals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_parametric_count_to_json(
    count: *const gt_parametric_count,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(count, "count")?.to_json())) }
}
