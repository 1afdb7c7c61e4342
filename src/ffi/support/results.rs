//! The bodies of exports that have a result. Each guards `work`, checks `out` before it, and writes
//! only on success.

use std::ffi::c_char;

use super::arguments::check_pointer;
use super::handles::new_handle;
use super::{Handle, gt_status, guard};
use crate::{Error, Result};

/// Returns a number.
pub(crate) unsafe fn return_value<T: Copy>(out: *mut T, work: impl FnOnce() -> Result<T>) -> gt_status {
    guard(|| {
        check_pointer(out, "out")?;
        unsafe { out.write(work()?) };
        Ok(())
    })
}

/// Returns a new handle.
pub(crate) unsafe fn return_handle<H: Handle>(
    out: *mut *mut H,
    work: impl FnOnce() -> Result<H::Value>,
) -> gt_status {
    unsafe { return_value(out, || work().map(new_handle)) }
}

/// Returns a string for `gt_string_free`.
pub(crate) unsafe fn return_string(
    out: *mut *mut c_char,
    work: impl FnOnce() -> Result<String>,
) -> gt_status {
    unsafe { return_value(out, || c_string(&work()?)) }
}

/// The copy is made by `malloc`, whose `free` needs no length, so a caller may cut it up with `strtok`.
fn c_string(text: &str) -> Result<*mut c_char> {
    if text.contains('\0') {
        return Err(Error::internal("a result holds the character NUL"));
    }
    let copy = unsafe { libc::malloc(text.len() + 1) }.cast::<u8>();
    if copy.is_null() {
        return Err(Error::limit(format!("there is no memory for a result of {} bytes", text.len())));
    }
    unsafe {
        copy.copy_from_nonoverlapping(text.as_ptr(), text.len());
        copy.add(text.len()).write(0);
    }
    Ok(copy.cast())
}

/// Fills the caller's array, whose `count` must be the result's length. NULL is allowed only when it is 0.
pub(crate) unsafe fn return_array<T: Copy>(
    count: usize,
    out: *mut T,
    work: impl FnOnce() -> Result<Vec<T>>,
) -> gt_status {
    guard(|| {
        if count > 0 {
            check_pointer(out, "out")?;
        }
        let values = work()?;
        check_count(count, values.len())?;
        if count > 0 {
            unsafe { out.copy_from_nonoverlapping(values.as_ptr(), count) };
        }
        Ok(())
    })
}

/// Fails unless the caller's array has the result's length. Call it early where a result can be large.
pub(crate) fn check_count(count: usize, length: usize) -> Result<()> {
    if count != length {
        return Err(Error::invalid(format!("`out` has {count} elements, but the result has {length}")));
    }
    Ok(())
}
