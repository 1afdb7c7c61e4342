//! Statuses, and the exports that belong to no handle.

use std::ffi::c_char;

use super::support::last_error;
use crate::ErrorKind;

/// What a call returns: GT_OK, or the kind of failure. Numbers are never reused.
pub type gt_status = i32;

/// Success.
pub const GT_OK: gt_status = 0;
/// An argument is NULL, out of range, of the wrong type, or does not fit the others.
pub const GT_INVALID_ARGUMENT: gt_status = 1;
/// A text or a file is malformed.
pub const GT_PARSE_ERROR: gt_status = 2;
/// The result has no mathematical meaning, such as vertices over a finite field.
pub const GT_UNDEFINED: gt_status = 3;
/// The result has a meaning, but the library cannot compute it.
pub const GT_UNSUPPORTED: gt_status = 4;
/// A size limit or the context's memory limit would be exceeded.
pub const GT_LIMIT_EXCEEDED: gt_status = 5;
/// The context's time limit ran out.
pub const GT_TIMED_OUT: gt_status = 6;
/// The context was cancelled.
pub const GT_CANCELLED: gt_status = 7;
/// A fault in the library. Please report it.
pub const GT_INTERNAL_ERROR: gt_status = 8;

pub(super) fn status_of(kind: ErrorKind) -> gt_status {
    match kind {
        ErrorKind::InvalidArgument => GT_INVALID_ARGUMENT,
        ErrorKind::Parse => GT_PARSE_ERROR,
        ErrorKind::Undefined => GT_UNDEFINED,
        ErrorKind::Unsupported => GT_UNSUPPORTED,
        ErrorKind::LimitExceeded => GT_LIMIT_EXCEEDED,
        ErrorKind::TimedOut => GT_TIMED_OUT,
        ErrorKind::Cancelled => GT_CANCELLED,
        ErrorKind::Internal => GT_INTERNAL_ERROR,
    }
}

/// The library's version, such as "0.1.0". The string is static: do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn gt_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// A status in words, such as "timed out". The string is static: do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn gt_status_name(status: gt_status) -> *const c_char {
    let name = match status {
        GT_OK => c"ok",
        GT_INVALID_ARGUMENT => c"invalid argument",
        GT_PARSE_ERROR => c"parse error",
        GT_UNDEFINED => c"undefined",
        GT_UNSUPPORTED => c"unsupported",
        GT_LIMIT_EXCEEDED => c"limit exceeded",
        GT_TIMED_OUT => c"timed out",
        GT_CANCELLED => c"cancelled",
        GT_INTERNAL_ERROR => c"internal error",
        _ => c"unknown status",
    };
    name.as_ptr()
}

/// The message of the calling thread's last failure, or "" if it has had none. The string lasts until
/// that thread fails again or ends: do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn gt_last_error() -> *const c_char {
    last_error()
}

/// Frees a string that came through a `char **out`.
/// `text` may be NULL: nothing happens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gt_string_free(text: *mut c_char) {
    unsafe { libc::free(text.cast()) }
}
