//! Exports that count the totally mixed equilibria of a format.

use std::ffi::c_char;

use super::polytope::gt_polytope_list;
use crate::Error;
use crate::ffi::support::{
    Handle, array, context_or_default, free_handle, gt_context, gt_status, handle, handle_mut, return_array,
    return_handle, return_string, return_value,
};
use crate::game::counting::{
    BlockDerangement, BlockDerangements, block_derangements, newton_polytopes, number_tmne,
};

/// Gives, in decimal, the most isolated totally mixed Nash equilibria that a game of this format can have.
/// Nothing is enumerated. Unless the answer is 0, the limit is 16384 strategies beyond each player's first.
/// Result: an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_number_tmne(
    context: *const gt_context,
    format: *const usize,
    players: usize,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe {
        return_string(out, || {
            Ok(number_tmne(context_or_default(context)?, array(format, players, "format")?)?.to_string())
        })
    }
}

/// Gives the Newton polytopes of the Nash equations of a generic game (deltaList in Macaulay2). A player
/// with d strategies has d - 1 copies of the product of the other players' unit simplices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_newton_polytopes(
    context: *const gt_context,
    format: *const usize,
    players: usize,
    out: *mut *mut gt_polytope_list,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            newton_polytopes(context_or_default(context)?, array(format, players, "format")?)
        })
    }
}

/// A cursor over the block derangements of a format, which holds one at a time. Player i with d strategies
/// owns the elements (i, 0) to (i, d - 2). A block derangement gives each player as many elements as they
/// own, but none of their own.
/// Thread safety: any number of threads may read it; gt_block_derangements_next must have it to itself.
/// Lifetime: until gt_block_derangements_free.
pub struct gt_block_derangements;

pub(crate) struct Cursor {
    rest: BlockDerangements,
    current: Option<BlockDerangement>,
}

impl Handle for gt_block_derangements {
    const NAME: &'static str = "gt_block_derangements";
    type Value = Cursor;
}

/// Makes a cursor that stands before the first block derangement. The limit is 16384 elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_block_derangements_new(
    format: *const usize,
    players: usize,
    out: *mut *mut gt_block_derangements,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            Ok(Cursor { rest: block_derangements(array(format, players, "format")?)?, current: None })
        })
    }
}

/// Frees a cursor.
/// `cursor` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_block_derangements_free(cursor: *mut gt_block_derangements) {
    unsafe { free_handle(cursor) }
}

/// Gives the number of elements: the sum of d - 1 over the players.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_block_derangements_elements(
    cursor: *const gt_block_derangements,
    out: *mut usize,
) -> gt_status {
    unsafe { return_value(out, || Ok(handle(cursor, "cursor")?.rest.elements())) }
}

/// Moves to the next block derangement, and tells whether there is one. They come in the lexicographic order
/// of their receivers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_block_derangements_next(
    cursor: *mut gt_block_derangements,
    out: *mut i32,
) -> gt_status {
    unsafe {
        return_value(out, || {
            let cursor = handle_mut(cursor, "cursor")?;
            cursor.current = cursor.rest.next();
            Ok(cursor.current.is_some().into())
        })
    }
}

/// Gives the player who gets each element in the current block derangement, in the order (0, 0), (0, 1), ...,
/// (1, 0), ...
/// Length of `out`: gt_block_derangements_elements.
/// Result: indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_block_derangements_receivers(
    cursor: *const gt_block_derangements,
    count: usize,
    out: *mut usize,
) -> gt_status {
    unsafe {
        return_array(count, out, || match &handle(cursor, "cursor")?.current {
            Some(current) => Ok(current.receivers().to_vec()),
            None => Err(Error::invalid(
                "the cursor is at no block derangement; gt_block_derangements_next must give 1 first",
            )),
        })
    }
}
