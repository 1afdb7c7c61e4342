//! Exports that decompose ideals, and the lists that they give.

use super::ideal::gt_ideal;
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, item, return_handle, return_value,
};
use crate::ideal::Ideal;

/// A list of ideals of one ring.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_ideal_list_free, whatever happens to the handles that it came from.
pub struct gt_ideal_list;

impl Handle for gt_ideal_list {
    const NAME: &'static str = "gt_ideal_list";
    type Value = Vec<Ideal>;
}

/// Gives the minimal primes over the ideal's own field, by descending dimension, then ascending degree,
/// then basis. The unit ideal has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_decompose(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut *mut gt_ideal_list,
) -> gt_status {
    unsafe { return_handle(out, || handle(ideal, "ideal")?.decompose(context_or_default(context)?)) }
}

/// Gives an irredundant primary decomposition, whose components have distinct radicals. The unit ideal
/// has no components.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_primary_decomposition(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut *mut gt_ideal_list,
) -> gt_status {
    unsafe {
        return_handle(out, || handle(ideal, "ideal")?.primary_decomposition(context_or_default(context)?))
    }
}

/// Gives the radicals of the components of gt_ideal_primary_decomposition, in their order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_associated_primes(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut *mut gt_ideal_list,
) -> gt_status {
    unsafe { return_handle(out, || handle(ideal, "ideal")?.associated_primes(context_or_default(context)?)) }
}

/// Gives the radical.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_radical(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || handle(ideal, "ideal")?.radical(context_or_default(context)?)) }
}

/// Tells whether the ideal is prime over its own field. The unit ideal is not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_is_prime(
    context: *const gt_context,
    ideal: *const gt_ideal,
    out: *mut i32,
) -> gt_status {
    unsafe {
        return_value(out, || Ok(handle(ideal, "ideal")?.is_prime(context_or_default(context)?)?.into()))
    }
}

/// Frees a list of ideals.
/// `list` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_list_free(list: *mut gt_ideal_list) {
    unsafe { free_handle(list) }
}

/// Gives the number of ideals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_list_len(list: *const gt_ideal_list, out: *mut usize) -> gt_status {
    unsafe { return_value(out, || Ok(handle(list, "list")?.len())) }
}

/// Gives one ideal, as a handle of its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_ideal_list_get(
    list: *const gt_ideal_list,
    index: usize,
    out: *mut *mut gt_ideal,
) -> gt_status {
    unsafe { return_handle(out, || item("ideal", handle(list, "list")?, index).cloned()) }
}
