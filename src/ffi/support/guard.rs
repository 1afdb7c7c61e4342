//! The panic guard, and each thread's last error.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::ffi::{CString, c_char};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::ffi::library::{GT_OK, gt_status, status_of};
use crate::{Error, Result};

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
    static IN_EXPORT: Cell<bool> = const { Cell::new(false) };
}

static RUNNING_EXPORTS: AtomicUsize = AtomicUsize::new(0);

/// Runs the body of an export, and turns its error or panic into a status and the last error.
pub(crate) fn guard(body: impl FnOnce() -> Result<()>) -> gt_status {
    silence_guarded_panics();
    // A progress callback may call another export.
    let nested = IN_EXPORT.replace(true);
    RUNNING_EXPORTS.fetch_add(1, Ordering::Relaxed);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    RUNNING_EXPORTS.fetch_sub(1, Ordering::Relaxed);
    IN_EXPORT.set(nested);
    match outcome.unwrap_or_else(|payload| Err(panic_error(&*payload))) {
        Ok(()) => GT_OK,
        Err(error) => fail(&error),
    }
}

/// Records `error` as this thread's last one.
pub(crate) fn fail(error: &Error) -> gt_status {
    let message = CString::new(error.message().replace('\0', "\\0")).unwrap_or_default();
    // A thread that is shutting down has nowhere to keep the message; the status still tells.
    let _ = LAST_ERROR.try_with(|last| last.replace(message));
    status_of(error.kind())
}

pub(crate) fn last_error() -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

fn panic_error(payload: &(dyn Any + Send)) -> Error {
    let message = payload.downcast_ref::<String>().map(String::as_str);
    let message = message.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic");
    Error::internal(format!("internal error, please report it with the input: {message}"))
}

/// Rust prints a panic before it unwinds. This hook drops that print for the panics that a guard
/// will report, and hands all others to the hook that a Rust host had.
fn silence_guarded_panics() {
    static INSTALLED: Once = Once::new();
    if INSTALLED.is_completed() || std::thread::panicking() {
        return;
    }
    INSTALLED.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let in_worker =
                rayon::current_thread_index().is_some() && RUNNING_EXPORTS.load(Ordering::Relaxed) > 0;
            if !IN_EXPORT.get() && !in_worker {
                previous(info);
            }
        }));
    });
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;
    use std::process::Command;

    use super::*;
    use crate::Context;
    use crate::ffi::library::GT_INTERNAL_ERROR;

    fn last_message() -> String {
        unsafe { CStr::from_ptr(last_error()) }.to_string_lossy().into_owned()
    }

    #[test]
    fn panics_become_errors_with_their_message() {
        assert_eq!(guard(|| panic!("guarded caller")), GT_INTERNAL_ERROR);
        assert!(last_message().ends_with("guarded caller"));

        let mut context = Context::new();
        context.set_threads(2).unwrap();
        let work = |item: u32| -> Result<()> { panic!("guarded worker {}", item / 2) };
        assert_eq!(guard(|| context.start()?.map(vec![0, 1], work).map(drop)), GT_INTERNAL_ERROR);
        assert!(last_message().ends_with("guarded worker 0"));

        assert!(panic::catch_unwind(|| panic!("the host's own")).is_err());
    }

    #[test]
    fn only_the_hosts_panics_are_printed() {
        let mut child = Command::new(std::env::current_exe().unwrap());
        let output = child.args(["panics_become_errors_with_their_message", "--nocapture"]).output().unwrap();
        let printed = String::from_utf8_lossy(&output.stderr);
        assert!(printed.contains("the host's own") && !printed.contains("guarded "), "{printed}");
    }
}
