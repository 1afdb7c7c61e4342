//! Exports for the question whether a system has a real solution, and for its answer.

use std::ffi::c_char;

use super::gt_real_point;
use crate::ffi::algebra::{gt_ideal, gt_polynomial};
use crate::ffi::support::{
    Handle, context_or_default, free_handle, gt_context, gt_status, handle, handles, numbers, return_handle,
    return_string, return_value,
};
use crate::real::{Domain, Existence, find_real_point};
use crate::{Error, Result};

/// Yes with a point, no with a proof, or undecided at the time limit.
/// Thread safety: it never changes, so threads may share it.
/// Lifetime: until gt_existence_free, whatever happens to the handles that it came from.
pub struct gt_existence;

impl Handle for gt_existence {
    const NAME: &'static str = "gt_existence";
    type Value = Existence;
}

/// Frees a gt_existence.
/// `existence` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_existence_free(existence: *mut gt_existence) {
    unsafe { free_handle(existence) }
}

/// Tells whether there is a point.
/// Result: a truth value, or -1 if undecided.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_existence_exists(existence: *const gt_existence, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(existence, "existence")?.exists().map_or(-1, i32::from))) }
}

/// Gives the point.
/// Result: a handle, or GT_UNDEFINED for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_existence_point(
    existence: *const gt_existence,
    out: *mut *mut gt_real_point,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            handle(existence, "existence")?
                .point()
                .cloned()
                .ok_or_else(|| Error::undefined("no point was found"))
        })
    }
}

/// Tells whether it is decided, and nothing that it was given rests on a random choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_existence_is_proved(existence: *const gt_existence, out: *mut i32) -> gt_status {
    unsafe { return_value(out, || Ok(handle(existence, "existence")?.is_proved().into())) }
}

/// Gives JSON with the keys version, exists, proved and point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_existence_to_json(
    existence: *const gt_existence,
    out: *mut *mut c_char,
) -> gt_status {
    unsafe { return_string(out, || Ok(handle(existence, "existence")?.to_json())) }
}

unsafe fn find(
    context: *const gt_context,
    ideal: *const gt_ideal,
    positive: *const *const gt_polynomial,
    count: usize,
    domain: &Domain,
) -> Result<Existence> {
    unsafe {
        let positive = Vec::from_iter(handles(positive, count, "positive")?.into_iter().cloned());
        find_real_point(context_or_default(context)?, handle(ideal, "ideal")?, &positive, domain)
    }
}

/// Tells whether an ideal over QQ has a real zero in a closed box at which all of `positive` are positive.
/// `bounds` has a row for each variable, with its least and its greatest value.
/// `positive` may be empty: only the equations count.
/// Length of `bounds`: rows * 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_find_point_in_box(
    context: *const gt_context,
    ideal: *const gt_ideal,
    positive: *const *const gt_polynomial,
    count: usize,
    bounds: *const *const c_char,
    rows: usize,
    out: *mut *mut gt_existence,
) -> gt_status {
    unsafe {
        return_handle(out, || {
            let bounds = numbers(bounds, rows.saturating_mul(2), "bounds")?;
            let sides = bounds.chunks(2).map(|ends| (ends[0].clone(), ends[1].clone()));
            find(context, ideal, positive, count, &Domain::Box(sides.collect()))
        })
    }
}

/// As gt_find_point_in_box, where the variables are not negative and add up to 1.
/// `positive` may be empty: only the equations count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_find_point_in_simplex(
    context: *const gt_context,
    ideal: *const gt_ideal,
    positive: *const *const gt_polynomial,
    count: usize,
    out: *mut *mut gt_existence,
) -> gt_status {
    unsafe { return_handle(out, || find(context, ideal, positive, count, &Domain::Simplex)) }
}
