//! Exports for the number of equilibria with each support.

use crate::ffi::support::{
    Handle, free_handle, gt_status, handle, item, return_array, return_handle, return_value,
};
use crate::game::nash::{Count, Stage};

pub(in crate::ffi) fn count_or_infinity(count: Count) -> i64 {
    match count {
        Count::Finite(number) => number as i64,
        Count::Infinite => -1,
    }
}

/// The Nash equilibria of a family by support: on an interval, at a value or in a chamber.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_stage_free, whatever happens to the handle it came from.
pub struct gt_stage;

impl Handle for gt_stage {
    const NAME: &'static str = "gt_stage";
    type Value = Stage;
}

/// Frees a stage.
/// `stage` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_stage_free(stage: *mut gt_stage) {
    unsafe { free_handle(stage) }
}

/// Gives the number of all the equilibria.
/// Result: a count, or -1 for infinitely many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_stage_count(stage: *const gt_stage, out: *mut i64) -> gt_status {
    unsafe { return_value(out, || Ok(count_or_infinity(handle(stage, "stage")?.count()))) }
}

/// Gives the number of supports that have equilibria. They come by size, and then by strategies.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_stage_support_count(stage: *const gt_stage, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(stage, "stage")?.supports().len())) }
}

/// Gives one of the supports that have equilibria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_stage_support(
    stage: *const gt_stage,
    index: usize,
    out: *mut *mut gt_support,
) -> gt_status {
    unsafe { return_handle(out, || item("support", handle(stage, "stage")?.supports(), index).cloned()) }
}

/// The strategies that each player uses, with the number of equilibria that use exactly these.
/// Thread safety: immutable, so any number of threads may use it.
/// Lifetime: until gt_support_free, whatever happens to the handle it came from.
pub struct gt_support;

impl Handle for gt_support {
    const NAME: &'static str = "gt_support";
    type Value = (Vec<Vec<usize>>, Count);
}

/// Frees a support.
/// `support` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_support_free(support: *mut gt_support) {
    unsafe { free_handle(support) }
}

/// Gives the number of equilibria.
/// Result: a count, or -1 for infinitely many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_support_count(support: *const gt_support, out: *mut i64) -> gt_status {
    unsafe { return_value(out, || Ok(count_or_infinity(handle(support, "support")?.1))) }
}

/// Gives the number of players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_support_player_count(support: *const gt_support, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(support, "support")?.0.len())) }
}

/// Gives the number of a player's strategies in it.
/// Range of `index`: gt_support_player_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_support_strategies_len(
    support: *const gt_support,
    index: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(item("player", &handle(support, "support")?.0, index)?.len())) }
}

/// Gives one player's strategies in it, ascending.
/// Range of `index`: gt_support_player_count.
/// Length of `out`: gt_support_strategies_len.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_support_strategies_of(
    support: *const gt_support,
    index: usize,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || item("player", &handle(support, "support")?.0, index).cloned()) }
}
