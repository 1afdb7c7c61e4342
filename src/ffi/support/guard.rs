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
    // A linker takes from the static library only the parts that something refers to.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    std::hint::black_box(&super::residence::ON_LOAD);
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

/// Runs a callback of the host's from inside an export. A panic in it is the host's own.
pub(crate) fn as_host(callback: impl FnOnce()) {
    let in_export = IN_EXPORT.replace(false);
    callback();
    IN_EXPORT.set(in_export);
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
            // A job names its threads so; the host may have rayon threads of its own.
            let in_worker = std::thread::current().name().is_some_and(|name| name.starts_with("gametheory-"))
                && RUNNING_EXPORTS.load(Ordering::Relaxed) > 0;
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
    use std::sync::Barrier;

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
        // Each of the two threads takes one item.
        let both = Barrier::new(2);
        let work = |item: u32| -> Result<()> {
            both.wait();
            panic!("guarded worker {}", item / 2)
        };
        assert_eq!(guard(|| context.start()?.map(vec![0, 1], work).map(drop)), GT_INTERNAL_ERROR);
        assert!(last_message().ends_with("guarded worker 0"));

        let own = |place: &str| assert!(panic::catch_unwind(|| panic!("the host's own, {place}")).is_err());
        own("outside");
        let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
        let status = guard(|| {
            pool.install(|| own("in its pool"));
            as_host(|| own("in its callback"));
            panic!("guarded after a callback")
        });
        assert!(status == GT_INTERNAL_ERROR && last_message().ends_with("after a callback"));
    }

    #[test]
    fn only_the_hosts_panics_are_printed() {
        // A program for another processor needs its emulator.
        let mut child = Command::new(std::env::var("GAMETHEORY_LAUNCHER").unwrap_or("env".into()));
        child.arg(std::env::current_exe().unwrap());
        let output = child.args(["panics_become_errors_with_their_message", "--nocapture"]).output().unwrap();
        let printed = String::from_utf8_lossy(&output.stderr);
        assert!(printed.matches("the host's own").count() == 3 && !printed.contains("guarded "), "{printed}");
    }
}
