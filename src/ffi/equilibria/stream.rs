//! Exports for the equilibria as a stream, and for a search in parts.

use std::ffi::c_char;

use super::answer::gt_equilibria;
use crate::ffi::families::count_or_infinity;
use crate::ffi::games::gt_game;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, return_array, return_handle,
    return_string, return_value, texts,
};
use crate::game::nash::EquilibriumBatch;

/// Some Nash equilibria of a game, and the place at which their stream goes on.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_equilibrium_batch_free, whatever happens to the handles that it came from.
pub struct gt_equilibrium_batch;

impl Handle for gt_equilibrium_batch {
    const NAME: &'static str = "gt_equilibrium_batch";
    type Value = EquilibriumBatch;
}

/// Gives the first batch of a stream of the Nash equilibria, whose memory does not grow with their number. For
/// two players it has each extreme one once, and for more the points and the continua.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_first_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut *mut gt_equilibrium_batch,
) -> gt_status {
    unsafe { return_handle(out, || handle(game, "game")?.first_equilibria(context_or_default(context)?)) }
}

/// Frees a batch of equilibria.
/// `batch` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_batch_free(batch: *mut gt_equilibrium_batch) {
    unsafe { free_handle(batch) }
}

/// Gives those of this batch, which may be none. They are marked as not complete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_batch_equilibria(
    batch: *const gt_equilibrium_batch,
    out: *mut *mut gt_equilibria,
) -> gt_status {
    unsafe { return_handle(out, || Ok(handle(batch, "batch")?.equilibria().clone())) }
}

/// Tells whether the stream ends here.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_batch_is_last(
    batch: *const gt_equilibrium_batch,
    out: *mut i32,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(batch, "batch")?.is_last().into())) }
}

/// Finds the next batch, which the last does not have. This one stays as it is, so a call that fails can be repeated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibrium_batch_next(
    context: *const gt_context,
    batch: *const gt_equilibrium_batch,
    out: *mut *mut gt_equilibrium_batch,
) -> gt_status {
    unsafe { return_handle(out, || handle(batch, "batch")?.next(context_or_default(context)?)) }
}

/// Counts the Nash equilibria, and keeps none: for two players the extreme ones, and for more all. At the time
/// limit it fails.
/// Result: a count, or -1 for infinitely many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_count_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    out: *mut i64,
) -> gt_status {
    unsafe {
        return_value(out, || {
            Ok(count_or_infinity(handle(game, "game")?.count_equilibria(context_or_default(context)?)?))
        })
    }
}

/// Runs one part of the search for all Nash equilibria, and gives JSON for gt_merge_equilibria. There may be
/// 65,536 `parts`, which count from 0 in every language. At the time limit it fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_nash_equilibria_part(
    context: *const gt_context,
    game: *const gt_game,
    part: usize,
    parts: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            handle(game, "game")?.nash_equilibria_part(context_or_default(context)?, part, parts)
        })
    }
}

/// Gives the answer of gt_nash_equilibria from the `parts` of a search, in any order. Without some it is not
/// complete. A part that is repeated, damaged, or from another game or search is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_merge_equilibria(
    context: *const gt_context,
    game: *const gt_game,
    parts: *const *const c_char,
    count: usize,
    out: *mut *mut gt_equilibria,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(game, "game")?
                .merge_equilibria(context_or_default(context)?, &texts(parts, count, "parts")?)
        })
    }
}

/// Gives the number of parts that gt_merge_equilibria was not given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_missing_parts_len(
    equilibria: *const gt_equilibria,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(equilibria, "equilibria")?.missing_parts().len())) }
}

/// Gives the parts that gt_merge_equilibria was not given, ascending and counted from 0.
/// Length of `out`: gt_equilibria_missing_parts_len.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_equilibria_missing_parts(
    equilibria: *const gt_equilibria,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe { return_array(count, out, || Ok(handle(equilibria, "equilibria")?.missing_parts().to_vec())) }
}
